"""A figure whose sizes and loads are each one formula, listed in a table of names and units."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.drawing.labels import Label
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema, optional_formula
from quizbank.formulas.evaluate import Formula

Quantities = Mapping[str, tuple[Formula, str]]
"""The fields that the author wrote, each with its formula and its unit."""


def read_quantities(reader: Reader, fields: FigureSchema, units: Mapping[str, str]) -> Quantities:
    formulas = {name: optional_formula(reader / name, getattr(fields, name), unit) for name, unit in units.items()}
    return {name: (formula, units[name]) for name, formula in formulas.items() if formula}


class Readings(dict[str, Reading]):
    """Those fields as a student may see them."""

    def label(self, name: str) -> Label:
        """Empty for a field that the author left out."""
        return self[name].label if name in self else Label()


@dataclass(frozen=True)
class QuantitySketch:
    """A kind of figure extends this, and adds `draw`."""

    quantities: Quantities

    def formulas(self) -> Iterator[Formula]:
        return (formula for formula, _ in self.quantities.values())

    def readings(self, shown: Disclosure) -> Readings:
        return Readings({name: shown.read(formula, unit) for name, (formula, unit) in self.quantities.items()})
