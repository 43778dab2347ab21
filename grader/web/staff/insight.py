"""Insight: how an assignment went, and who is falling behind in a course."""

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.insight import behind, latest, scripts, statistics
from grader.courses.insight.scripts import Which
from grader.store.tables import Assignment, Course, Job
from grader.web import charts
from grader.web.access import Who, allow
from grader.web.context import db, me

routes = Blueprint("insight", __name__)


@routes.get("/assignments/<id:assignment>/insight")
@allow(Who.STAFF, closed_in_exam=True)
def page(assignment: Assignment) -> ResponseReturnValue:
    try:
        which = Which(request.args.get("attempt", Which.FIRST))
    except ValueError:
        abort(400, "Ask for the first, last or best attempt.")
    sitting = scripts.sitting(db, assignment, which)
    found = latest.report_or_job(db, assignment, which, sitting, me())
    return render_template(
        "staff/insight.html",
        course=assignment.course,
        assignment=assignment,
        which=which,
        unfinished=sitting.unfinished,
        job=found if isinstance(found, Job) else None,
        report=None if isinstance(found, Job) else found,
        fewest=statistics.FEWEST,
        charts=charts,
    )


@routes.get("/courses/<id:course>/insight")
@allow(Who.STAFF)
def course_page(course: Course) -> ResponseReturnValue:
    return render_template("staff/course_insight.html", course=course, term=behind.term(db, course.id), charts=charts)
