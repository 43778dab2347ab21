"""The questions that a course can set: the built-in bank, and its own published ones."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

import quizbank
from grader.courses.questions import summaries, versions
from grader.errors import Refused
from grader.store.database import upsert, writing
from grader.store.tables import CourseQuestion, QuestionSummary, QuestionVersion, Reservation
from quizbank import Question
from quizbank.reading.library import BUILT_IN, built_in_files
from quizbank.reading.summary import Summary

_MOST_PARSED_ON_THE_SPOT = 25


@dataclass(frozen=True, slots=True)
class Listed:
    summary: Summary
    own: bool = False
    reserved: bool = False
    unread: bool = False
    """Its summary has yet to be made, so only its id and title are known."""


@dataclass(frozen=True)
class Entry:
    question: Question
    own: CourseQuestion | None = None
    reserved: bool = False


def _own(db: Session, course_id: int) -> Iterator[Listed]:
    """Just after an upgrade, some may have no summary yet. Past the first few, those are known by their titles."""
    own = CourseQuestion
    published = select(own.question_id, own.title, own.version, QuestionSummary.summary).outerjoin(
        QuestionSummary, (QuestionSummary.digest == own.version) & summaries.IS_USABLE
    )
    published = published.where(own.course_id == course_id, own.version.is_not(None)).order_by(own.title, own.id)
    parses_left = _MOST_PARSED_ON_THE_SPOT
    for question_id, title, version, kept in db.execute(published):
        summary = Summary.from_json(kept) if kept else None
        if not kept and parses_left:
            parses_left -= 1
            with suppress(quizbank.QuestionError):  # The background work meets it too, and logs it.
                summary = Summary.of(versions.load(db, version or ""))
        yield Listed(summary or Summary(question_id or "", title), own=True, unread=summary is None)


def entries(db: Session, course_id: int) -> list[Listed]:
    """A course's own question hides a built-in one with the same id."""
    own = list(_own(db, course_id))
    hidden = {entry.summary.id for entry in own}
    reserved = set(db.scalars(select(Reservation.question_id).where(Reservation.course_id == course_id)))
    return own + [Listed(each, reserved=each.id in reserved) for each in BUILT_IN.summaries() if each.id not in hidden]


def search(
    found: Iterable[Listed], words: str = "", topic: str = "", difficulty: int = 0, type_: str = ""
) -> list[Listed]:
    def fits(question: Summary) -> bool:
        return (
            (not words or question.has_words(words))
            and (not topic or question.has_topic(topic))
            and difficulty in (0, question.difficulty)
            and (not type_ or type_ in question.types)
        )

    return [entry for entry in found if fits(entry.summary)]


def find(db: Session, course_id: int, question_id: str) -> Entry:
    own = db.scalar(select(CourseQuestion).filter_by(course_id=course_id, question_id=question_id))
    if own and own.version:
        return Entry(versions.load(db, own.version), own)
    if question_id not in built_in_files():  # Checked first, since `load` would take any other name as a path.
        raise Refused("There is no such question in this course's bank.")
    return Entry(quizbank.load(question_id), reserved=db.get(Reservation, (course_id, question_id)) is not None)


def superseded(db: Session, course_id: int, digests: Collection[str]) -> set[str]:
    """Those of these versions whose question has another text in the bank now. Nothing is parsed."""
    own = CourseQuestion
    is_own = (own.course_id == course_id) & (own.question_id == QuestionVersion.question_id)
    found = select(QuestionVersion.digest, QuestionVersion.question_id, QuestionVersion.source, own.version)
    found = found.outerjoin(own, is_own).where(QuestionVersion.digest.in_(digests))
    return {
        digest
        for digest, question_id, source, newest in db.execute(found)
        if (newest != digest if newest else BUILT_IN.has_other_text(question_id, source))
    }


def reserve(db: Session, course_id: int, question_id: str, reserved: bool) -> None:
    find(db, course_id, question_id)
    with writing(db):
        if reserved:
            row = upsert(db, Reservation).values(course_id=course_id, question_id=question_id)
            db.execute(row.on_conflict_do_nothing())
        else:
            db.execute(delete(Reservation).filter_by(course_id=course_id, question_id=question_id))
