"""Random choices that depend on the seed alone, and so stay the same across machines and library versions."""

from collections.abc import Iterable
from hashlib import blake2b
from typing import TypeVar

import numpy as np

from quizbank.numbers import Array

T = TypeVar("T")


def stream(*labels: object) -> int:
    """A 64-bit number that names one sequence of choices."""
    return int.from_bytes(blake2b(repr(labels).encode(), digest_size=8).digest(), "big")


def picks(source: int, start: int, count: int, below: int) -> Array:
    """Entries `start` to `start + count` of a stream, each under `below`. This is SplitMix64."""
    return picks_at(np.asarray(source, np.uint64), np.arange(start, start + count), np.asarray(below))


def picks_at(sources: Array, entries: Array, below: Array) -> Array:
    """The same, for any streams and entries."""
    mixed = (entries.astype(np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15) + sources.astype(np.uint64)
    for shift, multiplier in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        mixed = (mixed ^ (mixed >> np.uint64(shift))) * np.uint64(multiplier)
    return np.asarray((mixed ^ (mixed >> np.uint64(31))) % below.astype(np.uint64), dtype=np.intp)


def shuffled(items: Iterable[T], *labels: object) -> list[T]:
    ranked = sorted(enumerate(items), key=lambda entry: stream(*labels, entry[0]))
    return [item for _, item in ranked]
