"""What a textbook writes and a file may not: the error says what to write."""

import pytest

from quizbank import QuestionError
from tests.support.making import question


def with_step(given, formula, unit):
    steps = f"steps: {{x: {{formula: '{formula}', unit: '{unit}'}}}}"
    return question(f"given: {{{given}}}\n{steps}\nparts: {{x: x}}", format=2)


@pytest.mark.parametrize(
    ("given", "formula", "unit", "mend"),
    [
        ("V: 2 L, n: 1.3", "V^n", "", "(V1 / V2)^n"),
        ("R: 2 m, n: 0.015", "R^(2/3) / n", "m/s", "divide each value by its unit"),
        ("a: 2", "e^a", "", "write exp(x)"),
        ("F: Rs 500", "2 * F", "INR", "write 500 Rs"),
        ("V: 1500 cc", "V", "L", "Write cm^3"),
    ],
)
def test_the_error_says_what_to_write(given, formula, unit, mend):
    with pytest.raises(QuestionError) as refusal:
        with_step(given, formula, unit)
    assert mend in refusal.value.problem


def test_common_units_may_be_spelt_out():
    asked = with_step("Q: 3 litres/sec, t: 2 hours, rho: 1 tonne/m^3", "rho * Q * t", "kg")
    assert asked.variant().keys["x"].value == pytest.approx(21600)
