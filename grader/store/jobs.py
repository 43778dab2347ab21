"""Long work, queued in the database and claimed by one worker. A job whose worker dies is taken up by another."""

import logging
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, delete, exists, select, update
from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session, aliased

from grader.errors import Refused
from grader.store import clock
from grader.store.database import Busy, is_writing, writing
from grader.store.tables import Job, User
from quizbank import QuestionError

LEASE = timedelta(seconds=20)
_LASTING = ("papers",)  # A printed set's keys are needed for as long as its papers are.
KEPT_FOR = timedelta(days=7)
MOST_RUNS = 5
MOST_TIME = timedelta(minutes=20)

T = TypeVar("T")
log = logging.getLogger(__name__)


class Superseded(Exception):
    """This job has been cancelled, or another worker has taken it over."""


class Run:
    """One worker's hold on a job."""

    def __init__(self, db: Session, job: Job, give_way: Callable[[], None] = lambda: None) -> None:
        self.db = db
        self.job = job
        self._give_way = give_way
        self._ends = clock.now() + MOST_TIME
        self._id, self._number = job.id, job.runs
        self._reported = time.monotonic()

    def _write(self, **values: Any) -> None:
        with writing(self.db):
            still_mine = update(Job).where(Job.id == self._id, Job.runs == self._number, Job.run_after.is_not(None))
            if not self.db.scalar(still_mine.values(values).returning(Job.id)):
                raise Superseded

    def counting(self, things: Sequence[T]) -> Iterator[T]:
        """Each thing in turn, showing progress and keeping the hold. Between two, the job may be paused or stopped."""
        for done, thing in enumerate(things):
            if not is_writing(self.db):
                self._give_way()
            if clock.now() > self._ends:
                minutes = MOST_TIME // timedelta(minutes=1)
                raise Refused(f"This was stopped after {minutes} minutes. Try it again with less at a time.")
            if time.monotonic() - self._reported > 0.5:
                self._write(done=done, total=len(things), run_after=clock.now() + LEASE)
                self._reported = time.monotonic()
            yield thing

    @contextmanager
    def finishing(self) -> Iterator[dict[str, Any]]:
        """The transaction for the job's writes, which so happen exactly once. Put the result in the dict."""
        result: dict[str, Any] = {}
        with writing(self.db):
            self._write(run_after=clock.now() + LEASE)
            yield result
            self._write(result=result, run_after=None)

    def fail(self, error: str) -> None:
        with suppress(Superseded):
            self._write(error=error, run_after=None)


HANDLERS: dict[str, Callable[[Run], None]] = {}
"""By kind of job. The module that queues a kind adds its handler here."""


def enqueue(db: Session, course_id: int, user: User, kind: str, request: dict[str, Any]) -> Job:
    """The same request again, while the first is waiting or running, is that same job."""
    with writing(db):
        waiting = (
            select(Job).filter_by(course_id=course_id, user_id=user.id, kind=kind).where(Job.run_after.is_not(None))
        )
        job = next((each for each in db.scalars(waiting) if each.request == request), None)
        db.add(job := job or Job(course_id=course_id, user_id=user.id, kind=kind, request=request))
    return job


def cancel(db: Session, job: Job) -> bool:
    """Says whether it had yet to end. Its worker stops at the next step, and cannot finish it."""
    with writing(db):
        unended = update(Job).where(Job.id == job.id, Job.run_after.is_not(None))
        return bool(db.scalar(unended.values(error="This was cancelled.", run_after=None).returning(Job.id)))


def claim(db: Session, *which: ColumnElement[bool]) -> Job | None:
    """The oldest job that is due. A course runs one of each kind at a time, so that it cannot crowd out another."""
    now, other = clock.now(), aliased(Job)
    behind_another = exists().where(other.course_id == Job.course_id, other.kind == Job.kind, other.run_after > now)
    job_id = db.scalar(select(Job.id).where(Job.run_after <= now, ~behind_another, *which).order_by(Job.id).limit(1))
    if job_id is None:
        return None
    with writing(db):
        due = update(Job).where(Job.id == job_id, Job.run_after <= now)
        claimed = db.scalar(due.values(run_after=now + LEASE, runs=Job.runs + 1).returning(Job.id))
    return db.get(Job, job_id, populate_existing=True) if claimed else None


def run_next(db: Session) -> bool:
    """In this thread. Says whether there was a job to run."""
    if job := claim(db):
        carry_out(Run(db, job))
    return job is not None


def carry_out(run: Run) -> None:
    db, job = run.db, run.job
    try:
        if job.runs > MOST_RUNS:
            raise Refused("This was interrupted too many times. Try it again.")
        HANDLERS[job.kind](run)
    except Superseded:
        pass
    except (Refused, QuestionError) as refusal:
        run.fail(str(refusal))
    except (Busy, OperationalError):
        raise  # It is tried again when the hold runs out.
    except Exception:
        log.exception("Job %s failed", job.id)
        db.rollback()
        run.fail("This failed unexpectedly. The server's log has the details.")


def forget_old(db: Session) -> None:
    """A job can hold an upload, a download or students' marks, none of which should linger."""
    with writing(db):
        db.execute(
            delete(Job).where(
                Job.run_after.is_(None), Job.created_at < clock.now() - KEPT_FOR, Job.kind.not_in(_LASTING)
            )
        )
