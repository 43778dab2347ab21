"""Reads the labels in an answer to a matching or an ordering, from its menus or as a person types them."""

import re
import unicodedata

from quizbank.definition.listing import LETTERS
from quizbank.errors import AuthorError

Picks = tuple[int | None, ...]
"""For each lettered entry, the index of its match or its place. It is None where nothing was chosen."""

_MARKS = r"""[\s,;:.&/>→⇒⟶()\[\]{}'"\-–—−]"""
_PAIR = re.compile(rf"(?<![A-Z])([A-Z])(?:{_MARKS}|=)*([0-9]{{1,2}})(?![0-9])")


def _plain(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).upper()
    return re.sub(r"^\s*ANS(?:WER)?\b[\s:=.]*|\b(?:AND|THEN)\b", " ", plain).strip()


def _index(number: str, most: int) -> int:
    if len(number) > 2 or not 1 <= int(number) <= most:
        raise AuthorError(f"Use the numbers 1 to {most}.")
    return int(number) - 1


def _entry(letter: str, count: int) -> int:
    if letter not in LETTERS[:count]:
        raise AuthorError(f"Use the letters P to {LETTERS[count - 1]}.")
    return LETTERS.index(letter)


def _in_turn(plain: str, count: int, most: int) -> Picks | None:
    """Numbers alone, one for each entry. The menus send `2;;1`."""
    if re.sub(f"[0-9]|{_MARKS}", "", plain):
        return None
    numbers = [each.strip() for each in plain.split(";")]
    if len(numbers) == 1 or not all(each.isdigit() for each in numbers if each):
        numbers = re.findall("[0-9]" if most < 10 else "[0-9]+", plain)
    if len(numbers) != count or not any(numbers):
        return None
    return tuple(_index(number, most) if number else None for number in numbers)


def _as_pairs(plain: str, count: int, most: int) -> Picks | None:
    pairs = _PAIR.findall(plain)
    if not pairs or re.sub(_MARKS, "", _PAIR.sub("", plain)):
        return None
    picks: dict[int, int] = {}
    for letter, number in pairs:
        if picks.setdefault(_entry(letter, count), index := _index(number, most)) != index:
            raise AuthorError(f"{letter} is given two numbers. Give it one.")
    return tuple(map(picks.get, range(count)))


def _as_sequence(plain: str, count: int) -> Picks | None:
    """`R, P = S, Q` gives P and S the same place."""
    letters = re.sub(f"{_MARKS}|<", "", plain)
    if not re.fullmatch("[A-Z](?:=?[A-Z])*", letters) or ("<" in plain and ">" in plain):
        return None
    picks: dict[int, int] = {}
    for together in re.findall("[A-Z](?:=[A-Z])*", letters):
        place = len(picks)
        for letter in together.split("="):
            if _entry(letter, count) in picks:
                raise AuthorError(f"{letter} comes twice. Give each letter once.")
            picks[_entry(letter, count)] = place
    return tuple(map(picks.get, range(count)))


def read_matches(text: str, count: int, matches: int) -> Picks:
    """Raises AuthorError."""
    plain = _plain(text)
    if picks := _in_turn(plain, count, matches) or _as_pairs(plain, count, matches):
        return picks
    raise AuthorError("Give each letter with its number, as in P-2, Q-1.")


def read_places(text: str, count: int) -> Picks:
    """Raises AuthorError."""
    plain = _plain(text)
    if picks := _in_turn(plain, count, count) or _as_pairs(plain, count, count) or _as_sequence(plain, count):
        return picks
    raise AuthorError("Give the letters from first to last, as in R, P, Q.")


def ordinal(place: int) -> str:
    return {1: "1st", 2: "2nd", 3: "3rd"}.get(place, f"{place}th")


def as_matches(picks: Picks) -> str:
    return ", ".join(f"{letter}-{pick + 1}" for letter, pick in zip(LETTERS, picks, strict=False) if pick is not None)


def as_sequence(picks: Picks) -> str:
    places = sorted({pick for pick in picks if pick is not None})
    return ", ".join(" = ".join(LETTERS[at] for at, pick in enumerate(picks) if pick == place) for place in places)
