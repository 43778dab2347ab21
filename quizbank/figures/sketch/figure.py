"""Draws a sketch for one variant, and says what is wrong with it."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.figure import Flaw
from quizbank.drawing import geometry
from quizbank.drawing.canvas import Drawing
from quizbank.drawing.kit.fitting import fitted
from quizbank.drawing.kit.outlines import hole_outline
from quizbank.drawing.kit.piece import Piece, Stage
from quizbank.figures.sketch.captions import Text
from quizbank.figures.sketch.description import describe
from quizbank.figures.sketch.items import Item
from quizbank.figures.sketch.layout import Layout, lay_out
from quizbank.figures.sketch.points import Placing
from quizbank.figures.sketch.ruler import Told
from quizbank.figures.sketch.sizes import Size
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import parse_unit

_MARKS = ("dimension", "angle")
_READABLE = 0.015
"""A measurement that comes this close would be marked right."""


def _drawable(piece: Piece) -> Piece | None:
    """None if its points have run together, or a size has no value, so that there is nothing to draw."""
    numbers = [*(each for found in piece.lengths.values() for each in found), *piece.numbers.values()]
    if not all(abs(each) < 1e9 for each in numbers) or not all(math.isfinite(abs(way)) for way in piece.ways.values()):
        return None
    is_flat = any(piece.length(name) < 1e-9 for name in piece.symbol.needs if name in piece.lengths)
    apart = [abs(point - other) > 1e-9 for point, other in pairwise(piece.points)]
    if all(apart) or is_flat:
        return None if is_flat else piece
    points = [piece.at, *(point for point, is_new in zip(piece.points[1:], apart, strict=True) if is_new)]
    can_shrink = len(points) >= piece.symbol.points[0] and piece.symbol.points[1] > 4
    return replace(piece, points=points) if can_shrink else None


@dataclass(frozen=True)
class DataSketch:
    placings: Mapping[str, Placing]
    items: Sequence[Item]
    sizes: Sequence[Size]
    stand_ins: Mapping[str, Size]
    description: Text
    size: float
    to_scale: bool
    line: int
    trials: int

    def formulas(self) -> Iterator[Formula]:
        yield from (size.whole.formula for size in self.sizes if size.ingredients)
        yield from (formula for item in self.items for formula in item.formulas())
        yield from self.description.formulas()

    def _laid_out(self, shown: Disclosure) -> tuple[list[Item], Layout]:
        items = [item for item in self.items if item.is_drawn(shown)]
        untold = [item for item in items if item.symbol.name in _MARKS and not item.caption.is_told(shown)]
        told = Told(shown, self.sizes, self.stand_ins)
        return items, lay_out(self.placings, told, untold, to_scale=self.to_scale or shown.solved)

    def draw(self, shown: Disclosure) -> Drawing:
        items, layout = self._laid_out(shown)
        pieces = [piece for item in items if (piece := _drawable(item.piece(layout.points, layout.ruler, shown)))]
        opening = " ".join(map(str, self.description.written(shown))).strip()
        return fitted(pieces, describe(pieces, opening, to_scale=self.to_scale or shown.solved), self.size)

    def flaws(self, shown: Disclosure, true_value: Callable[[Formula], float]) -> Iterator[Flaw]:
        items, layout = self._laid_out(shown)
        if layout.fault:
            untold = "Give each length that is not stated a size under 'draw_as'. " * bool(layout.ruler.told.untold)
            yield Flaw(
                f"{layout.fault} {untold}Add a 'require' that rules out such draws.", layout.fault.line or self.line
            )
            return
        for item in self.items:
            if item.condition and shown.read(item.condition, "").unknown:
                yield Flaw(
                    "'when' uses a value that the student is not told, so this is never drawn. State it.", item.line
                )
        holes: list[tuple[Piece, int]] = []
        for item in (item for item in items if item.symbol.stage < Stage.MARK):
            if not (piece := _drawable(item.piece(layout.points, layout.ruler, shown))):
                problem = f"This {item.symbol.noun} has no size or direction. Move its points apart, or add 'when'."
                yield Flaw(problem, item.line)
            elif item.symbol.stage == Stage.HOLE:
                holes.append((piece, item.line))
        yield from _faulty_holes(holes)
        yield from _measurable(items, layout, shown, true_value)


def _faulty_holes(holes: Sequence[tuple[Piece, int]]) -> Iterator[Flaw]:
    outlines = [hole_outline(piece) for piece, _ in holes]
    for index, (outline, (_, line)) in enumerate(zip(outlines, holes, strict=True)):
        shared = (geometry.overlap(earlier, outline) for earlier in outlines[:index])
        if not geometry.is_convex(outline):
            yield Flaw("A cut-out cannot have an inward corner. Draw the outline that is left as a 'shape'.", line)
        elif any(
            each and abs(geometry.signed_area(each) / (geometry.signed_area(outline) or 1)) > 1e-3 for each in shared
        ):
            yield Flaw("This hole overlaps an earlier one. Move them apart, or draw what is left as a 'shape'.", line)


def _measurable(
    items: Sequence[Item], layout: Layout, shown: Disclosure, true_value: Callable[[Formula], float]
) -> Iterator[Flaw]:
    """Marks with no number whose true size a ruler or protractor would find all the same."""
    spans = [
        (item, value, layout.measure(item) / size)
        for item in items
        if (value := item.caption.value) and value.has_sign and (len(item.points) == 2 or item.symbol.name == "angle")
        if (size := abs(true_value(value.formula)))
    ]
    for item, value, scale in spans:
        if item.symbol.name in _MARKS and not item.caption.is_told(shown):
            kind = parse_unit(value.unit).dimension
            scales = (
                s for other, its, s in spans if other.caption.is_told(shown) and parse_unit(its.unit).dimension == kind
            )
            if any(
                math.isclose(scale, each, rel_tol=_READABLE)
                for each in ([1] if item.symbol.name == "angle" else scales)
            ):
                yield Flaw(
                    f"This {item.symbol.noun} is not stated, but can be measured from the drawing. "
                    "Move its points, or draw a stated value at another size with 'draw_as'.",
                    item.line,
                    matters_if_usual=True,
                )
