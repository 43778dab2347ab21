"""Evaluates a formula for one variant in Python's own floats, which is ten times quicker than arrays of one.

The arithmetic is IEEE's either way, and other functions are numpy's, so the results are the same.
"""

import math
import operator
from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any

import numpy as np

from quizbank.formulas.functions import function_of
from quizbank.formulas.functions.operators import OPERATORS
from quizbank.formulas.numerics.noise import CANCELLED
from quizbank.formulas.tree import BINDERS, Apply, Constant, Name, Node, Word

FloatProgram = Callable[[Mapping[str, Any]], Any]


class NeedsArrays(ArithmeticError):
    """The formula has a list, or a function that can fail. Division by zero and the like need arrays too."""


def _add(a: float, b: float) -> float:
    total = a + b
    return 0.0 if a and abs(total / a) < CANCELLED else total


def _sqrt(x: float) -> float:
    return math.sqrt(x) if x >= 0 else math.nan


_PLAIN: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "abs": abs,
    "sqrt": _sqrt,
}
_SMALL_POWERS: dict[int, Callable[[float], float]] = {
    2: lambda x: x * x,
    3: lambda x: x * x * x,
    4: lambda x: (x * x) * (x * x),
}


def _refuse(_: Mapping[str, Any]) -> Any:
    raise NeedsArrays


def _by_numpy(compute: Callable[..., Any]) -> Callable[..., Any]:
    def call(*args: Any) -> Any:
        with np.errstate(all="ignore"):
            return compute(*map(np.asarray, args)).item()

    return call


def _operation(node: Apply) -> Callable[..., Any] | None:
    if node.op in _PLAIN:
        return _PLAIN[node.op]
    if node.op in OPERATORS:
        return _by_numpy(OPERATORS[node.op])
    function = function_of(node)
    is_plain = function and function.item_by_item and not function.can_fail and node.op not in BINDERS
    return _by_numpy(function.compute) if function and is_plain else None


def compile_for_floats(node: Node) -> FloatProgram:
    match node:
        case Constant(quantity):
            number = quantity.unit.to_si(float(quantity.number))
            return lambda _: number
        case Word(text):
            return lambda _: text
        case Name("pi"):
            return lambda _: math.pi
        case Name(name):
            return itemgetter(name)
        case Apply("^", (base, Constant(power))) if power.number in _SMALL_POWERS and not power.unit.factors:
            raised, operand = _SMALL_POWERS[int(power.number)], compile_for_floats(base)
            return lambda values: raised(operand(values))
    compute = _operation(node)
    if compute is None:
        return _refuse
    args = [compile_for_floats(arg) for arg in node.args]
    if len(args) != 2:
        return lambda values: compute(*[arg(values) for arg in args])
    left, right = args
    return lambda values: compute(left(values), right(values))
