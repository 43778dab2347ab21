"""A formula part as a choice, for systems that cannot compare formulas."""

from collections.abc import Callable

import numpy as np

from quizbank import chance
from quizbank.definition.part import Drawn, Part
from quizbank.definition.workings import Workings
from quizbank.formulas import grammar
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Apply, Constant, Name, Node, rewrite, substitute
from quizbank.formulas.typeset import to_latex
from quizbank.numbers import Array
from quizbank.parts.shared.reducing import reduced

_OPTIONS = 4
_FILLERS = ("2 * x", "x / 2", "4 * x", "x / 4", "x + 1", "x + 2", "x + 3")


def formula_options(
    variant: Drawn, part: Part, formula_under: Callable[[Workings], Node]
) -> list[tuple[str, bool, str]]:
    """Each option's LaTeX, whether it is right, and the mistake that gives it."""
    question, key = variant.workings.question, formula_under(variant.workings)
    candidates: list[tuple[Node, str]] = [(key, "")]
    for name, mistake in question.mistakes.items():
        candidates.append((formula_under(variant.workings.with_replaced(mistake.replace)), name))
    # Each option so far, again with one symbol at another power, so that the key is not the hub of the others.
    for symbol in chance.shuffled(Formula(key).names, question.id, part.name)[:2]:
        candidates += [(_at_another_power(tree, symbol), "") for tree, _ in candidates]
    candidates += [(substitute(grammar.parse(filler), {"x": key}), "") for filler in _FILLERS]

    points = {name: 0.5 + chance.picks(chance.stream(name), 0, 32, 1000) / 400 for name in part.symbols}
    seen: list[Array] = []
    options: list[tuple[str, bool, str]] = []
    for tree, mistake_name in candidates:
        values = np.broadcast_to(Formula(tree)(points), 32)
        if len(options) < _OPTIONS and not any(np.allclose(values, each, 1e-6, 0, equal_nan=True) for each in seen):
            latex = to_latex(reduced(tree), question.symbols).replace(r"\frac", r"\dfrac", 1)
            options.append((latex, not seen, mistake_name))
            seen.append(values)
    return chance.shuffled(options, question.id, part.name, variant.describe())


def _at_another_power(tree: Node, symbol: str) -> Node:
    def rule(node: Node) -> Node | None:
        match node:
            case Apply("^", (Name(name), Constant(power))) if name == symbol:
                lower = power.number - 1
                return Name(name) if lower == 1 else grammar.parse(f"{name}^({lower or 2})")
            case Name(name) if name == symbol:
                return grammar.parse(f"{name}^2")
        return None

    return rewrite(tree, rule)
