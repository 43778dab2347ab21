"""A table of text, and the limits on it."""

import re
import unicodedata
from dataclasses import dataclass

from grader.errors import Refused

MAX_BYTES = 10_000_000
MAX_ROWS = 10_000
MAX_CELLS = 2_000_000
TOO_BIG = f"The table has more than {MAX_ROWS:,} rows or {MAX_CELLS:,} cells. Split it, or delete what is not needed."

_MOST_PROBLEMS = 20
# Not the two joiners, which Persian and Indian scripts need.
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'([0-9]\w*|[=+@-].*)""")


class BadTable(Refused):
    """Holds every problem found, so that a file can be mended in one go."""

    def __init__(self, *problems: str) -> None:
        more = len(problems) - _MOST_PROBLEMS
        self.problems = [*problems[:_MOST_PROBLEMS], *([f"There are {more} more problems."] if more > 0 else [])]
        super().__init__("\n".join(self.problems))


def tidy(cell: str) -> str:
    """A cell as a person sees it: without stray spaces, or the `="…"` or `'` that keeps it text in a spreadsheet."""
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", _COLOUR_CODE.sub("", cell))).split())
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return (kept[1] or kept[2] or "") if kept else text


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet shows it."""
    cells: list[str]

    def text(self, column: int | None) -> str:
        return "" if column is None or column >= len(self.cells) else tidy(self.cells[column])


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    """Empty rows are left out."""
    sheet: str = ""
    """Its name in a workbook."""
    fault: str = ""
    """Why the rows stop short. It matters only if this reading turns out to be the right one."""
    notes: tuple[str, ...] = ()
