"""Starting, checking and finishing attempts. Doing any of these twice is the same as doing it once."""

import secrets
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from sqlalchemy import bindparam, delete, insert, select
from sqlalchemy.orm import Session

from grader.courses.attempts import papers, saving, shown_keys
from grader.courses.grading import scoring
from grader.courses.grading.responses import Answers, work_of
from grader.courses.people import approvals
from grader.courses.questions import versions
from grader.courses.schedule import timing
from grader.errors import Refused
from grader.store import clock, rate_limits
from grader.store.database import lock, writing
from grader.store.rate_limits import Limit
from grader.store.tables import Assignment, Attempt, Kind, Membership, Saved, Sheet, Submission

MAX_ATTEMPTS = 100
MAX_CHECKS = 200
"""Of one question, since each check replays those before it."""


_OF_STUDENT = (
    select(Attempt)
    .where(Attempt.assignment_id == bindparam("assignment"), Attempt.user_id == bindparam("user"), ~Attempt.preview)
    .order_by(Attempt.number)
    .execution_options(populate_existing=True)
)
_UNFINISHED_EXAMS = (
    select(Attempt)
    .where(Attempt.user_id == bindparam("user"), ~Attempt.preview)
    .where(Attempt.finished_at.is_(None) | (Attempt.timed_out & (Attempt.deadline >= bindparam("grace_began"))))
    .where((Attempt.kind == Kind.EXAM) | (Attempt.kind == Kind.MOCK))
    .order_by(Attempt.kind)
)
_REVISION = select(Assignment.revision).where(Assignment.id == bindparam("id")).with_for_update(read=True)
_HOLD_MEMBER = select(Membership.id).where(Membership.id == bindparam("id")).with_for_update(key_share=True)


def of_student(db: Session, assignment: Assignment, user_id: int) -> Sequence[Attempt]:
    return db.scalars(_OF_STUDENT, {"assignment": assignment.id, "user": user_id}).all()


def running_exam(db: Session, user_id: int) -> Attempt | None:
    """A real exam before a mock one. It counts as running until no more answers can arrive."""
    exams = db.scalars(_UNFINISHED_EXAMS, {"user": user_id, "grace_began": clock.now() - timing.GRACE}).all()
    return next((exam for exam in exams if not timing.is_overdue(exam)), None)


def why_not_start(window: timing.Window, earlier: Sequence[Attempt]) -> str:
    if not window.assignment.items:
        return "This assignment has no questions yet."
    if not window.has_opened:
        return "This assignment has not opened yet."
    if window.has_closed:
        return "This assignment has closed."
    if len(earlier) >= (window.attempts or MAX_ATTEMPTS):
        return "You have used all your attempts."
    return ""


def create(db: Session, attempt: Attempt, sheets: list[dict[str, Any]]) -> Attempt:
    attempt.out_of = sum((sheet["marks"] for sheet in sheets), Fraction(0))
    with writing(db):
        db.add(attempt)
        db.flush()
        db.connection().execute(insert(Sheet), [{**sheet, "attempt_id": attempt.id} for sheet in sheets])
    return attempt


def _check_access_code(db: Session, assignment: Assignment, user_id: int, code: str) -> None:
    limit = Limit(("access code", assignment.id, user_id), 10)
    rate_limits.check(db, limit)
    if not secrets.compare_digest(code.strip().casefold().encode(), assignment.access_code.casefold().encode()):
        rate_limits.strike(db, limit)
        raise Refused("That access code is not right. Ask the invigilator for it.")


def start(db: Session, assignment: Assignment, member: Membership, number: int, code: str = "") -> Attempt:
    """`number` is the attempt that the student's page offered, so pressing Start again never begins another."""

    def already_started() -> Attempt | None:
        earlier = of_student(db, assignment, member.user_id)
        if earlier and (len(earlier) >= number or earlier[-1].finished_at is None):
            return earlier[-1]
        if reason := why_not_start(window, earlier) or approvals.why_not_sit(assignment, member):
            raise Refused(reason)
        if number != len(earlier) + 1:
            raise Refused("This page is out of date. Reload it, then start.")
        return None

    window = timing.window(db, assignment, member.user_id)
    if existing := already_started():
        return existing
    if assignment.access_code:
        _check_access_code(db, assignment, member.user_id, code)
    revision = assignment.revision
    corrections = scoring.corrections_in_force(db, assignment.id)
    had = papers.Had.by(db, member.user_id, assignment.id) if number > 1 else papers.Had()
    sheets = papers.draw_sheets(db, papers.places_for(db, assignment, had, corrections), had)
    with writing(db):
        db.execute(_HOLD_MEMBER, {"id": member.id})
        if db.scalar(_REVISION, {"id": assignment.id}) != revision:
            raise Refused("Your instructor has just changed this assignment. Press Start again.")
        window = timing.window(db, assignment, member.user_id, afresh=True)  # Extra time may just have been given.
        if existing := already_started():
            return existing
        attempt = create(db, _new_attempt(window, member, number, bool(corrections)), sheets)
        shown_keys.carry_over(db, attempt)
    return attempt


