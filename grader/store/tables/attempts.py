"""What students do. Marks are derived from the question's version, the drawn values and the responses."""

from datetime import datetime
from enum import StrEnum
from fractions import Fraction
from typing import Any

from sqlalchemy import BigInteger, ForeignKey, Index, UniqueConstraint, text, true
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store import clock
from grader.store.tables.assignments import Assignment
from grader.store.tables.base import NEVER_REUSE_IDS, Base, Numbered, belongs_to
from grader.store.tables.people import User


class Attempt(Numbered):
    """A go at an assignment; or, with none, a mock test or one practice question."""

    __tablename__ = "attempts"
    __table_args__ = (
        UniqueConstraint("assignment_id", "user_id", "number"),
        Index("ix_attempts_running", "finished_at", "deadline"),
        Index("ix_attempts_unmarked", "mark_after", sqlite_where=text("mark_after IS NOT NULL")),
        NEVER_REUSE_IDS,
    )

    user_id: Mapped[int] = belongs_to("users", index=True)
    assignment_id: Mapped[int | None] = belongs_to("assignments")
    course_id: Mapped[int | None] = belongs_to("courses")
    kind: Mapped[str]
    number: Mapped[int] = mapped_column(default=1)
    preview: Mapped[bool] = mapped_column(default=False)
    """Made by staff, to see what students will. It counts for nothing."""
    keeps_carried_marks: Mapped[bool] = mapped_column(default=False, server_default=true())
    """It began under the first release, where a carried mark outlived the answer that it followed from."""

    started_at: Mapped[datetime] = mapped_column(default=clock.now)
    deadline: Mapped[datetime | None]
    returned_seconds: Mapped[int] = mapped_column(default=0)
    """Time given back after an outage."""
    finished_at: Mapped[datetime | None]
    timed_out: Mapped[bool] = mapped_column(default=False)
    results_seen_at: Mapped[datetime | None]
    """Nothing that arrives after this can ever count, even if the attempt is reopened."""

    score: Mapped[Fraction | None]
    """None until something has been marked."""
    out_of: Mapped[Fraction]
    mark_after: Mapped[datetime | None]
    """Set while the marks are out of date. A worker claims the marking by moving it into the future."""
    changes: Mapped[int] = mapped_column(default=0)
    """Rises whenever the marks may change, so that marks worked out before are not stored."""

    user: Mapped[User] = relationship()
    assignment: Mapped[Assignment | None] = relationship()
    sheets: Mapped[list["Sheet"]] = relationship(
        order_by="Sheet.position", back_populates="attempt", cascade="all, delete-orphan", passive_deletes=True
    )


class Sheet(Numbered):
    """One question of one attempt, with the values that were drawn for it."""

    __tablename__ = "sheets"
    __table_args__ = (
        UniqueConstraint("attempt_id", "position"),
        Index(None, "item_id", "fingerprint"),
        NEVER_REUSE_IDS,
    )

    attempt_id: Mapped[int] = belongs_to("attempts")
    position: Mapped[int]
    """From 1, in the order that this student sees."""
    item_id: Mapped[int | None] = belongs_to("items")
    version: Mapped[str] = mapped_column(ForeignKey("question_versions.digest"))
    drawn: Mapped[str]
    """`Variant.state()` as JSON."""
    fingerprint: Mapped[int] = mapped_column(BigInteger)
    """Equal for equal numbers, so that classmates can be given different ones."""
    marks: Mapped[Fraction]
    hints: Mapped[int] = mapped_column(default=0)
    key_shown_at: Mapped[datetime | None]
    """When the key to these numbers was first sent to the student. The sheet takes no answer after that."""

    score: Mapped[Fraction | None]
    dropped: Mapped[bool] = mapped_column(default=False)
    outcome: Mapped[dict[str, Any]] = mapped_column(default=dict)
    """The marking of each part; see `grader.courses.grading.outcomes`."""

    attempt: Mapped[Attempt] = relationship(back_populates="sheets")


class Saved(StrEnum):
    ANSWER = "answer"
    LATE = "late"
    """An answer that arrived after its attempt had closed. It is kept for the instructor, but not marked."""
    FLAG = "flag"
    """Marked for review: the text is `1` or empty."""
    VISIT = "visit"
    """The text is the number of seconds spent."""


class Response(Base):
    """One change, as it was typed. Rows are only added; for each part, the highest stamp is the current one."""

    __tablename__ = "responses"
    __table_args__ = ({"sqlite_with_rowid": False},)

    sheet_id: Mapped[int] = belongs_to("sheets", primary_key=True)
    kind: Mapped[str] = mapped_column(primary_key=True)
    part: Mapped[str] = mapped_column(primary_key=True)
    stamp: Mapped[int] = mapped_column(BigInteger, primary_key=True)
    """When the student made the change, by the server's clock as the browser knew it."""
    text: Mapped[str]
    saved_at: Mapped[datetime]


class Submission(Numbered):
    """A press of Check: the answers as they stood, each as its text and the stamp of when it was saved."""

    __tablename__ = "submissions"

    sheet_id: Mapped[int] = belongs_to("sheets", index=True)
    answers: Mapped[dict[str, Any]]
    submitted_at: Mapped[datetime] = mapped_column(default=clock.now)


class ReviewCard(Base):
    """When a student should next meet a question."""

    __tablename__ = "review_cards"

    user_id: Mapped[int] = belongs_to("users", primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
    due_at: Mapped[datetime]
    card: Mapped[dict[str, Any]]
