"""The questions that a course can set: the built-in bank, and its own published ones."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

import quizbank
from grader.courses.questions import versions
from grader.errors import Refused
from grader.store.database import upsert, writing
from grader.store.tables import CourseQuestion, Reservation
from quizbank import Question
from quizbank.reading.library import built_in_files


@dataclass(frozen=True)
class Entry:
    question: Question
    own: CourseQuestion | None = None
    reserved: bool = False


def _own(db: Session, course_id: int, question_id: str | None = None) -> list[Entry]:
    published = select(CourseQuestion).where(CourseQuestion.course_id == course_id, CourseQuestion.version.is_not(None))
    if question_id:
        published = published.where(CourseQuestion.question_id == question_id)
    return [Entry(versions.load(db, own.version or ""), own) for own in db.scalars(published.order_by("title")).all()]


def entries(db: Session, course_id: int) -> list[Entry]:
    """A course's own question hides a built-in one with the same id."""
    own = _own(db, course_id)
    hidden = {entry.question.id for entry in own}
    reserved = set(db.scalars(select(Reservation.question_id).where(Reservation.course_id == course_id)))
    return own + [Entry(each, reserved=each.id in reserved) for each in quizbank.bank() if each.id not in hidden]


def find(db: Session, course_id: int, question_id: str) -> Entry:
    if question_id and (own := _own(db, course_id, question_id)):
        return own[0]
    if question_id not in built_in_files():  # Checked first, since `load` would take any other name as a path.
        raise Refused("There is no such question in this course's bank.")
    return Entry(quizbank.load(question_id), reserved=db.get(Reservation, (course_id, question_id)) is not None)


def has_topic(question: Question, topic: str) -> bool:
    """`torsion` takes in `torsion/power`."""
    return any(f"{own}/".startswith(f"{topic}/") for own in question.topics)


def search(
    found: Iterable[Entry], words: str = "", topic: str = "", difficulty: int = 0, type_: str = ""
) -> list[Entry]:
    def fits(question: Question) -> bool:
        asked = (part.ask for part in question.parts.values())
        text = " ".join([question.id, question.title, question.text, *question.topics, *asked]).casefold()
        return (
            all(word in text for word in words.casefold().split())
            and (not topic or has_topic(question, topic))
            and difficulty in (0, question.difficulty)
            and (not type_ or any(part.type == type_ for part in question.parts.values()))
        )

    return [entry for entry in found if fits(entry.question)]


def reserve(db: Session, course_id: int, question_id: str, reserved: bool) -> None:
    find(db, course_id, question_id)
    with writing(db):
        if reserved:
            row = upsert(db, Reservation).values(course_id=course_id, question_id=question_id)
            db.execute(row.on_conflict_do_nothing())
        else:
            db.execute(delete(Reservation).filter_by(course_id=course_id, question_id=question_id))
