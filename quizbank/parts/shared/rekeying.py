"""Reads the formula or value that an instructor types in a regrade."""

from dataclasses import replace

from quizbank.definition.calculation import Calculation
from quizbank.errors import AuthorError
from quizbank.formulas import dimensions, grammar
from quizbank.formulas.dimensions import Kind, Scope, Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import parse_quantity, starts_with_number
from quizbank.formulas.tree import Constant
from quizbank.formulas.units import Unit


def _scope(question: Calculation) -> Scope:
    names = [*question.givens, *question.steps, *(question.model.results if question.model else ())]
    return {name: unit.dimension if (unit := question.unit_of(name)) else Special.WORD for name in names}


def checked_formula(text: str, scope: Scope, wanted: Kind) -> Formula:
    tree = grammar.parse(text)
    if not dimensions.fits(found := dimensions.kind_of(tree, scope), wanted):
        raise AuthorError(f"'{text}' gives {found}, not {wanted}. Write a quantity in a formula as 120 [MPa].")
    return Formula(tree)


def value_or_formula(question: Calculation, text: str, unit: Unit) -> Formula:
    """`86.2` is in the unit at hand."""
    if starts_with_number(text):
        try:
            quantity = parse_quantity(text)
        except AuthorError:
            pass
        else:
            quantity = quantity if quantity.unit.factors else replace(quantity, unit=unit)
            quantity.measured_in(unit)
            return Formula(Constant(quantity))
    return checked_formula(text, _scope(question), unit.dimension)
