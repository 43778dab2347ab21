from collections import defaultdict
from fractions import Fraction

import pytest

from grader.courses import grades
from grader.courses.attempts import sitting
from grader.courses.grades import Grade, Gradebook, format_marks, grade_of
from grader.store.database import writing
from grader.store.tables import Allowance, Assignment, Attempt, Correction, Item, Membership
from tests.support.answering import hand_in
from tests.support.stopped_clock import NOON, at
from tests.support.world import FIXED


@pytest.mark.parametrize(
    ("marks", "text"),
    [("0", "0"), ("10", "10"), ("1/200", "0.01"), ("1/201", "0"), ("-1/200", "-0.01"), ("-1/201", "0"), ("-2", "-2")],
)
def test_halves_are_rounded_away_from_zero_and_no_zero_is_negative(marks, text):
    assert format_marks(Fraction(marks)) == text


def attempt(score, out_of=10, kind="homework", finished_at=NOON, **details):
    score = None if score is None else Fraction(score)
    return Attempt(score=score, out_of=Fraction(out_of), kind=kind, finished_at=finished_at, **details)


def grade(counts, *attempts, total=10, **more):
    return grade_of(Assignment(counts=counts), Fraction(total), attempts, **more)


def test_the_best_the_last_and_the_mean():
    attempts = attempt(8), attempt(8), attempt(2)
    assert grade("best", *attempts) == Grade(8, attempts[1])
    assert grade("last", *attempts) == Grade(2, attempts[2])
    assert grade("mean", *attempts) == Grade(6, attempts[2])
    assert grade("best", *attempts, excused=True) == Grade(None, attempts[1], excused=True)
    assert grade("best") == Grade(None, None, False, False, False) == Grade()


def test_unfinished_homework_can_raise_a_grade_but_never_lowers_one():
    done, running = attempt(4), attempt(6, finished_at=None)
    assert grade("best", done, running) == Grade(6, running, in_progress=True)
    assert grade("last", done, running) == grade("mean", done, running) == Grade(4, done, in_progress=True)
    assert grade("last", running).score == 6


def test_an_unfinished_exam_or_an_unmarked_attempt_has_no_grade():
    unmarked, running = attempt(None), attempt(6, kind="exam", finished_at=None)
    assert grade("best", unmarked, unmarked, running) == Grade(None, running, in_progress=True)


def test_an_attempt_that_lost_a_question_is_scaled_and_one_that_lost_all_has_no_grade():
    assert grade("best", attempt(3, out_of=4)).score == Fraction(15, 2)
    assert grade("best", attempt(0, out_of=0)).score is None
    assert grade("best", attempt(0, out_of=0), total=0).score == 0


def test_a_grade_is_being_marked_if_any_attempt_is_waiting_or_overdue(watch):
    assert grade("best", attempt(4), attempt(4, mark_after=NOON)).being_marked
    assert grade("best", attempt(None, finished_at=None, deadline=at(minutes=-1))).being_marked


def test_totals_and_means_count_a_zero_but_not_a_missing_grade():
    assignments, students = [Assignment(id=n) for n in (1, 2, 3)], [Membership(user_id=n) for n in (1, 2, 3)]
    cells = {(1, 1): Grade(Fraction(3)), (2, 1): Grade(Fraction(4)), (1, 2): Grade(Fraction(0))}
    book = Gradebook(assignments, students, {}, defaultdict(Grade, cells))
    assert [book.total_for(each) for each in students] == [7, 0, None]
    assert [book.mean_of(each) for each in assignments] == [Fraction(3, 2), 4, None]


@pytest.mark.parametrize(("dropped", "total"), [("", 9), ("a", 9), ("ab", 7), ("abc", 5), ("d", 4)])
def test_a_pool_is_out_of_less_only_when_too_few_questions_are_left_to_draw(world, dropped, total):
    """Two of a, b and c at 2 marks each, and d at 5."""
    assignment, other = world.assignment(published=False), world.assignment(FIXED)
    pool = Item(position=1, versions=["a", "b", "c"], draw=2, marks=2)
    with writing(world.db):
        assignment.items += [pool, single := Item(position=2, versions=["d"], marks=5)]
        world.db.flush()
        where = {"course_id": world.course.id, "assignment_id": assignment.id, "details": {}, "reason": "r"}
        for version in dropped:
            world.db.add(
                Correction(**where, item_id=(single if version == "d" else pool).id, version=version, kind="drop")
            )
        world.db.add(Correction(**where, item_id=single.id, version="d", kind="drop", undone_at=NOON))
        world.db.add(Correction(**where, item_id=single.id, version="d", kind="all"))
    assert grades.totals(world.db, [assignment]) == {assignment.id: total}
    assert grades.totals(world.db, [other]) == {other.id: 1}


def test_the_gradebook_has_what_was_set_or_attempted_and_no_preview(world):
    published, withdrawn, draft = (world.assignment(FIXED) for _ in range(3))
    ana, ben, helper = world.student("Ana"), world.student("Ben"), world.student(role="assistant")
    hand_in(world, withdrawn, ana, {"x": "60"})
    hand_in(world, withdrawn, ben, {"x": "1"})
    sitting.start_preview(world.db, draft, helper)
    for each in (withdrawn, draft):
        world.change(each, published=False)
    with writing(world.db):
        world.db.add(Allowance(assignment_id=published.id, user_id=ana.user_id, excused=True))
        world.db.add(Allowance(assignment_id=published.id, user_id=ben.user_id, extra_seconds=60))

    def shown(*chosen):
        book = grades.gradebook(world.db, world.course.id, *chosen)
        return book.assignments, [[(each.score, each.excused) for each in book.row(s)] for s in book.students]

    assert shown() == ([published, withdrawn], [[(None, True), (1, False)], [(None, False), (0, False)]])
    assert shown([draft], [ben]) == ([draft], [[(None, False)]])
    assert shown([withdrawn], [ben]) == ([withdrawn], [[(0, False)]])
    assert shown([withdrawn], [ben, ana]) == ([withdrawn], [[(0, False)], [(1, False)]])
