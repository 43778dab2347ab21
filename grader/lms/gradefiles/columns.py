"""The columns of a grade file: one for each assignment, or one for each of its questions."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.grades import Grade, Gradebook
from grader.courses.grading import scoring
from grader.courses.grading.corrections import Fix
from grader.courses.questions import summaries
from grader.store.tables import Assignment, Attempt, Counts, Release, Sheet
from quizbank.prose.plurals import counted


@dataclass(frozen=True)
class Column:
    title: str
    out_of: Fraction
    grades: dict[int, Grade]
    """By user id, for every student of the book."""


@dataclass(frozen=True)
class GradeFile:
    content: bytes
    students: int
    warnings: list[str]
    notes: list[str]
    """What was done to the grades, and what to do in the LMS."""
    left_out: dict[str, list[str]]
    """Names, by the reason that they are not in the file."""


def of_assignment(book: Gradebook, assignment: Assignment) -> Column:
    grades = {student.user_id: book.grades[assignment.id, student.user_id] for student in book.students}
    return Column(assignment.title, book.totals[assignment.id], grades)


def _counting(db: Session, assignment: Assignment, total: Column) -> dict[int, list[int]]:
    """For each user with a grade, the ids of the attempts that make it."""
    graded = {user: [each.attempt.id] for user, each in total.grades.items() if each.attempt and each.score is not None}
    if assignment.counts != Counts.MEAN:
        return graded
    finished = defaultdict(list)
    marked = Attempt.finished_at.is_not(None), Attempt.score.is_not(None), ~Attempt.preview
    for user, attempt in db.execute(
        select(Attempt.user_id, Attempt.id).filter_by(assignment_id=assignment.id).where(*marked)
    ):
        finished[user].append(attempt)
    return {user: finished[user] or unfinished for user, unfinished in graded.items()}


def of_questions(db: Session, book: Gradebook, assignment: Assignment) -> list[Column]:
    """In the instructor's order, not the student's. A pool is one column, and a dropped question has none."""
    total = of_assignment(book, assignment)
    earned: dict[tuple[int, int | None], Fraction] = {}
    sheets = select(Sheet.attempt_id, Sheet.item_id, Sheet.score).join(Attempt)
    for attempt, item_id, score in db.execute(sheets.where(Attempt.assignment_id == assignment.id, ~Sheet.dropped)):
        if score is not None:
            earned[attempt, item_id] = earned[attempt, item_id] + score if (attempt, item_id) in earned else score
    counting = _counting(db, assignment, total)
    dropped = {
        (fix.item_id, fix.version) for fix in scoring.corrections_in_force(db, assignment.id) if fix.kind == Fix.DROP
    }

    def grade(user: int, item_id: int) -> Grade:
        attempts = counting.get(user, [])
        scores = [earned[each, item_id] for each in attempts if (each, item_id) in earned]
        if not scores:
            return Grade(excused=total.grades[user].excused)
        return Grade(scores[0] if len(attempts) == 1 else sum(scores, Fraction(0)) / len(attempts))

    columns, questions = [], summaries.of(db, (item.versions[0] for item in assignment.items))
    for number, item in enumerate(assignment.items, 1):
        if left := sum((item.id, version) not in dropped for version in item.versions):
            name = "Pool" if len(item.versions) > 1 else questions[item.versions[0]].title
            grades = {user: grade(user, item.id) for user in total.grades}
            columns.append(Column(f"{assignment.title} Q{number}: {name}", item.marks * min(item.draw, left), grades))
    return columns


def cautions(book: Gradebook) -> list[str]:
    """What an instructor should know before these grades go to an LMS, where students see them."""
    notes = []
    for assignment in book.assignments:
        grades = of_assignment(book, assignment).grades.values()
        if working := sum(grade.in_progress for grade in grades):
            notes.append(f"“{assignment.title}” is still in progress for {counted(working, 'student')}.")
        if assignment.marks_release == Release.HELD:
            notes.append(f"The marks for “{assignment.title}” are held back here, but the LMS may show them at once.")
    return notes
