"""The shear flow in an open section of uniform thickness, under a downward force through its shear centre."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

Piece = tuple[complex, complex]


def shear_flow(walls: Sequence[Sequence[complex]]) -> dict[Piece, float]:
    """At the middle of each piece, from its start toward its end, as a share of the force on each unit of length.

    Walls join where they have a point in common, and y is downward.
    """
    pieces = [piece for wall in walls for piece in pairwise(wall)]
    lengths = np.array([abs(end - start) for start, end in pieces])
    middles = np.array([(start + end) / 2 for start, end in pieces])
    middles -= np.average(middles, weights=lengths)
    x, y = middles.real, middles.imag
    i_xx, i_yy, i_xy = ((lengths * a * b).sum() for a, b in ((y, y), (x, x), (x, y)))
    gains = dict(zip(pieces, -lengths * (i_yy * y - i_xy * x) / (i_xx * i_yy - i_xy**2), strict=True))

    def arriving(point: complex, through: Piece) -> float:
        """All that is gained on the far side of a point from a piece."""
        others = (piece for piece in pieces if piece != through and point in piece)
        return sum(gains[piece] + arriving(piece[piece[0] == point], piece) for piece in others)

    return {piece: float(arriving(piece[0], piece) + gains[piece] / 2) for piece in pieces}
