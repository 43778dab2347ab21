"""Determinants, ranks and linear systems, over stacks of matrices.

Rows and columns are first brought to a like size, so that a matrix is not called singular for mixing large and small.
"""

import numpy as np

from quizbank.formulas import faults
from quizbank.formulas.faults import Checked, fault
from quizbank.numbers import Array

_SINGULAR = fault("the matrix is singular, so it has no inverse and its equations have no single solution.")
_NEARLY_SINGULAR = fault("the matrix is so nearly singular that rounding would decide the result.")

# The least singular value as a share of the greatest: below the first it is noise, and above the second it is sure.
_NOISE, _SURE = 1e-14, 1e-10


def finite(a: Array) -> Array:
    """LAPACK refuses a whole stack for one nan. The evaluator has already faulted those variants."""
    return np.where(np.isfinite(a), a, 0.0)


def balancing(a: Array) -> tuple[Array, Array]:
    """Powers of two for the rows and then the columns, so scaling by them is exact."""

    def to_one(sizes: Array) -> Array:
        return np.asarray(np.ldexp(1.0, -np.clip(np.frexp(sizes)[1], -1000, 1000)))

    rows = to_one(np.abs(a).max(-1, keepdims=True))
    return rows, to_one(np.abs(a * rows).max(-2, keepdims=True))


def _strengths(a: Array) -> Array:
    """The singular values as shares of the greatest, which is first."""
    rows, columns = balancing(a)
    values = np.linalg.svd(a * rows * columns, compute_uv=False)
    return np.asarray(values / np.where(values[..., :1] > 0, values[..., :1], 1))


def _doubtful(strengths: Array) -> Array:
    return faults.where(((strengths > _NOISE) & (strengths < _SURE)).any(-1), _NEARLY_SINGULAR)


def rank(a: Array) -> Checked:
    strengths = _strengths(finite(a))
    return Checked(np.asarray((strengths > _NOISE).sum(-1, float)), _doubtful(strengths))


def determinant(a: Array) -> Checked:
    a = finite(a)
    strengths, value = _strengths(a), np.linalg.det(a)
    value = np.where((a == np.rint(a)).all((-2, -1)), np.rint(value), value)
    return Checked(np.where(strengths[..., -1] <= _NOISE, 0.0, value), _doubtful(strengths))


def solution(a: Array, b: Array) -> Checked:
    """Of a x = b, where b has a column for each right-hand side."""
    a = finite(a)
    strengths = _strengths(a)
    weakest = strengths[..., -1:, None]
    rows, columns = balancing(a)
    x = np.linalg.solve(np.where(weakest > _NOISE, a * rows * columns, np.eye(a.shape[-1])), finite(b * rows))
    noise = np.minimum(1e-15 / weakest, 1e-11) * np.abs(x).max(-2, keepdims=True)
    value = np.where(np.abs(x) < noise, 0.0, x) * columns.swapaxes(-1, -2)
    return Checked(value, faults.first(faults.where(strengths[..., -1] <= _NOISE, _SINGULAR), _doubtful(strengths)))
