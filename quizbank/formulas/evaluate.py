"""Evaluation over numpy arrays in SI, so that one variant and ten thousand take the same path."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from operator import itemgetter

import numpy as np

from quizbank.formulas.functions import FUNCTIONS, OPERATORS
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, Word, names_in
from quizbank.formulas.units import parse_unit
from quizbank.numbers import Array

Values = Mapping[str, Array]
_Program = Callable[[Values], Array]

TAKES_273 = "takes 273"
"""Among the values of hand calculations: whether each takes 273 for 273.15."""

_PI = np.asarray(np.pi)

# The powers that engineering formulas are made of, without the cost of a general power.
_SMALL_POWERS: dict[int, Callable[[Array], Array]] = {
    2: np.square,
    3: lambda x: np.square(x) * x,
    4: lambda x: np.square(np.square(x)),
}


def _compile(node: Node) -> _Program:
    match node:
        case Constant(quantity):
            number = np.asarray(quantity.unit.to_si(float(quantity.number)))
            if shift := quantity.unit.zero_by_hand - quantity.unit.zero:
                return lambda values: number + shift * values.get(TAKES_273, 0)
            return lambda _: number
        case Word(text):
            word = np.asarray(text)
            return lambda _: word
        case Name("pi"):
            # A hand calculation supplies its own π.
            return lambda values: values.get("pi", _PI)
        case Name(name):
            return itemgetter(name)
        case Apply("^", (base, Constant(power))) if power.number in _SMALL_POWERS and not power.unit.factors:
            raised, operand = _SMALL_POWERS[int(power.number)], _compile(base)
            return lambda values: raised(operand(values))
    compute = OPERATORS.get(node.op) or FUNCTIONS[node.op].compute
    args = [_compile(arg) for arg in node.args]
    if len(args) == 2:
        left, right = args
        return lambda values: compute(left(values), right(values))
    return lambda values: compute(*[arg(values) for arg in args])


@dataclass(frozen=True)
class Formula:
    """A tree that can be called with arrays. Division by zero and the like give inf or nan, silently."""

    tree: Node
    line: int = 0
    names: tuple[str, ...] = field(init=False, compare=False)
    _program: _Program = field(init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "names", names_in(self.tree))
        object.__setattr__(self, "_program", _compile(self.tree))

    @classmethod
    def fixed_at(cls, value_in_si: float) -> "Formula":
        return cls(Constant(Quantity(Decimal(value_in_si), parse_unit(""))))

    def __call__(self, values: Values) -> Array:
        with np.errstate(all="ignore"):
            return self._program(values)
