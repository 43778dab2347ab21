"""A password that was set through an instructor's link never opens a course that the instructor does not teach.

The instructor could have opened the link themself. So before such an account enters another course, its password is
replaced or dropped, and either ends all its sessions. It also shuts out an LMS identity that the password had linked,
which could be the instructor's own: see `Identity.needs_password`.

Whoever then holds the account has the only way into it. If that is the instructor, its owner is locked out and asks
for a reset, which shuts the instructor out in turn. But an owner whose account an LMS made would come in by the LMS
and notice nothing, so only a launch of theirs clears such an account of doubt.
"""

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.people import accounts
from grader.errors import Refused
from grader.store.database import lock
from grader.store.tables import Identity, Membership, Role, User

UNKNOWN_ISSUER = 0
"""For a link that was stored without its issuer. No user has this id, so it teaches nothing."""


class NewPasswordNeeded(Refused):
    def __init__(self) -> None:
        super().__init__("Choose a new password to add this course to your account.")


def courses_taught(db: Session, user_id: int) -> set[int]:
    return set(db.scalars(select(Membership.course_id).filter_by(user_id=user_id, role=Role.INSTRUCTOR, active=True)))


def bars(db: Session, user: User, course_id: int | None) -> bool:
    """Whether their password must go before they enter this course. None is a course that is yet to be made."""
    return user.password_issuer_id is not None and course_id not in courses_taught(db, user.password_issuer_id)


def replace(db: Session, user: User, course_id: int | None, password_hash: str | None) -> None:
    """Inside `writing`, before they enter a course by their own act."""
    lock(db, user)
    if bars(db, user, course_id):
        if password_hash is None:
            raise NewPasswordNeeded
        made_by_an_lms = db.scalar(select(Identity.subject).filter_by(user_id=user.id, session_key=None).limit(1))
        accounts.set_password(db, user, password_hash, issuer_id=user.password_issuer_id if made_by_an_lms else None)


def drop(db: Session, identity: Identity, course_id: int | None) -> None:
    """Inside `writing`, before this identity brings its account into a course. It can still sign in afterwards."""
    lock(db, user := identity.user)
    if user.password_issuer_id is None:
        return
    theirs = set(db.scalars(select(Membership.course_id).filter_by(user_id=user.id)))
    if {course_id, *theirs} <= courses_taught(db, user.password_issuer_id):
        return
    if identity.session_key is None:
        accounts.set_password(db, user, None, issuer_id=None)
    elif not identity.needs_password and (user.password_hash or course_id not in theirs):
        accounts.set_password(db, user, None, issuer_id=user.password_issuer_id)  # This could be the instructor.
        identity.session_key = user.session_key
