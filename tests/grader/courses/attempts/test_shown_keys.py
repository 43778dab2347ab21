"""`FIXED` has the same numbers in every attempt, and `DOUBLE` has new ones."""

import pytest

from grader.courses.attempts import shown_keys, sitting
from grader.courses.grading.policies import Policy
from grader.courses.grading.responses import work_of
from grader.store.database import writing
from grader.store.tables import Attempt, Sheet
from tests.support.answering import hand_in
from tests.support.stopped_clock import NOON, at
from tests.support.world import DOUBLE, FIXED

RIGHT = {"x": {"tries": [{"text": "1", "verdict": "right"}], "latest": None, "repeated": False, "awarded": None}}


@pytest.mark.parametrize(
    ("sheet", "checks", "is_done"),
    [
        ({"key_shown_at": NOON}, False, True),
        ({"outcome": RIGHT}, True, True),
        ({"outcome": RIGHT}, False, False),
        ({}, True, False),
    ],
)
def test_a_sheet_is_done_with_once_its_key_is_shown_or_its_checks_are_over(sheet, checks, is_done):
    assert shown_keys.is_done_with(Sheet(**sheet), Policy(checks)) is is_done


@pytest.mark.parametrize("attempt", [{"course_id": None}, {"course_id": 1, "preview": True}])
def test_practice_and_previews_show_keys_without_a_record(attempt):
    sheet = Sheet(id=7)
    assert shown_keys.reveal(None, Attempt(**attempt), [sheet]) == {7}
    assert sheet.key_shown_at is None


def shown(world):
    return [[sheet.key_shown_at for sheet in attempt.sheets] for attempt in world.attempts()]


def test_a_key_closes_those_numbers_in_this_students_attempts_at_this_assignment_only(watch, world):
    fixed, member = world.publish(FIXED), world.student()
    homework, other = world.assignment(fixed, DOUBLE, attempts=2), world.assignment(fixed)
    for assignment, who, number in (
        (homework, member, 1),
        (homework, member, 2),
        (homework, world.student(), 1),
        (other, member, 1),
    ):
        hand_in(world, assignment, who, {"x": "1"}, number)
    first = world.attempts()[0]
    assert shown_keys.reveal(world.db, first, first.sheets[:1]) == {first.sheets[0].id}
    watch.set(minutes=1)
    assert shown_keys.reveal(world.db, first, first.sheets) == {sheet.id for sheet in first.sheets}
    assert shown(world) == [[NOON, at(minutes=1)], [NOON, None], [None, None], [None]]


def test_joining_the_staff_closes_only_that_students_sheets_in_that_course(watch, world):
    homework, member = world.assignment(FIXED, DOUBLE), world.student()
    own, _ = world.start(homework, member), world.start(homework, world.student())
    shown_keys.reveal(world.db, own, own.sheets[:1])
    elsewhere = {"version": own.sheets[0].version, "position": 1, "drawn": "{}", "fingerprint": 0, "marks": 1}
    sitting.create(world.db, Attempt(user_id=member.user_id, kind="practice"), [elsewhere])
    watch.set(minutes=1)
    with writing(world.db):
        shown_keys.reveal_all(world.db, member)
    assert shown(world) == [[NOON, at(minutes=1)], [None, None], [None]]


def test_numbers_whose_key_was_shown_bring_their_answers_and_tries_to_the_next_attempt(watch, world):
    homework, member = world.assignment(FIXED, DOUBLE, attempts=2), world.student()
    first = world.start(homework, member)
    sitting.save_form(world.db, first.sheets[0], {"x": "1"})
    sitting.check(world.db, first.sheets[0])
    watch.set(minutes=1)
    sitting.save_form(world.db, first.sheets[0], {"x": "2"})
    sitting.finish(world.db, first)
    shown_keys.reveal(world.db, first, first.sheets)
    watch.set(minutes=2)
    second = world.start(homework, member, 2)
    work = work_of(world.db, second.sheets[0])
    assert (work.text("x"), work.current["x"].saved_at) == ("2", at(minutes=1))
    assert [(each["x"].text, each["x"].saved_at) for each in work.checked] == [("1", NOON), ("2", at(minutes=1))]
    assert (shown(world)[1], second.mark_after) == ([at(minutes=1), None], at(minutes=2))


def test_numbers_whose_key_was_not_shown_start_afresh(world):
    homework, member = world.assignment(FIXED, attempts=2), world.student()
    hand_in(world, homework, member, {"x": "1"})
    second = world.start(homework, member, 2)
    assert (work_of(world.db, second.sheets[0]).visited, second.mark_after) == (False, None)
