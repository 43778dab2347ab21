"""A QTI 1.2 item's material, and the answers and feedback that its rules give."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from quizbank.errors import AuthorError
from quizbank.exchange.inward import answers
from quizbank.exchange.inward.answers import Answer
from quizbank.exchange.inward.draft import Draft, number
from quizbank.exchange.inward.prose import Finder, Prose, plain_words
from quizbank.exchange.inward.safe_xml import Element, content

_BOUNDS = ("vargte", "vargt", "varlte", "varlt")


def html_of(element: Element) -> str:
    """An element's own material, without that of the responses in it."""
    pieces = []
    for child in element:
        if child.tag in ("mattext", "mat_formattedtext", "matemtext"):
            text = content(child)
            plain = child.tag == "mattext" and "html" not in child.get("texttype", "") and not len(child)
            pieces.append(html.escape(text, quote=False).replace("\n", "<br>") if plain else text)
        elif child.tag == "matimage":
            address = child.get("uri") or f"data:;base64,{content(child)}"
            pieces.append(f'<img src="{html.escape(address)}" alt="{html.escape(child.get("label", ""))}">')
        elif not str(child.tag).startswith(("response_", "render_")):
            pieces.append(html_of(child))
    return " ".join(filter(None, pieces))


def metadata_of(element: Element) -> dict[str, str]:
    fields = [*element.iterfind("qtimetadata/qtimetadatafield"), *element.iterfind("itemmetadata//qtimetadatafield")]
    return {each.findtext("fieldlabel", "").strip(): each.findtext("fieldentry", "").strip() for each in fields}


@dataclass(frozen=True)
class _Rule:
    """A condition on the response, with the score and the feedback that it brings."""

    element: Element
    score: Fraction
    feedback: tuple[str, ...]

    def equals(self, response: str | None = None, *, negated: bool = False) -> list[str]:
        return [
            (test.text or "").strip()
            for test in self.element.iter("varequal")
            if response in (None, test.get("respident")) and negated == any(True for _ in test.iterancestors("not"))
        ]


class Item:
    def __init__(self, element: Element, beside: Finder, draft: Draft) -> None:
        self.draft, self.prose = draft, Prose(draft, beside)
        self.feedback = {each.get("ident", ""): each for each in element.iter("itemfeedback")}
        self._used: set[str] = set()
        # Canvas shuffles by a setting of the whole quiz, which it keeps in another file.
        quiz = next((each.get("ident") for each in element.iterancestors("assessment")), None)
        settings = beside(f"{quiz}/assessment_meta.xml") if quiz else None
        self._shuffled = b"<shuffle_answers>true" in (settings or b"")
        self.rules = []
        for rule in element.iter("respcondition"):
            scores = (
                Fraction(100 if "max" in content(each) else number(content(each) or "0"))
                * (-1 if each.get("action") == "Subtract" else 1)
                for each in rule.iter("setvar")
                if "incorrect" not in each.get("varname", "").lower()
            )
            links = tuple(each.get("linkrefid", "") for each in rule.iter("displayfeedback"))
            self.rules.append(_Rule(rule, max(scores, default=Fraction(0)), links))

    def say(self, *names: str) -> str:
        found = [name for name in dict.fromkeys(names) if name in self.feedback]
        self._used.update(found)
        return "\n\n".join(filter(None, (self.prose(html_of(self.feedback[name])) for name in found)))

    def _own_say(self, rules: list[_Rule]) -> str:
        return self.say(*(name for rule in rules for name in rule.feedback if not re.match("general_|correct_", name)))

    def answer(self, value: str, response: str | None, ident: str) -> Answer:
        rules = [rule for rule in self.rules if ident in rule.equals(response)]
        best = max((rule.score for rule in self.rules if rule.equals(response)), default=Fraction(0))
        score = max((rule.score for rule in rules), default=Fraction(0))
        return Answer(value, score / best if best > 0 else Fraction(0), self._own_say(rules))

    def options(self, response: Element, *, alone: bool = False) -> list[Answer]:
        labels, name = response.iter("response_label"), None if alone else response.get("ident")
        return [self.answer(self.prose(html_of(label)), name, label.get("ident", "")) for label in labels]

    def with_overall(self, found: list[Answer], *, open_ended: bool = False) -> list[Answer]:
        right, wrong = self.say("correct_fb"), self.say("general_incorrect_fb")
        return answers.with_overall(found, right, wrong, open_ended=open_ended)

    def numbers(self) -> Iterator[Answer]:
        best = max((rule.score for rule in self.rules), default=Fraction(0)) or 1
        for rule in self.rules:
            credit, ends = rule.score / best, [rule.element.findall(f".//{bound}") for bound in _BOUNDS]
            lows, highs = ([number(content(end)) for end in (*one, *other)] for one, other in (ends[:2], ends[2:]))
            exact = [number(value) for value in rule.equals() if value]
            if len(lows) != len(highs):
                raise AuthorError("One of its ranges has only one end.")
            say = self._own_say([rule]) if lows or exact else ""
            for low, high in zip(lows, highs, strict=True):
                centred = exact and exact[0] * 2 == low + high
                yield (
                    answers.near(exact[0], high - exact[0], credit, say)
                    if centred
                    else answers.between(low, high, credit, say)
                )
            for value in exact:
                if not any(low <= value <= high for low, high in zip(lows, highs, strict=True)):
                    yield answers.near(value, Decimal(0), credit, say)

    def is_shuffled(self, response: Element) -> bool:
        return self._shuffled or any(
            each.get("shuffle", "").lower() == "yes" for each in response.iter("render_choice")
        )

    def note_unused_feedback(self) -> None:
        if any(plain_words(html_of(each)) for name, each in self.feedback.items() if name not in self._used):
            self.draft.note("Some of its feedback belongs to no one answer, and was left out.")
