"""One student's copy of a question."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from string import ascii_uppercase
from typing import TYPE_CHECKING, Any

import numpy as np

from quizbank import numbers
from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity, Value
from quizbank.formulas.tree import Apply, Constant, Node, substitute
from quizbank.formulas.typeset import to_source
from quizbank.formulas.units import parse_unit
from quizbank.keys import ChoiceKey, ExpressionKey, Key, NumberKey, TextKey
from quizbank.parts import ChoicePart, ExpressionPart, NumberPart, Part
from quizbank.prose import placeholders
from quizbank.variants import distractors
from quizbank.variants.ranges import auto_range, ranges_of

if TYPE_CHECKING:
    from quizbank.question import Question


@dataclass(frozen=True, eq=False, repr=False)
class Variant:
    question: Question
    given: Mapping[str, Value]
    option_order: Mapping[str, Sequence[int]] = field(default_factory=dict)
    offered: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For each number part that is set as an MCQ, the numbers on offer."""

    def __repr__(self) -> str:
        return f"<Variant of {self.question.id}: {self.describe()}>"

    def describe(self) -> str:
        return ", ".join(f"{name} = {value}" for name, value in self.given.items()) or "no givens"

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

    def value_of(self, name: str, figures: int = numbers.SHOWN_FIGURES) -> Value:
        """A given exactly, or a step rounded for reading."""
        if name in self.given:
            return self.given[name]
        unit = self.question.steps[name].unit
        return Quantity(numbers.to_figures(self.workings[name].item() / unit.scale, figures), unit)

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        """The parts as this student meets them, with options in the order shown."""
        parts = dict(self.question.parts)
        for name, part in parts.items():
            if isinstance(part, ChoicePart) and name in self.option_order:
                parts[name] = replace(part, options=tuple(part.options[i] for i in self.option_order[name]))
            elif isinstance(part, NumberPart) and name in self.offered:
                parts[name] = distractors.as_choice(self, part, self.offered[name])
        return parts

    @cached_property
    def keys(self) -> Mapping[str, Key]:
        return {name: self.key_of(part) for name, part in self.parts.items()}

    def number_key(self, part: NumberPart) -> NumberKey:
        return NumberKey.of(ranges_of(part, self.workings))

    def key_of(self, part: Part) -> Key:
        if isinstance(part, NumberPart):
            return self.number_key(part)
        if isinstance(part, ChoicePart):
            lettered = zip(ascii_uppercase, part.options, strict=False)
            return ChoiceKey(frozenset(letter for letter, option in lettered if option.right(self.workings).all()))
        if isinstance(part, ExpressionPart):
            tree = self.expression(part, self.workings)
            return ExpressionKey(to_source(tree), tree)
        return TextKey(tuple(placeholders.fill(text, lambda n: str(self.value_of(n))) for text in part.accept))

    def expression(self, part: ExpressionPart, workings: Workings) -> Node:
        """A part's formula, with the givens and steps in it put in as numbers."""
        known = (name for name in part.answer.names if name not in part.symbols)
        values = {n: Constant(Quantity(numbers.to_figures(workings[n].item(), 13), parse_unit(""))) for n in known}
        return _without_ones(substitute(part.answer.tree, values))

    def reworked(
        self, part: NumberPart, changes: Mapping[str, Formula], answer: Formula | None = None
    ) -> NumberKey | None:
        """What a part comes to with some formulas changed, in an `auto` range; None if it cannot be computed."""
        batch = auto_range(part, self.workings.with_replaced(changes), answer)
        if not all(math.isfinite(ends[0]) for ends in (batch.value, batch.low, batch.high)):
            return None
        return NumberKey.of(batch.narrowed(), own_range_only=True)

    @cached_property
    def _mistaken(self) -> dict[str, dict[str, NumberKey]]:
        return {}

    def mistaken_keys(self, part: NumberPart) -> Mapping[str, NumberKey]:
        """What each of the question's mistakes gives for a part, where that differs from the key."""
        if part.name not in self._mistaken:
            used = self.question.upstream(part.answer.names)
            right = self.workings.of(part.answer).item() / part.unit.scale
            found = {}
            for name, mistake in self.question.mistakes.items():
                key = None if used.isdisjoint(mistake.replace) else self.reworked(part, mistake.replace)
                if key and changes_value(part, right, key.value):
                    found[name] = key
            self._mistaken[part.name] = found
        return self._mistaken[part.name]


def _without_ones(node: Node) -> Node:
    """Nobody writes `1 * x`, `x / 1` or `x^1`."""
    if not isinstance(node, Apply):
        return node
    args = tuple(map(_without_ones, node.args))
    ones = [isinstance(arg, Constant) and arg.quantity.number == 1 for arg in args]
    if node.op in ("*", "/", "^") and ones[1]:
        return args[0]
    return args[1] if node.op == "*" and ones[0] else Apply(node.op, args)


def changes_value(part: NumberPart, right: Any, mistaken: Any) -> Any:
    """Whether a mistake matters to a part. Takes numbers or arrays."""
    if part.ignore_sign:
        right, mistaken = abs(right), abs(mistaken)
    return abs(mistaken - right) > 1e-9 * abs(right)
