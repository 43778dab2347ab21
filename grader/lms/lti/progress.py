"""How far each student's score has got, for the instructor; and sending it again."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.courses import grades
from grader.courses.grades import Grade
from grader.courses.grading import lms_outbox
from grader.store.database import writing
from grader.store.tables import Context, Delivery, Membership, OutboxEntry, ResourceLink, Role, Seat

NEED_ATTENTION = (Delivery.REFUSED, Delivery.GIVEN_UP)


@dataclass(frozen=True)
class Line:
    student: Membership
    grade: Grade
    entry: OutboxEntry | None
    """None for a student whom the LMS has not named."""


def tallies(db: Session, links: Sequence[ResourceLink]) -> defaultdict[int, Counter[str]]:
    """For each link, how many entries are in each state."""
    counted = select(OutboxEntry.link_id, OutboxEntry.state, func.count()).join(ResourceLink)
    counted = counted.join(Seat, (Seat.context_id == ResourceLink.context_id) & (Seat.user_id == OutboxEntry.user_id))
    counted = counted.where(OutboxEntry.link_id.in_([link.id for link in links]), Seat.role == Role.STUDENT)
    found: defaultdict[int, Counter[str]] = defaultdict(Counter)
    for link_id, state, count in db.execute(counted.group_by(OutboxEntry.link_id, OutboxEntry.state)):
        found[link_id][state] = count
    return found


def is_all_refused(tally: Counter[str]) -> bool:
    """As it is when the course or the assignment is not published in the LMS."""
    return bool(tally[Delivery.REFUSED]) and not tally[Delivery.SENT]


def lines(db: Session, link: ResourceLink) -> list[Line]:
    """Those who need attention first. Students of another LMS course that shares this one are left out."""
    if link.assignment is None or not link.line_item:
        return []
    course_id = link.context.course_id
    entries = {entry.user_id: entry for entry in db.scalars(select(OutboxEntry).filter_by(link_id=link.id))}
    seated = select(Seat.user_id).join(Context).where(Context.course_id == course_id, Seat.role == Role.STUDENT)
    anywhere, here = set(db.scalars(seated)), set(db.scalars(seated.where(Context.id == link.context_id)))
    book = grades.gradebook(db, course_id, [link.assignment])
    found = [
        Line(student, book.row(student)[0], entries.get(student.user_id) if student.user_id in here else None)
        for student in book.students
        if student.user_id in here or student.user_id not in anywhere
    ]
    return sorted(found, key=lambda line: not (line.entry and line.entry.state in NEED_ATTENTION))


def resend(db: Session, link: ResourceLink, student: Membership | None = None) -> None:
    """For one student or all, even where the LMS should already have it."""
    only = [Seat.user_id == student.user_id] if student else []
    with writing(db):
        lms_outbox.queue(db, ResourceLink.id == link.id, *only, even_if_unchanged=True)
