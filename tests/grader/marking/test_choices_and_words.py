from fractions import Fraction

import pytest

import quizbank
from tests.support.making import DATA, mark_one, question

BAR = quizbank.load(DATA / "twist-formula.yaml").variant()
THIRD, HALF = Fraction(1, 3), Fraction(1, 2)


@pytest.mark.parametrize(
    ("part", "typed", "standard", "gate"),
    [
        ("fracture", "A", ("right", 1), ("right", 1)),
        ("fracture", "B", ("wrong", 0), ("wrong", -THIRD)),
        ("fracture", " \u200b", ("blank", 0), ("blank", 0)),
        ("fracture", "E", ("invalid", 0), ("invalid", 0)),
        ("fracture", "A;B", ("invalid", 0), ("invalid", 0)),
        ("doubling", "A;B", ("right", 1), ("right", 1)),
        ("doubling", "B", ("partial", HALF), ("wrong", 0)),
        ("doubling", "A;C", ("wrong", 0), ("wrong", 0)),
        ("doubling", "A;B;C;D", ("wrong", 0), ("wrong", 0)),
        ("doubling", [], ("blank", 0), ("blank", 0)),
    ],
)
def test_verdicts_under_each_scheme(part, typed, standard, gate):
    marks = (mark_one(BAR, typed, part, scheme=scheme) for scheme in ("standard", "gate"))
    assert [(mark.verdict, mark.fraction) for mark in marks] == [standard, gate]


@pytest.mark.parametrize(
    "typed", ["b,a", "AB", "(a) and (b)", "A & B", "options A B", "Ans: A, B", "Ａ；Ｂ", ["B", "A"]]
)
def test_ways_to_write_letters(typed):
    mark = mark_one(BAR, typed, "doubling")
    assert (mark.verdict, mark.read_as) == ("right", "A;B")


def test_a_chosen_option_says_its_piece():
    assert mark_one(BAR, "B", "fracture").feedback == "That is how a ductile bar fails in shear."


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("  Polar   Moment. ", "right"),
        ("polar-moment", "right"),
        ("Poisson’s ratio", "right"),
        ("STEEL", "right"),
        ("polar", "wrong"),
        ("x" * 301, "invalid"),
    ],
)
def test_a_word_is_marked_as_a_teacher_would(typed, verdict):
    body = "given: {w: steel}\nparts: {x: {type: text, accept: [polar moment, Poisson's ratio, '[[w]]']}}"
    assert mark_one(question(body).variant(), typed).verdict == verdict
