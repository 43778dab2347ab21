"""The names that a worked solution's formulas show as symbols."""

from collections.abc import Iterator

from quizbank.definition.definition import Definition
from quizbank.formulas.tree import Apply, Name, Node


def _shown_in(node: Node) -> Iterator[str]:
    """Only the case that applies is written down, so the condition of an `if` is not."""
    if isinstance(node, Name):
        yield node.name
    elif isinstance(node, Apply):
        for arg in node.args[1:] if node.op == "if" else node.args:
            yield from _shown_in(arg)


def symbols_used(question: Definition) -> dict[str, int]:
    """The givens and steps that have a unit, each with the line that first uses it."""
    formulas = [step.formula for step in question.steps.values() if not step.hidden]
    formulas += [asked.answer for asked in question.numbers if not isinstance(asked.answer.tree, Name)]
    lines: dict[str, int] = {}
    for formula in formulas:
        for name in _shown_in(formula.tree):
            if (name in question.givens or name in question.steps) and question.unit_of(name):
                lines.setdefault(name, formula.line)
    return lines
