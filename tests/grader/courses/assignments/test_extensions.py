"""Moving deadlines, in an exam of 60 minutes. Times are minutes after noon."""

import pytest

from grader.courses.assignments import extensions
from grader.courses.attempts import saving, sitting
from grader.courses.grading.responses import work_of
from grader.courses.people import enrolment
from grader.errors import Refused
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import Allowance, Assignment
from tests.support.stopped_clock import NOON, at
from tests.support.world import FIXED


class Hall:
    def __init__(self, world, watch):
        self.world, self.db, self.watch = world, world.db, watch
        self.exam = world.exam(FIXED, FIXED, seconds=3600, attempts=2)
        self.member = world.student()
        self.attempt = world.start(self.exam, self.member)

    def start_at(self, minutes):
        self.watch.set(minutes=minutes)
        return self.world.start(self.exam, self.world.student())

    def run_out(self, minutes):
        self.watch.set(minutes=minutes)
        sitting.settle(self.db, self.attempt)

    def allow(self, **granted):
        extensions.allow(self.db, self.exam, self.member, **granted)
        return self.world.fresh(self.attempt).deadline, self.attempt.returned_seconds

    def moves_if(self, **times):
        moves = extensions.moves_for_times(self.db, Assignment(id=self.exam.id, kind="exam", **times))
        return [(move.attempt, move.deadline, move.is_barred) for move in moves]

    def show_keys(self, sheets):
        with writing(self.db):
            for sheet in sheets:
                sheet.key_shown_at = clock.now()

    def type(self, sheet, text):
        change = saving.Change(sheet.id, "answer", "x", clock.to_stamp(clock.now()), text)
        saving.save_within(self.db, self.attempt, [change])


@pytest.fixture
def hall(watch, world):
    return Hall(world, watch)


def test_a_running_attempt_follows_new_times_but_never_ends_in_the_past(hall, watch):
    watch.set(minutes=40)
    assert hall.moves_if(seconds=3600) == []
    assert hall.moves_if(seconds=5400) == [(hall.attempt, at(minutes=90), False)]
    assert hall.moves_if(seconds=600) == [(hall.attempt, at(minutes=40), False)]
    assert hall.moves_if() == [(hall.attempt, None, False)]


def test_a_closed_attempt_opens_only_if_it_would_have_time_left_and_a_key_unseen(hall):
    hall.run_out(70)
    assert hall.moves_if(seconds=4200) == []
    assert hall.moves_if() == [(hall.attempt, None, False)]
    hall.show_keys(hall.attempt.sheets[:1])
    assert hall.moves_if(seconds=4260) == [(hall.attempt, at(minutes=71), False)]
    hall.show_keys(hall.attempt.sheets)
    classmate = hall.start_at(70)
    assert hall.moves_if() == [(hall.attempt, None, True), (classmate, None, False)]
    assert hall.allow(extra_seconds=1200) == (at(minutes=60), 0)
    assert extensions.give_back(hall.db, hall.exam, at(minutes=10), 5) == {}


def test_only_each_students_newest_open_attempt_at_this_exam_moves(hall, world):
    sitting.finish(hall.db, hall.start_at(1))
    sitting.start_preview(hall.db, hall.exam, world.student(role="assistant"))
    other_exam, classmate = world.exam(FIXED, attempts=3), world.student()
    for number in (1, 2):
        sitting.finish(hall.db, world.start(other_exam, classmate, number))
    world.start(other_exam, classmate, 3)
    of_classmate = world.start(hall.exam, classmate)
    hall.run_out(61)
    second = world.start(hall.exam, hall.member, 2)
    assert [attempt for attempt, *_ in hall.moves_if()] == [of_classmate, second]


