"""Regrades: previewed, then applied in one transaction from the stored responses, and open to being undone."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from sqlalchemy import ColumnElement, insert, select, update
from sqlalchemy.orm import Session

from grader.courses import history, jobs, outcomes, scoring, timing, versions
from grader.courses.corrections import Fix, rules_for
from grader.courses.errors import Refused
from grader.courses.policies import policy_for
from grader.courses.responses import work_on
from grader.courses.scoring import Marked, Rulebook
from grader.store import clock
from grader.store.database import lock, writing
from grader.store.tables import Assignment, Attempt, Correction, Job, LogEntry, Sheet, User
from quizbank.parts import NumberPart

PREVIEW, APPLY = "regrade-preview", "regrade"

_FIELDS = ("course_id", "assignment_id", "item_id", "version", "sheet_id", "kind", "details", "reason")


def describe(db: Session, correction: Correction) -> str:
    title, details = versions.load(db, correction.version).title, correction.details
    where = f"“{title}”" + (f", part {details['part']}" if details.get("part") else "")
    match correction.kind:
        case Fix.KEY:
            return f"Corrected the key of {where}: {details['target'].replace(':', ' ')} is {details['formula']}"
        case Fix.VERSION:
            return f"Marked {where} by its newest version"
        case Fix.ACCEPT:
            return f"Also accepted {details['text']} in {where}"
        case Fix.ALL:
            return f"Gave marks to all in {where}"
        case Fix.DROP:
            return f"Dropped {where}"
    return f"Set the mark for {where} by hand"


@dataclass
class Plan:
    """The marks that would follow from adding one correction, or undoing one."""

    assignment: Assignment
    correction: Correction
    undoing: bool
    revision: int
    sheets: dict[int, Marked]
    seen: dict[int, int]
    """Each attempt's count of changes when it was worked out."""

    @property
    def affected(self) -> list[ColumnElement[bool]]:
        which = [Sheet.item_id == self.correction.item_id, Sheet.version == self.correction.version]
        return [*which, Sheet.id == self.correction.sheet_id] if self.correction.sheet_id else which


Counter = Callable[[Sequence[Any]], Iterable[Any]]


def _check_keys(rulebook: Rulebook, sheet: Sheet) -> None:
    variant = versions.restore(rulebook.rules(sheet).question, sheet.drawn)
    numeric = (part for part in variant.question.parts.values() if isinstance(part, NumberPart))
    if not all(math.isfinite(variant.workings.of(part.answer).item()) for part in numeric):
        raise Refused(f"That key does not work out to a number for a student who has {variant.describe()}.")


def _mark_sheets(db: Session, plan: Plan, counting: Counter, *, lock_attempts: bool = False) -> None:
    """Mark the affected sheets that the plan has not seen as they now stand."""
    in_force = list(scoring.corrections_in_force(db, plan.assignment.id))
    wanted = [each for each in in_force if each is not plan.correction] + [plan.correction] * (not plan.undoing)
    rulebook, allowances = Rulebook(db, wanted), timing.allowances(db, [plan.assignment.id])
    found = select(Sheet, Attempt).join(Attempt).where(*plan.affected).order_by(Attempt.id)
    found = found.with_for_update(of=Attempt) if lock_attempts else found
    rows = db.execute(found.execution_options(populate_existing=True)).all()
    unseen = [(sheet, attempt) for sheet, attempt in rows if plan.seen.get(attempt.id) != attempt.changes]
    work = work_on(db, *plan.affected) if unseen else {}
    for sheet, attempt in counting(unseen):
        window = timing.Window(plan.assignment, allowances.get((plan.assignment.id, attempt.user_id)))
        _check_keys(rulebook, sheet)
        finished = attempt.finished_at is not None
        plan.sheets[sheet.id] = rulebook.mark(sheet, work[sheet.id], policy_for(attempt, window), finished=finished)
        plan.seen[attempt.id] = attempt.changes


