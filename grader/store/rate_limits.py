"""Limits on guessing, shared by all workers.

A hall of students shares one address. So a limit on an account is tight, and a limit on an address is far above
what a hall's honest typing errors come to.
"""

from dataclasses import dataclass
from datetime import timedelta
from hashlib import sha256

from sqlalchemy import case, delete, select
from sqlalchemy.orm import Session

from grader.errors import TooManyTries
from grader.store import clock
from grader.store.database import upsert, writing
from grader.store.tables import Strikes

WINDOW = timedelta(minutes=5)


@dataclass(frozen=True)
class Limit:
    """At most `most` strikes against `subject` in one window."""

    subject: tuple[object, ...]
    most: int

    @property
    def key(self) -> str:
        return sha256(repr(self.subject).encode()).hexdigest()[:32]


def check(db: Session, *limits: Limit) -> None:
    most = {limit.key: limit.most for limit in limits}
    now = clock.now()
    current = select(Strikes.key, Strikes.count, Strikes.until).where(Strikes.key.in_(most), Strikes.until > now)
    for key, count, until in db.execute(current):
        if count >= most[key]:
            raise TooManyTries(int((until - now).total_seconds()) + 1)


def strike(db: Session, *limits: Limit) -> None:
    now = clock.now()
    with writing(db):
        for limit in limits:
            row = upsert(db, Strikes).values(key=limit.key, count=1, until=now + WINDOW)
            lapsed = Strikes.until <= now
            again = {
                "count": case((lapsed, 1), else_=Strikes.count + 1),
                "until": case((lapsed, row.excluded.until), else_=Strikes.until),
            }
            db.execute(row.on_conflict_do_update(index_elements=["key"], set_=again))


def spend(db: Session, *limits: Limit) -> None:
    """For actions that are limited whether or not they succeed."""
    check(db, *limits)
    strike(db, *limits)


def forget_lapsed(db: Session) -> None:
    with writing(db):
        db.execute(delete(Strikes).where(Strikes.until <= clock.now()))
