"""Moodle's embedded answers, such as `{2:NUMERICAL:=9.81:0.05#Good~%50%10:0.5}`."""

import html
import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from quizbank.errors import AuthorError
from quizbank.exchange.inward import answers, gaps
from quizbank.exchange.inward.answers import Answer
from quizbank.exchange.inward.draft import Draft, Fields, share, worth
from quizbank.exchange.inward.prose import Prose, plain_words, without_markers

_EMBEDDED = re.compile(
    r"\{([0-9]{0,6}(?:\.[0-9]{1,6})?):([A-Z_]{2,20}):((?:\\[^{]|\\(?=\{)|(?!\{[0-9]*:[A-Z])[^}\\])*+)\}"
)
_ALTERNATIVES = re.compile(r"(?<!\\)~")
_FEEDBACK = re.compile(r"(?<![\\&])(?<!&amp;)#")
_CREDIT = re.compile(r"\s*(?:(=)|%(-?[0-9]+(?:[.,][0-9]*)?)%)?")


def _unescaped(text: str) -> str:
    return re.sub(r'\\([}#~/"])', r"\1", without_markers(html.unescape(text))).strip()


def _alternatives(body: str, prose: Prose) -> list[Answer]:
    found = []
    for alternative in filter(str.strip, _ALTERNATIVES.split(body)):
        start = _CREDIT.match(alternative)
        assert start
        value, *say = _FEEDBACK.split(alternative[start.end() :], 1)
        credit = Fraction(1) if start[1] else share(start[2] or "0")
        found.append(Answer(_unescaped(value), credit, prose(_unescaped("".join(say)))))
    return found


def _part(draft: Draft, prose: Prose, kind: str, body: str) -> Fields:
    found = _alternatives(body, prose)
    if kind in ("NUMERICAL", "NM"):
        return answers.numeric(draft, [answers.ranged(plain_words(a.value), a.credit, a.say) for a in found])
    if kind in ("SHORTANSWER", "SA", "MW", "SHORTANSWER_C", "SAC", "MWC"):
        phrases = [replace(answer, value=plain_words(answer.value)) for answer in found]
        return answers.text(draft, phrases, exact_case=kind.endswith("C"), wildcards=True)
    options = [replace(answer, value=prose(answer.value)) for answer in found]
    if re.fullmatch("(MULTICHOICE|MC)_?[VH]?S?", kind):
        return answers.choice(draft, options, shuffle=kind.endswith("S"))
    if not re.fullmatch("(MULTIRESPONSE|MR)_?H?S?", kind):
        raise AuthorError(f"It has a gap of the kind {kind}, which Torquiz does not have.")
    # Moodle shares the marks among the right options. Unless percentages are given, a wrong one loses as much.
    total = sum(option.credit for option in options if option.credit > 0) or 1
    wrong = Fraction(0) if re.search(r"(^|~)\s*%", body) else Fraction(-1) / total
    options = [replace(o, credit=o.credit / total if o.credit > 0 else o.credit or wrong) for o in options]
    return answers.multi(draft, options, shuffle=kind.endswith("S"))


def read_cloze(draft: Draft, prose: Prose, text: str, form: str) -> None:
    parts: list[Fields] = []

    def lift(found: re.Match[str]) -> str:
        if len(parts) == 50:
            raise AuthorError("It has more than 50 gaps.")
        if not (weight := Decimal(found[1] or 1)):
            draft.note("A gap was worth no marks, and is now worth 0.001.")
        parts.append(worth(_part(draft, prose, found[2], found[3]), weight or Decimal("0.001")))
        return gaps.gap(len(parts) - 1)

    text = _EMBEDDED.sub(lift, text)
    if not parts:
        raise AuthorError("It is a cloze question with no gap that can be read.")
    placed = gaps.place(draft, prose(text, form), parts)
    draft.parts = {f"gap{index}": part for index, part in enumerate(placed, 1)}
