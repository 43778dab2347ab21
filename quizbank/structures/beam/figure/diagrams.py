"""The shear, moment and deflection diagrams of a worked solution, all to one scale along the beam."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from quizbank.disclosure.sensitivity import Nudged, nudged
from quizbank.drawing.canvas import AMBER, BLUE, HIDDEN, INK, OUTLINE, RED, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label, station
from quizbank.drawing.placement import DOWN, UP
from quizbank.formulas.units import Unit, parse_unit
from quizbank.numbers import Array
from quizbank.structures.beam.figure.sketch import BeamSketch
from quizbank.structures.beam.figure.spacing import SPAN
from quizbank.structures.beam.model import BeamModel
from quizbank.structures.beam.solver.curves import Curve, evaluate
from quizbank.structures.beam.solver.solve import solve
from quizbank.variants.variant import Variant

_GUIDE = Pen(0.5, dashes="2 3")
_MARGIN, _LABEL_REACH = 24, 50


@dataclass(frozen=True)
class _Diagram:
    title: str
    convention: str
    unit: str
    pen: Pen
    height: float
    positive: complex = UP


_DIAGRAMS = {
    "shear": _Diagram(
        "Shear force", "positive when the left part is pushed up", "kN", Pen(1.6, BLUE, fill=BLUE, opacity=0.2), 70
    ),
    "moment": _Diagram("Bending moment", "sagging positive", "kN*m", Pen(1.6, RED, fill=RED, opacity=0.16), 70),
    "deflection": _Diagram("Deflection", "downward positive", "mm", Pen(2.2, AMBER), 40, DOWN),
}


@dataclass(frozen=True)
class _Mark:
    """A value worth writing down. It and its place have a column for each nudge."""

    place: Array
    value: Array
    side: int
    """−1 or 1 if it holds only to the left or the right of its place."""
    point: str = ""


def draw(variant: Variant) -> list[Drawing]:
    model = variant.question.model
    assert isinstance(model, BeamModel)
    values = nudged(variant)
    solution = solve(model.rewritten(values.with_constants_nudged).at(values.workings), values.workings.count)
    omitted = [each.sketch.omit for each in variant.question.figures if isinstance(each.sketch, BeamSketch)]
    points = [point for point in model.points if not any(point in omit for omit in omitted)]
    return [
        _diagram(solution.curves[name], diagram, points, values, name != "deflection" or model.has_rigidity)
        for name, diagram in _DIAGRAMS.items()
    ]


def _marks(curve: Curve, points: list[str], *, every_point: bool) -> Iterator[_Mark]:
    grid = curve.grid
    for point in {float(grid.places[point][0]): point for point in points}.values():
        place, (left, right) = grid.places[point], curve.beside(point)
        at_an_end = place[0] in grid.x[[0, -1], 0]
        if abs(left[0] - right[0]) > curve.noise[0]:
            yield from (_Mark(place, value, side, point) for value, side in ((left, -1), (right, 1)))
        elif every_point or at_an_end or len(points) < 5:
            yield _Mark(place, left, 0, point)
    places, values = curve.turns
    for interval in np.flatnonzero(grid.widths[:, 0] > 0):
        own = values[:, interval, 0]
        for row in {int(own.argmax()), int(own.argmin())}:
            if np.abs(own[row] - own[[0, -1]]).min() > curve.noise[0]:
                yield _Mark(places[row, interval], values[row, interval], 0)


def _plateaus_merged(marks: list[_Mark], curve: Curve) -> list[tuple[_Mark, float]]:
    """Each mark and where its label stands. A level stretch gets one label, at its middle."""
    merged: list[tuple[_Mark, float]] = []
    x, sloping = curve.grid.x[:-1, 0], np.abs(curve.terms[1:, :, 0]).sum(axis=0) > curve.noise[0]
    for mark in sorted(marks, key=lambda mark: (mark.place[0], mark.side)):
        first = merged[-1][0] if merged else mark
        between = (x >= first.place[0]) & (x < mark.place[0])
        if between.any() and not sloping[between].any() and np.isclose(first.value[0], mark.value[0], 1e-9, 0):
            level = _Mark(first.place, first.value, 0, first.point[:1] + mark.point)
            merged[-1] = level, (first.place[0] + mark.place[0]) / 2
        else:
            merged.append((mark, mark.place[0]))
    return [(mark, place) for mark, place in merged if mark.value[0]]


def _diagram(curve: Curve, diagram: _Diagram, points: list[str], values: Nudged, with_values: bool) -> Drawing:
    canvas, grid, filled = Canvas(), curve.grid, bool(diagram.pen.fill)
    unit = values.unit_like(diagram.unit) if filled else _unit_of_deflection(values)
    t = np.linspace(0, 1, 15)[:, None, None]
    real = grid.widths[:, 0] > 0
    places = curve.places(t)[:, real, 0].T.ravel()
    heights = curve.tidy(evaluate(curve.terms, t))[:, real, 0].T.ravel()
    scale = diagram.positive * diagram.height / (np.ptp(np.append(heights, 0)) or 1)

    def spot(place: float, value: float = 0) -> complex:
        return complex((place - grid.x[0, 0]) / grid.length[0] * SPAN + value * scale)

    line = _straightened([spot(place, height) for place, height in zip(places, heights, strict=True)])
    canvas.line([complex(-8), complex(SPAN + 8)], OUTLINE if filled else HIDDEN)
    if filled:
        canvas.shape([0j, *line, complex(SPAN)], diagram.pen, solid=False)
    else:
        canvas.line(line, diagram.pen)
    marks = _plateaus_merged(list(_marks(curve, points, every_point=filled)), curve) if with_values else []
    # A value that is all but that of the peak beside it would only crowd the peak's label.
    peaks = [spot(place, mark.value[0]) for mark, place in marks if not mark.point]
    marks = [
        (mark, place)
        for mark, place in marks
        if mark.side or not mark.point or all(abs(spot(place, mark.value[0]) - peak) > _LABEL_REACH for peak in peaks)
    ]
    top, foot = min(0, *(p.imag for p in line)), max(0, *(p.imag for p in line))
    below, sentences = [], {}
    # Jumps come first and then peaks, so that theirs are the labels that stand nearest.
    for mark, place in sorted(marks, key=lambda pair: (not pair[0].side, bool(pair[0].point))):
        label, point = values.label(mark.value, unit), spot(place, mark.value[0])
        distance = Label() if mark.point else values.label(mark.place - grid.x[0], _unit_of_length(values))
        sentences[place, mark.side] = _in_words(mark, label, distance)
        if not label:
            continue
        way = UP if point.imag < 0 else DOWN
        if filled and mark.side and _is_foot_of_a_jump(mark, marks) and abs(point.imag) > 2 * label.height:
            way = -way
        leanings = (mark.side, 0) if mark.side else (0, 1, -1)
        spots = [(point, way + leaning * label.width / label.height) for leaning in leanings]
        canvas.label([label, distance.between("at ")], *spots, leader=True)
        if not mark.point:
            canvas.circle(point, 2, Pen(fill=INK))
        far_edge = point.imag + way.imag * (_MARGIN + label.height * bool(distance))
        top, foot = min(top, far_edge), max(foot, far_edge)
        below += [point.real] * (way == DOWN)
    _letters(canvas, {letter: spot(grid.places[letter][0]).real for letter in points}, foot + 8, below)
    title = f"{diagram.title}, {diagram.convention}" if with_values else "Deflected shape"
    canvas.label(title, (complex(SPAN / 2, top - 4), UP))
    course = "; ".join(sentences[key] for key in sorted(sentences))
    return canvas.drawing(f"{title}, along the beam{': ' * bool(course)}{course}.")


def _is_foot_of_a_jump(mark: _Mark, marks: list[tuple[_Mark, float]]) -> bool:
    """Outside the diagram, the label of such a mark would be pushed along the curve and seem to belong elsewhere."""
    return any(other.place[0] == mark.place[0] and other.value[0] / mark.value[0] > 1 for other, _ in marks)


def _in_words(mark: _Mark, label: Label, distance: Label) -> str:
    where = ("at", "just right of", "just left of")[mark.side] if len(mark.point) < 2 else "along"
    place = mark.point[0] + mark.point[1:][-1:] if mark.point else distance.between("", " from the left") or "a peak"
    return f"{label or ('positive' if mark.value[0] > 0 else 'negative')} {where} {place}"


def _letters(canvas: Canvas, places: dict[str, float], foot: float, labelled: list[float]) -> None:
    """A guide joins each letter to the axis, unless a value is written in its way."""
    for x in dict.fromkeys(places.values()):
        blocked = any(abs(x - other) < _LABEL_REACH for other in labelled)
        canvas.line([complex(x, foot - 6 if blocked else 0), complex(x, foot)], _GUIDE, avoided=False)
        canvas.line([complex(x, -2), complex(x, 2)], avoided=False)
        canvas.label(station(", ".join(letter for letter in places if places[letter] == x)), (complex(x, foot), DOWN))


def _straightened(points: list[complex]) -> list[complex]:
    """Without the points that lie on a straight line between their neighbours."""
    kept = points[:1]
    for point, following in pairwise(points[1:]):
        if abs(((point - kept[-1]) * (following - point).conjugate()).imag) > 1e-6:
            kept.append(point)
    return [*kept, points[-1]]


def _unit_of_length(values: Nudged) -> Unit:
    """That of the beam's own points."""
    question = values.variant.question
    assert isinstance(question.model, BeamModel)
    units = (question.unit_of(name) for formula in question.model.points.values() for name in formula.names)
    metre = parse_unit("m")
    return next((unit for unit in units if unit and unit.dimension == metre.dimension), metre)


def _unit_of_deflection(values: Nudged) -> Unit:
    return parse_unit("in" if _unit_of_length(values).text in ("in", "ft") else "mm")
