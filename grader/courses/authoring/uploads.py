"""Uploaded question files. Each is audited, so they are added by a job."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from datetime import timedelta

from sqlalchemy.orm import Session

from grader.courses.authoring import drafts
from grader.errors import Refused
from grader.store import clock, jobs
from grader.store.tables import Course, Job, User
from quizbank.editing import bundles
from quizbank.errors import AuthorError

KIND = "upload questions"
MOST_TIME = timedelta(minutes=5)
"""Well within a job's own limit, so that what was added can still be reported."""


@dataclass(frozen=True)
class Fate:
    name: str
    outcome: str
    details: tuple[str, ...] = ()
    own_id: int | None = None


def start(
    db: Session, course: Course, user: User, uploads: Iterable[tuple[str, bytes]], *, publishing: bool, replacing: bool
) -> Job:
    try:
        bundle = bundles.unpack(uploads)
    except AuthorError as error:
        raise Refused(str(error)) from None
    if not (bundle.texts or bundle.images or bundle.refused):
        raise Refused("Choose a file first.")
    return jobs.enqueue(db, course.id, user, KIND, {**asdict(bundle), "publishing": publishing, "replacing": replacing})


def _add_all(run: jobs.Run) -> None:
    request, course = run.job.request, run.db.get_one(Course, run.job.course_id)
    bundle = bundles.Bundle(request["texts"], request["images"])
    fates = [Fate(name, "Not added", (reason,)) for name, reason in request["refused"]]
    attached: set[str] = set()
    ends = clock.now() + MOST_TIME
    # A file that is added again changes nothing, so a job that was interrupted can start over.
    for name in run.counting(list(bundle.texts)):
        if clock.now() >= ends:
            fates.append(Fate(name, "Not added", ("This upload ran out of time. Upload it again to add the rest.",)))
            continue
        paths = bundle.images_for(name)
        file = name, bundle.texts[name], {wanted: bundle.images[path] for wanted, path in paths.items()}
        (added,) = drafts.add_files(run.db, course, [file], request["publishing"], replacing=request["replacing"])
        outcome = "Published" if added.published else "Kept as a draft" if added.own else "Not added"
        details = tuple(filter(None, (added.problem, *added.notes)))
        fates.append(Fate(name, outcome, details, added.own.id if added.own else None))
        attached.update(paths.values() if added.own else ())
    unused = ("No question that was added from its folder uses it.",)
    fates += [Fate(name, "Attached") if name in attached else Fate(name, "Not added", unused) for name in bundle.images]
    with run.finishing() as result:
        result["fates"] = [asdict(fate) for fate in fates]
        run.job.request = {}


jobs.HANDLERS[KIND] = _add_all
