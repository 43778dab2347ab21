"""Approving or declining students who joined by code a course that has a class list, and taking that back."""

from flask import Blueprint, flash, request
from flask.typing import ResponseReturnValue

from grader.courses.changes.kinds import approval
from grader.courses.people import approvals
from grader.errors import Refused
from grader.store.tables import Course, Membership
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.staff.changes import submit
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
    if exam_id := request.form.get("exam", 0, int):
        onward = go_to("gradebook.live", assignment=exam_id)
    else:
        onward = go_to("people.page", course=course.id)
    try:
        if key := request.form.get("decline"):
            flash(f"Declined {approvals.decline(db, course, me(), key).name}, who stays in the course without exams.")
            return onward
        keys = set(request.form.get("approve", "").split())
        done = f"Approved {counted(len(keys), 'student')}."
        return submit(approval.approving(db, course, keys), done, onward, back=onward.location)
    except Refused as refusal:
        flash(str(refusal), "error")
        return onward


@routes.post("/members/<id:member>/withdraw-approval")
@allow(Who.INSTRUCTOR)
def withdraw(member: Membership) -> ResponseReturnValue:
    return submit(approval.withdrawing(member), "", go_to("people.page", course=member.course_id))
