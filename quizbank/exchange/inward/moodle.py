"""Moodle XML."""

import html
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from quizbank.errors import AuthorError
from quizbank.exchange.inward import answers, gaps
from quizbank.exchange.inward.answers import ANY, Answer
from quizbank.exchange.inward.cloze import read_cloze
from quizbank.exchange.inward.draft import Draft, Entry, Fields, number, share, slug
from quizbank.exchange.inward.moodle_calculated import Wildcards, setting
from quizbank.exchange.inward.prose import Finder, Prose, from_base64, plain_words
from quizbank.exchange.inward.safe_xml import Element, content

NO_KEY = "It is an essay, which has no key to mark by."
NO_QUESTION = "It is only text, with nothing to answer."

_FORMS = {"html": "html", "markdown": "markdown", "plain_text": "plain", "moodle_auto_format": "moodle"}
_STOCK = re.compile(r"Your answer is (correct|partially correct|incorrect)\.")
_REASONS = {
    "essay": NO_KEY,
    "description": NO_QUESTION,
    "random": "It only stands for a question drawn from a category. Use a pool in an assignment.",
    "randomsamatch": "It is made at random from other questions, and has none of its own.",
    "ddmarker": "It is answered by dragging markers onto a picture, which Torquiz does not offer.",
    "ddimageortext": "It is answered by dragging onto a picture, which Torquiz does not offer.",
    "stack": "It is a STACK question, whose values and marking are Maxima programs.",
}


def topic_of(category: str) -> str:
    """`$course$/top/Statics/Beams` is statics/beams. A doubled slash is part of a name."""
    names = re.split("(?<!/)/(?!/)", plain_words(category))
    kept = [slug(name, "") for name in names if not re.fullmatch(r"\$\w+\$|top|Default for .*", name.strip())]
    return "/".join(list(filter(None, kept))[-3:])


def _is_on(element: Element, name: str, default: str) -> bool:
    return setting(element, name, default).lower() in ("1", "true")


class _Question:
    def __init__(self, element: Element, beside: Finder, draft: Draft) -> None:
        self.element, self.draft, self._beside = element, draft, beside
        self.prose = Prose(draft, self._find)
        self.wildcards: Wildcards | None = None
        self._holder = stem = element.find("questiontext")
        self.form = _FORMS.get("" if stem is None else stem.get("format", ""), "moodle")

    def _find(self, address: str) -> bytes | None:
        """Each text has files of its own, and two may use one name for different images."""
        path = address.removeprefix("@@PLUGINFILE@@").lstrip("/")
        for holder in (self._holder, self.element):
            for file in () if holder is None else holder.iter("file"):
                if (file.get("path", "/") + file.get("name", "")).lstrip("/") == path:
                    return from_base64(file.text or "")
        if path == setting(self.element, "image") and (old := setting(self.element, "image_base64")):
            return from_base64(old)
        return self._beside(path)

    def passage(self, holder: Element | None, *, rounded: bool = False) -> str:
        if holder is None:
            return ""
        self._holder, inner = holder, holder.find("text")
        text = content(inner) if inner is not None else holder.text or ""
        if self.wildcards:
            text = self.wildcards.fill(text, holder if rounded else None)
        return self.prose(text, _FORMS.get(holder.get("format", ""), self.form))

    def overall(self, name: str) -> str:
        return _STOCK.sub("", self.passage(self.element.find(name))).strip()

    def answers(self, *, as_options: bool = False) -> list[Answer]:
        return [
            Answer(
                self.passage(each, rounded=True) if as_options else setting(each, "text") or (each.text or "").strip(),
                share(each.get("fraction", "0"))
                if "fraction" in each.attrib
                else share(setting(each, "fraction", "0")) * 100,
                self.passage(each.find("feedback")),
            )
            for each in self.element.findall("answer")
        ]

    def units(self) -> list[tuple[str, Decimal]]:
        listed = ((setting(unit, "unit_name"), unit) for unit in self.element.iterfind("units/unit"))
        units = [(name, number(setting(unit, "multiplier", "1"))) for name, unit in listed if name]
        if units and setting(self.element, "unitgradingtype", "0") != "0":
            self.draft.note(
                "A missing or wrong unit cost marks. The page now shows the unit, and typing it is optional."
            )
        return units

    def note_overall_feedback(self) -> None:
        if any(map(self.overall, ("correctfeedback", "partiallycorrectfeedback", "incorrectfeedback"))):
            self.draft.note("Its feedback for being right, partly right or wrong as a whole was left out.")


def _multichoice(question: _Question) -> list[Fields]:
    found, shuffle = question.answers(as_options=True), _is_on(question.element, "shuffleanswers", "true")
    found = question.wildcards.distinct(found) if question.wildcards else found
    if not _is_on(question.element, "single", "true"):
        question.note_overall_feedback()
        return [answers.multi(question.draft, found, shuffle=shuffle)]
    found = answers.with_overall(found, question.overall("correctfeedback"), question.overall("incorrectfeedback"))
    if partly := question.overall("partiallycorrectfeedback"):
        found = [replace(a, say=f"{a.say}\n\n{partly}".strip()) if 0 < a.credit < 1 else a for a in found]
    return [answers.choice(question.draft, found, shuffle=shuffle)]


