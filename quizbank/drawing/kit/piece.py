"""A symbol of the kit, and one use of it on a page."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

from quizbank.drawing.canvas import AMBER, BLUE, INK, OUTLINE, RED, Pen
from quizbank.drawing.geometry import Path
from quizbank.drawing.labels import Label

MOST_POINTS = 40

COLOURS = {"black": INK, "red": RED, "blue": BLUE, "amber": AMBER}
STYLES = {
    "solid": OUTLINE,
    "thin": Pen(0.7),
    "thick": Pen(2.6),
    "dashed": Pen(0.9, dashes="5 3"),
    "dotted": Pen(1.2, dashes="1.2 2.5"),
    "centre": Pen(0.5, dashes="12 3 2 3"),
    "none": Pen(),
}
FILLS = {
    "grey": Pen(fill=INK, opacity=0.13),
    "dark": Pen(fill=INK, opacity=0.5),
    "water": Pen(fill=BLUE, opacity=0.25),
    "oil": Pen(fill=AMBER, opacity=0.3),
    "blue": Pen(fill=BLUE, opacity=0.4),
    "amber": Pen(fill=AMBER, opacity=0.45),
    "red": Pen(fill=RED, opacity=0.3),
}
HATCHES = {"hatch": [1 - 1j], "back_hatch": [1 + 1j], "cross_hatch": [1 - 1j, 1 + 1j]}


class Stage(IntEnum):
    """Symbols are drawn in this order, so that each can fit itself to those before it."""

    HOLE = -1
    BODY = 0
    JOIN = 1
    SUPPORT = 2
    LOAD = 3
    MARK = 4
    DIMENSION = 5


@dataclass(frozen=True)
class Symbol:
    name: str
    draw: Callable[[Any, Piece], None]
    """Takes the scene and the piece."""
    stage: Stage
    points: tuple[int, int]
    """The fewest and the most that it takes."""
    fields: tuple[str, ...]
    needs: tuple[str, ...]
    noun: str
    each: bool
    """Whether a list of points means one symbol at each."""
    usual_label: str
    route: Callable[[Piece, complex], Path] | None
    """Where its line runs, given the middle of the sketch, if that is not straight from point to point."""


def symbol(
    stage: Stage,
    points: int | tuple[int, int],
    fields: str = "",
    *,
    needs: str = "",
    noun: str = "",
    each: bool = False,
    usual_label: str = "",
    route: Callable[[Piece, complex], Path] | None = None,
) -> Callable[[Callable[[Any, Piece], None]], Symbol]:
    """The function's name is the word that authors write."""

    def define(draw: Callable[[Any, Piece], None]) -> Symbol:
        name, counts = draw.__name__, (points, points) if isinstance(points, int) else points
        required, words = tuple(needs.split()), noun or name.replace("_", " ")
        return Symbol(
            name, draw, stage, counts, (*required, *fields.split()), required, words, each, usual_label, route
        )

    return define


@dataclass(frozen=True, eq=False)
class Piece:
    """Everything is in the page's units. A field that the author left out is in none of the mappings."""

    symbol: Symbol
    points: Path
    lines: Sequence[Label] = ()
    sign: int = 1
    """Of its value, which turns an arrow round."""
    lengths: Mapping[str, Sequence[float]] = field(default_factory=dict)
    ways: Mapping[str, complex] = field(default_factory=dict)
    numbers: Mapping[str, float] = field(default_factory=dict)
    words: Mapping[str, str] = field(default_factory=dict)
    places: Mapping[str, Path] = field(default_factory=dict)

    @property
    def at(self) -> complex:
        return self.points[0]

    @property
    def size(self) -> float:
        return self.numbers.get("size", 1)

    @property
    def text_size(self) -> complex:
        """The width and height of its label."""
        return complex(max((line.width for line in self.lines), default=0), sum(line.height for line in self.lines))

    def length(self, name: str, usual: float = 0) -> float:
        return self.lengths[name][0] if name in self.lengths else usual * self.size

    def pen(self, usual: Pen = OUTLINE) -> Pen:
        pen = STYLES[self.words["style"]] if "style" in self.words else usual
        return replace(pen, colour=COLOURS.get(self.words.get("colour", ""), usual.colour))

    def scaled(self, scale: float) -> Piece:
        return replace(
            self,
            points=[point * scale for point in self.points],
            lengths={name: [each * scale for each in found] for name, found in self.lengths.items()},
            places={name: [each * scale for each in found] for name, found in self.places.items()},
        )
