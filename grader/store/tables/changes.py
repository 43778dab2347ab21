"""What staff change in a course: each change, proposed or made, and what it does to each student."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store import clock
from grader.store.tables.base import NEVER_REUSE_IDS, Numbered, belongs_to, mentions
from grader.store.tables.people import User


class Change(Numbered):
    """Nothing follows from it until `applied_at` is set."""

    __tablename__ = "changes"
    __table_args__ = NEVER_REUSE_IDS

    course_id: Mapped[int] = belongs_to("courses", index=True)
    assignment_id: Mapped[int | None] = belongs_to("assignments")
    subject_id: Mapped[int | None] = belongs_to("users")
    """The person that it concerns, if one."""
    author_id: Mapped[int | None] = mentions("users")
    kind: Mapped[str]
    """The name of its module in `grader.courses.changes.kinds`, which alone reads `details`."""
    details: Mapped[dict[str, Any]]
    action: Mapped[str] = mapped_column(default="")
    """What it does, in words."""
    reason: Mapped[str] = mapped_column(default="")
    notes: Mapped[list[str]] = mapped_column(default=list)
    keys: Mapped[list[dict[str, Any]]] = mapped_column(JSON, default=list)
    basis: Mapped[list[int]] = mapped_column(JSON, default=list)
    """These three are from its latest `Consequences`."""
    previews: Mapped[int] = mapped_column(default=0)
    """How often its consequences have been worked out. Apply names the preview that was read."""
    job_id: Mapped[int | None] = mentions("jobs")
    """The latest work on it, where that is too slow for a request."""
    undoes_id: Mapped[int | None] = mentions("changes")
    created_at: Mapped[datetime] = mapped_column(default=clock.now)
    applied_at: Mapped[datetime | None]
    undone_at: Mapped[datetime | None]

    author: Mapped[User | None] = relationship(foreign_keys=author_id)
    subject: Mapped[User | None] = relationship(foreign_keys=subject_id)


class ChangeEffect(Numbered):
    """One thing that a change does to one student. It is a row of its own so that it is erased with them."""

    __tablename__ = "change_effects"

    change_id: Mapped[int] = belongs_to("changes", index=True)
    user_id: Mapped[int] = belongs_to("users", index=True)
    assignment_id: Mapped[int | None] = belongs_to("assignments")
    attempt_id: Mapped[int | None] = belongs_to("attempts", index=True)
    what: Mapped[str]
    before: Mapped[str]
    after: Mapped[str]
