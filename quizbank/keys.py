"""The right answers of one variant. Each key's `text` is what a student is shown, and is marked right."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from functools import cached_property

from quizbank import numbers
from quizbank.formulas.tree import Node
from quizbank.numbers import NOISE, tidy
from quizbank.parts import Interval, NumberPart
from quizbank.variants.ranges import Ranges


@dataclass(frozen=True)
class NumberKey:
    """`value`, `low` and `high` are in `unit`. `ranges` holds every interval that counts as right."""

    value: float
    low: float
    high: float
    unit: str
    ranges: tuple[Interval, ...]
    part: NumberPart

    @classmethod
    def of(cls, batch: Ranges, *, own_range_only: bool = False) -> "NumberKey":
        part = batch.part
        value, low, high = float(batch.value[0]), tidy(batch.low[0]), tidy(batch.high[0])
        ranges = part.accept if part.accept and not own_range_only else ((low, high),)
        if part.ignore_sign:
            ranges = tuple(dict.fromkeys([*ranges, *((-end + 0.0, -start + 0.0) for start, end in ranges)]))
        return cls(tidy(value), low, high, part.unit.text, ranges, part)

    def __repr__(self) -> str:
        return f"NumberKey(value={self.value}, low={self.low}, high={self.high}, unit={self.unit!r})"

    def accepts(self, number: float) -> bool:
        return any(low - NOISE * abs(low) <= number <= high + NOISE * abs(high) for low, high in self.ranges)

    @cached_property
    def shown(self) -> Decimal:
        """Rounded as the part asks, or else to the fewest figures, from four, that stay in range."""
        if self.part.decimals is not None:
            return numbers.to_places(self.value, self.part.decimals)
        if self.part.sigfigs is not None:
            return numbers.to_figures(self.value, self.part.sigfigs, keep_zeros=True)
        roundings = [numbers.to_figures(self.value, figures) for figures in range(numbers.SHOWN_FIGURES, 14)]
        return next((rounded for rounded in roundings if self.accepts(float(rounded))), roundings[0])

    def written(self, decimal_mark: str = ".") -> str:
        """The key with its unit. In a course that uses a comma, `2.246` would be read as 2246."""
        plain = self.part.decimals is not None
        digits = f"{self.shown:f}".replace("-", "−") if plain else numbers.as_text(self.shown)
        return digits.replace(".", decimal_mark) + self.part.unit.suffix

    def range_written(self, decimal_mark: str = ".") -> str:
        spans = (_span(low, high) for low, high in self.ranges)
        return " or ".join(spans).replace(".", decimal_mark) + self.part.unit.suffix

    @property
    def text(self) -> str:
        return self.written()

    @property
    def range_text(self) -> str:
        return self.range_written()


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


@dataclass(frozen=True)
class ChoiceKey:
    letters: frozenset[str]

    @property
    def value(self) -> str:
        return ";".join(sorted(self.letters))

    @property
    def text(self) -> str:
        return self.value


@dataclass(frozen=True)
class ExpressionKey:
    value: str
    tree: Node

    @property
    def text(self) -> str:
        return self.value


@dataclass(frozen=True)
class TextKey:
    accepted: tuple[str, ...]

    @property
    def value(self) -> str:
        return self.accepted[0]

    @property
    def text(self) -> str:
        return self.value


Key = NumberKey | ChoiceKey | ExpressionKey | TextKey
