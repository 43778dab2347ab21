"""What every view has to hand: the database, and who is signed in."""

import re
from typing import Any, cast

from flask import Flask, current_app, g, redirect, request, session, url_for
from flask_login import LoginManager, UserMixin, current_user, login_user
from sqlalchemy.orm import Session
from werkzeug import Response
from werkzeug.local import LocalProxy

from grader.store.database import Database
from grader.store.tables import Membership, User


def _session() -> Session:
    if "db" not in g:
        g.db = current_app.extensions["database"].session()
    return cast(Session, g.db)


db = cast(Session, LocalProxy(_session))


class _Login(UserMixin):
    def __init__(self, user: User) -> None:
        self.user = user

    def get_id(self) -> str:
        return f"{self.user.id}:{self.user.session_key}"


def _load_login(identity: str) -> _Login | None:
    user_id, _, session_key = identity.partition(":")
    user = db.get(User, int(user_id))
    return _Login(user) if user and user.session_key == session_key else None


def claimed_identity() -> tuple[int, str] | None:
    """The user id and session key in the signed cookie. The session may since have been ended."""
    user_id, _, session_key = session.get("_user_id", "").partition(":")
    return (int(user_id), session_key) if user_id else None


def viewer() -> User | None:
    return current_user.user if current_user.is_authenticated else None


def me() -> User:
    """In a view whose rule needs a sign-in."""
    return cast(User, current_user.user)


def my_place() -> Membership:
    """In a view whose rule needs a member of the course."""
    return cast(Membership, g.member)


def begin_session(user: User) -> None:
    session.clear()
    login_user(_Login(user))


def stay_signed_in(user: User) -> None:
    """Begins a session only if it must, since that makes the forms in their other tabs, perhaps an exam's, stale."""
    if claimed_identity() != (user.id, user.session_key):
        begin_session(user)


def sent_json() -> dict[str, Any]:
    """The request's JSON object, or an empty one if it holds anything else."""
    try:
        sent = request.get_json(silent=True)
    except RecursionError:
        return {}
    return sent if isinstance(sent, dict) else {}


def address() -> str:
    return request.remote_addr or ""


def public_url(endpoint: str, **values: str | int) -> str:
    """For a link that is to be copied and sent."""
    base = current_app.config["PUBLIC_URL"] or request.host_url.rstrip("/")
    return f"{base}{url_for(endpoint, **values)}"  # type: ignore[arg-type]


def local_path(sent: str) -> str:
    """Where a request asks to be sent next, if that is on this site, or else the front page."""
    return sent if re.fullmatch(r"/(?![/\\])[!-~]*", sent) else url_for("home.front")


def go_to(endpoint: str, **values: object) -> Response:
    return redirect(url_for(endpoint, **values), 303)  # type: ignore[arg-type]


def _close_session(_: BaseException | None) -> None:
    if "db" in g:
        g.pop("db").close()


def install(app: Flask, database: Database) -> None:
    app.extensions["database"] = database
    app.teardown_appcontext(_close_session)
    manager = LoginManager(app, add_context_processor=False)  # That would read the database for every page.
    manager.session_protection = None  # A phone's address changes as it moves.
    manager.user_loader(_load_login)
    app.jinja_env.globals["viewer"] = viewer
