"""Slips with per cent, degrees and textbook factors, which have the right dimension and the wrong key."""

import pytest

from quizbank.audit.conversions import warn_of_conversions
from quizbank.audit.report import Report
from tests.support.making import question

GIVEN = """
text: It is [[e]] per cent efficient, and is set at [[b]] degrees in a room at [[c]] °C.
given: {W: 30 kW, Q: 90 kW, phi: 60%, p: 4 kPa, a: 10 deg, L: 200 mm, N: 3000 rpm, V: 1.5 L, t: 90 s, e: 80, b: 20,
        c: 25, x: 9, i: 12 %/year}
"""


def warnings(body):
    warn_of_conversions(question(GIVEN + body, 2), report := Report())
    return [finding.problem for finding in report.warnings]


def of_step(formula, unit):
    return warnings(f"steps: {{y: {{formula: '{formula}', unit: '{unit}'}}}}\nparts: {{y: y}}")


@pytest.mark.parametrize(
    ("formula", "unit", "mend"),
    [
        ("W / Q * 100", "%", "100 times too large"),
        ("100 * (1 - W / Q)", "%", "100 times too large"),
        ("phi / 100 * p", "kPa", "100 times too small"),
        ("0.01 * p * phi", "kPa", "100 times too small"),
        ("1 + i * t / 100", "", "100 times too small"),
        ("100 - phi", "%", "Write 100 [%]"),
        ("90 + a - 2 * a", "deg", "write 90 [deg]"),
        ("L * tan(45 - a / 2)", "mm", "write 45 [deg]"),
        ("L * sin(30)", "mm", "write 30 [deg]"),
        ("L * sin(b)", "mm", "Give it the unit deg"),
        ("e * Q", "kW", "Give it the unit %"),
        ("p * V * N / 120", "kW", "Write 2 in its place"),
        ("t / 60", "min", "already in SI"),
        ("W * t / 3600", "kWh", "already in SI"),
    ],
)
def test_a_slip_is_warned_of_once(formula, unit, mend):
    [problem] = of_step(formula, unit)
    assert mend in problem


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("W / Q", "%"),
        ("W / Q * 100", ""),
        ("100 * phi", ""),
        ("100 - 100 * phi", ""),
        ("(1 - phi) * p", "kPa"),
        ("100 [%] - phi", "%"),
        ("e / 100", "%"),
        ("e / 100 * Q", "kW"),
        ("e * 1 [%] * Q", "kW"),
        ("90 [deg] + a", "deg"),
        ("pi / 2 - a", "deg"),
        ("L * sin(b * 1 [deg])", "mm"),
        ("sin(x) + cos(2) + sin(c)", ""),
        ("p * V * N / 2", "kW"),
        ("120 * L", "mm"),
    ],
)
def test_right_formulas_pass_in_silence(formula, unit):
    assert of_step(formula, unit) == []


def test_parts_and_requirements_are_checked_too():
    [of_part, of_rule] = warnings("require: a < 45\nparts: {y: {answer: 100 * W / Q, unit: '%'}}")
    assert "100 times too large" in of_part
    assert "write 45 [deg]" in of_rule
