"""Float noise must never change a key: 0.8 × 50 mm equals 40 mm, and torques that cancel leave exactly zero."""

import numpy as np

from quizbank.numbers import NOISE, Array

CANCELLED = 1e-14


def without_residue(result: Array, size: Array) -> Array:
    residue = np.abs(result / size) < CANCELLED
    return np.where(residue, 0.0, result) if residue.any() else result


def equal(a: Array, b: Array) -> Array:
    if a.dtype.kind != "f":
        return np.asarray(a == b)
    return np.asarray((a == b) | (np.abs(a - b) < NOISE * np.abs(a)))


def is_whole(x: Array) -> Array:
    return np.asarray(equal(x, np.rint(x)) & np.isfinite(x))


def total(items: Array) -> Array:
    """The sum along the last axis."""
    return without_residue(np.asarray(items.sum(-1)), np.abs(items).sum(-1))
