"""Gets an assignment's report: on the spot for a class of ordinary size, and by a job for a large one."""

from datetime import timedelta
from hashlib import sha256

from pydantic import TypeAdapter
from sqlalchemy import delete, select
from sqlalchemy.orm import Session, defer

from grader.courses.insight import scripts
from grader.courses.insight.analysis import Report, analyse
from grader.courses.insight.scripts import Sitting, Which
from grader.errors import Refused
from grader.store import clock, jobs
from grader.store.database import writing
from grader.store.tables import Assignment, Job, User

KIND = "insight"
MOST_SHEETS_ON_THE_SPOT = 12_000
KEPT_WHILE_WORK_ARRIVES = timedelta(minutes=2)

_STORED = TypeAdapter(Report)


def _digest(sitting: Sitting) -> str:
    return sha256(repr(sorted(sitting.scripts.values())).encode()).hexdigest()


def _still_serves(job: Job, assignment: Assignment, sitting: Sitting) -> bool:
    if job.error:
        return False
    made_at = _STORED.validate_python(job.result["report"]).made_at
    is_recent = clock.now() - made_at < KEPT_WHILE_WORK_ARRIVES
    return job.result["revision"] == assignment.revision and (is_recent or job.result["scripts"] == _digest(sitting))


def report_or_job(db: Session, assignment: Assignment, which: Which, sitting: Sitting, asker: User) -> Report | Job:
    """A job that has failed is returned once, and then forgotten, so that asking again tries again."""
    if len(sitting.scripts) * sum(item.draw for item in assignment.items) <= MOST_SHEETS_ON_THE_SPOT:
        return analyse(db, assignment, sitting)
    request = {"assignment": assignment.id, "which": which.value}
    earlier = select(Job).filter_by(course_id=assignment.course_id, kind=KIND).options(defer(Job.result))
    job = next((each for each in db.scalars(earlier.order_by(Job.id.desc())) if each.request == request), None)
    if job and job.run_after:
        return job
    if job and _still_serves(job, assignment, sitting):
        return _STORED.validate_python(job.result["report"])
    with writing(db):
        if job:
            db.execute(delete(Job).where(Job.id == job.id).execution_options(synchronize_session=False))
        return job if job and job.error else jobs.enqueue(db, assignment.course_id, asker, KIND, request)


def _run(run: jobs.Run) -> None:
    assignment = run.db.get(Assignment, run.job.request["assignment"], populate_existing=True)
    if assignment is None:
        raise Refused("That assignment has been deleted.")
    revision, sitting = assignment.revision, scripts.sitting(run.db, assignment, Which(run.job.request["which"]))
    report = _STORED.dump_python(analyse(run.db, assignment, sitting, run.counting), mode="json")
    with run.finishing() as result:
        result |= {"report": report, "revision": revision, "scripts": _digest(sitting)}


jobs.HANDLERS[KIND] = _run
