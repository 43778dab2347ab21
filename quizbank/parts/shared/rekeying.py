"""Reads the formula or value that an instructor types in a regrade."""

import re

from quizbank.definition.calculation import Calculation
from quizbank.errors import AuthorError
from quizbank.formulas import dimensions, grammar, kinds
from quizbank.formulas.dimensions import Kind, Scope, Special
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.packing import Shape
from quizbank.formulas.quantity import parse_quantity, starts_with_number
from quizbank.formulas.temperatures import check_temperature, with_temperatures
from quizbank.formulas.tree import Constant
from quizbank.formulas.units import Unit


def checked_formula(text: str, scope: Scope, wanted: Kind) -> Formula:
    tree = grammar.parse(text)
    if not dimensions.fits(found := dimensions.kind_of(tree, scope), wanted):
        raise AuthorError(f"'{text}' gives {found}, not {wanted}. Write a quantity in a formula as 120 [MPa].")
    return Formula(tree)


def shape_given(text: str, question: Calculation) -> Shape:
    """Empty for one value, and for text that is no formula, such as `86.2 MPa`."""
    try:
        tree = grammar.parse(text)
    except AuthorError:
        return ()
    return kinds.shape_of(dimensions.kind_of(tree, question.scope))


def condition(question: Calculation, text: str) -> Formula:
    return checked_formula(text, question.scope, Special.CONDITION)


def alternatives_in(text: str) -> list[str]:
    """Of `A OR C`."""
    return re.split(r"(?i)\(?\bor\b\)?", text)


def value_or_formula(question: Calculation, text: str, unit: Unit | None, shape: Shape = ()) -> Formula:
    """`86.2` is in the unit at hand. With no unit, a word is wanted."""
    if unit is None:
        return checked_formula(text, question.scope, kinds.shaped(Special.WORD, shape))
    if starts_with_number(text) and not shape:
        try:
            quantity = parse_quantity(text)
        except AuthorError:
            pass
        else:
            return Formula(Constant(quantity.read_like(unit)))
    formula = checked_formula(text, question.scope, kinds.shaped(unit.dimension, shape))
    if question.format == 1:
        return formula
    tree = with_temperatures(formula.tree)
    check_temperature(text, tree, unit, question.units)
    return Formula(tree)
