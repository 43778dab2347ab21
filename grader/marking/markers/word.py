"""Marks the word that a step yields. It is followed through as a number is."""

import re
from dataclasses import dataclass
from difflib import get_close_matches

from grader.marking.diagnosis import explain_mistakes, mistakes_giving
from grader.marking.markers.shared.marker import Marker
from grader.marking.markers.shared.phrases import Phrase, comparable, is_formula, is_phrase
from grader.marking.marks import FULL, NONE, Mark, Unreadable
from grader.marking.script import Script
from quizbank.definition.workings import Workings
from quizbank.parts.word import WordKey, WordPart

_CHANGES_THE_CLAIM = re.compile(
    r"\b(?:not?|non|never|n?either|n?or|and|but|if|unless|whether|except|maybe|perhaps|possibly|probably|almost|nearly"
    r"|than|between|partly|semi|cannot|\w+n't)\b|\?"
)
_BEFORE = re.compile(
    r"(?:(?:so|hence|thus|therefore|ans|answer)\b[ ,:=]*)?"
    r"(?:it's |(?P<subject>(?:\w+ ){1,5}?)(?:is|are|will be|becomes) |(?P<name>\w+)[:=])?(?:(?:an?|the) )?"
)
_REASON = re.compile(r"(?:,| )(?:because|since|as) .*|\(.*\)$")
_PLAIN_NOUNS = frozenset({"it", "the", "this", "they", "answer", "flow", "regime", "system", "type", "case"})


@dataclass(frozen=True)
class Said:
    read_as: str
    """One of the part's words, or else what was typed."""


def _is(typed: str, spelling: str) -> bool:
    if is_formula(spelling):
        return is_phrase(typed, spelling) or is_phrase(typed, spelling.strip("$"))
    # Under damped, under-damped and underdamped are one word.
    return len({comparable(each, as_formula=False).replace(" ", "") for each in (typed, spelling)}) == 1


def _claims(text: str, nouns: frozenset[str]) -> list[str]:
    """The text without what adds nothing to it, as in "so the flow is laminar" or "laminar flow"."""
    text = _REASON.sub("", text)
    before = _BEFORE.match(text)
    assert before
    if not nouns.issuperset((before["subject"] or before["name"] or "").split()):
        return []
    claim = text[before.end() :]
    head, _, last = claim.rpartition(" ")
    return [claim, head] if last in nouns else [claim]


class WordMarker(Marker[WordPart, WordKey, Said]):
    def read(self, text: str, part: WordPart, decimal_mark: str) -> Said:
        typed = Phrase.read(text).read_as
        meanings = {spelling: word for word in part.words for spelling in part.spellings(word)}

        def meaning_of(claim: str) -> str | None:
            return next((word for spelling, word in meanings.items() if _is(claim, spelling)), None)

        if word := meaning_of(typed):
            return Said(word)
        plain = comparable(typed, as_formula=False)
        spelt = {comparable(spelling, as_formula=False): word for spelling, word in meanings.items()}
        longest_first = "|".join(map(re.escape, sorted(spelt, key=len, reverse=True)))
        mention = re.compile(rf"(?<!\w)(?:{longest_first})(?!\w)")
        named = {spelt[each] for each in mention.findall(plain)}
        if len(named) < 2 and not _CHANGES_THE_CLAIM.search(mention.sub(" ", plain)):
            nouns = _PLAIN_NOUNS.union(re.findall(r"\w+", part.ask.casefold()), [part.name.casefold()])
            if word := next(filter(None, map(meaning_of, _claims(plain, nouns))), None):
                return Said(word)
        # Neither message depends on which word is right.
        if named:
            raise Unreadable("Give one answer, with no other words around it.")
        if any(near[0] == plain[:1] for near in get_close_matches(plain, spelt, cutoff=0.8)):
            raise Unreadable(f"“{typed[:40]}” is not a word that this part knows. Check its spelling.")
        return Said(typed)

    def mark(self, answer: Said, part: WordPart, key: WordKey, script: Script) -> Mark:
        variant, word = script.variant, answer.read_as

        def gives_it(workings: Workings) -> bool:
            return _is(word, part.word_under(workings))

        if _is(word, key.value):
            script.state_word(part.answer, key.value, right=True)
            return Mark("right", FULL, word, script.said(part.say))
        routes = [route for route in script.routes() if route.reaches(variant, part.answer)]
        if word in part.words:
            script.state_word(part.answer, word, right=False)
        for route in routes:
            if _is(word, str(route.applied_to(part.answer)(variant.workings.with_replaced(route.changes)).item())):
                return script.carried(word)
        causes = mistakes_giving(variant, gives_it)
        return Mark("wrong", NONE, word, explain_mistakes(variant, causes), causes)

    def is_same(self, one: Said, other: Said, part: WordPart) -> bool:
        return _is(one.read_as, other.read_as) and _is(other.read_as, one.read_as)


MARKER = WordMarker()
