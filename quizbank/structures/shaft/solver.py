"""Shafts and gear trains in torsion.

Torques and rotations are positive by the right-hand rule about the axis from a segment's first station
to its second. All segments point the same way.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from quizbank.errors import AuthorError
from quizbank.numbers import Array
from quizbank.structures.shaft.segment import Segment
from quizbank.structures.shared import stiffness
from quizbank.structures.shared.solutions import Solution
from quizbank.structures.shared.stiffness import OUT_OF_BALANCE, joined
from quizbank.structures.shared.tidying import denoised, largest, screened


@dataclass(frozen=True)
class Mesh:
    """Two gears in external mesh, which turn in opposite senses."""

    first: str
    second: str
    radii: tuple[Array, Array]


@dataclass(frozen=True)
class Shaft:
    segments: Sequence[Segment]
    meshes: Sequence[Mesh]
    fixed: Sequence[str]
    torques: Mapping[str, Array]


@dataclass(frozen=True)
class SolvedShaft(Solution):
    start_torques: dict[str, Array]
    """The internal torque at each segment's first station, from which `Segment.internal_load` gives the rest."""


def check_layout(segments: Sequence[str], meshes: Sequence[str], fixed: Sequence[str], loaded: Sequence[str]) -> None:
    """Refuse an arrangement that no values could make sense of. Segments and meshes are named as `AB`."""
    on_segments = set("".join(segments))
    geared = "".join(meshes)
    for station in [*fixed, *loaded]:
        if station not in on_segments and station not in geared:
            raise AuthorError(f"Station {station} is on no segment. Use one of: {', '.join(sorted(on_segments))}.")
    for index, mesh in enumerate(meshes):
        for station in set(mesh) - on_segments - {*fixed, *loaded}:
            if geared.count(station) == 1:
                raise AuthorError(f"Gear {station} of mesh {mesh} is on no segment. Put it at a segment's end.")
        if mesh[1] in joined(mesh[0], segments):
            raise AuthorError(f"The gears of mesh {mesh} are on the same shaft. Put them on separate shafts.")
        if mesh[1] in joined(mesh[0], meshes[:index]):
            raise AuthorError(f"Mesh {mesh} closes a ring of gears, whose forces cannot be found. Remove it.")
        if len(joined(mesh, meshes).intersection(fixed)) > 1:
            raise AuthorError(f"Mesh {mesh} joins two fixed gears, whose reactions cannot be found. Free one.")
    held = joined(fixed or segments[0][0], [*segments, *meshes])
    for name in [*segments, *meshes]:
        if name[0] not in held:
            raise AuthorError(
                f"{'Segment' if name in segments else 'Mesh'} {name} is loose: nothing joins it to the rest. "
                "Join it by a segment or gears, or fix one of its stations."
            )
        if name in segments and name[::-1] in segments:
            raise AuthorError(f"Segments {name} and {name[::-1]} are the same segment. Keep one, with layers.")


def _segment_results(segment: Segment, start_torque: Array) -> dict[str, Array]:
    name = segment.name
    peak_place, torque = segment.peak_torque(start_torque)
    results = {f"torque.{name}": torque}
    highest, lowest = [], []
    for layer in segment.layers:
        place = segment.peak_stress_place(start_torque, layer)
        highest.append(segment.stress_at(start_torque, place, layer, layer.outer))
        lowest.append(segment.stress_at(start_torque, place, layer, layer.inner))
        if layer.name:
            share = layer.rigidity(peak_place) / segment.rigidity_at(peak_place)
            results[f"torque.{name}.{layer.name}"] = torque * share
            results[f"stress.{name}.{layer.name}"] = highest[-1]
            results[f"stress_min.{name}.{layer.name}"] = lowest[-1]
    if segment.layers:
        results[f"stress.{name}"] = reduce(np.maximum, highest)
        results[f"stress_min.{name}"] = reduce(np.minimum, lowest)
    return results


def solve(shaft: Shaft, count: int) -> SolvedShaft:
    """Solve `count` variants of a shaft whose layout `check_layout` accepts."""
    with np.errstate(all="ignore"):
        return _solve(shaft, count)


def _solve(shaft: Shaft, count: int) -> SolvedShaft:
    segments = shaft.segments
    stations = list(dict.fromkeys("".join([*(s.name for s in segments), *(m.first + m.second for m in shaft.meshes)])))
    loads = {station: shaft.torques.get(station, np.asarray(0.0)) for station in stations}
    for segment in segments:
        for station, load in zip(segment.name, segment.end_loads, strict=True):
            loads[station] = loads[station] + load

    rotations, reactions = stiffness.solve(
        stations,
        [stiffness.Spring(s.start, s.end, s.stiffness) for s in segments],
        [stiffness.Link(m.first, m.second, -m.radii[0] / m.radii[1]) for m in shaft.meshes],
        shaft.fixed or stations[:1],
        loads,
        count,
    )
    twists = {s.name: rotations[s.end] - rotations[s.start] for s in segments}
    start_torques = {s.name: s.stiffness * twists[s.name] + s.end_loads[0] for s in segments}

    torque_size = largest([*loads.values(), *start_torques.values()])
    angle_size = largest(rotations.values())
    start_torques = denoised(start_torques, torque_size)

    faults = [fault for segment in segments for fault in segment.faults()]
    for mesh in shaft.meshes:
        positive = (mesh.radii[0] > 0) & (mesh.radii[1] > 0)
        faults.append((~positive, f"Mesh {mesh.first}{mesh.second} has a radius that is not above zero."))
    if not shaft.fixed:
        unbalanced = np.abs(reactions.pop(stations[0])) > OUT_OF_BALANCE * torque_size
        names = ", ".join(segment.name for segment in segments)
        faults.append((unbalanced, f"Nothing is fixed, and the torques on {names} do not balance."))

    results = {"energy": np.asarray(sum(s.energy(start_torques[s.name]) for s in segments))}
    for kind, values, size in (
        ("reaction", reactions, torque_size),
        ("rotation", rotations, angle_size),
        ("twist", twists, angle_size),
    ):
        results |= {f"{kind}.{name}": value for name, value in denoised(values, size).items()}
    for segment in segments:
        results |= _segment_results(segment, start_torques[segment.name])

    return SolvedShaft(*screened(results, faults, count), start_torques)
