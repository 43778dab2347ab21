"""What an accepted launch leads to: an account, a place in the course, and a link to follow."""

from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.courses.people import enrolment, issued_passwords
from grader.errors import Refused
from grader.lms.lti import bindings, enrolling, identities, launches
from grader.lms.lti.claims import Message
from grader.store.database import lock, writing
from grader.store.tables import Launch, Membership, ResourceLink, Role, Seat, User


class PasswordNeeded(Refused):
    def __init__(self, user: User) -> None:
        super().__init__("The password of your Torquiz account has changed. Open the link in your LMS again.")
        self.login = user.login


@dataclass(frozen=True)
class Arrival:
    member: Membership
    link: ResourceLink | None


def role_to_enter(db: Session, launch: Launch, message: Message) -> Role:
    """Refuses before any account is made for someone who could go no further."""
    if message.subject is None:
        raise Refused("The LMS did not say who you are.")
    if message.context is None:
        raise Refused("Open Torquiz from inside a course.")
    if message.role is None:
        raise Refused("Torquiz is for a course's students, assistants and instructors, and the LMS names you as none.")
    if message.role != Role.INSTRUCTOR:
        if message.is_picking:
            raise Refused("Only an instructor can pick an assignment.")
        if bindings.context_for(db, launch.platform, message) is None:
            raise Refused("This course is not connected to Torquiz yet. Ask your instructor to open this link first.")
    return message.role


def enter(
    db: Session,
    launch: Launch,
    own_account: User | None = None,
    password_hash: str | None = None,
    *,
    afresh: bool = False,
) -> User:
    """Spend a launch's ticket. `own_account` is one whose password they have just given.

    See `issued_passwords` for `password_hash`. With `afresh`, an identity that would need a password leaves that
    account for a new one.
    """
    message = launches.message_of(launch)
    role_to_enter(db, launch, message)
    context = bindings.context_for(db, launch.platform, message)
    course_id = context.course_id if context else None
    with writing(db):
        if own_account:
            issued_passwords.replace(db, own_account, course_id, password_hash)
            identity = identities.link(db, launch.platform, message, own_account)
        else:
            if old := identities.find(db, launch.platform, message):
                lock(db, old.user)
            if old and old.needs_password:
                if not afresh:
                    raise PasswordNeeded(old.user)
                identities.unlink(db, old)
            identity = identities.find_or_create(db, launch.platform, message)
            issued_passwords.drop(db, identity, course_id)
        identity.has_launched = True
        launches.spend_ticket(db, launch, identity.user)
        arrive(db, launch, identity.user, is_fresh=True)
    return identity.user


def arrive(db: Session, launch: Launch, user: User, *, is_fresh: bool = False) -> Arrival | None:
    """None while the LMS's course is bound to none here. Going back to an old launch restores no old role."""
    message = launches.message_of(launch)
    role = role_to_enter(db, launch, message)
    if (context := bindings.context_for(db, launch.platform, message)) is None:
        return None
    with writing(db):
        lock(db, context)
        if is_fresh or db.get(Seat, (context.id, user.id)) is None:
            identity = identities.find(db, launch.platform, message)
            if identity is None or identity.user_id != user.id or identity.needs_password:
                raise PasswordNeeded(user)
            enrolling.take(db, context, identity, message, role)
        member = enrolment.membership(db, context.course_id, user.id)
        if member is None or not member.active:
            raise Refused("You were removed from this course in Torquiz. Ask its instructor to bring you back.")
        return Arrival(member, bindings.note_launch(db, context, message))
