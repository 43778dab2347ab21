"""Whether typed words are the words that were wanted. Signs and symbols count, and the spaces around them do not."""

import re
import unicodedata
from dataclasses import dataclass
from fnmatch import fnmatchcase

from grader.marking.typed import characters

_SAME_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | {"’": "'", "′": "'", "⋅": "·", "⁄": "/", "∕": "/"})
_WORD = re.compile(
    r"(?i)\b(?=\w*[aeiouyà-ÿ])(?!(?:sin|cos|tan|log|exp|[xyz]+)\b)[a-zà-ÿ]{3,}|\b(?:no|up|on|ok)\b"
    r"|[^\W\d_\x00-\u03ff]{2}|[α-ω]{4}"  # Of other scripts.
)
_OPERATOR = re.compile(r"[+=<>^×÷·±≤≥]|[^\w\s*\\]\s*-|-\s*[^\w\s*\\]")
_RAISED = re.compile("[⁰¹²³⁴-⁹⁻⁺]+")
_SYMBOL = r"(?:[^\w\s.*\\]|(?<!\d)\.(?!\d))"


@dataclass(frozen=True)
class Phrase:
    read_as: str

    @classmethod
    def read(cls, text: str) -> "Phrase":
        characters.check_length(text)
        return cls(" ".join(characters.visible(text).split()))


def is_formula(phrase: str) -> bool:
    """In `T-W` the dash subtracts. In `mild-steel` and `T-s diagram` it is a hyphen, which nobody is marked on."""
    phrase = unicodedata.normalize("NFKC", phrase).translate(_SAME_SIGNS)
    return not _WORD.search(phrase) or _OPERATOR.search(phrase) is not None


def _folded(phrase: str, *, as_formula: bool, exact_case: bool) -> str:
    """Without what a teacher would overlook: case, hyphens, the kind of apostrophe, quotes, a full stop."""
    text = _RAISED.sub(r"^\g<0>", characters.visible(phrase).replace("^²", "²").replace("^³", "³"))
    text = unicodedata.normalize("NFKC", text).translate(_SAME_SIGNS)
    text = " ".join((text if exact_case else text.casefold()).split())
    if as_formula:  # Here ! and ' may be a factorial and a derivative.
        text = text.strip(' "“”').rstrip(". ")
        return text[1:-1] if len(text) > 2 and text[0] == text[-1] == "'" else text
    text = re.sub(r"(?<=[^\W\d]) ?- ?(?=[^\W\d])", " ", text)
    return re.sub(r"""^(?:[ !"“”']|\.(?!\d))+""", "", text).rstrip(" .!\"“”'")


def _closed_up(text: str, symbol: str) -> str:
    return re.sub(rf" ?({symbol}) ?", r"\1", text)


def comparable(phrase: str, *, as_formula: bool, exact_case: bool = False) -> str:
    return _closed_up(_folded(phrase, as_formula=as_formula, exact_case=exact_case), rf"{_SYMBOL}|\*")


def is_phrase(typed: str, accepted: str, *, exact_case: bool = False, wildcards: bool = False) -> bool:
    as_formula = is_formula(accepted)
    one, other = (_folded(text, as_formula=as_formula, exact_case=exact_case) for text in (typed, accepted))
    if bool(_RAISED.search(typed)) != bool(_RAISED.search(accepted)) and "^" not in typed + accepted:
        one, other = (re.sub(r"(?<=[^\W\d])\^", "", text) for text in (one, other))  # m2 stands for m².
    if not wildcards:
        return _closed_up(one, rf"{_SYMBOL}|\*") == _closed_up(other, rf"{_SYMBOL}|\*")

    def fits(text: str, pattern: str) -> bool:
        return fnmatchcase(text, re.sub(r"\\(\*)|([?\[])", r"[\1\2]", pattern))

    # A space beside a wildcard may stand between words, or beside a symbol that the wildcard takes.
    return fits(one, other) or fits(_closed_up(one, rf"{_SYMBOL}|\*"), _closed_up(other, rf"{_SYMBOL}|\\\*"))
