"""Shaded areas, and the curves that are given by an equation in both x and y."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.graphs import contours, polylines
from quizbank.drawing.graphs.frame import Frame
from quizbank.figures.plot.curves import Path, Scales, Shape, Swept
from quizbank.figures.plot.places import Axes
from quizbank.formulas.evaluate import Formula
from quizbank.numbers import Array

_PROBES = np.array([0, 1, 1j, 1 + 1j, 0.31 + 0.83j, 0.77 + 0.19j, 0.53 + 0.47j, 0.11 + 0.29j, 0.91 + 0.67j])


@dataclass(frozen=True)
class Boundary(Shape):
    """Where a formula of both axes is zero."""

    margin: Formula
    axes: Axes

    def formulas(self) -> Iterator[Formula]:
        yield self.margin

    def bounds(self, axis: int) -> bool:
        return False

    def at(self, points: Array, values: TrueValues, frame: Frame) -> Array:
        pairs = zip(self.axes, frame.values(points), strict=True)
        return values.over(self.margin, {axis.name: axis.unit.to_si(numbers) for axis, numbers in pairs})

    def is_straight(self, values: TrueValues, frame: Frame) -> bool:
        lattice = np.append(_PROBES, np.linspace(0, 1, 13) + 1j * np.linspace(0, 1, 13)[:, None])
        found = self.at(lattice.real * frame.box.right + 1j * lattice.imag * frame.box.top, values, frame)
        plane = found[0] + (found[1] - found[0]) * lattice.real + (found[2] - found[0]) * lattice.imag
        return bool(np.isfinite(found).all() and np.abs(found - plane).max() <= 1e-9 * np.abs(found).max())

    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        # The outlines close along their box, so it is set outside the frame.
        box = frame.box.grown(3, 3)
        if self.is_straight(values, frame):
            corners = np.array(box.corners)
            side = polylines.cut(corners, self.at(corners, values, frame))
            return [np.append(side, side[0])] if len(side) else []
        lines = []
        for loop in contours.outlines(lambda points: self.at(points, values, frame) >= 0, box):
            # The sign also changes across a pole, and where the formula stops having a value.
            around = np.abs([self.at(loop + step, values, frame) for step in (0.5, -0.5, 0.5j, -0.5j)])
            is_zero = np.abs(self.at(loop, values, frame)) <= 0.2 * np.nan_to_num(around).max(axis=0)
            runs = np.split(np.arange(len(loop)), np.flatnonzero(np.diff(is_zero)) + 1)
            lines += [loop[run] for run in runs if is_zero[run[0]] and len(run) > 1]
        return lines


@dataclass(frozen=True)
class Region(Shape):
    """Where no margin is negative."""

    boundaries: tuple[Boundary, ...]

    def formulas(self) -> Iterator[Formula]:
        return (boundary.margin for boundary in self.boundaries)

    def bounds(self, axis: int) -> bool:
        return False

    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        if not all(boundary.is_straight(values, frame) for boundary in self.boundaries):

            def holds(points: Array) -> Array:
                return np.asarray(np.all([each.at(points, values, frame) >= 0 for each in self.boundaries], axis=0))

            return contours.outlines(holds, frame.box)
        polygon = np.array(frame.box.corners[::-1])
        for boundary in self.boundaries:
            polygon = polylines.cut(polygon, boundary.at(polygon, values, frame)) if len(polygon) else polygon
        return [polygon]


@dataclass(frozen=True)
class Band(Shape):
    """Between two curves, or between one and the x axis, wherever both have a value."""

    edge: Swept
    other: Swept | None

    def formulas(self) -> Iterator[Formula]:
        yield from self.edge.formulas()
        yield from self.other.formulas() if self.other else ()

    def bounds(self, axis: int) -> bool:
        return self.edge.bounds(axis)

    def reach(self, values: TrueValues, axis: int, scales: Scales) -> Array:
        other = self.other.reach(values, axis, scales) if self.other else np.zeros(axis)
        return np.append(self.edge.reach(values, axis, scales), other)

    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        level = 1j * frame.box.top * (frame.y.zero or float(frame.y.scale.high < 0))
        others = self.other.trace(values, frame) if self.other else [level + np.array([0, frame.box.right])]
        polygons = []
        for one in map(_rightward, self.edge.trace(values, frame)):
            for other in map(_rightward, others):
                left, right = max(one[0].real, other[0].real), min(one[-1].real, other[-1].real)
                if left < right:
                    polygons.append(np.append(_between(one, left, right), _between(other, left, right)[::-1]))
        return polygons


def _rightward(line: Array) -> Array:
    return line if line[0].real <= line[-1].real else line[::-1]


def _between(line: Array, left: float, right: float) -> Array:
    first, last = np.interp([left, right], line.real, line)
    return polylines.simplified(np.concatenate([[first], line[(line.real > left) & (line.real < right)], [last]]))


@dataclass(frozen=True)
class Enclosure(Shape):
    path: Path

    def formulas(self) -> Iterator[Formula]:
        return self.path.formulas()

    def reach(self, values: TrueValues, axis: int, scales: Scales) -> Array:
        return self.path.reach(values, axis, scales)

    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        return [np.concatenate(self.path.trace(values, frame))]
