"""Many small durable writes from many threads, sharing one commit.

Waiting for the disk is most of the cost of a save. While one commit waits, the next saves gather, and they then
wait for the disk together. Nobody is answered before the commit that holds their rows has returned.
"""

import re
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeVar

from sqlalchemy import Engine
from sqlalchemy.exc import OperationalError

T = TypeVar("T")


@cache
def _in_dialect(sql: str, is_sqlite: bool) -> str:
    # SQLite has no row locks, and needs none inside BEGIN IMMEDIATE.
    return re.sub(r"FOR SHARE.*", "", sql) if is_sqlite else re.sub(r":(\w+)", r"%(\1)s", sql)


@dataclass(frozen=True)
class Statements:
    """Runs SQL with `:named` values on the driver itself, without SQLAlchemy's cost for each statement."""

    cursor: Any
    is_sqlite: bool

    def one(self, sql: str, values: Mapping[str, object]) -> Any:
        rows = self.cursor.execute(_in_dialect(sql, self.is_sqlite), values).fetchall()
        return rows[0] if rows else None

    def each(self, sql: str, rows: list[dict[str, object]]) -> None:
        self.cursor.executemany(_in_dialect(sql, self.is_sqlite), rows)


@dataclass
class _Turn:
    work: Callable[[Statements], Any]
    woken: threading.Event = field(default_factory=threading.Event)
    done: bool = False
    result: Any = None
    error: BaseException | None = None


class GroupCommit:
    def __init__(self, engine: Engine, turn_to_write: Callable[[], AbstractContextManager[None]]) -> None:
        self._engine = engine
        self._is_sqlite = engine.dialect.name == "sqlite"
        self._turn_to_write = turn_to_write
        self._guard = threading.Lock()
        self._waiting: list[_Turn] = []
        self._has_leader = False

    def write(self, work: Callable[[Statements], T]) -> T:
        """`work` must not raise to refuse, since that would undo its neighbours' writes too."""
        turn = _Turn(work)
        if not self._is_sqlite:  # PostgreSQL groups commits itself, and shared row locks could deadlock.
            self._commit([turn])
            return turn.result  # type: ignore[no-any-return]
        with self._guard:
            self._waiting.append(turn)
            follows, self._has_leader = self._has_leader, True
        if follows:
            turn.woken.wait()
        if not turn.done:
            self._lead()
        if turn.error:
            raise turn.error
        return turn.result  # type: ignore[no-any-return]

    def _take_waiting(self) -> list[_Turn]:
        with self._guard:
            taken, self._waiting = self._waiting, []
        return taken

    def _lead(self) -> None:
        group: list[_Turn] = []
        try:
            with self._turn_to_write():
                self._commit(group := self._take_waiting())
        except BaseException as error:
            for turn in (group := group or self._take_waiting()):
                turn.error = error
        for turn in group:
            turn.done = True
            turn.woken.set()
        with self._guard:
            self._has_leader = bool(self._waiting)
            if self._waiting:
                self._waiting[0].woken.set()

    @contextmanager
    def driver_errors(self) -> Iterator[None]:
        """Raise the driver's errors as SQLAlchemy would."""
        try:
            yield
        except self._engine.dialect.loaded_dbapi.Error as error:
            raise OperationalError(None, None, error) from None

    def _commit(self, group: list[_Turn]) -> None:
        # Closing returns the connection to the pool, which rolls back anything unfinished.
        with self.driver_errors(), closing(self._engine.raw_connection()) as connection:
            statements = Statements(connection.cursor(), self._is_sqlite)
            if statements.is_sqlite:
                statements.cursor.execute("BEGIN IMMEDIATE")
            for turn in group:
                turn.result = turn.work(statements)
            connection.commit()
