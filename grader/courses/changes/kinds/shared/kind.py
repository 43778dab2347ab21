"""What every kind of change offers."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.changes.consequences import Consequences
from grader.store.tables import Change

Counting = Callable[[Sequence[Any]], Iterable[Any]]
"""Wraps a long loop, so that a job can show its progress."""


class Overtaken(Exception):
    """Too much has moved since `foresee` to work it out while everyone waits for the lock."""


class ChangeKind(ABC):
    needs_reason = False
    """Whether even its undoing needs a reason, because students read it."""

    @abstractmethod
    def describe(self, db: Session, change: Change) -> str:
        """For the preview and the log. It says what to do: "Change the due time…"."""

    @abstractmethod
    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        """It runs outside `writing`, and changes nothing that it is asked about. Raises Refused."""

    @abstractmethod
    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        """It runs inside `writing`, so it must be quick. Raises Refused if the change no longer makes sense."""

    @abstractmethod
    def reversed(self, change: Change) -> dict[str, Any]:
        """The details of the change of this kind that undoes it."""

    def is_slow(self, db: Session, change: Change) -> bool:
        """Whether `foresee` needs a job."""
        return False

    def catch_up(self, db: Session, change: Change, foreseen: Consequences, counting: Counting) -> Consequences:
        """After `carry_out` has raised Overtaken. A kind may keep what it had worked out."""
        return self.foresee(db, change, counting)
