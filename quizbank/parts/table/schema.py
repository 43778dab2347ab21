"""The fields of a table, and how a row that is written on one line is cut into cells."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from quizbank.fields.schema import Schema, Text, shorthand
from quizbank.parts.shared.fields import PartSchema

MAX_ROWS, MAX_COLUMNS, MAX_ASKED = 20, 10, 64
MAX_IN_ANY_ORDER = 10


def _is_open(text: str) -> bool:
    return text.count("(") > text.count(")") or text.count("[") > text.count("]") or text.count("'") % 2 == 1


def cells_of(row: Any) -> Any:
    """A comma inside brackets or quotes parts no cells, though YAML will have cut `[max(a, b), c]` there."""
    if isinstance(row, dict):
        return [row]
    pieces = [piece.strip() for piece in row[:20_000].split(",")] if isinstance(row, str) else row
    if not isinstance(pieces, list):
        return row
    cells: list[Any] = []
    for piece in pieces:
        if cells and isinstance(piece, str) and isinstance(cells[-1], str) and _is_open(cells[-1]):
            cells[-1] += f", {piece}"
        else:
            cells.append(piece)
    return cells


def _as_rows(value: Any) -> Any:
    if isinstance(value, str):
        return [line for line in value.splitlines() if line.strip()]
    return cells_of(value) if isinstance(value, list) else value


def _as_cell(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    word, _, rest = value.strip().partition(" ")
    return None if not rest and word in ("", "-", "–", "—") else {"show": rest} if word == "show" else {"answer": value}


class Settings(Schema):
    """The fields of a number part that a table, a column, a row or a cell can set."""

    unit: str | None = None
    tolerance: str | None = None
    decimals: int | None = Field(None, ge=0, le=12)
    sigfigs: int | None = Field(None, ge=1, le=12)
    precision: Literal["advised", "required"] | None = None
    sign: Literal["ignore"] | None = None
    positive: str | None = None


class HeadingSchema(Settings):
    heading: str = Field("", max_length=200)


class ColumnSchema(HeadingSchema):
    cells: str | None = None


class CellSchema(Settings):
    answer: str | None = None
    accept: str | None = None
    show: str | None = None


_MAY_BE_EMPTY = BeforeValidator(lambda value: value or {})
Row = Annotated[list[Annotated[CellSchema | None, BeforeValidator(_as_cell)]], BeforeValidator(cells_of)]


class TableSchema(PartSchema, Settings):
    answer: str | None = None
    cells: Annotated[list[Row], BeforeValidator(_as_rows)] = Field([])
    columns: list[Annotated[ColumnSchema, shorthand("heading"), _MAY_BE_EMPTY]] = Field([])
    rows: list[Annotated[HeadingSchema, shorthand("heading"), _MAY_BE_EMPTY]] = Field([])
    corner: str = Field("", max_length=200)
    order: Literal["fixed", "any"] = "fixed"
    scale: Literal["fixed", "any"] = "fixed"
    show: Literal["decimal", "fraction", "surd", "pi", "exact"] = "decimal"
    partial_credit: bool = True
    say: Text = ""

    @model_validator(mode="before")
    @classmethod
    def _bare_list_is_cells(cls, data: Any) -> Any:
        """With no quotes around it, YAML makes rows of `answer: [[a, b], [c, d]]`."""
        if isinstance(data, dict) and isinstance(data.get("answer"), list) and not data.get("cells"):
            return {name: value for name, value in data.items() if name != "answer"} | {"cells": data["answer"]}
        return data
