"""Which assignment a link in an LMS opens, and so whose scores fill its grade column."""

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds.shared.kind import Counting
from grader.courses.changes.kinds.shared.row_edit import RowEdit, current, edit_of
from grader.courses.grading import lms_outbox
from grader.errors import Refused
from grader.store.tables import Assignment, Change, OutboxEntry, ResourceLink
from quizbank.prose.plurals import counted


def change_of(link: ResourceLink, assignment: Assignment | None) -> Change:
    edit = edit_of(link, {"assignment_id": assignment and assignment.id})
    return Change(kind="lms_link", course_id=link.context.course_id, details=edit and edit | {"link": link.id})


def _opens(db: Session, change: Change, assignment_id: int | None) -> str:
    return building.titles(db, change.course_id)[assignment_id] if assignment_id else "the whole course"


class LmsLinks(RowEdit[ResourceLink]):
    def row(self, db: Session, change: Change) -> ResourceLink:
        if db.get(ResourceLink, change.details["link"], populate_existing=True) is None:
            raise Refused("That LMS course is no longer connected.")
        return current(db, ResourceLink, change.details["link"])

    def describe(self, db: Session, change: Change) -> str:
        link, after = self.edits(db, change)
        was, now = (_opens(db, change, each) for each in (link.assignment_id, after["assignment_id"]))
        return f"Make the LMS's link “{link.title or 'Untitled link'}” open {now}, in place of {was}"

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        link, after = self.edits(db, change)
        sent = db.scalar(select(func.count(OutboxEntry.score)).where(OutboxEntry.link_id == link.id))
        if not sent:
            return Consequences()
        fate = "They stay there, and no longer follow any change here."
        if after["assignment_id"]:
            now = _opens(db, change, after["assignment_id"])
            fate = f"Each is replaced by the student's grade for {now}, or is cleared if there is none to send."
        return Consequences(notes=[f"Its column in the LMS holds {counted(sent, 'score')}. {fate}"])

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        link, after = self.edits(db, change)
        lms_outbox.point(db, link, db.get(Assignment, after["assignment_id"]) if after["assignment_id"] else None)

    def reversed(self, change: Change) -> dict[str, object]:
        return super().reversed(change) | {"link": change.details["link"]}


KIND = LmsLinks()
