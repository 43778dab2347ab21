"""What the LMS courses that are bound to a course say that each of its people is."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from grader.store.tables import Context, Membership, Role, Seat

RANK: dict[str, int] = {Role.STUDENT: 0, Role.ASSISTANT: 1, Role.INSTRUCTOR: 2}


def _of_course(course_id: int) -> ColumnElement[bool]:
    return Seat.context_id.in_(select(Context.id).filter_by(course_id=course_id))


def fields_for(db: Session, course_id: int, members: Collection[Membership]) -> dict[Membership, dict[str, Any]]:
    """Each one's highest role in any of those LMS courses. With none, they are removed."""
    held = select(Seat.user_id, Seat.role).where(_of_course(course_id), Seat.user_id.in_([m.user_id for m in members]))
    roles = dict(sorted(((user, role) for user, role in db.execute(held) if role), key=lambda each: RANK[each[1]]))
    return {each: {"active": each.user_id in roles, "role": roles.get(each.user_id, each.role)} for each in members}


def waiting(db: Session, course_id: int) -> set[int]:
    """The ids of the users whom a roster has removed or given another role, and the course has not."""
    return set(db.scalars(select(Seat.user_id).where(_of_course(course_id), Seat.is_waiting)))


def stop_waiting(db: Session, course_id: int, user_ids: Collection[int]) -> None:
    """Inside `writing`."""
    db.execute(update(Seat).where(_of_course(course_id), Seat.user_id.in_(user_ids)).values(is_waiting=False))
