"""Definite integrals, by Clenshaw–Curtis panels that are halved until each has settled.

A panel's points include its edges, so a step or a kink cannot hide between two panels. The range is cut into four
stretches, each measured from an anchor: an end, or the centre, which is zero if that lies inside. Where the formula has
no value at an anchor, x runs from it as t², which makes an integrand such as 1/√x smooth.
"""

import numpy as np

from quizbank.formulas import faults
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.numerics.body import Body
from quizbank.numbers import Array

_UNDEFINED = fault("the formula in integrate has no value at some point between its ends.")
_UNSETTLED = fault("the integral does not settle. It diverges, or its formula changes too sharply or too often.")

_DEGREE = 16
_ANGLES = np.pi * np.arange(_DEGREE + 1) / _DEGREE
_POINTS = (1 - np.cos(_ANGLES))[:, None] / 2
_HALVED_ENDS = np.array([0.5, *[1] * (_DEGREE - 1), 0.5])
_TO_COEFFICIENTS = (
    np.cos(np.outer(np.arange(_DEGREE + 1), _ANGLES)) * np.outer(_HALVED_ENDS, _HALVED_ENDS) * 2 / _DEGREE
)
_WEIGHTS = np.array([0 if k % 2 else 1 / (1 - k * k) for k in range(_DEGREE + 1)]) @ _TO_COEFFICIENTS
_FIRST_FROM_THE_REST = -_TO_COEFFICIENTS[-1, 1:] / _TO_COEFFICIENTS[-1, 0]

# A panel's error, as a share of the integral of the formula's size. Beside a singular anchor, rounding allows less.
_SETTLED, _SETTLED_AT_SINGULARITY = 1e-12, 1e-10
_MOST_HALVINGS = 64
_MOST_PANELS = 1000

USUAL_TRIES = 8 * len(_POINTS)


def _weighted(weights: Array, samples: Array) -> Array:
    """Summed in one order whatever the batch, which a matrix product does not promise."""
    return np.asarray(sum(weight * row for weight, row in zip(weights, samples, strict=True)))


class _Stretches:
    """Stretch number `4 * row + i` is the i-th of that row."""

    def __init__(self, body: Body, low: Array, high: Array) -> None:
        centre = np.where((low < 0) & (high > 0), 0.0, (low + high) / 2)
        # Irregular, so that no point is a round number, where a formula may be 0/0.
        left, right = low + 0.4871 * (centre - low), centre + 0.5237 * (high - centre)
        anchors = np.stack([low, centre, centre, high])
        self._body = body
        self._anchor = anchors.T.ravel()
        self._span = np.stack([left, left, right, right]).T.ravel() - self._anchor
        self.singular = ~np.isfinite(body(anchors, np.arange(len(low))).value.T.ravel())
        self.faults = np.zeros(len(low), np.uint8)

    def panels(self, stretch: Array, start: Array, width: Array) -> Array:
        """As rows: each panel's integral, the integral of its size, and its error. Faults are noted."""
        anchor, span, singular = self._anchor[stretch], self._span[stretch], self.singular[stretch]
        t = start + width * _POINTS
        x = anchor + span * np.where(singular, t * t, t)
        f, inner_faults = self._body(x, stretch // 4)
        g = f * np.abs(span) * width
        if singular.any():
            g *= np.where(singular, 2 * np.sqrt((x - anchor) / span), 1)  # The t of x as it was rounded.
            first = singular & (start == 0)
            g[0, first], f[0, first], inner_faults[0, first] = _weighted(_FIRST_FROM_THE_REST, g[1:, first]), 0, 0
        if len(bad := np.flatnonzero(~np.isfinite(g).all(0))):
            own = np.where(np.isnan(f[:, bad]).any(0), _UNDEFINED, _UNSETTLED)
            self.faults[stretch[bad] // 4] = faults.first(inner_faults[:, bad].max(0), own)
        error = sum(np.abs(_weighted(weights, g)) for weights in _TO_COEFFICIENTS[-3:])
        return np.stack([_weighted(_WEIGHTS, g), _weighted(_WEIGHTS, np.abs(g)), error])


def integral(body: Body, start: Array, end: Array) -> Checked:
    count = len(start)
    stretches = _Stretches(body, np.minimum(start, end), np.maximum(start, end))
    stretch = np.flatnonzero(np.repeat(start != end, 4))
    left, width = np.zeros(len(stretch)), np.ones(len(stretch))
    panels = stretches.panels(stretch, left, width)
    while True:
        row = stretch // 4
        total, size, error = (np.bincount(row, each, count) for each in panels)
        allowed = np.where(stretches.singular[stretch] & (left == 0), _SETTLED_AT_SINGULARITY, _SETTLED)
        rough = (panels[2] > allowed * size[row]) & (stretches.faults[row] == 0)
        hopeless = (width < 0.5**_MOST_HALVINGS) | (np.bincount(row, minlength=count)[row] > _MOST_PANELS)
        stretches.faults[row[rough & hopeless]] = _UNSETTLED
        rough &= stretches.faults[row] == 0
        if not rough.any():
            break
        half = width[rough] / 2
        halves = np.tile(stretch[rough], 2), np.concatenate([left[rough], left[rough] + half]), np.tile(half, 2)
        stretch, left, width = (
            np.concatenate([a[~rough], b]) for a, b in zip((stretch, left, width), halves, strict=True)
        )
        panels = np.hstack([panels[:, ~rough], stretches.panels(*halves)])
    cancelled = np.abs(total) <= error + 1e-14 * size
    return Checked(np.where(cancelled, 0.0, total * np.sign(end - start)), stretches.faults)
