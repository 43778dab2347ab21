"""`kind: bar_chart`: one or more series of bars, side by side or stacked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from pydantic import Field

from quizbank.definition.model import Model
from quizbank.disclosure.to_scale import ToScale, TrueValues
from quizbank.drawing.canvas import AMBER, BLUE, INK, RED, Canvas, Pen
from quizbank.drawing.geometry import hatching
from quizbank.drawing.graphs.frame import FULL, SMALL, Frame, Ruler
from quizbank.drawing.graphs.naming import key_places
from quizbank.drawing.graphs.scales import Scale, value_text
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP, Box
from quizbank.errors import AuthorError
from quizbank.fields.reader import Reader
from quizbank.figures.shared.axes import Axis, AxisSchema, read_axis
from quizbank.figures.shared.series import ChartSchema, Names, Series, read_names, read_series
from quizbank.figures.shared.wording import Wording, Words, in_words, names_printed, read_wording
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit
from quizbank.numbers import Array

# A tint and the slants of its hatching, so that series differ on paper too.
_FILLS = ((BLUE, 0.55, ()), (AMBER, 0.15, (1 - 1j,)), (INK, 0.03, ()), (RED, 0.15, (1 - 1j, 1 + 1j)))
_FILLED, _FILLED_UNDER_NUMBERS, _SWATCH, _WIDEST_NAME = 0.72, 0.4, 16, 110


class _Schema(ChartSchema):
    x: Words = ""
    y: AxisSchema | None = None
    series: dict[Words, Any] = Field({}, max_length=len(_FILLS))
    stacked: bool = False
    grid: bool = True
    show: Literal["values"] | None = None


def _paint_bar(canvas: Canvas, box: Box, index: int) -> None:
    colour, opacity, slants = _FILLS[index]
    canvas.shape(box.corners, Pen(1, fill=colour, opacity=opacity))
    for slant in slants if min(box.right - box.left, box.bottom - box.top) > 1 else ():
        for line in hatching(box.corners, slant / abs(slant)):
            canvas.line(line, avoided=False)


@dataclass(frozen=True, eq=False)
class BarChart(ToScale):
    title: Wording
    heading: Wording
    """Says what the names are."""
    axis: Axis
    names: Names
    series: Sequence[tuple[Wording, Series]]
    stacked: bool
    grid: bool
    shows_values: bool

    def formulas(self) -> Iterator[Formula]:
        yield from (*self.axis.formulas(), *self.names.formulas())
        yield from (formula for _, series in self.series for formula in series.formulas)

    def readable(self) -> Iterator[Formula]:
        yield from self.names.formulas()
        if self.axis.is_numbered or self.shows_values:
            yield from (formula for _, series in self.series for formula in series.shown)

    def margins(self) -> Iterator[Formula]:
        tips = [formula for _, series in self.series for formula in series.shown]
        yield from tips if self.stacked else self.axis.margins(tips)

    def printed_names(self) -> Mapping[str, int]:
        labels = [self.title, self.heading, self.axis.label, *self.names.written, *(name for name, _ in self.series)]
        return names_printed(filter(None, labels))

    def _heights(self, values: TrueValues) -> Array:
        """As (series, names). A hidden bar is left out, as one that the student has to find."""
        rows = [np.where(each.hidden, np.nan, each.numbers(values, self.axis.unit)) for _, each in self.series]
        return np.array(rows)

    def numbers_written(self, values: TrueValues) -> list[tuple[float, Unit]]:
        return [(height, self.axis.unit) for height in self._heights(values).ravel() if self.shows_values]

    def _tips(self, values: TrueValues) -> Array:
        heights = np.nan_to_num(self._heights(values))
        if self.stacked and np.isnan(self._heights(values)[:-1]).any():
            raise AuthorError("Only the last series of a stacked chart can be under 'hide'. List that one last.")
        if self.stacked and (heights < 0).any():
            raise AuthorError("A stacked bar has a negative value. Remove 'stacked', or add a 'require'.")
        return np.asarray(heights.cumsum(axis=0) if self.stacked else heights)

    def _ruler(self, values: TrueValues) -> Ruler:
        reached = [
            (chart.axis, peer, np.append(chart._tips(peer) * (1.08 if chart.shows_values else 1), 0))
            for peer in values.peers
            if isinstance(chart := peer.figure.sketch, BarChart)
        ]
        scale = self.axis.scale_for(reached, values)
        if not all(map(scale.holds, self._tips(values)[np.isfinite(self._heights(values))])):
            raise AuthorError("A bar ends outside its axis. Widen the 'from' and 'to' of 'y', or leave them out.")
        return self.axis.ruler(scale, values)

    def _layout(self, values: TrueValues) -> tuple[Frame, list[list[Label]]]:
        """The bars lie on their side if their names or values would not fit across the page."""
        ruler, count = self._ruler(values), self.series[0][1].count
        size, beside = SMALL if values.figure.is_option else FULL, 1 if self.stacked else len(self.series)
        heading, slots = self.heading.label(values), Scale(0, count)
        pitch = Frame(Ruler(slots, Label(), [], 1), ruler, size).box.right / count
        names = self.names.lines(values, pitch - 7)
        widest = max((as_label(_number(number)).width for number, _ in self.numbers_written(values)), default=-7)
        is_stack_of_numbers = self.stacked and self.shows_values
        numbers_fit = widest + 7 <= (pitch * _FILLED / beside if beside > 1 else pitch) and not is_stack_of_numbers
        if numbers_fit and all(len(name) < 3 and all(line.width <= pitch - 7 for line in name) for name in names):
            depth = max(sum(line.height for line in name) for name in names)
            return Frame(Ruler(slots, heading, [], depth), ruler, size), names
        names = self.names.lines(values, _WIDEST_NAME)
        depth = max(sum(line.height for line in name) for name in names)
        pitch = max(depth + 8, 62 if is_stack_of_numbers else beside * 18 / _FILLED)
        across = max(line.width for name in names for line in name)
        return Frame(ruler, Ruler(slots, heading, [], across), (size[0], round(pitch * count))), names

    def drawn(self, values: TrueValues) -> TracedDrawing:
        frame, names = self._layout(values)
        painter, title = _Painter(self, frame, names), self.title.lines(values)
        canvas, ruler = painter.canvas, painter.ruler
        canvas.label(title, (complex(frame.box.right / 2, frame.top - 2), UP))
        sentences = [f"A {'stacked ' * self.stacked}bar chart{': ' * bool(title)}{in_words(title)}."]
        sentences += [ruler.described("value"), str(self.heading.label(values).between("The bars are by ", "."))]
        for index, (heights, tips) in enumerate(zip(self._heights(values), self._tips(values), strict=True)):
            told = (
                f"{in_words(name)}, {painter.bar(index, slot, heights[slot], tips[slot])}"
                for slot, name in enumerate(names)
            )
            sentences.append(f"{self.series[index][0].label(values).between('', ': ')}{'; '.join(told)}.")
        entries = [name.lines(values, frame.size[0] - 4 * _SWATCH) for name, _ in self.series if name]
        for index, (lines, at) in enumerate(zip(entries, key_places(entries, _SWATCH, frame), strict=True)):
            _paint_bar(canvas, Box.around([at - 7j, at + _SWATCH + 7j]), index)
            canvas.label(lines, (at + _SWATCH + 2, RIGHT), flush_left=True)
        drawing = canvas.drawing(" ".join(filter(None, sentences)), room_on_right=frame.lopsidedness)
        numbers = (_number(number) for number, _ in self.numbers_written(values))
        words = [*map(in_words, [title, *names, *entries]), *(label for _, label in ruler.ticks), *numbers]
        return TracedDrawing.of(drawing, painter.traces, words, frame.rulings(grid=self.grid))


class _Painter:
    def __init__(self, chart: BarChart, frame: Frame, names: Sequence[Sequence[Label]]) -> None:
        self._chart, self._frame, self._count, self._is_upright = chart, frame, len(names), bool(frame.x.names_room)
        self.canvas, self.ruler = Canvas(), frame.y if self._is_upright else frame.x
        self.traces: list[tuple[str, Sequence[Array]]] = []
        frame.paint(self.canvas, grid=chart.grid)
        for slot, name in enumerate(names):
            way = DOWN if self._is_upright else LEFT
            self.canvas.label(name, (self._spot(slot + 0.5, 0) + 2 * way, way))

    def _spot(self, slot: float, share: float) -> complex:
        across, up = (slot / self._count, share) if self._is_upright else (share, 1 - slot / self._count)
        return complex(across * self._frame.box.right, up * self._frame.box.top)

    def _share(self, value: float) -> float:
        return float(np.clip(np.nan_to_num(self.ruler.scale.share(value)), 0, 1))

    def bar(self, index: int, slot: int, height: float, tip: float) -> str:
        """Gives its size in words."""
        chart, canvas = self._chart, self.canvas
        filled = _FILLED_UNDER_NUMBERS if chart.stacked and chart.shows_values else _FILLED
        thickness = filled / (1 if chart.stacked else len(chart.series))
        edge = slot + (1 - filled) / 2 + (0 if chart.stacked else index * thickness)
        start, end = self._share(tip - height), self._share(tip)
        middle, way = self._spot(edge + thickness / 2, end), UP if self._is_upright else RIGHT
        if np.isnan(height):
            canvas.label("?", (middle, way))
            return "not shown"
        _paint_bar(canvas, Box.around([self._spot(edge, start), self._spot(edge + thickness, end)]), index)
        self.traces.append((f"{index} {slot}", [np.array([middle])]))
        if not chart.shows_values:
            return "up to " * chart.stacked + self.ruler.read(end, abs(self._spot(0, 1) - self._spot(0, 0)), "along")
        above, below = (self._spot(side, (start + end) / 2) for side in (edge, edge + thickness))
        spots = [(above, UP), (below, DOWN), (above, UP + RIGHT), (below, DOWN + RIGHT)]
        canvas.label(_number(height), *(spots if chart.stacked else [(middle, -way if tip < 0 else way)]), leader=True)
        return _number(height)


def _number(value: float) -> str:
    return "?" if np.isnan(value) else value_text(value)


def read(reader: Reader, model: Model | None) -> BarChart:
    fields = reader.validate(_Schema)
    if (fields.values is None) == (not fields.series):
        raise reader.error("A bar chart needs 'values' or 'series', but not both. Write values: {Jan: a, Feb: b}.")
    axis = read_axis(reader / "y", fields.y or AxisSchema.model_validate({}))
    sources = [reader / "series" / name for name in fields.series] or [reader / "values"]
    series = [read_series(source, axis.unit, fields.hide) for source in sources]
    keys = [read_wording(reader / "series" / name, name) for name in fields.series] or [Wording()]
    return BarChart(
        read_wording(reader / "title", fields.title),
        read_wording(reader / "x", fields.x, one_line=True),
        axis,
        read_names(reader, fields, sources, series),
        list(zip(keys, series, strict=True)),
        fields.stacked,
        fields.grid,
        bool(fields.show),
    )
