"""Building and changing assignments."""

from collections.abc import Mapping, Sequence, Set
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from grader.courses.assignments import extensions
from grader.courses.grading import lms_outbox
from grader.courses.questions import catalogue, versions
from grader.errors import Refused
from grader.store import clock
from grader.store.database import lock, writing
from grader.store.tables import Assignment, Attempt, Course, Item, Kind, Release

MAX_QUESTIONS = 200
MAX_POOL = 200
HAS_WORK = "Students have work in this assignment, so it cannot be deleted. Unpublish it instead."

_AFFECT_MARKS = {
    "scheme",
    "tries",
    "choice_tries",
    "try_penalty",
    "carried_credit",
    "late_days",
    "late_penalty",
    "due_at",
}
AFFECT_DEADLINES = {"due_at", "late_days", "seconds"}
_AFFECT_WHAT_IS_SENT = {"counts", "marks_release", "due_at", "late_days"}


def of_course(db: Session, course_id: int) -> list[Assignment]:
    """Soonest due first."""
    found = db.scalars(select(Assignment).filter_by(course_id=course_id, deleted_at=None).order_by(Assignment.id)).all()
    return sorted(found, key=lambda each: clock.to_stamp(each.due_at) if each.due_at else 2**62)


def titles(db: Session, course_id: int) -> dict[int, str]:
    """By id, those of deleted assignments too."""
    return dict(db.execute(select(Assignment.id, Assignment.title).filter_by(course_id=course_id)).all())


def create(db: Session, course: Course, title: str, kind: str) -> Assignment:
    assignment = Assignment(course=course, title=title, kind=kind, tries=3, choice_tries=1, attempts=1)
    if kind == Kind.EXAM:
        assignment.scheme, assignment.seconds, assignment.shuffled = "gate", 3600, True
        assignment.marks_release = assignment.solutions_release = Release.HELD
    else:
        assignment.solutions_release = Release.WHEN_CLOSED
    with writing(db):
        db.add(assignment)
    return assignment


def has_been_started(db: Session, assignment: Assignment) -> bool:
    started = select(Attempt.id).where(Attempt.assignment_id == assignment.id, ~Attempt.preview)
    return db.scalar(started.limit(1)) is not None


def check_settings(assignment: Assignment) -> None:
    if assignment.opens_at and assignment.due_at and assignment.due_at <= assignment.opens_at:
        raise Refused("It is due before it opens. Change one of the two times.")
    if not assignment.due_at and assignment.marks_release == Release.WHEN_CLOSED:
        raise Refused("With no due time it never closes. Set one, or release marks another way.")
    if assignment.kind == Kind.EXAM and not assignment.due_at and not assignment.seconds:
        raise Refused("An exam needs a time limit or a due time.")
    if assignment.published and not assignment.items:
        raise Refused("A published assignment needs a question. Add one first.")


def change_settings(db: Session, assignment: Assignment, settings: Mapping[str, Any]) -> None:
    """Running attempts get their new deadlines at once, and attempts are marked again if the rules changed."""
    with writing(db):
        lock(db, assignment)
        changed = {name: value for name, value in settings.items() if getattr(assignment, name) != value}
        for name, value in changed.items():
            setattr(assignment, name, value)
        check_settings(assignment)
        if changed.get("deleted_at") and has_been_started(db, assignment):
            raise Refused(HAS_WORK)
        follow_rules(db, assignment, changed.keys())


def follow_rules(db: Session, assignment: Assignment, changed: Set[str]) -> None:
    """Inside `writing`, after these settings have changed: brings attempts and the LMS into line."""
    if changed & (_AFFECT_MARKS | AFFECT_DEADLINES):
        assignment.revision += 1
    if changed & AFFECT_DEADLINES:
        extensions.follow_times(db, assignment)
    if changed & _AFFECT_MARKS:
        marked = update(Attempt).where(
            Attempt.assignment_id == assignment.id, Attempt.score.is_not(None) | Attempt.mark_after.is_not(None)
        )
        db.execute(marked.values(mark_after=clock.now()))
    if changed & _AFFECT_WHAT_IS_SENT:
        lms_outbox.queue_assignment(db, assignment.id)


def _unlock_questions(db: Session, assignment: Assignment) -> None:
    """Inside `writing`, before changing the questions."""
    lock(db, assignment)
    if has_been_started(db, assignment):
        raise Refused("Students have started, so the questions are fixed. To change how one is marked, regrade it.")
    db.execute(delete(Attempt).where(Attempt.assignment_id == assignment.id))
    db.expire(assignment, ["items"])
    assignment.revision += 1


