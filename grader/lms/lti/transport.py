"""Every request that Torquiz makes to an LMS. Each is limited in time and size, and follows no redirect."""

import json
import re
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import requests
import urllib3

from grader.errors import Refused

WAIT_SECONDS = 8.0
MAX_BYTES = 20_000_000
"""A roster of 20,000 people on one page."""

# Stricter than a URL parser, so that no two parsers can disagree about the host.
_ADDRESS = re.compile(r"(https?)://([a-z0-9][a-z0-9.-]*)(?::([0-9]{1,5}))?([/?][!-\[\]-~]*)?", re.I | re.ASCII)
_LOOPBACK = ("localhost", "127.0.0.1")
_OVERLOADED = (429, 502, 503, 504)


def origin(url: str) -> str | None:
    """None for what is not an https address. Plain http will do only for an LMS on this machine."""
    if not (found := _ADDRESS.fullmatch(url)):
        return None
    scheme, host, port = found[1].lower(), found[2].lower(), found[3]
    if (scheme == "http" and host not in _LOOPBACK) or int(port or 0) > 65535:
        return None
    return f"{scheme}://{host}" + ("" if port in (None, {"http": "80", "https": "443"}[scheme]) else f":{port}")


class LmsError(Refused):
    """The LMS did not do what was asked, and asking again will not help."""

    def __init__(self, message: str, status: int = 0) -> None:
        super().__init__(message)
        self.status = status


class Glitch(LmsError):
    """This request may work later."""


class Outage(Glitch):
    """No request is likely to work just now."""


@dataclass(frozen=True)
class Reply:
    body: bytes
    link_header: str

    def json(self) -> dict[str, Any]:
        try:
            value = json.loads(self.body)
        except (ValueError, RecursionError):
            value = None
        if not isinstance(value, dict):
            raise Glitch("The LMS's answer could not be read. It may be down for maintenance.")
        return value


def _read(response: requests.Response, give_up: float) -> bytes:
    body = bytearray()
    while piece := response.raw.read1(65536, decode_content=True):
        body += piece
        if len(body) > MAX_BYTES:
            raise LmsError(f"The LMS's answer was longer than {MAX_BYTES:,} bytes.")
        if time.monotonic() > give_up:
            raise requests.Timeout
    return bytes(body)


def _forget_location(response: requests.Response, **_: Any) -> None:
    """requests reads the whole of a redirect's body, even one that it does not follow, unless it leads nowhere."""
    response.headers.pop("Location", None)


def _failure(status: int, body: bytes) -> LmsError:
    if 300 <= status < 400:
        return LmsError(f"The LMS answered {status}, a redirect, which Torquiz does not follow.", status)
    text = "".join(c for c in " ".join(body[:1000].decode(errors="replace").split()) if c.isprintable())[:200]
    message = f"The LMS answered {status}" + ("." if not text or text.startswith("<") else f": {text}")
    if status in _OVERLOADED or (status == 403 and "rate limit" in text.lower()):
        return Outage(message, status)
    return (Glitch if status >= 500 or status == 408 else LmsError)(message, status)


def call(url: str, headers: Mapping[str, str], body: Mapping[str, str] | str | None = None) -> Reply:
    """GET, or with a body POST. Anything but a 2xx raises `LmsError`."""
    if not (site := origin(url)):
        raise LmsError("The LMS gave an address that is not https.")
    give_up = time.monotonic() + WAIT_SECONDS
    try:
        with requests.Session() as http:
            http.trust_env = site.split(":")[1].lstrip("/") not in _LOOPBACK  # A campus proxy cannot reach it.
            with http.request(
                "GET" if body is None else "POST",
                url,
                headers={"User-Agent": "Torquiz", **headers},
                data=body,
                auth=lambda unchanged: unchanged,  # Otherwise a .netrc file would replace the token.
                timeout=WAIT_SECONDS,
                allow_redirects=False,
                stream=True,
                hooks={"response": _forget_location},
            ) as response:
                content = _read(response, give_up)
    except (requests.Timeout, urllib3.exceptions.ReadTimeoutError):
        raise Outage(f"{site} did not answer in time.") from None
    except requests.exceptions.SSLError:
        raise Outage(f"No secure connection could be made to {site}. Check its certificate.") from None
    except (requests.RequestException, urllib3.exceptions.HTTPError):
        raise Outage(f"{site} could not be reached.") from None
    if not 200 <= response.status_code < 300:
        raise _failure(response.status_code, content)
    return Reply(content, response.headers.get("Link", ""))
