from fractions import Fraction
from itertools import permutations

import pytest

import grader
import quizbank
from grader.marking.marker import is_right
from grader.marking.markers.ordering import credit_for, moves_needed
from quizbank.audit.run import audit
from quizbank.editing import amending
from quizbank.errors import AuthorError
from tests.support.asking import ORDERING, SIZES, as_mcq, labels, letters, ordered
from tests.support.making import mark_one, question

BY_VALUE = """
    text: Take [[a]].
    given: {a: {from: 1, to: 9, unit: cm}}
    steps:
      b: {formula: 2 * a, unit: mm}
    parts:
      x:
        type: ordering
        first: largest
        items: [{text: one, by: a}, {text: twice, by: b}, {text: fixed, by: '60 [mm]'}]
"""


def fewest_moves(count):
    """For each order, by trying every way of taking one item out and putting it back."""
    found = {tuple(range(count)): 0}
    for order in (queue := list(found)):
        for taken, put in permutations(range(count), 2):
            moved = list(order)
            moved.insert(put, moved.pop(taken))
            if tuple(moved) not in found:
                found[tuple(moved)] = found[order] + 1
                queue.append(tuple(moved))
    return found


@pytest.mark.parametrize(("count", "by_chance"), [(3, 50), (4, 23), (5, 27), (6, 29)])
def test_the_moves_are_the_fewest_and_a_guess_earns_what_the_manual_says(count, by_chance):
    moves = fewest_moves(count)
    assert all(moves_needed(range(count), order) == least for order, least in moves.items())
    assert round(100 * sum(credit_for(each, count) for each in moves.values()) / len(moves)) == by_chance


@pytest.mark.parametrize(
    ("typed", "credit"),
    [("P, Q, R, S, T", 1), ("pqrst", 1), ("P → Q → R → S then T", 1), ("1;2;3;4;5", 1), (list("PQRST"), 1),
     ("Q R S T P", "2/3"), ("5;1;2;3;4", "2/3"), ("Q P R T S", "1/3"), ("T S R Q P", 0),
     ("1;2;;4;5", "2/3"), ("1;2;2;4;5", "2/3"), ("1;1;1;1;1", 0), ("P Q", 0)],
)  # fmt: skip
def test_credit(typed, credit):
    variant = question(ORDERING).variant()
    assert mark_one(variant, typed).fraction == Fraction(credit)
    assert mark_one(variant, typed, scheme="gate").fraction == (credit == 1)


@pytest.mark.parametrize("typed", ["P Q P", "A B C", "not P Q R S T", "1;2;3", "1;2;3;4;6", "P < Q > R", "="])
def test_what_cannot_be_read(typed):
    assert mark_one(question(ORDERING).variant(), typed).verdict == "invalid"


def test_it_is_never_dealt_in_order():
    made = question(ORDERING.replace(", mega, giga", ""))
    dealt = {tuple(labels(made.draw(seed))) for seed in range(60)}
    assert dealt == set(permutations(SIZES[:3])) - {tuple(SIZES[:3])}


@pytest.mark.parametrize(
    ("a", "right"),
    [(2, ["fixed twice one"]), (4, ["twice fixed one"]), (7, ["twice one fixed"]),
     (3, ["fixed twice one", "twice fixed one"]), (6, ["twice one fixed", "twice fixed one"])],
)  # fmt: skip
def test_the_order_follows_the_values_and_level_items_go_either_way(a, right):
    made = question(BY_VALUE.replace("{from: 1, to: 9, unit: cm}", f"{a} cm"))
    for seed in range(8):
        variant, mcq = made.draw(seed), made.draw(seed, as_choice=["x"])
        assert " ".join(labels(variant)) not in right
        orders = (" ".join(each) for each in permutations(labels(variant)))
        assert {each for each in orders if is_right(variant, "x", ordered(variant, each.split()))} == set(right)
        offered = letters(mcq)
        (key,) = {offered.get(ordered(mcq, each.split())) for each in right} - {None}
        assert (len(offered), mcq.keys["x"].text) == (4, key)
        assert "P, Q, R" not in offered
    assert bool(variant.keys["x"].on_paper(".").accepted) == (len(right) > 1)


@pytest.mark.parametrize("as_choice", [[], ["x"]])
def test_an_order_follows_through_from_a_wrong_number(as_choice):
    body = BY_VALUE.replace("{from: 1, to: 9, unit: cm}", "2 cm")
    made = question(body.replace("    parts:\n", "    parts:\n      b: b\n"))
    for variant in (made.draw(seed, as_choice=as_choice) for seed in range(20)):
        part = variant.parts["x"]
        shown = {entry.text: label for label, entry in part.lists[0].labelled.items()}
        typed = ", ".join(shown[each] for each in ("twice", "fixed", "one"))
        if typed := dict(zip((o.text for o in part.options), "ABCD", strict=False)).get(typed) if as_choice else typed:
            break
    assert grader.mark(variant, {"b": "80", "x": typed})["x"].verdict == "carried"
    assert grader.mark(variant, {"b": "40", "x": typed})["x"].verdict == ("wrong" if as_choice else "partial")


def test_a_mistake_is_named():
    made = question(BY_VALUE + "    mistakes:\n      halved: {say: You halved it., replace: {b: a / 2}}\n")
    mark = mark_one(made.variant(a=4), "R, P, Q")
    assert (mark.mistake, mark.feedback) == (
        "halved",
        "Moving 1 of the 3 would put it right. Likely cause: You halved it.",
    )


def test_as_one_of_four():
    variant = question(as_mcq(ORDERING)).draw(1)
    offered = letters(variant)
    assert is_right(variant, "x", offered.pop(ordered(variant, SIZES)))
    assert [mark_one(variant, each, scheme="gate").fraction for each in offered.values()] == [Fraction(-1, 3)] * 3


@pytest.mark.parametrize(
    ("body", "problem"),
    [
        (BY_VALUE.replace("60 [mm]", "60 [kg]"), "same dimension"),
        (BY_VALUE.replace("by: a}", "by: a > 0}"), "one number"),
        (BY_VALUE.replace(", by: b", ""), "has no 'by'"),
        (ORDERING + "        first: largest", "needs a 'by'"),
        (ORDERING.replace(", kilo, mega, giga", ""), "at least 3"),
    ],
)
def test_faults_in_the_file(body, problem):
    with pytest.raises(quizbank.QuestionError, match=problem):
        question(body)


def test_the_audit_finds_a_variant_in_which_any_order_is_right():
    (error,) = audit(question(BY_VALUE.replace("2 * a", "a")), is_right).errors
    assert ("are level" in error.problem, error.variant) == (True, "a = 6 cm")


def test_a_corrected_order_marks_what_was_dealt():
    old = question(ORDERING)
    published = amending.aligned(old, question(ORDERING.replace("milli, centi, kilo", "centi, micro, kilo-, milli")))
    for new in (published, amending.with_formula(old, "part:x", "Q, R, P, S, T")):
        for seen in map(old.draw, range(4)):
            assert new.restore(seen.state()).keys["x"].text == ordered(seen, ["centi", "kilo", "milli", "mega", "giga"])


@pytest.mark.parametrize(("body", "problem"), [(ORDERING, "all of P to T"), (BY_VALUE, "each student's values")])
def test_a_key_that_cannot_be_right_for_everyone_is_refused(body, problem):
    with pytest.raises(AuthorError, match=problem):
        amending.with_formula(question(body), "part:x", "Q, P, R")
