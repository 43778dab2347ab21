"""Marks a variant's parts in order, each by the marker for its type."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

import numpy as np

from grader.marking.markers import MARKERS
from grader.marking.marks import BLANK, FULL, Mark, Unreadable
from grader.marking.script import Script
from grader.marking.typed.characters import is_blank
from quizbank.definition.part import Part
from quizbank.errors import suggest
from quizbank.variants.variant import Variant

SCHEMES = ("standard", "gate")


def _as_text(response: object, decimal_mark: str) -> str:
    if isinstance(response, float | Decimal):
        return str(response).replace(".", decimal_mark)
    if isinstance(response, np.ndarray):
        return _as_text(response.tolist(), decimal_mark)
    if isinstance(response, list | tuple | set | frozenset):
        is_rows = any(isinstance(item, list | tuple | np.ndarray) for item in response)
        return ("\n" if is_rows else ";").join(_as_text(item, decimal_mark) for item in response)
    return "" if response is None else str(response)


def _mark_part(script: Script, part: Part, text: str, decimal_mark: str) -> Mark:
    marker = MARKERS[part.type]
    try:
        answer = marker.read(text, part, decimal_mark)
    except Unreadable as reason:
        return Mark("invalid", feedback=str(reason))
    plainly_right = marker.mark_if_plainly_right(answer, part, script)
    return plainly_right or marker.mark(answer, part, script.variant.key(part.name), script)


def mark(
    variant: Variant,
    responses: Mapping[str, object],
    scheme: str = "standard",
    *,
    carried: Fraction | float = FULL,
    decimal_mark: str = ".",
) -> dict[str, Mark]:
    """Mark what a student typed. The result has every part of the variant, answered or not.

    `carried` is the credit for an answer that follows from a wrong earlier one. `decimal_mark` settles `1,200`.
    """
    if scheme not in SCHEMES:
        raise ValueError(f"'{scheme}' is not a marking scheme. {suggest(str(scheme), SCHEMES)}")
    if decimal_mark not in (".", ","):
        raise ValueError("The decimal mark must be '.' or ','.")
    credit = FULL if carried is FULL else Fraction(str(carried))
    if credit is not FULL and not 0 <= credit <= 1:
        raise ValueError("The credit for a carried answer must be from 0 to 1.")
    parts = variant.parts
    for name in responses:
        if name not in parts:
            raise ValueError(f"'{name}' is not a part of {variant.question.id}. {suggest(str(name), parts)}")
    script = Script(variant, scheme == "gate", credit)
    marks = {}
    for name, part in parts.items():
        response = responses.get(name, "")
        text = response if isinstance(response, str) else _as_text(response, decimal_mark)
        marks[name] = BLANK if not text or is_blank(text) else _mark_part(script, part, text, decimal_mark)
    return marks


def is_right(variant: Variant, part: str, text: str) -> bool:
    return mark(variant, {part: text}, "gate")[part].verdict == "right"
