"""A formula with numbers put in, as a person would leave it: 3PL³/2EI and not 9PL³/6EI.

Numbers are combined and cancelled, and signs are tidied. Symbols keep the order and the layout that the author gave.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import reduce

from quizbank import numbers
from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, names_in, rewrite, walk
from quizbank.formulas.units import parse_unit
from quizbank.prose import exact_forms

_SHORT = 6
"""A decimal with more figures than this is better written as a fraction or a surd, if it is one."""
_ALL_FIGURES = 13
_ARITHMETIC = frozenset({"+", "-", "*", "/", "neg"})
_WORKED_OUT = frozenset({
    "^", "sqrt", "cbrt", "abs", "sign", "min", "max", "floor", "ceil", "round", "exp", "ln", "log10", "erf",
    "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh",
})  # fmt: skip


def _constant(number: Decimal | int) -> Node:
    return Constant(Quantity(Decimal(number).normalize(), parse_unit("")))


def _number(node: Node) -> Fraction | None:
    if isinstance(node, Constant) and not node.quantity.unit.factors and node.quantity.number.is_finite():
        return Fraction(node.quantity.number)
    return None


def _is_short(number: float) -> bool:
    return len(numbers.to_figures(number, _ALL_FIGURES).as_tuple().digits) <= _SHORT


def _exact(form: exact_forms.Form) -> Node:
    root, pi = Apply("sqrt", (_constant(form.radicand),)), Name("pi")
    above = _times([_constant(form.times), *[root] * (form.radicand > 1), *[pi] * (form.pi_power > 0)])
    below = _times([_constant(form.over), *[pi] * (form.pi_power < 0)])
    return Apply("/", (Apply("+", (_constant(form.whole), above)), below))


def _as_node(value: float) -> Node:
    form = None if not math.isfinite(value) or _is_short(value) else exact_forms.find(value)
    return _exact(form) if form else _constant(numbers.to_figures(value, _ALL_FIGURES))


def _times(factors: list[Node]) -> Node:
    return reduce(lambda left, right: Apply("*", (left, right)), factors) if factors else _constant(1)


@dataclass
class _Product:
    """A coefficient, times some factors, over others."""

    coefficient: Fraction = Fraction(1)
    above: list[Node] = field(default_factory=list)
    below: list[Node] = field(default_factory=list)
    has_decimals: bool = False

    @classmethod
    def of(cls, node: Node) -> "_Product":
        product = cls()
        product._take(node, divides=False)
        return product

    def _take(self, node: Node, *, divides: bool) -> None:
        number = _number(node)
        if isinstance(node, Apply) and node.op in ("*", "/", "neg"):
            self.coefficient *= -1 if node.op == "neg" else 1
            for index, arg in enumerate(node.args):
                self._take(arg, divides=divides != (node.op == "/" and index == 1))
        elif number is None or (divides and not number):
            (self.below if divides else self.above).append(node)
        else:
            self.coefficient *= 1 / number if divides else number
            self.has_decimals |= number.denominator > 1

    @property
    def node(self) -> Node:
        size = abs(self.coefficient)
        top, bottom = _constant(size.numerator), _constant(size.denominator)
        near = Decimal(size.numerator) / size.denominator
        if self.has_decimals and (_is_short(float(near)) or exact_forms.as_fraction(float(near)) != size):
            top, bottom = _constant(numbers.to_figures(float(near), _ALL_FIGURES)), _constant(1)
        above, below = ([n] * (_number(n) != 1) + rest for n, rest in ((top, self.above), (bottom, self.below)))
        if not size and _constant(0) not in below:
            return _constant(0)
        node = Apply("/", (_times(above), _times(below))) if below else _times(above)
        return Apply("neg", (node,)) if self.coefficient < 0 else node


def _terms(node: Node) -> list[Node]:
    """A sum that is subtracted stays in its brackets, as one term."""
    match node:
        case Apply("+", (left, right)):
            return [*_terms(left), *_terms(right)]
        case Apply("-", (left, Apply("neg", (right,)))):
            return [*_terms(left), *_terms(right)]
        case Apply("-", (left, right)):
            return [*_terms(left), Apply("neg", (right,))]
    return [node]


def _is_negated(node: Node) -> bool:
    return isinstance(node, Apply) and node.op == "neg"


def _sum(terms: list[Node]) -> Node:
    alike: dict[tuple[tuple[Node, ...], ...], list[Node]] = {}
    for term in terms:
        product = _Product.of(term)
        alike.setdefault((tuple(product.above), tuple(product.below)), []).append(term)
    total: Node | None = None
    for (above, below), group in alike.items():
        products = list(map(_Product.of, group))
        coefficient = sum((each.coefficient for each in products), Fraction(0))
        if not coefficient:
            continue
        has_decimals = any(each.has_decimals for each in products)
        term = group[0] if len(group) == 1 else _Product(coefficient, [*above], [*below], has_decimals).node
        total = reduce(_plus, _terms(term), total) if total else term
    return total or _constant(0)


def _plus(total: Node, term: Node) -> Node:
    match term:
        case Apply("neg", (size,)):
            return Apply("-", (total, size))
    return Apply("+", (total, term))


def _common_factor(node: Node) -> tuple[int, Node]:
    """2 and x + 2, for 2x + 4."""
    products = list(map(_Product.of, _terms(node)))
    if len(products) < 2 or any(each.coefficient.denominator > 1 for each in products):
        return 1, node
    common = math.gcd(*(each.coefficient.numerator for each in products)) or 1
    return common, _sum([_Product(each.coefficient / common, each.above, each.below).node for each in products])


def _factors(node: Node, *, divides: bool = False) -> list[tuple[Node, bool]]:
    """As they are written, each with whether it is below the line."""
    if isinstance(node, Apply) and node.op in ("*", "/"):
        left, right = node.args
        return [*_factors(left, divides=divides), *_factors(right, divides=divides != (node.op == "/"))]
    return [(node, divides)]


def _is_in_lowest_terms(node: Node) -> bool:
    """With no sign inside it, and at most one number first on each side of the line."""
    factors, found = _factors(node), []
    for side in (False, True):
        written = [factor for factor, divides in factors if divides == side]
        first = _number(written[0]) if written else None
        is_needed = first is None or first not in (0, 1) or (first == 1 and not side and len(written) == 1)
        if not is_needed or any(map(_is_negated, written)) or any(_number(each) is not None for each in written[1:]):
            return False
        found += [first] if first not in (None, 1) else []
    whole = [int(each) for each in found if each and each.denominator == 1]
    return len(found) < 2 or (len(whole) == 2 and math.gcd(*whole) == 1)


def _product(node: Node) -> Node:
    product = _Product.of(node)
    above, below = (list(map(_common_factor, side)) for side in (product.above, product.below))
    top = abs(product.coefficient.numerator) * math.prod(common for common, _ in above)
    bottom = product.coefficient.denominator * math.prod(common for common, _ in below)
    if top and math.gcd(top, bottom) > 1 and not product.has_decimals:
        coefficient = Fraction(top if product.coefficient > 0 else -top, bottom)
        return _Product(coefficient, [rest for _, rest in above], [rest for _, rest in below]).node
    return node if _is_in_lowest_terms(node) else product.node


def _worked_out(node: Apply) -> Node:
    """Only where that is exact, so that ln 2 stays as it is."""
    value = Formula(node)({})
    form = exact_forms.find(float(value), "surd") if value.shape == () and value.dtype.kind == "f" else None
    is_root_already = form is not None and node == Apply("sqrt", (_constant(form.radicand),))
    if form is None or is_root_already or form.whole:
        return node
    has_decimals = any((_number(each) or Fraction(1)).denominator > 1 for each in walk(node))
    return reduced(_as_node(float(value)) if has_decimals else _exact(form))


def _is_algebra(node: Apply) -> bool:
    """Whether a student could type it. With one argument, min and max take a list."""
    return node.op in _ARITHMETIC or (node.op in _WORKED_OUT and (node.op not in ("min", "max") or len(node.args) > 1))


def with_values(tree: Node, symbols: Collection[str], workings: Workings) -> Node:
    """In its lowest terms, with one variant's values in place of all but the symbols."""

    def is_known(node: Node) -> bool:
        return set(symbols).isdisjoint(names_in(node))

    def put_in(node: Node) -> Node | None:
        match node:
            case Apply("if", (condition, one, other)) if is_known(condition):
                return rewrite(one if Formula(condition)(workings).all() else other, put_in)
            case Name(name) if name != "pi" and is_known(node) and workings[name].dtype.kind == "f":
                return _as_node(workings[name].item())
            case Apply() if not _is_algebra(node) and is_known(node):
                value = Formula(node)(workings)
                return _as_node(value.item()) if value.dtype.kind == "f" else None
        return None

    return reduced(rewrite(tree, put_in))


def reduced(node: Node) -> Node:
    if not isinstance(node, Apply):
        return _Product.of(node).node if (_number(node) or 0) < 0 else node
    if not _is_algebra(node):
        return node
    node = Apply(node.op, tuple(map(reduced, node.args)))
    match node:
        case Apply("+" | "-"):
            return _sum(_terms(node))
        case Apply("*" | "/"):
            return _product(node)
        case Apply("neg", (Apply("neg", (size,)),)):
            return size
        case Apply("neg", (size,)) if _number(size) == 0:
            return size
        case Apply("^", (base, power)) if _number(power) == 1:
            return base
        case Apply("^", (base, power)) if _number(power) == 0 or _number(base) == 1:
            return _constant(1)
    return _worked_out(node) if node.op in _WORKED_OUT and not names_in(node) else node
