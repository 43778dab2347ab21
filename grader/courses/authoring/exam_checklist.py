"""What an instructor should know before publishing an exam."""

from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.courses.authoring import private_copies
from grader.courses.authoring.private_copies import PublicQuestion
from grader.courses.people import enrolment
from grader.store.tables import Assignment


@dataclass(frozen=True)
class Checklist:
    may_sit: int
    """How many students."""
    sections: list[str]
    """Empty for the whole class."""
    joining_is_open: bool
    access_code: str
    public: list[PublicQuestion]


def of(db: Session, exam: Assignment) -> Checklist:
    students = [each for each in enrolment.students(db, exam.course_id) if exam.is_for_section(each.section)]
    return Checklist(
        may_sit=len(students),
        sections=exam.sections,
        joining_is_open=exam.course.join_code is not None,
        access_code=exam.access_code,
        public=private_copies.public_questions(db, exam),
    )
