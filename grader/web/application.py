"""Builds the Flask app."""

import os
from datetime import timedelta
from pathlib import Path
from typing import Any

from flask import Flask, request
from flask_wtf import CSRFProtect
from werkzeug.middleware.proxy_fix import ProxyFix

from grader.store import schema, settings
from grader.store.database import Database
from grader.web import access, admission, background, context, failures, formatting, headers
from grader.web.sessions import RememberedSessions
from quizbank.discovery import modules_offering

DEFAULT_DATA = "torquiz-data"
MAX_REQUEST_BYTES = 1_000_000
"""Routes that take uploads raise this for themselves, in their `allow`."""

_AUDIENCES = ("public", "student", "staff")


class _App(Flask):
    def log_exception(self, exc_info: Any) -> None:
        """Names the route, where Flask would log the path, which may be a one-time link."""
        self.logger.error("Exception on %s [%s]", request.url_rule, request.method, exc_info=exc_info)


def create_app(database: Database | None = None, *, with_background: bool = True) -> Flask:
    """By default, on the data that TORQUIZ_DATA or DATABASE_URL names."""
    database = database or Database.at(Path(os.environ.get("TORQUIZ_DATA", DEFAULT_DATA)))
    schema.migrate(database)
    app = _App("grader.web", static_folder=None)
    address = os.environ.get("TORQUIZ_URL", "").rstrip("/")
    with database.session() as db:
        secret = settings.secret_key(db)
    app.config.update(
        SECRET_KEY=secret,
        PUBLIC_URL=address,
        SESSION_COOKIE_NAME="torquiz",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=address.startswith("https:"),
        PERMANENT_SESSION_LIFETIME=timedelta(days=30),
        MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES,
        MAX_FORM_MEMORY_SIZE=MAX_REQUEST_BYTES,
        # The access check makes the CSRF check, after it has set the route's size limit.
        WTF_CSRF_CHECK_DEFAULT=False,
        WTF_CSRF_TIME_LIMIT=None,  # A page stays open for a whole exam.
        WTF_CSRF_SSL_STRICT=False,
    )
    if proxies := int(os.environ.get("TORQUIZ_PROXIES", "0")):
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=proxies, x_proto=proxies, x_host=0)  # type: ignore[method-assign]

    app.session_interface = RememberedSessions()
    CSRFProtect(app)
    context.install(app, database)
    for module in (admission, access, failures, formatting, headers):
        module.install(app)
    for audience in _AUDIENCES:
        for page in modules_offering("routes", f"grader.web.{audience}").values():
            app.register_blueprint(page.routes)
    if with_background:
        background.start(database, lambda: app.extensions["page_queue"].is_in_demand)
    return app
