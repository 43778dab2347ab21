"""The lines of one step: its changes of unit, then the formula, the formula with values, and the result."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from quizbank import numbers
from quizbank.display.conversions import TAKES_DEGREES, Plan, plan
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, Word, names_in, rewrite
from quizbank.formulas.typeset import symbol, to_latex, word_latex
from quizbank.formulas.units import Unit
from quizbank.prose import mathml
from quizbank.variants.variant import Variant

_OPPOSITES = {"<": ">=", ">": "<=", "<=": ">", ">=": "<", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Equation:
    """Equal things, in LaTeX. Each is set apart, so that a narrow screen can break the line between them."""

    sides: tuple[str, ...]

    def __html__(self) -> str:
        pieces = [self.sides[0], *(f"{{}}= {side}" for side in self.sides[1:])]
        return "".join(mathml.to_mathml(piece, large=True) for piece in pieces)

    def __str__(self) -> str:
        return " = ".join(map(mathml.to_plain, self.sides))


def _rounded(value_in_si: float, unit: Unit, figures: int = numbers.SHOWN_FIGURES) -> Quantity:
    return Quantity(numbers.to_figures(unit.from_si(value_in_si), figures), unit)


def _converted(shown: Quantity, value_in_si: float, unit: Unit) -> Quantity:
    """The digits that are shown carry over where they can, as from 58 °C to 331.15 K."""
    number = unit.from_si(shown.unit.to_si(float(shown.number)))
    longer = numbers.to_figures(number, 7)
    return Quantity(longer, unit) if math.isclose(longer, number, rel_tol=1e-12) else _rounded(value_in_si, unit)


def _to_kelvin(shown: Quantity) -> list[str]:
    number = numbers.as_latex(shown.number)
    if shown.unit.scale == 1:
        return [rf"\left({number} + 273.15\right)\,\text{{K}}"]
    return [rf"\frac{{{number} + 459.67}}{{1.8}}\,\text{{K}}"]


class Writer:
    """Writes one variant's steps, in order. A change of unit is shown the first time that it is needed."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._notation = variant.question.symbols
        self._changes: dict[tuple[str, Unit], Equation] = {}

    def lines(self, subject: str | None, formula: Formula, unit: Unit | None) -> tuple[Equation, ...]:
        """The last is the step's own equation."""
        start = [symbol(subject, self._notation)] if subject else []
        value = self._variant.workings.of(formula).item()
        if unit is None:
            return (*map(self._reason, self._deciding(formula.tree)), Equation((*start, word_latex(value))))
        tree, result = self._branch_taken(formula.tree), _rounded(value, unit)
        known = len(self._changes)
        sides = [*start, to_latex(tree, self._notation)]
        if not isinstance(tree, Name):
            units = self._plan(tree, unit, value)
            sides.append(to_latex(self._with_values(tree, units), with_values=True))
            # A fifth figure in kelvin keeps the last digit of the temperature in °C.
            figures = numbers.SHOWN_FIGURES + (unit.zero != units.result.zero)
            sides.append(_rounded(value, units.result, figures).latex)
        return (*list(self._changes.values())[known:], Equation(tuple(dict.fromkeys([*sides, result.latex]))))

    def _holds(self, condition: Node) -> bool:
        return bool(Formula(condition)(self._variant.workings).all())

    def _branch_taken(self, tree: Node) -> Node:
        """A teacher writes down only the case that applies."""

        def resolve(node: Node) -> Node | None:
            if isinstance(node, Apply) and node.op == "if":
                return self._branch_taken(node.args[1 if self._holds(node.args[0]) else 2])
            return None

        return rewrite(tree, resolve)

    def _deciding(self, node: Node) -> Iterator[Node]:
        """The comparisons that settle which case applies, each turned so that it is true."""
        match node:
            case Apply("if", (condition, then, otherwise)):
                yield from self._deciding(condition)
                yield from self._deciding(then if self._holds(condition) else otherwise)
            case Apply("and" | "or", conditions):
                for condition in conditions:
                    if self._holds(condition) == self._holds(node):
                        yield from self._deciding(condition)
            case Apply("not", (condition,)):
                yield from self._deciding(condition)
            case Apply(op, sides) if op in _OPPOSITES:
                yield node if self._holds(node) else Apply(_OPPOSITES[op], sides)

    def _reason(self, comparison: Node) -> Equation:
        assert isinstance(comparison, Apply)
        left, right = comparison.args
        with_values = self._with_values(comparison, None)
        sides = [to_latex(left, self._notation), to_latex(with_values, with_values=True)]
        if not names_in(left) or names_in(right):
            return Equation((to_latex(comparison, self._notation) + rf"\text{{, since }}{sides[1]}",))
        return Equation(tuple(sides))

    def _shown(self, name: str) -> Quantity | str:
        model = self._variant.question.model
        if model and name in model.results:
            return _rounded(self._variant.workings[name].item(), model.results[name])
        return self._variant.value_of(name)

    def _plan(self, tree: Node, unit: Unit, value: float) -> Plan:
        units = {name: shown.unit for name in names_in(tree) if isinstance(shown := self._shown(name), Quantity)}
        return plan(tree, units, {name: self._variant.workings[name].item() for name in units}, unit, value)

    def _with_values(self, tree: Node, units: Plan | None, *, takes_degrees: bool = False) -> Node:
        def value(node: Node) -> Node | None:
            match node:
                case Apply(op, (angle,)) if op in TAKES_DEGREES:
                    return Apply(op, (self._with_values(angle, units, takes_degrees=True),))
                case Name(name) if name != "pi":
                    shown = self._shown(name)
                case Constant(quantity):
                    name, shown = "", quantity
                case _:
                    return None
            if not isinstance(shown, Quantity):
                return Word(shown)
            unit = units.inputs.get(shown.unit, shown.unit) if units else shown.unit
            if unit == shown.unit or (takes_degrees and shown.unit.text == "deg"):
                return Constant(shown)
            converted = _converted(shown, Formula(node)(self._variant.workings).item(), unit)
            if name:
                between = _to_kelvin(shown) if shown.unit.zero else []
                sides = (symbol(name, self._notation), shown.latex, *between, converted.latex)
                self._changes.setdefault((name, unit), Equation(sides))
            return Constant(converted)

        return rewrite(tree, value)
