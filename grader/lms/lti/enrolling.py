"""Enrols people as an LMS says. It acts when the LMS's word changes, so an instructor's own changes here stand."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.grading import lms_outbox
from grader.courses.people import enrolment, places
from grader.lms.lti.claims import Person
from grader.store.tables import Context, Membership, ResourceLink, Role, Seat, Standing, User

_RANK: dict[str, int] = {Role.STUDENT: 0, Role.ASSISTANT: 1, Role.INSTRUCTOR: 2}


def _is_last_instructor(db: Session, member: Membership) -> bool:
    others = select(Membership.id).filter_by(course_id=member.course_id, role=Role.INSTRUCTOR, active=True)
    return member.is_instructor and db.scalar(others.where(Membership.id != member.id).limit(1)) is None


def _follow_seats(db: Session, member: Membership) -> None:
    """Their highest role in any LMS course that is bound to this one. With none, they are removed."""
    held = select(Seat.role).join(Context).where(Context.course_id == member.course_id, Seat.user_id == member.user_id)
    roles = [role for role in db.scalars(held) if role]
    if not (member.active and _is_last_instructor(db, member)):
        member.active, member.role = bool(roles), max(roles, key=_RANK.__getitem__, default=member.role)


def take(db: Session, context: Context, user: User, person: Person, role: Role) -> None:
    """Inside `writing`, with the context locked."""
    member = enrolment.membership(db, context.course_id, user.id)
    if member is None or member.standing != Standing.CONFIRMED:
        member = places.admit(db, context.course, user, role, person.email, person.student_id)
    member.email = member.email or person.email
    seat = db.get(Seat, (context.id, user.id))
    if seat is None:
        left = select(Seat.user_id).join(Context).where(Context.course_id == context.course_id, Seat.role.is_(None))
        has_moved_section = not member.active and db.scalar(left.where(Seat.user_id == user.id).limit(1))
        db.add(Seat(context_id=context.id, user_id=user.id, role=role))
        if has_moved_section:
            _follow_seats(db, member)
        else:
            member.role = max(member.role, role, key=_RANK.__getitem__)
    elif seat.role != role:
        seat.role = role
        _follow_seats(db, member)
    else:
        return
    lms_outbox.queue(db, ResourceLink.context_id == context.id, Seat.user_id == user.id)


def leave(db: Session, context: Context, seat: Seat) -> None:
    """Inside `writing`. Their work is kept."""
    seat.role = None
    member = enrolment.membership(db, context.course_id, seat.user_id)
    if member and member.active:
        _follow_seats(db, member)
