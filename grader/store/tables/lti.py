"""LTI: the LMSs that may launch Torquiz, what they are tied to here, and the scores that they are owed."""

from datetime import datetime
from enum import StrEnum
from fractions import Fraction
from typing import Any

from sqlalchemy import Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.tables.assignments import Assignment
from grader.store.tables.base import NEVER_REUSE_IDS, Base, Numbered, belongs_to, mentions
from grader.store.tables.people import Course, User


class Platform(Numbered):
    """One registration. Every hosted Canvas has the same issuer, so only the client id tells two schools apart."""

    __tablename__ = "lti_platforms"
    __table_args__ = (UniqueConstraint("issuer", "client_id"), NEVER_REUSE_IDS)

    name: Mapped[str]
    issuer: Mapped[str]
    client_id: Mapped[str]
    deployments: Mapped[list[str]]
    auth_url: Mapped[str]
    token_url: Mapped[str]
    keys_url: Mapped[str]
    audience: Mapped[str] = mapped_column(default="")
    """Of a request for a token, where that is not `token_url`."""
    sites: Mapped[list[str]] = mapped_column(default=list)
    """Its origins, besides those of the issuer, `auth_url` and `token_url`."""
    keys: Mapped[dict[str, Any]] = mapped_column(default=dict)
    """Its public keys as last fetched, by key id."""
    keys_asked_at: Mapped[datetime | None]


class Launch(Numbered):
    """One browser's way in, from the LMS's first request until shortly after the person has arrived."""

    __tablename__ = "lti_launches"
    __table_args__ = NEVER_REUSE_IDS

    platform_id: Mapped[int] = belongs_to("lti_platforms")
    state: Mapped[str] = mapped_column(unique=True)
    nonce: Mapped[str]
    proof: Mapped[str]
    """The hash of a secret that only the browser which began it holds."""
    target: Mapped[str]
    storage_frame: Mapped[str]
    expires_at: Mapped[datetime]
    ticket: Mapped[str | None] = mapped_column(unique=True)
    """Set once the LMS's message is accepted: the hash of the secret that carries it out of the LMS's frame."""
    claims: Mapped[dict[str, Any]] = mapped_column(default=dict)
    user_id: Mapped[int | None] = belongs_to("users")
    """Set once the ticket has signed someone in."""

    platform: Mapped[Platform] = relationship()


class Identity(Base):
    """Whose account an LMS's user is."""

    __tablename__ = "lti_identities"
    __table_args__ = (UniqueConstraint("user_id", "issuer"),)

    issuer: Mapped[str] = mapped_column(primary_key=True)
    subject: Mapped[str] = mapped_column(primary_key=True)
    user_id: Mapped[int] = belongs_to("users")
    has_launched: Mapped[bool] = mapped_column(default=False)
    """False for someone known only from a roster."""
    session_key: Mapped[str | None]
    """The account's, when its password linked this identity. None for the identity that made the account."""

    user: Mapped[User] = relationship()

    @property
    def needs_password(self) -> bool:
        """The password that linked it has been replaced since, and whoever linked it may not know the new one."""
        return self.session_key not in (None, self.user.session_key)


class Context(Numbered):
    """An LMS's course, bound to one here. Several, such as the sections of a class, may share it."""

    __tablename__ = "lti_contexts"
    __table_args__ = (UniqueConstraint("platform_id", "deployment", "lms_id"), NEVER_REUSE_IDS)

    platform_id: Mapped[int] = belongs_to("lti_platforms")
    deployment: Mapped[str]
    lms_id: Mapped[str]
    course_id: Mapped[int] = belongs_to("courses", index=True)
    title: Mapped[str]
    roster_url: Mapped[str] = mapped_column(default="")
    synced_at: Mapped[datetime | None]

    platform: Mapped[Platform] = relationship()
    course: Mapped[Course] = relationship()


class Seat(Base):
    """What an LMS last said that someone is in its course."""

    __tablename__ = "lti_seats"

    context_id: Mapped[int] = belongs_to("lti_contexts", primary_key=True)
    user_id: Mapped[int] = belongs_to("users", primary_key=True, index=True)
    role: Mapped[str | None]
    """None once they have left."""
    is_waiting: Mapped[bool] = mapped_column(default=False)
    """A roster changed the role, and the course has yet to follow."""


class ResourceLink(Numbered):
    """A link to Torquiz in an LMS's course."""

    __tablename__ = "lti_links"
    __table_args__ = (UniqueConstraint("context_id", "lms_id"), Index(None, "assignment_id"), NEVER_REUSE_IDS)

    context_id: Mapped[int] = belongs_to("lti_contexts")
    lms_id: Mapped[str]
    title: Mapped[str] = mapped_column(default="")
    line_item: Mapped[str] = mapped_column(default="")
    """The address of its grade column, if it has one."""
    assignment_id: Mapped[int | None] = mentions("assignments")
    """With none, it opens the course."""
    picked: Mapped[str] = mapped_column(default="")
    """The assignment that the LMS last said was picked for it. In a copied course, that is another course's."""
    is_settled: Mapped[bool] = mapped_column(default=False)
    """An instructor has said what it opens."""

    context: Mapped[Context] = relationship()
    assignment: Mapped[Assignment | None] = relationship()


class Delivery(StrEnum):
    WAITING = "waiting"
    HELD = "held"
    NO_SCORE = "none"
    SENT = "sent"
    RETRYING = "retrying"
    REFUSED = "refused"
    GIVEN_UP = "given up"


class OutboxEntry(Base):
    """One student's cell in one grade column. The grade is worked out when it is sent, so only the newest goes."""

    __tablename__ = "lti_outbox"

    link_id: Mapped[int] = belongs_to("lti_links", primary_key=True)
    user_id: Mapped[int] = belongs_to("users", primary_key=True, index=True)
    state: Mapped[str] = mapped_column(default=Delivery.WAITING)
    send_after: Mapped[datetime | None] = mapped_column(index=True)
    """None while there is nothing to do."""
    changes: Mapped[int] = mapped_column(default=0)
    """Rises whenever it is queued, so that a change made during a send is not taken as sent."""
    claimed_until: Mapped[datetime | None]
    tries: Mapped[int] = mapped_column(default=0)
    error: Mapped[str] = mapped_column(default="")

    stamp: Mapped[datetime | None]
    """The timestamp of the last score that left, whether or not it arrived."""
    is_confirmed: Mapped[bool] = mapped_column(default=False)
    """The LMS is known to hold `score` and `out_of`."""
    score: Mapped[Fraction | None]
    out_of: Mapped[Fraction | None]
    sent_at: Mapped[datetime | None]

    link: Mapped[ResourceLink] = relationship()
