"""A student's grade for an assignment, and the gradebook of them all."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.grading.corrections import Fix
from grader.courses.people import enrolment
from grader.courses.schedule import timing
from grader.store.tables import Assignment, Attempt, Correction, Counts, Item, Kind, Membership


def format_marks(marks: Fraction, places: int = 2) -> str:
    """Marks for reading or exporting, the only time that they are rounded. Halves go away from zero."""
    whole, rest = divmod(
        (2 * abs(marks.numerator) * 10**places + marks.denominator) // (2 * marks.denominator), 10**places
    )
    digits = f"{whole}.{rest:0{places}}".rstrip("0").rstrip(".")
    return f"-{digits}" if marks < 0 and (whole or rest) else digits


@dataclass(frozen=True)
class Grade:
    """`score` is None where there is nothing to mark yet, which is never the same as zero."""

    score: Fraction | None = None
    attempt: Attempt | None = None
    """The one to open: that which counts, or else the newest."""
    excused: bool = False
    in_progress: bool = False
    being_marked: bool = False


def totals(db: Session, chosen: Sequence[Assignment]) -> dict[int, Fraction]:
    """What each assignment is out of, by its id, less the questions that are dropped for everyone."""
    ids = [assignment.id for assignment in chosen]
    drops = select(Correction.item_id, Correction.version).where(Correction.assignment_id.in_(ids))
    dropped = {*map(tuple, db.execute(drops.where(Correction.kind == Fix.DROP, Correction.undone_at.is_(None))))}
    out_of = dict.fromkeys(ids, Fraction(0))
    for item in db.scalars(select(Item).where(Item.assignment_id.in_(ids))):
        left = sum((item.id, version) not in dropped for version in item.versions)
        out_of[item.assignment_id] += item.marks * min(item.draw, left)
    return out_of


def grade_of(assignment: Assignment, total: Fraction, attempts: Sequence[Attempt], excused: bool = False) -> Grade:
    """`attempts` are one student's, oldest first. One that lost a dropped pool question is scaled to the total.

    One that lost every question, while classmates kept theirs, has no grade rather than a zero.
    """
    scores = {
        attempt: attempt.score if attempt.out_of == total else attempt.score * total / attempt.out_of
        for attempt in attempts
        if attempt.score is not None and (attempt.finished_at or attempt.kind == Kind.HOMEWORK)
        if attempt.out_of or not total
    }
    # Beginning another attempt must not pull down the grade before it is finished.
    if assignment.counts != Counts.BEST:
        scores = {attempt: score for attempt, score in scores.items() if attempt.finished_at} or scores
    shown, score = attempts[-1] if attempts else None, None
    if scores:
        shown = max(reversed(scores), key=scores.__getitem__) if assignment.counts == Counts.BEST else list(scores)[-1]
        score = sum(scores.values(), Fraction(0)) / len(scores) if assignment.counts == Counts.MEAN else scores[shown]
    waiting = any(attempt.mark_after is not None or timing.is_overdue(attempt) for attempt in attempts)
    running = any(attempt.finished_at is None for attempt in attempts)
    return Grade(None if excused else score, shown, excused, running, waiting)


@dataclass(frozen=True)
class Gradebook:
    assignments: Sequence[Assignment]
    students: Sequence[Membership]
    totals: dict[int, Fraction]
    grades: defaultdict[tuple[int, int], Grade]
    """By assignment id and user id."""

    def row(self, student: Membership) -> list[Grade]:
        return [self.grades[assignment.id, student.user_id] for assignment in self.assignments]

    def total_for(self, student: Membership) -> Fraction | None:
        scores = [grade.score for grade in self.row(student) if grade.score is not None]
        return sum(scores, Fraction(0)) if scores else None

    def mean_of(self, assignment: Assignment) -> Fraction | None:
        grades = (self.grades[assignment.id, student.user_id] for student in self.students)
        scores = [grade.score for grade in grades if grade.score is not None]
        return sum(scores, Fraction(0)) / len(scores) if scores else None


def gradebook(
    db: Session,
    course_id: int,
    chosen: Sequence[Assignment] | None = None,
    students: Sequence[Membership] | None = None,
) -> Gradebook:
    """The same few queries whatever the size of the class. By default, all students and all that has been set."""
    candidates = building.of_course(db, course_id) if chosen is None else chosen
    ids = [assignment.id for assignment in candidates]
    found = select(Attempt).where(Attempt.assignment_id.in_(ids), ~Attempt.preview).order_by(Attempt.number)
    if students is not None and len(students) == 1:
        found = found.where(Attempt.user_id == students[0].user_id)
    attempts: defaultdict[tuple[int, int], list[Attempt]] = defaultdict(list)
    for attempt in db.scalars(found):
        attempts[attempt.assignment_id or 0, attempt.user_id].append(attempt)
    excused = {key for key, allowance in timing.allowances(db, ids).items() if allowance.excused}
    by_id, out_of = {assignment.id: assignment for assignment in candidates}, totals(db, candidates)
    grades: defaultdict[tuple[int, int], Grade] = defaultdict(Grade)
    for key in {*attempts, *excused}:
        grades[key] = grade_of(by_id[key[0]], out_of[key[0]], attempts[key], key in excused)
    attempted = {assignment_id for assignment_id, _ in grades}
    shown = [each for each in candidates if chosen is not None or each.published or each.id in attempted]
    return Gradebook(shown, enrolment.students(db, course_id) if students is None else students, out_of, grades)
