"""What a given holds and a step shows: a quantity, a word, or a list or matrix of either."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from quizbank import numbers
from quizbank.errors import AuthorError
from quizbank.formulas.kinds import Special, shaped
from quizbank.formulas.latex import as_list, as_matrix
from quizbank.formulas.packing import Shape, flattened, shape_of
from quizbank.formulas.quantity import Quantity, parse_quantity, starts_with_number
from quizbank.formulas.typeset import word_latex
from quizbank.formulas.units import Unit, parse_unit
from quizbank.numbers import Array

_LONGEST = 20_000
_PIECE = re.compile(r"""\s*+(?:([\[\],])|("(?:[^"\\]|\\.)*+")|'([^']*+)'|([^\[\],]++))""")


@dataclass(frozen=True)
class Items:
    """A list or a matrix, row after row. Its cells are all words, or all quantities in one unit."""

    cells: tuple[Quantity | str, ...]
    shape: Shape

    @property
    def unit(self) -> Unit | None:
        return self.cells[0].unit if isinstance(self.cells[0], Quantity) else None

    @property
    def is_matrix(self) -> bool:
        return len(self.shape) == 2

    def in_rows(self, cells: Sequence[Any]) -> list[list[Any]]:
        """Anything that has one entry for each cell. A list is one row."""
        return [list(cells[start : start + self.shape[-1]]) for start in range(0, len(cells), self.shape[-1])]

    def _bracketed(self, cells: Sequence[str]) -> str:
        rows = [f"[{', '.join(row)}]" for row in self.in_rows(cells)]
        return f"[{', '.join(rows)}]" if self.is_matrix else rows[0]

    def __str__(self) -> str:
        """The form that `parse_items` reads back unchanged."""
        cells = [
            json.dumps(c, ensure_ascii=False) if isinstance(c, str) else f"{float(c.number):.15g}" for c in self.cells
        ]
        return f"{self._bracketed(cells)} {self.unit.text if self.unit else ''}".strip()

    @property
    def bare(self) -> list[str]:
        """Each cell without its unit."""
        return [cell if isinstance(cell, str) else numbers.as_text(cell.number) for cell in self.cells]

    @property
    def shown(self) -> str:
        suffix = self.unit.suffix if self.unit else ""
        if self.is_matrix:
            return self._bracketed(self.bare) + suffix
        # A sign that touches its number, as ° and % do, would seem to belong to the last alone.
        return ", ".join(self.bare) + suffix if suffix[:1] == " " else ", ".join(cell + suffix for cell in self.bare)

    @property
    def latex(self) -> str:
        cells = [word_latex(cell) if isinstance(cell, str) else numbers.as_latex(cell.number) for cell in self.cells]
        whole = as_matrix(self.in_rows(cells)) if self.is_matrix else as_list(cells)
        return whole + (self.unit.latex_suffix if self.unit else "")


Value = Quantity | str | Items


def cells_of(value: Value) -> tuple[Quantity | str, ...]:
    return value.cells if isinstance(value, Items) else (value,)


def as_shown(value_in_si: Array, unit: Unit | None, figures: int = numbers.SHOWN_FIGURES) -> Value:
    """One variant's value, rounded for reading."""
    cells = tuple(
        str(each) if unit is None else Quantity(numbers.to_figures(unit.from_si(each), figures), unit)
        for each in flattened(np.asarray(value_in_si)).ravel().tolist()
    )
    return Items(cells, shape) if (shape := shape_of(value_in_si)) else cells[0]


def split_items(text: str) -> tuple[list[str], Shape, str]:
    """The cells of `[3, 7] day` or `[[1, 2], [3, 4]]` as text, their shape, and what follows the last bracket."""
    malformed = AuthorError(f"'{text[:60]}' is not a list. Write one as [3, 7, 4], and a matrix as [[1, 2], [3, 4]].")
    inside, bracket, rest = text.strip().rpartition("]")
    if len(text) > _LONGEST:
        raise malformed
    try:
        nested = json.loads("".join(_as_json(inside + bracket)))
    except (ValueError, RecursionError):
        raise malformed from None
    if not isinstance(nested, list) or not nested:
        raise malformed
    is_matrix = isinstance(nested[0], list)
    rows = nested if is_matrix else [nested]
    if not all(isinstance(row, list) and row and all(isinstance(cell, str) and cell for cell in row) for row in rows):
        raise malformed
    if len({len(row) for row in rows}) > 1:
        raise AuthorError("The rows of this matrix differ in length. Give each as many items.")
    shape = (len(rows), len(rows[0])) if is_matrix else (len(nested),)
    shaped(Special.WORD, shape)
    return [cell for row in rows for cell in row], shape, rest.strip()


def _as_json(text: str) -> Iterator[str]:
    for sign, double, single, bare in _PIECE.findall(text):
        yield sign or double or json.dumps(single or bare.strip())


def parse_items(text: str, like: Unit | None) -> Items:
    """As the value of something that is measured in `like`, which bare numbers take; or as words."""
    texts, shape, rest = split_items(text)
    if like is None:
        if rest:
            raise AuthorError(f"'{rest[:60]}' follows a list of words. Remove it.")
        return Items(tuple(texts), shape)
    quantities = [parse_quantity(cell) for cell in texts]
    units = [unit for unit in (parse_unit(rest), *(each.unit for each in quantities)) if unit.factors]
    if other := next((unit for unit in units if unit.factors != units[0].factors), None):
        raise AuthorError(f"This list has items in {units[0].text} and in {other.text}. Write them all in one unit.")
    unit = units[0] if units else parse_unit("")
    return Items(tuple(Quantity(each.number, unit).read_like(like) for each in quantities), shape)


def unit_written(text: str) -> Unit | None:
    """The first unit in a list, which is no unit at all for bare numbers. None unless every cell is a number."""
    texts, _, rest = split_items(text)
    if not all(map(starts_with_number, texts)):
        return None
    units = [parse_unit(rest), *(parse_quantity(cell).unit for cell in texts)]
    return next((unit for unit in units if unit.factors), units[0])
