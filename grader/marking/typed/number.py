"""Reads a number with all that a student may put around it: words, working, a unit and a remark."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from grader.marking.marks import Unreadable
from grader.marking.typed import amounts, arithmetic, characters, pressures, remarks, senses
from grader.marking.typed.digits import Digits
from grader.marking.typed.lead_in import split_lead_in, unit_named
from grader.marking.typed.tail import Tail, read_tail
from grader.marking.typed.units import is_money
from grader.marking.typed.wording import Wording
from quizbank import numbers
from quizbank.formulas.units import TEMPERATURE, Unit, parse_unit

# Most answers are a plain decimal and a unit that was seen before, and need none of the general reader's work.
_PLAIN = re.compile(
    r"(?P<mantissa>-?(?:0|[1-9][0-9]{0,14})(?:(?P<mark>[.,])[0-9]{1,20})?)"
    r"(?:(?:[eE]| ?[×xX*] ?10\^)(?P<power>[-+]?[0-9]{1,2})| ?[×xX*] ?10(?P<raised>⁻?[¹²³⁴-⁹][⁰¹²³⁴-⁹]?))?"
    r"(?P<tail> ?(?![eExX])[A-Za-zµ°%].{0,40})?"
)

_RUPEES_END = re.compile(r"(?<=[\w. ])(?<!\+ )/ ?[-=](?! ?[0-9(.π√])")
# A raised zero stands in for °, but 10^0 may be a power of ten.
_RAISED_ZERO = re.compile(
    r"(?<=[0-9])(?:(?<!\b10)|(?<![*x·]10)(?<![*x·] 10)(?= ?\^\(?0\)? ?[CF]\b)) ?\^(?:0|\(0\))(?![0-9.,])"
)
_ROUNDING = re.compile(
    r"(?i),? ?[(\[]?(?:(?:rounded|correct)(?: off)? )?(?:(?:up ?)?to )?(?<![\w.,])(?:[1-9]|one|two|three|four) ?"
    r"(?:d\.? ?p|s\.? ?f|decimals?(?: places?)?|sig(?:nificant|\.)? ?(?:fig(?:ure)?|digit)s?)\.?[)\]]?$"
)
_POWER = re.compile(r"\^\((-?[0-9]+)\)")
_SIGN_WORDS = {"minus": "-", "negative": "-", "plus": "+"}
_NO_WORDING = Wording()
_NO_UNIT = (Tail(), 1.0)


@dataclass(slots=True)
class Number:
    value: float
    """In the part's unit."""
    read_as: str
    digits: Digits | None
    """None for arithmetic, which states no precision."""
    factor: float
    """From the typed unit to the part's."""
    is_shifted: bool = False
    """Whether the typed scale starts elsewhere than the part's, as °C does for K."""
    notes: tuple[str, ...] = ()
    """Sentences for the preview, on what was done with the text that `read_as` does not show."""


@dataclass(slots=True)
class _Stated:
    """A number as it was typed, before any change of unit."""

    value: float
    digits: Digits | None
    tail: Tail
    notes: tuple[str, ...] = ()


def _unwrapped(text: str) -> str:
    text = re.sub(r"(?i)^(minus|negative|plus) ", lambda word: _SIGN_WORDS[word[1].lower()], text)
    text = re.sub(r"(?i)^(?:zero|nil)\b(?! point)", "0", text)
    enclosed = re.fullmatch(r"\(([^()]*)\)|\[([^\[\]]*)\]", text)
    return (enclosed[1] or enclosed[2] or "").strip() if enclosed else text


def _scaled(value: float, digits: Digits | None, power: int) -> tuple[float, Digits | None]:
    if not power:
        return value, digits
    return float(Decimal(repr(value)).scaleb(power)), digits and digits.shifted(power)


