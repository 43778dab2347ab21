"""Someone's role, section or ID, and removing them from the course."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.attempts import shown_keys
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds.shared import wording
from grader.courses.changes.kinds.shared.kind import Counting
from grader.courses.changes.kinds.shared.member_edits import keys_opened
from grader.courses.changes.kinds.shared.row_edit import (
    RowEdit,
    current,
    edit_of,
    unstored_copy,
)
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.courses.people import enrolment
from grader.errors import Refused
from grader.store.tables import Change, Course, Membership
from grader.store.tables.people import section_key


def change_of(db: Session, member: Membership, wanted: Mapping[str, Any]) -> Change:
    if section := wanted.get("section"):
        spellings = enrolment.section_spellings(db, member.course_id, without=member)
        wanted = {**wanted, "section": spellings.get(section_key(section), section)}
    return Change(kind="member", course_id=member.course_id, subject_id=member.user_id, details=edit_of(member, wanted))


class Members(RowEdit[Membership]):
    def row(self, db: Session, change: Change) -> Membership:
        course = current(db, Course, change.course_id)  # Locked before its members, as everywhere.
        member = enrolment.membership(db, course.id, change.subject_id or 0)
        if member is None:
            raise Refused("That person is no longer in this course.")
        return current(db, Membership, member.id)

    def describe(self, db: Session, change: Change) -> str:
        member, after = self.edits(db, change)
        leaving = ["Bring back" if after.pop("active") else "Remove from the course"] if "active" in after else []
        return ". ".join([*wording.edits_in_words(member, after, member.course.time_zone), *leaving])

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        member, fields = self.edits(db, change)
        wanted, found = unstored_copy(member, **fields), Consequences()
        enrolment.check_member(db, member, wanted)
        found.effects += keys_opened(member, wanted)
        for assignment in building.of_course(db, member.course_id) if fields.keys() - {"student_id"} else ():
            before = Terms.of(db, assignment, only=member)
            found.add(WhatIf(db, before, before.with_members([wanted]), only=member.user_id).consequences(counting))
        return found

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        member, fields = self.edits(db, change)
        enrolment.update_member(db, member, **fields)
        if member.sees_keys:
            shown_keys.reveal_all(db, member)


KIND = Members()
