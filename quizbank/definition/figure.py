"""What every kind of figure offers."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from quizbank.definition.disclosure import Disclosure
from quizbank.drawing.canvas import Drawing
from quizbank.formulas.evaluate import Formula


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
