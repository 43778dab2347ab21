"""Splits a formula in textbook spelling into numbers, symbols, functions and signs."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from grader.marking.marks import Unreadable
from quizbank.formulas.typeset import GREEK

# Not every function that authors have: to a student, `at` is a times t.
_OF_ONE = "sqrt cbrt abs sign sin cos tan asin acos atan sinh cosh tanh erf exp ln log10 floor ceil"
ARITIES = dict.fromkeys(_OF_ONE.split(), (1, 1)) | {"min": (2, 20), "max": (2, 20), "atan2": (2, 2), "round": (1, 2)}
_FUNCTIONS = {name: name for name in ARITIES} | {
    "arcsin": "asin", "arccos": "acos", "arctan": "atan", "√": "sqrt", "∛": "cbrt", "log": "log", "frac": "frac",
}  # fmt: skip
_PIECE = re.compile(
    r"\x00?(?P<space> ?)(?:(?P<number>(?:[0-9]+(?:\.[0-9]+|\.(?![^\We]|\())?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?P<letters>[√∛]|[^\W\d_](?:[^\W_]|_\{\w+\}|_)*)|(?P<sign>.))"
)


@dataclass(frozen=True, slots=True)
class Token:
    kind: Literal["number", "name", "function", "sign", "end"]
    text: str
    after_space: bool = False


@lru_cache(maxsize=256)
def _vocabulary(symbols: tuple[str, ...], any_case: bool) -> Mapping[str, Token]:
    words = {spelling: Token("function", name) for spelling, name in _FUNCTIONS.items()}
    words |= dict.fromkeys(("pi", "π"), Token("name", "pi"))
    # Beside a symbol E, a careless e means that symbol and not 2.718.
    if "e" not in map(str.lower, symbols):
        words |= {"e": Token("name", "exp(1)"), "pie": Token("name", "pi")}
    if "x" not in map(str.lower, symbols):
        words |= dict.fromkeys("xX", Token("sign", "*"))
    spelt: dict[str, Token] = {}
    for symbol in symbols:
        bare = symbol.replace("_", "")
        greek = (letter + bare.removeprefix(name) for name, letter in GREEK.items() if bare.startswith(name))
        spelt |= dict.fromkeys((bare, *greek), Token("name", symbol))
    if not any_case:
        return words | spelt
    # Where both d and D are symbols, case is all that tells them apart.
    clear = {
        w.lower(): t for w, t in spelt.items() if len({u for v, u in spelt.items() if v.lower() == w.lower()}) == 1
    }
    return words | clear | spelt


def _split(letters: str, symbols: tuple[str, ...], any_case: bool) -> list[Token] | str:
    """The fewest known words that spell `letters`, or else the rest from where none fits."""
    vocabulary = _vocabulary(symbols, any_case)
    longest = max(map(len, vocabulary))
    best: dict[int, list[Token]] = {0: []}
    for start in range(len(letters)):
        for end in range(start + 1, min(start + longest, len(letters)) + 1) if start in best else ():
            word = letters[start:end]
            token = vocabulary.get(word) or (vocabulary.get(word.lower()) if any_case else None)
            if token and (end not in best or len(best[start]) + 1 < len(best[end])):
                best[end] = [*best[start], token]
        takes_number = start in best and start > 0 and best[start][-1].kind in ("function", "sign")
        if takes_number and (digits := re.match("[0-9]+", letters[start:])):
            best.setdefault(start + digits.end(), [*best[start], Token("number", digits[0])])
    return best.get(len(letters)) or letters[max(best) :]


def _words(letters: str, symbols: tuple[str, ...]) -> list[Token]:
    letters = re.sub("[_{}]", "", letters)
    found = _split(letters, symbols, any_case=False)
    if isinstance(found, str):
        found = _split(letters, symbols, any_case=True)
    if isinstance(found, list):
        return found
    if digits := re.match("[0-9]+", found):
        raise Unreadable(
            f"Cannot tell what {digits[0]} does in “{letters[:30]}”. Write ^ before a power, or * before a factor."
        )
    allowed = f" Use only {', '.join(symbols)}." if symbols else ""
    raise Unreadable(f"“{letters[:30]}” holds a symbol that is not used here.{allowed}")


def tokens_of(text: str, symbols: tuple[str, ...]) -> Iterator[Token]:
    for letter in {"e", "E"}.intersection(symbols):  # So that 3E-2G is not 0.03 G.
        text = re.sub(rf"(?<=[0-9.]){letter}", f"\x00{letter}", text)
    # Digits stay with the letters before them, for J1; but not where they are the start of a decimal.
    for match in _PIECE.finditer(re.sub(r"(?<=[^\W\d_])(?=[0-9]+\.[0-9])", " ", text)):
        spaced = bool(match["space"])
        if match["number"]:
            yield Token("number", match["number"], spaced)
        elif match["letters"]:
            for index, token in enumerate(_words(match["letters"], symbols)):
                yield Token(token.kind, token.text, spaced and not index)
        else:
            yield Token("sign", match["sign"].replace("·", "*"), spaced)
    yield Token("end", "")
