"""Taking an approval back. The place returns to the class list, and the account keeps its work.

What an approval replaced is kept on the membership, so that it is erased with its student.
"""

from typing import Any

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.courses.people import places
from grader.courses.people.places import Granted
from grader.store.tables import Change, LogEntry, Membership, User


def record_of(member: Membership, listed_name: str = "") -> dict[str, Any]:
    """For `before_approval`. `listed_name` is that of the place which they are about to take, if any."""
    own = {"standing": member.standing, "stated_id": member.student_id or member.stated_id}
    return {"own": own | ({"section": member.section} if listed_name else {}), "name": listed_name}


def record_of_taking(db: Session, member: Membership, place: Membership) -> dict[str, Any]:
    """For a place that exists already, and so may have allowances and a history."""
    own, listed = places.granted_to(db, member), places.granted_to(db, place)
    return record_of(member, place.user.name) | {
        "own_row": member.id,
        "allowances": [[key, listed[key].as_json(), own[key].as_json() if key in own else None] for key in listed],
        "log": list(db.scalars(select(LogEntry.id).filter_by(subject_id=place.user_id))),
        "changes": list(db.scalars(select(Change.id).filter_by(subject_id=place.user_id))),
    }


def _record(member: Membership) -> dict[str, Any]:
    assert member.before_approval
    return member.before_approval


def label(member: Membership) -> str:
    """Of the place that they were approved into. It is empty if they were approved beside the list."""
    name = _record(member)["name"]
    return name and places.label(member, name)


def fields_afterwards(member: Membership) -> dict[str, Any]:
    return {"student_id": "", "email": "", "section": member.section, **_record(member)["own"]}


def allowances_afterwards(db: Session, member: Membership) -> dict[int, tuple[Granted, Granted]]:
    """By assignment, the place's and the account's. One that was only ever the place's goes back as it is now."""
    now = places.granted_to(db, member)
    return {
        key: (Granted.from_json(listed), Granted.from_json(own)) if own else (now[key], Granted())
        for key, listed, own in _record(member).get("allowances", ())
        if key in now
    }


def withdraw(db: Session, member: Membership) -> Membership:
    """Inside `writing`. Gives the account's membership. The place keeps its row, for which papers may be printed."""
    record, user, fields = _record(member), member.user, fields_afterwards(member)
    allowances, member.before_approval = allowances_afterwards(db, member), None
    if not record["name"]:
        for name, value in fields.items():
            setattr(member, name, value)
        return member
    own = Membership(id=record.get("own_row"), course_id=member.course_id, active=member.active, **fields)
    member.user, member.active = User(name=record["name"]), True
    db.flush()
    own.user = user
    db.add(own)
    for assignment_id, (listed, theirs) in allowances.items():
        places.grant(db, assignment_id, member.user_id, listed)
        places.grant(db, assignment_id, user.id, theirs)
    for table, ids in ((LogEntry, record.get("log", ())), (Change, record.get("changes", ()))):
        db.execute(update(table).where(table.id.in_(ids)).values(subject_id=member.user_id))
    return own
