"""Turns what an instructor asks for into corrections, one for each place where the question is used."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.grading import scoring
from grader.courses.grading.corrections import LIFTS, Fix, rules_for
from grader.courses.grading.responses import work_of
from grader.courses.questions import catalogue, versions
from grader.courses.regrading import uses
from grader.courses.regrading.uses import Use
from grader.errors import Refused
from grader.store.tables import Correction, Sheet

Columns = dict[str, Any]
"""A correction that is not yet stored."""

_MARKS_TO_ALL = re.compile(r"mta|marks to all", re.IGNORECASE)
_ROUNDING = Fraction(1, 200)


def _checked(db: Session, chosen: Sequence[Use], kind: str, details: dict[str, Any]) -> list[Columns]:
    made = []
    for use in chosen:
        made.append(columns := use.correction(kind, details | {LIFTS: True}))
        try:
            rules_for(db, use.version, [*use.corrections, Correction(**columns)])
        except Refused as refusal:
            raise Refused(f"{use.label}: {refusal}" if len(chosen) > 1 else str(refusal)) from None
    return made


def by_newest_version(db: Session, chosen: Sequence[Use]) -> list[Columns]:
    course_id = chosen[0].assignment.course_id
    if not (older := uses.behind(db, course_id, chosen)):
        raise Refused("This is the newest version already. Publish a corrected one first.")
    newest = catalogue.find(db, course_id, versions.load(db, chosen[0].version).id).question
    return _checked(db, older, Fix.VERSION, {"version": versions.store(db, newest)})


def for_the_class(
    db: Session, chosen: Sequence[Use], kind: str, target: str, text: str, *, part_alone: bool = False
) -> list[Columns]:
    """Marks to all and dropping are about one sitting, not about the question, so only the first use gets them."""
    what, _, name = target.partition(":")
    if kind == Fix.ACCEPT and _MARKS_TO_ALL.fullmatch(text):
        kind = Fix.ALL
    if kind == Fix.DROP:
        return _checked(db, chosen[:1], kind, {})
    if kind == Fix.VERSION:
        return by_newest_version(db, chosen)
    if (what == "step" and kind != Fix.KEY) or (not name and kind != Fix.ALL):
        raise Refused("Choose a part under “Where”.")
    if kind == Fix.ALL:
        return _checked(db, chosen[:1], kind, {"part": name})
    if not text:
        raise Refused("Fill in the answer, range or formula.")
    if kind == Fix.KEY:
        return _checked(db, chosen, kind, {"target": target, "formula": text, "mends_step": not part_alone})
    return _checked(db, chosen, kind, {"part": name, "text": text})


def by_hand(db: Session, sheet: Sheet, part: str, marks: Fraction) -> Columns:
    """The marks of one part for one student."""
    attempt = sheet.attempt
    rulebook = scoring.Rulebook.of(db, attempt)
    rules = rulebook.rules(sheet)
    if part not in rules.question.parts or attempt.assignment_id is None:
        raise Refused("That question has no such part.")
    if rules.dropped:
        raise Refused("That question is dropped, so its marks count for nothing. Undo the drop first.")
    worth = rules.worth(part, sheet.marks)
    if abs(marks) > worth + _ROUNDING:
        raise Refused(f"That part is worth {float(worth):.3g}. Give no more than that.")
    fraction = Fraction(1) if abs(marks - worth) <= _ROUNDING else marks / worth  # 0.67 means two thirds.
    policy, finished = scoring.policy_of(db, attempt), attempt.finished_at is not None
    unaided = rulebook.mark(sheet, work_of(db, sheet), policy, finished=finished).unaided[part]
    details = {"part": part, "fraction": str(fraction), "at_least": marks + _ROUNDING >= unaided * worth}
    where = {"assignment_id": attempt.assignment_id, "item_id": sheet.item_id, "version": sheet.version}
    return where | {"sheet_id": sheet.id, "kind": Fix.OVERRIDE, "details": details}
