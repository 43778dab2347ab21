"""The service's own state."""

from datetime import datetime
from typing import Any

from sqlalchemy.orm import Mapped, mapped_column

from grader.store import clock
from grader.store.tables.base import NEVER_REUSE_IDS, Base, Numbered, belongs_to


class Setting(Base):
    __tablename__ = "settings"

    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]


class Strikes(Base):
    """Failures counted against one key until a time."""

    __tablename__ = "strikes"

    key: Mapped[str] = mapped_column(primary_key=True)
    count: Mapped[int]
    until: Mapped[datetime]


class Job(Numbered):
    """Long work, done in the background by whichever worker claims it."""

    __tablename__ = "jobs"
    __table_args__ = NEVER_REUSE_IDS

    course_id: Mapped[int] = belongs_to("courses")
    user_id: Mapped[int] = belongs_to("users")
    kind: Mapped[str]
    request: Mapped[dict[str, Any]]
    result: Mapped[dict[str, Any]] = mapped_column(default=dict)
    error: Mapped[str] = mapped_column(default="")
    done: Mapped[int] = mapped_column(default=0)
    total: Mapped[int] = mapped_column(default=0)
    created_at: Mapped[datetime] = mapped_column(default=clock.now)
    run_after: Mapped[datetime | None] = mapped_column(default=clock.now, index=True)
    """None once it has ended. A worker claims it by moving this into the future, and keeps doing so."""
    runs: Mapped[int] = mapped_column(default=0)
