"""The right answer to one part of one variant, and the ways that it is written down."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

from quizbank.definition.figure import Figure


@dataclass(frozen=True)
class WrittenKey:
    markdown: str
    accepted: str = ""
    """The range, for a number."""
    figures: tuple[Figure, ...] = ()
    cells: tuple["WrittenKey", ...] = ()
    """For a part with a grid, the key of each box, without its unit."""


@dataclass(frozen=True)
class PrintedKey:
    """A line of the key to a printed paper."""

    answer: str
    accepted: str = ""
    is_markdown: bool = False
    is_range: bool = False
    """Whether `accepted` takes in the answer, and so can stand alone."""
    cells: tuple[WrittenKey, ...] = ()


class Key(ABC):
    value: Any

    @property
    @abstractmethod
    def text(self) -> str:
        """The key as a student could type it. It is marked right."""

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        return WrittenKey(self.text)

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        return PrintedKey(self.text)
