"""A drawing that remembers its lines, so that two can be compared as an eye would compare them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Self

import numpy as np

from quizbank.drawing.canvas import Drawing
from quizbank.drawing.graphs import polylines
from quizbank.numbers import Array

_TOLD_APART = 5.0
"""About a millimetre on a phone."""
_READ_TO = 1.5

Traces = Sequence[tuple[str, Sequence[Array]]]
"""Lines on the page, with the words that name them."""


@dataclass(frozen=True)
class TracedDrawing(Drawing):
    classes: ClassVar[str] = "drawing to-scale"

    traces: Traces = field(compare=False)
    words: tuple[str, ...] = field(compare=False)
    """Whatever else is written on it that could tell it from another."""
    rulings: tuple[Sequence[float], Sequence[float]] = field(compare=False)
    """Where the lines of its grid are, across the page and down it."""

    @classmethod
    def of(
        cls,
        drawing: Drawing,
        traces: Traces,
        words: Iterable[object],
        rulings: tuple[Sequence[float], Sequence[float]] = ((), ()),
    ) -> Self:
        return cls(drawing.svg, drawing.description, traces, tuple(map(str, words)), rulings)

    def _lines(self, name: str) -> list[Array]:
        return [line for own, lines in self.traces if own == name for line in lines]

    def _strays_from(self, other: "TracedDrawing", by: float = _TOLD_APART) -> bool:
        for name, lines in self.traces:
            for line in lines:
                points = np.append(line, polylines.along(line, np.linspace(0, 1, 40)))
                if polylines.distances(points, other._lines(name)).max() > by:
                    return True
        return False

    def rules_out(self, other: "TracedDrawing") -> bool:
        """Whether a careful reader could be sure that this is not the other, as when it lies on the grid."""
        if self.words != other.words or self._strays_from(other, _READ_TO):
            return True
        own, others = ([line for _, lines in each.traces for line in lines] for each in (self, other))
        if list(map(len, own)) != list(map(len, others)) or not own:
            return False
        before, after = np.concatenate(own), np.concatenate(others)
        moved = [
            np.abs(np.subtract.outer(was[np.abs(was - now) > 1e-3], [np.inf, *lines])).min(axis=1)
            for was, now, lines in zip((before.real, before.imag), (after.real, after.imag), self.rulings, strict=True)
        ]
        off_the_grid = np.concatenate(moved)
        return bool(len(off_the_grid) and off_the_grid.max() < 0.06)

    def looks_like(self, other: Drawing) -> bool:
        if not isinstance(other, TracedDrawing):
            return False
        return self.words == other.words and not self._strays_from(other) and not other._strays_from(self)
