import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.exchange import exporting
from quizbank.parts.shared.positions import naming_others
from tests.quizbank.exchange.exchanging import only
from tests.support.asking import letters


def with_last(text, file_format=2, more=""):
    part = f"{{type: choice, {more}options: [Steel, Brass, Oak, {{text: '{text}', right: true}}]}}"
    return quizbank.parse(f"format: {file_format}\nid: a\ntitle: A\nparts:\n  x: {part}")


def orders(made):
    return {tuple(letters(made.draw(seed))) for seed in range(40)}


@pytest.mark.parametrize(
    "text",
    ["Both A and B", "both (a) & (b).", "A and C only", "Neither A nor B", "A, B and C", "Either B or C",
     "Both a and b are correct", "Options 1 and 2", "Only option B is correct", "All of the above", "All the above",
     "None of the above.", "All of the above statements are true", "The first two options", "Same as above"],
)  # fmt: skip
def test_these_name_other_options(text):
    assert naming_others(["Steel", "Brass", "Oak", text]) == [3]


@pytest.mark.parametrize(
    "texts",
    [["x", "y", "Between A and B"], ["x", "y", "Above the neutral axis"], ["x", "All of these"], ["x", "y", "I and II"],
     ["A only", "B only", "Both A and B"], ["A and B", "B and C", "A and C"], ["x", "y", "Both P and Q"],
     ["x", "y", "The answer is a tube"], ["x", "All fibres above"], ["x", "y", "$a$ and $b$"]],
)  # fmt: skip
def test_these_do_not(texts):
    assert naming_others(texts) == []


def test_in_format_2_letters_keep_their_meaning():
    made = with_last("Both A and B")
    assert orders(made) == {("Steel", "Brass", "Oak", "Both A and B")}
    (warning,) = audit(made, is_right).findings
    assert "therefore not shuffled" in warning.problem


def test_in_format_2_the_above_stay_above():
    made = with_last("None of the above")
    assert [order[-1] for order in orders(made)] == ["None of the above"] * 6
    assert b"<shuffleanswers>false" in exporting.export([made], "moodle", 1).content


def test_format_1_is_shuffled_as_ever_and_the_audit_warns():
    made = with_last("Both A and B", 1)
    assert any(order[0] == "Both A and B" for order in orders(made))
    (warning,) = audit(made, is_right).findings
    assert "Add 'shuffle: false'" in warning.problem
    assert audit(with_last("Both A and B", 1, "shuffle: false, "), is_right).findings == []


def test_an_imported_both_a_and_b_stays_third():
    made = only("Which are metals?\nA. Iron\nB. Tin\nC. Both A and B\nD. Oak\nANSWER: C\n")
    assert orders(made) == {("Iron", "Tin", "Both A and B", "Oak")}
