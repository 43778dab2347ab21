"""Tells a student how their text is read, as they type. It is given no question, so it can give no hint."""

from contextlib import suppress

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue
from markupsafe import escape

from grader.marking.markers import MARKERS
from grader.marking.marks import Unreadable
from grader.marking.typed.characters import is_blank
from grader.web.access import Who, allow
from grader.web.context import sent_json
from quizbank.errors import AuthorError
from quizbank.prose import mathml

routes = Blueprint("reading", __name__)


# It changes nothing and knows no secret, so a forged request gains nothing.
@routes.post("/read")
@allow(Who.ANYONE, csrf=False, max_bytes=20_000)
def read() -> ResponseReturnValue:
    sent = sent_json()
    if not isinstance(text := sent.get("text"), str):
        abort(400)
    if is_blank(text):
        return {"html": "", "readable": True}
    try:
        preview = next(filter(None, (marker.preview(text, sent) for marker in MARKERS.values())), None) or abort(400)
    except Unreadable as reason:
        return {"html": escape(str(reason)), "readable": False}
    except AuthorError:  # The settings name no unit.
        abort(400)
    shown: str = escape(preview.read_as)
    with suppress(AuthorError):  # Too intricate to typeset.
        shown = mathml.to_mathml(preview.latex, large=True) if preview.latex else shown
    return {"html": f"Read as <b>{shown}</b>{'. ' if preview.note else ''}{escape(preview.note)}", "readable": True}
