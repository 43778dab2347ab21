"""What an open page sends and asks as the student works."""

from flask import Blueprint, abort, current_app
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import generate_csrf

from grader.courses.attempts import saving
from grader.courses.grading.responses import work_in
from grader.store import clock
from grader.store.tables import Attempt, Saved
from grader.web.access import Who, allow
from grader.web.context import claimed_identity, db, sent_json, viewer

routes = Blueprint("saves", __name__)


def _times(deadline: int | None, finished: bool) -> dict[str, object]:
    return {"now": clock.to_stamp(clock.now()), "deadline": deadline, "finished": finished}


@routes.post("/attempts/<id:attempt_id>/save")
@allow(Who.SAVER)
def save(attempt_id: int) -> ResponseReturnValue:
    saver = saving.Saver(*claimed_identity() or abort(401))
    changes = saving.read_changes(sent_json().get("changes"))
    try:
        receipt = saving.save(current_app.extensions["database"], saver, attempt_id, changes)
    except saving.NotYours:
        abort(404 if viewer() else 401)
    except saving.ClockAhead:
        return {"error": "This device's clock is ahead.", "restamp": True, "now": clock.to_stamp(clock.now())}, 409
    return {**_times(receipt.deadline, receipt.finished), "refusal": receipt.refusal}


@routes.get("/attempts/<id:attempt>/state")
@allow(Who.OWNER)
def state(attempt: Attempt) -> ResponseReturnValue:
    """The student's own answers, so that a second tab or device can catch up."""
    changes = []
    for sheet_id, work in work_in(db, attempt).items():
        changes.append((sheet_id, Saved.FLAG, "", work.flag_stamp, "1" if work.flagged else ""))
        changes += [(sheet_id, Saved.ANSWER, part, typed.stamp, typed.text) for part, typed in work.current.items()]
    return {
        **_times(clock.to_stamp(attempt.deadline) if attempt.deadline else None, attempt.finished_at is not None),
        "csrf": generate_csrf(),
        "changes": [dict(zip(("sheet", "kind", "part", "stamp", "text"), each, strict=True)) for each in changes],
    }
