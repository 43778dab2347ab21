"""Handing a place on a class list to an account. Only its link, an LMS or an instructor's approval does that."""

from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import exists, func, select, update
from sqlalchemy.orm import Session, aliased

from grader.courses import history
from grader.courses.people import enrolment
from grader.store import clock
from grader.store.tables import (
    Allowance,
    Assignment,
    Attempt,
    Change,
    ChangeEffect,
    Course,
    LogEntry,
    Membership,
    Role,
    Standing,
    User,
)


class Granted(NamedTuple):
    """What an `Allowance` gives."""

    due_at: datetime | None = None
    extra_seconds: int = 0
    extra_attempts: int = 0
    excused: bool = False

    def with_the_best_of(self, other: "Granted") -> "Granted":
        return Granted(
            max(filter(None, (self.due_at, other.due_at)), default=None),
            max(self.extra_seconds, other.extra_seconds),
            max(self.extra_attempts, other.extra_attempts),
            self.excused or other.excused,
        )

    def as_json(self) -> list[Any]:
        return [self.due_at and clock.to_stamp(self.due_at), *self[1:]]

    @classmethod
    def from_json(cls, stored: list[Any]) -> "Granted":
        return cls(stored[0] and clock.from_stamp(stored[0]), *stored[1:])


def _granted(db: Session, course_id: int, user_id: int) -> dict[int, Granted]:
    rows = select(Allowance.assignment_id, *(getattr(Allowance, name) for name in Granted._fields)).join(Assignment)
    rows = rows.where(Assignment.course_id == course_id, Allowance.user_id == user_id)
    return {assignment_id: Granted(*fields) for assignment_id, *fields in db.execute(rows)}


def granted_to(db: Session, member: Membership) -> dict[int, Granted]:
    """By assignment."""
    return _granted(db, member.course_id, member.user_id)


def allowances_on_claiming(db: Session, place: Membership, user_id: int) -> dict[int, Granted]:
    """The place's, by assignment. Where the account has one too, nothing of either is lost."""
    own = _granted(db, place.course_id, user_id)
    return {key: each.with_the_best_of(own.get(key, Granted())) for key, each in granted_to(db, place).items()}


def grant(db: Session, assignment_id: int, user_id: int, granted: Granted) -> None:
    """Inside `writing`."""
    db.merge(Allowance(assignment_id=assignment_id, user_id=user_id, **granted._asdict()))


def label(place: Membership, name: str = "") -> str:
    name, known_by = name or place.user.name, place.student_id or place.email
    return f"{name} ({known_by})" if known_by else name


def claim(db: Session, place: Membership, user: User) -> Membership:
    """Inside `writing`: move an unclaimed place, and all that was set up for it, to an account.

    Attempts that the account has begun must then follow its new allowances, by `extensions.follow_allowances`.
    """
    holder, mine = place.user, enrolment.membership(db, place.course_id, user.id)
    for assignment_id, granted in allowances_on_claiming(db, place, user.id).items():
        grant(db, assignment_id, user.id, granted)
    if mine and not mine.is_self_joined:
        mine.student_id, mine.email, mine.section, mine.active = place.student_id, place.email, place.section, True
        mine.standing, mine.before_approval = Standing.CONFIRMED, None
        db.delete(place)
    else:
        if mine:  # The place is the row to keep, since papers may have been printed for it.
            place.section = place.section or mine.section
            db.delete(mine)
            db.flush()
        place.user, mine = user, place
    own = aliased(Attempt)
    has_own = exists().where(own.user_id == user.id, own.assignment_id == Attempt.assignment_id)
    moved = update(Attempt).where(Attempt.user_id == holder.id, ~has_own).values(user_id=user.id)
    db.execute(moved.execution_options(synchronize_session=False))
    for column in (LogEntry.subject_id, Change.subject_id, ChangeEffect.user_id):
        db.execute(update(column.class_).where(column == holder.id).values({column: user.id}))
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
