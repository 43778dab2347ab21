"""Works out the marks that a regrade would give. It is slow, so nearly all of it is done before any lock is taken."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.grading import outcomes, scoring
from grader.courses.grading.corrections import Fix
from grader.courses.grading.policies import policy_for
from grader.courses.grading.responses import work_on
from grader.courses.grading.scoring import Rulebook
from grader.courses.questions import versions
from grader.courses.schedule import timing
from grader.errors import Refused
from grader.store.tables import Assignment, Attempt, Correction, Sheet, User
from quizbank import Variant

_BATCH = 50

Counter = Callable[[Sequence[Any]], Iterable[Any]]


class Standing(NamedTuple):
    """All that shows whether an attempt has moved since it was last looked at."""

    attempt_id: int
    changes: int
    score: Fraction | None
    out_of: Fraction
    waiting: bool


@dataclass(frozen=True)
class Effect:
    attempt_id: int
    user_id: int
    name: str
    preview: bool
    before: tuple[Fraction | None, Fraction]
    after: tuple[Fraction | None, Fraction]
    """The score, and what it is out of."""
    sheet: dict[str, Any] | None
    """The new values of the sheet's row, if any differ."""


@dataclass
class Plan:
    """The marks that would follow from adding one correction, or undoing one. The dicts are by sheet id."""

    assignment: Assignment
    correction: Correction
    undoing: bool
    revision: int | None = None
    seen: dict[int, Standing] = field(default_factory=dict)
    effects: dict[int, Effect] = field(default_factory=dict)


def _standings(db: Session, correction: Correction, *, locking: bool = False) -> dict[int, Standing]:
    columns = Sheet.id, Attempt.id, Attempt.changes, Attempt.score, Attempt.out_of, Attempt.mark_after.is_not(None)
    found = select(*columns).join_from(Sheet, Attempt).order_by(Attempt.id)
    found = found.where(Sheet.item_id == correction.item_id, Sheet.version == correction.version)
    if correction.sheet_id:
        found = found.where(Sheet.id == correction.sheet_id)
    rows = db.execute(found.with_for_update(of=Attempt, key_share=True) if locking else found)
    return {row[0]: Standing._make(row[1:]) for row in rows}


def out_of_date(db: Session, plan: Plan, *, locking: bool = False) -> dict[int, Standing]:
    """The sheets that the plan has not seen as they now stand. It forgets those, and any that have gone.

    An attempt that waits for marking is left out, since it will be marked by whatever rules then hold.
    """
    if plan.revision != plan.assignment.revision:
        plan.revision, plan.seen = plan.assignment.revision, {}
    now = _standings(db, plan.correction, locking=locking)
    plan.seen = {sheet_id: standing for sheet_id, standing in plan.seen.items() if now.get(sheet_id) == standing}
    plan.effects = {sheet_id: plan.effects[sheet_id] for sheet_id in plan.seen}
    return {sheet_id: each for sheet_id, each in now.items() if sheet_id not in plan.seen and not each.waiting}


def _check_keys(variant: Variant) -> None:
    if not all(math.isfinite(variant.workings.of(asked.answer).item()) for asked in variant.question.numbers):
        raise Refused(f"That key does not work out to a number for a student who has {variant.describe()}.")
    for name, part in variant.parts.items():
        if part.has_no_right_option(variant):
            raise Refused(
                f"With that key, no option of part {name} is right for a student who has {variant.describe()}. "
                "Give marks to all, or drop the question."
            )


def work_out(db: Session, plan: Plan, standings: dict[int, Standing], counting: Counter = iter) -> None:
    """Add these sheets to the plan."""
    correction, assignment = plan.correction, plan.assignment
    others = [each for each in scoring.corrections_in_force(db, assignment.id) if each is not correction]
    rulebook = Rulebook(db, others if plan.undoing else [*others, correction])
    allowances = timing.allowances(db, [assignment.id])
    rekeying = correction.kind in (Fix.KEY, Fix.VERSION) and not plan.undoing

    def effect_on(batch: list[int]) -> None:
        work, siblings = work_on(db, Sheet.id.in_(batch)), defaultdict(list)
        of_attempts = Sheet.attempt_id.in_([standings[sheet_id].attempt_id for sheet_id in batch])
        columns = select(Sheet.attempt_id, Sheet.score, Sheet.marks, Sheet.dropped)
        for attempt_id, score, marks, dropped in db.execute(columns.where(of_attempts, Sheet.id.not_in(batch))):
            siblings[attempt_id].append((score, marks, dropped))
        found = select(Sheet, Attempt, User.name).join_from(Sheet, Attempt).join(User).where(Sheet.id.in_(batch))
        for sheet, attempt, name in db.execute(found.execution_options(populate_existing=True)).all():
            if rekeying:
                _check_keys(versions.restore(rulebook.rules(sheet).question, sheet.drawn))
            policy = policy_for(attempt, timing.Window(assignment, allowances.get((assignment.id, attempt.user_id))))
            marked = rulebook.mark(sheet, work[sheet.id], policy, finished=attempt.finished_at is not None)
            values = {"outcome": outcomes.to_json(marked.outcome), "score": marked.score, "dropped": marked.dropped}
            differs = any(getattr(sheet, column) != value for column, value in values.items())
            plan.seen[sheet.id] = standings[sheet.id]
            plan.effects[sheet.id] = Effect(
                attempt.id,
                attempt.user_id,
                name,
                attempt.preview,
                before=(attempt.score, attempt.out_of),
                after=scoring.totals([*siblings[attempt.id], (marked.score, sheet.marks, marked.dropped)]),
                sheet={"id": sheet.id, **values} if differs else None,
            )

    sheet_ids = list(standings)
    for index in counting(range(len(sheet_ids))):
        if index % _BATCH == 0:
            effect_on(sheet_ids[index : index + _BATCH])


def catch_up(db: Session, plan: Plan, counting: Counter = iter) -> None:
    """Outside `writing`. Attempts that wait for marking get it first, or their first marks would show as a gain."""
    for attempt_id in counting([each.attempt_id for each in _standings(db, plan.correction).values() if each.waiting]):
        if attempt := db.get(Attempt, attempt_id, populate_existing=True):
            scoring.bring_up_to_date(db, attempt)
    db.refresh(plan.assignment)
    work_out(db, plan, out_of_date(db, plan), counting)


def make_plan(db: Session, correction: Correction, *, undoing: bool = False, counting: Counter = iter) -> Plan:
    assignment = db.get(Assignment, correction.assignment_id)
    if assignment is None:
        raise Refused("That assignment has been deleted.")
    plan = Plan(assignment, correction, undoing)
    catch_up(db, plan, counting)
    return plan


def summary(plan: Plan) -> dict[str, Any]:
    """Who gains and who loses, as plain data. A dropped question can change a share without changing a score."""

    def share(score: Fraction | None, out_of: Fraction) -> Fraction:
        return (score or Fraction(0)) / (out_of or 1)

    result: dict[str, Any] = {"gain": [], "lose": [], "same": 0}
    for effect in sorted((e for e in plan.effects.values() if not e.preview), key=lambda e: e.name.casefold()):
        if change := effect.before != effect.after and share(*effect.after) - share(*effect.before):
            totals = [str(total or 0) for total in (*effect.before, *effect.after)]
            result["gain" if change > 0 else "lose"].append([effect.attempt_id, effect.user_id, *totals])
        else:
            result["same"] += 1
    return result
