"""What every kind of figure offers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal, Protocol

from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import parse_unit
from quizbank.reading.schema import OneOrMore, Schema

if TYPE_CHECKING:
    from quizbank.figures.canvas import Drawing
    from quizbank.figures.disclosure import Disclosure
    from quizbank.reading.reader import Reader


class FigureSchema(Schema):
    """The fields that every kind has."""

    kind: str = ""
    states: OneOrMore = []  # noqa: RUF012 - pydantic copies defaults
    hide: OneOrMore = []  # noqa: RUF012
    labels: Literal["values", "symbols"] = "values"


class Sketch(Protocol):
    """One kind's own fields. It learns a variant's values only through the disclosure."""

    def formulas(self) -> Iterable[Formula]: ...

    def draw(self, shown: Disclosure) -> Drawing: ...


@dataclass(frozen=True, eq=False)
class Figure:
    sketch: Sketch
    line: int
    states: frozenset[str] = frozenset()
    """Names whose values it shows although the text does not."""
    hide: frozenset[str] = frozenset()
    symbolic: bool = False

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(name for formula in self.sketch.formulas() for name in formula.names)


def optional_formula(reader: Reader, text: str | None, unit: str) -> Formula | None:
    return reader.formula(text, parse_unit(unit)) if text else None
