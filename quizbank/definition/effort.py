"""How much work one variant takes. Lists, roots and integrals can make it far more than arithmetic does."""

import math
from collections.abc import Iterable

from quizbank.formulas.dimensions import cost_of
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import Scope, shape_of
from quizbank.formulas.tree import LIST, Apply, walk

ORDINARY = 2000
"""Up to this, a question is drawn and audited in full batches."""

MAX_EFFORT = 1_000_000

_KEEPING_AN_ITEM = 40  # Every way of working by hand keeps its own copy, so this bounds the memory of a batch.


def effort_of(formulas: Iterable[Formula], scope: Scope) -> int:
    """In operations on single numbers. Formulas of plain arithmetic are not counted."""
    lists = {name: math.prod(shape) for name, kind in scope.items() if (shape := shape_of(kind))}

    def is_plain(formula: Formula) -> bool:
        has_list = any(isinstance(node, Apply) and node.op == LIST for node in walk(formula.tree))
        return not formula.can_fail and not has_list and lists.keys().isdisjoint(formula.names)

    counted = (formula for formula in formulas if not is_plain(formula))
    return _KEEPING_AN_ITEM * sum(lists.values()) + sum(cost_of(formula.tree, scope) for formula in counted)


def affordable(count: int, effort: int, least: int) -> int:
    """How many variants take as long as `count` of an ordinary question."""
    return min(count, max(least, count * ORDINARY // max(effort, 1)))
