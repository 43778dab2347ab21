"""One variant's steps as plain numbers. Marking works a question again for every likely mistake."""

from collections.abc import Mapping
from typing import Any

from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.floats import NeedsArrays
from quizbank.formulas.packing import is_packed

Changes = Mapping[str, Formula | float]
"""Other formulas, or values in SI, for some steps and givens."""


class FloatWorkings(dict[str, Any]):
    """Maps a name to its value in SI. What floats cannot work out, it takes from the arrays."""

    def __init__(self, arrays: Workings) -> None:
        self.arrays = arrays
        self.question = arrays.question

    def __missing__(self, name: str) -> Any:
        if step := self.question.steps.get(name):
            try:
                self[name] = value = _evaluated(step.formula, self)
                return value
            except ArithmeticError:
                pass
        if is_packed(array := self.arrays[name]):
            raise NeedsArrays
        self[name] = value = array.item()
        return value

    def number(self, formula: Formula, changes: Changes | None = None) -> float:
        """A formula's value in SI, as `Workings.with_replaced` would give it."""
        try:
            return float(formula.on_floats(_Changed(self, changes) if changes else self))
        except ArithmeticError:
            formulas = {n: f if isinstance(f, Formula) else Formula.fixed_at(f) for n, f in (changes or {}).items()}
            return float(self.arrays.with_replaced(formulas).of(formula).item())


class _Changed(dict[str, Any]):
    def __init__(self, right: FloatWorkings, changes: Changes) -> None:
        self.right = right
        self.changes = changes

    def __missing__(self, name: str) -> Any:
        question, change = self.right.question, self.changes.get(name)
        if isinstance(change, Formula):
            value = _evaluated(change, self.right if name in question.givens else self)
        elif change is not None:
            value = change
        elif name in question.givens or question.ancestors[name].isdisjoint(self.changes):
            value = self.right[name]
        elif name in question.steps:
            value = _evaluated(question.steps[name].formula, self)
        else:
            raise NeedsArrays  # The model must be solved again.
        self[name] = value
        return value


def _evaluated(formula: Formula, values: dict[str, Any]) -> Any:
    for needed in formula.names:  # First, so that the stack holds only one formula's nesting at a time.
        values[needed]
    return formula.on_floats(values)
