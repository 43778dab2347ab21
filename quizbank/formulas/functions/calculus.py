"""Functions with a variable of their own. Their rules are given the kinds of the formula and of the variable."""

from collections.abc import Sequence

from quizbank.errors import AuthorError
from quizbank.formulas.functions.function import Function
from quizbank.formulas.kinds import dimension_of
from quizbank.formulas.latex import ATOM, FRACTION, POWER, PRODUCT, SUM, Piece, bracketed
from quizbank.formulas.numerics import integrals, roots, slopes
from quizbank.formulas.tree import Apply, Node


def _difference_of_sides(equation: Node) -> Node:
    if not isinstance(equation, Apply) or equation.op != "==":
        raise AuthorError("'solve' needs one equation first, as in solve(x^2 == 2, x, 0, 5).")
    return Apply("-", equation.args)


def _set_root(args: Sequence[Piece]) -> Piece:
    return rf"\left({args[1][0]}\ \text{{such that}}\ {args[0][0]}\right)", ATOM


def _set_integral(args: Sequence[Piece]) -> Piece:
    body, (name, _), (start, _), (end, _) = args
    return rf"\int_{{{start}}}^{{{end}}} {bracketed(body, PRODUCT)}\,d{{{name}}}", SUM


def _set_derivative(args: Sequence[Piece]) -> Piece:
    body, (name, _), (place, _) = args
    return rf"\left[\frac{{d}}{{d{{{name}}}}}\,{bracketed(body, POWER)}\right]_{{{name} = {place}}}", FRACTION


FUNCTIONS = (
    Function(
        "solve(left == right, x, from, to)",
        "The one value of x between the ends for which the equation holds",
        roots.only_root,
        lambda _, given: given[1],
        _set_root,
        cost=roots.USUAL_TRIES,
        body_of=_difference_of_sides,
    ),
    Function(
        "integrate(formula, x, from, to)",
        "The definite integral over x",
        integrals.integral,
        lambda _, given: dimension_of(given[0]) * dimension_of(given[1]),
        _set_integral,
        cost=integrals.USUAL_TRIES,
    ),
    Function(
        "derivative(formula, x, at)",
        "The slope of the formula against x, at one value of x",
        slopes.slope,
        lambda _, given: dimension_of(given[0]) / dimension_of(given[1]),
        _set_derivative,
        cost=slopes.TRIES,
    ),
)
