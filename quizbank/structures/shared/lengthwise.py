"""Values that vary along a segment: their integrals and their peaks.

A place along a segment is a fraction from 0 at its first station to 1 at its second. Arrays of places have
the shape (places, 1) or (places, variants).
"""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from quizbank.numbers import Array

Ends = tuple[Array, Array]
"""A value at a segment's first and second stations, linear between them."""


def _gauss(order: int, edges: list[float]) -> tuple[Array, Array]:
    points, weights = np.polynomial.legendre.leggauss(order)
    panels = list(pairwise(edges))
    places = np.concatenate([a + (b - a) * (points + 1) / 2 for a, b in panels])
    return places[:, None], np.concatenate([(b - a) * weights / 2 for a, b in panels])[:, None]


# Three points are exact for a uniform section. Along a taper 1/J or 1/A can rise steeply at a thin end.
UNIFORM_RULE = _gauss(3, [0, 1])
TAPER_RULE = _gauss(12, [0, 1 / 128, 1 / 32, 1 / 8, 1 / 2, 7 / 8, 31 / 32, 127 / 128, 1])


def along(ends: Ends, places: Array) -> Array:
    first, second = ends
    return first if first is second else first + (second - first) * places


def pick(values: Array, rows: Array) -> Array:
    return np.asarray(values[rows, np.arange(values.shape[1])])


def peak(height: Callable[[Array], Array]) -> Array:
    """Where a smooth function is highest, by looking ever closer around the best place so far."""
    offsets = np.linspace(-1, 1, 9)[:, None]
    places, spacing = np.linspace(0, 1, 33)[:, None], 1 / 32
    for _ in range(10):
        heights = height(places)
        best = pick(np.broadcast_to(places, heights.shape), heights.argmax(axis=0))
        places, spacing = np.clip(best + spacing * offsets, 0, 1), spacing / 4
    return best
