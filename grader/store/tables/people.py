"""Accounts, courses, and who belongs to which."""

import secrets
import unicodedata
from datetime import datetime
from enum import StrEnum

from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store import clock
from grader.store.tables.base import NEVER_REUSE_IDS, Base, Numbered, belongs_to


def new_session_key() -> str:
    return secrets.token_hex(8)


def section_key(name: str) -> str:
    """The same for every spelling of a section's name: `Lab A`, `LAB A` and `lab  a` are one section."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


class Role(StrEnum):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"


class User(Numbered):
    __tablename__ = "users"
    __table_args__ = NEVER_REUSE_IDS

    login: Mapped[str | None] = mapped_column(unique=True)
    """An email address or a user name, in lower case. A place on a class list has none until it is claimed."""
    name: Mapped[str]
    password_hash: Mapped[str | None]
    session_key: Mapped[str] = mapped_column(default=new_session_key)
    """Every session carries this, so changing it ends them all."""
    is_admin: Mapped[bool] = mapped_column(default=False)
    can_teach: Mapped[bool] = mapped_column(default=False)
    created_at: Mapped[datetime] = mapped_column(default=clock.now)


class Token(Base):
    """A one-time link. Only its hash is kept."""

    __tablename__ = "tokens"

    digest: Mapped[str] = mapped_column(primary_key=True)
    user_id: Mapped[int | None] = belongs_to("users", index=True)
    """None for the link that creates the first administrator."""
    course_id: Mapped[int | None] = belongs_to("courses")
    """The course whose instructor issued it, if one did."""
    expires_at: Mapped[datetime]

    user: Mapped[User | None] = relationship()


class Course(Numbered):
    __tablename__ = "courses"
    __table_args__ = NEVER_REUSE_IDS

    title: Mapped[str]
    time_zone: Mapped[str]
    decimal_mark: Mapped[str] = mapped_column(default=".")
    join_code: Mapped[str | None] = mapped_column(unique=True)
    """None while joining is closed."""
    created_at: Mapped[datetime] = mapped_column(default=clock.now)

    @property
    def course_id(self) -> int:
        return self.id


class Membership(Numbered):
    __tablename__ = "memberships"
    __table_args__ = (UniqueConstraint("course_id", "user_id"), NEVER_REUSE_IDS)

    course_id: Mapped[int] = belongs_to("courses")
    user_id: Mapped[int] = belongs_to("users", index=True)
    role: Mapped[str] = mapped_column(default=Role.STUDENT)
    student_id: Mapped[str] = mapped_column(default="")
    email: Mapped[str] = mapped_column(default="")
    section: Mapped[str] = mapped_column(default="")
    active: Mapped[bool] = mapped_column(default=True)
    """Removing someone from a course keeps their work."""

    course: Mapped[Course] = relationship(lazy="joined", innerjoin=True)
    user: Mapped[User] = relationship(lazy="joined", innerjoin=True)

    @property
    def is_staff(self) -> bool:
        return self.role != Role.STUDENT

    @property
    def is_instructor(self) -> bool:
        return self.role == Role.INSTRUCTOR
