"""How a figure learns a variant's values. It has no other way, so it cannot give an answer away."""

from dataclasses import dataclass
from typing import Protocol

from quizbank.drawing.labels import Label, as_label
from quizbank.formulas.evaluate import Formula


@dataclass(frozen=True)
class Reading:
    """A field as a student may see it. `label` and `size` leave out the sign."""

    label: Label
    sign: int
    """Of the value if that is known, and otherwise as the formula is written."""
    size: float
    """In SI, or as a multiple of `unknown`."""
    unknown: str = ""
    rank: float = 0
    """Orders unknowns by their usual size. It is the same in every variant."""
    symbol: Label = Label()  # noqa: RUF009 - immutable
    """Where the label is the value of one name, that name."""

    @property
    def named(self) -> Label:
        return self.symbol.between("", " = ") + self.label

    @property
    def signed(self) -> Label:
        """For a value whose sign no arrow shows."""
        return self.label.between("−" * (self.sign < 0)) if self.sign else as_label("0")

    def equated(self, name: Label) -> Label:
        """As `name = value`, or nothing if that would say nothing."""
        return Label() if str(self.signed) == str(name) else self.signed.between(name + " = ")


class Disclosure(Protocol):
    @property
    def solved(self) -> bool:
        """Whether the figure is in a worked solution, where there is nothing left to give away."""

    def written(self, formula: Formula, unit: str) -> Label:
        """The label of a word, a temperature, or any value that no arrow gives a sign."""

    def read(self, formula: Formula, unit: str) -> Reading:
        """`unit` gives the field's dimension, and shows a value that has no unit of its own to go by."""

    def states(self, formula: Formula) -> bool:
        """Whether the figure is where the student is told one of this formula's values."""
