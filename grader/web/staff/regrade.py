"""Regrading: choose a correction, see who gains and loses, apply it, and perhaps undo it."""

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from wtforms import BooleanField, RadioField, SelectField, SelectMultipleField

from grader.courses.changes import proposals
from grader.courses.changes.kinds import regrade
from grader.courses.grading.corrections import Fix
from grader.courses.questions import catalogue, summaries, versions
from grader.courses.regrading import choosing, old_jobs, regrades, uses
from grader.errors import Refused
from grader.store.tables import Assignment, Correction, Course, Job
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import db, go_to
from grader.web.forms import Form
from grader.web.staff.changes import submit
from quizbank.formulas.typeset import to_source
from quizbank.reading.summary import Summary

routes = Blueprint("regrade", __name__)


class CorrectionForm(Form):
    kind = RadioField(
        "What to do",
        choices={
            Fix.ACCEPT: "Also accept another answer, or widen the range",
            Fix.KEY: "Correct the key",
            Fix.VERSION: "Mark by the newest published version of the question",
            Fix.ALL: "Give marks to all",
            Fix.DROP: "Drop the question",
        },
        default=Fix.ACCEPT,
    )
    target = SelectField("Where")
    text = forms.line("The answer, range or formula", 1000, required=False, spellcheck="false", autocomplete="off")
    part_alone = BooleanField(
        "Correct only this part's key, and not the parts that follow from it",
    )
    also = SelectMultipleField(
        "Also regrade where else it is used",
        description="Marks to all and dropping apply to this assignment alone.",
    )
    reason = forms.line("Reason", 1000, hint="Students see this beside the question.")


class NewestVersionForm(Form):
    uses = SelectMultipleField()
    reason = forms.line("Reason", 1000, hint="Students see this beside the question.")


def _preview(course_id: int, corrections: list[choosing.Columns], reason: str | None) -> ResponseReturnValue:
    onward = go_to("regrade.page", assignment=corrections[0]["assignment_id"])
    return submit(regrade.adding(db, course_id, corrections), "Regraded.", onward, reason or "")


@routes.app_template_global()
def marked_by_older_versions(course: Course, assignment: Assignment | None = None) -> list[tuple[Summary, bool]]:
    """Each question, and whether that is so on screen rather than only on paper."""
    every = uses.in_assignment(db, assignment) if assignment else uses.in_course(db, course.id)
    behind = [use for use in uses.behind(db, course.id, every) if use.item]
    questions, found = summaries.of(db, (use.version for use in behind)), dict[str, tuple[Summary, bool]]()
    for use in behind:
        found.setdefault(questions[use.version].id, (questions[use.version], use.is_on_screen))
    return list(found.values())


@routes.get("/assignments/<id:assignment>/regrade")
@allow(Who.STAFF, closed_in_exam=True)
def page(assignment: Assignment) -> ResponseReturnValue:
    made = db.scalars(select(Correction).filter_by(assignment_id=assignment.id).order_by(Correction.id.desc())).all()
    return render_template(
        "staff/regrade.html",
        course=assignment.course,
        assignment=assignment,
        questions=summaries.of(db, (version for item in assignment.items for version in item.versions)),
        corrections=[(each, regrades.describe(db, each)) for each in made],
    )


