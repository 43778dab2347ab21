"""What a part says about its answer besides the unit. The student can see all of it, so it holds no key."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from grader.marking.typed.amounts import SCALE_WORDS
from grader.marking.typed.remark_words import PERIODS
from grader.marking.typed.senses import OPPOSITE

_LONGEST_WORD = 60

_SENTENCE_END = re.compile(r"(?<!Rs\.)(?<=[.?])\s+(?=[A-Z])|\n\n")
_INSTRUCTION = re.compile(r"(?:Round|Give (?:your|the) answer|Answer|Take|Use|Assume|Neglect|Ignore)\b")
_COUNTS_IN = re.compile(
    rf"(?i)(?:\bin|__|_\\_|\((?=%\)))\s*(?:(?:Rs\.?|₹|INR)\s*)?\\?(%|per ?cent(?:age)?\b|(?:{SCALE_WORDS})(?=s?\b))"
)
_PRESSURE = re.compile(r"(?i)(?<!strain )\b(gauge|gage|absolute|vacuum)\b(?! length| factor)")
_PER = re.compile(rf"(?i)\b(?:per|each|every) (?!cent\b)([a-z]{{1,30}})\b|\b({'|'.join(PERIODS)})\b")


class Wording(NamedTuple):
    positive: str = ""
    """The sense that counts as positive."""
    counts_in: str = ""
    """`%` or `lakh`, where the part asks for a number of those."""
    pressure: str = ""
    """`gauge`, `absolute` or `vacuum`, or `mixed` if the part speaks of several."""
    per: str = ""
    """`year`, where the part asks for a cost per year."""
    unit_words: tuple[tuple[str, float], ...] = ()
    """The author's own units, the longest first."""


def _request(text: str) -> str:
    """The sentence that asks, which is the last but for instructions. Earlier ones speak of the givens."""
    sentences = _SENTENCE_END.split(re.sub(r"\[\[.*?\]\]", "", text[-2000:]).strip())
    last = max((index for index, each in enumerate(sentences) if not _INSTRUCTION.match(each)), default=0)
    return " ".join([sentences[last], *(each for each in sentences[last + 1 :] if "nswer" in each)])


@lru_cache(maxsize=4096)
def wording_of(text: str, positive: str, unit_words: tuple[tuple[str, float], ...]) -> Wording:
    """`text` is the prose that asks for the answer."""
    request = _request(text)
    scales = {"%" if word[0] in "%pP" else word.lower() for word in _COUNTS_IN.findall(request)}
    pressures = {word.lower().replace("gage", "gauge") for word in _PRESSURE.findall(request)}
    pers = {(noun or PERIODS[period.lower()]).lower() for noun, period in _PER.findall(request)}
    return Wording(
        positive,
        counts_in=scales.pop() if len(scales) == 1 else "",
        pressure="mixed" if len(pressures) > 1 else "".join(pressures),
        per=pers.pop().replace("annum", "year") if len(pers) == 1 else "",
        unit_words=tuple(sorted((w for w in unit_words if len(w[0]) <= _LONGEST_WORD), key=lambda w: -len(w[0]))),
    )


def wording_sent(settings: Mapping[str, Any]) -> Wording | None:
    """The wording that a page sends back with a preview. None if it is not one that a part could have."""
    positive, *others = texts = [settings.get(name, "") for name in ("positive", "counts_in", "pressure", "per")]
    sent = settings.get("unit_words", [])
    if not isinstance(sent, list | tuple) or len(sent) > 20:
        return None
    unit_words = []
    for pair in sent:
        match pair:
            case [str(word), int(count) | float(count)] if word.strip() and 1e-300 < count < 1e300:
                unit_words.append((word, float(count)))
            case _:
                return None
    texts += [word for word, _ in unit_words]
    if not all(isinstance(text, str) and len(text) <= _LONGEST_WORD for text in texts):
        return None
    counts_in, pressure, per = others
    return Wording(positive, counts_in, pressure, per, tuple(unit_words)) if positive in ("", *OPPOSITE) else None
