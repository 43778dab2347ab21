"""Lays a table's cells out in rows, whether they are written one by one, by columns or as one formula."""

from collections.abc import Sequence
from typing import NamedTuple

from quizbank.fields.reader import Reader
from quizbank.formulas import grammar
from quizbank.formulas.kinds import shape_in_words, shape_of
from quizbank.formulas.tree import LIST, Apply, Node
from quizbank.formulas.typeset import to_source
from quizbank.parts.table.schema import MAX_COLUMNS, MAX_ROWS, CellSchema, TableSchema
from quizbank.prose.plurals import counted


class Written(NamedTuple):
    cell: CellSchema | None
    where: Reader


Rows = Sequence[Sequence[Written]]


def _from_cells(reader: Reader, fields: TableSchema) -> Rows:
    width = len(fields.cells[0])
    for index, row in enumerate(fields.cells):
        if len(row) != width:
            raise (reader / index).error(
                f"Row {index + 1} has {counted(len(row), 'cell')}, and row 1 has {width}. "
                "Give every row as many, and write - for a cell that is left out."
            )
    return [
        [Written(cell, reader / row / column) for column, cell in enumerate(line)]
        for row, line in enumerate(fields.cells)
    ]


def _item(tree: Node, *position: int) -> str:
    """A list that is written out gives its own formulas, so that one item can follow from another."""
    if position and isinstance(tree, Apply) and tree.op == LIST:
        return _item(tree.args[position[0]], *position[1:])
    return f"at({to_source(tree)}, {', '.join(str(at + 1) for at in position)})" if position else to_source(tree)


def _from_formula(reader: Reader, text: str, field: str = "answer") -> Rows:
    """A list stands as a column."""
    if not (shape := shape_of(reader.kind_of(text))):
        raise reader.error(f"'{text[:60]}' is one value. Give a list or a matrix, or remove it and write the 'cells'.")
    tree = grammar.parse(text)
    columns = [(column,) for column in range(shape[1])] if shape[1:] else [()]
    return [
        [Written(CellSchema.model_validate({field: _item(tree, row, *column)}), reader) for column in columns]
        for row in range(shape[0])
    ]


def _from_columns(reader: Reader, fields: TableSchema) -> Rows:
    columns: list[list[Written]] = []
    for index, column in enumerate(fields.columns):
        where, text = reader / index / "cells", column.cells or ""
        formula, field = (text.removeprefix("show "), "show") if text.startswith("show ") else (text, "answer")
        if not formula:
            raise where.error("This column has no 'cells'. Give a list to every column, or to none.")
        shape = shape_of(where.kind_of(formula))
        if len(shape) != 1 or (columns and shape[0] != len(columns[0])):
            wanted = shape_in_words((len(columns[0]),)) if columns else "a list"
            raise where.error(f"'{formula[:60]}' is {shape_in_words(shape)}. Give this column {wanted}.")
        columns.append([row[0] for row in _from_formula(where, formula, field)])
    return list(zip(*columns, strict=True))


def _fitting_headings(reader: Reader, fields: TableSchema, rows: Rows) -> Rows:
    """A vector lies whichever way its headings need."""

    def fits(height: int, width: int) -> bool:
        return len(fields.rows) in (0, height) and len(fields.columns) in (0, width)

    height, width = len(rows), len(rows[0])
    if 1 in (height, width) and not fits(height, width) and fits(width, height):
        return list(zip(*rows, strict=True))
    for field, headings, found in (("rows", len(fields.rows), height), ("columns", len(fields.columns), width)):
        if headings not in (0, found):
            raise (reader / field).error(
                f"'{field}' has {counted(headings, 'heading')}, and the table has {counted(found, field[:-1])}. "
                "Give one to each. The heading above the rows' own headings goes under 'corner'."
            )
    return rows


def rows_of(reader: Reader, fields: TableSchema) -> Rows:
    ways = {"cells": fields.cells, "answer": fields.answer, "columns": any(each.cells for each in fields.columns)}
    match [field for field, is_used in ways.items() if is_used]:
        case []:
            raise reader.error(
                "'cells' is missing. Write a row of formulas on each line, with commas between them, "
                "or give a list or a matrix as the 'answer'."
            )
        case [one, other, *_]:
            raise (reader / other).error(f"This table gets its cells from both '{one}' and '{other}'. Keep one.")
    if fields.cells:
        where = reader / "cells"
        rows = _from_cells(where, fields)
    elif fields.answer:
        rows = _from_formula(where := reader / "answer", fields.answer)
    else:
        rows = _from_columns(where := reader / "columns", fields)
    if rows[0]:
        rows = _fitting_headings(reader, fields, rows)
    if len(rows) > MAX_ROWS or len(rows[0]) > MAX_COLUMNS:
        raise where.error(
            f"This table has {counted(len(rows), 'row')} and {counted(len(rows[0]), 'column')}. "
            f"The most is {MAX_ROWS} rows and {MAX_COLUMNS} columns. Split it into parts."
        )
    return rows
