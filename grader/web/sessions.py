"""Flask's signed cookie, checked once and then remembered, since a student sends the same one with every save."""

import copy
import time
from functools import lru_cache
from typing import Any

from flask import Flask, Request
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from itsdangerous import BadSignature

_HOUR = 3600


class RememberedSessions(SecureCookieSessionInterface):
    def __init__(self) -> None:
        self._contents = lru_cache(maxsize=8192)(self._verify)

    def _verify(self, app: Flask, cookie: str, _hour: int) -> dict[str, Any]:
        """Keyed by the hour too, so that a cookie still expires. A bad one raises, and is not remembered."""
        serializer = self.get_signing_serializer(app)
        assert serializer
        return dict(serializer.loads(cookie, max_age=int(app.permanent_session_lifetime.total_seconds())))

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        cookie = request.cookies.get(self.get_cookie_name(app))
        try:
            contents = self._contents(app, cookie, int(time.time()) // _HOUR) if cookie else {}
        except BadSignature:
            contents = {}
        return self.session_class({name: copy.copy(value) for name, value in contents.items()})