def test_extra_time_moves_one_students_running_attempt_by_that_much(hall, world, watch):
    classmate, elsewhere = hall.start_at(0), world.start(world.exam(FIXED), hall.member)
    watch.set(minutes=59)
    assert hall.allow(extra_seconds=600) == (at(minutes=70), 0)
    assert hall.allow(extra_attempts=1) == (at(minutes=70), 0)
    assert hall.allow(extra_seconds=300) == (at(minutes=65), 0)
    assert (hall.attempt.changes, hall.attempt.mark_after) == (3, at(minutes=59))
    assert (classmate.deadline, classmate.changes, elsewhere.changes) == (at(minutes=60), 0, 0)
    assert hall.moves_if(seconds=3900) == [(hall.attempt, at(minutes=70), False), (classmate, at(minutes=65), False)]


def test_only_the_added_minutes_count_from_now(hall):
    hall.allow(extra_seconds=600)
    hall.run_out(100)
    assert hall.allow(extra_attempts=1) == (at(minutes=70), 0)
    assert hall.allow(extra_seconds=900) == (at(minutes=105), 30 * 60)
    assert (hall.attempt.finished_at, hall.attempt.timed_out) == (None, False)


def test_minutes_never_count_from_now_in_a_running_attempt_nor_when_they_are_taken_away(hall, watch):
    hall.allow(extra_seconds=600)
    with writing(hall.db):
        hall.exam.seconds = 60
    watch.set(minutes=30)
    assert hall.allow(extra_seconds=900) == (at(minutes=30), 0)
    hall.run_out(100)
    assert hall.allow(extra_seconds=60) == (at(minutes=30), 0)


def test_minutes_add_to_an_end_that_is_already_later_than_now(hall):
    hall.run_out(70)
    with writing(hall.db):
        hall.exam.seconds = 7200
    assert hall.allow(extra_seconds=600) == (at(minutes=130), 0)


def test_minutes_that_a_colleague_has_just_given_are_not_given_twice(hall, world):
    hall.allow(extra_seconds=600)
    stale = extensions.allowance_of(hall.db, hall.exam, hall.member.user_id)
    with world.database.session() as other, writing(other):
        extensions.allowance_of(other, hall.exam, stale.user_id).extra_seconds = 900
    assert extensions.allowance_of(hall.db, hall.exam, stale.user_id).extra_seconds == 900


def test_a_student_with_no_allowance_has_a_blank_one(hall):
    blank = extensions.allowance_of(hall.db, hall.exam, hall.member.user_id)
    assert (blank.due_at, blank.extra_seconds, blank.extra_attempts, blank.excused) == (None, 0, 0, False)


def test_reopening_takes_the_late_answers_that_came_before_any_result(hall, world, watch):
    first, second = hall.attempt.sheets
    classmate = hall.start_at(0)
    hall.run_out(62)
    hall.type(first, "late")
    hall.type(second, "late, and its key is shown next")
    saving.save_within(hall.db, classmate, [saving.Change(classmate.sheets[0].id, "answer", "x", 1, "not theirs")])
    hall.show_keys([second])
    watch.set(minutes=63)
    sitting.note_results_seen(hall.db, hall.attempt)
    hall.type(first, "with the marks in sight")
    hall.allow(extra_seconds=600)
    assert [work_of(hall.db, each).text("x") for each in (first, second, classmate.sheets[0])] == ["late", "", ""]


def test_an_outage_gives_each_attempt_the_part_of_it_that_they_sat_through(hall, world, watch):
    """It lasts from 55 to 65, and is given back at 70."""
    before, throughout, midway, after = (hall.start_at(minutes) for minutes in (-5, 30, 62, 65))
    hall.run_out(70)
    changes = hall.attempt.changes
    given = extensions.give_back(hall.db, hall.exam, at(minutes=55), 10)
    assert given == {hall.attempt.id: 15 * 60, throughout.id: 10 * 60, midway.id: 3 * 60}
    deadlines = [world.fresh(each).deadline for each in (before, hall.attempt, throughout, midway, after)]
    assert deadlines == [at(minutes=minutes) for minutes in (55, 75, 100, 125, 125)]
    assert (hall.attempt.changes, hall.attempt.mark_after, throughout.changes) == (changes + 1, at(minutes=70), 0)


