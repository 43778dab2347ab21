"""Keeps a worker answering saves however many other requests arrive.

Python runs one thread at a time, so pages are made one after another and the rest queue. When the queue is full or
slow, the answer is a quick "try again". It is given before Flask is entered, since a hall that is turned away comes
straight back.
"""

import json
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask, Response, render_template, request

from grader.web import failures
from grader.web.overload import ROOM, PageQueue, Rank

_KEPT_FOR_SAVES = 8
THREADS = ROOM[Rank.USUAL] + _KEPT_FOR_SAVES

_TURNED_AWAY = "torquiz.turned_away"
_BUSY_JSON = json.dumps({"error": "The server is busy. Nothing was changed, and your saved answers are safe."}).encode()
# A student can meet this just after handing in, so it must not say that nothing happened.
_BUSY = "The server is busy. Whatever you have saved or handed in is safe. This page tries again by itself."


def _rank_of(environ: WSGIEnvironment) -> Rank | None:
    """None for a request that never queues."""
    path = environ.get("PATH_INFO", "")
    if (path.startswith("/attempts/") and path.endswith("/save")) or path.startswith(("/static/", "/healthz")):
        return None
    if "HTTP_X_PREFETCH" in environ:
        return Rank.AHEAD
    is_arriving = path == "/sign-in" or (path.startswith("/assignments/") and path.endswith("/start"))
    return Rank.NEWCOMER if is_arriving and environ["REQUEST_METHOD"] == "POST" else Rank.USUAL


class Admission:
    def __init__(self, application: WSGIApplication, queue: PageQueue, busy_page: Callable[[str], bytes]) -> None:
        """`busy_page` is given the path at which the site is mounted."""
        self._application = application
        self._queue = queue
        self._busy_page = lru_cache(maxsize=4)(busy_page)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if (rank := _rank_of(environ)) is None:
            return self._application(environ, start_response)
        with self._queue.taken(rank) as is_served:
            if is_served:
                return self._application(environ, start_response)
        seconds = self._queue.send_away(rank)
        wants_json = "json" in environ.get("CONTENT_TYPE", "") + environ.get("HTTP_ACCEPT", "")
        if environ["REQUEST_METHOD"] == "POST" and not wants_json:  # Flask reads the form, so that it can be kept.
            return self._application({**environ, _TURNED_AWAY: seconds}, start_response)
        kind = "application/json" if wants_json else "text/html; charset=utf-8"
        body = _BUSY_JSON if wants_json else self._busy_page(environ.get("SCRIPT_NAME", ""))
        headers = {"Content-Type": kind, "Content-Length": len(body), "Retry-After": seconds, "Refresh": seconds}
        headers |= {"Cache-Control": "no-store", "Referrer-Policy": "strict-origin"}  # This may be a one-time link.
        start_response("503 Service Unavailable", [(name, str(value)) for name, value in headers.items()])
        return [body]


def _busy_page(app: Flask, root: str) -> bytes:
    with app.test_request_context(environ_overrides={"SCRIPT_NAME": root}):
        return render_template("failure.html", title="One moment", message=_BUSY, resend=[]).encode()


def _keep_the_form() -> Response | None:
    seconds = request.environ.get(_TURNED_AWAY)
    return failures.explain(503, retry_after=seconds) if seconds else None


def install(app: Flask) -> None:
    queue = app.extensions["page_queue"] = PageQueue()
    app.wsgi_app = Admission(app.wsgi_app, queue, partial(_busy_page, app))  # type: ignore[method-assign]
    app.before_request(_keep_the_form)
