"""The worked solution, made from the steps: the sentence, the formula, the formula with values, the result."""

from dataclasses import dataclass

from quizbank import numbers
from quizbank.definition.asked_number import AskedNumber
from quizbank.display.passage import Passage
from quizbank.drawing.canvas import Drawing
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply, Constant, Name, Node, Word, rewrite
from quizbank.formulas.typeset import symbol, to_latex
from quizbank.formulas.units import Unit, compose
from quizbank.prose import mathml
from quizbank.structures import STRUCTURES
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Equation:
    """Equal things, in LaTeX. Each is set apart, so that a narrow screen can break the line between them."""

    sides: tuple[str, ...]

    def __html__(self) -> str:
        pieces = [self.sides[0], *(f"{{}}= {side}" for side in self.sides[1:])]
        return "".join(mathml.to_mathml(piece, large=True) for piece in pieces)

    def __str__(self) -> str:
        return " = ".join(map(mathml.to_plain, self.sides))


@dataclass(frozen=True)
class WorkedStep:
    name: str
    say: Passage
    equation: Equation


@dataclass(frozen=True)
class ShownKey:
    answer: Passage
    accepted: str = ""
    """The range, for a number."""


@dataclass(frozen=True)
class Solution:
    explanation: Passage
    steps: tuple[WorkedStep, ...]
    keys: dict[str, ShownKey]
    figures: tuple[Drawing, ...] = ()
    """The model's diagrams, which follow the steps."""


def _branch_taken(tree: Node, variant: Variant) -> Node:
    """A teacher writes down only the case that applies."""

    def resolve(node: Node) -> Node | None:
        if isinstance(node, Apply) and node.op == "if":
            return _branch_taken(node.args[1 if Formula(node.args[0])(variant.workings).all() else 2], variant)
        return None

    return rewrite(tree, resolve)


def _rounded(value_in_si: float, unit: Unit) -> Quantity:
    return Quantity(numbers.to_figures(value_in_si / unit.scale), unit)


def _working_unit(unit: Unit) -> Unit:
    """In rev/s and radians, without which a line's arithmetic would not come out."""
    swaps = {"rpm": (("rev", 1), ("s", -1)), "deg": (("rad", 1),)}
    factors = tuple((new, sign * power) for old, power in unit.factors for new, sign in swaps.get(old, ((old, 1),)))
    return unit if factors == unit.factors else compose(factors)


def _with_values(tree: Node, variant: Variant, *, keep_degrees: bool = False) -> Node:
    def value(node: Node) -> Node | None:
        if isinstance(node, Apply) and node.op in ("sin", "cos", "tan"):
            return Apply(node.op, (_with_values(node.args[0], variant, keep_degrees=True),))
        if not isinstance(node, Name) or node.name == "pi":
            return None
        model = variant.question.model
        if model and node.name in model.results:
            return Constant(_rounded(variant.workings[node.name].item(), model.results[node.name]))
        found = variant.value_of(node.name)
        if not isinstance(found, Quantity):
            return Word(found)
        unit = _working_unit(found.unit)
        if keep_degrees or unit == found.unit:
            return Constant(found)
        return Constant(_rounded(variant.workings[node.name].item(), unit))

    return rewrite(tree, value)


def _equation(variant: Variant, subject: str | None, formula: Formula, unit: Unit) -> Equation:
    tree = _branch_taken(formula.tree, variant)
    notation = variant.question.symbols
    value = variant.workings.of(formula).item()
    sides = [symbol(subject, notation)] if subject else []
    sides.append(to_latex(tree, notation))
    if not isinstance(tree, Name):
        sides.append(to_latex(_with_values(tree, variant), with_values=True))
        sides.append(_rounded(value, _working_unit(unit)).latex)
    sides.append(_rounded(value, unit).latex)
    return Equation(tuple(dict.fromkeys(sides)))


def _steps(variant: Variant) -> tuple[WorkedStep, ...]:
    question = variant.question
    steps = [
        WorkedStep(
            name,
            Passage(variant, step.say, inline=True, figures=step.figures, solved=True),
            _equation(variant, name, step.formula, step.unit),
        )
        for name, step in question.steps.items()
        if not step.hidden
    ]
    for part in question.parts.values():
        for asked in part.numbers:
            if asked.answer.names and not _is_worked(variant, asked):
                equation = _equation(variant, None, asked.answer, asked.unit)
                steps.append(WorkedStep(asked.name, Passage(variant, part.ask, inline=True), equation))
    return tuple(steps)


def _is_worked(variant: Variant, asked: AskedNumber) -> bool:
    return isinstance(asked.answer.tree, Name) and asked.answer.tree.name in variant.question.steps


def _shown_key(variant: Variant, name: str, decimal_mark: str) -> ShownKey:
    written = variant.keys[name].in_solution(decimal_mark)
    return ShownKey(Passage(variant, written.markdown, inline=True, figures=written.figures), written.accepted)


def _diagrams(variant: Variant) -> tuple[Drawing, ...]:
    model = variant.question.model
    return tuple(STRUCTURES[model.kind].draw_diagrams(variant)) if model and variant.question.diagrams else ()


def solution(variant: Variant, decimal_mark: str = ".") -> Solution:
    keys = {name: _shown_key(variant, name, decimal_mark) for name in variant.parts}
    return Solution(Passage(variant, variant.question.solution), _steps(variant), keys, _diagrams(variant))
