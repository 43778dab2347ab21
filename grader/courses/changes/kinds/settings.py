"""An assignment's times and rules, publishing it, releasing its results, and deleting it."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import building, extensions, printing
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds.shared import wording
from grader.courses.changes.kinds.shared.kind import Counting
from grader.courses.changes.kinds.shared.row_edit import (
    RowEdit,
    current,
    edit_of,
)
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.errors import Refused
from grader.store import clock
from grader.store.tables import Assignment, Change


def change_of(assignment: Assignment, wanted: Mapping[str, Any]) -> Change:
    details = edit_of(assignment, wanted)
    return Change(kind="settings", course_id=assignment.course_id, assignment_id=assignment.id, details=details)


def deletion_of(assignment: Assignment) -> Change:
    return change_of(assignment, {"deleted_at": clock.now(), "published": False})


class Settings(RowEdit[Assignment]):
    def row(self, db: Session, change: Change) -> Assignment:
        assignment = current(db, Assignment, change.assignment_id)
        if assignment.deleted_at and "deleted_at" not in change.details["after"]:
            raise Refused("That assignment has been deleted. Bring it back from the Log first.")
        return assignment

    def describe(self, db: Session, change: Change) -> str:
        assignment, after = self.edits(db, change)
        if "deleted_at" in after:
            return "Delete the assignment" if after["deleted_at"] else "Bring the assignment back"
        publishing = ["Publish it" if after.pop("published") else "Unpublish it"] if "published" in after else []
        return ". ".join([*wording.edits_in_words(assignment, after, assignment.course.time_zone), *publishing])

    def _what_if(self, db: Session, change: Change) -> WhatIf:
        assignment, settings = self.edits(db, change)
        before = Terms.of(db, assignment)
        after = before.with_settings(**settings)
        building.check_settings(after.assignment)
        moves = extensions.moves_for_times(db, after.assignment) if settings.keys() & building.AFFECT_DEADLINES else []
        return WhatIf(db, before, after, moves)

    def is_slow(self, db: Session, change: Change) -> bool:
        return self._what_if(db, change).is_slow

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        what_if = self._what_if(db, change)
        if not what_if.after.assignment.deleted_at:
            return what_if.consequences(counting)
        if building.has_been_started(db, what_if.before.assignment):
            raise Refused(building.HAS_WORK)
        printed = "It has been printed. The keys to its papers cannot be opened until you bring it back from the Log."
        return Consequences(notes=[printed] if printing.sets_of(db, what_if.before.assignment) else [])

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        building.change_settings(db, *self.edits(db, change))


KIND = Settings()
