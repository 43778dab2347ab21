"""What each kind of correction does to the marking of a question."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.questions import versions
from grader.errors import Refused
from grader.store.tables import Correction
from quizbank import Question
from quizbank.editing import amending
from quizbank.errors import AuthorError


class Fix(StrEnum):
    KEY = "key"
    """`{target, formula}`: a step, or a part's answer, gets a new formula."""
    VERSION = "version"
    """`{version}`: mark by another version of the question, with the values that each student drew."""
    ACCEPT = "accept"
    """`{part, text}`: also accept a range, a tolerance, options, a formula or a phrase."""
    ALL = "all"
    """`{part}`: marks to all, for one part or, with none, the whole question."""
    DROP = "drop"
    OVERRIDE = "override"
    """`{part, fraction}`, for one sheet."""


@dataclass
class Rules:
    """How one question of an assignment is marked, once its corrections are applied."""

    question: Question
    alternatives: list[tuple[str, Question]] = field(default_factory=list)
    """For a part, the question again with another key that also earns the marks."""
    given_to_all: set[str] = field(default_factory=set)
    dropped: bool = False
    overrides: dict[int, dict[str, Fraction]] = field(default_factory=dict)
    """By sheet and part."""
    applied: list[Correction] = field(default_factory=list)

    def reasons_for(self, sheet_id: int) -> list[Correction]:
        return [each for each in self.applied if each.sheet_id in (None, sheet_id)]


def _rekeyed(db: Session, question: Question, kind: str, details: Mapping[str, Any]) -> Question:
    if kind == Fix.KEY:
        return amending.with_formula(question, details["target"], details["formula"])
    newer = versions.load(db, details["version"])
    amending.check_same_shape(question, newer)
    return newer


def rules_for(db: Session, version: str, corrections: Sequence[Correction]) -> Rules:
    """`corrections` are those in force for this question of this item, oldest first."""
    rules = Rules(versions.load(db, version), applied=list(corrections))
    try:
        for each in corrections:
            if each.kind in (Fix.KEY, Fix.VERSION):
                rules.question = _rekeyed(db, rules.question, each.kind, each.details)
        for each in corrections:
            part = each.details.get("part")
            if part and part not in rules.question.parts:
                raise Refused("That question has no such part.")
            if each.kind == Fix.ACCEPT:
                others = amending.also_accepting(rules.question, each.details["part"], each.details["text"])
                rules.alternatives += [(each.details["part"], other) for other in others]
            elif each.kind == Fix.ALL:
                rules.given_to_all.update([part] if part else rules.question.parts)
            elif each.kind == Fix.DROP:
                rules.dropped = True
            elif each.kind == Fix.OVERRIDE and each.sheet_id:
                rules.overrides.setdefault(each.sheet_id, {})[each.details["part"]] = Fraction(each.details["fraction"])
    except AuthorError as error:
        raise Refused(str(error)) from None
    return rules
