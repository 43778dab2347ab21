"""The kinds of figure, by the name that `kind:` gives. A model's own figure has the name of its kind."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from quizbank.figures import bracket, coupling, element, section
from quizbank.figures.base import Sketch
from quizbank.figures.canvas import Drawing
from quizbank.figures.shaft import diagrams as shaft_diagrams
from quizbank.figures.shaft import figure as shaft
from quizbank.models.base import Model
from quizbank.reading.reader import Reader

if TYPE_CHECKING:
    from quizbank.variant import Variant

KINDS: dict[str, Callable[[Reader, Model | None], Sketch]] = {
    "shaft": shaft.read,
    "section": section.read,
    "element": element.read,
    "coupling": coupling.read,
    "bracket": bracket.read,
}

DIAGRAMS: dict[str, Callable[[Variant], Iterable[Drawing]]] = {
    "shaft": shaft_diagrams.draw,
}
"""What follows the steps of a worked solution, by the kind of model."""
