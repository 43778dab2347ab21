"""The rows and columns of a part that asks for several numbers at once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from quizbank.definition.asked_number import AskedNumber
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Name
from quizbank.formulas.units import Unit

Place = tuple[int, int]
"""A row and a column, counting from 0."""


@dataclass(frozen=True)
class FilledCell:
    """A cell whose value the student is shown."""

    formula: Formula
    unit: Unit | None
    """None for a word."""


Cell = AskedNumber | FilledCell | None
"""None is a cell that is left out."""


@dataclass(frozen=True)
class Grid:
    cells: tuple[tuple[Cell, ...], ...]
    row_headings: tuple[str, ...] = ()
    column_headings: tuple[str, ...] = ()
    corner: str = ""

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.cells), len(self.cells[0])

    @property
    def has_headings(self) -> bool:
        return bool(self.row_headings or self.column_headings)

    @cached_property
    def asked(self) -> dict[Place, AskedNumber]:
        """Row by row, which is the order of the boxes and of the values in an answer."""
        every = (((row, column), cell) for row, line in enumerate(self.cells) for column, cell in enumerate(line))
        return {place: cell for place, cell in every if isinstance(cell, AskedNumber)}

    @property
    def filled(self) -> list[FilledCell]:
        return [cell for line in self.cells for cell in line if isinstance(cell, FilledCell)]

    @property
    def names_shown(self) -> set[str]:
        """Those whose values stand in cells of their own, whole or an item at a time."""
        found = set()
        for cell in self.filled:
            tree = cell.formula.tree
            while isinstance(tree, Apply) and tree.op in ("neg", "at", "sort"):
                tree = tree.args[0]
            found |= {tree.name} if isinstance(tree, Name) else set()
        return found

    def headings(self) -> Iterator[tuple[tuple[str | int, ...], str]]:
        """Each with its place under the part in the file."""
        yield ("corner",), self.corner
        yield from ((("rows", index), text) for index, text in enumerate(self.row_headings))
        yield from ((("columns", index), text) for index, text in enumerate(self.column_headings))

    def row_name(self, row: int) -> str:
        heading = self.row_headings[row] if self.row_headings else ""
        return f"{self.corner} {heading}".strip() if heading else f"Row {row + 1}"

    def column_name(self, column: int) -> str:
        return (self.column_headings[column] if self.column_headings else "") or f"column {column + 1}"

    def label(self, place: Place) -> str:
        """Markdown that names a cell to a student."""
        (row, column), (rows, columns) = place, self.shape
        if 1 in (rows, columns) and not self.has_headings:
            return f"Entry {row + column + 1}"
        if columns == 1 and not self.column_headings:
            return self.row_name(row)
        if rows == 1 and not self.row_headings:
            return self.column_name(column)
        return f"{self.row_name(row)}, {self.column_name(column)}"

    @cached_property
    def units_go(self) -> Literal["once", "by column", "by row", "by cell"]:
        """Where the units are written, so that each is written as few times as it can be."""
        is_one_unit = unit_of_all([cell for line in self.cells for cell in line]) is not None
        if is_one_unit and len(self.column_headings) != 1 and len(self.row_headings) != 1 and not self._has_words:
            return "once"
        if self.column_headings and all(unit_of_all(line) is not None for line in zip(*self.cells, strict=True)):
            return "by column"
        if self.row_headings and all(unit_of_all(line) is not None for line in self.cells):
            return "by row"
        return "once" if is_one_unit else "by cell"

    @property
    def _has_words(self) -> bool:
        return any(cell.unit is None for cell in self.filled)


def unit_of_all(cells: Sequence[Cell]) -> str | None:
    """The unit that these cells share, as it is shown. None if they differ."""
    units = {cell.unit.shown for cell in cells if cell and cell.unit}
    return None if len(units) > 1 else next(iter(units), "")
