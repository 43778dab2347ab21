"""Giving back the minutes that an outage took.

The details are `began` and `minutes`. Applying adds `given`, the seconds that each attempt got. The change that
undoes it has those as `taken`.
"""

from datetime import datetime
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import extensions
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds.shared import wording
from grader.courses.changes.kinds.shared.kind import ChangeKind, Counting
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.store import clock
from grader.store.tables import Assignment, Change


def change_of(assignment: Assignment, began: datetime, minutes: int) -> Change:
    details = {"began": clock.to_stamp(began), "minutes": minutes}
    return Change(kind="outage", course_id=assignment.course_id, assignment_id=assignment.id, details=details)


def _outage(db: Session, change: Change) -> tuple[Assignment, datetime, int]:
    began = clock.from_stamp(change.details["began"])
    return db.get_one(Assignment, change.assignment_id), began, change.details["minutes"]


class Outages(ChangeKind):
    def describe(self, db: Session, change: Change) -> str:
        assignment, began, minutes = _outage(db, change)
        verb = "Take away" if "taken" in change.details else "Give back"
        return f"{verb} the {minutes} minutes lost from {wording.moment(began, assignment.course.time_zone)}"

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        assignment, began, minutes = _outage(db, change)
        if "taken" in change.details:
            moves = extensions.moves_for_taking_back(db, assignment, dict(change.details["taken"]))
        else:
            moves = extensions.moves_for_outage(db, assignment, began, minutes)
        terms = Terms.of(db, assignment)
        return WhatIf(db, terms, terms, moves).consequences(counting)

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        if "taken" in change.details:
            extensions.take_back(db, *_outage(db, change), dict(change.details["taken"]))
        else:
            given = extensions.give_back(db, *_outage(db, change))
            change.details = {**change.details, "given": list(given.items())}

    def reversed(self, change: Change) -> dict[str, Any]:
        outage = {name: change.details[name] for name in ("began", "minutes")}
        return outage | ({"taken": change.details["given"]} if "given" in change.details else {})


KIND = Outages()
