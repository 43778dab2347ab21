"""Practice, mock tests, progress and theory."""

from flask import Blueprint, abort, render_template, request, session
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from grader.courses.grading import review_cards
from grader.courses.practice import drills, mastery, mocks
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from quizbank.reading import topics
from quizbank.theory import page_html

routes = Blueprint("practice", __name__)


@routes.get("/practice")
@allow(Who.LEARNER, closed_in_exam=True)
def hub() -> ResponseReturnValue:
    pool = drills.pool(db, me())
    return render_template(
        "student/practice.html",
        areas=topics.by_area(topic for question in pool for topic in question.topics),
        due=len(review_cards.due_today(db, me(), {question.id for question in pool})),
        lengths={n: mocks.mock_seconds(n) for n in mocks.MOCK_LENGTHS},
        mocks=mocks.mock_tests(db, me()),
    )


@routes.post("/practice")
@allow(Who.LEARNER, closed_in_exam=True)
def start() -> ResponseReturnValue:
    form = request.form
    wish = {
        "topic": form.get("topic", "")[:200],
        "difficulty": form.get("difficulty", "")[:1],
        "due": form.get("due", "")[:1],
    }
    attempt = drills.start(
        db, me(), wish["topic"], form.get("difficulty", 0, int), like=form.get("like", ""), due=bool(wish["due"])
    )
    session["practice"] = wish  # So that "Next question" asks for the same again.
    return go_to("attempt.question", attempt=attempt.id, position=1)


@routes.post("/mock-tests")
@allow(Who.LEARNER, closed_in_exam=True)
def start_mock() -> ResponseReturnValue:
    attempt = mocks.start_mock(db, me(), request.form.getlist("topic")[:500], request.form.get("length", 0, int))
    return go_to("attempt.page", attempt=attempt.id)


@routes.get("/progress")
@allow(Who.LEARNER, closed_in_exam=True)
def progress() -> ResponseReturnValue:
    areas = topics.by_area(topic for question in drills.pool(db, me()) for topic in question.topics)
    return render_template(
        "student/progress.html", progress=mastery.progress(db, me()), areas=areas, pages=topics.theory()
    )


@routes.get("/theory/<path:topic>")
@allow(Who.LEARNER, closed_in_exam=True)
def theory(topic: str) -> ResponseReturnValue:
    page = topics.theory().get(topic) or abort(404)
    return render_template("student/theory.html", topic=topic, page=page, body=Markup(page_html(topic)))
