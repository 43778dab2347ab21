"""Tries and their prices. In the chain, x is 20 and y is three times x."""

from dataclasses import replace
from fractions import Fraction
from functools import cache

import pytest

import grader
from grader.courses.grading import outcomes
from grader.courses.grading.outcomes import PartOutcome, Try
from grader.courses.grading.policies import Policy
from grader.courses.grading.responses import Typed
from grader.store import clock
from tests.support.making import question
from tests.support.stopped_clock import NOON, at
from tests.support.world import CHAIN, CHOICE

POLICY = Policy(True, tries=3, try_penalty=Fraction(1, 4), due_at=NOON, late_penalty=Fraction(1, 10))


@cache
def variant_of(body):
    return question(body, format=2).variant()


def played(*checks, body=CHAIN, saved_at=NOON, **rules):
    variant, policy = variant_of(body), replace(POLICY, **rules)
    answers = [{name: Typed(text, saved_at) for name, text in check.items()} for check in checks]
    return outcomes.replay(variant.parts, answers, lambda texts: grader.mark(variant, texts, policy.scheme), policy)


def x_after(*texts, **rules):
    return played(*({"x": text} for text in texts), **rules)["x"]


def summary(part):
    return [(each.text, each.verdict, each.fraction, each.given_back) for each in part.tries]


def test_a_try_records_its_price_and_how_it_came_about():
    part = x_after("1", "20", saved_at=at(days=2))
    best = part.best
    assert (best.fraction, best.credit, best.days_late, best.saved_at) == ("3/5", "1", 2, clock.to_stamp(at(days=2)))
    assert (best.read_as, part.number_of_best, part.repeated) == ("20 mm", 2, False)


def test_blank_unreadable_and_repeated_answers_cost_no_try():
    part = x_after("", "1", "((", "1.0")
    assert (summary(part), part.latest.text, part.repeated) == ([("1", "wrong", "0", False)], "1.0", True)
    part = x_after("1", "1.0", "((")
    assert (part.latest.verdict, part.latest.fraction, part.latest.days_late, part.repeated) == (
        "invalid",
        "0",
        0,
        False,
    )


def test_an_answer_left_as_it_was_while_another_part_is_checked_is_no_repeat():
    assert not played({"x": "1", "y": "7"}, {"x": "1", "y": "8"})["x"].repeated


def test_checking_the_same_answers_again_changes_nothing():
    assert x_after("1", "1.0", "1.0") == x_after("1", "1.0")


def test_nothing_is_taken_after_the_right_answer_or_the_last_try():
    assert [each.text for each in x_after("20", "1").tries] == ["20"]
    assert x_after("1", "2", "3", "20").fraction == 0
    assert x_after("1", "2", "3", "20", tries=None).fraction == Fraction(1, 4)


def test_a_penalty_never_shrinks_a_negative_mark():
    wrong = "ABCD"[[option.text for option in variant_of(CHOICE).parts["x"].options].index("Steel")]
    part = x_after(wrong, body=CHOICE, scheme="gate", saved_at=at(days=5))
    assert (part.fraction, part.has_options) == (Fraction(-1, 3), True)


def test_a_carried_try_is_given_back_when_what_it_followed_from_changes():
    checks = {"x": "10", "y": "7"}, {"y": "30"}, {"x": "20"}
    assert summary(played(*checks[:2])["y"]) == [("7", "wrong", "0", False), ("30", "carried", "3/4", False)]
    assert summary(played(*checks, keeps_carried_marks=True)["y"])[1] == ("30", "carried", "3/4", False)
    assert summary(played(*checks, {"y": "60"})["y"])[1:] == [("30", "wrong", "0", True), ("60", "right", "3/4", False)]
    again = played(*checks, {"y": "30.0"})["y"]
    assert (again.latest.given_back, again.tries_left(POLICY)) == (True, 2)


def test_giving_a_try_back_prices_the_later_ones_again():
    part = played({"x": "10", "y": "30"}, {"y": "60"}, {"x": "20"})["y"]
    assert summary(part) == [("30", "wrong", "0", True), ("60", "right", "1", False)]


def test_an_answer_that_follows_through_again_goes_to_the_end_of_the_tries():
    part = played({"x": "10", "y": "30"}, {"x": "11", "y": "7"}, {"x": "10", "y": "30"})["y"]
    assert summary(part) == [("7", "wrong", "0", False), ("30", "carried", "3/4", False)]


def test_a_wrong_try_that_comes_to_follow_through_keeps_its_place():
    part = played({"x": "11", "y": "30"}, {"y": "7"}, {"x": "10", "y": "30"})["y"]
    assert summary(part) == [("30", "carried", "1", False), ("7", "wrong", "0", False)]


