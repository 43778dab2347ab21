"""Uploading a class list, and handing out its sign-in links."""

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.changes import proposals
from grader.courses.changes.consequences import Effect, What, by_kind
from grader.courses.changes.kinds import class_list as moves
from grader.courses.people import links
from grader.courses.people.rosters import changes, invitations, reading
from grader.courses.people.rosters.invitations import Invitation
from grader.errors import Refused
from grader.lms import plain_csv
from grader.spreadsheets import BadTable
from grader.store import clock
from grader.store.tables import Course
from grader.web import table_uploads
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me, public_url

routes = Blueprint("roster", __name__)


def _hand_out(course: Course, invited: list[Invitation]) -> str:
    slips = [(each.member, public_url("entrance.link", secret=each.secret)) for each in invited]
    rows = [map(plain_csv.as_text, (m.student_id, m.user.name, m.email, m.section, url)) for m, url in slips]
    return render_template(
        "staff/roster/links.html",
        course=course,
        slips=slips,
        file=table_uploads.csv_address(plain_csv.written([("ID", "Name", "Email", "Section", "Link"), *rows])),
        expires_at=clock.now() + links.INVITATION_LIFE,
    )


def _foreseen(course: Course, plan: changes.Plan, *, removing: bool) -> dict[What, list[Effect]]:
    return by_kind(proposals.foresee(db, moves.change_of(course, plan, removing=removing)).effects)


def _preview_or_apply(course: Course) -> ResponseReturnValue:
    data = table_uploads.received()
    class_list, refusal = reading.read(data), ""
    plan = changes.plan(db, course, class_list)
    if shown := request.form.get("shown"):
        try:
            removing = "remove_missing" in request.form
            approved = None if "approve_all" in request.form else set(request.form.getlist("approve", int))
            with proposals.made_elsewhere(db, moves.change_of(course, plan, removing=removing), me()):
                summary, invited = changes.apply(
                    db, course, me(), class_list, shown, remove_missing=removing, approved=approved
                )
        except Refused as error:
            refusal, plan = str(error), changes.plan(db, course, class_list)
        else:
            flash(f"The class list is applied: {summary}.")
            return _hand_out(course, invited) if invited else go_to("people.page", course=course.id)
    return render_template(
        "staff/roster/preview.html",
        course=course,
        layout=class_list.layout,
        plan=plan,
        foreseen=_foreseen(course, plan, removing=False),
        foreseen_if_removing=_foreseen(course, plan, removing=True) if plan.missing else {},
        carried=table_uploads.carried(data),
        refusal=refusal,
    ), 409 if refusal else 200


@routes.route("/courses/<id:course>/class-list", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR, max_bytes=table_uploads.MAX_REQUEST_BYTES)
def upload(course: Course) -> ResponseReturnValue:
    problems = []
    if request.method == "POST":
        try:
            return _preview_or_apply(course)
        except BadTable as error:
            problems = error.problems
    return render_template("staff/roster/upload.html", course=course, problems=problems), 422 if problems else 200


@routes.route("/courses/<id:course>/sign-in-links", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def fresh_links(course: Course) -> ResponseReturnValue:
    if request.method == "POST":
        return _hand_out(course, invitations.reissue(db, course, me(), request.form.get("edition", "")))
    waiting, edition = len(invitations.waiting(db, course.id)), invitations.edition(db, course.id)
    return render_template("staff/roster/fresh_links.html", course=course, waiting=waiting, edition=edition)
