"""Who has started, saved and finished an assignment."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import distinct, func, select
from sqlalchemy.orm import Session

from grader.courses import grades
from grader.courses.grades import Grade
from grader.courses.schedule import timing
from grader.store.tables import Allowance, Assignment, Attempt, Membership, Response, Saved, Sheet

STATES = ("Not started", "Working", "Handed in", "Time ran out")


@dataclass(frozen=True)
class Progress:
    member: Membership
    grade: Grade
    allowance: Allowance | None
    attempt: Attempt | None
    """The newest."""
    questions_saved: int = 0
    last_saved: datetime | None = None

    @property
    def state(self) -> str:
        if self.attempt is None:
            return STATES[0]
        if timing.is_running(self.attempt):
            return STATES[1]
        return STATES[2] if self.attempt.finished_at and not self.attempt.timed_out else STATES[3]


@dataclass(frozen=True)
class Hall:
    rows: list[Progress]

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(row.state for row in self.rows)
        return {state: found[state] for state in STATES}


def hall(db: Session, assignment: Assignment) -> Hall:
    book, allowances = grades.gradebook(db, assignment.course_id, [assignment]), timing.allowances(db, [assignment.id])
    of_assignment = Attempt.assignment_id == assignment.id
    newest = {
        attempt.user_id: attempt
        for attempt in db.scalars(select(Attempt).where(of_assignment).order_by(Attempt.number))
    }
    saves = select(Sheet.attempt_id, func.count(distinct(Response.sheet_id)), func.max(Response.saved_at))
    saves = saves.select_from(Response).join(Sheet).join(Attempt).where(of_assignment, Response.kind == Saved.ANSWER)
    saved = {attempt_id: (count, last) for attempt_id, count, last in db.execute(saves.group_by(Sheet.attempt_id))}
    rows = []
    for member in book.students:
        key, attempt = (assignment.id, member.user_id), newest.get(member.user_id)
        if attempt or assignment.is_for_section(member.section):
            activity = saved.get(attempt.id if attempt else 0, (0, None))
            rows.append(Progress(member, book.grades[key], allowances.get(key), attempt, *activity))
    return Hall(rows)
