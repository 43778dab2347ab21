"""One's own password."""

from flask import Blueprint, flash, render_template
from flask.typing import ResponseReturnValue

from grader.courses.people import accounts
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import address, begin_session, db, go_to, me
from grader.web.forms import Form

routes = Blueprint("account", __name__)


class PasswordForm(Form):
    old_password = forms.old_password("Current password")
    new_password = forms.new_password("New password")


@routes.route("/account", methods=["GET", "POST"])
@allow(Who.SIGNED_IN)
def page() -> ResponseReturnValue:
    form, user = PasswordForm(), me()
    if form.validate_on_submit():
        with form.noting_refusal():
            accounts.change_password(db, user, form.old_password.data or "", form.new_password.data or "", address())
            begin_session(user)
            flash("Your password is changed, and you are signed out everywhere else.")
            return go_to("account.page")
    return render_template("public/account.html", form=form), form.status
