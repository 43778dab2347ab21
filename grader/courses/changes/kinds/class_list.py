"""The students whom a class list removes, brings back or moves to another section.

The upload has a preview of its own, which also shows what is foreseen here, and it makes the change itself. It is
stored as a change so that it can be undone.
"""

from sqlalchemy.orm import Session

from grader.courses.changes.kinds.shared.member_edits import Edits, MemberEdits, details_of
from grader.courses.people.rosters.changes import Plan
from grader.store.tables import Change, Course


def change_of(course: Course, plan: Plan, *, removing: bool) -> Change:
    wanted: Edits = {member: {"active": False} for member in plan.missing if removing}
    for update in plan.updates:
        moved = {"section": update.values["section"][1]} if "section" in update.values else {}
        wanted[update.member] = {"active": True, **moved}
    return Change(kind="class_list", course_id=course.id, details=details_of(wanted))


class ClassList(MemberEdits):
    def edits(self, db: Session, change: Change) -> Edits:
        return {member: fields for member, fields in super().edits(db, change).items() if not member.is_staff}


KIND = ClassList()
