"""Lets the diagrams of a worked solution stand in a question, where they write only what the author asks for."""

from dataclasses import dataclass, field

from quizbank.disclosure.sensitivity import Nudged, nudged
from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.labels import Label
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit
from quizbank.numbers import Array


@dataclass(frozen=True)
class Told(Nudged):
    """Gives no labels at all unless it `writes`, and keeps those that it gives."""

    writes: bool
    states_constants: bool
    labels: list[Label] = field(default_factory=list)
    written: list[tuple[float, Unit]] = field(default_factory=list)

    def with_constants_nudged(self, formula: Formula) -> Formula:
        return formula if self.states_constants else super().with_constants_nudged(formula)

    def label(self, value: Array, unit: Unit) -> Label:
        label = super().label(value, unit) if self.writes else Label()
        if label:
            self.labels.append(label)
            self.written.append((unit.from_si(float(self.columns(value)[0])), unit))
        return label


def told(values: TrueValues, *, writes: bool) -> Told:
    """A diagram in the statement is where a student is told a model's bare constants."""
    plain, figure = nudged(values.variant), values.figure
    return Told(plain.variant, plain.invented, plain.workings, writes, not figure.is_option and not figure.symbolic)


def refuse_hide(reader: Reader, fields: FigureSchema) -> None:
    if fields.hide:
        raise (reader / "hide").error("A diagram cannot hide one value, since each depends on many. Remove its 'show'.")
