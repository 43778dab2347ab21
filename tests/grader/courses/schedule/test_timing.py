"""Each boundary of time, from both sides. The grace is 30 seconds."""

from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import select

from grader.courses.schedule import timing
from grader.courses.schedule.timing import Window
from grader.store.database import writing
from grader.store.tables import Allowance, Assignment, Attempt, Course, Membership
from tests.support.stopped_clock import NOON, TICK, at


def window(own=None, kind="homework", **settings):
    allowance = own and Allowance(**{"extra_seconds": 0, "extra_attempts": 0, **own})
    return Window(Assignment(kind=kind, course=Course(time_zone="Europe/London"), **settings), allowance)


@pytest.mark.parametrize(
    ("of_class", "own", "due_at"),
    [
        (NOON, None, NOON),
        (NOON, {"due_at": at(days=1)}, at(days=1)),
        (NOON, {"due_at": at(days=-1)}, NOON),
        (NOON, {"extra_seconds": 600}, at(minutes=10)),
        (NOON, {"due_at": at(days=1), "extra_seconds": 600}, at(days=1, minutes=10)),
        (None, {"due_at": at(days=1), "extra_seconds": 600}, None),
    ],
)
def test_a_students_due_time(of_class, own, due_at):
    assert window(own, due_at=of_class).due_at == due_at


def test_only_homework_with_a_due_time_has_days_of_late_work():
    assert window(due_at=NOON, late_days=2).closes_at == at(days=2)
    assert window(due_at=NOON, late_days=0).closes_at == NOON
    assert window(kind="exam", due_at=NOON, late_days=2).closes_at == NOON
    assert window(late_days=2).closes_at is None


def test_a_day_has_23_hours_when_the_clocks_go_forward():
    saturday = datetime(2026, 3, 28, 12, tzinfo=UTC)
    assert window(due_at=saturday, late_days=1).closes_at == saturday + timedelta(hours=23)


def test_no_days_after_the_hour_that_comes_twice_is_that_same_moment():
    second_half_past_one = datetime(2026, 10, 25, 1, 30, tzinfo=UTC)
    assert timing.days_after(second_half_past_one, 0, "Europe/London") == second_half_past_one


def test_an_allowance_adds_to_a_limit_and_never_makes_one():
    own = {"extra_seconds": 600, "extra_attempts": 2}
    limited, as_class, unlimited = window(own, seconds=3000, attempts=1), window(seconds=3000, attempts=1), window(own)
    assert (limited.limit, limited.attempts) == (timedelta(hours=1), 3)
    assert (as_class.limit, as_class.attempts) == (timedelta(minutes=50), 1)
    assert (unlimited.limit, unlimited.attempts) == (None, None)


def test_an_assignment_opens_and_closes_on_the_instant(watch):
    assert (window(opens_at=NOON).has_opened, window(opens_at=NOON + TICK).has_opened) == (True, False)
    assert (window(due_at=NOON).has_closed, window(due_at=NOON + TICK).has_closed) == (True, False)
    assert (window().has_opened, window().has_closed) == (True, False)


def test_an_attempt_ends_at_the_earlier_of_its_limit_and_closing():
    exam = window(kind="exam", due_at=at(minutes=60), seconds=3000)
    assert exam.deadline(NOON) == at(minutes=50)
    assert exam.deadline(at(minutes=30)) == at(minutes=60)
    assert exam.deadline(at(minutes=30), 90) == at(minutes=61, seconds=30)
    assert exam.deadline(at(minutes=30), preview=True) == at(minutes=80)
    assert window().deadline(NOON, 90) is None


@pytest.mark.parametrize(
    ("published", "section", "is_set"), [(True, "lab  a", True), (True, "Lab B", False), (False, "Lab A", False)]
)
def test_work_is_set_once_published_and_only_for_its_sections(published, section, is_set):
    assert timing.is_set_for(Assignment(published=published, sections=["Lab A"]), Membership(section=section)) is is_set


CLOSED_BY_THE_CLOCK, HANDED_IN = {"finished_at": at(seconds=-1), "timed_out": True}, {"finished_at": at(seconds=-60)}
STATES = [
    # The deadline, how it ended, whether it is running, whether overdue, when its grace ends, whether a save counts.
    (None, {}, True, False, None, True),
    (NOON + TICK, {}, True, False, None, True),
    (NOON, {}, False, False, None, True),
    (at(seconds=-30), {}, False, False, None, True),
    (at(seconds=-30) - TICK, {}, False, True, None, False),
    (at(seconds=-10), CLOSED_BY_THE_CLOCK, False, False, at(seconds=20), True),
    (at(seconds=-30), CLOSED_BY_THE_CLOCK, False, False, NOON, True),
    (at(seconds=-30) - TICK, CLOSED_BY_THE_CLOCK, False, False, None, False),
    (at(seconds=60), HANDED_IN, False, False, None, False),
    (None, HANDED_IN, False, False, None, False),
]


@pytest.mark.parametrize(("deadline", "ended", "expected"), [(each[0], each[1], each[2:5]) for each in STATES])
def test_the_state_of_an_attempt_around_its_deadline(watch, deadline, ended, expected):
    attempt = Attempt(deadline=deadline, **ended)
    assert (timing.is_running(attempt), timing.is_overdue(attempt), timing.grace_ends_at(attempt)) == expected


def test_a_save_can_count_until_handing_in_or_the_end_of_the_grace(watch, world):
    with writing(world.db):
        for deadline, ended, *_ in STATES:
            world.db.add(Attempt(user=world.instructor, kind="mock", out_of=1, deadline=deadline, **ended))
    picked = world.db.scalars(select(timing.takes_answers()).order_by(Attempt.id))
    assert list(picked) == [each[-1] for each in STATES]


def test_allowances_are_found_by_assignment_and_student(world):
    first, second, user_id = world.assignment(published=False), world.assignment(published=False), world.instructor.id
    with writing(world.db):
        world.db.add(own := Allowance(assignment_id=second.id, user_id=user_id))
    assert timing.allowances(world.db, [first.id]) == {}
    assert timing.allowances(world.db, [first.id, second.id]) == {(second.id, user_id): own}
    assert [timing.window(world.db, each, user_id).allowance for each in (first, second)] == [None, own]

    with world.database.session() as other, writing(other):
        other.get(Allowance, (second.id, user_id)).extra_seconds = 60
    assert timing.window(world.db, second, user_id, afresh=True).allowance.extra_seconds == 60
