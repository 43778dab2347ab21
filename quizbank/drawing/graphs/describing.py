"""The course of a line in words. They come from the drawn line alone, so they tell no more than it does."""

import cmath
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from quizbank.drawing.graphs import polylines
from quizbank.drawing.graphs.frame import Frame
from quizbank.numbers import Array

_MOST_LEGS = 12
_MOST_READINGS = 15
_UNSEEN, _BLUR = 1.0, 2.2
_STRAIGHT = 45
_SHARP = 2.5
"""A turn in radians, times the shorter of the strides beside it. On a smooth curve it stays below this."""


def _legs(line: Array) -> list[Array]:
    """Cut at corners, peaks and troughs."""
    kept = [0]
    for at in range(1, len(line) - 1):  # A corner may be drawn as two points that are too close to tell apart.
        kept += [at] * bool(min(abs(line[at] - line[kept[-1]]), abs(line[-1] - line[at])) > _BLUR)
    line = line[[*kept, -1]]
    strides, cuts, heading = np.diff(line), [0], np.zeros(2)
    for at, stride in enumerate(strides):
        signs = np.sign(np.round([stride.real, stride.imag], 3))
        before = strides[at - 1] if at else stride
        is_corner = abs(cmath.phase(stride * before.conjugate())) * min(abs(stride), abs(before)) > _SHARP
        shorter, longer = sorted((abs(stride), abs(before)))
        is_end_of_a_straight = longer > max(_STRAIGHT, 3.5 * shorter)
        if is_corner or is_end_of_a_straight or (signs * heading < 0).any():
            cuts.append(at)
            heading = signs
        heading = np.where(signs, signs, heading)
    legs: list[Array] = []
    for first, last in pairwise([*cuts, len(line) - 1]):
        leg = line[first : last + 1]
        is_level = bool(legs) and np.ptp(np.append(legs[-1], leg).imag) < 2 * _UNSEEN
        if is_level or (legs and abs(leg[-1] - leg[0]) < 3 * _BLUR and np.ptp(leg.imag) < 2 * _UNSEEN):
            leg = np.append(legs.pop()[:-1], leg)
        legs.append(leg)
    return legs


class Narrator:
    def __init__(self, frame: Frame, named: Mapping[str, complex]) -> None:
        self._frame, self._named = frame, named

    def coordinates(self, point: complex) -> str:
        return "({}, {})".format(*self._frame.read(point))

    def place(self, point: complex) -> str:
        gap, name = min(((abs(at - point), name) for name, at in self._named.items()), default=(_UNSEEN, ""))
        return f"point {name}" if gap < _UNSEEN else self.coordinates(point)

    def _leg(self, leg: Array) -> str:
        chord = complex(leg[-1] - leg[0])
        end = self.place(complex(leg[-1]))
        verb = "rises" if chord.imag < 0 else "falls"
        leftward = " leftward" * (chord.real < -_UNSEEN)
        if np.ptp(leg.imag) < 2 * _UNSEEN:
            return f"runs level{leftward} to {end}"
        if np.ptp(leg.real) < _UNSEEN:
            return f"{verb} vertically to {end}"
        above = -((leg - leg[0]) * chord.conjugate()).imag / (abs(chord) or 1) * np.sign(chord.real)
        arches, sags = above.max() > _UNSEEN, above.min() < -_UNSEEN
        if not arches and not sags:
            return f"{verb}{leftward} in a straight line to {end}"
        shape = "in an S" if arches and sags else "concave down" if arches else "concave up"
        return f"{verb}{leftward}, {shape}, through {self.coordinates(complex(polylines.along(leg, 0.5)))} to {end}"

    def _clauses(self, lines: Sequence[Array]) -> Iterator[str]:
        reached = None
        for line in lines:
            if reached is None:
                yield f"starts at {self.place(complex(line[0]))}"
            elif abs(line[0] - reached) > _UNSEEN:
                yield f"breaks off and starts again at {self.place(complex(line[0]))}"
            yield from map(self._leg, _legs(line))
            reached = line[-1]

    def course(self, lines: Sequence[Array]) -> str:
        clauses = list(self._clauses(lines))
        if len(clauses) > _MOST_LEGS + 1:
            rest = f"goes on through {len(clauses) - _MOST_LEGS} more stretches to {self.place(complex(lines[-1][-1]))}"
            clauses[_MOST_LEGS:] = [rest]
        return "; ".join(clauses)

    def readings(self, lines: Sequence[Array]) -> str:
        """Its height at each line of the grid, which is what a sighted student reads off."""
        frame = self._frame
        is_graph = all((np.diff(line.real) >= 0).all() and np.ptp(line.real) > _UNSEEN for line in lines)
        if not (is_graph and frame.x.is_numbered and frame.y.is_numbered) or all(np.ptp(n.imag) < 1 for n in lines):
            return ""
        rulings = frame.x.scale.rulings(frame.box.right)
        values = np.array(rulings if len(rulings) <= _MOST_READINGS else frame.x.scale.ticks)
        points = [
            self.coordinates(complex(across, np.interp(across, line.real, line.imag)))
            for line in lines
            for across in frame.x.scale.share(values) * frame.box.right
            if line[0].real + _UNSEEN < across < line[-1].real - _UNSEEN
        ]
        return f"It passes through {', '.join(points)}." if points else ""

    def outline(self, polygon: Array) -> str:
        return self.course([polylines.simplified(np.append(polygon, polygon[0]))])
