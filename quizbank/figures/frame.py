"""`kind: frame`: a post with a level arm, or a quarter ring, built in at its foot and loaded at its tip."""

import math

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing.canvas import Drawing, heading
from quizbank.drawing.geometry import swept
from quizbank.drawing.kit import Piece, drawn, put
from quizbank.drawing.labels import station
from quizbank.drawing.placement import DOWN, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import ratio
from quizbank.figures.shared.quantities import QuantitySketch, read_quantities

_UNITS = {"height": "m", "arm": "m", "radius": "m", "load": "kN"}
_SIZE = 120


class _Schema(FigureSchema):
    height: str | None = None
    arm: str | None = None
    radius: str | None = None
    load: str


def _bent(height: Reading, arm: Reading) -> tuple[list[complex], list[Piece], str]:
    aspect = ratio(arm, height, 0.8, 0.45, 2)
    knee = UP * _SIZE / max(1, aspect / 1.4)
    tip = knee + abs(knee) * aspect
    sizes = [put("dimension", knee, 0j, label=height.label), put("dimension", knee, tip, side=DOWN, label=arm.label)]
    words = f"An upright post AB{height.label.between(' of height ')}, built in at its foot A, and rigidly joined at B"
    return [0j, knee, tip], sizes, f"{words} to a level arm BC{arm.label.between(' of length ')}."


def _ring(radius: Reading) -> tuple[list[complex], list[Piece], str]:
    path = swept(centre := complex(_SIZE), -centre, math.pi / 2)
    rim = centre + (way := heading(2.35)) * _SIZE
    marks = [put("arrow", centre, rim, style="thin"), put("line", 26, centre, path[-1], style="centre")]
    marks.append(put("letter", rim, label=radius.label.between("mean radius "), label_side=way))
    words = f"A quarter ring AB{radius.label.between(' of radius ')}. It rises upright from A, where it is built in,"
    return path, marks, f"{words} and is level at its tip B."


class Frame(QuantitySketch):
    def draw(self, shown: Disclosure) -> Drawing:
        read = self.readings(shown)
        path, pieces, words = _ring(read["radius"]) if "radius" in read else _bent(read["height"], read["arm"])
        load, corners = read["load"], (path[0], path[-1]) if "radius" in read else path
        pieces += [put("bar", *path), put("wall", 0j, side=DOWN)]
        pieces += [put("letter", point, label=station(name)) for name, point in zip("ABC", corners, strict=False)]
        if load.sign:
            end = "head" if load.sign > 0 else "tail"
            pieces.append(put("force", path[-1], direction=DOWN * load.sign, end=end, label=load.label))
            words += f" A force{load.label.between(' of ')} acts {'down' if load.sign > 0 else 'up'}ward at the tip."
        return drawn(pieces, words)


def read(reader: Reader, _: Model | None) -> Frame:
    fields = reader.validate(_Schema)
    if (bool(fields.height), bool(fields.arm)) != (not fields.radius,) * 2:
        raise reader.error("A 'frame' needs either 'height' and 'arm', or 'radius'.")
    return Frame(read_quantities(reader, fields, _UNITS))
