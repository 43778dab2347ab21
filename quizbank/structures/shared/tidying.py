"""What every solver does to its results: clears float noise, and blanks the variants that cannot exist."""

from collections.abc import Iterable
from functools import reduce

import numpy as np

from quizbank.numbers import Array

Fault = tuple[Array, str]
"""The variants that cannot exist, and the reason."""

_NEGLIGIBLE = 1e-11


def largest(values: Iterable[Array]) -> Array:
    return reduce(np.maximum, map(np.abs, values), np.asarray(0.0))


def denoised(values: dict[str, Array], size: Array) -> dict[str, Array]:
    return {name: np.where(np.abs(value) < _NEGLIGIBLE * size, 0.0, value) for name, value in values.items()}


def screened(results: dict[str, Array], faults: Iterable[Fault], count: int) -> tuple[dict[str, Array], list[Fault]]:
    """The results with nan wherever a fault applies, and the faults that apply anywhere."""
    found = [(np.broadcast_to(mask, count), reason) for mask, reason in faults if mask.any()]
    if found:
        impossible = np.logical_or.reduce([mask for mask, _ in found])
        results = {name: np.where(impossible, np.nan, value) for name, value in results.items()}
    return results, found
