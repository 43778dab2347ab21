"""All that is held about one person: exporting it, and erasing it.

Both follow the database's own references, so a new table is covered as soon as it refers to a user.
"""

from datetime import datetime
from fractions import Fraction
from typing import Any

from sqlalchemy import ColumnElement, Table, delete, or_, select
from sqlalchemy.orm import Session

from grader.courses.people import enrolment
from grader.errors import Refused
from grader.store.database import database_of, writing
from grader.store.tables import Base, User

_SECRET_COLUMNS = {"password_hash", "session_key"}
# Links and launches are secrets, and a job's data is about the class, not about whoever started it.
_NOT_EXPORTED = {"tokens", "jobs", "lti_launches"}


def _rows_that_go_with(user: User) -> dict[Table, ColumnElement[bool]]:
    theirs: dict[Table, ColumnElement[bool]] = {}
    for table in Base.metadata.sorted_tables:
        owners = [key for key in table.foreign_keys if key.ondelete == "CASCADE" and key.column.table in theirs]
        if table is User.__table__:
            theirs[table] = User.id == user.id
        elif owners:
            theirs[table] = or_(*(k.parent.in_(select(k.column).where(theirs[k.column.table])) for k in owners))
    return theirs


def _plain(value: Any) -> Any:
    return value.isoformat() if isinstance(value, datetime) else str(value) if isinstance(value, Fraction) else value


def export(db: Session, user: User) -> dict[str, list[dict[str, Any]]]:
    """Rows by table, ready for JSON."""
    return {
        table.name: [
            {name: _plain(value) for name, value in row.items() if name not in _SECRET_COLUMNS}
            for row in db.execute(select(table).where(condition)).mappings()
        ]
        for table, condition in _rows_that_go_with(user).items()
        if table.name not in _NOT_EXPORTED
    }


def erase(db: Session, user: User, by: User) -> None:
    """Changes that they made to others' marks stay in the log, without their name."""
    if user.id == by.id:
        raise Refused("You cannot erase your own account. Ask another administrator.")
    with writing(db):
        for place in (place for place in enrolment.memberships_of(db, user) if place.is_instructor):
            others = [each for each in enrolment.members(db, place.course_id) if each.active and each is not place]
            if others and not any(each.is_instructor for each in others):
                raise Refused(f"{user.name} is the only instructor of {place.course.title}. Have them appoint another.")
        db.execute(delete(User).where(User.id == user.id))
    if database_of(db).is_sqlite:  # Deleted rows are overwritten, but their old pages stay in the log until this.
        db.connection().exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
