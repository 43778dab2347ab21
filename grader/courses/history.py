"""A course's log: who changed what, when and why."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store.database import writing
from grader.store.tables import Attempt, LogEntry, User


def note(db: Session, course_id: int, author: User, action: str, **details: Any) -> None:
    with writing(db):
        db.add(LogEntry(course_id=course_id, author_id=author.id, action=action, **details))


def of_course(db: Session, course_id: int, before: int | None, count: int) -> Sequence[LogEntry]:
    """Newest first, from just before the entry with that id."""
    entries = select(LogEntry).where(LogEntry.course_id == course_id).order_by(LogEntry.id.desc()).limit(count)
    return db.scalars(entries.where(LogEntry.id < before) if before else entries).all()


def of_attempt(db: Session, attempt: Attempt) -> Sequence[LogEntry]:
    return db.scalars(select(LogEntry).where(LogEntry.attempt_id == attempt.id).order_by(LogEntry.id)).all()
