"""Names the cause where a function has no value, as when `solve` finds no root."""

from collections.abc import Iterator

import numpy as np

from quizbank.definition.workings import Objection, Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.faults import cause_of
from quizbank.formulas.packing import is_finite, unpacked

_MEND = "Mend the formula, or add a 'require' that rules such draws out."


def without_a_value(subject: str, formula: Formula, workings: Workings) -> Iterator[Objection]:
    """One objection for each cause."""
    if formula.can_fail:
        codes = np.broadcast_to(formula.faults(workings), workings.count)
        for code in np.unique(codes[codes > 0]).tolist():
            yield Objection(codes == code, f"{subject} has no value: {cause_of(code)} {_MEND}", formula.line)


def undefined_values(name: str, workings: Workings) -> Iterator[Objection]:
    """Of a step or a derived given. It is not blamed for what it takes from another that is undefined."""
    question = workings.question
    formula, value = (question.steps.get(name) or question.givens[name]).formula, workings[name]
    assert formula
    broken, is_number = ~is_finite(value), unpacked(value).dtype.kind == "f"
    if is_number and not broken.any():
        return
    own = np.ones(workings.count, bool)
    for needed in formula.names:
        own &= is_finite(workings[needed]) | (needed not in question.steps)
    for found in without_a_value(f"'{name}'", formula, workings):
        yield Objection(found.rows & own, found.problem, found.line)
    problem = f"'{name}' is not finite: it divides by zero, overflows, or takes a negative root."
    line = formula.line if name in question.steps else question.givens[name].line
    yield Objection(broken & own, f"{problem} Add a 'require' that rules such draws out.", line)


def why_never_met(rule: Formula, workings: Workings) -> Objection | None:
    """A function with no value in any of these variants, which the requirement needs."""
    question = workings.question
    needed = question.upstream(rule.names)
    steps = [name for name, step in question.steps.items() if name in needed and step.formula.can_fail]
    found = [each for name in steps for each in undefined_values(name, workings)]
    found += without_a_value("This requirement", rule, workings)
    return next((each for each in found if each.rows.all()), None)
