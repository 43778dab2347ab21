"""`kind: thin_walled`: an open section, drawn and measured along the centre-line of its wall."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BLUE, CENTRE, INK, THIN, Canvas, Drawing, Pen, arc, heading
from quizbank.drawing.labels import Label, station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.choices import Choice, read_choice
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import measure, ratio, thickness
from quizbank.figures.shared.quantities import QuantitySketch, Readings, read_quantities
from quizbank.formulas.evaluate import Formula

_DEPTH, _OFFSET = 120, 44
_WALL, _DOT = Pen(5, BLUE), Pen(fill=INK)
_UNITS = dict.fromkeys(("width", "depth", "radius", "thickness", "offset"), "mm")
# shape: (its description, its walls in flange widths and depths from the middle of the upright one)
_STRAIGHT = {
    "channel": ("channel, its web upright and its flanges pointing right", [[1 - 0.5j, -0.5j, 0.5j, 1 + 0.5j]]),
    "angle": ("angle, one leg upright and the other pointing right from its foot", [[-0.5j, 0.5j, 1 + 0.5j]]),
    "T": ("T, its flange on top", [[-0.5 - 0.5j, 0.5 - 0.5j], [-0.5j, 0.5j]]),
    "Z": ("Z, its top flange pointing left and its bottom flange right", [[-1 - 0.5j, -0.5j, 0.5j, 1 + 0.5j]]),
    "I": ("I with equal flanges", [[-0.5 - 0.5j, 0.5 - 0.5j], [-0.5j, 0.5j], [-0.5 + 0.5j, 0.5 + 0.5j]]),
}
# shape: (its description, the angle at which its wall starts)
_CURVED = {
    "semicircle": ("semicircle about O, open to the right", math.pi / 2),
    "slit_tube": ("round tube about O, with a narrow slit on the right", 0.07),
}


class _Schema(FigureSchema):
    shape: str
    width: str | None = None
    depth: str | None = None
    radius: str | None = None
    thickness: str | None = None
    offset: str | None = None


def _draw_straight(canvas: Canvas, shape: str, read: Readings) -> None:
    aspect = ratio(read["width"], read["depth"], 0.6, 0.3, 1) if {"width", "depth"} <= read.keys() else 0.6
    walls = [[complex(p.real * aspect, p.imag) * _DEPTH for p in wall] for wall in _STRAIGHT[shape][1]]
    for wall in walls:
        canvas.line(wall, _WALL)
    flange, way = (walls[0][-2:], DOWN) if shape == "angle" else (walls[0][:2], UP)
    right = max(point.real for wall in walls for point in wall) + 2
    if "width" in read:
        measure(canvas, flange[0] + 2 * way, flange[1] + 2 * way, way, read["width"])
    if "depth" in read:
        measure(canvas, complex(right, -_DEPTH / 2), complex(right, _DEPTH / 2), RIGHT, read["depth"])
    if "thickness" in read:
        thickness(canvas, complex(-2.5, -_DEPTH / 4), complex(2.5, -_DEPTH / 4), read["thickness"])


def _draw_curved(canvas: Canvas, shape: str, read: Readings) -> None:
    start, radius = _CURVED[shape][1], _DEPTH / 2
    turn = (math.tau - 2 * start) / 4
    quarters = (arc(0j, radius, radius, start + step * turn / 2, start + (step + 1) * turn / 2) for step in range(8))
    canvas.line([point for quarter in quarters for point in quarter], _WALL)
    canvas.circle(0j, 2, _DOT)
    canvas.label(station("O"), (complex(3, 2), RIGHT + DOWN))
    if read.label("radius"):
        canvas.arrow(0j, heading(1.9) * radius, THIN, 7)
        canvas.label("radius " + read["radius"].label, (heading(1.9) * (radius + 4), UP))
    if "thickness" in read:
        thickness(canvas, heading(2.75) * (radius + 2.5), heading(2.75) * (radius - 2.5), read["thickness"])


def _draw_offset(canvas: Canvas, centre: complex, label: Label, curved: bool) -> None:
    """S stands at the same place in every variant, so that the figure cannot be measured for it."""
    canvas.line([centre - 8, complex(24)], CENTRE)
    canvas.circle(centre, 3, _DOT)
    canvas.label(station("S"), (centre - 8, LEFT))
    level = DOWN * (_DEPTH / 2 + 16)
    canvas.line([centre + 6j, centre + level + 4j])
    canvas.line([6j if curved else level - 11j, level + 4j])
    symbols.dimension(canvas, centre + level, level, label, DOWN)


@dataclass(frozen=True)
class ThinWalled(QuantitySketch):
    shape: Choice

    def formulas(self) -> Iterator[Formula]:
        yield from (self.shape.formula, *super().formulas())

    def draw(self, shown: Disclosure) -> Drawing:
        canvas, shape = Canvas(), self.shape.word(shown)
        if not shape:
            canvas.circle(0j, 20, CENTRE)
            canvas.label("?", (12j, UP))
            return canvas.drawing("A thin-walled section whose shape is not stated.")
        read = self.readings(shown)
        curved = shape in _CURVED
        (_draw_curved if curved else _draw_straight)(canvas, shape, read)
        drawn = ("radius", "thickness") if curved else ("width", "depth", "thickness")
        sizes = "".join(f"; {name} {read[name].label}" for name in drawn if read.label(name))
        description = f"A thin-walled {(_CURVED[shape] if curved else _STRAIGHT[shape])[0]}{sizes}."
        if "offset" in read:
            label = read["offset"].label
            _draw_offset(canvas, LEFT * (_OFFSET + curved * _DEPTH / 2), label, curved)
            origin = "O" if curved else "the web's centre-line"
            description += f" The point S lies at mid-height, {label.between('a distance ', ' ')}left of {origin}."
        return canvas.drawing(description)


def read(reader: Reader, _: Model | None) -> ThinWalled:
    fields = reader.validate(_Schema)
    sizes = read_quantities(reader, fields, _UNITS)
    return ThinWalled(sizes, read_choice(reader / "shape", fields.shape, [*_STRAIGHT, *_CURVED]))
