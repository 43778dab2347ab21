"""Empties the outbox: works out each grade that counts, and tells the LMS."""

import json
from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Any

from sqlalchemy import or_, select, update
from sqlalchemy.orm import Session

from grader.courses import grades
from grader.courses.grades import Grade
from grader.courses.people import enrolment
from grader.courses.schedule import release, timing
from grader.lms.lti.services import SCORE_SCOPE, Service
from grader.lms.lti.transport import Glitch, LmsError, Outage
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import Context, Delivery, Identity, OutboxEntry, Release, ResourceLink, Role, Seat

MOST_TRIES = 30
"""About a day."""
FIRST_WAIT = timedelta(seconds=30)
LONGEST_WAIT = timedelta(hours=1)

_LEASE = timedelta(minutes=2)
_LOOK_AGAIN = timedelta(minutes=2)
_TRIES_AT_A_CONFLICT = 3  # Moodle's answer to a timestamp no later than its own, which time may cure.
_CANVAS_OPTIONS = "https://canvas.instructure.com/lti/submission"


@dataclass(frozen=True)
class _Due:
    """What the LMS should hold. A score of None clears the cell."""

    grade: Grade
    score: Fraction | None
    out_of: Fraction | None
    state: Delivery
    look_again: datetime | None = None


class _Claim:
    """One worker's hold on an entry."""

    def __init__(self, db: Session, entry: OutboxEntry) -> None:
        self.db, self.entry, self._changes = db, entry, entry.changes
        self._mine = (
            update(OutboxEntry)
            .filter_by(link_id=entry.link_id, user_id=entry.user_id, claimed_until=entry.claimed_until)
            .execution_options(synchronize_session=False)
        )

    def note(self, **facts: Any) -> None:
        with writing(self.db):
            self.db.execute(self._mine.values(facts))

    def end(self, state: Delivery, send_after: datetime | None = None, **outcome: Any) -> None:
        """An entry that was queued again meanwhile stays queued."""
        with writing(self.db):
            unchanged = self._mine.filter_by(changes=self._changes)
            self.db.execute(unchanged.values({"state": state, "send_after": send_after, "error": "", **outcome}))
            self.note(claimed_until=None)


def _claim(db: Session) -> _Claim | None:
    now = clock.now()
    ready = OutboxEntry.send_after <= now, or_(OutboxEntry.claimed_until.is_(None), OutboxEntry.claimed_until < now)
    oldest = select(OutboxEntry.link_id, OutboxEntry.user_id).where(*ready).order_by(OutboxEntry.send_after)
    if (key := db.execute(oldest.limit(1)).first()) is None:
        return None
    with writing(db):
        claim = update(OutboxEntry).filter_by(link_id=key.link_id, user_id=key.user_id).where(*ready)
        won = db.scalar(claim.values(claimed_until=now + _LEASE).returning(OutboxEntry.link_id))
    db.expire_all()
    entry = db.get(OutboxEntry, tuple(key)) if won else None
    return _Claim(db, entry) if entry else None


def _due(db: Session, entry: OutboxEntry) -> _Due | None:
    """None where the cell is no longer ours to fill."""
    link, assignment = entry.link, entry.link.assignment
    seat = db.get(Seat, (link.context_id, entry.user_id))
    member = enrolment.membership(db, link.context.course_id, entry.user_id)
    if not (assignment and seat and member and seat.role == member.role == Role.STUDENT):
        return None
    book = grades.gradebook(db, assignment.course_id, [assignment], [member])
    (grade,), total = book.row(member), book.totals[assignment.id]
    if grade.score is None or not total:
        return _Due(grade, None, None, Delivery.NO_SCORE)
    window = timing.window(db, assignment, entry.user_id)
    if release.released(db, window).marks:
        return _Due(grade, max(grade.score, Fraction(0)), total, Delivery.SENT)
    look_again = None
    if assignment.marks_release == Release.WHEN_CLOSED:  # Nothing is written when it closes, so we must watch for it.
        look_again = clock.now() + _LOOK_AGAIN if window.has_closed else window.closes_at
    return _Due(grade, None, None, Delivery.HELD, look_again)


