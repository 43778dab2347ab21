"""What every kind of figure offers."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol, runtime_checkable

from quizbank.definition.disclosure import Disclosure
from quizbank.drawing.canvas import Drawing
from quizbank.formulas.evaluate import Formula


class Sketch(Protocol):
    """One kind's own fields. It learns a variant's values only through the disclosure."""

    def formulas(self) -> Iterable[Formula]: ...

    def draw(self, shown: Disclosure) -> Drawing: ...


@dataclass(frozen=True)
class Flaw:
    problem: str
    line: int
    matters_if_usual: bool = False
    """Whether it may happen by chance, and is worth a warning only if most variants have it."""


@runtime_checkable
class SelfChecking(Protocol):
    """A kind whose drawing can go wrong for some values. The audit asks it about `trials` variants."""

    @property
    def trials(self) -> int: ...

    def flaws(self, shown: Disclosure, true_value: Callable[[Formula], float]) -> Iterable[Flaw]: ...


@dataclass(frozen=True, eq=False)
class Figure:
    sketch: Sketch
    line: int
    states: frozenset[str] = frozenset()
    """Names whose values it shows although the text does not."""
    hide: frozenset[str] = frozenset()
    symbolic: bool = False
    tells: frozenset[str] = frozenset()
    """Names whose values a student can read off it, because it draws them against a scale."""
    printed: frozenset[str] = frozenset()
    """Names that its labels print with a placeholder."""
    is_option: bool = False
    mistake: str = ""
    """For a wrong option: the named mistake whose values it is drawn from."""
    peers: tuple["Figure", ...] = ()
    """The figures of all the options that share their scales with it."""

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(name for formula in self.sketch.formulas() for name in formula.names) | self.printed
