"""What the author gives for answers other than the key."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from grader.marking.marks import FULL, NONE
from grader.marking.typed.answers import is_phrase
from quizbank.keys import TextKey
from quizbank.parts import ChoicePart, Further, NumberPart, Option, TextPart
from quizbank.variants.ranges import ranges_of
from quizbank.variants.variant import Variant


def _fits(variant: Variant, like: NumberPart | TextPart, answer: float | str) -> bool:
    if isinstance(like, NumberPart):
        return bool(ranges_of(like, variant.workings).hold(np.asarray(answer)).all())
    key = variant.key_of(like)
    return isinstance(key, TextKey) and any(is_phrase(str(answer), accepted, like) for accepted in key.accepted)


def further_answer(variant: Variant, part: NumberPart | TextPart, answer: float | str) -> Further | None:
    return next((each for each in part.also if each.like is None or _fits(variant, each.like, answer)), None)


def credit_for(part: ChoicePart, chosen: Sequence[Option]) -> Fraction | None:
    """None where the author has set no credits."""
    if all(option.credit is None for option in part.options):
        return None
    return min(max(sum((option.credit or NONE for option in chosen), NONE), NONE), FULL)
