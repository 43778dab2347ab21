"""A column for each question."""

from fractions import Fraction

from grader.courses import grades
from grader.courses.assignments import building
from grader.courses.attempts import sitting
from grader.lms.gradefiles import columns
from tests.support.answering import hand_in
from tests.support.regrading import correct
from tests.support.world import FIXED


def by_question(world, assignment):
    book = grades.gradebook(world.fresh(world.db), world.course.id)
    found = columns.of_questions(world.db, book, assignment)
    return [(each.title, each.out_of, *(grade.score for grade in each.grades.values())) for each in found]


def test_a_pool_is_one_column_that_adds_up_what_was_drawn_and_not_dropped(world):
    homework = world.assignment(FIXED)
    building.add_questions(world.db, homework, [world.publish(FIXED), world.publish(FIXED)], as_pool=True)
    single, pool = homework.items
    building.change_items(world.db, homework, {single.id: (Fraction(1), 1, False), pool.id: (Fraction(3), 2, False)})
    attempt = world.start(homework, world.student())
    for sheet in attempt.sheets[1:]:
        sitting.save_form(world.db, sheet, {"x": "60"})
        sitting.check(world.db, sheet)
    correct(world, homework, "all", item=1)
    assert by_question(world, homework) == [("Quiz Q1: A test", 1, None), ("Quiz Q2: Pool", 6, 6)]
    correct(world, homework, "drop", item=1)
    assert by_question(world, homework)[1] == ("Quiz Q2: Pool", 3, 3)


def test_a_mean_is_of_this_assignments_finished_attempts_or_else_of_the_one_in_progress(world):
    homework = world.assignment(FIXED, FIXED, counts="mean", attempts=3)
    ana, ben = world.student("Ana"), world.student("Ben")
    hand_in(world, world.assignment(FIXED), ana, {"x": "60"})
    for number, answer in ((1, "60"), (2, "1")):
        hand_in(world, homework, ana, {"x": answer}, number)
    for member, number in ((ana, 3), (ben, 1)):
        sheet = world.start(homework, member, number).sheets[0]
        sitting.save_form(world.db, sheet, {"x": "60"})
        sitting.check(world.db, sheet)
    assert [each[2:] for each in by_question(world, homework)] == [(Fraction(1, 2), 1), (0, None)]
