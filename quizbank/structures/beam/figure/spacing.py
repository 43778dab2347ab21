"""Where a beam's points are drawn, and the distance between each and the next, from what the student is told."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from itertools import accumulate, pairwise

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.drawing.labels import Label
from quizbank.figures.shared.proportions import relative_sizes
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node
from quizbank.formulas.units import parse_unit

SPAN = 310
_ROOMY, _TIGHT = 46, 17


@dataclass(frozen=True)
class Spacing:
    groups: list[str]
    """From left to right, the letters of the points that share each place."""
    x: dict[str, float]
    gaps: list[Label]


def _number(value: int) -> Node:
    return Constant(Quantity(Decimal(value), parse_unit("")))


def _terms(node: Node, factor: Fraction) -> Iterator[tuple[Node, Fraction]]:
    match node:
        case Constant(quantity) if not quantity.number:
            pass
        case Apply("neg", (operand,)):
            yield from _terms(operand, -factor)
        case Apply("+" | "-" as op, (left, right)):
            yield from (*_terms(left, factor), *_terms(right, factor if op == "+" else -factor))
        case Apply("*", (Constant(k), rest)) | Apply("*", (rest, Constant(k))) if not k.unit.factors:
            yield from _terms(rest, factor * Fraction(k.number))
        case Apply("/", (rest, Constant(k))) if not k.unit.factors and k.number:
            yield from _terms(rest, factor / Fraction(k.number))
        case _:
            yield node, factor


def _multiple(node: Node, factor: Fraction) -> Node:
    node = node if factor.numerator == 1 else Apply("*", (_number(factor.numerator), node))
    return node if factor.denominator == 1 else Apply("/", (node, _number(factor.denominator)))


def _difference(start: Node, end: Node) -> Node:
    """With like terms gathered, so that from a to a + b is b."""
    factors: dict[Node, Fraction] = defaultdict(Fraction)
    for node, factor in (*_terms(end, Fraction(1)), *_terms(start, Fraction(-1))):
        factors[node] += factor
    added = [_multiple(node, factor) for node, factor in factors.items() if factor > 0] or [_number(0)]
    taken = [_multiple(node, -factor) for node, factor in factors.items() if factor < 0]
    total = reduce(lambda a, b: Apply("+", (a, b)), added)
    return reduce(lambda a, b: Apply("-", (a, b)), taken, total)


def _value(reading: Reading) -> float:
    return reading.sign * reading.size


def _in_order(places: Mapping[str, Reading]) -> list[str]:
    """As listed, except that points which the student can compare are sorted among themselves."""
    order = list(places)
    for unknown in dict.fromkeys(place.unknown for place in places.values() if place.unknown != "?"):
        slots = [i for i, point in enumerate(order) if places[point].unknown == unknown or not places[point].sign]
        for slot, point in zip(slots, sorted((order[i] for i in slots), key=lambda p: _value(places[p])), strict=True):
            order[slot] = point
    return order


def _widths(shares: list[float]) -> list[float]:
    """To scale, except that each has room for its marks."""
    least = max(_TIGHT, min(_ROOMY, 0.8 * SPAN / len(shares)))
    narrow: set[int] = set()
    for _ in shares:
        rest = sum(share for i, share in enumerate(shares) if i not in narrow)
        scale = (SPAN - least * len(narrow)) / (rest or 1)
        narrow |= {i for i, share in enumerate(shares) if share * scale < least}
    return [max(least, share * scale) for share in shares]


def spacing_of(points: Mapping[str, Formula], shown: Disclosure) -> Spacing:
    places = {point: shown.read(formula, "m") for point, formula in points.items()}
    order = _in_order(places)
    groups, gaps, sizes = [order[0]], [], []
    for first, second in pairwise(order):
        start, end = places[first], places[second]
        tree = _difference(points[first].tree, points[second].tree)
        unknowns = {place.unknown for place in (start, end) if place.sign}
        comparable = len(unknowns) < 2 and "?" not in unknowns
        unknown, distance = next(iter(unknowns), ""), _value(end) - _value(start)
        if comparable and math.isclose(_value(start), _value(end), rel_tol=1e-12):
            groups[-1] += second
            continue
        if comparable and unknown in Formula(tree).names:
            tree = _multiple(Name(unknown), Fraction(distance).limit_denominator(10_000))
        gap = shown.read(Formula(tree, points[second].line), "m")
        groups.append(second)
        gaps.append(gap.label if gap.sign > 0 else Label())
        sizes.append(Reading(Label(), 1, distance, unknown, gap.rank) if comparable else gap)
    edges = accumulate(_widths(relative_sizes(sizes, distinct=True)) if sizes else (), initial=0.0)
    return Spacing(groups, {point: x for group, x in zip(groups, edges, strict=True) for point in group}, gaps)
