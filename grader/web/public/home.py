"""The front page, and the question that a visitor to the sample may try."""

import secrets

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import select

import quizbank
from grader.courses.attempts import sitting
from grader.courses.grading import review_cards
from grader.courses.people import enrolment
from grader.courses.practice import drills
from grader.store import settings
from grader.web import sheets
from grader.web.access import Who, allow
from grader.web.context import db, viewer
from grader.web.student.coursework import tasks_of

routes = Blueprint("home", __name__)

_SHOWCASE = "torsion/hollow-drive-shaft"


@routes.get("/healthz")
@allow(Who.ANYONE)
def health() -> ResponseReturnValue:
    db.execute(select(1))
    return {"status": "ok"}


def _welcome(seed: int, *, solved: bool = False) -> ResponseReturnValue:
    view = None
    if settings.get(db, settings.SAMPLE) and _SHOWCASE in drills.pool_ids(db, None):
        variant = quizbank.load(_SHOWCASE).draw(f"visitor {seed}")
        view = sheets.tried_view(variant, sheets.answers_in(request.form, variant.question))
        view = sheets.with_solution(view, variant) if solved else view
    return render_template(
        "public/welcome.html", view=view, seed=seed, self_study=settings.get(db, settings.SELF_STUDY)
    )


@routes.get("/")
@allow(Who.ANYONE)
def front() -> ResponseReturnValue:
    user = viewer()
    if user is None:
        return _welcome(secrets.randbelow(10**9))
    places = enrolment.memberships_of(db, user)
    learning = drills.may_practise(db, user)
    return render_template(
        "public/home.html",
        places=places,
        tasks={place.id: [t for t in tasks_of(place) if t.is_to_do] for place in places if not place.is_staff},
        exam=sitting.running_exam(db, user.id),
        learning=learning,
        due=len(review_cards.due_today(db, user, drills.pool_ids(db, user))) if learning else 0,
    )


@routes.post("/try")
@allow(Who.ANYONE, closed_in_exam=True)
def try_question() -> ResponseReturnValue:
    if not settings.get(db, settings.SAMPLE):
        abort(404)
    return _welcome(request.form.get("seed", 0, int), solved="solve" in request.form)
