"""`kind: vessel`: a thin cylinder or sphere under internal pressure, cut open."""

import math
from dataclasses import dataclass
from typing import Literal

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BLUE, BODY, CENTRE, INK, OUTLINE, THIN, Canvas, Drawing, Pen, arc, heading
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.quantities import QuantitySketch, Readings, read_quantities

_UNITS = {"diameter": "mm", "thickness": "mm", "pressure": "MPa", "length": "m", "seam": "deg"}
_WALL = Pen(fill=INK, opacity=0.35)
_SEAM = Pen(2.2, BLUE)
_RADIUS, _THICKNESS, _LENGTH = 50, 6, 150


class _Schema(FigureSchema):
    shape: Literal["cylinder", "sphere"] = "cylinder"
    diameter: str | None = None
    thickness: str | None = None
    pressure: str | None = None
    length: str | None = None
    seam: str | None = None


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


def _side_view(canvas: Canvas, length: Label, seam: Reading | None) -> None:
    radius, dome = _RADIUS + _THICKNESS, 20
    right = complex(-radius - dome - 26)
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
    for name in ("length", "seam"):
        if fields.shape == "sphere" and getattr(fields, name):
            raise (reader / name).error(f"A sphere has no '{name}'. Remove it, or write 'shape: cylinder'.")
    return Vessel(read_quantities(reader, fields, _UNITS), fields.shape)
