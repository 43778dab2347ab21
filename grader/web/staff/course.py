"""Creating a course, its list of assignments, its settings and its log."""

from zoneinfo import available_timezones

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue
from wtforms import RadioField, SelectField

from grader.courses import grades, history
from grader.courses.assignments import building
from grader.courses.changes.kinds import course as course_settings
from grader.courses.people import enrolment
from grader.store.tables import Course, Kind
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.forms import EditForm, Form
from grader.web.staff.changes import submit

routes = Blueprint("course", __name__, url_prefix="/courses")

_LOG_PAGE = 100


def _time_zones() -> list[str]:
    return sorted(zone for zone in available_timezones() if "/" in zone or zone == "UTC")


class CourseForm(EditForm):
    title = forms.line("Course title")
    time_zone = SelectField(
        "Time zone",
        choices=_time_zones(),
        default="UTC",
        description="Opening and due times are on this clock.",
    )
    decimal_mark = RadioField(
        "How students' 1,200 is read",
        choices={".": "As twelve hundred: the decimal mark is a point", ",": "As 1.2: the decimal mark is a comma"},
        default=".",
    )


class NewAssignmentForm(Form):
    title = forms.line("Title")
    kind = RadioField(
        "Kind",
        choices={
            Kind.HOMEWORK: "Homework or quiz: checked as students go, with tries",
            Kind.EXAM: "Exam: timed, in GATE's style, and marked afterwards",
        },
        default=Kind.HOMEWORK,
    )


@routes.route("/new", methods=["GET", "POST"])
@allow(Who.TEACHER)
def new() -> ResponseReturnValue:
    form = CourseForm()
    if form.validate_on_submit():
        return go_to("course.overview", course=enrolment.create_course(db, me(), **form.data).id)
    return render_template("staff/new_course.html", form=form), form.status


@routes.get("/<id:course>/assignments")
@allow(Who.STAFF)
def overview(course: Course) -> ResponseReturnValue:
    book = grades.gradebook(db, course.id, building.of_course(db, course.id))
    return render_template("staff/overview.html", course=course, book=book)


@routes.route("/<id:course>/assignments/new", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def new_assignment(course: Course) -> ResponseReturnValue:
    form = NewAssignmentForm()
    if form.validate_on_submit():
        assignment = building.create(db, course, **form.data)
        return go_to("bank.browse", course=course.id, to=assignment.id)
    return render_template("staff/new_assignment.html", course=course, form=form), form.status


@routes.route("/<id:course>/settings", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def settings(course: Course) -> ResponseReturnValue:
    form = CourseForm(obj=course)
    if form.validate_on_submit():
        with form.noting_refusal():
            change = course_settings.change_of(course, form.edited)
            return submit(change, "Saved.", go_to("course.settings", course=course.id))
    return render_template("staff/course_settings.html", course=course, form=form), form.status


@routes.get("/<id:course>/log")
@allow(Who.STAFF)
def log(course: Course) -> ResponseReturnValue:
    before = min(max(request.args.get("before", 0, int), 0), 2**31 - 1)
    entries = history.of_course(db, course.id, before, _LOG_PAGE)
    titles = building.titles(db, course.id)
    return render_template(
        "staff/log.html", course=course, entries=entries, titles=titles, more=len(entries) == _LOG_PAGE
    )
