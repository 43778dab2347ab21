"""Reads a table. Each cell that is asked for is read as a number part is, and so has all the same checks."""

import re
from dataclasses import replace
from functools import cached_property
from typing import Any

from quizbank.definition.grid import Cell, FilledCell, Grid, Place
from quizbank.fields.document import Path
from quizbank.fields.reader import Reader
from quizbank.formulas import dimensions
from quizbank.formulas.dimensions import Special
from quizbank.formulas.kinds import shape_in_words, shape_of
from quizbank.formulas.quantity import NUMBER
from quizbank.formulas.tree import Apply, Name
from quizbank.formulas.units import PURE, Unit
from quizbank.parts import number
from quizbank.parts.shared.fields import Context, common_fields
from quizbank.parts.table.layout import Rows, rows_of
from quizbank.parts.table.part import TablePart
from quizbank.parts.table.schema import (
    MAX_ASKED,
    MAX_IN_ANY_ORDER,
    CellSchema,
    Settings,
    TableSchema,
)
from quizbank.prose.plurals import counted

_PAIRS = {"tolerance": "accept", "decimals": "sigfigs", "sign": "positive"}
_RIVALS = _PAIRS | {other: one for one, other in _PAIRS.items()}
"""A number takes one of each pair, so the nearer setting puts the other aside."""


class _Cells:
    def __init__(self, reader: Reader, context: Context, fields: TableSchema, rows: Rows) -> None:
        self.reader, self.context, self.fields, self.rows = reader, context, fields, rows

    def _where(self, place: Place) -> Reader:
        return self.rows[place[0]][place[1]].where

    def _settings(self, place: Place, cell: CellSchema) -> dict[str, tuple[Any, int]]:
        """Each with its line. A cell's own come before its row's, its column's and the table's, in that order."""
        (row, column), fields, reader = place, self.fields, self.reader
        levels: list[tuple[Settings, Reader]] = [(fields, reader)]
        levels += [(fields.columns[column], reader / "columns" / column)] if fields.columns else []
        levels += [(fields.rows[row], reader / "rows" / row)] if fields.rows else []
        found: dict[str, tuple[Any, int]] = {}
        for level, where in (*levels, (cell, self._where(place))):
            own = level.model_dump(include={*Settings.model_fields, "accept"}, exclude_none=True)
            found = {name: each for name, each in found.items() if _RIVALS.get(name) not in own}
            found |= {name: (value, (where / name).line) for name, value in own.items()}
        return found

    def _own_unit(self, place: Place) -> Unit | None:
        """The unit that is set for it, or that of the step or given that it names."""
        if (cell := self.rows[place[0]][place[1]].cell) is None:
            return None
        if "unit" in (settings := self._settings(place, cell)):
            return self._as_file({"unit": settings["unit"]}, place, "").unit(settings["unit"][0])
        if not (text := cell.answer or cell.show):
            return None
        tree = self._where(place).formula(text, None).tree
        while isinstance(tree, Apply) and tree.op in ("abs", "neg", "at"):
            tree = tree.args[0]
        return self.context.units.get(tree.name) if isinstance(tree, Name) else None

    @cached_property
    def _own_units(self) -> list[list[Unit | None]]:
        return [[self._own_unit((row, column)) for column in range(len(line))] for row, line in enumerate(self.rows)]

    def _unit(self, place: Place, text: str) -> str:
        """With none of its own, the one that its column, its row, the table or its formula's names agree on."""
        units = self._own_units
        if (own := units[place[0]][place[1]]) or not text:
            return own.text if own else ""
        kind, names = self._where(place).kind_of(text), self._where(place).formula(text, None).names
        named = [unit for name in names if (unit := self.context.units.get(name)) and unit.dimension == kind]
        for line in ([row[place[1]] for row in units], units[place[0]], [each for row in units for each in row], named):
            if len({unit.text for unit in line if unit}) == 1:
                unit = next(filter(None, line))
                # Dimensions cannot tell turns from radians, a temperature from a change, or a ratio from an angle.
                is_in_doubt = kind == PURE or (names and (unit.turns or unit.angles or unit.is_temperature))
                if dimensions.fits(kind, unit.dimension) and not is_in_doubt:
                    return unit.text
        return ""

    def _as_file(self, settings: dict[str, tuple[Any, int]], place: Place, name: str) -> Reader:
        """The cell as if it were a part, whose errors still point to the lines where its fields are written."""
        document, path = self.reader.document, ("parts", name)
        lines: dict[Path, int] = {(*path, field): line for field, (_, line) in settings.items()}
        lines[path] = self._where(place).line if name else settings["unit"][1]
        data = document.data | {"parts": {name: {field: value for field, (value, _) in settings.items()}}}
        return replace(self.reader, document=replace(document, data=data, lines=lines), path=path)

    def _request(self, place: Place) -> str:
        """The words that ask for a cell, which may say that it is in per cent, or is a gauge pressure."""
        lines = (*self.fields.rows[place[0] :][:1], *self.fields.columns[place[1] :][:1])
        ask = (self.fields.ask or self.context.own_text)[-2000:].rstrip().rstrip(".?")
        return ", ".join([ask, *(line.heading for line in lines)])

    def read(self, place: Place) -> Cell:
        cell, where = self.rows[place[0]][place[1]]
        if cell is None:
            return None
        if bool(cell.show) == bool(cell.answer or cell.accept):
            raise where.error("Give this cell either an 'answer' to ask for, or a value to 'show'.")
        text = cell.show or cell.answer or ""
        if text and shape_of(where.kind_of(text)):
            raise where.error(
                f"'{text[:60]}' is {shape_in_words(shape_of(where.kind_of(text)))}, and a cell holds one value. "
                "Pick one with at(list, i), or give the whole of it as the part's 'answer'."
            )
        if cell.show and where.kind_of(text) is Special.WORD:
            return FilledCell(where.formula(text, Special.WORD), None)
        unit = self._unit(place, text)
        if re.fullmatch(NUMBER, text.strip()):
            text = f"{text} [{unit}]" if unit else text
        settings = {"unit": (unit, where.line), "answer": (text or None, where.line)}
        settings |= {"ask": (self._request(place), where.line), "show": (self.fields.show, where.line)}
        settings |= {} if cell.show else self._settings(place, cell)
        is_vector = 1 in (len(self.rows), len(self.rows[0]))
        index = str(sum(place) + 1) if is_vector else f"{place[0] + 1},{place[1] + 1}"
        as_part = self._as_file(settings, place, f"{self.reader.path[-1]}[{index}]")
        (asked,) = number.TYPE.read(as_part, self.context).numbers
        return FilledCell(asked.answer, asked.unit) if cell.show else asked


