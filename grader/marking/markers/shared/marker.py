"""What every marker offers."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from grader.marking.marks import FULL, NONE, Mark
from grader.marking.script import Script
from quizbank.definition.key import Key
from quizbank.definition.part import Part
from quizbank.formulas.evaluate import Formula
from quizbank.variants.variant import Variant


class Answer(Protocol):
    @property
    def read_as(self) -> str: ...


P = TypeVar("P", bound=Part)
K = TypeVar("K", bound=Key)
A = TypeVar("A", bound=Answer)


@dataclass(frozen=True)
class Preview:
    """How some text is read, for a student who is still typing it."""

    read_as: str
    latex: str = ""
    note: str = ""


@dataclass(frozen=True, order=True)
class Piece:
    label: str
    """By the question's file, whatever order the student saw."""
    text: str
    """Markdown."""
    is_right: bool


class Marker(ABC, Generic[P, K, A]):
    """A marker must define the two abstract methods. The rest suit an answer that has only one spelling."""

    gate_penalty: ClassVar[Fraction] = NONE
    """The share of its marks that a wrong answer loses under GATE's scheme."""

    @abstractmethod
    def read(self, text: str, part: P, decimal_mark: str) -> A:
        """It is given no key, so a key can never settle a reading. Raises Unreadable."""

    @abstractmethod
    def mark(self, answer: A, part: P, key: K, script: Script) -> Mark: ...

    def better(self, one: Mark, other: Mark, part: P, script: Script) -> Mark:
        """The mark that stands, where `other` is by a further key that a regrade accepts."""
        return other if other.verdict == "right" else one

    def mark_if_plainly_right(self, answer: A, part: P, script: Script) -> Mark | None:
        """What `mark` would give, where that can be told without the cost of the whole key."""
        return None

    def is_same(self, one: A, other: A, part: P) -> bool:
        """Whether a second answer only repeats the first, and so costs no try."""
        return one.read_as == other.read_as

    def tally_as(self, answer: A, part: P, variant: Variant) -> str | float:
        """How an answer is counted among those that a class shares: under a label, or as a multiple of the key."""
        return answer.read_as

    def pieces(self, answer: A, part: P, variant: Variant) -> list[Piece]:
        """What an answer is made of, where a class's choices are counted one by one."""
        return []

    def tally_cells(self, answer: A, part: P, variant: Variant) -> Sequence[tuple[int, str | float]]:
        """For each box of a grid: which of the part's numbers it answers, and how that is counted."""
        return ()

    def slot_preview_settings(self, part: P, decimal_mark: str) -> Sequence[dict[str, Any]]:
        """The `preview_settings` of each of several boxes."""
        return ()

    def preview_settings(self, part: P, decimal_mark: str) -> dict[str, Any] | None:
        """What a page must send with the text to have it previewed. It reaches the browser, so it holds no key."""
        return None

    def preview(self, text: str, settings: Mapping[str, Any]) -> Preview | None:
        """None unless the settings are of this marker's making. Raises Unreadable."""
        return None


def stand_in() -> dict[str, Any]:
    """The fields of a part that exists only to have some text read."""
    return {"name": "", "ask": "", "marks": FULL, "line": 0, "answer": Formula.fixed_at(0)}
