"""The fields that every kind of figure has."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from quizbank.fields.reader import Reader
from quizbank.fields.schema import OneOrMore, Schema
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import parse_unit


class FigureSchema(Schema):
    """The fields that every kind has."""

    kind: str = ""
    states: OneOrMore = Field([])
    hide: OneOrMore = Field([])
    labels: Literal["values", "symbols"] = "values"


def optional_formula(reader: Reader, text: str | None, unit: str) -> Formula | None:
    return reader.formula(text, parse_unit(unit)) if text else None
