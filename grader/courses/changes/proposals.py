"""Takes a change from being proposed to being applied, or undone.

A change with no consequences is applied at once. Any other waits for Apply. Its consequences are then worked out
again, and if they have grown it is shown again instead.
"""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import asdict
from datetime import timedelta

from sqlalchemy import delete, insert, select
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds import KINDS
from grader.courses.changes.kinds.shared.kind import ChangeKind, Overtaken
from grader.errors import Refused
from grader.store import clock, jobs
from grader.store.database import lock, writing
from grader.store.tables import Change, ChangeEffect, Job, User

JOB = "change"
_KEPT_UNAPPLIED = timedelta(days=7)
_MOST_ROUNDS = 10
_ALREADY_UNDONE = "That has already been undone."


def _kind(change: Change) -> ChangeKind:
    kind: ChangeKind = KINDS[change.kind].KIND
    return kind


def needs_reason(change: Change) -> bool:
    return _kind(change).needs_reason


def effects_of(db: Session, change: Change) -> list[ChangeEffect]:
    return list(db.scalars(select(ChangeEffect).filter_by(change_id=change.id).order_by(ChangeEffect.id)))


def job_of(db: Session, change: Change) -> Job | None:
    return db.get(Job, change.job_id) if change.job_id else None


def _record(db: Session, change: Change, foreseen: Consequences) -> None:
    db.execute(delete(ChangeEffect).filter_by(change_id=change.id))
    if rows := [{**asdict(effect), "change_id": change.id} for effect in foreseen.effects]:
        db.execute(insert(ChangeEffect).execution_options(render_nulls=True), rows)
    change.notes, change.keys, change.basis = foreseen.notes, foreseen.keys, foreseen.basis
    change.previews += 1


def _apply(db: Session, change: Change, author: User, foreseen: Consequences) -> None:
    if change.undoes_id:
        lock(db, undone := db.get_one(Change, change.undoes_id))
        if undone.undone_at:
            raise Refused(_ALREADY_UNDONE)
        undone.undone_at = clock.now()
    change.author_id = author.id
    _kind(change).carry_out(db, change, foreseen)
    _log(db, change, author)


def _log(db: Session, change: Change, author: User) -> None:
    change.applied_at = clock.now()
    about = {"assignment_id": change.assignment_id, "subject_id": change.subject_id, "reason": change.reason}
    history.note(db, change.course_id, author, change.action, change_id=change.id, **about)


def _is_as_previewed(db: Session, change: Change, foreseen: Consequences) -> bool:
    return foreseen.basis == change.basis and foreseen.are_within(effects_of(db, change))


def _show_or_apply(db: Session, change: Change, author: User, agreed_to: int, foreseen: Consequences) -> None:
    db.add(change)
    lock(db, change)
    if change.applied_at or change.previews != agreed_to:
        return
    is_agreed = _is_as_previewed(db, change, foreseen) if agreed_to else not foreseen
    _record(db, change, foreseen)
    if is_agreed:
        _apply(db, change, author, foreseen)


def _advance(db: Session, change: Change, author: User, agreed_to: int, run: jobs.Run | None = None) -> None:
    """`agreed_to` is the number of the preview that the author read, or 0 if there has been none."""
    kind, counting = _kind(change), run.counting if run else iter
    foreseen = kind.foresee(db, change, counting)
    for _ in range(_MOST_ROUNDS):
        try:
            with writing(db), run.finishing() if run else nullcontext():
                _show_or_apply(db, change, author, agreed_to, foreseen)
            return
        except Overtaken:
            foreseen = kind.catch_up(db, change, foreseen, counting)
    raise Refused("Marks are changing too fast to do this, so nothing was changed. Try again in a few minutes.")


def _begin(db: Session, change: Change, author: User, agreed_to: int) -> None:
    if not _kind(change).is_slow(db, change):
        _advance(db, change, author, agreed_to)
        return
    with writing(db):
        db.add(change)
        db.flush()
        job = jobs.enqueue(db, change.course_id, author, JOB, {"change": change.id, "agreed_to": agreed_to})
        db.flush()
        change.job_id = job.id


def _run(run: jobs.Run) -> None:
    request, db = run.job.request, run.db
    if (change := db.get(Change, request["change"], populate_existing=True)) is None:
        raise Refused("What this change was about has been erased.")
    _advance(db, change, db.get_one(User, run.job.user_id), request["agreed_to"], run)


jobs.HANDLERS[JOB] = _run


def propose(db: Session, change: Change, author: User, reason: str = "") -> bool:
    """Says whether it is done. If not, it is stored, and waits for its preview to be read. Raises Refused."""
    if not change.details:
        return True
    if needs_reason(change) and not reason:
        raise Refused("Give a reason. Students whose marks change see it.")
    change.author_id, change.reason = author.id, reason
    change.action = ("Undo: " if change.undoes_id else "") + _kind(change).describe(db, change)
    _begin(db, change, author, agreed_to=0)
    return change.applied_at is not None


def confirm(db: Session, change: Change, author: User, preview: int) -> None:
    """Apply, for someone who has read the preview with this number. Pressing it twice does no more."""
    if not change.applied_at and 0 < preview == change.previews:
        _begin(db, change, author, preview)


def foresee(db: Session, change: Change) -> Consequences:
    """For a page that has a preview of its own."""
    return _kind(change).foresee(db, change, iter)


@contextmanager
def made_elsewhere(db: Session, change: Change, author: User) -> Iterator[None]:
    """For a change that is one piece of the work done inside this block. It is logged with it, and can be undone."""
    change.author_id, change.action, foreseen = author.id, _kind(change).describe(db, change), foresee(db, change)
    with writing(db):
        yield
        if change.details:
            db.add(change)
            db.flush()
            _record(db, change, foreseen)
            _log(db, change, author)


def undoing(change: Change) -> Change:
    """The change that undoes an applied one. It is proposed like any other, since it has consequences too."""
    if change.applied_at is None or change.undone_at:
        raise Refused(_ALREADY_UNDONE if change.undone_at else "That was never applied, so there is nothing to undo.")
    about = {name: getattr(change, name) for name in ("kind", "course_id", "assignment_id", "subject_id")}
    return Change(**about, details=_kind(change).reversed(change), undoes_id=change.id)


def forget_unapplied(db: Session) -> None:
    with writing(db):
        db.execute(delete(Change).where(Change.applied_at.is_(None), Change.created_at < clock.now() - _KEPT_UNAPPLIED))
