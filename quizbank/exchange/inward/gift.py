"""GIFT, read by the same rules as Moodle reads it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from quizbank.errors import AuthorError
from quizbank.exchange.inward import answers, gaps
from quizbank.exchange.inward.answers import Answer
from quizbank.exchange.inward.draft import Draft, Entry, Fields, one_line, share
from quizbank.exchange.inward.moodle import NO_KEY, NO_QUESTION, topic_of
from quizbank.exchange.inward.prose import Finder, Prose, plain_words

# An escaped character is moved to a private block while the text is cut up, so that it cuts nothing.
_SHIFT = 0xF0000
_FORM = re.compile(r"\s*\[(html|moodle|plain|markdown)\]")
_WEIGHT = re.compile(r"\s*%(-?[0-9]+(?:[.,][0-9]*)?)%")


def _hidden(text: str) -> str:
    return re.sub(r"\\([\\:#={}~n])", lambda found: chr(_SHIFT + ord(found[1].replace("n", "\n"))), text)


def _restored(text: str) -> str:
    return re.sub("[\U000f0000-\U000f007f]", lambda found: chr(ord(found[0]) - _SHIFT), text).strip()


class _Question:
    def __init__(self, draft: Draft, beside: Finder, text: str) -> None:
        self.draft = draft
        self._prose = Prose(draft, lambda address: beside(address.removeprefix("@@PLUGINFILE@@/")))
        self._form = stated[1] if (stated := _FORM.match(text)) else "moodle"

    def passage(self, text: str) -> str:
        stated = _FORM.match(text)
        form, text = (stated[1], text[stated.end() :]) if stated else (self._form, text)
        return self._prose(_restored(text), form)

    def answer(self, text: str, credit: int) -> Answer:
        """Its value is still as written."""
        weight = _WEIGHT.match(text)
        value, _, say = text[weight.end() if weight else 0 :].partition("#")
        return Answer(value.strip(), share(weight[1]) if weight else Fraction(credit), self.passage(say))

    def numerical(self, body: str) -> Fields:
        body, otherwise, last = body.partition("~")
        found = [self.answer(each, 1) for each in body.split("=") if each.strip()]
        found += [replace(self.answer(last, 0), value="")] if otherwise else []
        return answers.numeric(self.draft, [answers.ranged(_restored(a.value), a.credit, a.say) for a in found])

    def choice(self, body: str) -> Fields:
        pieces = [each for each in re.split("~|(?==)", body) if each.strip()]
        found = [self.answer(each.removeprefix("="), each.startswith("=")) for each in pieces]
        options = [replace(answer, value=self.passage(answer.value)) for answer in found]
        return (answers.choice if "=" in body else answers.multi)(self.draft, options)

    def matching(self, body: str) -> list[Fields]:
        pairs = [each.partition("->") for each in body.split("=") if each.strip()]
        if not all(arrow for _, arrow, _ in pairs):
            raise AuthorError("One of its pairs has no '->'.")
        return answers.matching(self.draft, [(self.passage(left), self.passage(right)) for left, _, right in pairs])

    def parts(self, body: str) -> list[Fields]:
        if not body:
            raise AuthorError(NO_KEY)
        if body.startswith("#"):
            return [self.numerical(body[1:])]
        if "~" in body:
            return [self.choice(body)]
        if "=" in body and "->" in body:
            return self.matching(body)
        truth, if_wrong, if_right = [*body.split("#", 2), "", ""][:3]
        if truth.strip() in ("T", "TRUE", "F", "FALSE"):
            found = [Answer(word, Fraction(word[0] == truth[0])) for word in ("True", "False")]
            found = answers.with_overall(found, self.passage(if_right), self.passage(if_wrong))
            return [answers.choice(self.draft, found, shuffle=False)]
        found = [self.answer(each, 1) for each in body.split("=") if each.strip()]
        phrases = [replace(answer, value=_restored(_FORM.sub("", answer.value))) for answer in found]
        return [answers.text(self.draft, phrases, wildcards=True)]


def _fill(text: str, beside: Finder, draft: Draft) -> None:
    if "{" not in text and "}" not in text:
        raise AuthorError(NO_QUESTION)
    pieces = re.fullmatch(r"([^{}]*)\{([^{}]*)\}([^{}]*)", text)
    if not pieces:
        raise AuthorError(r"It needs one pair of { }. Write other braces as \{ \}, and a blank line between questions.")
    before, body, after = pieces.groups()
    question = _Question(draft, beside, before)
    body, general, say = body.rpartition("####") if "####" in body else (body, "", "")
    parts = question.parts(body.strip())
    if after.strip() and len(parts) == 1:
        parts = gaps.place(draft, question.passage(before + gaps.gap(0) + after), parts)
    else:
        draft.text = question.passage(f"{before} {after}")
    draft.solution = question.passage(say) if general else ""
    draft.add_parts(parts, Decimal(1))


def read_gift(text: str, beside: Finder) -> Iterator[Entry]:
    topic = ""
    for block in re.split(r"\n\s*\n", text):
        lines = [line.strip() for line in block.split("\n") if not line.strip().startswith("//")]
        while lines and (not lines[0] or lines[0].startswith("$CATEGORY:")):
            topic = topic_of(line.removeprefix("$CATEGORY:")) if (line := lines.pop(0)) else topic
        if not (question := _hidden("\n".join(lines)).strip()):
            continue
        named = re.match(r"::(.*?)::", question, re.DOTALL)
        question = question[named.end() :].strip() if named else question
        name = (named and named[1]) or re.sub(r"\{[^{}]*\}(?=\s*\w)", "…", _FORM.sub("", question)).partition("{")[0]
        yield Entry(
            one_line(plain_words(_restored(name)), 200 if named else 80), partial(_fill, question, beside), topic
        )
