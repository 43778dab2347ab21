"""What an instructor sets."""

from datetime import datetime
from enum import StrEnum
from fractions import Fraction

from sqlalchemy import false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.tables.base import NEVER_REUSE_IDS, Base, Numbered, belongs_to
from grader.store.tables.people import Course, section_key


class Kind(StrEnum):
    HOMEWORK = "homework"
    EXAM = "exam"
    MOCK = "mock"
    PRACTICE = "practice"


class Release(StrEnum):
    WHEN_DONE = "done"
    WHEN_CLOSED = "closed"
    HELD = "held"


class Counts(StrEnum):
    BEST = "best"
    LAST = "last"
    MEAN = "mean"


class Assignment(Numbered):
    __tablename__ = "assignments"
    __table_args__ = NEVER_REUSE_IDS

    course_id: Mapped[int] = belongs_to("courses", index=True)
    title: Mapped[str]
    instructions: Mapped[str] = mapped_column(default="")
    kind: Mapped[str] = mapped_column(default=Kind.HOMEWORK)
    published: Mapped[bool] = mapped_column(default=False)
    sections: Mapped[list[str]] = mapped_column(default=list)
    """Empty for the whole class."""
    access_code: Mapped[str] = mapped_column(default="")
    shuffled: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Whether each student gets the questions in an order of their own."""
    deleted_at: Mapped[datetime | None]
    """A deleted assignment is only hidden, so that it can be brought back with its printed papers."""

    opens_at: Mapped[datetime | None]
    due_at: Mapped[datetime | None]
    seconds: Mapped[int | None]
    """The time limit of an attempt."""
    late_days: Mapped[int] = mapped_column(default=0)
    late_penalty: Mapped[Fraction] = mapped_column(default=Fraction(0))
    """The share lost for each day, or part of one, that an answer is late."""

    scheme: Mapped[str] = mapped_column(default="standard")
    tries: Mapped[int | None]
    """For each part. None is no limit."""
    choice_tries: Mapped[int | None]
    """For each part with options to pick from. None is the same as `tries`."""
    try_penalty: Mapped[Fraction] = mapped_column(default=Fraction(0))
    carried_credit: Mapped[Fraction] = mapped_column(default=Fraction(1))
    attempts: Mapped[int | None]
    """None is no limit."""
    counts: Mapped[str] = mapped_column(default=Counts.BEST)
    marks_release: Mapped[str] = mapped_column(default=Release.WHEN_DONE)
    solutions_release: Mapped[str] = mapped_column(default=Release.WHEN_DONE)

    revision: Mapped[int] = mapped_column(default=0)
    """Rises whenever the rules of marking change, so that marks worked out under the old ones are not stored."""

    course: Mapped[Course] = relationship()
    items: Mapped[list["Item"]] = relationship(order_by="Item.position", cascade="all, delete-orphan")

    def is_for_section(self, section: str) -> bool:
        return not self.sections or section_key(section) in map(section_key, self.sections)


class Item(Numbered):
    """A place in an assignment: one question, or `draw` of them from a pool, each worth `marks`."""

    __tablename__ = "items"
    __table_args__ = NEVER_REUSE_IDS

    assignment_id: Mapped[int] = belongs_to("assignments", index=True)
    position: Mapped[int]
    versions: Mapped[list[str]]
    draw: Mapped[int] = mapped_column(default=1)
    marks: Mapped[Fraction]
    as_choice: Mapped[bool] = mapped_column(default=False)


class Allowance(Base):
    """What one student gets beyond an assignment's rules."""

    __tablename__ = "allowances"

    assignment_id: Mapped[int] = belongs_to("assignments", primary_key=True)
    user_id: Mapped[int] = belongs_to("users", primary_key=True)
    due_at: Mapped[datetime | None]
    extra_seconds: Mapped[int] = mapped_column(default=0)
    extra_attempts: Mapped[int] = mapped_column(default=0)
    excused: Mapped[bool] = mapped_column(default=False)


class Outage(Base):
    """Lost minutes that have been given back, so that sending the form again gives no more."""

    __tablename__ = "outages"

    assignment_id: Mapped[int] = belongs_to("assignments", primary_key=True)
    began_at: Mapped[datetime] = mapped_column(primary_key=True)
    minutes: Mapped[int] = mapped_column(primary_key=True)
