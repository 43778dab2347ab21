"""Formulas from text, with plain lists in and out."""

import numpy as np

from quizbank.formulas.dimensions import kind_of
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.faults import cause_of
from quizbank.formulas.grammar import parse
from quizbank.formulas.packing import packed, unpacked


def lists(items, axes=1):
    return packed(np.asarray(items, float), axes)


def _ready(text, values):
    tree = parse(text)
    if not values:
        kind_of(tree, {})
    return Formula(tree), {name: np.asarray(each) for name, each in values.items()}


def value(text, **values):
    formula, values = _ready(text, values)
    return unpacked(np.asarray(formula(values)))


def cause(text, **values):
    """Why one variant has no value, or nothing."""
    formula, values = _ready(text, values)
    return cause_of(formula.faults(values).item())
