"""The ways to give a curve, and the lines on the page that each makes."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.graphs import polylines, sampling
from quizbank.drawing.graphs.frame import Frame
from quizbank.drawing.graphs.scales import Scale
from quizbank.errors import AuthorError
from quizbank.figures.plot.places import Axes, Place
from quizbank.figures.plot.steam import Chart
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import BINDERS, Apply, Node, loose_variables
from quizbank.formulas.units import Unit
from quizbank.numbers import Array

Scales = Sequence[Scale | None]
"""Of x and y, as far as they are settled."""

NOTHING = np.empty(0)
_MOST_SWITCHES = 12


class Shape(ABC):
    """A curve or an area."""

    @abstractmethod
    def formulas(self) -> Iterator[Formula]: ...

    def reach(self, values: TrueValues, axis: int, scales: Scales) -> Array:
        """Values that an axis has to show for its sake. Axis 0 is x."""
        return NOTHING

    def bounds(self, axis: int) -> bool:
        """Whether it says how far an axis has to run."""
        return True

    @abstractmethod
    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        """Lines or polygons on the page, which may reach outside the frame."""


def _switches(node: Node) -> Iterator[Node]:
    """Conditions that change where a formula may jump, however narrow the jump is."""
    if not isinstance(node, Apply) or node.op in BINDERS or not loose_variables(node):
        return
    if node.op == "/" and loose_variables(node.args[1]):
        yield Apply(">", (node.args[1], Formula.fixed_at(0).tree))
    elif node.op in ("<", ">", "<=", ">="):
        yield node
    for arg in node.args:
        yield from _switches(arg)


@dataclass(frozen=True)
class Swept(Shape):
    """x and y as formulas of one variable. Where one is None, that axis is the variable."""

    coordinates: tuple[Formula | None, Formula | None]
    variable: str
    unit: Unit
    start: Formula | None
    end: Formula | None
    axes: Axes

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (*self.coordinates, self.start, self.end))

    @property
    def own_axis(self) -> int | None:
        return self.coordinates.index(None) if None in self.coordinates else None

    @property
    def spans_its_axis(self) -> bool:
        """Whether its other coordinate cannot be known until that axis has a scale."""
        varies = any(formula and loose_variables(formula.tree) for formula in self.coordinates)
        return varies and not (self.start and self.end)

    def bounds(self, axis: int) -> bool:
        return axis != self.own_axis or self.end is not None

    def is_empty(self, values: TrueValues) -> bool:
        """One piece of a piecewise curve may have no length in some variants."""
        start, end = self._ends(values)
        return start is not None and start == end

    @cached_property
    def _cases(self) -> list[Formula]:
        found = (switch for formula in self.coordinates if formula for switch in _switches(formula.tree))
        return list(map(Formula, list(dict.fromkeys(found))[:_MOST_SWITCHES]))

    def _ends(self, values: TrueValues) -> list[float | None]:
        return [values.number(end, self.unit) if end else None for end in (self.start, self.end)]

    def _domain(self, values: TrueValues, scales: Scales) -> Scale | None:
        start, end = self._ends(values)
        scale = None if self.own_axis is None else scales[self.own_axis]
        if scale is None:
            return None if start is None or end is None else Scale(start, end)
        start = scale.low if start is None else min(max(start, scale.low), scale.high)
        end = scale.high if end is None else min(max(end, scale.low), scale.high)
        return Scale(start, end, scale.log)

    def _coordinate(self, values: TrueValues, axis: int, along: Array) -> Array:
        formula = self.coordinates[axis]
        if formula is None:
            return along
        return np.asarray(self.axes[axis].unit.from_si(values.over(formula, self._variables(along))))

    def _variables(self, along: Array) -> Mapping[str, Array]:
        return {self.variable: self.unit.to_si(along)}

    def reach(self, values: TrueValues, axis: int, scales: Scales) -> Array:
        formula = self.coordinates[axis]
        if formula is None:
            return np.array([end for end in self._ends(values) if end is not None])
        if not loose_variables(formula.tree):
            return values.numbers(formula, self.axes[axis].unit)
        if (domain := self._domain(values, scales)) is None:
            return NOTHING
        if self.axes[axis].log:
            return np.exp(sampling.reach(lambda shares: np.log(self._coordinate(values, axis, domain.value(shares)))))
        return sampling.reach(lambda shares: self._coordinate(values, axis, domain.value(shares)))

    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        domain = self._domain(values, (frame.x.scale, frame.y.scale))
        assert domain

        def course(shares: Array) -> tuple[Array, Array]:
            along = domain.value(shares)
            cases = (values.over(case, self._variables(along)) * 2**bit for bit, case in enumerate(self._cases))
            points = frame.page(self._coordinate(values, 0, along), self._coordinate(values, 1, along))
            return points, sum(cases, np.zeros(len(shares), int))

        lines = sampling.followed(course, frame.box)
        if not lines:
            raise AuthorError("This curve has no value anywhere on the plot. Mend its formula or its range.")
        return lines


@dataclass(frozen=True)
class Path(Shape):
    """From place to place."""

    places: tuple[Place, ...]
    along: tuple[str, ...]
    """For each leg, or one for all. Empty if it goes without saying."""
    axes: Axes

    def formulas(self) -> Iterator[Formula]:
        return (formula for place in self.places for formula in place.formulas())

    def reach(self, values: TrueValues, axis: int, scales: Scales) -> Array:
        return np.concatenate([place.at(values)[axis] for place in self.places])

    def corners(self, values: TrueValues, frame: Frame) -> Array:
        return np.concatenate([place.on_page(values, frame) for place in self.places])

    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        corners = self.corners(values, frame)
        legs = [corners[at : at + 2] for at in range(len(corners) - 1)]
        if not self.along and len(corners) == len(self.places):
            courses = (start.course_to(end, values) for start, end in pairwise(self.places))
            return [leg if way is None else frame.page(*way) for leg, way in zip(legs, courses, strict=True)]
        ways = list(self.along) if len(self.along) > 1 else list(self.along or ["straight"]) * len(legs)
        first = 0
        for at, way in enumerate(ways):
            if way != "smooth":
                legs[at], first = _leg(legs[at], way, frame, self.axes), at + 1
            elif ways[at + 1 : at + 2] != ["smooth"]:
                legs[first : at + 1] = polylines.smooth_legs(corners[first : at + 2])
        return legs


def _leg(ends: Array, way: str, frame: Frame, axes: Axes) -> Array:
    if way == "steps":
        return np.array([ends[0], complex(ends[1].real, ends[0].imag), ends[1]])
    if way == "straight" or ends[0].real == ends[1].real or ends[0].imag == ends[1].imag:
        return ends
    rows = []
    for numbers, axis, is_by_ratio in zip(frame.values(ends), axes, (way == "power", True), strict=True):
        start, end = axis.unit.to_si(numbers)  # A ratio of temperatures is one of kelvins.
        if is_by_ratio and start * end <= 0:
            raise AuthorError(f"No '{way}' curve reaches or crosses zero. Move its ends, or give it a formula.")
        rows.append(axis.unit.from_si((np.geomspace if is_by_ratio else np.linspace)(start, end, 81)))
    return frame.page(*rows)


@dataclass(frozen=True)
class Dome(Shape):
    chart: Chart

    def formulas(self) -> Iterator[Formula]:
        yield from ()

    def reach(self, values: TrueValues, axis: int, scales: Scales) -> Array:
        return np.asarray(self.chart.dome()[axis])

    def trace(self, values: TrueValues, frame: Frame) -> list[Array]:
        points = frame.page(*self.chart.dome())
        return [points[np.isfinite(points)]]
