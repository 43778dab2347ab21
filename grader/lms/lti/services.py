"""Calls to an LMS's services, with the access token that each needs."""

import re
from collections.abc import Mapping
from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from grader.lms.lti import keys, platforms, transport
from grader.lms.lti.transport import Glitch, LmsError, Reply
from grader.store import clock
from grader.store.tables import Platform

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"

_tokens: dict[tuple[str, ...], tuple[str, datetime]] = {}
"""Each with when to stop using it. Schools share an issuer and a token address, so the client id is in the key."""


class Service:
    """Making one ends the session's transaction, so that none is open while we wait for the LMS."""

    def __init__(self, db: Session, platform: Platform, scope: str) -> None:
        self._platform, self._scope, self._key = platform, scope, keys.own(db)
        self._token_key = platform.token_url, platform.client_id, scope, self._key.id
        db.commit()

    def _new_token(self) -> str:
        client_id, token_url = self._platform.client_id, self._platform.token_url
        assertion = {"iss": client_id, "sub": client_id, "aud": self._platform.audience or token_url}
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self._key.sign(assertion),
            "scope": self._scope,
        }
        try:
            granted = transport.call(token_url, {"Accept": "application/json"}, form).json()
        except Glitch:
            raise
        except LmsError as error:
            raise LmsError(
                f"Torquiz was refused access; its administrator should check the registration. {error}"
            ) from None
        token, life = granted.get("access_token"), granted.get("expires_in")
        if not isinstance(token, str) or not re.fullmatch(r"[!-~]{1,16000}", token):
            raise LmsError("The LMS gave Torquiz no access token.")
        seconds = max(0, min(life, 3600)) if isinstance(life, int) else 300
        _tokens[self._token_key] = token, clock.now() + timedelta(seconds=0.9 * seconds)
        return token

    def call(self, url: str, headers: Mapping[str, str], body: str | None = None) -> Reply:
        def send(token: str) -> Reply:
            return transport.call(url, {**headers, "Authorization": f"Bearer {token}"}, body)

        platforms.check_covers(self._platform, url)
        if (kept := _tokens.get(self._token_key)) and kept[1] > clock.now():
            try:
                return send(kept[0])
            except LmsError as error:
                if error.status != 401:  # The LMS may end a token early.
                    raise
        return send(self._new_token())
