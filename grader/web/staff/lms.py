"""A course's connection to an LMS: its roster, its links, and how far each student's score has got."""

from flask import Blueprint, abort, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.assignments import building
from grader.courses.changes.kinds import lms_link
from grader.courses.people import lms_seats
from grader.lms.lti import bindings, platforms, progress, roster
from grader.store.tables import Context, Course, Membership, ResourceLink
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me
from grader.web.staff.changes import submit

routes = Blueprint("lms", __name__, url_prefix="/courses/<id:course>/lms")


def _context(course: Course, context_id: int) -> Context:
    return next((each for each in bindings.contexts_of(db, course.id) if each.id == context_id), None) or abort(404)


def _link(course: Course, link_id: int) -> ResourceLink:
    return next((each for each in bindings.links_of(db, course.id) if each.id == link_id), None) or abort(404)


@routes.get("")
@allow(Who.STAFF)
def page(course: Course) -> ResponseReturnValue:
    links = bindings.links_of(db, course.id)
    return render_template(
        "lti/course.html",
        course=course,
        contexts=bindings.contexts_of(db, course.id),
        links=links,
        tallies=progress.tallies(db, links),
        is_all_refused=progress.is_all_refused,
        job=roster.latest_sync(db, course.id),
        waiting=len(lms_seats.waiting(db, course.id)),
        preview=roster.unapplied_change(db, course.id),
        platforms=platforms.every(db),
    )


@routes.post("/<id:context_id>/roster")
@allow(Who.INSTRUCTOR)
def sync_roster(course: Course, context_id: int) -> ResponseReturnValue:
    roster.request_sync(db, _context(course, context_id), me())
    return go_to("lms.page", course=course.id)


@routes.post("/<id:context_id>/disconnect")
@allow(Who.INSTRUCTOR)
def disconnect(course: Course, context_id: int) -> ResponseReturnValue:
    bindings.unbind(db, _context(course, context_id), me())
    flash("Disconnected. Everyone's work is kept.")
    return go_to("lms.page", course=course.id)


@routes.get("/links/<id:link_id>")
@allow(Who.STAFF)
def scores(course: Course, link_id: int) -> ResponseReturnValue:
    link = _link(course, link_id)
    return render_template(
        "lti/scores.html",
        course=course,
        link=link,
        lines=progress.lines(db, link),
        tally=progress.tallies(db, [link])[link.id],
        is_all_refused=progress.is_all_refused,
        choices=building.of_course(db, course.id),
    )


@routes.post("/links/<id:link_id>/assignment")
@allow(Who.INSTRUCTOR)
def point(course: Course, link_id: int) -> ResponseReturnValue:
    assignment = bindings.assignment_named(db, course.id, request.form.get("assignment", ""))
    link, onward = _link(course, link_id), go_to("lms.scores", course=course.id, link_id=link_id)
    if link.assignment is assignment:  # Nothing changes, but nobody need be asked again what it opens.
        bindings.point(db, link, assignment)
    done = f"This link now opens {(assignment or course).title}."
    return submit(lms_link.change_of(link, assignment), done, onward, back=onward.location)


@routes.post("/links/<id:link_id>/resend")
@routes.post("/links/<id:link_id>/resend/<id:member>")
@allow(Who.INSTRUCTOR)
def resend(course: Course, link_id: int, member: Membership | None = None) -> ResponseReturnValue:
    progress.resend(db, _link(course, link_id), member)
    flash(f"Sending {member.user.name}'s score again." if member else "Sending every score again.")
    return go_to("lms.scores", course=course.id, link_id=link_id)
