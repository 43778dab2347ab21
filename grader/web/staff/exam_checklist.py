"""The checklist that goes with publishing an exam, and the private copies that it offers."""

from flask import Blueprint, flash, request
from flask.typing import ResponseReturnValue

from grader.courses.authoring import exam_checklist, private_copies
from grader.store.tables import Assignment
from grader.web.access import Who, allow
from grader.web.context import db, go_to

routes = Blueprint("exam_checklist", __name__)


@routes.app_template_global()
def checklist_of(exam: Assignment) -> exam_checklist.Checklist:
    return exam_checklist.of(db, exam)


@routes.post("/assignments/<id:assignment>/private-copy")
@allow(Who.INSTRUCTOR, closed_in_exam=True)
def private_copy(assignment: Assignment) -> ResponseReturnValue:
    own = private_copies.put_in_place(db, assignment, request.form.get("version", ""))
    flash(
        f"This copy has taken the public question's place in {assignment.title}. Change what it asks, then publish it "
        "before anyone starts. Until then, it is as public as the original."
    )
    return go_to("editor.page", course=assignment.course_id, own=own.id)
