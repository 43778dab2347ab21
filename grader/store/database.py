"""Connections and transactions.

Reads take no lock. Every write happens inside `writing`, which on SQLite starts with BEGIN IMMEDIATE: a
transaction that reads first and writes later fails at once if another writer got in between.
"""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import URL, create_engine, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError
from sqlalchemy.orm import Session

from grader.store.group_commit import GroupCommit
from grader.store.tables import Base

FILE_NAME = "torquiz.sqlite3"
WAIT_SECONDS = 5
OLDEST_SQLITE = (3, 35)
"""The first with RETURNING."""
_WRITING = "is writing"


class StoreError(Exception):
    """The database cannot be used. The message says why, and what to do."""


class Busy(Exception):
    """The database stayed locked for too long. Nothing was written, so the work can be tried again."""


def prepare_sqlite(connection: sqlite3.Connection, _: Any) -> None:
    connection.isolation_level = None
    for pragma in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"):
        connection.execute(f"PRAGMA {pragma}")


def _check_sqlite_version() -> None:
    if sqlite3.sqlite_version_info < OLDEST_SQLITE:
        found, needed = (".".join(map(str, each)) for each in (sqlite3.sqlite_version_info, OLDEST_SQLITE))
        raise StoreError(
            f"Torquiz needs SQLite {needed} or later, and this Python has {found}. Install Torquiz under a Python "
            "that brings its own, such as one from `uv python install` or conda, or set DATABASE_URL to use PostgreSQL."
        )


class Database:
    def __init__(self, url: URL) -> None:
        self.url = url
        self.is_sqlite = url.get_backend_name() == "sqlite"
        self.engine = create_engine(
            url,
            connect_args={"timeout": WAIT_SECONDS} if self.is_sqlite else {"connect_timeout": WAIT_SECONDS},
            pool_size=8,
            max_overflow=32,
            pool_use_lifo=True,
            pool_timeout=WAIT_SECONDS,
            pool_pre_ping=not self.is_sqlite,
            hide_parameters=True,  # Errors are logged, and answers and secrets must not be.
        )
        self.group_commit = GroupCommit(self.engine, self.turn_to_write)
        self._writer = threading.Lock()
        if self.is_sqlite:
            event.listen(self.engine, "connect", prepare_sqlite)

    @classmethod
    def at(cls, data: Path) -> "Database":
        """The database that DATABASE_URL names, or else the SQLite file in a folder."""
        if address := os.environ.get("DATABASE_URL"):
            return cls.named(address)
        _check_sqlite_version()
        try:
            data.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not (data / FILE_NAME).exists():
                (data / FILE_NAME).touch(mode=0o600)
        except OSError as error:
            raise StoreError(f"Cannot keep data in {data}: {error.strerror}. Choose another folder.") from None
        return cls(URL.create("sqlite", database=str(data.resolve() / FILE_NAME)))

    @classmethod
    def named(cls, address: str) -> "Database":
        try:
            url = make_url(address)
        except (ArgumentError, ValueError):
            url = None
        if url is None or url.get_backend_name() not in ("postgres", "postgresql"):
            raise StoreError("DATABASE_URL must look like postgresql://user:password@host/name. Unset it for SQLite.")
        try:
            return cls(url.set(drivername="postgresql+psycopg"))
        except ImportError:
            raise StoreError("PostgreSQL needs a driver. Run: pip install 'psycopg[binary]'") from None

    def session(self) -> Session:
        return Session(self.engine, expire_on_commit=False, autoflush=False, info={"database": self})

    def turn_to_write(self) -> AbstractContextManager[None]:
        """SQLite's own waiting polls and sleeps, so the threads of one process queue here instead."""
        return self._holding_writer() if self.is_sqlite else nullcontext()

    @contextmanager
    def _holding_writer(self) -> Iterator[None]:
        if not self._writer.acquire(timeout=WAIT_SECONDS):
            raise Busy
        try:
            yield
        finally:
            self._writer.release()


def database_of(db: Session) -> Database:
    database: Database = db.info["database"]
    return database


def is_writing(db: Session) -> bool:
    return bool(db.info.get(_WRITING))


@contextmanager
def writing(db: Session) -> Iterator[None]:
    """One transaction: all that is written inside is durable on leaving, or none of it is. It may be nested."""
    if is_writing(db):
        yield
        db.flush()
        return
    database = database_of(db)
    with database.turn_to_write():
        db.info[_WRITING] = True
        db.autoflush = True  # So that a query sees what has been changed. Outside, it would write with no lock.
        try:
            if database.is_sqlite:
                db.connection().exec_driver_sql("BEGIN IMMEDIATE")
            yield
            db.commit()
        except BaseException:
            db.rollback()
            raise
        finally:
            db.info[_WRITING] = db.autoflush = False


def lock(db: Session, row: Base) -> None:
    """Inside `writing`: read a row afresh, and keep other writers from it until the end."""
    db.flush()
    # The weaker lock lets others check their foreign keys against this row, which would otherwise deadlock.
    strength = {"of": type(row), "key_share": True}
    db.refresh(row, [column.key for column in row.__table__.columns], with_for_update=strength)


def upsert(db: Session, table: type[Base]) -> sqlite.Insert | postgresql.Insert:
    """An INSERT that can say what to do on a conflict."""
    return sqlite.insert(table) if database_of(db).is_sqlite else postgresql.insert(table)
