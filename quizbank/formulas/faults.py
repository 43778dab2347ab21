"""Why a function has no value for some variants. The cause travels beside the value, as a small number."""

from typing import NamedTuple

import numpy as np

from quizbank.numbers import Array

_CAUSES = [""]

NO_FAULT = np.zeros((), np.uint8)


def fault(cause: str) -> np.uint8:
    """A new code. The cause is read by an author, after "'x' has no value: "."""
    _CAUSES.append(cause)
    return np.uint8(len(_CAUSES) - 1)


def cause_of(code: int) -> str:
    return _CAUSES[code]


class Checked(NamedTuple):
    """The value means nothing where the fault is not zero."""

    value: Array
    fault: Array = NO_FAULT


def where(rows: Array | np.bool, code: np.uint8) -> Array:
    return np.where(rows, code, NO_FAULT)


def first(*faults: Array) -> Array:
    found = faults[-1]
    for earlier in faults[-2::-1]:
        found = np.where(earlier, earlier, found)
    return found


NOT_FINITE = fault(
    "a function is given a value that is not finite, from a division by zero, an overflow or a negative root."
)
