"""The torque diagram, and the stress across the radius of the most stressed section."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from quizbank.figures.canvas import BLUE, CENTRE, LAYER_TINTS, OUTLINE, RED, Canvas, Drawing, Pen
from quizbank.figures.lettering import Label, as_label, maths, station
from quizbank.figures.marks import LIGHT_LOAD
from quizbank.figures.placement import DOWN, RIGHT, UP
from quizbank.figures.shaft import results
from quizbank.figures.shaft.figure import ShaftSketch, layout_of
from quizbank.figures.shaft.results import Results
from quizbank.models.shaft import ShaftModel
from quizbank.numbers import Array
from quizbank.solver.segment import Ends, Segment

if TYPE_CHECKING:
    from quizbank.variant import Variant

_SPAN, _HEIGHT = 320, 72
_RADIUS, _PEAK = 68, 112
_TORQUE = Pen(1.6, BLUE, fill=BLUE, opacity=0.2)
_STRESS = Pen(1.4, RED, fill=RED, opacity=0.14)
_GUIDE = Pen(0.5, dashes="2 3")


def draw(variant: Variant) -> list[Drawing]:
    model = variant.question.model
    assert isinstance(model, ShaftModel)
    solved = results.solve(variant, model)
    figures = variant.question.figures
    # A plain shaft shown only by its section has no stations that the student has seen.
    plain = len(model.segments) == 1 and not model.segments[0].load and not solved.shaft.segments[0].tapered
    lettered = not (plain and figures) or any(isinstance(figure.sketch, ShaftSketch) for figure in figures)
    rows = [row for row in layout_of(model).rows if len(row) > 1]
    with np.errstate(all="ignore"):
        drawings = [_torque_diagram(solved, rows)] if lettered else []
        if any(segment.layers for segment in solved.shaft.segments):
            drawings.append(_stress_diagram(solved, lettered))
    return drawings


def _own(value: Array) -> float:
    return float(np.ravel(value)[0])


def _torques(solved: Results, segment: Segment) -> tuple[Array, Array]:
    """Places along a segment, and the torque at each as (places, columns)."""
    places = np.linspace(0, 1, 13 if segment.load else 2)
    if segment.load and (first := _own(segment.load[0])) * (second := _own(segment.load[1])) < 0:
        places = np.sort(np.append(places, first / (first - second)))
    torques = segment.torque_at(solved.columns(solved.start_torques[segment.name]), places[:, None])
    return places, np.where(np.abs(torques) < 1e-10 * np.abs(torques).max(axis=0), 0.0, torques)


def _torque_diagram(solved: Results, rows: list[str]) -> Drawing:
    canvas, unit = Canvas(), solved.unit_like("N*m")
    segments = {segment.name: segment for segment in solved.shaft.segments}
    curves = {name: _torques(solved, segment) for name, segment in segments.items()}
    everything = np.concatenate([[0.0], *(torques[:, 0] for _, torques in curves.values())])
    scale = (_HEIGHT if len(rows) == 1 else 0.7 * _HEIGHT) / (np.ptp(everything) or 1)
    canvas.label("Internal torque", (complex(_SPAN / 2), UP))
    sentences, top = [], 0.0
    for row in rows:
        names = [start + end for start, end in pairwise(row)]
        heights = np.concatenate([[0.0], *(curves[name][1][:, 0] for name in names)]) * scale
        axis = top + 30 + heights.max()
        top = axis - heights.min() + (30 if heights.min() < 0 else 8)
        lengths = np.array([_own(segments[name].length) for name in names])
        widths = np.maximum(lengths / lengths.sum(), 0.8 / len(names))
        edges = np.append(0, widths.cumsum()) / widths.sum() * max(_SPAN, 28 * len(names))
        canvas.line([complex(-8, axis), complex(edges[-1] + 8, axis)], OUTLINE)
        for letter, x in zip(row, edges, strict=True):
            canvas.line([complex(x, axis), complex(x, top)], _GUIDE)
            canvas.label(station(letter), (complex(x, top), DOWN))
        for name, (left, right) in zip(names, pairwise(edges), strict=True):
            places, torques = curves[name]
            values = torques[:, 0]
            points = (left + places * (right - left) + 1j * (axis - values * scale)).tolist()
            canvas.shape([complex(left, axis), *points, complex(right, axis)], _TORQUE, solid=False)
            uniform = not np.ptp(values)
            peaks = [i for i in (int(values.argmax()), int(values.argmin())) if values[i] not in values[[0, -1]]]
            labels = {i: solved.label(torques[i], unit) for i in ([0] if uniform else [0, *peaks, -1])}
            for index, label in labels.items():
                way = DOWN if values[index] < 0 else UP
                point = (points[0] + points[-1]) / 2 if uniform else points[index]
                inward = 0 if uniform else {0: 1, -1: -1}.get(index, 0) * (label.width / 2 + 3)
                canvas.label(label, (point + inward, way), (point, way), leader=True)
            words = [str(label) or ("positive" if values[i] > 0 else "negative") for i, label in labels.items()]
            course = words[0] if uniform else f"from {' through '.join(words[:-1])} to {words[-1]}"
            sentences.append(f"{name}: {course}.")
        top += 20
    convention = "A positive torque turns the right-hand end of a length anticlockwise, seen from that end."
    return canvas.drawing(" ".join(["The diagram of internal torque.", *sentences, convention]))


def _worst_section(solved: Results) -> tuple[Segment, float]:
    def candidates() -> Iterator[tuple[float, Segment, float]]:
        for segment in solved.shaft.segments:
            torque = solved.columns(solved.start_torques[segment.name])
            for layer in segment.layers:
                place = segment.peak_stress_place(torque, layer)
                yield _own(segment.stress_at(torque, place, layer, layer.outer)), segment, _own(place)

    _, segment, place = max(candidates(), key=lambda candidate: float(f"{candidate[0]:.9g}"))
    return segment, place


def _where(segment: Segment, place: float) -> str:
    if not segment.tapered and not segment.load:
        return f"in {segment.name}"
    end = segment.start if place < 1e-4 else segment.end if place > 1 - 1e-4 else ""
    return f"in {segment.name} at {end}" if end else f"at the worst section of {segment.name}"


def _stress_diagram(solved: Results, lettered: bool) -> Drawing:
    canvas, unit = Canvas(), solved.unit_like("MPa")
    segment, place = _worst_section(solved)
    torque = solved.columns(solved.start_torques[segment.name])

    def diameter(ends: Ends) -> float:
        return _own(ends[0]) + (_own(ends[1]) - _own(ends[0])) * place

    layers = sorted(segment.layers, key=lambda layer: -diameter(layer.outer))
    stresses = [[segment.stress_at(torque, np.asarray(place), x, d) for d in (x.inner, x.outer)] for x in layers]
    across = _RADIUS / diameter(layers[0].outer)
    peak = max(_own(outer) for _, outer in stresses)
    title = f"Shear stress {_where(segment, place)}" if lettered else "Shear stress"
    canvas.label(title, (complex(_PEAK / 2, -_RADIUS - 22), UP))
    sentences = []
    for index, (layer, (inner_stress, outer_stress)) in enumerate(zip(layers, stresses, strict=True)):
        inner, outer = diameter(layer.inner) * across, diameter(layer.outer) * across
        canvas.circle(0j, outer, LAYER_TINTS[index % len(LAYER_TINTS)], hole=inner)
        for radius in filter(None, (inner, outer)):
            canvas.circle(0j, radius)
        # The stresses stand on the upper radius, so that their values can be read off to the right.
        low, high = (_own(stress) / (peak or 1) * _PEAK for stress in (inner_stress, outer_stress))
        canvas.shape([UP * inner, UP * inner + low, UP * outer + high, UP * outer], _STRESS, solid=False)
        count = max(1, round((outer - inner) / 13))
        for share in (step / count for step in range(count + 1)):
            foot, length = UP * (inner + (outer - inner) * share), low + (high - low) * share
            if length > 10:
                canvas.arrow(foot, foot + length, LIGHT_LOAD, 7)
        name = layer.name.replace("_", " ")
        largest = solved.label(outer_stress, unit) or (maths(r"\tau_{max}") if len(layers) == 1 else Label())
        least = solved.label(inner_stress, unit) or (maths(r"\tau_{min}") if len(layers) == 1 else Label())
        if name:
            span = (least if inner else as_label("0")).between("", " to ") + largest if largest else Label()
            middle = UP * (inner + outer) / 2 + (low + high) / 2
            # Layers can be thinner than their labels, so these stand in a column of their own.
            entry = complex(_PEAK + 22, -_RADIUS + 42 * index)
            canvas.line([middle + 3, entry - 8, entry])
            canvas.label([as_label(name), span], (entry, RIGHT), flush_left=True)
        else:
            canvas.label(largest, (UP * outer + high + 2, RIGHT))
            canvas.label(least if inner else Label(), (UP * inner + low + 2, RIGHT + 0.3 * DOWN), leader=True)
        start = f"{least.between('', ' at ')}its inner surface" if inner else "zero at the centre"
        course = f"rises linearly from {start} to {largest.between('', ' at ')}its outer surface"
        sentences.append(f"In the {name or 'shaft'} it {course}." if peak else "It is zero throughout.")
    for way in (RIGHT, DOWN):
        canvas.line([-way * (_RADIUS + 6), way * (_RADIUS + 6)], CENTRE)
    return canvas.drawing(" ".join([f"{title}, drawn across the radius.", *sentences]), room_on_right=170)
