"""Follows a curve closely enough to draw it, and breaks it at its poles, jumps and gaps."""

from collections.abc import Callable

import numpy as np

from quizbank.drawing.graphs import polylines
from quizbank.drawing.placement import Box
from quizbank.errors import AuthorError
from quizbank.numbers import Array

MOST_POINTS = 20_000
_LONGEST_STRIDE, _SHORTEST_STRIDE = 2.0, 0.05
_HALVINGS = 40
_FAR = 1e7

_EVEN = np.linspace(0, 1, 401)
# Uneven, so that no wave keeps time with the samples.
FIRST_SHARES = _EVEN + np.sin(np.arange(401) ** 2) * ((_EVEN > 0) & (_EVEN < 1)) / 1200

Course = Callable[[Array], tuple[Array, Array]]
"""From shares of the way along a curve to its points on the page, and a number that changes where its formula does."""


def followed(course: Course, box: Box) -> list[Array]:
    """The unbroken stretches, which may leave the box. A stride that no halving shortens is a jump."""
    shares = FIRST_SHARES
    points, cases = course(shares)
    for _ in range(_HALVINGS):
        exists = np.isfinite(points)
        suspect = _is_long(points, box) | (exists[:-1] != exists[1:]) | (cases[:-1] != cases[1:])
        suspect |= _is_corner(points) & (np.abs(np.diff(points)) > _SHORTEST_STRIDE)
        if not len(at := np.flatnonzero(suspect)):
            break
        if len(shares) + len(at) > MOST_POINTS:
            raise AuthorError("This curve turns or breaks too often to be drawn. Draw a shorter stretch of it.")
        middles = (shares[at] + shares[at + 1]) / 2
        more_points, more_cases = course(middles)
        shares, points = np.insert(shares, at + 1, middles), np.insert(points, at + 1, more_points)
        cases = np.insert(cases, at + 1, more_cases)
    exists = np.isfinite(points)
    breaks = np.flatnonzero(_is_long(points, box) | ~exists[:-1] | ~exists[1:]) + 1
    return [stretch for stretch in np.split(points, breaks) if len(stretch) > 1]


def _is_long(points: Array, box: Box) -> Array:
    with np.errstate(all="ignore"):
        is_unseen = polylines.are_beyond_one_edge(points[:-1], points[1:], box)
        return np.asarray((np.abs(np.diff(points)) > _LONGEST_STRIDE) & ~is_unseen)


def _is_corner(points: Array) -> Array:
    """For each stride, whether the line turns sharply at one of its ends."""
    with np.errstate(all="ignore"):
        turns = np.pad(np.abs(np.angle(np.diff(points)[1:] * np.diff(points)[:-1].conj())) > 0.25, 1)
    return np.asarray(turns[:-1] | turns[1:])


def on_page(across: Array, down: Array) -> Array:
    """Points that are nan where either coordinate is not finite, and are never too far off to do arithmetic on."""
    exists = np.isfinite(across) & np.isfinite(down)
    return np.where(exists, np.clip(across, -_FAR, _FAR) + 1j * np.clip(down, -_FAR, _FAR), np.nan)


def reach(function: Callable[[Array], Array]) -> Array:
    """The least and the greatest value worth showing, from shares of the way along. A pole is not followed up."""
    values = function(FIRST_SHARES)
    finite = values[np.isfinite(values)]
    if not len(finite):
        return finite
    usual = np.quantile(finite, [0.06, 0.94])
    ends = []
    for sign, fallback in zip((-1, 1), usual, strict=True):
        shares, heights, peaks = FIRST_SHARES, sign * values, list[float]()
        for _ in range(5):
            heights = np.where(np.isfinite(heights), heights, -np.inf)
            top = int(heights.argmax())
            peaks.append(max([heights[top], *peaks]))
            shares = np.linspace(shares[max(top - 1, 0)], shares[min(top + 1, len(shares) - 1)], 24)
            heights = sign * function(shares)
        size = float(np.ptp(usual)) or float(np.ptp(finite))
        # A sample can fall within rounding of a pole, where no closer look finds anything higher.
        is_pole = peaks[-1] - peaks[-3] > 0.1 * size > 0 or peaks[-1] - sign * fallback > 1e9 * size > 0
        ends.append(fallback if is_pole else sign * peaks[-1])
    return np.array(ends)
