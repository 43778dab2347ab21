"""One length of shaft: its section, its flexibility, and the torque and stress along it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from quizbank.numbers import NOISE, Array
from quizbank.structures.shared.elastic_member import ElasticMember
from quizbank.structures.shared.lengthwise import Ends, along, peak, pick


@dataclass(frozen=True)
class Layer:
    name: str
    outer: Ends
    inner: Ends
    modulus: Array

    def rigidity(self, places: Array) -> Array:
        outer, inner = np.square(along(self.outer, places)), np.square(along(self.inner, places))
        return np.asarray(self.modulus * (np.pi / 32) * (outer - inner) * (outer + inner))


@dataclass(frozen=True)
class Segment(ElasticMember):
    """Made of `layers`, or else known only by its `rigidity`. `load` is torque per length."""

    start: str
    end: str
    length: Array
    layers: tuple[Layer, ...] = ()
    rigidity: Array | None = None
    load: Ends | None = None

    @property
    def name(self) -> str:
        return self.start + self.end

    @cached_property
    def tapered(self) -> bool:
        return any(a is not b for layer in self.layers for a, b in (layer.outer, layer.inner))

    def faults(self) -> Iterator[tuple[Array, str]]:
        """The variants in which this segment cannot exist, with the reason."""
        where = f"Segment {self.name}"
        yield ~(self.length > 0), f"{where} has a length that is not above zero."
        if self.rigidity is not None:
            yield ~(self.rigidity > 0), f"{where} has a stiffness or rigidity that is not above zero."
        for layer in self.layers:
            piece = f"{where}, layer {layer.name}," if layer.name else where
            yield ~(layer.modulus > 0), f"{piece} has a modulus G that is not above zero."
            for outer, inner in zip(layer.outer, layer.inner, strict=True):
                yield ~(outer > 0) | ~(inner >= 0), f"{piece} has a diameter that is not above zero."
                yield ~(inner < outer * (1 - NOISE)), f"{piece} has a bore that is not smaller than its outside."
        for one, other in combinations(self.layers, 2):
            apart = _encloses(one, other) | _encloses(other, one)
            yield ~apart, f"{where} has layers {one.name} and {other.name} that overlap."

    def rigidity_at(self, places: Array) -> Array:
        if self.rigidity is not None:
            return self.rigidity
        return np.asarray(sum(layer.rigidity(places) for layer in self.layers))

    def flexibility_at(self, places: Array) -> Array:
        return np.asarray(self.length / self.rigidity_at(places))

    def applied_up_to(self, places: Array) -> Array:
        if self.load is None:
            return np.zeros_like(places)
        first, second = self.load
        return np.asarray(self.length * places * (first + (second - first) * places / 2))

    @cached_property
    def end_loads(self) -> Ends:
        """The torques at the two stations that stand in for the distributed one."""
        if self.load is None:
            return np.asarray(0.0), np.asarray(0.0)
        first = self.stiffness * self._movement_under_spread_load()
        return first, self.applied_up_to(np.asarray(1.0)) - first

    def peak_torque(self, start_torque: Array) -> tuple[Array, Array]:
        """Where the internal torque is largest in magnitude, and its signed value. The first wins a tie."""
        if self.load is None:
            return np.zeros_like(start_torque), start_torque
        first, second = self.load
        unloaded = np.clip(np.nan_to_num(first / (first - second)), 0, 1)
        places = np.stack(np.broadcast_arrays(0.0, unloaded, np.ones_like(start_torque)))
        torques = self.internal_load(start_torque, places)
        rows = (np.abs(torques) >= np.abs(torques).max(axis=0) * (1 - 1e-10)).argmax(axis=0)
        return pick(places, rows), pick(torques, rows)

    def stress_at(self, start_torque: Array, places: Array, layer: Layer, diameter: Ends) -> Array:
        twist_rate = np.abs(self.internal_load(start_torque, places)) / self.rigidity_at(places)
        return np.asarray(layer.modulus * twist_rate * along(diameter, places) / 2)

    def peak_stress_place(self, start_torque: Array, layer: Layer) -> Array:
        if not self.tapered:
            return self.peak_torque(start_torque)[0]
        return peak(lambda places: self.stress_at(start_torque, places, layer, layer.outer))


def _encloses(outside: Layer, inside: Layer) -> Array:
    first, second = (bore >= outer * (1 - NOISE) for bore, outer in zip(outside.inner, inside.outer, strict=True))
    return np.asarray(first & second)
