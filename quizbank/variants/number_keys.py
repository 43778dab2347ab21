"""The key to an asked number in one variant, and the keys that changed working would give."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from functools import cached_property

from quizbank import numbers
from quizbank.definition.asked_number import AskedNumber, Interval
from quizbank.definition.calculation import Mistake
from quizbank.definition.key import Key, PrintedKey, WrittenKey
from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.numbers import NOISE, tidy
from quizbank.variants.ranges import WIDEST_AUTO, Ranges, auto_range, ranges_of


@dataclass(frozen=True)
class NumberKey(Key):
    """`value`, `low` and `high` are in `unit`. `ranges` holds every interval that counts as right."""

    value: float
    low: float
    high: float
    unit: str
    ranges: tuple[Interval, ...]
    asked: AskedNumber

    @classmethod
    def of(cls, batch: Ranges, *, own_range_only: bool = False) -> "NumberKey":
        asked = batch.asked
        value, low, high = float(batch.value[0]), tidy(batch.low[0]), tidy(batch.high[0])
        ranges = asked.accept if asked.accept and not own_range_only else ((low, high),)
        if asked.ignore_sign:
            ranges = tuple(dict.fromkeys([*ranges, *((-end + 0.0, -start + 0.0) for start, end in ranges)]))
        return cls(tidy(value), low, high, asked.unit.text, ranges, asked)

    def __repr__(self) -> str:
        return f"NumberKey(value={self.value}, low={self.low}, high={self.high}, unit={self.unit!r})"

    def accepts(self, number: float) -> bool:
        return any(low - NOISE * abs(low) <= number <= high + NOISE * abs(high) for low, high in self.ranges)

    @cached_property
    def shown(self) -> Decimal:
        """Rounded as the question asks, or else to the fewest figures, from four, that stay in range."""
        if self.asked.decimals is not None:
            return numbers.to_places(self.value, self.asked.decimals)
        if self.asked.sigfigs is not None:
            return numbers.to_figures(self.value, self.asked.sigfigs, keep_zeros=True)
        roundings = [numbers.to_figures(self.value, figures) for figures in range(numbers.SHOWN_FIGURES, 14)]
        return next((rounded for rounded in roundings if self.accepts(float(rounded))), roundings[0])

    def written(self, decimal_mark: str = ".") -> str:
        """The key with its unit. In a course that uses a comma, `2.246` would be read as 2246."""
        plain = self.asked.decimals is not None
        digits = f"{self.shown:f}".replace("-", "−") if plain else numbers.as_text(self.shown)
        return self.asked.unit.agreeing(digits.replace(".", decimal_mark) + self.asked.unit.suffix, self.shown)

    def range_written(self, decimal_mark: str = ".") -> str:
        spans = (_span(low, high) for low, high in self.ranges)
        return " or ".join(spans).replace(".", decimal_mark) + self.asked.unit.suffix

    @property
    def text(self) -> str:
        return self.written()

    @property
    def range_text(self) -> str:
        return self.range_written()

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        return WrittenKey(self.written(decimal_mark), self.range_written(decimal_mark))

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        return PrintedKey(self.written(decimal_mark), self.range_written(decimal_mark), is_range=True)


def _span(low: float, high: float) -> str:
    """The ends are rounded inward, so that each is itself marked right."""
    # As many figures as reach the third digit of the width, so that rounding gives up under a fiftieth of it.
    size, width = numbers.exact(max(abs(low), abs(high))), numbers.exact(high - low)
    figures = min(max(size.adjusted() - width.adjusted() + 3, 4), 12) if width else 12
    start = Context(prec=figures, rounding=ROUND_CEILING).create_decimal(numbers.exact(low))
    end = Context(prec=figures, rounding=ROUND_FLOOR).create_decimal(numbers.exact(high))
    if start > end:
        start, end = numbers.exact(low), numbers.exact(high)
    return " to ".join(dict.fromkeys(numbers.as_text(each.normalize()) for each in (start, end)))


def right_key(asked: AskedNumber, workings: Workings) -> NumberKey:
    return NumberKey.of(ranges_of(asked, workings))


def reworked_key(
    asked: AskedNumber, workings: Workings, changes: Mapping[str, Formula], answer: Formula | None = None
) -> NumberKey | None:
    """What the number comes to with some formulas changed, in an `auto` range; None if it cannot be computed."""
    batch = auto_range(asked, workings.with_replaced(changes), answer)
    if not all(math.isfinite(ends[0]) for ends in (batch.value, batch.low, batch.high)):
        return None
    return NumberKey.of(batch.narrowed(), own_range_only=True)


def could_be_reworked_as(asked: AskedNumber, reworked_in_si: float, number: float) -> bool:
    """False where `number` is too far off for `reworked_key` to accept it, which is far cheaper to find out."""
    value = asked.unit.from_si(reworked_in_si)
    rounding = 0.5 * 10.0**-asked.decimals if asked.decimals is not None else 0.0
    share = WIDEST_AUTO + (5 * 10.0**-asked.sigfigs if asked.sigfigs else 0.0)
    reach = share * abs(value) + rounding + (1 / asked.unit.scale if asked.unit.zero else 0.0)
    gap = abs(abs(number) - abs(value)) if asked.ignore_sign else abs(number - value)
    return bool(gap <= 1.001 * reach)


def mistaken_key(asked: AskedNumber, workings: Workings, mistake: Mistake) -> NumberKey | None:
    """What a mistake gives, if that differs from the key."""
    if workings.question.upstream(asked.answer.names).isdisjoint(mistake.replace):
        return None
    key = reworked_key(asked, workings, mistake.replace)
    return key if key and asked.differs(workings.shown(asked.answer, asked.unit).item(), key.value) else None


def mistaken_keys(asked: AskedNumber, workings: Workings) -> dict[str, NumberKey]:
    mistakes = workings.question.mistakes
    return {name: key for name, mistake in mistakes.items() if (key := mistaken_key(asked, workings, mistake))}
