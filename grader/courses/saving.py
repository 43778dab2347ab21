"""Saving answers as they are typed: the busiest path in an exam.

Every change carries a stamp of when it was made, and is only ever added. So a save that arrives late or twice, or
from a forgotten tab, cannot overwrite a newer one.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import bindparam, exists, or_, select
from sqlalchemy.orm import Session

from grader.courses.errors import Refused
from grader.courses.timing import GRACE
from grader.store import clock
from grader.store.database import upsert, writing
from grader.store.tables import Attempt, Membership, Response, Saved, Sheet

MAX_CHANGES = 200
MAX_TEXT = 2000
MAX_VISIT_SECONDS = 3600
_MOST_AHEAD = timedelta(seconds=2)

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_PART = re.compile(r"[A-Za-z0-9_-]{1,200}")


class Change(NamedTuple):
    sheet_id: int
    kind: str
    part: str
    stamp: int
    text: str


class NotYours(Exception):
    """The attempt or a sheet does not belong to whoever is asking."""


class ClockAhead(Exception):
    """A stamp from the future would outrank later changes. The browser must set its clock and stamp again."""


@dataclass(frozen=True)
class Receipt:
    deadline: datetime | None
    finished: bool
    refusal: str = ""
    """Why some answers will not be marked. They are stored all the same."""


def storable(text: str) -> str:
    return _UNSTORABLE.sub("\ufffd", text[:MAX_TEXT])


def read_changes(sent: Any) -> list[Change]:
    """From a list of `{sheet, kind, part, stamp, text}`."""
    if not isinstance(sent, list) or len(sent) > MAX_CHANGES:
        raise Refused(f"Send a list of at most {MAX_CHANGES} changes.")
    changes = []
    for each in sent:
        match each:
            case {
                "sheet": int(sheet),
                "kind": str(kind),
                "part": str(part),
                "stamp": int(stamp),
                "text": str(text),
            } if 0 < sheet < 2**31 and 0 < stamp < 2**62 and _is_well_formed(kind, part, text):
                changes.append(Change(int(sheet), kind, part, int(stamp), storable(text)))
            case _:
                raise Refused("A change needs a sheet, a kind, a part, a stamp and a text.")
    return changes


def _is_well_formed(kind: str, part: str, text: str) -> bool:
    if kind == Saved.VISIT:
        return not part and re.fullmatch("[0-9]{1,4}", text) is not None and int(text) <= MAX_VISIT_SECONDS
    return _PART.fullmatch(part) is not None if kind == Saved.ANSWER else kind == Saved.FLAG and not part


_STILL_A_MEMBER = exists().where(
    Membership.course_id == Attempt.course_id, Membership.user_id == Attempt.user_id, Membership.active
)
_OWN_ATTEMPT = (
    select(Attempt.deadline, Attempt.finished_at, Attempt.timed_out)
    .where(Attempt.id == bindparam("attempt"), Attempt.user_id == bindparam("user"))
    .where(or_(Attempt.course_id.is_(None), _STILL_A_MEMBER))
    .with_for_update(read=True, of=Attempt)
)
_SHEETS = select(Sheet.id).where(Sheet.attempt_id == bindparam("attempt"))


def save(db: Session, user_id: int, attempt_id: int, changes: Sequence[Change]) -> Receipt:
    """The changes are durable when this returns."""
    now = clock.now()
    if any(change.stamp > clock.to_stamp(now + _MOST_AHEAD) for change in changes):
        raise ClockAhead
    with writing(db):
        attempt = db.execute(_OWN_ATTEMPT, {"attempt": attempt_id, "user": user_id}).first()
        sheets = set(db.scalars(_SHEETS, {"attempt": attempt_id}))
        if attempt is None or not sheets.issuperset(change.sheet_id for change in changes):
            raise NotYours
        deadline, finished_at, timed_out = attempt
        closed = finished_at is not None or (deadline is not None and now > deadline + GRACE)
        rows, refusal = [], ""
        for change in changes:
            in_time = not closed and (deadline is None or change.stamp <= clock.to_stamp(deadline))
            if change.kind == Saved.ANSWER and not in_time:
                if db.get(Response, change[:4]):  # A repeat of one that did arrive in time.
                    continue
                change = change._replace(kind=Saved.LATE)
                refusal = "This attempt was already handed in" if finished_at and not timed_out else "The time was up"
            if change.kind == Saved.LATE or not closed:
                rows.append({**change._asdict(), "saved_at": now})
        if rows:
            db.execute(upsert(db, Response).on_conflict_do_nothing(), rows)
    if refusal:
        refusal += ", so your last change does not count. Your instructor can see it."
    return Receipt(deadline, finished_at is not None, refusal)
