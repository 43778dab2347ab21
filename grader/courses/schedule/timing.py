"""When an assignment opens, is due and closes for one student, and when their attempt must end."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store import clock
from grader.store.tables import Allowance, Assignment, Attempt, Kind, Membership

GRACE = timedelta(seconds=30)
"""How long after a deadline an answer that was typed before it may still arrive."""


@dataclass(frozen=True)
class Window:
    assignment: Assignment
    allowance: Allowance | None = None

    @property
    def _extra(self) -> timedelta:
        return timedelta(seconds=self.allowance.extra_seconds if self.allowance else 0)

    @property
    def due_at(self) -> datetime | None:
        """Extra time runs past the class's due time, or it would be of no use in a hall."""
        due = (self.allowance and self.allowance.due_at) or self.assignment.due_at
        return due and due + self._extra

    @property
    def closes_at(self) -> datetime | None:
        late_days = self.assignment.late_days if self.assignment.kind == Kind.HOMEWORK else 0
        return self.due_at and self.due_at + timedelta(days=late_days)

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
