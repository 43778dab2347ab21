"""Lines as arrays of points on the page. A point is a complex number, with y downward."""

from collections.abc import Sequence

import numpy as np

from quizbank.drawing.placement import Box
from quizbank.numbers import Array

_TOLERANCE = 0.1


def distances(points: Array, lines: Sequence[Array]) -> Array:
    """From each point to the nearest of the lines. A line of one point is a dot."""
    nearest = np.full(len(points), np.inf)
    for line in lines:
        starts, ways = (line[:-1], np.diff(line)) if len(line) > 1 else (line, np.zeros(1, complex))
        offsets = points[:, None] - starts
        shares = np.clip((offsets * ways.conj()).real / np.maximum(np.abs(ways) ** 2, 1e-18), 0, 1)
        nearest = np.minimum(nearest, np.abs(offsets - shares * ways).min(axis=1))
    return nearest


def simplified(line: Array) -> Array:
    """Without the points that make no visible difference, by the method of Douglas and Peucker."""
    kept, pending = {0, len(line) - 1}, [(0, len(line) - 1)]
    while pending:
        first, last = pending.pop()
        if last - first > 1:
            off = distances(line[first + 1 : last], [line[[first, last]]])
            if off.max() > _TOLERANCE:
                worst = first + 1 + int(off.argmax())
                kept.add(worst)
                pending += [(first, worst), (worst, last)]
    return line[sorted(kept)]


def joined(lines: Sequence[Array]) -> list[Array]:
    """Each line that starts where the last one ended becomes part of it, so that dashes run on round the corner."""
    whole: list[Array] = []
    for line in lines:
        runs_on = bool(whole) and abs(whole[-1][-1] - line[0]) < _TOLERANCE
        whole.append(np.append(whole.pop(), line[1:]) if runs_on else line)
    return whole


def length_of(line: Array) -> float:
    return float(np.abs(np.diff(line)).sum())


def along(line: Array, shares: Array | float) -> Array:
    """The points at these shares of a line's length."""
    covered = np.concatenate([[0], np.cumsum(np.abs(np.diff(line)))])
    return np.asarray(np.interp(np.multiply(shares, covered[-1]), covered, line))


def way_at(line: Array, share: float) -> complex:
    way = complex(along(line, share + 0.005) - along(line, share - 0.005))
    return way / abs(way) if way else 1


def straight_middle(line: Array) -> tuple[complex, complex]:
    """A point near the middle that is clear of any corner, and the direction there."""
    reach = 7 / length_of(line)
    share = min((0.5, 0.42, 0.58), key=lambda at: round(abs(way_at(line, at - reach) - way_at(line, at + reach)) * 2))
    return complex(along(line, share)), way_at(line, share)


def _margins(points: Array, box: Box) -> Array:
    """How far inside each of the four edges."""
    return np.array([points.real - box.left, box.right - points.real, points.imag - box.top, box.bottom - points.imag])


def are_beyond_one_edge(starts: Array, ends: Array, box: Box) -> Array:
    return np.asarray(((_margins(starts, box) < 0) & (_margins(ends, box) < 0)).any(axis=0))


def clipped(line: Array, box: Box) -> list[Array]:
    """The stretches of a line that are inside a box."""
    margins = _margins(line, box.grown(0.01, 0.01))
    before, after = margins[:, :-1], margins[:, 1:]
    with np.errstate(all="ignore"):
        crossing = before / (before - after)
    enters = np.where(before < 0, np.where(after < 0, np.inf, crossing), 0).max(axis=0)
    leaves = np.where(after < 0, crossing, 1).min(axis=0)
    seen = np.flatnonzero(enters < leaves)
    starts, ends = (line[seen] + np.diff(line)[seen] * share[seen] for share in (enters, leaves))
    breaks = np.flatnonzero((np.diff(seen) > 1) | (enters[seen][1:] > 0)) + 1
    runs = np.split(np.arange(len(seen)), breaks) if len(seen) else []
    return [np.append(starts[run[0]], ends[run]) for run in runs]


def cut(polygon: Array, margins: Array) -> Array:
    """The part of a polygon in which a linear quantity, given at its corners, is not negative."""
    corners = []
    for point, following, own, next_one in zip(
        polygon, np.roll(polygon, -1), margins, np.roll(margins, -1), strict=True
    ):
        if own >= 0:
            corners.append(point)
        if own * next_one < 0:
            corners.append(point + (following - point) * own / (own - next_one))
    return np.array(corners, complex)


def cropped(polygon: Array, box: Box) -> Array:
    for edge in range(4):
        polygon = cut(polygon, _margins(polygon, box)[edge])
    return polygon


def are_inside(points: Array, polygons: Sequence[Array]) -> Array:
    """A polygon inside another is a hole."""
    crossings = np.zeros(len(points), int)
    for polygon in polygons:
        starts, ends = polygon - points[:, None], np.roll(polygon, -1) - points[:, None]
        straddles = (starts.imag > 0) != (ends.imag > 0)
        crossings += (straddles & ((starts.conj() * ends).imag * (ends - starts).imag > 0)).sum(axis=1)
    return np.asarray(crossings % 2 == 1)


def smooth_legs(points: Array) -> list[Array]:
    """A curve from each point to the next. It never overshoots, so its peaks are among the points."""
    spans = np.maximum(np.abs(np.diff(points)), 1e-9)
    is_graph = bool((np.diff(points.real) > 0).all() or (np.diff(points.real) < 0).all())
    spans = np.abs(np.diff(points.real)) ** 0.5 * spans**0.5 if is_graph else spans

    def slopes(values: Array) -> Array:
        chords = np.diff(values) / spans
        before, after = chords[:-1], chords[1:]
        with np.errstate(all="ignore"):
            inner = np.where(before * after > 0, 2 * before * after / (before + after), 0)
        if not len(inner):
            return np.repeat(chords, 2)
        if points[0] == points[-1]:
            seam = 2 * chords[0] * chords[-1] / (chords[0] + chords[-1]) if chords[0] * chords[-1] > 0 else 0
            return np.concatenate([[seam], inner, [seam]])
        return np.concatenate([[1.5 * chords[0] - inner[0] / 2], inner, [1.5 * chords[-1] - inner[-1] / 2]])

    ways, t = slopes(points.real) + 1j * slopes(points.imag), np.linspace(0, 1, 33)
    return [
        points[at]
        + (points[at + 1] - points[at]) * t**2 * (3 - 2 * t)
        + span * t * (1 - t) * (ways[at] * (1 - t) - ways[at + 1] * t)
        for at, span in enumerate(spans)
    ]
