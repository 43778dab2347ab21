import pytest

from grader.marking.marker import is_right
from quizbank import QuestionError
from quizbank.audit.run import audit
from quizbank.reading.turns import doubts_about_turns
from tests.support.making import question

GIVEN = """
given: {k: 8000 N/m, m: 2 kg, w: 63.25 rad/s, N: 600 rpm, f: 5 Hz, t: 2 s, v: 3 m/s, r: 0.2 m, z: 0.1, T: 50 N*m,
        W: 50 J, a: 90 deg, feed: 0.2 mm/rev, I: 4 kg*m^2, lead: 5 mm}
"""


def with_step(formula, unit, format=2):
    return question(f"{GIVEN}steps: {{x: {{formula: '{formula}', unit: '{unit}'}}}}\nparts: {{x: x}}", format)


@pytest.mark.parametrize(
    ("formula", "unit", "mend"),
    [
        ("w", "Hz", "Divide it by 2 * pi"),
        ("w * sqrt(1 - z^2)", "rpm", "Divide it by 2 * pi"),
        ("sqrt(k / m)", "Hz", "Divide it by 2 * pi"),
        ("(k / m)^(1/2)", "rev/s", "Divide it by 2 * pi"),
        ("a", "rev", "Divide it by 2 * pi"),
        ("if(z > 0, w, 2 * w)", "Hz", "Divide it by 2 * pi"),
        ("N", "rad/s", "Multiply it by 2 * pi"),
        ("3 * f / 2", "deg/s", "Multiply it by 2 * pi"),
        ("2 * pi * N", "rpm", "Remove the 2 * pi"),
        ("sqrt(k / m) / (2 * pi)", "rad/s", "Remove the 2 * pi"),
        ("N / w", "", "mixes turns with radians"),
        ("1 / (1 - (f / sqrt(k / m))^2)", "", "mixes turns with radians"),
        ("w - N", "rad/s", "mixes turns with radians"),
        ("r * sin(f * t)", "m", "mixes turns with radians"),
    ],
)
def test_a_step_that_is_out_by_two_pi_is_refused_and_in_format_1_warned(formula, unit, mend):
    with pytest.raises(QuestionError) as refusal:
        with_step(formula, unit)
    assert mend in refusal.value.problem
    assert any(mend in finding.problem for finding in audit(with_step(formula, unit, 1), is_right, 5).warnings)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("v / r", "rpm"),
        ("1 / t", "rad/s"),
        ("v / (pi * r)", "rad/s"),
        ("T * N", "kW"),
        ("W / (N^2 * z)", "kg*m^2"),
        ("I * N * w", "N*m"),
        ("m * r * N^2", "N"),
        ("r * N^2", "m/s^2"),
        ("r * N", "m/s"),
    ],
)
def test_what_may_be_out_is_a_warning(formula, unit):
    assert [doubt.is_certain for doubt in doubts_about_turns(with_step(formula, unit))] == [False]


@pytest.mark.parametrize(
    ("formula", "unit", "key"),
    [
        ("w / (2 * pi)", "Hz", 10.07),
        ("sqrt(k / m) / (2 * pi)", "Hz", 10.07),
        ("0.159 * sqrt(k / m)", "Hz", 10.06),
        ("sqrt(k / m)", "rad/s", 63.25),
        ("2 * pi * N", "rad/s", 62.83),
        ("w + 2 * pi * f", "rad/s", 94.67),
        ("2 * pi * N / w", "", 0.9934),
        ("2 * pi * N * T", "W", 3142),
        ("W * N", "W", 500),
        ("lead * N", "m/s", 0.05),
        ("I * 2 * pi * N * w", "N*m", 15896),
        ("m * r * (2 * pi * N)^2", "N", 1579),
        ("v^2 / (N * r)^2", "", 2.25),
        ("N / f", "", 2),
        ("N * z", "Hz", 1),
        ("1 / t", "Hz", 0.5),
        ("v / (2 * pi * r)", "rpm", 143.2),
        ("v / r", "rad/s", 15),
        ("z * v / r * 1 [rev]", "Hz", 1.5),
        ("1 [rad] / t", "rad/s", 0.5),
        ("a / (360 [deg] * N)", "s", 0.025),
        ("r / (feed * N)", "s", 100),
        ("r * cos(2 * pi * f * t)", "m", 0.2),
    ],
)
def test_right_formulas_pass_in_silence(formula, unit, key):
    asked = with_step(formula, unit)
    assert list(doubts_about_turns(asked)) == []
    assert asked.variant().keys["x"].value == pytest.approx(key, rel=5e-4)


def test_a_requirement_cannot_compare_rpm_with_rad_per_second():
    with pytest.raises(QuestionError, match="mixes turns with radians"):
        question(f"{GIVEN}require: N < w\nparts: {{x: '1'}}", format=2)
