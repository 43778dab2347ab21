"""What is on a plot, before it has values."""

from dataclasses import dataclass

from quizbank.figures.plot.curves import Shape
from quizbank.figures.plot.places import Axes, Place
from quizbank.figures.shared.wording import Wording


@dataclass(frozen=True)
class Point:
    name: str
    place: Place
    label: Wording | None
    """None if its name is its label."""
    mark: str
    guides: bool


@dataclass(frozen=True)
class Curve:
    shape: Shape
    line: int
    label: Wording = Wording()  # noqa: RUF009 - immutable
    style: str | None = None
    arrows: bool = False
    called: str = "A line"
    """In the description, if it has no label. It is empty for a line that needs none."""


@dataclass(frozen=True)
class Area:
    shape: Shape
    line: int
    label: Wording


@dataclass(frozen=True)
class Note:
    place: Place
    text: Wording


@dataclass(frozen=True, eq=False)
class Contents:
    axes: Axes
    title: Wording
    points: tuple[Point, ...]
    curves: tuple[Curve, ...]
    areas: tuple[Area, ...]
    notes: tuple[Note, ...]
    grid: bool
    same_scale: bool

    @property
    def places(self) -> list[Place]:
        return [*(point.place for point in self.points), *(note.place for note in self.notes)]

    @property
    def shapes(self) -> list[Shape]:
        return [*(curve.shape for curve in self.curves), *(area.shape for area in self.areas)]
