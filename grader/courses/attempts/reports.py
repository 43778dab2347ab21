"""Students' reports of a problem with the exact variant that they were given."""

from collections.abc import Sequence

from sqlalchemy import func, select
from sqlalchemy.orm import Session, joinedload

from grader.courses.people import enrolment
from grader.errors import Refused
from grader.store import clock, rate_limits
from grader.store.database import writing
from grader.store.rate_limits import Limit
from grader.store.tables import Attempt, ProblemReport, Sheet

MAX_LENGTH = 2000


def on_sheet(db: Session, sheet: Sheet) -> Sequence[ProblemReport]:
    return db.scalars(select(ProblemReport).filter_by(sheet_id=sheet.id).order_by(ProblemReport.id)).all()


def on_attempt(db: Session, attempt: Attempt) -> Sequence[ProblemReport]:
    found = select(ProblemReport).join(Sheet).where(Sheet.attempt_id == attempt.id)
    return db.scalars(found.order_by(ProblemReport.id)).all()


def file(db: Session, sheet: Sheet, text: str) -> None:
    """A report on practice goes to the student's newest course, or with none to the administrators."""
    attempt = sheet.attempt
    if not 0 < len(text.strip()) <= MAX_LENGTH:
        raise Refused(f"Say what is wrong, in up to {MAX_LENGTH} characters.")
    rate_limits.spend(db, Limit(("report", attempt.user_id), 20))
    newest = next((member.course_id for member in enrolment.memberships_of(db, attempt.user)), None)
    with writing(db):
        if not any(earlier.text == text.strip() for earlier in on_sheet(db, sheet)):
            db.add(ProblemReport(course_id=attempt.course_id or newest, sheet_id=sheet.id, text=text.strip()))


def queue(db: Session, course_id: int | None) -> Sequence[ProblemReport]:
    """The newest 500, open ones first."""
    found = select(ProblemReport).filter_by(course_id=course_id)
    found = found.options(joinedload(ProblemReport.sheet).joinedload(Sheet.attempt).joinedload(Attempt.user))
    return db.scalars(found.order_by(ProblemReport.resolved_at.is_not(None), ProblemReport.id.desc()).limit(500)).all()


def count_open(db: Session, course_id: int | None) -> int:
    return db.scalar(select(func.count(ProblemReport.id)).filter_by(course_id=course_id, resolved_at=None)) or 0


def resolve(db: Session, report: ProblemReport, reply: str) -> None:
    with writing(db):
        report.reply, report.resolved_at = reply.strip()[:MAX_LENGTH], clock.now()
