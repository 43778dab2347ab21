"""A straight member that carries one kind of load along its length: axial force in a bar, or torque in a shaft."""

from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.shared.lengthwise import TAPER_RULE, UNIFORM_RULE


class ElasticMember(ABC):
    @property
    @abstractmethod
    def tapered(self) -> bool: ...

    @abstractmethod
    def flexibility_at(self, places: Array) -> Array:
        """L / EA or L / GJ: the whole length, over the rigidity at each place."""

    @abstractmethod
    def applied_up_to(self, places: Array) -> Array:
        """The distributed load between the first station and each place."""

    @cached_property
    def _compliance(self) -> tuple[Array, Array]:
        """Places, and the weights that turn a sum over them into the integral of (…) dx / rigidity."""
        places, weights = TAPER_RULE if self.tapered else UNIFORM_RULE
        return places, weights * self.flexibility_at(places)

    @cached_property
    def stiffness(self) -> Array:
        return np.asarray(1 / self._compliance[1].sum(axis=0))

    def _movement_under_spread_load(self) -> Array:
        """How far the distributed load moves the first station toward the second, if only the second is held."""
        places, weights = self._compliance
        return np.asarray((self.applied_up_to(places) * weights).sum(axis=0))

    def internal_load(self, start_load: Array, places: Array) -> Array:
        """The force or torque at each place, from that at the first station."""
        return np.asarray(start_load - self.applied_up_to(places))

    def energy(self, start_load: Array) -> Array:
        places, weights = self._compliance
        return np.asarray((np.square(self.internal_load(start_load, places)) * weights).sum(axis=0) / 2)
