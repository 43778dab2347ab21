"""The parts of a model that do not depend on its mechanics."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar, TypeVar

from quizbank.definition.model import Model
from quizbank.fields.reader import Reader
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit, parse_unit


def full_name(*path: str) -> str:
    """A result's name in a question file, such as `model.twist.AB`."""
    return ".".join(("model", *path))


def subscript(place: Sequence[str]) -> str:
    """LaTeX for where a result is. Stations are set as symbols, and other names as words."""
    return ",".join(piece if piece.isupper() else in_words(piece) for piece in place)


def in_words(name: str) -> str:
    return rf"\text{{{name.replace('_', ' ')}}}"


class FormulaModel(ABC):
    """A model whose every value is a formula."""

    kind: ClassVar[str]

    @abstractmethod
    def formulas(self) -> Iterator[Formula]: ...

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for formula in self.formulas() for name in formula.names))


class TabulatedModel(FormulaModel):
    """A model whose results each have a kind and a place, and take their unit and symbol from the kind."""

    @abstractmethod
    def _result_paths(self) -> Iterator[tuple[str, ...]]:
        """Each result's kind and place, such as ("twist", "AB")."""

    @abstractmethod
    def _described(self, kind: str, *place: str) -> tuple[str, str]:
        """A result's unit in a worked solution, and its LaTeX."""

    @cached_property
    def _descriptions(self) -> Mapping[str, tuple[str, str]]:
        return {full_name(*path): self._described(*path) for path in self._result_paths()}

    @cached_property
    def results(self) -> Mapping[str, Unit]:
        return {name: parse_unit(unit) for name, (unit, _) in self._descriptions.items()}

    @cached_property
    def notation(self) -> Mapping[str, str]:
        return {name: latex for name, (_, latex) in self._descriptions.items()}


M = TypeVar("M", bound=FormulaModel)


def model_to_draw(reader: Reader, model: Model | None, needed: type[M], instead: str = "choose another 'kind'") -> M:
    """The question's model, for a figure that can only be drawn from one of its own kind."""
    if not isinstance(model, needed):
        raise reader.error(
            f"A '{needed.kind}' figure is drawn from a {needed.kind} 'model', and cannot stand without one or on an "
            f"option. Add one, or {instead}."
        )
    return model
