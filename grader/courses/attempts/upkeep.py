"""What must happen with no browser asking: closing overdue attempts, and marking finished ones."""

from datetime import timedelta

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.courses.grading import scoring
from grader.courses.schedule import timing
from grader.errors import Refused
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import Attempt

_MOST_MARKED_ON_THE_SPOT = 40
_LEASE = timedelta(seconds=30)


def close_overdue(db: Session) -> bool:
    """Says whether there were any."""
    now = clock.now()
    overdue = Attempt.finished_at.is_(None) & (Attempt.deadline < now - timing.GRACE)
    if db.scalar(select(Attempt.id).where(overdue).limit(1)) is None:
        return False
    closed = {"finished_at": Attempt.deadline, "timed_out": True, "mark_after": now, "changes": Attempt.changes + 1}
    with writing(db):
        db.execute(update(Attempt).where(overdue).values(closed).execution_options(synchronize_session=False))
    return True


def mark_next(db: Session) -> bool:
    """Says whether an attempt was waiting."""
    now = clock.now()
    attempt_id = db.scalar(select(Attempt.id).where(Attempt.mark_after <= now).order_by(Attempt.mark_after).limit(1))
    if attempt_id is None:
        return False
    with writing(db):
        claim = update(Attempt).where(Attempt.id == attempt_id, Attempt.mark_after <= now)
        claimed = db.scalar(claim.values(mark_after=now + _LEASE).returning(Attempt.id))
    if claimed and (attempt := db.get(Attempt, attempt_id, populate_existing=True)):
        scoring.bring_up_to_date(db, attempt)
    return True


def finish_marking(db: Session, course_id: int) -> None:
    """Before grades leave the service: mark what is waiting, or refuse if that would take long."""
    close_overdue(db)
    waiting = db.scalars(select(Attempt).where(Attempt.mark_after.is_not(None), Attempt.course_id == course_id)).all()
    if len(waiting) > _MOST_MARKED_ON_THE_SPOT:
        raise Refused(f"{len(waiting)} attempts are still being marked. Try again in a minute.")
    for attempt in waiting:
        scoring.bring_up_to_date(db, attempt)
