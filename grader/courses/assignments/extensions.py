"""Moving the end of attempts that have begun: for a new due time, for one student's allowance, or after an outage.

Each is first worked out as `Move`s, which change nothing and so can be previewed, and is then made.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, exists, literal, select, update
from sqlalchemy.orm import Session, aliased

from grader.courses.grading import scoring
from grader.courses.schedule import timing
from grader.courses.schedule.timing import Window
from grader.errors import Refused
from grader.store import clock
from grader.store.database import is_writing, lock, upsert, writing
from grader.store.tables import Allowance, Assignment, Attempt, Membership, Outage, Response, Saved, Sheet

_Rule = Callable[[Attempt], tuple[datetime | None, int]]
"""Gives an attempt's new deadline, and all the seconds that it has then been given beyond its window."""


@dataclass(frozen=True)
class Move:
    attempt: Attempt
    deadline: datetime | None
    returned_seconds: int
    is_barred: bool = False
    """The attempt would open again, but stays closed because its student has been shown every key."""


def _moves(db: Session, assignment: Assignment, which: Sequence[ColumnElement[bool]], rule: _Rule) -> list[Move]:
    """For each student's newest attempt, unless they handed it in. An earlier attempt is never reopened."""
    later = aliased(Attempt)
    superseded = exists().where(
        later.assignment_id == assignment.id, later.user_id == Attempt.user_id, later.number > Attempt.number
    )
    has_unshown_key = exists().where(Sheet.attempt_id == Attempt.id, Sheet.key_shown_at.is_(None))
    found = select(Attempt, has_unshown_key).where(Attempt.assignment_id == assignment.id, ~Attempt.preview, *which)
    found = found.where(~superseded, Attempt.finished_at.is_(None) | Attempt.timed_out).order_by(Attempt.id)
    if is_writing(db):
        found = found.with_for_update(of=Attempt, key_share=True)
    moves, now = [], clock.now()
    for attempt, can_earn_more in db.execute(found.execution_options(populate_existing=True)):
        deadline, returned_seconds = rule(attempt)
        if timing.is_running(attempt):
            # It ends now and not in the past, so that an answer on its way still has its grace.
            if deadline != attempt.deadline:
                moves.append(Move(attempt, deadline and max(deadline, now), returned_seconds))
        elif deadline is None or deadline > now:
            moves.append(Move(attempt, deadline, returned_seconds, is_barred=not can_earn_more))
    return moves


def _take_late_answers(db: Session, attempt: Attempt) -> None:
    answer = literal(Saved.ANSWER.value)
    late = select(Response.sheet_id, answer, Response.part, Response.stamp, Response.text, Response.saved_at)
    late = late.join(Sheet).where(Sheet.attempt_id == attempt.id, Response.kind == Saved.LATE)
    late = late.where(Sheet.key_shown_at.is_(None))
    if attempt.results_seen_at:
        late = late.where(Response.saved_at < attempt.results_seen_at)
    names = ["sheet_id", "kind", "part", "stamp", "text", "saved_at"]
    db.execute(upsert(db, Response).from_select(names, late).on_conflict_do_nothing())


def _make(db: Session, moves: Iterable[Move]) -> None:
    """An attempt that the clock closed opens again, with the answers that came too late."""
    for move in moves:
        attempt = move.attempt
        if move.is_barred:
            continue
        if not timing.is_running(attempt):
            _take_late_answers(db, attempt)
            attempt.finished_at, attempt.timed_out, attempt.mark_after = None, False, clock.now()
            attempt.changes += 1
        attempt.deadline, attempt.returned_seconds = move.deadline, move.returned_seconds


def moves_for_times(db: Session, assignment: Assignment) -> list[Move]:
    """`assignment` has the new times. It may be a copy that is not stored."""
    allowances = timing.allowances(db, [assignment.id])

    def rule(attempt: Attempt) -> tuple[datetime | None, int]:
        window = Window(assignment, allowances.get((assignment.id, attempt.user_id)))
        return window.deadline(attempt.started_at, attempt.returned_seconds), attempt.returned_seconds

    return _moves(db, assignment, [], rule)


def follow_times(db: Session, assignment: Assignment) -> None:
    """Inside `writing`, after a change to the times."""
    _make(db, moves_for_times(db, assignment))


def moves_for_allowance(db: Session, window: Window, user_id: int, added_seconds: int) -> list[Move]:
    """`window` has the new allowance. Minutes that are added after the time has run out count from now."""

    def rule(attempt: Attempt) -> tuple[datetime | None, int]:
        deadline = window.deadline(attempt.started_at, attempt.returned_seconds)
        from_now = clock.now() + timedelta(seconds=added_seconds)
        if deadline and added_seconds > 0 and deadline < from_now and not timing.is_running(attempt):
            return _later_by(attempt, deadline, from_now - deadline)
        return deadline, attempt.returned_seconds

    return _moves(db, window.assignment, [Attempt.user_id == user_id], rule)


