"""The jobs in which the first release previewed and applied regrades. An upgraded database can still hold some."""

from typing import Any

from grader.courses.grading.corrections import LIFTS
from grader.errors import Refused
from grader.store import jobs
from grader.store.tables import Job

PREVIEW, APPLY = "regrade-preview", "regrade"


def correction_in(job: Job) -> dict[str, Any]:
    """Its columns, for a job that is not an undo."""
    columns = {name: value for name, value in job.request["correction"].items() if name not in ("course_id", "reason")}
    return columns if columns["sheet_id"] else columns | {"details": columns["details"] | {LIFTS: True}}


def _refuse(_: jobs.Run) -> None:
    raise Refused("Torquiz was upgraded before this regrade ran, so nothing was changed.")


jobs.HANDLERS.update({PREVIEW: _refuse, APPLY: _refuse})
