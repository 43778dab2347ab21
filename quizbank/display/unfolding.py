"""Writes what a function of lists does as plain arithmetic on their items, and puts in what the steam tables give.

So `mean(x)` becomes (3 + 7 + 4)/3. Each item and each reading is given a name of its own, which `stand_ins` explains.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import islice

import numpy as np

from quizbank.formulas.dimensions import kind_of
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.functions import function_of
from quizbank.formulas.kinds import shape_of
from quizbank.formulas.packing import Shape, unpacked
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import BINDERS, LIST, Apply, Name, Node, loose_variables, rewrite, walk
from quizbank.formulas.units import parse_unit
from quizbank.formulas.values import as_shown, cells_of
from quizbank.numbers import Array
from quizbank.variants.variant import Variant

_MOST_TERMS = 12
_MOST_NODES = 120

Index = tuple[int, ...]


@dataclass(frozen=True)
class StandIn:
    shown: Quantity | str
    in_si: float | str
    source: Node
    """The list that it is an item of, or the call that looks it up."""


class _CannotUnfold(Exception):
    pass


def _number(value: float) -> Node:
    return Formula.fixed_at(value).tree


def _added(terms: Sequence[Node]) -> Node:
    return reduce(lambda left, right: Apply("+", (left, right)), terms)


def _mean(terms: Sequence[Node]) -> Node:
    return Apply("/", (_added(terms), _number(len(terms))))


def _squared(node: Node) -> Node:
    return Apply("^", (node, _number(2)))


class Unfolder:
    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._done: dict[Node, Node | None] = {}
        self.stand_ins: dict[str, StandIn] = {}

    def shape(self, node: Node) -> Shape:
        return shape_of(kind_of(node, self._variant.question.scope))

    def _values(self, node: Node) -> Array:
        return unpacked(self._variant.workings.of(Formula(node)))[0, ...]

    def unfolded(self, tree: Node) -> Node:
        """A step that only sorts, counts or reads the tables is left as it is, or its result would come too soon."""
        function = function_of(tree) if isinstance(tree, Apply) else None
        if isinstance(tree, Apply) and function and (function.table_unit or tree.op in ("sort", "count")):
            return Apply(tree.op, tuple(rewrite(arg, self._rule) for arg in tree.args))
        return rewrite(tree, self._rule)

    def largest_item(self, tree: Node) -> tuple[Node, float] | None:
        """The arithmetic for one item of a list, and its value."""
        values = self._values(tree)
        index = tuple(map(int, np.unravel_index(np.abs(values).argmax(), values.shape)))
        try:
            return self._item(tree, index), float(values[index])
        except _CannotUnfold:
            return None

    def _rule(self, node: Node) -> Node | None:
        if not isinstance(node, Apply) or node.op in BINDERS or not (function := function_of(node)):
            return None
        if (function.item_by_item and not function.table_unit) or loose_variables(node):
            return None
        if node not in self._done:
            try:
                found = self._of_lists(node) if self.shape(node) else self._single(node)
            except _CannotUnfold:
                found = None
            self._done[node] = None if found and next(islice(walk(found), _MOST_NODES, None), None) else found
        return self._done[node]

    def _stand_in(self, shown: Quantity | str, in_si: float | str, source: Node) -> Node:
        self.stand_ins[name := f"#{len(self.stand_ins)}"] = StandIn(shown, in_si, source)
        return Name(name)

    def _of_lists(self, node: Apply) -> Node | None:
        """Items that are picked or sorted are written out. A list that a matrix multiplies is written as a column."""
        if node.op in ("at", "sort") and len(self.shape(node)) == 1:
            return Apply(LIST, tuple(self._items(node)))
        if node.op not in ("matmul", "linsolve") or len(self.shape(node.args[1])) != 1:
            return None
        column = tuple(Apply(LIST, (item,)) for item in self._items(node.args[1]))
        return Apply(node.op, (rewrite(node.args[0], self._rule), Apply(LIST, column)))

    def _single(self, node: Apply) -> Node | None:
        function, first = function_of(node), node.args[0]
        if function and function.table_unit:
            value, unit = self._values(node), parse_unit(function.table_unit).as_temperature()
            if not math.isfinite(value):
                return None
            return self._stand_in(cells_of(as_shown(value, unit))[0], float(value), node)
        match node.op:
            case "sum":
                return _added(self._items(first))
            case "mean":
                return _mean(self._items(first))
            case "min" | "max" if len(items := self._items(first)) > 1:
                return Apply(node.op, tuple(items))
            case "count":
                return _number(float(self._values(node)))
            case "median":
                ordered = np.argsort(self._values(first).ravel(), kind="stable").tolist()
                middle = dict.fromkeys([ordered[(len(ordered) - 1) // 2], ordered[len(ordered) // 2]])
                items = [self._item(first, list(np.ndindex(self.shape(first)))[place]) for place in middle]
                return _mean(items) if items[1:] else items[0]
            case "std":
                return self._deviation(first)
            case "norm":
                return Apply("sqrt", (_added([_squared(item) for item in self._items(first)]),))
            case "det" if self.shape(first) == (2, 2):
                a, b, c, d = self._items(first)
                return Apply("-", (Apply("*", (a, d)), Apply("*", (b, c))))
            case "trace":
                return _added([self._item(first, (i, i)) for i in range(self.shape(first)[0])])
            case "dot" | "matmul":
                pairs = zip(self._items(first), self._items(node.args[1]), strict=True)
                return _added([Apply("*", pair) for pair in pairs])
            case "interp":
                return self._between_points(*node.args)
            case "at":
                return self._picked(node, ())
        return None

    def _deviation(self, source: Node) -> Node:
        items = self._items(source)
        like = self.stand_ins.get(items[0].name) if isinstance(items[0], Name) else None
        if not like or not isinstance(like.shown, Quantity):
            raise _CannotUnfold
        value = self._values(Apply("mean", (source,)))
        mean = self._stand_in(cells_of(as_shown(value, like.shown.unit))[0], float(value), like.source)
        return Apply("sqrt", (_mean([_squared(Apply("-", (item, mean))) for item in items]),))

    def _between_points(self, x: Node, xs: Node, ys: Node) -> Node:
        table, wanted = self._values(xs), self._values(x)
        below = int(((wanted - table[1:-1]) * (table[-1] - table[0]) >= 0).sum())
        x0, x1, y0, y1 = (self._item(column, (below + up,)) for column in (xs, ys) for up in (0, 1))
        share = Apply("/", (Apply("-", (rewrite(x, self._rule), x0)), Apply("-", (x1, x0))))
        return Apply("+", (y0, Apply("*", (share, Apply("-", (y1, y0))))))

    def _items(self, node: Node) -> list[Node]:
        if math.prod(shape := self.shape(node)) > _MOST_TERMS:
            raise _CannotUnfold
        return [self._item(node, index) for index in np.ndindex(shape)]

    def _picked(self, node: Apply, index: Index) -> Node:
        source, *positions = node.args
        places: list[float] = []
        for position in map(self._values, positions):
            places.append(position[index[: position.ndim]])
            index = index[position.ndim :]
        if not all(0.5 < place < side + 0.5 for place, side in zip(places, self.shape(source), strict=False)):
            raise _CannotUnfold
        return self._item(source, (*(round(place) - 1 for place in places), *index))

    def _item(self, node: Node, index: Index) -> Node:
        if not (shape := self.shape(node)):
            return rewrite(node, self._rule)
        if isinstance(node, Name):
            cell = cells_of(self._variant.value_of(node.name))[int(np.ravel_multi_index(index, shape))]
            return self._stand_in(cell, self._values(node)[index].item(), node)
        assert isinstance(node, Apply)
        match node.op:
            case "at":
                return self._picked(node, index)
            case "transpose":
                return self._item(node.args[0], index[::-1])
            case "cumsum" if index[0] < _MOST_TERMS:
                return _added([self._item(node.args[0], (i,)) for i in range(index[0] + 1)])
            case "sort":
                positions = Apply(LIST, tuple(map(_number, range(shape[0]))))
                if math.isfinite(place := self._values(Apply("sort", (positions, node.args[-1])))[index]):
                    return self._item(node.args[0], (int(place),))
            case "if":
                holds = np.broadcast_to(self._values(node.args[0]), shape)[index]
                return self._item(node.args[1 if holds else 2], index)
            case op if op == LIST:
                return self._item(node.args[index[0]], index[1:])
            case op if not (function := function_of(node)) or function.item_by_item:
                return Apply(op, tuple(self._item(arg, index) for arg in node.args))
        raise _CannotUnfold
