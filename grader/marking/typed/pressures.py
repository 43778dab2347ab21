"""Gauge, absolute and vacuum. They are a remark unless the part asks for another of them."""

import re

from grader.marking.marks import Unreadable
from quizbank.formulas.units import Unit, parse_unit

_PRESSURE = parse_unit("Pa").dimension
_ATMOSPHERE = r"(?:the )?(?:atm(?:osphere|ospheric)?|ambient)\b(?: pressure)?"
_SHORT = re.compile(r"(?i)\b(psi|bar|[km]?pa|ksc|cm2|cm\^\(2\))(?:-?([ag])\b| ([ag])$| ?\(([ag])\))|\bat([ag])\b")
_WORDS = re.compile(
    rf"(?i)(?P<gauge>(?<![a-z])g(?:au|ua|a)ge\b|\babove {_ATMOSPHERE}|\bp_?g\b)"
    r"|(?P<absolute>(?<![a-z])abs(?:olute)?\b|\bp_?\(?abs\b)"
    rf"|(?P<vacuum>(?<![a-z])vac(?:uum|cum|cume|ume?|cuum)?\b|\bsuction\b(?!.)|\bbelow {_ATMOSPHERE})"
)


def spelt_out(tail: str, wanted: Unit) -> str:
    """`barg` as `bar gauge`, and `kPa (a)` as `kPa absolute`."""

    def in_full(short: re.Match[str]) -> str:
        letter = "".join(filter(None, short.groups()[1:])).lower()
        return f"{short[1] or 'ksc'} {'gauge' if letter == 'g' else 'absolute'}"

    return _SHORT.sub(in_full, tail) if wanted.dimension == _PRESSURE else tail


def without_datum(remark: str, wanted: Unit) -> str:
    """With a harmless word in place of those that `check_datum` judges."""
    return remark if wanted.is_temperature else _WORDS.sub("ok", remark)


def check_datum(words: str, asked: str, wanted: Unit) -> None:
    """`asked` is the kind of pressure that the part speaks of, if any."""
    if wanted.dimension != _PRESSURE and not asked:
        return
    stated = {str(found.lastgroup): found[0] for found in _WORDS.finditer(words)}
    for kind, word in stated.items():
        if kind == asked or (len(stated) == 1 and not asked and kind != "vacuum"):
            continue
        if asked in ("", "mixed"):
            raise Unreadable(f"“{word}” may change the pressure. Give it as the question asks, without that word.")
        raise Unreadable(f"The question asks for {asked} pressure, and this says “{word}”. Give the {asked} pressure.")
