"""The lines of one step: its changes of unit, then the formula, the formula with values, and the result."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from quizbank import numbers
from quizbank.display.conversions import TAKES_DEGREES, Plan, plan
from quizbank.display.unfolding import Unfolder
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import flattened, is_packed
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import LIST, Apply, Constant, Name, Node, Word, names_in, rewrite, variable
from quizbank.formulas.typeset import symbol, to_latex
from quizbank.formulas.units import Unit, parse_unit
from quizbank.formulas.values import Items, Value, as_shown, cells_of
from quizbank.numbers import Array
from quizbank.prose import line_breaks, mathml
from quizbank.variants.variant import Variant

_OPPOSITES = {"<": ">=", ">": "<=", "<=": ">", ">=": "<", "==": "!=", "!=": "=="}


def _side_as_html(latex: str) -> str:
    """One that is too wide for a phone comes in two forms, and the stylesheet shows one."""
    whole, cut = mathml.to_mathml(latex, large=True), "".join(line_breaks.pieces(latex))
    return f'<span class="whole">{whole}</span><span class="cut">{cut}</span>' if cut else whole


@dataclass(frozen=True)
class Equation:
    """Equal things, in LaTeX. Each is set apart, so that a narrow screen can break the line between them."""

    sides: tuple[str, ...]

    def __html__(self) -> str:
        pieces = [self.sides[0], *(f"{{}}= {side}" for side in self.sides[1:])]
        return "".join(map(_side_as_html, pieces))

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


def _as_tree(value: Value) -> Node:
    if not isinstance(value, Items):
        return Constant(value) if isinstance(value, Quantity) else Word(value)
    rows = tuple(Apply(LIST, tuple(row)) for row in value.in_rows([_as_tree(cell) for cell in value.cells]))
    return Apply(LIST, rows) if value.is_matrix else rows[0]


def _latex(value: Value) -> str:
    return to_latex(_as_tree(value))


def _unit_of(value: Value) -> Unit | None:
    return None if isinstance(value, str) else value.unit


def _ratio_of_sides(left: Node, right: Node) -> Node:
    """It is 1 where an equation holds, in any units that fit together."""
    match left, right:
        case Apply("+" | "-" as op, (first, second)), Constant(zero) if not zero.number and not zero.unit.zero:
            return Apply("/", (first, second if op == "-" else Apply("neg", (second,))))
    return Apply("/", (left, right))


class Writer:
    """Writes one variant's steps, in order. A change of unit or a reading from tables is shown when first needed."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._notation = variant.question.symbols
        self._unfolder = Unfolder(variant)
        self._changes: dict[tuple[Node, Unit | None], Equation] = {}

    def lines(self, subject: str | None, formula: Formula, unit: Unit | None) -> tuple[Equation, ...]:
        """The last is the step's own equation."""
        start = [symbol(subject, self._notation)] if subject else []
        value, known = self._variant.workings.of(formula), len(self._changes)
        figures = self._variant.figures_for(formula, unit)
        tree, result = self._branch_taken(formula.tree), _latex(as_shown(value, unit, figures))
        if unit is None:
            before = [self._reason(comparison) for comparison in self._deciding(formula.tree)]
            sides = [to_latex(tree, self._notation), self._filled(tree)] if isinstance(tree, Apply) else []
        elif isinstance(tree, Apply) and tree.op == "solve":
            before, sides = self._solved(tree, unit, value.item())
        elif isinstance(tree, Apply) and tree.op == "eigenvalues":
            before, sides = [self._characteristic(tree.args[0])], [] if subject else [r"\lambda"]
        else:
            before, sides = [], self._worked(tree, unit, value, figures)
        changes = list(self._changes.values())[known:]
        return (*changes, *before, Equation(tuple(dict.fromkeys([*start, *sides, result]))))

    def given(self, name: str) -> Equation:
        return Equation((symbol(name, self._notation), _latex(self._shown(name))))

    def _worked(self, tree: Node, unit: Unit, value: Array, figures: int) -> list[str]:
        """The formula, the formula with values, and the result in the unit that those give."""
        if isinstance(tree, Name):
            return [to_latex(tree, self._notation)]
        unfolded = self._unfolder.unfolded(tree)
        sample = self._unfolder.largest_item(tree) if is_packed(value) else None
        units = (
            self._plan(sample[0], unit, sample[1]) if sample else self._plan(unfolded, unit, flattened(value).item(0))
        )
        # A fifth figure in kelvin keeps the last digit of the temperature in °C.
        figures += unit.zero != units.result.zero
        with_values = to_latex(self._with_values(unfolded, units), self._notation, with_values=True)
        return [to_latex(tree, self._notation), with_values, _latex(as_shown(value, units.result, figures))]

    def _filled(self, tree: Node) -> str:
        """With its values as they are shown."""
        return to_latex(self._with_values(self._unfolder.unfolded(tree), None), self._notation, with_values=True)

    def _solved(self, call: Apply, unit: Unit, root: float) -> tuple[list[Equation], list[str]]:
        """The equation in symbols and then with values; and the start of the line that gives the root."""
        equation, unknown = call.args[:2]
        unfolded, known = self._unfolder.unfolded(equation), Constant(Quantity(Decimal(unit.from_si(root)), unit))
        at_root = rewrite(unfolded, lambda node: known if node == unknown else None, loose_too=True)
        assert isinstance(equation, Apply) and isinstance(at_root, Apply)
        units = self._plan(_ratio_of_sides(*at_root.args), parse_unit(""), 1)
        filled = self._with_values(unfolded, units)
        assert isinstance(filled, Apply)
        lines = [Equation(tuple(to_latex(side, self._notation) for side in equation.args))]
        if filled != equation:
            lines.append(Equation(tuple(to_latex(side, self._notation, with_values=True) for side in filled.args)))
        return lines, [to_latex(unknown, self._notation), _rounded(root, units.inputs.get(unit, unit)).latex]

    def _characteristic(self, matrix: Node) -> Equation:
        unknown = variable("lambda")
        sides = [rf"\text{{det}}\left({to_latex(matrix, self._notation)} - \lambda I\right)"]
        if isinstance(matrix, Name) and isinstance(shown := self._shown(matrix.name), Items):
            bare = [
                Constant(Quantity(cell.number, parse_unit(""))) for cell in shown.cells if isinstance(cell, Quantity)
            ]
            rows = (
                Apply(LIST, tuple(Apply("-", (cell, unknown)) if i == j else cell for j, cell in enumerate(row)))
                for i, row in enumerate(shown.in_rows(bare))
            )
            sides.append(to_latex(Apply("det", (Apply(LIST, tuple(rows)),))))
        return Equation((*sides, "0"))

    def _holds(self, condition: Node) -> bool:
        return bool(Formula(condition)(self._variant.workings).all())

    def _branch_taken(self, tree: Node) -> Node:
        """A teacher writes down only the case that applies."""

        def resolve(node: Node) -> Node | None:
            if isinstance(node, Apply) and node.op == "if" and not self._unfolder.shape(node.args[0]):
                return self._branch_taken(node.args[1 if self._holds(node.args[0]) else 2])
            return None

        return rewrite(tree, resolve)

    def _deciding(self, node: Node) -> Iterator[Node]:
        """The comparisons that settle which case applies, each turned so that it is true."""
        match node:
            case Apply("if", (condition, then, otherwise)) if not self._unfolder.shape(condition):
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
        sides = [to_latex(left, self._notation), self._filled(comparison)]
        if not names_in(left) or names_in(right):
            return Equation((to_latex(comparison, self._notation) + rf"\text{{, since }}{sides[1]}",))
        return Equation(tuple(sides))

    def _shown(self, name: str) -> Value:
        model = self._variant.question.model
        if name in self._unfolder.stand_ins:
            return self._unfolder.stand_ins[name].shown
        if model and name in model.results:
            return _rounded(self._variant.workings[name].item(), model.results[name])
        return self._variant.value_of(name)

    def _in_si(self, name: str) -> list[float]:
        if name in self._unfolder.stand_ins:
            return [float(self._unfolder.stand_ins[name].in_si)]
        return list(flattened(self._variant.workings[name]).ravel().tolist())

    def _plan(self, tree: Node, unit: Unit, value: float) -> Plan:
        units = {name: own for name in names_in(tree) if (own := _unit_of(self._shown(name)))}
        return plan(tree, units, {name: self._in_si(name)[0] for name in units}, unit, value)

    def _in_unit(self, name: str, unit: Unit) -> Value:
        """Notes the change, which for an item is that of its whole list."""
        shown, stand_in = self._shown(name), self._unfolder.stand_ins.get(name)
        pairs = zip(cells_of(shown), self._in_si(name), strict=True)
        cells = tuple(_converted(cell, in_si, unit) for cell, in_si in pairs if isinstance(cell, Quantity))
        converted = Items(cells, shown.shape) if isinstance(shown, Items) else cells[0]
        source = stand_in.source if stand_in else Name(name)
        if stand_in and isinstance(source, Name):
            self._in_unit(source.name, unit)
        else:
            between = _to_kelvin(shown) if isinstance(shown, Quantity) and shown.unit.zero else []
            sides = (to_latex(source, self._notation), _latex(shown), *between, _latex(converted))
            self._changes.setdefault((source, unit), Equation(sides))
        return converted

    def _note_reading(self, name: str) -> None:
        stand_in = self._unfolder.stand_ins.get(name)
        if stand_in and isinstance(call := stand_in.source, Apply) and (call, None) not in self._changes:
            sides = (to_latex(call, self._notation), self._filled(call), _latex(stand_in.shown))
            self._changes[call, None] = Equation(tuple(dict.fromkeys(sides)))

    def _with_values(self, tree: Node, units: Plan | None, *, takes_degrees: bool = False) -> Node:
        def wanted(own: Unit | None) -> Unit | None:
            """None if it stays as it is."""
            unit = units.inputs.get(own, own) if units and own else own
            return None if unit == own or (takes_degrees and own and own.text == "deg") else unit

        def value(node: Node) -> Node | None:
            match node:
                case Apply(op, (angle,)) if op in TAKES_DEGREES:
                    return Apply(op, (self._with_values(angle, units, takes_degrees=True),))
                case Name(name) if name != "pi":
                    self._note_reading(name)
                    unit = wanted(_unit_of(shown := self._shown(name)))
                    return _as_tree(self._in_unit(name, unit) if unit else shown)
                case Constant(quantity) if unit := wanted(quantity.unit):
                    return Constant(_converted(quantity, Formula(node)({}).item(), unit))
            return None

        return rewrite(tree, value)
