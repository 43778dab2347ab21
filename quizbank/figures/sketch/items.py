"""One line under `draw`: a symbol of the kit, its points and its fields."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from quizbank.definition.disclosure import Disclosure
from quizbank.drawing.kit import SYMBOLS
from quizbank.drawing.kit.loads import PROFILES
from quizbank.drawing.kit.piece import COLOURS, FILLS, HATCHES, STYLES, Piece, Stage, Symbol
from quizbank.errors import suggest
from quizbank.fields.reader import Reader
from quizbank.figures.sketch.captions import Caption, read_caption
from quizbank.figures.sketch.points import PAGE_WAYS, Placing, PointReader, Points, only_fields, word
from quizbank.figures.sketch.ruler import Ruler
from quizbank.figures.sketch.sizes import Size, scalar
from quizbank.formulas.dimensions import Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import NUMBER
from quizbank.formulas.tree import Apply

COMMON_FIELDS = ("label", "value", "label_side", "when")
DISTANCES = ("radius", "inner_radius", "top_radius", "width", "height", "depth")
DIRECTIONS = ("direction", "side", "from", "plus", "minus")
_RANGES = {"size": (0.3, 4), "count": (1, 20)}
_FILLS = ("none", *FILLS, *HATCHES)
WORDS = {
    "style": tuple(STYLES),
    "colour": tuple(COLOURS),
    "fill": _FILLS,
    "first_fill": _FILLS,
    "second_fill": _FILLS,
    "heads": ("none", "start", "end", "both"),
    "sense": ("clockwise", "anticlockwise"),
    "end": ("head", "tail"),
    "along": ("horizontal", "vertical"),
    "first": ("horizontal", "vertical"),
    "profile": PROFILES,
    "rests_on": ("floor", "wheels"),
    "guides": ("0", "1", "2"),
    "crossed": ("true", "false"),
    "closed": ("true", "false"),
}


@dataclass(frozen=True)
class Item:
    symbol: Symbol
    points: Sequence[str]
    line: int
    caption: Caption = field(default_factory=Caption)
    condition: Formula | None = None
    """1 where it is drawn, and 0 where it is not."""
    distances: dict[str, Sequence[Size]] = field(default_factory=dict)
    angles: dict[str, Size] = field(default_factory=dict)
    directions: dict[str, Placing] = field(default_factory=dict)
    numbers: dict[str, float] = field(default_factory=dict)
    words: dict[str, str] = field(default_factory=dict)
    places: dict[str, Sequence[str]] = field(default_factory=dict)

    def formulas(self) -> Iterator[Formula]:
        yield from self.caption.formulas()
        yield from filter(None, [self.condition])

    def is_drawn(self, shown: Disclosure) -> bool:
        """Not if that would tell the student something new."""
        reading = shown.read(self.condition, "") if self.condition else None
        return reading is None or (not reading.unknown and bool(reading.sign))

    def piece(self, points: Points, ruler: Ruler, shown: Disclosure) -> Piece:
        lines, sign = self.caption.written(shown, on_arrow=self.symbol.stage == Stage.LOAD)
        return Piece(
            self.symbol,
            [points[name] for name in self.points],
            lines,
            sign,
            {name: [abs(ruler.distance(size)) for size in sizes] for name, sizes in self.distances.items()},
            {name: way(points, ruler) for name, way in self.directions.items()},
            self.numbers | {name: ruler.number(size) for name, size in self.angles.items()},
            self.words,
            {name: [points[each] for each in names] for name, names in self.places.items()},
        )


def _symbol_of(reader: Reader) -> Symbol:
    if not isinstance(reader.data, dict) or not reader.data:
        raise reader.error("Write each thing to draw as a symbol and its points, such as {spring: [A, B], value: k}.")
    names = [name for name in reader.data if name in SYMBOLS]
    if not names:
        first = next(iter(reader.data))
        raise reader.error(f"'{first}' is not a symbol. {suggest(first, SYMBOLS)}")
    if names[1:]:
        is_direction = "angle" in names and isinstance(reader.data["angle"], str)
        mend = (
            "For the way that it points, write 'direction'." if is_direction else "Start a new line with '- ' for each."
        )
        raise reader.error(f"'{names[0]}' and '{names[1]}' are both symbols. {mend}")
    return SYMBOLS[names[0]]


def _points_of(reader: Reader, symbol: Symbol, points: PointReader) -> list[str]:
    fewest, most = symbol.points
    is_single = not isinstance(reader.data, list) or points.is_coordinates(reader.data)
    if most == 1 and not symbol.each:
        return [points.one(reader)]
    if is_single and fewest > 1 and isinstance(reader.data, list):
        is_single = not any(each in points.placings for each in reader.data)
    count = 1 if is_single else len(reader.data)
    most = 40 if symbol.each else most
    if not fewest <= count <= most or (symbol.name == "manometer" and count == 3):
        wanted = str(most) if fewest == most else f"{fewest} or {most}" if most <= 4 else f"{fewest} to {most}"
        example = ", ".join("ABC"[:fewest])
        raise reader.error(f"'{symbol.name}' needs {wanted} points, and has {count}. Write them as [{example}].")
    names = [points.one(reader)] if is_single else [points.one(reader / index) for index in range(count)]
    for name in (name for name, following in pairwise(names) if name == following):
        raise reader.error(f"The point '{name}' comes twice in a row. Use two different points.")
    return names


def _number(reader: Reader, least: float, most: float) -> float:
    text = scalar(reader).replace("−", "-")
    if not re.fullmatch(NUMBER, text) or not least <= float(text) <= most:
        raise reader.error(f"'{reader.path[-1]}' must be a plain number from {least} to {most}.")
    return float(text)


def _fixed(way: complex) -> Placing:
    return lambda *_: way


def _read_field(owner: Reader, name: str, item: Item, points: PointReader) -> None:
    reader = owner / name
    if name == "width" and item.symbol.name == "pipe" and isinstance(reader.data, list):
        if len(reader.data) != len(item.points):
            raise reader.error(f"This pipe has {len(item.points)} points. Give one width, or one for each point.")
        item.distances[name] = [points.sizes.distance(reader / index) for index in range(len(reader.data))]
    elif name in DISTANCES:
        item.distances[name] = [points.sizes.distance(reader)]
    elif name == "label_side":
        item.directions[name] = _fixed(PAGE_WAYS[word(reader, list(PAGE_WAYS))])
    elif (item.symbol.name, name, reader.data) == ("dimension", "side", "none"):
        item.directions[name] = _fixed(0j)
    elif name in DIRECTIONS or (name == "turn" and "direction" not in owner.data):
        name = "direction" if name == "turn" else name
        item.directions[name] = points.direction(owner, name, turned=name == "direction")
    elif name == "rake":
        item.angles[name] = points.sizes.angle(reader)
    elif name in _RANGES:
        item.numbers[name] = _number(reader, *_RANGES[name])
    elif name == "level":
        item.places[name] = [points.one(reader)]
    elif name == "rests_on" and isinstance(reader.data, list):
        item.places[name] = points.two(reader)
    elif name in WORDS:
        item.words[name] = word(reader, WORDS[name])


def _condition(reader: Reader) -> Formula:
    test = reader.formula(scalar(reader), Special.CONDITION).tree
    return Formula(Apply("if", (test, Formula.fixed_at(1).tree, Formula.fixed_at(0).tree)), reader.line)


def read_item(reader: Reader, points: PointReader) -> list[Item]:
    """One item, or one for each point of a symbol that can be drawn at several."""
    symbol = _symbol_of(reader)
    needed = [name for name in symbol.needs if name != "label" or "value" not in reader.data]
    allowed = list(dict.fromkeys([symbol.name, *symbol.fields, *COMMON_FIELDS]))
    only_fields(reader, allowed, needed, of=f"of '{symbol.name}'")
    condition = _condition(reader / "when") if "when" in reader.data else None
    item = Item(symbol, _points_of(reader / symbol.name, symbol, points), reader.line, condition=condition)
    for name in (name for name in reader.data if name != symbol.name):
        _read_field(reader, name, item, points)
    if points.is_isometric:
        item.words["isometric"] = "true"

    def at(names: Sequence[str]) -> Item:
        usual = names[0] * (names[0][0] != "[") if symbol.usual_label == "name" else symbol.usual_label
        return replace(item, points=names, caption=read_caption(reader, usual))

    return [at([name]) for name in item.points] if symbol.each else [at(item.points)]
