"""Checks that a corrected key works, and sets it beside the old one."""

import json
import math
from collections.abc import Iterator

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.grading.corrections import Rules
from grader.courses.questions import versions
from grader.errors import Refused
from grader.store.tables import Attempt, Correction, Sheet
from quizbank import Variant

_SAMPLES = 10


def check(variant: Variant) -> None:
    if not all(math.isfinite(variant.workings.of(asked.answer).item()) for asked in variant.question.numbers):
        raise Refused(f"That key does not work out to a number for a student who has {variant.describe()}.")
    for name, part in variant.parts.items():
        if part.has_no_right_option(variant):
            raise Refused(
                f"With that key, no option of part {name} is right for a student who has {variant.describe()}. "
                "Give marks to all, or drop the question."
            )


def samples(db: Session, correction: Correction) -> list[tuple[int | None, str]]:
    """A few students' ids and drawn values. If nobody has started, the values are drawn here and belong to no one."""
    sheets = select(Attempt.user_id, Sheet.drawn).join_from(Sheet, Attempt).order_by(Sheet.id).limit(_SAMPLES)
    sheets = sheets.where(Sheet.item_id == correction.item_id, Sheet.version == correction.version, ~Attempt.preview)
    if found := db.execute(sheets).all():
        return [(user_id, drawn) for user_id, drawn in found]
    question = versions.load(db, correction.version)
    return [(None, json.dumps(question.draw(seed).state())) for seed in range(_SAMPLES)]


def written(rules: Rules, drawn: str, decimal_mark: str) -> dict[str, str]:
    """By part, all that earns the marks, in Markdown."""

    def answers(name: str) -> Iterator[str]:
        for key in (each.in_solution(decimal_mark) for each in rules.keys_for(name, drawn)):
            yield key.markdown + (f" (accepted: {key.accepted})" if key.accepted else "")

    return {name: "; also ".join(dict.fromkeys(answers(name))) for name in rules.question.parts}
