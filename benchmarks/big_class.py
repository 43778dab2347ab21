"""A large class of invented students, made quickly by copying a few attempts that were really sat and marked."""

import random
from collections.abc import Sequence
from typing import Any

from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.attempts import saving, sitting
from grader.courses.grading import scoring
from grader.courses.people import accounts, enrolment
from grader.courses.questions import versions
from grader.courses.sample.sample_course import invented_answers
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import Assignment, Attempt, Base, Kind, Membership, Response, Saved, Sheet, User

LOGIN, PASSWORD = "instructor@example.org", "an invented password"


def _sit(db: Session, exam: Assignment, member: Membership, dice: random.Random) -> None:
    attempt, skill = sitting.start(db, exam, member, 1), dice.betavariate(4, 2)
    for sheet in attempt.sheets:
        sitting.save_form(db, sheet, invented_answers(versions.variant_of(db, sheet), skill, dice))
        visit = saving.Change(sheet.id, Saved.VISIT, "", clock.to_stamp(clock.now()), str(dice.randint(40, 320)))
        saving.save_within(db, attempt, [visit])
    sitting.finish(db, attempt)
    scoring.bring_up_to_date(db, attempt)


def sat_exam(db: Session, question_ids: Sequence[str], students: int) -> Assignment:
    """In a new database."""
    instructor = accounts.create(db, "Instructor", LOGIN, accounts.hash_password(PASSWORD), can_teach=True)
    course = enrolment.create_course(db, instructor, "A large class (invented students)", "UTC")
    exam, dice = building.create(db, course, "Exam", Kind.EXAM), random.Random(1)
    building.add_questions(db, exam, question_ids)
    # In one order for all, so that the seeded dice fall on the same questions in every run.
    building.change_settings(db, exam, {"published": True, "shuffled": False})
    with writing(db):
        for number in range(students):
            db.add(member := Membership(course=course, user=User(name=f"Student {number}"), student_id=f"S{number}"))
            db.flush()
            _sit(db, exam, member, dice)
    return exam


def multiply(db: Session, times: int) -> None:
    """Make the class `times` its size. Each copy's ids lie a fixed step beyond the original's."""
    students = select(Attempt.user_id)
    tables: list[tuple[type[Base], Any, tuple[str, ...]]] = [
        (User, User.id.in_(students), ("id",)),
        (Membership, Membership.user_id.in_(students), ("id", "user_id")),
        (Attempt, True, ("id", "user_id")),
        (Sheet, True, ("id", "attempt_id")),
        (Response, True, ("sheet_id",)),
    ]
    originals = [db.execute(select(table.__table__).where(which)).mappings().all() for table, which, _ in tables]
    step = max(row.get("id", 0) for rows in originals for row in rows)
    with writing(db):
        for copy in range(1, times):
            for (table, _, ids), rows in zip(tables, originals, strict=True):
                copies = [{**row, **{name: row[name] + copy * step for name in ids}} for row in rows]
                db.connection().execute(insert(table), copies)
