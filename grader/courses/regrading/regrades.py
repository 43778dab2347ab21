"""Regrades: previewed, then applied in one transaction from the stored responses, and open to being undone."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from datetime import datetime
from typing import Any

from sqlalchemy import insert, select, update
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.grading import scoring
from grader.courses.grading.corrections import Fix
from grader.courses.questions import versions
from grader.courses.regrading import findings, plans, uses
from grader.courses.regrading.plans import Plan
from grader.errors import Refused
from grader.store import clock, jobs
from grader.store.database import lock, writing
from grader.store.tables import Attempt, Correction, Job, LogEntry, Sheet, User

PREVIEW, APPLY = "regrade-preview", "regrade"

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


def in_force_beside(db: Session, correction: Correction) -> list[Correction]:
    """Those of the same question that a preview of this one rests on: the whole class's, and its own sheet's."""
    return [
        each
        for each in scoring.corrections_in_force(db, correction.assignment_id)
        if (each.item_id, each.version) == (correction.item_id, correction.version)
        and each.sheet_id in (None, correction.sheet_id)
    ]


def rests_on(db: Session, corrections: Sequence[Correction]) -> list[int]:
    return [each.id for correction in corrections for each in in_force_beside(db, correction)]


def _is_twin(one: Correction, other: Correction) -> bool:
    return all(getattr(one, name) == getattr(other, name) for name in ("sheet_id", "kind", "details", "reason"))


def _check_still_wanted(db: Session, plan: Plan) -> None:
    db.expire(plan.assignment, ["items"])
    present = {(use.item_id, use.version) for use in uses.in_assignment(db, plan.assignment) if use.item}
    for correction in plan.corrections:
        if (correction.item_id, correction.version) not in present:
            raise Refused("That question has since been changed or removed. Open the Regrade tab and start again.")
        earlier = in_force_beside(db, correction)
        if plan.undoing and correction not in earlier:
            raise Refused("That has already been undone.")
        if not plan.undoing and earlier and _is_twin(earlier[-1], correction):
            raise Refused("That regrade has already been applied.")


class _Overtaken(Exception):
    """Too much has changed to work it out while everyone waits."""


def apply(db: Session, made: Sequence[Plan], author: User, reason: str, run: jobs.Run | None = None) -> None:
    """Store the plans in one short transaction, which also ends the job, if there is one."""
    previewed_after = run.job.request.get("previewed_after") if run else None
    for _ in range(_MOST_ROUNDS):
        ending: AbstractContextManager[dict[str, Any]] = run.finishing() if run else nullcontext({})
        try:
            with writing(db), ending as result:
                for plan in made:
                    lock(db, plan.assignment)
                    _check_still_wanted(db, plan)
                if previewed_after not in (None, rests_on(db, [c for plan in made for c in plan.corrections])):
                    raise Refused(
                        "This question has been regraded since that preview, so nothing was changed. Preview it again."
                    )
                moved = [plans.out_of_date(db, plan, locking=True) for plan in made]
                if sum(map(len, moved)) > _MOST_MARKED_UNDER_LOCK:
                    raise _Overtaken
                now = clock.now()
                for plan, standings in zip(made, moved, strict=True):
                    plans.work_out(db, plan, standings)
                    _store(db, plan, author, reason, now)
                result |= plans.summary(made)
            return
        except _Overtaken:
            for plan in made:
                plans.catch_up(db, plan, run.counting if run else iter)
    raise Refused("Marks are changing too fast to regrade, so nothing was changed. Try again in a few minutes.")


def _store(db: Session, plan: Plan, author: User, reason: str, now: datetime) -> None:
    assignment, correction, effects = plan.assignment, plan.corrections[0], plan.effects.values()
    action = ("Undid: " if plan.undoing else "") + describe(db, correction)
    changed = [effect for effect in effects if effect.before != effect.after or correction.sheet_id]
    if sheets := [sheet for effect in effects for sheet in effect.sheets]:
        db.execute(update(Sheet), sheets)
    if changed:
        db.execute(update(Attempt), [{"id": e.attempt_id, "score": e.after[0], "out_of": e.after[1]} for e in changed])
        common: dict[str, Any] = {"course_id": assignment.course_id, "assignment_id": assignment.id, "at": now}
        common |= {"author_id": author.id, "action": action, "reason": reason}
        entries = [
            {**common, "attempt_id": e.attempt_id, "subject_id": e.user_id, "before": e.before[0], "after": e.after[0]}
            for e in changed
        ]
        db.execute(insert(LogEntry).execution_options(render_nulls=True), entries)
    if not (correction.sheet_id and changed):
        history.note(db, assignment.course_id, author, action, assignment_id=assignment.id, reason=reason)
    for each in plan.corrections:
        if plan.undoing:
            each.undone_at = now
        else:
            each.author_id, each.created_at = author.id, now
            db.add(each)
    assignment.revision += 1
    db.flush()
    user_ids: Sequence[int] = [effect.user_id for effect in changed]
    if correction.kind == Fix.DROP:  # It changes what the grade of everyone else is out of too.
        user_ids = db.scalars(select(Attempt.user_id).where(Attempt.assignment_id == assignment.id).distinct()).all()
    scoring.grades_changed(db, assignment, user_ids)


def _queue_preview(db: Session, course_id: int, author: User, request: dict[str, Any]) -> Job:
    request["previewed_after"] = rests_on(db, _corrections(db, course_id, request))
    return jobs.enqueue(db, course_id, author, PREVIEW, request)


def propose(db: Session, course_id: int, corrections: list[dict[str, Any]], author: User, reason: str) -> Job:
    return _queue_preview(db, course_id, author, {"corrections": corrections, "reason": reason})


def propose_undo(db: Session, correction: Correction, author: User, reason: str) -> Job:
    if correction.undone_at:
        raise Refused("That has already been undone.")
    return _queue_preview(db, correction.course_id, author, {"undo": correction.id, "reason": reason})


def confirm(db: Session, preview: Job, author: User) -> Job:
    if preview.kind != PREVIEW or preview.run_after or preview.error:
        raise Refused("Preview the regrade first.")
    return jobs.enqueue(db, preview.course_id, author, APPLY, preview.request)


def _corrections(db: Session, course_id: int, request: dict[str, Any]) -> list[Correction]:
    """Those that were applied together are undone together."""
    if "undo" not in request:
        common = {"course_id": course_id, "reason": request["reason"]}
        found = [Correction(**each | common) for each in request.get("corrections") or [request["correction"]]]
    elif one := db.get(Correction, request["undo"]):
        together = {name: getattr(one, name) for name in ("course_id", "created_at", "author_id", "sheet_id", "kind")}
        found = [c for c in db.scalars(select(Correction).filter_by(**together)) if _is_twin(c, one)]
    else:
        raise Refused("That question has since been removed, and its regrades with it.")
    return sorted(found, key=lambda each: each.assignment_id)


def corrections_in(db: Session, job: Job) -> list[Correction]:
    return _corrections(db, job.course_id, job.request)


def _run(run: jobs.Run) -> None:
    db, job = run.db, run.job
    made = plans.make_plans(db, corrections_in(db, job), undoing="undo" in job.request, counting=run.counting)
    if job.kind == APPLY:
        apply(db, made, db.get_one(User, job.user_id), job.request["reason"], run)
        return
    found = plans.summary(made) | findings.of(db, made)
    with run.finishing() as result:
        result |= found


jobs.HANDLERS.update({PREVIEW: _run, APPLY: _run})