def _later_by(attempt: Attempt, deadline: datetime, more: timedelta) -> tuple[datetime, int]:
    seconds = round(more.total_seconds())
    return deadline + timedelta(seconds=seconds), attempt.returned_seconds + seconds


def allowance_of(db: Session, assignment: Assignment, user_id: int) -> Allowance:
    """A blank one that is not stored, if they have none."""
    blank = {"due_at": None, "extra_seconds": 0, "extra_attempts": 0, "excused": False}
    stored = timing.window(db, assignment, user_id, afresh=True).allowance
    return stored or Allowance(assignment_id=assignment.id, user_id=user_id, **blank)


def allow(db: Session, assignment: Assignment, member: Membership, **granted: Any) -> None:
    """Sets the named fields of a student's `Allowance`, and leaves the others."""
    with writing(db):
        lock(db, member)
        allowance = allowance_of(db, assignment, member.user_id)
        added_seconds = granted.get("extra_seconds", allowance.extra_seconds) - allowance.extra_seconds
        for name, value in granted.items():
            setattr(allowance, name, value)
        db.add(allowance)
        _follow_allowance(db, assignment, allowance, added_seconds)


def _follow_allowance(db: Session, assignment: Assignment, allowance: Allowance, added_seconds: int) -> None:
    _make(db, moves_for_allowance(db, Window(assignment, allowance), allowance.user_id, added_seconds))
    theirs = update(Attempt).filter_by(assignment_id=assignment.id, user_id=allowance.user_id)
    db.execute(theirs.values(changes=Attempt.changes + 1, mark_after=clock.now()))  # What was late may not be now.
    scoring.grades_changed(db, assignment, [allowance.user_id])


def follow_allowances(db: Session, member: Membership) -> None:
    """Inside `writing`, after allowances have moved between a place and an account that may have begun some work."""
    theirs = select(Assignment, Allowance).join(Allowance).execution_options(populate_existing=True)
    theirs = theirs.where(Assignment.course_id == member.course_id, Allowance.user_id == member.user_id)
    for assignment, allowance in db.execute(theirs).all():
        _follow_allowance(db, assignment, allowance, 0)


def moves_for_outage(db: Session, assignment: Assignment, began: datetime, minutes: int) -> list[Move]:
    """An attempt that has run out meanwhile gets, from now, the time that the outage took from it."""
    ended = began + timedelta(minutes=minutes)
    if began > clock.now():
        raise Refused("That outage begins in the future. Give the time at which it began.")
    if db.get(Outage, (assignment.id, began, minutes)):
        raise Refused("Those minutes have already been given back.")

    def rule(attempt: Attempt) -> tuple[datetime | None, int]:
        assert attempt.deadline
        taken = min(attempt.deadline, ended) - max(attempt.started_at, began)
        return _later_by(attempt, attempt.deadline, max(clock.now() - attempt.deadline, timedelta(0)) + taken)

    return _moves(db, assignment, [Attempt.started_at < ended, Attempt.deadline > began], rule)


def give_back(db: Session, assignment: Assignment, began: datetime, minutes: int) -> dict[int, int]:
    """Return the minutes of an outage to every attempt that was running in it. Gives the seconds, by attempt."""
    with writing(db):
        lock(db, assignment)
        moves = [move for move in moves_for_outage(db, assignment, began, minutes) if not move.is_barred]
        given = {move.attempt.id: move.returned_seconds - move.attempt.returned_seconds for move in moves}
        db.add(Outage(assignment_id=assignment.id, began_at=began, minutes=minutes))
        _make(db, moves)
    return given


def moves_for_taking_back(db: Session, assignment: Assignment, given: Mapping[int, int]) -> list[Move]:
    def rule(attempt: Attempt) -> tuple[datetime | None, int]:
        less = timedelta(seconds=-given[attempt.id])
        return _later_by(attempt, attempt.deadline, less) if attempt.deadline else (None, attempt.returned_seconds)

    return _moves(db, assignment, [Attempt.id.in_(given)], rule)


def take_back(db: Session, assignment: Assignment, began: datetime, minutes: int, given: Mapping[int, int]) -> None:
    """Undoes `give_back`. Answers that were saved in the time that it gave still count."""
    with writing(db):
        lock(db, assignment)
        db.delete(db.get_one(Outage, (assignment.id, began, minutes)))
        _make(db, moves_for_taking_back(db, assignment, given))
