"""Reads a table's answer, and compares one answer or one mark with another."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, cast

from grader.marking.markers.number import MARKER as NUMBER
from grader.marking.markers.shared.marker import Marker
from grader.marking.markers.table import whole
from grader.marking.markers.table.cells import CellMarker, Entry, paired
from grader.marking.markers.table.entries import entries
from grader.marking.marks import BLANK, Mark, Unreadable
from grader.marking.script import Script
from grader.marking.typed.characters import is_blank
from grader.marking.typed.number import Number
from quizbank.parts.number import NumberPart
from quizbank.parts.table.key import TableKey
from quizbank.parts.table.part import TablePart
from quizbank.variants.variant import Variant

_TRANSPOSED = "slip:transposed", "It looks as if the rows and the columns have changed places."
_OUT_OF_ORDER = "slip:order", "These look like the right values in another order. Check which goes where."


@dataclass(frozen=True)
class Filled:
    entries: tuple[Entry, ...]
    read_as: str

    @property
    def values(self) -> list[float | None]:
        return [entry.value if isinstance(entry, Number) else None for entry in self.entries]


def _entry(text: str, cell: NumberPart, decimal_mark: str) -> Entry:
    try:
        return BLANK if is_blank(text) else NUMBER.read(text, cell, decimal_mark)
    except Unreadable as reason:
        return Mark("invalid", feedback=str(reason))


def _slip(answer: Filled, part: TablePart, key: TableKey) -> tuple[str, str] | None:
    """Where all the values are right, but not their places."""
    values, (height, width) = [value for value in answer.values if value is not None], part.grid.shape
    if len(values) < height * width or part.any_order or part.any_scale or part.grid.units_go != "once":
        return None
    if 1 in (height, width):
        ascending = sorted(key.cells, key=lambda cell: cell.value)
        return _OUT_OF_ORDER if all(map(lambda cell, value: cell.accepts(value), ascending, sorted(values))) else None
    turned = [value for column in range(width) for value in values[column::width]]
    is_turned = height == width and all(map(lambda cell, value: cell.accepts(value), key.cells, turned))
    return _TRANSPOSED if is_turned else None


def _in_one_form(answer: Filled, part: TablePart) -> list[float | None]:
    """Its values, the same whichever order or multiple the part leaves to the student."""
    values = answer.values
    lines = [[values[slot] for slot in line] for line in part.lines] if part.any_order or part.any_scale else [values]
    if part.any_order:
        lines.sort(key=lambda line: [math.inf if value is None else value for value in line])
    if part.any_scale:
        lines = [[value and value / next(filter(None, line)) for value in line] for line in lines]
    return [value for line in lines for value in line]


class TableMarker(Marker[TablePart, TableKey, Filled]):
    def read(self, text: str, part: TablePart, decimal_mark: str) -> Filled:
        typed = zip(entries(text, part.grid, decimal_mark), part.cells, strict=True)
        found = tuple(_entry(each, cell, decimal_mark) for each, cell in typed)
        return Filled(found, whole.read_as([entry.read_as for entry in found], part))

    def mark(self, answer: Filled, part: TablePart, key: TableKey, script: Script) -> Mark:
        cells = whole.naming_the_unreadable(CellMarker(answer.entries, part, key, script).marks(), part, script)
        is_wrong = any(cell.verdict == "wrong" for cell in cells)
        return whole.whole(cells, part, script, _slip(answer, part, key) if is_wrong else None)

    def better(self, one: Mark, other: Mark, part: TablePart, script: Script) -> Mark:
        """Cell by cell, so that wider ranges for two cells add up. Free answers could then count a key twice."""
        if not one.cells or not other.cells:
            return one
        if part.any_order or part.any_scale:
            return other if other.verdict == "right" or other.fraction > one.fraction else one
        pairs = zip(one.cells, other.cells, strict=True)
        cells = tuple(new if new.verdict == "right" != old.verdict else old for old, new in pairs)
        return one if cells == one.cells else whole.whole(cells, part, script)

    def is_same(self, one: Filled, other: Filled, part: TablePart) -> bool:
        pairs = zip(_in_one_form(one, part), _in_one_form(other, part), strict=True)
        return all(a is b if a is None or b is None else math.isclose(a, b, rel_tol=1e-12) for a, b in pairs)

    def tally_cells(self, answer: Filled, part: TablePart, variant: Variant) -> Sequence[tuple[int, str | float]]:
        key = cast(TableKey, variant.keys[part.name]) if part.any_order else None
        slots = paired(answer.entries, part, key) if key else range(len(part.cells))

        def tally(entry: Entry, slot: int) -> str | float:
            if isinstance(entry, Mark) or part.any_scale:
                return ""
            return NUMBER.tally_as(entry, part.cells[slot], variant)

        return [(slot, tally(entry, slot)) for entry, slot in zip(answer.entries, slots, strict=True)]

    def slot_preview_settings(self, part: TablePart, decimal_mark: str) -> Sequence[dict[str, Any]]:
        return [NUMBER.preview_settings(cell, decimal_mark) for cell in part.cells]
