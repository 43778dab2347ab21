"""`diagram: shear`, `moment` or `deflection`: one of a beam's diagrams in a question, to be read or as an option."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from quizbank.definition.model import Model
from quizbank.disclosure.to_scale import ToScale, TrueValues
from quizbank.drawing.graphs import polylines
from quizbank.drawing.graphs.describing import Narrator
from quizbank.drawing.graphs.frame import Frame, Ruler
from quizbank.drawing.graphs.scales import Scale
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.drawing.labels import Label, as_label
from quizbank.errors import AuthorError, suggest
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST
from quizbank.figures.shared.fields import FigureSchema
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit
from quizbank.structures.beam.fields import Point
from quizbank.structures.beam.figure import diagrams
from quizbank.structures.beam.figure.spacing import SPAN
from quizbank.structures.beam.model import BeamModel
from quizbank.structures.beam.solver.curves import Curve
from quizbank.structures.beam.solver.solve import solve
from quizbank.structures.shared.models import model_to_draw
from quizbank.structures.shared.to_read import Told, refuse_hide, told

_SPAN_OF_AN_OPTION = 240
_SHORT_CONVENTIONS = {"shear": "positive if the left is pushed up"}
_FLATTENED = 0.25


class _Schema(FigureSchema):
    diagram: Literal["shear", "moment", "deflection"]
    show: Literal["values"] | None = None
    omit: Annotated[list[Point], AS_LIST] = Field([])


@dataclass(frozen=True)
class _BeamFrame(Frame):
    above_and_below: tuple[str, str] = ("+{}%", "−{}%")

    def read(self, point: complex) -> tuple[str, str]:
        scale = self.y.scale
        share = 5 * round(20 * float(scale.value(point.imag / self.box.top)) / max(-scale.low, scale.high))
        return super().read(point)[0], self.above_and_below[share < 0].format(abs(share)) if share else "0"


def _height_of(curve: Curve) -> float:
    return float(np.ptp(np.append(diagrams.sampled(curve)[1], 0)))


@dataclass(frozen=True, eq=False)
class BeamDiagram(ToScale):
    model: BeamModel
    name: str
    shows_values: bool
    is_symbolic: bool
    omit: frozenset[str]

    def formulas(self) -> Iterator[Formula]:
        return self.model.formulas()

    def readable(self) -> Iterator[Formula]:
        """The loads. No diagram has a scale of lengths."""
        if self.shows_values and not self.is_symbolic and self.name != "deflection":
            model = self.model
            yield from (*model.forces.values(), *model.couples.values())
            yield from (formula for ends in model.loads.values() for formula in ends)

    def _solved(self, values: TrueValues) -> tuple[Curve, Told]:
        if reason := next((reason for rows, reason in values.variant.workings.solved.faults if rows.any()), None):
            raise AuthorError(f"This diagram cannot be drawn. {reason}")
        known = told(values, writes=self.shows_values)
        model = self.model.rewritten(known.with_constants_nudged)
        return solve(model.at(known.workings), known.workings.count).curves[self.name], known

    def numbers_written(self, values: TrueValues) -> list[tuple[float, Unit]]:
        return self._drawn(values)[1].written if self.shows_values else []

    def drawn(self, values: TrueValues) -> TracedDrawing:
        return self._drawn(values)[0]

    def _share_of_height(self, values: TrueValues, curve: Curve) -> float:
        """Options with numbers on them have one scale, unless that would flatten one of them."""
        peers = ((peer.figure.sketch, peer) for peer in values.peers if self.shows_values and values.figure.peers)
        alike = ((each, peer) for each, peer in peers if isinstance(each, BeamDiagram) and each.name == self.name)
        heights = [height for each, peer in alike if (height := _height_of(each._solved(peer)[0]))]
        is_shared = heights and min(heights) >= _FLATTENED * max(heights)
        return (_height_of(curve) / max(heights) if is_shared else 1) or 1

    def _drawn(self, values: TrueValues) -> tuple[TracedDrawing, Told]:
        (curve, known), style, span = self._solved(values), diagrams.DIAGRAMS[self.name], SPAN
        style = replace(style, height=style.height * self._share_of_height(values, curve))
        if values.figure.is_option:
            span = _SPAN_OF_AN_OPTION
            style = replace(style, convention=_SHORT_CONVENTIONS.get(self.name, style.convention))
        points = [point for point in self.model.points if point not in self.omit]
        with_values = self.name != "deflection" or self.shows_values
        drawing = diagrams.draw_one(curve, style, points, known, with_values, span=span, unlettered=sorted(self.omit))

        places, heights = diagrams.sampled(curve)
        heights = -style.positive.imag * heights  # As it is drawn
        letters = [(float(curve.grid.places[point][0]), as_label(point)) for point in points]
        along = Ruler(Scale(places[0], places[-1]), Label(), letters)
        reach = Scale(min(heights.min(), 0), max(heights.max(), 0)) if heights.any() else Scale(-1, 1)
        frame = _BeamFrame(along, Ruler(reach, Label(), []), (round(span), round(style.height)))
        frame = frame if style.pen.fill else replace(frame, above_and_below=("{}% up", "{}% down"))
        line = frame.page(places, heights)
        if style.pen.fill:
            line = np.concatenate([frame.page(places[:1], 0), line, frame.page(places[-1:], 0)])
        line = polylines.simplified(line)
        unvalued = f"{style.title}, {style.convention}, along the beam." if with_values else drawing.description
        opening = drawing.description if self.shows_values else unvalued
        course = f"With each height as a share of the largest, it {Narrator(frame, {}).course([line])}."
        described = drawing.described(f"{opening} {course}")
        return TracedDrawing.of(described, [("", [line - frame.page(places[0], 0)])], [self.name, *known.labels]), known


def read(reader: Reader, model: Model | None) -> BeamDiagram:
    fields = reader.validate(_Schema)
    model = model_to_draw(reader, model, BeamModel)
    refuse_hide(reader, fields)
    for point in (point for point in fields.omit if point not in model.points):
        raise (reader / "omit").error(f"{point} is not a point of the beam. {suggest(point, model.points)}")
    if fields.diagram == "deflection" and fields.show and not model.has_rigidity:
        raise (reader / "show").error("Deflections have no values unless the beam has a rigidity. Remove 'show'.")
    return BeamDiagram(model, fields.diagram, bool(fields.show), fields.labels == "symbols", frozenset(fields.omit))
