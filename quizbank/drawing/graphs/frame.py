"""Two axes on the page, with their ticks, titles and grid. The origin of the page is the bottom left corner."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from quizbank.drawing.canvas import THIN, Canvas, Pen
from quizbank.drawing.graphs.sampling import on_page
from quizbank.drawing.graphs.scales import Scale, written
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP, Box
from quizbank.numbers import Array

FULL, SMALL = (386, 210), (300, 140)
"""The width with the labels, and the height between the axes. Options are small, so that several fit on a phone."""

GRID, FINE_GRID = Pen(0.5, "#8a9099"), Pen(0.2, "#8a9099")
_AXIS = Pen(1.1)
_TICK, _ARROW, _ROW = 4, 14, 22
_WIDEST_TITLE_AT_A_TIP = 44
_ON_A_MARK = 1.5


def _percent(share: float) -> str:
    """To 2%, which is about what an eye can judge, unless it is a plain quarter or the like."""
    fives = 5 * round(share * 20)
    return f"{fives if abs(share * 100 - fives) < 0.3 else 2 * round(share * 50)}%"


@dataclass(frozen=True)
class Ruler:
    """One axis."""

    scale: Scale
    title: Label
    marks: Sequence[tuple[float, Label]] | None = None
    """Values that are named in place of round numbers. With none at all, the axis is bare."""
    names_room: float = 0
    """For an axis of bars: the room that their names take beside it."""

    @property
    def has_arrow(self) -> bool:
        return not self.is_numbered and not self.names_room

    @property
    def is_numbered(self) -> bool:
        return self.marks is None

    @cached_property
    def ticks(self) -> list[tuple[float, Label]]:
        """Each with its share of the way along."""
        scale = self.scale
        marks = self.marks if self.marks is not None else [(v, as_label(scale.tick_text(v))) for v in scale.ticks]
        return [(float(scale.share(value)), label) for value, label in marks if scale.holds(value)]

    @property
    def zero(self) -> float | None:
        return float(self.scale.share(0)) if not self.scale.log and self.scale.holds(0) else None

    def read(self, share: float, length: float, way: str) -> str:
        """A place in words, no more exactly than the drawing tells it."""
        if self.is_numbered:
            return written(self.scale.as_read(share))
        named = [(at, str(label)) for at, label in self.ticks if label] + [(self.zero, "0")] * (self.zero is not None)
        near = (label for at, label in named if at is not None and abs(at - share) * length < _ON_A_MARK)
        return next(near, f"{_percent(share)} {way}")

    def described(self, which: str) -> str:
        opening = f"The {which} axis" + str(self.title.between(", ", ","))
        kind = " is logarithmic and" * self.scale.log
        if self.is_numbered:
            ends = (written(self.scale.as_read(end)) for end in (0, 1))
            return f"{opening}{kind} runs from {' to '.join(ends)}."
        marks = [f"{label} at {_percent(at)}" for at, label in self.ticks if label and at != self.zero]
        marks = [f"0 at {_percent(self.zero)}", *marks] if self.zero else marks
        return f"{opening}{kind} has no scale{', and marks ' * bool(marks)}{', '.join(marks)}."


@dataclass(frozen=True)
class Frame:
    x: Ruler
    y: Ruler
    size: tuple[int, int] = FULL
    is_square: bool = False
    """Whether one unit is as long on both axes."""

    @cached_property
    def room_on_left(self) -> float:
        first = [label.width / 2 for at, label in self.x.ticks if at < 0.1]
        return max([4, self.y.names_room + 7, *first, *(label.width + _TICK + 5 for _, label in self.y.ticks)])

    @property
    def _has_title_at_tip(self) -> bool:
        return self.x.has_arrow and self.x.title.width <= _WIDEST_TITLE_AT_A_TIP

    @cached_property
    def room_on_right(self) -> float:
        tip = _ARROW * self.x.has_arrow + (self.x.title.width + 5) * self._has_title_at_tip
        return max([8, tip, *(label.width / 2 + 2 for at, label in self.x.ticks if at > 0.9)])

    @property
    def lopsidedness(self) -> float:
        """How much more room labels need to the right of the lines than to their left."""
        return self.room_on_right - _ARROW * self.x.has_arrow - self.room_on_left

    @cached_property
    def box(self) -> Box:
        width, height = float(round(self.size[0] - self.room_on_left - self.room_on_right)), float(self.size[1])
        if self.is_square:
            ratio = (self.y.scale.high - self.y.scale.low) / (self.x.scale.high - self.x.scale.low)
            width = min(width, 1.3 * height / ratio)
            height = width * ratio
        return Box(0, -height, width, 0)

    def page(self, x: Array | float, y: Array | float) -> Array:
        return on_page(self.x.scale.share(x) * self.box.right, self.y.scale.share(y) * self.box.top)

    def values(self, points: Array) -> tuple[Array, Array]:
        return self.x.scale.value(points.real / self.box.right), self.y.scale.value(points.imag / self.box.top)

    def read(self, point: complex) -> tuple[str, str]:
        width, height = self.box.right, -self.box.top
        return self.x.read(point.real / width, width, "across"), self.y.read(-point.imag / height, height, "up")

    @cached_property
    def origin(self) -> complex:
        """Where the axes cross. Numbers stay at the edges, clear of the curves."""
        across = (self.x.zero or 0) * self.y.has_arrow
        up = (self.y.zero or 0) * self.x.has_arrow
        return complex(across * self.box.right, up * self.box.top)

    @property
    def top(self) -> float:
        """Above all that `paint` draws."""
        return self.box.top - (_ARROW if self.y.has_arrow else 8) - _ROW * bool(self.y.title)

    @property
    def foot(self) -> float:
        rows = bool(self.x.ticks) + (bool(self.x.title) and not self._has_title_at_tip)
        return _TICK + _ROW * rows + (self.x.names_room + 4 if self.x.names_room else 0)

    def rulings(self, *, grid: bool) -> tuple[list[float], list[float]]:
        """The places across the page and down it at which a value can be read exactly."""

        def along(ruler: Ruler, length: float) -> list[float]:
            values = ruler.scale.rulings(abs(length)) if grid else ruler.scale.ticks
            return [float(ruler.scale.share(value)) * length for value in values if ruler.is_numbered]

        return along(self.x, self.box.right), along(self.y, self.box.top)

    def paint(self, canvas: Canvas, *, grid: bool) -> None:
        box, origin = self.box, self.origin
        starts, lengths = (complex(0, origin.imag), complex(origin.real, 0)), (complex(box.right), complex(0, box.top))
        for ruler, start, length, across, out in zip(
            (self.x, self.y), starts, lengths, lengths[::-1], (DOWN, LEFT), strict=True
        ):
            if ruler.has_arrow:
                canvas.arrow(start, start + length + length / abs(length) * _ARROW, _AXIS, 8)
            else:
                canvas.line([start, start + length], _AXIS)
            if ruler.is_numbered:
                _paint_rulings(canvas, ruler, length, across, grid=grid)
            labelled = _thinned(ruler.ticks, length) if ruler.is_numbered else ruler.ticks
            for at, _ in ruler.ticks:
                canvas.line([start + at * length, start + at * length + out * _TICK], avoided=False)
            for at, label in labelled:
                end = start + at * length + out * (_TICK + 2.5 * (out == DOWN))
                ways = [out] if ruler.is_numbered else [out, out * (1 + 1j), out * (1 - 1j), -out]
                canvas.label(label, *((end, way) for way in ways), leader=True)
        above = complex(max(origin.real, self.y.title.width / 2 - self.room_on_left), self.top + _ROW)
        canvas.label(self.y.title, (above, UP))
        if self._has_title_at_tip:
            canvas.label(self.x.title, (complex(box.right + _ARROW, origin.imag), RIGHT))
        else:
            canvas.label(self.x.title, (complex(box.right / 2, self.foot - _ROW), DOWN))


def _paint_rulings(canvas: Canvas, ruler: Ruler, length: complex, across: complex, *, grid: bool) -> None:
    if ruler.zero:
        canvas.line([ruler.zero * length, ruler.zero * length + across], THIN)
    for value in ruler.scale.rulings(abs(length)) if grid else ():
        if (at := float(ruler.scale.share(value))) > 1e-6 and value:
            canvas.backdrop(at * length, at * length + across, GRID if value in ruler.scale.ticks else FINE_GRID)


def _thinned(ticks: list[tuple[float, Label]], length: complex) -> list[tuple[float, Label]]:
    """Every tick, or every second or third where their numbers would touch. Zero keeps its own."""
    zero = next((index for index, (_, label) in enumerate(ticks) if str(label) == "0"), 0)
    for every in range(1, len(ticks)):
        kept = ticks[zero % every :: every]
        needed = [(a.width + b.width) / 2 + 7 if length.real else a.height + 1.5 for (_, a), (_, b) in pairwise(kept)]
        if (np.diff([at for at, _ in kept]) * abs(length) >= needed).all():
            return kept
    return ticks[:1]
