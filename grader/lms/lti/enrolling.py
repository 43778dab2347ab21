"""Enrols people as an LMS says. It acts when the LMS's word changes, so an instructor's own changes here stand."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.assignments import extensions
from grader.courses.attempts import shown_keys
from grader.courses.grading import lms_outbox
from grader.courses.people import enrolment, issued_passwords, lms_seats, places
from grader.courses.people.lms_seats import RANK
from grader.lms.lti.claims import Person
from grader.store.tables import Context, Identity, Membership, ResourceLink, Role, Seat, Standing


def _is_last_instructor(db: Session, member: Membership) -> bool:
    others = select(Membership.id).filter_by(course_id=member.course_id, role=Role.INSTRUCTOR, active=True)
    return member.active and member.is_instructor and not db.scalar(others.where(Membership.id != member.id).limit(1))


def _follow_seats(db: Session, member: Membership) -> None:
    fields = lms_seats.fields_for(db, member.course_id, [member])[member]
    lms_seats.stop_waiting(db, member.course_id, [member.user_id])
    if (member.active, member.role) == (fields["active"], fields["role"]) or _is_last_instructor(db, member):
        return
    if member.active:
        action = f"The LMS changed their role from {member.role} to {fields['role']}"
    else:
        action = f"The LMS brought them back, as {fields['role']}"
    history.note(db, member.course_id, member.user, action, subject_id=member.user_id)
    member.active, member.role = fields["active"], fields["role"]
    if member.sees_keys:
        shown_keys.reveal_all(db, member)


def take(db: Session, context: Context, identity: Identity, person: Person, role: Role, *, wait: bool = False) -> None:
    """Inside `writing`, with the context locked. With `wait`, a new role for someone in the course is only noted."""
    user = identity.user
    member = enrolment.membership(db, context.course_id, user.id)
    if member is None or member.standing != Standing.CONFIRMED:
        issued_passwords.drop(db, identity, context.course_id)
        member = places.admit(db, context.course, user, role, person.email, person.student_id)
        extensions.follow_allowances(db, member)
    member.email = member.email or person.email
    seat = db.get(Seat, (context.id, user.id))
    if seat is None:
        left = select(Seat.user_id).join(Context).where(Context.course_id == context.course_id, Seat.role.is_(None))
        has_moved_section = not member.active and db.scalar(left.where(Seat.user_id == user.id).limit(1))
        db.add(seat := Seat(context_id=context.id, user_id=user.id, role=role))
        is_news = bool(has_moved_section) or (member.active and RANK[role] > RANK[member.role])
    elif seat.role != role or (seat.is_waiting and not wait):
        seat.role, is_news = role, True
    else:
        return
    if is_news and wait and member.active:
        seat.is_waiting = True
    elif is_news:
        _follow_seats(db, member)
    lms_outbox.queue(db, ResourceLink.context_id == context.id, Seat.user_id == user.id)
