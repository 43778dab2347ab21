"""Derivatives, by Richardson's extrapolation from each side. The two sides must agree.

Nothing says on what scale a formula varies, so steps of every size are tried, and the least in error is used.
"""

import numpy as np

from quizbank.formulas import faults
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.numerics.body import Body
from quizbank.numbers import Array

_UNDEFINED = fault("the formula in derivative has no value at the point, or on one side of it.")
_KINK = fault("the formula in derivative has a kink at the point: its slopes on the two sides differ.")
_UNSETTLED = fault(
    "the derivative does not settle. The formula jumps or is vertical there, or rounding hides its slope."
)

_RATIO = 2.13  # Not 2, whose powers would line up with rounding errors and with the periods of waves.
_STEPS = _RATIO ** -np.arange(58.0)[:, None]
_ORDER = 6
_TRUSTED = 1e-7
_EPSILON = np.finfo(float).eps

TRIES = 2 * len(_STEPS) + 1


def _one_side(x: Array, f: Array, step: Array, rise: Array) -> tuple[Array, Array, Array]:
    """The slope, its error, and whether that error is small enough. Steps run from large to small."""
    columns = np.arange(len(x))
    usable = np.abs(step) > 1e-12 * np.abs(x)
    level = np.logical_and.accumulate(((rise == 0) | ~usable)[::-1])[::-1]
    secants = np.where(usable & ~level, rise / step, np.nan)

    slopes, steepest = secants, np.abs(secants)
    for order in range(1, _ORDER + 1):
        slopes = slopes[1:] + (slopes[1:] - slopes[:-1]) / (_RATIO**order - 1)
        steepest = np.maximum(steepest[1:], steepest[:-1])
    scatter = np.abs(np.diff(slopes, axis=0))
    slopes, steepest, size = slopes[1:], steepest[1:], np.abs(step[_ORDER + 1 :])
    # Whatever scatters the finer steps is noise in the formula, or detail that the coarser ones step over.
    noise = np.fmax.accumulate((scatter * size)[::-1])[::-1] + 4 * _EPSILON * (np.abs(f) + np.abs(rise[_ORDER + 1 :]))
    errors = np.where(np.isfinite(scatter), noise / size, np.inf)
    best = errors.argmin(0), columns
    slope, error = slopes[best], errors[best]

    # A formula may be level near the point, or only seem so because rounding swallows small changes.
    first = level.argmax(0)
    wide = level.any(0) & (np.abs(step[first, columns]) >= np.maximum(1e-4 * np.where(x == 0, 1, np.abs(x)), 1e-9))
    flat = level[0] | (wide & ~(np.abs(rise[first - 1, columns]) <= 1e-12 * np.abs(f)))
    return np.where(flat, 0.0, slope), np.where(flat, 0.0, error), flat | (error <= _TRUSTED * steepest[best])


def slope(body: Body, x: Array) -> Checked:
    steps = np.maximum(8 * np.abs(x), 4000) * _STEPS
    points = np.vstack([x, x + steps, x - steps])
    values, inner_faults = body(points, np.arange(len(x)))
    sides = slice(1, len(steps) + 1), slice(len(steps) + 1, None)
    (right, right_error, right_settled), (left, left_error, left_settled) = (
        _one_side(x, values[0], points[side] - x, values[side] - values[0]) for side in sides
    )
    value, error = np.where(right_error < left_error, right, left), np.minimum(right_error, left_error)
    kink = np.abs(right - left) > 10 * (right_error + left_error) + 1e-9 * np.abs(value)
    # The point, and the nearest on each side that rounding tells from it.
    nearest = (steps > 1e-11 * np.abs(x)).sum(0)
    beside = np.stack([0 * nearest, nearest, nearest + len(steps)]), np.arange(len(x))
    return Checked(
        np.where(np.abs(value) <= 4 * error, 0.0, value),
        faults.first(
            inner_faults[beside].max(0),
            faults.where(~np.isfinite(values[beside]).all(0), _UNDEFINED),
            faults.where(~(right_settled & left_settled), _UNSETTLED),
            faults.where(kink, _KINK),
        ),
    )
