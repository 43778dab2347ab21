"""A change to many people at once. The details hold, for each member's id, the fields before and after."""

from collections.abc import Iterator, Mapping
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.attempts import shown_keys
from grader.courses.changes.consequences import Consequences, Effect, What
from grader.courses.changes.kinds.shared.kind import ChangeKind, Counting
from grader.courses.changes.kinds.shared.row_edit import current, edit_of, unstored_copy
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.courses.people import enrolment
from grader.errors import Refused
from grader.store.tables import Change, Course, Membership

Edits = dict[Membership, Mapping[str, Any]]


def details_of(wanted: Mapping[Membership, Mapping[str, Any]]) -> dict[str, Any]:
    return {str(member.id): edit for member, fields in wanted.items() if (edit := edit_of(member, fields))}


def keys_opened(member: Membership, wanted: Membership) -> Iterator[Effect]:
    if wanted.sees_keys and not member.sees_keys:
        yield Effect(What.SEES_KEYS, member.user_id, before="Their own", after="Every key")


def _people(members: list[Membership]) -> str:
    one, several = ("person", "people") if any(each.is_staff for each in members) else ("student", "students")
    return f"{len(members)} {one if len(members) == 1 else several}"


class MemberEdits(ChangeKind):
    def edits(self, db: Session, change: Change) -> Edits:
        """Anyone who has been changed again since is left as they are."""
        found: Edits = {}
        for member in enrolment.members(db, change.course_id):
            edit = change.details.get(str(member.id))
            if edit and all(getattr(member, name) == was for name, was in edit["before"].items()):
                found[member] = edit["after"]
        return found

    def describe(self, db: Session, change: Change) -> str:
        edits = self.edits(db, change).items()
        groups = {
            "Remove {}": [member for member, fields in edits if fields.get("active") is False],
            "Bring back {}": [member for member, fields in edits if fields.get("active") is True],
            "Move {} to another section": [member for member, fields in edits if "section" in fields],
            "Change the role of {}": [member for member, fields in edits if "role" in fields],
        }
        sentences = (words.format(_people(members)) for words, members in groups.items() if members)
        return ". ".join(sentences) or "Change nobody, since each of them has been changed again"

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        wanted = {member: unstored_copy(member, **fields) for member, fields in self.edits(db, change).items()}
        found = Consequences([effect for each in wanted.items() for effect in keys_opened(*each)])
        for assignment in building.of_course(db, change.course_id) if wanted else ():
            before = Terms.of(db, assignment)
            found.add(WhatIf(db, before, before.with_members(list(wanted.values()))).consequences(counting))
        return found

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        current(db, Course, change.course_id)  # Locks it, and so its members.
        db.expire_all()
        edits = self.edits(db, change)
        change.details = details_of(edits)  # An undo must not touch those who were passed over.
        for member, fields in edits.items():
            for name, value in fields.items():
                setattr(member, name, value)
            if member.sees_keys:
                shown_keys.reveal_all(db, member)
        if not any(each.active and each.is_instructor for each in enrolment.members(db, change.course_id)):
            raise Refused(enrolment.NEEDS_AN_INSTRUCTOR)

    def reversed(self, change: Change) -> dict[str, Any]:
        return {member: {"before": edit["after"], "after": edit["before"]} for member, edit in change.details.items()}
