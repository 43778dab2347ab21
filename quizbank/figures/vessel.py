"""`kind: vessel`: a thin cylinder or sphere under internal pressure, cut open."""

import math
from dataclasses import dataclass
from typing import Literal

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import AMBER, BLUE, BODY, CENTRE, INK, OUTLINE, THIN, Canvas, Drawing, Pen, arc, heading
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.quantities import QuantitySketch, Readings, read_quantities

_UNITS = {"diameter": "mm", "thickness": "mm", "pressure": "MPa", "length": "m", "seam": "deg", "gauge": "deg"}
_WALL = Pen(fill=INK, opacity=0.35)
_GAUGE = Pen(1.2, fill=AMBER, opacity=0.45)
_SEAM = Pen(2.2, BLUE)
_RADIUS, _THICKNESS, _LENGTH, _DOME = 50, 6, 150, 20
_RIGHT_END = complex(-_RADIUS - _THICKNESS - _DOME - 26)


class _Schema(FigureSchema):
    shape: Literal["cylinder", "sphere"] = "cylinder"
    diameter: str | None = None
    thickness: str | None = None
    pressure: str | None = None
    length: str | None = None
    seam: str | None = None
    gauge: str | None = None


@dataclass(frozen=True)
class Vessel(QuantitySketch):
    shape: str

    def draw(self, shown: Disclosure) -> Drawing:
        canvas = Canvas()
        read = self.readings(shown)
        _cross_section(canvas, read)
        if self.shape == "cylinder":
            _side_view(canvas, read.label("length"), read.get("seam"))
        views = (
            "A closed cylinder from the side, and its cross-section."
            if self.shape == "cylinder"
            else "A sphere, cut through its centre."
        )
        words = {"diameter": "Inner diameter", "thickness": "Wall thickness", "length": "Length"}
        sentences = [f"{word} {read.label(name)}." for name, word in words.items() if read.label(name)]
        sentences.append(f"Pressure{read.label('pressure').between(' of ')} acts outward on the wall.")
        if "seam" in read:
            sentences.append(f"A helical seam makes an angle{read.label('seam').between(' of ')} with the axis.")
        if "gauge" in read:
            sentences.append(_gauge(canvas, read["gauge"]))
        return canvas.drawing(" ".join([views, *sentences]))


def _cross_section(canvas: Canvas, read: Readings) -> None:
    outside = _RADIUS + _THICKNESS
    canvas.circle(0j, outside, _WALL, hole=_RADIUS)
    for radius in (_RADIUS, outside):
        canvas.circle(0j, radius)
    for way in (heading(math.tau * (step + 0.5) / 8) for step in range(8)):
        canvas.arrow(way * (_RADIUS - 15), way * (_RADIUS - 1), symbols.LIGHT_LOAD, 7)
    canvas.label(read.label("pressure"), (DOWN * 11, UP), leader=True)
    if read.label("diameter"):
        level = DOWN * (outside + 14)
        for end in (-_RADIUS, _RADIUS):
            canvas.line([end + 4j, end + level + 4j])
        symbols.dimension(canvas, level - _RADIUS, level + _RADIUS, "Ø" + read.label("diameter"), DOWN)
    if read.label("thickness"):
        canvas.arrow(UP * (outside + 16), UP * outside, THIN, 6)
        canvas.arrow(UP * (_RADIUS - 13), UP * _RADIUS, THIN, 6)
        canvas.label(read.label("thickness"), (UP * (outside + 15), UP))


def _gauge(canvas: Canvas, angle: Reading) -> str:
    turn = angle.sign * (math.radians(35) if angle.unknown else angle.size)
    middle, way = _RIGHT_END - _LENGTH * 0.62 + UP * 26, heading(turn)
    canvas.shape([middle + way * corner for corner in (-15 - 7j, 15 - 7j, 15 + 7j, -15 + 7j)], _GAUGE, solid=False)
    grid = (complex(x, y) for row, y in enumerate((-3.9, -1.3, 1.3, 3.9)) for x in (-11, 11)[:: (-1) ** row])
    canvas.line([middle + way * point for point in grid])
    canvas.label("gauge", (middle + 16, RIGHT), leader=True)
    if abs(way.imag) < 1e-9 or abs(way.real) < 1e-9:
        direction = "along the axis" if abs(way.real) > 0.5 else "round the circumference"
        return f"A strain gauge on the wall points {direction}."
    canvas.label(angle.label.between("at "), (middle - 16, LEFT), leader=True)
    return f"A strain gauge on the wall makes an angle{angle.label.between(' of ')} with the axis."


def _side_view(canvas: Canvas, length: Label, seam: Reading | None) -> None:
    radius, dome, right = _RADIUS + _THICKNESS, _DOME, _RIGHT_END
    left, middle = right - _LENGTH, right - _LENGTH / 2
    ends = [*arc(right, dome, radius, -math.pi / 2, math.pi / 2), *arc(left, dome, radius, math.pi / 2, 1.5 * math.pi)]
    canvas.shape(ends, BODY, solid=False)
    for end in (left, right):
        canvas.line([end + UP * radius, end + DOWN * radius], OUTLINE)
    canvas.line([left + LEFT * (dome + 8), right + RIGHT * (dome + 8)], CENTRE)
    if length:
        level = DOWN * (radius + 14)
        for end in (left, right):
            canvas.line([end + DOWN * (radius + 3), end + level + 4j])
        symbols.dimension(canvas, left + level, right + level, length, DOWN)
    if seam:
        angle = min(max(math.radians(55) if seam.unknown else seam.size, 0.2), 1.5)
        # A helix seen from the side is a sine curve, which crosses the axis at its true angle.
        turns = (math.pi * step / 20 for step in range(-10, 11))
        helix = (complex(radius * turn / math.tan(angle), -radius * math.sin(turn)) for turn in turns)
        canvas.line([middle + point for point in helix if abs(point.real) <= _LENGTH / 2], _SEAM)
        canvas.line(arc(middle, 24, 24, 0, angle))
        canvas.label(
            seam.label, (middle + heading(angle / 2) * 24, heading(angle / 2)), (middle + 24, DOWN), leader=True
        )


def read(reader: Reader, _: Model | None) -> Vessel:
    fields = reader.validate(_Schema)
    for name in ("length", "seam", "gauge"):
        if fields.shape == "sphere" and getattr(fields, name):
            raise (reader / name).error(f"A sphere has no '{name}'. Remove it, or write 'shape: cylinder'.")
    return Vessel(read_quantities(reader, fields, _UNITS), fields.shape)