def _truefalse(question: _Question) -> list[Fields]:
    """Old files name the answers in their own language, and then the first is True."""
    found = question.answers()[:2]
    if found and (found[0].value.lower() == "false" or found[-1].value.lower() == "true") and len(found) == 2:
        found.reverse()
    if len(found) == 1:
        other = Answer("", Fraction(found[0].credit <= 0))
        found = [other, found[0]] if found[0].value.lower() == "false" else [found[0], other]
    named = [replace(answer, value=name) for answer, name in zip(found, ("True", "False"), strict=False)]
    return [answers.choice(question.draft, named, shuffle=False)]


def _shortanswer(question: _Question) -> list[Fields]:
    exact_case = _is_on(question.element, "usecase", "0")
    return [answers.text(question.draft, question.answers(), exact_case=exact_case, wildcards=True)]


def _numerical(question: _Question) -> list[Fields]:
    found = []
    for answer, element in zip(question.answers(), question.element.findall("answer"), strict=True):
        if question.wildcards:
            found += question.wildcards.ranges(answer, element)
        elif answer.value in (ANY, ""):
            found.append(replace(answer, value=ANY))
        else:
            margin = number(setting(element, "tolerance", "0"), "a tolerance")
            found.append(answers.near(number(plain_words(answer.value)), margin, answer.credit, answer.say))
    return [answers.numeric(question.draft, found, question.units())]


def _matching(question: _Question) -> list[Fields]:
    question.note_overall_feedback()
    pairs = [
        (question.passage(pair), question.prose(setting(pair, "answer")))
        for pair in question.element.findall("subquestion")
    ]
    return answers.matching(question.draft, pairs, shuffle=_is_on(question.element, "shuffleanswers", "true"))


def _missing_words(question: _Question) -> list[Fields]:
    """`[[2]]` is a gap whose key is the second choice, among those of its group."""
    draft, element = question.draft, question.element
    offered = [*element.findall("selectoption"), *element.findall("dragbox")]
    groups = [setting(each, "group", "1") for each in offered]
    words = [question.prose(setting(each, "text")) for each in offered]
    parts: list[Fields] = []

    def lift(found: re.Match[str]) -> str:
        if not 0 <= (key := int(found[1]) - 1) < len(offered) or len(parts) == 50:
            raise AuthorError(f"Its gap {found[0]} names no choice, or it has more than 50 gaps.")
        options = [Answer(word, Fraction(at == key)) for at, word in enumerate(words) if groups[at] == groups[key]]
        parts.append(answers.choice(draft, options, shuffle=_is_on(element, "shuffleanswers", "false")))
        return gaps.gap(len(parts) - 1)

    text = re.sub(r"\[\[([0-9]{1,4})\]\]", lift, setting(element, "questiontext"))
    draft.note("Each gap is now a choice of its own, with an equal share of the marks.")
    question.note_overall_feedback()
    return gaps.place(draft, question.prose(text, question.form), parts) if parts else []


_READERS: dict[str, Callable[[_Question], list[Fields]]] = {
    **dict.fromkeys(("multichoice", "calculatedmulti"), _multichoice),
    **dict.fromkeys(("numerical", "calculated", "calculatedsimple"), _numerical),
    **dict.fromkeys(("matching", "match", "ddmatch"), _matching),
    **dict.fromkeys(("gapselect", "ddwtos"), _missing_words),
    "truefalse": _truefalse,
    "shortanswer": _shortanswer,
}


def _fill(element: Element, beside: Finder, draft: Draft) -> None:
    kind, question = element.get("type", ""), _Question(element, beside, draft)
    if kind in ("cloze", "multianswer"):
        read_cloze(draft, question.prose, setting(element, "questiontext"), question.form)
    elif kind in _READERS:
        if kind.startswith("calculated"):
            question.wildcards = Wildcards(draft, question.prose, element)
        if _READERS[kind] is not _missing_words:
            draft.text = question.passage(element.find("questiontext"))
        draft.add_parts(_READERS[kind](question), number(setting(element, "defaultgrade", "1"), "a mark"))
    else:
        raise AuthorError(_REASONS.get(kind, f"Its type, '{kind[:40]}', is not one that Torquiz has."))
    more = [question.prose(f'<img src="{html.escape(name)}">') for name in [setting(element, "image")] if name]
    more.append(question.passage(element.find("instructions")))
    draft.text = "\n\n".join(filter(None, [draft.text, *more]))
    hints = [f"Hint: {hint}" for hint in map(question.passage, element.findall("hint")) if hint]
    if hints:
        draft.note("Its hints are now at the start of its solution.")
    draft.solution = "\n\n".join(filter(None, [*hints, question.passage(element.find("generalfeedback"))]))
    draft.topics += filter(None, (slug(setting(tag, "text"), "") for tag in element.iterfind("tags/tag")))
    if question.wildcards:
        question.wildcards.dataset.finish()


def read_moodle(root: Element, beside: Finder) -> Iterator[Entry]:
    topic = ""
    for element in root.iter("question"):
        if element.get("type") == "category":
            topic = topic_of(setting(element, "category"))
        else:
            name = plain_words(setting(element, "name")) or plain_words(setting(element, "questiontext"))[:80]
            yield Entry(name, partial(_fill, element, beside), topic)
