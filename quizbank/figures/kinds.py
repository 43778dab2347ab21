"""The kinds of figure. Each is a module or package here, named as `kind:` names it, that defines `read`.

A model's own figure has the name of its kind, and may also define `draw_diagrams` for worked solutions.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from quizbank.discovery import modules_offering
from quizbank.figures.base import Sketch
from quizbank.figures.canvas import Drawing
from quizbank.models.base import Model
from quizbank.reading.reader import Reader

if TYPE_CHECKING:
    from quizbank.variant import Variant

_MODULES = modules_offering("read", "quizbank.figures")

KINDS: dict[str, Callable[[Reader, Model | None], Sketch]] = {kind: module.read for kind, module in _MODULES.items()}

DIAGRAMS: dict[str, Callable[[Variant], Iterable[Drawing]]] = {
    kind: module.draw_diagrams for kind, module in _MODULES.items() if hasattr(module, "draw_diagrams")
}
