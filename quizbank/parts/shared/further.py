"""`also:`, the answers other than the key that have their own credit and feedback."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Generic, TypeVar

from quizbank.definition.part import Part
from quizbank.fields.schema import Schema, Text

P = TypeVar("P", bound=Part)


class FurtherSchema(Schema):
    credit: str = "0"
    say: Text = ""


@dataclass(frozen=True)
class Further(Generic[P]):
    like: P | None
    """The part whose key this answer is. None stands for any answer at all."""
    credit: Fraction
    say: str
