"""Works out the marks that a regrade would give. It is slow, so nearly all of it is done before any lock is taken."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, and_, or_, select
from sqlalchemy.orm import Session

from grader.courses.grading import outcomes, scoring
from grader.courses.grading.corrections import Fix, Rules
from grader.courses.grading.policies import policy_for
from grader.courses.grading.responses import work_on
from grader.courses.grading.scoring import Marked, Rulebook
from grader.courses.questions import versions
from grader.courses.regrading import keys
from grader.courses.schedule import timing
from grader.errors import Refused
from grader.store.tables import Assignment, Attempt, Correction, Sheet, User

_BATCH = 50

Counter = Callable[[Sequence[Any]], Iterable[Any]]


class Standing(NamedTuple):
    """All that shows whether an attempt has moved since it was last looked at."""

    changes: int
    score: Fraction | None
    out_of: Fraction
    waiting: bool


class ByHand(NamedTuple):
    """A part whose mark was set by hand, in marks."""

    part: str
    worth: Fraction
    set_to: Fraction
    before: Fraction
    after: Fraction
    unaided: Fraction
    """What it would have afterwards, had it not been set by hand."""


@dataclass
class Effect:
    attempt_id: int
    user_id: int
    name: str
    preview: bool
    before: tuple[Fraction | None, Fraction]
    after: tuple[Fraction | None, Fraction]
    """The score, and what it is out of."""
    sheets: list[dict[str, Any]] = field(default_factory=list)
    """The new values of the sheets' rows that differ."""
    by_hand: list[ByHand] = field(default_factory=list)


@dataclass
class Plan:
    """The marks that would follow from adding corrections to one assignment, or undoing them. Dicts are by attempt."""

    assignment: Assignment
    corrections: list[Correction]
    undoing: bool
    revision: int | None = None
    seen: dict[int, Standing] = field(default_factory=dict)
    effects: dict[int, Effect] = field(default_factory=dict)

    @property
    def sheets(self) -> ColumnElement[bool]:
        return or_(
            *(
                Sheet.id == each.sheet_id
                if each.sheet_id
                else and_(Sheet.item_id == each.item_id, Sheet.version == each.version)
                for each in self.corrections
            )
        )

    @property
    def changes_a_key(self) -> bool:
        return not self.undoing and any(each.kind in (Fix.KEY, Fix.VERSION) for each in self.corrections)

    @property
    def is_a_drop(self) -> bool:
        return self.corrections[0].kind == Fix.DROP

    def in_force_afterwards(self, db: Session) -> list[Correction]:
        others = [each for each in scoring.corrections_in_force(db, self.assignment.id) if each not in self.corrections]
        # One that is restored goes back to its place in the order.
        return others if self.undoing else sorted([*others, *self.corrections], key=lambda each: each.id or math.inf)


def _standings(db: Session, plan: Plan, *, locking: bool = False) -> dict[int, Standing]:
    columns = Attempt.id, Attempt.changes, Attempt.score, Attempt.out_of, Attempt.mark_after.is_not(None)
    found = select(*columns).join_from(Sheet, Attempt).where(plan.sheets).order_by(Attempt.id)
    rows = db.execute(found.with_for_update(of=Attempt, key_share=True) if locking else found)
    return {row[0]: Standing._make(row[1:]) for row in rows}


def out_of_date(db: Session, plan: Plan, *, locking: bool = False) -> dict[int, Standing]:
    """The attempts that the plan has not seen as they now stand. It forgets those, and any that have gone.

    An attempt that waits for marking is left out, since it will be marked by whatever rules then hold.
    """
    if plan.revision != plan.assignment.revision:
        plan.revision, plan.seen = plan.assignment.revision, {}
    now = _standings(db, plan, locking=locking)
    plan.seen = {attempt_id: was for attempt_id, was in plan.seen.items() if now.get(attempt_id) == was}
    plan.effects = {attempt_id: plan.effects[attempt_id] for attempt_id in plan.seen}
    return {attempt_id: each for attempt_id, each in now.items() if attempt_id not in plan.seen and not each.waiting}


