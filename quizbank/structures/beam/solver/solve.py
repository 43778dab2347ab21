"""One method for every beam: integrate from left to right, with the reactions and the hinges' kinks as unknowns.

Each unknown brings one condition, so determinate and indeterminate beams are solved alike. Nothing is divided by the
length of an interval, so points may come as close as they like, coincide or change places.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.beam.solver.curves import Curve
from quizbank.structures.beam.solver.faults import faults_of
from quizbank.structures.beam.solver.structure import STOPS_DEFLECTION, STOPS_ROTATION, Beam, Grid
from quizbank.structures.shared.tidying import Fault

QUANTITIES = ("shear", "moment", "slope", "deflection")
_SHEAR, _MOMENT, _SLOPE, _DEFLECTION = range(4)


@dataclass(frozen=True)
class Solution:
    """The values mean nothing in a variant that has a fault."""

    beam: Beam
    grid: Grid
    rigidity: Array
    curves: Mapping[str, Curve]
    reactions: Mapping[str, Array]
    reaction_moments: Mapping[str, Array]
    faults: list[Fault]


@dataclass(frozen=True)
class _Unknown:
    """A jump in one quantity at a point, of the size that brings another quantity to its target there."""

    point: str
    jumps: int
    holds: int
    target: Array | float = 0.0
    flexibility: Array | float = 0.0


def _unknowns(beam: Beam) -> Iterator[_Unknown]:
    for point in beam.held(STOPS_DEFLECTION):
        yield _Unknown(point, _SHEAR, _DEFLECTION, beam.settlements.get(point, 0.0))
    yield from (_Unknown(point, _SHEAR, _DEFLECTION, 0.0, 1 / k) for point, k in beam.springs.items())
    yield from (_Unknown(point, _MOMENT, _SLOPE) for point in beam.held(STOPS_ROTATION))
    yield from (_Unknown(point, _SLOPE, _MOMENT) for point in beam.hinges)


def _intensities(beam: Beam, grid: Grid) -> Array:
    """The distributed load in each interval, as the terms of a line."""
    terms = np.zeros((2, *grid.widths.shape))
    for stretch, (first, second) in beam.loads.items():
        start, end = (grid.places[point] for point in stretch)
        rate = (second - first) / (end - start)
        terms += np.where(grid.within(stretch), [first + rate * (grid.x[:-1] - start), rate * grid.widths], 0.0)
    return terms


def _integrals(state: Array, load: Array, width: Array, rigidity: Array) -> Iterator[list[Array]]:
    """The terms of each quantity across an interval, from V′ = −w, M′ = V, θ′ = −M/EI and y′ = θ."""
    terms = list(load)
    for start, factor in zip(state, (-width, width, -width / rigidity, width), strict=True):
        terms = [start, *(term * (factor / power) for power, term in enumerate(terms, 1))]
        yield terms


def _across(state: Array, load: Array, width: Array, rigidity: Array) -> Array:
    return np.array([sum(terms) for terms in _integrals(state, load, width, rigidity)])


def _equations(grid: Grid, unknowns: list[_Unknown], jumps: Array, load: Array, rigidity: Array) -> Array:
    """As (equations, terms, variants). The terms are the unknowns, the first slope and deflection, and a constant."""
    size = len(unknowns) + 2
    state = np.zeros((4, size + 1, len(grid.columns)))
    state[_SLOPE, size - 2] = state[_DEFLECTION, size - 1] = 1
    equations = np.zeros((size, *state.shape[1:]))
    for row in range(len(grid.x)):
        state[:, -1] += jumps[:, row]
        for index, unknown in enumerate(unknowns):
            if (here := grid.rows[unknown.point] == row).any():
                state[unknown.jumps, index] += here
                np.copyto(equations[index], state[unknown.holds], where=here)
        if row < len(grid.widths):
            state[:, :-1] = _across(state[:, :-1], load[:0, row], grid.widths[row], rigidity[row])
            state[:, -1] = _across(state[:, -1], load[:, row], grid.widths[row], rigidity[row])
    for index, unknown in enumerate(unknowns):
        equations[index, index] -= unknown.flexibility
        equations[index, -1] -= unknown.target
    equations[-2:] = state[[_SHEAR, _MOMENT]]  # Nothing is left over beyond the right-hand end.
    return equations


def _roots(equations: Array, usable: Array) -> Array:
    """A variant with no solution comes out as nan and does not disturb the others."""
    matrix, constants = np.moveaxis(equations[:, :-1], -1, 0), equations[:, -1].T
    usable = usable & np.isfinite(equations).all(axis=(0, 1))
    usable[usable] = np.linalg.slogdet(matrix[usable])[0] != 0
    roots = np.full(constants.shape, np.nan)
    roots[usable] = np.linalg.solve(matrix[usable], -constants[usable, :, None])[..., 0]
    return roots.T


def _curves(grid: Grid, start: Array, jumps: Array, load: Array, rigidity: Array, sizes: Array) -> dict[str, Curve]:
    before = [start]
    for row, width in enumerate(grid.widths):
        before.append(_across(before[-1] + jumps[:, row], load[:, row], width, rigidity[row]))
    left = np.stack(before, axis=1)
    right = left + jumps
    polynomials = map(np.array, _integrals(right[:, :-1], load, grid.widths, rigidity))
    curves = {}
    for index, (name, terms) in enumerate(zip(QUANTITIES, polynomials, strict=True)):
        noise = np.maximum(1e-11 * np.abs(terms).sum(axis=0).max(axis=0), 1e-14 * sizes[index])
        curves[name] = Curve(grid, terms, np.array([left[index], right[index]]), noise)
    return curves


@np.errstate(all="ignore")
def solve(beam: Beam, count: int) -> Solution:
    grid = Grid(beam.points, count)
    faults = [(np.broadcast_to(rows, count), problem) for rows, problem in faults_of(beam, grid) if rows.any()]
    usable = ~reduce(np.logical_or, (rows for rows, _ in faults), np.zeros(count, bool))
    rigidity = grid.by_interval({name: segment.rigidity for name, segment in beam.segments.items()})
    load, unknowns = _intensities(beam, grid), list(_unknowns(beam))
    jumps = np.zeros((4, *grid.x.shape))
    jumps[_SHEAR], jumps[_MOMENT] = -grid.marked(beam.forces), grid.marked(beam.couples)

    # What a unit force does to each quantity, roughly. Dividing by it lets the pivots be compared.
    bend = grid.length * (grid.widths / rigidity).sum(axis=0)
    per_force = np.array([np.ones(count), grid.length, bend, bend * grid.length])
    scales = per_force[[*(unknown.holds for unknown in unknowns), _SHEAR, _MOMENT]]
    roots = _roots(_equations(grid, unknowns, jumps, load, rigidity) / scales[:, None], usable)
    if (lost := usable & ~np.isfinite(roots).all(axis=0)).any():
        faults.append((lost, "The beam's sizes, loads and rigidities are too extreme to be solved."))

    force = (np.abs(jumps) / per_force[:, None]).max(axis=(0, 1))
    force = np.maximum(force, (np.abs(load) * grid.widths).max(axis=(0, 1)))
    for settlement in beam.settlements.values():
        force = np.maximum(force, np.abs(settlement) / per_force[_DEFLECTION])
    found: dict[int, dict[str, Array]] = {_SHEAR: {}, _MOMENT: {}, _SLOPE: {}}
    for unknown, root in zip(unknowns, roots, strict=False):
        jumps[unknown.jumps, grid.rows[unknown.point], grid.columns] += root
        found[unknown.jumps][unknown.point] = root
    start = np.concatenate([np.zeros((2, count)), roots[-2:]])
    curves = _curves(grid, start, jumps, load, rigidity, force * per_force)
    reactions = {point: curves["shear"].tidy(jump) for point, jump in found[_SHEAR].items()}
    moments = {point: curves["moment"].tidy(-jump) for point, jump in found[_MOMENT].items()}
    return Solution(beam, grid, rigidity, curves, reactions, moments, faults)
