"""A truss or a frame in numbers. Points and forces are complex, with y upward, and couples are anticlockwise."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from quizbank.numbers import Array

FREEDOMS_LEFT = {"pin": 0, "fixed": 0, "roller": 1}
"""In how many directions a joint on each kind of support can move."""


@dataclass(frozen=True)
class Connections:
    """What is joined to what. It is the same in every variant."""

    joints: tuple[str, ...]
    bars: tuple[str, ...]
    members: tuple[str, ...]
    hinges: frozenset[str]
    """Joints, as `C`, and single ends of members, as `CD` for the end at C."""
    supports: Mapping[str, str]

    @property
    def pieces(self) -> tuple[str, ...]:
        return (*self.bars, *self.members)

    def stiff_ends(self, piece: str) -> list[str]:
        """The joints that a piece turns with."""
        ends = (piece, piece[::-1]) if piece in self.members else ()
        return [end[0] for end in ends if self.hinges.isdisjoint((end, end[0]))]

    @cached_property
    def stiff_joints(self) -> tuple[str, ...]:
        ends = {joint for member in self.members for joint in self.stiff_ends(member)}
        return tuple(joint for joint in self.joints if joint in ends)

    @property
    def turning_joints(self) -> list[str]:
        return [joint for joint in self.stiff_joints if self.supports.get(joint) != "fixed"]

    @property
    def redundancy(self) -> int:
        """The unknown forces less the equations of equilibrium."""
        unknowns = sum(1 + len(self.stiff_ends(piece)) for piece in self.pieces)
        equations = sum(FREEDOMS_LEFT.get(self.supports.get(joint, ""), 2) for joint in self.joints)
        return unknowns - equations - len(self.turning_joints)


@dataclass(frozen=True)
class Piece:
    """A bar or a member. Without a rigidity, it does not stretch or does not bend."""

    span: Array
    """From its first joint to its second."""
    axial_rigidity: Array | None
    rigidity: Array | None
    area: Array | None
    growth: Array
    """How much longer it would be if nothing held it."""
    load: Array
    """For each unit of its length. The real part acts along it, and the imaginary part to its left."""

    @cached_property
    def length(self) -> Array:
        return np.asarray(np.abs(self.span))

    @cached_property
    def way(self) -> Array:
        return np.asarray(self.span / self.length)


@dataclass(frozen=True)
class Truss:
    connections: Connections
    joints: Mapping[str, Array]
    pieces: Mapping[str, Piece]
    surfaces: Mapping[str, Array]
    """The direction in which each roller rolls."""
    forces: Mapping[str, Array]
    couples: Mapping[str, Array]


def along(vector: Array, way: Array) -> Array:
    return np.asarray((vector * np.conj(way)).real)
