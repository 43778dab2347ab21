"""A drawing that remembers its lines, so that two can be compared as an eye would compare them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np

from quizbank.drawing.canvas import Drawing
from quizbank.drawing.graphs import polylines
from quizbank.numbers import Array

_TOLD_APART = 5.0
"""About a millimetre on a phone."""

Traces = Sequence[tuple[str, Sequence[Array]]]
"""Lines on the page, with the words that name them."""


@dataclass(frozen=True)
class TracedDrawing(Drawing):
    traces: Traces = field(compare=False)
    words: tuple[str, ...] = field(compare=False)
    """Whatever else is written on it that could tell it from another."""

    @classmethod
    def of(cls, drawing: Drawing, traces: Traces, words: Iterable[object] = ()) -> Self:
        return cls(drawing.svg, drawing.description, traces, tuple(map(str, words)))

    def _lines(self, name: str) -> list[Array]:
        return [line for own, lines in self.traces if own == name for line in lines]

    def _strays_from(self, other: "TracedDrawing") -> bool:
        for name, lines in self.traces:
            for line in lines:
                points = np.append(line, polylines.along(line, np.linspace(0, 1, 40)))
                if polylines.distances(points, other._lines(name)).max() > _TOLD_APART:
                    return True
        return False

    def looks_like(self, other: Drawing) -> bool:
        if not isinstance(other, TracedDrawing):
            return False
        return self.words == other.words and not self._strays_from(other) and not other._strays_from(self)
