"""Reading back what students saved."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Executable, bindparam, select
from sqlalchemy.orm import Session

from grader.store import clock
from grader.store.tables import Attempt, Response, Saved, Sheet, Submission


@dataclass(frozen=True, slots=True)
class Typed:
    text: str
    saved_at: datetime
    stamp: int = 0


Answers = dict[str, Typed]


@dataclass
class Work:
    """All that a student has put on one sheet."""

    current: Answers = field(default_factory=dict)
    checked: list[Answers] = field(default_factory=list)
    late: Answers = field(default_factory=dict)
    flagged: bool = False
    flag_stamp: int = 0
    visited: bool = False
    seconds: int = 0

    @property
    def answered_parts(self) -> list[str]:
        return [part for part, typed in self.current.items() if typed.text.strip()]

    def text(self, part: str) -> str:
        return self.current[part].text if part in self.current else ""


class _Queries(NamedTuple):
    saves: Executable
    checks: Executable


def _queries(*sheets: ColumnElement[bool]) -> _Queries:
    columns = Response.sheet_id, Response.kind, Response.part, Response.stamp, Response.text, Response.saved_at
    return _Queries(
        select(*columns).join(Sheet).where(*sheets).order_by(Response.stamp),
        select(Submission.sheet_id, Submission.answers).join(Sheet).where(*sheets).order_by(Submission.id),
    )


_OF_SHEET, _OF_ATTEMPT = _queries(Sheet.id == bindparam("id")), _queries(Sheet.attempt_id == bindparam("id"))


def _read(db: Session, queries: _Queries, **values: int) -> defaultdict[int, Work]:
    work: defaultdict[int, Work] = defaultdict(Work)
    connection = db.connection()
    for sheet_id, kind, part, stamp, text, saved_at in connection.execute(queries.saves, values):
        on_sheet = work[sheet_id]
        on_sheet.visited = True
        if kind == Saved.FLAG:
            on_sheet.flagged, on_sheet.flag_stamp = bool(text), stamp
        elif kind == Saved.VISIT:
            on_sheet.seconds += int(text)
        else:
            answers = on_sheet.current if kind == Saved.ANSWER else on_sheet.late
            # Sending the same text again does not make it any later.
            since = answers[part].saved_at if part in answers and answers[part].text == text else saved_at
            answers[part] = Typed(text, since, stamp)
    # Only what was saved can have been checked.
    for sheet_id, stored in connection.execute(queries.checks, values) if work else ():
        work[sheet_id].checked.append({part: Typed(text, clock.from_stamp(at)) for part, (text, at) in stored.items()})
    return work


def work_on(db: Session, *sheets: ColumnElement[bool]) -> defaultdict[int, Work]:
    """By sheet id, for the sheets that meet these conditions, in two queries."""
    return _read(db, _queries(*sheets))


def work_in(db: Session, attempt: Attempt) -> defaultdict[int, Work]:
    return _read(db, _OF_ATTEMPT, id=attempt.id)


def work_of(db: Session, sheet: Sheet) -> Work:
    return _read(db, _OF_SHEET, id=sheet.id)[sheet.id]
