"""QTI 1.2, as Canvas writes it. An item from another system is known by its shape."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from quizbank.errors import AuthorError
from quizbank.exchange.inward import answers, gaps
from quizbank.exchange.inward.answers import Answer
from quizbank.exchange.inward.canvas_formula import read_formula
from quizbank.exchange.inward.draft import Draft, Entry, Fields, number, refused, slug
from quizbank.exchange.inward.moodle import NO_KEY, NO_QUESTION
from quizbank.exchange.inward.prose import Finder, Prose, plain_words
from quizbank.exchange.inward.safe_xml import Element, content

_REASONS = {
    "essay_question": NO_KEY,
    "cc.essay.v0p1": NO_KEY,
    "text_only_question": NO_QUESTION,
    "file_upload_question": "It is answered with a file, which has no key to mark by.",
    "ordering_question": "It is answered by putting things in order, which Torquiz does not offer.",
    "categorization_question": "It is answered by sorting things into groups, which Torquiz does not offer.",
    "hot_spot_question": "It is answered by pointing at a picture, which Torquiz does not offer.",
}
_BOUNDS = ("vargte", "vargt", "varlte", "varlt")


def _html(element: Element) -> str:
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
            pieces.append(_html(child))
    return " ".join(filter(None, pieces))


def _metadata(element: Element) -> dict[str, str]:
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


class _Item:
    def __init__(self, element: Element, beside: Finder, draft: Draft) -> None:
        self.draft, self.prose = draft, Prose(draft, beside)
        self.feedback = {each.get("ident", ""): each for each in element.iter("itemfeedback")}
        self._used: set[str] = set()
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
        return "\n\n".join(filter(None, (self.prose(_html(self.feedback[name])) for name in found)))

    def _own_say(self, rules: list[_Rule]) -> str:
        return self.say(*(name for rule in rules for name in rule.feedback if not re.match("general_|correct_", name)))

    def answer(self, value: str, response: str | None, ident: str) -> Answer:
        rules = [rule for rule in self.rules if ident in rule.equals(response)]
        best = max((rule.score for rule in self.rules if rule.equals(response)), default=Fraction(0))
        score = max((rule.score for rule in rules), default=Fraction(0))
        return Answer(value, score / best if best > 0 else Fraction(0), self._own_say(rules))

    def options(self, response: Element, *, alone: bool = False) -> list[Answer]:
        labels, name = response.iter("response_label"), None if alone else response.get("ident")
        return [self.answer(self.prose(_html(label)), name, label.get("ident", "")) for label in labels]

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

    def note_unused_feedback(self) -> None:
        if any(plain_words(_html(each)) for name, each in self.feedback.items() if name not in self._used):
            self.draft.note("Some of its feedback belongs to no one answer, and was left out.")


def _is_shuffled(response: Element) -> bool:
    return any(each.get("shuffle", "").lower() == "yes" for each in response.iter("render_choice"))


def _one_choice(item: _Item, response: Element) -> Fields:
    found = item.options(response, alone=True)
    if response.get("rcardinality") != "Multiple":
        return answers.choice(item.draft, item.with_overall(found), shuffle=_is_shuffled(response))
    # In Canvas each right option adds an equal share, and each wrong one takes that much away.
    each = Fraction(1, sum(option.credit > 0 for option in found) or 1)
    found = [replace(option, credit=each if option.credit > 0 else -each) for option in found]
    return answers.multi(item.draft, found, shuffle=_is_shuffled(response))


def _blanks(item: _Item, text: str, responses: list[Element], *, typed: bool) -> list[Fields]:
    """`[name]` in the text is a gap, whose response has that name."""
    named = {f"[{each.get('ident', '').removeprefix('response_')}]": each for each in responses[:51]}
    parts = []
    for index, name in enumerate(sorted(named, key=lambda name: text.find(name) if name in text else len(text))):
        text = text.replace(name, gaps.gap(index)) if name in text else f"{text}<p>{gaps.gap(index)}</p>"
        found = item.options(response := named[name])
        labels = list(response.iter("response_label"))
        if typed and all(label.get("answer_type", "openEntry") == "openEntry" for label in labels):
            # Every phrase listed is right, though only the first is given a score.
            phrases = [
                Answer(plain_words(_html(label)), Fraction(1), a.say) for label, a in zip(labels, found, strict=True)
            ]
            parts.append(answers.text(item.draft, phrases))
        else:
            parts.append(answers.choice(item.draft, found, shuffle=_is_shuffled(response)))
    return gaps.place(item.draft, item.prose(text), parts)


def _matches(item: _Item, responses: list[Element]) -> list[Fields]:
    item.draft.note("Each thing to match is now a choice of its own, with an equal share of the marks.")
    parts = []
    for response in responses[:51]:
        if not (ask := item.prose(_html(response))):
            item.draft.note("An empty thing to match was left out.")
            continue
        misses = [rule for rule in item.rules if rule.equals(response.get("ident"), negated=True)]
        wrong = item.say(*(name for rule in misses for name in rule.feedback))
        parts.append({"ask": ask} | answers.choice(item.draft, answers.with_overall(item.options(response), "", wrong)))
    return parts


def _parts(item: _Item, element: Element, kind: str) -> list[Fields]:
    draft, presentation = item.draft, element.find("presentation")
    if presentation is None:
        raise AuthorError(NO_QUESTION)
    text, chosen = _html(presentation), list(presentation.iter("response_lid"))
    typed = list(presentation.iter("response_str", "response_num"))
    if (calculated := element.find(".//calculated")) is not None:
        key = read_formula(draft, item.prose, calculated, text)
        return [answers.numeric(draft, item.with_overall([key], open_ended=True))]
    if kind in ("fill_in_multiple_blanks_question", "multiple_dropdowns_question") and chosen:
        return _blanks(item, text, chosen, typed=kind.startswith("fill"))
    draft.text = item.prose(text)
    if len(typed) > 1 or (typed and chosen) or any(each.get("rcardinality") == "Ordered" for each in chosen):
        raise AuthorError("It has several blanks, or things to put in order, in a form that Canvas does not write.")
    if kind == "matching_question" or len(chosen) > 1:
        return _matches(item, chosen)
    if chosen:
        return [_one_choice(item, chosen[0])]
    if not typed:
        raise AuthorError(f"It has no kind of answer that Torquiz has ({kind[:40] or 'no type is given'}).")
    asks_number = any(each.get("fibtype", "String") != "String" for each in typed[0].iter("render_fib"))
    if kind == "numerical_question" or asks_number or typed[0].tag == "response_num":
        return [answers.numeric(draft, item.with_overall(list(item.numbers()), open_ended=True))]
    phrases = dict.fromkeys(phrase for rule in item.rules for phrase in rule.equals())
    found = item.with_overall([item.answer(phrase, None, phrase) for phrase in phrases], open_ended=True)
    return [answers.text(draft, found, exact_case=any(t.get("case") == "Yes" for t in element.iter("varequal")))]


def _fill(element: Element, beside: Finder, draft: Draft) -> None:
    metadata = _metadata(element)
    kind = metadata.get("question_type") or metadata.get("cc_profile", "")
    if kind in _REASONS:
        raise AuthorError(_REASONS[kind])
    item, marks = _Item(element, beside, draft), metadata.get("points_possible") or metadata.get("cc_weighting")
    section = element.getparent()
    if section is not None and (drawn := section.find("selection_ordering/selection")) is not None:
        draft.note("It was one of a group that students draw from. Set the group as a pool in an assignment.")
        marks = drawn.findtext("selection_extension/points_per_item") or marks
    draft.add_parts(_parts(item, element, kind), number(marks or "1", "a mark"))
    draft.solution = item.say("general_fb")
    item.note_unused_feedback()


def _title(element: Element) -> str:
    """Canvas calls every question "Question" until it is renamed."""
    title, presentation = plain_words(element.get("title", "")), element.find("presentation")
    if title not in ("", "Question", "Unnamed Question") or presentation is None:
        return title
    words = plain_words(_html(presentation))[:70].strip()
    return f"{title}: {words}" if title and words else title or words


def read_canvas(root: Element, beside: Finder) -> Iterator[Entry]:
    for element in root.iter("item", "sourcebank_ref"):
        holders = reversed(list(element.iterancestors("section", "assessment", "objectbank")))
        titles = [each.get("title") or _metadata(each).get("bank_title", "") for each in holders]
        if element.tag == "item":
            topic = "/".join(list(filter(None, (slug(title, "") for title in titles)))[-3:])
            yield Entry(_title(element), partial(_fill, element, beside), topic)
        else:
            reason = "It only stands for questions drawn from a bank. Import that bank, and use a pool."
            yield refused(plain_words(titles[-1] if titles else "") or "Question group", reason)
