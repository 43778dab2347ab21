"""The errors that authors see."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

MOST_ERRORS = 20


class QuestionError(ValueError):
    """A question cannot be used. The message gives the file, the line and the mend."""

    def __init__(self, problem: str, file: str = "", line: int = 0) -> None:
        place = f"{file}, line {line}" if line else file
        super().__init__(f"{place}: {problem}" if place else problem)
        self.problem = problem
        self.file = file
        self.line = line
        self.others: tuple[QuestionError, ...] = ()
        """Further errors that the same reading found."""


class Errors:
    """Gathers errors that do not depend on each other, so that an author sees them together."""

    def __init__(self) -> None:
        self.found: list[QuestionError] = []

    def add(self, error: QuestionError) -> None:
        self.found += (error, *error.others)
        error.others = ()
        if len(self.found) >= MOST_ERRORS:
            self.raise_any()

    @contextmanager
    def noting(self) -> Iterator[None]:
        try:
            yield
        except QuestionError as error:
            if len(self.found) >= MOST_ERRORS:  # Raised by `add`, further in.
                raise
            self.add(error)

    def raise_any(self) -> None:
        if self.found:
            self.found[0].others = tuple(self.found[1:MOST_ERRORS])
            raise self.found[0] from None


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
