"""Brings a course's people into line with the LMS's roster, as a job.

Newcomers are added at once. Removals and new roles are proposed as a change, which waits for its preview to be read
if it would affect anyone's work.
"""

import re
from urllib.parse import urljoin

from pydantic import ValidationError
from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.attempts import sitting
from grader.courses.changes import proposals
from grader.courses.changes.kinds import lms_roster
from grader.courses.people import issued_passwords
from grader.errors import Refused
from grader.lms.lti import enrolling, identities
from grader.lms.lti.claims import Member, RosterPage
from grader.lms.lti.services import ROSTER_SCOPE, Service
from grader.store import clock, jobs
from grader.store.database import lock, writing
from grader.store.tables import Change, Context, Identity, Job, Seat, User

SYNC = "lms roster"
MOST_PAGES = 1000
MOST_MEMBERS = 20_000

_AT_ONCE = 20  # Students' answers must not wait long for the database.
_ACCEPT = {"Accept": "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"}
_LINK = re.compile(r"<([^<>]*)>([^<]*)")
_RELATION = re.compile(r';\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))', re.IGNORECASE)


def next_page(link_header: str) -> str | None:
    for url, parameters in _LINK.findall(link_header):
        if (relation := _RELATION.search(parameters)) and "next" in (relation[1] or relation[2] or "").lower().split():
            return str(url)
    return None


def request_sync(db: Session, context: Context, user: User) -> Job:
    if not context.roster_url:
        raise Refused(
            "The LMS has not offered its roster. Turn on its names and roles service, then open Torquiz from it."
        )
    return jobs.enqueue(db, context.course_id, user, SYNC, {"context": context.id})


def latest_sync(db: Session, course_id: int) -> Job | None:
    return db.scalar(select(Job).filter_by(course_id=course_id, kind=SYNC).order_by(Job.id.desc()).limit(1))


def unapplied_change(db: Session, course_id: int) -> Change | None:
    job = latest_sync(db, course_id)
    change = db.get(Change, job.result["change"]) if job and job.result.get("change") else None
    return change if change and not change.applied_at else None


def _fetch(run: jobs.Run, context: Context) -> list[Member]:
    """All of it or nothing, since whoever is missing will be removed."""
    url, service = context.roster_url, Service(run.db, context.platform, ROSTER_SCOPE)
    members: dict[str, Member] = {}
    seen: set[str] = set()
    for _ in run.counting(range(MOST_PAGES)):
        seen.add(url)
        reply = service.call(url, _ACCEPT)
        try:
            listed = RosterPage.model_validate_json(reply.body).members
        except ValidationError:
            raise Refused(f"Page {len(seen)} of the LMS's roster could not be read.") from None
        members |= {member.subject: member for member in listed if member.status.lower() == "active"}
        if len(members) > MOST_MEMBERS:
            raise Refused(f"The roster has more than {MOST_MEMBERS:,} people.")
        if (following := next_page(reply.link_header)) is None:
            return list(members.values())
        url = following if "//" in following else urljoin(url, following)
        if url in seen:
            break
    raise Refused("The LMS's roster does not come to an end.")


def _must_launch_first(db: Session, context: Context, identity: Identity) -> bool:
    """The identity may not be the account's owner, or entering this course would sign them out of an exam."""
    if db.get(Seat, (context.id, identity.user_id)):
        return False
    is_signed_out = issued_passwords.bars(db, identity.user, context.course_id)
    return identity.needs_password or (is_signed_out and sitting.running_exam(db, identity.user_id) is not None)


def _sync(run: jobs.Run) -> None:
    db = run.db
    if (context := db.get(Context, run.job.request["context"])) is None:
        raise Refused("That LMS course is no longer connected.")
    # Whoever launches while this runs is not in this set, and so is not removed.
    before = set(db.scalars(select(Seat.user_id).where(Seat.context_id == context.id, Seat.role.is_not(None))))
    members = _fetch(run, context)
    listed = [(member, role) for member in members if (role := member.role)]
    if not listed:
        raise Refused("The LMS's roster is empty, so nothing was changed.")
    present = set()
    for start in run.counting(range(0, len(listed), _AT_ONCE)):
        with writing(db):
            lock(db, context.platform)  # Before the context, as a launch does.
            lock(db, context)
            for member, role in listed[start : start + _AT_ONCE]:
                identity = identities.find_or_create(db, context.platform, member)
                if not _must_launch_first(db, context, identity):
                    enrolling.take(db, context, identity, member, role, wait=True)
                    present.add(identity.user_id)
    gone, author = before - present, db.get_one(User, run.job.user_id)
    with writing(db):
        lock(db, context)
        leaving = update(Seat).where(Seat.context_id == context.id, Seat.user_id.in_(gone))
        db.execute(leaving.values(role=None, is_waiting=True))
    proposals.propose(db, change := lms_roster.change_of(db, context.course_id, author), author)
    with run.finishing() as result:
        context.synced_at = clock.now()
        result.update(
            listed=len(listed), added=len(present - before), left=len(gone), others=len(members) - len(listed)
        )
        result.update(change=change.id, put_off=len(listed) - len(present))
        action = "Synced the roster of “{}”: {added} new, {left} left".format(context.title, **result)
        history.note(db, context.course_id, author, action)


jobs.HANDLERS[SYNC] = _sync