def _check_any_order(reader: Reader, part: TablePart) -> None:
    if len(part.lines) > MAX_IN_ANY_ORDER:
        raise reader.error(f"At most {MAX_IN_ANY_ORDER} answers can be in any order. Ask for them in a stated order.")
    for slots in zip(*part.lines, strict=True):
        cells = [part.cells[slot] for slot in slots]
        asking = {
            (cell.unit.text, cell.decimals, cell.sigfigs, cell.precision_required, cell.positive) for cell in cells
        }
        if len(asking) > 1:
            raise reader.error(
                "Answers that may change places need the same unit and rounding. Set these for them all."
            )


def _check_any_scale(reader: Reader, part: TablePart) -> None:
    for cell in part.cells:
        if cell.accept or cell.ignore_sign or cell.decimals is not None or cell.sigfigs:
            raise reader.error("With 'scale: any', leave out 'accept', 'sign', 'decimals' and 'sigfigs'.")
        if cell.unit.zero:
            raise reader.error(
                f"A multiple of a temperature in {cell.unit.text} means nothing. Use K, or a difference."
            )


def _check_freedoms(reader: Reader, part: TablePart) -> None:
    if part.any_order and part.any_scale:
        raise reader.error("This part has both 'order: any' and 'scale: any'. Keep one.")
    for field, is_set, check in (
        ("order", part.any_order, _check_any_order),
        ("scale", part.any_scale, _check_any_scale),
    ):
        if is_set and len(part.cells) < part.grid.shape[0] * part.grid.shape[1]:
            raise (reader / field).error(f"With '{field}: any', no cell can be shown or left out. Ask for them all.")
        if is_set:
            check(reader / field, part)


def read(reader: Reader, context: Context) -> TablePart:
    fields = reader.validate(TableSchema)
    rows = rows_of(reader, fields)
    asked = sum(1 for row in rows for cell, _ in row if cell and not cell.show)
    if not 2 <= asked <= MAX_ASKED:
        mend = "For one number, use a part of the type 'number'." if asked < 2 else "Show some, or split it into parts."
        raise reader.error(f"This table asks for {counted(asked, 'cell')}. Ask for 2 to {MAX_ASKED}. {mend}")
    cells = _Cells(reader, context, fields, rows)
    grid = Grid(
        tuple(tuple(cells.read((row, column)) for column in range(len(line))) for row, line in enumerate(rows)),
        tuple(each.heading for each in fields.rows),
        tuple(each.heading for each in fields.columns),
        fields.corner,
    )
    if grid.corner and not grid.row_headings:
        raise (reader / "corner").error("'corner' stands above the headings of the rows. Add 'rows', or remove it.")
    part = TablePart(
        **common_fields(reader, fields),
        grid=grid,
        any_order=fields.order == "any",
        any_scale=fields.scale == "any",
        partial_credit=fields.partial_credit,
        say=fields.say,
    )
    _check_freedoms(reader, part)
    return part