def make_plan(db: Session, correction: Correction, *, undoing: bool = False, counting: Counter = iter) -> Plan:
    assignment = db.get_one(Assignment, correction.assignment_id, populate_existing=True)
    plan = Plan(assignment, correction, undoing, assignment.revision, {}, {})
    _mark_sheets(db, plan, counting)
    return plan


@dataclass(frozen=True)
class Effect:
    attempt_id: int
    user_id: int
    name: str
    preview: bool
    before: tuple[Fraction | None, Fraction]
    after: tuple[Fraction | None, Fraction]
    """The score, and what it is out of."""


def effects(db: Session, plan: Plan) -> list[Effect]:
    touched = select(Sheet.attempt_id).where(*plan.affected).correlate(None)
    columns = select(Sheet.attempt_id, Sheet.id, Sheet.score, Sheet.marks, Sheet.dropped)
    rows = defaultdict(list)
    for attempt_id, sheet_id, score, marks, dropped in db.execute(columns.where(Sheet.attempt_id.in_(touched))):
        new = plan.sheets.get(sheet_id)
        rows[attempt_id].append((new.score, marks, new.dropped) if new else (score, marks, dropped))
    people = select(Attempt.id, Attempt.user_id, User.name, Attempt.preview, Attempt.score, Attempt.out_of).join(User)
    return [
        Effect(attempt_id, user_id, name, preview, (score, out_of), scoring.totals(rows[attempt_id]))
        for attempt_id, user_id, name, preview, score, out_of in db.execute(people.where(Attempt.id.in_(touched)))
    ]


def summary(found: Sequence[Effect]) -> dict[str, Any]:
    """Who gains and who loses, as plain data. A dropped question can change a share without changing a score."""

    def share(score: Fraction | None, out_of: Fraction) -> Fraction:
        return (score or Fraction(0)) / (out_of or 1)

    real = sorted((effect for effect in found if not effect.preview), key=lambda effect: effect.name.casefold())
    result: dict[str, Any] = {"gain": [], "lose": [], "same": 0}
    for effect in real:
        change = share(*effect.after) - share(*effect.before)
        figures = [str(figure or 0) for figure in (*effect.before, *effect.after)]
        if change:
            result["gain" if change > 0 else "lose"].append([effect.attempt_id, effect.user_id, *figures])
        else:
            result["same"] += 1
    return result


def apply(db: Session, plan: Plan, author: User, reason: str) -> list[Effect]:
    assignment, correction = plan.assignment, plan.correction
    with writing(db):
        lock(db, assignment)
        if assignment.revision != plan.revision:  # Another regrade got in first, so nothing worked out holds.
            plan.seen.clear()
        if plan.undoing:
            lock(db, correction)
            if correction.undone_at:
                raise Refused("That has already been undone.")
        elif any(_is_twin(each, correction) for each in scoring.corrections_in_force(db, assignment.id)[-1:]):
            raise Refused("That regrade has already been applied.")
        _mark_sheets(db, plan, iter, lock_attempts=True)
        found = effects(db, plan)
        action = ("Undid: " if plan.undoing else "") + describe(db, correction)
        _store(db, plan, found, {"author_id": author.id, "action": action, "reason": reason})
        if plan.undoing:
            correction.undone_at = clock.now()
        else:
            correction.author_id = author.id
            db.add(correction)
        assignment.revision += 1
        if not correction.sheet_id:
            history.note(db, assignment.course_id, author, action, assignment_id=assignment.id, reason=reason)
        db.flush()
        everyone = select(Attempt.user_id).where(Attempt.assignment_id == assignment.id)
        # Dropping a question changes what the grade of everyone else is out of too.
        changed = (
            db.scalars(everyone).all()
            if correction.kind == Fix.DROP
            else [e.user_id for e in found if e.before != e.after]
        )
        scoring.grades_changed(db, assignment, changed)
    return found


