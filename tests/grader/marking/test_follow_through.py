"""The drive shaft's keys are 954.93 N·m, 28.058 MPa and 1.3397°, and the last two go as the first."""

from fractions import Fraction

import pytest

import grader
from tests.support.making import drive_shaft, question


def verdicts(variant, responses, **options):
    return [mark.verdict for mark in grader.mark(variant, responses, **options).values()]


def test_later_parts_are_carried_and_say_so():
    marks = grader.mark(drive_shaft(), {"T": "6000", "tau": "176.3", "theta": "8.42"})
    assert [(mark.verdict, mark.fraction) for mark in marks.values()] == [("wrong", 0), ("carried", 1), ("carried", 1)]
    assert "earlier answer" in marks["tau"].feedback


def test_it_works_across_units_and_past_a_blank():
    assert verdicts(drive_shaft(), {"T": "6 kN m", "theta": "0.147 rad"}) == ["wrong", "blank", "carried"]


@pytest.mark.parametrize(("credit", "exact"), [(0.5, Fraction(1, 2)), (Fraction(1, 3), Fraction(1, 3)), (0, 0)])
def test_the_assignment_sets_the_credit(credit, exact):
    mark = grader.mark(drive_shaft(), {"T": "6000", "tau": "176.3"}, carried=credit)["tau"]
    assert (mark.verdict, mark.fraction) == ("carried", exact)


@pytest.mark.parametrize(
    ("responses", "expected"),
    [
        ({"T": "6000", "tau": "28.06"}, "right"),
        ({"T": "6000", "tau": "170"}, "wrong"),
        ({"T": "0", "tau": "0"}, "wrong"),
        ({"T": "6000 kg frogs", "tau": "176.3"}, "wrong"),
        ({"tau": "176.3"}, "wrong"),
        ({"T": "963", "tau": "28.5"}, "wrong"),  # Two right-looking drifts do not add up to a carry.
        ({"theta": "8.42", "tau": "176.3"}, "wrong"),  # The twist comes later, and does not feed the stress.
        ({"T": "1e308", "tau": "1e308"}, "wrong"),
    ],
)
def test_what_is_not_carried(responses, expected):
    assert verdicts(drive_shaft(), responses)[1] == expected


def test_gate_carries_nothing():
    assert verdicts(drive_shaft(), {"T": "6000", "tau": "176.3"}, scheme="gate")[1] == "wrong"


CHAIN = """
    given: {g: 10}
    steps: {a: 2 * g, hidden: a + 5, b: hidden * 3, c: b + a}
    parts: {a: a, b: b, c: c}
"""


@pytest.mark.parametrize(
    ("responses", "expected"),
    [
        ({"a": "30", "b": "105", "c": "135"}, ["wrong", "carried", "carried"]),
        ({"a": "30", "b": "50", "c": "80"}, ["wrong", "wrong", "carried"]),
        ({"a": "30", "b": "50", "c": "135"}, ["wrong", "wrong", "carried"]),  # b was worked afresh for c.
        ({"a": "20", "b": "50", "c": "70"}, ["right", "wrong", "carried"]),
        ({"a": "30", "b": "75", "c": "105"}, ["wrong", "right", "carried"]),
    ],
)
def test_errors_are_followed_through_any_chain(responses, expected):
    assert verdicts(question(CHAIN).variant(), responses) == expected


@pytest.mark.parametrize(
    ("first", "stated", "later"),
    [
        ("{answer: 2 * r}", "-10", "-125"),
        ("{answer: abs(r)}", "5", "-125"),
        ("{answer: r, sign: ignore}", "5", "-125"),
        ("{answer: r^2}", "25", "-125"),
    ],
)
def test_an_answer_that_is_a_formula_of_a_step_carries_too(first, stated, later):
    cube = question(f"given: {{g: 3}}\nsteps: {{r: -g, v: r^3}}\nparts: {{first: {first}, v: v}}").variant()
    assert verdicts(cube, {"first": stated, "v": later}) == ["wrong", "carried"]


def test_an_error_is_carried_through_the_solver():
    spring = question("""
        given: {F: 10 N, r: 2 m}
        model: {kind: shaft, segments: {AB: {stiffness: '100 [N*m/rad]'}}, fixed: A, torques: {B: T}}
        steps: {T: {formula: F * r, unit: N*m}}
        parts: {T: T, turn: model.rotation.B}
    """).variant()
    assert verdicts(spring, {"T": "40", "turn": "0.4"}) == ["wrong", "carried"]


def test_a_parts_own_tolerance_applies_to_a_carried_answer():
    variant = question("given: {g: 10}\nsteps: {a: g, b: 2 * a}\nparts: {a: a, b: {tolerance: 10%}}").variant()
    assert [verdicts(variant, {"a": "50", "b": text})[1] for text in ("109", "111")] == ["carried", "wrong"]


def test_a_conclusion_that_follows_from_a_wrong_number_is_carried():
    check = question("""
        given: {g: 10}
        steps: {tau: 2 * g}
        parts:
          tau: tau
          safe: {type: choice, options: [{text: Safe, right: tau < 30}, {text: Unsafe, right: tau >= 30}]}
    """).variant()
    assert [verdicts(check, {"tau": tau, "safe": "B"})[1] for tau in ("40", "25", "20")] == [
        "carried",
        "wrong",
        "wrong",
    ]
