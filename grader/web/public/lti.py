"""The addresses that an LMS calls: login, launch and our public keys. Also picking an assignment in its frame."""

from typing import Any

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from grader.courses import grades
from grader.courses.assignments import building
from grader.errors import Refused
from grader.lms.lti import arrivals, bindings, deep_linking, identities, keys, launches, transport
from grader.store.tables import Launch
from grader.web.access import Who, allow
from grader.web.context import address, db, public_url
from grader.web.public.lti_frames import framed, own_field, refusal_page

routes = Blueprint("lti", __name__, url_prefix="/lti")
routes.register_error_handler(Refused, refusal_page)

_MAX_BYTES = 200_000
_LOGIN_PARAMETERS = (
    "iss", "login_hint", "target_link_uri", "lti_message_hint", "client_id", "lti_deployment_id", "deployment_id",
    "lti_storage_target",
)  # fmt: skip
_PROOF = "torquiz-launch-"
_MOST_PROOFS = 10


def _proof_name(launch: Launch) -> str:
    """Each launch has its own, since one page of an LMS may begin several at once."""
    return _PROOF + launch.state[:10]


def _proof_cookie() -> dict[str, Any]:
    """The only cookie that crosses sites. Scripts may read it, to learn whether the browser kept it."""
    return {"path": f"{request.script_root}/lti/", "secure": True, "samesite": "None", "partitioned": True}


def _storage(launch: Launch) -> dict[str, str | None]:
    origin = transport.origin(launch.platform.auth_url)
    return {"data-frame": launch.storage_frame, "data-origin": origin, "data-key": _proof_name(launch)}


@routes.get("/keys")
@allow(Who.ANYONE)
def public_keys() -> ResponseReturnValue:
    return {"keys": [keys.own(db).public_jwk]}


@routes.route("/login", methods=["GET", "POST"])
@allow(Who.ANYONE, csrf=False, max_bytes=_MAX_BYTES)
def login() -> ResponseReturnValue:
    asked = {name: request.values[name] for name in _LOGIN_PARAMETERS if name in request.values}
    begun = launches.begin(db, asked, public_url("lti.launch"), address())
    response: Response
    if request.headers.get("Sec-Fetch-Dest") == "document":
        response = redirect(begun.auth_url, 303)
    else:
        again: dict[str, Any] = {name: value for name, value in asked.items() if name != "lti_storage_target"}
        own_window = url_for("lti.login", **again)
        response = framed(
            "login", begun.launch.platform, begun=begun, storage=_storage(begun.launch), own_window=own_window
        )
    abandoned = [name for name in request.cookies if name.startswith(_PROOF) and name.isascii()]
    for name in abandoned[: 1 - _MOST_PROOFS]:
        response.delete_cookie(name, **_proof_cookie())
    response.set_cookie(_proof_name(begun.launch), begun.proof, launches.HANDSHAKE_LIFE, **_proof_cookie())
    return response


def _picker(launch: Launch, ticket: str, error: str = "") -> Response:
    course = deep_linking.course_to_pick_from(db, launch)
    if course is None:
        return _door(launch, ticket, error)
    choices = building.of_course(db, course.id)
    shown = {"course": course, "choices": choices, "totals": grades.totals(db, choices)}
    return framed("pick", launch.platform, ticket=ticket, error=error, **shown)


def _door(launch: Launch, ticket: str, error: str = "") -> Response:
    """The site itself is never framed, so the ticket takes the person to a window of their own."""
    message = launches.message_of(launch)
    arrivals.role_to_enter(db, launch, message)
    identity = identities.find(db, launch.platform, message)
    is_new = not (identity and identity.has_launched)
    shown = {"message": message, "is_new": is_new, "may_link": identities.may_link(db, identity)}
    return framed("door", launch.platform, ticket=ticket, error=error, **shown)


@routes.route("/launch", methods=["GET", "POST"])
@allow(Who.ANYONE, csrf=False, max_bytes=_MAX_BYTES)
def launch() -> ResponseReturnValue:
    if error := request.form.get("error"):
        raise Refused(f"The LMS did not sign you in. It said: {request.form.get('error_description', error)[:200]}")
    if not (id_token := request.form.get("id_token")):
        raise Refused("This address is for an LMS to open.")
    begun = launches.awaiting(db, request.form.get("state", ""))
    proof = own_field("proof") if "proof" in request.form else request.cookies.get(_proof_name(begun))
    if proof is None and begun.storage_frame:
        return framed("recall", begun.platform, state=begun.state, id_token=id_token, storage=_storage(begun))
    ticket = launches.accept(db, begun, proof or "", id_token)
    message = launches.message_of(begun)
    if message.subject is None:
        response = framed("anonymous", begun.platform)
    else:
        response = _picker(begun, ticket) if message.is_picking else _door(begun, ticket)
    response.delete_cookie(_proof_name(begun), **_proof_cookie())
    return response


@routes.post("/pick")
@allow(Who.ANYONE, csrf=False)
def pick() -> ResponseReturnValue:
    ticket = own_field("ticket")
    accepted = launches.with_ticket(db, ticket)
    course, choice = deep_linking.course_to_pick_from(db, accepted), request.form.get("assignment")
    if course is None:
        return _picker(accepted, ticket, "This course is not connected yet.")
    if "refresh" in request.form:
        return _picker(accepted, ticket)
    assignment = bindings.assignment_named(db, course.id, choice or "")
    if assignment is None and choice != "course":
        return _picker(accepted, ticket, "Choose what the link should open.")
    signed = deep_linking.reply(db, accepted, course, assignment, public_url("lti.launch"))
    return framed(
        "picked", accepted.platform, signed=signed, back=deep_linking.settings_of(accepted).deep_link_return_url
    )
