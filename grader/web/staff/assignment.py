"""Building an assignment, and giving students more time in it."""

from fractions import Fraction

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses import grades
from grader.courses.assignments import building, extensions
from grader.courses.changes.kinds import allowance as allowances
from grader.courses.changes.kinds import outage as outages
from grader.courses.changes.kinds import settings as assignment_settings
from grader.courses.people import enrolment
from grader.courses.questions import summaries
from grader.errors import Refused
from grader.store.tables import Assignment, Item, Membership, Release
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.forms import read_amount
from grader.web.staff.assignment_forms import AllowanceForm, CopyForm, OutageForm, SettingsForm
from grader.web.staff.changes import submit
from quizbank.parts.shared.fields import MAX_MARKS
from quizbank.prose.plurals import counted

routes = Blueprint("assignment", __name__, url_prefix="/assignments/<id:assignment>")


def _page(assignment: Assignment, error: str = "") -> str:
    return render_template(
        "staff/assignment.html",
        course=assignment.course,
        assignment=assignment,
        questions=summaries.of(db, (version for item in assignment.items for version in item.versions)),
        total=grades.totals(db, [assignment])[assignment.id],
        started=building.has_been_started(db, assignment),
        error=error,
    )


@routes.get("/questions")
@allow(Who.STAFF)
def page(assignment: Assignment) -> ResponseReturnValue:
    return _page(assignment)


@routes.post("/questions/add")
@allow(Who.INSTRUCTOR)
def add_questions(assignment: Assignment) -> ResponseReturnValue:
    building.add_questions(db, assignment, request.form.getlist("id"), as_pool="pool" in request.form)
    return go_to("assignment.page", assignment=assignment.id)


def _as_edited(item: Item) -> tuple[Fraction, int, bool]:
    """Its marks, its draw and whether as MCQs. A box that is as the page showed it leaves the stored value alone."""
    form = request.form
    if f"marks-{item.id}" not in form:  # It was added after this page was opened.
        return item.marks, item.draw, item.as_choice
    typed = form[f"marks-{item.id}"], form.get(f"draw-{item.id}", "1"), str(int(f"choice-{item.id}" in form))
    shown = dict(enumerate(form.get(f"shown-{item.id}", "").split()))
    try:
        return (
            item.marks if typed[0] == shown.get(0) else read_amount(typed[0], 0.01, MAX_MARKS),
            item.draw if typed[1] == shown.get(1) else int(read_amount(typed[1], 1, len(item.versions), whole=True)),
            item.as_choice if typed[2] == shown.get(2) else typed[2] == "1",
        )
    except ValueError as error:
        raise Refused(f"Question {item.position}: {error}") from None


@routes.post("/questions")
@allow(Who.INSTRUCTOR)
def change_questions(assignment: Assignment) -> ResponseReturnValue:
    """Every button saves the whole table."""
    form = request.form
    order = [item.id for item in assignment.items if item.id != form.get("remove", 0, int)]
    if (moved := form.get("up", 0, int)) in order[1:]:
        order.insert(order.index(moved) - 1, order.pop(order.index(moved)))
    by_id = {item.id: item for item in assignment.items}
    try:
        wanted = {item_id: _as_edited(by_id[item_id]) for item_id in order}
        building.change_items(db, assignment, wanted)
    except Refused as refusal:
        return _page(assignment, str(refusal)), 422
    if "next" in form:
        return go_to("assignment.settings", assignment=assignment.id)
    flash("Saved.")
    return go_to("assignment.page", assignment=assignment.id)


@routes.route("/settings", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def settings(assignment: Assignment) -> ResponseReturnValue:
    form = SettingsForm.of(assignment, enrolment.sections(db, assignment.course_id))
    if form.validate_on_submit():
        with form.noting_refusal():
            publishing = {"published": True} if "publish" in request.form else {}
            change = assignment_settings.change_of(assignment, form.edited | publishing)
            done = _SWITCHES["publish"][1] if publishing else "Saved."
            return submit(change, done, go_to("assignment.page", assignment=assignment.id))
    return render_template(
        "staff/assignment_settings.html", course=assignment.course, assignment=assignment, form=form
    ), form.status


_SWITCHES: dict[str, tuple[dict[str, object], str]] = {
    "publish": ({"published": True}, "Published. Students can see it now."),
    "unpublish": ({"published": False}, "Students no longer see it in their list. Their work is kept."),
    "marks": ({"marks_release": Release.WHEN_DONE}, "Students who have finished can see their marks."),
    "solutions": (
        {"marks_release": Release.WHEN_DONE, "solutions_release": Release.WHEN_DONE},
        "Students who have finished can see their marks and the solutions.",
    ),
}


@routes.post("/switch")
@allow(Who.INSTRUCTOR)
def switch(assignment: Assignment) -> ResponseReturnValue:
    changes, message = _SWITCHES.get(request.form.get("to", ""), ({}, "Nothing was changed."))
    change = assignment_settings.change_of(assignment, changes)
    return submit(change, message, go_to("assignment.page", assignment=assignment.id))


@routes.post("/delete")
@allow(Who.INSTRUCTOR)
def delete(assignment: Assignment) -> ResponseReturnValue:
    done = f"Deleted {assignment.title}. You can bring it back from the Log."
    return submit(
        assignment_settings.deletion_of(assignment), done, go_to("course.overview", course=assignment.course_id)
    )


@routes.route("/copy", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def copy(assignment: Assignment) -> ResponseReturnValue:
    taught = {place.course_id: place.course for place in enrolment.memberships_of(db, me()) if place.is_instructor}
    form = CopyForm()
    form.course.choices = {str(course.id): course.title for course in taught.values()}
    if form.validate_on_submit():
        duplicate = building.copy(db, assignment, taught[form.course.data], form.days_later.data)
        flash("This is the copy. It is not published yet.")
        return go_to("assignment.page", assignment=duplicate.id)
    return render_template("staff/copy.html", course=assignment.course, assignment=assignment, form=form), form.status


@routes.route("/allowances/<id:member>", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def allowance(assignment: Assignment, member: Membership) -> ResponseReturnValue:
    form = AllowanceForm(obj=extensions.allowance_of(db, assignment, member.user_id))
    form.time_zone_of_fields = assignment.course.time_zone
    if form.validate_on_submit():
        with form.noting_refusal():
            granted = {name: value for name, value in form.edited.items() if name != "reason"}
            change = allowances.change_of(db, assignment, member, granted)
            onward = go_to("gradebook.live", assignment=assignment.id)
            return submit(change, f"Saved for {member.user.name}.", onward, form.reason.data or "")
    shown = {"course": assignment.course, "assignment": assignment, "member": member, "form": form}
    return render_template("staff/allowance.html", **shown), form.status


@routes.route("/outage", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def outage(assignment: Assignment) -> ResponseReturnValue:
    form = OutageForm()
    form.time_zone_of_fields = assignment.course.time_zone
    if form.validate_on_submit():
        with form.noting_refusal():
            if form.began.data is None:
                raise Refused("Give the time at which the outage began.")
            change = outages.change_of(assignment, form.began.data, form.minutes.data)
            onward = submit(change, "", go_to("gradebook.live", assignment=assignment.id))
            if change.applied_at:
                flash(f"Time was given back in {counted(len(change.details['given']), 'attempt')}.")
            return onward
    return render_template("staff/outage.html", course=assignment.course, assignment=assignment, form=form), form.status
