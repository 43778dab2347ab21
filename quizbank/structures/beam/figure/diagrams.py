"""The shear, moment and deflection diagrams of a worked solution, all to one scale along the beam."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from quizbank.disclosure.sensitivity import Nudged, nudged
from quizbank.drawing.canvas import AMBER, BLUE, HIDDEN, INK, OUTLINE, RED, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label, as_label, station
from quizbank.drawing.placement import DOWN, UP
from quizbank.formulas.units import Unit, parse_unit
from quizbank.numbers import Array
from quizbank.structures.beam.figure import free_body
from quizbank.structures.beam.figure.sketch import BeamSketch
from quizbank.structures.beam.figure.spacing import SPAN
from quizbank.structures.beam.model import BeamModel
from quizbank.structures.beam.solver.curves import Curve, evaluate
from quizbank.structures.beam.solver.results import SIDES, Results
from quizbank.structures.beam.solver.solve import Solution, solve
from quizbank.structures.shared.asked import asked_results, ring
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


DIAGRAMS = {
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
    asked: bool = False
    caption: Label = field(default_factory=Label)
    """Stands in place of the value."""


def draw(variant: Variant) -> list[Drawing]:
    model = variant.question.model
    assert isinstance(model, BeamModel)
    values = nudged(variant)
    solution = solve(model.rewritten(values.with_constants_nudged).at(values.workings), values.workings.count)
    omitted = [each.sketch.omit for each in variant.question.figures if isinstance(each.sketch, BeamSketch)]
    points = [point for point in model.points if not any(point in omit for omit in omitted)]
    drawings = free_body.draw(model, solution, points, values)
    for name, diagram in DIAGRAMS.items():
        curve, with_values = solution.curves[name], name != "deflection" or model.has_rigidity
        if curve.turns[1][..., 0].any():  # A bare axis says nothing.
            asked = list(_asked_marks(name, solution, points, values))
            drawings.append(draw_one(curve, diagram, points, values, with_values, asked))
    return drawings


def _asked_marks(name: str, solution: Solution, points: list[str], values: Nudged) -> Iterator[_Mark]:
    curve, results = solution.curves[name], Results(solution, {})
    for kind, *path in asked_results(values.variant.question):
        point = path[0] if path and path[0] in solution.grid.places else ""
        shown_as = point if point in points else ""
        if kind == "contraflexure" and name == "moment":
            places, changes = curve.sign_changes
            for place in places[changes[:, 0]] if path == ["count"] else [results.of(kind, *path)]:
                yield from [_Mark(place, 0 * place, 0, "", True, as_label("contraflexure"))] * bool(
                    np.isfinite(place[0])
                )
        elif kind == "slope" and name == "deflection" and point:
            slope = results.of(kind, *path)
            caption = "slope" + values.label(np.abs(slope), parse_unit("rad")).between(" ")
            yield _Mark(solution.grid.places[point], results.of(name, point), 0, shown_as, True, caption)
        elif kind == name and point:
            value, sides = results.of(kind, *path), curve.beside(point)[:, 0]
            on_the_right = path[-1] == SIDES[1] if path[1:] else abs(value[0] - sides[0]) > curve.noise[0]
            side = (1 if on_the_right else -1) * bool(np.ptp(sides) > curve.noise[0])
            yield _Mark(solution.grid.places[point], value, side, shown_as, True)
        elif kind == name:
            extreme = [piece for piece in path if piece != "at"]
            place, size = results.of(kind, *extreme, "at"), results.of(kind, *extreme)
            places, heights = (each[..., 0] for each in curve.turns)
            # A peak is given as a size, and its sign is that of the curve there.
            there = heights[(places == place[0]) & np.isclose(np.abs(heights), abs(size[0]), 1e-9, 0)]
            value = size if "peak" not in path or not there.size else size * np.sign(there[0])
            letter = next((p for p in points if abs(solution.grid.places[p][0] - place[0]) < 1e-9), "")
            yield _Mark(place, value, 0, letter, True)


def _with_asked(marks: list[tuple[_Mark, float]], asked: Sequence[_Mark], curve: Curve) -> list[tuple[_Mark, float]]:
    """A mark that is there already is only ringed."""
    marks = list(marks)
    for wanted in asked:
        for index, (mark, place) in enumerate(marks):
            last = curve.grid.places[mark.point[-1]][0] if mark.point else mark.place[0]
            is_there = mark.place[0] - 1e-9 <= wanted.place[0] <= last + 1e-9
            if is_there and not wanted.caption and np.isclose(mark.value[0], wanted.value[0], 1e-7, 0):
                marks[index] = replace(mark, asked=True), place if len(mark.point) < 2 else wanted.place[0]
                break
        else:
            marks.append((wanted, wanted.place[0]))
    return marks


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


def sampled(curve: Curve) -> tuple[Array, Array]:
    """Places along the beam and the values there, with two at each jump."""
    t, real = np.linspace(0, 1, 15)[:, None, None], curve.grid.widths[:, 0] > 0
    return curve.places(t)[:, real, 0].T.ravel(), curve.tidy(evaluate(curve.terms, t))[:, real, 0].T.ravel()


def draw_one(
    curve: Curve,
    diagram: _Diagram,
    points: list[str],
    values: Nudged,
    with_values: bool,
    asked: Sequence[_Mark] = (),
    span: float = SPAN,
    unlettered: Sequence[str] | None = None,
) -> Drawing:
    """`unlettered` is for a diagram that is to be read, on which every point has its value, with a letter or not."""
    canvas, grid, filled = Canvas(), curve.grid, bool(diagram.pen.fill)
    unit = values.unit_like(diagram.unit) if filled else _unit_of_deflection(values)
    places, heights = sampled(curve)
    scale = diagram.positive * diagram.height / (np.ptp(np.append(heights, 0)) or 1)

    def spot(place: float, value: float = 0) -> complex:
        return complex((place - grid.x[0, 0]) / grid.length[0] * span + value * scale)

    line = _straightened([spot(place, height) for place, height in zip(places, heights, strict=True)])
    canvas.line([complex(-8), complex(span + 8)], OUTLINE if filled else HIDDEN)
    if filled:
        canvas.shape([0j, *line, complex(span)], diagram.pen, solid=False)
    else:
        canvas.line(line, diagram.pen)
    valued = [*(unlettered or ()), *points]
    marks = _plateaus_merged(list(_marks(curve, valued, every_point=filled)), curve) if with_values else []
    marks = [(replace(mark, point="") if mark.point in (unlettered or ()) else mark, at) for mark, at in marks]
    # A value that is all but that of the peak beside it would only crowd the peak's label.
    peaks = [spot(place, mark.value[0]) for mark, place in marks if not mark.point and unlettered is None]
    marks = [
        (mark, place)
        for mark, place in marks
        if mark.side or not mark.point or all(abs(spot(place, mark.value[0]) - peak) > _LABEL_REACH for peak in peaks)
    ]
    marks = _with_asked(marks, asked, curve)
    top, foot = min(0, *(p.imag for p in line)), max(0, *(p.imag for p in line))
    below, sentences = [], {}
    # Jumps come first, then what is asked and then peaks, so that theirs are the labels that stand nearest.
    for mark, place in sorted(marks, key=lambda pair: (not pair[0].side, not pair[0].asked, bool(pair[0].point))):
        label, point = mark.caption or values.label(mark.value, unit), spot(place, mark.value[0])
        distance = Label() if mark.point else values.label(mark.place - grid.x[0], _unit_of_length(values))
        sentences[place, mark.side, str(mark.caption)] = _in_words(mark, label, distance) + ", ringed" * mark.asked
        if mark.asked:
            ring(canvas, point)
        if not label:
            continue
        way = UP if point.imag < 0 else DOWN
        is_foot = bool(filled and mark.side and _is_foot_of_a_jump(mark, marks))
        way = -way if is_foot else way
        leanings: Sequence[float] = (mark.side, 0) if mark.side else (0, 1, -1)
        if is_foot:  # Far to one side, it could stand under a peak and read as its value.
            leanings = (0.2 * mark.side, mark.side)
        spots = [(point, way + leaning * label.width / label.height) for leaning in leanings]
        canvas.label([label, distance.between("at ")], *spots, leader=True)
        if not mark.point or is_foot:
            canvas.circle(point, 2, Pen(fill=INK))
        far_edge = point.imag * (not is_foot) + way.imag * (_MARGIN + label.height * bool(distance))
        top, foot = min(top, far_edge), max(foot, far_edge)
        below += [point.real] * (way == DOWN)
    _letters(canvas, {letter: spot(grid.places[letter][0]).real for letter in points}, foot + 8, below)
    title = f"{diagram.title}, {diagram.convention}" if with_values else "Deflected shape"
    canvas.label(title, (complex(span / 2, top - 4), UP))
    course = "; ".join(sentences[key] for key in sorted(sentences))
    return canvas.drawing(f"{title}, along the beam{': ' * bool(course)}{course}.")


def _is_foot_of_a_jump(mark: _Mark, marks: list[tuple[_Mark, float]]) -> bool:
    """Its label goes toward the axis. Outside the diagram, it would be pushed up the jump to the other value."""
    beside = (other.value[0] for other, _ in marks if other.place[0] == mark.place[0])
    return any(value * mark.value[0] > mark.value[0] ** 2 for value in beside)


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
