"""What each kind of correction does to the marking of a question."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from fractions import Fraction
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.questions import versions
from grader.errors import Refused
from grader.store.tables import Correction
from quizbank import Question, Variant
from quizbank.definition.key import Key
from quizbank.editing import amending
from quizbank.errors import AuthorError
from quizbank.variants import generator


class Fix(StrEnum):
    KEY = "key"
    """`{target, formula}`: a step, or a part's answer, gets a new formula. With `mends_step`, so does the step
    behind the part."""
    VERSION = "version"
    """`{version}`: mark by another version of the question, with the values that each student drew."""
    ACCEPT = "accept"
    """`{part, text}`: also accept a range, a tolerance, options, a formula or a phrase."""
    ALL = "all"
    """`{part}`: marks to all, for one part or, with none, the whole question."""
    DROP = "drop"
    OVERRIDE = "override"
    """`{part, fraction}`, for one sheet. With `at_least`, it did not lower the mark, and never holds it down."""


LIFTS = "lifts_hand_marks"
"""In the details of a correction for the class: marks set by hand before it give way where it gives more.

Corrections that were stored without it keep the grades that they gave.
"""


@dataclass(frozen=True)
class HandMark:
    """The mark that an instructor set for one part of one sheet."""

    fraction: Fraction
    at_least: bool
    lifted_by: tuple[Correction, ...]
    """The later corrections that it gives way to."""


@dataclass
class Rules:
    """How one question of an assignment is marked, once its corrections are applied."""

    question: Question
    alternatives: list[tuple[str, Question]] = field(default_factory=list)
    """For a part, the question again with another key that also earns the marks."""
    given_to_all: set[str] = field(default_factory=set)
    dropped: bool = False
    hand_marks: dict[int, dict[str, HandMark]] = field(default_factory=dict)
    """By sheet and part."""
    applied: list[Correction] = field(default_factory=list)

    def worth(self, part: str, marks: Fraction) -> Fraction:
        """A part's share of the marks that the whole question is set for."""
        return self.question.parts[part].marks / self.question.marks * marks

    def keys_for(self, part: str, drawn: str) -> list[Key]:
        """The key of one student's part, and then whatever else earns its marks."""
        others = (versions.restore(question, drawn) for name, question in self.alternatives if name == part)
        answerable = (other for other in others if not other.parts[part].is_unanswerable(other))
        return [variant.keys[part] for variant in (versions.restore(self.question, drawn), *answerable)]

    def reasons_for(self, sheet_id: int) -> list[Correction]:
        return [each for each in self.applied if each.sheet_id in (None, sheet_id)]


def _rekeyed(db: Session, question: Question, kind: str, details: Mapping[str, Any]) -> Question:
    if kind == Fix.KEY:
        mending_step = details.get("mends_step", False)
        return amending.with_formula(question, details["target"], details["formula"], mending_step=mending_step)
    return amending.aligned(question, versions.load(db, details["version"]))


def gives_to_all(correction: Correction, part: str) -> bool:
    return correction.kind == Fix.ALL and correction.details.get("part") in (None, "", part)


def _hand_mark(override: Correction, later: Sequence[Correction]) -> HandMark:
    lifted_by = tuple(each for each in later if each.details.get(LIFTS))
    return HandMark(Fraction(override.details["fraction"]), override.details.get("at_least", False), lifted_by)


def rules_for(db: Session, version: str, corrections: Sequence[Correction]) -> Rules:
    """`corrections` are those in force for this question of this item, oldest first."""
    rules = Rules(versions.load(db, version), applied=list(corrections))
    try:
        for each in corrections:
            if each.kind in (Fix.KEY, Fix.VERSION):
                rules.question = _rekeyed(db, rules.question, each.kind, each.details)
        for count, each in enumerate(corrections, 1):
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
                rules.hand_marks.setdefault(each.sheet_id, {})[each.details["part"]] = _hand_mark(
                    each, corrections[count:]
                )
    except AuthorError as error:
        raise Refused(str(error)) from None
    return rules


def corrected_keys(db: Session, corrections: Sequence[Correction]) -> dict[tuple[int, str], Question]:
    """By item and version, the questions whose keys these corrections change."""
    by_question = defaultdict(list)
    for each in corrections:
        if each.kind in (Fix.KEY, Fix.VERSION):
            by_question[each.item_id, each.version].append(each)
    return {where: rules_for(db, where[1], found).question for where, found in by_question.items()}


def offering_the_key(variant: Variant, corrected: Question | None, seed: str) -> Variant:
    """Whatever is dealt with an eye to the key, such as the options of an MCQ, is dealt again by the corrected one."""
    if corrected is None or not (variant.offered or variant.option_order):
        return variant
    dealt = generator.with_options_dealt(corrected.restore(variant.state()), seed, variant.offered)
    orders = {name: dealt.option_order.get(name, order) for name, order in variant.option_order.items()}
    offered = {name: dealt.offered.get(name, options) for name, options in variant.offered.items()}
    return replace(variant, option_order=orders, offered=offered)
