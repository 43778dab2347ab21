"""The queue of students' problem reports. Those of students with no course go to the administrators."""

from flask import Blueprint, abort, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.attempts import reports
from grader.courses.grading import scoring
from grader.courses.grading.responses import work_of
from grader.courses.questions import summaries
from grader.store.tables import Course, ProblemReport
from grader.web import sheets
from grader.web.access import Who, allow
from grader.web.context import db, go_to

routes = Blueprint("problems", __name__)


@routes.app_template_global()
def open_reports(course: Course) -> int:
    return reports.count_open(db, course.id)


def _queue(course: Course | None) -> str:
    queue = reports.queue(db, course.id if course else None)
    questions = summaries.of(db, (report.sheet.version for report in queue))
    titles = {report.id: questions[report.sheet.version].title for report in queue}
    return render_template("staff/problems.html", course=course, reports=queue, titles=titles)


def _report(report: ProblemReport) -> ResponseReturnValue:
    course = db.get(Course, report.course_id) if report.course_id else None
    if request.method == "POST":
        reports.resolve(db, report, request.form.get("reply", ""))
        flash("The report is closed. The student sees your reply beside the question.")
        return go_to("problems.queue", course=course.id) if course else go_to("problems.unattached_queue")
    sheet = report.sheet
    policy, rules = scoring.policy_of(db, sheet.attempt), scoring.Rulebook.of(db, sheet.attempt).rules(sheet)
    view = sheets.marked_view(sheet, work_of(db, sheet), policy, rules, closed=True, solved=True)
    return render_template("staff/problem.html", course=course, report=report, view=view)


@routes.get("/courses/<id:course>/reports")
@allow(Who.STAFF)
def queue(course: Course) -> ResponseReturnValue:
    return _queue(course)


@routes.route("/reports/<id:report>", methods=["GET", "POST"])
@allow(Who.STAFF, closed_in_exam=True)
def page(report: ProblemReport) -> ResponseReturnValue:
    return _report(report)


@routes.get("/admin/reports")
@allow(Who.ADMIN)
def unattached_queue() -> ResponseReturnValue:
    return _queue(None)


@routes.route("/admin/reports/<id:report>", methods=["GET", "POST"])
@allow(Who.ADMIN, closed_in_exam=True)
def unattached_page(report: ProblemReport) -> ResponseReturnValue:
    return abort(404) if report.course_id else _report(report)