def _is_twin(one: Correction, other: Correction) -> bool:
    return all(getattr(one, name) == getattr(other, name) for name in _FIELDS)


def _store(db: Session, plan: Plan, found: Sequence[Effect], logged: dict[str, Any]) -> None:
    sheets = [
        {"id": sheet_id, "outcome": outcomes.to_json(marked.outcome), "score": marked.score, "dropped": marked.dropped}
        for sheet_id, marked in plan.sheets.items()
    ]
    changed = [effect for effect in found if effect.before != effect.after or plan.correction.sheet_id]
    if sheets:
        db.execute(update(Sheet), sheets)
    if changed:
        db.execute(update(Attempt), [{"id": e.attempt_id, "score": e.after[0], "out_of": e.after[1]} for e in changed])
        common = {"course_id": plan.assignment.course_id, "assignment_id": plan.assignment.id, **logged}
        entries = [
            {**common, "attempt_id": e.attempt_id, "subject_id": e.user_id, "before": e.before[0], "after": e.after[0]}
            for e in changed
        ]
        db.execute(insert(LogEntry).execution_options(render_nulls=True), entries)


def propose(db: Session, correction: Correction, author: User) -> Job:
    """Check a correction that is not yet stored, and queue its preview."""
    others = [
        each
        for each in scoring.corrections_in_force(db, correction.assignment_id)
        if (each.item_id, each.version) == (correction.item_id, correction.version)
    ]
    rules_for(db, correction.version, [*others, correction])
    request = {"correction": {name: getattr(correction, name) for name in _FIELDS}, "reason": correction.reason}
    return jobs.enqueue(db, correction.course_id, author, PREVIEW, request)


def propose_undo(db: Session, correction: Correction, author: User, reason: str) -> Job:
    return jobs.enqueue(db, correction.course_id, author, PREVIEW, {"undo": correction.id, "reason": reason})


def confirm(db: Session, preview: Job, author: User) -> Job:
    if preview.kind != PREVIEW or preview.run_after or preview.error:
        raise Refused("Preview the regrade first.")
    return jobs.enqueue(db, preview.course_id, author, APPLY, preview.request)


def correction_in(db: Session, job: Job) -> Correction:
    return (
        db.get_one(Correction, job.request["undo"])
        if "undo" in job.request
        else Correction(**job.request["correction"])
    )


def _run(run: jobs.Run) -> None:
    db, job = run.db, run.job
    plan = make_plan(db, correction_in(db, job), undoing="undo" in job.request, counting=run.counting)
    found = effects(db, plan) if job.kind == PREVIEW else None
    with run.finishing() as result:
        result |= summary(
            apply(db, plan, db.get_one(User, job.user_id), job.request["reason"]) if found is None else found
        )


jobs.HANDLERS.update({PREVIEW: _run, APPLY: _run})


def override(db: Session, sheet: Sheet, part: str, marks: Fraction, author: User, comment: str) -> None:
    """Set the marks of one part for one student."""
    question, attempt = versions.load(db, sheet.version), sheet.attempt
    if part not in question.parts or attempt.assignment_id is None:
        raise Refused("That question has no such part.")
    worth = question.parts[part].marks / question.marks * sheet.marks
    if abs(marks) > worth + Fraction(1, 200):
        raise Refused(f"That part is worth {float(worth):.3g}. Give no more than that.")
    fraction = 1 if abs(marks - worth) <= Fraction(1, 200) else marks / worth  # 0.67 means two thirds.
    correction = Correction(
        course_id=attempt.course_id,
        assignment_id=attempt.assignment_id,
        item_id=sheet.item_id,
        version=sheet.version,
        sheet_id=sheet.id,
        kind=Fix.OVERRIDE,
        details={"part": part, "fraction": str(fraction)},
        reason=comment,
    )
    apply(db, make_plan(db, correction), author, comment)
