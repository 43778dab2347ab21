"""Reads a number, or simple arithmetic, with or without a unit."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from grader.marking.marks import Unreadable
from grader.marking.typed import characters, textbook
from grader.marking.typed.digits import WRITTEN, Digits, ungroup
from grader.marking.typed.units import read_unit
from quizbank import numbers
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.units import Unit

# Most answers are a plain decimal and a unit that was seen before, and need none of the general reader's work.
_PLAIN = re.compile(
    r"(?P<mantissa>-?(?:0|[1-9][0-9]{0,14})(?:(?P<mark>[.,])[0-9]{1,20})?)"
    r"(?:(?:[eE]| ?[×xX*] ?10\^)(?P<power>[-+]?[0-9]{1,2})| ?[×xX*] ?10(?P<raised>⁻?[¹²³⁴-⁹][⁰¹²³⁴-⁹]?))?"
    r"(?P<tail> ?(?![eExX])[A-Za-zµ°%].{0,40})?"
)

_TIMES = r"(?:[*·]|[xX](?= ?[-0-9.(π√]| ?pi))"
_ARITHMETIC = re.compile(
    rf"(?:{WRITTEN}(?: ?[eE] ?[-+]? ?[0-9]+)?|(?i:pie?|sqrt|cbrt|frac)|[πΠ√∛]|{_TIMES}|[-+/^(){{}}\[\] ])*"
)
_TEN_TO_THE = r" ?\^ ?[({]? ?(?P<power>[-+]? ?[0-9]{1,4}) ?[)}]?"
_STATED = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<mantissa>[0-9.]+)(?:e(?P<exponent>[-+]?[0-9]{{1,4}})| ?\* ?10{_TEN_TO_THE})?"
)
_SEXAGESIMAL = re.compile(
    r"""([-+]?) ?([0-9]+) ?(?:°|deg) ?([0-5]?[0-9](?:\.[0-9]+)?) ?'(?: ?([0-5]?[0-9](?:\.[0-9]+)?) ?(?:"|''))?"""
)
_RATIO = re.compile(r"([0-9][0-9.,]*) ?(?:[:∶] ?([0-9][0-9.,]*)|(?i:times|x)|\*)")
_SENSE = re.compile(r"(?i)clock ?wise|\b[ac]?cw\b|\b(?:tensi(?:le|on)|compressi(?:ve|on))\b|[↺↻]")
_POWER_OF_TEN = "Write a power of ten with ^, as in 1.5×10^-6."


@dataclass(slots=True)
class Number:
    value: float
    """In the part's unit."""
    read_as: str
    digits: Digits | None
    """None for arithmetic, which states no precision."""
    factor: float
    """From the typed unit to the part's."""


def _split(text: str) -> tuple[str, str]:
    """The arithmetic, and the unit after it."""
    match = _ARITHMETIC.match(text)
    assert match
    if match.end() == len(text):
        return text, ""
    # An opening bracket, a bar or "1/" just before the first letter belongs to the unit.
    start = re.search(r"(?:(?<=[0-9)π] )1 ?/|[/^])? ?[(\[]* ?$|[*·-] ?$", match[0])
    assert start
    return text[: start.start()].strip(), text[start.start() :].lstrip("*·- ")


def _plain_digits(arithmetic: str, decimal_mark: str) -> str:
    if re.search(r"[0-9] ?[*·xX] ?10 ?(?:-|[eE] ?[-+]?)[0-9]", arithmetic):
        raise Unreadable(_POWER_OF_TEN)
    if re.fullmatch(r"[-+]? ?[0-9]+·[0-9]+", arithmetic):
        raise Unreadable(f"Use “{decimal_mark}” for a decimal mark, or × to multiply.")
    arithmetic = re.sub(r"(?<=[0-9]) (?=10 ?\^)", "*", arithmetic)
    arithmetic = re.sub(r"(?<![0-9.,^/])([0-9]+) ([1-9][0-9]?/[1-9][0-9]?)$", r"(\1+\2)", arithmetic)
    arithmetic = re.sub(r"(?<=[0-9.,]) ?[eE] ?([-+]?) ?(?=[0-9])", r"e\1", arithmetic)
    arithmetic = re.sub(r"[xX·]", "*", arithmetic)
    return re.sub(WRITTEN, lambda written: ungroup(written[0], decimal_mark), arithmetic)


