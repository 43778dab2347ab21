"""`kind: frame`: a post with a level arm, or a quarter ring, built in at its foot and loaded at its tip."""

import math

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BODY, CENTRE, THIN, Canvas, Drawing, arc, heading
from quizbank.drawing.labels import station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import measure, ratio
from quizbank.figures.shared.quantities import QuantitySketch, read_quantities

_UNITS = {"height": "m", "arm": "m", "radius": "m", "load": "kN"}
_SIZE, _HALF = 120, 4


class _Schema(FigureSchema):
    height: str | None = None
    arm: str | None = None
    radius: str | None = None
    load: str


def _draw_bent(canvas: Canvas, height: Reading, arm: Reading) -> tuple[complex, str]:
    aspect = ratio(arm, height, 0.8, 0.45, 2)
    knee = UP * _SIZE / max(1, aspect / 1.4)
    tip, corner = knee + abs(knee) * aspect, complex(_HALF, _HALF)
    outline = [complex(-_HALF), knee - corner, tip + UP * _HALF, tip + DOWN * _HALF, knee + corner, complex(_HALF)]
    canvas.shape(outline, BODY, solid=False)
    canvas.label(station("B"), (knee - corner, UP + LEFT))
    canvas.label(station("C"), (tip + 2, RIGHT))
    measure(canvas, knee - 24, complex(-24), LEFT, height)
    measure(canvas, knee - 6j, tip - 6j, UP, arm)
    return tip, (
        f"An upright post AB{height.label.between(' of height ')}, built in at its foot A, and rigidly joined at B "
        f"to a level arm BC{arm.label.between(' of length ')}."
    )


def _draw_ring(canvas: Canvas, radius: Reading) -> tuple[complex, str]:
    centre = complex(_SIZE)
    edges = [
        [point for i in range(4) for point in arc(centre, r, r, math.pi * (4 + i) / 8, math.pi * (5 + i) / 8)]
        for r in (_SIZE - _HALF, _SIZE + _HALF)
    ]
    canvas.shape([*edges[0], *reversed(edges[1])], BODY, solid=False)
    tip = centre + UP * _SIZE
    canvas.line([complex(26), centre, tip + 8j], CENTRE)
    canvas.arrow(centre, centre + heading(2.35) * (_SIZE - _HALF), THIN, 7)
    canvas.label(radius.label.between("radius "), (centre + heading(2.35) * (_SIZE + _HALF), UP + 3 * LEFT))
    canvas.label(station("B"), (tip + 2, RIGHT))
    return tip, (
        f"A quarter ring AB{radius.label.between(' of radius ')}. It rises upright from A, where it is built in, "
        "and is level at its tip B."
    )


class Frame(QuantitySketch):
    def draw(self, shown: Disclosure) -> Drawing:
        read = self.readings(shown)
        canvas, load = Canvas(), read["load"]
        symbols.wall(canvas, 0j, RIGHT * 22, DOWN)
        canvas.label(station("A"), (complex(_HALF + 5, -12), RIGHT))
        curved = "radius" in read
        tip, words = _draw_ring(canvas, read["radius"]) if curved else _draw_bent(canvas, read["height"], read["arm"])
        if load.sign:
            ends = [tip + UP * 44, tip + UP * _HALF][:: load.sign]
            canvas.arrow(ends[0], ends[1])
            canvas.label(load.label, (tip + UP * 44, UP))
            words += f" A force{load.label.between(' of ')} acts {'down' if load.sign > 0 else 'up'}ward at the tip."
        return canvas.drawing(words)


def read(reader: Reader, _: Model | None) -> Frame:
    fields = reader.validate(_Schema)
    if (bool(fields.height), bool(fields.arm)) != (not fields.radius,) * 2:
        raise reader.error("A 'frame' needs either 'height' and 'arm', or 'radius'.")
    return Frame(read_quantities(reader, fields, _UNITS))
