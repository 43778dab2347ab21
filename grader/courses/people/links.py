"""One-time links: for the first administrator, a new account, or a forgotten password. No mail server is needed."""

import secrets
from datetime import timedelta
from hashlib import sha256

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.people import accounts, enrolment, issued_passwords, places
from grader.errors import Refused
from grader.store import clock, rate_limits
from grader.store.database import lock, writing
from grader.store.rate_limits import Limit
from grader.store.tables import Course, Membership, Role, Token, User

RESET_LIFE = timedelta(days=2)
INVITATION_LIFE = timedelta(days=30)

_SPENT = "This link has been used or has expired. Ask whoever gave it to you for a new one."


def digest_of(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def life_for(user: User | None) -> timedelta:
    return RESET_LIFE if user is None or user.password_hash else INVITATION_LIFE


def issue(db: Session, user: User | None, course_id: int | None = None, issuer_id: int | None = None) -> str:
    """A secret for a link, which cancels the person's earlier ones. With no user, it makes the first administrator."""
    secret = secrets.token_urlsafe(18)
    origin = {"course_id": course_id, "issuer_id": issuer_id}
    user_id = user.id if user else None
    with writing(db):
        db.execute(delete(Token).where(Token.user_id == user_id))
        db.add(Token(digest=digest_of(secret), user_id=user_id, expires_at=clock.now() + life_for(user), **origin))
    return secret


def _has_powers(db: Session, user: User) -> bool:
    staff_roles = select(Membership.id).where(Membership.user_id == user.id, Membership.role != Role.STUDENT)
    return user.is_admin or user.can_teach or db.scalar(staff_roles.limit(1)) is not None


def _why_out_of_reach(db: Session, user: User, course_id: int, issuer_id: int | None) -> str:
    """A link opens a whole account, so all of that account must lie within the courses that its issuer teaches."""
    place = enrolment.membership(db, course_id, user.id)
    if place is None or not place.active:
        return f"{user.name} is no longer in this course."
    if user.login and _has_powers(db, user):
        return f"{user.name} is on a course's staff, so only an administrator can reset the password."
    # A class's invitations outlast a change of instructor.
    taught = issued_passwords.courses_taught(db, issuer_id) if issuer_id and user.login else {course_id}
    # A course that they were removed from counts, since they could be brought back.
    if set(db.scalars(select(Membership.course_id).filter_by(user_id=user.id))) - taught:
        return (
            f"{user.name} is also in a course that you do not teach, so only an administrator can reset the password."
        )
    return ""


def issue_for_student(db: Session, member: Membership, instructor: User) -> str:
    if reason := _why_out_of_reach(db, member.user, member.course_id, instructor.id):
        raise Refused(reason)
    with writing(db):
        history.note(db, member.course_id, instructor, "Issued a sign-in link", subject_id=member.user_id)
        return issue(db, member.user, member.course_id, instructor.id)


def _is_outgrown(db: Session, token: Token) -> bool:
    """The account has gained powers, or joined another course, since an instructor issued the link."""
    return bool(token.user and token.course_id and _why_out_of_reach(db, token.user, token.course_id, token.issuer_id))


def find(db: Session, secret: str, address: str) -> Token:
    """A good link is never throttled: it cannot be guessed, and a hall may be opening theirs together."""
    token = db.get(Token, digest_of(secret))
    is_live = token and token.expires_at > clock.now() and not _is_outgrown(db, token)
    if token and is_live and (token.user or not accounts.has_administrator(db)):
        return token
    rate_limits.spend(db, Limit(("link", address), 100))
    raise Refused(_SPENT)


def _use_up(db: Session, token: Token) -> None:
    if token.course_id:  # Before any account, as joining and approving do.
        lock(db, db.get_one(Course, token.course_id))
    if not db.scalar(delete(Token).where(Token.digest == token.digest).returning(Token.digest)):
        raise Refused(_SPENT)
    if token.user:
        lock(db, token.user)
    if _is_outgrown(db, token):
        raise Refused(_SPENT)


def redeem(db: Session, token: Token, name: str, login: str, password: str) -> User:
    """`name` is used only for the first administrator, and `login` only where the account has none."""
    password_hash = accounts.hash_password(password)
    user = token.user
    issuer_id = (token.issuer_id or issued_passwords.UNKNOWN_ISSUER) if token.course_id else None
    with writing(db):
        _use_up(db, token)
        if user is None:
            return accounts.create(db, name, login, password_hash, is_admin=True)
        if user.login is None:
            accounts.set_login(db, user, login)
        accounts.set_password(db, user, password_hash, issuer_id=issuer_id)
    return user


def redeem_into(db: Session, token: Token, user: User, password_hash: str | None = None) -> list[Membership]:
    """Give a place on a class list to someone who already has an account. See `issued_passwords` for the hash."""
    if token.user is None or token.user.login is not None:
        raise Refused("This link is for an account of its own. Sign out, then open it again.")
    claimed = []
    with writing(db):
        _use_up(db, token)
        for place in db.scalars(select(Membership).where(Membership.user_id == token.user_id)).all():
            issued_passwords.replace(db, user, place.course_id, password_hash)
            action = f"Took the place of {places.label(place)} by its link"
            history.note(db, place.course_id, user, action, subject_id=user.id)
            claimed.append(places.claim(db, place, user))
    return claimed
