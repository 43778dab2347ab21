"""The editor of one question. The YAML is the only copy: the form is drawn from it, and sends edits to it."""

import posixpath
import re
from dataclasses import asdict
from typing import Any, TypeVar, get_args

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, Field, ValidationError

from grader.courses.authoring import drafts
from grader.courses.authoring.audits import Fault, Verdict
from grader.courses.authoring.sandbox import Occupied, Sandbox, TooCostly
from grader.courses.regrading import uses
from grader.errors import Refused
from grader.store.tables import Course, CourseQuestion
from grader.web import failures
from grader.web.access import Who, allow
from grader.web.context import db
from grader.web.staff import authoring_preview, authoring_upgrade
from quizbank import QuestionError
from quizbank.definition.asked_number import Sense
from quizbank.editing import edits, gallery, notations, outline, vocabulary
from quizbank.editing.rewriting import fields_of
from quizbank.errors import AuthorError
from quizbank.files import archives
from quizbank.files.images import data_uri
from quizbank.upgrading.degrees import Meaning
from quizbank.upgrading.upgrade import changed_lines

routes = Blueprint("editor", __name__, url_prefix="/courses/<id:course>/questions/<id:own>")

EDITING = Sandbox(cpu_seconds=6)

Body = TypeVar("Body", bound=BaseModel)


class Saving(BaseModel):
    revision: str
    source: str
    made: list[edits.Edit] = Field([], max_length=50, alias="edits")
    redraw: bool = False


class Trying(BaseModel):
    seed: int = Field(1, ge=0, le=10**9)
    answers: list[tuple[str, str]] = Field([], max_length=2000)


class Publishing(BaseModel):
    revision: str


class Upgrading(BaseModel):
    revision: str
    meanings: dict[str, Meaning] = Field({}, max_length=1000)


def _body(shape: type[Body]) -> Body:
    try:
        return shape.model_validate_json(request.get_data())
    except ValidationError:
        abort(400, "That could not be read. If it holds a character that is not text, remove it.")


@routes.errorhandler(Occupied)
def _occupied(refusal: Occupied) -> ResponseReturnValue:
    return failures.explain(503, str(refusal), retry_after=2)


@routes.errorhandler(drafts.Overtaken)
def _overtaken(refusal: drafts.Overtaken) -> ResponseReturnValue:
    own = (request.view_args or {})["own"]
    return {"error": str(refusal), "theirs": drafts.revision(own.draft)}, 409


@routes.errorhandler(Refused)
def _refused(refusal: Refused) -> ResponseReturnValue:
    return failures.explain(409, str(refusal))


def _form(source: str) -> dict[str, Any]:
    """With no form, the reason."""
    try:
        fields = outline.outline(fields_of(source))
    except QuestionError as error:
        return {"form": "", "no_form": f"Line {error.line}: {error.problem}" if error.line else error.problem}
    helpers = {"write": notations.write, "kind_of_given": outline.kind_of_given, "senses": get_args(Sense)}
    return {"form": render_template("staff/authoring/form.html", fields=fields, **helpers), "no_form": ""}


def _standing(own: CourseQuestion) -> dict[str, Any]:
    changes = "" if drafts.is_as_published(db, own) else ", with unpublished changes"
    standing = f"Version {own.version_number}{changes}" if own.version else "Draft"
    return {"title": own.title, "standing": standing}


def _images(own: CourseQuestion) -> str:
    return render_template("staff/authoring/images.html", images=own.images)


def _uses(own: CourseQuestion, *, only_if_behind: bool = False) -> str:
    found = uses.of_question(db, own.course_id, own.question_id) if own.question_id else []
    behind = uses.behind(db, own.course_id, found)
    if only_if_behind and not behind:
        return ""
    return render_template("staff/authoring/uses.html", own=own, found=found, behind=behind).strip()


