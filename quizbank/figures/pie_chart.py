"""`kind: pie_chart`: slices that run clockwise from the top, each with its name beside it."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from quizbank.definition.model import Model
from quizbank.disclosure.to_scale import ToScale, TrueValues
from quizbank.drawing.canvas import AMBER, BLUE, INK, RED, Canvas, Pen
from quizbank.drawing.geometry import swept
from quizbank.drawing.graphs.scales import value_text
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.placement import UP
from quizbank.errors import AuthorError
from quizbank.fields.reader import Reader
from quizbank.figures.shared.series import ChartSchema, Names, Series, read_names, read_series
from quizbank.figures.shared.wording import Wording, in_words, names_printed, read_wording
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit, parse_unit
from quizbank.numbers import Array

_TINTS = ((BLUE, 0.45), (INK, 0.04), (AMBER, 0.6), (RED, 0.2), (INK, 0.3))
_FULL, _SMALL = (72, 96), (48, 78)
"""The radius, and the width of a name. Options are small."""
_ELBOW = 10
_WHOLES = {"percent": (100, "%"), "degrees": (360, "deg")}


class _Schema(ChartSchema):
    unit: str = ""
    show: Literal["values", "percent", "degrees"] | None = None


def _spread(wanted: Array, heights: Array) -> Array:
    """The nearest levels, in the same order, at which labels of these heights are clear of each other."""
    offsets = np.cumsum(heights) - heights / 2
    downward, upward = np.maximum.accumulate(wanted - offsets), np.minimum.accumulate((wanted - offsets)[::-1])[::-1]
    return np.asarray((downward + upward) / 2 + offsets)


@dataclass(frozen=True, eq=False)
class PieChart(ToScale):
    title: Wording
    names: Names
    series: Series
    unit: Unit
    show: str | None

    def formulas(self) -> Iterator[Formula]:
        yield from (*self.names.formulas(), *self.series.formulas)

    def readable(self) -> Iterator[Formula]:
        yield from self.names.formulas()
        yield from self.series.shown if self.show else ()

    def margins(self) -> Iterator[Formula]:
        yield from self.series.formulas

    def printed_names(self) -> Mapping[str, int]:
        return names_printed([self.title, *self.names.written])

    def _sizes(self, values: TrueValues) -> Array:
        sizes = self.series.numbers(values, self.unit)
        if (sizes < 0).any() or not sizes.any():
            raise AuthorError("A slice of this pie is negative, or all are zero. Add a 'require' that rules that out.")
        return sizes

    def _written(self, values: TrueValues) -> tuple[Array, Unit]:
        """nan for a slice that is hidden."""
        sizes, unit = self._sizes(values), self.unit
        if self.show in _WHOLES:
            sizes, unit = sizes / sizes.sum() * _WHOLES[self.show][0], parse_unit(_WHOLES[self.show][1])
        return np.where(self.series.hidden, np.nan, sizes), unit

    def numbers_written(self, values: TrueValues) -> list[tuple[float, Unit]]:
        sizes, unit = self._written(values)
        return [(size, unit) for size in sizes if self.show]

    def drawn(self, values: TrueValues) -> TracedDrawing:
        canvas, sizes, (shown, unit) = Canvas(), self._sizes(values), self._written(values)
        radius, widest = _SMALL if values.figure.is_option else _FULL
        turns = np.append(0, sizes.cumsum() / sizes.sum()) * math.tau
        labels, told = [], []
        for index, (name, size) in enumerate(zip(self.names.lines(values, widest), shown, strict=True)):
            number = "" if not self.show else "?" if np.isnan(size) else value_text(size) + unit.suffix
            on_one_line = name[-1] + as_label(number).between(", ")
            labels.append([*name[:-1], on_one_line] if on_one_line.width <= widest else [*name, as_label(number)])
            by_eye = f"about {2 * round(sizes[index] / sizes.sum() * 50)}% of the circle"
            told.append(f"{in_words(name)}, {'not given' if number == '?' else number or by_eye}")
        for index, (start, end) in enumerate(pairwise(turns)):
            # The last slice touches the first.
            colour, opacity = _TINTS[2 if index and index == len(sizes) - 1 and not index % 5 else index % 5]
            rim = swept(0j, UP * radius * np.exp(1j * start), end - start)
            canvas.shape([0j, *rim] if end - start < 6.28 else rim, Pen(1.2, fill=colour, opacity=opacity), solid=False)
        top = _name_slices(canvas, labels, UP * np.exp(0.5j * (turns[:-1] + turns[1:])), radius)
        title = self.title.lines(values)
        canvas.label(title, (complex(0, top - 6), UP))
        opening = f"A pie chart{': ' * bool(title)}{in_words(title)}."
        drawing = canvas.drawing(f"{opening} Clockwise from the top: {'; '.join(told)}.")
        edges = [(str(index), [np.array([UP * radius * np.exp(1j * turn)])]) for index, turn in enumerate(turns)]
        return TracedDrawing.of(drawing, edges, [line for label in labels for line in label])


def _name_slices(canvas: Canvas, labels: list[list[Label]], ways: Array, radius: float) -> float:
    """In a column on each side, with a line to each slice. Gives the level of the top."""
    top = -float(radius)
    for side in (1, -1):
        own = sorted(np.flatnonzero((ways.real >= 0) == (side > 0)), key=lambda index: ways[index].imag)
        heights = np.array([sum(line.height for line in labels[index]) + 5 for index in own])
        levels = _spread(ways[own].imag * (radius + _ELBOW), heights) if own else ()
        for index, level, height in zip(own, levels, heights, strict=True):
            end = complex(side * (radius + 2 * _ELBOW), level)
            canvas.line([ways[index] * radius * 0.9, ways[index] * (radius + _ELBOW), end])
            canvas.label(labels[index], (end, side))
            top = min(top, level - height / 2)
    return top


def read(reader: Reader, model: Model | None) -> PieChart:
    fields = reader.validate(_Schema)
    if fields.values is None:
        raise reader.error("'values' is missing. Write it as {Rent: a, Food: b}, or name a list.")
    unit = (reader / "unit").unit(fields.unit)
    series = read_series(reader / "values", unit, fields.hide)
    names = read_names(reader, fields, [reader / "values"], [series])
    return PieChart(read_wording(reader / "title", fields.title), names, series, unit, fields.show)
