"""Deleting one of a course's own questions. The change keeps the whole row, so that it can be put back.

No grade can move, since assignments and attempts hold versions, and those are never deleted.
"""

from typing import Any

from sqlalchemy.orm import Session

from grader.courses.authoring import drafts
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds.shared.kind import ChangeKind, Counting
from grader.courses.changes.kinds.shared.row_edit import as_json, columns_of, from_json
from grader.errors import Refused
from grader.store.tables import Change, CourseQuestion


def change_of(own: CourseQuestion) -> Change:
    return Change(kind="question_deletion", course_id=own.course_id, details={"id": own.id, "title": own.title})


class QuestionDeletion(ChangeKind):
    def describe(self, db: Session, change: Change) -> str:
        return f"{'Bring back' if 'restore' in change.details else 'Delete'} the question “{change.details['title']}”"

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        return Consequences()

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        if "restore" in change.details:
            drafts.restore(db, CourseQuestion(**from_json(CourseQuestion, change.details["restore"])))
        elif own := db.get(CourseQuestion, change.details["id"], populate_existing=True):
            change.details = {**change.details, "deleted": as_json(CourseQuestion, columns_of(own))}
            drafts.delete(db, own)
        else:
            raise Refused("That question has been deleted already.")

    def reversed(self, change: Change) -> dict[str, Any]:
        named = {name: change.details[name] for name in ("id", "title")}
        return named | ({"restore": change.details["deleted"]} if "deleted" in change.details else {})


KIND = QuestionDeletion()
