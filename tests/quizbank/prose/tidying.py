"""Fills a passage with values that are given as text, such as `a="-6 kN"` or `a="exact 0.75"`."""

import re

from quizbank.formulas.quantity import parse_quantity
from quizbank.prose import exact_forms, markdown


def context(values, **settings):
    def value_of(name):
        text = str(values[name])
        if not re.match(r"(exact )?-?[0-9]", text):
            return text
        quantity = parse_quantity(text.removeprefix("exact "))
        if text.startswith("exact"):
            return exact_forms.ExactQuantity(exact_forms.find(float(quantity.number)), quantity.unit)
        return quantity.read_like(quantity.unit.as_temperature())

    return markdown.Context(value_of, **settings)


def in_words(source, **values):
    return markdown.filled(source, context(values))


def in_maths(latex, **values):
    """Without the braces and sizing that do not show."""
    text = in_words(f"${latex}$", **values)[1:-1]
    markdown.mathml.check(text)
    return re.sub(r"\\left|\\right(?![a-z])|[{}]", "", text)
