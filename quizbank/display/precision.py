"""Tells a student how precise to be, where the usual two decimals would be marked wrong."""

import math

from quizbank import numbers
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.part import Part
from quizbank.definition.workings import Workings
from quizbank.variants.number_keys import NumberKey, right_key

_USUAL_PLACES, _USUAL_FIGURES, _MOST_FIGURES = 2, 3, 12
_ALWAYS_IN_AUTO = 0.5  # From here on, two decimals are within 1%.


def _figures_needed(key: NumberKey) -> int:
    """The fewest from which on every rounding is right."""
    failing = (n for n in range(_MOST_FIGURES, 0, -1) if not key.accepts(float(numbers.to_figures(key.value, n))))
    return max(next(failing, 0) + 1, _USUAL_FIGURES)


def _figures_for(asked: AskedNumber, workings: Workings) -> int:
    """0 where two decimals will do."""
    value = workings.shown(asked.answer, asked.unit).item()
    if not math.isfinite(value) or (asked.auto and abs(value) >= _ALWAYS_IN_AUTO):
        return 0
    key = right_key(asked, workings)
    return 0 if key.accepts(float(numbers.to_places(value, _USUAL_PLACES))) else _figures_needed(key)


def precision_needed(part: Part, workings: Workings) -> str:
    """It is put in significant figures, which say little of the key's size."""
    unstated = [asked for asked in part.numbers if asked.decimals is None and asked.sigfigs is None]
    if unstated and all(asked.exact for asked in unstated):
        return "Give the exact value." if len(part.numbers) == 1 else "Give exact values."
    figures = max((_figures_for(asked, workings) for asked in unstated), default=0)
    return f"Give at least {figures} significant figures." if figures else ""
