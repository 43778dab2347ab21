"""The values that a question's givens can take."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np

from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity, Value
from quizbank.formulas.units import Unit
from quizbank.numbers import Array, exact, round_to_figures


@dataclass(frozen=True)
class Given:
    """`unit` is None for a word. A given with a `formula` follows from others and is solved as it is shown."""

    name: str
    unit: Unit | None
    line: int
    formula: Formula | None = None
    figures: int = 0

    def in_si(self, value: Value) -> float | str:
        if isinstance(value, str) or self.unit is None:
            return str(value)
        return float(self.unit.to_si(value.measured_in(self.unit)))

    def derive(self, values: Mapping[str, Array]) -> Array:
        assert self.formula and self.unit
        with np.errstate(all="ignore"):
            return np.asarray(self.unit.to_si(round_to_figures(self.unit.from_si(self.formula(values)), self.figures)))


@dataclass(frozen=True)
class Span:
    """Evenly spaced values of one given."""

    given: Given
    start: Decimal
    step: Decimal
    size: int

    def row(self, index: int) -> dict[str, Value]:
        assert self.given.unit
        return {self.given.name: Quantity(exact(float(self.start + index * self.step)), self.given.unit)}

    def columns(self, indices: Array) -> dict[str, Array]:
        assert self.given.unit
        # Counting in whole units of the last digit keeps 0.1 + 0.2 at 0.3.
        shift = 10 ** max(0, -int(self.start.as_tuple().exponent), -int(self.step.as_tuple().exponent))
        numbers = (float(self.start * shift) + indices * float(self.step * shift)) / float(shift)
        return {self.given.name: self.given.unit.to_si(numbers)}


@dataclass(frozen=True)
class Table:
    """Rows of values that are drawn together. A constant is one row, and `choose` is one column."""

    givens: tuple[Given, ...]
    rows: tuple[Mapping[str, Value], ...]

    @property
    def size(self) -> int:
        return len(self.rows)

    @cached_property
    def _arrays(self) -> dict[str, Array]:
        return {given.name: np.array([given.in_si(row[given.name]) for row in self.rows]) for given in self.givens}

    def row(self, index: int) -> dict[str, Value]:
        return dict(self.rows[index])

    def columns(self, indices: Array) -> dict[str, Array]:
        return {name: column[indices] for name, column in self._arrays.items()}


Domain = Span | Table
"""One independent choice that a draw makes."""
