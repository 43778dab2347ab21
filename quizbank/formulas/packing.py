"""How a list or a matrix travels in a batch of variants.

A whole list is packed into one element of an array. So the shape of every value is that of its batch, code that picks
or repeats variants treats lists as it treats numbers, and the items of a list are never mistaken for variants.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from quizbank.numbers import Array

Shape = tuple[int, ...]
"""Empty for a single value, (items,) for a list, and (rows, columns) for a matrix."""


@lru_cache(maxsize=1024)
def _element(item: np.dtype[Any], shape: Shape) -> np.dtype[Any]:
    return np.dtype([("items", item, shape)])


def is_packed(value: Array) -> bool:
    return value.dtype.kind == "V"


def shape_of(value: Array) -> Shape:
    return value.dtype[0].shape if is_packed(value) else ()


def unpacked(value: Array) -> Array:
    """The items, along axes that follow those of the batch."""
    return value["items"] if is_packed(value) else value


def packed(items: Array, axes: int = 1) -> Array:
    """The last `axes` axes become each element's list or matrix."""
    if not axes:
        return items
    value = np.empty(items.shape[:-axes], _element(items.dtype, items.shape[-axes:]))
    value["items"] = items
    return value


def flattened(value: Array) -> Array:
    """The items along one last axis, row after row. A single value is a list of one."""
    items = unpacked(value)
    return items.reshape(*value.shape, int(np.prod(shape_of(value))))


def aligned(*values: Array) -> tuple[list[Array], int]:
    """The items of lists of one shape, with single values set to meet every item; and how many axes the lists have."""
    axes = max((len(shape_of(value)) for value in values), default=0)
    return [unpacked(v) if is_packed(v) else v[(..., *[None] * axes)] for v in values], axes


def each_item(compute: Callable[..., Array], *values: Array) -> Array:
    if not any(map(is_packed, values)):
        return compute(*values)
    items, axes = aligned(*values)
    return packed(compute(*items), axes)


def is_finite(value: Array) -> Array:
    """For each variant, whether all its items are. Words and conditions always are."""
    items = flattened(value)
    return np.asarray(np.isfinite(items).all(-1)) if items.dtype.kind == "f" else np.ones(value.shape, bool)
