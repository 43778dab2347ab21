"""Settings and their values, in the words of the log."""

from collections.abc import Mapping
from datetime import datetime
from fractions import Fraction
from typing import Any
from zoneinfo import ZoneInfo

from grader.courses.grades import format_marks
from grader.store.tables import Base

_NAMES = {
    "opens_at": "opening time",
    "due_at": "due time",
    "seconds": "time limit",
    "extra_seconds": "extra time",
    "late_days": "days of late work",
    "carried_credit": "credit for following through",
    "counts": "attempt that counts",
    "marks_release": "release of marks",
    "solutions_release": "release of solutions",
    "scheme": "marking scheme",
    "shuffled": "shuffling",
    "student_id": "ID",
    "excused": "excusal",
}
_RELEASES = {"done": "when the student is done", "closed": "when it has closed", "held": "held back"}
# One is a secret, and the other is too long for a line.
_UNQUOTED = ("access_code", "instructions")


def moment(value: datetime, time_zone: str) -> str:
    local = value.astimezone(ZoneInfo(time_zone))
    return f"{local:%a} {local.day} {local:%b %Y, %H:%M %Z}"


def _value(name: str, value: Any, time_zone: str) -> str:
    match value:
        case None | "" | []:
            return "none"
        case bool():
            return "on" if value else "off"
        case datetime():
            return moment(value, time_zone)
        case Fraction():
            return f"{format_marks(value * 100)}%"
        case list():
            return ", ".join(value)
    if name.endswith("seconds"):
        return f"{value / 60:g} min"
    return f"“{_RELEASES[value]}”" if name.endswith("_release") else str(value)


def edits_in_words(row: Base, after: Mapping[str, Any], time_zone: str) -> list[str]:
    sentences = []
    for name, value in after.items():
        was, now = (_value(name, each, time_zone) for each in (getattr(row, name), value))
        span = "" if name in _UNQUOTED else f" from {was} to {now}"
        sentences.append(f"Change the {_NAMES.get(name, name.replace('_', ' '))}{span}")
    return sentences
