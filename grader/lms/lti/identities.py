"""Whose account an LMS's user is. Only the issuer and the subject decide that, and never a name or an email."""

import secrets

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from grader.courses.assignments import extensions
from grader.courses.grading import lms_outbox
from grader.courses.people import accounts, enrolment, issued_passwords
from grader.errors import Refused
from grader.lms.lti.claims import Person
from grader.store.database import lock
from grader.store.tables import (
    Allowance,
    Attempt,
    Context,
    Identity,
    Membership,
    OutboxEntry,
    Platform,
    ResourceLink,
    Role,
    Seat,
    User,
)

_LOGIN_PREFIX = "lms-"


def find(db: Session, platform: Platform, person: Person) -> Identity | None:
    return db.get(Identity, (platform.issuer, person.subject)) if person.subject else None


def _is_made_here(user: User) -> bool:
    return user.password_hash is None and (user.login or "").startswith(_LOGIN_PREFIX)


def find_or_create(db: Session, platform: Platform, person: Person) -> Identity:
    """Inside `writing`. A new account has no password. It has a login, or it would pass for an unclaimed place."""
    if not (identity := find(db, platform, person)):
        lock(db, platform)
        identity = find(db, platform, person)
    if identity is None:
        tag = secrets.token_hex(6)
        user = accounts.create(db, person.full_name or f"Unnamed {tag[:6]}", _LOGIN_PREFIX + tag, None)
        db.add(identity := Identity(issuer=platform.issuer, subject=person.subject, user=user))
        db.flush()
    elif person.full_name and _is_made_here(identity.user):
        identity.user.name = person.full_name
    return identity


def may_link(db: Session, identity: Identity | None) -> bool:
    """Whether an account that they already have can take over, which it can until ours has something to lose."""
    if identity is None or identity.needs_password:
        return True
    user = identity.user
    if not _is_made_here(user) or user.can_teach or user.is_admin:
        return False
    work = select(Attempt.id).filter_by(user_id=user.id)
    teaching = select(Membership.id).filter_by(user_id=user.id).where(Membership.role != Role.STUDENT)
    return not identity.has_launched or not (db.scalar(work.limit(1)) or db.scalar(teaching.limit(1)))


def unlink(db: Session, identity: Identity) -> None:
    """Inside `writing`. What its LMS said, and was sent, is forgotten. The account keeps its courses and work."""
    contexts = select(Context.id).join(Platform).where(Platform.issuer == identity.issuer)
    links = select(ResourceLink.id).where(ResourceLink.context_id.in_(contexts))
    db.execute(delete(OutboxEntry).where(OutboxEntry.user_id == identity.user_id, OutboxEntry.link_id.in_(links)))
    db.execute(delete(Seat).where(Seat.user_id == identity.user_id, Seat.context_id.in_(contexts)))
    db.delete(identity)
    db.flush()


def _absorb(db: Session, spare: User, identity: Identity) -> None:
    """Move the courses and allowances of an unused account to another. What the other already has is kept."""
    user = identity.user
    for theirs in db.scalars(select(Membership).filter_by(user_id=spare.id)).all():
        issued_passwords.drop(db, identity, theirs.course_id)
        own = enrolment.membership(db, theirs.course_id, user.id)
        if own and own.active and own.is_self_joined:  # The LMS's word for who they are replaces their own.
            theirs.section = theirs.section or own.section
            db.delete(own)
    for table, column in ((Membership, "course_id"), (Allowance, "assignment_id"), (Seat, "context_id")):
        place = getattr(table, column)
        taken = db.scalars(select(place).filter_by(user_id=user.id)).all()
        db.execute(update(table).filter_by(user_id=spare.id).where(place.not_in(taken)).values(user_id=user.id))
    db.delete(spare)
    for member in enrolment.memberships_of(db, user):
        extensions.follow_allowances(db, member)
    lms_outbox.queue(db, Seat.user_id == user.id)


def link(db: Session, platform: Platform, person: Person, user: User) -> Identity:
    """Inside `writing`, once they have given this account's password."""
    lock(db, platform)
    identity = find(db, platform, person)
    if identity and identity.user_id == user.id:
        identity.session_key = identity.session_key and user.session_key
        return identity
    if not may_link(db, identity):
        raise Refused("Your LMS account already has a Torquiz account that is in use, and the two cannot be joined.")
    if rival := db.scalar(select(Identity).filter_by(issuer=platform.issuer, user_id=user.id)):
        if not rival.needs_password:
            raise Refused(f"That account is already linked to someone else in {platform.name}.")
        unlink(db, rival)
    if identity and identity.needs_password:
        unlink(db, identity)
        identity = None
    spare = identity.user if identity else None
    identity = identity or Identity(issuer=platform.issuer, subject=person.subject)
    identity.user, identity.session_key = user, user.session_key
    db.add(identity)
    db.flush()
    if spare:
        _absorb(db, spare, identity)
    return identity
