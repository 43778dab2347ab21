"""Bars and springs under axial load.

Forces and displacements are positive from a segment's first station toward its second, and all segments point the
same way. Tension is positive.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import numpy as np

from quizbank.errors import AuthorError
from quizbank.numbers import NOISE, Array
from quizbank.structures.bar.member import END, START, Member, extreme
from quizbank.structures.shared import stiffness
from quizbank.structures.shared.solutions import Solution
from quizbank.structures.shared.stiffness import OUT_OF_BALANCE, joined
from quizbank.structures.shared.tidying import Fault, denoised, largest, screened

_GROUND = "#"


@dataclass(frozen=True)
class Bar:
    members: Sequence[Member]
    fixed: Sequence[str]
    forces: Mapping[str, Array]
    gaps: Mapping[str, Array]
    """By the station that faces a wall, or by the two that face each other."""

    @property
    def segments(self) -> dict[str, list[Member]]:
        return {m.segment: [x for x in self.members if x.segment == m.segment] for m in self.members}


@dataclass(frozen=True)
class SolvedBar(Solution):
    start_forces: dict[str, Array]
    """By each member's path, the force at its first station."""


def closing(gap: str, segments: Sequence[str]) -> dict[str, int]:
    """For each station of a gap, the way in which it moves to close it."""
    if len(gap) == 2:
        return {gap[0]: 1, gap[1]: -1}
    return {gap: 1 if any(segment[1] == gap for segment in segments) else -1}


def check_layout(segments: Sequence[str], gaps: Sequence[str], fixed: Sequence[str], loaded: Sequence[str]) -> None:
    """Refuse an arrangement that no values could make sense of."""
    stations = sorted(set("".join(segments)))
    for station in [*fixed, *loaded, *"".join(gaps)]:
        if station not in stations:
            raise AuthorError(f"Station {station} is on no segment. Use one of: {', '.join(stations)}.")
    held = joined(fixed or segments[0][0], segments)
    for name in segments:
        if name[0] not in held:
            raise AuthorError(f"Segment {name} is loose: nothing holds it. Join it on, or fix one of its stations.")
    pairs = [*segments, *(gap for gap in gaps if len(gap) == 2)]
    for name in pairs:
        beyond = {name[1]}
        for _ in pairs:
            beyond |= {end for start, end in map(tuple, pairs) if start in beyond}
        if name[0] in beyond:
            raise AuthorError(f"{name} is part of a ring, so not all segments point the same way. Reverse one.")
    rigid = [station + _GROUND for station in fixed]
    for gap in gaps:
        if len(gap) == 1 and not fixed:
            raise AuthorError(f"Gap {gap} is measured from a wall, but nothing is fixed. Fix the bar's other end.")
        if gap in segments:
            raise AuthorError(f"{gap} is both a segment and a gap. Give the segment's end a station of its own.")
        rigid.append(pair := gap.ljust(2, _GROUND))
        if pair[1] in joined(pair[0], rigid[:-1]):
            raise AuthorError(f"Gap {gap} lies between points that supports or other gaps already hold. Remove it.")


def _contact_forces(flexibility: Array, overlap: Array) -> Array:
    """The pushes, none negative, that leave no overlap and act only across closed gaps.

    The arrays are (variants, gaps, gaps) and (variants, gaps). Of the sets of closed gaps that need no pull, the
    true one takes the most energy.
    """
    count, size = overlap.shape
    sound = np.isfinite(flexibility).all(axis=(1, 2)) & (np.linalg.det(np.nan_to_num(flexibility)) > 0)
    flexibility = np.where(sound[:, None, None], flexibility, np.eye(size))
    best, most = np.zeros_like(overlap), np.zeros(count)
    for closed in (list(chosen) for n in range(size) for chosen in combinations(range(size), n + 1)):
        pushes = np.zeros_like(overlap)
        pushes[:, closed] = np.linalg.solve(flexibility[:, closed][:, :, closed], overlap[:, closed, None])[..., 0]
        work = (pushes * overlap).sum(axis=1)
        better = (pushes >= 0).all(axis=1) & (work > most)
        best[better], most[better] = pushes[better], work[better]
    return np.where(sound[:, None], best, np.nan)


def _overlaps(members: Sequence[Member]) -> Iterator[Fault]:
    """A tube and another round layer must nest. Solid layers stand side by side."""
    for one, other in combinations([member for member in members if "outer" in member.values], 2):
        if ("inner" in one.values) != ("inner" in other.values):
            tube, core = (one, other) if "inner" in one.values else (other, one)
            for bore, outer in zip(tube.values["inner"], core.values["outer"], strict=True):
                yield (
                    (bore > 0) & (bore < outer * (1 - NOISE)),
                    (f"Segment {one.segment} has layers {one.layer} and {other.layer} that overlap."),
                )


def _total_force(members: Sequence[Member], start_forces: Mapping[str, Array], places: Array) -> Array:
    return np.asarray(sum(member.internal_load(start_forces[member.path], places) for member in members))


