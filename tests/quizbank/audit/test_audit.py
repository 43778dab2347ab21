"""Errors of dimension, name, circle and typesetting stop a file from loading: see test_broken_files.py."""

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from tests.support.making import DATA, question

STATED = "text: '[[a]] [[b]]'\n"
WIDE = STATED + "given: {a: {from: 1, to: 40}, b: {from: 1, to: 40}}\n"
"""Two lines, so what follows starts at line 6."""


def report_on(body):
    return audit(question(body), is_right)


def test_ten_thousand_variants_are_tried():
    report = audit(quizbank.load(DATA / "hollow-drive-shaft.yaml"), is_right)
    assert (report.findings, report.tried, report.complete) == ([], 10_000, False)


def test_all_variants_are_tried_if_there_are_fewer():
    report = report_on(WIDE + "require: a != b\nparts: {x: a * b}")
    assert (report.findings, report.tried, report.complete) == ([], 40 * 39, True)


@pytest.mark.parametrize(
    ("body", "problem", "variant"),
    [
        ("steps: {c: 'b / ((a - 17)^2 + (b - 5)^2)'}\nparts: {c: c}", "'c' is not finite", "a = 17, b = 5"),
        ("parts: {x: sqrt(a + b - 3)}", "part 'x' is not finite", "a = 1, b = 1"),
        (
            "steps: {c: {formula: a * b, verify: 'a * b * if(a * b == 1600, 1 + 1e-8, 1)'}}\nparts: {c: c}",
            "fails its verify",
            "a = 40, b = 40",
        ),
        (
            "examples: [{given: {a: 2, b: 3}, expect: {x: 7}}]\nparts: {x: a * b}",
            "7 is not marked right",
            "a = 2, b = 3",
        ),
        ("examples: [{given: {a: 2, b: 3}, reject: {x: 6}}]\nparts: {x: a * b}", "6 is marked right", "a = 2, b = 3"),
        ("examples: [{given: {a: 2, b: 0}, expect: {x: 6}}]\nparts: {x: a / b}", "cannot be solved", ""),
        ("require: a + b > 80\nparts: {x: a * b}", "never met", ""),
        ("parts: {x: {type: choice, options: [{text: p, right: a + b < 80}, q]}}", "No option", "a = 40, b = 40"),
        (
            "parts: {x: {type: choice, options: [{text: p, right: true}, {text: q, right: a + b == 2}]}}",
            "Several options",
            "a = 1, b = 1",
        ),
        (
            "parts: {x: {type: choice, options: [{text: '[[c]]', right: true}, '80']}}\nsteps: {c: a + b}",
            "Options 1 and 2 of part 'x' coincide",
            "a = 40, b = 40",
        ),
        ("parts: {x: {answer: a + b, accept: 3 to 80}}", "displayed key of part 'x'", "a = 1, b = 1"),
        ("parts: {x: {answer: a / b, decimals: 0, tolerance: 1%}}", "displayed key of part 'x'", "a = "),
        ("parts: {x: {type: expression, symbols: y, answer: sqrt(-y)}}", "displayed key of part 'x'", "a = "),
        ("parts: {x: {answer: a / b / 1000, decimals: 0}}", "No variant can be drawn", ""),
    ],
)
def test_each_error_shows_its_line_and_the_variant_at_fault(body, problem, variant):
    error = report_on(WIDE + body).errors[0]
    assert problem in error.problem
    assert error.line == 6
    assert variant in error.variant


def test_a_verify_may_differ_by_float_noise():
    assert not report_on(WIDE + "steps: {c: {formula: a * b, verify: a * b * (1 + 1e-10)}}\nparts: {c: c}").findings


def test_an_impossible_model_is_an_error():
    model = "model: {kind: shaft, segments: {AB: {stiffness: '(a + b - 2) * 1 [N*m]'}}, fixed: A}\n"
    [error] = report_on(WIDE + model + "parts: {x: a * b}").errors
    assert ("Segment AB" in error.problem, error.line, error.variant) == (True, 6, "a = 1, b = 1")


def test_an_example_is_not_bound_by_the_requirements():
    body = "require: a > 2\nparts: {x: a * b}\nexamples: [{given: {a: 0.5, b: 100}, expect: {x: 50}}]"
    assert not report_on(WIDE + body).findings


def measured(one, other, formula, unit):
    given = f"given: {{a: {{from: 1, to: 40, unit: {one}}}, b: {{from: 1, to: 40, unit: {other}}}}}\n"
    return f"{STATED}{given}steps: {{c: {{formula: {formula}, unit: {unit}}}}}\nparts: {{c: c}}"


@pytest.mark.parametrize(
    ("body", "problem"),
    [
        (STATED + "given: {a: {from: 1, to: 9}, b: {from: 1, to: 9}}\nparts: {x: a * b}", "Few variants: only 81"),
        (WIDE.replace("40", "400") + "require: abs(a - b) < 5\nparts: {x: a * b}", "Most draws are skipped"),
        (WIDE + "parts: {x: 'min(a * b, 500)'}", "fixed guess"),
        (WIDE.replace("40", "400") + "parts: {x: a}", "'b' is unused"),
        (WIDE.replace("[[b]]", "") + "parts: {x: a * b}", "needs 'b', which is never shown"),
        (measured("kW", "rpm", "60 * a / (2 * pi * b)", "N*m"), "60 looks like a textbook conversion"),
        (measured("mm", "m", "a / b * 180 / pi", "deg"), "180 looks like a textbook conversion"),
        (measured("kN", "m", "a * b * 1000", "N*m"), "1000 looks like a textbook conversion"),
    ],
)
def test_each_warning(body, problem):
    [finding] = report_on(body).findings
    assert finding.level == "warning"
    assert problem in finding.problem


def test_a_red_herring_is_not_an_unused_given():
    assert not report_on(WIDE.replace("40", "400") + "red_herrings: b\nparts: {x: a}").findings
