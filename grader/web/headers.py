"""Response headers: what a page may load, and what may be cached."""

import gzip
from functools import cache
from hashlib import sha256
from pathlib import Path

from flask import Flask, Response, current_app, request, send_from_directory

STATIC = Path(__file__).parent / "static"

SECRET_PATHS = ("/link/", "/lti/")
"""An address under these may hold a one-time secret."""

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_WORTH_COMPRESSING = 1500


@cache
def _static_version() -> str:
    files = sorted(path for path in STATIC.rglob("*") if path.is_file())
    return sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:10]


def _static(version: str, filename: str) -> Response:
    """The version is in the path, so that one script's import of another carries it too."""
    kind = "text/javascript" if filename.endswith(".js") else None  # Windows' registry may say otherwise.
    response = send_from_directory(
        STATIC, filename, mimetype=kind, max_age=365 * 86400 * (version == _static_version())
    )
    response.cache_control.immutable = version == _static_version()
    return response


def _finish(response: Response) -> Response:
    headers = response.headers
    headers.setdefault("Content-Security-Policy", _POLICY)
    headers["X-Content-Type-Options"] = "nosniff"
    # A proxy logs the Referer of every script and style. With no-referrer, a form's Origin would be null too.
    headers["Referrer-Policy"] = "strict-origin" if request.path.startswith(SECRET_PATHS) else "same-origin"
    # The next student at a lab machine must not find this one's pages with the Back button.
    headers.setdefault("Cache-Control", "no-store")
    if current_app.config["SESSION_COOKIE_SECURE"]:
        headers["Strict-Transport-Security"] = "max-age=31536000"
    if response.mimetype == "text/html" and (response.content_length or 0) > _WORTH_COMPRESSING:
        response.vary.add("Accept-Encoding")
        # A page that echoes its query is left alone: compressing it could leak the CSRF token by its length.
        if request.accept_encodings["gzip"] and not response.direct_passthrough and not request.args:
            response.set_data(gzip.compress(response.get_data(), compresslevel=3))
            response.content_encoding = "gzip"
    return response


def install(app: Flask) -> None:
    app.add_url_rule("/static/<version>/<path:filename>", "static", _static)
    app.url_defaults(
        lambda endpoint, values: values.update(version=_static_version()) if endpoint == "static" else None
    )
    app.after_request(_finish)
