"""Regrades: previewed, then applied in one transaction from the stored responses, and open to being undone."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from fractions import Fraction
from typing import Any

from sqlalchemy import insert, select, update
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.grading import scoring
from grader.courses.grading.corrections import Fix, rules_for
from grader.courses.questions import versions
from grader.courses.regrading import plans
from grader.courses.regrading.plans import Plan, make_plan, summary
from grader.errors import Refused
from grader.store import clock, jobs
from grader.store.database import lock, writing
from grader.store.tables import Attempt, Correction, Item, Job, LogEntry, Sheet, User

PREVIEW, APPLY = "regrade-preview", "regrade"

_FIELDS = ("course_id", "assignment_id", "item_id", "version", "sheet_id", "kind", "details", "reason")
_MOST_MARKED_UNDER_LOCK = 50
_MOST_ROUNDS = 10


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


def _of_same_question(db: Session, correction: Correction) -> list[Correction]:
    """Those in force for the whole class or, for an override, for its sheet."""
    where = correction.item_id, correction.version, correction.sheet_id
    in_force = scoring.corrections_in_force(db, correction.assignment_id)
    return [each for each in in_force if (each.item_id, each.version, each.sheet_id) == where]


def _is_twin(one: Correction, other: Correction) -> bool:
    return all(getattr(one, name) == getattr(other, name) for name in _FIELDS)


def _check_still_wanted(db: Session, plan: Plan, previewed_after: Sequence[int] | None) -> None:
    correction = plan.correction
    if correction.version not in (db.scalar(select(Item.versions).where(Item.id == correction.item_id)) or ()):
        raise Refused("That question has since been changed or removed. Open the Regrade tab and start again.")
    earlier = _of_same_question(db, correction)
    if plan.undoing and correction not in earlier:
        raise Refused("That has already been undone.")
    if not plan.undoing and earlier and _is_twin(earlier[-1], correction):
        raise Refused("That regrade has already been applied.")
    if previewed_after is not None and previewed_after != [each.id for each in earlier]:
        raise Refused("This question has been regraded since that preview, so nothing was changed. Preview it again.")


class _Overtaken(Exception):
    """Too much has changed to work it out while everyone waits."""


def apply(db: Session, plan: Plan, author: User, reason: str, run: jobs.Run | None = None) -> None:
    """Store a plan in one short transaction, which also ends the job, if there is one."""
    for _ in range(_MOST_ROUNDS):
        ending: AbstractContextManager[dict[str, Any]] = run.finishing() if run else nullcontext({})
        try:
            with writing(db), ending as result:
                lock(db, plan.assignment)
                _check_still_wanted(db, plan, run.job.request.get("previewed_after") if run else None)
                moved = plans.out_of_date(db, plan, locking=True)
                if len(moved) > _MOST_MARKED_UNDER_LOCK:
                    raise _Overtaken
                plans.work_out(db, plan, moved)
                _store(db, plan, author, reason)
                result |= summary(plan)
            return
        except _Overtaken:
            plans.catch_up(db, plan, run.counting if run else iter)
    raise Refused("Marks are changing too fast to regrade, so nothing was changed. Try again in a few minutes.")


def _store(db: Session, plan: Plan, author: User, reason: str) -> None:
    assignment, correction, effects = plan.assignment, plan.correction, plan.effects.values()
    action = ("Undid: " if plan.undoing else "") + describe(db, correction)
    changed = [effect for effect in effects if effect.before != effect.after or correction.sheet_id]
    if sheets := [effect.sheet for effect in effects if effect.sheet]:
        db.execute(update(Sheet), sheets)
    if changed:
        db.execute(update(Attempt), [{"id": e.attempt_id, "score": e.after[0], "out_of": e.after[1]} for e in changed])
        common: dict[str, Any] = {"course_id": assignment.course_id, "assignment_id": assignment.id, "at": clock.now()}
        common |= {"author_id": author.id, "action": action, "reason": reason}
        entries = [
            {**common, "attempt_id": e.attempt_id, "subject_id": e.user_id, "before": e.before[0], "after": e.after[0]}
            for e in changed
        ]
        db.execute(insert(LogEntry).execution_options(render_nulls=True), entries)
    if not (correction.sheet_id and changed):
        history.note(db, assignment.course_id, author, action, assignment_id=assignment.id, reason=reason)
    if plan.undoing:
        correction.undone_at = clock.now()
    else:
        correction.author_id = author.id
        db.add(correction)
    assignment.revision += 1
    db.flush()
    user_ids: Sequence[int] = [effect.user_id for effect in changed]
    if correction.kind == Fix.DROP:  # It changes what the grade of everyone else is out of too.
        user_ids = db.scalars(select(Attempt.user_id).where(Attempt.assignment_id == assignment.id).distinct()).all()
    scoring.grades_changed(db, assignment, user_ids)


def _queue_preview(db: Session, correction: Correction, author: User, request: dict[str, Any]) -> Job:
    request["previewed_after"] = [each.id for each in _of_same_question(db, correction)]
    return jobs.enqueue(db, correction.course_id, author, PREVIEW, request)


def propose(db: Session, correction: Correction, author: User) -> Job:
    """Check a correction that is not yet stored, and queue its preview."""
    rules_for(db, correction.version, [*_of_same_question(db, correction), correction])
    request = {"correction": {name: getattr(correction, name) for name in _FIELDS}, "reason": correction.reason}
    return _queue_preview(db, correction, author, request)


def propose_undo(db: Session, correction: Correction, author: User, reason: str) -> Job:
    if correction.undone_at:
        raise Refused("That has already been undone.")
    return _queue_preview(db, correction, author, {"undo": correction.id, "reason": reason})


def confirm(db: Session, preview: Job, author: User) -> Job:
    if preview.kind != PREVIEW or preview.run_after or preview.error:
        raise Refused("Preview the regrade first.")
    return jobs.enqueue(db, preview.course_id, author, APPLY, preview.request)


def correction_in(db: Session, job: Job) -> Correction:
    if "undo" not in job.request:
        return Correction(**job.request["correction"])
    if correction := db.get(Correction, job.request["undo"]):
        return correction
    raise Refused("That question has since been removed, and its regrades with it.")


def _run(run: jobs.Run) -> None:
    db, job = run.db, run.job
    plan = make_plan(db, correction_in(db, job), undoing="undo" in job.request, counting=run.counting)
    if job.kind == APPLY:
        apply(db, plan, db.get_one(User, job.user_id), job.request["reason"], run)
        return
    found = summary(plan)
    with run.finishing() as result:
        result |= found


jobs.HANDLERS.update({PREVIEW: _run, APPLY: _run})


def override(db: Session, sheet: Sheet, part: str, marks: Fraction, author: User, comment: str) -> None:
    """Set the marks of one part for one student."""
    attempt = sheet.attempt
    rules = scoring.Rulebook.of(db, attempt).rules(sheet)
    question = rules.question
    if part not in question.parts or attempt.assignment_id is None:
        raise Refused("That question has no such part.")
    if rules.dropped:
        raise Refused("That question is dropped, so its marks count for nothing. Undo the drop first.")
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
