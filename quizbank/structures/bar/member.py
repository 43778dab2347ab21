"""One straight member between two stations of a bar: its section, its flexibility, and the force along it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from quizbank.numbers import NOISE, Array
from quizbank.structures.shared.elastic_member import ElasticMember
from quizbank.structures.shared.lengthwise import Ends, along, peak
from quizbank.structures.shared.tidying import Fault

START, END = np.asarray(0.0), np.asarray(1.0)


@dataclass(frozen=True)
class Member(ElasticMember):
    """A segment, or one layer of it. `values` holds the fields of the question file that it has.

    The section is `area`, `outer` with `inner`, or `width` with `thickness`; or else it has only a `stiffness` or
    a `rigidity`. Tension is positive, and `load` and `weight` act from the first station toward the second.
    """

    segment: str
    layer: str = ""
    values: dict[str, Ends] = field(default_factory=dict)

    @property
    def path(self) -> str:
        return f"{self.segment}.{self.layer}" if self.layer else self.segment

    @property
    def piece(self) -> str:
        return f"Segment {self.segment}, layer {self.layer}," if self.layer else f"Segment {self.segment}"

    def _at(self, name: str, places: Array = START) -> Array:
        return along(self.values[name], places) if name in self.values else np.asarray(0.0)

    @property
    def length(self) -> Array:
        """A spring needs none."""
        return self._at("length") if "length" in self.values else np.asarray(1.0)

    @property
    def has_section(self) -> bool:
        return "E" in self.values

    @property
    def loaded(self) -> bool:
        return "load" in self.values or "weight" in self.values

    @cached_property
    def tapered(self) -> bool:
        return any(first is not second for name, (first, second) in self.values.items() if name != "load")

    def area(self, places: Array) -> Array:
        outer, inner = self._at("outer", places), self._at("inner", places)
        flat = self._at("width", places) * self._at("thickness", places)
        return np.asarray(self._at("area", places) + flat + np.pi / 4 * (outer - inner) * (outer + inner))

    def faults(self) -> Iterator[Fault]:
        for name in ("length", "E", "stiffness", "rigidity"):
            if name in self.values:
                what: str = "modulus E" if name == "E" else name
                yield ~(self._at(name) > 0), f"{self.piece} has a {what} that is not above zero."
        for name, what in {
            "area": "an area",
            "outer": "a diameter",
            "width": "a width",
            "thickness": "a thickness",
        }.items():
            if name in self.values:
                first, second = self.values[name]
                positive = (first >= 0) & (second >= 0) & (first + second > 0)
                yield ~positive, f"{self.piece} has {what} that is not above zero."
        if "inner" in self.values:
            for outer, inner in zip(self.values["outer"], self.values["inner"], strict=True):
                yield ~(inner >= 0), f"{self.piece} has a bore below zero."
                too_wide = (inner > 0) & ~(inner < outer * (1 - NOISE))
                yield too_wide, f"{self.piece} has a bore that is not smaller than its outside."

    def flexibility_at(self, places: Array) -> Array:
        rigidity = self._at("E") * self.area(places) + self._at("rigidity") + self._at("stiffness") * self.length
        return np.asarray(self.length / rigidity)

    def applied_up_to(self, places: Array) -> Array:
        """Simpson's rule is exact for it."""
        if not self.loaded:
            return np.zeros_like(places)
        first, middle, last = (
            self._at("load", at) + self._at("weight") * self.area(at) for at in (START, places / 2, places)
        )
        return np.asarray(self.length * places * (first + 4 * middle + last) / 6)

    @cached_property
    def locked_force(self) -> Array:
        """The force at the first station when neither station moves."""
        free_growth = self._at("alpha") * self._at("heating", END / 2) * self.length + self._at("misfit")
        return np.asarray(self.stiffness * (self._movement_under_spread_load() - free_growth))

    def stress_at(self, start_force: Array, places: Array) -> Array:
        area = self.area(places)
        return np.where(area > 0, self.internal_load(start_force, places) / area, 0.0)


def extreme(value_at: Callable[[Array], Array], *, varies: bool) -> Array:
    """The value of largest magnitude along a segment, with its sign. Tension wins a tie."""
    if not varies:
        return value_at(START)
    highest, lowest = value_at(peak(value_at)), value_at(peak(lambda places: -value_at(places)))
    return np.where(highest >= -lowest * (1 - 1e-10), highest, lowest)
