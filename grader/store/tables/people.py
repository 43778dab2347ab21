"""Accounts, courses, and who belongs to which."""

import secrets
import unicodedata
from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import JSON, UniqueConstraint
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


class Standing(StrEnum):
    CONFIRMED = "confirmed"
    """By a class list's link, an LMS or an instructor."""
    SELF_JOINED = "self-joined"
    """By the course's code, so there is only their word for who they are."""
    DECLINED = "declined"
    """Self-joined, and an instructor would not approve them."""


class User(Numbered):
    __tablename__ = "users"
    __table_args__ = NEVER_REUSE_IDS

    login: Mapped[str | None] = mapped_column(unique=True)
    """An email address or a user name, in lower case. A place on a class list has none until it is claimed."""
    name: Mapped[str]
    password_hash: Mapped[str | None]
    password_issuer_id: Mapped[int | None]
    """The instructor whose link set the password, and may still have a way in. No foreign key: it outlasts them."""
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
    issuer_id: Mapped[int | None]
    """That instructor. Links from older releases have none."""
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
    has_class_list: Mapped[bool] = mapped_column(default=False)
    """One was uploaded, or an LMS has sent a student."""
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
    standing: Mapped[str] = mapped_column(default=Standing.CONFIRMED)
    stated_id: Mapped[str] = mapped_column(default="")
    """An ID that they typed, and that does not count as theirs until they are approved."""
    before_approval: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))
    """What an instructor's approval replaced, so that `people.withdrawals` can put it back."""

    course: Mapped[Course] = relationship(lazy="joined", innerjoin=True)
    user: Mapped[User] = relationship(lazy="joined", innerjoin=True)

    @property
    def is_staff(self) -> bool:
        return self.role != Role.STUDENT

    @property
    def sees_keys(self) -> bool:
        return self.active and self.is_staff

    @property
    def is_self_joined(self) -> bool:
        return self.standing != Standing.CONFIRMED and not self.is_staff

    @property
    def needs_approval(self) -> bool:
        return self.is_self_joined and self.course.has_class_list

    @property
    def is_instructor(self) -> bool:
        return self.role == Role.INSTRUCTOR
