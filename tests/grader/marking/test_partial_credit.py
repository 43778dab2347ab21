from fractions import Fraction

import pytest

import grader
import quizbank
from tests.support.making import mark_one, question
from tests.support.partial_credit import CHOICE, MULTI, NUMBER, TEXT


@pytest.mark.parametrize(
    ("body", "typed", "verdict", "fraction", "under_gate"),
    [
        (NUMBER, "101", "right", 1, 1),
        (NUMBER, "10.5 cm", "partial", Fraction(1, 2), 0),
        (NUMBER, "199", "partial", Fraction(1, 3), 0),
        (NUMBER, "310", "right", 1, 1),
        (NUMBER, "105.1", "wrong", 0, 0),
        (TEXT, "Na Cl", "right", 1, 1),
        (TEXT, "nacl", "wrong", 0, 0),
        (TEXT, "a*b?", "right", 1, 1),
        (TEXT, "axb?", "wrong", 0, 0),
        (TEXT, "a*bx", "wrong", 0, 0),
        (TEXT, "salt", "partial", Fraction(1, 4), 0),
        (CHOICE, "B", "partial", Fraction(1, 2), Fraction(-1, 3)),
        (CHOICE, "C", "right", 1, 1),
        (CHOICE, "D", "wrong", 0, Fraction(-1, 3)),
        (MULTI, "A;B", "right", 1, 1),
        (MULTI, "A", "partial", Fraction(3, 4), 0),
        (MULTI, "A;C", "partial", Fraction(1, 4), 0),
        (MULTI, "B;C", "wrong", 0, 0),
    ],
)
def test_credits(body, typed, verdict, fraction, under_gate):
    variant = question(body).variant()
    mark = mark_one(variant, typed)
    assert (mark.verdict, mark.fraction) == (verdict, fraction)
    gate = mark_one(variant, typed, scheme="gate")
    assert (gate.verdict, gate.fraction) == ("right" if under_gate == 1 else "wrong", under_gate)


def test_each_answer_has_its_own_feedback_and_the_last_keeps_the_diagnosis():
    variant = question(NUMBER).variant()
    assert [mark_one(variant, typed).feedback for typed in ("100", "104", "0.5")] == ["Yes, 100 mm.", "Close.", "Tiny."]
    mark = mark_one(variant, "-100")
    assert mark.feedback.startswith("Start again. ")
    assert mark.mistake == "slip:sign"


def test_an_answer_gets_the_larger_of_its_credit_and_follow_through():
    variant = question("""
        steps: {x: '10', y: 2 * x}
        parts: {x: {}, y: {also: [{accept: 21 to 23, credit: 50%}]}}
    """).variant()
    marks = [grader.mark(variant, {"x": "11", "y": "22"}, carried=share)["y"] for share in (1, 0.25)]
    assert [(mark.verdict, mark.fraction) for mark in marks] == [("carried", 1), ("partial", 0.5)]


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("5", "right"), ("5V", "right"), ("5000 mV", "right"), ("5 mV", "wrong"), ("$10", "right"), ("5 kV", "invalid")],
)
def test_unit_words(typed, verdict):
    variant = question("parts:\n  x: {answer: '5', unit_words: {V: 1, mV: 1000, $: 2}}").variant()
    assert mark_one(variant, typed).verdict == verdict


@pytest.mark.parametrize(
    ("fields", "problem"),
    [
        ("also: [{credit: 50}]", "not a credit"),
        ("also: [{credit: -10%}]", "not a credit"),
        ("also: [{credit: 1/0}]", "not a credit"),
        ("also: [{accept: 1 to 2, tolerance: 1%}]", "Keep one"),
        ("also: [{answer: '1 [mm]'}]", "dimensions disagree"),
        ("also: [{say: '[[b]]'}]", "Unknown name 'b'"),
        ("unit_words: {V: 0}", "above 0"),
    ],
)
def test_bad_fields_are_refused(fields, problem):
    with pytest.raises(quizbank.QuestionError, match=problem):
        question(f"parts:\n  x: {{answer: '5', {fields}}}")
