"""What a question's placeholders print, once they have been checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import Name
from quizbank.formulas.units import Unit
from quizbank.prose import markdown, placeholders


@dataclass(frozen=True)
class Placeholder:
    """One that holds more than a name."""

    formula: Formula
    unit: Unit | None
    """None for a word."""
    form: str = ""
    scale: float = 1.0
    """2π or its inverse, where turns are shown as an angle or an angle as turns."""
    is_stated: bool = False
    """Whether a student solves from it, so that it may not be rounded."""


@dataclass(frozen=True)
class Placeholders:
    formulas: Mapping[str, Placeholder] = field(default_factory=dict)
    """By what stands between the brackets."""
    images: Mapping[str, str] = field(default_factory=dict)
    """The words of each SVG that is filled in, by its name."""
    unfilled: tuple[tuple[str, int], ...] = ()
    """For each that a format 1 file shows as typed: why, and its line."""

    def _found_in(self, text: str) -> Iterator[str]:
        images = [self.images.get(name, "") for name, _ in markdown.images_in(text)] if self.images else []
        for words in (text, *images):
            yield from map(placeholders.inside, placeholders.PATTERN.finditer(words))

    def used_by(self, text: str) -> set[str]:
        """Every name that a passage and its images need."""
        found = list(self._found_in(text))
        in_formulas = (self.formulas[each].formula.names for each in found if each in self.formulas)
        return set(filter(placeholders.is_name, found)).union(*in_formulas)

    def printed_by(self, text: str) -> set[str]:
        """The names whose own values they show. `[[a * b]]` tells neither."""
        trees = (self.formulas[each].formula.tree if each in self.formulas else None for each in self._found_in(text))
        names = {tree.name for tree in trees if isinstance(tree, Name) and tree.name != "pi"}
        return names.union(filter(placeholders.is_name, self._found_in(text)))
