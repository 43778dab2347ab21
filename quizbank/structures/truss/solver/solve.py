"""Turns a truss into freedoms and springs, and finds how its joints move and what acts on the ends of its pieces."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.shared.tidying import Fault, largest
from quizbank.structures.truss.solver import faults, network
from quizbank.structures.truss.solver.network import Balance, Mode
from quizbank.structures.truss.solver.structure import Piece, Truss, along

_ZERO = np.asarray(0.0)
_UNDECIDED = 1e-8


@dataclass(frozen=True)
class Ends:
    """What the joints do to a piece."""

    piece: Piece
    tension: Array
    """Halfway along."""
    moments: tuple[Array, Array]

    @property
    def forces(self) -> tuple[Array, Array]:
        """In the piece's own axes."""
        pair = self.tension - 1j * (self.moments[0] + self.moments[1]) / self.piece.length
        half = self.piece.load * self.piece.length / 2
        return -pair - half, pair - half


@dataclass(frozen=True)
class State:
    ends: Mapping[str, Ends]
    movements: Mapping[str, Array]
    rotations: Mapping[str, Array]
    force_size: Array
    movement_size: Array
    length: Array
    faults: list[Fault]


class _Freedoms:
    """A rotation is measured by the movement of an arm of `length`, so that every freedom is a distance."""

    def __init__(self, truss: Truss) -> None:
        connections = truss.connections
        self.length = largest(piece.length for piece in truss.pieces.values())
        # Rotations come first, so that a mechanism is found at a joint that moves, and not at one that only turns.
        self.joints = list(connections.turning_joints)
        self.turning = {joint: row for row, joint in enumerate(self.joints)}
        self.moving: dict[str, list[tuple[int, Array]]] = {}
        for joint in connections.joints:
            ways = [] if joint in connections.supports else [np.asarray(1 + 0j), np.asarray(1j)]
            ways += [truss.surfaces[joint]] if joint in truss.surfaces else []
            self.moving[joint] = list(enumerate(ways, len(self.joints)))
            self.joints += [joint] * len(ways)

    def shift(self, joint: str, vector: Array) -> list[tuple[int, Array]]:
        return [(row, along(vector, way)) for row, way in self.moving[joint]]

    def turn(self, joint: str, arm: Array) -> list[tuple[int, Array]]:
        return [(self.turning[joint], arm / self.length)] if joint in self.turning else []


def _bendings(stiff_ends: list[str], name: str) -> list[tuple[int, int, int]]:
    """Shapes that do no work on each other: how much each end turns from the chord, and the multiple of EI/L³."""
    if len(stiff_ends) == 2:
        return [(1, 1, 3), (1, -1, 1)]
    return [(int(joint == name[0]), int(joint == name[1]), 3) for joint in stiff_ends]


def _modes(name: str, piece: Piece, stiff_ends: list[str], freedoms: _Freedoms) -> Iterator[Mode]:
    def apart(way: Array) -> list[tuple[int, Array]]:
        return [*freedoms.shift(name[0], -way), *freedoms.shift(name[1], way)]

    axial = None if piece.axial_rigidity is None else piece.axial_rigidity / piece.length
    yield Mode(name, apart(piece.way), axial, piece.growth)
    for first, second, multiple in _bendings(stiff_ends, name):
        terms = apart(-1j * (first + second) * piece.way) if first + second else []
        for joint, share in ((name[0], first), (name[1], second)):
            terms += freedoms.turn(joint, share * piece.length) if share else []
        yield Mode(name, terms, None if piece.rigidity is None else multiple * piece.rigidity / piece.length**3, _ZERO)


def _held_still(name: str, piece: Piece, stiff_ends: list[str]) -> Ends:
    """Under its own load, if no joint moves."""
    moment = piece.load.imag * piece.length**2 / (12 if len(stiff_ends) == 2 else 8)
    return Ends(piece, _ZERO, (-moment * (name[0] in stiff_ends), moment * (name[1] in stiff_ends)))


