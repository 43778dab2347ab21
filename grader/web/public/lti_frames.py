"""The few pages that an LMS may show in a frame.

None reads or writes the site's session: a frame is not sent its cookie, and a new one would replace the real one.
"""

from typing import Any

from flask import make_response, render_template, request
from werkzeug import Response

from grader.errors import Refused, TooManyTries
from grader.lms.lti import platforms
from grader.store.tables import Platform
from grader.web.context import public_url

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; base-uri 'none'; "
    "form-action {forms}; frame-ancestors {frames}"
)


def framed(template: str, platform: Platform, **values: Any) -> Response:
    response = make_response(render_template(f"lti/{template}.html", platform=platform, **values))
    sites = " ".join(platforms.sites(platform))
    response.headers["Content-Security-Policy"] = _POLICY.format(forms=f"'self' {sites}", frames=sites)
    return response


def refusal_page(refusal: Refused) -> Response:
    """It holds no secret and no control, so any site may frame it. An unregistered LMS must be able to."""
    status = 429 if isinstance(refusal, TooManyTries) else 403
    response = make_response(render_template("lti/refused.html", message=str(refusal)), status)
    response.headers["Content-Security-Policy"] = _POLICY.format(forms="'none'", frames="*")
    return response


def own_field(name: str) -> str:
    """A secret that must come from a page of ours.

    Anyone can get a proof or a ticket for themselves. If another site could post it, that site could sign a
    visitor in to the wrong account.
    """
    ours = request.host_url.rstrip("/"), "/".join(public_url("lti.launch").split("/")[:3])
    if request.headers.get("Sec-Fetch-Site") != "same-origin" and request.origin not in ours:
        raise Refused("That did not come from a Torquiz page.")
    return request.form.get(name, "")
