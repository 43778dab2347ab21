"""The errors that authors see."""

from collections.abc import Iterable
from difflib import get_close_matches


class QuestionError(ValueError):
    """A question cannot be used. The message gives the file, the line and the mend."""

    def __init__(self, problem: str, file: str = "", line: int = 0) -> None:
        place = f"{file}, line {line}" if line else file
        super().__init__(f"{place}: {problem}" if place else problem)
        self.problem = problem
        self.file = file
        self.line = line


class AuthorError(ValueError):
    """Something an author wrote is wrong. Whoever knows the file and line makes it a QuestionError."""


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or else lists some."""
    names = list(known)
    near = [name for name in names if name.lower() == word.lower()] or get_close_matches(word[:80], names, 1)
    if near:
        return f"Did you mean '{near[0]}'?"
    if not names:
        return "Remove it, or define it first."
    return f"Use one of: {', '.join(names[:20])}{', …' if len(names) > 20 else ''}."
