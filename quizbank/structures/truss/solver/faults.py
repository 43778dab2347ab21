"""The shapes and sizes with which a truss cannot exist."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.shared.tidying import Fault, largest
from quizbank.structures.truss.solver.structure import Truss


def of_shape(joints: Mapping[str, Array], pieces: Sequence[str], near: float = 1e-9) -> Iterator[Fault]:
    """`near` is the share of the longest piece within which two things touch."""
    gap = near * largest(joints[second] - joints[first] for first, second in map(tuple, pieces))
    for one, other in combinations(joints, 2):
        yield np.abs(joints[one] - joints[other]) <= gap, f"Joints {one} and {other} are in the same place."
    for piece in pieces:
        start, span = joints[piece[0]], joints[piece[1]] - joints[piece[0]]
        length = np.abs(span)
        back = np.conj(span) / length
        for joint in (joint for joint in joints if joint not in piece):
            place = (joints[joint] - start) * back
            yield (
                (np.abs(place.imag) <= gap) & (place.real > gap) & (place.real < length - gap),
                f"{piece} passes through joint {joint} without being joined to it. "
                f"Write it as {piece[0]}{joint} and {joint}{piece[1]}.",
            )


def of_sizes(truss: Truss) -> Iterator[Fault]:
    for name, piece in truss.pieces.items():
        sizes = {"area": piece.area, "axial rigidity": piece.axial_rigidity, "rigidity": piece.rigidity}
        for words, size in sizes.items():
            if size is not None:
                yield ~((size > 0) & np.isfinite(size)), f"The {words} of {name} is not positive."
        yield ~np.isfinite(piece.load + piece.growth + piece.span), f"A size or a load of {name} is not finite."
    for joint, value in (*truss.forces.items(), *truss.couples.items(), *truss.surfaces.items()):
        yield ~np.isfinite(value), f"A load or an incline at {joint} is not finite."
