"""Approving students who joined by code, and taking that back.

The details hold the keys of the requests to `approve`, or the ids of the users whose approval to `withdraw`. Applying
adds `made`, which is the other of the two, and is what undoes it.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy.orm import Session

from grader.courses import history
from grader.courses.assignments import building, extensions
from grader.courses.attempts import sitting
from grader.courses.changes.consequences import Consequences, Effect, What
from grader.courses.changes.kinds.shared.kind import ChangeKind, Counting
from grader.courses.changes.kinds.shared.row_edit import current, unstored_copy
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.courses.people import approvals, enrolment, places, withdrawals
from grader.courses.people.approvals import Request
from grader.courses.people.places import Granted
from grader.errors import Refused
from grader.store.tables import Allowance, Change, Course, Kind, Membership, Standing, User
from quizbank.prose.plurals import counted

_NAME = "approval"


def approving(db: Session, course: Course, keys: Collection[str]) -> Change:
    first, *others = approvals.as_shown(db, course, keys)
    subject_id = None if others else first.member.user_id
    return Change(kind=_NAME, course_id=course.id, subject_id=subject_id, details={"approve": sorted(keys)})


def withdrawing(member: Membership) -> Change:
    details = {"withdraw": [member.user_id]}
    return Change(kind=_NAME, course_id=member.course_id, subject_id=member.user_id, details=details)


@dataclass(frozen=True)
class _Afterwards:
    member: Membership
    """A copy that is not stored."""
    allowances: Mapping[int, Granted]
    """Those that change, by assignment."""


def _in_assignments(db: Session, course_id: int, people: Sequence[_Afterwards], counting: Counting) -> Consequences:
    found = Consequences()
    for assignment in building.of_course(db, course_id):
        before = Terms.of(db, assignment)
        after, moves = before.with_members([each.member for each in people]), []
        for each in (each for each in people if assignment.id in each.allowances):
            user_id = each.member.user_id
            granted = each.allowances[assignment.id]._asdict()
            after = after.with_allowance(Allowance(assignment_id=assignment.id, user_id=user_id, **granted))
            moves += extensions.moves_for_allowance(db, after.window(user_id), user_id, 0)
        found.add(WhatIf(db, before, after, moves).consequences(counting))
    return found


def _requests(db: Session, change: Change) -> list[Request]:
    return approvals.as_shown(db, current(db, Course, change.course_id), change.details["approve"])


def _approval_in_words(request: Request) -> str:
    where = f"as {places.label(request.place)}" if request.place else "beside the class list"
    return f"Approve {request.member.user.login} {where}"


def _foresee_approval(db: Session, change: Change, counting: Counting) -> Consequences:
    requests, titles = _requests(db, change), building.titles(db, change.course_id)
    found, people = Consequences(), []
    for request in requests:
        member, place = request.member, request.place
        section = (place and place.section) or member.section
        allowances = places.allowances_on_claiming(db, place, member.user_id) if place else {}
        people.append(_Afterwards(unstored_copy(member, standing=Standing.CONFIRMED, section=section), allowances))
        if place:
            facts = [places.label(place), section and f"in {section}"]
            facts += [f"with an allowance for {titles[key]}" for key in allowances]
            was, now = f"Signs in as {member.user.login}", ", ".join(filter(None, facts))
            found.effects.append(Effect(What.TAKES_PLACE, member.user_id, before=was, after=now))
            found.add(Consequences(notes=[request.warning] if request.warning else []))
    if found.effects and (beside := len(requests) - len(found.effects)):
        found.notes.append(f"It also approves {counted(beside, 'student')} with no place on the class list.")
    found.add(_in_assignments(db, change.course_id, people, counting))
    return found


def _approved(db: Session, change: Change) -> list[Membership]:
    """Anyone whose approval has been taken back already is passed over."""
    course, wanted = current(db, Course, change.course_id), set(change.details["withdraw"])
    found = [m for m in enrolment.members(db, course.id) if m.user_id in wanted and m.before_approval]
    if staff := next((each for each in found if each.is_staff), None):
        raise Refused(f"{staff.user.name} is now on the staff. Make them a student again first.")
    if not found:
        raise Refused("That approval has been taken back already.")
    return found


def _withdrawal_in_words(member: Membership) -> str:
    place = withdrawals.label(member)
    return f"Take back the approval of {member.user.login}" + (f" as {place}" if place else "")


def _notes_on_withdrawal(db: Session, members: Sequence[Membership]) -> Iterator[str]:
    yield "Their work stays with their account, and has no ID or email in the gradebook or in grade files."
    if any(map(withdrawals.label, members)):
        yield "A place returns to the class list unclaimed, with its allowances. Issue a new sign-in link for it."
    exams = (sitting.running_exam(db, member.user_id) for member in members)
    if sitting_now := sum(bool(e and e.kind == Kind.EXAM and e.course_id == members[0].course_id) for e in exams):
        yield f"This does not stop the exam that {counted(sitting_now, 'student')} began. Removing them would."


def _foresee_withdrawal(db: Session, change: Change, counting: Counting) -> Consequences:
    members = _approved(db, change)
    found, people = Consequences(notes=list(_notes_on_withdrawal(db, members))), []
    for member in members:
        was = withdrawals.label(member) or "Approved"
        found.effects.append(Effect(What.LOSES_APPROVAL, member.user_id, before=was, after="Not approved"))
        allowances = {key: own for key, (_, own) in withdrawals.allowances_afterwards(db, member).items()}
        people.append(_Afterwards(unstored_copy(member, **withdrawals.fields_afterwards(member)), allowances))
    found.add(_in_assignments(db, change.course_id, people, counting))
    return found


def _sentences(db: Session, change: Change) -> dict[int, str]:
    """By user id."""
    if "approve" in change.details:
        return {each.member.user_id: _approval_in_words(each) for each in _requests(db, change)}
    return {each.user_id: _withdrawal_in_words(each) for each in _approved(db, change)}


class Approvals(ChangeKind):
    def describe(self, db: Session, change: Change) -> str:
        """It names nobody but its subject, with whom it is erased."""
        sentences = _sentences(db, change)
        if change.subject_id:
            return sentences[change.subject_id]
        verb = "Approve" if "approve" in change.details else "Take back the approval of"
        return f"{verb} {counted(len(sentences), 'student')}"

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        return (_foresee_approval if "approve" in change.details else _foresee_withdrawal)(db, change, counting)

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        course = current(db, Course, change.course_id)  # Locks it, and so its members.
        db.expire_all()
        for user_id, sentence in () if change.subject_id else _sentences(db, change).items():
            history.note(db, course.id, db.get_one(User, change.author_id), sentence, subject_id=user_id)
        if "approve" in change.details:
            members = approvals.approve(db, course, _requests(db, change))
            made: list[Any] = [each.user_id for each in members]
        else:
            members = [withdrawals.withdraw(db, each) for each in _approved(db, change)]
            made = [each.key for each in approvals.requests(db, course) if each.member in members]
        change.details = change.details | {"made": made}
        for member in members:
            extensions.follow_allowances(db, member)

    def reversed(self, change: Change) -> dict[str, Any]:
        if not change.details["made"]:
            raise Refused("They had been removed from the course. Bring them back, and approve them under People.")
        return {"withdraw" if "approve" in change.details else "approve": change.details["made"]}


KIND = Approvals()