def _by_hand(sheet: Sheet, rules: Rules, marked: Marked) -> Iterable[ByHand]:
    for name, hand in rules.hand_marks.get(sheet.id, {}).items():
        worth, stored = rules.worth(name, sheet.marks), outcomes.from_json(sheet.outcome).get(name)
        shares = hand.fraction, stored.fraction if stored else 0, marked.outcome[name].fraction, marked.unaided[name]
        yield ByHand(name, worth, *(share * worth for share in shares))


def work_out(db: Session, plan: Plan, standings: dict[int, Standing], counting: Counter = iter) -> None:
    """Add these attempts to the plan."""
    assignment, rulebook = plan.assignment, Rulebook(db, plan.in_force_afterwards(db))
    allowances = timing.allowances(db, [assignment.id])

    def effect_on(batch: list[int]) -> None:
        of_batch = Sheet.attempt_id.in_(batch)
        work = work_on(db, of_batch, plan.sheets)
        scores: dict[int, dict[int, tuple[Fraction | None, Fraction, bool]]] = defaultdict(dict)
        for row in db.execute(
            select(Sheet.attempt_id, Sheet.id, Sheet.score, Sheet.marks, Sheet.dropped).where(of_batch)
        ):
            scores[row.attempt_id][row.id] = row.score, row.marks, row.dropped
        found = select(Sheet, Attempt, User.name).join_from(Sheet, Attempt).join(User).where(of_batch, plan.sheets)
        for sheet, attempt, name in db.execute(found.execution_options(populate_existing=True)).all():
            rules, before = rulebook.rules(sheet), (attempt.score, attempt.out_of)
            if plan.changes_a_key:
                keys.check(versions.restore(rules.question, sheet.drawn))
            policy = policy_for(attempt, timing.Window(assignment, allowances.get((assignment.id, attempt.user_id))))
            marked = rulebook.mark(sheet, work[sheet.id], policy, finished=attempt.finished_at is not None)
            scores[attempt.id][sheet.id] = marked.score, sheet.marks, marked.dropped
            plan.seen[attempt.id] = standings[attempt.id]
            effect = Effect(attempt.id, attempt.user_id, name, attempt.preview, before, before)
            effect = plan.effects.setdefault(attempt.id, effect)
            effect.after = scoring.totals(scores[attempt.id].values())
            effect.by_hand += _by_hand(sheet, rules, marked)
            values = {"outcome": outcomes.to_json(marked.outcome), "score": marked.score, "dropped": marked.dropped}
            if any(getattr(sheet, column) != value for column, value in values.items()):
                effect.sheets.append({"id": sheet.id, **values})

    attempt_ids = list(standings)
    for index in counting(range(len(attempt_ids))):
        if index % _BATCH == 0:
            effect_on(attempt_ids[index : index + _BATCH])


def catch_up(db: Session, plan: Plan, counting: Counter = iter) -> None:
    """Outside `writing`. Attempts that wait for marking get it first, or their first marks would show as a gain."""
    for attempt_id in counting([attempt_id for attempt_id, each in _standings(db, plan).items() if each.waiting]):
        if attempt := db.get(Attempt, attempt_id, populate_existing=True):
            scoring.bring_up_to_date(db, attempt)
    db.refresh(plan.assignment)
    work_out(db, plan, out_of_date(db, plan), counting)


def for_each_assignment(db: Session, corrections: Sequence[Correction], *, undoing: bool) -> list[Plan]:
    """Empty plans, in the order in which to lock their assignments."""
    plans = []
    for assignment_id in sorted({each.assignment_id for each in corrections}):
        if (assignment := db.get(Assignment, assignment_id, populate_existing=True)) is None:
            raise Refused("That assignment has been deleted.")
        plans.append(Plan(assignment, [each for each in corrections if each.assignment_id == assignment_id], undoing))
    return plans
