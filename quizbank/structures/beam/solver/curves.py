"""Quantities along a beam, as one polynomial for each interval and variant."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.beam.solver.structure import Grid

_HALVINGS = 54


def evaluate(terms: Array, t: Array | float) -> Array:
    """`terms` holds the coefficients of 1, t, t², … along its first axis."""
    value = terms[-1] + 0 * t
    for term in terms[-2::-1]:
        value = value * t + term
    return np.asarray(value)


def _derivative(terms: Array) -> Array:
    return np.asarray(terms[1:] * np.arange(1, len(terms))[:, None, None])


def _bisect(terms: Array, low: Array, high: Array) -> Array:
    rising, step = evaluate(terms, low) < 0, high - low
    for _ in range(_HALVINGS):
        step = step / 2
        low = low + step * ((evaluate(terms, low + step) < 0) == rising)
    return low


def _cuts(terms: Array, noise: Array) -> Array:
    """Rising values of t from 0 to 1, between which the polynomial keeps its sign.

    Between the cuts of its derivative it is monotonic, and so has one root at most.
    """
    ends = np.zeros((1, *terms.shape[1:]))
    if len(terms) == 1:
        return np.concatenate([ends, ends + 1])
    brackets = _cuts(_derivative(terms), noise)
    values = evaluate(terms, brackets)
    signs = np.sign(values) * (np.abs(values) > noise)
    crossing = np.nonzero(signs[:-1] * signs[1:] < 0)
    roots = brackets[:-1].copy()
    roots[crossing] = _bisect(terms[:, crossing[1], crossing[2]], roots[crossing], brackets[1:][crossing])
    return np.concatenate([ends, roots, ends + 1])


def _along(values: Array) -> Array:
    """From (places, intervals, variants) to rows that run from left to right."""
    return values.swapaxes(0, 1).reshape(-1, values.shape[-1])


@dataclass(frozen=True)
class Curve:
    grid: Grid
    terms: Array
    """As (powers, intervals, variants), in a t that runs from 0 to 1 across each interval."""
    sides: Array
    """The values just left and just right of each row of the grid."""
    noise: Array
    """Anything smaller is zero, reached by inexact arithmetic."""

    def tidy(self, values: Array) -> Array:
        return np.where(np.abs(values) <= self.noise, 0.0, values)

    def beside(self, point: str) -> Array:
        return self.tidy(self.sides[:, self.grid.rows[point], self.grid.columns])

    def places(self, t: Array) -> Array:
        return np.asarray(self.grid.x[:-1] + t * self.grid.widths)

    @cached_property
    def turns(self) -> tuple[Array, Array]:
        """Every place at which an extreme can fall, and the value there, as (places, intervals, variants)."""
        t = _cuts(_derivative(self.terms), self.noise)
        return self.places(t), self.tidy(evaluate(self.terms, t))

    def greatest(self, values: Array, stretch: str) -> tuple[Array, Array]:
        """The greatest of some values at the `turns` in a stretch, and the first place at which it is reached."""
        inside = _along(np.where(self.grid.within(stretch), values, -np.inf))
        best = inside.max(axis=0)
        first = (inside >= best - 1e-11 * np.abs(best)).argmax(axis=0)
        found = np.isfinite(best)
        return np.where(found, best, np.nan), np.where(found, _along(self.turns[0])[first, self.grid.columns], np.nan)

    @cached_property
    def sign_changes(self) -> tuple[Array, Array]:
        """Places from left to right, and whether the sign changes at each."""
        t = _cuts(self.terms, self.noise)
        real = (np.diff(t, axis=0) > 0) & (self.grid.widths > 0)
        signs = _along(np.sign(self.tidy(evaluate(self.terms, (t[:-1] + t[1:]) / 2))) * real)
        changes, last = np.zeros(signs.shape, bool), np.zeros(signs.shape[1])
        for row, sign in enumerate(signs):
            changes[row] = sign * last < 0
            last = np.where(sign == 0, last, sign)
        return _along(self.places(t[:-1])), changes
