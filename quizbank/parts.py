"""What a question asks."""

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

from quizbank.definition.figure import Figure
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit

Interval = tuple[float, float]


@dataclass(frozen=True)
class Tolerance:
    """A half-width: a share of the key, or an amount in the part's unit."""

    relative: float = 0.0
    absolute: float = 0.0


@dataclass(frozen=True)
class Further:
    """An answer other than the key, with its own credit and feedback."""

    like: "NumberPart | TextPart | None"
    """The part whose key this answer is. None stands for any answer at all."""
    credit: Fraction
    say: str


@dataclass(frozen=True, kw_only=True)
class _Part:
    name: str
    ask: str
    marks: Fraction
    line: int


@dataclass(frozen=True, kw_only=True)
class NumberPart(_Part):
    type: ClassVar[str] = "number"
    answer: Formula
    unit: Unit
    tolerance: Tolerance | None = None
    accept: tuple[Interval, ...] = ()
    decimals: int | None = None
    sigfigs: int | None = None
    precision_required: bool = False
    ignore_sign: bool = False
    as_choice: bool = False
    unit_words: tuple[tuple[str, float], ...] = ()
    """Units that Torquiz does not know, each with how many of it make one of the key's."""
    say: str = ""
    also: tuple[Further, ...] = ()

    @property
    def auto(self) -> bool:
        return self.tolerance is None and not self.accept


@dataclass(frozen=True)
class Option:
    text: str
    right: Formula
    say: str = ""
    line: int = 0
    causes: tuple[str, ...] = ()
    """The mistakes that give this option, where it comes from a number part."""
    figures: tuple[Figure, ...] = ()
    credit: Fraction | None = None


@dataclass(frozen=True, kw_only=True)
class ChoicePart(_Part):
    options: tuple[Option, ...]
    multi: bool = False
    shuffle: bool = True

    @property
    def type(self) -> str:
        return "multi" if self.multi else "choice"


@dataclass(frozen=True, kw_only=True)
class ExpressionPart(_Part):
    type: ClassVar[str] = "expression"
    symbols: tuple[str, ...]
    answer: Formula


@dataclass(frozen=True, kw_only=True)
class TextPart(_Part):
    type: ClassVar[str] = "text"
    accept: tuple[str, ...]
    exact_case: bool = False
    wildcards: bool = False
    say: str = ""
    also: tuple[Further, ...] = ()


Part = NumberPart | ChoicePart | ExpressionPart | TextPart