def _amount(text: str, wanted: Unit, decimal_mark: str, wording: Wording) -> tuple[float, Digits | None, str]:
    """The value and digits, with any word such as lakh worked in, and the text of the tail."""
    currency = amounts.CURRENCY.match(text)
    if currency:
        text = currency[1] + text[currency.end() :]
    if not wanted.factors:
        text = arithmetic.without_ratio(text)
    digits = None
    if total := amounts.summed(text, wanted, decimal_mark):
        value, tail = total
    else:
        written, tail = arithmetic.split(text)
        value, digits = arithmetic.evaluate(written, decimal_mark)
    power, tail = amounts.scale_in(tail, wanted)
    if power and wording.counts_in in amounts.SCALES:
        if wanted.factors:
            raise Unreadable(f"The question already counts in {wording.counts_in}s. Type just the number of them.")
        power -= amounts.SCALES[wording.counts_in]
    if currency and not amounts.CURRENCY.match(tail):
        tail = f"INR {tail}".strip()
    return *_scaled(value, digits, power), tail


def _with_sense(stated: _Stated, before: str, sign: str, wanted: Unit, positive: str) -> str:
    """Gives the number the sign that its words mean. Returns those words."""
    after, name = stated.tail.remark, _name_in(before)
    for found in senses.SENSE.finditer(before):
        describes_working = found[0] not in name and re.match(r" [\w(]", before[found.end() :])
        if found.lastgroup == senses.OPPOSITE[positive] and describes_working:
            raise senses.unclear(found[0], positive)
    remarks.check_spelling_of_senses(f"{before} {after}")
    is_length = wanted.dimension == parse_unit("m").dimension
    sense, words = senses.sense_of(name, after, "-" if stated.value < 0 else sign, positive, is_length=is_length)
    if sense and sense != positive and stated.value > 0:
        stated.value, stated.digits = -stated.value, stated.digits and stated.digits.negated()
    if sense:
        stated.notes += (f"{sense.capitalize()} counts as {'positive' if sense == positive else 'negative'} here.",)
    return words


def _ignored(*pieces: str) -> tuple[str, ...]:
    trimmed = (piece.strip(" =≈≃≅~:,;-") for piece in pieces)
    shown = [
        f"“{_POWER.sub(lambda power: numbers.superscript(power[1]), piece)}”"
        for piece in trimmed
        if re.search(r"[^\s()\[\].]", piece)
    ]
    return (f"Ignored: {', '.join(shown)}.",) if shown else ()


def _read_in_general(text: str, wanted: Unit, decimal_mark: str, wording: Wording) -> _Stated:
    text = _RAISED_ZERO.sub("°", characters.fold(text))
    if is_money(wanted) or not wanted.factors:
        text = " ".join(_RUPEES_END.sub(" ", text).split())
    text = text.rstrip(",; ").removesuffix(".").rstrip()
    rounding = _ROUNDING.search(text, 1)
    before, text = split_lead_in(text[: rounding.start()] if rounding else text, wanted)
    text = _unwrapped(text)
    value, digits, tail_text = _amount(text, wanted, decimal_mark, wording)
    stated = _Stated(value, digits, read_tail(tail_text, wanted, wording) if tail_text else Tail())
    tail = stated.tail
    if not before and not rounding and not tail.remark and not tail.passed_over:
        return stated
    if not tail.unit and (named := unit_named(before, wanted)) and named.convert(1, wanted) != 1:
        raise Unreadable(f"If this is in {named.shown}, put that after the number.")
    pressures.check_datum(f"{_name_in(before)} {tail.remark}", wording.pressure, wanted)
    used = _with_sense(stated, before, text[:1], wanted, wording.positive) if wording.positive else ""
    remark = tail.remark
    if used in remark:
        remark = re.sub(r"[(\[] *[)\]]", "", remark.replace(used, "", 1))
    else:
        before = before.replace(used, "", 1)
    stated.notes += _ignored(before, tail.passed_over, remark, rounding[0] if rounding else "")
    return stated


def _name_in(lead_in: str) -> str:
    """The lead-in without its working, whose symbols name other quantities than the answer."""
    pieces = re.split(r"[=≈≃≅~]+", lead_in)
    return " ".join(piece for piece in pieces if not re.search(r"[+*/^]| - ", piece))


@lru_cache(maxsize=2048)
def _lone_unit(tail: str, wanted_text: str, wording: Wording) -> tuple[Tail, float] | None:
    """The unit that the general reader finds in what follows a number, and its factor. None if it finds more."""
    wanted = parse_unit(wanted_text)
    try:
        stated = _read_in_general(f"7{tail}", wanted, ".", wording)
    except Unreadable:
        return None
    unit = stated.tail.unit
    is_lone = stated.digits == Digits("7") and not stated.notes and not re.search("[=≈≃≅~>:→⇒⟹]", characters.fold(tail))
    return (stated.tail, unit.to(wanted)) if unit and is_lone and wanted.factors else None


