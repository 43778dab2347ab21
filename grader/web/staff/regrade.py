"""Regrading: choose a correction, see who gains and loses, apply it, and perhaps undo it."""

import re
from typing import Any

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from wtforms import RadioField, SelectField

from grader.courses.grading.corrections import Fix
from grader.courses.people import enrolment
from grader.courses.questions import catalogue, summaries, versions
from grader.courses.regrading import regrades
from grader.errors import Refused
from grader.store.tables import Assignment, Correction, Job
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.forms import Form
from quizbank import Question
from quizbank.formulas.typeset import to_source

routes = Blueprint("regrade", __name__)

_MARKS_TO_ALL = re.compile(r"mta|marks to all", re.IGNORECASE)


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
    reason = forms.line("Reason", 1000, hint="Students see this beside the question.")


def _details(form: CorrectionForm, question: Question, course_id: int) -> tuple[str, dict[str, Any]]:
    kind, target, text = form.kind.data, form.target.data, form.text.data or ""
    what, _, name = target.partition(":")
    if kind == Fix.ACCEPT and _MARKS_TO_ALL.fullmatch(text):
        kind = Fix.ALL
    if kind == Fix.DROP:
        return kind, {}
    if kind == Fix.VERSION:
        newest = catalogue.find(db, course_id, question.id).question
        if versions.digest_of(newest) == versions.digest_of(question):
            raise Refused("This is the newest version already. Publish a corrected one first.")
        return kind, {"version": versions.store(db, newest)}
    if (what == "step" and kind != Fix.KEY) or (not name and kind != Fix.ALL):
        raise Refused("Choose a part under “Where”.")
    if kind == Fix.ALL:
        return kind, {"part": name}
    if not text:
        raise Refused("Fill in the answer, range or formula.")
    return kind, {"target": target, "formula": text} if kind == Fix.KEY else {"part": name, "text": text}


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
    if not any(item.id == item_id and version in item.versions for item in assignment.items):
        abort(404)
    question, form = versions.load(db, version), CorrectionForm()
    form.target.choices = (
        {f"part:{name}": f"Part {name}" for name in question.parts}
        | {f"step:{name}": f"Step {name}, and all that follows from it" for name in question.steps}
        | {"": "The whole question"}
    )
    if form.validate_on_submit():
        with form.noting_refusal():
            kind, details = _details(form, question, assignment.course_id)
            correction = Correction(
                course_id=assignment.course_id,
                assignment_id=assignment.id,
                item_id=item_id,
                version=version,
                kind=kind,
                details=details,
                reason=form.reason.data,
            )
            return go_to("regrade.progress", job=regrades.propose(db, correction, me()).id)
    shown = {"course": assignment.course, "assignment": assignment, "question": question, "to_source": to_source}
    return render_template("staff/correct.html", form=form, **shown), form.status


@routes.post("/corrections/<id:correction>/undo")
@allow(Who.INSTRUCTOR)
def undo(correction: Correction) -> ResponseReturnValue:
    reason = request.form.get("reason", "").strip()[:1000]
    if not reason:
        raise Refused("Give a reason for undoing it. Students whose marks change see it.")
    return go_to("regrade.progress", job=regrades.propose_undo(db, correction, me(), reason).id)


@routes.get("/regrades/<id:job>")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def progress(job: Job) -> ResponseReturnValue:
    if job.kind not in (regrades.PREVIEW, regrades.APPLY):
        abort(404)
    correction = regrades.correction_in(db, job)
    assignment = db.get(Assignment, correction.assignment_id) or abort(404)
    return render_template(
        "staff/regrade_job.html",
        course=assignment.course,
        assignment=assignment,
        job=job,
        action=("Undo: " if "undo" in job.request else "") + regrades.describe(db, correction),
        is_preview=job.kind == regrades.PREVIEW,
        names={member.user_id: member.user.name for member in enrolment.members(db, job.course_id)}
        if job.result
        else {},
    )


@routes.post("/regrades/<id:job>/apply")
@allow(Who.INSTRUCTOR)
def apply(job: Job) -> ResponseReturnValue:
    return go_to("regrade.progress", job=regrades.confirm(db, job, me()).id)
