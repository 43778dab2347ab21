"""What a placeholder can print."""

from collections.abc import Callable
from typing import Protocol


class Showable(Protocol):
    @property
    def shown(self) -> str:
        """In a sentence."""

    @property
    def latex(self) -> str: ...


Printed = Showable | str
"""A string is a word, which is itself Markdown."""

ValueOf = Callable[[str], Printed | None]
"""Takes what stands between a placeholder's brackets. None leaves it as it was typed."""
