"""What follows the number: a unit, then perhaps a remark."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from grader.marking.marks import Unreadable
from grader.marking.typed import pressures, remarks
from grader.marking.typed.remark_words import COUNTED, HEDGES, PERIODS
from grader.marking.typed.units import NoSuchUnit, WrongKind, is_money, read_unit, unknown_unit
from grader.marking.typed.wording import Wording
from quizbank.formulas.units import RATE, Unit, parse_unit

_MOST_WORDS_IN_A_UNIT = 10

_THINGS = rf"(?:{'|'.join(sorted(COUNTED - {'cycle', 'turn', 'rev', 'revolution', 'rotation'}))})s?"
_PERIOD = "second|minute|hour|day|week|month|year"
# After a number, "about" and "around" name an axis.
_HEDGE = re.compile(rf"(?i)^[(\[]?(?!about|around)(?:{HEDGES})\b\.?[)\]]?,? (?=.)")
_AS_PER = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (rf"(?<!in )\b(?:an?|each|every) (?={_PERIOD})", "per "),
        (rf"\b({'|'.join(PERIODS)})\b", lambda found: f"per {PERIODS[found[1].lower()]}"),
        (r"(?:\bper |/ ?)annum\b|\bp\. ?a\b\.?", "per year"),
        (r"\b(?:each|apiece)$", "per piece"),
    )
]
_COUNT_PER = re.compile(rf"(?i)^{_THINGS}\.? ?(?=/|per\b)")
_PER_THING = re.compile(rf"(?i) ?(?:/ ?|\bper )({_THINGS})\b(?= ?(?:$|[/(.,)-]|(?:per|{_PERIOD}|only|approx)\b))")
_BOUNDARY = re.compile(r"(?<=\S)(?=[ ,;(\[↑↓←→⬆⬇⬅➡↺↻⟲⟳↶↷])|(?<=[°%)])(?=[A-Za-z]{2})|(?<=\w)(?=-[a-z]{4})")
# The word of "45 in kPa", but not the inch of "45 in lb".
_IN_A_UNIT = re.compile(r"(?i)^([(\[]?)in (?=[^\W\d]|[%°])(?!lbs?f?\b|kips?\b|oz|per\b)")
_AFTER_IN = re.compile(r"(?i:the|tension|compression|total|all|magnitude|member|[a-z ]+[ -]direction)\b|[A-Z]{2}$")
_TIME, _FORCE, _LENGTH = (parse_unit(text).dimension for text in ("s", "N", "m"))


@dataclass(frozen=True, slots=True)
class Tail:
    unit: Unit | None = None
    own_word: tuple[str, float] | None = None
    """One of the author's `unit_words`, in place of a unit."""
    remark: str = ""
    passed_over: str = ""
    """Other words that were not read, such as the `per piece` of a cost."""


def _is_in_kwh(wanted: Unit) -> bool:
    return any(symbol.endswith("Wh") for symbol, _ in wanted.factors)


def _counts_removed(tail: str, wanted: Unit, wording: Wording) -> tuple[str, list[str]]:
    """Things that are counted have no dimension, so `20 parts per hour` and `Rs 5 per piece` lose them."""
    removed: list[str] = []

    def remove(found: re.Match[str]) -> str:
        removed.append(found[0].strip())
        return ""

    if _is_in_kwh(wanted):  # Electricity is sold by the unit.
        tail = re.sub(r"(?i)\bunits?\b", "kWh", tail)
    if wanted.dimension == RATE:
        tail = _COUNT_PER.sub(remove, tail)
    if is_money(wanted) or not wanted.factors or wanted.dimension == _TIME:
        tail = re.sub(r"(?i)\bunit[ -](?=year|month|week|day)", "unit/", _PER_THING.sub(remove, tail)).strip()
        tail = re.sub(rf"(?i)(?<=\w)[ -](?={_PERIOD})", "/", tail, count=1) if removed and "per" not in tail else tail
    if wanted.dimension == _LENGTH and len(wanted.factors) == 1:
        tail = re.sub(r"(?i) ?(?:/ ?|\bper )(?:tooth|stroke|pass)\b", remove, tail)
    if wording.per and all(power > 0 for _, power in wanted.factors):
        tail = re.sub(
            rf"(?i) ?(?:/ ?|\b(?:(?:on|in|for) )?(?:per|each|every) ){re.escape(wording.per)}\b", remove, tail
        )
    return tail.strip(), removed


def _cuts(tail: str) -> list[int]:
    """Where the unit might end, the furthest first."""
    ends = [found.start() for found in islice(_BOUNDARY.finditer(tail), _MOST_WORDS_IN_A_UNIT)]
    return [len(tail), *reversed(ends)]


def _longest_unit(tail: str, wanted: Unit, wording: Wording) -> tuple[Tail, Unreadable]:
    """Also what to say if the rest turns out to be no remark."""
    own = dict(wording.unit_words)
    error: Unreadable | None = None
    for cut in _cuts(tail):
        text, rest = tail[:cut], tail[cut:].lstrip(",;- ")
        if text.count("(") > text.count(")") and rest:
            continue
        if text in own:
            return Tail(own_word=(text, own[text]), remark=rest), error or unknown_unit(tail, wanted)
        try:
            unit = read_unit(_IN_A_UNIT.sub(r"\1", text), wanted.text)
        except WrongKind as wrong:
            error = error or wrong
        except NoSuchUnit:
            continue
        else:
            if re.search(r"(?i)\bin$", text) and _AFTER_IN.match(rest):
                raise Unreadable("It is not clear whether “in” means inches. Leave it out, or write inch.")
            return Tail(unit, remark=rest), error or unknown_unit(tail, wanted)
    return Tail(remark=tail), error or unknown_unit(tail, wanted)


@lru_cache(maxsize=2048)
def read_tail(tail: str, wanted: Unit, wording: Wording) -> Tail:
    hedge = _HEDGE.match(tail)
    passed_over = [hedge[0].strip()] if hedge else []
    tail = pressures.spelt_out(tail[hedge.end() :] if hedge else tail, wanted)
    for pattern, replacement in _AS_PER:
        tail = pattern.sub(replacement, tail)
    tail, counts = _counts_removed(tail, wanted, wording)
    if is_money(wanted):
        tail = re.sub(r"(?i)^(?=/|per\b)", "INR ", tail)
    is_axial = wording.positive in ("tension", "compression")
    if tail == "T" and is_axial and wanted.dimension == _FORCE:
        raise Unreadable("“T” could mean tonnes or tension. Write the word in full.")
    if not tail or (re.fullmatch(r"[(\[]T[)\]]", tail) and wanted.dimension == _FORCE):
        return Tail(remark=tail, passed_over=" ".join(passed_over + counts))
    found, error = _longest_unit(tail, wanted, wording)
    if found.remark:
        has_unit = bool(found.unit or found.own_word)
        try:
            remarks.check_remark(
                pressures.without_datum(found.remark, wanted),
                wanted,
                has_unit=has_unit,
                is_strict=bool(wording.positive),
            )
        except remarks.NotARemark:
            raise error from None
    return Tail(found.unit, found.own_word, found.remark, " ".join(passed_over + counts))
