"""`kind: drop`: a weight about to fall down a hanging rod onto the flange at its foot. It is not to scale."""

from collections.abc import Iterable
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import AMBER, THIN, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema, optional_formula
from quizbank.figures.shared.measures import measure
from quizbank.formulas.evaluate import Formula

_UNITS = {"length": "m", "height": "mm", "weight": "N", "diameter": "mm"}
_WEIGHT = Pen(1.4, fill=AMBER, opacity=0.4)


class _Schema(FigureSchema):
    length: str
    height: str
    weight: str
    diameter: str | None = None


@dataclass(frozen=True)
class Drop:
    fields: dict[str, Formula]

    def formulas(self) -> Iterable[Formula]:
        return self.fields.values()

    def draw(self, shown: Disclosure) -> Drawing:
        read = {name: shown.read(formula, _UNITS[name]) for name, formula in self.fields.items()}
        length, height, weight, diameter = (read[name].label if name in read else Label() for name in _UNITS)
        canvas = Canvas()
        symbols.wall(canvas, 0j, RIGHT * 30, UP)
        canvas.rectangle(-4 + 0j, 4 + 160j)
        canvas.rectangle(-28 + 160j, 28 + 169j)
        for side in (-1, 1):
            canvas.rectangle(side * 6 + 88j, side * 26 + 112j, _WEIGHT)
        canvas.label(weight, (28 + 98j, RIGHT))
        measure(canvas, -30 + 0j, -30 + 160j, LEFT, read["length"])
        measure(canvas, 28 + 112j, 28 + 160j, RIGHT, read["height"])
        if diameter:
            canvas.arrow(26 + 40j, 4 + 40j, THIN, 6)
            canvas.label("Ø" + diameter, (26 + 40j, RIGHT))
        return canvas.drawing(
            f"A rod{length.between(' of length ')}{diameter.between(', diameter ', ',')} hangs from a ceiling and ends "
            f"in a flange. A sliding weight{weight.between(' of ')} is held {height.between('', ' ')}above the flange."
        )


def read(reader: Reader, _: Model | None) -> Drop:
    fields = reader.validate(_Schema)
    formulas = {name: optional_formula(reader / name, getattr(fields, name), unit) for name, unit in _UNITS.items()}
    return Drop({name: formula for name, formula in formulas.items() if formula})
