"""The administrator's page for registering LMSs."""

import json
from typing import Any

from flask import Blueprint, abort, flash, render_template
from flask.typing import ResponseReturnValue
from wtforms import Field, StringField
from wtforms.validators import ValidationError

from grader.lms.lti import keys, platforms, transport
from grader.lms.lti.services import ROSTER_SCOPE, SCORE_SCOPE
from grader.lms.lti.transport import LmsError
from grader.store.tables import Platform
from grader.web import forms
from grader.web.access import Who, allow
from grader.web.context import db, go_to, public_url
from grader.web.forms import Form

routes = Blueprint("lti_admin", __name__, url_prefix="/admin/lms")

_LISTS = ("deployments", "sites")


def _pasted(label: str, hint: str = "", *, longest: int = 2000, required: bool = True) -> StringField:
    plain = {"class": "full", "autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}
    return forms.line(label, longest, required=required, hint=hint, **plain)


def _split(text: str) -> list[str]:
    return list(dict.fromkeys(text.replace(",", " ").split()))


class PlatformForm(Form):
    name = forms.line("Name", 100, hint="What students call it, such as Canvas or Moodle.", autocomplete="off")
    issuer = _pasted("Issuer", "Also called the platform ID. It must match to the letter.", longest=255)
    client_id = _pasted("Client ID", longest=255)
    deployments = _pasted("Deployment IDs", "One or more, with spaces between.", longest=20_000)
    auth_url = _pasted("Authentication URL")
    token_url = _pasted("Access token URL")
    keys_url = _pasted("Public keyset URL")
    sites = _pasted(
        "Other sites of this LMS",
        "Where people open it, if that is none of the above: for Canvas, your school's own address. "
        "Only these sites may show Torquiz in a frame or be sent scores.",
        required=False,
    )
    audience = _pasted(
        "Token audience", "Leave it empty unless the LMS gives one, as Brightspace does.", required=False
    )

    def validate_auth_url(self, field: Field) -> None:
        if not transport.origin(field.data) or "#" in field.data:
            raise ValidationError("Give a whole address that begins with https://.")

    validate_token_url = validate_keys_url = validate_auth_url

    def validate_sites(self, field: Field) -> None:
        for site in _split(field.data):
            if not transport.origin(site):
                raise ValidationError(f"“{site}” is not a whole address that begins with https://.")

    def validate_deployments(self, field: Field) -> None:
        if not _split(field.data):
            raise ValidationError("Fill this in.")


def _canvas_configuration() -> str:
    launch = public_url("lti.launch")
    picking = [
        {"placement": placement, "message_type": "LtiDeepLinkingRequest", "target_link_uri": launch}
        for placement in ("assignment_selection", "link_selection")
    ]
    settings = {"text": "Torquiz", "placements": picking}
    configuration: dict[str, Any] = {
        "title": "Torquiz",
        "description": "Exam practice and auto-grading",
        "oidc_initiation_url": public_url("lti.login"),
        "target_link_uri": launch,
        "public_jwk_url": public_url("lti.public_keys"),
        "scopes": [SCORE_SCOPE, ROSTER_SCOPE, "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"],
        "extensions": [{"platform": "canvas.instructure.com", "privacy_level": "public", "settings": settings}],
    }
    return json.dumps(configuration, indent=2)


def _saved(form: PlatformForm, platform: Platform) -> bool:
    if form.validate_on_submit():
        with form.noting_refusal():
            platforms.save(db, platform, form.data | {name: _split(form[name].data) for name in _LISTS})
            try:
                keys.fetch(db, platform)
                flash(f"Saved {platform.name}, and fetched its public keys.")
            except LmsError as error:
                flash(f"Saved {platform.name}, but its public keys could not be fetched. {error}", "error")
            return True
    return False


@routes.route("", methods=["GET", "POST"])
@allow(Who.ADMIN)
def page() -> ResponseReturnValue:
    form = PlatformForm()
    if _saved(form, Platform()):
        return go_to("lti_admin.page")
    urls = {name: public_url(f"lti.{name}") for name in ("login", "launch", "public_keys")}
    shown = {"urls": urls, "key": keys.own(db), "canvas": _canvas_configuration(), "platforms": platforms.every(db)}
    return render_template("lti/admin.html", form=form, **shown), form.status


@routes.route("/<id:platform_id>", methods=["GET", "POST"])
@allow(Who.ADMIN)
def edit(platform_id: int) -> ResponseReturnValue:
    platform = db.get(Platform, platform_id) or abort(404)
    values = {column.key: getattr(platform, column.key) for column in Platform.__table__.columns}
    form = PlatformForm(data=values | {name: " ".join(values[name]) for name in _LISTS})
    if _saved(form, platform):
        return go_to("lti_admin.page")
    return render_template("lti/platform.html", form=form, platform=platform), form.status


@routes.post("/<id:platform_id>/remove")
@allow(Who.ADMIN)
def remove(platform_id: int) -> ResponseReturnValue:
    platforms.remove(db, db.get(Platform, platform_id) or abort(404))
    flash("That LMS can no longer open Torquiz.")
    return go_to("lti_admin.page")


@routes.post("/key")
@allow(Who.ADMIN)
def replace_key() -> ResponseReturnValue:
    keys.replace_own(db)
    flash("Torquiz has a new key. Paste it into any LMS that was given the key itself rather than its URL.")
    return go_to("lti_admin.page")
