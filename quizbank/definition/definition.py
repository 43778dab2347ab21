"""All that a question file says, as plain data. It never changes, so it can be shared between threads."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.calculation import Calculation
from quizbank.definition.effort import effort_of
from quizbank.definition.figure import Figure
from quizbank.definition.part import Part
from quizbank.formulas.units import Unit


@dataclass(frozen=True)
class Example:
    name: str
    given: Mapping[str, str]
    expect: Mapping[str, str]
    reject: Mapping[str, str]
    line: int


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Definition(Calculation):
    title: str
    topics: tuple[str, ...]
    difficulty: int
    text: str
    solution: str
    parts: Mapping[str, Part]
    examples: tuple[Example, ...]
    red_herrings: frozenset[str]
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

    @cached_property
    def numbers(self) -> tuple[AskedNumber, ...]:
        """Every number that its parts ask for."""
        return tuple(number for part in self.parts.values() for number in part.numbers)

    @cached_property
    def effort(self) -> int:
        """The work of checking one variant."""
        formulas = [given.formula for given in self.givens.values() if given.formula]
        formulas += [each for step in self.steps.values() for each in (step.formula, step.verify) if each]
        formulas += [*self.require, *(asked.answer for asked in self.numbers)]
        formulas += [option.right for part in self.parts.values() for option in part.options]
        formulas += [part.word for part in self.parts.values() if part.word]
        formulas += [each for mistake in self.mistakes.values() for each in mistake.replace.values()]
        formulas += [each.formula for each in self.placeholders.formulas.values()]
        # Each mistake may work every step again, though only once where hand calculations do so in many ways.
        return effort_of(formulas, self.scope) * (8 + len(self.mistakes)) // 8

    @property
    def possible_mcqs(self) -> list[str]:
        """The names of the parts that can be set as MCQs."""
        return [name for name, part in self.parts.items() if part.can_be_mcq]

    @property
    def units_written(self) -> list[Unit]:
        return [*super().units_written, *(number.unit for number in self.numbers)]
