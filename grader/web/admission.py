"""Keeps a worker answering saves however many other requests arrive.

Python runs one thread at a time, so pages are made one after another and the rest queue. When the queue is full or
slow, the answer is a quick "try again". It is given before Flask is entered, since a hall that is turned away comes
straight back. Questions fetched ahead are served only in spare time.
"""

import json
import random
import threading
import time
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask, Response, render_template, request

from grader.web import failures

THREADS = 32
_KEPT_FOR_SAVES = 8
_LONGEST_QUEUE_SECONDS = 1.5
_SLOW_PAGE_SECONDS = 0.25
_SPARE_BELOW = 0.45
"""The share of a core under which a worker has time to spare."""

_TURNED_AWAY = "torquiz.turned_away"
_BUSY_JSON = json.dumps({"error": "The server is busy. Nothing was changed, and your saved answers are safe."}).encode()
# A student can meet this just after handing in, so it must not say that nothing happened.
_BUSY = "The server is busy. Whatever you have saved or handed in is safe. This page tries again by itself."


class Admission:
    def __init__(self, application: WSGIApplication, busy_page: Callable[[str], bytes]) -> None:
        """`busy_page` is given the path at which the site is mounted."""
        self._application = application
        self._busy_page = lru_cache(maxsize=4)(busy_page)
        self._guard = threading.Lock()
        self._queue: list[threading.Event] = []
        """Those being served, then those waiting."""
        self._served: dict[threading.Event, float] = {}
        self._sampled = time.monotonic(), time.process_time()
        self._load = 0.0
        self._all_back_at = 0.0

    @property
    def is_in_demand(self) -> bool:
        """Someone is waiting, or was turned away and has yet to come back."""
        return bool(self._queue) or time.monotonic() < self._all_back_at

    def _has_spare_time(self) -> bool:
        now, (then, used) = time.monotonic(), self._sampled
        if now - then > 0.25:
            self._sampled = now, time.process_time()
            self._load = (self._sampled[1] - used) / (now - then)
        return self._load < _SPARE_BELOW and not self._queue

    def _serve_next(self) -> None:
        """A page that has run for a while is waiting on something else, and holds up nobody."""
        now = time.monotonic()
        turn = next((each for each in self._queue if each not in self._served), None)
        if turn and all(now - began > _SLOW_PAGE_SECONDS for began in self._served.values()):
            self._served[turn] = now
            turn.set()

    def _wait_for(self, turn: threading.Event, *, only_if_spare: bool) -> bool:
        with self._guard:
            if len(self._queue) >= THREADS - _KEPT_FOR_SAVES or (only_if_spare and not self._has_spare_time()):
                return False
            self._queue.append(turn)
            self._serve_next()
        give_up = time.monotonic() + _LONGEST_QUEUE_SECONDS
        while not turn.wait(_SLOW_PAGE_SECONDS) and time.monotonic() < give_up:
            with self._guard:
                self._serve_next()
        return turn.is_set()

    def _leave(self, turn: threading.Event) -> None:
        with self._guard:
            if turn in self._queue:
                self._queue.remove(turn)
                self._served.pop(turn, None)
                self._serve_next()

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        if (path.startswith("/attempts/") and path.endswith("/save")) or path.startswith(("/static/", "/healthz")):
            return self._application(environ, start_response)
        turn = threading.Event()
        try:
            if self._wait_for(turn, only_if_spare="HTTP_X_PREFETCH" in environ):
                return self._application(environ, start_response)
        finally:
            self._leave(turn)
        if "HTTP_X_PREFETCH" not in environ:
            self._all_back_at = time.monotonic() + failures.LONGEST_RETRY_SECONDS
        wants_json = "json" in environ.get("CONTENT_TYPE", "") + environ.get("HTTP_ACCEPT", "")
        if environ["REQUEST_METHOD"] == "POST" and not wants_json:  # Flask reads the form, so that it can be kept.
            return self._application({**environ, _TURNED_AWAY: True}, start_response)
        wait = str(random.randint(1, failures.LONGEST_RETRY_SECONDS))
        kind = "application/json" if wants_json else "text/html; charset=utf-8"
        body = _BUSY_JSON if wants_json else self._busy_page(environ.get("SCRIPT_NAME", ""))
        headers = {"Content-Type": kind, "Content-Length": str(len(body)), "Retry-After": wait, "Refresh": wait}
        start_response("503 Service Unavailable", [*headers.items(), ("Cache-Control", "no-store")])
        return [body]


def _busy_page(app: Flask, root: str) -> bytes:
    with app.test_request_context(environ_overrides={"SCRIPT_NAME": root}):
        return render_template("failure.html", title="One moment", message=_BUSY, resend=[]).encode()


def _keep_the_form() -> Response | None:
    return failures.try_again() if _TURNED_AWAY in request.environ else None


def install(app: Flask) -> None:
    app.extensions["admission"] = Admission(app.wsgi_app, partial(_busy_page, app))
    app.wsgi_app = app.extensions["admission"]  # type: ignore[method-assign]
    app.before_request(_keep_the_form)
