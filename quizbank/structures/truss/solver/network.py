"""The stiffness method for springs that each join several freedoms, and of which some may be rigid."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.shared.stiffness import Elimination

_SLACK_PIVOT = 1e-9
_RIGID = 1e4
"""A rigid spring is first taken as this many times the stiffest. Each correction then removes most of its stretch."""
_MOST_CORRECTIONS = 40
_SETTLED, _ACCEPTED = 1e-13, 1e-10
_MOST_ENTRIES = 4_000_000
"""Of the matrices of the variants that are solved together."""


@dataclass(frozen=True)
class Mode:
    """One way in which a piece deforms. Its stretch is the sum of some freedoms' movements, each times a factor."""

    piece: str
    terms: Sequence[tuple[int, Array]]
    stiffness: Array | None
    """None if it is rigid."""
    free_stretch: Array


@dataclass(frozen=True)
class Balance:
    """Each array has a column for each variant."""

    movements: Array
    forces: Array
    """A row for each mode."""
    force_size: Array
    movement_size: Array
    """With `force_size`, what a result is compared with to tell whether it is only float noise."""
    loose: Array
    """A row for each freedom, which marks where it is the first that a mechanism moves."""
    unsettled: Array
    """Where the corrections did not die away."""


def _largest(rows: Array) -> Array:
    return np.asarray(np.abs(rows).max(axis=0, initial=0))


def _eliminated(modes: Sequence[Mode], stiffnesses: Sequence[Array | float], size: int) -> Elimination:
    shapes = (np.shape(each) for each in (*stiffnesses, *(factor for mode in modes for _, factor in mode.terms)))
    matrix = np.zeros((size, size, *np.broadcast_shapes((1,), *set(shapes))))
    for mode, stiffness in zip(modes, stiffnesses, strict=True):
        for i, a in mode.terms:
            for j, b in mode.terms:
                matrix[i, j] += stiffness * (a * b)
    return Elimination(matrix, size)


def _loose(modes: Sequence[Mode], size: int, count: int) -> Array:
    """Every spring is made alike, so that a soft one is never taken for a missing one."""
    shape = _eliminated(modes, [1.0] * len(modes), size)
    slack = np.zeros((size, count), bool)
    for row in range(size):
        slack[row] = shape.pivot(row) < _SLACK_PIVOT
    return np.asarray(slack & (slack.cumsum(axis=0) == 1))


def _solve(modes: Sequence[Mode], loads: Array, unevenness: float) -> Balance:
    size, count = loads.shape

    def stacked(values: Sequence[Array | float]) -> Array:
        return np.array([np.broadcast_to(value, count) for value in values])

    def stretches(movements: Array) -> Array:
        return stacked([sum((factor * movements[row] for row, factor in mode.terms), 0.0) for mode in modes])

    def borne(forces: Array) -> Array:
        total = np.zeros_like(loads)
        for mode, force in zip(modes, forces, strict=True):
            for row, factor in mode.terms:
                total[row] += factor * force
        return total

    stiffest = reduce(np.maximum, [m.stiffness for m in modes if m.stiffness is not None] or [np.asarray(1.0)])
    stand_ins = (stiffest * _RIGID * (1 + unevenness * np.sin(index) ** 2) for index in range(len(modes)))
    trials = [rigid if m.stiffness is None else m.stiffness for m, rigid in zip(modes, stand_ins, strict=True)]
    elimination, trial = _eliminated(modes, trials, size), stacked(trials)
    flexibility = stacked([0.0 if mode.stiffness is None else 1 / mode.stiffness for mode in modes])
    free = stacked([mode.free_stretch for mode in modes])
    applied = np.maximum(_largest(loads), _largest(free * np.minimum(trial, stiffest)))

    loose = _loose(modes, size, count)
    movements, forces, misfit = np.zeros_like(loads), np.zeros_like(free), -free
    for _ in range(_MOST_CORRECTIONS):
        step = elimination.solve(loads - borne(forces + trial * misfit))
        change = trial * (stretches(step) + misfit)
        movements, forces = movements + step, forces + change
        misfit = stretches(movements) - flexibility * forces - free
        force_size = np.maximum(applied, _largest(forces))
        movement_size = np.maximum(_largest(movements), force_size / stiffest)
        error = np.maximum(_largest(change) / force_size, _largest(step) / movement_size)
        if not (error > _SETTLED)[~loose.any(axis=0)].any():
            break
    return Balance(movements, forces, force_size, movement_size, loose, error > _ACCEPTED)


def solve(modes: Sequence[Mode], loads: Array, unevenness: float = 0) -> Balance:
    """`loads` has a row for each freedom. A force that `unevenness` changes is one that rigid springs leave open."""
    size, count = loads.shape
    width, shares = max(_MOST_ENTRIES // max(size, 1) ** 2, 1), []
    for columns in (slice(start, start + width) for start in range(0, max(count, 1), width)):

        def cut(value: Array, columns: slice = columns) -> Array:
            return value[columns] if np.size(value) == count and np.ndim(value) else value

        own = [
            Mode(
                mode.piece,
                [(row, cut(factor)) for row, factor in mode.terms],
                None if mode.stiffness is None else cut(mode.stiffness),
                cut(mode.free_stretch),
            )
            for mode in modes
        ]
        shares.append(vars(_solve(own, loads[:, columns], unevenness)))
    return Balance(**{name: np.concatenate([share[name] for share in shares], axis=-1) for name in shares[0]})