def _new_attempt(window: timing.Window, member: Membership, number: int, is_corrected: bool) -> Attempt:
    now, assignment = clock.now(), window.assignment
    return Attempt(
        user_id=member.user_id,
        assignment_id=assignment.id,
        course_id=assignment.course_id,
        kind=assignment.kind,
        number=number,
        preview=member.is_staff,
        started_at=now,
        deadline=window.deadline(now, preview=member.is_staff),
        # A question may already have been dropped, or its marks given to all.
        mark_after=now if is_corrected else None,
    )


def start_preview(db: Session, assignment: Assignment, member: Membership) -> Attempt:
    """A fresh attempt for a member of staff, whatever the dates. It replaces their last."""
    if not assignment.items:
        raise Refused("Add a question first.")
    had = papers.Had.by(db, member.user_id, assignment.id)
    corrections = scoring.corrections_in_force(db, assignment.id)
    sheets = papers.draw_sheets(db, papers.places_for(db, assignment, had, corrections), had)
    with writing(db):
        lock(db, member)
        db.execute(delete(Attempt).filter_by(assignment_id=assignment.id, user_id=member.user_id, preview=True))
        return create(db, _new_attempt(timing.Window(assignment), member, 0, bool(corrections)), sheets)


def save_form(db: Session, sheet: Sheet, texts: Mapping[str, str]) -> None:
    """Save the answers that a form sent. They are what the student is looking at, so they are the newest."""
    now, work = clock.to_stamp(clock.now()), work_of(db, sheet)
    stamp = max([now, *(typed.stamp + 1 for typed in work.current.values())])
    changes = [
        saving.Change(sheet.id, Saved.ANSWER, part, stamp, saving.storable(text))
        for part, text in texts.items()
        if text != work.text(part)
    ]
    if changes and (refusal := saving.save_within(db, sheet.attempt, changes).refusal):
        raise Refused(refusal)


def _texts(answers: Answers) -> dict[str, str]:
    return {part: typed.text for part, typed in answers.items()}


def check(db: Session, sheet: Sheet) -> None:
    """Mark what is saved on a sheet, as a try. The attempt finishes by itself when nothing is left to answer.

    The marking is done before the database is locked, and is done again if anything that bears on it has changed.
    """
    attempt, parts = sheet.attempt, versions.load(db, sheet.version).parts
    # Read once, so that what is typed while this is being marked costs no try.
    answers = {part: typed for part, typed in work_of(db, sheet).current.items() if part in parts}
    while True:
        db.expire_all()
        seen = scoring.basis_of(db, attempt)
        policy, work = scoring.policy_of(db, attempt), work_of(db, sheet)
        if not policy.checks:
            raise Refused("These answers are marked after you hand in.")
        if not timing.is_running(attempt) or _texts(answers) == _texts(work.checked[-1] if work.checked else {}):
            return
        if len(work.checked) >= MAX_CHECKS:
            raise Refused(f"A question can be checked {MAX_CHECKS} times. Your answers are marked when you hand in.")
        work.checked.append(answers)
        marked = scoring.Rulebook.of(db, attempt).mark(sheet, work, policy, finished=False)
        if _store_check(db, sheet, answers, marked, seen):
            break
    if all(shown_keys.is_done_with(each, policy) for each in attempt.sheets):
        finish(db, attempt)
        scoring.bring_up_to_date(db, attempt)


def _store_check(db: Session, sheet: Sheet, answers: Answers, marked: scoring.Marked, seen: scoring.Basis) -> bool:
    """Says whether the marks still held, and so were stored."""
    attempt = sheet.attempt
    with writing(db):
        lock(db, attempt)
        if scoring.basis_of(db, attempt) != seen or not timing.is_running(attempt):
            return False
        stored = {part: [typed.text, clock.to_stamp(typed.saved_at)] for part, typed in answers.items()}
        db.add(Submission(sheet_id=sheet.id, answers=stored))
        lock(db, sheet)
        marked.put_on(sheet)
        attempt.changes += 1
        scoring.add_up(db, attempt)
    return True


def finish(db: Session, attempt: Attempt, *, only_if_time_is_up: bool = False) -> bool:
    """Close an attempt and queue its marking. Says whether this call closed it."""
    with writing(db):
        lock(db, attempt)
        now = clock.now()
        time_is_up = attempt.deadline is not None and now >= attempt.deadline
        if attempt.finished_at or (only_if_time_is_up and not time_is_up):
            return False
        attempt.finished_at, attempt.timed_out = attempt.deadline if time_is_up else now, time_is_up
        attempt.mark_after = now
        attempt.changes += 1
    return True


def note_results_seen(db: Session, attempt: Attempt) -> None:
    """Before showing them. It matters only for an attempt that the clock closed, which could be opened again."""
    if attempt.timed_out and attempt.results_seen_at is None:
        with writing(db):
            lock(db, attempt)
            attempt.results_seen_at = attempt.results_seen_at or clock.now()


def settle(db: Session, attempt: Attempt) -> None:
    """Do now what the background worker would: close the attempt if it is overdue, and mark it if it is waiting."""
    if timing.is_overdue(attempt):
        finish(db, attempt, only_if_time_is_up=True)
    scoring.bring_up_to_date(db, attempt)
