"""Handing a place on a class list to an account. Only its link, an LMS or an instructor's approval does that."""

from typing import Any

from sqlalchemy import exists, func, select, update
from sqlalchemy.orm import Session, aliased

from grader.courses import history
from grader.courses.people import enrolment, issued_passwords
from grader.store.tables import Allowance, Attempt, Course, LogEntry, Membership, Role, Standing, User


def label(place: Membership) -> str:
    known_by = place.student_id or place.email
    return f"{place.user.name} ({known_by})" if known_by else place.user.name


def claim(db: Session, place: Membership, user: User) -> Membership:
    """Inside `writing`: move an unclaimed place, and all that was set up for it, to an account."""
    holder, mine = place.user, enrolment.membership(db, place.course_id, user.id)
    if mine and not mine.is_self_joined:
        mine.student_id, mine.email, mine.section, mine.active = place.student_id, place.email, place.section, True
        mine.standing = Standing.CONFIRMED
        db.delete(place)
    else:
        if mine:  # The place is the row to keep, since papers may have been printed for it.
            place.section = place.section or mine.section
            db.delete(mine)
            db.flush()
        place.user, mine = user, place
    tables: tuple[Any, ...] = Allowance, Attempt
    for table in tables:
        own = aliased(table)
        has_own = exists().where(own.user_id == user.id, own.assignment_id == table.assignment_id)
        moved = update(table).where(table.user_id == holder.id, ~has_own).values(user_id=user.id)
        db.execute(moved.execution_options(synchronize_session=False))
    db.execute(update(LogEntry).filter_by(subject_id=holder.id).values(subject_id=user.id))
    db.flush()
    db.delete(holder)
    return mine


def set_details_aside(member: Membership) -> None:
    """Keep what someone typed as no more than their word, so that no grade file takes them for the listed student."""
    member.stated_id, member.student_id, member.email = member.student_id or member.stated_id, "", ""


def admit(db: Session, course: Course, user: User, role: str, email: str, student_id: str) -> Membership:
    """Inside `writing`: enrol or confirm someone on an LMS's word. Its student ID, but no email, takes up a place."""

    def note(action: str) -> None:
        history.note(db, course.id, user, action, subject_id=user.id)

    issued_passwords.drop(db, user, course.id)
    course.has_class_list |= role == Role.STUDENT
    if (member := enrolment.membership(db, course.id, user.id)) and member.is_self_joined:
        note("Joined by code, and is now confirmed by the LMS")
        set_details_aside(member)
    others = select(Membership).where(Membership.course_id == course.id, Membership.user_id != user.id)
    twin = db.scalar(others.where(func.lower(Membership.student_id) == student_id.lower())) if student_id else None
    if twin and twin.user.login is None and twin.role == role == Role.STUDENT:
        note(f"Took the place of {label(twin)} through the LMS")
        return claim(db, twin, user)
    if twin and twin.is_self_joined:
        note(f"Has the ID {student_id} in the LMS, so it was taken from {twin.user.name}, who had typed it")
        set_details_aside(twin)
    elif twin:
        note(f"Has the ID {student_id} in the LMS, but {twin.user.name} has it here")
        student_id = ""
    db.add(member := member or Membership(course_id=course.id, user=user, role=role))
    member.student_id, member.email = member.student_id or student_id, member.email or email
    member.standing = Standing.CONFIRMED
    db.flush()
    return member