@routes.get("")
@allow(Who.STAFF, closed_in_exam=True)
def page(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    shown = {"revision": drafts.revision(own.draft), "images": own.images, **_form(own.draft), **_standing(own)}
    shown["vocabulary"] = vocabulary.built_in() | {"names": [], "format": None} | vocabulary.of_draft(own.draft)
    return render_template(
        "staff/authoring/editor.html", course=course, own=own, uses=_uses(own, only_if_behind=True), **shown
    )


@routes.post("/draft")
@allow(Who.INSTRUCTOR, closed_in_exam=True, max_bytes=3_000_000)
def save(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    """The page's text with its edits made becomes the draft. An overtaken page can send the same again."""
    sent = _body(Saving)
    source = re.sub(r"\r\n?", "\n", sent.source)
    renames = any(edit.action == "rename" for edit in sent.made)
    refused: dict[int, str] = {}
    relabelled: dict[str, str] = {}
    try:
        if sent.made:
            attached = own.images if renames else {}
            source, refused, relabelled = EDITING.run(edits.apply_with_images, source, sent.made, attached)
    except TooCostly:
        refused = dict.fromkeys(range(len(sent.made)), "This file is too long for the form. Change it in the YAML.")
    drafts.save(db, own, source, sent.revision)
    if relabelled:
        drafts.change_images(db, own, relabelled)
    saved: dict[str, Any] = {"source": source, "revision": drafts.revision(source), "refused": refused}
    saved["vocabulary"] = vocabulary.of_draft(source)
    saved["can_be_undone"] = not relabelled  # Undo brings back only the text.
    if renames and not sent.redraw:
        saved["renamed"] = _form(source)["form"]
    return saved | _standing(own) | (_form(source) if sent.redraw else {})


@routes.post("/preview")
@allow(Who.STAFF, closed_in_exam=True)
def preview(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    sent = _body(Trying)
    try:
        html, verdict = EDITING.run(
            authoring_preview.preview, own.draft, own.images, sent.seed, sent.answers, course.decimal_mark
        )
    except TooCostly as refusal:
        html, verdict = "", Verdict((Fault("error", str(refusal)),))
    return {"html": html, **asdict(verdict)}


@routes.post("/publish")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def publish(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    before = own.version_number
    verdict = drafts.publish(db, own, _body(Publishing).revision)
    published = {"published": not verdict.errors, "version": own.version_number, "is_new": own.version_number > before}
    return published | asdict(verdict) | _standing(own) | {"uses": _uses(own)}


@routes.post("/upgrade")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def upgrade(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    """Changes nothing. The page saves the new text as it does any other, so it can be undone."""
    sent = _body(Upgrading)
    if sent.revision != drafts.revision(own.draft):
        raise drafts.Overtaken
    result = EDITING.run(authoring_upgrade.proposal, own.draft, own.images, sent.meanings)
    lines = [line for line in changed_lines(own.draft, result.source)[2:] if not line.startswith("@@")]
    return {
        "source": result.source,
        "html": render_template("staff/authoring/upgrade.html", result=result, lines=lines),
    }


@routes.post("/gallery")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def examples(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    return {"html": render_template("staff/authoring/gallery.html", examples=gallery.examples())}


@routes.post("/images")
@allow(Who.INSTRUCTOR, closed_in_exam=True, max_bytes=drafts.MAX_IMAGE_TOTAL + 1_000_000)
def images(course: Course, own: CourseQuestion) -> ResponseReturnValue:
    attached = {}
    try:
        for file in request.files.getlist("images"):
            # A name with a space or a bracket in it would not work in Markdown as it stands.
            name = re.sub(r"[^\w.-]+", "-", posixpath.basename(archives.safe_name(file.filename or "")))[-100:]
            attached[name] = data_uri(name, file.read())
    except AuthorError as error:
        raise Refused(str(error)) from None
    drafts.change_images(db, own, attached, request.form.get("remove", ""))
    return {"html": _images(own)} | _standing(own)
