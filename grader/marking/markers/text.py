"""Marks a word or phrase."""

from collections.abc import Sequence

from grader.marking.markers.shared.marker import Marker
from grader.marking.markers.shared.phrases import Phrase, comparable, is_formula, is_phrase
from grader.marking.marks import FULL, NONE, Mark
from grader.marking.script import Script
from quizbank.parts.text import TextKey, TextPart
from quizbank.variants.variant import Variant


class TextMarker(Marker[TextPart, TextKey, Phrase]):
    def read(self, text: str, part: TextPart, decimal_mark: str) -> Phrase:
        return Phrase.read(text)

    def mark(self, answer: Phrase, part: TextPart, key: TextKey, script: Script) -> Mark:
        def is_among(phrases: Sequence[str]) -> bool:
            return any(
                is_phrase(answer.read_as, accepted, exact_case=part.exact_case, wildcards=part.wildcards)
                for accepted in phrases
            )

        if is_among(key.accepted):
            return Mark("right", FULL, answer.read_as, script.said(part.say))
        for further in part.also:
            if further.like is None or is_among(further.like.key(script.variant).accepted):
                return script.credited(further.credit, answer.read_as, script.said(further.say))
        return Mark("wrong", NONE, answer.read_as)

    def is_same(self, one: Phrase, other: Phrase, part: TextPart) -> bool:
        return _comparable(one, part, exact_case=part.exact_case) == _comparable(
            other, part, exact_case=part.exact_case
        )

    def tally_as(self, answer: Phrase, part: TextPart, variant: Variant) -> str:
        return _comparable(answer, part)


def _comparable(answer: Phrase, part: TextPart, *, exact_case: bool = False) -> str:
    """As strictly as any accepted answer would compare it, so that a right answer is never taken for a repeat."""
    accepted = (text for each in (part, *(further.like for further in part.also)) if each for text in each.accept)
    as_formula = any("[[" in text or is_formula(text) for text in accepted)
    return comparable(answer.read_as, as_formula=as_formula, exact_case=exact_case)


MARKER = TextMarker()
