"""How the numbers of an axis are spread along it, and which of them get a tick."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from quizbank import numbers
from quizbank.numbers import Array

_MOST_STEPS = 7
_STEPS_IN_DEGREES = (15, 30, 45, 60, 90, 180, 360)
_SLACK = 1e-9
_READABLE_STEPS = 200
"""The eye can tell about this many places apart along an axis."""


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20, … that is as large."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(size * power for size in (1, 2, 5, 10) if size * power >= least * (1 - _SLACK))


def written(number: float) -> str:
    return numbers.as_text(numbers.exact(numbers.tidy(number)))


def value_text(number: float) -> str:
    """Four figures, or up to seven if those are all that it has."""
    longer = float(numbers.to_figures(number, 7))
    return written(longer if math.isclose(longer, number, rel_tol=1e-12) else float(numbers.to_figures(number)))


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    log: bool = False
    in_degrees: bool = False
    chosen_step: float = 0
    """That to which the ends were rounded."""

    def share(self, value: Array | float) -> Array:
        """0 at the low end and 1 at the high. On a log scale it is nan below zero."""
        with np.errstate(all="ignore"):
            if self.log:
                return np.asarray(np.log(np.divide(value, self.low)) / math.log(self.high / self.low))
            return np.asarray(np.subtract(value, self.low) / (self.high - self.low))

    def value(self, share: Array | float) -> Array:
        if self.log:
            return np.asarray(self.low * np.power(self.high / self.low, share))
        return np.asarray(self.low + np.multiply(share, self.high - self.low))

    def holds(self, value: float) -> bool:
        return bool(-1e-6 <= self.share(value) <= 1 + 1e-6)

    @cached_property
    def step(self) -> float:
        least = (self.high - self.low) / _MOST_STEPS
        if self.in_degrees and 10 < least <= _STEPS_IN_DEGREES[-1]:
            return self.chosen_step or next(step for step in _STEPS_IN_DEGREES if step >= least)
        return self.chosen_step or round_step(least)

    def _multiples(self, step: float) -> list[float]:
        first, last = math.ceil(self.low / step - 1e-6), math.floor(self.high / step + 1e-6)
        return [numbers.tidy(count * step) for count in range(first, last + 1)]

    def _in_each_decade(self, digits: Iterable[int], every: int = 1) -> list[float]:
        powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
        found = (float(f"{digit}e{power}") for digit in digits for power in powers if not power % every)
        return sorted(filter(self.holds, found))

    @property
    def _decades(self) -> float:
        return math.log10(self.high / self.low) if self.log else 0

    @cached_property
    def ticks(self) -> list[float]:
        if self._decades > 2.01:
            return self._in_each_decade([1], math.ceil(self._decades / 8))
        return self._in_each_decade([1, 2, 5]) if self._decades > 0.95 else self._multiples(self.step)

    def rulings(self, length: float) -> list[float]:
        """Where the lines of a grid go, on an axis of this length: at the ticks, and between them if there is room."""
        if self._decades > 0.95:
            room = length / self._decades
            return self._in_each_decade(range(1, 10) if room >= 40 else [1]) if room >= 12 else self.ticks
        room = length * self.step / (self.high - self.low)
        parts = {"5": 5, "4": 3}.get(f"{self.step:e}"[0], 3 if self.step in (15, 30, 90) else 2)
        return self._multiples(self.step / parts if room / parts >= 11 else self.step)

    def tick_text(self, value: float) -> str:
        is_in_powers = self._decades > 2.01 and (self.high > 10_001 or self.low < 0.00099)
        if is_in_powers:
            return "10" + numbers.superscript(str(round(math.log10(value))))
        # All in full or all with a power of ten, never some of each.
        exact = numbers.exact(value)
        if not value or all(1e-6 <= abs(tick) < 1e7 for tick in self.ticks if tick):
            return f"{exact:f}".replace("-", "−")
        return f"{written(float(exact.scaleb(-exact.adjusted())))}×10{numbers.superscript(str(exact.adjusted()))}"

    def as_read(self, share: float) -> float:
        """The value at a place, no more exactly than it can be read by eye."""
        value, half = float(self.value(share)), 0.5 / _READABLE_STEPS
        grain = round_step(float(self.value(share + half) - self.value(share - half)) * 0.6)
        return numbers.tidy(round(value / grain) * grain)


def fitted(
    values: Array, low: float | None, high: float | None, *, log: bool, numbered: bool, in_degrees: bool = False
) -> Scale:
    """A scale that holds the values. An end that is not given is a round number, so it tells nothing exactly."""
    values = values[np.isfinite(values) & ((values > 0) | (not log))]
    ends = [end for end in (low, high) if end is not None]
    least = low if low is not None else min([*values.tolist(), *ends] or [1.0])
    most = high if high is not None else max([*values.tolist(), *ends] or [1.0])
    if log:
        return _fitted_log(least, most, low is None, high is None, numbered)
    # Zero is shown unless that would flatten what is drawn.
    is_level = most - least <= _SLACK * abs(most)
    if low is None and least > 0 and (is_level or least < most * (0.5 if numbered else 0.8)):
        least = 0
    if high is None and most < 0 and (is_level or most > least * (0.5 if numbered else 0.8)):
        most = 0
    if most - least <= _SLACK * abs(most):
        least, most = (least, least + (abs(least) or 1)) if high is None else (most - (abs(most) or 1), most)
    room = 0 if numbered else 0.08 * (most - least)
    if low is None and least:
        least -= room
    if high is None and (most or not numbered):
        most += room
    if not numbered:
        return Scale(least, most)
    step = Scale(least, most, in_degrees=in_degrees).step
    least = least if low is not None else numbers.tidy(math.floor(least / step + 1e-6) * step)
    most = most if high is not None else numbers.tidy(math.ceil(most / step - 1e-6) * step)
    return Scale(least, most, False, in_degrees, step)


def _fitted_log(least: float, most: float, low_is_free: bool, high_is_free: bool, numbered: bool) -> Scale:
    room = 2.0 if most <= least * (1 + _SLACK) else 1.0 if numbered else (most / least) ** 0.08
    least, most = least / room**low_is_free, most * room**high_is_free
    digits = (1, 10) if most > 100 * least else (1, 2, 5, 10) if most > 8 * least else range(1, 11)

    def round_ones(near: float) -> list[float]:
        return [float(f"{digit}e{math.floor(math.log10(near))}") for digit in digits]

    if numbered and low_is_free:
        least = max(each for each in round_ones(least) if each <= least * (1 + _SLACK))
    if numbered and high_is_free:
        most = min(each for each in round_ones(most) if each >= most * (1 - _SLACK))
    return Scale(least, most, log=True)