def _written(value: float, digits: Digits | None) -> str:
    if digits is None:
        return numbers.as_text(numbers.to_figures(value, 6))
    mantissa = f"{Decimal(digits.mantissa):f}".replace("-", "−")
    return mantissa + (f"×10{numbers.superscript(str(digits.power))}" if digits.power else "")


def _in_own_word(number: Number, word: str, count: float) -> Number:
    scale = 1 / count
    return replace(number, value=number.value * scale, read_as=f"{number.read_as} {word}", factor=number.factor * scale)


def _converted(stated: _Stated, wanted: Unit, decimal_mark: str, factor: float) -> Number:
    unit, value = stated.tail.unit or wanted, stated.value * factor
    read_as = _written(stated.value, stated.digits).replace(".", decimal_mark) + unit.suffix
    number = Number(value, read_as, stated.digits, factor, notes=stated.notes)
    if (
        unit is not wanted
        and unit.factors != wanted.factors
        and len(unit.factors) == 1
        and unit.dimension == TEMPERATURE
    ):
        number.value, number.is_shifted = unit.convert(stated.value, wanted), wanted.is_temperature
        if math.isfinite(number.value):
            written = _written(number.value, None).replace(".", decimal_mark) + wanted.suffix
            number.notes = (f"That is {'' if wanted.is_temperature else 'a difference of '}{written}.", *number.notes)
    if not math.isfinite(number.value):
        raise Unreadable("This number is too large to be an answer. Check its power of ten.")
    return number


def _read_plain(text: str, wanted: Unit, decimal_mark: str, wording: Wording) -> Number | None:
    plain = _PLAIN.fullmatch(text)
    if not plain or plain["mark"] not in (None, decimal_mark):
        return None
    found = _lone_unit(plain["tail"], wanted.text, wording) if plain["tail"] else _NO_UNIT
    if found is None:
        return None
    power = plain["power"] or (plain["raised"] or "0").translate(characters.LOWERED)
    digits = Digits(plain["mantissa"].replace(",", "."), int(power))
    stated = _Stated(float(f"{digits.mantissa}e{digits.power}"), digits, found[0])
    return _converted(stated, wanted, decimal_mark, found[1])


def _read(text: str, wanted: Unit, decimal_mark: str, wording: Wording) -> Number:
    if number := _read_plain(text, wanted, decimal_mark, wording):
        return number
    stated = _read_in_general(text, wanted, decimal_mark, wording)
    unit = stated.tail.unit
    is_counted = unit and unit.text == "%" == wording.counts_in and not wanted.factors
    number = _converted(stated, wanted, decimal_mark, unit.to(wanted) if unit and not is_counted else 1.0)
    return _in_own_word(number, *stated.tail.own_word) if stated.tail.own_word else number


def _without_own_word(text: str, word: str) -> str | None:
    """The text without an author's word at its end or start. None if it is at neither."""
    # NFKC makes one of the two ohm signs, and of the two micro signs.
    typed, unit = (unicodedata.normalize("NFKC", each.strip()) for each in (text, word))
    if typed.endswith(unit):
        return text.strip()[: -len(word)].strip()
    rest = text.strip()[len(word) :]
    return rest.strip() if typed.startswith(unit) and not (unit[-1:] + rest[:1]).isalpha() else None


def read_number(text: str, wanted: Unit, decimal_mark: str = ".", wording: Wording = _NO_WORDING) -> Number:
    """`wording` is what else the part says of its answer. Raises Unreadable."""
    for word, count in wording.unit_words:
        characters.check_length(text)
        if (rest := _without_own_word(text, word)) is None:
            continue
        try:
            number = _read(rest, wanted, decimal_mark, wording._replace(unit_words=()))
        except Unreadable:
            break
        # In "6 m from A" the A is part of a remark.
        if not (number.notes and text.strip().startswith(rest) and rest[-1].isalpha()):
            return _in_own_word(number, word, count)
    return _read(text, wanted, decimal_mark, wording)
