"""A plot as a figure: its scales in one variant, and what it tells a student."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from quizbank.definition.figure import Figure
from quizbank.disclosure.figure_values import VariantDisclosure
from quizbank.disclosure.to_scale import ToScale, TrueValues
from quizbank.drawing.graphs.frame import FULL, SMALL, Frame
from quizbank.drawing.graphs.scales import Scale
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.errors import AuthorError
from quizbank.figures.plot.contents import Area, Contents, Curve, Point
from quizbank.figures.plot.curves import NOTHING, Swept
from quizbank.figures.plot.painting import Painter
from quizbank.figures.plot.places import Coordinates
from quizbank.figures.shared.axes import Axis
from quizbank.figures.shared.wording import names_printed
from quizbank.formulas.evaluate import Formula
from quizbank.numbers import Array
from quizbank.variants.variant import Variant

_MOST_OBLONG = 6


@dataclass(frozen=True, eq=False)
class Plot(ToScale):
    contents: Contents
    across_numbers: tuple[Formula, ...]
    """The formulas that are drawn against an axis that has numbers."""

    def formulas(self) -> Iterator[Formula]:
        contents = self.contents
        yield from (formula for axis in contents.axes for formula in axis.formulas())
        yield from (formula for place in contents.places for formula in place.formulas())
        yield from (formula for shape in contents.shapes for formula in shape.formulas())

    def readable(self) -> tuple[Formula, ...]:
        return self.across_numbers

    def margins(self) -> Iterator[Formula]:
        places = [place for place in self.contents.places if isinstance(place, Coordinates)]
        x, y = self.contents.axes
        yield from (*x.margins(place.x for place in places), *y.margins(place.y for place in places))

    def printed_names(self) -> Mapping[str, int]:
        contents = self.contents
        labelled: Sequence[Axis | Point | Curve | Area]
        labelled = (*contents.axes, *contents.points, *contents.curves, *contents.areas)
        wordings = [contents.title, *(each.label for each in labelled), *(note.text for note in contents.notes)]
        return names_printed(filter(None, wordings))

    def _scales(self, values: TrueValues) -> list[Scale]:
        """That of x comes first, unless it depends on a curve that runs along y."""
        shapes = self.contents.shapes
        along = {shape.own_axis for shape in shapes if isinstance(shape, Swept) and shape.spans_its_axis}
        scales: list[Scale | None] = [None, None]
        for axis in (1, 0) if 1 in along and 0 not in along else (0, 1):
            reached = [
                (sketch.contents.axes[axis], peer, _reach(values.shown.dealt, peer.figure, axis, tuple(scales)))
                for peer in values.peers
                if isinstance(sketch := peer.figure.sketch, Plot)
            ]
            scales[axis] = self.contents.axes[axis].scale_for(reached, values)
        return [scale for scale in scales if scale]

    def drawn(self, values: TrueValues) -> TracedDrawing:
        contents, scales = self.contents, self._scales(values)
        x, y = (axis.ruler(scale, values) for axis, scale in zip(contents.axes, scales, strict=True))
        ratio = (x.scale.high - x.scale.low) / (y.scale.high - y.scale.low)
        if contents.same_scale and not 1 / _MOST_OBLONG <= ratio <= _MOST_OBLONG:
            raise AuthorError("With 'same_scale', one axis would be too short to read. Give it a wider range.")
        frame = Frame(x, y, SMALL if values.figure.is_option else FULL, contents.same_scale)
        return Painter(contents, values, frame).paint()


@lru_cache(maxsize=32)
def _reach(variant: Variant, figure: Figure, axis: int, scales: tuple[Scale | None, ...]) -> Array:
    """Each option asks this of all the others."""
    assert isinstance(figure.sketch, Plot)
    contents, values = figure.sketch.contents, TrueValues(VariantDisclosure(variant, figure))
    if contents.axes[axis].low and contents.axes[axis].high:
        return NOTHING
    found = [place.at(values)[axis] for place in contents.places]
    return np.concatenate([NOTHING, *found, *(shape.reach(values, axis, scales) for shape in contents.shapes)])
