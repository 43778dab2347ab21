"""The distances, angles and shares of a sketch, as the author wrote them."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import Enum

from quizbank.errors import suggest
from quizbank.fields.reader import Reader
from quizbank.formulas import dimensions
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import NUMBER, parse_quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, names_in, walk
from quizbank.formulas.units import PURE, Dimension, Unit

QUANTITY = re.compile(rf"\s*({NUMBER}) +([A-Za-zµ°][\w/^°]*)\s*")
"""Such as `200 mm`, which needs no square brackets here because YAML would want quotes around them."""

_GEOMETRY = ("+", "-", "neg", "*", "/", "^", "sqrt", "abs", "min", "max", "sin", "cos", "tan")
_GIVING_ANGLES = ("asin", "acos", "atan", "atan2")
_DEGREE = Constant(parse_quantity("1 deg"))


class Sort(Enum):
    LENGTH = "length"
    ANGLE = "angle"
    PLAIN = "plain"


@dataclass(frozen=True)
class Ingredient:
    """A name, or a piece of a formula that is more than geometry. It gets a value only by disclosure."""

    formula: Formula
    unit: str
    sort: Sort


@dataclass(frozen=True, eq=False)
class Size:
    whole: Ingredient
    recipe: Formula
    """The whole, with a key of `ingredients` in place of each of them."""
    ingredients: Mapping[str, Ingredient]


def scalar(reader: Reader) -> str:
    if isinstance(reader.data, str):
        return reader.data
    name = next(piece for piece in reversed(reader.path) if isinstance(piece, str))
    raise reader.error(f"'{name}' needs one value here. Put it in 'quotes' if it holds a comma or square brackets.")


def spelt_out(text: str) -> str:
    return f"{found[1]} [{found[2]}]" if (found := QUANTITY.fullmatch(text)) else text


def _units_in(reader: Reader, tree: Node) -> list[Unit]:
    units = (
        node.quantity.unit if isinstance(node, Constant) else reader.units.get(node.name)
        for node in walk(tree)
        if isinstance(node, Constant | Name)
    )
    return [unit for unit in units if unit]


def _is_angle(reader: Reader, tree: Node) -> bool:
    if isinstance(tree, Apply):
        inside = tree.args[tree.op == "if" :] if tree.op not in ("sin", "cos", "tan") else ()
        return tree.op in _GIVING_ANGLES or any(_is_angle(reader, each) for each in inside)
    return any(unit.angles for unit in _units_in(reader, tree))


def usual_unit(reader: Reader, tree: Node, dimension: Dimension) -> str:
    """One that the formula itself uses, or else SI."""
    if dimension == PURE:
        return "deg" if _is_angle(reader, tree) else ""
    own = next((unit.text for unit in _units_in(reader, tree) if unit.dimension == dimension), None)
    text = own or str(dimension).removeprefix("a quantity in ").partition(" (")[2].removesuffix(")")
    return reader.unit(text or str(dimension).removeprefix("a quantity in ")).text


class SizeReader:
    """Reads those of one sketch, whose distances share one dimension. That is usually length."""

    def __init__(self) -> None:
        self.all: list[Size] = []
        self._dimension: Dimension | None = None

    def distance(self, reader: Reader) -> Size:
        text = spelt_out(scalar(reader))
        kind, tree = reader.kind_of(text), reader.tree(text)
        if kind in (PURE, dimensions.Special.ZERO) and not _is_angle(reader, tree):
            return self._size(reader, tree, Sort.PLAIN)
        if not isinstance(kind, Dimension) or kind == PURE:
            found = "an angle" if kind == PURE else kind
            raise reader.error(f"'{text[:60]}' is {found}, not a distance. Write a length or a plain number.")
        if (wanted := self._dimension or kind) != kind:
            raise reader.error(
                f"'{text[:60]}' is {kind}, but an earlier distance in this sketch is {wanted}. "
                "Use one kind of quantity for distances, or a plain number."
            )
        self._dimension = kind
        return self._size(reader, tree, Sort.LENGTH)

    def angle(self, reader: Reader) -> Size:
        tree = reader.formula(spelt_out(scalar(reader)), reader.unit("deg")).tree
        return self._size(reader, _in_degrees(reader, tree), Sort.ANGLE)

    def share(self, reader: Reader) -> Size:
        return self._size(reader, reader.formula(scalar(reader), reader.unit("")).tree, Sort.PLAIN)

    def stand_in(self, reader: Reader, name: str, others: Collection[str]) -> Size:
        """What a name is drawn as."""
        parts = [part for size in self.all for part in size.ingredients.values() if part.formula.tree == Name(name)]
        if not parts:
            used = sorted({each for size in self.all for each in size.whole.formula.names})
            raise reader.error(f"No point or size in this sketch is set by '{name}' itself. {suggest(name, used)}")
        size = {Sort.LENGTH: self.distance, Sort.ANGLE: self.angle, Sort.PLAIN: self.share}[parts[0].sort](reader)
        for other in (other for other in size.whole.formula.names if other in others):
            raise reader.error(f"'{other}' is itself under 'draw_as'. Use a plain number, or a value that is stated.")
        return size

    def _size(self, reader: Reader, tree: Node, sort: Sort) -> Size:
        ingredients: dict[str, Ingredient] = {}

        def sort_of(node: Node) -> Sort | None:
            kind = dimensions.kind_of(node, reader.scope)
            if kind == PURE:
                return Sort.ANGLE if _is_angle(reader, node) else Sort.PLAIN
            return Sort.LENGTH if kind == self._dimension else None

        def ingredient(node: Node, its_sort: Sort) -> Ingredient:
            dimension = self._dimension if its_sort is Sort.LENGTH and self._dimension else PURE
            return Ingredient(Formula(node, reader.line), usual_unit(reader, node, dimension), its_sort)

        def is_geometry(node: Node) -> bool:
            return isinstance(node, Apply) and node.op in _GEOMETRY and all(map(can_stand, node.args))

        def can_stand(node: Node) -> bool:
            return not names_in(node) or sort_of(node) is not None or is_geometry(node)

        def opened(node: Node) -> Node:
            if not names_in(node):
                return node
            if isinstance(node, Apply) and is_geometry(node):
                return Apply(node.op, tuple(map(opened, node.args)))
            ingredients[key := f"ingredient {len(ingredients)}"] = ingredient(node, sort_of(node) or sort)
            return Name(key)

        self.all.append(Size(ingredient(tree, sort), Formula(opened(tree), reader.line), ingredients))
        return self.all[-1]


def _in_degrees(reader: Reader, tree: Node) -> Node:
    """A plain number is in degrees, so that `90 - theta` means what it says."""
    if isinstance(tree, Apply) and tree.op in ("+", "-", "neg", "if"):
        first = int(tree.op == "if")
        return Apply(tree.op, (*tree.args[:first], *(_in_degrees(reader, each) for each in tree.args[first:])))
    if _is_angle(reader, tree) or Name("pi") in walk(tree):
        return tree
    numbers = (abs(node.quantity.number) for node in walk(tree) if isinstance(node, Constant))
    if names_in(tree) and max(numbers, default=0) < 10:
        raise reader.error(
            f"'{names_in(tree)[0]}' has no unit of angle, so this could be degrees or radians. Give it deg or rad."
        )
    return Apply("*", (tree, _DEGREE))
