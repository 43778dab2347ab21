"""The one root of a formula between two ends.

The range is scanned, and every change of sign is closed in on and then judged to be a root or a jump. Where the formula
dips toward zero between two samples, the dip is searched for a pair of roots.
"""

import numpy as np

from quizbank.formulas import faults
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.numerics.body import Body
from quizbank.numbers import Array

_NONE = fault("solve finds no root between its ends.")
_SEVERAL = fault("solve finds more than one root between its ends. Bring them closer, around the one that you mean.")
_JUMP = fault(
    "solve finds no root, only a place where the two sides jump past each other, as at a pole or where water boils."
)
_TOUCHES = fault("the two sides in solve touch without crossing, so the root cannot be found exactly.")
_UNDEFINED = fault("the equation in solve has no value at some point between its ends. Bring them closer.")

# Irregular, so that no sample is a round number, where a formula may be 0/0.
_EVEN = (np.arange(40) + 0.4871)[:, None] / 40
_BY_RATIO = (np.arange(20) + 0.5237)[:, None] / 20
_BESIDE_AN_END = 1e-7
_MOST_CROSSINGS = 8
_MOST_DIPS = 3
_MOST_STEPS = 200
_GOLDEN = (3 - 5**0.5) / 2
_EPSILON = np.finfo(float).eps

USUAL_TRIES = 80


def _samples(low: Array, high: Array) -> Array:
    """Spread both evenly and by ratio, since a range such as 0.001 to 1000 has most of its detail at one end."""
    width = high - low
    near, far = np.where(high > -low, low, high), np.where(high > -low, high, low)
    near = np.where(near * np.sign(far) > 0, near, far * 1e-5)
    inner = np.sort(np.vstack([low + width * _EVEN, near * (far / near) ** _BY_RATIO]), 0)
    first, last = low + width * _BESIDE_AN_END, high - width * _BESIDE_AN_END
    return np.vstack([low, np.minimum(first, inner[0]), inner, np.maximum(last, inner[-1]), high])


def _close_in(body: Body, rows: Array, a: Array, b: Array, fa: Array, fb: Array) -> tuple[Array, Array]:
    """Chandrupatla's method. Gives where the sign changes, and how far the formula leaps there."""
    place, leap = (a + b) / 2, np.full(len(rows), np.nan)
    live, least, share = np.arange(len(rows)), 1e-30 * np.abs(b - a), np.full(len(rows), 0.5)
    for _ in range(_MOST_STEPS):
        if not len(live):
            break
        x = a + share * (b - a)
        fx = body(x[None], rows[live]).value[0]
        same = np.sign(fx) == np.sign(fa)
        c, fc, b, fb = np.where(same, a, b), np.where(same, fa, fb), np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, fx
        margin = (2 * _EPSILON * np.abs(a) + least) / np.abs(b - a)
        done = (margin > 0.5) | (fa == 0) | np.isnan(fa)
        if done.any():
            place[live[done]] = np.where(np.abs(fa) <= np.abs(fb), a, b)[done]
            leap[live[done]] = np.where(fa == 0, 0, np.abs(fa - fb))[done]
            live, least, margin, a, b, c, fa, fb, fc = (v[~done] for v in (live, least, margin, a, b, c, fa, fb, fc))
        along, up = (a - b) / (c - b), (fa - fb) / (fc - fb)
        smooth = (up**2 < along) & ((1 - up) ** 2 < 1 - along)
        parabola = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = np.clip(np.where(smooth, parabola, 0.5), margin, 1 - margin)
    return place, leap


def _crossings(body: Body, rows: Array, a: Array, b: Array, fa: Array, fb: Array) -> tuple[Array, Array]:
    """Where each change of sign is, and how many roots that is: 0 for a jump, and 2 for a stretch of zeros."""
    place, leap = _close_in(body, rows, a, b, fa, fb)
    aside = 1e-4 * (b - a)
    before, after, at_zero = body(np.clip(np.stack([place - aside, place + aside, 0 * a]), a, b), rows).value
    # At a true root the leap shrinks with the distance that it is measured over.
    is_root = (leap == 0) | (leap < 1e-2 * np.abs(after - before))
    is_flat = (before == 0) | (after == 0)
    return np.where((a < 0) & (b > 0) & (at_zero == 0), 0.0, place), is_root * (1 + is_flat)


def _lowest(body: Body, rows: Array, x: Array, f: Array) -> Array:
    """Golden-section search of dips, each given by three samples. Gives the bottom as a share of the higher side."""
    (a, b, c), sign = x, np.sign(f[1])
    fb = np.abs(f[1])
    for _ in range(45):
        right = c - b > b - a
        trial = b + _GOLDEN * np.where(right, c - b, a - b)
        value = sign * body(trial[None], rows).value[0]
        lower = value < fb
        dropped = np.where(lower, b, trial)
        a, c = np.where(lower == right, dropped, a), np.where(lower == right, c, dropped)
        b, fb = np.where(lower, trial, b), np.where(lower, value, fb)
    return np.asarray(fb / np.abs(f).max(0))


def _dips(body: Body, x: Array, f: Array) -> tuple[Array, Array]:
    """For each row, how many of its deepest dips cross zero, and how many only touch it."""
    size, sign = np.abs(f), np.sign(f)
    dips = (size[1:-1] < size[:-2]) & (size[1:-1] <= size[2:]) & (sign[:-2] == sign[1:-1]) & (sign[1:-1] == sign[2:])
    if not dips.any():
        return np.zeros(f.shape[1], int), np.zeros(f.shape[1], int)
    depth_order = np.where(dips, size[1:-1], np.inf).argsort(0).argsort(0)
    at, rows = np.nonzero(dips & (depth_order < _MOST_DIPS))
    three = at + np.arange(3)[:, None], rows
    bottom = _lowest(body, rows, x[three], f[three])
    crossing, touching = rows[bottom < 0], rows[(bottom >= 0) & (bottom < 1e-14) & np.isfinite(f[three]).all(0)]
    return np.bincount(crossing, minlength=f.shape[1]), np.bincount(touching, minlength=f.shape[1])


def only_root(body: Body, start: Array, end: Array) -> Checked:
    count = len(start)
    x = _samples(np.minimum(start, end), np.maximum(start, end))
    f, inner_faults = body(x, np.arange(count))
    # An end itself may have no value, as steam has none at the temperature at which it boils.
    undefined = np.isnan(f[1:-1]).any(0)

    zeros = (f == 0) & (np.diff(x, axis=0, prepend=-np.inf) > 0)
    zeros[[1, -2]] &= ~zeros[[0, -1]]
    root, found = x[zeros.argmax(0), np.arange(count)], zeros.sum(0)

    changes = np.sign(f[:-1]) * np.sign(f[1:]) < 0
    too_many = changes.sum(0) > _MOST_CROSSINGS
    at, rows = np.nonzero(changes & ~undefined & ~too_many)
    places, roots = _crossings(body, rows, x[at, rows], x[at + 1, rows], f[at, rows], f[at + 1, rows])
    root[rows[roots > 0]] = places[roots > 0]
    np.add.at(found, rows, roots)

    crossing, touching = _dips(body, x, f)
    return Checked(
        root,
        faults.first(
            inner_faults[1:-1].max(0),
            faults.where(undefined, _UNDEFINED),
            faults.where(too_many | (found + touching + 2 * crossing > 1), _SEVERAL),
            faults.where(touching > 0, _TOUCHES),
            faults.where((found == 0) & changes.any(0), _JUMP),
            faults.where(found == 0, _NONE),
        ),
    )
