"""Reads one attempt of each student, with the marks and answers that were stored when it was marked."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import Integer, Text, cast, exists, func, select
from sqlalchemy.orm import Session

from grader.store.tables import Allowance, Assignment, Attempt, Membership, Response, Role, Saved, Sheet


class Which(StrEnum):
    FIRST = "first"
    LAST = "last"
    BEST = "best"


class Script(NamedTuple):
    """One student's finished attempt."""

    attempt_id: int
    score: float
    out_of: float

    @property
    def share(self) -> float:
        return self.score / self.out_of


@dataclass(frozen=True)
class Sitting:
    scripts: dict[int, Script]
    """By attempt id."""
    unfinished: int
    """Students who have begun, but have nothing handed in and marked."""


def sitting(db: Session, assignment: Assignment, which: Which) -> Sitting:
    """Staff, students who have left and students who are excused are not part of it."""
    enrolled = exists().where(
        Membership.course_id == assignment.course_id,
        Membership.user_id == Attempt.user_id,
        Membership.active,
        Membership.role == Role.STUDENT,
    )
    excused = exists().where(
        Allowance.assignment_id == assignment.id, Allowance.user_id == Attempt.user_id, Allowance.excused
    )
    is_marked = Attempt.finished_at.is_not(None) & Attempt.mark_after.is_(None)
    found = select(Attempt.id, Attempt.user_id, Attempt.score, Attempt.out_of, is_marked).order_by(Attempt.number)
    chosen: dict[int, Script] = {}
    unfinished = set()
    for attempt_id, user_id, score, out_of, marked in db.execute(
        found.where(Attempt.assignment_id == assignment.id, ~Attempt.preview, enrolled, ~excused)
    ):
        if not marked:
            unfinished.add(user_id)
        elif out_of:
            script, held = Script(attempt_id, float(score or 0), float(out_of)), chosen.get(user_id)
            if held is None or which == Which.LAST or (which == Which.BEST and script.share > held.share):
                chosen[user_id] = script
    return Sitting({script.attempt_id: script for script in chosen.values()}, len(unfinished - chosen.keys()))


class Answered(NamedTuple):
    """One student's sheet for one question."""

    attempt_id: int
    version: str
    score: float
    rest: float
    """The student's share of the marks for all their other questions."""
    seconds: int
    drawn: str
    outcome: str
    """Still as JSON: thousands of nested dicts held at once would keep the garbage collector busy."""


def sheets_of(db: Session, item_id: int, scripts: dict[int, Script]) -> Sequence[Answered]:
    visits = select(func.sum(cast(Response.text, Integer))).where(
        Response.sheet_id == Sheet.id, Response.kind == Saved.VISIT
    )
    columns = Sheet.attempt_id, Sheet.version, Sheet.score, Sheet.marks, Sheet.dropped, Sheet.drawn
    query = select(*columns, cast(Sheet.outcome, Text), visits.scalar_subquery()).where(Sheet.item_id == item_id)
    found = []
    for attempt_id, version, exact_score, marks, dropped, drawn, outcome, seconds in db.connection().execute(query):
        if script := scripts.get(attempt_id):
            score, rest = float(exact_score or 0), script.share
            if not dropped:
                others = script.out_of - float(marks)
                rest = round((script.score - score) / others, 12) if others else 0.0
            found.append(Answered(attempt_id, version, score, rest, seconds or 0, drawn, outcome))
    return found
