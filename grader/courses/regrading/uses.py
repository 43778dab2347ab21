"""Where a course uses a question, and which version marks it there."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.courses.assignments import building, printing
from grader.courses.grading import scoring
from grader.courses.grading.corrections import Fix, rules_for
from grader.courses.questions import catalogue, versions
from grader.store.tables import Assignment, Attempt, Correction, Item, QuestionVersion, Sheet
from quizbank import Question
from quizbank.editing import amending
from quizbank.errors import AuthorError


@dataclass(frozen=True)
class Use:
    """One version of a question in one item of an assignment, on screen or on printed papers."""

    assignment: Assignment
    item_id: int
    item: Item | None
    """None if it has been removed since it was printed."""
    version: str
    papers: int
    corrections: Sequence[Correction]
    """Those in force for the whole class."""

    @property
    def name(self) -> str:
        """For a form's field."""
        return f"{self.item_id}/{self.version}"

    @property
    def label(self) -> str:
        where = f"question {self.item.position}" if self.item else "a question since removed"
        return f"{self.assignment.title}, {where}" + ("" if self.is_on_screen else ", as it was printed")

    @property
    def is_on_screen(self) -> bool:
        return self.item is not None and self.version in self.item.versions

    @property
    def key(self) -> tuple[str, list[dict[str, Any]]]:
        """The version that marks it, and the corrections of that version's key."""
        version, fixes = self.version, list[dict[str, Any]]()
        for each in self.corrections:
            if each.kind == Fix.VERSION:
                version, fixes = each.details["version"], []
            elif each.kind == Fix.KEY:
                fixes.append(each.details)
        return version, fixes

    @property
    def marked_by(self) -> str:
        return self.key[0]

    def question(self, db: Session) -> Question:
        """With the key that now marks it."""
        return rules_for(db, self.version, self.corrections).question

    def correction(self, kind: str, details: dict[str, Any]) -> dict[str, Any]:
        """The columns of a correction of it."""
        where = {"assignment_id": self.assignment.id, "item_id": self.item_id, "version": self.version}
        return where | {"kind": kind, "details": details}


def in_assignment(db: Session, assignment: Assignment) -> list[Use]:
    items, papers = {item.id: item for item in assignment.items}, printing.papers_by_question(db, assignment)
    corrections = defaultdict(list)
    for each in scoring.corrections_in_force(db, assignment.id):
        if each.sheet_id is None:
            corrections[each.item_id, each.version].append(each)
    on_screen = [(item.id, version) for item in assignment.items for version in item.versions]
    return [
        Use(assignment, item_id, items.get(item_id), version, papers[item_id, version], corrections[item_id, version])
        for item_id, version in dict.fromkeys([*on_screen, *papers])
    ]


def in_course(db: Session, course_id: int) -> list[Use]:
    return [use for assignment in building.of_course(db, course_id) for use in in_assignment(db, assignment)]


def of_question(db: Session, course_id: int, question_id: str) -> list[Use]:
    digests = set(db.scalars(select(QuestionVersion.digest).where(QuestionVersion.question_id == question_id)))
    return [use for use in in_course(db, course_id) if use.version in digests]


def behind(db: Session, course_id: int, found: Sequence[Use]) -> list[Use]:
    """Those that are marked by an older version than the bank's."""
    older = catalogue.superseded(db, course_id, {use.marked_by for use in found})
    return [use for use in found if use.marked_by in older]


def attempts_at(db: Session, found: Sequence[Use]) -> Counter[str]:
    """By the name of the use."""
    counts = select(Sheet.item_id, Sheet.version, func.count()).join(Attempt).group_by(Sheet.item_id, Sheet.version)
    rows = db.execute(counts.where(Sheet.item_id.in_([use.item_id for use in found]), ~Attempt.preview))
    return Counter({f"{item_id}/{version}": count for item_id, version, count in rows})


def why_not_by(db: Session, use: Use, newer: Question) -> str:
    """Empty if `newer` can mark what was answered or printed there."""
    if use.item is None:
        return "The question has been removed since these papers were printed, so their keys cannot be changed."
    try:
        amending.aligned(versions.load(db, use.version), newer)
    except AuthorError as error:
        return str(error)
    return ""
