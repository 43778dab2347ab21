"""Reads an answer to any type of part."""

import re
import unicodedata
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from string import ascii_uppercase

from grader.marking.marks import Unreadable
from grader.marking.precision import precision_note
from grader.marking.typed import characters, textbook
from grader.marking.typed.number import Number, read_number
from quizbank.formulas.tree import Node
from quizbank.formulas.typeset import to_source
from quizbank.parts import ChoicePart, ExpressionPart, NumberPart, Part, TextPart


@dataclass(frozen=True)
class Letters:
    letters: frozenset[str]

    @property
    def read_as(self) -> str:
        return ";".join(sorted(self.letters))


@dataclass(frozen=True)
class Expression:
    tree: Node

    @property
    def read_as(self) -> str:
        return to_source(self.tree)


@dataclass(frozen=True)
class Phrase:
    read_as: str


Answer = Number | Letters | Expression | Phrase


def comparable(phrase: str, *, exact_case: bool = False) -> str:
    """Without what a teacher would overlook: case, spacing, hyphens, the kind of apostrophe, a full stop."""
    folded = unicodedata.normalize("NFKC", characters.visible(phrase)).replace("’", "'")
    folded = folded if exact_case else folded.casefold()
    return " ".join(re.sub(r"(?<=[^\W\d])[-‐–](?=[^\W\d])", " ", folded).split()).strip(" .!\"“”'")


def is_phrase(typed: str, accepted: str, part: TextPart) -> bool:
    typed, accepted = (comparable(text, exact_case=part.exact_case) for text in (typed, accepted))
    if not part.wildcards:
        return typed == accepted
    return fnmatchcase(typed, re.sub(r"\\(\*)|([?\[])", r"[\1\2]", accepted))


def _number(text: str, part: NumberPart, decimal_mark: str) -> Number:
    for word, count in sorted(part.unit_words, key=lambda pair: -len(pair[0])):
        # NFKC makes one of the two ohm signs, and of the two micro signs.
        typed, unit = (unicodedata.normalize("NFKC", each.strip()) for each in (text[-60:], word))
        if typed.endswith(unit) or typed.startswith(unit):
            rest = text.strip()[: -len(word)] if typed.endswith(unit) else text.strip()[len(word) :]
            number = read_number(rest.strip(), part.unit, decimal_mark)
            scale = 1 / count
            return replace(
                number, value=number.value * scale, read_as=f"{number.read_as} {word}", factor=number.factor * scale
            )
    return read_number(text, part.unit, decimal_mark)


def _letters(text: str, part: ChoicePart) -> Letters:
    offered = ascii_uppercase[: len(part.options)]
    characters.check_length(text)
    plain = unicodedata.normalize("NFKC", characters.visible(text)).upper()
    letters = frozenset(re.sub(r"^\s*ANS(?:WER)?\b[\s:=.]*|\bAND\b|\bOPTIONS?\b|[\s;,&+.()\[\]]", "", plain))
    if not letters or not letters.issubset(offered):
        raise Unreadable(f"Choose from the options A to {offered[-1]}.")
    if len(letters) > 1 and not part.multi:
        raise Unreadable("Choose one option only.")
    return Letters(letters)


def _expression(text: str, part: ExpressionPart) -> Expression:
    text = characters.normalise(text)
    if "rad" not in part.symbols:
        text = re.sub(r" \(?rad(?:ian)?s?\)?$", "", text)
    if not re.search("min|max|atan2|round", text):  # Only those have a use for a comma of their own.
        text = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text)
    return Expression(textbook.parse(text, part.symbols))


def read_answer(text: str, part: Part, decimal_mark: str = ".", *, insist_on_precision: bool = True) -> Answer:
    """Raises Unreadable."""
    if isinstance(part, NumberPart):
        number = _number(text, part, decimal_mark)
        if part.precision_required and insist_on_precision and (note := precision_note(number, part)):
            raise Unreadable(note)
        return number
    if isinstance(part, ChoicePart):
        return _letters(text, part)
    if isinstance(part, ExpressionPart):
        return _expression(text, part)
    characters.check_length(text)
    return Phrase(" ".join(characters.visible(text).split()))
