"""The outcome of marking one part."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

Verdict = Literal["right", "carried", "partial", "wrong", "invalid", "blank"]

NONE, FULL = Fraction(0), Fraction(1)


class Unreadable(ValueError):
    """An answer cannot be read. The message tells the student why, and gives no hint of the key."""


@dataclass(frozen=True, slots=True)
class Mark:
    """`fraction` is the exact share of the part's marks. `feedback` is Markdown, but plain text when `invalid`."""

    verdict: Verdict
    fraction: Fraction = NONE
    read_as: str = ""
    feedback: str = ""
    mistakes: tuple[str, ...] = ()
    """Every diagnosis that fits, the likeliest first."""
    cells: tuple["Mark", ...] = ()
    """For a table, the mark of each box, row by row."""

    @property
    def mistake(self) -> str | None:
        return self.mistakes[0] if self.mistakes else None

    def sent_back(self) -> "Mark":
        """For an answer with cells that cannot be read: why not, and nothing of how the others were marked."""
        cells = tuple(cell if cell.verdict == "invalid" else BLANK for cell in self.cells)
        reasons = [cell.feedback for cell in cells if cell.feedback]
        more = f" In all, {len(reasons)} cells could not be read." if len(reasons) > 2 else ""
        return Mark("invalid", feedback=" ".join(reasons[:2]) + more, cells=cells)


BLANK = Mark("blank")
