"""The free body, and the axial force diagram."""

from functools import partial

import numpy as np

from quizbank.disclosure.sensitivity import Nudged, nudged
from quizbank.drawing.canvas import Canvas, Drawing
from quizbank.numbers import Array
from quizbank.structures.bar import solver
from quizbank.structures.bar.figure.geometry import layout_of
from quizbank.structures.bar.figure.sketch import BarSketch
from quizbank.structures.bar.member import Member
from quizbank.structures.bar.model import BarModel
from quizbank.structures.shared.asked import asked_segments
from quizbank.structures.shared.free_body import free_body
from quizbank.structures.shared.lengthwise import peak
from quizbank.structures.shared.load_diagram import Curve, plot, says_nothing
from quizbank.variants.variant import Variant


def _curve(values: Nudged, members: list[Member], start_forces: dict[str, Array]) -> Curve:
    def force_at(places: Array) -> Array:
        return np.asarray(sum(m.internal_load(values.columns(start_forces[m.path]), places) for m in members))

    places = np.array([0.0, 1.0])
    if any(member.loaded for member in members):
        turns = [peak(force_at)[0], peak(lambda at: -force_at(at))[0]]
        places = np.unique([*np.linspace(0, 1, 13), *(turn for turn in turns if 0.01 < turn < 0.99)])
    forces = force_at(places[:, None])
    # Layers that strain against each other leave only float noise in their sum.
    size = np.max([np.abs(forces).max(axis=0), *(np.abs(values.columns(start_forces[m.path])) for m in members)], 0)
    return Curve(float(np.ravel(members[0].length)[0]), places, np.where(np.abs(forces) < 1e-10 * size, 0.0, forces))


def draw(variant: Variant) -> list[Drawing]:
    model = variant.question.model
    assert isinstance(model, BarModel)
    values = nudged(variant)
    bar = model.rewritten(values.with_constants_nudged).at(values.workings)
    start_forces = solver.solve(bar, values.workings.count).start_forces
    unit, rows = values.unit_like("kN"), layout_of(model).rows
    with np.errstate(all="ignore"):
        if len(model.segments) == 1 and len(bar.members) > 1:
            # The sum would only repeat the applied force, so each layer gets a diagram.
            sets = {f"Axial force in {m.layer.replace('_', ' ')}": {m.segment: [m]} for m in bar.members}
        else:
            sets = {"Axial force": bar.segments}
        plots = {title: {n: _curve(values, m, start_forces) for n, m in each.items()} for title, each in sets.items()}
        whole = {name: _curve(values, members, start_forces) for name, members in bar.segments.items()}
    label_of = partial(values.label, unit=unit)
    sketches = (figure.sketch for figure in variant.question.figures)
    upright = len(rows) == 1 and any(isinstance(sketch, BarSketch) and sketch.upright for sketch in sketches)
    drawings = free_body(rows, whole, bar.forces, label_of, twists=False, upright=upright)
    asked = asked_segments(variant.question, "force") if len(plots) == 1 else set()
    repeats = bool(drawings) and len(plots) == 1
    for title, curves in plots.items():
        if says_nothing(curves, label_of, after_free_body=repeats):
            continue
        canvas = Canvas()
        sentences = plot(canvas, f"{title} (tension +)", rows, curves, label_of, asked)
        drawings.append(canvas.drawing(" ".join([f"{title}, along the length. Tension is positive.", *sentences])))
    return drawings
