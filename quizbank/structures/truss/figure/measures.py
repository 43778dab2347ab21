"""The dimensions and angles that tell a student the shape of a truss."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import combinations

from quizbank import numbers
from quizbank.drawing import legend
from quizbank.drawing.geometry import dot, unit
from quizbank.drawing.kit.piece import Piece
from quizbank.drawing.labels import Label, as_label, station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.figures.sketch.sizes import Ingredient, Size, Sort
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity, parse_quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, names_in
from quizbank.formulas.units import parse_unit
from quizbank.structures.truss.figure import symbols
from quizbank.structures.truss.figure.layout import ALIGNED, Layout

Terms = dict[Node, float]


def _number(node: Node) -> float | None:
    return float(node.quantity.number) if isinstance(node, Constant) and not node.quantity.unit.factors else None


def _terms(node: Node, factor: float = 1) -> Terms:
    """A formula as a sum of multiples, so that 3L − 2L can be labelled L."""
    match node:
        case Apply("neg", (operand,)):
            return _terms(operand, -factor)
        case Apply("+" | "-" as op, (left, right)):
            one, other = _terms(left, factor), _terms(right, factor if op == "+" else -factor)
            return {term: total for term in one | other if abs(total := one.get(term, 0) + other.get(term, 0)) > 1e-12}
        case Apply("*", (left, right)) if (number := _number(left)) is not None:
            return _terms(right, factor * number)
        case Apply("*" | "/" as op, (left, right)) if number := _number(right):
            return _terms(left, factor * number if op == "*" else factor / number)
    return {} if not factor or (isinstance(node, Constant) and not node.quantity.number) else {node: factor}


def _multiple(term: Node, factor: float) -> Node:
    below = next((n for n in range(1, 33) if math.isclose(factor * n, round(factor * n))), 1)
    for op, number in (("*", factor * below), ("/", below)):
        if not math.isclose(number, 1):
            term = Apply(op, (term, Constant(parse_quantity(f"{number:.12g}"))))
    return term


def _is_plain(term: Node) -> bool:
    """To work out L·tan θ or √3·L is the student's job."""
    if isinstance(term, Apply):
        return term.op in ("*", "/", "+", "-", "neg") and all(map(_is_plain, term.args))
    return True


def _gap(start: Size, end: Size) -> Node | None:
    terms = _terms(Apply("-", (end.whole.formula.tree, start.whole.formula.tree)))
    if not terms or not all(map(_is_plain, terms)):
        return None
    (first, lead), *rest = sorted(terms.items(), key=lambda item: item[1] < 0)
    head = _multiple(first, lead) if lead > 0 else Apply("neg", (_multiple(first, -lead),))
    return reduce(lambda sum_, t: Apply("+" if t[1] > 0 else "-", (sum_, _multiple(t[0], abs(t[1])))), rest, head)


