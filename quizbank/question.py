"""A loaded question. It never changes, so it can be shared between threads."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from graphlib import TopologicalSorter
from typing import Any

from quizbank.definition.figure import Figure
from quizbank.definition.givens import Domain, Given
from quizbank.definition.model import Model
from quizbank.errors import QuestionError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit
from quizbank.parts import Part
from quizbank.variants import generator
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Step:
    name: str
    formula: Formula
    unit: Unit
    say: str = ""
    verify: Formula | None = None
    hidden: bool = False
    figures: tuple[Figure, ...] = ()


@dataclass(frozen=True)
class Mistake:
    name: str
    say: str
    replace: Mapping[str, Formula]
    line: int


@dataclass(frozen=True)
class Example:
    name: str
    given: Mapping[str, str]
    expect: Mapping[str, str]
    reject: Mapping[str, str]
    line: int


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Question:
    id: str
    title: str
    topics: tuple[str, ...]
    difficulty: int
    text: str
    solution: str
    givens: Mapping[str, Given]
    domains: tuple[Domain, ...]
    require: tuple[Formula, ...]
    model: Model | None
    steps: Mapping[str, Step]
    parts: Mapping[str, Part]
    mistakes: Mapping[str, Mistake]
    examples: tuple[Example, ...]
    notation: Mapping[str, str]
    red_herrings: frozenset[str]
    file: str
    line: int
    """Where the id stands."""
    source: str
    figures: tuple[Figure, ...] = ()
    diagrams: bool = True
    """Whether the worked solution ends with the model's diagrams."""
    images: Mapping[str, str] = field(default_factory=dict)
    """Attached images as data URIs, by the name that the text uses."""

    def __repr__(self) -> str:
        return f"<Question {self.id}>"

    @property
    def marks(self) -> Fraction:
        return sum((part.marks for part in self.parts.values()), Fraction(0))

    def draw(self, seed: int | str | None = None, *, as_choice: Collection[str] = ()) -> Variant:
        """One student's variant; the same seed gives the same one. Number parts in `as_choice` become MCQs."""
        return generator.draw(self, seed, as_choice)

    def variant(self, /, **given: str | float) -> Variant:
        """The variant with these values, which `require` does not bind. Options stay in the file's order."""
        return generator.with_values(self, given)

    def restore(self, state: Mapping[str, Any]) -> Variant:
        """The variant that `Variant.state` described."""
        return generator.restore(self, state)

    def error(self, problem: str, line: int = 0) -> QuestionError:
        return QuestionError(problem, self.file, line)

    def inputs_of(self, name: str) -> tuple[str, ...]:
        """The names that a step or a result of the model is computed from."""
        if name in self.steps:
            return self.steps[name].formula.names
        return self.model.inputs if self.model and name in self.model.results else ()

    def upstream(self, names: Collection[str]) -> frozenset[str]:
        """These names, and all that they depend on."""
        return frozenset(names).union(*(self._ancestors.get(name, ()) for name in names))

    @cached_property
    def _ancestors(self) -> Mapping[str, frozenset[str]]:
        computed = [*self.steps, *(self.model.results if self.model else ())]
        found: dict[str, frozenset[str]] = {}
        for name in TopologicalSorter({name: self.inputs_of(name) for name in computed}).static_order():
            found[name] = frozenset([name]).union(*(found[needed] for needed in self.inputs_of(name)))
        return found

    def unit_of(self, name: str) -> Unit | None:
        """The unit of a given, a step or a result of the model. A word has none."""
        if self.model and name in self.model.results:
            return self.model.results[name]
        return self.steps[name].unit if name in self.steps else self.givens[name].unit

    @cached_property
    def symbols(self) -> Mapping[str, str]:
        """LaTeX for the names that are not set by the usual rule."""
        return {**(self.model.notation if self.model else {}), **self.notation}
