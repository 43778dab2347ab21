from collections import Counter
from itertools import combinations, product

import pytest

import grader
import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.editing import amending
from quizbank.errors import AuthorError
from quizbank.parts.shared.aligning import places_in
from tests.support.asking import METALS, MULTI_POOL, POOL, letters
from tests.support.making import mark_one, question

WORDS = ["Iron", "Tin", "Zinc", "Oak", "Glass", "Nylon", "Zirconia"]
VARYING = """
    text: It is [[n]].
    given: {n: {from: 1, to: 9}}
    parts:
      x:
        type: choice
        show: 2
        statements:
          - {text: Large, truth: n > 5, say: '[[n]] is not large.'}
          - {text: Small, truth: n <= 5}
"""


def keyed(variant):
    return {word for word, letter in letters(variant).items() if letter in variant.keys["x"].value}


@pytest.mark.parametrize(
    ("body", "to_pick", "counts"),
    [(POOL, METALS, {1}), (POOL + "        pick: false\n", set(WORDS) - METALS, {1}), (MULTI_POOL, METALS, {1, 2, 3})],
)
def test_every_allowed_hand_is_dealt_and_no_other(body, to_pick, counts):
    allowed = {
        frozenset(hand)
        for hand in combinations(WORDS, 4)
        if len(to_pick.intersection(hand)) in counts and not {"Zinc", "Zirconia"} <= set(hand)
    }
    made, dealt, keys = question(body), set(), Counter()
    for variant in map(made.draw, range(200)):
        dealt.add(hand := frozenset(letters(variant)))
        keys.update(variant.keys["x"].value.split(";"))
        assert keyed(variant) == hand & to_pick
    assert dealt == allowed
    assert max(keys.values()) < 1.5 * min(keys[letter] for letter in "ABCD")
    assert is_right(variant, "x", variant.keys["x"].text)
    assert letters(made.restore(variant.state())) == letters(variant)


def test_a_hand_is_found_whenever_there_is_one():
    """Each group holds a true and a false statement, or one of them, so a careless first pick can leave no hand."""
    for kinds in product(["t", "f", "tf"], repeat=3):
        pool = [(at, side == "t") for at, kind in enumerate(kinds) for side in kind]
        listed = ", ".join(f"{{text: s{at}{truth}, truth: {str(truth).lower()}, group: g{at}}}" for at, truth in pool)
        made = question(f"parts:\n  x: {{type: choice, show: 3, statements: [{listed}]}}")
        if any(sum(t for _, t in hand) == 1 and len(dict(hand)) == 3 for hand in combinations(pool, 3)):
            for words in (letters(made.draw(seed)) for seed in range(4)):
                assert (len({word[1] for word in words}), sum("True" in word for word in words)) == (3, 1)
        else:
            assert audit(made, is_right).errors


@pytest.mark.parametrize(
    ("pick", "n", "verdict", "feedback"),
    [("true", 3, "wrong", "3 is not large."), ("true", 7, "right", ""), ("false", 7, "wrong", "")],
)
def test_truth_follows_the_values_and_a_true_statement_is_never_called_false(pick, n, verdict, feedback):
    mark = mark_one(question(f"{VARYING}        pick: {pick}\n").variant(n=n), "A")
    assert (mark.verdict, mark.feedback) == (verdict, feedback)


@pytest.mark.parametrize(
    ("body", "problem"),
    [
        (POOL + "        show: 7", "only 6 can appear together"),
        (POOL + "        options: [a, b]", "both 'options' and 'statements'"),
        (POOL.replace("Tin, truth: true", "Tin"), "'truth' is missing"),
        (POOL.replace("Oak grows.", "'[[z]]'"), "line 12: .*Unknown name 'z'"),
        ("parts:\n  x: {type: choice, show: 2, options: [a, b]}", "'show' is for a part that has 'statements'"),
    ],
)
def test_faults_in_the_file(body, problem):
    with pytest.raises(quizbank.QuestionError, match=problem):
        question(body)


@pytest.mark.parametrize(
    ("body", "finding"),
    [
        (VARYING.replace("n <= 5", "n < 5"), "is true. Add one, or mend their 'truth'. The variant: n = 5."),
        (VARYING.replace("n <= 5", "n <= 6"), "needs 1 false statement"),
        (POOL.replace("true}", "false}"), "Every student gets the same right statement"),
        (POOL.replace("Nylon", "None of the above"), "Reword it so that it stands alone"),
    ],
)  # fmt: skip
def test_the_audit(body, finding):
    (found,) = audit(question(body), is_right).findings
    assert finding in str(found)


def test_a_corrected_version_may_move_mend_and_add_statements():
    old, lines = question(MULTI_POOL), MULTI_POOL.replace("Glass, truth: false", "Glassy, truth: true").splitlines()
    added = "          - {text: Lead, truth: true}"
    published = amending.aligned(old, question("\n".join([*lines[:6], added, *lines[:5:-1]])))
    for new in (published, amending.with_formula(old, "part:x", "e is true")):
        for seen in map(old.draw, range(8)):
            right = {letter for word, letter in letters(seen).items() if word in {*METALS, "Glass"}}
            assert new.restore(seen.state()).keys["x"].letters == right


def test_a_version_that_has_lost_a_statement_is_refused():
    with pytest.raises(AuthorError, match="nothing like 'Nylon'"):
        amending.aligned(question(POOL), question(POOL.replace("Nylon", "Rubber")))


def test_a_truth_is_corrected_by_a_condition_and_not_by_bare_letters():
    old = question(VARYING + "        pick: false\n")
    new = amending.with_formula(old, "part:x", "A when n > 7; B when n <= 7")
    assert [keyed(each.variant(n=6)) for each in (old, new)] == [{"Small"}, {"Large"}]
    with pytest.raises(AuthorError, match="as in C is false"):
        amending.with_formula(old, "part:x", "A")


def test_a_statement_follows_through_though_the_error_makes_two_true():
    body = VARYING.replace("n > 5", "m > 5").replace("    parts:\n", "    steps: {m: n}\n    parts:\n      m: m\n")
    marks = grader.mark(question(body).variant(n=3), {"m": "8", "x": "A"})
    assert marks["x"].verdict == "carried"


def test_reworded_statements_are_found_only_where_there_is_no_doubt():
    long = "In steady flow through a long pipe, the {} falls linearly from the inlet to the outlet."
    old = [long.format("presure"), "Oak", "Tin 1", "Tin 2"]
    assert places_in(["Tin 3", "Oak", "Tin 4", long.format("pressure")], old) == [3, 1, None, None]
