"""What an instructor should know before publishing an exam."""

from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.authoring import private_copies
from grader.courses.authoring.private_copies import PublicQuestion
from grader.courses.people import enrolment
from grader.store import settings
from grader.store.tables import Assignment


@dataclass(frozen=True)
class Checklist:
    may_sit: int
    """How many students."""
    unapproved: int
    """In the whole course, since they may have no section until they are approved."""
    has_class_list: bool
    sections: list[str]
    """Empty for the whole class."""
    joining_is_open: bool
    access_code: str
    public: list[PublicQuestion]
    self_study: bool
    """Anyone may make an account and practise."""
    is_started: bool


def of(db: Session, exam: Assignment) -> Checklist:
    students = enrolment.students(db, exam.course_id)
    return Checklist(
        may_sit=sum(exam.is_for_section(each.section) and not each.needs_approval for each in students),
        unapproved=sum(each.needs_approval for each in students),
        has_class_list=exam.course.has_class_list,
        sections=exam.sections,
        joining_is_open=exam.course.join_code is not None,
        access_code=exam.access_code,
        public=private_copies.public_questions(db, exam),
        self_study=bool(settings.get(db, settings.SELF_STUDY)),
        is_started=building.has_been_started(db, exam),
    )
