"""`kind: coupling`: two bolted flanges, from the side and from the end. Only the count of bolts is to scale."""

import math

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BLUE, BODY, CENTRE, HIDDEN, SHADE, Canvas, Drawing, Pen, heading
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.placement import DOWN, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.quantities import QuantitySketch, read_quantities

_UNITS = {"shaft": "mm", "pitch": "mm", "bolt": "mm", "bolts": "", "torque": "N*m"}
_SHAFT, _HUB, _PITCH, _FLANGE = 15, 26, 46, 62
_END = 100
_FACE_CENTRE = 196 + 0j
_MOST_BOLTS = 24
_BOLT = Pen(1.1, fill=BLUE, opacity=0.55)


class _Schema(FigureSchema):
    shaft: str | None = None
    pitch: str
    bolt: str
    bolts: str
    torque: str | None = None


class Coupling(QuantitySketch):
    def draw(self, shown: Disclosure) -> Drawing:
        read = self.readings(shown)
        shaft = read.label("shaft")
        bolts, bolt, pitch, torque = read["bolts"], read["bolt"].label, read["pitch"].label, read.get("torque")
        count = bolts.label or as_label("" if bolts.unknown else f"{bolts.size:g}")
        counted = count.between("", " ") + "bolts"
        canvas = Canvas()
        _draw_side(canvas, shaft, torque)
        _draw_face(canvas, bolts, counted + bolt.between(", Ø"), pitch)
        description = (
            f"A flanged coupling that joins two shafts{shaft.between(' of diameter ')}, from the side and from the "
            f"end. The flanges are held by {counted}{bolt.between(' of diameter ')}, evenly spaced on a pitch "
            f"circle{pitch.between(' of diameter ')}."
        )
        if torque and torque.sign:
            description += f" Equal and opposite torques{torque.label.between(' of ')} act on the two shafts."
        return canvas.drawing(description)


def _draw_side(canvas: Canvas, shaft: Label, torque: Reading | None) -> None:
    for side in (-1, 1):
        for start, end, radius in ((0, 13, _FLANGE), (13, 36, _HUB), (36, _END, _SHAFT)):
            canvas.rectangle(complex(side * start, -radius), complex(side * end, radius))
            canvas.rectangle(complex(side * start, radius / 2), complex(side * end, radius), SHADE)
        for level in (-_PITCH, _PITCH):
            canvas.rectangle(complex(side * 13, level - 8), complex(side * 20, level + 8), _BOLT)
        for edge in (-4, 4):
            canvas.line([complex(-13, side * _PITCH + edge), complex(13, side * _PITCH + edge)], HIDDEN)
        canvas.rectangle(complex(20, side * _PITCH - 4), complex(25, side * _PITCH + 4), _BOLT)
        if torque and torque.sign:
            centre = complex(side * (_END - 20) + 4)
            symbols.torque_ring(canvas, centre, _SHAFT, side * torque.sign)
            symbols.torque_vector(canvas, centre + UP * 38, side * torque.sign)
            canvas.label(torque.label, (centre + UP * 42, UP))
    canvas.line([-_END - 6 + 0j, _END + 6 + 0j], CENTRE)
    if shaft:
        canvas.arrow(complex(-54, _SHAFT + 30), complex(-54, _SHAFT), Pen(0.7), 7)
        canvas.label("Ø" + shaft, (complex(-54, _SHAFT + 30), DOWN - 0.5), leader=True)


def _draw_face(canvas: Canvas, bolts: Reading, bolt_label: Label, pitch: Label) -> None:
    centre = _FACE_CENTRE
    canvas.circle(centre, _FLANGE, BODY)
    canvas.circle(centre, _HUB)
    canvas.circle(centre, _SHAFT, Pen(1.4, fill=BODY.fill, opacity=0.25))
    canvas.circle(centre, _PITCH, CENTRE)
    countable = not bolts.unknown and 1 <= bolts.size <= _MOST_BOLTS
    # A count that is not shown is suggested by a few bolts and a row of dots.
    angles = [math.tau * i / round(bolts.size) for i in range(round(bolts.size))] if countable else [0, 0.7, math.pi]
    for angle in angles:
        canvas.circle(centre + _PITCH * heading(math.pi / 2 - angle), 5.5 if len(angles) < 17 else 4, _BOLT)
    for angle in () if countable else (1.15, 1.35, 1.55):
        canvas.circle(centre + _PITCH * heading(math.pi / 2 - angle), 1.8, Pen(fill=BODY.fill))
    top = centre + UP * (_FLANGE + 14)
    canvas.arrow(top, centre + UP * (_PITCH + 5.5), Pen(0.7), 7)
    canvas.label(bolt_label, (top, UP))
    if pitch:
        level = DOWN * (_FLANGE + 14)
        for end in (centre - _PITCH, centre + _PITCH):
            canvas.line([end + 8j, end + level + 4j])
        lines = ["Ø" + pitch, as_label("pitch circle")]
        symbols.dimension(canvas, centre - _PITCH + level, centre + _PITCH + level, lines, DOWN)


def read(reader: Reader, _: Model | None) -> Coupling:
    return Coupling(read_quantities(reader, reader.validate(_Schema), _UNITS))
