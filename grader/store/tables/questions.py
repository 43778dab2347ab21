"""Questions as the service keeps them."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from grader.store import clock
from grader.store.tables.base import NEVER_REUSE_IDS, Base, Numbered, belongs_to


class QuestionVersion(Base):
    """The whole text of a question, named by its hash, so it can never change."""

    __tablename__ = "question_versions"

    digest: Mapped[str] = mapped_column(primary_key=True)
    question_id: Mapped[str]
    source: Mapped[str]
    images: Mapped[dict[str, str]]


class QuestionSummary(Base):
    """What lists show of a version. It is derived, so one that is missing or in another format is made again."""

    __tablename__ = "question_summaries"

    digest: Mapped[str] = mapped_column(ForeignKey("question_versions.digest", ondelete="CASCADE"), primary_key=True)
    format: Mapped[int]
    summary: Mapped[dict[str, Any]]


class CourseQuestion(Numbered):
    """A question that a course's staff wrote or imported: a draft, and the version last published."""

    __tablename__ = "course_questions"
    __table_args__ = (UniqueConstraint("course_id", "question_id"), NEVER_REUSE_IDS)

    course_id: Mapped[int] = belongs_to("courses")
    question_id: Mapped[str | None]
    """The id in the published file."""
    title: Mapped[str]
    draft: Mapped[str]
    images: Mapped[dict[str, str]] = mapped_column(default=dict)
    version: Mapped[str | None] = mapped_column(ForeignKey("question_versions.digest"))
    version_number: Mapped[int] = mapped_column(default=0)
    updated_at: Mapped[datetime] = mapped_column(default=clock.now)


class Reservation(Base):
    """A built-in question that a course keeps for exams, and so out of its students' practice."""

    __tablename__ = "reservations"

    course_id: Mapped[int] = belongs_to("courses", primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
