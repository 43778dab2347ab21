import pytest

import grader
from quizbank import QuestionError
from tests.support.making import question

PIPE = """
    given: {Re: {from: 500, to: 9000, step: 100}}
    steps:
      f: if(flow == 'laminar', 64 / Re, 0.316 / Re^0.25)
      flow: regime
      regime: if(Re < 2300, 'laminar', 'turbulent')
    parts: {f: f}
    mistakes: {always-laminar: {replace: {regime: "'laminar'"}}}
"""


def test_a_step_can_yield_a_word_that_later_steps_use():
    slow, fast = (question(PIPE, 2).variant(Re=value) for value in (1600, 10000))
    assert (slow.value_of("flow"), slow.keys["f"].value) == ("laminar", 0.04)
    assert (fast.value_of("flow"), fast.keys["f"].value) == ("turbulent", 0.0316)
    assert grader.mark(fast, {"f": "0.0064"})["f"].feedback == "Likely cause: Always laminar."


def test_a_step_cannot_be_a_word_in_one_case_and_a_number_in_another():
    with pytest.raises(QuestionError, match="cannot choose between a word and a pure number"):
        question(PIPE.replace("'turbulent'", "2"), 2)
