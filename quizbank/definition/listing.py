"""The labelled lists that a student matches or puts in order."""

from dataclasses import dataclass

from quizbank.fields.document import Path

LETTERS = "PQRSTUVWXY"
"""As in GATE, where A to D are kept for the options."""


@dataclass(frozen=True)
class Entry:
    text: str
    path: Path
    """Where its text stands under the part in the file."""
    line: int
    say: str = ""


@dataclass(frozen=True)
class Listing:
    entries: tuple[Entry, ...]
    heading: str = ""
    is_numbered: bool = False

    @property
    def labelled(self) -> dict[str, Entry]:
        return {str(at + 1) if self.is_numbered else LETTERS[at]: entry for at, entry in enumerate(self.entries)}

    @property
    def texts(self) -> list[str]:
        return [entry.text for entry in self.entries]
