"""Options that name other options by where they stand, such as "Both A and B". Shuffling would change their meaning."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

_OPTION = r"(?:option|choice|answer|alternative)s?"
_VERDICT = r"(?:is|are)(?: both| all)? (?:correct|true|right|wrong|false|incorrect)"
_ABOVE = re.compile(
    rf"\b(?:all|none|both|neither|either|any|some|two|three|one)(?: one| two| three| {_OPTION}| statements)?"
    r"(?: of)?(?: the)? (?:above(?:[- ]mentioned)?|preceding|foregoing|previous)"
    rf"(?: two| three| {_OPTION}| statements)*(?: {_VERDICT})?$"
)
_OUTRIGHT = re.compile(
    rf"\b{_OPTION} [a-e](?: (?:and|or|nor|is|are|only)\b| [a-e]\b|$)|\b(?:options?|choices?) [1-5]\b"
    rf"|\b(?:first|second|third|last|previous|next|preceding|following)(?: two| three)? (?:options?|choices?)\b"
    rf"|^(?:all|none|both|neither)(?: of)?(?: the)? below$|\b(?:same )as(?: the)? above$"
)
_LETTERS = re.compile(
    rf"(?:(?:both|either|neither|only|all|none)(?: of)? )?([a-h](?: (?:and |or |nor |but not )?[a-h])+)"
    rf"(?: only| both)?(?: {_VERDICT})?"
)
_ONE_LETTER = re.compile(r"(?:only )?[a-h](?: only| alone)?")


def _plain(text: str) -> str:
    return " ".join(re.sub(r"[(),.*_]", " ", text.lower().replace("&", " and ")).split())


def names_those_above(text: str) -> bool:
    return _ABOVE.search(_plain(text)) is not None


def naming_others(texts: Sequence[str]) -> list[int]:
    """The indices of the options that do."""
    plain = list(map(_plain, texts))
    by_letter = {
        at: {ascii_uppercase.index(letter.upper()) for letter in re.findall(r"\b[a-h]\b", listed[1])}
        for at, text in enumerate(plain)
        if (listed := _LETTERS.fullmatch(text))
    }
    # Among options such as "A only" or "A and C" throughout, the letters are points in a figure, or statements.
    if any(map(_ONE_LETTER.fullmatch, plain)) or any(at in named for at, named in by_letter.items()):
        by_letter = {}
    return [
        at
        for at, text in enumerate(plain)
        if _ABOVE.search(text) or _OUTRIGHT.search(text) or (at in by_letter and max(by_letter[at]) < len(texts))
    ]
