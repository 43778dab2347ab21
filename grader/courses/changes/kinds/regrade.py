"""Corrections of how a question is marked: for one class, for several assignments together, or for one student.

Its details hold `add`, the columns of new corrections, or the ids of stored ones to `undo` or `restore`. Once new
ones are stored, `made` holds their ids.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.courses.changes.consequences import Consequences, Effect, What
from grader.courses.changes.kinds.shared.kind import ChangeKind, Counting, Overtaken
from grader.courses.grades import format_marks
from grader.courses.regrading import findings, plans, regrades
from grader.courses.regrading.plans import ByHand, Plan
from grader.errors import Refused
from grader.store import clock
from grader.store.database import lock
from grader.store.tables import Attempt, Change, Correction, Sheet
from quizbank.prose.plurals import counted

_NAME = "regrade"
_MOST_CATCH_UPS = 4


@dataclass
class _Foreseen(Consequences):
    plans: Sequence[Plan] = field(default_factory=list)
    catch_ups: int = 0


def _change(db: Session, course_id: int, corrections: Sequence[Correction], details: dict[str, Any]) -> Change:
    assignment_id, *others = {each.assignment_id for each in corrections}
    sheet = db.get(Sheet, corrections[0].sheet_id) if corrections[0].sheet_id else None
    about = {"assignment_id": None if others else assignment_id, "subject_id": sheet and sheet.attempt.user_id}
    return Change(kind=_NAME, course_id=course_id, details=details, **about)


def adding(db: Session, course_id: int, corrections: list[dict[str, Any]]) -> Change:
    return _change(db, course_id, [Correction(**each) for each in corrections], {"add": corrections})


def undoing_alone(db: Session, correction: Correction) -> Change:
    """For a correction that no change made, as in the first release."""
    return _change(db, correction.course_id, [correction], {"undo": [correction.id]})


def _put_in_force(change: Change) -> list[int]:
    return list(change.details.get("made") or change.details.get("restore", ()))


def that_made(db: Session, correction: Correction) -> Change | None:
    """The change by which a correction is in force."""
    standing = select(Change).filter_by(course_id=correction.course_id, kind=_NAME, undone_at=None)
    return next((c for c in db.scalars(standing) if c.applied_at and correction.id in _put_in_force(c)), None)


def _corrections(db: Session, change: Change) -> list[Correction]:
    if "add" in change.details:
        return [Correction(**each, course_id=change.course_id, reason=change.reason) for each in change.details["add"]]
    ids = change.details.get("undo") or change.details["restore"]
    if found := db.scalars(select(Correction).where(Correction.id.in_(ids)).order_by(Correction.id)).all():
        return list(found)
    raise Refused("That question has since been removed, and its regrades with it.")


def _share(score: Fraction | None, out_of: Fraction) -> Fraction:
    return (score or Fraction(0)) / (out_of or 1)


def _written(score: Fraction | None, out_of: Fraction) -> str:
    return f"{format_marks(score or Fraction(0))} of {format_marks(out_of)}"


def _of_a_hand_mark(hand: ByHand, plan: Plan) -> tuple[What, str] | None:
    after = _written(hand.after, hand.worth)
    if plan.is_a_drop:
        return None if plan.undoing else (What.HAND_MARK_CHANGES, "It counts for nothing")
    if hand.after != hand.before:
        return What.HAND_MARK_CHANGES, after
    if hand.after < hand.unaided:
        return What.HAND_MARK_HOLDS_DOWN, f"{after}, and not {format_marks(hand.unaided)}"
    return (What.HAND_MARK_STAYS, after) if hand.after > hand.unaided else None


def _effects(plan: Plan) -> Iterator[Effect]:
    """A dropped question can change a share without changing a score."""
    for each in plan.effects.values():
        if each.preview:
            continue
        whose = each.user_id, plan.assignment.id, each.attempt_id
        if gain := _share(*each.after) - _share(*each.before):
            yield Effect(What.GAINS if gain > 0 else What.LOSES, *whose, _written(*each.before), _written(*each.after))
        for hand in () if plan.corrections[0].sheet_id else each.by_hand:
            if found := _of_a_hand_mark(hand, plan):
                was = f"Part {hand.part}, set by hand to {_written(hand.set_to, hand.worth)}"
                yield Effect(found[0], *whose, was, found[1])


def _consequences(db: Session, made: Sequence[Plan], basis: list[int], keys: list[dict[str, Any]]) -> _Foreseen:
    effects, notes = [effect for plan in made for effect in _effects(plan)], list(findings.notes(db, made))
    if not made[0].corrections[0].sheet_id:
        moved = sum(effect.what in (What.GAINS, What.LOSES) for effect in effects)
        same = sum(not each.preview for plan in made for each in plan.effects.values()) - moved
        if same or not moved:
            notes.insert(0, f"No change in {counted(same, 'attempt')}." if same else "Nobody has answered it yet.")
    return _Foreseen(effects, notes, keys, basis, made)


class Regrade(ChangeKind):
    needs_reason = True

    def describe(self, db: Session, change: Change) -> str:
        corrections = _corrections(db, change)
        words, assignments = regrades.describe(db, corrections[0]), len({each.assignment_id for each in corrections})
        words += f", in {assignments} assignments" if assignments > 1 else ""
        if "restore" in change.details:
            return f"Apply again: {words}"
        return f"Undo: {words}" if "undo" in change.details and not change.undoes_id else words

    def is_slow(self, db: Session, change: Change) -> bool:
        return change.subject_id is None

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        made = plans.for_each_assignment(db, _corrections(db, change), undoing="undo" in change.details)
        basis = regrades.check_still_wanted(db, made)
        keys = [each for plan in made for each in findings.old_and_new_keys(db, plan)]
        return self.catch_up(db, change, _Foreseen(keys=keys, basis=basis, plans=made), counting)

    def catch_up(self, db: Session, change: Change, foreseen: Consequences, counting: Counting) -> Consequences:
        assert isinstance(foreseen, _Foreseen)
        for plan in foreseen.plans:
            plans.catch_up(db, plan, counting)
        caught_up = _consequences(db, foreseen.plans, foreseen.basis, foreseen.keys)
        return replace(caught_up, catch_ups=foreseen.catch_ups + 1)

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        assert isinstance(foreseen, _Foreseen)
        for plan in foreseen.plans:
            lock(db, plan.assignment)
        if regrades.check_still_wanted(db, foreseen.plans) != foreseen.basis:
            raise Refused("This question has just been regraded, so nothing was changed. Preview it again.")
        moved = [attempt_id for plan in foreseen.plans for attempt_id in plans.out_of_date(db, plan, locking=True)]
        if moved and foreseen.catch_ups < _MOST_CATCH_UPS:
            raise Overtaken
        if moved:  # The class will not keep still. These few are marked by the new rules a moment later.
            db.execute(update(Attempt).where(Attempt.id.in_(moved)).values(mark_after=clock.now()))
        for plan in foreseen.plans:
            regrades.store(db, plan, change)
        if "add" in change.details:
            change.details = change.details | {"made": [c.id for plan in foreseen.plans for c in plan.corrections]}

    def reversed(self, change: Change) -> dict[str, Any]:
        return {"restore": change.details["undo"]} if "undo" in change.details else {"undo": _put_in_force(change)}


KIND = Regrade()
