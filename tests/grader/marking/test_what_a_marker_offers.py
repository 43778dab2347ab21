"""Calling the marker from Python, and what each type of answer gives to previews, tries and statistics."""

import re
from decimal import Decimal
from fractions import Fraction

import pytest

import grader
from grader.marking.marker import is_right
from grader.marking.markers import MARKERS
from grader.marking.markers.shared.marker import Preview
from tests.support.making import keyed, mark_one, question

KINDS = question("""
    given: {g: 1.25 m}
    parts:
      number: {answer: g, unit: m, decimals: 2}
      size: {answer: -g, unit: m, sign: ignore}
      nought: {answer: 0 * g, unit: m}
      formula: {type: expression, symbols: [a, b], answer: a * b / 2}
      angle: {type: expression, symbols: [a, rad], answer: a * rad}
      larger: {type: expression, symbols: [a], answer: 'max(a * 1, 2)'}
      word: {type: text, accept: Mohr's circle, say: Yes.}
      symbol: {type: text, accept: Pa, case: exact, also: [{credit: 10%, say: Look again.}]}
      letters: {type: multi, options: [{text: a, right: true}, {text: b, right: true}, c]}
""").variant()


def marker_and_part(name):
    return MARKERS[KINDS.parts[name].type], KINDS.parts[name]


def read(name, text):
    marker, part = marker_and_part(name)
    return marker.read(text, part, ".")


@pytest.mark.parametrize("decimal_mark", ".,")
@pytest.mark.parametrize("value", [1.125, Decimal("1.125")])
def test_a_python_number_means_the_same_under_either_decimal_mark(value, decimal_mark):
    assert mark_one(keyed("1.125 m"), value, decimal_mark=decimal_mark).verdict == "right"


def test_none_is_blank_but_zero_is_an_answer():
    assert [mark_one(KINDS, value, "nought").verdict for value in (None, 0)] == ["blank", "right"]
    assert {mark_one(KINDS, kind("AB"), "letters").verdict for kind in (list, tuple, set, frozenset)} == {"right"}


@pytest.mark.parametrize(
    ("responses", "options", "message"),
    [
        ({}, {"scheme": "gait"}, "'gait' is not a marking scheme"),
        ({}, {"decimal_mark": ";"}, "decimal mark must be"),
        ({}, {"carried": 1.01}, "from 0 to 1"),
        ({}, {"carried": -0.01}, "from 0 to 1"),
        ({"numbre": "1"}, {}, "'numbre' is not a part"),
    ],
)
def test_a_call_that_makes_no_sense_is_refused(responses, options, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        grader.mark(KINDS, responses, **options)


def test_a_blank_says_nothing():
    blank = grader.mark(KINDS, {}, carried=1.0)["word"]
    assert (blank.verdict, blank.fraction, blank.read_as, blank.feedback, blank.mistake) == ("blank", 0, "", "", None)


def test_only_full_marks_count_as_right():
    assert [is_right(KINDS, "letters", text) for text in ("AB", "A", "?")] == [True, False, False]


@pytest.mark.parametrize(
    ("name", "typed", "verdict"),
    [
        ("formula", "ab/2 (radians)", "right"),
        ("angle", "a rad", "right"),
        ("larger", "max(a*1,2)", "right"),
        ("word", "“MOHR’S\u200b ｃircle!”", "right"),
        ("word", "Mohr's*", "wrong"),
        ("symbol", "Pa.", "right"),
        ("symbol", "pa", "partial"),
        ("letters", "a\u200b+b.", "right"),
        ("letters", "()", "invalid"),
        ("letters", "A" * 301, "invalid"),
    ],
)
def test_what_is_overlooked_in_each_type_of_answer(name, typed, verdict):
    assert mark_one(KINDS, typed, name).verdict == verdict


def test_the_feedback_for_words_and_letters():
    word, other = mark_one(KINDS, " mohr's \u200b circle", "word"), mark_one(KINDS, "bar", "symbol")
    assert (word.read_as, word.feedback) == ("mohr's circle", "Yes.")
    assert (other.fraction, other.feedback) == (Fraction(1, 10), "Look again.")
    assert mark_one(KINDS, "D", "letters").feedback == "Choose from the options A to C."
    assert mark_one(KINDS, "A", "letters").feedback.endswith("not all of the right ones.")
    assert mark_one(KINDS, "a+b", "formula").feedback == ""


@pytest.mark.parametrize(
    ("name", "one", "other", "is_same"),
    [
        ("number", "1.2", "1200 mm", True),
        ("number", "1.2", "1.2000001", False),
        ("word", "Steel.", "steel", True),
        ("word", "steel", "brass", False),
        ("symbol", "Pa", "pa", False),
        ("letters", "B, A", "ab", True),
        ("letters", "A", "AB", False),
    ],
)
def test_which_answers_only_repeat_another(name, one, other, is_same):
    marker, part = marker_and_part(name)
    assert marker.is_same(read(name, one), read(name, other), part) is is_same


@pytest.mark.parametrize(
    ("name", "typed", "tally"),
    [
        ("number", "-2.5", -2),
        ("size", "2.5", 2),
        ("number", "0", "0"),
        ("nought", "3", "3 m"),
        ("symbol", "PA.", "pa"),
        ("letters", "ba", "A;B"),
    ],
)
def test_how_an_answer_is_counted_among_the_classs(name, typed, tally):
    marker, part = marker_and_part(name)
    assert marker.tally_as(read(name, typed), part, KINDS) == tally


def preview(name, text, **changed):
    marker, part = marker_and_part(name)
    settings = marker.preview_settings(part, ",") | changed
    return marker.preview(
        text, {key: list(each) if isinstance(each, tuple) else each for key, each in settings.items()}
    )


def test_a_preview_reads_the_text_by_the_parts_own_settings():
    assert preview("number", "1,25") == Preview("1,25 m", "", "")
    assert preview("number", "1,250").note == "The question asks for 2 decimal places, and this has more."
    assert preview("number", "1,25", decimals=None, sigfigs=4).note.startswith("The question asks for 4 significant")
    assert preview("formula", "a/b") == Preview("a / b", r"\frac{a}{b}", "")
    assert preview("formula", "2", symbols=["a" * 200] * 20).read_as == "2"


@pytest.mark.parametrize("symbols", [["a"] * 21, ["a" * 201], ["a", 1], ["é"], ["_a"], ["a b"], "a"])
def test_symbols_that_no_part_could_have_get_no_preview(symbols):
    assert preview("formula", "2", symbols=symbols) is None
