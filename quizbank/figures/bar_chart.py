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
from quizbank.figures.shared.wording import Wording, Words, names_printed, read_wording
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit
from quizbank.numbers import Array

# A tint and the slants of its hatching, so that series differ on paper too.
_FILLS = ((BLUE, 0.55, ()), (AMBER, 0.15, (1 - 1j,)), (INK, 0.03, ()), (RED, 0.15, (1 - 1j, 1 + 1j)))
_FILLED, _SWATCH, _WIDEST_NAME = 0.72, 16, 110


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
            yield from (formula for _, series in self.series for formula in series.formulas)

    def printed_names(self) -> Mapping[str, int]:
        labels = [self.title, self.heading, self.axis.label, *self.names.written, *(name for name, _ in self.series)]
        return names_printed(filter(None, labels))

    def _heights(self, values: TrueValues) -> Array:
        """As (series, names). A hidden bar is left out, as one that the student has to find."""
        rows = [np.where(each.hidden(values), np.nan, each.numbers(values, self.axis.unit)) for _, each in self.series]
        return np.array(rows)

    def numbers_written(self, values: TrueValues) -> list[tuple[float, Unit]]:
        return [(height, self.axis.unit) for height in self._heights(values).ravel() if self.shows_values]

    def _tips(self, values: TrueValues) -> Array:
        heights = np.nan_to_num(self._heights(values))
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

    def _layout(self, values: TrueValues) -> tuple[Frame, list[list[Label]], bool]:
        """The bars lie on their side if their names or values would not fit across the page."""
        ruler, count = self._ruler(values), self.series[0][1].count
        size, beside = SMALL if values.figure.is_option else FULL, 1 if self.stacked else len(self.series)
        heading, slots = self.heading.label(values), Scale(0, count)
        upright = Frame(Ruler(slots, Label(), []), ruler, size)
        room = upright.box.right / count - 7
        names = self.names.lines(values, room)
        widest = max(
            (as_label(_number(h)).width for h in self._heights(values).ravel() if self.shows_values), default=0
        )
        is_stack_of_numbers = self.stacked and self.shows_values
        if (
            all(len(name) < 3 and all(line.width <= room for line in name) for name in names)
            and (
                not widest or (widest + 7) * beside <= room * _FILLED + 7 * _FILLED or (beside == 1 and widest <= room)
            )
            and not is_stack_of_numbers
        ):
            depth = max(sum(line.height for line in name) for name in names)
            return Frame(Ruler(slots, heading, [], names_room=depth), ruler, size), names, True
        names = self.names.lines(values, _WIDEST_NAME)
        pitch = max(
            *(sum(line.height for line in name) + 8 for name in names), beside * 18 / _FILLED + 20 * is_stack_of_numbers
        )
        across = max(line.width for name in names for line in name)
        frame = Frame(ruler, Ruler(slots, heading, [], names_room=across), (size[0], round(pitch * count)))
        return frame, names, False

    def drawn(self, values: TrueValues) -> TracedDrawing:
        canvas, heights, tips = Canvas(), self._heights(values), self._tips(values)
        frame, names, is_upright = self._layout(values)
        ruler, count = frame.y if is_upright else frame.x, len(names)

        def spot(slot: float, share: float) -> complex:
            across, up = (slot / count, share) if is_upright else (share, 1 - slot / count)
            return complex(across * frame.box.right, up * frame.box.top)

        frame.paint(canvas, grid=self.grid)
        for slot, name in enumerate(names):
            way = DOWN if is_upright else LEFT
            canvas.label(name, (spot(slot + 0.5, 0) + 2 * way, way))
        title = self.title.lines(values)
        canvas.label(title, (complex(frame.box.right / 2, frame.top - 2), UP))
        called = [" ".join(map(str, name)) for name in names]
        sentences = [f"A {'stacked ' * self.stacked}bar chart{': ' * bool(title)}{' '.join(map(str, title))}."]
        sentences += [ruler.described("value"), str(self.heading.label(values).between("The bars are by ", "."))]
        zero, traces = ruler.zero or float(ruler.scale.high < 0), []
        for index, (name, _) in enumerate(self.series):
            thickness = _FILLED / (1 if self.stacked else len(self.series))
            offset, told = (1 - _FILLED) / 2 + (0 if self.stacked else index * thickness), []
            for slot, (height, tip) in enumerate(zip(heights[index], tips[index], strict=True)):
                middle, way = slot + offset + thickness / 2, (UP if is_upright else RIGHT) * (-1 if tip < 0 else 1)
                end = float(np.nan_to_num(np.clip(ruler.scale.share(tip), 0, 1)))
                start = float(np.nan_to_num(np.clip(ruler.scale.share(tip - height), 0, 1))) if self.stacked else zero
                if np.isnan(height):
                    canvas.label("?", (spot(middle, end), way))
                    told.append(f"{called[slot]}, not shown")
                    continue
                _paint_bar(
                    canvas, Box.around([spot(slot + offset, start), spot(slot + offset + thickness, end)]), index
                )
                traces.append((f"{name.text} {slot}", [np.array([spot(middle, end)])]))
                if self.shows_values:
                    above = (spot(slot + offset, (start + end) / 2), UP)
                    canvas.label(_number(height), above if self.stacked else (spot(middle, end), way), leader=True)
                read = ruler.read(end, abs(spot(0, 1) - spot(0, 0)), "of the way")
                told.append(
                    f"{called[slot]}, {_number(height) if self.shows_values else 'up to ' * self.stacked + read}"
                )
            sentences.append(f"{name.label(values).between('', ': ')}{'; '.join(told)}.")
        entries = [name.lines(values, frame.size[0] - 4 * _SWATCH) for name, _ in self.series if name]
        for index, (lines, at) in enumerate(zip(entries, key_places(entries, _SWATCH, frame), strict=True)):
            _paint_bar(canvas, Box.around([at - 7j, at + _SWATCH + 7j]), index)
            canvas.label(lines, (at + _SWATCH + 2, RIGHT), flush_left=True)
        drawing = canvas.drawing(" ".join(filter(None, sentences)), room_on_right=frame.lopsidedness)
        words = [*called, *(label for _, label in ruler.ticks), *(_number(h) for h, _ in self.numbers_written(values))]
        return TracedDrawing.of(drawing, traces, words)


def _number(value: float) -> str:
    return "?" if np.isnan(value) else value_text(value)


def read(reader: Reader, model: Model | None) -> BarChart:
    fields = reader.validate(_Schema)
    if (fields.values is None) == (not fields.series):
        raise reader.error("A bar chart needs 'values' or 'series', but not both. Write values: {Jan: a, Feb: b}.")
    axis = read_axis(reader / "y", fields.y or AxisSchema.model_validate({}))
    sources = [reader / "series" / name for name in fields.series] or [reader / "values"]
    series = [read_series(source, axis.unit) for source in sources]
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
