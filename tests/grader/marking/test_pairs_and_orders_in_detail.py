"""The feedback, previews and tallies of matchings and orderings. With no seed, entries stand as in the file."""

from fractions import Fraction

import pytest

import grader
from grader.marking.markers import MARKERS
from grader.marking.markers.ordering import credit_for
from grader.marking.markers.shared.marker import Piece, Preview
from grader.marking.marks import Mark
from tests.support.asking import MATCHING, ORDERING, UNITS, matched, ordered
from tests.support.making import mark_one, question

PAIRS, SIZES = question(MATCHING).variant(), question(ORDERING + "        say: Count the zeros.\n").variant()


@pytest.mark.parametrize(
    ("typed", "feedback"),
    [
        ("P-1, Q-2, R-3, S-4", ""),
        ("P-1, Q-2, R-3, S-5", "3 of the 4 pairs are right."),
        ("P-1", "1 of the 4 pairs is right."),
        ("P-2", "Think of an apple."),
    ],
)
def test_a_matching_counts_its_right_pairs_unless_that_is_all_or_none(typed, feedback):
    assert mark_one(PAIRS, typed).feedback == feedback


@pytest.mark.parametrize("seed", range(3))
def test_a_matchings_pairs_are_counted_by_the_file_whatever_order_was_dealt(seed):
    variant, marker = question(MATCHING).draw(seed), MARKERS["matching"]
    part, source = variant.parts["x"], variant.question.parts["x"]
    answer = marker.read(matched(variant, {"Force": "newton", "Power": "tesla", "Energy": "watt"}), part, ".")
    assert marker.pieces(answer, source, variant) == [
        Piece("P-1", "Force → newton", True),
        Piece("R-5", "Power → tesla", False),
        Piece("S-3", "Energy → watt", False),
    ]
    assert marker.tally_as(answer, source, variant) == "Power → tesla; Energy → watt"
    some = marker.read(matched(variant, dict(list(UNITS.items())[:2])), part, ".")
    assert marker.tally_as(some, source, variant) == "Some left unmatched"


@pytest.mark.parametrize("kind", ["matching", "ordering"])
def test_a_further_key_stands_if_it_is_right_or_earns_more(kind):
    half, also_half = Mark("partial", Fraction(1, 2), "one"), Mark("partial", Fraction(1, 2), "other")
    carried, right, wrong = Mark("carried", Fraction(1)), Mark("right", Fraction(1)), Mark("wrong")
    pairs = (half, also_half), (half, wrong), (wrong, half), (carried, right)
    assert [MARKERS[kind].better(*pair, None, None) for pair in pairs] == [half, half, half, right]


def test_any_other_further_key_stands_only_if_it_is_right():
    wrong, half, right = Mark("wrong"), Mark("partial", Fraction(1, 2)), Mark("right", Fraction(1))
    assert [MARKERS["number"].better(wrong, other, None, None) for other in (half, right)] == [wrong, right]


@pytest.mark.parametrize(
    ("typed", "verdict", "feedback"),
    [
        ("P Q\u200b R S T", "right", ""),
        ("Q P R S T", "partial", "Moving 1 of the 5 would put it right. Count the zeros."),
        ("T S R Q P", "wrong", "Count the zeros."),
        ("1;2;2;4;4", "partial", "More than one is 2nd. Count the zeros."),
        ("1;;3;;5", "partial", "Not placed: Q, S. Count the zeros."),
    ],
)
def test_what_an_ordering_is_told(typed, verdict, feedback):
    mark = mark_one(SIZES, typed)
    assert (mark.verdict, mark.feedback) == (verdict, feedback)


def test_an_ordering_has_the_same_limit_of_length_as_any_answer():
    assert "longer than 300" in mark_one(SIZES, "P Q R S T" + " " * 300).feedback


def test_one_move_in_three_items_earns_half_and_no_order_earns_less_than_nothing():
    assert [credit_for(*each) for each in ((1, 3), (1, 6), (5, 6))] == [Fraction(1, 2), Fraction(3, 4), 0]


@pytest.mark.parametrize("seed", range(3))
def test_an_order_is_counted_in_the_items_own_words(seed):
    variant, marker = question(ORDERING).draw(seed), MARKERS["ordering"]
    words = ["centi", "milli", "giga", "kilo", "mega"]
    answers = (marker.read(text, variant.parts["x"], ".") for text in (ordered(variant, words), "1;2;;;"))
    tallies = [marker.tally_as(each, variant.question.parts["x"], variant) for each in answers]
    assert tallies == [" → ".join(words), "Not a whole order"]


def test_an_orderings_preview_says_what_is_missing():
    marker = MARKERS["ordering"]
    assert marker.preview("2;1;;3;4", marker.preview_settings(SIZES.parts["x"], ".")) == Preview(
        "Q, P, S, T", "", "Not placed: R."
    )
    assert marker.preview("Q P", {"places": 2}) == Preview("Q, P")
    assert [marker.preview("P", {"places": count}) for count in (1, 27, "5", None)] == [None] * 4


BY_VALUE = question("""
    given: {a: 20, c: 5}
    steps: {b: 2 * a, d: 2 * c}
    parts:
      b: b
      d: d
      x: {type: ordering, first: largest, items: [{text: one, by: a}, {text: twice, by: b}, {text: fixed, by: '60'}]}
      level: {type: ordering, first: largest, items: [{text: one, by: a}, {text: same, by: b / 2}, {text: less, by: c}]}
""").variant()


@pytest.mark.parametrize(
    ("responses", "carried", "verdict"),
    [
        ({"b": "80", "x": "Q R P"}, 1, "carried"),
        ({"b": "80", "x": "Q R P"}, 0.5, "carried"),
        ({"b": "80", "x": "Q R P"}, 0.4, "partial"),
        ({"b": "80", "x": "R P Q"}, 1, "partial"),
        ({"b": "80", "x": "3;1;"}, 1, "partial"),
        ({"d": "80", "x": "Q R P"}, 1, "partial"),
    ],
)
def test_an_order_is_carried_only_if_it_is_whole_follows_and_earns_no_less_that_way(responses, carried, verdict):
    assert grader.mark(BY_VALUE, responses, carried=carried)["x"].verdict == verdict


def test_level_items_may_share_a_place():
    assert mark_one(BY_VALUE, "1;1;3", "level").verdict == "right"
