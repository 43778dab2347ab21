"""A part's table as a student is shown it. It holds nothing of the keys."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from quizbank import numbers
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.grid import Cell, FilledCell, Grid, Place, unit_of_all
from quizbank.display.passage import Passage
from quizbank.formulas.tree import Name
from quizbank.variants.variant import Variant

_SHORT, _EVERY_FIGURE = 8, 13
_MOST_HEADED, _MOST_ABREAST = 4, 6
_IN_A_FOLDED_LINE, _CHARACTERS_ACROSS = 3, 30


@dataclass(frozen=True)
class ShownCell:
    slot: int | None
    """Which of the part's boxes it is, counting from 0. None if there is nothing to answer."""
    value: Passage
    """Of a cell that is filled in. It is empty for one that is left out."""
    unit: str
    """Only where no heading gives it."""
    name: str
    """Plain words for a cell that is asked for."""
    label: str
    """Its name and its unit, for a screen reader."""


@dataclass(frozen=True)
class ShownRow:
    heading: Passage
    cells: tuple[ShownCell, ...]


@dataclass(frozen=True)
class ShownGrid:
    corner: Passage
    columns: tuple[Passage, ...]
    """Their headings, if they have any."""
    rows: tuple[ShownRow, ...]
    has_row_headings: bool
    boxes: int

    def is_wide(self, texts: Sequence[str] = ()) -> bool:
        """Whether a row is too long for one line of a phone, with these texts in its boxes."""
        cells = [cell for row in self.rows for cell in row.cells]
        width = len(self.rows[0].cells) * (1.5 if any(cell.unit for cell in cells) else 1)
        words = [*texts, *(cell.value.source for cell in cells)]
        longest = max((len(word) for text in words for word in text.split()), default=0)
        width += self.has_row_headings
        is_crowded = width > _IN_A_FOLDED_LINE and width * (longest + 1) > _CHARACTERS_ACROSS
        return is_crowded or width > (_MOST_HEADED if self.columns else _MOST_ABREAST)

    def as_lines(self, answers: Sequence[str] | None = None) -> list[str]:
        """In plain text, with these answers in its boxes."""

        def text(cell: ShownCell) -> str:
            inside = str(cell.value) or "–" if cell.slot is None else answers[cell.slot] if answers else "____"
            return f"{inside} {cell.unit}".strip()

        lines = [[str(self.corner), *map(str, self.columns)]] if self.columns else []
        lines += [[str(row.heading), *map(text, row.cells)] for row in self.rows]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        first = 0 if self.has_row_headings else 1
        return [" | ".join(map(str.ljust, line[first:], widths[first:])).rstrip() for line in lines]


def _value(variant: Variant, cell: FilledCell) -> str:
    """A given, or any short number, has all its digits. Others are rounded as a step is."""
    value = variant.workings.of(cell.formula).item()
    if cell.unit is None:
        return str(value)
    number = numbers.to_figures(cell.unit.from_si(value), _EVERY_FIGURE)
    given = variant.question.givens.get(cell.formula.tree.name) if isinstance(cell.formula.tree, Name) else None
    is_whole = len(number.as_tuple().digits) <= _SHORT or (given and given.unit == cell.unit)
    return numbers.as_text(number if is_whole else numbers.to_figures(float(number)))


def _in_words(unit: str) -> str:
    return "degrees" if unit == "°" else unit


def shown_grid(variant: Variant, grid: Grid) -> ShownGrid:
    slots = dict(zip(grid.asked, count()))

    def words(markdown: str) -> Passage:
        return Passage(variant, markdown, inline=True)

    def heading(text: str, line: Sequence[Cell], *, with_unit: bool) -> Passage:
        unit = unit_of_all(line) if with_unit else ""
        return words(f"{text} ({_in_words(unit)})".strip() if unit else text)

    def cell(place: Place, held: Cell) -> ShownCell:
        unit = held.unit.shown if held and held.unit else ""
        value = _value(variant, held) if isinstance(held, FilledCell) else ""
        name = str(words(grid.label(place))) if isinstance(held, AskedNumber) else ""
        label = f"{name}, in {_in_words(unit)}" if name and unit else name
        return ShownCell(slots.get(place), words(value), unit if grid.units_go == "by cell" else "", name, label)

    rows = tuple(
        ShownRow(
            heading(grid.row_headings[row] if grid.row_headings else "", line, with_unit=grid.units_go == "by row"),
            tuple(cell((row, column), held) for column, held in enumerate(line)),
        )
        for row, line in enumerate(grid.cells)
    )
    columns = tuple(
        heading(text, line, with_unit=grid.units_go == "by column")
        for text, line in zip(grid.column_headings, zip(*grid.cells, strict=True), strict=False)
    )
    return ShownGrid(words(grid.corner), columns, rows, bool(grid.row_headings), len(slots))
