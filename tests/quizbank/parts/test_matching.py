from collections import Counter
from fractions import Fraction

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.display.terminal import as_text
from quizbank.editing import amending
from quizbank.errors import AuthorError
from tests.support.asking import MATCHING, UNITS, as_mcq, labels, letters, manuals_examples, matched
from tests.support.making import mark_one, question


def test_the_manuals_examples_pass_the_audit():
    examples = manuals_examples()
    assert len(examples) == 4
    for each in examples:
        assert audit(each, is_right, 300).findings == [], each.id


def test_each_right_pair_earns_its_share():
    for variant in map(question(MATCHING).draw, range(5)):
        assert variant.keys["x"].text == matched(variant, UNITS)
        assert mark_one(variant, variant.keys["x"].text).verdict == "right"
        swapped = matched(variant, UNITS | {"Force": "watt", "Power": "newton"})
        mark = mark_one(variant, swapped)
        assert (mark.verdict, mark.fraction) == ("partial", Fraction(1, 2))
        assert mark.feedback == "2 of the 4 pairs are right. Think of an apple."
        assert mark_one(variant, swapped, scheme="gate").fraction == 0
        assert mark_one(variant, matched(variant, {"Power": "watt"})).fraction == Fraction(1, 4)
        assert mark_one(variant, matched(variant, {"Power": "tesla"})).verdict == "wrong"


@pytest.mark.parametrize(
    "typed",
    ["p1 q2 r3 s4", "S→4, R→3, Q→2 and P→1", "(P,1),(Q,2),(R,3),(S,4)", "P – 1; Q – 2; R – 3; S – 4.", "1;2;3;4",
     "1, 2, 3, 4", "1234", "Ans: P=1 Q=2 R=3 S=4", [1, 2, 3, 4], {"P": 1, "Q": 2, "R": 3, "S": 4}],
)  # fmt: skip
def test_ways_of_typing_it(typed):
    mark = mark_one(question(MATCHING).variant(), typed)
    assert (mark.verdict, mark.read_as) == ("right", "P-1, Q-2, R-3, S-4")


@pytest.mark.parametrize(
    ("typed", "reason"),
    [("P-1, P-2", "two numbers"), ("A-1", "letters P to S"), ("P-6", "1 to 5"), ("0;1;2;3", "1 to 5"),
     ("1, 2", "each letter"), ("P-1 or Q-2", "each letter"), ("not P-1", "each letter"), (";;;", "each letter"),
     ("P-1,2", "each letter"), ("9" * 400, "longer than"), ("; " * 140 + "x", "each letter")],
)  # fmt: skip
def test_what_cannot_be_read_says_why(typed, reason):
    mark = mark_one(question(MATCHING).variant(), typed)
    assert mark.verdict == "invalid"
    assert reason in mark.feedback


def test_a_match_can_be_used_twice():
    variant = question(MATCHING.replace("match: joule", "match: watt")).draw(3)
    assert sorted(labels(variant, 1)) == ["newton", "pascal", "tesla", "watt"]
    assert is_right(variant, "x", matched(variant, UNITS | {"Energy": "watt"}))
    assert "more than once" in as_text(variant, with_solution=False)


def test_where_an_entry_stands_says_nothing_of_its_match():
    made = question(MATCHING + "        shuffle: false\n")
    variants = [made.draw(seed) for seed in range(200)]
    assert list(labels(variants[0])) == list(UNITS)
    pairs = Counter(pair for variant in variants for pair in variant.keys["x"].text.split(", "))
    assert len(pairs) == 4 * 5
    assert 20 < min(pairs.values()) <= max(pairs.values()) < 60  # Each is expected 40 times, give or take 6.


def test_as_one_of_four_it_is_marked_as_an_mcq():
    for variant in (question(as_mcq(MATCHING)).draw(1), question(MATCHING).draw(2, as_choice=["x"])):
        offered = letters(variant)
        right = offered.pop(matched(variant, UNITS))
        assert variant.keys["x"].text == variant.question.restore(variant.state()).keys["x"].text == right
        assert [mark_one(variant, each, scheme="gate").fraction for each in offered.values()] == [Fraction(-1, 3)] * 3
        assert [mark_one(variant, each).fraction for each in offered.values()] == [0] * 3
        assert f"{labels(variant, 1)['tesla']}. tesla" in as_text(variant, with_solution=False)


TWO_PAIRS = "parts:\n  x:\n    type: matching\n    pairs: [{text: a, match: b}, {text: c, match: d}]\n"


def test_too_few_combinations_stay_a_matching():
    assert question(TWO_PAIRS).draw(1, as_choice=["x"]).parts["x"].type == "matching"


@pytest.mark.parametrize(
    ("body", "problem"),
    [
        (TWO_PAIRS + "    deliver: choice", "do not make four combinations"),
        (TWO_PAIRS + "    spare: [b]", "in the right-hand list already"),
        (TWO_PAIRS + "    headings: [One]", "two 'headings'"),
        (TWO_PAIRS + "    spare: ['[[z]]']", "Unknown name 'z'"),
        (TWO_PAIRS.replace("match: d", "match: b"), "no choice"),
        (TWO_PAIRS.replace(", match: d", ""), "'match' is missing"),
        (TWO_PAIRS.replace("    type: matching\n", ""), "Add 'type: matching'"),
    ],
)
def test_faults_in_the_file(body, problem):
    with pytest.raises(quizbank.QuestionError, match=problem):
        question(body)


def test_the_audit_finds_entries_that_come_out_the_same():
    body = "given: {n: {from: 1, to: 5}}\n" + TWO_PAIRS.replace("match: b", "match: '[[n]]'").replace("d}", "3}")
    (error,) = audit(question(body), is_right).errors
    assert "coincide as '3'" in error.problem
    assert error.variant == "n = 3"


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"match: watt": "match: J", "match: joule": "match: watt", "match: J": "match: joule"},
         {"Power": "joule", "Energy": "watt"}),
        ({"match: newton": "match: tesla", "[tesla]": "[gauss]"}, {"Force": "tesla"}),
        ({"match: pascal": "match: pascals", "text: Power": "text: Powers"}, {}),
    ],
)  # fmt: skip
def test_a_corrected_version_marks_what_was_dealt(changes, key):
    old, body = question(MATCHING), MATCHING
    for was, now in changes.items():
        body = body.replace(was, now)
    lines = body.splitlines()
    new = amending.aligned(old, question("\n".join([*lines[:6], *lines[9:5:-1], lines[10]])))
    for seen in map(old.draw, range(4)):
        assert new.restore(seen.state()).keys["x"].text == matched(seen, UNITS | key)


@pytest.mark.parametrize(
    ("was", "now", "problem"), [("pascal", "bar", "not offered 'bar'"), ("Power", "Heat flow", "nothing like 'Power'")]
)
def test_a_version_that_asks_something_else_is_refused(was, now, problem):
    with pytest.raises(AuthorError, match=problem):
        amending.aligned(question(MATCHING), question(MATCHING.replace(was, now)))
