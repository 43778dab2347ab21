"""Giving more time: to one student, or to everyone after an outage. Both work in the middle of an exam."""

from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, exists, literal, select
from sqlalchemy.orm import Session, aliased

from grader.courses import history
from grader.courses.grading import scoring
from grader.courses.schedule import timing
from grader.errors import Refused
from grader.store import clock
from grader.store.database import lock, upsert, writing
from grader.store.tables import Allowance, Assignment, Attempt, Membership, Outage, Response, Saved, Sheet, User


def _locked_attempts(db: Session, assignment: Assignment, *which: ColumnElement[bool]) -> list[Attempt]:
    """Each student's newest: an earlier attempt is never reopened."""
    later = aliased(Attempt)
    superseded = exists().where(
        later.assignment_id == assignment.id, later.user_id == Attempt.user_id, later.number > Attempt.number
    )
    found = select(Attempt).where(Attempt.assignment_id == assignment.id, ~Attempt.preview, ~superseded, *which)
    found = found.order_by(Attempt.id).with_for_update(of=Attempt, key_share=True)
    return list(db.scalars(found.execution_options(populate_existing=True)))


def _move(db: Session, attempt: Attempt, deadline: datetime | None) -> None:
    """An attempt that the clock closed opens again if it has time left, with the answers that came too late."""
    if attempt.finished_at and not (attempt.timed_out and (deadline is None or deadline > clock.now())):
        return
    if attempt.deadline and (deadline is None or deadline > attempt.deadline) and attempt.deadline < clock.now():
        columns = (
            Response.sheet_id,
            literal(Saved.ANSWER.value),
            Response.part,
            Response.stamp,
            Response.text,
            Response.saved_at,
        )
        late = select(*columns).join(Sheet).where(Sheet.attempt_id == attempt.id, Response.kind == Saved.LATE)
        if attempt.results_seen_at:
            late = late.where(Response.saved_at < attempt.results_seen_at)
        names = ["sheet_id", "kind", "part", "stamp", "text", "saved_at"]
        db.execute(upsert(db, Response).from_select(names, late).on_conflict_do_nothing())
    attempt.deadline = deadline
    if attempt.finished_at:
        attempt.finished_at, attempt.timed_out, attempt.mark_after = None, False, clock.now()
        attempt.changes += 1


def reset(db: Session, assignment: Assignment, *which: ColumnElement[bool]) -> None:
    """Inside `writing`, after a change to the times."""
    allowances = timing.allowances(db, [assignment.id])
    for attempt in _locked_attempts(db, assignment, *which):
        window = timing.Window(assignment, allowances.get((assignment.id, attempt.user_id)))
        _move(db, attempt, window.deadline(attempt.started_at, attempt.returned_seconds))


def allow(
    db: Session,
    assignment: Assignment,
    member: Membership,
    author: User,
    *,
    due_at: datetime | None = None,
    extra_seconds: int = 0,
    extra_attempts: int = 0,
    excused: bool = False,
    reason: str = "",
) -> None:
    with writing(db):
        lock(db, member)
        allowance = timing.window(db, assignment, member.user_id).allowance
        allowance = allowance or Allowance(assignment_id=assignment.id, user_id=member.user_id)
        allowance.due_at, allowance.extra_seconds = due_at, extra_seconds
        allowance.extra_attempts, allowance.excused = extra_attempts, excused
        db.add(allowance)
        reset(db, assignment, Attempt.user_id == member.user_id)
        for attempt in db.scalars(select(Attempt).filter_by(assignment_id=assignment.id, user_id=member.user_id)):
            attempt.changes += 1
            attempt.mark_after = clock.now()  # What was late may not be now.
        scoring.grades_changed(db, assignment, [member.user_id])
        granted = {
            "a new due time": due_at,
            f"{extra_seconds / 60:g} extra minutes": extra_seconds,
            f"{extra_attempts} extra attempts": extra_attempts,
            "an excusal": excused,
        }
        action = "Allowed " + (", ".join(what for what, given in granted.items() if given) or "nothing extra")
        history.note(
            db,
            assignment.course_id,
            author,
            action,
            assignment_id=assignment.id,
            subject_id=member.user_id,
            reason=reason,
        )


def give_back(db: Session, assignment: Assignment, author: User, began: datetime, minutes: int) -> list[Attempt]:
    """Return the minutes of an outage to every attempt that was running in it. Returns those attempts.

    An attempt that has run out meanwhile is reopened, and gets from now the time that the outage took from it.
    """
    now, lost = clock.now(), timedelta(minutes=minutes)
    if began > now:
        raise Refused("That outage begins in the future. Give the time at which it began.")
    action = f"Gave back {minutes} minutes lost from {began:%Y-%m-%d %H:%M %Z}"
    with writing(db):
        lock(db, assignment)
        if db.get(Outage, (assignment.id, began, minutes)):
            raise Refused("Those minutes have already been given back.")
        db.add(Outage(assignment_id=assignment.id, began_at=began, minutes=minutes))
        helped = []
        for attempt in _locked_attempts(db, assignment, Attempt.started_at < began + lost, Attempt.deadline > began):
            if attempt.deadline and (attempt.finished_at is None or attempt.timed_out):
                taken = min(attempt.deadline, began + lost) - max(attempt.started_at, began)
                deadline = max(attempt.deadline, now) + taken
                attempt.returned_seconds += round((deadline - attempt.deadline).total_seconds())
                _move(db, attempt, deadline)
                helped.append(attempt)
        history.note(db, assignment.course_id, author, action, assignment_id=assignment.id)
    return helped
