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


def rewrite(node: Node, rule: Callable[[Node], Node | None]) -> Node:
    """Swap each outermost node for which `rule` gives a replacement."""
    replacement = rule(node)
    if replacement is not None:
        return replacement
    if isinstance(node, Apply):
        return Apply(node.op, tuple(rewrite(arg, rule) for arg in node.args))
    return node


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    return rewrite(node, lambda n: replacements.get(n.name) if isinstance(n, Name) else None)
