"""A part in the few terms that every LMS has. `exchange/outward` writes these in each format."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal, Protocol

from quizbank.definition.figure import Figure


@dataclass(frozen=True)
class Reply:
    """An answer that a student may give. The first that fits counts."""

    credit: Fraction
    feedback: str = ""
    text: str = ""
    """An option's HTML, or a phrase."""
    span: tuple[Decimal, Decimal] | None = None
    is_key: bool = False
    """Of an option. Another may earn as much."""

    @property
    def is_any(self) -> bool:
        return not self.text and not self.span


@dataclass(frozen=True)
class Task:
    kind: Literal["number", "text", "choice", "multi", "matching", "ordering", "table"]
    """How the LMS takes the answer, whatever the type of the part. The credits of a multi's options add up."""
    replies: list[Reply]
    units: tuple[tuple[str, float], ...] = ()
    shuffle: bool = False
    exact_case: bool = False
    wildcards: bool = False
    pairs: tuple[tuple[str, int], ...] = ()
    """The HTML of each thing to match, with the index of its reply. The replies of an ordering are its places."""
    keeps_instruction: bool = True
    """False where the part's instruction would not fit the way that the LMS asks."""
    instruction: str = ""
    """Markdown that takes the place of the part's own."""
    cells: tuple["Task", ...] = ()
    """Of a table: a number for each blank, row by row."""
    spellings: tuple[str, ...] = ()
    """Of a cell: its right answers as text, for an LMS whose blanks have no ranges."""
    frame: tuple[str, ...] = ()
    """Of a table: its HTML before, between and after the blanks."""
    name: str = ""
    ask: str = ""
    marks: Fraction = Fraction(1)
    """The exporter fills in these last four."""


class Exporter(Protocol):
    """Makes the HTML of one variant, in the style of the format that is being written."""

    def words(self, markdown: str, figures: tuple[Figure, ...] = ()) -> str: ...

    def maths(self, latex: str) -> str: ...

    def cause(self, *mistakes: str) -> str:
        """The feedback for an answer that these mistakes give."""

    def note(self, change: str) -> None:
        """Tells the instructor of something that the format could not keep."""