def _forces(bar: Bar, start_forces: Mapping[str, Array]) -> dict[str, Array]:
    forces = {}
    for path, members in (bar.segments | {member.path: [member] for member in bar.members}).items():
        force_at = partial(_total_force, members, start_forces)
        forces[f"force.{path}"] = extreme(force_at, varies=any(member.loaded for member in members))
        forces |= {f"force_at.{path}.{path[0]}": force_at(START), f"force_at.{path}.{path[1]}": force_at(END)}
    return forces


def _stresses(member: Member, start_force: Array, forces: Mapping[str, Array]) -> dict[str, Array]:
    path, varies = member.path, member.loaded or member.tapered
    stresses = {f"stress.{path}": extreme(partial(member.stress_at, start_force), varies=varies)}
    for station, area in zip(member.segment, map(member.area, (START, END)), strict=True):
        stresses[f"stress_at.{path}.{station}"] = np.where(area > 0, forces[f"force_at.{path}.{station}"] / area, 0.0)
    return stresses


def _loaded_points(member: Member, bar: Bar, pushed: Mapping[str, Array]) -> Iterator[Fault]:
    """A cone can hang by its base, but no force can pass through its tip."""
    for station, place in zip(member.segment, (START, END), strict=True):
        attached = station in bar.fixed or sum(station in other.segment for other in bar.members) > 1
        reason = f"{member.piece} comes to a point at {station}, which can carry no force."
        yield (member.area(place) == 0) & (attached | (pushed[station] != 0)), reason


def solve(bar: Bar, count: int) -> SolvedBar:
    """Solve `count` variants of a bar whose layout `check_layout` accepts."""
    with np.errstate(all="ignore"):
        return _solve(bar, count)


def _solve(bar: Bar, count: int) -> SolvedBar:
    segments = bar.segments
    stations = list(dict.fromkeys("".join(segments)))
    springs = [stiffness.Spring(m.segment[0], m.segment[1], m.stiffness) for m in bar.members]
    respond = partial(stiffness.solve, stations, springs, [], bar.fixed or stations[:1], count=count)
    pushed = {station: bar.forces.get(station, np.asarray(0.0)) for station in stations}
    locked = dict.fromkeys(stations, np.asarray(0.0))
    for member in bar.members:
        start, end = member.segment[0], member.segment[1]
        locked[start] = locked[start] + member.locked_force
        locked[end] = locked[end] - member.internal_load(member.locked_force, END)

    ways = {gap: closing(gap, list(segments)) for gap in bar.gaps}

    def closures(moved: Mapping[str, Array]) -> Array:
        return np.stack([sum(sign * moved[at] for at, sign in way.items()) for way in ways.values()], axis=-1)

    def loads() -> dict[str, Array]:
        return {station: pushed[station] + locked[station] for station in stations}

    moved, reactions = respond(loads())
    contacts, left = {}, {}
    if ways:
        widths = np.stack([np.broadcast_to(width, count) for width in bar.gaps.values()], axis=-1)
        unit_closures = [
            closures(respond({at: np.asarray(float(s)) for at, s in way.items()})[0]) for way in ways.values()
        ]
        contacts = dict(
            zip(ways, _contact_forces(np.stack(unit_closures, -1), closures(moved) - widths).T, strict=True)
        )
        for gap, way in ways.items():
            pushed |= {at: pushed[at] - sign * contacts[gap] for at, sign in way.items()}
        moved, reactions = respond(loads())
        left = dict(zip(ways, (widths - closures(moved)).T, strict=True))

    extensions = {name: moved[name[1]] - moved[name[0]] for name in segments}
    start_forces = {m.path: m.stiffness * extensions[m.segment] + m.locked_force for m in bar.members}
    force_size = largest([*pushed.values(), *start_forces.values(), *(m.locked_force for m in bar.members)])
    start_forces = denoised(start_forces, force_size)
    stretches = (m.locked_force / m.stiffness for m in bar.members if not m.loaded)
    length_size = largest([*moved.values(), *stretches])

    faults = [fault for member in bar.members for fault in member.faults()]
    faults += [fault for members in segments.values() for fault in _overlaps(members)]
    faults += [(~(width >= 0), f"Gap {gap} has a width below zero.") for gap, width in bar.gaps.items()]
    sectioned = [member for member in bar.members if member.has_section]
    faults += [fault for member in sectioned if member.tapered for fault in _loaded_points(member, bar, pushed)]
    if not bar.fixed:
        unbalanced = np.abs(reactions.pop(stations[0])) > OUT_OF_BALANCE * force_size
        faults.append((unbalanced, f"Nothing is fixed, and the forces on {', '.join(segments)} do not balance."))

    results = denoised(_forces(bar, start_forces), force_size)
    for member in sectioned:
        results |= _stresses(member, start_forces[member.path], results)
    results["energy"] = np.asarray(sum(member.energy(start_forces[member.path]) for member in bar.members))
    for kind, values, size in (
        ("reaction", reactions, force_size),
        ("contact", contacts, force_size),
        ("displacement", moved, length_size),
        ("extension", extensions, length_size),
        ("gap", left, length_size),
    ):
        results |= {f"{kind}.{name}": value for name, value in denoised(values, size).items()}
    return SolvedBar(*screened(results, faults, count), start_forces)
