"""Mohr's circle, of stress or of strain. Positive shear is plotted downward, so it turns as the element does."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from quizbank.disclosure.sensitivity import Nudged, nudged
from quizbank.drawing.canvas import AMBER, BLUE, HIDDEN, INK, RED, THIN, Canvas, Drawing, Pen, arc, heading
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.formulas.typeset import symbol
from quizbank.formulas.units import parse_unit
from quizbank.numbers import Array
from quizbank.structures.shared.asked import asked_results, ring
from quizbank.structures.stress import solver
from quizbank.structures.stress.model import StressModel
from quizbank.variants.variant import Variant

_SPAN, _DIAMETER = 280, 190
_CIRCLE = Pen(1.6, BLUE, fill=BLUE, opacity=0.12)
_TURN = Pen(1.4, AMBER)
_APART = 1e-6
_ROOM_INSIDE = 36
KINDS = {"stress": ("stress", "sigma", "tau", "MPa"), "strain": ("strain", "epsilon", "gamma", "µstrain")}


def results_of(model: StressModel, values: Nudged) -> dict[str, Array]:
    point = model.rewritten(values.with_constants_nudged).at(values.workings)
    results = solver.solve(point, values.workings.count).results
    results = {name: value for name, value in results.items() if f"model.{name}" in model.results}
    return results | {f"angle.{plane}": values.columns(angle) for plane, angle in point.planes.items()}


def draw(variant: Variant) -> list[Drawing]:
    model = variant.question.model
    assert isinstance(model, StressModel)
    values = nudged(variant)
    results = results_of(model, values)
    kinds = [KINDS["strain"]] * (bool(model.gauges) or (not model.from_stresses and not model.elastic))
    kinds += [KINDS["stress"]] * ("sigma_x" in results)
    circles = (Circle(values, results, list(model.planes), *kind) for kind in kinds)
    return [circle.drawing() for circle in circles if not circle.is_empty]


@dataclass(frozen=True)
class Circle:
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
    def is_empty(self) -> bool:
        """Whether it is only a dot at the origin."""
        return not (self._own(f"{self.normal}_avg") or self._own(f"{self.shear}_max") or self._outer)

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

    def _turns(self) -> Iterator[tuple[Label, Label, str]]:
        """Each angle that is marked from X: its name, where it ends, and the result that is half of it."""
        if self._own(f"{self.shear}_xy"):
            yield "2" + maths(r"\theta_p"), maths(symbol(f"{self.normal}_1")), "theta_p"
        for plane in self.planes[:1]:
            if self._own(f"angle.{plane}"):
                yield "2" + maths(r"\theta"), maths(symbol(plane)), f"angle.{plane}"

    def _radius(self) -> Label:
        unit = self.values.unit_like(self.unit) if self.title == "stress" else self.values.strain_unit()
        radius = self.values.label(self.results[f"{self.shear}_max"] * self._halving, unit)
        return radius.between("Radius " + maths("R") + " = ")

    def _construction(self) -> Iterator[Label]:
        yield self._label(f"{self.normal}_avg").between(
            "Centre " + maths("C") + ": " + maths(symbol(self.normal)) + " = "
        )
        yield self._radius()
        for name, end, half in self._turns():
            angle = self.values.label(2 * self.results[half], parse_unit("deg"))
            yield angle.between("From " + maths("X") + " to " + end + ": " + name + " = ")

    def _mark_construction(self, canvas: Canvas, middle: complex, size: float) -> None:
        start = -2 * self._own("theta_p")
        canvas.circle(middle, 2.2, Pen(fill=INK))
        if size <= _ROOM_INSIDE:  # Labels would stand outside, and read as points on the circle.
            return
        for index, (name, _, half) in enumerate(self._turns()):
            radius, turn = size * (0.5, 0.28)[index], float(np.fmod(2 * self._own(half), 2 * np.pi))
            canvas.line(arc(middle, radius, radius, start, start + turn), _TURN)
            if abs(turn) * radius > 9:
                end = heading(start + turn)
                canvas.head(middle + end * radius, end * UP * np.sign(turn), 6, AMBER)
            ways = (heading(start + turn * share) for share in (0.5, 0.3, 0.7, 0.15, 0.85))
            canvas.label(name, *((middle + way * radius, way) for way in ways), leader=True)
        corners = (UP + RIGHT, DOWN + LEFT, UP + LEFT, DOWN + RIGHT, UP, DOWN)
        canvas.label(maths("C"), *((middle, way) for way in corners), leader=True)
        way = -heading(start)  # The radius to Y is the one that no angle starts from.
        spots = ((middle + way * size * share, way * side) for share in (0.55, 0.75, 0.35) for side in (UP, DOWN))
        canvas.label(maths("R"), *spots, leader=True)

    def _ring_asked(self, canvas: Canvas, middle: complex, size: float, scale: float) -> list[str]:
        marks = [(f"{self.normal}_{n}", [f"{self.normal}_{n}"], middle + way * size) for n, way in ((1, 1), (2, -1))]
        marks += [("the largest shear in the plane", [f"{self.shear}_max"], middle + DOWN * size)]
        for letter, normal, shear, sign in self._points():
            point = complex(self._own(normal), sign * self._own(shear) * self._halving) * scale
            marks.append((letter, [normal, shear] if sign > 0 else [normal], point))
        asked = {".".join(path) for path in asked_results(self.values.variant.question)}
        ringed = {name: point for name, results, point in marks if asked.intersection(results)}
        for point in ringed.values():
            ring(canvas, point)
        return [f"Ringed: {', '.join(ringed).replace('_', ' ')}."] * bool(ringed)

    def _key(self) -> list[Label]:
        lines = []
        for letter, normal, shear, sign in self._points():
            first, second = self._label(normal), self._label(shear, sign)
            if first and second:
                names = (maths(symbol(name)) for name in (self.normal, self.shear))
                lines.append(
                    maths(symbol(letter)) + ": " + next(names) + " = " + first + ", " + next(names) + " = " + second
                )
        lines += self._construction()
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

    @property
    def _reached(self) -> list[float]:
        centre, radius = self._own(f"{self.normal}_avg"), self._own(f"{self.shear}_max") * self._halving
        return [centre - radius, centre + radius, *self._outer]

    @property
    def scale(self) -> float:
        reached = self._reached
        return min(_SPAN / (float(np.ptp([0, *reached])) or 1), _DIAMETER / (float(np.ptp(reached)) or 1e-30))

    def drawing(self) -> Drawing:
        canvas, reached, scale = Canvas(), self._reached, self.scale
        centre, radius = self._own(f"{self.normal}_avg"), self._own(f"{self.shear}_max") * self._halving
        low, high = min(0, *reached), max(0, *reached)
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
            spots = ((point, side) for side in (x + 0.9 * y for x in (way, -way) for y in (UP, DOWN)))
            canvas.label(maths(symbol(f"{self.normal}_{number}")), *spots, leader=True)
        if self._outer and np.isclose(self._outer, self._own("sigma_z"), rtol=_APART, atol=0).any():
            point = complex(self._own("sigma_z") * scale)
            canvas.circle(point, 2.2, Pen(fill=INK))
            spots = ((point, way + 0.9 * side) for side in (UP, DOWN) for way in (LEFT, RIGHT))
            canvas.label(maths(symbol("sigma_z")), *spots, leader=True)
        if size > 0.5:
            self._mark_construction(canvas, middle, size)
        key, ringed = self._key(), self._ring_asked(canvas, middle, size, scale)
        canvas.label(key, (complex((low + high) * scale / 2 + 12, height + 24), DOWN), flush_left=True)
        opening = f"Mohr's circle of {self.title}, with positive shear downward. X and Y, the faces, are opposite."
        return canvas.drawing(" ".join([opening, *(f"{as_label(line)}." for line in key), *ringed]))
