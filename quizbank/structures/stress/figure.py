"""`kind: stress`: the element or the rosette of a stress model."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing.canvas import AMBER, BLUE, BODY, HIDDEN, THIN, Canvas, Drawing, Pen, arc, heading
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.drawing.placement import DOWN, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.element import Element
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import ratio
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.typeset import symbol
from quizbank.structures.shared.models import model_to_draw
from quizbank.structures.stress.model import UNITS, StressModel
from quizbank.structures.stress.solver import CONSTANTS, IN_PLANE

_ARROWS = {"sigma_x": "sigma_x", "sigma_y": "sigma_y", "tau_xy": "tau"}
_OUT_OF_PLANE = {
    **dict.fromkeys(("sigma_z", "epsilon_z"), "Normal to the page: "),
    **dict.fromkeys(("tau_yz", "tau_zx", "gamma_yz", "gamma_zx"), "Out of the plane: "),
}
_GAUGE = Pen(1.4, fill=AMBER, opacity=0.45)
_DEFORMED = Pen(1.6, BLUE, dashes="5 3")
_SIDE, _STRAINED = 84, 13


def _axes(canvas: Canvas, origin: complex, length: float) -> None:
    for name, way in (("x", RIGHT), ("y", UP)):
        canvas.arrow(origin, origin + way * length, THIN, 6)
        canvas.label(maths(name), (origin + way * length, way))


@dataclass(frozen=True)
class StressSketch:
    model: StressModel

    def formulas(self) -> Iterator[Formula]:
        return self.model.formulas()

    def draw(self, shown: Disclosure) -> Drawing:
        canvas, fields = Canvas(), self.model.fields
        arrows = {_ARROWS[name]: formula for name, formula in fields.items() if name in _ARROWS}
        if self.model.gauges:
            sentences, foot = self._rosette(canvas, shown)
        elif not arrows and not fields.keys().isdisjoint(IN_PLANE):
            sentences, foot = self._deformed(canvas, shown)
        else:
            plane = next(iter(self.model.planes.values()), None)
            sentences = Element(arrows, plane, ()).paint(canvas, shown)
            reach = 106 if plane else 78
            _axes(canvas, complex(-reach - 8, reach), 26)
            foot = DOWN * (reach + 18)
        notes = [note for note in self._notes(shown) if note]
        if notes:  # A rule keeps them from reading as the label of whatever is above them.
            canvas.line([foot - 110, foot + 110])
            foot += DOWN * 3
        canvas.label(notes, (foot, DOWN), flush_left=True)
        return canvas.drawing(" ".join([*sentences, *(f"{note}." for note in notes)]))

    def _notes(self, shown: Disclosure) -> Iterator[Label]:
        """What arrows in the plane cannot show."""
        for name, (_, reading) in self.model.gauges.items():
            yield shown.read(reading, "µstrain").equated(maths(symbol(f"epsilon_{name}")))
        for name, formula in self.model.fields.items():
            if name not in _ARROWS and (name not in (*CONSTANTS, "alpha") or shown.states(formula)):
                written = as_label("Δ") + maths("T") if name == "heating" else maths(symbol(name))
                yield shown.read(formula, UNITS[name]).equated(written).between(_OUT_OF_PLANE.get(name, ""))

    def _deformed(self, canvas: Canvas, shown: Disclosure) -> tuple[list[str], complex]:
        fields = self.model.fields
        strains = {name: shown.read(fields[name], "µstrain") for name in IN_PLANE if name in fields}
        largest = max(strains.values(), key=lambda strain: strain.size)
        shares = {name: strain.sign * ratio(strain, largest, 1, 0.25, 1) for name, strain in strains.items()}
        x, y, shear = (shares.get(name, 0) for name in IN_PLANE)
        canvas.shape([0j, _SIDE, _SIDE * (RIGHT + UP), _SIDE * UP], BODY, solid=False)
        along = RIGHT * (_SIDE + _STRAINED * x) + UP * _STRAINED * 0.7 * shear
        up = UP * (_SIDE + _STRAINED * y) + RIGHT * _STRAINED * 0.7 * shear
        canvas.shape([0j, along, along + up, up], _DEFORMED, solid=False)
        _axes(canvas, 0j, _SIDE + 42)
        opening = "A square element, with x to the right and y upward, and its strained shape dashed, not to scale."
        return [opening], complex(_SIDE / 2 + 10, 16)

    def _rosette(self, canvas: Canvas, shown: Disclosure) -> tuple[list[str], complex]:
        sentences, lowest, radius = ["A rosette of three strain gauges, with angles anticlockwise from x."], 0.0, 16
        canvas.arrow(0j, RIGHT * 150, THIN, 6)
        canvas.label(maths("x"), (RIGHT * 150, RIGHT))
        for index, (name, (formula, _)) in enumerate(self.model.gauges.items()):
            reading = shown.read(formula, "deg")
            angle = reading.sign * ((0.35 + 0.9 * index) if reading.unknown else reading.size)
            # A rosette cannot be read without its angles, so even a bare constant is written.
            label = reading.label if reading.unknown else as_label(f"{math.degrees(reading.size):.6g}°")
            way = heading(angle)
            canvas.line([0j, way * 78], HIDDEN)
            canvas.shape([way * corner for corner in (78 - 8j, 118 - 8j, 118 + 8j, 78 + 8j)], _GAUGE, solid=False)
            grid = (complex(x, y) for row, y in enumerate((-4.5, -1.5, 1.5, 4.5)) for x in (83, 113)[:: (-1) ** row])
            canvas.line([way * point for point in grid])
            canvas.label(maths(symbol(name)), (way * 120, way), (way * (100 - 9j), way * UP))
            if angle:
                radius += 16
                turn = math.copysign(abs(angle) % math.tau, angle)
                canvas.line(arc(0j, radius, radius, 0, turn))
                canvas.head(way * radius, way * UP * reading.sign, 6)
                nearby = (heading(turn - math.copysign(min(back, abs(turn) / 2), turn)) for back in (0.4, 0.25, 0.55))
                canvas.label(label, *((spot * radius, spot) for spot in nearby), leader=True)
            lowest = max(lowest, (way * 140).imag)
            sentences.append(f"Gauge {name} is at {'−' * (angle < 0)}{label or 'an angle'}.")
        return sentences, complex(30, lowest + 18)


def read(reader: Reader, model: Model | None) -> StressSketch:
    reader.validate(FigureSchema)
    return StressSketch(model_to_draw(reader, model, StressModel, instead="use 'kind: element'"))
