"""The gradebook, who is working now, and any student's attempt."""

from flask import Blueprint, Response, abort, g, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses import grades
from grader.courses.attempts import sitting, upkeep
from grader.courses.changes.kinds import regrade
from grader.courses.insight import live
from grader.courses.people import enrolment
from grader.courses.regrading import choosing
from grader.errors import Refused
from grader.lms import plain_csv
from grader.store.tables import Assignment, Attempt, Course
from grader.web import review
from grader.web.access import Who, allow
from grader.web.context import db, go_to
from grader.web.downloads import download
from grader.web.forms import read_amount
from grader.web.staff.changes import submit

routes = Blueprint("gradebook", __name__)


@routes.get("/courses/<id:course>/gradebook")
@allow(Who.STAFF)
def page(course: Course) -> ResponseReturnValue:
    return render_template("staff/gradebook.html", course=course, book=grades.gradebook(db, course.id))


@routes.get("/courses/<id:course>/gradebook.csv")
@allow(Who.STAFF)
def as_csv(course: Course) -> Response:
    upkeep.finish_marking(db, course.id)
    return download(plain_csv.gradebook(grades.gradebook(db, course.id)), f"{course.title} grades.csv", "text/csv")


@routes.get("/assignments/<id:assignment>/live", endpoint="live")
@allow(Who.STAFF)
def live_page(assignment: Assignment) -> ResponseReturnValue:
    return render_template(
        "staff/live.html", course=assignment.course, assignment=assignment, hall=live.hall(db, assignment)
    )


@routes.get("/attempts/<id:attempt>/inspect")
@allow(Who.STAFF, closed_in_exam=True)
def inspect(attempt: Attempt) -> ResponseReturnValue:
    assignment = attempt.assignment or abort(404)
    sitting.settle(db, attempt)
    return render_template(
        "staff/attempt.html",
        course=assignment.course,
        assignment=assignment,
        attempt=attempt,
        member=enrolment.membership(db, assignment.course_id, attempt.user_id),
        siblings=sitting.of_student(db, assignment, attempt.user_id),
        review=review.of(attempt, solved={sheet.id for sheet in attempt.sheets}),
    )


@routes.post("/attempts/<id:attempt>/questions/<id:position>/override")
@allow(Who.INSTRUCTOR)
def override(attempt: Attempt, position: int) -> ResponseReturnValue:
    sheet = next((sheet for sheet in attempt.sheets if sheet.position == position), None) or abort(404)
    comment = request.form.get("comment", "").strip()
    try:
        marks = read_amount(request.form.get("marks", ""), -1000, 1000)
    except ValueError:
        raise Refused("Give the marks as a number, such as 1.5.") from None
    if not 0 < len(comment) <= 1000:
        raise Refused("Add a comment of up to 1000 characters. The student sees it.")
    correction = choosing.by_hand(db, sheet, request.form.get("part", ""), marks)
    onward = go_to("gradebook.inspect", attempt=attempt.id, _anchor=f"question-{position}")
    return submit(regrade.adding(db, g.member.course_id, [correction]), "The mark is set.", onward, comment)
