"""Finds the steps that yield a word, such as laminar or turbulent, before any formula is checked."""

from collections.abc import Collection, Mapping
from contextlib import suppress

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
