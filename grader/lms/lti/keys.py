"""Our signing key, and each LMS's public keys."""

import logging
import secrets
from contextlib import suppress
from datetime import timedelta
from functools import lru_cache
from hashlib import sha256
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm
from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.errors import Refused
from grader.lms.lti import transport
from grader.lms.lti.transport import LmsError
from grader.store import clock, settings
from grader.store.database import upsert, writing
from grader.store.tables import Platform, Setting

_SETTING = "lti_private_key"
_BITS = 2048
_MOST_KEYS = 100
_REFRESH_EVERY = timedelta(hours=1)
_LEAST_BETWEEN_FETCHES = timedelta(seconds=10)

log = logging.getLogger(__name__)


class OwnKey:
    def __init__(self, pem: str) -> None:
        key = serialization.load_pem_private_key(pem.encode(), None)
        assert isinstance(key, rsa.RSAPrivateKey)
        self._key = key
        form = serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        self.public_pem = key.public_key().public_bytes(*form).decode()
        self.id = sha256(self.public_pem.encode()).hexdigest()[:24]

    @property
    def public_jwk(self) -> dict[str, Any]:
        numbers = RSAAlgorithm.to_jwk(self._key.public_key(), as_dict=True)
        return {"kty": "RSA", "n": numbers["n"], "e": numbers["e"], "kid": self.id, "alg": "RS256", "use": "sig"}

    def sign(self, claims: dict[str, Any]) -> str:
        issued = int(clock.now().timestamp()) - 10  # The LMS's clock may be behind ours.
        timed = {"iat": issued, "exp": issued + 300, "jti": secrets.token_urlsafe(18)}
        return jwt.encode(claims | timed, self._key, "RS256", {"kid": self.id})


_parsed = lru_cache(maxsize=2)(OwnKey)


def _new_pem() -> str:
    form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    return rsa.generate_private_key(65537, _BITS).private_bytes(*form).decode()


def own(db: Session) -> OwnKey:
    """It is made on first use and kept in the database, where every server and every backup has it."""
    if not settings.get(db, _SETTING):
        row = upsert(db, Setting).values(name=_SETTING, value=_new_pem())
        with writing(db):
            db.execute(row.on_conflict_do_nothing())
    return _parsed(settings.get(db, _SETTING))


def replace_own(db: Session) -> None:
    settings.put(db, _SETTING, _new_pem())


def _usable(jwk: Any) -> dict[str, Any] | None:
    with suppress(jwt.PyJWTError, ValueError, TypeError, KeyError):
        public = {name: jwk[name] for name in ("kty", "n", "e")}
        fits = jwk.get("use", "sig") == "sig" and jwk.get("alg", "RS256") == "RS256"
        if fits and RSAAlgorithm.from_jwk(public).key_size >= _BITS:
            return public
    return None


def fetch(db: Session, platform: Platform) -> None:
    """If this fails, the keys that we had are kept."""
    url, found = platform.keys_url, {}
    db.commit()
    try:
        listed = transport.call(url, {"Accept": "application/json"}).json().get("keys")
        for jwk in listed[:_MOST_KEYS] if isinstance(listed, list) else []:
            if public := _usable(jwk):
                found[str(jwk.get("kid", ""))] = public
        if not found:
            raise LmsError(f"{url} holds no RSA signing key of {_BITS} bits or more.")
    finally:
        with writing(db):
            platform.keys, platform.keys_asked_at = found or platform.keys, clock.now()


def of_platform(db: Session, platform: Platform, key_id: str) -> rsa.RSAPublicKey:
    """Only an unknown id makes a launch wait for the LMS, and made-up ids cannot make us flood it."""
    asked = platform.keys_asked_at
    if key_id not in platform.keys and (asked is None or clock.now() - asked > _LEAST_BETWEEN_FETCHES):
        try:
            fetch(db, platform)
        except LmsError as error:
            raise Refused(f"Torquiz could not fetch the LMS's public keys. {error}") from None
    if key_id not in platform.keys:
        raise Refused("The launch is signed with a key that Torquiz could not find among the LMS's public keys.")
    key = RSAAlgorithm.from_jwk(platform.keys[key_id])
    assert isinstance(key, rsa.RSAPublicKey)
    return key


def refresh_next(db: Session) -> bool:
    """So that a key which an LMS has withdrawn stops working. Says whether any were due."""
    platform = db.scalar(select(Platform).where(Platform.keys_asked_at < clock.now() - _REFRESH_EVERY).limit(1))
    if platform:
        try:
            fetch(db, platform)
        except LmsError as error:
            log.warning("The public keys of %s could not be fetched: %s", platform.name, error)
    return platform is not None
