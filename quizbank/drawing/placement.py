"""Finds each label a place that is clear of the lines and of the other labels.

Points are complex numbers, with y downward as in SVG.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from quizbank.drawing.geometry import crossing
from quizbank.drawing.labels import Label

UP, DOWN, LEFT, RIGHT = -1j, 1j, -1 + 0j, 1 + 0j

Spot = tuple[complex, complex]
"""A point, and the direction from it in which a label lies. With a direction of 0 it lies on the point."""

_CLEARANCE = 2
_STRIDE = 5
_NEAR_STRIDES = 12
_LEADER_FROM = 16


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Sequence[complex]) -> "Box":
        across, down = [point.real for point in points], [point.imag for point in points]
        return cls(min(across), min(down), max(across), max(down))

    @property
    def corners(self) -> list[complex]:
        left, top, right, bottom = self
        return [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]

    def grown(self, across: float, down: float) -> "Box":
        return Box(self.left - across, self.top - down, self.right + across, self.bottom + down)

    def meets(self, other: "Box") -> bool:
        return self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]

    def straddles(self, start: complex, end: complex) -> bool:
        """Whether the endless line through two points passes through."""
        sides = [((corner - start) * (end - start).conjugate()).imag for corner in self.corners]
        return min(sides) <= 0 <= max(sides)

    def nearest(self, point: complex) -> complex:
        return complex(min(max(point.real, self.left), self.right), min(max(point.imag, self.top), self.bottom))


def around_boxes(start: complex, end: complex, boxes: Sequence[Box]) -> Iterator[tuple[complex, complex]]:
    """The stretches of a level or upright line that are in none of the boxes."""
    line = Box.around((start, end))
    gaps = [(box.nearest(start), box.nearest(end)) for box in boxes if box.meets(line)]
    reached = start
    for enters, leaves in sorted(gaps, key=lambda gap: abs(gap[0] - start)):
        if abs(enters - start) > abs(reached - start):
            yield reached, enters
        reached = max(reached, leaves, key=lambda point: abs(point - start))
    if reached != end:
        yield reached, end


@dataclass(frozen=True)
class Request:
    """Lines of text that stay together. `spots` are in order of preference."""

    lines: Sequence[Label]
    spots: Sequence[Spot]
    leader: bool
    """Whether a line joins it to its spot when it has to stand far off."""
    flush_left: bool
    pinned: bool = False
    """Whether it stands on its first spot whatever is there, as inside a shape that was sized to hold it."""


class Space:
    """What is already on the page."""

    def __init__(self) -> None:
        self._lines: list[tuple[Box, complex, complex]] = []
        self._solids: list[Box] = []
        self._labels: list[Box] = []
        self.strain = 0.0
        """How far, in all, labels have been pushed from where they belong."""

    def add_line(self, start: complex, end: complex) -> None:
        self._lines.append((Box.around((start, end)), start, end))

    def add_solid(self, box: Box) -> None:
        self._solids.append(box)

    def is_clear(self, start: complex, end: complex) -> bool:
        """Whether a line between these points would cross nothing."""
        around = Box.around((start, end)).grown(0.1, 0.1)
        return not (
            any(around.meets(solid) and solid.straddles(start, end) for solid in self._solids)
            or any(around.meets(box) and crossing(start, end, a, b) is not None for box, a, b in self._lines)
        )

    def _is_free(self, box: Box) -> bool:
        padded = box.grown(_CLEARANCE, 0.5)
        if any(map(box.grown(3 * _CLEARANCE, 1).meets, self._labels)) or any(map(padded.meets, self._solids)):
            return False
        for index, (around, start, end) in enumerate(self._lines):
            if padded.meets(around) and padded.straddles(start, end):
                # The next place to be tried is close by, so the same line is likely to be in its way.
                self._lines.insert(0, self._lines.pop(index))
                return False
        return True

    def _crosses_a_label(self, start: complex, end: complex) -> bool:
        around = Box.around((start, end))
        return any(label.meets(around) and label.straddles(start, end) for label in self._labels)

    def place(self, request: Request, left: float, right: float) -> tuple[Box, tuple[complex, complex] | None]:
        """Takes a free box between `left` and `right`, and gives it with the leader line that it needs."""
        across = max(line.width for line in request.lines) / 2
        down = sum(line.height for line in request.lines) / 2
        for tried, (point, way, distance, last_resort) in enumerate(_candidates(request.spots)):
            reach = min(across / max(abs(way.real), 1e-9), down / max(abs(way.imag), 1e-9))
            middle = point + way * (reach + distance)
            x = max(min(middle.real, right - across), left + across)
            box = Box(x - across, middle.imag - down, x + across, middle.imag + down)
            self.strain += 0 if tried else abs(x - middle.real)  # The page is too narrow for its best place.
            if not request.pinned and not self._is_free(box):
                continue
            end = box.nearest(point)
            leader = (point, end) if request.leader and abs(end - point) > _LEADER_FROM else None
            if leader and self._crosses_a_label(*leader):
                if not last_resort:
                    continue
                leader = None
            self._labels.append(box)
            self.strain += max(distance - _LEADER_FROM, 0)
            if leader:
                self.add_line(*leader)
            return box, leader
        raise AssertionError("The candidates have no end.")


def _candidates(spots: Sequence[Spot]) -> Iterator[tuple[complex, complex, float, bool]]:
    for stride in range(_NEAR_STRIDES):
        for point, way in spots:
            if way or not stride:
                yield point, way and way / abs(way), 3 + stride * _STRIDE, False
    # A figure's width is limited and its height is not, so there is always room above or below.
    point, way = spots[0]
    distance = 3
    while True:
        yield point, DOWN if way.imag > 0 else UP, distance, True
        distance += 2 * _STRIDE
