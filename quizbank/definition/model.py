"""What every kind of model offers."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from quizbank.formulas.evaluate import Values
from quizbank.formulas.units import Unit
from quizbank.numbers import Array


class Solved(Protocol):
    @property
    def results(self) -> Mapping[str, Array]:
        """By full name, such as `model.twist.AB`. They are nan where a fault applies."""

    @property
    def faults(self) -> Sequence[tuple[Array, str]]:
        """The variants that cannot exist, with a sentence that names the piece at fault."""


class Model(Protocol):
    @property
    def kind(self) -> str:
        """As in the file. Its figure and its diagrams are registered under the same name."""

    @property
    def line(self) -> int: ...

    @property
    def inputs(self) -> tuple[str, ...]:
        """The givens and steps that its formulas use."""

    @property
    def results(self) -> Mapping[str, Unit]:
        """The names that it defines, each with the unit that a worked solution shows it in."""

    @property
    def notation(self) -> Mapping[str, str]:
        """LaTeX for those names."""

    def solve(self, values: Values, count: int) -> Solved: ...
