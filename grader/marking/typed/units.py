"""Reads a typed unit. Where a spelling has several meanings, the kind of quantity asked for settles it."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product

from grader.marking.marks import Unreadable
from grader.marking.typed.unit_words import PREFIX_WORDS, Factors, meanings
from quizbank.formulas.units import SYMBOLS, Unit, compose, parse_unit

MAX_FACTORS = 6

_LIQUID = r"\b(m|c?m|mm|in|(?:milli|centi)?met(?:re|er)s?|inch(?:es)?)\.?[ -]?(?:of )?"
_JOINED = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\b([a-z])\. ?([a-z])\. ?([a-z])\b\.?", lambda m: "".join(m.groups()) if m[2] in "pPsS" else m[0]),  # r.p.m.
        (r"\bk\. ?m\. ?p\. ?h\b", "kmph"),
        (r"\bh\. ?p\b", "hp"),
        (r"^b\.t\.u\b", "Btu"),
        (r"\bdb ?(?:\(a\)|a\b)", "dB"),
        (rf"\b({PREFIX_WORDS})[ -]", r"\1"),
        (r"(?<![ .·*-])\b(k|(?-i:G))[ .-](?=n|pa|w|j|v|ohm|Ω|cal|mol|g\b)|\b(m)[ .](?=pa)", r"\1\2"),
        (r"\b(?:(k)g|kilogram|g|gram)[ .-]?mole?s?\b", lambda m: "kmol" if m[0][0] in "kK" else "mol"),
        (r"\bk(?=[ .·*-](ft|in))", "kip"),
        (r"\bper ?cent(?:age)?\b|%age\b", "%"),
        (r"\b(metric )?horse[ -]?power", lambda m: "PS" if m[1] else "hp"),
        (r"\bton(?:ne)?s? (?:of )?refrigeration|\brefrigeration tons?", "TR"),
        (r"\b(?:working|calendar|man|machine|labou?r)[ -](?=day|h(?:ou)?r|week)", ""),
        (r"(?<=kg) ?d\.?a\b\.?", ""),  # Of dry air
        (r"\bmetric ton(?:ne)?", "tonne"),
        (_LIQUID + r"(?:hg|mercury)\b(?: col(?:umn)?\b)?", lambda m: _column(m[1]) + "Hg"),
        (_LIQUID + r"(?:water|h2[o0]|w\.?[cg])\b(?: col(?:umn)?\b)?", lambda m: _column(m[1]) + "WC"),
        (r"\b(k?g) (?:of )?(?:water(?: vapou?r)?|vapou?r|moisture|w\.?v\.?|air|fuel|steam) ?(?=/|per\b)", r"\1 "),
        (
            r"(pound|lb|gram|kg|tonne|ounce)s?(?:[ _-]?(?:force|weight|wt)|[ _-]?(?-i:f)|(?<=kg)f|(?<=(?-i:LB))f)\b",
            lambda m: m[1] + ("f" if len(m[1]) < 3 else "force"),
        ),
        (r"\^\(?[o0]\)?(?= ?[cfk]?\b|$)|(?<![a-z])o(?= ?[cf]\b)|(?<=g|m)o(?=c\b)|'(?=c\b)", "°"),
        (r"(?:°|\bdeg(?:ree)?s?\.?)[ _-]?(?:(c)(?:el[sc]ius|entigrades?)?|(f)(?:ah?renheit)?)\b", r" deg\1\2"),
        (r"\b([cf])°", r"deg\1"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?k(?:elvins?)?\b", " K"),
        (r"\bper\b", "/"),
        (r"\b(?:square(?!d)|sq(?!uare))\.? ?([a-zµ]+)", r"\1^2"),
        (r"\bcu\.? ?m\b|\b(?:cubic|cu(?![a-z]))\.? ?([a-zµ]+)", lambda m: f"{m[1] or 'm'}^3"),
        (r" ?squared\b| sq(?:uare)?\b\.?(?= ?(?:$|[/)]))", "^2"),
        (r" ?cubed?\b", "^3"),
        (r"\(([a-zµ]+)\)(?= ?\^)", r"\1"),
        (r"^1 ?/", "/"),
        (r"''", '"'),
        (r" x ", " "),
    )
]
_PIECE = re.compile(
    r"""(?P<word>[^\W\d_]+|[°%'"₹])|(?: ?\^ ?[({]? ?(?P<raised>[-+]?[1-9]) ?(?P<closed>[)}])?"""
    r"""|(?P<bare>-?[1-9]))(?![0-9])"""
    r"|(?P<sign>[/()\[\]])|[ .·*_-]|(?P<other>.)"
)
# The kinds of unit that are written with nothing between them. Any pair would not do: kg is not K·g, nor mm m·m.
_RUNS = """
    N*m m*N W*s N*s Pa*s J*s m*s kg*m kg*s W*m J*kg J*mol J*K kg*K mol*K m*K s*m V*A A*s V*s V*m A*m ohm*m
    N*s*m N*m*s W*m*K J*kg*K s*m*K kg*m*s
"""
_RUN_TOGETHER = frozenset(tuple(parse_unit(symbol).dimension for symbol in run.split("*")) for run in _RUNS.split())
_VISCOSITY = parse_unit("Pa*s").dimension
_DEGREES = ("degC", "degF")
_US_UNITS = ("lb", "lbf", "kip", "psi", "ksi", "ft", "in")

_Reading = tuple[int, Factors]


class NoSuchUnit(Unreadable):
    pass


class WrongKind(Unreadable):
    pass


def _column(length: str) -> str:
    """The symbol for the length in `mm of Hg` or `metres of water`."""
    length = length.lower()
    return "in" if length[0] == "i" else "cm" if length[0] == "c" else "mm" if length[:2] in ("mm", "mi") else "m"


def is_money(unit: Unit) -> bool:
    return ("INR", 1) in unit.factors


def unknown_unit(text: str, wanted: Unit) -> Unreadable:
    mend = f"Answer in {wanted.shown}, or leave the unit out." if wanted.factors else "Give just the number."
    return NoSuchUnit(f"“{text[:30]}” is not a unit that can be read. {mend}")


def _words_and_powers(text: str) -> Iterator[tuple[str, int, int] | None]:
    """Each word with its own power and the sign of its side of the fraction bar; None for nonsense."""
    sides = [1]  # All that follows a bar divides, up to the end of its brackets.
    entered = [1]
    word = None
    for piece in _PIECE.finditer(text):
        power = piece["raised"] or piece["bare"]
        if word:
            yield word, int(power or 1), sides[-1]
        if piece["other"] or (power and not word):
            yield None
        word = piece["word"]
        sign = piece["sign"] or (")" if piece["closed"] == ")" and "(" not in piece[0] else "")
        if sign == "/":
            sides[-1] = -entered[-1]
        elif sign in ("(", "["):
            entered.append(sides[-1])
            sides.append(sides[-1])
        elif sign in (")", "]") and len(sides) > 1:
            entered.pop()
            sides.pop()
    if word:
        yield word, 1, sides[-1]
    elif text.rstrip().endswith("/"):
        yield None


def _runs(word: str, most: int) -> Iterator[tuple[int, tuple[Factors, ...]]]:
    """Each way to spell the word as units side by side, with its cost."""
    yield from ((cost, (factors,)) for cost, factors in meanings(word))
    for cut in range(1, len(word)) if most > 1 else ():
        for cost, first in meanings(word[:cut]):
            yield from ((cost + more + 3, (first, *rest)) for more, rest in _runs(word[cut:], most - 1))


@lru_cache(maxsize=2048)
def _readings(word: str, power: int, side: int) -> list[_Reading]:
    """One unit, or several run together as in kNm and kgK, where the power belongs to the last."""
    found = []
    for cost, (*others, last) in _runs(word, 3):
        if not others or tuple(compose(each).dimension for each in (*others, last)) in _RUN_TOGETHER:
            factors = [(s, p * side) for each in others for s, p in each] + [(s, p * power * side) for s, p in last]
            found.append((cost, tuple(factors)))
    cheapest = {factors: cost for cost, factors in sorted(found, reverse=True)}
    return sorted((cost, factors) for factors, cost in cheapest.items())


def is_a_unit(word: str) -> bool:
    return 0 < len(word) <= 30 and bool(_readings(word.replace("μ", "µ"), 1, 1))


def _measures_alike(typed: Unit, wanted: Unit) -> bool:
    """Angles have no dimension, so they are compared apart. Only radians and turns can go unsaid."""
    if typed.dimension != wanted.dimension:
        return False
    if wanted.factors and (("dB", 1) in typed.factors) != (("dB", 1) in wanted.factors):
        return False
    surplus = typed.angles + typed.turns - wanted.angles - wanted.turns
    if not surplus:
        return True
    if (
        any(symbol in ("deg", "rev") for symbol, _ in (*typed.factors, *wanted.factors))
        and typed.dimension.powers[2] != -1
    ):
        return False
    return abs(surplus) == 1 and typed.angles >= 0


def _kind(unit: Unit) -> str:
    return (
        "an angle"
        if unit.angles + unit.turns == 1 and not any(unit.dimension.powers)
        else str(unit.dimension).split(" (")[0]
    )


def _in_context(word: str, wanted: Unit) -> str:
    """What a word stands for beside the unit that is asked for, which the student can see."""
    symbols = [symbol for symbol, _ in wanted.factors]
    if re.fullmatch("(?i)°|deg(?:ree)?s?", word):
        return next((symbol for symbol in symbols if symbol in _DEGREES), word)
    if re.fullmatch("(?i)kilos?", word) and wanted.dimension == parse_unit("kg").dimension:
        return "kg"
    if re.fullmatch("(?i)tons?", word) and any(symbol in _US_UNITS for symbol in symbols):
        raise Unreadable(f"A ton has several sizes. Answer in {wanted.shown}, or write tonne.")
    # Beside a box in mW, mw means that.
    alike = [symbol for symbol in symbols if symbol.lower() == word.lower()]
    return alike[0] if alike and word not in SYMBOLS else word


@lru_cache(maxsize=2048)
def read_unit(text: str, wanted_text: str) -> Unit:
    """The unit that `text` means where the answer is asked for in `wanted_text`."""
    wanted = parse_unit(wanted_text)
    spelt = text.replace("μ", "µ").replace("**", "^")
    for pattern, replacement in _JOINED:
        spelt = pattern.sub(replacement, spelt)
    if wanted.dimension == _VISCOSITY:  # Nothing is as thick as a MPa·s.
        spelt = re.sub(r"\bmpa", "mPa", spelt)
    words = list(islice(_words_and_powers(spelt), MAX_FACTORS + 1))
    choices = [_readings(_in_context(w[0], wanted), w[1], w[2]) if w and len(w[0]) <= 30 else [] for w in words]
    if not 0 < len(choices) <= MAX_FACTORS or not all(choices):
        raise unknown_unit(text, wanted)
    combined = (zip(*choice, strict=True) for choice in islice(product(*choices), 200))
    ranked = sorted((sum(costs), sum(factors, ())) for costs, factors in combined)
    if any(sum(abs(power) for _, power in factors) > 20 for _, factors in ranked):
        raise unknown_unit(text, wanted)
    units = [(cost, compose(factors)) for cost, factors in ranked]
    fitting = [(cost, unit) for cost, unit in units if _measures_alike(unit, wanted)]
    if not fitting:
        like = f", such as {wanted.shown}" if wanted.factors else " with no unit"
        raise WrongKind(f"{units[0][1].shown} is not a unit for this answer, which is {_kind(wanted)}{like}.")
    least, unit = fitting[0]
    for cost, rival in fitting:
        if cost == least and not math.isclose(rival.to(wanted), unit.to(wanted)):
            raise Unreadable(f"“{text[:30]}” could be {unit.shown} or {rival.shown}. Type it with the right capitals.")
    return unit


def find_unit(text: str, wanted: Unit) -> Unit | None:
    """None unless the text is plainly a unit of the kind that is wanted."""
    try:
        return read_unit(text, wanted.text)
    except Unreadable:
        return None
