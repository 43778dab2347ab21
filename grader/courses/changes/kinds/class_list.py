"""The students whom a class list removes, brings back or moves to another section.

The upload has a preview of its own, which also shows what is foreseen here, and it makes the change itself. It is
stored as a change so that it can be undone. The details hold, for each member's id, the fields before and after.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds.shared.kind import ChangeKind, Counting
from grader.courses.changes.kinds.shared.row_edit import current, edit_of, unstored_copy
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.courses.people import enrolment
from grader.courses.people.rosters.changes import Plan
from grader.store.tables import Change, Course, Membership
from quizbank.prose.plurals import counted


def change_of(course: Course, plan: Plan, *, removing: bool) -> Change:
    wanted: dict[Membership, dict[str, Any]] = {member: {"active": False} for member in plan.missing if removing}
    for update in plan.updates:
        moved = {"section": update.values["section"][1]} if "section" in update.values else {}
        wanted[update.member] = {"active": True, **moved}
    edits = {str(member.id): edit for member, fields in wanted.items() if (edit := edit_of(member, fields))}
    return Change(kind="class_list", course_id=course.id, details=edits)


def _edits(db: Session, change: Change) -> Iterator[tuple[Membership, Mapping[str, Any]]]:
    """A student who has been changed again since is left as they are."""
    for member in enrolment.members(db, change.course_id):
        edit = change.details.get(str(member.id))
        if edit and not member.is_staff and all(getattr(member, name) == was for name, was in edit["before"].items()):
            yield member, edit["after"]


class ClassList(ChangeKind):
    def describe(self, db: Session, change: Change) -> str:
        edits = [fields for _, fields in _edits(db, change)]
        counts = {
            "Remove {}": sum(fields.get("active") is False for fields in edits),
            "Bring back {}": sum(fields.get("active") is True for fields in edits),
            "Move {} to another section": sum("section" in fields for fields in edits),
        }
        sentences = (words.format(counted(count, "student")) for words, count in counts.items() if count)
        return ". ".join(sentences) or "Change nobody, since each of those students has been changed again"

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        found, wanted = Consequences(), [unstored_copy(member, **fields) for member, fields in _edits(db, change)]
        for assignment in building.of_course(db, change.course_id) if wanted else ():
            before = Terms.of(db, assignment)
            found.add(WhatIf(db, before, before.with_members(wanted)).consequences(counting))
        return found

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        current(db, Course, change.course_id)  # Locks it, and so its members.
        db.expire_all()
        for member, fields in list(_edits(db, change)):
            for name, value in fields.items():
                setattr(member, name, value)

    def reversed(self, change: Change) -> dict[str, Any]:
        return {member: {"before": edit["after"], "after": edit["before"]} for member, edit in change.details.items()}


KIND = ClassList()
