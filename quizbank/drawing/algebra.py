"""A short formula as a label, the way a textbook writes it: 2d, 3L/4, GJ₁, L − a."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from quizbank import numbers
from quizbank.drawing.labels import Label, as_label, maths
from quizbank.formulas.tree import Apply, Constant, Name, Node
from quizbank.formulas.typeset import symbol

_WIDEST = 110


@dataclass(frozen=True)
class Term:
    """A coefficient times some factors, divided by others."""

    coefficient: float = 1
    above: tuple[Label, ...] = ()
    below: tuple[Label, ...] = ()
    decimal: bool = False
    """Whether the author wrote the coefficient with a decimal point, and not as a fraction."""

    def times(self, other: "Term") -> "Term":
        above, below = self.above + other.above, self.below + other.below
        return Term(self.coefficient * other.coefficient, above, below, self.decimal or other.decimal)

    @property
    def ratio(self) -> Fraction | None:
        """The size of the coefficient, if it is a simple fraction: one with a small number in it, as 5/384 has."""
        ratio = Fraction(abs(self.coefficient)).limit_denominator(1000)
        simple = (ratio.denominator <= 32 or ratio.numerator <= 50) and not self.decimal
        return ratio if simple and math.isclose(ratio, abs(self.coefficient), rel_tol=1e-9) else None

    @property
    def label(self) -> Label:
        """Without its sign."""
        ratio = self.ratio
        top = str(ratio.numerator) if ratio else numbers.as_text(numbers.to_figures(abs(self.coefficient)))
        bottom = str(ratio.denominator) if ratio else "1"
        above, below = _product(top, self.above), _product(bottom, self.below)
        if len(self.below) + (bottom != "1") > 1:
            below = below.between("(", ")")
        return (above or as_label("1")) + below.between("/")


def _product(number: str, factors: tuple[Label, ...]) -> Label:
    label = as_label("" if number == "1" else number)
    for index, factor in enumerate(factors):
        has_value = any(str(each)[0].isdigit() for each in factors[max(index - 1, 0) : index + 1])
        label += factor.between(" × " if label and has_value else "")
    return label


def _sum(terms: list[Term]) -> Label:
    label = ("−" if terms[0].coefficient < 0 else "") + terms[0].label
    for term in terms[1:]:
        label += (" − " if term.coefficient < 0 else " + ") + term.label
    return label


def _factor(terms: list[Term]) -> Term:
    return terms[0] if len(terms) == 1 else Term(1, (_sum(terms).between("(", ")"),))


def _terms(node: Node, notation: Mapping[str, str]) -> list[Term]:
    """Raises ValueError for what has no short form."""
    match node:
        case Constant(quantity) if quantity.unit.factors:
            return [Term(-1 if quantity.number < 0 else 1, (as_label(quantity.shown.removeprefix("−")),))]
        case Constant(quantity):
            return [Term(float(quantity.number), decimal=not float(quantity.number).is_integer())]
        case Name(name):
            return [Term(1, (maths(symbol(name, notation)),))]
        case Apply("at", (Name(name), Constant(place))) if name not in notation:
            return [Term(1, (maths(symbol(f"{name}_{place.number:f}")),))]
        case Apply("neg", (operand,)):
            return [term.times(Term(-1)) for term in _terms(operand, notation)]
        case Apply("+" | "-" as op, (left, right)):
            return _terms(left, notation) + _terms(right if op == "+" else Apply("neg", (right,)), notation)
        case Apply("/", (left, Constant(quantity))) if not quantity.unit.factors and quantity.number % 1 > 0:
            return [_factor(_terms(left, notation)).times(Term(1, (), (as_label(quantity.shown),)))]
        case Apply("*" | "/" as op, (left, right)):
            other = _factor(_terms(right, notation))
            if op == "/" and not other.coefficient:
                raise ValueError
            other = other if op == "*" else Term(1 / other.coefficient, other.below, other.above, other.decimal)
            return [_factor(_terms(left, notation)).times(other)]
        case Apply("^", (Name(name), Constant(power))) if power.number in (2, 3, 4):
            return [Term(1, (maths(symbol(name, notation)) + numbers.superscript(str(int(power.number))),))]
    raise ValueError


def signed_label(tree: Node, notation: Mapping[str, str]) -> tuple[int, Label]:
    """The sign that a formula is written with, and the rest of it. The label is empty if it would not be short."""
    try:
        terms = [term for term in _terms(tree, notation) if term.coefficient]
    except ValueError:
        return (-1 if isinstance(tree, Apply) and tree.op == "neg" else 1), Label()
    if not terms or not all(math.isfinite(term.coefficient) for term in terms):
        return int(bool(terms)), Label()
    sign = -1 if terms[0].coefficient < 0 else 1
    label = _sum([term.times(Term(sign)) for term in terms])
    return sign, label if label.width <= _WIDEST else Label()
