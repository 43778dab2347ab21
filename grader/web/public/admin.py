"""The administrator's page: instructors, accounts and self-study."""

import json

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.attempts import reports
from grader.courses.people import accounts, links, privacy
from grader.errors import Refused
from grader.store import settings
from grader.store.tables import User
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import db, go_to, me, public_url
from grader.web.downloads import download
from grader.web.forms import Form

routes = Blueprint("admin", __name__, url_prefix="/admin")


class InstructorForm(Form):
    name = forms.line("Name", autocomplete="off")
    login = forms.line("Email or user name", autocomplete="off", autocapitalize="none")


class EraseForm(Form):
    name = forms.line("Type their name to confirm", autocomplete="off")


def _show_link(user: User) -> ResponseReturnValue:
    url = public_url("entrance.link", secret=links.issue(db, user))
    return render_template(
        "public/issued_link.html", person=user, url=url, days=links.life_for(user).days, back="admin.page", back_to={}
    )


@routes.route("", methods=["GET", "POST"])
@allow(Who.ADMIN)
def page() -> ResponseReturnValue:
    form = InstructorForm()
    if form.validate_on_submit():
        with form.noting_refusal():
            return _show_link(accounts.create(db, form.name.data or "", form.login.data or "", None, can_teach=True))
    words = request.args.get("q", "").strip()
    return render_template(
        "public/admin.html",
        form=form,
        words=words,
        people=accounts.search(db, words),
        self_study=settings.get(db, settings.SELF_STUDY),
        open_reports=reports.count_open(db, None),
    ), form.status


@routes.post("/self-study")
@allow(Who.ADMIN)
def self_study() -> ResponseReturnValue:
    allowed = request.form.get("allowed") == "yes"
    settings.put(db, settings.SELF_STUDY, "yes" if allowed else "")
    flash("Anyone can now sign up to practise." if allowed else "Only members of a course can practise now.")
    return go_to("admin.page")


@routes.post("/users/<id:user>/link")
@allow(Who.ADMIN)
def reset_link(user: User) -> ResponseReturnValue:
    return _show_link(user)


@routes.post("/users/<id:user>/powers")
@allow(Who.ADMIN)
def powers(user: User) -> ResponseReturnValue:
    level = request.form.get("level")
    cancelled = accounts.set_powers(
        db, user, me(), can_teach=level in ("instructor", "admin"), is_admin=level == "admin"
    )
    flash(f"Saved what {user.name} may do.")
    if cancelled:
        flash("Their password was set through an instructor's link, so it no longer works. Give them this link.")
        return _show_link(user)
    return go_to("admin.page")


@routes.get("/users/<id:user>/data.json")
@allow(Who.ADMIN, closed_in_exam=True)
def export(user: User) -> ResponseReturnValue:
    data = json.dumps(privacy.export(db, user), ensure_ascii=False, indent=1)
    return download(data.encode(), f"{user.name} data.json", "application/json")


@routes.route("/users/<id:user>/erase", methods=["GET", "POST"])
@allow(Who.ADMIN)
def erase(user: User) -> ResponseReturnValue:
    form = EraseForm()
    if form.validate_on_submit():
        with form.noting_refusal():
            if form.name.data != " ".join(user.name.split()):
                raise Refused("That is not their name as it is written above. Nothing was erased.")
            privacy.erase(db, user, me())
            flash("The account and all its work have been erased.")
            return go_to("admin.page")
    return render_template("public/erase.html", person=user, form=form), form.status
