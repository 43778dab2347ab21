"""Browsing and searching the bank, with a live preview."""

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.assignments import building
from grader.courses.questions import catalogue
from grader.errors import Refused
from grader.store.tables import Course
from grader.web import sheets
from grader.web.access import Who, allow
from grader.web.context import db, go_to
from grader.web.paging import page_of
from quizbank.reading import topics

routes = Blueprint("bank", __name__, url_prefix="/courses/<id:course>/bank")


@routes.get("")
@allow(Who.STAFF, closed_in_exam=True)
def browse(course: Course) -> ResponseReturnValue:
    """With `to`, questions can be ticked and added to that assignment."""
    wish, everything = request.args, catalogue.entries(db, course.id)
    found = catalogue.search(
        everything, wish.get("q", ""), wish.get("topic", ""), wish.get("difficulty", 0, int), wish.get("type", "")
    )
    return render_template(
        "staff/bank.html",
        course=course,
        page=page_of(found),
        unread=sum(entry.unread for entry in everything),
        areas=topics.by_area(topic for entry in everything for topic in entry.summary.topics),
        target=next((each for each in building.of_course(db, course.id) if each.id == wish.get("to", 0, int)), None),
    )


@routes.route("/preview", methods=["GET", "POST"])
@allow(Who.STAFF, closed_in_exam=True)
def preview(course: Course) -> ResponseReturnValue:
    try:
        entry = catalogue.find(db, course.id, request.args.get("id", ""))
    except Refused as refusal:
        abort(404, str(refusal))
    seed = request.args.get("seed", 1, int)
    variant = entry.question.draw(seed)
    view = sheets.tried_view(variant, sheets.answers_in(request.form, entry.question), course.decimal_mark)
    view = sheets.with_solution(view, variant, course.decimal_mark)
    return render_template("staff/preview.html", course=course, entry=entry, seed=seed, view=view)


@routes.post("/reserve")
@allow(Who.INSTRUCTOR)
def reserve(course: Course) -> ResponseReturnValue:
    question_id = request.form.get("id", "")
    catalogue.reserve(db, course.id, question_id, request.form.get("reserved") == "yes")
    return go_to("bank.preview", course=course.id, id=question_id)
