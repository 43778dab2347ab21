"""Printing individual papers, and a key for each."""

from collections import defaultdict

from flask import Blueprint, abort, render_template
from flask.typing import ResponseReturnValue
from wtforms import RadioField, SelectField

from grader.courses.assignments import printing
from grader.courses.assignments.printing import For, Paper, Printed
from grader.courses.grading import scoring
from grader.courses.grading.corrections import rules_for
from grader.courses.people import enrolment
from grader.courses.questions import versions
from grader.store.tables import Assignment, Job
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.forms import AmountField, Form
from grader.web.sheets import SheetView, blank_view
from quizbank import Variant
from quizbank.definition.key import PrintedKey

routes = Blueprint("printing", __name__)


class PrintForm(Form):
    each = RadioField(
        "Print",
        choices={
            For.STUDENT: "One paper for each student, with their name",
            For.SECTION: "One paper for each section, to photocopy",
            For.UNNAMED: "Unnamed papers, each with its own numbers",
        },
        default=For.STUDENT,
    )
    section = SelectField("Section", default="")
    count = AmountField("How many, if unnamed", 1, printing.MAX_PAPERS, whole=True, blank=4, default=4)


@routes.route("/assignments/<id:assignment>/print", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def page(assignment: Assignment) -> ResponseReturnValue:
    form, sections = PrintForm(), assignment.sections or enrolment.sections(db, assignment.course_id)
    form.section.choices = {"": "All sections"} | {name: name for name in sections}
    if form.validate_on_submit():
        with form.noting_refusal():
            job = printing.order(db, assignment, me(), For(form.each.data), form.section.data, form.count.data)
            return go_to("printing.progress", job=job.id)
    sets = [(job, printing.is_current(job, assignment)) for job in printing.sets_of(db, assignment)]
    shown = {"course": assignment.course, "assignment": assignment, "sets": sets}
    return render_template("staff/printing.html", form=form, **shown), form.status


def _assignment_of(job: Job) -> Assignment:
    if job.kind != printing.KIND:
        abort(404)
    assignment = db.get(Assignment, job.request["assignment"]) or abort(404)
    if assignment.deleted_at:
        abort(404, "This assignment was deleted. Bring it back from the course's Log to open its papers.")
    return assignment


@routes.get("/papers/<id:job>")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def progress(job: Job) -> ResponseReturnValue:
    assignment, batches = _assignment_of(job), printing.batches(job)
    ends = printing.papers_in(db, job, [i for batch in batches for i in (batch[0], batch[-1])]) if job.result else []
    return render_template(
        "staff/printing_job.html",
        course=assignment.course,
        assignment=assignment,
        job=job,
        is_current=printing.is_current(job, assignment),
        batches=list(zip(batches, ends[::2], ends[1::2], strict=False)),
    )


def _batch(job: Job, number: int) -> list[Paper]:
    batches = printing.batches(job)
    if not job.result or not 1 <= number <= len(batches):
        abort(404)
    return printing.papers_in(db, job, batches[number - 1])


def _variant(printed: Printed) -> Variant:
    return versions.restore(versions.load(db, printed.version), printed.drawn)


def _view(printed: Printed) -> SheetView:
    return blank_view(_variant(printed), printed.marks)


@routes.get("/papers/<id:job>/<id:number>")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def papers(job: Job, number: int) -> ResponseReturnValue:
    assignment = _assignment_of(job)
    return render_template("staff/papers.html", assignment=assignment, job=job, papers=_batch(job, number), view=_view)


@routes.get("/papers/<id:job>/<id:number>/keys")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def keys(job: Job, number: int) -> ResponseReturnValue:
    """The keys follow the regrades that are in force for the whole class."""
    assignment, corrections = _assignment_of(job), defaultdict(list)
    for each in scoring.corrections_in_force(db, assignment.id):
        corrections[each.item_id, each.version].append(each)
    found = _batch(job, number)
    asked = {(printed.item_id, printed.version) for paper in found for printed in paper.questions}
    rulebook = {where: rules_for(db, where[1], corrections[where]) for where in asked}

    def lines(printed: Printed, name: str) -> list[PrintedKey]:
        rules = rulebook[printed.item_id, printed.version]
        found = (key.on_paper(assignment.course.decimal_mark) for key in rules.keys_for(name, printed.drawn))
        return list(dict.fromkeys(found))

    shown = {"assignment": assignment, "job": job, "papers": found, "rulebook": rulebook, "lines": lines}
    return render_template("staff/paper_keys.html", view=_view, **shown)
