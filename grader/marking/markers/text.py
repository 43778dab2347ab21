"""Marks a word or phrase."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from grader.marking.markers.shared.marker import Marker
from grader.marking.marks import FULL, NONE, Mark
from grader.marking.script import Script
from grader.marking.typed import characters
from quizbank.parts.text import TextKey, TextPart
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Phrase:
    read_as: str


class TextMarker(Marker[TextPart, TextKey, Phrase]):
    def read(self, text: str, part: TextPart, decimal_mark: str) -> Phrase:
        characters.check_length(text)
        return Phrase(" ".join(characters.visible(text).split()))

    def mark(self, answer: Phrase, part: TextPart, key: TextKey, script: Script) -> Mark:
        def is_among(phrases: Sequence[str]) -> bool:
            return any(_is_phrase(answer.read_as, accepted, part) for accepted in phrases)

        if is_among(key.accepted):
            return Mark("right", FULL, answer.read_as, script.said(part.say))
        for further in part.also:
            if further.like is None or is_among(further.like.key(script.variant).accepted):
                return script.credited(further.credit, answer.read_as, script.said(further.say))
        return Mark("wrong", NONE, answer.read_as)

    def is_same(self, one: Phrase, other: Phrase, part: TextPart) -> bool:
        return len({_comparable(each.read_as, exact_case=part.exact_case) for each in (one, other)}) == 1

    def tally_as(self, answer: Phrase, part: TextPart, variant: Variant) -> str:
        return _comparable(answer.read_as)


def _comparable(phrase: str, *, exact_case: bool = False) -> str:
    """Without what a teacher would overlook: case, spacing, hyphens, the kind of apostrophe, a full stop."""
    folded = unicodedata.normalize("NFKC", characters.visible(phrase)).replace("’", "'")
    folded = folded if exact_case else folded.casefold()
    return " ".join(re.sub(r"(?<=[^\W\d])[-‐–](?=[^\W\d])", " ", folded).split()).strip(" .!\"“”'")


def _is_phrase(typed: str, accepted: str, part: TextPart) -> bool:
    typed, accepted = (_comparable(text, exact_case=part.exact_case) for text in (typed, accepted))
    if not part.wildcards:
        return typed == accepted
    return fnmatchcase(typed, re.sub(r"\\(\*)|([?\[])", r"[\1\2]", accepted))


MARKER = TextMarker()
