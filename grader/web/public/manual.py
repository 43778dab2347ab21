"""The manual, as it was when this version was made."""

from flask import Blueprint, abort, render_template, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.web import manual_pages
from grader.web.access import Who, allow

routes = Blueprint("manual", __name__, url_prefix="/manual")


@routes.app_template_global("manual")
def link_to(place: str) -> str:
    """`place` is a page, or a heading of one, such as `authors/question-files#givens`."""
    address, _, anchor = place.partition("#")
    return url_for("manual.page", address=address, _anchor=anchor or None)


def _shown(address: str) -> ResponseReturnValue:
    file = manual_pages.files().get(address) or abort(404)
    if file.suffix != ".md":
        return send_file(file, max_age=3600)
    is_index, readers = address == manual_pages.INDEX, address.rpartition("/")[0]
    return render_template("public/manual.html", page=manual_pages.read(address), is_index=is_index, readers=readers)


@routes.get("/")
@allow(Who.ANYONE)
def index() -> ResponseReturnValue:
    return _shown(manual_pages.INDEX)


@routes.get("/<any(students, images):folder>/<name>")
@allow(Who.ANYONE)
def for_students(folder: str, name: str) -> ResponseReturnValue:
    return _shown(f"{folder}/{name}")


@routes.get("/<path:address>")
@allow(Who.ANYONE, closed_in_exam=True)
def page(address: str) -> ResponseReturnValue:
    """The other pages hold formulas and worked examples."""
    return _shown(address)
