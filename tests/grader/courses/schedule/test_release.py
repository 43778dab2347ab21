import pytest

from grader.courses.schedule import release
from grader.courses.schedule.release import Released
from grader.courses.schedule.timing import Window
from grader.store.database import writing
from grader.store.tables import Allowance, Assignment, Attempt
from tests.support.stopped_clock import NOON, at
from tests.support.world import FIXED

NOTHING, MARKS, BOTH = Released(False, False), Released(True, False), Released(True, True)


@pytest.mark.parametrize(
    ("marks", "solutions", "while_open", "once_closed"),
    [
        ("done", "done", BOTH, BOTH),
        ("done", "closed", MARKS, BOTH),
        ("done", "held", MARKS, MARKS),
        ("closed", "done", NOTHING, BOTH),
        ("closed", "closed", NOTHING, BOTH),
        ("closed", "held", NOTHING, MARKS),
        ("held", "done", NOTHING, NOTHING),
        ("held", "closed", NOTHING, NOTHING),
    ],
)
def test_what_each_pair_of_settings_shows(watch, marks, solutions, while_open, once_closed):
    def seen(kind, due_at, is_over_for_everyone):
        assignment = Assignment(kind=kind, due_at=due_at, marks_release=marks, solutions_release=solutions)
        return release.by_the_rules(Window(assignment), lambda: is_over_for_everyone)

    assert seen("homework", at(seconds=1), True) == seen("exam", at(seconds=1), True) == while_open
    assert seen("exam", NOON, False) == while_open
    assert seen("homework", NOON, False) == seen("exam", NOON, True) == once_closed


def test_an_exam_is_over_when_nobody_may_start_it_or_is_sitting_it(watch, world):
    exam, other = (world.exam(FIXED, due_at=NOON, marks_release="closed") for _ in range(2))

    def released_with(row):
        with writing(world.db):
            world.db.add(row)
        return release.released(world.db, Window(exam))

    def running(assignment, **details):
        return Attempt(user=world.instructor, assignment=assignment, kind="exam", out_of=1, **details)

    assert released_with(running(other)) == BOTH
    assert released_with(running(exam, preview=True, number=0)) == BOTH
    assert released_with(Allowance(assignment_id=exam.id, user_id=world.instructor.id, extra_seconds=60)) == NOTHING
    watch.set(seconds=60)
    assert released_with(running(exam, deadline=at(seconds=30))) == NOTHING
    watch.set(seconds=61)
    assert release.released(world.db, Window(exam)) == BOTH


def test_practice_and_a_finished_preview_show_everything_except_during_the_grace(watch, world):
    exam = world.exam(FIXED, marks_release="held", solutions_release="held")

    def seen(**details):
        return release.released_for(world.db, Attempt(user_id=world.instructor.id, **details))

    assert seen() == BOTH
    assert seen(deadline=NOON, timed_out=True, finished_at=NOON) == NOTHING
    assert seen(assignment=exam, preview=True, finished_at=NOON) == BOTH
    assert seen(assignment=exam, preview=True) == seen(assignment=exam, finished_at=NOON) == NOTHING
