"""Checks that a regrade still makes sense, and stores it. `changes.kinds.regrade` takes it through its preview."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import insert, select, update
from sqlalchemy.orm import Session

from grader.courses.grading import scoring
from grader.courses.grading.corrections import LIFTS, Fix
from grader.courses.questions import versions
from grader.courses.regrading import uses
from grader.courses.regrading.plans import Plan
from grader.errors import Refused
from grader.store import clock
from grader.store.tables import Attempt, Change, Correction, LogEntry, Sheet


def describe(db: Session, correction: Correction) -> str:
    title, details = versions.load(db, correction.version).title, correction.details
    where = f"“{title}”" + (f", part {details['part']}" if details.get("part") else "")
    match correction.kind:
        case Fix.KEY:
            return f"Correct the key of {where}: {details['target'].replace(':', ' ')} is {details['formula']}"
        case Fix.VERSION:
            return f"Mark {where} by its newest version"
        case Fix.ACCEPT:
            return f"Also accept {details['text']} in {where}"
        case Fix.ALL:
            return f"Give marks to all in {where}"
        case Fix.DROP:
            return f"Drop {where}"
    return f"Set the mark for {where} by hand"


def _is_twin(one: Correction, other: Correction) -> bool:
    is_alike = all(getattr(one, name) == getattr(other, name) for name in ("sheet_id", "kind", "reason"))
    return is_alike and one.details | {LIFTS: True} == other.details | {LIFTS: True}


def check_still_wanted(db: Session, plans: Sequence[Plan]) -> list[int]:
    """Returns the ids of the corrections in force that the regrade builds on. Raises Refused."""
    builds_on = []
    for plan in plans:
        db.expire(plan.assignment, ["items"])
        if plan.assignment.deleted_at:
            raise Refused("That assignment has been deleted. Bring it back from the Log first.")
        present = {(use.item_id, use.version) for use in uses.in_assignment(db, plan.assignment) if use.item}
        in_force = scoring.corrections_in_force(db, plan.assignment.id)
        for each in plan.corrections:
            where = each.item_id, each.version
            if where not in present or (each.sheet_id and not db.scalar(select(Sheet.id).filter_by(id=each.sheet_id))):
                raise Refused("That question has since been changed or removed. Open the Regrade tab and start again.")
            earlier = [c for c in in_force if (c.item_id, c.version) == where and c.sheet_id in (None, each.sheet_id)]
            if plan.undoing and each not in earlier:
                raise Refused("That has already been undone.")
            if not plan.undoing and earlier and _is_twin(earlier[-1], each):
                raise Refused("That regrade has already been applied.")
            builds_on += [c.id for c in earlier]
    return builds_on


def store(db: Session, plan: Plan, change: Change) -> None:
    """Inside `writing`, with the assignment locked and the plan up to date."""
    assignment, effects, now = plan.assignment, plan.effects.values(), clock.now()
    changed = [effect for effect in effects if effect.before != effect.after or change.subject_id]
    if sheets := [sheet for effect in effects for sheet in effect.sheets]:
        db.execute(update(Sheet), sheets)
    if changed:
        db.execute(update(Attempt), [{"id": e.attempt_id, "score": e.after[0], "out_of": e.after[1]} for e in changed])
        common: dict[str, Any] = {"course_id": assignment.course_id, "assignment_id": assignment.id, "at": now}
        common |= {"author_id": change.author_id, "action": change.action, "reason": change.reason}
        common |= {"change_id": change.id}
        entries = [
            {**common, "attempt_id": e.attempt_id, "subject_id": e.user_id, "before": e.before[0], "after": e.after[0]}
            for e in changed
        ]
        db.execute(insert(LogEntry).execution_options(render_nulls=True), entries)
    for each in plan.corrections:
        each.undone_at = now if plan.undoing else None
        if each.id is None:
            each.author_id = change.author_id
            db.add(each)
    assignment.revision += 1
    db.flush()
    user_ids: Sequence[int] = [effect.user_id for effect in changed]
    if plan.is_a_drop:  # It changes what the grade of everyone else is out of too.
        user_ids = db.scalars(select(Attempt.user_id).where(Attempt.assignment_id == assignment.id).distinct()).all()
    scoring.grades_changed(db, assignment, user_ids)