@routes.route("/assignments/<id:assignment>/regrade/<id:item_id>/<version>", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def correct(assignment: Assignment, item_id: int, version: str) -> ResponseReturnValue:
    here = next((u for u in uses.in_assignment(db, assignment) if u.item and u.name == f"{item_id}/{version}"), None)
    if here is None:
        abort(404)
    question = here.question(db)
    everywhere = uses.of_question(db, assignment.course_id, versions.load(db, version).id)
    others = {use.name: use for use in everywhere if use.item and use.name != here.name}
    form = CorrectionForm(also=[name for name, use in others.items() if use.key == here.key])
    form.also.choices = {
        name: use.label + ("" if use.key == here.key else " (it has another version or key)")
        for name, use in others.items()
    }
    if not others:
        del form.also
    form.target.choices = (
        {f"part:{name}": f"Part {name}" for name in question.parts}
        | {f"step:{name}": f"Step {name}, and all that follows from it" for name in question.steps}
        | {"": "The whole question"}
    )
    if form.validate_on_submit():
        with form.noting_refusal():
            chosen = [here, *(use for name, use in others.items() if name in form.also.data)]
            asked = form.kind.data, form.target.data, form.text.data or ""
            corrections = choosing.for_the_class(db, chosen, *asked, part_alone=form.part_alone.data)
            return _preview(assignment.course_id, corrections, form.reason.data)
    shown = {"course": assignment.course, "assignment": assignment, "question": question, "to_source": to_source}
    return render_template("staff/correct.html", form=form, **shown), form.status


@routes.route("/courses/<id:course>/uses", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def together(course: Course) -> ResponseReturnValue:
    newest = catalogue.find(db, course.id, request.args.get("id", "")).question
    found = uses.of_question(db, course.id, newest.id)
    obstacles = {use.name: uses.why_not_by(db, use, newest) for use in uses.behind(db, course.id, found)}
    ready = {use.name: use for use in found if obstacles.get(use.name) == ""}
    form = NewestVersionForm(uses=list(ready))
    form.uses.choices = {name: use.label for name, use in ready.items()}
    if form.validate_on_submit():
        with form.noting_refusal():
            if not (chosen := [use for name, use in ready.items() if name in form.uses.data]):
                raise Refused("Tick at least one assignment.")
            return _preview(course.id, choosing.by_newest_version(db, chosen), form.reason.data)
    shown = {"question": newest, "found": found, "obstacles": obstacles, "attempts": uses.attempts_at(db, found)}
    return render_template("staff/uses.html", course=course, form=form, **shown), form.status


def _undo(correction: Correction, reason: str) -> ResponseReturnValue:
    """Whatever was applied with it is undone with it."""
    if correction.undone_at:
        raise Refused("That has already been undone.")
    made_by = regrade.that_made(db, correction)
    change = proposals.undoing(made_by) if made_by else regrade.undoing_alone(db, correction)
    return submit(change, "Undone.", go_to("regrade.page", assignment=correction.assignment_id), reason)


@routes.post("/corrections/<id:correction>/undo")
@allow(Who.INSTRUCTOR)
def undo(correction: Correction) -> ResponseReturnValue:
    return _undo(correction, request.form.get("reason", "").strip()[:1000])


def _asked_for_in(job: Job) -> Correction:
    if job.kind not in (old_jobs.PREVIEW, old_jobs.APPLY):
        abort(404)
    if "undo" not in job.request:
        return Correction(**job.request["correction"])
    if correction := db.get(Correction, job.request["undo"]):
        return correction
    raise Refused("That question has since been removed, and its regrades with it.")


@routes.get("/regrades/<id:job>")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def old_job(job: Job) -> ResponseReturnValue:
    correction = _asked_for_in(job)
    assignment = db.get(Assignment, correction.assignment_id) or abort(404)
    return render_template(
        "staff/old_regrade.html",
        course=assignment.course,
        assignment=assignment,
        job=job,
        action=("Undo: " if "undo" in job.request else "") + regrades.describe(db, correction),
        is_preview=job.kind == old_jobs.PREVIEW,
    )


@routes.post("/regrades/<id:job>/apply")
@allow(Who.INSTRUCTOR)
def preview_old_job(job: Job) -> ResponseReturnValue:
    correction = _asked_for_in(job)
    if "undo" in job.request:
        return _undo(correction, job.request["reason"])
    if db.get(Assignment, correction.assignment_id) is None:
        abort(404)
    return _preview(job.course_id, [old_jobs.correction_in(job)], job.request["reason"])
