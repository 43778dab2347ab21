"""`kind: section_stress`: a beam's section with its neutral axis, and the bending or shear stress down its depth."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from quizbank import numbers
from quizbank.definition.disclosure import Disclosure
from quizbank.definition.figure import Flaw
from quizbank.definition.model import Model
from quizbank.drawing.canvas import BLUE, BODY, CENTRE, HIDDEN, INK, OUTLINE, RED, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.beam_section import SectionSketch, draw_outline
from quizbank.figures.shared.fields import FigureSchema, optional_formula
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.units import Unit, parse_unit
from quizbank.numbers import Array
from quizbank.sections.fields import SectionFormulas, SectionSchema, read_section
from quizbank.sections.shapes import SHAPES, Section

_DEEPEST, _WIDEST, _BASE, _PEAK = 120, 100, 136, 64
_BENDING, _SHEAR = Pen(1.4, RED, fill=RED, opacity=0.16), Pen(1.4, BLUE, fill=BLUE, opacity=0.2)
_LOADS = {"moment": "kN*m", "shear": "kN"}


class _Schema(FigureSchema, SectionSchema):
    moment: str | None = None
    shear: str | None = None
    fibre: str | None = None
    unit: str = "MPa"


def _draw_section(canvas: Canvas, shape: str, sizes: dict[str, float], depth: float) -> None:
    """`sizes` are as drawn."""
    if shape in ("circle", "tube"):
        middle, bore = DOWN * depth / 2, sizes.get("inner", 0) / 2
        canvas.circle(middle, depth / 2, Pen(fill=BODY.fill, opacity=BODY.opacity), hole=bore)
        for radius in filter(None, (depth / 2, bore)):
            canvas.circle(middle, radius)
        return
    width, flange = sizes["width"], sizes.get("flange", 0)
    halves = width / 2, sizes.get("bottom_width", width) / 2
    draw_outline(canvas, 0j, shape, depth, halves, (flange, sizes.get("bottom_flange", flange)), sizes.get("web", 0))


def _written(value: float, unit: Unit) -> Label:
    return as_label(Quantity(numbers.to_figures(value / unit.scale) if value else Decimal(0), unit).shown)


@dataclass(frozen=True)
class SectionStress:
    section: SectionFormulas
    field: str
    """Which of `moment` and `shear` the load is."""
    load: Formula
    fibre: Formula | None
    """The depth of a level to mark."""
    unit: Unit
    line: int
    trials = 8

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (*self.section.sizes.values(), self.load, self.fibre))

    def _sizes(self, shown: Disclosure) -> tuple[dict[str, Array], str]:
        """In SI, or else why the stress cannot be drawn."""
        if not shown.solved:
            return {}, "This figure gives the neutral axis and the stress away. Put it on a step."
        readings = {name: shown.read(size, "mm") for name, size in self.section.sizes.items()}
        if any(reading.unknown for reading in readings.values()):
            return {}, "This figure is drawn to scale, so it needs every size. State them in the question."
        sizes = {name: np.asarray(reading.sign * reading.size) for name, reading in readings.items()}
        faults = (problem for is_wrong, problem in SHAPES[self.section.shape].faults(sizes) if is_wrong)
        return sizes, next((f"This section is impossible: {problem}. Mend its sizes." for problem in faults), "")

    def flaws(self, shown: Disclosure, true_value: Callable[[Formula], float]) -> Iterator[Flaw]:
        if problem := self._sizes(shown)[1]:
            yield Flaw(problem, self.line)

    def draw(self, shown: Disclosure) -> Drawing:
        sizes, problem = self._sizes(shown)
        if problem:
            return SectionSketch(self.section).draw(shown)
        canvas, section = Canvas(), SHAPES[self.section.shape].build(*sizes.values())
        scale = min(_DEEPEST / float(section.depth), _WIDEST / max(float(sizes[n]) for n in sizes if n != "depth"))
        depth, axis = float(section.depth) * scale, DOWN * float(section.top) * scale
        _draw_section(canvas, self.section.shape, {name: float(size) * scale for name, size in sizes.items()}, depth)
        canvas.line([axis - _WIDEST / 2 - 6, axis + _BASE + 12], CENTRE)
        canvas.label([as_label("neutral"), as_label("axis")], (axis - _WIDEST / 2 - 6, LEFT))
        canvas.line([complex(_BASE), _BASE + DOWN * depth], OUTLINE)
        load = shown.read(self.load, _LOADS[self.field])
        size = 0 if load.unknown or not load.label else load.size
        paint = self._bending if self.field == "moment" else self._shear
        words = paint(canvas, section, scale, load.sign, size) if load.sign else "It is zero throughout."
        words += self._mark_fibre(canvas, shown, section, scale, load.sign, size) if load.sign else ""
        title = "Bending stress" if self.field == "moment" else "Shear stress"
        canvas.label(title, (complex(_BASE / 2, -42), UP))
        room = 24 if self.field == "shear" else -24
        level = f"The neutral axis is {float(section.top / section.depth):.0%} of the way down."
        return canvas.drawing(f"{title} down the depth of the section. {level} {words}", room_on_right=room)

    def _mark_fibre(
        self, canvas: Canvas, shown: Disclosure, section: Section, scale: float, sign: int, size: float
    ) -> str:
        fibre = shown.read(self.fibre, "mm") if self.fibre else None
        if not fibre or fibre.unknown or not 0 <= fibre.sign * fibre.size <= section.depth:
            return ""
        if self.field == "moment":
            factor, peak = sign * (fibre.size - float(section.top)) / float(section.inertia), 1 / float(section.modulus)
        else:
            factor, peak = float(section.shear_factor(np.asarray(fibre.size))), float(section.peak_shear_factor())
        point = complex(_BASE + factor / peak * _PEAK, fibre.size * scale)
        value = _written(size * abs(factor), self.unit) if size else Label()
        canvas.line([complex(-_WIDEST / 2 - 4, point.imag), point], HIDDEN)
        canvas.circle(point, 5, OUTLINE)
        canvas.label(value, (point + 5, RIGHT), (point + 4, RIGHT + UP), leader=True)
        return f" A level{fibre.label.between(' ', ' down')} is ringed{value.between(', where the stress is ')}."

    def _bending(self, canvas: Canvas, section: Section, scale: float, sign: int, size: float) -> str:
        """`size` is 0 if the load has no value to show."""
        top, bottom, depth = float(section.top), float(section.bottom), float(section.depth) * scale
        slope, corners, sentences = sign * _PEAK / max(top, bottom), [], []
        for name, lever, level, way in (("top", -top, 0, UP), ("bottom", bottom, depth, DOWN)):
            corners.append(complex(_BASE + slope * lever, level))
            value = _written(size * abs(lever) / float(section.inertia), self.unit) if size else Label()
            sense = "tension" if sign * lever > 0 else "compression"
            canvas.label([value, as_label(sense)], (complex(_BASE + slope * lever / 2, level), way))
            sentences.append(f"The {name} is in {sense}{value.between(' of ')}.")
        canvas.shape([complex(_BASE), *corners, complex(_BASE, depth)], _BENDING, solid=False)
        return " ".join(["The stress is zero there, and varies linearly.", *sentences])

    def _shear(self, canvas: Canvas, section: Section, scale: float, sign: int, size: float) -> str:
        depth = float(section.depth)
        fibres = np.unique([*np.linspace(0, depth, 41), float(section.top), *section.steps(depth * 1e-6)])
        factors = section.shear_factor(fibres)
        peak = float(section.peak_shear_factor())
        curve = (_BASE + factors / peak * _PEAK + DOWN * fibres * scale).tolist()
        canvas.shape([complex(_BASE), *curve], _SHEAR, solid=False)
        tip, value = curve[int(factors.argmax())], _written(size * peak, self.unit) if size else Label()
        canvas.circle(tip, 2.2, Pen(fill=INK))
        canvas.label([maths(r"\tau_{max}"), value], (tip + 3, RIGHT), (complex(tip.real), UP), leader=True)
        where = f"{fibres[factors.argmax()] / depth:.0%} of the way down"
        return f"The stress is zero at the top and bottom, and peaks{value.between(' at ', ',')} {where}."


def read(reader: Reader, _: Model | None) -> SectionStress:
    fields = reader.validate(_Schema)
    if bool(fields.moment) == bool(fields.shear):
        raise reader.error("This figure needs either 'moment' or 'shear'. Give one.")
    field, unit = "moment" if fields.moment else "shear", (reader / "unit").unit(fields.unit)
    if unit.dimension != parse_unit("MPa").dimension:
        raise (reader / "unit").error(f"'{fields.unit}' is not a unit of stress. Write one, such as MPa.")
    load = (reader / field).formula(getattr(fields, field), parse_unit(_LOADS[field]))
    fibre = optional_formula(reader / "fibre", fields.fibre, "mm")
    return SectionStress(read_section(reader, fields), field, load, fibre, unit, reader.line)
