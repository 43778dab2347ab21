"""One-time links: for the first administrator, a new account, or a forgotten password. No mail server is needed."""

import secrets
from datetime import timedelta
from hashlib import sha256

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.people import accounts, enrolment
from grader.errors import Refused
from grader.store import clock, rate_limits
from grader.store.database import writing
from grader.store.rate_limits import Limit
from grader.store.tables import Membership, Role, Token, User

RESET_LIFE = timedelta(days=2)
INVITATION_LIFE = timedelta(days=30)

_SPENT = "This link has been used or has expired. Ask whoever gave it to you for a new one."


def digest_of(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def life_for(user: User | None) -> timedelta:
    return RESET_LIFE if user is None or user.password_hash else INVITATION_LIFE


def issue(db: Session, user: User | None, course_id: int | None = None) -> str:
    """A secret for a link, which cancels the person's earlier ones. With no user, it makes the first administrator."""
    secret = secrets.token_urlsafe(18)
    life = life_for(user)
    user_id = user.id if user else None
    with writing(db):
        db.execute(delete(Token).where(Token.user_id == user_id))
        db.add(Token(digest=digest_of(secret), user_id=user_id, course_id=course_id, expires_at=clock.now() + life))
    return secret


def _has_powers(db: Session, user: User) -> bool:
    staff_roles = select(Membership.id).where(Membership.user_id == user.id, Membership.role != Role.STUDENT)
    return user.is_admin or user.can_teach or db.scalar(staff_roles.limit(1)) is not None


def issue_for_student(db: Session, member: Membership, instructor: User) -> str:
    if not member.active:
        raise Refused(f"{member.user.name} is no longer in this course.")
    if member.user.login and _has_powers(db, member.user):
        raise Refused(f"{member.user.name} is on a course's staff, so only an administrator can reset the password.")
    with writing(db):
        history.note(db, member.course_id, instructor, "Issued a sign-in link", subject_id=member.user_id)
        return issue(db, member.user, member.course_id)


def find(db: Session, secret: str, address: str) -> Token:
    """A good link is never throttled: it cannot be guessed, and a hall may be opening theirs together."""
    token = db.get(Token, digest_of(secret))
    if token and token.expires_at > clock.now():
        # An instructor's link must not open an account that has since gained powers of its own.
        outgrown = token.course_id and token.user and token.user.login and _has_powers(db, token.user)
        if not outgrown and (token.user or not accounts.has_administrator(db)):
            return token
    rate_limits.spend(db, Limit(("link", address), 100))
    raise Refused(_SPENT)


def _use_up(db: Session, token: Token) -> None:
    if not db.scalar(delete(Token).where(Token.digest == token.digest).returning(Token.digest)):
        raise Refused(_SPENT)


def redeem(db: Session, token: Token, name: str, login: str, password: str) -> User:
    """`name` is used only for the first administrator, and `login` only where the account has none."""
    password_hash = accounts.hash_password(password)
    user = token.user
    with writing(db):
        _use_up(db, token)
        if user is None:
            return accounts.create(db, name, login, password_hash, is_admin=True)
        if user.login is None:
            accounts.set_login(db, user, login)
        accounts.set_password(db, user, password_hash)
    return user


def redeem_into(db: Session, token: Token, user: User) -> None:
    """Give a place on a class list to someone who already has an account."""
    if token.user is None or token.user.login is not None:
        raise Refused("This link is for an account of its own. Sign out, then open it again.")
    with writing(db):
        _use_up(db, token)
        for place in db.scalars(select(Membership).where(Membership.user_id == token.user_id)).all():
            enrolment.claim(db, place, user)
