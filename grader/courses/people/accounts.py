"""Accounts and passwords."""

import threading
import unicodedata
from collections.abc import Sequence
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import delete, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from grader.errors import Refused
from grader.store import rate_limits
from grader.store.database import lock, writing
from grader.store.rate_limits import Limit
from grader.store.tables import Token, User
from grader.store.tables.people import new_session_key

SHORTEST_PASSWORD = 8
LONGEST_PASSWORD = 200

# OWASP's least for argon2id. The library's default would keep a hall waiting for minutes.
_hasher = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_hashing = threading.BoundedSemaphore(2)  # Each hash holds 19 MiB.


def canonical(login: str) -> str:
    return unicodedata.normalize("NFKC", login).strip().casefold()


def hash_password(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise Refused(f"Choose a password of {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters.")
    with _hashing:
        return _hasher.hash(unicodedata.normalize("NFKC", password))


@cache
def _decoy() -> str:
    return hash_password(new_session_key())


def _matches(user: User | None, password: str) -> bool:
    """Takes as long for an unknown account as for a known one."""
    stored = user.password_hash if user and user.password_hash else _decoy()
    try:
        with _hashing:
            return _hasher.verify(stored, unicodedata.normalize("NFKC", password))
    except VerificationError:
        return False


def find(db: Session, login: str) -> User | None:
    return db.scalar(select(User).where(User.login == canonical(login)))


def sign_in(db: Session, login: str, password: str, address: str) -> User:
    user = find(db, login)
    # A new password makes a new key, so a reset link lets in someone whom a classmate's guesses locked out.
    account = user.session_key if user else canonical(login)
    limits = (
        Limit(("sign-in", account, address), 10),
        Limit(("sign-in", account), 50),
        Limit(("address", address), 3000),
    )
    rate_limits.check(db, *limits)
    if not _matches(user, password) or user is None:
        rate_limits.strike(db, *limits)
        raise Refused("That email or user name and that password do not match. Your instructor can send a reset link.")
    return user


def set_login(db: Session, user: User, login: str) -> None:
    """Inside `writing`."""
    taken = Refused(f"There is already an account for {login}. Sign in with it, or use another email or user name.")
    if find(db, login) not in (None, user):
        raise taken
    user.login = canonical(login)
    db.add(user)
    try:
        db.flush()
    except IntegrityError:
        raise taken from None


def create(
    db: Session, name: str, login: str, password_hash: str | None, *, can_teach: bool = False, is_admin: bool = False
) -> User:
    user = User(name=name, password_hash=password_hash, can_teach=can_teach or is_admin, is_admin=is_admin)
    with writing(db):
        set_login(db, user, login)
    return user


def hash_replacement(user: User, password: str) -> str:
    if _matches(user, password):
        raise Refused("That is your present password. Choose a different one.")
    return hash_password(password)


def set_password(db: Session, user: User, password_hash: str | None, *, issuer_id: int | None) -> None:
    """Ends every session and cancels every link. `issuer_id` is an instructor who might know this password."""
    with writing(db):
        user.password_hash, user.password_issuer_id, user.session_key = password_hash, issuer_id, new_session_key()
        db.execute(delete(Token).where(Token.user_id == user.id))


def change_password(db: Session, user: User, old: str, new: str, address: str) -> None:
    try:
        sign_in(db, user.login or "", old, address)
    except Refused as refusal:
        raise refusal if type(refusal) is not Refused else Refused("Your current password is not right.") from None
    # Whoever knew the old one could be making this change.
    set_password(db, user, hash_password(new), issuer_id=user.password_issuer_id)


def has_administrator(db: Session) -> bool:
    return db.scalar(select(User.id).where(User.is_admin).limit(1)) is not None


def search(db: Session, words: str) -> Sequence[User]:
    """Up to 100 accounts by name or login; with no words, those who may create courses."""
    named = User.name.icontains(words, autoescape=True) | User.login.contains(canonical(words), autoescape=True)
    return db.scalars(select(User).where(named if words else User.can_teach).order_by(User.name).limit(100)).all()


def set_powers(db: Session, user: User, by: User, *, can_teach: bool, is_admin: bool) -> bool:
    """Says whether their password was cancelled, as one that an instructor might know is when they gain powers."""
    if user.id == by.id and not is_admin:
        raise Refused("You cannot take away your own powers. Ask another administrator.")
    with writing(db):
        lock(db, user)
        user.can_teach, user.is_admin = can_teach, is_admin
        if is_cancelled := (can_teach or is_admin) and user.password_issuer_id is not None:
            set_password(db, user, None, issuer_id=None)
    return is_cancelled
