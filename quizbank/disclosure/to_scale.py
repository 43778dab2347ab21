"""Figures that are meant to be read: plots, charts and diagrams.

Such a figure is drawn from true values, whether or not the question states them. It writes a value as a number only
where its author asks for that.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property

import numpy as np

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.figure import Figure
from quizbank.disclosure.figure_values import VariantDisclosure
from quizbank.drawing.graphs.scales import value_text
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.drawing.labels import Label, as_label
from quizbank.errors import AuthorError
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.numerics.body import slot_of
from quizbank.formulas.packing import flattened
from quizbank.formulas.units import Unit
from quizbank.numbers import Array

_LARGEST = 1e100


class TrueValues:
    """One variant's values for one figure, after any mistake that the figure is drawn from."""

    def __init__(self, shown: VariantDisclosure) -> None:
        self.shown, self.figure, self.variant = shown, shown.figure, shown.variant

    @cached_property
    def peers(self) -> list["TrueValues"]:
        """For each figure that shares its scales with this one, which is among them."""
        return [TrueValues(VariantDisclosure(self.shown.dealt, peer)) for peer in self.figure.peers] or [self]

    @contextmanager
    def blame(self, line: int) -> Iterator[None]:
        try:
            yield
        except AuthorError as error:
            raise self.variant.question.error(str(error), line) from None

    def over(self, formula: Formula, variables: Mapping[str, Array]) -> Array:
        """In SI, for each value of its variables. It is not finite where the formula has no value."""
        workings = self.variant.workings
        known = {name: workings[name] for name in formula.names} | {slot_of(n): v for n, v in variables.items()}
        return np.broadcast_to(formula(known), np.broadcast_shapes((1,), *(v.shape for v in variables.values())))

    def items(self, formula: Formula) -> Array:
        """A single value is a list of one."""
        return np.asarray(flattened(self.variant.workings.of(formula))[0])

    def numbers(self, formula: Formula, unit: Unit) -> Array:
        found = np.asarray(unit.from_si(self.items(formula).astype(float)))
        if not (np.abs(found) < _LARGEST).all():
            problem = "A value in this figure is not finite. Add a 'require' that rules such draws out."
            raise self.variant.question.error(problem, formula.line)
        return np.where(np.abs(found) < 1 / _LARGEST, 0, found)

    def number(self, formula: Formula, unit: Unit) -> float:
        return float(self.numbers(formula, unit)[0])

    def mark(self, formula: Formula, unit: Unit, *, with_unit: bool) -> Label:
        """What stands at a named place on an axis: its value if the question states that, or else its symbols."""
        reading = self.shown.read(formula, unit.text)
        if reading.unknown or not self.figure.hide.isdisjoint(formula.names):
            return reading.signed
        return as_label(value_text(self.number(formula, unit)) + unit.suffix * with_unit)

    def printed(self, name: str) -> str:
        """What `[[name]]` stands for in a label."""
        value = self.variant.value_of(name)
        return value if isinstance(value, str) else value.shown


class ToScale(ABC):
    """Extend this, in place of writing `draw`, for a kind of figure that is drawn from true values."""

    @abstractmethod
    def formulas(self) -> Iterable[Formula]: ...

    @abstractmethod
    def drawn(self, values: TrueValues) -> TracedDrawing: ...

    @abstractmethod
    def readable(self) -> Iterable[Formula]:
        """Those whose values a student can read off, against a scale or from numbers that are written."""

    def printed_names(self) -> Mapping[str, int]:
        """The names that its labels print, each with its line."""
        return {}

    def margins(self) -> Iterable[Formula]:
        """Values that must not be negative, such as the way from a point to the end of its axis."""
        return ()

    def numbers_written(self, values: TrueValues) -> Iterable[tuple[float, Unit]]:
        """What its `show` writes, so that the audit can look for an answer there."""
        return ()

    def draw(self, shown: Disclosure) -> TracedDrawing:
        assert isinstance(shown, VariantDisclosure)
        values = TrueValues(shown)
        with values.blame(values.figure.line), np.errstate(all="ignore"):
            return self.drawn(values)


def is_to_scale(figure: Figure) -> bool:
    return isinstance(figure.sketch, ToScale)
