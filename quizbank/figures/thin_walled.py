"""`kind: thin_walled`: an open section, drawn and measured along the centre-line of its wall."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BLUE, CENTRE, HIDDEN, INK, THIN, Canvas, Drawing, Pen, arc, heading
from quizbank.drawing.labels import Label, station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.choices import Choice, read_choice
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import measure, ratio, thickness
from quizbank.figures.shared.quantities import QuantitySketch, Readings, read_quantities
from quizbank.figures.shared.shear_flow import shear_flow
from quizbank.formulas.evaluate import Formula

_DEPTH, _OFFSET = 120, 44
_WALL, _DOT = Pen(5, BLUE), Pen(fill=INK)
_UNITS = dict.fromkeys(("width", "depth", "radius", "thickness", "offset", "force_offset"), "mm") | {"force": "kN"}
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
    force: str | None = None
    force_offset: str | None = None
    shear_flow: bool = False


def _draw_straight(canvas: Canvas, shape: str, read: Readings) -> list[list[complex]]:
    """Gives each wall's centre-line, in short pieces."""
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
    return [[*(a + (b - a) * step / 4 for a, b in pairwise(wall) for step in range(4)), wall[-1]] for wall in walls]


def _draw_curved(canvas: Canvas, shape: str, read: Readings) -> list[list[complex]]:
    start, radius = _CURVED[shape][1], _DEPTH / 2
    turn = (math.tau - 2 * start) / 4
    quarters = (arc(0j, radius, radius, start + step * turn / 2, start + (step + 1) * turn / 2) for step in range(8))
    canvas.line([point for quarter in quarters for point in quarter], _WALL)
    canvas.circle(0j, 2, _DOT)
    canvas.label(station("O"), (complex(3, 2), RIGHT + DOWN))
    if read.label("radius"):
        # A force comes from above.
        way, side = (heading(-2.1), DOWN) if "force" in read else (heading(1.9), UP)
        canvas.arrow(0j, way * radius, THIN, 7)
        canvas.label("radius " + read["radius"].label, (way * (radius + 4) + 12 * side * ("force" in read), side))
    if "thickness" in read:
        thickness(canvas, heading(2.75) * (radius + 2.5), heading(2.75) * (radius - 2.5), read["thickness"])
    count = 8 if shape == "semicircle" else 14
    return [[heading(start + 4 * turn * step / count) * radius for step in range(count + 1)]]


def _draw_flow(canvas: Canvas, walls: list[list[complex]]) -> str:
    flows = shear_flow([[complex(round(p.real, 6), round(p.imag, 6)) for p in wall] for wall in walls])
    peak = max(map(abs, flows.values()))
    for (start, end), flow in flows.items():
        way, middle = (end - start) / abs(end - start), (start + end) / 2
        outward = way * UP if (middle / (way * UP)).real > 0 else way * DOWN
        reach = way * math.copysign(1.5 + 11 * abs(flow) / peak, flow)
        middle += 9 * outward
        canvas.arrow(middle - reach, middle + reach, symbols.LIGHT_LOAD, min(7, 2 + abs(reach)))
    canvas.label("Shear flow for a downward force", (complex(0, canvas.extent.bottom + 6), DOWN))
    return " Arrows show the shear flow for a downward force. It is zero at each free edge."


def _draw_force(canvas: Canvas, read: Readings, curved: bool) -> str:
    """Its line is placed to scale only against a stated radius or depth."""
    force, offset, size = read["force"], read.get("force_offset"), read.get("radius" if curved else "depth")
    share = offset.sign * (ratio(offset, size, 0.6, 0, 2) if size else 0.6) if offset else 0
    x = -share * (_DEPTH / 2 if curved else _DEPTH)
    near, far = (complex(x, -_DEPTH / 2 - clear) for clear in (26, 62))
    canvas.arrow(*((far, near) if force.sign > 0 else (near, far)))
    canvas.line([near, complex(x, _DEPTH / 2 + 8)], HIDDEN)
    canvas.label(force.label, (far, UP))
    where = "through"
    if offset and offset.sign:
        where = f"{offset.label.between('', ' ')}to the {'left' if offset.sign > 0 else 'right'} of"
    way, origin = "downward" if force.sign > 0 else "upward", "O" if curved else "the web's centre-line"
    return f" A force{force.label.between(' of ')} acts {way}, on a line {where} {origin}."


def _draw_offset(canvas: Canvas, centre: complex, label: Label, curved: bool) -> None:
    """In a question, S stands at the same place in every variant, so that the figure cannot be measured for it."""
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
    with_flow: bool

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
        walls = (_draw_curved if curved else _draw_straight)(canvas, shape, read)
        drawn = ("radius", "thickness") if curved else ("width", "depth", "thickness")
        sizes = "".join(f"; {name} {read[name].label}" for name in drawn if read.label(name))
        description = f"A thin-walled {(_CURVED[shape] if curved else _STRAIGHT[shape])[0]}{sizes}."
        if "offset" in read:
            label = read["offset"].label
            size, scale = (read.get("radius"), _DEPTH / 2) if curved else (read.get("depth"), _DEPTH)
            to_scale = scale * ratio(read["offset"], size, 0, 0.1, 2) if shown.solved and size else 0
            _draw_offset(canvas, LEFT * (to_scale or _OFFSET + curved * _DEPTH / 2), label, curved)
            if not to_scale:
                canvas.label(station("S") + " is not placed to scale", (complex(0, _DEPTH / 2 + 44), DOWN))
            origin = "O" if curved else "the web's centre-line"
            description += f" The point S lies at mid-height, {label.between('a distance ', ' ')}left of {origin}."
        description += _draw_flow(canvas, walls) if self.with_flow else ""
        description += _draw_force(canvas, read, curved) if "force" in read and read["force"].sign else ""
        return canvas.drawing(description)


def read(reader: Reader, _: Model | None) -> ThinWalled:
    fields = reader.validate(_Schema)
    if fields.force_offset and not fields.force:
        raise reader.error("This section has 'force_offset', but no 'force'. Add it.")
    sizes = read_quantities(reader, fields, _UNITS)
    return ThinWalled(sizes, read_choice(reader / "shape", fields.shape, [*_STRAIGHT, *_CURVED]), fields.shear_flow)
