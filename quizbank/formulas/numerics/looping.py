"""For functions that numpy does not have."""

from collections.abc import Callable

import numpy as np

from quizbank.numbers import Array

_AT_ONCE = 100_000


def one_by_one(function: Callable[..., float], *arrays: Array) -> Array:
    together = np.broadcast_arrays(*arrays)
    columns = [each.ravel() for each in together]
    found = np.empty(together[0].size)
    for start in range(0, len(found), _AT_ONCE):  # A Python float takes four times the memory.
        piece = slice(start, start + _AT_ONCE)
        found[piece] = list(map(function, *(column[piece].tolist() for column in columns)))
    return found.reshape(together[0].shape)