def _evaluate(arithmetic: str) -> tuple[float, Digits | None]:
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


def _read_in_general(text: str, decimal_mark: str, *, pure: bool) -> tuple[float, Digits | None, str]:
    text = characters.normalise(text)
    if angle := _SEXAGESIMAL.fullmatch(text):
        return float(f"{angle[1]}1") * (int(angle[2]) + float(angle[3]) / 60 + float(angle[4] or 0) / 3600), None, "deg"
    text = re.sub(r"(?i)^(?:minus|negative) ", "-", text)
    if text.lower() in ("zero", "nil"):
        text = "0"
    if pure and (ratio := _RATIO.fullmatch(text)):
        text = ratio[1] if ratio[2] in (None, "1") else f"{ratio[1]}/{ratio[2]}"
    if enclosed := re.fullmatch(r"\(([^()]*)\)", text):
        text = enclosed[1].strip()
    arithmetic, unit = _split(text)
    if not re.search("[0-9πΠpP]", arithmetic):
        raise Unreadable("There is no number at the start. Type a number, and a unit after it if you wish.")
    if re.match(r"(?i)(?:or|to|and)\b|±|[,;] ?[0-9]", unit) or "+/-" in arithmetic:
        raise Unreadable("This looks like more than one number. Give one answer.")
    if "=" in unit:
        raise Unreadable("Type only the answer, without the working.")
    if re.match(r"(?i)e(?:xp)? ?[(^]? ?[-+]?[0-9]", unit):
        raise Unreadable(_POWER_OF_TEN)
    if _SENSE.search(unit):
        raise Unreadable("Leave out the words for the direction. Where it matters, show it by the sign.")
    return *_evaluate(_plain_digits(arithmetic, decimal_mark)), unit


def _written(value: float, digits: Digits | None) -> str:
    if digits is None:
        return numbers.as_text(numbers.to_figures(value, 6))
    mantissa = f"{Decimal(digits.mantissa):f}".replace("-", "−")
    return mantissa + (f"×10{numbers.superscript(str(digits.power))}" if digits.power else "")


@lru_cache(maxsize=2048)
def _unit_in(tail: str) -> str | None:
    """The unit that the general reader finds in what follows a number; None if it finds anything more."""
    try:
        _, digits, unit = _read_in_general(f"7{tail}", ".", pure=False)
    except Unreadable:
        return None
    return unit if digits == Digits("7") else None


def _read_plain(text: str, decimal_mark: str, *, pure: bool) -> tuple[float, Digits, str] | None:
    plain = _PLAIN.fullmatch(text)
    if not plain or plain["mark"] not in (None, decimal_mark):
        return None
    unit = "" if not plain["tail"] else None if pure else _unit_in(plain["tail"])
    if unit is None:
        return None
    power = plain["power"] or (plain["raised"] or "0").translate(characters.LOWERED)
    digits = Digits(plain["mantissa"].replace(",", "."), int(power))
    return float(f"{digits.mantissa}e{digits.power}"), digits, unit


def read_number(text: str, wanted: Unit, decimal_mark: str = ".") -> Number:
    pure = not wanted.factors
    value, digits, unit_text = _read_plain(text, decimal_mark, pure=pure) or _read_in_general(
        text, decimal_mark, pure=pure
    )
    unit, factor = read_unit(unit_text, wanted.text) if unit_text else (wanted, 1.0)
    if not math.isfinite(value * factor):
        raise Unreadable("This number is too large to be an answer. Check its power of ten.")
    return Number(value * factor, _written(value, digits).replace(".", decimal_mark) + unit.suffix, digits, factor)
