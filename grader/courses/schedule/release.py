"""When a student may see marks and solutions. Every page that could show either asks here."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.schedule import timing
from grader.courses.schedule.timing import Window
from grader.store.tables import Allowance, Assignment, Attempt, Kind, Release


def has_closed_for_all(assignment: Assignment, allowances: Iterable[Allowance]) -> bool:
    return all(Window(assignment, allowance).has_closed for allowance in (None, *allowances))


def _is_over_for_everyone(db: Session, assignment: Assignment) -> bool:
    if not has_closed_for_all(assignment, timing.allowances(db, [assignment.id]).values()):
        return False
    sitting = select(Attempt.id).where(Attempt.assignment_id == assignment.id, ~Attempt.preview, timing.takes_answers())
    return db.scalar(sitting.limit(1)) is None


@dataclass(frozen=True)
class Released:
    """What a student may see of work that they have finished."""

    marks: bool = True
    solutions: bool = True


def by_the_rules(window: Window, is_over_for_everyone: Callable[[], bool]) -> Released:
    """Nobody may be sitting an exam, or be yet to sit it, when it counts as closed."""
    assignment = window.assignment
    rules = assignment.marks_release, assignment.solutions_release
    closed = Release.WHEN_CLOSED in rules and window.has_closed
    if closed and assignment.kind == Kind.EXAM:
        closed = is_over_for_everyone()
    marks, solutions = (rule == Release.WHEN_DONE or (rule == Release.WHEN_CLOSED and closed) for rule in rules)
    return Released(marks, marks and solutions)


def released(db: Session, window: Window) -> Released:
    return by_the_rules(window, lambda: _is_over_for_everyone(db, window.assignment))


def released_for(db: Session, attempt: Attempt) -> Released:
    if timing.grace_ends_at(attempt):  # Otherwise a student could read the result, then send an answer dated earlier.
        return Released(marks=False, solutions=False)
    if attempt.assignment is None:
        return Released()
    if attempt.preview and attempt.finished_at:  # Staff should not have to wait for the due date to see a review.
        return Released()
    return released(db, timing.window(db, attempt.assignment, attempt.user_id))
