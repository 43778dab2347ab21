"""Students who joined by code a course that has a class list. They sit no exam until they are approved."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.people import enrolment, places, withdrawals
from grader.courses.people.rosters.matching import without_zeros
from grader.errors import Refused
from grader.store.database import lock, writing
from grader.store.tables import Assignment, Course, Kind, Membership, Role, Standing, User


@dataclass(frozen=True)
class Request:
    member: Membership
    stated_id: str
    place: Membership | None
    """The unclaimed place that has the ID or the email that they gave."""
    warning: str = ""

    @property
    def is_declined(self) -> bool:
        return self.member.standing == Standing.DECLINED

    @property
    def key(self) -> str:
        """What a button sends. It changes with anything that was shown beside the button."""
        shown = self.member.id, self.stated_id, self.place and self.place.user_id, self.warning
        return sha256(repr(shown).encode()).hexdigest()[:16]


def why_not_sit(assignment: Assignment, member: Membership) -> str:
    if not (assignment.kind == Kind.EXAM and member.is_self_joined and assignment.course.has_class_list):
        return ""
    if member.standing == Standing.DECLINED:
        return "Your instructor declined your request, so you cannot sit this exam. If that is a mistake, tell them."
    return (
        "This exam is for students on the class list, and you joined with the course code. Open your personal sign-in "
        "link if you have one, or open Torquiz from your LMS. Or ask your instructor to approve you, and then reload "
        "this page."
    )


def count_waiting(db: Session, course: Course) -> int:
    if not course.has_class_list:
        return 0
    waiting = select(func.count(Membership.id)).filter_by(course_id=course.id, active=True, role=Role.STUDENT)
    return db.scalar(waiting.filter_by(standing=Standing.SELF_JOINED)) or 0


def _id_key(student_id: str) -> str:
    return without_zeros(student_id) or student_id.casefold()


def requests(db: Session, course: Course) -> list[Request]:
    """Those that were declined too, since staff can change their minds."""
    asking = select(Membership.id).filter_by(course_id=course.id).where(Membership.standing != Standing.CONFIRMED)
    if not course.has_class_list or db.scalar(asking.limit(1)) is None:
        return []
    everyone = enrolment.members(db, course.id)
    listed = [each for each in everyone if not each.is_self_joined]
    by_id = {key(each.student_id): each for key in (_id_key, str.casefold) for each in listed if each.student_id}
    by_email = {each.email.casefold(): each for each in listed if each.email}

    def request_of(member: Membership) -> Request:
        stated = member.student_id or member.stated_id
        match = by_id.get(stated.casefold()) or by_id.get(_id_key(stated)) or by_email.get(member.user.login or "")
        if match is None or (match.user.login is None and match.active and not match.is_staff):
            return Request(member, stated, match)
        state = "has already signed in" if match.user.login else "has no open place"
        return Request(member, stated, None, f"These details are those of {places.label(match)}, who {state}.")

    found = [request_of(each) for each in everyone if each.active and each.is_self_joined]
    rivals = Counter(each.place for each in found if each.place and not each.is_declined)
    warning = "Another account asks for the same place."
    return [replace(each, warning=warning) if each.place and rivals[each.place] > 1 else each for each in found]


def as_shown(db: Session, course: Course, keys: Collection[str]) -> list[Request]:
    chosen = [each for each in requests(db, course) if each.key in keys]
    wanted = [each.place for each in chosen if each.place]
    if not chosen or len(chosen) != len(set(keys)) or len(wanted) != len(set(wanted)):
        raise Refused("That request has changed or has been answered, so nothing was done. Look at it again.")
    return chosen


def approve(db: Session, course: Course, chosen: Sequence[Request]) -> list[Membership]:
    """Inside `writing`, with the course locked. Each takes the place that they asked for, or joins beside the list."""
    taken, approved = {each.student_id.casefold(): each for each in enrolment.members(db, course.id)}, []
    for request in chosen:
        member, place = request.member, request.place
        if place:
            place.before_approval = withdrawals.record_of_taking(db, member, place)
            approved.append(places.claim(db, place, member.user))
            continue
        member.before_approval = withdrawals.record_of(member)
        places.set_details_aside(member)
        member.standing = Standing.CONFIRMED
        if not request.warning:
            member.email = enrolment.email_of(member.user)
            if taken.setdefault(request.stated_id.casefold(), member) is member:
                member.student_id = request.stated_id
        approved.append(member)
    return approved


def decline(db: Session, course: Course, instructor: User, key: str) -> User:
    """They stay in the course, with their work, so that no grade moves and it can be taken back."""
    with writing(db):
        db.expire_all()
        lock(db, course)
        (request,) = as_shown(db, course, [key])
        user = request.member.user
        action = f"Declined {user.login}" + (f" as {places.label(request.place)}" if request.place else "")
        history.note(db, course.id, instructor, action, subject_id=user.id)
        request.member.standing = Standing.DECLINED
    return user
