"""Regrades, the log of changes to marks, and students' reports of problems."""

from datetime import datetime
from fractions import Fraction
from typing import Any

from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store import clock
from grader.store.tables.attempts import Sheet
from grader.store.tables.base import NEVER_REUSE_IDS, Numbered, belongs_to, mentions
from grader.store.tables.people import User


class Correction(Numbered):
    """A change to how one question of an assignment is marked, for everyone or, with `sheet_id`, for one student."""

    __tablename__ = "corrections"
    __table_args__ = NEVER_REUSE_IDS

    course_id: Mapped[int] = belongs_to("courses")
    assignment_id: Mapped[int] = belongs_to("assignments", index=True)
    item_id: Mapped[int] = belongs_to("items")
    version: Mapped[str]
    sheet_id: Mapped[int | None] = belongs_to("sheets", index=True)
    kind: Mapped[str]
    details: Mapped[dict[str, Any]]
    reason: Mapped[str]
    author_id: Mapped[int | None] = mentions("users")
    created_at: Mapped[datetime] = mapped_column(default=clock.now)
    undone_at: Mapped[datetime | None]

    author: Mapped[User | None] = relationship()


class LogEntry(Numbered):
    """Who changed what, when and why. With `attempt_id`, it is the change to that attempt's score."""

    __tablename__ = "log"

    course_id: Mapped[int] = belongs_to("courses", index=True)
    assignment_id: Mapped[int | None] = belongs_to("assignments", index=True)
    attempt_id: Mapped[int | None] = belongs_to("attempts", index=True)
    subject_id: Mapped[int | None] = belongs_to("users")
    """The person that it concerns, if one."""
    author_id: Mapped[int | None] = mentions("users")
    at: Mapped[datetime] = mapped_column(default=clock.now)
    action: Mapped[str]
    reason: Mapped[str] = mapped_column(default="")
    before: Mapped[Fraction | None]
    after: Mapped[Fraction | None]
    change_id: Mapped[int | None]
    """The change that it records, which can be opened and undone. It has gone if its subject was erased."""

    author: Mapped[User | None] = relationship(foreign_keys=author_id, lazy="joined")
    subject: Mapped[User | None] = relationship(foreign_keys=subject_id, lazy="joined")


class ProblemReport(Numbered):
    __tablename__ = "problem_reports"
    __table_args__ = NEVER_REUSE_IDS

    course_id: Mapped[int | None] = belongs_to("courses", index=True)
    """None for a self-study student, whose reports go to the administrators."""
    sheet_id: Mapped[int] = belongs_to("sheets", index=True)
    text: Mapped[str]
    created_at: Mapped[datetime] = mapped_column(default=clock.now)
    reply: Mapped[str] = mapped_column(default="")
    resolved_at: Mapped[datetime | None]

    sheet: Mapped[Sheet] = relationship()
