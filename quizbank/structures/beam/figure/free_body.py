"""A beam's free body, for a worked solution. Its lengths and loads carry the symbols that the steps use."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from quizbank.definition.disclosure import Reading
from quizbank.definition.figure import Figure
from quizbank.disclosure.figure_values import VariantDisclosure
from quizbank.disclosure.sensitivity import Nudged
from quizbank.drawing import symbols
from quizbank.drawing.canvas import AMBER, OUTLINE, REACTION, Canvas, Drawing, arc
from quizbank.drawing.labels import Label, station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.formulas.evaluate import Formula
from quizbank.numbers import Array
from quizbank.structures.beam.figure.loads import LoadPainter
from quizbank.structures.beam.figure.sketch import BeamSketch
from quizbank.structures.beam.figure.spacing import Spacing, spacing_of
from quizbank.structures.beam.model import BeamModel
from quizbank.structures.beam.solver.solve import Solution
from quizbank.structures.shared.free_body import TITLE

_HALF_DEPTH, _ARROW, _TURN, _DIMENSIONS = 4, 46, 27, 96


class _Named(VariantDisclosure):
    def read(self, formula: Formula, unit: str) -> Reading:
        """Labels leave out signs, so a symbol that stands for a negative value is not equated to one."""
        reading = super().read(formula, unit)
        if reading.symbol and self.variant.workings[formula.names[0]].item() > 0:
            return replace(reading, label=reading.named)
        return reading


def _sizes(reactions: Mapping[str, Array], values: Nudged, unit: str) -> dict[str, tuple[int, Label]]:
    signs = {point: 1 if value[0] > 0 else -1 for point, value in reactions.items() if value[0]}
    return {p: (sign, values.label(sign * reactions[p], values.unit_like(unit))) for p, sign in signs.items()}


def _force(canvas: Canvas, point: str, x: float, sign: int, label: Label) -> str:
    near, far = complex(x, _HALF_DEPTH), complex(x, _ARROW)
    canvas.arrow(*((far, near) if sign > 0 else (near, far)), REACTION)
    canvas.label(label, (far, DOWN), leader=True)
    return f"A reaction{label.between(' of ')} acts {'upward' if sign > 0 else 'downward'} at {point}."


def _moment(canvas: Canvas, point: str, x: float, sign: int, label: Label, inward: complex) -> str:
    """`sign` is positive anticlockwise."""
    curve = arc(complex(x), _TURN, _TURN, math.pi + 0.25, math.tau - 0.25)[::sign]
    canvas.line(curve[:-1], REACTION)
    canvas.head(curve[-1], curve[-1] - curve[-3], 11, AMBER)
    # Above the beam it would read as a load. The slight lean sends it downward if both spots are taken.
    spots = ((x + inward * _TURN + DOWN * depth, inward + 0.01 * DOWN) for depth in (22, 34))
    canvas.label(label, *spots, leader=True)
    return f"A reaction moment{label.between(' of ')} acts {symbols.sense_in_words(sign)} at {point}."


def _dimensions(canvas: Canvas, spacing: Spacing) -> Iterator[str]:
    for (first, second), gap in zip(pairwise(spacing.groups), spacing.gaps, strict=True):
        if gap:
            start, end = (complex(spacing.x[group[0]], _DIMENSIONS) for group in (first, second))
            for tick in (start, end):
                canvas.line([tick + UP * 6, tick + DOWN * 6])
            symbols.dimension(canvas, start, end, gap, UP if gap.width < abs(end - start) - 14 else DOWN)
            yield f"{first[0]}{second[0]} is {gap}."


def draw(model: BeamModel, solution: Solution, points: list[str], values: Nudged) -> list[Drawing]:
    """Nothing, if it would have no reaction to give."""
    forces, moments = _sizes(solution.reactions, values, "kN"), _sizes(solution.reaction_moments, values, "kN*m")
    if not any(label for _, label in (*forces.values(), *moments.values())):
        return []
    canvas = Canvas()
    shown = _Named(values.variant, Figure(BeamSketch(model, frozenset(), False), model.line), solved=True)
    spacing = spacing_of({point: model.points[point] for point in points}, shown)
    x, length = spacing.x, max(spacing.x.values())
    canvas.rectangle(UP * _HALF_DEPTH, length + DOWN * _HALF_DEPTH)
    for point in model.hinges:
        canvas.circle(complex(x[point]), 6, OUTLINE)
    for group in spacing.groups:
        place, is_held = x[group[0]], not {*forces, *moments}.isdisjoint(group)
        aside = (RIGHT if place == length else LEFT) * 1.2 * is_held
        canvas.label(station(", ".join(group)), (complex(place, _HALF_DEPTH), DOWN + aside))
    sentences = [_force(canvas, point, x[point], *size) for point, size in forces.items()]
    sentences += [_moment(canvas, p, x[p], *size, LEFT if x[p] > length / 2 else RIGHT) for p, size in moments.items()]
    loads = LoadPainter(canvas, x, _HALF_DEPTH)
    sentences += loads.distributed({s: [shown.read(f, "kN/m") for f in ends] for s, ends in model.loads.items()})
    sentences += loads.forces({point: shown.read(force, "kN") for point, force in model.forces.items()})
    sentences += loads.couples({point: shown.read(couple, "kN*m") for point, couple in model.couples.items()})
    loads.label_intensities()
    sentences += _dimensions(canvas, spacing)
    canvas.label(TITLE, (complex(length / 2, canvas.extent.top - 26), UP))
    return [canvas.drawing(" ".join(["The free body.", *sentences]))]
