"""What each operator computes, over arrays."""

import operator
from collections.abc import Callable

import numpy as np

from quizbank.formulas.numerics.noise import equal, without_residue
from quizbank.numbers import Array

OPERATORS: dict[str, Callable[..., Array]] = {
    "+": lambda a, b: without_residue(a + b, a),
    "-": lambda a, b: without_residue(a - b, a),
    "*": operator.mul,
    "/": operator.truediv,
    "^": np.power,
    "neg": np.negative,
    "==": equal,
    "!=": lambda a, b: ~equal(a, b) & (a == a) & (b == b),
    "<": lambda a, b: (a < b) & ~equal(a, b),
    ">": lambda a, b: (a > b) & ~equal(a, b),
    "<=": lambda a, b: (a < b) | equal(a, b),
    ">=": lambda a, b: (a > b) | equal(a, b),
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "true": lambda: np.asarray(True),
    "false": lambda: np.asarray(False),
}
