"""Keeps a worker answering saves however many other requests arrive.

Python runs one thread at a time, so pages are made a few at once and the rest queue. When the queue is full, the
answer is a quick "try again", which leaves threads free for saves. Questions fetched ahead are turned away first.
"""

import threading
import time

from flask import Flask, Response, g, request

from grader.web import failures

THREADS = 32
_KEPT_FOR_SAVES = 12
_AT_ONCE = 2
_LONGEST_QUEUE_SECONDS = 1.0  # After this a page goes ahead anyway, so a slow one cannot hold up the rest.
_SECONDS_BETWEEN_PREFETCHES = 0.03

_NEVER_QUEUED = {"saves.save", "home.health", "static", None}


class Admission:
    def __init__(self) -> None:
        self._guard = threading.Lock()
        self._turns = threading.Semaphore(_AT_ONCE)
        self._next_prefetch = 0.0
        self.present = 0

    def _has_room(self) -> bool:
        if "X-Prefetch" not in request.headers:
            return self.present < THREADS - _KEPT_FOR_SAVES
        now = time.monotonic()
        if self.present >= _AT_ONCE or now < self._next_prefetch:
            return False
        self._next_prefetch = now + _SECONDS_BETWEEN_PREFETCHES
        return True

    def enter(self) -> Response | None:
        if request.endpoint in _NEVER_QUEUED:
            return None
        with self._guard:
            admitted = self._has_room()
            self.present += admitted
        if not admitted:
            return Response(status=503) if "X-Prefetch" in request.headers else failures.try_again()
        g.has_turn = self._turns.acquire(timeout=_LONGEST_QUEUE_SECONDS)
        return None

    def leave(self, _: BaseException | None) -> None:
        if "has_turn" in g:
            if g.pop("has_turn"):
                self._turns.release()
            with self._guard:
                self.present -= 1


def install(app: Flask) -> None:
    app.extensions["admission"] = admission = Admission()
    app.before_request(admission.enter)
    app.teardown_request(admission.leave)
