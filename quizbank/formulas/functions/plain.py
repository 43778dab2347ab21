"""The functions of a scientific calculator."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import reduce

import numpy as np

from quizbank.formulas import kinds
from quizbank.formulas.functions.function import Function
from quizbank.formulas.kinds import Kind, Special
from quizbank.formulas.latex import ATOM, POWER, Piece, called, fenced
from quizbank.formulas.numerics.noise import equal, without_residue
from quizbank.formulas.packing import flattened
from quizbank.formulas.units import PURE
from quizbank.numbers import Array, round_to_places


def _whole(direction: Callable[[Array], Array]) -> Callable[[Array], Array]:
    return lambda x: np.where(equal(x, np.rint(x)), np.rint(x), direction(x))


def _sin(x: Array) -> Array:
    return without_residue(np.sin(x), x)


def _cos(x: Array) -> Array:
    return without_residue(np.cos(x), x)


def _root(degree: int) -> Callable[[str, Sequence[Kind]], Kind]:
    return lambda _, given: kinds.dimension_of(given[0]) ** Fraction(1, degree)


def _ratio(name: str, given: Sequence[Kind]) -> Kind:
    kinds.alike(name, given)
    return PURE


def _chosen(name: str, given: Sequence[Kind]) -> Kind:
    kinds.require(name, Special.CONDITION, given[:1])
    return kinds.shared(name, given[1:])


def _set_cases(args: Sequence[Piece]) -> Piece:
    condition, then, otherwise = (text for text, _ in args)
    rows = rf"{{{then}}} & {{\text{{if }}{condition}}} \\ {{{otherwise}}} & \text{{otherwise}}"
    return rf"\left\{{\begin{{matrix}}{rows}\end{{matrix}}\right\}}", ATOM


def _one_item(name: str, given: Sequence[Kind]) -> Kind:
    kinds.needs_shape(name, given[0], 1, 2)
    return kinds.alike(name, given)


def _extreme(name: str, word: str, pick: np.ufunc) -> Function:
    description = f"The {word} of several values, item by item if one is a list; or the {word} item of one list"
    of_one = Function(f"{name}(list)", "", lambda x: pick.reduce(flattened(x), -1), _one_item, item_by_item=False)
    return Function(
        f"{name}(a, b, …)", description, lambda *xs: reduce(pick, xs), kinds.alike, takes=(1, 20), of_one_list=of_one
    )


FUNCTIONS = (
    Function("sqrt(x)", "The square root", np.sqrt, _root(2), fenced(r"\sqrt{", "}", POWER)),
    Function("cbrt(x)", "The cube root", np.cbrt, _root(3), fenced(r"\sqrt[3]{", "}", POWER)),
    Function("abs(x)", "The size, without the sign", np.abs, kinds.alike, fenced(r"\left|", r"\right|")),
    Function("sign(x)", "−1, 0 or 1", np.sign, _ratio),
    _extreme("min", "least", np.minimum),
    _extreme("max", "greatest", np.maximum),
    Function("sin(angle)", "The sine", _sin),
    Function("cos(angle)", "The cosine", _cos),
    Function("tan(angle)", "The tangent", lambda x: _sin(x) / _cos(x)),
    Function("asin(x)", "The angle with this sine", np.arcsin, latex=called(r"\sin^{-1}")),
    Function("acos(x)", "The angle with this cosine", np.arccos, latex=called(r"\cos^{-1}")),
    Function("atan(x)", "The angle with this tangent", np.arctan, latex=called(r"\tan^{-1}")),
    Function("atan2(y, x)", "The direction of the point (x, y), from −π to π", np.arctan2, _ratio),
    Function("sinh(x)", "The hyperbolic sine", np.sinh),
    Function("cosh(x)", "The hyperbolic cosine", np.cosh),
    Function("tanh(x)", "The hyperbolic tangent", np.tanh),
    Function("exp(x)", "e to the power x", np.exp),
    Function("ln(x)", "The natural logarithm", np.log),
    Function("log10(x)", "The logarithm to base 10", np.log10, latex=called(r"\log_{10}")),
    Function("floor(x)", "Rounds down", _whole(np.floor), latex=fenced(r"\left\lfloor ", r"\right\rfloor ")),
    Function("ceil(x)", "Rounds up", _whole(np.ceil), latex=fenced(r"\left\lceil ", r"\right\rceil ")),
    Function(
        "round(x, places)",
        "Rounds to so many decimal places, or to a whole number. Halves go away from zero",
        lambda x, places=0: round_to_places(x, np.rint(places)),
        takes=(1, 2),
    ),
    Function("if(condition, a, b)", "a where the condition holds, and otherwise b", np.where, _chosen, _set_cases),
)
