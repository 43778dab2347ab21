"""The right answers of one variant. Each key's `text` is what a student is shown, and is marked right."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from quizbank import numbers
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Node
from quizbank.numbers import NOISE, tidy
from quizbank.parts import Interval, NumberPart
from quizbank.ranges import Ranges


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

    @property
    def text(self) -> str:
        if self.part.decimals is not None:
            return f"{self.shown:f}".replace("-", "−") + self.part.unit.suffix
        return Quantity(self.shown, self.part.unit).shown

    @property
    def range_text(self) -> str:
        def end(number: float) -> str:
            return numbers.as_text(numbers.to_figures(number, 7))

        spans = (end(low) if low == high else f"{end(low)} to {end(high)}" for low, high in self.ranges)
        return " or ".join(spans) + self.part.unit.suffix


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
