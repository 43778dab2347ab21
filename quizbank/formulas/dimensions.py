"""The dimension check, made once when a question loads."""

from collections.abc import Mapping
from enum import Enum
from fractions import Fraction

import numpy as np

from quizbank.errors import AuthorError, suggest
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Constant, Name, Node, Word, names_in
from quizbank.formulas.units import PURE, SYMBOLS, Dimension


class Special(Enum):
    CONDITION = "a condition"
    WORD = "a word"
    ZERO = "zero"  # A bare 0 fits any dimension.

    def __str__(self) -> str:
        return self.value


Kind = Dimension | Special
Scope = Mapping[str, Kind]

_DOING = {"+": "add", "-": "subtract", "if": "choose between"}


def fits(found: Kind, wanted: Kind) -> bool:
    return found == wanted or (found is Special.ZERO and isinstance(wanted, Dimension))


def _dimension(kind: Kind) -> Dimension:
    if kind is Special.ZERO:
        return PURE
    if kind is Special.WORD:
        raise AuthorError(
            "A word stands where a number is needed. Give it a value such as 80 GPa, or {formula: …, unit: …}."
        )
    if isinstance(kind, Special):
        raise AuthorError("A condition stands where a number is needed. Write if(condition, a, b).")
    return kind


def _shared(op: str, kinds: list[Kind]) -> Kind:
    first = next((kind for kind in kinds if kind is not Special.ZERO), Special.ZERO)
    for kind in kinds:
        if not fits(kind, first):
            raise AuthorError(
                f"The dimensions disagree: cannot {_DOING.get(op, 'compare')} {first} and {kind}. "
                "Check the formula, and write a quantity with its unit, as in 120 [MPa]."
            )
    return first


def _require(op: str, wanted: Kind, kinds: list[Kind]) -> Kind:
    for kind in kinds:
        if not fits(kind, wanted):
            mend = "Divide it by its unit, as in d / 1 [mm]." if wanted == PURE else "Write a comparison."
            raise AuthorError(f"'{op}' needs {wanted}, but gets {kind}. {mend}")
    return wanted


def _raised(base: Dimension, exponent: Node) -> Dimension:
    if base == PURE:
        return PURE
    power = np.nan if names_in(exponent) else float(Formula(exponent)({}))
    if not abs(power) <= 100:
        raise AuthorError(f"The power of {base} must be a fixed number up to 100. Write it as 4 or (1/3).")
    ratio = Fraction(power).limit_denominator(100)
    if abs(ratio - power) > 1e-9:
        raise AuthorError(f"The power {power:g} gives no proper dimension. Write a fraction such as (1/3).")
    return base**ratio


def _applied(node: Apply, kinds: list[Kind]) -> Kind:
    match node.op:
        case "and" | "or" | "not" | "true" | "false":
            return _require(node.op, Special.CONDITION, kinds)
        case "if":
            _require("if", Special.CONDITION, kinds[:1])
            return _shared("if", kinds[1:])
        case "==" | "!=":
            _shared(node.op, kinds)
            return Special.CONDITION
    dimensions = [_dimension(kind) for kind in kinds]
    match node.op:
        case "+" | "-" | "min" | "max" | "neg" | "abs":
            return _shared(node.op, kinds)
        case "<" | ">" | "<=" | ">=":
            _shared(node.op, kinds)
            return Special.CONDITION
        case "atan2" | "sign":
            _shared(node.op, kinds)
            return PURE
        case "*":
            return dimensions[0] * dimensions[1]
        case "/":
            return dimensions[0] / dimensions[1]
        case "sqrt" | "cbrt":
            return dimensions[0] ** Fraction(1, 2 if node.op == "sqrt" else 3)
        case "^":
            _require("^", PURE, kinds[1:])
            return _raised(dimensions[0], node.args[1])
    return _require(node.op, PURE, kinds)


def kind_of(node: Node, scope: Scope) -> Kind:
    """What a formula gives. Raises AuthorError for an unknown name or dimensions that disagree."""
    match node:
        case Constant(quantity):
            return quantity.unit.dimension if quantity.number or quantity.unit.factors else Special.ZERO
        case Word():
            return Special.WORD
        case Name("pi"):
            return PURE
        case Name(name):
            if name not in scope:
                as_unit = (
                    f" If it is a unit, put it in brackets, as in 5 [{name}]." if name in SYMBOLS and name[1:] else ""
                )
                raise AuthorError(f"Unknown name '{name}'. {suggest(name, scope)}{as_unit}")
            return scope[name]
    return _applied(node, [kind_of(arg, scope) for arg in node.args])
