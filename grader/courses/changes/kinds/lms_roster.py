"""The people whom an LMS's roster removes from a course, or gives another role.

An undo puts back only the course's own record, which then stands until the LMS's word changes again.
"""

from dataclasses import replace

from sqlalchemy.orm import Session

from grader.courses.changes.consequences import Consequences, Effect, What
from grader.courses.changes.kinds.shared.kind import Counting
from grader.courses.changes.kinds.shared.member_edits import Edits, MemberEdits, details_of
from grader.courses.changes.kinds.shared.row_edit import current, unstored_copy
from grader.courses.people import enrolment, lms_seats
from grader.store.database import writing
from grader.store.tables import Change, Course, Membership, Role, User

_TEACHING = {"active": True, "role": Role.INSTRUCTOR}


def _teaches(member: Membership) -> bool:
    return member.active and member.is_instructor


def change_of(db: Session, course_id: int, author: User) -> Change:
    """For all who are waiting, from any sync. Those for whom it comes to nothing stop waiting."""
    with writing(db):
        current(db, Course, course_id)  # Locks it, and so its members.
        db.expire_all()
        everyone, waiting = enrolment.members(db, course_id), lms_seats.waiting(db, course_id)
        wanted = lms_seats.fields_for(db, course_id, [m for m in everyone if m.active and m.user_id in waiting])
        if not any(_teaches(each) and each not in wanted for each in everyone) and _TEACHING not in wanted.values():
            wanted.pop(max(filter(_teaches, everyone), key=lambda each: each.user_id == author.id))
        details = details_of(wanted)
        lms_seats.stop_waiting(db, course_id, waiting - {each.user_id for each in wanted if str(each.id) in details})
    return Change(kind="lms_roster", course_id=course_id, details=details)


def _standing(member: Membership) -> str:
    return member.role.capitalize() if member.active else "Not in the course"


class LmsRoster(MemberEdits):
    def edits(self, db: Session, change: Change) -> Edits:
        """Anyone of whom the LMS has since said something else is also left as they are."""
        edits = super().edits(db, change)
        if change.undoes_id:
            return edits
        waiting, said = lms_seats.waiting(db, change.course_id), lms_seats.fields_for(db, change.course_id, edits)
        return {
            member: fields
            for member, fields in edits.items()
            if member.user_id in waiting and fields.items() <= said[member].items()
        }

    def describe(self, db: Session, change: Change) -> str:
        words = super().describe(db, change)
        return words if change.undoes_id else f"Follow the LMS's roster: {words}"

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        found, edits = super().foresee(db, change, counting), self.edits(db, change)
        if not found and not any(map(_teaches, edits)):  # An instructor who is removed could not undo it.
            return found
        named = [
            Effect(What.FOLLOWS_ROSTER, m.user_id, None, None, _standing(m), _standing(unstored_copy(m, **fields)))
            for m, fields in edits.items()
        ]
        return replace(found, effects=[*found.effects, *named])

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        super().carry_out(db, change, foreseen)
        changed = [each.user_id for each in enrolment.members(db, change.course_id) if str(each.id) in change.details]
        lms_seats.stop_waiting(db, change.course_id, changed)


KIND = LmsRoster()
