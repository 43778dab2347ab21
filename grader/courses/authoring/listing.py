"""All of a course's own questions, without holding all their images in memory."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store.tables import CourseQuestion, QuestionVersion


def rows(db: Session, course_id: int) -> Sequence[Any]:
    """Latest first. `edited` says that the text has changed since it was published."""
    own = CourseQuestion
    edited = (own.draft != QuestionVersion.source).label("edited")
    listed = select(own.id, own.title, own.question_id, own.version_number, own.updated_at, edited)
    listed = listed.select_from(own).outerjoin(QuestionVersion).where(own.course_id == course_id)
    return db.execute(listed.order_by(own.updated_at.desc(), own.id.desc())).all()


def with_files(db: Session, course_id: int, only: Collection[int]) -> Iterator[CourseQuestion]:
    """Those with these ids, or all if none is given."""
    for row in rows(db, course_id):
        if (not only or row.id in only) and (own := db.get(CourseQuestion, row.id)):
            yield own
