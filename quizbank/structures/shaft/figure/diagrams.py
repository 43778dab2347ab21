"""The free body, the torque diagram, and the stress across the radius of the most stressed section."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from quizbank.drawing.canvas import CENTRE, LAYER_TINTS, RED, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.drawing.placement import DOWN, RIGHT, UP
from quizbank.drawing.symbols import LIGHT_LOAD
from quizbank.numbers import Array
from quizbank.structures.shaft.figure import results
from quizbank.structures.shaft.figure.results import Results
from quizbank.structures.shaft.figure.sketch import ShaftSketch, layout_of
from quizbank.structures.shaft.model import ShaftModel
from quizbank.structures.shaft.segment import Segment
from quizbank.structures.shared.asked import asked_segments
from quizbank.structures.shared.free_body import free_body
from quizbank.structures.shared.lengthwise import Ends
from quizbank.structures.shared.load_diagram import Curve, plot, says_nothing
from quizbank.variants.variant import Variant

_RADIUS, _PEAK = 68, 112
_STRESS = Pen(1.4, RED, fill=RED, opacity=0.14)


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
        drawings = _along_the_shaft(solved, rows) if lettered else []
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
    torques = segment.internal_load(solved.columns(solved.start_torques[segment.name]), places[:, None])
    return places, np.where(np.abs(torques) < 1e-10 * np.abs(torques).max(axis=0), 0.0, torques)


def _along_the_shaft(solved: Results, rows: list[str]) -> list[Drawing]:
    label_of = partial(solved.label, unit=solved.unit_like("N*m"))
    curves = {s.name: Curve(_own(s.length), *_torques(solved, s)) for s in solved.shaft.segments}
    body = free_body(rows, curves, solved.shaft.torques, label_of, twists=True)
    is_idle = says_nothing(curves, label_of, after_free_body=bool(body))
    return body if is_idle else [*body, _torque_diagram(solved, rows)]


def _torque_diagram(solved: Results, rows: list[str]) -> Drawing:
    canvas, unit = Canvas(), solved.unit_like("N*m")
    curves = {s.name: Curve(_own(s.length), *_torques(solved, s)) for s in solved.shaft.segments}
    asked = asked_segments(solved.variant.question, "torque")
    sentences = plot(canvas, "Internal torque", rows, curves, lambda torque: solved.label(torque, unit), asked)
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
