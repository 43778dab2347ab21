"""Decides which of a variant's values a figure shows as numbers, and which as symbols."""

import math
from collections.abc import Mapping
from decimal import Decimal

import numpy as np

from quizbank import numbers
from quizbank.definition.disclosure import Reading
from quizbank.definition.figure import Figure
from quizbank.definition.givens import Span
from quizbank.disclosure import told_givens
from quizbank.disclosure.mistaken import with_mistake
from quizbank.drawing.algebra import signed_label
from quizbank.drawing.canvas import Drawing
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import is_packed
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, Word, names_in, rewrite, substitute
from quizbank.formulas.typeset import symbol
from quizbank.formulas.units import PURE, Unit, parse_unit
from quizbank.variants.variant import Variant


class VariantDisclosure:
    """`known` names are drawn to scale and labelled with their values. All others appear as symbols."""

    def __init__(self, variant: Variant, figure: Figure, *, solved: bool = False) -> None:
        self.dealt = variant
        self.variant = with_mistake(variant, figure.mistake)
        self.figure = figure
        self.solved = solved
        question = self._question = variant.question
        if solved:
            invented = told_givens.invented_givens(question)
            names = (name for name in figure.names if question.upstream([name]).isdisjoint(invented))
            self._known = set(names) | figure.states
        else:
            stated = told_givens.stated_givens(question)
            self._known = stated | told_givens.implied_givens(question, stated) | figure.states
        if figure.symbolic:
            self._known = {name for name in self._known if self._is_plain(name) or name in figure.states}
        self._known -= figure.hide

    def _is_plain(self, name: str) -> bool:
        unit = self._question.unit_of(name)
        return unit is None or not unit.factors

    def states(self, formula: Formula) -> bool:
        return not self.figure.states.isdisjoint(formula.names)

    def written(self, formula: Formula, unit: str) -> Label:
        tree = self._branch_taken(formula.tree)
        if isinstance(tree, Word):
            return as_label(tree.text)
        if isinstance(tree, Name) and tree.name != "pi":
            own = self._question.unit_of(tree.name)
            if tree.name in self._known and (own is None or own.is_temperature) and "." not in tree.name:
                value = self.variant.value_of(tree.name)
                return as_label(value if isinstance(value, str) else value.shown)
        return self.read(formula, unit).signed

    def read(self, formula: Formula, unit: str) -> Reading:
        tree = self._branch_taken(formula.tree)
        names = names_in(tree)
        if asked := None if self.solved else self._asked_as(tree):
            sign, name = asked
            return Reading(maths(symbol(name, self._question.symbols)) if name else Label(), sign, 1, name or "?")
        if not self._known.issuperset(names):
            return self._by_symbol(tree, self._known)
        usual = parse_unit(unit)
        kinds = {found.dimension for name in names if (found := self._question.unit_of(name))}
        if self.solved or kinds <= {usual.dimension, PURE}:
            return self._by_value(tree, usual)
        # To turn one kind of quantity into another, as power into torque, is the student's work.
        return self._by_symbol(tree, set(filter(self._is_plain, names)))

    def _branch_taken(self, tree: Node) -> Node:
        def resolve(node: Node) -> Node | None:
            if isinstance(node, Apply) and node.op == "if" and self._known.issuperset(names_in(node.args[0])):
                holds = Formula(node.args[0])(self.variant.workings)
                return None if is_packed(holds) else self._branch_taken(node.args[1 if holds.item() else 2])
            return None

        return rewrite(tree, resolve)

    def _value(self, tree: Node) -> float:
        return float(Formula(tree)(self.variant.workings).item())

    def _asked_as(self, tree: Node) -> tuple[int, str] | None:
        """Where a field spells out a step or an answer: its sign, and the step's name if there is one."""
        sign = 1
        if isinstance(tree, Apply) and tree.op == "neg":
            sign, tree = -1, tree.args[0]
        if isinstance(tree, Apply) and names_in(tree):
            for name, step in self._question.steps.items():
                if step.formula.tree == tree and name not in self._known:
                    return sign, name
            if any(number.answer.tree == tree for number in self._question.numbers):
                return sign, ""
        return None

    def _by_value(self, tree: Node, usual: Unit) -> Reading:
        value = self._value(tree)
        if not math.isfinite(value):
            raise self._question.error(
                "A value in this figure is not finite. Add a 'require' that rules such draws out.", self.figure.line
            )
        sign, names = int(np.sign(value)), names_in(tree)
        if not names:
            return Reading(Label(), sign, abs(value))
        units = (self._question.unit_of(name) for name in names)
        alike = (u for u in units if u and u.dimension == usual.dimension and (u.angles or not usual.angles))
        unit = next(alike, usual)
        bare = tree.args[0] if isinstance(tree, Apply) and tree.op == "neg" else tree
        name = bare.name if isinstance(bare, Name) else ""
        given = self.variant.given.get(name)
        if isinstance(given, Quantity):
            quantity = Quantity(abs(given.number), given.unit)
        else:
            exact = not self.solved and self.variant.given.keys() >= set(names)
            quantity = Quantity(_readable(abs(value) / unit.scale, exact), unit)
        own = maths(symbol(name, self._question.symbols)) if name else Label()
        return Reading(as_label(quantity.shown), sign, abs(value), symbol=own)

    def _by_symbol(self, tree: Node, put_in: set[str]) -> Reading:
        values = {name: self._constant(name) for name in names_in(tree) if name in put_in}
        tree = substitute(tree, {name: value for name, value in values.items() if value})
        sign, label = signed_label(tree, self._question.symbols)
        names = names_in(tree)
        is_of_one = len(names) == 1 and names[0] not in values and not self._question.shape_of(names[0])
        factor = _factor_of(tree, names[0]) if is_of_one else None
        shown = label if self.figure.hide.isdisjoint(names) else Label()
        if factor is None:
            return Reading(shown, sign, 1, str(label) or "?")
        return Reading(shown, int(np.sign(factor)), abs(factor), names[0], self._usual_size(names[0]))

    def _constant(self, name: str) -> Node | None:
        if name not in self._question.givens and name not in self._question.steps:
            return None
        value = self.variant.value_of(name)
        return Constant(value) if isinstance(value, Quantity) else None

    def _usual_size(self, name: str) -> float:
        for domain in self._question.domains:
            if name in ([domain.given.name] if isinstance(domain, Span) else [given.name for given in domain.givens]):
                column = domain.columns(np.array([0, domain.size - 1]))[name]
                return float(column.mean()) if column.dtype.kind == "f" else 0
        return 0


def _readable(number: float, exact: bool) -> Decimal:
    """Four figures, or up to six if those are all that it has."""
    longer = numbers.to_figures(number, 6)
    return longer if exact and math.isclose(longer, number, rel_tol=1e-12) else numbers.to_figures(number)


def _factor_of(tree: Node, name: str) -> float | None:
    """The k of a formula that is k times `name`."""
    try:
        samples: Mapping[str, numbers.Array] = {name: np.array([1.0, 2.0, 1e-4])}
        ratios = np.asarray(Formula(tree)(samples) / samples[name], float)
    except TypeError:  # The name is a word.
        return None
    return float(ratios[0]) if np.isfinite(ratios).all() and np.ptp(ratios) <= 1e-9 * abs(ratios[0]) else None


def draw(figure: Figure, variant: Variant, *, solved: bool = False) -> Drawing:
    """`solved` is for a worked solution, which may show the values of steps."""
    return figure.sketch.draw(VariantDisclosure(variant, figure, solved=solved))
