"""Who is in a course."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue
from wtforms import BooleanField, RadioField

from grader.courses.changes.kinds import member as members
from grader.courses.people import enrolment, links
from grader.store.tables import Course, Membership, Role
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me, public_url
from grader.web.forms import EditForm
from grader.web.staff.changes import submit

routes = Blueprint("people", __name__)


class MemberForm(EditForm):
    student_id = forms.line("Roll number or student ID", 60, required=False)
    section = forms.line("Section", 100, required=False)
    role = RadioField(
        "Role",
        choices={
            Role.STUDENT: "Student",
            Role.ASSISTANT: "Assistant: sees questions, keys and grades, but changes nothing",
            Role.INSTRUCTOR: "Instructor",
        },
    )
    active = BooleanField("In the course", description="Untick to remove them. Their work is kept.")


@routes.get("/courses/<id:course>/people")
@allow(Who.STAFF)
def page(course: Course) -> ResponseReturnValue:
    join_url = public_url("entrance.join", code=course.join_code) if course.join_code else ""
    return render_template(
        "staff/people.html", course=course, members=enrolment.members(db, course.id), join_url=join_url
    )


@routes.post("/courses/<id:course>/join-code")
@allow(Who.INSTRUCTOR)
def join_code(course: Course) -> ResponseReturnValue:
    enrolment.set_joining(db, course, is_open=request.form.get("joining") == "open")
    return go_to("people.page", course=course.id)


@routes.route("/members/<id:member>", methods=["GET", "POST"])
@allow(Who.INSTRUCTOR)
def person(member: Membership) -> ResponseReturnValue:
    form = MemberForm(obj=member)
    if form.validate_on_submit():
        with form.noting_refusal():
            change = members.change_of(db, member, form.edited)
            return submit(change, f"Saved {member.user.name}.", go_to("people.page", course=member.course_id))
    return render_template("staff/person.html", course=member.course, member=member, form=form), form.status


@routes.post("/members/<id:member>/link")
@allow(Who.INSTRUCTOR)
def reset_link(member: Membership) -> ResponseReturnValue:
    return render_template(
        "public/issued_link.html",
        person=member.user,
        url=public_url("entrance.link", secret=links.issue_for_student(db, member, me())),
        days=links.life_for(member.user).days,
        back="people.page",
        back_to={"course": member.course_id},
    )
