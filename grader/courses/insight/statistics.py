"""Classical test statistics, defined as Moodle defines them. A statistic that the data cannot support is None."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

FEWEST = 5
"""Students, below which no correlation or reliability is given."""

_NOISE = 1e-12

Marks = Sequence[float]


def covariance(one: Marks, other: Marks) -> float:
    """Of a sample of two or more. What is only rounding error is zero."""
    x, y = np.asarray(one, dtype=float), np.asarray(other, dtype=float)
    value = float(((x - x.mean()) * (y - y.mean())).sum() / (len(x) - 1))
    return value if abs(value) > _NOISE * float(np.abs(x).max() * np.abs(y).max()) else 0.0


def variance(marks: Marks) -> float:
    return covariance(marks, marks)


@dataclass(frozen=True)
class Spread:
    count: int
    mean: float | None = None
    median: float | None = None
    deviation: float | None = None
    skewness: float | None = None
    kurtosis: float | None = None
    """In excess of a normal distribution's."""


def spread(scores: Marks) -> Spread:
    n, values = len(scores), np.asarray(scores, dtype=float)
    if not n:
        return Spread(0)
    mean, median = float(values.mean()), float(np.median(values))
    if n == 1:
        return Spread(n, mean, median)
    k2 = variance(scores)
    if n < FEWEST or not k2:
        return Spread(n, mean, median, math.sqrt(k2))
    # Fisher's k-statistics, the unbiased estimates of the cumulants.
    m2, m3, m4 = (float(((values - mean) ** power).mean()) for power in (2, 3, 4))
    k3 = n**2 * m3 / ((n - 1) * (n - 2))
    k4 = n**2 * ((n + 1) * m4 - 3 * (n - 1) * m2**2) / ((n - 1) * (n - 2) * (n - 3))
    return Spread(n, mean, median, math.sqrt(k2), k3 / k2**1.5, k4 / k2**2)


@dataclass(frozen=True)
class Reliability:
    alpha: float
    error_ratio: float
    standard_error: float
    """In marks."""


def _totals(items: Sequence[Marks]) -> list[float]:
    return [math.fsum(marks) for marks in zip(*items, strict=True)]


def reliability(items: Sequence[Marks]) -> Reliability | None:
    """Cronbach's alpha, from each item's marks in one order of students."""
    totals = _totals(items)
    if len(items) < 2 or len(totals) < FEWEST or not (overall := variance(totals)):
        return None
    alpha = len(items) / (len(items) - 1) * (1 - sum(map(variance, items)) / overall)
    error_ratio = math.sqrt(max(1 - alpha, 0))
    return Reliability(alpha, error_ratio, error_ratio * math.sqrt(overall))


def effective_weights(items: Sequence[Marks]) -> list[float | None]:
    """Each item's share in the spread of the totals. One that runs against the total has none."""
    totals = _totals(items)
    if len(totals) < FEWEST:
        return [None] * len(items)
    covariances = [covariance(marks, totals) for marks in items]
    whole = sum(math.sqrt(each) for each in covariances if each > 0)
    return [math.sqrt(each) / whole if whole and each >= 0 else None for each in covariances]


def greatest_covariance(one: Marks, other: Marks) -> float:
    """What the covariance would be if both put the students in the same order."""
    return covariance(sorted(one), sorted(other))


@dataclass(frozen=True)
class ItemStatistics:
    count: int
    facility: float | None = None
    deviation: float | None = None
    """Like the facility, a share of the item's marks."""
    discrimination: float | None = None
    efficiency: float | None = None


def item_statistics(shares: Marks, rest: Marks) -> ItemStatistics:
    """From each student's share of the item's marks, and their score on the rest of the test."""
    own = spread(shares)
    if own.count < FEWEST or not own.deviation or not (of_rest := variance(rest)):
        return ItemStatistics(own.count, own.mean, own.deviation)
    together, most = covariance(shares, rest), greatest_covariance(shares, rest)
    correlation = together / (own.deviation * math.sqrt(of_rest))
    return ItemStatistics(own.count, own.mean, own.deviation, correlation, together / most if most else None)


def histogram(shares: Marks) -> dict[str, int]:
    """Counts by tenths of the marks. A band holds its lower end, and the last holds full marks too."""
    bands = [min(math.floor(share * 10 + 1e-9), 9) for share in shares]
    counts = {f"{band * 10}–{100 if band == 9 else band * 10 + 9}": bands.count(band) for band in range(10)}
    negative = sum(band < 0 for band in bands)
    return {"Below 0": negative, **counts} if negative else counts
