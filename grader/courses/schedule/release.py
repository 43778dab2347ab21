"""When a student may see marks and solutions. Every page that could show either asks here."""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.schedule import timing
from grader.courses.schedule.timing import Window
from grader.store import clock
from grader.store.tables import Assignment, Attempt, Kind, Release


def _closed_for_everyone(db: Session, assignment: Assignment) -> bool:
    """Nobody may be sitting an exam, or be yet to sit it, when its answers come out."""
    windows = [Window(assignment), *(Window(assignment, a) for a in timing.allowances(db, [assignment.id]).values())]
    if not all(window.has_closed for window in windows):
        return False
    running = select(Attempt.id).where(Attempt.assignment_id == assignment.id, ~Attempt.preview)
    running = running.where(Attempt.finished_at.is_(None), Attempt.deadline > clock.now() - timing.GRACE)
    return db.scalar(running.limit(1)) is None


@dataclass(frozen=True)
class Released:
    """What a student may see of work that they have finished."""

    marks: bool = True
    solutions: bool = True


def released(db: Session, window: Window) -> Released:
    assignment = window.assignment
    rules = assignment.marks_release, assignment.solutions_release
    closed = Release.WHEN_CLOSED in rules and window.has_closed
    if closed and assignment.kind == Kind.EXAM:
        closed = _closed_for_everyone(db, assignment)
    marks, solutions = (rule == Release.WHEN_DONE or (rule == Release.WHEN_CLOSED and closed) for rule in rules)
    return Released(marks, marks and solutions)


def released_for(db: Session, attempt: Attempt) -> Released:
    if attempt.assignment is None:
        return Released()
    if attempt.preview and attempt.finished_at:  # Staff should not have to wait for the due date to see a review.
        return Released()
    return released(db, timing.window(db, attempt.assignment, attempt.user_id))
