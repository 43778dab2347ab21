"""When an assignment opens, is due and closes for one student, and when their attempt must end."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from grader.store import clock
from grader.store.tables import Allowance, Assignment, Attempt, Kind, Membership

GRACE = timedelta(seconds=30)
"""How long after a deadline an answer that was typed before it may still arrive."""


def days_after(moment: datetime, days: int, time_zone: str) -> datetime:
    """The same time on the course's clock, so a day is 23 or 25 hours long when the clocks change."""
    return (moment.astimezone(ZoneInfo(time_zone)) + timedelta(days=days)).astimezone(UTC) if days else moment


@dataclass(frozen=True)
class Window:
    assignment: Assignment
    allowance: Allowance | None = None

    @property
    def _extra(self) -> timedelta:
        return timedelta(seconds=self.allowance.extra_seconds if self.allowance else 0)

    @property
    def due_at(self) -> datetime | None:
        """Never before the class's. Extra time runs past that, or it would be of no use in a hall."""
        of_class, own = self.assignment.due_at, self.allowance and self.allowance.due_at
        return of_class and max(of_class, own or of_class) + self._extra

    @property
    def closes_at(self) -> datetime | None:
        assignment, due_at = self.assignment, self.due_at
        if due_at and assignment.kind == Kind.HOMEWORK and assignment.late_days:
            return days_after(due_at, assignment.late_days, assignment.course.time_zone)
        return due_at

    @property
    def limit(self) -> timedelta | None:
        return timedelta(seconds=self.assignment.seconds) + self._extra if self.assignment.seconds else None

    @property
    def attempts(self) -> int | None:
        extra = self.allowance.extra_attempts if self.allowance else 0
        return self.assignment.attempts and self.assignment.attempts + extra

    @property
    def has_opened(self) -> bool:
        return self.assignment.opens_at is None or self.assignment.opens_at <= clock.now()

    @property
    def has_closed(self) -> bool:
        return self.closes_at is not None and self.closes_at <= clock.now()

    def deadline(self, started_at: datetime, returned_seconds: int = 0, *, preview: bool = False) -> datetime | None:
        ends = [None if preview else self.closes_at, started_at + self.limit if self.limit else None]
        earliest = min((end for end in ends if end), default=None)
        return earliest and earliest + timedelta(seconds=returned_seconds)


def window(db: Session, assignment: Assignment, user_id: int, *, afresh: bool = False) -> Window:
    return Window(assignment, db.get(Allowance, (assignment.id, user_id), populate_existing=afresh))


def allowances(db: Session, assignment_ids: Iterable[int]) -> dict[tuple[int, int], Allowance]:
    """By assignment and user."""
    rows = db.scalars(select(Allowance).where(Allowance.assignment_id.in_(list(assignment_ids))))
    return {(row.assignment_id, row.user_id): row for row in rows}


def is_set_for(assignment: Assignment, member: Membership) -> bool:
    return assignment.published and assignment.is_for_section(member.section)


def is_running(attempt: Attempt) -> bool:
    return attempt.finished_at is None and (attempt.deadline is None or clock.now() < attempt.deadline)


def is_overdue(attempt: Attempt) -> bool:
    """Still open, though no more answers can arrive."""
    return attempt.finished_at is None and attempt.deadline is not None and attempt.deadline + GRACE < clock.now()


def grace_ends_at(attempt: Attempt) -> datetime | None:
    """For an attempt that the clock has closed, while an answer that was typed in time could still arrive."""
    ends_at = attempt.deadline + GRACE if attempt.timed_out and attempt.deadline else None
    return ends_at if ends_at and clock.now() <= ends_at else None


def takes_answers() -> ColumnElement[bool]:
    """Picks the attempts in which a save can still count."""
    is_not_handed_in = Attempt.finished_at.is_(None) | Attempt.timed_out
    return is_not_handed_in & (Attempt.deadline.is_(None) | (Attempt.deadline >= clock.now() - GRACE))
