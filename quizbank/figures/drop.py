"""`kind: drop`: a weight about to fall down a hanging rod onto the flange at its foot. It is not to scale."""

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import AMBER, THIN, Canvas, Drawing, Pen
from quizbank.drawing.placement import LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import measure
from quizbank.figures.shared.quantities import QuantitySketch, read_quantities

_UNITS = {"length": "m", "height": "mm", "weight": "N", "diameter": "mm"}
_WEIGHT = Pen(1.4, fill=AMBER, opacity=0.4)


class _Schema(FigureSchema):
    length: str
    height: str
    weight: str
    diameter: str | None = None


class Drop(QuantitySketch):
    def draw(self, shown: Disclosure) -> Drawing:
        read = self.readings(shown)
        length, height, weight, diameter = map(read.label, _UNITS)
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
    return Drop(read_quantities(reader, reader.validate(_Schema), _UNITS))
