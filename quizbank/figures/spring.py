"""`kind: spring`: a helical spring in section, under an axial load."""

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BLUE, BODY, CENTRE, INK, THIN, Canvas, Drawing, Pen
from quizbank.drawing.labels import as_label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.quantities import QuantitySketch, read_quantities

_UNITS = {"wire": "mm", "mean": "mm", "coils": "", "load": "N"}
_RADIUS, _WIRE, _PITCH, _TURNS = 42, 6, 25, 5
_CUT = Pen(1.4, fill=BLUE, opacity=0.5)
_PLATE = Pen(1.4, fill=INK, opacity=0.45)


class _Schema(FigureSchema):
    wire: str | None = None
    mean: str | None = None
    coils: str | None = None
    load: str | None = None


class Spring(QuantitySketch):
    def draw(self, shown: Disclosure) -> Drawing:
        canvas = Canvas()
        read = self.readings(shown)
        foot = DOWN * ((_TURNS - 0.5) * _PITCH + _WIRE)
        _coils(canvas)
        canvas.rectangle(complex(-_RADIUS - 14, -_WIRE - 6), complex(_RADIUS + 14, -_WIRE), _PLATE)
        symbols.wall(canvas, foot, RIGHT * (_RADIUS + 24), DOWN)
        canvas.line([UP * _WIRE, foot], CENTRE)
        sentences = ["A helical spring in section, standing on its base. The coils are not drawn to number."]
        if "load" in read and (sign := read["load"].sign):
            near, far = UP * (_WIRE + 7), UP * (_WIRE + 45)
            canvas.arrow(*((far, near) if sign > 0 else (near, far)))
            canvas.label(read.label("load"), ((near + far) / 2 + 5, RIGHT))
            sentences.append(
                f"An axial load{read.label('load').between(' of ')} {'compresses' if sign > 0 else 'stretches'} it."
            )
        if read.label("mean"):
            for end in (-_RADIUS, _RADIUS):
                canvas.line([foot + end + 14j, foot + end + 32j])
                canvas.line([end + UP * _WIRE, end + foot], CENTRE)
            symbols.dimension(canvas, foot - _RADIUS + 27j, foot + _RADIUS + 27j, "mean Ø" + read.label("mean"), DOWN)
        if read.label("wire"):
            edge = complex(_RADIUS + _WIRE, 1.5 * _PITCH)
            canvas.arrow(edge + 18, edge, THIN, 6)
            canvas.label("wire Ø" + read.label("wire"), (edge + 18, RIGHT))
        if coils := read.label("coils").between("", " active coils"):
            canvas.label(
                [coils, as_label("(not drawn"), as_label("to number)")], (complex(-_RADIUS - 12, 2 * _PITCH), LEFT)
            )
        words = {"wire": "Wire diameter", "mean": "Mean coil diameter", "coils": "Active coils:"}
        sentences += [f"{word} {read.label(name)}." for name, word in words.items() if read.label(name)]
        return canvas.drawing(" ".join(sentences))


def _coils(canvas: Canvas) -> None:
    """The far half of each turn, and the two cut ends of the wire."""
    for turn in range(_TURNS):
        left, right = complex(-_RADIUS, turn * _PITCH), complex(_RADIUS, (turn + 0.5) * _PITCH)
        side = DOWN * _WIRE * (right - left) / abs(right - left)
        canvas.shape([left - side, right - side, right + side, left + side], BODY)
        for centre in (left, right):
            canvas.circle(centre, _WIRE, _CUT)


def read(reader: Reader, _: Model | None) -> Spring:
    return Spring(read_quantities(reader, reader.validate(_Schema), _UNITS))
