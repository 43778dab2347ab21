from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest

from grader.courses.grading.policies import Policy, policy_for
from grader.courses.schedule.timing import Window
from grader.store.tables import Assignment, Attempt, Course
from tests.support.stopped_clock import NOON, TICK, at

QUARTER, TENTH = Fraction(1, 4), Fraction(1, 10)


@pytest.mark.parametrize(
    ("saved_at", "days"),
    [(at(days=-3), 0), (NOON, 0), (NOON + TICK, 1), (at(days=1), 1), (at(days=1) + TICK, 2), (at(days=9), 9)],
)
def test_a_part_of_a_day_counts_as_a_day_late(saved_at, days):
    assert Policy(True, due_at=NOON).days_late(saved_at) == days
    assert Policy(True).days_late(saved_at) == 0


def test_a_day_is_still_one_day_when_the_clocks_give_it_25_hours():
    due_at = datetime(2026, 10, 24, 12, tzinfo=UTC)
    policy = Policy(True, due_at=due_at, time_zone="Europe/London")
    assert [policy.days_late(due_at + timedelta(hours=hours)) for hours in (25, 26, 73, 74)] == [1, 2, 3, 4]


@pytest.mark.parametrize(
    ("try_number", "days", "worth"),
    [(1, 0, "1"), (2, 0, "3/4"), (1, 3, "7/10"), (3, 2, "2/5"), (6, 0, "0"), (1, 11, "0"), (6, 11, "0")],
)
def test_penalties_multiply_and_stop_at_nothing(try_number, days, worth):
    policy = Policy(True, try_penalty=QUARTER, late_penalty=TENTH, due_at=NOON)
    assert policy.worth(try_number, at(days=days)) == Fraction(worth)


def test_nothing_costs_anything_unless_it_is_set():
    assert Policy(True, due_at=NOON).worth(3, at(days=2)) == 1


def test_practice_has_three_tries_and_a_mock_test_is_marked_as_gate_is():
    common = {"carried_credit": 1, "keeps_carried_marks": False, "decimal_mark": "."}
    assert policy_for(Attempt(kind="practice"), None) == Policy(True, "standard", 3, None, QUARTER, **common)
    assert policy_for(Attempt(kind="mock"), None) == Policy(False, "gate", 1, None, 0, **common)


def policy(attempt=None, **settings):
    usual = {"kind": "homework", "marks_release": "done", "scheme": "gate", "tries": 5, "choice_tries": 2}
    usual |= {"try_penalty": QUARTER, "carried_credit": Fraction(1, 2), "late_penalty": TENTH, "late_days": 3}
    course = Course(decimal_mark=",", time_zone="Asia/Kolkata")
    assignment = Assignment(course=course, **{"due_at": NOON, **usual, **settings})
    return policy_for(Attempt(keeps_carried_marks=True, **attempt or {}), Window(assignment))


def test_homework_and_exams_each_use_only_their_own_settings():
    common = QUARTER, Fraction(1, 2), True, ","
    assert policy() == Policy(True, "standard", 5, 2, *common, NOON, TENTH, "Asia/Kolkata")
    assert policy(kind="exam") == Policy(False, "gate", 1, None, *common, None, TENTH, "Asia/Kolkata")
    assert not policy(marks_release="closed").checks


def test_with_no_late_work_only_what_the_attempts_own_clock_allowed_is_on_time():
    assert policy(late_days=0).due_at == at(seconds=30)
    assert policy({"returned_seconds": 600}, late_days=0).due_at == at(minutes=10, seconds=30)
    assert policy(late_days=0).worth(1, at(days=3)) == Fraction(7, 10)
    assert policy({"returned_seconds": 600}).due_at == NOON


def test_nothing_is_late_in_a_preview_or_with_no_due_time():
    assert policy({"preview": True}).due_at is policy(due_at=None, late_days=0).due_at is None
