"""How a type of part is read from a question file."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from quizbank.definition.figure import Figure
from quizbank.definition.part import Part
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Schema, Text
from quizbank.formulas.quantity import parse_number
from quizbank.formulas.tree import Node
from quizbank.formulas.units import Unit

MAX_MARKS = 1000
FULL, NONE = Fraction(1), Fraction(0)


class PartSchema(Schema):
    type: str = "number"
    ask: Text = ""
    marks: str = "1"


@dataclass(frozen=True)
class Context:
    """What a part may need from the rest of its file."""

    units: Mapping[str, Unit]
    """Of every name that has one."""
    read_option_figures: Callable[[Reader], list[tuple[Figure, ...]]]
    """From the place of a list of options, the figures of each."""
    words_of: Callable[[Node], tuple[str, ...]]
    """Every word that a formula can give."""
    own_text: str = ""
    """The question's text, if this is its only part."""


@dataclass(frozen=True, kw_only=True)
class PartType:
    schema: type[PartSchema]
    read: Callable[[Reader, Context], Part]
    label: str
    """In lists of questions."""
    answered_with: str
    """In the editor's menu."""
    menu_place: int
    is_in_gate: bool = False
    is_mcq_in_gate: bool = False
    """Whether GATE asks it only as an MCQ, as a mock test then does."""
    starter: Mapping[str, Any] = field(default_factory=dict)
    """The fields that the editor fills in when a part is switched to this type."""


def common_fields(reader: Reader, fields: PartSchema) -> dict[str, Any]:
    with (reader / "marks").blame():
        marks = Fraction(parse_number(fields.marks))
    if not Fraction(1, 1000) <= marks <= MAX_MARKS:
        raise (reader / "marks").error(f"'marks' is {fields.marks}. Give a number above 0, up to {MAX_MARKS}.")
    return {"name": reader.path[-1], "ask": fields.ask, "marks": marks, "line": reader.line}


def read_credit(reader: Reader, text: str, least: int = 0) -> Fraction:
    written = re.fullmatch(r"(-?[0-9]{0,3}\.?[0-9]{1,12}) ?(%)?|(-?[0-9]{1,3}/[1-9][0-9]{0,2})", text.strip())
    credit = Fraction(written[1] or written[3]) / (100 if written[2] else 1) if written else None
    if credit is None or not least <= credit <= 1:
        raise reader.error(f"'{text[:60]}' is not a credit. Give one from {least:.0%} to 100%, as in 50% or 1/3.")
    return credit