def _renumber(assignment: Assignment) -> None:
    if sum(item.draw for item in assignment.items) > MAX_QUESTIONS:
        raise Refused(f"An assignment can hold {MAX_QUESTIONS} questions.")
    for position, item in enumerate(assignment.items, 1):
        item.position = position


def add_questions(db: Session, assignment: Assignment, question_ids: Sequence[str], *, as_pool: bool = False) -> None:
    """Each at the marks in its file; or together as a pool, from which each student draws one."""
    if not 0 < len(question_ids) <= MAX_POOL:
        raise Refused(f"Tick from 1 to {MAX_POOL} questions first.")
    questions = [catalogue.find(db, assignment.course_id, each).question for each in dict.fromkeys(question_ids)]
    with writing(db):
        _unlock_questions(db, assignment)
        for group in [questions] if as_pool else [[question] for question in questions]:
            digests = [versions.store(db, question) for question in group]
            if not any(item.versions == digests for item in assignment.items):
                marks = max(question.marks for question in group)
                assignment.items.append(Item(versions=digests, marks=marks, draw=1, position=0))
        _renumber(assignment)


def change_items(db: Session, assignment: Assignment, wanted: Mapping[int, tuple[Fraction, int, bool]]) -> None:
    """`wanted` holds the items to keep, in order, each with its marks, how many to draw, and whether as MCQs."""
    with writing(db):
        _unlock_questions(db, assignment)
        by_id = {item.id: item for item in assignment.items}
        assignment.items = [by_id[item_id] for item_id in wanted if item_id in by_id]
        for item in assignment.items:
            item.marks, item.draw, item.as_choice = wanted[item.id]
            if not 1 <= item.draw <= len(item.versions):
                raise Refused(f"A pool of {len(item.versions)} cannot give each student {item.draw}.")
        _renumber(assignment)
        check_settings(assignment)


def replace_version(db: Session, assignment: Assignment, old: str, new: str) -> None:
    """The new one keeps the old one's position, marks and pool."""
    with writing(db):
        _unlock_questions(db, assignment)
        if not any(old in item.versions for item in assignment.items):
            raise Refused("That question is no longer in this assignment.")
        for item in assignment.items:
            item.versions = [new if version == old else version for version in item.versions]


def adopt_version(db: Session, course_id: int, old: str, new: str) -> None:
    """When a question is published again, assignments that nobody has started take the new version."""
    with writing(db):
        for assignment in of_course(db, course_id):
            if any(old in item.versions for item in assignment.items) and not has_been_started(db, assignment):
                replace_version(db, assignment, old, new)


def copy(db: Session, assignment: Assignment, course: Course, days_later: int = 0) -> Assignment:
    """An unpublished copy, with its times at the same hour on the target course's clock."""

    def moved(moment: datetime | None) -> datetime | None:
        if moment is None:
            return None
        local = moment.astimezone(ZoneInfo(assignment.course.time_zone)) + timedelta(days=days_later)
        return local.replace(tzinfo=ZoneInfo(course.time_zone))

    settings = {column.key: getattr(assignment, column.key) for column in Assignment.__table__.columns}
    settings |= {"id": None, "course_id": course.id, "published": False, "revision": 0}
    settings |= {"opens_at": moved(assignment.opens_at), "due_at": moved(assignment.due_at)}
    if course.id == assignment.course_id:
        settings["title"] = f"{assignment.title} (copy)"
    else:
        settings["sections"] = []
    if assignment.kind == Kind.EXAM:  # Last term's results have been released by now; next term's must not be.
        held = dict.fromkeys(("marks_release", "solutions_release"), Release.HELD)
        settings |= {name: rule for name, rule in held.items() if settings[name] == Release.WHEN_DONE}

    def newest(version: str) -> str:
        try:
            return versions.store(db, catalogue.find(db, assignment.course_id, versions.load(db, version).id).question)
        except Refused:
            return version

    items = [
        Item(
            position=i.position,
            versions=list(map(newest, i.versions)),
            draw=i.draw,
            marks=i.marks,
            as_choice=i.as_choice,
        )
        for i in assignment.items
    ]
    with writing(db):
        db.add(duplicate := Assignment(**settings, items=items))
    return duplicate
