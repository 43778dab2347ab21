"""`kind: bracket`: a level bar with right-angle bends, built in at one end and loaded at the other."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from pydantic import Field

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import CENTRE, INK, THIN, Canvas, Drawing, Pen
from quizbank.drawing.geometry import band
from quizbank.drawing.labels import station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Pair
from quizbank.figures.shared.fields import FigureSchema, optional_formula
from quizbank.figures.shared.proportions import relative_sizes
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import parse_unit

# The two level axes in the picture: out of the wall, and along it away from the viewer.
_OUT, _AWAY = 0.96 + 0.28j, 0.8 - 0.6j
_SPAN = 270
_HALF_WIDTH = 6
_DIMENSION_OFFSET = 38
_BAR = Pen(1.4, fill=INK, opacity=0.2)


class _Schema(FigureSchema):
    legs: dict[Pair, str] = Field(min_length=2, max_length=3)
    load: str
    diameter: str | None = None


@dataclass(frozen=True)
class Bracket:
    stations: str
    """From the wall to the free end, as are `lengths`."""
    lengths: tuple[Formula, ...]
    load: Formula
    diameter: Formula | None

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (*self.lengths, self.load, self.diameter))

    def draw(self, shown: Disclosure) -> Drawing:
        canvas = Canvas()
        lengths = [shown.read(length, "mm") for length in self.lengths]
        sizes = [max(size, 0.45) for size in relative_sizes(lengths)]
        ways = [_OUT, _AWAY, _OUT][: len(sizes)]
        scale = _SPAN / sum(size * way.real for size, way in zip(sizes, ways, strict=True))
        points = list(accumulate((size * scale * way for size, way in zip(sizes, ways, strict=True)), initial=0j))
        _draw_wall(canvas)
        canvas.shape(band(points, _HALF_WIDTH), _BAR, solid=False)
        canvas.line(points, CENTRE)

        # Each letter stands on the side that the dimensions leave free.
        sides = [UP + 0.6, UP - 0.2, LEFT + 0.5 * UP] if len(ways) == 2 else [UP + 0.6, RIGHT + 0.7 * DOWN, UP, RIGHT]
        for letter, point, side in zip(self.stations, points, sides, strict=True):
            canvas.label(station(letter), (point + side / abs(side) * 9, side))
        acrosses = [-_AWAY, _OUT] if len(ways) == 2 else [-_AWAY, -_OUT, -_AWAY]
        for (start, end), length, across in zip(pairwise(points), lengths, acrosses, strict=True):
            if length.label:
                for point in (start, end):
                    canvas.line([point + across * 13, point + across * (_DIMENSION_OFFSET + 5)])
                offset = across * _DIMENSION_OFFSET
                side = (end - start) * (1j if (across / (end - start)).imag > 0 else -1j)
                symbols.dimension(canvas, start + offset, end + offset, length.label, side / abs(side))

        load = shown.read(self.load, "N")
        top, foot = points[-1] + UP * 56, points[-1] + UP * 7
        if load.sign:
            canvas.arrow(*((top, foot) if load.sign > 0 else (foot, top)), head=12)
            canvas.label(load.label, (top, UP))
        diameter = shown.read(self.diameter, "mm").label if self.diameter else None
        if diameter:
            surface = points[1] * 0.6 + UP * (_HALF_WIDTH + 0.5)
            canvas.arrow(surface + UP * 24, surface, THIN, 7)
            canvas.label("Ø" + diameter, (surface + UP * 24, UP), leader=True)

        names = ["".join(sorted(pair)) for pair in pairwise(self.stations)]
        courses = ["runs square to the wall", f"is at right angles to {names[0]}", "runs on away from the wall"]
        legs = [
            f"{n} {c}{x.label.between(' and is ', ' long')}." for n, c, x in zip(names, courses, lengths, strict=False)
        ]
        bar = f"A round bar of diameter {diameter}" if diameter else "A bar"
        acts = f"acts vertically {'down' if load.sign > 0 else 'up'}ward at the free end {self.stations[-1]}"
        return canvas.drawing(
            f"{bar}, bent at right angles in a horizontal plane and built into a wall at {self.stations[0]}. "
            + " ".join(legs)
            + (f" A force{load.label.between(' ')} {acts}." if load.sign else "")
        )


def _draw_wall(canvas: Canvas) -> None:
    along, up = _AWAY * 28, UP * 30
    corners = [-along - up, along - up, along + up, -along + up]
    canvas.shape(corners, Pen(0.9, fill=INK, opacity=0.07), solid=False)
    for start, end in ((corners[0], corners[3]), (corners[3], corners[2])):
        for step in range(9):
            foot = start + (end - start) * step / 8
            canvas.line([foot, foot + LEFT * 9 - DOWN * 3])


def read(reader: Reader, _: Model | None) -> Bracket:
    fields = reader.validate(_Schema)
    names = list(fields.legs)
    stations = names[0][0] + "".join(name[1] for name in names)
    if [a + b for a, b in pairwise(stations)] != names or len(set(stations)) != len(stations):
        raise (reader / "legs").error("These legs do not join up. List them from the loaded end, as in PQ, QR, RS.")
    lengths = [(reader / "legs" / name).formula(text, parse_unit("m")) for name, text in fields.legs.items()]
    return Bracket(
        stations[::-1],
        tuple(reversed(lengths)),
        (reader / "load").formula(fields.load, parse_unit("N")),
        optional_formula(reader / "diameter", fields.diameter, "m"),
    )
