"""`kind: drop`: a weight about to fall down a hanging rod onto the flange at its foot. It is not to scale."""

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing.canvas import Drawing
from quizbank.drawing.kit import drawn, put
from quizbank.drawing.placement import RIGHT
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.quantities import QuantitySketch, read_quantities

_UNITS = {"length": "m", "height": "mm", "weight": "N", "diameter": "mm"}


class _Schema(FigureSchema):
    length: str
    height: str
    weight: str
    diameter: str | None = None


class Drop(QuantitySketch):
    def draw(self, shown: Disclosure) -> Drawing:
        length, height, weight, diameter = map(self.readings(shown).label, _UNITS)
        pieces = [
            put("wall", 0j),
            put("bar", 0j, 160j),
            put("rectangle", -28 + 160j, 28 + 169j, fill="grey"),
            put("rectangle", -26 + 88j, -6.5 + 112j, fill="amber"),
            put("rectangle", 6.5 + 88j, 26 + 112j, fill="amber", label=weight, label_side=RIGHT),
            put("note", 40j, side=RIGHT, label=diameter.between("Ø")),
            put("dimension", -26 + 0j, -26 + 160j, label=length),
            put("dimension", 26 + 112j, 26 + 160j, label=height),
        ]
        return drawn(
            pieces,
            f"A rod{length.between(' of length ')}{diameter.between(', diameter ', ',')} hangs from a ceiling and ends "
            f"in a flange. A sliding weight{weight.between(' of ')} is held {height.between('', ' ')}above the flange.",
        )


def read(reader: Reader, _: Model | None) -> Drop:
    return Drop(read_quantities(reader, reader.validate(_Schema), _UNITS))
