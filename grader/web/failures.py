"""What people see when something cannot be done: the cause and the way forward, never a traceback."""

import logging
import random
import re

from flask import Flask, Response, flash, make_response, redirect, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeout
from werkzeug.exceptions import HTTPException

from grader.errors import Refused, TooManyTries
from grader.store.database import Busy
from quizbank import QuestionError

LONGEST_RETRY_SECONDS = 4

log = logging.getLogger(__name__)

_EXPLANATIONS = {
    400: ("That could not be read", "Go back, and try again."),
    401: ("You are signed out", "Sign in again to carry on."),
    403: ("That is not open to you", "Your role does not allow this. Ask the course's instructor."),
    404: ("There is no such page", "Check the address, and that you are signed in to the right account."),
    405: ("That page cannot be opened directly", "Go back, and use its button."),
    409: ("That cannot be done", ""),
    413: ("That is too large", "Go back, and send less at a time."),
    429: ("Please wait", ""),
    500: ("Something went wrong on our side", "Your saved work is safe. Go back, and try again."),
    503: ("The server cannot take this just now", "Nothing was changed. Try again in a moment."),
}


def _to_resend(status: int) -> list[tuple[str, str]]:
    """The fields of a form that the page should send again by itself, so that nothing typed is lost.

    Only a form that carried its CSRF token qualifies, and that is checked when it arrives again.
    """
    if status != 503 or request.method != "POST" or request.mimetype != "application/x-www-form-urlencoded":
        return []
    fields = list(request.form.items(multi=True))
    has_password = any("password" in name for name, _ in fields)
    return fields if "csrf_token" in request.form and not has_password else []


def explain(status: int, message: str = "", retry_after: int = 0) -> Response:
    title, usual = _EXPLANATIONS.get(status, _EXPLANATIONS[400])
    if request.is_json or request.accept_mimetypes.best == "application/json":
        response = make_response({"error": message or f"{title}. {usual}"}, status)
    else:
        # This page touches no database, since that may be what failed.
        page = render_template(
            "failure.html", title=title, message=message or usual, resend=_to_resend(status), wait=retry_after
        )
        response = make_response(page, status)
        if status == 503 and request.method == "GET":
            response.headers["Refresh"] = str(retry_after)
    if retry_after:
        response.headers["Retry-After"] = str(retry_after)
    return response


def _http(error: HTTPException) -> Response:
    if isinstance(error, CSRFError):
        return explain(400, "This page is from before you last signed in or out. Go back, reload it, and try again.")
    own_words = error.description != type(error).description and error.code != 500
    return explain(error.code or 500, error.description or "" if own_words else "")


def _refused(refusal: Exception) -> ResponseReturnValue:
    """A refused button leads back to its page, with the reason at the top."""
    from_here = re.match(rf"https?://{re.escape(request.host)}/", request.referrer or "")
    if request.method == "POST" and not request.is_json and from_here:
        flash(str(refusal), "error")
        return redirect(request.referrer, 303)
    if isinstance(refusal, TooManyTries):
        return explain(429, str(refusal), refusal.seconds)
    return explain(409, str(refusal))


def _unavailable(error: Exception) -> Response:
    """The wait varies, so that a hall that was turned away together does not come back together."""
    log.warning("The database refused %s: %s", request.endpoint, getattr(error, "orig", None) or type(error).__name__)
    return explain(503, retry_after=random.randint(1, LONGEST_RETRY_SECONDS))


def install(app: Flask) -> None:
    app.register_error_handler(HTTPException, _http)
    for refusal in (Refused, QuestionError):
        app.register_error_handler(refusal, _refused)
    for failure in (Busy, OperationalError, PoolTimeout):
        app.register_error_handler(failure, _unavailable)
