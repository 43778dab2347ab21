"""What every type of part offers. The types are in `quizbank/parts`, and nothing else asks which one it has."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, Protocol

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.calculation import Calculation
from quizbank.definition.figure import Figure
from quizbank.definition.grid import Grid
from quizbank.definition.key import Key
from quizbank.definition.listing import Listing
from quizbank.definition.task import Exporter, Task
from quizbank.definition.workings import Objection, Workings
from quizbank.fields.document import Path
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.values import Value


class Drawn(Protocol):
    """As much of a variant as a part needs."""

    @property
    def workings(self) -> Workings: ...

    @property
    def option_order(self) -> Mapping[str, Sequence[int]]: ...

    def value_of(self, name: str) -> Value: ...

    def describe(self) -> str: ...


@dataclass(frozen=True)
class Option:
    text: str
    right: Formula
    say: str = ""
    line: int = 0
    causes: tuple[str, ...] = ()
    """The mistakes that give this option."""
    figures: tuple[Figure, ...] = ()
    credit: Fraction | None = None


@dataclass(frozen=True, kw_only=True)
class Part(ABC):
    """A type must define the three abstract methods. The rest suit a part that has nothing to add."""

    type: ClassVar[str]
    can_be_mcq: ClassVar[bool] = False

    name: str
    ask: str
    marks: Fraction
    line: int
    options: tuple[Option, ...] = ()
    """What a student picks from. They are lettered, drawn and audited for every type alike."""
    lists: tuple[Listing, ...] = ()
    """What a student matches or puts in order. They are labelled, shown and audited for every type alike."""
    symbols: tuple[str, ...] = ()
    """Names of its own that an answer may use."""
    grid: Grid | None = None
    """The rows and columns in which its numbers are asked for. They are shown, printed and exported as a table."""

    @abstractmethod
    def key(self, variant: Drawn) -> Key: ...

    @abstractmethod
    def with_key(self, text: str, question: Calculation) -> "Part":
        """With the key that an instructor typed in a regrade. Raises AuthorError."""

    @abstractmethod
    def exported(self, variant: Drawn, exporter: Exporter) -> Task: ...

    # What the checks look at.

    @property
    def numbers(self) -> tuple[AskedNumber, ...]:
        """The numbers that it asks for. They are screened, audited and worked in the solution for every type alike."""
        return ()

    @property
    def word(self) -> Formula | None:
        """What gives the word that it asks for, if it asks for one. A regrade can then mend the step behind it."""
        return None

    def formulas(self) -> Iterator[Formula]:
        """Those that decide the key."""
        yield from (number.answer for number in self.numbers)
        yield from (option.right for option in self.options)

    def answer_texts(self) -> Iterator[str]:
        """The words of its possible answers, which may hold placeholders."""
        yield from (option.text for option in self.options)
        yield from (text for listing in self.lists for text in listing.texts)

    def prose(self) -> Iterator[tuple[Path, str]]:
        """Its Markdown other than `ask`, each with its place under the part in the file."""
        for index, option in enumerate(self.options):
            yield ("options", index, "text"), option.text
            yield ("options", index, "say"), option.say
        for entry in (entry for listing in self.lists for entry in listing.entries):
            yield entry.path, entry.text
            yield (*entry.path[:-1], "say"), entry.say

    def faults(self, workings: Workings) -> Iterator[Objection]:
        """The variants of a batch in which the author has left it without a sound key."""
        yield from ()

    def warnings(self) -> Iterator[tuple[str, int]]:
        """What the audit should say of how it is written, each with its line."""
        yield from ()

    # Dealing it to a student. What the first two return is stored with the attempt.

    def option_order(self, variant: Drawn, *seed: object) -> list[int]:
        """The indices of the options or entries that are dealt, in the order shown."""
        return []

    def offer(self, variant: Drawn, seed: str, *, as_mcq: bool) -> list[str]:
        """Options that are made up for this variant."""
        return []

    def as_dealt(self, variant: Drawn, order: Sequence[int], offered: Sequence[str]) -> "Part":
        """The part as the student meets it."""
        return self

    # Showing it.

    def instruction(self, notation: Mapping[str, str]) -> str:
        """Markdown that follows `ask`."""
        return ""

    @property
    def unit_shown(self) -> str:
        return ""

    # Regrading it.

    @property
    def key_in_file(self) -> str:
        """By the labels that an instructor types, where these alone do not show what the key is now."""
        return ""

    def also_accepting(self, text: str, question: Calculation) -> Sequence["Part"]:
        """The part again for each further answer that an instructor typed. Raises AuthorError."""
        return [self.with_key(text, question)]

    def after_a_step_changes(self, follows: Callable[[Formula], bool]) -> "Part":
        """`follows` tells whether a formula depends on that step."""
        return self

    def aligned_to(self, old: "Part") -> "Part":
        """This part of a newer version, arranged so that what was dealt from `old` fits it. Raises AuthorError."""
        return self

    def has_no_right_option(self, variant: Drawn) -> bool:
        """If so for any student, a corrected key is refused."""
        return False

    def is_unanswerable(self, variant: Drawn) -> bool:
        """Whether a corrected key is not among the options that this student was dealt, who then gets its marks."""
        return False
