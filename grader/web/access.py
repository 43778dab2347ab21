"""Who may use each route.

Every view declares a rule with `allow`, and one that does not is refused. The ids in its path are turned into rows
here, and the rule is judged against the course that those rows belong to, so no view looks anything up by a bare id.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from typing import Any, TypeVar

from flask import Flask, abort, current_app, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError, validate_csrf
from werkzeug.routing import IntegerConverter
from wtforms import ValidationError

from grader.courses.attempts import sitting
from grader.courses.people import enrolment
from grader.courses.practice import drills
from grader.courses.schedule import timing
from grader.store import tables
from grader.store.tables import Attempt, Membership, User
from grader.web.context import claimed_identity, db, viewer

View = TypeVar("View", bound=Callable[..., Any])


class Who(Enum):
    ANYONE = auto()
    SIGNED_IN = auto()
    LEARNER = auto()
    """In some course, or studying alone where that is allowed."""
    TEACHER = auto()
    """May create courses."""
    ADMIN = auto()
    MEMBER = auto()
    STAFF = auto()
    INSTRUCTOR = auto()
    OWNER = auto()
    """The attempt in the path is theirs."""
    SAVER = auto()
    """As OWNER, but judged by the save itself in the transaction that writes, which spares three queries."""


@dataclass(frozen=True)
class Rule:
    who: Who
    closed_in_exam: bool = False
    max_bytes: int | None = None
    csrf: bool = True


ROWS: dict[str, type[tables.Base]] = {
    "course": tables.Course,
    "assignment": tables.Assignment,
    "attempt": Attempt,
    "member": Membership,
    "own": tables.CourseQuestion,
    "change": tables.Change,
    "correction": tables.Correction,
    "report": tables.ProblemReport,
    "job": tables.Job,
    "user": User,
}
"""The table that each name in a path stands for."""


def allow(
    who: Who, *, closed_in_exam: bool = False, max_bytes: int | None = None, csrf: bool = True
) -> Callable[[View], View]:
    """`closed_in_exam` is for anything that shows a key, a solution or theory, or says whether an answer is right."""

    def declare(view: View) -> View:
        view.rule = Rule(who, closed_in_exam, max_bytes, csrf)  # type: ignore[attr-defined]
        return view

    return declare


class _Id(IntegerConverter):
    regex = r"[0-9]{1,9}"  # Any longer would overflow the database's integers.


def _load_rows() -> list[Any]:
    arguments = request.view_args or {}
    for name in arguments.keys() & ROWS.keys():
        arguments[name] = db.get(ROWS[name], arguments[name]) or abort(404)
    if "assignment" in arguments and arguments["assignment"].deleted_at:
        abort(404)
    return [row for name, row in arguments.items() if name in ROWS]


def _judge(who: Who, user: User) -> None:
    allowed = {Who.TEACHER: user.can_teach, Who.ADMIN: user.is_admin}.get(who, True)
    if not allowed:
        abort(403)
    if who is Who.LEARNER and not drills.may_practise(db, user):
        if enrolment.memberships_of(db, user):
            abort(403, "Practice opens once your instructor approves you, or you open your personal sign-in link.")
        abort(403, "Practice is for members of a course. Join one with the code from your instructor.")
    rows = _load_rows()
    if who not in (Who.MEMBER, Who.STAFF, Who.INSTRUCTOR, Who.OWNER):
        return
    # To someone outside a course, nothing in it exists.
    (course_id, *others) = {row.course_id for row in rows}
    if others or (who is Who.OWNER and not any(isinstance(r, Attempt) and r.user_id == user.id for r in rows)):
        abort(404)
    if course_id is None and who is Who.OWNER:
        return
    member = enrolment.membership(db, course_id, user.id) if course_id else None
    if member is None or not member.active:
        abort(404)
    g.member = member
    if (who is Who.STAFF and not member.is_staff) or (who is Who.INSTRUCTOR and not member.is_instructor):
        abort(403)


def _exam_in_the_way(user: User) -> ResponseReturnValue | None:
    asked = (request.view_args or {}).get("attempt")
    # One real exam never shuts a student out of another, but a mock test gives way to it.
    if asked and asked.user_id == user.id and asked.kind == tables.Kind.EXAM and timing.is_running(asked):
        return None
    exam = sitting.running_exam(db, user.id)
    if exam is None or asked is exam:
        return None
    return render_template("student/exam_running.html", exam=exam), 403


@lru_cache(maxsize=8192)
def _verify_csrf(token: str, _session_token: object) -> None:
    """A pair that has passed once passes again. A failure raises, and so is not remembered."""
    validate_csrf(token)


def _check_saver() -> None:
    if not claimed_identity():
        abort(401)
    try:
        _verify_csrf(request.headers.get("X-CSRFToken", ""), session.get("csrf_token"))
    except ValidationError:
        raise CSRFError from None


def _check() -> ResponseReturnValue | None:
    if request.endpoint in (None, "static"):
        return None
    rule: Rule = getattr(current_app.view_functions[request.endpoint or ""], "rule", None) or abort(403)
    if rule.who is Who.SAVER:
        _check_saver()
        return None
    user = viewer()
    if rule.who is not Who.ANYONE:
        if user is None:
            if request.is_json or request.accept_mimetypes.best == "application/json":
                abort(401)
            back = request.full_path.rstrip("?") if request.method == "GET" else None
            return redirect(url_for("entrance.sign_in", next=back), 303)
        _judge(rule.who, user)
    if rule.max_bytes:
        request.max_content_length = request.max_form_memory_size = rule.max_bytes
    if rule.csrf:
        current_app.extensions["csrf"].protect()
    sent = (
        request.path,
        *(text for fields in (request.args, request.form) for texts in fields.listvalues() for text in texts),
    )
    if any("\x00" in text for text in sent):
        abort(400, "That holds a null character, which is not text. Remove it and try again.")
    return _exam_in_the_way(user) if rule.closed_in_exam and user else None


def install(app: Flask) -> None:
    app.url_map.converters["id"] = _Id
    app.before_request(_check)
