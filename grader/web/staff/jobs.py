"""Cancelling a job of any kind, from the page that shows its progress."""

from flask import Blueprint, flash, redirect, request
from flask.typing import ResponseReturnValue

from grader.errors import Refused
from grader.store import jobs
from grader.store.tables import Job
from grader.web.access import Who, allow
from grader.web.context import db, local_path, my_place

routes = Blueprint("jobs", __name__)


@routes.post("/jobs/<id:job>/cancel")
@allow(Who.STAFF)
def cancel(job: Job) -> ResponseReturnValue:
    if not my_place().is_instructor and my_place().user_id != job.user_id:
        raise Refused("Only an instructor, or whoever started this, can cancel it.")
    if not jobs.cancel(db, job) and not job.error:
        flash("It had already finished, so it was not cancelled.", "error")
    return redirect(local_path(request.form.get("back", "")), 303)
