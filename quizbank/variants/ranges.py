"""The range of numbers that count as right."""

import re
from dataclasses import dataclass

import numpy as np

from quizbank.definition.asked_number import AskedNumber, Interval
from quizbank.definition.workings import Workings
from quizbank.errors import AuthorError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import NUMBER, parse_number
from quizbank.numbers import NOISE, Array, leading_power, round_to_figures, round_to_places

AUTO_MARGIN = 0.01
WIDEST_AUTO = 0.05
MOST_EXACT_FIGURES = 9

_INTERVAL = re.compile(rf"({NUMBER})(?:\s*(?:to|:)\s*({NUMBER}))?", re.IGNORECASE)


def parse_ranges(text: str) -> tuple[Interval, ...]:
    """Read an answer key's notation: `43 to 45`, `1.53 : 1.59`, `7 to 7 (or) 11 to 11`."""
    intervals = []
    for piece in re.split(r"\(?or\)?", text[:1000], flags=re.IGNORECASE):
        match = _INTERVAL.fullmatch(piece.strip())
        if not match:
            raise AuthorError(f"'{text[:60]}' is not a range. Write it without a unit, as in 43 to 45 or -45 to -43.")
        low, high = sorted(float(parse_number(end)) for end in (match[1], match[2] or match[1]))
        intervals.append((low, high))
    return tuple(intervals)


def within(number: Array, low: Array | float, high: Array | float) -> Array:
    """Both ends count, whatever floating point does."""
    return np.asarray((number >= low - NOISE * np.abs(low)) & (number <= high + NOISE * np.abs(high)))


@dataclass(frozen=True)
class Ranges:
    """One asked number over a batch of variants, in its own unit."""

    asked: AskedNumber
    value: Array
    low: Array
    high: Array

    def hold(self, number: Array) -> Array:
        """Which variants accept the matching entry of `number`."""
        signed = [number, -number] if self.asked.ignore_sign else [number]
        intervals: tuple[tuple[Array | float, Array | float], ...] = self.asked.accept or ((self.low, self.high),)
        return np.asarray(np.logical_or.reduce([within(n, *interval) for n in signed for interval in intervals]))

    @property
    def _widest_reach(self) -> Array:
        reach, unit = WIDEST_AUTO * np.abs(self.value), self.asked.unit
        # 2 °C is no more finely known than 20 °C, so a share of it would ask too much.
        return np.maximum(reach, 1 / unit.scale) if unit.zero else reach

    @property
    def too_wide(self) -> Array:
        reach = np.maximum(self.high - self.value, self.value - self.low)
        return np.asarray(self.asked.auto & (reach > self._widest_reach))

    def narrowed(self) -> "Ranges":
        """Cut back to ±5%, for values that the generator has not screened, though not past the rounding asked."""
        reach, rounded = self._widest_reach, as_asked(self.asked, self.value)
        low, high = np.maximum(self.low, self.value - reach), np.minimum(self.high, self.value + reach)
        return Ranges(self.asked, self.value, np.minimum(low, rounded), np.maximum(high, rounded))


def as_asked(asked: AskedNumber, number: Array) -> Array:
    """A number with the rounding that the question asks for."""
    if asked.decimals is not None:
        return round_to_places(number, asked.decimals)
    return number if asked.sigfigs is None else round_to_figures(number, asked.sigfigs)


def _rounded_outward(low: Array, high: Array) -> tuple[Array, Array]:
    """Keep the digits down to the second of the half-width."""
    scale = np.power(10.0, 1 - leading_power((high - low) / 2))
    return np.floor(low * scale + 1e-9) / scale, np.ceil(high * scale - 1e-9) / scale


def is_whole(value: Array) -> Array:
    return np.asarray(np.abs(value - np.rint(value)) <= NOISE * np.abs(value))


def as_exact(value: Array) -> Array:
    """Without the noise that a difference of near sizes leaves."""
    return np.where(is_whole(value), np.rint(value), round_to_figures(value, MOST_EXACT_FIGURES))


def _exact_range(asked: AskedNumber, value: Array) -> Ranges:
    """The key as it is asked for. With more digits it is still the key."""
    written = [as_exact(value)]
    for more in range(4):
        if asked.decimals is not None:
            written.append(round_to_places(written[0], asked.decimals + more))
        elif asked.sigfigs is not None:
            written.append(round_to_figures(written[0], asked.sigfigs + more))
    return Ranges(asked, written[0], np.minimum.reduce(written), np.maximum.reduce(written))


def auto_range(asked: AskedNumber, workings: Workings, answer: Formula | None = None) -> Ranges:
    """The exact value ±1%, the rounding asked for, and every honest hand calculation. For a count, only the count."""
    answer = answer or asked.answer
    with np.errstate(all="ignore"):
        value = workings.shown(answer, asked.unit)
        if asked.exact:
            return _exact_range(asked, value)
        by_hand = workings.by_hand.written(answer, asked.unit)
        honest = [by_hand, round_to_figures(by_hand, workings.by_hand.figures), value[None]]
        if asked.decimals is not None or asked.sigfigs is not None:
            honest += [as_asked(asked, results) for results in honest]
        margin = AUTO_MARGIN * np.abs(value)
        low, high = value - margin, value + margin
        results = np.concatenate(honest)
        low, high = _rounded_outward(np.fmin(low, np.fmin.reduce(results)), np.fmax(high, np.fmax.reduce(results)))
        if not asked.unit.zero and not value.all():
            # A key of zero is known by reasoning, not by arithmetic, and has no scale to take a share of.
            low, high = np.where(value == 0, 0.0, low), np.where(value == 0, 0.0, high)
        if asked.auto and workings.question.is_count(asked.answer):
            count, whole = _exact_range(asked, value), is_whole(value)
            low, high = np.where(whole, count.low, low), np.where(whole, count.high, high)
    return Ranges(asked, value, low, high)


def ranges_of(asked: AskedNumber, workings: Workings) -> Ranges:
    if asked.auto or asked.exact:
        return auto_range(asked, workings)
    with np.errstate(all="ignore"):
        value = workings.shown(asked.answer, asked.unit)
        if asked.tolerance:
            margin = asked.tolerance.relative * np.abs(value) + asked.tolerance.absolute
            return Ranges(asked, value, value - margin, value + margin)
    low, high = (np.full(workings.count, end) for end in asked.accept[0])
    for start, end in asked.accept[1:]:
        holds_key = within(value, start, end)
        low, high = np.where(holds_key, start, low), np.where(holds_key, end, high)
    return Ranges(asked, value, low, high)
