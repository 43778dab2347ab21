"""The variants in which a beam cannot exist, or has no one answer."""

from collections.abc import Iterator
from itertools import combinations, product

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.beam.solver.structure import STOPS_DEFLECTION, STOPS_ROTATION, WHOLE, Beam, Grid
from quizbank.structures.shared.tidying import Fault


def faults_of(beam: Beam, grid: Grid) -> Iterator[Fault]:
    """In order, so that a variant's first fault is the cause of any others."""
    yield from _bad_values(beam)
    yield ~(grid.length > 0), "The beam has no length: all its points coincide."
    yield from _clashes(beam, grid)
    yield from _cover(beam, grid)
    yield from _mechanisms(beam, grid)


def _bad_values(beam: Beam) -> Iterator[Fault]:
    finite = {
        "position of": beam.points,
        "force at": beam.forces,
        "couple at": beam.couples,
        "settlement of": beam.settlements,
        "load on": {stretch: first + second for stretch, (first, second) in beam.loads.items()},
    }
    for what, values in finite.items():
        yield from ((~np.isfinite(value), f"The {what} {name} is not finite.") for name, value in values.items())
    positive = {f"The rigidity of {name or 'the beam'}": segment.rigidity for name, segment in beam.segments.items()}
    positive |= {f"The stiffness of the spring at {point}": k for point, k in beam.springs.items()}
    yield from ((~(np.isfinite(value) & (value > 0)), f"{what} is not positive.") for what, value in positive.items())


def _clashes(beam: Beam, grid: Grid) -> Iterator[Fault]:
    def together(one: str, other: str) -> Array:
        return np.asarray(grid.rows[one] == grid.rows[other])

    for kinds in (STOPS_DEFLECTION, STOPS_ROTATION):
        for a, b in combinations(beam.held(kinds), 2):
            yield together(a, b), f"The supports at {a} and {b} coincide, so their shares of the load are unknown."
    for a, b in combinations(beam.hinges, 2):
        yield together(a, b), f"The hinges at {a} and {b} coincide."
    for hinge in beam.hinges:
        at_an_end = (grid.places[hinge] == grid.x[0]) | (grid.places[hinge] == grid.x[-1])
        yield at_an_end, f"The hinge at {hinge} is at an end of the beam, where it joins nothing. A 'pin' may be meant."
    for hinge, point in product(beam.hinges, beam.held(STOPS_ROTATION)):
        problem = f"The hinge at {hinge} is on the {beam.supports[point]} support at {point}"
        yield together(hinge, point), f"{problem}, which could hold either side of it."
    for hinge, (point, couple) in product(beam.hinges, beam.couples.items()):
        problem = f"The couple at {point} is on the hinge at {hinge}, and could act on either side of it."
        yield together(hinge, point) & (couple != 0), problem


def _cover(beam: Beam, grid: Grid) -> Iterator[Fault]:
    covered = {name: grid.within(name) for name in beam.segments if name != WHOLE}
    for a, b in combinations(covered, 2):
        yield np.asarray((covered[a] & covered[b]).any(axis=0)), f"Segments {a} and {b} overlap."
    if WHOLE not in beam.segments:
        bare = grid.within(WHOLE) & ~np.any(list(covered.values()), axis=0)
        yield np.asarray(bare.any(axis=0)), f"Part of the beam lies in none of its segments ({', '.join(covered)})."


def _mechanisms(beam: Beam, grid: Grid) -> Iterator[Fault]:
    """Goes from left to right, counting what holds each piece between hinges. A rigid piece has two freedoms."""
    propped, clamped, hinged = (
        grid.marked(dict.fromkeys(points, 1.0)) > 0
        for points in ([*beam.held(STOPS_DEFLECTION), *beam.springs], beam.held(STOPS_ROTATION), beam.hinges)
    )
    props, level = np.zeros(len(grid.columns), int), np.zeros(len(grid.columns), bool)
    swings = np.zeros_like(hinged)
    for row in range(len(grid.x)):
        swings[row] = hinged[row] & (props + level == 0)
        # A piece that is held fast props the next one. A piece held once needs the next one to hold it.
        props = np.where(hinged[row], (props + level >= 2) | propped[row], props + propped[row])
        level = (level | clamped[row]) & ~hinged[row]
    for hinge in beam.hinges:
        problem = f"The beam is a mechanism: the part to the left of the hinge at {hinge} can move without bending."
        yield swings[grid.rows[hinge], grid.columns], problem
    piece = "the part to the right of its last hinge" if beam.hinges else "its supports are too few, so it"
    yield props + level < 2, f"The beam is a mechanism: {piece} can move without bending."