def _body(due: _Due, subject: str, stamp: datetime, *, is_first: bool) -> str:
    # Canvas counts each post as a submission made now, unless told: that would use up attempts, and look late.
    options: dict[str, Any] = {"new_submission": is_first}
    if due.grade.attempt and due.grade.attempt.finished_at:
        options["submitted_at"] = due.grade.attempt.finished_at.isoformat(timespec="milliseconds")
    body: dict[str, Any] = {
        "userId": subject,
        "timestamp": stamp.isoformat(timespec="microseconds"),
        "activityProgress": "InProgress" if due.grade.in_progress else "Completed",
        "gradingProgress": "NotReady",
        _CANVAS_OPTIONS: options,
    }
    if due.score is not None and due.out_of is not None:
        body |= {"gradingProgress": "FullyGraded", "scoreGiven": float(due.score), "scoreMaximum": float(due.out_of)}
    elif due.grade.excused:
        body["comment"] = "Excused in Torquiz."
    return json.dumps(body)


def scores_url(line_item: str) -> str:
    path, mark, query = line_item.partition("?")
    return f"{path.rstrip('/')}/scores{mark}{query}"


def _deliver(claim: _Claim) -> None:
    db, entry = claim.db, claim.entry
    platform = entry.link.context.platform
    subject = db.scalar(select(Identity.subject).filter_by(issuer=platform.issuer, user_id=entry.user_id))
    if subject is None or (due := _due(db, entry)) is None:
        return claim.end(Delivery.NO_SCORE)
    if due.grade.being_marked:  # Storing the marks queues it again.
        return claim.end(Delivery.WAITING, clock.now() + _LOOK_AGAIN)
    nothing_to_clear = due.score is None and entry.stamp is None
    if nothing_to_clear or (entry.is_confirmed and (entry.score, entry.out_of) == (due.score, due.out_of)):
        return claim.end(due.state, due.look_again)
    # Moodle compares whole seconds, and refuses a tie.
    stamp = max(clock.now(), entry.stamp + timedelta(seconds=1)) if entry.stamp else clock.now()
    url, body = scores_url(entry.link.line_item), _body(due, subject, stamp, is_first=entry.sent_at is None)
    claim.note(stamp=stamp, is_confirmed=False)  # It may arrive even if we never hear back.
    Service(db, platform, SCORE_SCOPE).call(url, {"Content-Type": "application/vnd.ims.lis.v1.score+json"}, body)
    with writing(db):
        claim.note(score=due.score, out_of=due.out_of, sent_at=clock.now())
        return claim.end(due.state, due.look_again, is_confirmed=True, tries=0)


def _fail(claim: _Claim, platform_id: int, tries: int, error: LmsError) -> None:
    db, now = claim.db, clock.now()
    most = MOST_TRIES if isinstance(error, Glitch) else _TRIES_AT_A_CONFLICT if error.status == 409 else 1
    with writing(db):
        if tries < most:
            wait = min(FIRST_WAIT * 2 ** (tries - 1), LONGEST_WAIT)
            claim.end(Delivery.RETRYING, now + wait, tries=tries, error=str(error))
        else:
            last = Delivery.GIVEN_UP if isinstance(error, Glitch) else Delivery.REFUSED
            claim.end(last, tries=tries, error=str(error))
        if isinstance(error, Outage):  # Waiting on it once for each student would hold up every other LMS.
            its_links = select(ResourceLink.id).join(Context).where(Context.platform_id == platform_id)
            rest = update(OutboxEntry).where(OutboxEntry.link_id.in_(its_links), OutboxEntry.send_after <= now)
            db.execute(rest.values(send_after=now + FIRST_WAIT).execution_options(synchronize_session=False))


def send_next(db: Session) -> bool:
    """Says whether an entry was waiting."""
    if (claim := _claim(db)) is None:
        return False
    platform_id, tries = claim.entry.link.context.platform_id, claim.entry.tries + 1
    try:
        _deliver(claim)
    except LmsError as error:
        _fail(claim, platform_id, tries, error)
    return True
