import pytest

import grader
import quizbank
from benchmarks import diagnosis, mcq
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.reading.library import BUILT_IN, built_in_files
from quizbank.reading.summary import Summary
from quizbank.variants.number_keys import NumberKey
from tests.support.tiers import every_question, sample_then_whole_bank


@sample_then_whole_bank
def test_ids_match_paths(question_ids):
    assert tuple(quizbank.load(each).id for each in question_ids) == question_ids


@pytest.mark.slow
def test_the_bank_is_every_file():
    assert [question.id for question in quizbank.bank()] == list(built_in_files())


@pytest.mark.slow
def test_the_index_says_what_the_questions_say():
    assert BUILT_IN.summaries() == [Summary.of(each) for each in quizbank.bank()], "Run: torquiz index --all"


@every_question
def test_the_audit_finds_nothing(question_id):
    assert [f"line {finding.line}: {finding}" for finding in audit(quizbank.load(question_id), is_right).findings] == []


@every_question
def test_displayed_keys_are_marked_right(question_id):
    for seed, decimal_mark in enumerate(".,.,"):
        variant = quizbank.load(question_id).draw(seed)
        shown = {
            part: key.written(decimal_mark) if isinstance(key, NumberKey) else key.text
            for part, key in variant.keys.items()
        }
        marks = grader.mark(variant, shown, decimal_mark=decimal_mark)
        assert {mark.verdict for mark in marks.values()} == {"right"}, (variant, shown)


@pytest.mark.slow
def test_mistakes_are_named_and_guesses_are_not():
    assert [str(figure) for figure in diagnosis.rates(quizbank.bank(), seeds=2, guesses=3) if not figure.met] == []


@pytest.mark.slow
def test_no_trick_picks_out_the_right_option():
    assert [str(figure) for figure in mcq.give_aways(quizbank.bank(), seeds=4) if not figure.met] == []
