"""After a launch, in a window of its own: signing in by the ticket, and an instructor's first steps."""

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.assignments import building
from grader.courses.people import accounts, enrolment
from grader.courses.schedule import timing
from grader.errors import Refused
from grader.lms.lti import arrivals, bindings, identities, launches
from grader.lms.lti.arrivals import Arrival
from grader.store.database import writing
from grader.store.tables import Launch, User
from grader.web.access import Who, allow
from grader.web.context import address, db, go_to, me, stay_signed_in, viewer
from grader.web.public.entrance import SignInForm
from grader.web.public.lti_frames import own_field, refusal_page
from grader.web.public.new_password import NewPasswordStep
from grader.web.staff.course import CourseForm

routes = Blueprint("lti_entry", __name__, url_prefix="/lti")
routes.register_error_handler(Refused, refusal_page)


class LinkAccountForm(NewPasswordStep, SignInForm):
    pass


def _sign_in(launch: Launch, user: User) -> ResponseReturnValue:
    stay_signed_in(user)
    return go_to("lti_entry.onward", launch_id=launch.id)


def _ask_for_password(form: SignInForm, launch: Launch, ticket: str) -> str:
    identity = identities.find(db, launch.platform, launches.message_of(launch))
    again = bool(identity and identity.needs_password)
    return render_template("lti/link_account.html", form=form, launch=launch, ticket=ticket, again=again)


@routes.post("/enter")
@allow(Who.ANYONE, csrf=False)
def enter() -> ResponseReturnValue:
    ticket = own_field("ticket")
    launch, user = launches.with_ticket(db, ticket), viewer()
    if user and launch.user_id == user.id:  # The button was pressed again.
        return _sign_in(launch, user)
    if "own_account" in request.form:
        return _ask_for_password(SignInForm(formdata=None), launch, ticket)
    try:
        return _sign_in(launch, arrivals.enter(db, launch, afresh="afresh" in request.form))
    except arrivals.PasswordNeeded as needed:
        return _ask_for_password(SignInForm(formdata=None, login=needed.login), launch, ticket)


@routes.post("/link-account")
@allow(Who.ANYONE)
def link_account() -> ResponseReturnValue:
    """It asks for the password even of someone signed in, who may be the last person to have used this computer."""
    ticket, form = request.form.get("ticket", ""), LinkAccountForm()
    launch = launches.with_ticket(db, ticket)
    if form.validate_on_submit():
        with form.noting_refusal(), form.asking_if_needed():
            user = accounts.sign_in(db, form.login.data or "", form.password.data or "", address())
            return _sign_in(launch, arrivals.enter(db, launch, user, form.new_hash(user)))
    return _ask_for_password(form, launch, ticket), form.status


def _destination(arrival: Arrival) -> ResponseReturnValue:
    member, assignment = arrival.member, arrival.link.assignment if arrival.link else None
    if assignment and not assignment.deleted_at and (member.is_staff or timing.is_set_for(assignment, member)):
        return go_to("coursework.cover", assignment=assignment.id)
    if assignment:
        flash("That assignment has not been set for you yet.", "error")
    return go_to("coursework.course_page", course=member.course_id)


@routes.route("/launches/<id:launch_id>", methods=["GET", "POST"])
@allow(Who.SIGNED_IN)
def onward(launch_id: int) -> ResponseReturnValue:
    launch = launches.entered_by(db, launch_id, me())
    if (arrival := arrivals.arrive(db, launch, me())) is None:
        return go_to("lti_entry.connect", launch_id=launch.id)
    link, course = arrival.link, arrival.member.course
    if link is None:
        flash("This course is connected. Go back to your LMS's window to pick an assignment.")
    elif arrival.member.is_instructor and not link.is_settled:
        choices = building.of_course(db, course.id)
        if request.method == "POST":
            bindings.point(db, link, bindings.assignment_named(db, course.id, request.form.get("assignment", "")))
        elif choices:
            return render_template("lti/point.html", link=link, choices=choices)
    return _destination(arrival)


@routes.route("/launches/<id:launch_id>/course", methods=["GET", "POST"])
@allow(Who.SIGNED_IN)
def connect(launch_id: int) -> ResponseReturnValue:
    """An LMS's instructor may create a course for it without being one of Torquiz's own instructors."""
    launch = launches.entered_by(db, launch_id, me())
    message, taught = launches.message_of(launch), bindings.courses_taught(db, me())
    if bindings.context_for(db, launch.platform, message):
        return go_to("lti_entry.onward", launch_id=launch.id)
    title = message.context.title if message.context else ""
    chosen = next((course for course in taught if str(course.id) == request.form.get("course")), None)
    if "course" in request.form and chosen is None:
        raise Refused("Only an instructor of both courses can connect them.")
    form = CourseForm(title=title)
    if chosen or form.validate_on_submit():
        with writing(db):
            bindings.bind(db, launch.platform, message, chosen or enrolment.create_course(db, me(), **form.data), me())
        return go_to("lti_entry.onward", launch_id=launch.id)
    return render_template("lti/connect.html", form=form, title=title, taught=taught, launch=launch), form.status
