"""One student's copy of a question."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from quizbank import numbers
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.definition import Definition
from quizbank.definition.float_workings import FloatWorkings
from quizbank.definition.key import Key
from quizbank.definition.part import Part
from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit
from quizbank.formulas.values import Value, as_shown
from quizbank.variants.number_keys import NumberKey, could_be_reworked_as, mistaken_key

_IN_FULL = 9


@dataclass(frozen=True, eq=False, repr=False)
class Variant:
    question: Definition
    given: Mapping[str, Value]
    option_order: Mapping[str, Sequence[int]] = field(default_factory=dict)
    offered: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For each part that is set as an MCQ, the numbers or combinations on offer."""
    _keys: dict[str, Key] = field(default_factory=dict, init=False)
    _mistaken: dict[tuple[str, str], NumberKey | None] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"<Variant of {self.question.id}: {self.describe()}>"

    def describe(self) -> str:
        return ", ".join(f"{name} = {value}" for name, value in self.given.items()) or "no givens"

    @property
    def hands(self) -> dict[str, list[int]]:
        """For each part that was dealt only some of its options, which those are."""
        parts = self.question.parts
        return {
            name: sorted(order) for name, order in self.option_order.items() if len(order) < len(parts[name].options)
        }

    def state(self) -> dict[str, Any]:
        """Plain data from which `Question.restore` makes this variant again, with no seed involved."""
        return {
            "given": {name: str(value) for name, value in self.given.items()},
            "option_order": {name: list(order) for name, order in self.option_order.items()},
            "offered": {name: list(values) for name, values in self.offered.items()},
        }

    @cached_property
    def workings(self) -> Workings:
        givens = self.question.givens
        columns = {name: np.array([givens[name].in_si(value)]) for name, value in self.given.items()}
        return Workings(self.question, columns, 1)

    @cached_property
    def floats(self) -> FloatWorkings:
        return FloatWorkings(self.workings)

    def value_of(self, name: str) -> Value:
        """A given exactly, or a step rounded for reading."""
        if name in self.given:
            return self.given[name]
        step = self.question.steps[name]
        return as_shown(self.workings[name], step.unit, self.figures_for(step.formula, step.unit))

    def figures_for(self, formula: Formula, unit: Unit | None) -> int:
        """A count, and what leads to an exact key, are shown with all their digits if those come to an end."""
        question = self.question
        exact = [asked.answer for asked in question.numbers if asked.exact]
        leading = question.upstream([name for answer in exact for name in answer.names]) if exact else ()
        exact += [question.steps[name].formula for name in leading if name in question.steps]
        if unit and (question.is_count(formula) or any(each.tree == formula.tree for each in exact)):
            value = self.workings.of(formula)
            if as_shown(value, unit, _IN_FULL) == as_shown(value, unit, _IN_FULL + 2):
                return _IN_FULL
        return numbers.SHOWN_FIGURES

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        """The parts as this student meets them, with options in the order shown."""
        return {
            name: part.as_dealt(self, self.option_order.get(name, ()), self.offered.get(name, ()))
            for name, part in self.question.parts.items()
        }

    @cached_property
    def keys(self) -> Mapping[str, Key]:
        return {name: self.key(name) for name in self.parts}

    def key(self, part: str) -> Key:
        if part not in self._keys:
            self._keys[part] = self.parts[part].key(self)
        return self._keys[part]

    def mistaken_keys(self, asked: AskedNumber, near: float | None = None) -> Mapping[str, NumberKey]:
        """By mistake. Those that could not accept the number `near` may be left out."""
        found, used = {}, self.question.upstream(asked.answer.names)
        for name, mistake in self.question.mistakes.items():
            if used.isdisjoint(mistake.replace):
                continue
            if (asked.name, name) not in self._mistaken:
                value = self.floats.number(asked.answer, mistake.replace)
                if near is not None and not could_be_reworked_as(asked, value, near):
                    continue
                self._mistaken[asked.name, name] = mistaken_key(asked, self.workings, mistake)
            if key := self._mistaken[asked.name, name]:
                found[name] = key
        return found