def test_an_outage_is_given_back_once_unless_it_is_taken_back(hall, world):
    with pytest.raises(Refused, match="in the future"):
        extensions.give_back(hall.db, hall.exam, at(seconds=1), 10)
    given = extensions.give_back(hall.db, hall.exam, NOON, 10)
    with pytest.raises(Refused, match="already been given back"):
        extensions.give_back(hall.db, hall.exam, NOON, 10)
    assert extensions.give_back(hall.db, hall.exam, NOON, 2) == {hall.attempt.id: 120}
    newcomer = hall.start_at(20)
    extensions.take_back(hall.db, hall.exam, NOON, 10, given)
    assert (world.fresh(hall.attempt).deadline, hall.attempt.returned_seconds) == (at(minutes=62), 120)
    assert newcomer.deadline == at(minutes=80)
    assert extensions.give_back(hall.db, hall.exam, NOON, 10) == {hall.attempt.id: 600}


def test_an_attempt_that_no_longer_has_a_deadline_gains_none_from_an_allowance_or_an_undo(hall, world):
    homework = world.assignment(FIXED, due_at=at(hours=1))
    attempt = world.start(homework, hall.member)
    given = extensions.give_back(hall.db, homework, NOON, 10)
    world.change(homework, due_at=None)
    extensions.take_back(hall.db, homework, NOON, 10, given)
    extensions.allow(hall.db, homework, hall.member, extra_seconds=60)
    assert world.fresh(attempt).deadline is None


def test_an_allowance_has_only_that_students_attempts_marked_again(hall, world):
    classmate = hall.start_at(0)
    hall.allow(extra_attempts=1)
    assert (hall.attempt.changes, world.fresh(classmate).changes, classmate.mark_after) == (1, 0, None)


def test_attempts_follow_allowances_that_came_with_a_place_but_gain_nothing_from_now(hall, world):
    elsewhere = enrolment.create_course(hall.db, hall.member.user, "Elsewhere", "UTC")
    classmate = hall.start_at(0)
    with writing(hall.db):
        for each in (hall.attempt, classmate):
            hall.db.add(Allowance(assignment_id=hall.exam.id, user_id=each.user_id, extra_seconds=600))

    def followed(member):
        with writing(hall.db):
            extensions.follow_allowances(hall.db, member)
        return [world.fresh(each).deadline for each in (hall.attempt, classmate)]

    assert followed(enrolment.membership(hall.db, elsewhere.id, hall.member.user_id)) == [at(minutes=60)] * 2
    assert followed(hall.member) == [at(minutes=70), at(minutes=60)]
    hall.run_out(100)
    assert followed(hall.member) == [at(minutes=70), at(minutes=60)]


def test_a_move_starts_from_the_deadline_as_it_is_stored_now(hall, world):
    with world.database.session() as other:
        extensions.give_back(other, other.get(Assignment, hall.exam.id), NOON, 10)
    assert extensions.give_back(hall.db, hall.exam, NOON, 5) == {hall.attempt.id: 300}
    assert world.fresh(hall.attempt).deadline == at(minutes=75)


def test_time_is_given_in_whole_seconds_and_one_second_is_enough(hall, watch):
    watch.set(minutes=100, seconds=0.25)
    assert hall.allow(extra_seconds=1) == (at(minutes=100, seconds=1), 40 * 60)


def test_reopening_turns_no_flag_or_visit_into_an_answer(hall):
    sheet = hall.attempt.sheets[0]
    saving.save_within(hall.db, hall.attempt, [saving.Change(sheet.id, "flag", "", 1, "1")])
    hall.run_out(62)
    hall.allow(extra_seconds=600)
    assert work_of(hall.db, sheet).current == {}
