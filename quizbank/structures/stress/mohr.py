"""Mohr's circle, of stress or of strain. Positive shear is plotted downward, so it turns as the element does."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from quizbank.disclosure.sensitivity import Nudged, nudged
from quizbank.drawing.canvas import BLUE, HIDDEN, INK, RED, THIN, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.formulas.typeset import symbol
from quizbank.formulas.units import parse_unit
from quizbank.numbers import Array
from quizbank.structures.stress import solver
from quizbank.structures.stress.model import StressModel
from quizbank.variants.variant import Variant

_SPAN, _DIAMETER = 280, 190
_CIRCLE = Pen(1.6, BLUE, fill=BLUE, opacity=0.12)
_APART = 1e-6


def draw(variant: Variant) -> list[Drawing]:
    model = variant.question.model
    assert isinstance(model, StressModel)
    values = nudged(variant)
    point = model.rewritten(values.with_constants_nudged).at(values.workings)
    results = solver.solve(point, values.workings.count).results
    results = {name: value for name, value in results.items() if f"model.{name}" in model.results}
    kinds = [("strain", "epsilon", "gamma", "µstrain")] * (
        bool(model.gauges) or (not model.from_stresses and not model.elastic)
    )
    kinds += [("stress", "sigma", "tau", "MPa")] * ("sigma_x" in results)
    return [_Circle(values, results, list(model.planes), *kind).drawing() for kind in kinds]


@dataclass(frozen=True)
class _Circle:
    values: Nudged
    results: Mapping[str, Array]
    planes: list[str]
    title: str
    normal: str
    shear: str
    unit: str

    def _own(self, name: str) -> float:
        return float(self.results[name][0])

    def _label(self, name: str, sign: int = 1) -> Label:
        unit = self.values.unit_like(self.unit) if self.title == "stress" else self.values.strain_unit()
        return self.values.label(sign * self.results[name], unit)

    @property
    def _halving(self) -> float:
        return 0.5 if self.title == "strain" else 1

    @property
    def _outer(self) -> list[float]:
        """The three principal values, if their largest circle is not the one in the plane."""
        if f"{self.shear}_abs" not in self.results or self.title == "strain":
            return []
        if self._own(f"{self.shear}_abs") <= self._own(f"{self.shear}_max") * (1 + _APART):
            return []
        return [self._own(f"{self.normal}_{end}") for end in ("min", "mid", "max")]

    def _points(self) -> Iterator[tuple[str, str, str, int]]:
        """Each marked plane: its letter, its two results, and the sign of its shear."""
        yield "X", f"{self.normal}_x", f"{self.shear}_xy", 1
        yield "Y", f"{self.normal}_y", f"{self.shear}_xy", -1
        yield from ((plane, f"{self.normal}.{plane}", f"{self.shear}.{plane}", 1) for plane in self.planes)

    def _key(self) -> list[Label]:
        lines = []
        for letter, normal, shear, sign in self._points():
            first, second = self._label(normal), self._label(shear, sign)
            if first and second:
                names = (maths(symbol(name)) for name in (self.normal, self.shear))
                lines.append(
                    maths(symbol(letter)) + ": " + next(names) + " = " + first + ", " + next(names) + " = " + second
                )
        principal = [
            self._label(f"{self.normal}_{n}").between(maths(symbol(f"{self.normal}_{n}")) + " = ") for n in "12"
        ]
        lines += [principal[0] + ", " + principal[1]] if all(principal) else principal
        if self._own(f"{self.shear}_xy"):
            angle = self.values.label(self.results["theta_p"], parse_unit("deg"))
            lines.append(angle.between("On the element, " + maths(symbol(f"{self.normal}_1")) + " is at "))
        lines.append(self._label(f"{self.shear}_max").between(f"Largest shear {self.title} in the plane: "))
        if self._outer:
            lines.append(self._label(f"{self.shear}_abs").between("On any plane (dashed): "))
        return [line for line in lines if line]

    def drawing(self) -> Drawing:
        canvas = Canvas()
        centre, radius = self._own(f"{self.normal}_avg"), self._own(f"{self.shear}_max") * self._halving
        reached = [centre - radius, centre + radius, *self._outer]
        low, high = min(0, *reached), max(0, *reached)
        scale = min(_SPAN / ((high - low) or 1), _DIAMETER / (float(np.ptp(reached)) or 1e-30))
        height = max(float(np.ptp(reached)) * scale / 2, 24) + 14
        middle, size = complex(centre * scale), radius * scale
        canvas.arrow(complex(low * scale - 16), complex(high * scale + 40), THIN, 7)
        canvas.arrow(UP * height, DOWN * height, THIN, 7)
        canvas.label(maths(symbol(self.normal)), (complex(high * scale + 40), RIGHT))
        canvas.label(maths(symbol(self.shear)) + "/2" * (self.title == "strain"), (DOWN * height, DOWN))
        canvas.label(f"Mohr's circle of {self.title}", (complex((low + high) * scale / 2 + 12, -height - 10), UP))
        if size > 0.5:
            canvas.circle(middle, size, _CIRCLE)
        for first, second in ((0, 2), (0, 1), (1, 2)) if self._outer else ():
            left, right = self._outer[first] * scale, self._outer[second] * scale
            if right - left > 1 and abs(left + right - 2 * middle) + abs(right - left - 2 * size) > 1:
                canvas.circle(complex(left + right) / 2, (right - left) / 2, HIDDEN)
        for letter, normal, shear, sign in self._points():
            point = complex(self._own(normal), sign * self._own(shear) * self._halving) * scale
            outward = (point - middle) / size if size > 0.5 else RIGHT
            outward += 0.9 * DOWN * (abs(outward.imag) < 0.2)
            canvas.line([middle, point], Pen(1.2, INK if letter in ("X", "Y") else RED))
            canvas.circle(point, 3, Pen(fill=RED))
            ways = (outward * turn for turn in (1, 0.6 + 0.8j, 0.6 - 0.8j, -0.6 + 0.8j, -0.6 - 0.8j))
            canvas.label(maths(symbol(letter)), *((point + 2 * way, way) for way in ways), leader=True)
        for number, way in (("1", RIGHT), ("2", LEFT)):
            point = middle + way * size
            canvas.circle(point, 2.2, Pen(fill=INK))
            spots = ((point, side) for side in (way + 0.9 * UP, way + 0.9 * DOWN, -way + 0.9 * UP))
            canvas.label(maths(symbol(f"{self.normal}_{number}")), *spots, leader=True)
        if self._outer and np.isclose(self._outer, self._own("sigma_z"), rtol=_APART, atol=0).any():
            point = complex(self._own("sigma_z") * scale)
            canvas.circle(point, 2.2, Pen(fill=INK))
            spots = ((point, way + 0.9 * side) for side in (UP, DOWN) for way in (LEFT, RIGHT))
            canvas.label(maths(symbol("sigma_z")), *spots, leader=True)
        key = self._key()
        canvas.label(key, (complex((low + high) * scale / 2 + 12, height + 24), DOWN), flush_left=True)
        opening = f"Mohr's circle of {self.title}, with positive shear downward. X and Y, the faces, are opposite."
        return canvas.drawing(" ".join([opening, *(f"{as_label(line)}." for line in key)]))
