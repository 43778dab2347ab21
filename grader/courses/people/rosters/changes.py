"""What a class list would change in a course, and making those changes."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from hashlib import sha256

from sqlalchemy import insert
from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.people import enrolment, places, withdrawals
from grader.courses.people.rosters import invitations
from grader.courses.people.rosters.invitations import Invitation
from grader.courses.people.rosters.matching import Matching, without_zeros
from grader.courses.people.rosters.reading import ClassList, Listed, has_lost_letters
from grader.errors import Refused
from grader.store.database import lock, writing
from grader.store.tables import Course, Membership, Standing, User
from grader.store.tables.people import new_session_key, section_key


@dataclass(frozen=True)
class Update:
    member: Membership
    values: dict[str, tuple[str, str]]
    """Old and new, for any of `name`, `student_id`, `email` and `section`."""
    returns: bool
    """They had been removed from the course."""
    new_link: bool


@dataclass(frozen=True)
class Doubt:
    """A row that matches only what someone typed when they joined by code."""

    student: Listed
    update: Update
    """What changes if the instructor approves. Otherwise the row gets a place of its own."""


@dataclass(frozen=True)
class Plan:
    new: list[Listed]
    updates: list[Update]
    doubts: list[Doubt]
    unchanged: int
    missing: list[Membership]
    """Students of the course who are not in the file."""
    notes: list[str]

    @property
    def fingerprint(self) -> str:
        """Equal for two plans only if they make the same changes."""
        rows = [*self.new, *(doubt.student for doubt in self.doubts)]
        new = [(each.student_id, each.label, each.email, each.section) for each in rows]
        changes = [*self.updates, *(doubt.update for doubt in self.doubts)]
        updates = [(each.member.id, each.member.user_id, each.values, each.returns, each.new_link) for each in changes]
        return sha256(
            repr((new, updates, len(self.doubts), [member.id for member in self.missing])).encode()
        ).hexdigest()


def _update(student: Listed, member: Membership, is_unclaimed: bool) -> Update:
    """An empty cell erases nothing, and neither does what a spreadsheet has lost."""
    values = {}
    ours, theirs = member.student_id, student.student_id
    lost_zeros = without_zeros(ours) and without_zeros(ours) == without_zeros(theirs) and len(theirs) < len(ours)
    stands_in = ours and theirs == student.username
    if theirs and theirs.casefold() != ours.casefold() and not lost_zeros and not stands_in:
        values["student_id"] = ours, theirs
    if is_unclaimed and student.name not in ("", member.user.name) and not has_lost_letters(student.name):
        values["name"] = member.user.name, student.name
    if student.email not in ("", member.email.lower()):
        values["email"] = member.email, student.email
    if student.section not in ("", member.section):
        values["section"] = member.section, student.section
    misdirected = "email" in values and bool(member.email)  # The old link may have gone to someone else.
    return Update(member, values, not member.active, is_unclaimed and (misdirected or not member.active))


def _plan(db: Session, course: Course, class_list: ClassList, unclaimed: set[int]) -> Plan:
    matching = Matching(class_list.students, enrolment.members(db, course.id))
    new, updates, doubts, notes = [], [], [], [*class_list.notes, *matching.notes]
    spellings = enrolment.section_spellings(db, course.id)
    for row in class_list.students:
        student = replace(row, section=spellings.get(section_key(row.section), row.section))
        member = matching.member_for(student)
        if member is None:
            new.append(student)
        elif member.is_staff:
            notes.append(f"Row {student.row.number} was passed over: {member.user.name} is on this course's staff.")
        elif member.is_self_joined:
            doubts.append(Doubt(student, _update(student, member, False)))
        else:
            updates.append(_update(student, member, member.user_id in unclaimed))
    changed = [update for update in updates if update.values or update.returns]
    missing = [member for member in matching.unlisted if member.active and not member.is_staff]
    return Plan(new, changed, doubts, len(updates) - len(changed), missing, notes)


def plan(db: Session, course: Course, class_list: ClassList) -> Plan:
    return _plan(db, course, class_list, invitations.unclaimed(db, course.id))


def _add_places(db: Session, course: Course, students: list[Listed]) -> list[int]:
    if not students:
        return []
    # A bulk insert returns its rows in no fixed order, so each is recognised by its session key.
    by_key = {new_session_key(): student for student in students}
    users = [{"name": student.label, "session_key": key} for key, student in by_key.items()]
    added = {id_: by_key[key] for id_, key in db.execute(insert(User).returning(User.id, User.session_key), users)}
    places = [
        {"user_id": user_id, "student_id": each.student_id, "email": each.email, "section": each.section}
        for user_id, each in added.items()
    ]
    db.execute(insert(Membership).values(course_id=course.id), places)
    return list(added)


def _settle(
    db: Session, instructor: User, doubts: list[Doubt], approved: Collection[int] | None
) -> tuple[list[Update], list[Listed]]:
    """The updates of those who are approved, and the rows that need a place because their match was not."""
    updates, rows = [], []
    for doubt in doubts:
        member, student = doubt.update.member, doubt.student
        if approved is None or member.id in approved:
            member.before_approval = withdrawals.record_of(member, student.label)
            member.standing = Standing.CONFIRMED
            updates.append(doubt.update)
            action = f"Approved {member.user.login} as {student.label} ({student.student_id or student.email})"
            history.note(db, member.course_id, instructor, action, subject_id=member.user_id)
        else:
            places.set_details_aside(member)
            rows.append(student)
    return updates, rows


def apply(
    db: Session,
    course: Course,
    instructor: User,
    class_list: ClassList,
    shown: str,
    *,
    remove_missing: bool = False,
    approved: Collection[int] | None = (),
) -> tuple[str, list[Invitation]]:
    """All or nothing, and only if `shown` is still the plan's fingerprint. Gives a summary and the new links.

    `approved` holds the ids of the self-joined members who are the people listed. None is all of them.
    """
    with writing(db):
        db.expire_all()
        lock(db, course)
        unclaimed = invitations.unclaimed(db, course.id, hold=True)
        agreed = _plan(db, course, class_list, unclaimed)
        if agreed.fingerprint != shown:
            raise Refused("The class changed after that preview, so nothing was applied. This is how it stands now.")
        removed = agreed.missing if remove_missing else []
        for member in removed:
            member.active = False
        course.has_class_list = True
        confirmed, unmatched = _settle(db, instructor, agreed.doubts, approved)
        new, updates = [*agreed.new, *unmatched], [*agreed.updates, *confirmed]
        for update in updates:
            update.member.active = True
            for field, (_, value) in update.values.items():
                setattr(update.member.user if field == "name" else update.member, field, value)
        invitations.cancel(db, {member.user_id for member in removed} & unclaimed)
        invited = [*_add_places(db, course, new), *(u.member.user_id for u in updates if u.new_link)]
        summary = f"{len(new)} added, {len(updates)} updated, {len(removed)} removed"
        if new or updates or removed:
            history.note(db, course.id, instructor, f"Uploaded a class list: {summary}")
        return summary, invitations.issue(db, course.id, instructor, invited)
