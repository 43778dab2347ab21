"""Real eigenvalues, over stacks of matrices.

Rounding splits an eigenvalue that a defective matrix repeats m times into a ring, as wide as the m-th root of the
rounding error and often complex. The ring's mean is still accurate, so each ring is replaced by its mean.
"""

import numpy as np

from quizbank.formulas import faults
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.numerics import linear
from quizbank.numbers import Array

_COMPLEX = fault("the matrix has complex eigenvalues.")


def _could_be_eigenvalue(a: Array, value: Array) -> Array:
    """Whether it is one of some matrix that differs from `a` only by rounding."""
    shift = value[:, None, None] * np.eye(a.shape[-1])
    rows, columns = linear.balancing(np.abs(a) + np.abs(shift))
    return np.asarray(np.linalg.svd((a - shift) * rows * columns, compute_uv=False)[:, -1] < 5e-15)


def _with_rings_merged(a: Array, values: Array) -> Array:
    """The largest entry of `a` is about 1, and `values` are in order of their real parts."""
    side = a.shape[-1]
    merged = np.zeros(values.shape, bool)
    for length in range(side, 1, -1):
        for start in range(side - length + 1):
            run = slice(start, start + length)
            mean = values[:, run].real.mean(-1)
            offsets = values[:, run] - mean[:, None]
            # The powers of points spread evenly round a ring sum to nothing.
            rows = np.flatnonzero((np.abs(np.square(offsets).sum(-1)) < 1e-9) & ~merged[:, run].any(-1))
            if not len(rows):
                continue
            radius = np.abs(offsets[rows]).max(-1)
            inside = [_could_be_eigenvalue(a[rows], mean[rows] + share * radius) for share in (0, 0.37)]
            rows = rows[(inside[0] & inside[1]) | (radius < 1e-12 * np.abs(mean[rows]))]
            values[rows, run], merged[rows, run] = mean[rows, None], True
    return values


def real_and_ascending(matrices: Array) -> Checked:
    side = matrices.shape[-1]
    original = linear.finite(matrices).reshape(-1, side, side)
    scale = np.ldexp(1.0, np.clip(np.frexp(np.abs(original).max((1, 2)))[1], -1000, 1000))
    a = original / scale[:, None, None]
    triangular = ~np.tril(a, -1).any((1, 2)) | ~np.triu(a, 1).any((1, 2))
    symmetric = (a == a.swapaxes(1, 2)).all((1, 2)) & ~triangular
    general = ~triangular & ~symmetric

    found = np.sort(np.diagonal(a, 0, 1, 2)).astype(complex)
    if symmetric.any():
        found[symmetric] = np.linalg.eigvalsh(a[symmetric])
    if general.any():
        found[general] = _with_rings_merged(a[general], np.sort(np.linalg.eigvals(a[general]).astype(complex)))
    values = found.real.copy()

    sizes = np.abs(values)
    if len(rows := np.flatnonzero(~triangular & (sizes.min(-1) < 1e-8))):
        zeros = side - linear.rank(a[rows]).value.astype(int)
        largest_zero = np.where(zeros, np.sort(sizes[rows])[np.arange(len(rows)), zeros - 1], -1)
        values[rows] = np.where(sizes[rows] <= largest_zero[:, None], 0.0, values[rows])
    values *= scale[:, None]
    whole = (original == np.rint(original)).all((1, 2))[:, None] & (
        np.abs(values - np.rint(values)) < 1e-11 * np.abs(values)
    )
    values = np.sort(np.where(whole, np.rint(values), values))
    is_complex = (found.imag != 0).any(-1).reshape(matrices.shape[:-2])
    return Checked(values.reshape(matrices.shape[:-1]), faults.where(is_complex, _COMPLEX))
