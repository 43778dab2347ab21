"""Once a student has been sent a key, those numbers earn no further marks, whatever is changed afterwards.

Every page that gives a student a key asks `reveal` first, which records it on the sheet. From then on the sheet
takes no answers, and a later attempt that has to use the same numbers keeps the answers that were given before.
"""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, Select, insert, select, update
from sqlalchemy.orm import Session

from grader.courses.grading import outcomes
from grader.courses.grading.policies import Policy
from grader.courses.grading.responses import work_on
from grader.courses.people import enrolment
from grader.courses.schedule import timing
from grader.store import clock
from grader.store.database import lock, writing
from grader.store.tables import Attempt, Membership, Response, Saved, Sheet, Submission


def is_done_with(sheet: Sheet, policy: Policy) -> bool:
    """Whether nothing is left to answer on a sheet of an attempt that is still open."""
    return sheet.key_shown_at is not None or (policy.checks and outcomes.is_settled(sheet.outcome, policy))


def _numbers(sheet: Sheet) -> tuple[str, int]:
    return sheet.version, sheet.fingerprint


def _own_sheets(attempt: Attempt, *which: ColumnElement[bool]) -> Select[Sheet]:
    """In all of this student's attempts at the assignment."""
    theirs = Attempt.assignment_id == attempt.assignment_id, Attempt.user_id == attempt.user_id, ~Attempt.preview
    return select(Sheet).join(Attempt).where(*theirs, *which)


def reveal(db: Session, attempt: Attempt, sheets: Sequence[Sheet]) -> set[int]:
    """The ids of those sheets whose keys may now be sent. The caller has found that their solutions are released."""
    if attempt.course_id is None or attempt.preview or all(sheet.key_shown_at for sheet in sheets):
        return {sheet.id for sheet in sheets}
    with writing(db):
        if member := enrolment.membership(db, attempt.course_id, attempt.user_id):
            lock(db, member)  # So that no attempt starts meanwhile.
        unshown = _own_sheets(attempt, Sheet.key_shown_at.is_(None))
        elsewhere = unshown.where(timing.takes_answers(), Sheet.id.not_in([sheet.id for sheet in sheets]))
        # Looking back at an old attempt must not cost a student the question that they are still working on.
        revealed = set(map(_numbers, sheets)) - set(map(_numbers, db.scalars(elsewhere)))
        for sheet in db.scalars(unshown).all():
            if _numbers(sheet) in revealed:
                sheet.key_shown_at = clock.now()
    return {sheet.id for sheet in sheets if _numbers(sheet) in revealed}


def reveal_all(db: Session, member: Membership) -> None:
    """Inside `writing`, when a student joins the staff and so can open any key."""
    theirs = select(Attempt.id).filter_by(course_id=member.course_id, user_id=member.user_id, preview=False)
    unshown = update(Sheet).where(Sheet.attempt_id.in_(theirs), Sheet.key_shown_at.is_(None))
    db.execute(unshown.values(key_shown_at=clock.now()))


def carry_over(db: Session, attempt: Attempt) -> None:
    """Inside `writing`, for a new attempt. A question that has run out of fresh numbers keeps its earlier answers."""
    if attempt.number == 1:
        return
    shown = db.scalars(_own_sheets(attempt, Sheet.key_shown_at.is_not(None)).order_by(Sheet.id))
    latest = {_numbers(sheet): sheet for sheet in shown}
    repeats = [(sheet, latest[_numbers(sheet)]) for sheet in attempt.sheets if _numbers(sheet) in latest]
    if not repeats:
        return
    work = work_on(db, Sheet.id.in_([earlier.id for _, earlier in repeats]))
    for sheet, earlier in repeats:
        sheet.drawn, sheet.key_shown_at = earlier.drawn, earlier.key_shown_at  # Its letters mean the same options.
        done = work[earlier.id]
        for part, typed in done.current.items():
            answer = {"part": part, "stamp": typed.stamp, "text": typed.text, "saved_at": typed.saved_at}
            db.execute(insert(Response).values(sheet_id=sheet.id, kind=Saved.ANSWER.value, **answer))
        for answers in filter(None, [*done.checked, done.current]):
            stored = {part: [typed.text, clock.to_stamp(typed.saved_at)] for part, typed in answers.items()}
            db.add(Submission(sheet_id=sheet.id, answers=stored))
    attempt.mark_after = clock.now()