class Measures:
    """`written` gathers the names that have been shown, and `sentences` says the same in words."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.told = layout, layout.ruler.told
        self.written: set[str] = set()
        self.sentences: list[str] = []
        self.unlabelled: dict[Label, list[str]] = {}
        """The sizes of forces that have no room at their arrows, each with its joints."""

    def _drawn(self, part: Ingredient) -> float:
        size = Size(part, Formula(Name("part")), {"part": part})
        return abs(self.layout.ruler.distance(size))

    def _label(self, part: Ingredient) -> Label:
        self.written.update(part.formula.names)
        return self.told.readings[part.formula.tree].label

    def slope(self, size: Size) -> tuple[Label, float]:
        """How to mark a line at this angle: a label, and how far from the horizontal or the vertical that is."""
        way = self.layout.heading(size)
        acute = math.atan2(abs(way.imag), abs(way.real))
        if min(acute, math.pi / 2 - acute) < ALIGNED:
            return Label(), 0
        for part in (part for part in size.ingredients.values() if part.sort is Sort.ANGLE):
            if any(abs(self._drawn(part) - each) < ALIGNED for each in (acute, math.pi / 2 - acute)):
                return self._label(part), self._drawn(part)
        reading = self.layout.shown.read(size.whole.formula, "deg")
        if reading.unknown or not reading.label or any(p.sort is not Sort.ANGLE for p in size.ingredients.values()):
            return Label(), 0
        self.written.update(size.whole.formula.names)
        return as_label(Quantity(numbers.to_figures(math.degrees(acute)), parse_unit("deg")).shown), acute

    def _stations(self, joints: Sequence[str], way: complex, side: complex) -> list[list[str]]:
        """The joints in groups that line up, each starting with the one nearest to `side`."""
        points, groups = self.layout.points, list[list[str]]()
        for joint in sorted(joints, key=lambda joint: dot(points[joint], way)):
            if not groups or dot(points[joint] - points[groups[-1][0]], way) > ALIGNED:
                groups.append([])
            groups[-1].append(joint)
        return [sorted(group, key=lambda joint: -dot(points[joint], side)) for group in groups]

    def _side_for_heights(self, joints: Sequence[str]) -> complex:
        points = self.layout.points

        def travel(side: complex) -> float:
            edge = max(dot(point, side) for point in points.values())
            return round(sum(edge - dot(points[row[0]], side) for row in self._stations(joints, UP, side)), 6)

        return min((RIGHT, LEFT), key=travel)

    def _gap_label(self, first: str, second: str, axis: int) -> Label:
        joints = self.layout.model.joints
        tree = _gap(joints[first][axis], joints[second][axis])
        label = self.layout.shown.read(Formula(tree), "m").label if tree else Label()
        if tree and label:
            self.written.update(names_in(tree))
            place = ("further right than", "higher than")[axis]
            self.sentences.append(f"{second} is {label} {place} {first}.")
        return label

    def chain(self, joints: Sequence[str], axis: int) -> Iterator[Piece]:
        side = self._side_for_heights(joints) if axis else DOWN
        order = [group[0] for group in self._stations(joints, UP if axis else RIGHT, side)]
        ends, labels = order[:1], []
        while ends and (later := order[order.index(ends[-1]) + 1 :]):
            gaps = ((joint, self._gap_label(ends[-1], joint, axis)) for joint in later)
            joint, label = next((gap for gap in gaps if gap[1]), (later[0], Label()))
            ends.append(joint)
            labels.append(label)
        if any(labels):
            yield Piece(symbols.chain, [self.layout.points[joint] for joint in ends], labels, ways={"side": side})

    def _unwritten(self, sort: Sort) -> Iterator[tuple[Ingredient, list[str]]]:
        """Each value that places a joint and is not yet shown, with the pieces that meet such a joint."""
        model, users = self.layout.model, dict[Node, tuple[Ingredient, set[str]]]()
        for joint, sizes in model.joints.items():
            for part in (part for size in sizes for part in size.ingredients.values() if part.sort is sort):
                users.setdefault(part.formula.tree, (part, set()))[1].add(joint)
        for tree, (part, joints) in users.items():
            if self.told.readings[tree].label and not self.written.issuperset(part.formula.names):
                yield part, [piece for piece in model.connections.pieces if joints.intersection(piece)]

    def lengths(self) -> Mapping[str, Label]:
        """For the sloping pieces whose own length is a value that no dimension has shown."""
        points, labels = self.layout.points, {}
        for part, pieces in self._unwritten(Sort.LENGTH):
            for piece in pieces:
                span = points[piece[1]] - points[piece[0]]
                if abs(abs(span) - self._drawn(part)) < ALIGNED < min(abs(span.real), abs(span.imag)):
                    labels[piece] = self._label(part)
                    self.sentences.append(f"{piece} is {labels[piece]} long.")
        return labels

    def _corners(self, pieces: Sequence[str]) -> Iterator[tuple[str, complex, complex, str]]:
        """Angles between two pieces come first, and then those from the horizontal and the vertical."""
        points, every = self.layout.points, self.layout.model.connections.pieces
        arms = {
            joint: {piece: unit(points[piece.replace(joint, "")] - point) for piece in every if joint in piece}
            for joint, point in points.items()
        }
        for joint, own in arms.items():
            for one, other in (pair for pair in combinations(own, 2) if set(pair) & set(pieces)):
                yield joint, own[one], own[other], f"{one} and {other}"
        for name, axes in (("horizontal", (RIGHT, LEFT)), ("vertical", (DOWN, UP))):
            for joint, piece in ((end, each) for each in pieces for end in each):
                yield from ((joint, axis, arms[joint][piece], f"{piece} and the {name}") for axis in axes)

    def angles(self) -> Iterator[Piece]:
        for part, pieces in self._unwritten(Sort.ANGLE):
            for joint, first, second, words in self._corners(pieces):
                if abs(symbols.angle_between(first, second) - self._drawn(part)) < ALIGNED < self._drawn(part):
                    label = self._label(part)
                    self.sentences.append(f"The angle between {words} is {label}.")
                    yield Piece(symbols.angle, [self.layout.points[joint]], [label], ways={"from": first, "to": second})
                    break

    def crowded_out(self) -> Iterator[Label]:
        for size, joints in self.unlabelled.items():
            yield from legend.entry("Loads of " + size, [station(joint) for joint in joints])

    def left_over(self) -> Iterator[Label]:
        """What the figure is to state, and has found no place for."""
        for part in (part for size in self.layout.model.sizes.all for part in size.ingredients.values()):
            if self.layout.shown.states(part.formula) and not self.written.issuperset(part.formula.names):
                self.written.update(part.formula.names)
                reading = self.told.readings[part.formula.tree]
                yield reading.signed.between(reading.symbol.between("", " = "))
