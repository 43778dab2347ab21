import pytest

import grader
from tests.support.making import drive_shaft, keyed, mark_one, question


@pytest.mark.parametrize(
    ("part", "typed", "mistake"),
    [
        ("T", "6000", "no-two-pi"),  # 150 000 / 25
        ("tau", "176 MPa", "no-two-pi"),
        ("tau", "56.1", "bending-inertia"),
        ("theta", "0.0468 rad", "bending-inertia"),
        ("tau", "22.5", "ignored-bore"),  # 16T/πD³
        ("tau", "1870 N/cm2", "inner-surface"),
    ],
)
def test_an_authors_mistake_is_named_as_likely(part, typed, mistake):
    mark = mark_one(drive_shaft(), typed, part)
    assert (mark.verdict, mark.fraction, mark.mistake) == ("wrong", 0, mistake)
    assert mark.feedback.startswith("Likely cause: ")


@pytest.mark.parametrize("typed", ["41", "0", "53", "1e300", "-1e-300"])
def test_no_cause_is_named_when_none_fits(typed):
    mark = mark_one(drive_shaft(), typed, "tau")
    assert (mark.verdict, mark.mistake, mark.feedback) == ("wrong", None, "")


def test_two_mistakes_with_the_same_number_are_both_named():
    variant = question("""
        given: {g: 2}
        steps: {x: 3 * g + 1}
        parts: {x: x}
        mistakes:
          squared: {say: 'You squared [[g]].', replace: {x: g^2}}
          doubled: {say: You doubled it., replace: {x: 2 * g}}
    """).variant()
    mark = mark_one(variant, "4")
    assert mark.mistakes == ("squared", "doubled")
    assert "You squared 2. Or: You doubled it." in mark.feedback


def test_a_mistake_on_top_of_an_earlier_error_is_named():
    marks = grader.mark(drive_shaft(), {"T": "500", "tau": "29.38"})  # 28.058 × 500/954.93 × 2
    assert marks["tau"].mistake == "bending-inertia"


def test_a_mistake_is_named_after_an_error_in_an_answer_that_is_not_a_step():
    variant = question("""
        given: {g: 2, h: 5}
        steps: {b: 3 * (g + h) + 1}
        parts: {a: g + h, b: b}
        mistakes: {no-one: {replace: {b: 3 * (g + h)}}}
    """).variant()
    assert grader.mark(variant, {"a": "4", "b": "12"})["b"].mistake == "no-one"


# By hand: T = 954.93 N·m, J = 613 592 mm⁴, tau = 38.907 MPa, theta = 0.029180 rad = 1.6719°.
SOLID = question("""
    given: {P: 150 kW, N: 1500 rpm, d: 50 mm, L: 1.5 m, G: 80 GPa}
    steps:
      T: {formula: P / (2 * pi * N), unit: N*m}
      J: {formula: pi * d^4 / 32, unit: mm^4}
      tau: {formula: T * (d / 2) / J, unit: MPa}
      theta: {formula: T * L / (G * J), unit: deg}
    parts: {T: T, tau: tau, theta: theta, pounds: {answer: T, unit: lbf*ft}}
""").variant()


@pytest.mark.parametrize(
    ("part", "typed", "slip"),
    [
        ("tau", "-38.9", "sign"),
        ("tau", "3.89e7", "power-of-ten"),
        ("tau", "38.9 kPa", "power-of-ten"),
        ("pounds", "954.9", "wrong-unit"),
        ("theta", "0.0292", "degrees-radians"),
        ("theta", "1.672 rad", "degrees-radians"),
        ("T", "6000", "two-pi"),
        ("T", "15.92", "sixty"),
        ("T", "100", "sixty"),  # rpm taken for rad/s
        ("tau", "4.863", "radius-diameter"),  # d taken for the radius throughout
        ("tau", "77.8", "radius-diameter"),  # and in Tr/J alone
        ("tau", "955", "intermediate-step"),
        ("theta", "1.7", "rounded-too-far"),
        ("tau", "40.74", "rounded-too-early"),  # T as 1000
    ],
)
def test_each_generic_slip(part, typed, slip):
    mark = mark_one(SOLID, typed, part)
    assert (mark.verdict, mark.mistake) == ("wrong", f"slip:{slip}")
    assert "likely" in mark.feedback or "look" in mark.feedback


@pytest.mark.parametrize("typed", ["314.2", "3000", "2865", "100"])
def test_a_slip_is_not_named_where_it_could_not_happen(typed):
    assert mark_one(keyed("50 MPa"), typed).mistake is None  # × 2π, 60, 180/π and 2, with no speed, angle or diameter


def test_a_near_miss_is_not_blamed_on_a_slip_that_would_change_nothing():
    ratio = question("given: {D: 73 mm, d: 50 mm}\nsteps: {k: D / d}\nparts: {x: {answer: abs(k), tolerance: 1%}}")
    assert mark_one(ratio.variant(), "1.476").mistake is None  # 1.1% above 1.46, with radii or with diameters