def out_of_balance(truss: Truss, ends: Mapping[str, Ends]) -> tuple[dict[str, Array], dict[str, Array]]:
    """The force and the couple that are left over at each joint."""
    forces = {joint: truss.forces.get(joint, _ZERO) + 0j for joint in truss.joints}
    couples = {joint: truss.couples.get(joint, _ZERO) for joint in truss.joints}
    for name, each in ends.items():
        for joint, force, moment in zip(name, each.forces, each.moments, strict=True):
            forces[joint] = forces[joint] - force * each.piece.way
            couples[joint] = couples[joint] - moment
    return forces, couples


def _loads(truss: Truss, held: Mapping[str, Ends], freedoms: _Freedoms, count: int) -> Array:
    loads = np.zeros((len(freedoms.joints), count))
    forces, couples = out_of_balance(truss, held)
    for joint in truss.joints:
        for row, load in (*freedoms.shift(joint, forces[joint]), *freedoms.turn(joint, couples[joint])):
            loads[row] += load
    return loads


def _faults(truss: Truss, freedoms: _Freedoms, modes: list[Mode], loads: Array, found: Balance) -> Iterator[Fault]:
    """In the order of cause and effect."""
    yield from faults.of_shape(truss.joints, truss.connections.pieces)
    yield from faults.of_sizes(truss)
    for joint, rows in zip(freedoms.joints, found.loose, strict=True):
        yield rows, f"The structure is a mechanism: joint {joint} can move without straining any bar or member."
    yield np.asarray(truss.connections.redundancy < 0), "The structure is a mechanism: it has too few bars or supports."
    for mode in modes if truss.connections.redundancy > 0 else ():
        if mode.stiffness is None:
            rows = found.unsettled & (mode.free_stretch != 0)
            yield rows, f"{mode.piece} cannot be made to fit, since it does not stretch. Give it an 'area' and 'E'."
    nearly = "The structure is too close to a mechanism, or its stiffnesses differ too widely, to be solved accurately."
    yield found.unsettled, nearly
    if truss.connections.redundancy > 0 and any(mode.stiffness is None for mode in modes):
        changes = np.abs(network.solve(modes, loads, unevenness=1).forces - found.forces)
        for mode, change in zip(modes, changes, strict=True):
            if mode.stiffness is None:
                problem = f"The share of the load that {mode.piece} takes depends on a stiffness that is not given."
                yield change > _UNDECIDED * found.force_size, f"{problem} Give it an 'area', and do not make it rigid."


def _first_of_each_variant(found: Iterator[Fault], count: int) -> list[Fault]:
    sound, first = np.ones(count, bool), []
    for rows, reason in found:
        if rows.any() and (own := rows & sound).any():
            first.append((own, reason))
            sound = sound & ~own
    return first


def solve(truss: Truss, count: int) -> State:
    freedoms = _Freedoms(truss)
    stiff = {name: truss.connections.stiff_ends(name) for name in truss.pieces}
    held = {name: _held_still(name, piece, stiff[name]) for name, piece in truss.pieces.items()}
    modes = [mode for name, piece in truss.pieces.items() for mode in _modes(name, piece, stiff[name], freedoms)]
    loads = _loads(truss, held, freedoms, count)
    found = network.solve(modes, loads)

    forces, ends = iter(found.forces), {}
    for name, piece in truss.pieces.items():
        tension, (start, end) = next(forces), held[name].moments
        for first, second, _ in _bendings(stiff[name], name):
            moment = next(forces) * piece.length
            start, end = start + first * moment, end + second * moment
        ends[name] = Ends(piece, tension, (start, end))
    still = np.zeros(count, complex)
    applied = largest([*truss.forces.values(), *(piece.load * piece.length for piece in truss.pieces.values())])
    force_size = np.maximum(found.force_size, applied)
    return State(
        ends,
        {joint: sum((way * found.movements[row] for row, way in own), still) for joint, own in freedoms.moving.items()},
        {joint: found.movements[row] / freedoms.length for joint, row in freedoms.turning.items()},
        force_size,
        found.movement_size * np.where(found.force_size > 0, force_size / found.force_size, 1),
        freedoms.length,
        _first_of_each_variant(_faults(truss, freedoms, modes, loads, found), count),
    )
