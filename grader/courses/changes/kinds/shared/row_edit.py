"""A change to some columns of one row. It holds only those columns, so it never puts back any other."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import Any, Generic, TypeVar

from sqlalchemy import TypeDecorator
from sqlalchemy.orm import Session

from grader.courses.changes.kinds.shared.kind import ChangeKind
from grader.errors import Refused
from grader.store.database import is_writing, lock
from grader.store.tables import Base, Change

Row = TypeVar("Row", bound=Base)


def current(db: Session, table: type[Row], row_id: int | None) -> Row:
    """A row as it is now. Inside `writing` it is also locked."""
    row = db.get_one(table, row_id, populate_existing=True)
    if is_writing(db):
        lock(db, row)
    return row


def columns_of(row: Base) -> dict[str, Any]:
    return {column.key: getattr(row, column.key) for column in row.__table__.columns}


def unstored_copy(row: Row, **changes: Any) -> Row:
    return type(row)(**columns_of(row) | changes)


def _converted(table: type[Base], values: Mapping[str, Any], way: str) -> dict[str, Any]:
    types = {name: table.__table__.columns[name].type for name in values}
    return {
        name: getattr(types[name], way)(value, None) if isinstance(types[name], TypeDecorator) else value
        for name, value in values.items()
    }


def as_json(table: type[Base], values: Mapping[str, Any]) -> dict[str, Any]:
    """Times and fractions are written as the database holds them."""
    return _converted(table, values, "process_bind_param")


def from_json(table: type[Base], stored: Mapping[str, Any]) -> dict[str, Any]:
    return _converted(table, stored, "process_result_value")


def edit_of(row: Base, wanted: Mapping[str, Any]) -> dict[str, Any]:
    """The details of a change. They are empty if the row is as wanted already."""
    after = {name: value for name, value in wanted.items() if getattr(row, name) != value}
    before = {name: getattr(row, name) for name in after}
    return {"before": as_json(type(row), before), "after": as_json(type(row), after)} if after else {}


class RowEdit(ChangeKind, Generic[Row]):
    @abstractmethod
    def row(self, db: Session, change: Change) -> Row:
        """As it is now. Inside `writing` it is also locked."""

    def edits(self, db: Session, change: Change) -> tuple[Row, dict[str, Any]]:
        """The row, and the new values. It is refused if someone has changed those same columns meanwhile."""
        row = self.row(db, change)
        before, after = (from_json(type(row), change.details[side]) for side in ("before", "after"))
        if any(getattr(row, name) != value for name, value in before.items()):
            advice = "Undo the later change first" if change.undoes_id else "Open its page and make the change again"
            raise Refused(f"That has been changed since, so nothing was done. {advice}.")
        return row, after

    def reversed(self, change: Change) -> dict[str, Any]:
        return {"before": change.details["after"], "after": change.details["before"]}
