"""Cross-sections that bend about a level axis. A fibre is named by its depth below the top."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from quizbank.numbers import NOISE, Array


class Section(ABC):
    area: Array
    inertia: Array
    depth: Array
    top: Array
    """From the neutral axis to the top fibre."""

    @abstractmethod
    def shear_factor(self, fibre: Array) -> Array:
        """Q/(Ib): the shear stress at a fibre, averaged across the width, for a unit shear force."""

    def peak_shear_factor(self) -> Array:
        return self.shear_factor(self.top)

    def steps(self, slack: float) -> list[float]:
        """For one section, the fibres just above and below each sudden change of width."""
        return []

    @property
    def bottom(self) -> Array:
        return np.asarray(self.depth - self.top)

    @property
    def modulus(self) -> Array:
        return np.asarray(self.inertia / np.maximum(self.top, self.bottom))


class Stack(Section):
    """Rectangles from the top down, each as (width, depth). Walls side by side count as one."""

    def __init__(self, *plates: tuple[Array, Array]) -> None:
        self._plates: list[tuple[Array, Array, Array]] = []
        self.depth = np.asarray(0.0)
        for width, depth in plates:
            self._plates.append((width, self.depth, self.depth + depth))
            self.depth = self.depth + depth
        self.area = np.asarray(sum(width * depth for width, depth in plates))
        self.top = sum(b * (end**2 - start**2) / 2 for b, start, end in self._plates) / self.area
        cubes = (b * ((end - self.top) ** 3 - (start - self.top) ** 3) for b, start, end in self._plates)
        self.inertia = np.asarray(sum(cubes) / 3)

    def shear_factor(self, fibre: Array) -> Array:
        first_moment, width, slack = np.asarray(0.0), np.asarray(np.inf), NOISE * self.depth
        for b, start, end in self._plates:
            cut = np.clip(fibre, start, end)
            first_moment = first_moment + b * (cut - start) * (self.top - (cut + start) / 2)
            # Where the width steps, the narrower side has the greater stress.
            width = np.where((start - slack <= fibre) & (fibre <= end + slack), np.minimum(width, b), width)
        return np.where(fibre >= self.depth - slack, 0.0, first_moment / (self.inertia * width))

    def steps(self, slack: float) -> list[float]:
        return [float(start) + side for _, start, _ in self._plates[1:] for side in (-slack, slack)]

    def peak_shear_factor(self) -> Array:
        nearest_the_axis = (self.shear_factor(np.clip(self.top, start, end)) for _, start, end in self._plates)
        return reduce(np.maximum, nearest_the_axis)


class Round(Section):
    def __init__(self, outer: Array, inner: Array) -> None:
        self._inner, self.depth, self.top = inner, outer, outer / 2
        self.area = np.pi / 4 * (outer**2 - inner**2)
        self.inertia = np.pi / 64 * (outer**4 - inner**4)

    def shear_factor(self, fibre: Array) -> Array:
        a, b = (np.sqrt(np.maximum(d**2 / 4 - (fibre - self.top) ** 2, 0)) for d in (self.depth, self._inner))
        return np.asarray((a**2 + a * b + b**2) / (3 * self.inertia))


class Triangle(Section):
    """Isosceles, and standing on its base."""

    def __init__(self, width: Array, depth: Array) -> None:
        self.depth, self.top = depth, 2 * depth / 3
        self.area, self.inertia = width * depth / 2, width * depth**3 / 36

    def shear_factor(self, fibre: Array) -> Array:
        return np.asarray(fibre * (self.depth - fibre) / (3 * self.inertia))

    def peak_shear_factor(self) -> Array:
        return self.shear_factor(self.depth / 2)


@dataclass(frozen=True)
class Shape:
    sizes: Sequence[str]
    build: Callable[..., Section]
    """Takes the sizes in order."""
    fits: Callable[..., Array] = lambda *_: np.asarray(True)
    misfit: str = ""

    def faults(self, sizes: Mapping[str, Array]) -> Iterator[tuple[Array, str]]:
        for name, size in sizes.items():
            # A tube with no bore is still a section.
            yield ~(np.isfinite(size) & (size >= 0 if name == "inner" else size > 0)), f"its '{name}' is not positive"
        yield ~self.fits(*(sizes[name] for name in self.sizes)), self.misfit


def _walled(flanges: Sequence[str], webs: int) -> Shape:
    def build(width: Array, depth: Array, flange: Array, web: Array) -> Section:
        above, below = ([(width, flange)] * (side in flanges) for side in ("top", "bottom"))
        return Stack(*above, (webs * web, depth - len(flanges) * flange), *below)

    return Shape(
        ("width", "depth", "flange", "web"),
        build,
        lambda width, depth, flange, web: (len(flanges) * flange < depth) & (webs * web <= width),
        "its walls are too thick for its width and depth",
    )


SHAPES = {
    "rectangle": Shape(("width", "depth"), lambda width, depth: Stack((width, depth))),
    "circle": Shape(("diameter",), lambda diameter: Round(diameter, np.asarray(0.0))),
    "tube": Shape(("outer", "inner"), Round, np.greater, "its bore is not smaller than its outside"),
    "triangle": Shape(("width", "depth"), Triangle),
    "box": _walled(("top", "bottom"), 2),
    "I": _walled(("top", "bottom"), 1),
    "channel": _walled(("top", "bottom"), 1),
    "T": _walled(("top",), 1),
    "inverted_T": _walled(("bottom",), 1),
    "trough": _walled(("bottom",), 2),
    "unequal_I": Shape(
        ("width", "depth", "flange", "web", "bottom_width", "bottom_flange"),
        lambda b, depth, t, web, b2, t2: Stack((b, t), (web, depth - t - t2), (b2, t2)),
        lambda b, depth, t, web, b2, t2: (t + t2 < depth) & (web <= np.minimum(b, b2)),
        "its walls are too thick for its width and depth",
    ),
}
