"""Sizes to draw with. An unknown gets a size that depends only on what is known."""

from collections.abc import Sequence
from statistics import fmean

from quizbank.definition.disclosure import Reading

_UNKNOWN_BORE = 0.6


def relative_sizes(readings: Sequence[Reading], *, distinct: bool = False) -> list[float]:
    """Shares of the largest. Multiples of one unknown keep their ratio; `distinct` sets different unknowns apart."""
    known = [reading.size for reading in readings if not reading.unknown and reading.size]
    usual = fmean(known) if known else 1.0
    ranks = {reading.unknown: reading.rank for reading in readings if reading.unknown}
    scales = {}
    for order, unknown in enumerate(sorted(ranks, key=lambda name: -ranks[name]), bool(known)):
        multiples = fmean(reading.size for reading in readings if reading.unknown == unknown)
        scales[unknown] = usual * (0.75**order if distinct else 1) / (multiples or 1)
    sizes = [reading.size * scales.get(reading.unknown, 1) for reading in readings]
    largest = max(sizes, default=1) or 1
    return [size / largest for size in sizes]


def share_of(inner: Reading | None, outer: Reading) -> float:
    """How much of a diameter a smaller one takes, kept far enough from 0 and 1 to be seen."""
    if inner is None or not inner.sign:
        return 0
    if inner.unknown != outer.unknown or inner.unknown == "?" or not outer.size:
        return _UNKNOWN_BORE
    return min(max(inner.size / outer.size, 0.22), 0.86)
