"""A course's own questions: the list, new ones and copies, and their files."""

import re
from collections.abc import Iterable

from flask import Blueprint, abort, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.authoring import drafts, listing, uploads
from grader.courses.changes.kinds import question_deletion
from grader.errors import Refused
from grader.store.tables import Course, CourseQuestion, Job
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.downloads import download
from grader.web.paging import page_of
from grader.web.staff.changes import submit
from quizbank.editing import bundles, starters
from quizbank.errors import AuthorError
from quizbank.files import archives

routes = Blueprint("authoring", __name__, url_prefix="/courses/<id:course>/questions")


@routes.get("")
@allow(Who.STAFF, closed_in_exam=True)
def questions(course: Course) -> ResponseReturnValue:
    return render_template("staff/authoring/list.html", course=course, page=page_of(listing.rows(db, course.id)))


@routes.get("/new")
@allow(Who.INSTRUCTOR)
def start(course: Course) -> ResponseReturnValue:
    return render_template("staff/authoring/start.html", course=course, starters=starters.STARTERS)


@routes.post("/new")
@allow(Who.INSTRUCTOR)
def new(course: Course) -> ResponseReturnValue:
    if (name := request.form.get("template", starters.USUAL)) not in starters.STARTERS:
        abort(400, "There is no such template. Go back and choose another.")
    own = drafts.create_from(db, course, starters.source_of(name), {}, "question")
    return go_to("editor.page", course=course.id, own=own.id)


@routes.post("/copy")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def copy(course: Course) -> ResponseReturnValue:
    own = drafts.copy(db, course, request.form.get("id", ""))
    flash("This copy is yours to change. Publish it when it is ready.")
    return go_to("editor.page", course=course.id, own=own.id)


@routes.post("/<id:own>/delete")
@allow(Who.INSTRUCTOR)
def delete(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    done = f"Deleted '{own.title}'. You can bring it back from the Log."
    return submit(question_deletion.change_of(own), done, go_to("authoring.questions", course=course.id))


def _file_name(own: CourseQuestion) -> str:
    return "-".join([*re.findall(r"[^\W_]+", own.title.lower()[:50]), str(own.id)])


def _zipped(found: Iterable[CourseQuestion], name: str) -> ResponseReturnValue:
    try:
        packed = bundles.pack((_file_name(own), own.draft, own.images) for own in found)
    except AuthorError as error:
        raise Refused(str(error)) from None
    return download(packed, f"{name}.zip", "application/zip")


@routes.get("/<id:own>/file")
@allow(Who.STAFF, closed_in_exam=True)
def file(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    if own.images:
        return _zipped([own], _file_name(own))
    return download(own.draft.encode(), f"{_file_name(own)}.yaml", "application/yaml")


@routes.post("/files")
@allow(Who.STAFF, closed_in_exam=True)
def zipped(course: Course) -> ResponseReturnValue:
    """Those ticked, or else all."""
    found = listing.with_files(db, course.id, set(request.form.getlist("own", int)))
    return _zipped(found, f"{course.title} questions")


@routes.post("/uploads")
@allow(Who.INSTRUCTOR, max_bytes=archives.MAX_ZIP_BYTES + 1_000_000)
def upload(course: Course) -> ResponseReturnValue:
    sent = ((each.filename, each.read()) for each in request.files.getlist("files") if each.filename)
    wishes = {"publishing": "publish" in request.form, "replacing": "replace" in request.form}
    job = uploads.start(db, course, me(), sent, **wishes)
    return go_to("authoring.uploaded", course=course.id, job=job.id)


@routes.get("/uploads/<id:job>")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def uploaded(course: Course, job: Job) -> ResponseReturnValue:
    if job.kind != uploads.KIND:
        abort(404)
    return render_template("staff/authoring/uploaded.html", course=course, job=job)
