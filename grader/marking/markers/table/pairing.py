"""The arithmetic of answers that may come in any order, or in any multiple."""

import math
from collections.abc import Sequence
from functools import cache

from quizbank.variants.number_keys import NumberKey

_NOISE = 1e-9


def best_pairing(worth: Sequence[Sequence[float]]) -> tuple[int, ...]:
    """For each answer, a key of its own, so that `worth[answer][key]` adds up to the most. A tie keeps the order."""

    @cache
    def best(left: tuple[int, ...]) -> tuple[float, tuple[int, ...]]:
        choices = []
        for index, key in enumerate(left):
            total, rest = best(left[:index] + left[index + 1 :])
            choices.append((total + worth[-len(left)][key], (key, *rest)))
        return max(choices, key=lambda choice: round(choice[0], 9), default=(0.0, ()))

    return best(tuple(range(len(worth))))[1]


def nearness(value: float, key: float) -> float:
    """From 0 to 1, and by size alone, so that a wrong sign is still set against the key that was meant."""
    small, large = sorted((abs(value), abs(key)))
    return (small / large if large else 1) * (1 if value * key >= 0 else 0.99)


def is_multiple(values: Sequence[float], keys: Sequence[NumberKey]) -> bool:
    """Whether one factor, other than zero, brings every value into its key's range."""
    least, most = -math.inf, math.inf
    for value, key in zip(values, keys, strict=True):
        if value:
            low, high = sorted(end / value for end in key.ranges[0])
            least, most = max(least, low), min(most, high)
        elif not key.accepts(0):
            return False
    return any(values) and bool(least or most) and least <= most + _NOISE * abs(most)
