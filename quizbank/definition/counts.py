"""Which formulas give a count: a result of floor, ceil, count, comb, perm or factorial, or plain arithmetic on one."""

from collections.abc import Mapping
from enum import IntEnum

from quizbank.definition.givens import Given
from quizbank.formulas.tree import Apply, Constant, Name, Node

_COUNTING = {"floor", "ceil", "count", "comb", "perm", "factorial"}
_KEEPING = {"+", "-", "*", "/", "^", "neg", "abs", "min", "max", "mod", "sum", "cumsum", "sort", "list"}


class Wholeness(IntEnum):
    """Arithmetic on several values gives the greatest of theirs."""

    PLAIN = 0
    """A constant, or a given with no unit. It leaves a count a count, as in `floor(L / p) + 1`."""
    COUNT = 1
    MEASURED = 2


def of_given(given: Given) -> Wholeness:
    return Wholeness.PLAIN if given.unit and not given.unit.factors else Wholeness.MEASURED


def wholeness(node: Node, names: Mapping[str, Wholeness]) -> Wholeness:
    match node:
        case Constant():
            return Wholeness.PLAIN
        case Name(name):
            return names.get(name, Wholeness.MEASURED)
        case Apply(op, _) if op in _COUNTING:
            return Wholeness.COUNT
        case Apply("at", (items, *_)):
            return wholeness(items, names)
        case Apply(op, args) if op in _KEEPING or op == "if":
            return max(wholeness(arg, names) for arg in args[op == "if" :])
    return Wholeness.MEASURED


def is_count(node: Node, names: Mapping[str, Wholeness]) -> bool:
    return wholeness(node, names) is Wholeness.COUNT
