"""What a save may hold, and which saves count. The exam ends at one o'clock."""

import pytest

from grader.courses.attempts import saving, sitting
from grader.courses.attempts.saving import Change, Receipt, Saver
from grader.courses.grading.responses import work_of
from grader.errors import Refused, TooManyTries
from grader.store import clock
from grader.store.database import writing
from tests.support.stopped_clock import NOON, TICK, at
from tests.support.world import FIXED

ANSWER = {"sheet": 1, "kind": "answer", "part": "x", "stamp": 1, "text": "5"}
VISIT, FLAG = {"kind": "visit", "part": ""}, {"kind": "flag", "part": ""}
END = at(hours=1)


@pytest.mark.parametrize(
    "fields",
    [{}, {"sheet": 2**31 - 1}, {"stamp": 2**62 - 1}, {"part": "a-B_9" * 40}, FLAG, VISIT | {"text": "3600"}],
)
def test_a_change_at_each_limit_is_read(fields):
    assert saving.read_changes([ANSWER | fields]) == [tuple((ANSWER | fields).values())]


@pytest.mark.parametrize(
    "fields",
    [
        *({"sheet": sheet} for sheet in (0, 2**31, "1")),
        *({"stamp": stamp} for stamp in (0, 2**62, 1.5)),
        *({"part": part} for part in ("", "a b", "a" * 201)),
        *(VISIT | {"text": text} for text in ("3601", "-1", "", "soon")),
        {"kind": "visit"},
        {"kind": "flag"},
        {"kind": "late", "part": ""},
        {"text": None},
    ],
)
def test_a_change_past_a_limit_is_refused(fields):
    with pytest.raises(Refused, match="A change needs"):
        saving.read_changes([ANSWER | fields])


def test_a_save_holds_1_to_200_changes():
    assert len(saving.read_changes([ANSWER] * 200)) == 200
    for sent in ([], [ANSWER] * 201, ANSWER, None):
        with pytest.raises(Refused, match="1 to 200"):
            saving.read_changes(sent)


def test_text_is_cut_to_2000_characters_that_any_database_can_hold():
    assert saving.storable("a\x00b\ud800" + "c" * 2000) == "a\ufffdb\ufffd" + "c" * 1996


class Desk:
    def __init__(self, world):
        self.world = world
        self.attempt = world.start(world.exam(FIXED, FIXED, seconds=3600), member := world.student())
        self.sheet, self.saver = self.attempt.sheets[0], Saver(member.user_id, member.user.session_key)

    def change(self, text, typed_at=NOON, kind="answer", sheet=None):
        return Change((sheet or self.sheet).id, kind, "x" if kind == "answer" else "", clock.to_stamp(typed_at), text)

    def save(self, *changes):
        return saving.save(self.world.database, self.saver, self.attempt.id, changes)

    @property
    def work(self):
        return work_of(self.world.fresh(self.world.db), self.sheet)


@pytest.fixture
def desk(watch, world):
    return Desk(world)


def test_an_answer_counts_if_typed_by_the_deadline_and_sent_within_the_grace(desk, watch):
    watch.set(hours=1, seconds=30)
    assert desk.save(desk.change("in time", END)) == Receipt(clock.to_stamp(END), False, "")
    assert desk.save(desk.change("typed late", END + TICK)).refusal.startswith("The time was up")
    assert not desk.save(desk.change("1", END + TICK, "flag")).refusal
    watch.moment += TICK
    assert desk.save(desk.change("sent late", END - TICK)).refusal.startswith("The time was up")
    assert not desk.save(desk.change("in time", END), desk.change("9", END, "visit")).refusal
    work = desk.work
    assert (work.text("x"), work.late["x"].text, work.flagged, work.seconds) == ("in time", "typed late", True, 0)


def test_an_answer_in_the_grace_has_a_closed_attempt_marked_again(desk, watch, world):
    desk.save(desk.change("1"))
    assert (world.fresh(desk.attempt).changes, desk.attempt.mark_after) == (0, None)
    watch.set(hours=1)
    sitting.finish(world.db, desk.attempt)
    watch.set(hours=1, seconds=5)
    assert desk.save(desk.change("9", END, "visit")).finished
    assert world.fresh(desk.attempt).changes == 1
    desk.save(desk.change("9", END - TICK, "visit"), desk.change("60", END))
    assert (world.fresh(desk.attempt).changes, desk.attempt.mark_after) == (2, watch.moment)


def test_each_refusal_gives_its_own_reason(desk, world):
    first, second = desk.attempt.sheets
    with writing(world.db):
        second.key_shown_at = NOON
    assert desk.save(desk.change("1"), desk.change("2", sheet=second)).refusal.startswith("You have seen the answer")
    assert (desk.work.text("x"), work_of(world.db, second).text("x")) == ("1", "")
    sitting.finish(world.db, desk.attempt)
    assert desk.save(desk.change("3", NOON + TICK, sheet=first)).refusal.startswith("This attempt was already handed")


def test_a_stamp_may_be_two_seconds_ahead_and_no_more(desk):
    assert not desk.save(desk.change("1", at(seconds=2))).refusal
    with pytest.raises(saving.ClockAhead):
        desk.save(desk.change("1"), desk.change("2", at(seconds=2) + TICK))


def test_one_sheet_of_someone_elses_stops_the_whole_save(watch, world):
    earlier, desk, later = Desk(world), Desk(world), Desk(world)
    for other in (earlier, later):
        changes = desk.change("1"), desk.change("2", sheet=other.sheet)
        with pytest.raises(saving.NotYours):
            desk.save(*changes)
        with pytest.raises(Refused, match="no longer yours"):
            saving.save_within(world.db, desk.attempt, changes)
    assert not desk.work.visited


def test_a_student_may_make_3000_changes_in_each_minute(desk, watch, world):
    desk.save(*[desk.change("1")] * 2999)
    watch.set(seconds=59.9)
    saving.save_within(world.db, desk.attempt, [desk.change("1")])
    with pytest.raises(TooManyTries):
        desk.save(desk.change("1"))
    watch.set(seconds=60)
    assert not desk.save(desk.change("1")).refusal


def test_saves_are_read_back_in_the_order_in_which_they_were_made(desk, watch):
    blank = desk.work
    assert (blank.visited, blank.flagged, blank.flag_stamp, blank.seconds, blank.text("x")) == (False, False, 0, 0, "")
    desk.save(desk.change("5"), desk.change("20", kind="visit"), desk.change("1", kind="flag"))
    watch.set(seconds=9)
    again = at(seconds=9)
    desk.save(desk.change("5", again), desk.change("7", again, "visit"), desk.change("", again, "flag"))
    work = desk.work
    assert (work.visited, work.flagged, work.flag_stamp, work.seconds) == (True, False, clock.to_stamp(again), 27)
    assert (work.current["x"].saved_at, work.answered_parts) == (NOON, ["x"])
    desk.save(desk.change(" ", again + TICK))
    assert (desk.work.current["x"].saved_at, desk.work.answered_parts) == (again, [])
