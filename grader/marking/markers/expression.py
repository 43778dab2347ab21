"""Marks a formula, by whether it equals the key."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from grader.marking.diagnosis import explain_mistakes, mistakes_giving
from grader.marking.equivalence import Likeness, compare
from grader.marking.markers.shared.marker import Marker, Preview, stand_in
from grader.marking.marks import FULL, NONE, Mark
from grader.marking.script import Script
from grader.marking.typed import characters, textbook
from quizbank.formulas.tree import Node
from quizbank.formulas.typeset import to_latex, to_source
from quizbank.parts.expression import ExpressionKey, ExpressionPart

_UNLIKE = {
    Likeness.OPPOSITE: (("slip:sign",), "This is off by a constant factor of −1, so the sign is the likely slip."),
    Likeness.PROPORTIONAL: (("slip:constant-factor",), "The form is right, but it is off by a constant factor."),
    Likeness.DIFFERENT: ((), ""),
}


@dataclass(frozen=True)
class Expression:
    tree: Node

    @property
    def read_as(self) -> str:
        return to_source(self.tree)


class ExpressionMarker(Marker[ExpressionPart, ExpressionKey, Expression]):
    def read(self, text: str, part: ExpressionPart, decimal_mark: str) -> Expression:
        text = characters.normalise(text)
        if "rad" not in part.symbols:
            text = re.sub(r" \(?rad(?:ian)?s?\)?$", "", text)
        if not re.search("min|max|atan2|round", text):  # Only those have a use for a comma of their own.
            text = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text)
        return Expression(textbook.parse(text, part.symbols))

    def mark(self, answer: Expression, part: ExpressionPart, key: ExpressionKey, script: Script) -> Mark:
        likeness = compare(answer.tree, key.tree, part.symbols)
        if likeness is Likeness.SAME:
            return Mark("right", FULL, answer.read_as)
        names = mistakes_giving(
            script.variant,
            lambda workings: compare(answer.tree, part.formula_under(workings), part.symbols) is Likeness.SAME,
        )
        causes, feedback = (names, explain_mistakes(script.variant, names)) if names else _UNLIKE[likeness]
        return Mark("wrong", NONE, answer.read_as, feedback, causes)

    def preview_settings(self, part: ExpressionPart, decimal_mark: str) -> dict[str, Any]:
        return {"symbols": part.symbols}

    def preview(self, text: str, settings: Mapping[str, Any]) -> Preview | None:
        match settings:
            case {"symbols": list(symbols)} if len(symbols) <= 20 and all(map(_is_symbol, symbols)):
                answer = self.read(text, ExpressionPart(symbols=tuple(symbols), **stand_in()), ".")
                return Preview(answer.read_as, latex=to_latex(answer.tree))
        return None


def _is_symbol(name: object) -> bool:
    return isinstance(name, str) and len(name) <= 200 and name.isascii() and name[:1].isalpha() and name.isidentifier()


MARKER = ExpressionMarker()
