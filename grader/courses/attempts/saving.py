"""Saving answers as they are typed: the busiest path in an exam.

Every change carries a stamp of when it was made, and is only ever added. So a save that arrives late or twice, or
from a forgotten tab, cannot overwrite a newer one.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import lru_cache, partial
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from grader.courses.schedule.timing import GRACE
from grader.errors import Refused, TooManyTries
from grader.store import clock
from grader.store.database import Database, database_of, writing
from grader.store.group_commit import Statements
from grader.store.tables import Attempt, Saved

MAX_CHANGES = 200
MAX_CHANGES_A_MINUTE = 3000
MAX_TEXT = 2000
MAX_VISIT_SECONDS = 3600

_SECOND = 1_000_000
_MOST_AHEAD = 2 * _SECOND
_GRACE = GRACE // timedelta(microseconds=1)

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_PART = re.compile(r"[A-Za-z0-9_-]{1,200}")


class Change(NamedTuple):
    sheet_id: int
    kind: str
    part: str
    stamp: int
    text: str


class Saver(NamedTuple):
    """Who claims to be saving, as their session says."""

    user_id: int
    session_key: str


class NotYours(Exception):
    """The attempt or a sheet does not belong to whoever is asking, or their session has ended."""


class ClockAhead(Exception):
    """A stamp from the future would outrank later changes. The browser must set its clock and stamp again."""


@dataclass(frozen=True, slots=True)
class Receipt:
    deadline: int | None
    finished: bool
    refusal: str = ""
    """Why some answers will not be marked. They are stored all the same."""


def storable(text: str) -> str:
    return _UNSTORABLE.sub("\ufffd", text[:MAX_TEXT])


def _is_well_formed(sheet: int, kind: str, part: str, stamp: int, text: str) -> bool:
    if not (0 < sheet < 2**31 and 0 < stamp < 2**62):
        return False
    if kind == Saved.VISIT:
        return not part and re.fullmatch("[0-9]{1,4}", text) is not None and int(text) <= MAX_VISIT_SECONDS
    return _PART.fullmatch(part) is not None if kind == Saved.ANSWER else kind == Saved.FLAG and not part


def _read_change(sent: Any) -> Change:
    match sent:
        case {"sheet": int(sheet), "kind": str(kind), "part": str(part), "stamp": int(stamp), "text": str(text)}:
            if _is_well_formed(sheet, kind, part, stamp, text):
                return Change(int(sheet), kind, part, int(stamp), storable(text))
    raise Refused("A change needs a sheet, a kind, a part, a stamp and a text.")


def read_changes(sent: Any) -> list[Change]:
    if not isinstance(sent, list) or not 0 < len(sent) <= MAX_CHANGES:
        raise Refused(f"Send a list of 1 to {MAX_CHANGES} changes.")
    return [_read_change(each) for each in sent]


_OWN_SHEET = """
    SELECT attempts.deadline, attempts.finished_at, attempts.timed_out, sheets.key_shown_at
    FROM attempts
    JOIN users ON users.id = attempts.user_id
    JOIN sheets ON sheets.attempt_id = attempts.id
    WHERE attempts.id = :attempt AND sheets.id = :sheet AND users.id = :user AND users.session_key = :session
      AND (attempts.course_id IS NULL OR EXISTS (
        SELECT 1 FROM memberships WHERE course_id = attempts.course_id AND user_id = users.id AND active))
    FOR SHARE OF attempts, sheets
"""
_ARRIVED = "SELECT 1 FROM responses WHERE sheet_id = :sheet_id AND kind = :kind AND part = :part AND stamp = :stamp"
_MARK_AGAIN = "UPDATE attempts SET mark_after = :now, changes = changes + 1 WHERE id = :attempt"
_ADD = """
    INSERT INTO responses (sheet_id, kind, part, stamp, text, saved_at)
    VALUES (:sheet_id, :kind, :part, :stamp, :text, :saved_at) ON CONFLICT DO NOTHING
"""


def _store(saver: Saver, attempt_id: int, changes: Sequence[Change], now: int, sql: Statements) -> Receipt | None:
    attempt, with_keys_shown = None, set()
    for sheet_id in {change.sheet_id for change in changes}:
        who = {"attempt": attempt_id, "sheet": sheet_id, "user": saver.user_id, "session": saver.session_key}
        if (attempt := sql.one(_OWN_SHEET, who)) is None:
            break
        if attempt[-1] is not None:
            with_keys_shown.add(sheet_id)
    if attempt is None:
        return None
    deadline, finished_at, timed_out, _ = attempt
    # One device reaching zero does not end the grace period for another.
    handed_in = finished_at is not None and not timed_out
    closed = handed_in or (deadline is not None and now > deadline + _GRACE)
    rows, refusal = [], ""
    for change in changes:
        row: dict[str, object] = {**change._asdict(), "kind": str(change.kind), "saved_at": now}
        is_in_time = not closed and (deadline is None or change.stamp <= deadline)
        counts = is_in_time and change.sheet_id not in with_keys_shown
        if counts or (not closed and change.kind != Saved.ANSWER):
            rows.append(row)
        elif change.kind == Saved.ANSWER and not sql.one(_ARRIVED, row):
            rows.append({**row, "kind": Saved.LATE.value})
            reason = "This attempt was already handed in" if handed_in else "The time was up"
            reason = "You have seen the answer to this question" if is_in_time else reason
            refusal = f"{reason}, so your last change does not count. Your instructor can see it."
    sql.each(_ADD, rows)
    if finished_at is not None and any(row["kind"] == Saved.ANSWER for row in rows):
        sql.each(_MARK_AGAIN, [{"attempt": attempt_id, "now": now}])
    return Receipt(deadline, finished_at is not None, refusal)


@lru_cache(maxsize=1)
def _changes_in(minute: int) -> Counter[Saver]:
    return Counter()


def _keep_to_rate(saver: Saver, count: int, now: int) -> None:
    """Counted in each process, since counting in the database would double the writes."""
    made = _changes_in(now // (60 * _SECOND))
    made[saver] += count
    if made[saver] > MAX_CHANGES_A_MINUTE:
        raise TooManyTries(10)


def save(database: Database, saver: Saver, attempt_id: int, changes: Sequence[Change]) -> Receipt:
    """The changes are durable when this returns. Who is saving is checked in the same transaction."""
    now = clock.to_stamp(clock.now())
    if any(change.stamp > now + _MOST_AHEAD for change in changes):
        raise ClockAhead
    _keep_to_rate(saver, len(changes), now)
    receipt = database.group_commit.write(partial(_store, saver, attempt_id, changes, now))
    if receipt is None:
        raise NotYours
    return receipt


def save_within(db: Session, attempt: Attempt, changes: Sequence[Change]) -> Receipt:
    """For a caller that knows the attempt is the student's, and may be inside a transaction of its own."""
    saver, now = Saver(attempt.user_id, attempt.user.session_key), clock.to_stamp(clock.now())
    _keep_to_rate(saver, len(changes), now)
    database = database_of(db)
    with writing(db), database.group_commit.driver_errors():
        statements = Statements(db.connection().connection.cursor(), database.is_sqlite)
        receipt = _store(saver, attempt.id, changes, now, statements)
    if receipt is None:
        raise Refused("This attempt is no longer yours to change.")
    return receipt
