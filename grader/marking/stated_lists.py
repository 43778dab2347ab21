"""For follow-through: a list or a matrix as it stands once a student's own values are put in some of its items."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import Shape, shape_of
from quizbank.formulas.tree import LIST, Apply, Name, Node, item_picked, walk
from quizbank.variants.variant import Variant

Position = tuple[int, ...]


def _fixed(value: float) -> Node:
    return Formula.fixed_at(value).tree


@dataclass(frozen=True)
class StatedList:
    whole: Node
    shape: Shape
    items: Mapping[Position, float]
    is_running_total: bool

    def _listed(self, item: Callable[[Position], Node], at: Position = ()) -> Node:
        if len(at) == len(self.shape):
            return item(at)
        return Apply(LIST, tuple(self._listed(item, (*at, index)) for index in range(self.shape[len(at)])))

    def put_into(self, rest: Node) -> Node:
        """`rest` is the formula for the items that are not stated."""
        if self.is_running_total:
            # Each total goes on from the last one that the student stated.
            last = max(self.items)
            error = Apply("-", (_fixed(self.items[last]), Apply("at", (rest, _fixed(last[0] + 1)))))
            rest = Apply("+", (rest, Apply("*", (self._listed(lambda at: _fixed(at > last)), error))))
        is_stated = self._listed(lambda at: Apply("true" if at in self.items else "false", ()))
        return Apply("if", (is_stated, self._listed(lambda at: _fixed(self.items.get(at, 0))), rest))


def is_running_total(variant: Variant, whole: Node) -> bool:
    """Such a list is the only kind in which one item is worked out from another."""
    step = variant.question.steps.get(whole.name) if isinstance(whole, Name) else None
    tree = step.formula.tree if step else whole
    return isinstance(tree, Apply) and tree.op == "cumsum"


def stated_lists(variant: Variant, pinned: Mapping[Node, float], errors: Collection[Node]) -> list[StatedList]:
    """Those with an item that is not right. One that stands inside another's formula comes before it."""
    items = {node: picked for node in pinned if (picked := item_picked(node))}
    wholes = dict.fromkeys(whole for node, (whole, _) in items.items() if node in errors)
    found = []
    for whole in sorted(wholes, key=lambda tree: sum(1 for _ in walk(tree))):
        runs = is_running_total(variant, whole)
        stated = {at: pinned[node] for node, (of, at) in items.items() if of == whole and (runs or node in errors)}
        found.append(StatedList(whole, shape_of(variant.workings.of(Formula(whole))), stated, runs))
    return found
