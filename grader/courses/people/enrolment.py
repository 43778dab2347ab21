"""Courses, and who is in them."""

import re
import secrets
from collections.abc import Sequence
from typing import Any

from sqlalchemy import bindparam, func, select
from sqlalchemy.orm import Session, lazyload

from grader.courses import history
from grader.courses.people import accounts, issued_passwords
from grader.errors import Refused
from grader.store import rate_limits
from grader.store.database import lock, writing
from grader.store.rate_limits import Limit
from grader.store.tables import Attempt, Course, Membership, Role, Standing, User
from grader.store.tables.people import section_key

NEEDS_AN_INSTRUCTOR = "A course needs an instructor. Make someone else one first."

_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # None that can be misread from a board.
_CODE_LENGTH = 8

# Nearly every request runs this, and building a statement costs more than running it.
_MEMBERSHIP = (
    select(Membership)
    .where(Membership.course_id == bindparam("course"), Membership.user_id == bindparam("user"))
    .options(lazyload(Membership.user), lazyload(Membership.course))
)


def new_join_code() -> str:
    return "".join(secrets.choice(_CODE_LETTERS) for _ in range(_CODE_LENGTH))


def email_of(user: User) -> str:
    return user.login if user.login and "@" in user.login else ""


def create_course(db: Session, instructor: User, title: str, time_zone: str, decimal_mark: str = ".") -> Course:
    course = Course(title=title, time_zone=time_zone, decimal_mark=decimal_mark, join_code=new_join_code())
    with writing(db):
        db.add(Membership(course=course, user=instructor, role=Role.INSTRUCTOR, email=email_of(instructor)))
    return course


def check_decimal_mark(db: Session, course: Course, decimal_mark: str) -> None:
    answered = select(Attempt.id).where(Attempt.course_id == course.id, ~Attempt.preview).limit(1)
    if decimal_mark != course.decimal_mark and db.scalar(answered):
        raise Refused("Students have already typed answers under the present decimal mark, so it cannot change.")


def change_course(db: Session, course: Course, title: str, time_zone: str, decimal_mark: str) -> None:
    with writing(db):
        check_decimal_mark(db, course, decimal_mark)
        course.title, course.time_zone, course.decimal_mark = title, time_zone, decimal_mark


def set_joining(db: Session, course: Course, *, is_open: bool) -> None:
    """Opening always makes a new code, so that the old one stops working."""
    with writing(db):
        course.join_code = new_join_code() if is_open else None


def membership(db: Session, course_id: int, user_id: int) -> Membership | None:
    """Whether active or not."""
    return db.scalar(_MEMBERSHIP, {"course": course_id, "user": user_id})


def memberships_of(db: Session, user: User) -> Sequence[Membership]:
    mine = select(Membership).where(Membership.user_id == user.id, Membership.active)
    return db.scalars(mine.order_by(Membership.course_id.desc())).all()


def members(db: Session, course_id: int) -> list[Membership]:
    everyone = db.scalars(select(Membership).where(Membership.course_id == course_id))
    return sorted(everyone, key=lambda member: (member.user.name.casefold(), member.id))


def students(db: Session, course_id: int) -> list[Membership]:
    return [member for member in members(db, course_id) if member.active and not member.is_staff]


def section_spellings(db: Session, course_id: int, *, without: Membership | None = None) -> dict[str, str]:
    """By `section_key`. Where stored rows spell a section in two ways, the older spelling stands."""
    named = select(Membership.section).where(Membership.course_id == course_id, Membership.section != "")
    named = named.where(Membership.id != without.id) if without else named
    newest_first = named.group_by(Membership.section).order_by(func.min(Membership.id).desc())
    return {section_key(name): name for name in db.scalars(newest_first)}


def sections(db: Session, course_id: int) -> list[str]:
    return sorted(section_spellings(db, course_id).values())


def course_with_code(db: Session, code: str, address: str, browser: str) -> Course:
    limits = Limit(("join", browser), 10), Limit(("join", address), 2000)
    rate_limits.check(db, *limits)
    course = db.scalar(select(Course).where(Course.join_code == re.sub(r"[\s-]", "", code).upper()))
    if course is None:
        rate_limits.strike(db, *limits)
        raise Refused("No course has that code. Check it with your instructor.")
    return course


def _check_id_is_free(db: Session, course: Course, user: User, student_id: str) -> None:
    """An unclaimed place may have it: asking for that place is then a request to staff."""
    holders = select(Membership.id).join(User).where(User.login.is_not(None), User.id != user.id)
    holders = holders.where(Membership.course_id == course.id, func.lower(Membership.student_id) == student_id.lower())
    if course.has_class_list:
        holders = holders.where(Membership.standing == Standing.CONFIRMED)
    if student_id and db.scalar(holders.limit(1)):
        raise Refused(f"Someone in this course already has the ID {student_id}. Check it, or tell your instructor.")


def join(db: Session, course: Course, user: User, student_id: str = "", password_hash: str | None = None) -> Membership:
    """By the code, which never takes a place on the class list. See `issued_passwords` for `password_hash`."""
    with writing(db):
        lock(db, course)
        if member := membership(db, course.id, user.id):
            if not member.active:
                raise Refused("You were removed from this course. Ask its instructor to bring you back.")
            if not (member.needs_approval and student_id and student_id != member.stated_id):
                return member
        else:
            issued_passwords.replace(db, user, course.id, password_hash)
        _check_id_is_free(db, course, user, student_id)
        db.add(member := member or Membership(course=course, user=user, standing=Standing.SELF_JOINED))
        if course.has_class_list:
            member.student_id, member.stated_id = "", student_id
            action = "Joined by code, and asks for approval" + (f" with the ID {student_id}" if student_id else "")
            history.note(db, course.id, user, action, subject_id=user.id)
        else:
            member.student_id, member.email = student_id, email_of(user)
    return member


def sign_up(db: Session, course: Course | None, name: str, login: str, password: str, student_id: str = "") -> User:
    password_hash = accounts.hash_password(password)
    with writing(db):
        user = accounts.create(db, name, login, password_hash)
        if course:
            join(db, course, user, student_id)
    return user


def check_member(db: Session, member: Membership, wanted: Membership) -> None:
    """Whether a member may be changed to be like `wanted`."""
    others = [each for each in members(db, member.course_id) if each is not member]
    if not any(each.active and each.is_instructor for each in (wanted, *others)):
        raise Refused(NEEDS_AN_INSTRUCTOR)
    student_id = wanted.student_id
    if twin := next((m for m in others if student_id and m.student_id.lower() == student_id.lower()), None):
        raise Refused(f"{twin.user.name} already has the ID {student_id}.")


def update_member(db: Session, member: Membership, **fields: Any) -> None:
    with writing(db):
        lock(db, member.course)
        for name, value in fields.items():
            setattr(member, name, value)
        check_member(db, member, member)
