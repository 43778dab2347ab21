"""Spreads a list or a matrix that stands alone in a cell of a Markdown table over as many cells as it has items.

A list runs across if its column's heading is a list too, and otherwise down. `#` numbers the new rows or columns.
"""

import re
from collections.abc import Callable, Sequence

from quizbank.errors import AuthorError
from quizbank.formulas.kinds import shape_in_words
from quizbank.formulas.units import Unit
from quizbank.formulas.values import Items
from quizbank.prose import placeholders

_Cell = str | Items

_BAR = re.compile(r"(?<!\\)\|")
_MARGIN = re.compile(r"[ \t>]*")
_NUMBER_SIGN = re.compile(r"(?<![\\&])#")


def _cells(line: str, items_of: Callable[[str], object]) -> list[_Cell]:
    texts = [text.strip() for text in _BAR.split(line.lstrip(" \t>").rstrip())]
    texts = texts[not texts[0] : -1 if not texts[-1] else None]
    alone = (placeholders.PATTERN.fullmatch(text) for text in texts)
    values = (match and items_of(placeholders.inside(match)) for match in alone)
    return [value if isinstance(value, Items) else text for text, value in zip(texts, values, strict=True)]


def _with_unit(heading: str, unit: Unit) -> str:
    own = re.search(r"(?:[(\[]|\bin |, )([^()\[\],]+(?:\([^()]*\))?)[)\]]?[*_]*$", heading)
    spellings = {spelling + plural for spelling in (unit.shown, unit.text) for plural in ("", "s")}
    spellings |= {"h": {"hours"}, "min": {"minutes"}, "s": {"seconds"}, "INR": {"₹", "Rs"}}.get(unit.text, set())
    return heading if own and own[1].strip() in spellings else f"{heading} ({unit.shown})"


def _numbered(text: str, count: int) -> list[str]:
    if count > 1 and _NUMBER_SIGN.search(text):
        return [_NUMBER_SIGN.sub(str(number), text) for number in range(1, count + 1)]
    return [text, *[""] * (count - 1)]


def _agreed(lengths: set[int], what: str) -> int:
    if len(lengths) > 1:
        found = " and ".join(map(str, sorted(lengths)))
        raise AuthorError(f"The lists in one {what} of this table need {found} cells. Give them the same length.")
    return max(lengths, default=1)


class _Table:
    def __init__(self, rows: list[list[_Cell]]) -> None:
        self.rows = rows
        self.across = [self._runs_across(column) for column in zip(*rows, strict=True)]
        self.widths = [
            _agreed({cell.shape[-1] for cell in column if isinstance(cell, Items)}, "column") if across else 1
            for column, across in zip(zip(*rows, strict=True), self.across, strict=True)
        ]
        self._in_headings: set[tuple[int, int]] = set()
        for column in range(len(self.across)):
            self._head_with_units(column)

    @staticmethod
    def _runs_across(column: Sequence[_Cell]) -> bool:
        heading, *body = column
        if isinstance(heading, Items) and heading.is_matrix:
            raise AuthorError(f"The headings of a table cannot be {shape_in_words(heading.shape)}. Move it down a row.")
        is_numbered = isinstance(heading, Items) or _NUMBER_SIGN.search(heading)
        return bool(is_numbered) or any(isinstance(cell, Items) and cell.is_matrix for cell in body)

    def _head_with_units(self, column: int) -> None:
        """A unit is written once, in a heading that belongs to that list alone, if there is one."""
        for row, cells in enumerate(self.rows):
            cell = cells[column]
            if not isinstance(cell, Items) or cell.is_matrix or not cell.unit or not cell.unit.factors:
                continue
            above, left = (row, 0) if self.across[column] else (0, column)
            line = cells if self.across[column] else [each[column] for each in self.rows]
            heading = self.rows[above][left]
            if isinstance(heading, str) and heading and sum(isinstance(each, Items) for each in line) == 1:
                self.rows[above][left] = _with_unit(heading, cell.unit)
                self._in_headings.add((row, column))

    def _block(self, row: int, column: int) -> list[list[str]] | None:
        cell = self.rows[row][column]
        if isinstance(cell, str):
            return None
        suffix = cell.unit.suffix if cell.unit and (row, column) not in self._in_headings else ""
        texts = [_BAR.sub(r"\\|", " ".join(text.split())) + suffix for text in cell.bare]
        return cell.in_rows(texts) if self.across[column] else [[text] for text in texts]

    def spread(self, row: int) -> list[list[str]]:
        blocks = [self._block(row, column) for column in range(len(self.widths))]
        height = _agreed({len(block) for block in blocks if block}, "row")
        full = [
            block or [_numbered(text, width) for text in _numbered(str(cell), height)]
            for block, cell, width in zip(blocks, self.rows[row], self.widths, strict=True)
        ]
        return [[text for piece in pieces for text in piece] for pieces in zip(*full, strict=True)]


def _spread_table(lines: Sequence[str], items_of: Callable[[str], object]) -> Sequence[str]:
    headings, rule, *body = (_cells(line, items_of) for line in lines)
    rows = [(row + [""] * len(headings))[: len(headings)] for row in (headings, *body)]
    if not any(isinstance(cell, Items) for row in rows for cell in row):
        return lines
    table = _Table(rows)
    first, *rest = (line for row in range(len(rows)) for line in table.spread(row))
    rules = [str(cell) for cell, width in zip(rule, table.widths, strict=False) for _ in range(width)]
    margin = _MARGIN.match(lines[1])
    assert margin
    return [f"{margin[0]}| {' | '.join(cells)} |" for cells in (first, rules, *rest)]


def spread(source: str, tables: Sequence[Sequence[int]], items_of: Callable[[str], object]) -> str:
    """`tables` gives each table's first line and the line after its last. Raises AuthorError."""
    lines = re.split(r"\r\n?|\n", source)
    for start, end in reversed(tables):
        lines[start:end] = _spread_table(lines[start:end], items_of)
    return "\n".join(lines)
