"""Students who are falling behind, judged from the gradebook."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, median

from sqlalchemy.orm import Session

from grader.courses import grades
from grader.courses.insight import statistics
from grader.courses.schedule import timing
from grader.store import clock
from grader.store.tables import Assignment, Membership

LOW = 0.5
GAP = 0.2
RECENT = 2


@dataclass(frozen=True)
class Result:
    """One student's result in one assignment, and the class's median, as shares of its marks."""

    share: float
    usual: float


def concerns(results: Sequence[Result], missed: int) -> list[str]:
    """`results` are oldest first. Marks are set against the class's, so a hard test does not list everyone."""
    found = []
    if missed >= 2 or (missed and missed >= len(results)):
        found.append(f"Missed {missed} of {missed + len(results)}")
    gaps = [round(result.share - result.usual, 9) for result in results]
    if results and fmean(result.share for result in results) < LOW and fmean(gaps) <= -GAP:
        found.append("Marks well below the class")
    earlier, lately = gaps[:-RECENT], gaps[-RECENT:]
    if earlier and max(lately) < 0 and max(lately) <= fmean(earlier) - GAP:
        found.append("Marks falling")
    return found


@dataclass(frozen=True)
class Student:
    member: Membership
    average: float | None
    """Of the work that they did."""
    latest: float | None
    missed: int
    concerns: list[str]


@dataclass(frozen=True)
class Turnout:
    assignment: Assignment
    done: int
    missed: int
    median: float | None


@dataclass(frozen=True)
class Term:
    assignments: list[Turnout]
    students: list[Student]

    @property
    def behind(self) -> list[Student]:
        """The most worrying first."""
        listed = (student for student in self.students if student.concerns)
        return sorted(listed, key=lambda student: (-len(student.concerns), -student.missed, student.average or 0))

    @property
    def histogram(self) -> dict[str, int]:
        return statistics.histogram([student.average for student in self.students if student.average is not None])


def term(db: Session, course_id: int) -> Term:
    """An assignment counts for a student once they have finished it or it is past their own due time."""
    book, now = grades.gradebook(db, course_id), clock.now()
    allowances = timing.allowances(db, [assignment.id for assignment in book.assignments])
    results: dict[int, list[Result]] = {member.user_id: [] for member in book.students}
    missed, turnouts = dict.fromkeys(results, 0), []
    for assignment in book.assignments:
        total, shares, absent = book.totals[assignment.id], {}, 0
        for member in book.students if total else ():
            grade = book.grades[assignment.id, member.user_id]
            due_at = timing.Window(assignment, allowances.get((assignment.id, member.user_id))).due_at
            is_due = due_at is not None and due_at <= now
            if grade.score is not None and (is_due or (grade.attempt and grade.attempt.finished_at)):
                shares[member.user_id] = float(grade.score / total)
            elif is_due and not grade.attempt and not grade.excused and timing.is_set_for(assignment, member):
                missed[member.user_id] += 1
                absent += 1
        usual = median(shares.values()) if shares else None
        for user_id, share in shares.items():
            results[user_id].append(Result(share, usual or 0))
        if shares or absent:
            turnouts.append(Turnout(assignment, len(shares), absent, usual))
    students = []
    for member in book.students:
        own, absences = results[member.user_id], missed[member.user_id]
        average, latest = (fmean(result.share for result in own), own[-1].share) if own else (None, None)
        students.append(Student(member, average, latest, absences, concerns(own, absences)))
    return Term(turnouts, students)
