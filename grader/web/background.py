"""Each worker process's threads for work that no request asks for. The database sees that each piece is done once."""

import logging
import threading
import time
from collections.abc import Callable

from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from grader.courses.attempts import upkeep
from grader.courses.changes import proposals
from grader.courses.questions import summaries
from grader.lms.lti import keys, launches, scores
from grader.store import jobs, rate_limits
from grader.store.database import Busy, Database
from grader.store.job_threads import JobThreads

log = logging.getLogger(__name__)

Chore = Callable[[Session], object]
"""Returns something true if it found work, and so should be called again at once."""


def _attempts(db: Session) -> bool:
    return upkeep.close_overdue(db) | upkeep.mark_next(db)


# Each has its own thread, so a long job never delays the closing of an exam. The number is its rest in seconds.
CHORES: list[tuple[Chore, float]] = [
    (_attempts, 1),
    (summaries.make_missing, 10),
    (jobs.forget_old, 3600),
    (proposals.forget_unapplied, 3600),
    (rate_limits.forget_lapsed, 600),
    (scores.send_next, 1),
    (keys.refresh_next, 600),
    (launches.forget_lapsed, 600),
]


def _repeat(database: Database, chore: Chore, rest: float, pages_waiting: Callable[[], bool]) -> None:
    busy: object = False
    while True:
        # Marking a hall can wait for the hall to finish handing in.
        time.sleep((0.3 if pages_waiting() else 0.002) if busy else rest)
        busy = False
        try:
            with database.session() as db:
                busy = chore(db)
        except (Busy, OperationalError) as error:
            log.warning("Background work must wait for the database: %s", getattr(error, "orig", "it is busy"))
        except Exception:
            log.exception("Background work failed, and will be tried again")


def start(database: Database, pages_waiting: Callable[[], bool]) -> None:
    for chore, rest in [*CHORES, (JobThreads(database).start_next, 0.5)]:
        threading.Thread(target=_repeat, args=(database, chore, rest, pages_waiting), daemon=True).start()


def catch_up(database: Database) -> None:
    """Do all that is waiting, here and now."""
    with database.session() as db:
        while any([jobs.run_next(db), *(chore(db) for chore, _ in CHORES)]):
            db.expire_all()
