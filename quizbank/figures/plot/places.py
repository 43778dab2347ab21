"""Places on a plot."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.graphs.frame import Frame
from quizbank.figures.shared.axes import Axis
from quizbank.formulas.evaluate import Formula
from quizbank.numbers import Array

Axes = tuple[Axis, Axis]


class Place(ABC):
    """One point, or one for each item of two lists."""

    line: int

    @abstractmethod
    def formulas(self) -> Iterator[Formula]: ...

    @abstractmethod
    def at(self, values: TrueValues) -> Array:
        """A row of x and a row of y, in the units of the axes."""

    def course_to(self, other: "Place", values: TrueValues) -> Array | None:
        """Rows of x and y, if there is a way between the two that goes without saying."""
        return None

    def on_page(self, values: TrueValues, frame: Frame) -> Array:
        points = frame.page(*self.at(values))
        if not np.isfinite(points).all():
            problem = "This point is at or below zero on a log axis. Move it, or remove 'log'."
            raise values.variant.question.error(problem, self.line)
        return points


@dataclass(frozen=True)
class Coordinates(Place):
    x: Formula
    y: Formula
    axes: Axes
    line: int

    def formulas(self) -> Iterator[Formula]:
        yield from (self.x, self.y)

    def at(self, values: TrueValues) -> Array:
        pairs = zip((self.x, self.y), self.axes, strict=True)
        return np.array(np.broadcast_arrays(*(values.numbers(formula, axis.unit) for formula, axis in pairs)))
