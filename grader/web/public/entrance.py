"""Ways in: signing in, joining by a code, signing up to study alone, and one-time links."""

from flask import Blueprint, abort, flash, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import generate_csrf

from grader.courses.assignments import extensions
from grader.courses.people import accounts, enrolment, issued_passwords, links
from grader.errors import Refused
from grader.store import rate_limits, settings
from grader.store.database import writing
from grader.store.rate_limits import Limit
from grader.store.tables import Course, User
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import address, begin_session, db, go_to, local_path, me, stay_signed_in, viewer
from grader.web.forms import Form
from grader.web.public.new_password import NewPasswordStep

routes = Blueprint("entrance", __name__)


class SignInForm(Form):
    login = forms.login_line()
    password = forms.old_password()


class JoinForm(Form):
    code = forms.line("Course code", 20, autocapitalize="characters", autocomplete="off", spellcheck="false")
    student_id = forms.line("Roll number or student ID", 60, required=False, hint="If you have one.")


class AccountForm(Form):
    name = forms.line("Your name", autocomplete="name")
    login = forms.login_line()
    password = forms.new_password()


class JoinWithAccountForm(NewPasswordStep, JoinForm):
    pass


class JoinAsNewcomerForm(JoinForm, AccountForm):
    pass


@routes.route("/sign-in", methods=["GET", "POST"])
@allow(Who.ANYONE)
def sign_in() -> ResponseReturnValue:
    return _sign_in(request.args.get("next", ""))


@routes.route("/link/<secret>/sign-in", methods=["GET", "POST"])
@allow(Who.ANYONE)
def sign_in_for_link(secret: str) -> ResponseReturnValue:
    """Under /link/, because a proxy would log the secret in /sign-in?next=."""
    return _sign_in(url_for("entrance.link", secret=secret))


def _sign_in(back: str) -> ResponseReturnValue:
    form, back = SignInForm(), local_path(back)
    if form.validate_on_submit():
        with form.noting_refusal():
            begin_session(accounts.sign_in(db, form.login.data or "", form.password.data or "", address()))
            return redirect(back, 303)
    self_study = settings.get(db, settings.SELF_STUDY)
    return render_template("public/sign_in.html", form=form, back=back, self_study=self_study), form.status


@routes.post("/sign-out")
@allow(Who.ANYONE)
def sign_out() -> ResponseReturnValue:
    session.clear()
    return go_to("entrance.sign_in")


def _sign_up(form: Form, course: Course | None) -> User:
    rate_limits.spend(db, Limit(("sign up", address()), 3000))
    student_id = form.student_id.data if course else ""
    user = enrolment.sign_up(db, course, form.name.data, form.login.data, form.password.data, student_id)
    begin_session(user)
    return user


@routes.route("/join", methods=["GET", "POST"])
@allow(Who.ANYONE)
def join() -> ResponseReturnValue:
    user = viewer()
    form = (JoinWithAccountForm if user else JoinAsNewcomerForm)(code=request.args.get("code"))
    if form.validate_on_submit():
        with form.noting_refusal():
            generate_csrf()
            browser = str(user.id if user else session["csrf_token"])
            course = enrolment.course_with_code(db, form.code.data or "", address(), browser)
            if user:
                with form.asking_if_needed():
                    enrolment.join(db, course, user, form.student_id.data or "", form.new_hash(user))
                stay_signed_in(user)
            else:
                _sign_up(form, course)
            flash(f"You have joined {course.title}.")
            return go_to("coursework.course_page", course=course.id)
    return render_template("public/join.html", form=form), form.status


@routes.route("/sign-up", methods=["GET", "POST"])
@allow(Who.ANYONE)
def sign_up() -> ResponseReturnValue:
    if not settings.get(db, settings.SELF_STUDY):
        abort(403, "Accounts here are for members of a course. Join one with the code from your instructor.")
    form = AccountForm()
    if form.validate_on_submit():
        with form.noting_refusal():
            _sign_up(form, None)
            return go_to("practice.hub")
    return render_template("public/sign_up.html", form=form), form.status


@routes.route("/link/<secret>", methods=["GET", "POST"])
@allow(Who.ANYONE)
def link(secret: str) -> ResponseReturnValue:
    """Opening a link uses nothing up, since mail and chat programs open links to preview them."""
    try:
        token = links.find(db, secret, address())
    except Refused as refusal:
        if type(refusal) is not Refused:
            raise
        abort(404, str(refusal))
    owner = token.user
    place = enrolment.membership(db, token.course_id, owner.id) if owner and token.course_id else None
    form = AccountForm(login=place and (place.email or place.student_id))
    if owner:
        del form.name
        if owner.login:
            del form.login
    if form.validate_on_submit():
        with form.noting_refusal():
            data = form.data
            begin_session(links.redeem(db, token, data.get("name", ""), data.get("login", ""), data["password"]))
            return go_to("home.front" if owner else "admin.page")
    user, claim_form = viewer(), NewPasswordStep(formdata=None)
    if user and issued_passwords.bars(db, user, token.course_id):
        claim_form.ask()
    shown = {"form": form, "claim_form": claim_form, "owner": owner, "place": place, "secret": secret}
    return render_template("public/link.html", **shown), form.status


@routes.post("/link/<secret>/claim")
@allow(Who.SIGNED_IN)
def claim(secret: str) -> ResponseReturnValue:
    token, user = links.find(db, secret, address()), me()
    try:
        password_hash = NewPasswordStep().new_hash(user)
        with writing(db):
            for member in links.redeem_into(db, token, user, password_hash):
                extensions.follow_allowances(db, member)
    except Refused as refusal:  # The link's page sends no Referer to go back to.
        flash(str(refusal), "error")
        return go_to("entrance.link", secret=secret)
    stay_signed_in(user)
    flash("The course has been added to your account.")
    return go_to("home.front")
