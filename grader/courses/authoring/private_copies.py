"""Which of an assignment's questions anyone can read, and private copies to take their place."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

import quizbank
from grader.courses.assignments import building
from grader.courses.authoring import drafts
from grader.courses.questions import summaries, versions
from grader.errors import Refused
from grader.store.database import writing
from grader.store.tables import Assignment, CourseQuestion, QuestionVersion, Reservation
from quizbank.editing.rewriting import fields_of
from quizbank.reading.library import BUILT_IN, built_in_files

_LABELS = {"format", "id", "title", "topics", "difficulty", "examples"}
"""Changing these changes neither what is asked nor the key."""


@dataclass(frozen=True)
class PublicQuestion:
    version: str
    title: str
    is_built_in: bool
    """Otherwise it is a copy of a built-in question that has not been changed."""
    own_id: int | None
    """The course's question in which to change it, if there is one."""
    in_practice: bool
    """The course's students can meet it, or its original, in practice."""


@lru_cache(maxsize=512)
def _substance(source: str) -> dict[str, Any]:
    return {name: value for name, value in fields_of(source).items() if name not in _LABELS}


def public_questions(db: Session, assignment: Assignment) -> list[PublicQuestion]:
    used = summaries.of(db, (version for item in assignment.items for version in item.versions))
    own = select(CourseQuestion.version, CourseQuestion.id).filter_by(course_id=assignment.course_id)
    own_ids = dict(db.execute(own).all())
    reserved = set(db.scalars(select(Reservation.question_id).filter_by(course_id=assignment.course_id)))
    bank = BUILT_IN.summaries()

    def original_of(version: str) -> str | None:
        for alike in (each.id for each in bank if each.wording == used[version].wording):
            if _substance(quizbank.load(alike).source) == _substance(db.get_one(QuestionVersion, version).source):
                return alike
        return None

    found = []
    for version, summary in used.items():
        is_built_in = version not in own_ids and summary.id in built_in_files()
        if original := summary.id if is_built_in else original_of(version):
            own_id = own_ids.get(version)
            found.append(PublicQuestion(version, summary.title, is_built_in, own_id, original not in reserved))
    return found


def put_in_place(db: Session, assignment: Assignment, version: str) -> CourseQuestion:
    """A published copy that replaces `version` here. The assignment follows it as it is changed and published."""
    if not any(each.version == version and each.own_id is None for each in public_questions(db, assignment)):
        raise Refused("That question is no longer in this assignment, or has a private copy already.")
    original = versions.load(db, version)
    stem = original.id.rpartition("/")[2]
    own = drafts.create_from(db, assignment.course, original.source, original.images, stem)
    try:
        # Its original has passed the audit, and only the id differs.
        copy = quizbank.parse(own.draft, images=own.images)
        with writing(db):
            own.question_id, own.version, own.version_number = copy.id, versions.store(db, copy), 1
            building.replace_version(db, assignment, version, own.version)
    except Exception:
        drafts.delete(db, own)
        raise
    return own
