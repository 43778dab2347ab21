"""The first buckling mode of a uniform column of unit length, by beam elements."""

from functools import cache

import numpy as np

from quizbank.numbers import Array

_ELEMENTS = 24
_HELD = {"fixed": (0, 1), "pinned": (0,), "guided": (1,), "free": ()}
"""At an end, 0 is its sway and 1 its rotation."""
# Rotations are multiplied by an element's length, which keeps that length out of the matrices.
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_THRUST = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


@cache
def first_mode(base: str, top: str, braced: bool) -> tuple[Array, float] | None:
    """The sway from base to top, with a peak of 1, and the effective length. None if it can move without bending."""
    size = 2 * _ELEMENTS + 2
    bending, thrust = np.zeros((2, size, size))
    for start in range(0, 2 * _ELEMENTS, 2):
        bending[start : start + 4, start : start + 4] += _BENDING
        thrust[start : start + 4, start : start + 4] += _THRUST
    held = {*_HELD[base], *(size - 2 + each for each in _HELD[top]), *[_ELEMENTS] * braced}
    if len(held) < 2 or all(each % 2 for each in held):
        return None
    free = [each for each in range(size) if each not in held]
    inverse_loads, modes = np.linalg.eig(np.linalg.solve(bending[np.ix_(free, free)], thrust[np.ix_(free, free)]))
    first, mode = inverse_loads.real.argmax(), np.zeros(size)
    mode[free] = modes[:, first].real
    sway = mode[::2]
    return sway / sway[np.abs(sway).argmax()], float(np.pi * np.sqrt(inverse_loads[first].real) / _ELEMENTS)
