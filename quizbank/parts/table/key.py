"""The key to a table: one number's key for each cell."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

import numpy as np

from quizbank import numbers
from quizbank.definition.grid import Grid
from quizbank.definition.key import Key, PrintedKey, WrittenKey
from quizbank.definition.workings import Workings
from quizbank.variants.number_keys import NumberKey
from quizbank.variants.ranges import AUTO_MARGIN

NEAR_ZERO = 0.001
"""A key of zero accepts this share of the smallest other key in its unit."""


def _written(key: NumberKey, decimal_mark: str) -> str:
    """An exact form, such as 3/4, has no decimal mark."""
    return key.written(decimal_mark) if key.text == key.written() else key.text


@dataclass(frozen=True)
class TableKey(Key):
    cells: tuple[NumberKey, ...]
    """Of the cells that are asked for, row by row."""
    grid: Grid
    any_order: bool = False
    any_scale: bool = False

    def __repr__(self) -> str:
        return f"TableKey(value={self.value})"

    @property
    def value(self) -> list[Any]:
        """A list for a vector, and otherwise a list of rows. A cell that is not asked for is None."""
        values = {place: key.value for place, key in zip(self.grid.asked, self.cells, strict=True)}
        height, width = self.grid.shape
        rows = [[values.get((row, column)) for column in range(width)] for row in range(height)]
        return [value for row in rows for value in row] if 1 in (height, width) else rows

    def written(self, decimal_mark: str = ".") -> str:
        return "; ".join(_written(key, decimal_mark) for key in self.cells)

    @property
    def text(self) -> str:
        return self.written()

    def _by_rows(self, write: Callable[[NumberKey], str]) -> str:
        if 1 in self.grid.shape:
            return "; ".join(map(write, self.cells))
        rows = groupby(zip(self.grid.asked, self.cells, strict=True), key=lambda each: each[0][0])
        return " ".join(f"({'; '.join(write(key) for _, key in row)})" for _, row in rows)

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        def in_cell(key: NumberKey) -> WrittenKey:
            texts = _written(key, decimal_mark), key.range_written(decimal_mark)
            answer, accepted = (text.removesuffix(key.asked.unit.suffix) for text in texts)
            return WrittenKey(answer, "" if accepted == answer else accepted)

        return WrittenKey(
            self._by_rows(lambda key: _written(key, decimal_mark)),
            self._by_rows(lambda key: key.range_written(decimal_mark)),
            cells=tuple(map(in_cell, self.cells)),
        )

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        written = self.in_solution(decimal_mark)
        return PrintedKey(written.markdown, written.accepted, is_range=True, cells=written.cells)


def _around_zero(key: NumberKey, others: Sequence[NumberKey], workings: Workings) -> NumberKey:
    """Alone, a zero has no scale to take a share of. In a table it has, so what rounding leaves of it is right."""
    asked = key.asked
    sizes = [abs(other.value) for other in others if other.value and other.unit == key.unit]
    has_share = (
        asked.tolerance.relative if asked.tolerance else asked.auto and not workings.question.is_count(asked.answer)
    )
    if key.ranges != ((0, 0),) or not has_share or not sizes or not asked.answer.names:
        return key
    by_hand = np.nan_to_num(np.abs(workings.by_hand.written(asked.answer, asked.unit))).max()
    reach = min(max(NEAR_ZERO * min(sizes), 1.5 * by_hand), AUTO_MARGIN * min(sizes))
    reach = float(numbers.to_figures(reach, 2))
    return replace(key, low=-reach, high=reach, ranges=((-reach, reach),))


def in_one_table(keys: Sequence[NumberKey], workings: Workings) -> tuple[NumberKey, ...]:
    return tuple(key if key.value else _around_zero(key, keys, workings) for key in keys)
