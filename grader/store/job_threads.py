"""Runs a process's jobs side by side, each in a thread of its own, so that a long one holds up no other."""

import logging
import threading
import time
from collections import Counter, deque
from contextlib import suppress

from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from grader.store import jobs
from grader.store.database import Busy, Database
from grader.store.tables import Job

MOST_OF_A_KIND = 4
"""At once in one process, since each holds memory and a connection. No kind can use up the room of another."""

_TURN_SECONDS = 0.1
_PATIENCE_SECONDS = 1.0

log = logging.getLogger(__name__)


class _Turns:
    """Jobs compute one at a time, in rotation. Each further busy thread would slow every save in the process."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._line: deque[int] = deque()
        self._since = time.monotonic()

    def leave(self, job_id: int) -> None:
        with self._changed, suppress(ValueError):
            if self._line and self._line[0] == job_id:
                self._since = time.monotonic()
            self._line.remove(job_id)
            self._changed.notify_all()

    def wait(self, job_id: int) -> None:
        """Called between a job's steps. One that is stuck in a step, as on an LMS's answer, loses its place."""
        with self._changed:
            if self._line and self._line[0] == job_id and time.monotonic() < self._since + _TURN_SECONDS:
                return
            self.leave(job_id)
            if not self._line:
                self._since = time.monotonic()
            self._line.append(job_id)
            while self._line[0] != job_id:
                if (left := self._since + _PATIENCE_SECONDS - time.monotonic()) > 0:
                    self._changed.wait(left)
                else:
                    self.leave(self._line[0])
                if job_id not in self._line:  # Its own turn came and went while the machine was busy.
                    self._line.append(job_id)


class JobThreads:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._turns = _Turns()
        self._kinds: dict[int, str] = {}
        """Of the jobs that are running here, by id."""

    def start_next(self, db: Session) -> threading.Thread | None:
        running = self._kinds.copy()
        full = [kind for kind, count in Counter(running.values()).items() if count >= MOST_OF_A_KIND]
        # A long step can outlast a job's hold, and this process knows that the job is still alive.
        if (job := jobs.claim(db, Job.id.not_in(running), Job.kind.not_in(full))) is None:
            return None
        self._kinds[job.id] = job.kind
        db.expunge(job)
        thread = threading.Thread(target=self._carry_out, args=(job,), daemon=True)
        thread.start()
        return thread

    def _carry_out(self, job: Job) -> None:
        job_id = job.id
        try:
            with self._database.session() as db:
                db.add(job)
                jobs.carry_out(jobs.Run(db, job, lambda: self._turns.wait(job_id)))
        except (Busy, OperationalError) as error:
            log.warning("Job %s must wait for the database: %s", job_id, getattr(error, "orig", "it is busy"))
        except Exception:
            log.exception("Job %s failed, and will be tried again", job_id)
        finally:
            self._turns.leave(job_id)
            del self._kinds[job_id]
