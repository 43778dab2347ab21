"""A part with options has tries of its own."""

from fractions import Fraction

import pytest

from grader.courses.assignments import building
from grader.web import background
from tests.support.answering import letter_of
from tests.support.world import CHOICE, DOUBLE, MULTI


@pytest.mark.parametrize(
    ("question", "as_mcq", "left"),
    [(CHOICE, False, "1 try"), (MULTI, False, "1 try"), (DOUBLE, True, "1 try"), (DOUBLE, False, "3 tries")],
    ids=["MCQ", "MSQ", "number as MCQ", "number"],
)
def test_a_new_assignment_gives_one_try_where_there_are_options(world, as_, question, as_mcq, left):
    quiz, member = world.assignment(question), world.student()
    building.change_items(world.db, quiz, {quiz.items[0].id: (Fraction(1), 1, as_mcq)})
    student = as_(member)
    assert "3 for each part (1 if it is multiple-choice)" in student.get(f"/assignments/{quiz.id}").text
    assert f"{left} left" in student.question(world.start(quiz, member).sheets[0]).text


@pytest.mark.parametrize(
    ("settings", "score"), [({}, 0), ({"choice_tries": 2, "tries": 1}, 1), ({"choice_tries": None}, 1)]
)
def test_a_second_guess_counts_only_if_it_is_allowed(world, as_, settings, score):
    member = world.student()
    student, sheet = as_(member), world.start(world.assignment(CHOICE, DOUBLE, **settings), member).sheets[0]
    for words in ("Steel", "Green"):
        student.check(sheet, x=letter_of(world, sheet, words))
    assert world.fresh(sheet).score == score


def test_changing_it_marks_the_work_again_and_a_copy_keeps_it(world, as_):
    quiz, member = world.assignment(CHOICE, DOUBLE, solutions_release="held"), world.student()
    student, sheet = as_(member), world.start(quiz, member).sheets[0]
    student.check(sheet, x=letter_of(world, sheet, "Steel"))
    revision = world.fresh(quiz).revision
    world.change(quiz, choice_tries=4)
    background.catch_up(world.database)
    assert world.fresh(quiz).revision > revision
    assert "3 tries left" in student.question(sheet).text
    copy = building.copy(world.db, quiz, world.course)
    assert as_(world.instructor).get(f"/assignments/{copy.id}/settings").value("choice_tries") == "4"
