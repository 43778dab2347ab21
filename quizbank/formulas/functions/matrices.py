"""Functions of matrices and vectors."""

from collections.abc import Callable, Sequence

import numpy as np

from quizbank.errors import AuthorError
from quizbank.formulas import kinds
from quizbank.formulas.faults import Checked
from quizbank.formulas.functions.function import Function
from quizbank.formulas.kinds import Kind, dimension_of, needs_shape, shape_in_words, shaped
from quizbank.formulas.latex import (
    ATOM,
    PRODUCT,
    Piece,
    between,
    between_bars,
    bracketed,
    called,
    fenced,
    raised_to,
)
from quizbank.formulas.numerics import eigenvalues, linear
from quizbank.formulas.numerics.noise import total, without_residue
from quizbank.formulas.packing import flattened, packed, shape_of, unpacked
from quizbank.formulas.units import PURE
from quizbank.numbers import Array


def _side(name: str, kind: Kind) -> int:
    shape = needs_shape(name, kind, 2)
    if shape[0] != shape[1]:
        raise AuthorError(f"'{name}' needs a square matrix, but gets {shape_in_words(shape)}. Check its rows.")
    return shape[0]


def _of_square(result: Callable[[Kind, int], Kind]) -> Callable[[str, Sequence[Kind]], Kind]:
    return lambda name, given: result(given[0], _side(name, given[0]))


def _rank_kind(name: str, given: Sequence[Kind]) -> Kind:
    needs_shape(name, given[0], 2)
    dimension_of(given[0])
    return PURE


def _product_kind(name: str, given: Sequence[Kind]) -> Kind:
    left, right = (needs_shape(name, kind, *((1,) if name == "dot" else (2, 1))) for kind in given)
    if left[-1] != right[0]:
        raise AuthorError(
            f"'{name}' cannot multiply {shape_in_words(left)} by {shape_in_words(right)}. "
            "A row of the first must be as long as a column of the second."
        )
    return shaped(dimension_of(given[0]) * dimension_of(given[1]), left[:-1] + right[1:])


def _cross_kind(name: str, given: Sequence[Kind]) -> Kind:
    for kind in given:
        if (shape := kinds.shape_of(kind)) != (3,):
            raise AuthorError(
                f"'cross' needs lists of 3, but gets {shape_in_words(shape)}. In a plane, write [x, y, 0]."
            )
    return shaped(dimension_of(given[0]) * dimension_of(given[1]), (3,))


def _linsolve_kind(name: str, given: Sequence[Kind]) -> Kind:
    side, shape = _side(name, given[0]), needs_shape(name, given[1], 1, 2)
    if shape[0] != side:
        raise AuthorError(f"'{name}' has {side} equation(s) and {shape[0]} right-hand side(s). Give one for each.")
    return shaped(dimension_of(given[1]) / dimension_of(given[0]), shape)


def _norm_kind(name: str, given: Sequence[Kind]) -> Kind:
    needs_shape(name, given[0], 1, 2)
    return dimension_of(given[0])


def _matmul(a: Array, b: Array) -> Array:
    left = unpacked(a) if len(shape_of(a)) == 2 else unpacked(a)[..., None, :]
    right = unpacked(b) if len(shape_of(b)) == 2 else unpacked(b)[..., None]
    product = without_residue(left @ right, np.abs(left) @ np.abs(right))
    shape = shape_of(a)[:-1] + shape_of(b)[1:]
    return packed(product.reshape(product.shape[:-2] + shape), len(shape))


def _cross(a: Array, b: Array) -> Array:
    u, v = unpacked(a), unpacked(b)
    forward, backward = u[..., [1, 2, 0]] * v[..., [2, 0, 1]], u[..., [2, 0, 1]] * v[..., [1, 2, 0]]
    return packed(without_residue(forward - backward, forward))


def _linsolve(a: Array, b: Array) -> Checked:
    if len(shape_of(b)) == 2:
        value, fault = linear.solution(unpacked(a), unpacked(b))
        return Checked(packed(value, 2), fault)
    value, fault = linear.solution(unpacked(a), unpacked(b)[..., None])
    return Checked(packed(value[..., 0]), fault)


def _eigenvalues(a: Array) -> Checked:
    value, fault = eigenvalues.real_and_ascending(unpacked(a))
    return Checked(packed(value), fault)


def _set_det(args: Sequence[Piece]) -> Piece:
    barred = between_bars(args[0][0])
    return (barred, ATOM) if barred else called(r"\text{det}")(args)


def _set_product(args: Sequence[Piece]) -> Piece:
    return r"\,".join(bracketed(arg, PRODUCT) for arg in args), PRODUCT


_set_inverse = raised_to("-1")

FUNCTIONS = (
    Function(
        "det(A)",
        "The determinant",
        lambda a: linear.determinant(unpacked(a)),
        _of_square(lambda kind, side: dimension_of(kind) ** side),
        _set_det,
        item_by_item=False,
        can_fail=True,
        cost=150,
    ),
    Function(
        "trace(A)",
        "The sum of the diagonal",
        lambda a: total(np.diagonal(unpacked(a), 0, -2, -1)),
        _of_square(lambda kind, _: dimension_of(kind)),
        called(r"\text{tr}"),
        item_by_item=False,
    ),
    Function(
        "rank(A)",
        "How many rows are independent",
        lambda a: linear.rank(unpacked(a)),
        _rank_kind,
        item_by_item=False,
        can_fail=True,
        cost=150,
    ),
    Function(
        "transpose(A)",
        "The matrix with its rows as columns",
        lambda a: packed(unpacked(a).swapaxes(-1, -2), 2),
        lambda name, given: shaped(given[0], needs_shape(name, given[0], 2)[::-1]),
        raised_to(r"\text{T}"),
        item_by_item=False,
    ),
    Function(
        "inverse(A)",
        "The inverse matrix",
        lambda a: _linsolve(a, packed(np.eye(shape_of(a)[0]), 2)),
        _of_square(lambda kind, side: shaped(PURE / dimension_of(kind), (side, side))),
        _set_inverse,
        item_by_item=False,
        can_fail=True,
        cost=200,
    ),
    Function(
        "matmul(A, B)",
        "The matrix product. Either may be a list, which stands for a row or a column",
        _matmul,
        _product_kind,
        _set_product,
        item_by_item=False,
        cost=20,
    ),
    Function(
        "linsolve(A, b)",
        "The x for which A x = b",
        _linsolve,
        _linsolve_kind,
        lambda args: _set_product([_set_inverse(args), args[1]]),
        item_by_item=False,
        can_fail=True,
        cost=200,
    ),
    Function(
        "dot(a, b)", "The scalar product", _matmul, _product_kind, between(r" \cdot "), item_by_item=False, cost=5
    ),
    Function(
        "cross(a, b)", "The vector product", _cross, _cross_kind, between(r" \times "), item_by_item=False, cost=5
    ),
    Function(
        "norm(a)",
        "The length of a vector: the root of the sum of its squares",
        lambda a: np.hypot.reduce(np.abs(flattened(a)), -1),
        _norm_kind,
        fenced(r"\left\|", r"\right\|"),
        item_by_item=False,
        cost=5,
    ),
    Function(
        "eigenvalues(A)",
        "The eigenvalues, which must be real, in ascending order",
        _eigenvalues,
        _of_square(lambda kind, side: shaped(dimension_of(kind), (side,))),
        item_by_item=False,
        can_fail=True,
        cost=400,
    ),
)
