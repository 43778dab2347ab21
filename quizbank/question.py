"""The public `Question`: a definition, with the ways to make its variants."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from quizbank.definition.definition import Definition
from quizbank.variants import generator
from quizbank.variants.variant import Variant


@dataclass(frozen=True, eq=False, repr=False)
class Question(Definition):
    def draw(self, seed: int | str | None = None, *, as_choice: Collection[str] = ()) -> Variant:
        """One student's variant; the same seed gives the same one. The parts in `as_choice` become MCQs."""
        return generator.draw(self, seed, as_choice)

    def variant(self, /, **given: generator.Setting) -> Variant:
        """The variant with these values, which `require` does not bind. Options stay in the file's order."""
        return generator.with_values(self, given)

    def restore(self, state: Mapping[str, Any]) -> Variant:
        """The variant that `Variant.state` described."""
        return generator.restore(self, state)
