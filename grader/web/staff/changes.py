"""The preview of a change, and applying or undoing it."""

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.assignments import building
from grader.courses.changes import proposals
from grader.courses.changes.consequences import by_kind
from grader.courses.people import enrolment
from grader.store.tables import Assignment, Change, Course
from grader.web.access import Who, allow
from grader.web.context import db, go_to, local_path, me

routes = Blueprint("changes", __name__, url_prefix="/changes/<id:change>")


def _came_from() -> str | None:
    return local_path(request.args["back"]) if "back" in request.args else None


def submit(
    change: Change, done: str, onward: ResponseReturnValue, reason: str = "", *, back: str | None = None
) -> ResponseReturnValue:
    """Every view that changes something for students ends here. `done` and `onward` are for a change made at once.

    `back` is where a preview's Cancel and Done lead, if not to the page of what it changes.
    """
    if not proposals.propose(db, change, me(), reason):
        return go_to("changes.page", change=change.id, back=back)
    if done:
        flash(done)
    return onward


@routes.get("")
@allow(Who.STAFF, closed_in_exam=True)
def page(change: Change) -> ResponseReturnValue:
    names = {member.user_id: member.user.name for member in enrolment.members(db, change.course_id)}
    effects = sorted(proposals.effects_of(db, change), key=lambda each: names.get(each.user_id, "").casefold())
    assignment = db.get(Assignment, change.assignment_id) if change.assignment_id else None
    return render_template(
        "staff/change.html",
        course=db.get_one(Course, change.course_id),
        change=change,
        job=proposals.job_of(db, change),
        groups=by_kind(effects),
        names=names,
        came_from=_came_from(),
        needs_reason=proposals.needs_reason(change),
        titles=building.titles(db, change.course_id),
        **({"assignment": assignment} if assignment and not assignment.deleted_at else {}),
    )


@routes.post("/apply")
@allow(Who.INSTRUCTOR)
def apply(change: Change) -> ResponseReturnValue:
    proposals.confirm(db, change, me(), request.form.get("preview", 0, int))
    return go_to("changes.page", change=change.id, back=_came_from())


@routes.post("/undo")
@allow(Who.INSTRUCTOR)
def undo(change: Change) -> ResponseReturnValue:
    reason = request.form.get("reason", "").strip()[:1000]
    return submit(proposals.undoing(change), "Undone.", go_to("course.log", course=change.course_id), reason)
