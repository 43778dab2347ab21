"""What each operator and function computes, over arrays.

Float noise must never change a key: 0.8 × 50 mm equals 40 mm, `ceil(50 [mm] / 1 [mm])` is 50,
and torques that cancel leave exactly zero.
"""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from quizbank.numbers import NOISE, Array, round_to_places

_CANCELLED = 1e-14


def _without_residue(result: Array, size: Array) -> Array:
    residue = np.abs(result / size) < _CANCELLED
    return np.where(residue, 0.0, result) if residue.any() else result


def _equal(a: Array, b: Array) -> Array:
    if a.dtype.kind != "f":
        return np.asarray(a == b)
    return np.asarray((a == b) | (np.abs(a - b) < NOISE * np.abs(a)))


def _whole(direction: Callable[[Array], Array]) -> Callable[[Array], Array]:
    return lambda x: np.where(_equal(x, np.rint(x)), np.rint(x), direction(x))


def _tan(x: Array) -> Array:
    return np.asarray(_without_residue(np.sin(x), x) / _without_residue(np.cos(x), x))


@dataclass(frozen=True)
class Function:
    compute: Callable[..., Array]
    arity: tuple[int, int] = (1, 1)


FUNCTIONS = {
    "sqrt": Function(np.sqrt),
    "cbrt": Function(np.cbrt),
    "abs": Function(np.abs),
    "sign": Function(np.sign),
    "min": Function(lambda *xs: reduce(np.minimum, xs), (2, 20)),
    "max": Function(lambda *xs: reduce(np.maximum, xs), (2, 20)),
    "sin": Function(lambda x: _without_residue(np.sin(x), x)),
    "cos": Function(lambda x: _without_residue(np.cos(x), x)),
    "tan": Function(_tan),
    "asin": Function(np.arcsin),
    "acos": Function(np.arccos),
    "atan": Function(np.arctan),
    "atan2": Function(np.arctan2, (2, 2)),
    "exp": Function(np.exp),
    "ln": Function(np.log),
    "log10": Function(np.log10),
    "floor": Function(_whole(np.floor)),
    "ceil": Function(_whole(np.ceil)),
    "round": Function(lambda x, places=0: round_to_places(x, np.rint(places)), (1, 2)),
    "if": Function(np.where, (3, 3)),
}

OPERATORS: dict[str, Callable[..., Array]] = {
    "+": lambda a, b: _without_residue(a + b, a),
    "-": lambda a, b: _without_residue(a - b, a),
    "*": operator.mul,
    "/": operator.truediv,
    "^": np.power,
    "neg": np.negative,
    "==": _equal,
    "!=": lambda a, b: ~_equal(a, b) & (a == a) & (b == b),
    "<": lambda a, b: (a < b) & ~_equal(a, b),
    ">": lambda a, b: (a > b) & ~_equal(a, b),
    "<=": lambda a, b: (a < b) | _equal(a, b),
    ">=": lambda a, b: (a > b) | _equal(a, b),
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "true": lambda: np.asarray(True),
    "false": lambda: np.asarray(False),
}