def test_an_outcome_comes_back_from_storage_as_it_went():
    outcome = played({"x": "1"}, {"x": "1.0"})
    outcome["y"].awarded, outcome["y"].has_options = "1/2", True
    assert outcomes.from_json(outcomes.to_json(outcome)) == outcome


def test_an_outcome_from_the_first_release_has_no_options_and_gave_no_try_back():
    stored = {"tries": [{"text": "1", "verdict": "wrong"}], "latest": None, "repeated": False, "awarded": None}
    as_read = PartOutcome([Try("1", "wrong", "", "", [], "0", 0, "0", 0, False)], None, False, None, False)
    assert outcomes.from_json({"x": stored}) == {"x": as_read}
    assert PartOutcome() == replace(as_read, tries=[])


def test_a_sheet_is_settled_only_when_every_part_is():
    def is_settled(*checks):
        return outcomes.is_settled(outcomes.to_json(played(*checks)), POLICY)

    assert (is_settled({"x": "20"}), is_settled({"x": "20", "y": "60"})) == (False, True)
    assert not outcomes.is_settled({}, POLICY)


HALF, ALSO_HALF, WRONG = Try("a", "partial", fraction="1/2"), Try("b", "partial", fraction="1/2"), Try("c", "wrong")


def test_the_best_try_is_the_latest_of_those_that_earn_most():
    part = PartOutcome([HALF, ALSO_HALF, WRONG], WRONG)
    assert (part.best, part.number_of_best, part.fraction) == (ALSO_HALF, 2, Fraction(1, 2))
    assert (PartOutcome().best, PartOutcome().number_of_best, PartOutcome().fraction) == (None, 0, 0)


@pytest.mark.parametrize(
    ("part", "shown"),
    [
        (PartOutcome([HALF, WRONG], WRONG), HALF),
        (PartOutcome([HALF, WRONG], WRONG, awarded="1"), None),
        (PartOutcome([HALF, ALSO_HALF], HALF), None),
        (PartOutcome([WRONG], Try("((", "invalid")), None),
        (PartOutcome([], Try("((", "invalid")), None),
        (PartOutcome([HALF]), None),
    ],
)
def test_an_earlier_try_is_shown_only_where_the_marks_are_for_it(part, shown):
    assert part.earlier_best is shown


@pytest.mark.parametrize(
    ("verdict", "agrees_with"),
    [("right", "1"), ("wrong", "0"), ("invalid", "0"), ("blank", "0"), (None, "0"), ("partial", None)],
)
def test_a_mark_from_staff_overrules_a_verdict_that_does_not_account_for_it(verdict, agrees_with):
    for awarded in ("0", "1/2", "1", None):
        part = PartOutcome(latest=verdict and Try("a", verdict), awarded=awarded)
        assert part.is_overruled is (awarded not in (None, agrees_with))


@pytest.mark.parametrize(
    ("has_options", "tries", "choice_tries", "left"),
    [(False, 5, 3, 3), (True, 5, 3, 1), (True, 5, None, 3), (False, 1, None, 0), (False, None, 3, None)],
)
def test_tries_left_after_two(has_options, tries, choice_tries, left):
    part = PartOutcome([HALF, replace(WRONG, given_back=True), WRONG], has_options=has_options)
    assert part.tries_left(Policy(True, tries=tries, choice_tries=choice_tries)) == left


TABLE = """
    steps: {x: '20'}
    parts:
      x: x
      y: {type: table, cells: [3 * x, 5 * x]}
"""


def test_a_table_is_given_back_only_when_fewer_of_its_cells_follow_through():
    carried = {"x": "10", "y": "30;7"}
    assert summary(played(carried, {"x": "10.0"}, body=TABLE)["y"]) == [("30;7", "partial", "1/2", False)]
    assert summary(played(carried, {"x": "20"}, body=TABLE)["y"]) == [("30;7", "wrong", "0", True)]
    assert summary(played(carried, {"x": "11"}, carried, body=TABLE)["y"]) == [("30;7", "partial", "1/2", False)]


def test_a_table_with_an_unreadable_cell_is_sent_back_until_it_is_handed_in():
    half = {"x": "1", "y": "60;?"}
    assert summary(played(half, {"x": "2"}, body=TABLE)["y"]) == []
    outcome = played(half, half, body=TABLE)
    assert (summary(outcome["y"]), outcome["y"].latest.cells) == (
        [("60;?", "partial", "1/2", False)],
        ["right", "invalid"],
    )
    assert played({"x": "1"}, {"x": "1.0"}, {"x": "1.0"}, body=TABLE)["x"].repeated


def test_a_try_that_still_follows_from_an_earlier_error_is_not_given_back():
    part = played({"x": "10", "y": "30"}, {"x": "10.0"})["y"]
    assert summary(part) == [("30", "carried", "1", False)]
