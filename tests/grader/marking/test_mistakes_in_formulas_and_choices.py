from tests.support.making import mark_one, question

SCALING = """
    given: {n: 2}
    steps:
      k: n^4
    parts:
      formula: {type: expression, symbols: [J], answer: k * J}
      choice:
        type: choice
        options:
          - {text: Under ten times, right: k < 10, say: It is more than that.}
          - {text: Over ten times, right: k > 10, say: It is less than that.}
    mistakes:
      cubed: {say: The power is four., replace: {k: n^3}}
"""


def test_a_mistake_is_named_in_a_formula():
    variant = question(SCALING).variant()
    assert mark_one(variant, "8J", "formula").mistakes == ("cubed",)
    assert mark_one(variant, "9J", "formula").mistakes == ("slip:constant-factor",)


def test_a_mistake_is_named_in_a_choice():
    mark = mark_one(question(SCALING).variant(), "A", "choice")
    assert (mark.verdict, mark.mistake, mark.feedback) == ("wrong", "cubed", "Likely cause: The power is four.")


def test_a_right_choice_gets_no_remark_that_was_written_for_a_wrong_one():
    mark = mark_one(question(SCALING).variant(), "B", "choice")
    assert (mark.verdict, mark.feedback) == ("right", "")


def test_a_coefficient_of_one_is_left_out_of_the_key():
    assert question(SCALING).variant(n=1).keys["formula"].value == "J"
