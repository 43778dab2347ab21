"""A password that was set through an instructor's link never opens a course that the instructor does not teach.

The instructor could have opened the link themself. So before such an account enters another course, its password is
replaced or dropped, and either ends all its sessions.
"""

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.people import accounts
from grader.errors import Refused
from grader.store.database import lock
from grader.store.tables import Membership, Role, User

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
        accounts.set_password(db, user, password_hash, issuer_id=None)


def drop(db: Session, user: User, course_id: int | None) -> None:
    """Inside `writing`, before an LMS brings them into a course. They can still sign in through the LMS."""
    lock(db, user)
    if bars(db, user, course_id):
        accounts.set_password(db, user, None, issuer_id=None)
