"""Aiken: a question, its lettered options, and `ANSWER: B`."""

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial

from quizbank.errors import AuthorError
from quizbank.exchange.inward import answers
from quizbank.exchange.inward.answers import Answer
from quizbank.exchange.inward.draft import Draft, Entry, one_line
from quizbank.exchange.inward.prose import Prose

KEY = re.compile(r"(?im)^[ \t]*ANSWER[ \t]*:[ \t]*([A-Z]\b.{0,20})?$")
_OPTION = re.compile(r"([A-Za-z])[.)]\s+(.*)")


def _fill(lines: list[str], key: str, draft: Draft) -> None:
    prose = Prose(draft)
    first = next((at for at, line in enumerate(lines) if at and _OPTION.match(line) and line[0] in "Aa"), len(lines))
    options: dict[str, str] = {}
    for line in lines[first:]:
        if option := _OPTION.match(line):
            if option[1].upper() in options:
                raise AuthorError(f"It has two options lettered {option[1]}. An 'ANSWER:' line may be missing.")
            options[option[1].upper()] = option[2]
        else:
            options[next(reversed(options))] += f" {line}"
    if key not in options:
        raise AuthorError(f"Its ANSWER, '{key}', is not one of its options." if key else "It has no 'ANSWER:' line.")
    draft.text = prose("\n".join(lines[:first]), "plain")
    found = [Answer(prose(text, "plain"), Fraction(letter == key)) for letter, text in options.items()]
    draft.add_parts([answers.choice(draft, found)], Decimal(1))


def read_aiken(text: str) -> Iterator[Entry]:
    pieces = [*KEY.split(text), ""]
    for block, key in zip(pieces[::2], pieces[1::2], strict=True):
        if lines := [line.strip() for line in block.split("\n") if line.strip()]:
            yield Entry(one_line(lines[0], 80), partial(_fill, lines, (key or "").strip(" \t.)").upper()))
