"""Finds the steps that yield a word, such as laminar or turbulent, before any formula is checked."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress

from quizbank.definition.calculation import Step
from quizbank.definition.givens import Domain, Table
from quizbank.errors import AuthorError
from quizbank.formulas import grammar
from quizbank.formulas.tree import Apply, Name, Node, Word
from quizbank.reading.schema import StepSchema


def _gives_a_word(node: Node, words: Collection[str]) -> bool:
    if isinstance(node, Apply):
        return node.op == "if" and any(_gives_a_word(case, words) for case in node.args[1:])
    return isinstance(node, Word) or (isinstance(node, Name) and node.name in words)


def steps_yielding_words(steps: Mapping[str, StepSchema], word_givens: Collection[str]) -> set[str]:
    trees = {}
    for name, step in steps.items():
        if not step.unit:
            with suppress(AuthorError):  # It is reported when the step is read.
                trees[name] = grammar.parse(step.formula)
    words = set(word_givens)
    while found := {name for name in trees.keys() - words if _gives_a_word(trees[name], words)}:
        words |= found
    return words & steps.keys()


def possible_words(formula: Node, steps: Mapping[str, Step], domains: Sequence[Domain]) -> tuple[str, ...]:
    """Every word that a formula can give, in the order written."""
    words: list[str] = []
    pending, followed = [formula], set()
    while pending:
        match pending.pop():
            case Word(text):
                words.append(text)
            case Apply("if", (_, *cases)):
                pending += reversed(cases)
            case Name(name) if name not in followed:
                followed.add(name)
                pending += [steps[name].formula.tree] if name in steps else []
                rows = (row for domain in domains if isinstance(domain, Table) for row in domain.rows)
                words += [str(row[name]) for row in rows if name in row]
    return tuple(dict.fromkeys(words))
