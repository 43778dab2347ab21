"""What one student gets beyond an assignment's rules."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import extensions
from grader.courses.attempts import sitting
from grader.courses.changes.consequences import Consequences, What
from grader.courses.changes.kinds.shared import wording
from grader.courses.changes.kinds.shared.kind import Counting
from grader.courses.changes.kinds.shared.row_edit import (
    RowEdit,
    current,
    edit_of,
    unstored_copy,
)
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.courses.people import enrolment
from grader.courses.schedule import timing
from grader.errors import Refused
from grader.store.tables import Allowance, Assignment, Change, Course, Membership


def change_of(db: Session, assignment: Assignment, member: Membership, wanted: Mapping[str, Any]) -> Change:
    details = edit_of(extensions.allowance_of(db, assignment, member.user_id), wanted)
    where = {"course_id": assignment.course_id, "assignment_id": assignment.id, "subject_id": member.user_id}
    return Change(kind="allowance", details=details, **where)


def _member(db: Session, change: Change) -> Membership:
    member = enrolment.membership(db, change.course_id, change.subject_id or 0)
    if member is None:
        raise Refused("That student is no longer in this course.")
    return current(db, Membership, member.id)


def _why_of_no_use(what_if: WhatIf, member: Membership) -> str:
    """Why a student could still not work on it, if they could not."""
    window, attempts, name = what_if.after.window(member.user_id), what_if.attempts[member.user_id], member.user.name
    moves = [move for move in what_if.moves if not move.is_barred]
    if moves or any(map(timing.is_running, attempts)) or not window.has_opened:
        return ""
    if not sitting.why_not_start(window, attempts):
        return ""
    needs = ["an extra attempt, which has new numbers"] * (len(attempts) >= (window.attempts or sitting.MAX_ATTEMPTS))
    needs += ["a due time that is still to come"] * window.has_closed
    if what_if.moves:
        cause = f"{name} has seen the keys, so their attempt cannot open again."
    elif attempts and not attempts[-1].timed_out:
        cause = f"{name} has handed in."
    else:
        cause = f"It would still be closed for {name}."
    return f"This does not let them work on it. {cause} Give {', and '.join(needs)}."


class Allowances(RowEdit[Allowance]):
    def row(self, db: Session, change: Change) -> Allowance:
        return extensions.allowance_of(db, db.get_one(Assignment, change.assignment_id), _member(db, change).user_id)

    def describe(self, db: Session, change: Change) -> str:
        time_zone = db.get_one(Course, change.course_id).time_zone
        return ". ".join(wording.edits_in_words(*self.edits(db, change), time_zone))

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        old, granted = self.edits(db, change)
        new, before = unstored_copy(old, **granted), Terms.of(db, current(db, Assignment, change.assignment_id))
        after = before.with_allowance(new)
        was, now = before.window(new.user_id), after.window(new.user_id)
        moves = extensions.moves_for_allowance(db, now, new.user_id, new.extra_seconds - old.extra_seconds)
        found = (what_if := WhatIf(db, before, after, moves)).consequences(counting)
        is_more = new.extra_seconds > old.extra_seconds or new.extra_attempts > old.extra_attempts
        is_later = bool(now.due_at and was.due_at and now.due_at > was.due_at)
        helps = any(effect.what is not What.STAYS_CLOSED for effect in found.effects) or "excused" in granted
        is_meant_to_help = (is_more or is_later) and not change.undoes_id
        if is_meant_to_help and not helps and (warning := _why_of_no_use(what_if, _member(db, change))):
            return Consequences(notes=[warning])
        return found

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        granted = self.edits(db, change)[1]
        extensions.allow(db, db.get_one(Assignment, change.assignment_id), _member(db, change), **granted)


KIND = Allowances()
