"""Finds what students were dealt in a corrected version, where it may have been moved or reworded."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from quizbank.errors import AuthorError

_LEAST_LIKENESS = 0.6
_CLEAR_LEAD = 0.05
_MOST_COMPARED = 60
"""Letters, or the words of a longer text. The cost grows faster than their square."""


def _likeness(one: str, other: str) -> float:
    is_short = max(len(one), len(other)) <= _MOST_COMPARED
    first, second = (list(text) if is_short else text.split()[:_MOST_COMPARED] for text in (one, other))
    return SequenceMatcher(None, first, second, autojunk=False).ratio()


def places_in(new: Sequence[str], old: Sequence[str]) -> list[int | None]:
    """For each old text, its index among the new ones. It is None unless one of them is clearly the same."""
    places: list[int | None] = []
    for text in old:
        places.append(next((at for at, each in enumerate(new) if each == text and at not in places), None))
    likeness = {
        (was, now): _likeness(old[was], new[now])
        for was in range(len(old))
        for now in range(len(new))
        if places[was] is None and now not in places
    }
    for (was, now), ratio in likeness.items():
        rivals = (other for pair, other in likeness.items() if (pair[0] == was) != (pair[1] == now))
        if ratio >= max(_LEAST_LIKENESS, max(rivals, default=0) + _CLEAR_LEAD):
            places[was] = now
    return places


def all_places_in(new: Sequence[str], old: Sequence[str], part: str) -> list[int]:
    """Raises AuthorError if any is lost."""
    places = places_in(new, old)
    if None in places:
        raise cannot_mark(f"Part {part} of the new version has nothing like '{old[places.index(None)][:60]}'")
    return [at for at in places if at is not None]


def cannot_mark(reason: str) -> AuthorError:
    return AuthorError(f"{reason}, so old answers cannot be marked by it. Correct the key instead.")
