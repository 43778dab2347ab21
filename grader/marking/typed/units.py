"""Reads a typed unit. Where a spelling has several meanings, the kind of quantity asked for settles it."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product

from grader.marking.marks import Unreadable
from grader.marking.typed.unit_words import PREFIX_WORDS, Factors, meanings
from quizbank.formulas.units import Unit, compose, parse_unit

MAX_FACTORS = 6

_JOINED = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\b([a-z])\. ?([a-z])\. ?([a-z])\b\.?", lambda m: "".join(m.groups()) if m[2] in "pPsS" else m[0]),  # r.p.m.
        (r"\bh\. ?p\b", "hp"),
        (rf"\b({PREFIX_WORDS})[ -]", r"\1"),
        (r"\b(k|(?-i:G))[ .-](?=n|pa|w|j)|\b(m)[ .](?=pa)", r"\1\2"),
        (r"\bk(?=[ .·*-](ft|in))", "kip"),
        (r"\bper ?cent\b", "%"),
        (r"\b(metric )?horse[ -]?power", lambda m: "PS" if m[1] else "hp"),
        (
            r"(pound|lb|gram|kg|tonne|ounce)s?[ _-]?(?:force|weight|wt|f)\b",
            lambda m: m[1] + ("f" if len(m[1]) < 3 else "force"),
        ),
        (r"(?:°|\bdeg(?:ree)?s?) ?(?:(c)(?:elsius|entigrade)?|(f)(?:ahrenheit)?)\b", r"deg\1\2"),
        (r"(?:°|\bdeg(?:ree)?s?) ?k(?:elvin)?\b", "K"),
        (r"\bper\b", "/"),
        (r"\b(?:square(?!d)|sq(?!uare))\.? ?([a-zµ]+)", r"\1^2"),
        (r"\b(?:cubic|cu(?![a-z]))\.? ?([a-zµ]+)", r"\1^3"),
        (r" ?squared\b| sq(?:uare)?$", "^2"),
        (r" ?cubed\b", "^3"),
        (r"\(([a-zµ]+)\)(?= ?\^)", r"\1"),
        (r"^1 ?/", "/"),
        (r"^\^\(?o\)?$", "°"),
        (r" x ", " "),
    )
]
_PIECE = re.compile(
    r"""(?P<word>[^\W\d_]+|[°%'"])|(?: ?\^ ?[({]? ?(?P<raised>[-+]?[1-9]) ?(?P<closed>[)}])?"""
    r"""|(?P<bare>-?[1-9]))(?![0-9])"""
    r"|(?P<sign>[/()\[\]])|[ .·*_-]|(?P<other>.)"
)
_RUN_TOGETHER = [("N", "m"), ("m", "N"), ("W", "s")]

_Reading = tuple[int, Factors]


def _unknown(text: str, wanted: Unit) -> Unreadable:
    mend = f"Answer in {wanted.shown}, or leave the unit out." if wanted.factors else "Give just the number."
    return Unreadable(f"“{text[:30]}” is not a unit that can be read. {mend}")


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


def _readings(word: str, power: int, side: int) -> list[_Reading]:
    """One unit, or two run together as in kNm and ftlb, where the power belongs to the second."""
    found = [(cost, tuple((s, p * power * side) for s, p in factors)) for cost, factors in meanings(word)]
    allowed = [(parse_unit(one).dimension, parse_unit(other).dimension) for one, other in _RUN_TOGETHER]
    for cut in range(1, len(word)):
        for (cost, first), (more, second) in product(meanings(word[:cut]), meanings(word[cut:])):
            if (compose(first).dimension, compose(second).dimension) in allowed:
                factors = [(s, p * side) for s, p in first] + [(s, p * power * side) for s, p in second]
                found.append((cost + more + 3, tuple(factors)))
    cheapest = {factors: cost for cost, factors in sorted(found, reverse=True)}
    return sorted((cost, factors) for factors, cost in cheapest.items())


def _measures_alike(typed: Unit, wanted: Unit) -> bool:
    """Angles have no dimension, so they are compared apart. Only radians and turns can go unsaid."""
    if typed.dimension != wanted.dimension:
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


@lru_cache(maxsize=2048)
def read_unit(text: str, wanted_text: str) -> tuple[Unit, float]:
    """The unit that `text` means where the answer is asked for in `wanted_text`, and the factor between them."""
    wanted = parse_unit(wanted_text)
    spelt = text.replace("μ", "µ").replace("**", "^")
    for pattern, replacement in _JOINED:
        spelt = pattern.sub(replacement, spelt)
    words = list(islice(_words_and_powers(spelt), MAX_FACTORS + 1))
    choices = [_readings(*word) if word and len(word[0]) <= 30 else [] for word in words]
    if not 0 < len(choices) <= MAX_FACTORS or not all(choices):
        raise _unknown(text, wanted)
    combined = (zip(*choice, strict=True) for choice in islice(product(*choices), 200))
    ranked = sorted((sum(costs), sum(factors, ())) for costs, factors in combined)
    if any(sum(abs(power) for _, power in factors) > 20 for _, factors in ranked):
        raise _unknown(text, wanted)
    units = [(cost, compose(factors)) for cost, factors in ranked]
    fitting = [(cost, unit) for cost, unit in units if _measures_alike(unit, wanted)]
    if not fitting:
        like = f", such as {wanted.shown}" if wanted.factors else " with no unit"
        raise Unreadable(f"{units[0][1].shown} is not a unit for this answer, which is {_kind(wanted)}{like}.")
    least, unit = fitting[0]
    for cost, rival in fitting:
        if cost == least and not math.isclose(rival.to(wanted), unit.to(wanted)):
            raise Unreadable(f"“{text[:30]}” could be {unit.shown} or {rival.shown}. Type it with the right capitals.")
    return unit, unit.to(wanted)
