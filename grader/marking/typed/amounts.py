"""Amounts that are not one number and then one unit: `Rs. 2.5 lakh`, `2 min 30 sec`, `12°13′`."""

import math
import re
from itertools import pairwise

from grader.marking.marks import Unreadable
from grader.marking.typed import arithmetic
from grader.marking.typed.units import find_unit, is_money
from quizbank.formulas.units import Unit, parse_unit

SCALES = {"hundred": 2, "thousand": 3, "lakh": 5, "lac": 5, "million": 6, "crore": 7, "billion": 9}
"""Each word's power of ten."""
SCALE_WORDS = "|".join(SCALES)
# Anywhere else these would be kelvins, litres and metres.
_OF_MONEY = SCALES | {"k": 3, "l": 5, "m": 6, "mn": 6, "cr": 7, "bn": 9, "paisa": -2, "paise": -2}

CURRENCY = re.compile(r"(?i)([-+]?) ?(?:₹|(?:rs|inr|rupees?)(?![a-z])\.?|re\.(?= ?1\b)) ?")
_SCALE = re.compile(r"(?i)([a-z]+?)(?:(?<=[a-z]{2})s)?\b(?!\^|-[0-9])\.? ?(?:of (?=rupees))?")
_TERM = re.compile(
    r"""(?i)(?P<number>[0-9]+ [0-9]+/[0-9]+|\([0-9]+\+[0-9]+/[0-9]+\)|[0-9]+(?:[.,][0-9]+)?) ?"""
    r"""(?P<word>[a-z]+|''|'(?![0-9]{3})|["°])(?P<gap>\.?,?(?: and | ?\+ ?|-| |)(?=[0-9(]))?"""
)
_CLOCK = re.compile(r"([0-9]+):([0-5][0-9])(?::([0-5][0-9]))?(?![0-9.,:]) ?([A-Za-z]*)")
_OF_A_DEGREE = dict.fromkeys(("'", "min", "mins", "minute", "minutes"), 1 / 60)
_OF_A_DEGREE |= dict.fromkeys(('"', "''", "sec", "secs", "second", "seconds"), 1 / 3600)
_TIME = parse_unit("s").dimension
_SUMMED = (_TIME, parse_unit("m").dimension, parse_unit("kg").dimension)


def scale_in(tail: str, wanted: Unit) -> tuple[int, str]:
    """The power of ten of a word such as `lakh` at the start of the tail, and the rest of the tail."""
    word = _SCALE.match(tail)
    power = word and (_OF_MONEY if is_money(wanted) else SCALES).get(word[1].lower())
    return (power, tail[word.end() :]) if word and power else (0, tail)


def _size(word: str, wanted: Unit, *, is_first: bool) -> float | None:
    """Of one term's unit, in some measure that all the terms share."""
    if wanted.angles == 1 and len(wanted.factors) == 1:
        if not is_first:
            return _OF_A_DEGREE.get(word.lower())
        return 1.0 if re.fullmatch("(?i)°|deg(?:ree)?s?", word) else None
    if wanted.dimension not in _SUMMED:
        if is_money(wanted) and CURRENCY.fullmatch(word):
            return 1.0
        power, _ = scale_in(word, wanted)
        return 10.0**power if power else None
    unit = find_unit(_in_a_sum(word, wanted), wanted)
    return unit.scale if unit else None


def _in_a_sum(word: str, wanted: Unit) -> str:
    return "min" if word == "m" and wanted.dimension == _TIME else word


def _without_clock(text: str, wanted: Unit) -> str:
    """`2:30 min` as `2 min 30 s`."""
    clock = _CLOCK.match(text) if wanted.dimension == _TIME else None
    if not clock:
        return text
    first, second, third, word = clock.groups()
    unit = find_unit(word, wanted)
    symbol, rest = unit.text if unit else "", text[clock.end() if unit else clock.start(4) :]
    if third and symbol in ("h", ""):
        return f"{first} h {second} min {third} s {rest}".strip()
    if not third and symbol in ("h", "min"):
        return f"{first} {symbol} {second} {'s' if symbol == 'min' else 'min'}{rest}"
    raise Unreadable(f"Give each number its unit, as in {first} min {second} s or {first} h {second} min.")


def summed(text: str, wanted: Unit, decimal_mark: str) -> tuple[float, str] | None:
    """The total in the first term's unit, and a tail that starts with that unit. None if the text is no such sum."""
    sign = text[:1] if text[:1] in "+-" else ""
    text = _without_clock(text.removeprefix(sign).lstrip(), wanted)
    terms: list[re.Match[str]] = []
    sizes: list[float] = []
    end = 0
    while len(terms) < 4 and (term := _TERM.match(text, terms[-1].end() if terms else 0)):
        if not (terms or term["gap"] is not None) or not (size := _size(term["word"], wanted, is_first=not terms)):
            break
        terms.append(term)
        sizes.append(size)
        end = term.end("word")
    if len(terms) < 2 or not all(term["number"].isdigit() for term in terms[:-1]):
        return None
    if sign == "-" and "+" in text[:end]:
        return None
    values = [arithmetic.evaluate(term["number"], decimal_mark)[0] for term in terms]
    for (larger, smaller), value in zip(pairwise(sizes), values[1:], strict=True):
        # "2 min 150 s" says one time twice, and "1 ft 30 cm" mixes two systems.
        count = larger / smaller
        if count < 2 or value >= round(count) or not math.isclose(count, round(count), rel_tol=1e-9):
            return None
    total = sum(value * size for value, size in zip(values, sizes, strict=True)) / sizes[0]
    return -total if sign == "-" else total, _in_a_sum(terms[0]["word"], wanted) + text[end:]
