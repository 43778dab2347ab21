"""The loads on a beam. All are drawn above it, and each painter gives a sentence for each load."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from quizbank.definition.disclosure import Reading
from quizbank.drawing.canvas import BLUE, RED, Canvas, Pen, arc
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import LEFT, RIGHT, UP, Spot
from quizbank.drawing.symbols import LIGHT_LOAD, sense_in_words
from quizbank.figures.shared.proportions import relative_sizes

_TALLEST, _LABEL_ROOM, _ARROW_PITCH, _COUPLE_RADIUS = 32, 22, 17, 19
_BLOCK = Pen(1.3, RED, fill=RED, opacity=0.08)
_COUPLE = Pen(2.2, BLUE)
"""Not red, so that it stands out against a spread load."""


def _way(sign: int) -> str:
    return "downward" if sign > 0 else "upward"


def _intensity_words(end: Reading) -> str:
    return f"{end.label.between('', ' ')}{_way(end.sign)}" if end.sign else "zero"


class LoadPainter:
    """`face` is the height of the beam's top above its axis."""

    def __init__(self, canvas: Canvas, x: Mapping[str, float], face: float) -> None:
        self._canvas, self._x, self._face = canvas, x, face
        self._blocks: list[tuple[float, float, float]] = []
        self._intensities: list[tuple[Label, list[Spot]]] = []

    def label_intensities(self) -> None:
        """Comes last, since a spread load's label can stand anywhere along it and a force's cannot."""
        for label, spots in self._intensities:
            self._canvas.label(label, *spots, leader=True)

    def _height_over(self, left: float, right: float) -> float:
        return max((top for start, end, top in self._blocks if start < right and left < end), default=0)

    def distributed(self, loads: Mapping[str, Sequence[Reading]]) -> Iterator[str]:
        shares = iter(relative_sizes([end for ends in loads.values() for end in ends], distinct=True))
        for stretch, ends in loads.items():
            heights = [end.sign * (10 + (_TALLEST - 10) * next(shares)) for end in ends]
            if not any(heights) or self._x[stretch[0]] == self._x[stretch[1]]:
                continue
            if len(ends) == 1:
                self._block(stretch, [heights[0] * 0.8] * 2, ends)
                yield f"A uniform load{ends[0].label.between(' of ')} acts {_way(ends[0].sign)} over {stretch}."
            else:
                self._block(stretch, heights, ends)
                first, second = (f"{_intensity_words(end)} at {at}" for end, at in zip(ends, stretch, strict=True))
                yield f"A load varies linearly from {first} to {second}."

    def _block(self, stretch: str, heights: list[float], ends: Sequence[Reading]) -> None:
        start, end = (self._x[point] for point in stretch)
        left, right = sorted((start, end))
        beneath = self._height_over(left, right)
        base = UP * (beneath + _LABEL_ROOM if beneath else self._face)
        tops = [base + x + UP * abs(height) for x, height in zip((start, end), heights, strict=True)]
        zero = heights[0] / (heights[0] - heights[1]) if heights[0] * heights[1] < 0 else 0
        dip = [base + start + (end - start) * zero] if zero else []
        self._canvas.shape([base + start, tops[0], *dip, tops[1], base + end], _BLOCK, solid=False)
        count = max(2, round((right - left) / _ARROW_PITCH))
        for share in (step / count for step in range(count + 1)):
            height, foot = heights[0] + (heights[1] - heights[0]) * share, base + start + (end - start) * share
            if abs(height) > 7:
                tail, tip = (foot + UP * height, foot) if height > 0 else (foot, foot - UP * height)
                self._canvas.arrow(tail, tip, LIGHT_LOAD, 6)
        self._blocks.append((left, right, -min(top.imag for top in tops)))
        if len(ends) == 1:
            # The middle of the widest part that is clear of points, where no force can stand.
            inside = sorted({x for x in self._x.values() if left <= x <= right})
            _, middle = max((b - a, (a + b) / 2) for a, b in pairwise(inside))
            self._intensities.append((ends[0].label, [(complex(middle, tops[0].imag), UP)]))
        for top, other, reading in zip(tops, tops[::-1], ends, strict=False) if len(ends) > 1 else ():
            inward = math.copysign(reading.label.width / 2 + 6, (other - top).real)
            if reading.sign:
                self._intensities.append((reading.label, [(top, UP), (top, UP + inward / 8)]))

    def forces(self, forces: Mapping[str, Reading]) -> Iterator[str]:
        for point, force in forces.items():
            if force.sign:
                x = self._x[point]
                height = max(self._face + 42, self._height_over(x - 1, x + 1) + 28)
                foot, top = complex(x, -self._face), complex(x, -height)
                self._canvas.arrow(*((top, foot) if force.sign > 0 else (foot, top)))
                self._canvas.label(force.label, (top, UP), leader=True)
                yield f"A force{force.label.between(' of ')} acts {_way(force.sign)} at {point}."

    def couples(self, couples: Mapping[str, Reading]) -> Iterator[str]:
        for point, couple in couples.items():
            if couple.sign:
                centre = complex(self._x[point])
                curve = arc(centre, _COUPLE_RADIUS, _COUPLE_RADIUS, math.pi + 0.75, -0.75)[:: couple.sign]
                self._canvas.line(curve[:-1], _COUPLE)
                self._canvas.head(curve[-1], curve[-1] - curve[-3], 11, BLUE)
                top = centre + UP * (_COUPLE_RADIUS + 1)
                beside = [(top + side * 10, UP * 0.6 + side) for side in (RIGHT, LEFT)]
                self._canvas.label(couple.label, (top, UP), *beside, leader=True)
                sense = sense_in_words(-couple.sign)
                yield f"A couple{couple.label.between(' of ')} acts {sense} at {point}."
