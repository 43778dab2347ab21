"""One-time links for a whole class. They are issued only for places that are nobody's account yet."""

import secrets
from collections.abc import Collection
from dataclasses import dataclass
from hashlib import sha256

from sqlalchemy import Select, delete, insert, select
from sqlalchemy.orm import Session, aliased

from grader.courses import history
from grader.courses.people import enrolment, links
from grader.errors import Refused
from grader.store import clock
from grader.store.database import lock, writing
from grader.store.tables import Course, Membership, Role, Token, User


@dataclass(frozen=True)
class Invitation:
    member: Membership
    secret: str


def _unclaimed(course_id: int) -> Select[int]:
    other = aliased(Membership)
    elsewhere = select(other.id).where(other.user_id == User.id, other.course_id != course_id).exists()
    here = select(User.id).join(Membership).where(Membership.course_id == course_id, Membership.role == Role.STUDENT)
    return here.where(User.login.is_(None), ~elsewhere)


def unclaimed(db: Session, course_id: int, *, hold: bool = False) -> set[int]:
    """The users that exist only as a row of this course's list. With `hold`, none is claimed until the write ends."""
    query = _unclaimed(course_id)
    return set(db.scalars(query.with_for_update(of=User) if hold else query))


def waiting(db: Session, course_id: int) -> set[int]:
    """Those of them who are still in the course."""
    return set(db.scalars(_unclaimed(course_id).where(Membership.active)))


def cancel(db: Session, user_ids: Collection[int]) -> None:
    db.execute(delete(Token).where(Token.user_id.in_(user_ids)).execution_options(synchronize_session=False))


def issue(db: Session, course_id: int, instructor: User, user_ids: Collection[int]) -> list[Invitation]:
    """Inside `writing`: what `links.issue` does, but in a few statements, so that students' saves are not held up."""
    if not user_ids:
        return []
    secret_of = {user_id: secrets.token_urlsafe(18) for user_id in user_ids}
    shared = {"course_id": course_id, "issuer_id": instructor.id, "expires_at": clock.now() + links.INVITATION_LIFE}
    cancel(db, user_ids)
    rows = [{"digest": links.digest_of(secret), "user_id": user_id, **shared} for user_id, secret in secret_of.items()]
    db.execute(insert(Token), rows)
    invited = [member for member in enrolment.students(db, course_id) if member.user_id in secret_of]
    return [Invitation(member, secret_of[member.user_id]) for member in sorted(invited, key=lambda each: each.section)]


def edition(db: Session, course_id: int) -> str:
    """Changes whenever links are issued."""
    newest = select(Token.digest).where(Token.course_id == course_id).order_by(Token.expires_at.desc(), Token.digest)
    return sha256((db.scalar(newest.limit(1)) or "").encode()).hexdigest()


def reissue(db: Session, course: Course, instructor: User, seen_edition: str) -> list[Invitation]:
    """`seen_edition` keeps a reload of the page from cancelling the links that were just printed from it."""
    with writing(db):
        lock(db, course)
        if seen_edition != edition(db, course.id):
            raise Refused("Links were issued or used after you opened that page, so none was replaced. Try again.")
        user_ids = unclaimed(db, course.id, hold=True) & waiting(db, course.id)
        if not user_ids:
            raise Refused("Every student has signed in, so nobody needs a link.")
        history.note(db, course.id, instructor, f"Issued sign-in links to all who had not signed in ({len(user_ids)})")
        return issue(db, course.id, instructor, user_ids)
