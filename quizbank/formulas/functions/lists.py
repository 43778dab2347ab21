"""Functions of whole lists."""

import re
from collections.abc import Sequence

import numpy as np

from quizbank.errors import AuthorError
from quizbank.formulas import faults, kinds
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.functions.function import Function
from quizbank.formulas.kinds import Kind
from quizbank.formulas.latex import ATOM, PRODUCT, SUM, Piece, as_list, bracketed, called
from quizbank.formulas.numerics.noise import equal, is_whole, total, without_residue
from quizbank.formulas.packing import flattened, packed, shape_of, unpacked
from quizbank.formulas.units import PURE
from quizbank.numbers import Array

_NO_SUCH_ITEM = fault("at is given a position that is not a whole number from 1 to the length of its list.")
_OUTSIDE_TABLE = fault("interp is asked for a value outside its table.")
_UNORDERED_TABLE = fault("the first list of interp neither rises nor falls all the way.")


def _one_number(name: str, given: Sequence[Kind]) -> Kind:
    kinds.needs_shape(name, given[0], 1, 2)
    return kinds.alike(name, given)


def _as_many_numbers(name: str, given: Sequence[Kind]) -> Kind:
    return kinds.shaped(kinds.alike(name, given), kinds.needs_shape(name, given[0], 1))


def _same_length(name: str, one: Kind, other: Kind) -> None:
    (first,), (second,) = (kinds.needs_shape(name, kind, 1) for kind in (one, other))
    if first != second:
        raise AuthorError(f"'{name}' is given lists of {first} and {second} items. Give them the same length.")


def _mean(x: Array) -> Array:
    items = flattened(x)
    return np.asarray(total(items) / items.shape[-1])


