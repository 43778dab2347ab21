"""Questions in from other systems, and out to them."""

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue
from wtforms import RadioField

from grader.courses.authoring import exchange
from grader.courses.questions import catalogue
from grader.errors import Refused
from grader.store.tables import Course, Job
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.downloads import download
from grader.web.forms import AmountField, Form
from grader.web.paging import page_of
from quizbank.exchange import exporting, importing
from quizbank.exchange.inward.draft import one_line

routes = Blueprint("exchange", __name__, url_prefix="/courses/<id:course>")

_FORM_OVERHEAD = 100_000


class ExportForm(Form):
    format = RadioField("Format", choices={name: f.label for name, f in exporting.FORMATS.items()}, default="moodle")
    variants = AmountField(
        "Variants of each question", 1, exporting.MAX_VARIANTS, whole=True, default=10, hint="Each student gets one."
    )
    which = RadioField(
        "Questions",
        choices={"ticked": "Those ticked below", "own": "All of this course's own", "all": "The whole bank"},
        default="ticked",
    )


@routes.route("/import", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR, closed_in_exam=True, max_bytes=importing.MAX_BYTES + _FORM_OVERHEAD)
def upload(course: Course) -> ResponseReturnValue:
    form = Form()
    if form.validate_on_submit():
        with form.noting_refusal():
            if not (file := request.files.get("file")):
                raise Refused("Choose a file first.")
            job = exchange.start_import(db, course, me(), one_line(file.filename or ""), file.read())
            return go_to("exchange.imported", course=course.id, job=job.id)
    limits = {"megabytes": importing.MAX_BYTES // 10**6, "most": exchange.MAX_IMPORTED}
    return render_template("staff/exchange/import.html", course=course, form=form, **limits), form.status


@routes.get("/import/<id:job>")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def imported(course: Course, job: Job) -> ResponseReturnValue:
    if job.kind != exchange.IMPORT:
        abort(404)
    return render_template("staff/exchange/imported.html", course=course, job=job)


@routes.route("/export", methods=["GET", "POST"])
@allow(Who.STAFF, closed_in_exam=True, max_bytes=1_000_000)
def choose(course: Course) -> ResponseReturnValue:
    """Searching and turning the page send the form too, so that what is ticked and typed is kept."""
    form, entries, ticked = ExportForm(), catalogue.entries(db, course.id), set(request.values.getlist("id"))
    if "page" not in request.form and form.validate_on_submit():
        with form.noting_refusal():
            ids = [
                entry.summary.id
                for entry in entries
                if {"all": True, "own": entry.own, "ticked": entry.summary.id in ticked}[form.which.data]
            ]
            job = exchange.start_export(db, course, me(), ids, form.format.data, form.variants.data)
            return go_to("exchange.exported", course=course.id, job=job.id)
    page = page_of(catalogue.search(entries, request.values.get("q", "")))
    out_of_sight = ticked - {entry.summary.id for entry in page.rows}
    shown = {"course": course, "form": form, "page": page, "ticked": ticked, "out_of_sight": sorted(out_of_sight)}
    return render_template("staff/exchange/export.html", **shown), form.status


def _format_of(job: Job) -> exporting.Format:
    return exporting.FORMATS[job.request["format"]] if job.kind == exchange.EXPORT else abort(404)


@routes.get("/export/<id:job>")
@allow(Who.STAFF, closed_in_exam=True)
def exported(course: Course, job: Job) -> ResponseReturnValue:
    return render_template("staff/exchange/exported.html", course=course, job=job, format=_format_of(job))


@routes.get("/export/<id:job>/file")
@allow(Who.STAFF, closed_in_exam=True)
def file(course: Course, job: Job) -> ResponseReturnValue:
    suffix = _format_of(job).suffix
    if not job.result:
        abort(404)
    name = f"{course.title} questions ({job.request['format']}).{suffix}"
    return download(exchange.exported_file(job), name, f"application/{suffix}")
