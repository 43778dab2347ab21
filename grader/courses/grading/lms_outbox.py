"""Notes which grades an LMS must be told of. `grader.lms.lti.scores` sends them, later and in another thread."""

from collections.abc import Iterable

from sqlalchemy import ColumnElement, literal, select
from sqlalchemy.orm import Session

from grader.store import clock
from grader.store.database import upsert
from grader.store.tables import Assignment, Delivery, OutboxEntry, ResourceLink, Role, Seat
from grader.store.tables.base import Moment

_IDS_AT_ONCE = 5000  # Well under either database's limit on parameters.
_IS_GRADED = ResourceLink.assignment_id.is_not(None) & (ResourceLink.line_item != "")


def queue(db: Session, *which: ColumnElement[bool], even_if_unchanged: bool = False) -> None:
    """Inside `writing`: one statement for every graded link and student seat that `which` picks."""
    now = clock.now()
    cells = (
        select(ResourceLink.id, Seat.user_id, literal(now, Moment))
        .join(Seat, Seat.context_id == ResourceLink.context_id)
        .where(_IS_GRADED, Seat.role == Role.STUDENT, *which)
        .order_by(ResourceLink.id, Seat.user_id)  # Two writers lock rows in the same order.
    )
    again = {"state": Delivery.WAITING, "send_after": now, "changes": OutboxEntry.changes + 1, "tries": 0, "error": ""}
    if even_if_unchanged:
        again["is_confirmed"] = False
    rows = upsert(db, OutboxEntry).from_select(["link_id", "user_id", "send_after"], cells)
    db.execute(rows.on_conflict_do_update(index_elements=["link_id", "user_id"], set_=again))


def queue_assignment(db: Session, assignment_id: int, user_ids: Iterable[int] | None = None) -> None:
    """Inside `writing`; by default, for everyone. An assignment with no grade column costs one indexed read."""
    its_links = ResourceLink.assignment_id == assignment_id
    if db.scalar(select(ResourceLink.id).where(its_links, _IS_GRADED).limit(1)) is None:
        return
    if user_ids is None:
        queue(db, its_links)
        return
    ids = sorted(set(user_ids))
    for start in range(0, len(ids), _IDS_AT_ONCE):
        queue(db, its_links, Seat.user_id.in_(ids[start : start + _IDS_AT_ONCE]))


def point(db: Session, link: ResourceLink, assignment: Assignment | None) -> None:
    """Inside `writing`: set what a link opens, and so which grades its column is owed."""
    link.assignment, link.is_settled = assignment, True
    db.flush()
    queue(db, ResourceLink.id == link.id)
