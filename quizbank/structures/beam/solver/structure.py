"""A beam as numbers, and the order that its points take in each variant."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from quizbank.numbers import NOISE, Array
from quizbank.sections.shapes import Section

STOPS_DEFLECTION = ("pin", "roller", "fixed")
STOPS_ROTATION = ("fixed", "guided")
WHOLE = ""
"""In place of a pair of points: all of the beam that no other segment covers."""


@dataclass(frozen=True)
class Segment:
    rigidity: Array
    section: Section | None = None


@dataclass(frozen=True)
class Beam:
    """Loads and movements are positive downward and clockwise. A stretch is named by its two points."""

    points: Mapping[str, Array]
    segments: Mapping[str, Segment]
    supports: Mapping[str, str] = field(default_factory=dict)
    hinges: Sequence[str] = ()
    springs: Mapping[str, Array] = field(default_factory=dict)
    settlements: Mapping[str, Array] = field(default_factory=dict)
    forces: Mapping[str, Array] = field(default_factory=dict)
    couples: Mapping[str, Array] = field(default_factory=dict)
    loads: Mapping[str, tuple[Array, Array]] = field(default_factory=dict)

    def held(self, kinds: Sequence[str]) -> list[str]:
        return [point for point, kind in self.supports.items() if kind in kinds]


class Grid:
    """The points in order along the beam, as rows, with a column for each variant.

    An interval runs from one row to the next. Points that coincide all act at the first of their rows.
    """

    def __init__(self, points: Mapping[str, Array], count: int) -> None:
        written = np.array([np.broadcast_to(place, count) for place in points.values()], float)
        order = written.argsort(axis=0)
        x = np.take_along_axis(written, order, 0)
        self.length: Array = x[-1] - x[0]
        for row in range(1, len(x)):
            x[row] = np.where(x[row] - x[row - 1] <= NOISE * self.length, x[row - 1], x[row])
        np.put_along_axis(written, order, x, 0)
        self.x: Array = x
        self.widths: Array = np.diff(x, axis=0)
        self.places: dict[str, Array] = dict(zip(points, written, strict=True))
        self.rows: dict[str, Array] = {point: (x < place).sum(axis=0) for point, place in self.places.items()}
        self.columns = np.arange(count)

    def within(self, stretch: str) -> Array:
        """Which intervals have length and lie in this stretch."""
        real: Array = self.widths > 0
        if stretch == WHOLE:
            return real
        one, other = (self.places[point] for point in stretch)
        return np.asarray(real & (self.x[:-1] >= np.minimum(one, other)) & (self.x[1:] <= np.maximum(one, other)))

    def by_interval(self, values: Mapping[str, Array]) -> Array:
        """Spreads a property of each segment over the intervals. One that no segment covers gets 1."""
        spread = np.broadcast_to(values.get(WHOLE, 1.0), self.widths.shape)
        for stretch in (stretch for stretch in values if stretch != WHOLE):
            spread = np.where(self.within(stretch), values[stretch], spread)
        return spread

    def beside(self, point: str, by_interval: Array) -> Array:
        """The values in the intervals just left and just right of a point."""
        rows = np.array([self.rows[point] - 1, (self.x <= self.places[point]).sum(axis=0) - 1])
        return np.asarray(by_interval[rows.clip(0, len(self.widths) - 1), self.columns])

    def marked(self, values: Mapping[str, Array | float]) -> Array:
        """The sum of the values at each row."""
        total = np.zeros(self.x.shape)
        for point, value in values.items():
            total[self.rows[point], self.columns] += value
        return total
