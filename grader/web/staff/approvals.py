"""Approving or declining students who joined by code a course that has a class list."""

from flask import Blueprint, flash, request
from flask.typing import ResponseReturnValue

from grader.courses.people import approvals
from grader.errors import Refused
from grader.store.tables import Course
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from quizbank.prose.plurals import counted

routes = Blueprint("approvals", __name__)


@routes.app_template_global()
def join_requests(course: Course) -> list[approvals.Request]:
    return approvals.requests(db, course)


@routes.app_template_global()
def waiting_for_approval(course: Course) -> int:
    return approvals.count_waiting(db, course)


@routes.post("/courses/<id:course>/approvals")
@allow(Who.INSTRUCTOR)
def answer(course: Course) -> ResponseReturnValue:
    try:
        if key := request.form.get("decline"):
            flash(f"Declined {approvals.decline(db, course, me(), key).name}, who stays in the course without exams.")
        else:
            users = approvals.approve(db, course, me(), set(request.form.get("approve", "").split()))
            flash(f"Approved {users[0].name if len(users) == 1 else counted(len(users), 'student')}.")
    except Refused as refusal:
        flash(str(refusal), "error")
    if exam_id := request.form.get("exam", 0, int):
        return go_to("gradebook.live", assignment=exam_id)
    return go_to("people.page", course=course.id)
