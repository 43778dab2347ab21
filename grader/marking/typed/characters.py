"""Brings the characters of phones, word processors and other scripts down to one spelling."""

import re
import unicodedata

from grader.marking.marks import Unreadable

MAX_LENGTH = 300

LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾ᐟ", "0123456789-+()/")
_BEFORE_FOLDING = str.maketrans({"º": "°", "˚": "°", "ᵒ": "°", "∘": "°", "″": '"', "´": "'"})
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣➖", "-")
    | dict.fromkeys("×✕✖⨯∗⨉", "*")
    | dict.fromkeys("⋅∙•・", "·")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("′’‘٬", "'")
    | dict.fromkeys("“”", '"')
    | {"٫": ".", "ˆ": "^", "∆": "Δ", "ϕ": "φ", "∏": "π", "ᴨ": "π", "ᴇ": "e", "⏨": "e", "。": ".", "、": ","}
)
_LATEX = {r"\times": "*", r"\cdot": "*", r"\left": "", r"\right": "", r"^\circ": "°", r"\,": " ", "$": ""}
_LATEX |= {r"^{\circ}": "°", r"\%": "%", "\\ ": " ", r"\;": " ", r"\dfrac": r"\frac", "{,}": ","}
# What comes before the answer itself: "=", "τ max =", "Ans:", "about".
_LEAD_IN = re.compile(
    r"(?:[^\W\d][\w' ]{0,24}?(?:[({][^\W\d]\w{0,11}[)}]|/[^\W\d]\w{0,5})? ?)?(?:=>|[=≈≃≅~]+|:-(?= )|:) ?"
    r"|(?i:about|approx\w*\.?|(?:the )?ans(?:wer)?\.?(?: is)?) "
)
_AFTERWORD = re.compile(r"(?i),? ?\(?\b(?:approx(?:imately)?|ans(?:wer)?)\.?\)?\.?$")


def check_length(text: str) -> None:
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"This is longer than {MAX_LENGTH} characters. Type only the answer.")


def is_blank(text: str) -> bool:
    return not (text if text.isascii() or len(text) > MAX_LENGTH else visible(text)).strip()


def _raised(match: re.Match[str]) -> str:
    power = match[0].lstrip("^").translate(LOWERED)
    # Bracketed, so that digits after it cannot join it.
    return f"^({power})"


def _fraction(match: re.Match[str]) -> str:
    fraction = unicodedata.normalize("NFKC", match[2])
    return f"({match[1]}+{fraction})" if match[1] else f"({fraction})"


def visible(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(c for c in text if c.isspace() or unicodedata.category(c) not in ("Cf", "Cc", "Cs"))


def fold(text: str) -> str:
    """ASCII digits and signs, powers after `^`, and single spaces."""
    check_length(text)
    text = visible(text)
    if not text.isascii():
        text = text.translate(_BEFORE_FOLDING)
        text = re.sub(r"(?<=\d)(?<![x×*·^ ]10)⁰(?![⁰¹²³⁴-⁹])", "°", text)  # A raised zero often stands in for °.
        text = re.sub(r"\^?[⁰¹²³⁴-⁹⁻⁺⁽⁾ᐟ]+", _raised, text)
        text = re.sub(r"(?:(\d+) ?)?([¼-¾⅐-⅞])", _fraction, text)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
        text = re.sub(r"(?![0-9])\d", lambda digit: str(unicodedata.decimal(digit[0])), text)
    for command, sign in _LATEX.items():
        if command in text and (command != "$" or text.count("$") == 2):
            text = text.replace(command, sign)
    text = re.sub(r"\\(?:text|mathrm) ?\{([^{}]*)\}", r" \1", text)
    return " ".join(re.sub(r"\\(?=[A-Za-z])", " ", text).replace("**", "^").split())


def normalise(text: str) -> str:
    """A formula, folded, with no lead-in or closing full stop."""
    text = fold(text)
    if lead_in := _LEAD_IN.match(text):
        text = text[lead_in.end() :]
    return _AFTERWORD.sub("", text).rstrip(",; ").removesuffix(".").rstrip()
