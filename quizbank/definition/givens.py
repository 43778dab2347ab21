"""The values that a question's givens can take."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np

from quizbank import chance
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import Kind, Special, shaped
from quizbank.formulas.packing import Shape, each_item, packed
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.units import Unit
from quizbank.formulas.values import Items, Value, cells_of
from quizbank.numbers import Array, exact, round_to_figures

_MOST_NUMBERED = 2**48


@dataclass(frozen=True)
class Given:
    """`unit` is None for a word. A given with a `formula` follows from others and is solved as it is shown."""

    name: str
    unit: Unit | None
    line: int
    formula: Formula | None = None
    figures: int = 0
    shape: Shape = ()

    @property
    def kind(self) -> Kind:
        return shaped(self.unit.dimension if self.unit else Special.WORD, self.shape)

    def in_si(self, value: Value) -> float | str | Array:
        if isinstance(value, Items):
            return packed(np.array([self.in_si(cell) for cell in value.cells]).reshape(value.shape), len(value.shape))
        if isinstance(value, str) or self.unit is None:
            return str(value)
        return float(self.unit.to_si(value.measured_in(self.unit)))

    def derive(self, values: Mapping[str, Array]) -> Array:
        assert self.formula and self.unit
        unit = self.unit
        with np.errstate(all="ignore"):
            return each_item(
                lambda exact: np.asarray(unit.to_si(round_to_figures(unit.from_si(exact), self.figures))),
                self.formula(values),
            )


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


@dataclass(frozen=True)
class Draws:
    """A list or a matrix, each of whose items is drawn from `pool`.

    An index numbers the possible lists. Where there are too many to number, it is a seed for their items.
    """

    given: Given
    pool: Span | Table
    distinct: bool

    @property
    def givens(self) -> tuple[Given, ...]:
        return (self.given,)

    @cached_property
    def _choices(self) -> list[int]:
        """How many are left for each item."""
        return [self.pool.size - taken * self.distinct for taken in range(math.prod(self.given.shape))]

    @cached_property
    def size(self) -> int:
        return min(math.prod(self._choices), _MOST_NUMBERED)

    def _in_pool(self, indices: Array) -> Array:
        choices = np.array(self._choices)
        if self.size < _MOST_NUMBERED:
            picks = indices[:, None] // np.cumprod([1, *choices[:-1]]) % choices
        else:
            picks = chance.picks_at(indices[:, None], np.arange(len(choices)), choices)
        for item in reversed(range(len(choices) - 1)) if self.distinct else ():
            picks[:, item + 1 :] += picks[:, item + 1 :] >= picks[:, item : item + 1]  # Step over the one taken.
        return np.asarray(picks)

    def row(self, index: int) -> dict[str, Value]:
        name, picks = self.given.name, self._in_pool(np.array([index]))[0].tolist()
        cells = tuple(cell for pick in picks for cell in cells_of(self.pool.row(pick)[name]))
        return {name: Items(cells, self.given.shape)}

    def columns(self, indices: Array) -> dict[str, Array]:
        name, shape = self.given.name, self.given.shape
        items = self.pool.columns(self._in_pool(indices))[name]
        return {name: packed(items.reshape(len(indices), *shape), len(shape))}


Domain = Span | Table | Draws
"""One independent choice that a draw makes."""
