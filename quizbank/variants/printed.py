"""The value that a placeholder prints in one variant."""

import math
from decimal import Decimal
from typing import Any

import numpy as np

from quizbank import numbers
from quizbank.definition.part import Drawn
from quizbank.definition.placeholder import Placeholder
from quizbank.definition.workings import Workings
from quizbank.formulas.packing import each_item, flattened, is_finite, is_packed, shape_of
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.values import Items
from quizbank.numbers import Array
from quizbank.prose import exact_forms
from quizbank.prose.values import Printed

MOST_STATED_FIGURES = 8
_ALL_FIGURES = 12


def values_of(placeholder: Placeholder, workings: Workings) -> Array:
    """For each variant of a batch: its word, or its number in the unit shown."""
    values = workings.of(placeholder.formula)
    unit = placeholder.unit
    return (
        values if unit is None else each_item(lambda each: np.asarray(unit.from_si(each * placeholder.scale)), values)
    )


def is_short(values: Array) -> Array:
    """Which numbers end within the figures that a statement may have."""
    with np.errstate(all="ignore"):
        error = np.abs(numbers.round_to_figures(values, MOST_STATED_FIGURES) - values)
        return np.asarray(error <= numbers.NOISE * np.abs(values))


def digits_of(placeholder: Placeholder, number: float, workings: Workings) -> Decimal:
    of_givens = workings.question.givens.keys() >= set(placeholder.formula.names)
    in_full = placeholder.is_stated or (of_givens and is_short(np.asarray(number)))
    return numbers.to_figures(number, _ALL_FIGURES if in_full else numbers.SHOWN_FIGURES)


def printed(variant: Drawn, inside: str) -> Printed | None:
    """`inside` stands between the brackets. None if it is to be shown as typed."""
    workings = variant.workings
    question = workings.question
    if inside in question.givens or inside in question.steps:
        return variant.value_of(inside)
    if not (placeholder := question.placeholders.formulas.get(inside)):
        return None
    values = values_of(placeholder, workings)
    if not is_packed(values):
        return _single(placeholder, values.item(), workings)
    if not is_finite(values).all():
        return "undefined"
    cells = [_single(placeholder, each, workings) for each in flattened(values)[0].tolist()]
    return Items(tuple(cell for cell in cells if isinstance(cell, Quantity | str)), shape_of(values))


def _single(placeholder: Placeholder, value: Any, workings: Workings) -> Printed:
    if placeholder.unit is None:
        return str(value)
    if not math.isfinite(value):  # The audit refuses a question in which this can happen.
        return "undefined"
    if placeholder.form and (form := exact_forms.find(value, placeholder.form)):
        return exact_forms.ExactQuantity(form, placeholder.unit)
    return Quantity(digits_of(placeholder, value, workings), placeholder.unit)
