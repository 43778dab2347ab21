"""The number at the start of an answer: plain digits, a fraction, a ratio or simple arithmetic."""

import math
import re

from grader.marking.marks import Unreadable
from grader.marking.typed import textbook
from grader.marking.typed.digits import SEVERAL_NUMBERS, WRITTEN, Digits, ungroup
from quizbank.formulas.evaluate import Formula

FUNCTION = r"(?i:pie?(?![a-z])|pi(?=rad|mm|cm|sqrt|x)|sqrt|cbrt|frac(?![a-z]))|[πΠ√∛]"
"""The letters that are part of a number. Those of `12 pieces` are not."""

_TIMES = r"(?:[*·]|[xX](?= ?[-0-9.(π√]| ?pi))"
_ARITHMETIC = re.compile(rf"(?:{WRITTEN}(?: ?[eE] ?[-+]? ?[0-9]+)?|{FUNCTION}|{_TIMES}|[-+/^(){{}}\[\] ])*")
_TEN_TO_THE = r" ?\^ ?[({]? ?(?P<power>[-+]? ?[0-9]{1,4}) ?[)}]?"
_STATED = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<mantissa>[0-9.]+)(?:e(?P<exponent>[-+]?[0-9]{{1,4}})| ?\* ?10{_TEN_TO_THE})?"
)
_TERM = r"[0-9]+(?:[.,][0-9]+)*"
# "80 to 90" and "0.5 to 1" are ranges, but "3 to 1" is a ratio.
_RATIO = re.compile(
    rf"(?i)(?P<above>{_TERM}) ?(?:[:∶]|is to|out of|(?<=^1 )in(?= )|(?P<to>to)(?= 1(?![0-9.,])))"
    rf" ?(?P<below>{_TERM})(?P<rest>$| ?\(?[^\W\d].*)"
)
_MULTIPLE = re.compile(rf"(?i)({_TERM}) ?(?:times|-?fold|x|\*)($| \(.*| (?:the|as|that)\b.*| [a-z]+er$)")
_POWER_OF_TEN = "Write a power of ten with ^, as in 1.5×10^-6."


def without_ratio(text: str) -> str:
    """`3:2`, `1 in 200` and `16 times` as arithmetic. Other text is left as it is."""
    if (ratio := _RATIO.fullmatch(text)) and not (ratio["to"] and text[0] == "0"):
        return ratio["above"] + ("" if ratio["below"] == "1" else f"/{ratio['below']}") + ratio["rest"]
    multiple = _MULTIPLE.fullmatch(text)
    return multiple[1] + multiple[2] if multiple else text


def _split(text: str) -> tuple[str, str]:
    match = _ARITHMETIC.match(text)
    assert match
    if match.end() == len(text):
        return text, ""
    # An opening bracket, a bar or "1/" just before the first letter belongs to the unit.
    start = re.search(r"(?:(?<=[0-9)π] )1 ?/|[/^])? ?[(\[]* ?$|[*·-] ?$", match[0])
    assert start
    return text[: start.start()].rstrip(", ").lstrip(), text[start.start() :].lstrip("*·- ")


def _mixed_fraction(match: re.Match[str]) -> str:
    whole, gap, above, below = match.groups()
    if gap == " ":
        return f"({whole}+{above}/{below})"
    if int(above) < int(below):
        raise Unreadable(f"Write {whole} {above}/{below} for a mixed number, or {whole} - {above}/{below} to subtract.")
    return match[0]


def _plain_digits(arithmetic: str, decimal_mark: str) -> str:
    if re.search(r"[0-9] ?[*·xX] ?10 ?(?:-|[eE] ?[-+]?)[0-9]", arithmetic):
        raise Unreadable(_POWER_OF_TEN)
    if re.fullmatch(r"[-+]? ?[0-9]+·[0-9]+", arithmetic):
        raise Unreadable(f"Use “{decimal_mark}” for a decimal mark, or × to multiply.")
    if re.fullmatch(r"[-+]? ?[0-9.,]+ [(\[][-+]?[0-9.,]+[)\]]", arithmetic):
        raise Unreadable(SEVERAL_NUMBERS)
    arithmetic = re.sub(r"(?<=[0-9]) (?=10 ?\^)", "*", arithmetic)
    arithmetic = re.sub(r"(?<![0-9.,^/eE])([0-9]+)([ -])([1-9][0-9]?)/([1-9][0-9]{0,2})$", _mixed_fraction, arithmetic)
    arithmetic = re.sub(r"(?<=[0-9.,]) ?[eE] ?([-+]?) ?(?=[0-9])", r"e\1", arithmetic)
    arithmetic = re.sub(r"[xX·]", "*", arithmetic)
    return re.sub(WRITTEN, lambda written: ungroup(written[0], decimal_mark), arithmetic)


def evaluate(arithmetic: str, decimal_mark: str) -> tuple[float, Digits | None]:
    """The value, and its digits unless it had to be worked out."""
    arithmetic = _plain_digits(arithmetic, decimal_mark)
    value = float(Formula(textbook.parse(arithmetic))({}))
    if not math.isfinite(value):
        raise Unreadable(
            "This does not work out to a number. Check for a division by zero, or a power that is too large."
        )
    stated = _STATED.fullmatch(arithmetic)
    if not stated:
        return value, None
    digits = Digits(
        stated["sign"].strip("+") + stated["mantissa"],
        int((stated["exponent"] or stated["power"] or "0").replace(" ", "")),
    )
    if not value and stated["mantissa"].strip("0."):
        raise Unreadable("This number is too small to be an answer. Check its power of ten.")
    return value, digits


def split(text: str) -> tuple[str, str]:
    """The arithmetic, and all that follows it."""
    arithmetic, tail = _split(re.sub(r"(?<=[0-9]) and (?=[0-9]+/[0-9])", " ", text))
    if not re.search("[0-9πΠpP]", arithmetic):
        raise Unreadable("There is no number at the start. Type a number, and a unit after it if you wish.")
    if re.match(r"(?i)(?:(?:or|to|and)\b|[,;&]) ?[-+]?[0-9]", tail):
        raise Unreadable(SEVERAL_NUMBERS)
    if re.match(r"(?i)e(?:xp)? ?[(^]? ?[-+]?[0-9]", tail):
        raise Unreadable(_POWER_OF_TEN)
    return arithmetic, tail
