"""A parsed formula."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from quizbank.formulas.quantity import Quantity


@dataclass(frozen=True)
class Constant:
    quantity: Quantity


@dataclass(frozen=True)
class Word:
    text: str


@dataclass(frozen=True)
class Name:
    """A given, a step, `pi`, or a dotted result of the model."""

    name: str


@dataclass(frozen=True)
class Apply:
    """An operator (`+`, `<=`, `and`, `neg`) or a function, with its arguments."""

    op: str
    args: tuple["Node", ...]


Node = Constant | Word | Name | Apply

LIST = "list"
"""The operator of `[a, b, c]`."""

BINDERS = frozenset({"solve", "integrate", "derivative"})
"""Their second argument is a variable, which has a meaning only inside their first."""

VARIABLE = "variable"


def variable(name: str) -> Node:
    """It is no `Name`, so it is never taken for a step that is spelt the same, and nothing is put in its place."""
    return Apply(VARIABLE, (Word(name),))


def variable_name(node: Node) -> str | None:
    match node:
        case Apply(op, (Word(name),)) if op == VARIABLE:
            return name
    return None


def loose_variables(node: Node) -> frozenset[str]:
    """The variables in a piece of a formula that belong to a function outside that piece."""
    if not isinstance(node, Apply):
        return frozenset()
    if name := variable_name(node):
        return frozenset([name])
    inside = [loose_variables(arg) for arg in node.args]
    if node.op in BINDERS:
        inside[:2] = [inside[0] - inside[1]]
    return frozenset().union(*inside)


def item_picked(node: Node) -> tuple[Node, tuple[int, ...]] | None:
    """For `at(x, 2)`, `at(A, 1, 2)` or `at(at(A, 1), 2)`: the list or matrix, and the position, counting from 0."""
    if not isinstance(node, Apply) or node.op != "at":
        return None
    position = tuple(int(arg.quantity.number) - 1 for arg in node.args[1:] if isinstance(arg, Constant))
    if len(position) < len(node.args) - 1:
        return None
    whole, outer = item_picked(node.args[0]) or (node.args[0], ())
    return whole, outer + position


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if isinstance(current, Apply):
            pending.extend(reversed(current.args))


def names_in(node: Node) -> tuple[str, ...]:
    """The names that a formula uses, in order, without `pi`."""
    return tuple(dict.fromkeys(n.name for n in walk(node) if isinstance(n, Name) and n.name != "pi"))


def is_fixed(node: Node) -> bool:
    """Whether it can be worked out with no values at all."""
    return not names_in(node) and not loose_variables(node)


def rewrite(node: Node, rule: Callable[[Node], Node | None], *, loose_too: bool = False) -> Node:
    """Swap each outermost node for which `rule` gives a replacement.

    The rule is shown only pieces that have a value of their own, unless `loose_too` adds those with a loose variable.
    """
    return _rewritten(node, rule, loose_too, False)


def _rewritten(node: Node, rule: Callable[[Node], Node | None], loose_too: bool, may_be_loose: bool) -> Node:
    replacement = None if may_be_loose and loose_variables(node) else rule(node)
    if replacement is not None:
        return replacement
    if isinstance(node, Apply) and node.op != VARIABLE:
        may_be_loose = may_be_loose or (node.op in BINDERS and not loose_too)
        return Apply(node.op, tuple(_rewritten(arg, rule, loose_too, may_be_loose) for arg in node.args))
    return node


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    return rewrite(node, lambda n: replacements.get(n.name) if isinstance(n, Name) else None)
