"""QTI 1.2, as Canvas writes it. An item from another system is known by its shape."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial

from quizbank.errors import AuthorError
from quizbank.exchange.inward import answers, gaps
from quizbank.exchange.inward.answers import Answer
from quizbank.exchange.inward.canvas_formula import read_formula
from quizbank.exchange.inward.canvas_item import Item, html_of, metadata_of
from quizbank.exchange.inward.draft import Draft, Entry, Fields, number, refused, slug
from quizbank.exchange.inward.moodle import NO_KEY, NO_QUESTION
from quizbank.exchange.inward.prose import Finder, plain_words
from quizbank.exchange.inward.safe_xml import Element

_REASONS = {
    "essay_question": NO_KEY,
    "cc.essay.v0p1": NO_KEY,
    "text_only_question": NO_QUESTION,
    "file_upload_question": "It is answered with a file, which has no key to mark by.",
    "ordering_question": "It is answered by putting things in order, which Torquiz does not offer.",
    "categorization_question": "It is answered by sorting things into groups, which Torquiz does not offer.",
    "hot_spot_question": "It is answered by pointing at a picture, which Torquiz does not offer.",
}


def _typed_blank(draft: Draft, labels: list[Element], found: list[Answer]) -> Fields:
    """Every phrase listed is right, though only the first is given a score."""
    phrases = [Answer(plain_words(html_of(label)), Fraction(1), a.say) for label, a in zip(labels, found, strict=True)]
    ways = {label.get("scoring_algorithm") for label in labels}
    if "TextRegex" in ways:
        raise AuthorError("One of its blanks is marked by a regular expression, which Torquiz does not offer.")
    if "TextCloseEnough" in ways:
        draft.note("A blank forgave misspellings, and no longer does.")
    if contains := "TextContainsAnswer" in ways:
        phrases += [replace(each, value="*" + each.value.replace("*", r"\*") + "*") for each in phrases]
    return answers.text(draft, phrases, wildcards=contains)


def _one_choice(item: Item, response: Element) -> Fields:
    found = item.options(response, alone=True)
    if response.get("rcardinality") != "Multiple":
        return answers.choice(item.draft, item.with_overall(found), shuffle=item.is_shuffled(response))
    # In Canvas each right option adds an equal share, and each wrong one takes that much away.
    each = Fraction(1, sum(option.credit > 0 for option in found) or 1)
    found = [replace(option, credit=each if option.credit > 0 else -each) for option in found]
    return answers.multi(item.draft, found, shuffle=item.is_shuffled(response))


def _blanks(item: Item, text: str, responses: list[Element], *, typed: bool) -> list[Fields]:
    """`[name]` in the text is a gap, whose response has that name."""
    named = {f"[{each.get('ident', '').removeprefix('response_')}]": each for each in responses[:51]}
    parts = []
    for index, name in enumerate(sorted(named, key=lambda name: text.find(name) if name in text else len(text))):
        text = text.replace(name, gaps.gap(index)) if name in text else f"{text}<p>{gaps.gap(index)}</p>"
        found = item.options(response := named[name])
        labels = list(response.iter("response_label"))
        if typed and all(label.get("answer_type", "openEntry") == "openEntry" for label in labels):
            parts.append(_typed_blank(item.draft, labels, found))
        else:
            parts.append(answers.choice(item.draft, found, shuffle=item.is_shuffled(response)))
    return gaps.place(item.draft, item.prose(text), parts)


def _matches(item: Item, responses: list[Element]) -> list[Fields]:
    item.draft.note("Each thing to match is now a choice of its own, with an equal share of the marks.")
    parts = []
    for response in responses[:51]:
        if not (ask := item.prose(html_of(response))):
            item.draft.note("An empty thing to match was left out.")
            continue
        misses = [rule for rule in item.rules if rule.equals(response.get("ident"), negated=True)]
        wrong = item.say(*(name for rule in misses for name in rule.feedback))
        parts.append({"ask": ask} | answers.choice(item.draft, answers.with_overall(item.options(response), "", wrong)))
    return parts


def _stimulus(element: Element) -> str:
    """New Quizzes keeps a passage that several questions share as an item of its own."""
    if not (wanted := metadata_of(element).get("parent_stimulus_item_ident")):
        return ""
    items = element.getroottree().iter("item")
    return "".join(
        f"<div>{html_of(p)}</div>" for each in items if each.get("ident") == wanted for p in each.iter("presentation")
    )


def _parts(item: Item, element: Element, kind: str) -> list[Fields]:
    draft, presentation = item.draft, element.find("presentation")
    if presentation is None:
        raise AuthorError(NO_QUESTION)
    text, chosen = _stimulus(element) + html_of(presentation), list(presentation.iter("response_lid"))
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
    metadata = metadata_of(element)
    kind = metadata.get("question_type") or metadata.get("cc_profile", "")
    if kind in _REASONS:
        raise AuthorError(_REASONS[kind])
    item, marks = Item(element, beside, draft), metadata.get("points_possible") or metadata.get("cc_weighting")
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
    words = plain_words(html_of(presentation))[:70].strip()
    return f"{title}: {words}" if title and words else title or words


def read_canvas(root: Element, beside: Finder) -> Iterator[Entry]:
    for element in root.iter("item", "sourcebank_ref"):
        holders = reversed(list(element.iterancestors("section", "assessment", "objectbank")))
        titles = [each.get("title") or metadata_of(each).get("bank_title", "") for each in holders]
        if element.tag == "item":
            topic = "/".join(list(filter(None, (slug(title, "") for title in titles)))[-3:])
            yield Entry(_title(element), partial(_fill, element, beside), topic)
        else:
            reason = "It only stands for questions drawn from a bank. Import that bank, and use a pool."
            yield refused(plain_words(titles[-1] if titles else "") or "Question group", reason)
