"""`kind: spring`: a helical spring in section, under an axial load."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BLUE, BODY, CENTRE, INK, THIN, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema, optional_formula
from quizbank.formulas.evaluate import Formula

_UNITS = {"wire": "mm", "mean": "mm", "coils": "", "load": "N"}
_RADIUS, _WIRE, _PITCH, _TURNS = 42, 6, 25, 5
_CUT = Pen(1.4, fill=BLUE, opacity=0.5)
_PLATE = Pen(1.4, fill=INK, opacity=0.45)


class _Schema(FigureSchema):
    wire: str | None = None
    mean: str | None = None
    coils: str | None = None
    load: str | None = None


@dataclass(frozen=True)
class Spring:
    fields: Mapping[str, Formula]

    def formulas(self) -> Iterator[Formula]:
        yield from self.fields.values()

    def draw(self, shown: Disclosure) -> Drawing:
        canvas = Canvas()
        readings = {name: shown.read(formula, _UNITS[name]) for name, formula in self.fields.items()}
        labels = {name: readings[name].label if name in readings else Label() for name in _UNITS}
        foot = DOWN * ((_TURNS - 0.5) * _PITCH + _WIRE)
        _coils(canvas)
        canvas.rectangle(complex(-_RADIUS - 14, -_WIRE - 6), complex(_RADIUS + 14, -_WIRE), _PLATE)
        symbols.wall(canvas, foot, RIGHT * (_RADIUS + 24), DOWN)
        canvas.line([UP * _WIRE, foot], CENTRE)
        sentences = ["A helical spring in section, standing on its base. The coils are not drawn to number."]
        if "load" in readings and (sign := readings["load"].sign):
            near, far = UP * (_WIRE + 7), UP * (_WIRE + 45)
            canvas.arrow(*((far, near) if sign > 0 else (near, far)))
            canvas.label(labels["load"], ((near + far) / 2 + 5, RIGHT))
            sentences.append(
                f"An axial load{labels['load'].between(' of ')} {'compresses' if sign > 0 else 'stretches'} it."
            )
        if labels["mean"]:
            for end in (-_RADIUS, _RADIUS):
                canvas.line([foot + end + 14j, foot + end + 32j])
                canvas.line([end + UP * _WIRE, end + foot], CENTRE)
            symbols.dimension(canvas, foot - _RADIUS + 27j, foot + _RADIUS + 27j, "mean Ø" + labels["mean"], DOWN)
        if labels["wire"]:
            edge = complex(_RADIUS + _WIRE, 1.5 * _PITCH)
            canvas.arrow(edge + 18, edge, THIN, 6)
            canvas.label("wire Ø" + labels["wire"], (edge + 18, RIGHT))
        canvas.label(labels["coils"].between("", " active coils"), (complex(-_RADIUS - 12, 2 * _PITCH), LEFT))
        words = {"wire": "Wire diameter", "mean": "Mean coil diameter", "coils": "Active coils:"}
        sentences += [f"{word} {labels[name]}." for name, word in words.items() if labels[name]]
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
    fields = reader.validate(_Schema)
    formulas = {name: optional_formula(reader / name, getattr(fields, name), unit) for name, unit in _UNITS.items()}
    return Spring({name: formula for name, formula in formulas.items() if formula})