def _median(x: Array) -> Array:
    items = np.sort(flattened(x))
    middle = total(items[..., [(items.shape[-1] - 1) // 2, items.shape[-1] // 2]]) / 2
    return np.where(np.isnan(items[..., -1]), np.nan, middle)


def _std(x: Array) -> Array:
    items = flattened(x)
    return np.asarray(np.sqrt(np.square(without_residue(items - _mean(x)[..., None], items)).mean(-1)))


def _count(x: Array) -> Array:
    items = flattened(x)
    return np.asarray(items.sum(-1, float)) if items.dtype == bool else np.full(x.shape, float(items.shape[-1]))


def _count_kind(name: str, given: Sequence[Kind]) -> Kind:
    kinds.needs_shape(name, given[0], 1, 2)
    return PURE


def _cumsum(x: Array) -> Array:
    items = unpacked(x)
    return packed(without_residue(items.cumsum(-1), np.abs(items).cumsum(-1)))


def _picked(items: Array, positions: Array, axes: int = 1) -> Array:
    """For each variant, the items or rows at its own list of positions, counting from 0."""
    batch = np.broadcast_shapes(items.shape[:-axes], positions.shape[:-1])
    items = np.broadcast_to(items, batch + items.shape[-axes:])
    positions = np.broadcast_to(positions, batch + positions.shape[-1:])
    return np.take_along_axis(items, positions[(..., *[None] * (axes - 1))], -axes)


def _sort(x: Array, by: Array | None = None) -> Checked:
    keys = unpacked(x if by is None else by)
    order = np.argsort(keys, -1, kind="stable")
    # Keys that differ only by noise are a tie, and ties keep their order.
    ascending = np.take_along_axis(keys, order, -1)
    places = np.zeros(keys.shape, int)
    places[..., 1:] = (~equal(ascending[..., :-1], ascending[..., 1:])).cumsum(-1)
    order = np.take_along_axis(order, np.lexsort((order, places), -1), -1)
    return Checked(packed(_picked(unpacked(x), order)))


def _sort_kind(name: str, given: Sequence[Kind]) -> Kind:
    _same_length(name, given[0], given[-1])
    kinds.dimension_of(given[-1])
    return given[0]


def _at(x: Array, position: Array, column: Array | None = None) -> Checked:
    shape, wanted = shape_of(x), flattened(position)
    exists = is_whole(wanted) & (wanted > 0.5) & (wanted < shape[0] + 0.5)
    items = _picked(unpacked(x), np.where(exists, np.rint(wanted) - 1, 0).astype(int), len(shape))
    value = packed(items, len(shape)) if shape_of(position) else packed(items.squeeze(-len(shape)), len(shape) - 1)
    missing = faults.where(~exists.all(-1), _NO_SUCH_ITEM)
    if column is None:
        return Checked(value, missing)
    cell = _at(value, column)
    return Checked(cell.value, faults.first(missing, cell.fault))


def _at_kind(name: str, given: Sequence[Kind]) -> Kind:
    source, *positions = given
    shape = kinds.needs_shape(name, source, *((2,) if positions[1:] else (1, 2)))
    kinds.pure(name, positions)
    if positions[1:]:
        kinds.needs_shape(name, positions[0], 0)
    return kinds.shaped(source, kinds.needs_shape(name, positions[-1], 0, 1) + shape[len(positions) :])


def _set_at(args: Sequence[Piece]) -> Piece:
    if len(args) == 2 and re.fullmatch(r"\\left\[[0-9,\\ ]+\\right\]", args[1][0]) and len(args[0][0]) < 40:
        return as_list([_set_at([args[0], (place, ATOM)])[0] for place in re.findall("[0-9]+", args[1][0])]), ATOM
    base, below = bracketed(args[0], ATOM), ",".join(text for text, _ in args[1:])
    if already := re.fullmatch(r"(\\?[A-Za-z]+)_\{((?:[^{}]|\{[^{}]*\})*)\}", base):
        return f"{already[1]}_{{{already[2]},{below}}}", ATOM
    return (f"{base}_{{{below}}}" if re.fullmatch(r"\\?[A-Za-z]+", base) else f"{{{base}}}_{{{below}}}"), ATOM


def _interp(x: Array, xs: Array, ys: Array) -> Checked:
    table = unpacked(xs)
    direction = np.sign(table[..., -1:] - table[..., :1])
    table, wanted = table * direction, flattened(x) * direction
    ordered = ((table[..., 1:] > table[..., :-1]) & ~equal(table[..., 1:], table[..., :-1])).all(-1)
    for end in (table[..., :1], table[..., -1:]):
        wanted = np.where(equal(end, wanted), end, wanted)
    inside = (wanted >= table[..., :1]) & (wanted <= table[..., -1:])
    below = np.zeros(wanted.shape, int)
    for index in range(1, table.shape[-1] - 1):
        below += wanted >= table[..., index : index + 1]
    x0, x1, y0, y1 = (_picked(column, below + up) for column in (table, unpacked(ys)) for up in (0, 1))
    share = (wanted - x0) / (x1 - x0)
    value = without_residue(y0 * (1 - share) + y1 * share, y0 * (1 - share))
    found = faults.first(faults.where(~ordered[..., None], _UNORDERED_TABLE), faults.where(~inside, _OUTSIDE_TABLE))
    shape = shape_of(x)
    return Checked(*(packed(each.reshape(each.shape[:-1] + shape), len(shape)) for each in (value, found)))


def _interp_kind(name: str, given: Sequence[Kind]) -> Kind:
    x, xs, ys = given
    _same_length(name, xs, ys)
    if kinds.shape_of(xs) == (1,):
        raise AuthorError("The table of 'interp' has one point. Give it at least two.")
    kinds.alike(name, [x, xs])
    return kinds.shaped(kinds.alike(name, [ys]), kinds.shape_of(x))


def _set_sort(args: Sequence[Piece]) -> Piece:
    if len(args) == 1:
        return called(r"\text{sorted}")(args)
    return rf"{bracketed(args[0], PRODUCT)}\ \text{{in order of}}\ {bracketed(args[1], PRODUCT)}", SUM


FUNCTIONS = (
    Function(
        "sum(list)",
        "The sum of the items",
        lambda x: total(flattened(x)),
        _one_number,
        lambda args: (rf"\sum {bracketed(args[0], PRODUCT)}", SUM),
        item_by_item=False,
    ),
    Function("mean(list)", "The arithmetic mean", _mean, _one_number, item_by_item=False),
    Function(
        "median(list)",
        "The middle item, or the mean of the middle two",
        _median,
        _one_number,
        item_by_item=False,
        cost=5,
    ),
    Function(
        "std(list)",
        "The standard deviation of a population, which divides by n and not n − 1",
        _std,
        _one_number,
        called(r"\text{SD}"),
        item_by_item=False,
        cost=5,
    ),
    Function(
        "count(list)",
        "How many items there are; or, as in count(x > 0), how many meet a condition",
        _count,
        _count_kind,
        item_by_item=False,
    ),
    Function(
        "at(list, i)",
        "Item i, counting from 1. at(A, i) is a row of a matrix, and at(A, i, j) a cell",
        _at,
        _at_kind,
        _set_at,
        takes=(2, 3),
        item_by_item=False,
        can_fail=True,
    ),
    Function(
        "cumsum(list)",
        "The running totals",
        _cumsum,
        _as_many_numbers,
        called(r"\text{running totals}"),
        item_by_item=False,
    ),
    Function(
        "sort(list, by)",
        "The items in ascending order, or in the ascending order of a second list. Ties keep their order",
        _sort,
        _sort_kind,
        _set_sort,
        takes=(1, 2),
        item_by_item=False,
        can_fail=True,
        cost=20,
    ),
    Function(
        "interp(x, xs, ys)",
        "Reads a table at x, along straight lines between its points",
        _interp,
        _interp_kind,
        item_by_item=False,
        can_fail=True,
        cost=20,
    ),
)
