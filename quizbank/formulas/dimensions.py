"""The check of dimensions, shapes and cost, made once when a question loads."""

import math
from fractions import Fraction

import numpy as np

from quizbank.errors import AuthorError, suggest
from quizbank.formulas import kinds as rules
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.functions import function_of
from quizbank.formulas.functions.function import Function
from quizbank.formulas.kinds import Kind, Listed, Scope, Special, fits
from quizbank.formulas.packing import is_packed
from quizbank.formulas.tree import BINDERS, LIST, Apply, Constant, Name, Node, Word, is_fixed, variable_name
from quizbank.formulas.units import PURE, SYMBOLS, Dimension

__all__ = ["Kind", "Listed", "Scope", "Special", "cost_of", "fits", "kind_of"]

MAX_NESTING = 2
MAX_COST = 1_000_000
"""Operations on single numbers, for one variant."""


def _raised(base: Dimension, exponent: Node) -> Dimension:
    if base == PURE:
        return PURE
    value = Formula(exponent)({}) if is_fixed(exponent) else np.asarray(np.nan)
    power = np.nan if is_packed(value) else float(value)
    if not abs(power) <= 100:
        raise AuthorError(
            f"The power of {base} must be a fixed number up to 100. Write it as 4 or (1/3). "
            "If the power is a given, raise a ratio to it, as in (V1 / V2)^n."
        )
    ratio = Fraction(power).limit_denominator(100)
    if abs(ratio - power) > 1e-9:
        raise AuthorError(f"The power {power:g} gives no proper dimension. Write a fraction such as (1/3).")
    return base**ratio


def _operated(node: Apply, kinds: list[Kind]) -> Kind:
    match node.op:
        case "and" | "or" | "not" | "true" | "false":
            return rules.require(node.op, Special.CONDITION, kinds)
        case "==" | "!=":
            rules.shared(node.op, kinds)
            return Special.CONDITION
        case "<" | ">" | "<=" | ">=":
            rules.alike(node.op, kinds)
            return Special.CONDITION
        case "+" | "-" | "neg":
            return rules.alike(node.op, kinds)
    left, right = map(rules.dimension_of, kinds)
    if node.op == "^":
        rules.pure("^", kinds[1:])
        return _raised(left, node.args[1])
    return left * right if node.op == "*" else left / right


def _listed(kinds: list[Kind]) -> Kind:
    shapes = list(dict.fromkeys(map(rules.shape_of, kinds)))
    if len(shapes) > 1:
        one, other = map(rules.shape_in_words, shapes[:2])
        raise AuthorError(f"This list holds both {one} and {other}. Give every row of a matrix the same length.")
    return rules.shaped(rules.shared(LIST, [rules.item_of(kind) for kind in kinds]), (len(kinds), *shapes[0]))


class _Check:
    def __init__(self, scope: Scope, variables: tuple[tuple[str | None, Kind], ...] = ()) -> None:
        self._scope = scope
        self._variables = variables
        self.cost = 0

    def kind_of(self, node: Node) -> Kind:
        match node:
            case Constant(quantity):
                return quantity.unit.dimension if quantity.number or quantity.unit.factors else Special.ZERO
            case Word():
                return Special.WORD
            case Name(name):
                return self._named(name)
        if own := variable_name(node):
            return dict(self._variables)[own]
        function = function_of(node)
        if function and node.op in BINDERS:
            return self._binding(node, function)
        kinds = [self.kind_of(arg) for arg in node.args]
        if node.op == LIST:
            kind = _listed(kinds)
        elif function and not function.item_by_item:
            kind = function.kind(node.op, kinds)
        else:
            shape, items = rules.common_shape(node.op, kinds), [rules.item_of(each) for each in kinds]
            kind = rules.shaped(function.kind(node.op, items) if function else _operated(node, [*items]), shape)
        self._spend((function.cost if function else 1) * max(math.prod(rules.shape_of(k)) for k in (kind, *kinds)))
        return kind

    def _named(self, name: str) -> Kind:
        if name == "pi":
            return PURE
        if name == "e" and name not in self._scope:
            raise AuthorError(f"Unknown name 'e'. For the exponential, write exp(x). {suggest(name, self._scope)}")
        if name not in self._scope:
            as_unit = f" If it is a unit, put it in brackets, as in 5 [{name}]." if name in SYMBOLS and name[1:] else ""
            raise AuthorError(f"Unknown name '{name}'. {suggest(name, self._scope)}{as_unit}")
        return self._scope[name]

    def _binding(self, node: Apply, function: Function) -> Kind:
        if len(self._variables) >= MAX_NESTING:
            raise AuthorError(
                f"solve, integrate and derivative can stand only {MAX_NESTING} deep in each other. "
                "Work the innermost out in a step of its own, or by hand."
            )
        body, bound, *places = node.args
        kinds = [self.kind_of(place) for place in places]
        for kind in kinds:
            rules.needs_shape(node.op, kind, 0)
        dimension = rules.dimension_of(rules.alike(node.op, kinds))
        inner = _Check(self._scope, (*self._variables, (variable_name(bound), dimension)))
        try:
            found = inner.kind_of(function.body_of(body))
        except AuthorError as error:
            if "dimensions disagree" in str(error) and all(kind is Special.ZERO for kind in kinds):
                raise AuthorError(f"{error} If '{variable_name(bound)}' has a unit, give its 0 one: 0 [m].") from None
            raise
        rules.needs_shape(node.op, found, 0)
        self._spend(function.cost * (inner.cost + 1))
        return function.kind(node.op, [found, dimension])

    def _spend(self, operations: int) -> None:
        self.cost += operations
        if self.cost > MAX_COST:
            raise AuthorError(
                f"This formula takes more than {MAX_COST:,} operations for each variant. "
                "Move what does not depend on a variable into a step of its own, or use shorter lists."
            )


def kind_of(node: Node, scope: Scope) -> Kind:
    """What a formula gives. Raises AuthorError for an unknown name, or dimensions or shapes that disagree."""
    return _Check(scope).kind_of(node)


def cost_of(node: Node, scope: Scope) -> int:
    """About how many operations on single numbers one variant takes."""
    check = _Check(scope)
    check.kind_of(node)
    return check.cost
