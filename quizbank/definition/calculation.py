"""The arithmetic of a question: its givens, its steps and model, and the mistakes that can be made in them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from graphlib import TopologicalSorter

from quizbank.definition import counts
from quizbank.definition.figure import Figure
from quizbank.definition.givens import Domain, Given
from quizbank.definition.model import Model
from quizbank.definition.placeholder import Placeholders
from quizbank.errors import QuestionError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import Scope, Special, shaped
from quizbank.formulas.packing import Shape
from quizbank.formulas.typeset import customary_symbol
from quizbank.formulas.units import Unit


@dataclass(frozen=True)
class Step:
    name: str
    formula: Formula
    unit: Unit | None
    """None for a step that yields a word."""
    say: str = ""
    verify: Formula | None = None
    hidden: bool = False
    figures: tuple[Figure, ...] = ()
    shape: Shape = ()


@dataclass(frozen=True)
class Mistake:
    name: str
    say: str
    replace: Mapping[str, Formula]
    line: int


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Calculation:
    format: int
    id: str
    file: str
    givens: Mapping[str, Given]
    domains: tuple[Domain, ...]
    require: tuple[Formula, ...]
    model: Model | None
    steps: Mapping[str, Step]
    mistakes: Mapping[str, Mistake]
    notation: Mapping[str, str]
    placeholders: Placeholders = field(default_factory=Placeholders)

    def error(self, problem: str, line: int = 0) -> QuestionError:
        return QuestionError(problem, self.file, line)

    def inputs_of(self, name: str) -> tuple[str, ...]:
        """The names that a step or a result of the model is computed from."""
        if name in self.steps:
            return self.steps[name].formula.names
        return self.model.inputs if self.model and name in self.model.results else ()

    def upstream(self, names: Collection[str]) -> frozenset[str]:
        """These names, and all that they depend on."""
        return frozenset(names).union(*(self.ancestors.get(name, ()) for name in names))

    @cached_property
    def ancestors(self) -> Mapping[str, frozenset[str]]:
        """Each step or result of the model, with all that it depends on."""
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

    def shape_of(self, name: str) -> Shape:
        holder = self.steps.get(name) or self.givens.get(name)
        return holder.shape if holder else ()

    @cached_property
    def scope(self) -> Scope:
        """The kind of every name."""
        names = [*self.givens, *self.steps, *(self.model.results if self.model else ())]
        items = {name: self.units[name].dimension if name in self.units else Special.WORD for name in names}
        return {name: shaped(item, self.shape_of(name)) for name, item in items.items()}

    @cached_property
    def symbols(self) -> Mapping[str, str]:
        """LaTeX for the names that are not set by the usual rule."""
        names = self.units if self.format > 1 else {}
        customary = {name: latex for name, unit in names.items() if (latex := customary_symbol(name, unit))}
        return {**customary, **(self.model.notation if self.model else {}), **self.notation}

    @property
    def units_written(self) -> list[Unit]:
        """The units in which someone working by hand writes values down."""
        return [step.unit for step in self.steps.values() if step.unit]

    @cached_property
    def units(self) -> Mapping[str, Unit]:
        """Of every name that has one."""
        names = [*self.givens, *self.steps, *(self.model.results if self.model else ())]
        return {name: unit for name in names if (unit := self.unit_of(name))}

    def is_count(self, formula: Formula) -> bool:
        """Whether `auto` is exact for it, wherever it comes to a whole number. In format 1 it never is."""
        return self.format > 1 and counts.is_count(formula.tree, self._wholeness)

    @cached_property
    def _wholeness(self) -> Mapping[str, counts.Wholeness]:
        found = {name: counts.of_given(given) for name, given in self.givens.items()}
        for name in self.ancestors:  # Each comes after those that it needs.
            if name in self.steps:
                found[name] = counts.wholeness(self.steps[name].formula.tree, found)
        return found
