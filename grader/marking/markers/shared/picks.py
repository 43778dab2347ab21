"""What the markers of a matching and an ordering share."""

from collections.abc import Callable
from dataclasses import dataclass

from grader.marking.marks import Unreadable
from grader.marking.typed import characters
from quizbank.errors import AuthorError
from quizbank.parts.shared.labels import Picks


@dataclass(frozen=True)
class Picked:
    picks: Picks
    read_as: str


def read_picks(text: str, read: Callable[[str], Picks], write: Callable[[Picks], str]) -> Picked:
    characters.check_length(text)
    try:
        picks = read(characters.visible(text))
    except AuthorError as error:
        raise Unreadable(str(error)) from None
    return Picked(picks, write(picks))
