"""Lists of answers with credits, as Moodle and Canvas keep them, made into parts."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from quizbank.errors import AuthorError
from quizbank.exchange.inward.degrees import spelt_as_meant
from quizbank.exchange.inward.draft import Draft, Fields, number, one_line, written
from quizbank.exchange.inward.prose import escaped
from quizbank.formulas.units import parse_unit

ANY = "*"
MAX_ANSWERS = 200


@dataclass(frozen=True)
class Answer:
    value: str
    """An option's Markdown, a phrase, a number or a formula; or `ANY`."""
    credit: Fraction = Fraction(0)
    say: str = ""
    tolerance: str = "0"
    span: tuple[Decimal, Decimal] | None = None
    """What a fixed number accepts."""


def near(value: Decimal, margin: Decimal, credit: Fraction, say: str = "") -> Answer:
    margin = abs(margin)  # As Moodle takes it. Generated banks give a negative key a negative tolerance.
    return Answer(written(value), credit, say, written(margin), (value - margin, value + margin))


def between(low: Decimal, high: Decimal, credit: Fraction, say: str = "") -> Answer:
    return replace(near((low + high) / 2, (high - low) / 2, credit, say), tolerance="")


def with_overall(answers: Sequence[Answer], right: str, wrong: str, *, open_ended: bool = False) -> list[Answer]:
    """Adds what a question says of any right answer, and of any wrong one."""
    if open_ended and wrong and all(answer.value != ANY for answer in answers):
        answers = [*answers, Answer(ANY)]
    overall = (right if answer.credit >= 1 else "" if answer.credit > 0 else wrong for answer in answers)
    return [replace(a, say="\n\n".join(filter(None, (a.say, more)))) for a, more in zip(answers, overall, strict=True)]


def _filled(**fields: object) -> Fields:
    return {name: value for name, value in fields.items() if value}


def _credit(credit: Fraction) -> str:
    if (credit * 10_000).denominator > 1 and credit.denominator < 1000:
        return str(credit)
    return f"{float(credit) * 100:.4f}".rstrip("0").rstrip(".") + "%" if credit else ""


def _with_a_key(draft: Draft, answers: Sequence[Answer]) -> list[Answer]:
    """With credits from 0 to 1, of which the best is 1."""
    if len(answers) > MAX_ANSWERS:
        raise AuthorError(f"It has more than {MAX_ANSWERS} answers.")
    best = max((answer.credit for answer in answers), default=Fraction(0))
    if best <= 0:
        raise AuthorError("None of its answers is marked as right.")
    if best != 1:
        draft.note(f"Its best answer earned {float(best):.0%}. All credits are scaled so that it earns 100%.")
    if any(answer.credit < 0 for answer in answers):
        draft.note("A wrong answer lost marks, and now earns none. Negative marking is a setting of the assignment.")
    return [replace(answer, credit=max(answer.credit / best, Fraction(0))) for answer in answers]


def _distinct(draft: Draft, answers: Sequence[Answer]) -> list[Answer]:
    kept: dict[str, Answer] = {}
    for answer in answers:
        likeness = "".join(answer.value.split())
        if not likeness and answer.credit <= 0:
            draft.note("An empty option was left out.")
            continue
        if likeness in kept:
            draft.note(f"The option '{one_line(answer.value, 40)}' came more than once, and is kept once.")
        if likeness not in kept or answer.credit > kept[likeness].credit:
            kept[likeness] = answer if likeness else replace(answer, value="(empty)")
    if not 2 <= len(kept) <= 26:
        raise AuthorError(f"A choice needs 2 to 26 different options, and this has {len(kept)}.")
    return list(kept.values())


def _options(kind: str, options: list[Fields], shuffle: bool) -> Fields:
    short = [option["text"] if len(option) == 1 else option for option in options]
    return {"type": kind, **({} if shuffle else {"shuffle": False}), "options": short}


def choice(draft: Draft, answers: Sequence[Answer], *, shuffle: bool = True) -> Fields:
    answers = _with_a_key(draft, _distinct(draft, answers))
    key = next(answer for answer in answers if answer.credit == 1)
    options = [
        _filled(text=a.value, right=a is key, credit=a is not key and _credit(a.credit), say=a.say) for a in answers
    ]
    return _options("choice", options, shuffle)


def multi(draft: Draft, answers: Sequence[Answer], *, shuffle: bool = True) -> Fields:
    """Each option chosen adds its credit."""
    answers = _distinct(draft, answers)
    total = sum(answer.credit for answer in answers if answer.credit > 0)
    if not total:
        raise AuthorError("None of its options is marked as right.")
    if total < Fraction(98, 100):
        draft.note(f"Its right options earned {float(total):.0%} together, and now earn 100%.")
    if any(answer.credit == 0 for answer in answers):
        draft.note(
            "As in its source, ticking a wrong option can cost nothing. Give it a negative 'credit' to stop that."
        )
    usual = all(answer.credit <= -1 or answer.credit * sum(a.credit > 0 for a in answers) == 1 for answer in answers)
    options = [
        _filled(text=a.value, right=a.credit > 0, credit=not usual and _credit(max(a.credit, Fraction(-1))), say=a.say)
        for a in answers
    ]
    return _options("multi", options, shuffle)


def matching(draft: Draft, pairs: Sequence[tuple[str, str]], *, shuffle: bool = True) -> list[Fields]:
    """A choice for each thing to match. A pair with nothing on its left is only a wrong option."""
    draft.note("Each thing to match is now a choice of its own, with an equal share of the marks.")
    offered = list(dict.fromkeys(match for _, match in pairs))
    if len(pairs) > 76:
        raise AuthorError("It has more things to match than a question can hold.")
    offered = offered if shuffle else sorted(offered)  # The source's order would give the key away.
    return [
        {"ask": ask} | choice(draft, [Answer(each, Fraction(each == match)) for each in offered], shuffle=shuffle)
        for ask, match in pairs
        if ask
    ]


def _key_and_rest(draft: Draft, answers: Sequence[Answer]) -> tuple[Answer, list[Answer]]:
    answers = _with_a_key(draft, answers)
    key = next((answer for answer in answers if answer.credit == 1 and answer.value != ANY), None)
    if key is None:
        raise AuthorError("It takes any answer at all as right, so it has no key.")
    return key, [answer for answer in answers if answer is not key]


def _worth_keeping(rest: list[Answer]) -> list[Answer]:
    """An answer with no credit and no feedback matters only if it keeps a later one from matching."""
    while rest and not rest[-1].credit and not rest[-1].say:
        rest = rest[:-1]
    return rest


def text(draft: Draft, answers: Sequence[Answer], *, exact_case: bool = False, wildcards: bool = False) -> Fields:
    answers = [answer for answer in answers if answer.value]
    key, rest = _key_and_rest(draft, answers)
    wild = wildcards and any("*" in answer.value and answer.value != ANY for answer in answers)
    if wild and any(answer.credit < 1 for answer in answers[: [a.value for a in answers].index(key.value)]):
        draft.note("The right answer is now tried before the answers that came above it.")
    alike = [answer for answer in rest if (answer.credit, answer.say) == (key.credit, key.say) and answer.value != ANY]
    also = [
        _filled(accept=answer.value != ANY and answer.value, credit=_credit(answer.credit), say=answer.say)
        for answer in _worth_keeping([answer for answer in rest if answer not in alike])
    ]
    accept = [answer.value for answer in (key, *alike)]
    fields = _filled(
        accept=accept,
        case=exact_case and "exact",
        wildcards=wild,
        say=key.say,
        also=[a or {"credit": "0"} for a in also],
    )
    return {"type": "text", **fields}


def _units(draft: Draft, units: Sequence[tuple[str, Decimal]]) -> Fields:
    """Torquiz's own unit if it converts as the source does; otherwise the source's words and multipliers."""
    if not units:
        return {}
    try:
        own = [parse_unit(re.sub(r"(?<=[a-zA-Z])([23])\b", r"^\1", word).replace(".", "*")) for word, _ in units]
        if units[0][1] == 1 and all(unit.dimension == own[0].dimension for unit in own) and own[0].factors:
            if all(math.isclose(own[0].to(u), m, rel_tol=1e-3) for u, (_, m) in zip(own, units, strict=True)):
                return {"unit": spelt_as_meant(draft, own)}
            draft.note("Its units' multipliers are not the true conversions. They are kept as they were.")
    except AuthorError:
        pass
    ask = f"Answer in {escaped(units[0][0])}." if units[0][1] == 1 else ""
    return _filled(ask=ask, unit_words={word: written(count) for word, count in units})


def _range(answer: Answer, unit: str) -> Fields:
    if answer.value == ANY:
        return {}
    if answer.span and not answer.tolerance:
        return {"accept": " to ".join(map(written, answer.span))}
    formula = answer.value
    if unit:  # The source's number is in this unit, whatever that is in SI.
        bracketed = formula if re.fullmatch(r"\w+", formula) else f"({formula})"
        formula = f"{formula} [{unit}]" if answer.span else f"{bracketed} * 1 [{unit}]"
    return {"answer": formula, "tolerance": answer.tolerance}


def numeric(draft: Draft, answers: Sequence[Answer], units: Sequence[tuple[str, Decimal]] = ()) -> Fields:
    key, rest = _key_and_rest(draft, answers)
    for earlier in answers[: [answer.credit for answer in answers].index(max(a.credit for a in answers))]:
        if earlier.value == ANY or (
            earlier.span and key.span and earlier.span[0] < key.span[1] and key.span[0] < earlier.span[1]
        ):
            draft.note("An answer above the right one overlapped it. The right one is now tried first.")
    about_units = _units(draft, units)
    unit = about_units.get("unit", "")
    also = [
        _range(a, unit) | _filled(credit=_credit(a.credit), say=a.say) or {"credit": "0"} for a in _worth_keeping(rest)
    ]
    return _range(key, unit) | about_units | _filled(say=key.say, also=also)


def ranged(text: str, credit: Fraction, say: str) -> Answer:
    """`5`, `5:0.1`, `4..6` or `*`, as GIFT and cloze write a number."""
    if text.strip() in (ANY, ""):
        return Answer(ANY, credit, say)
    if ".." in text:
        low, high = sorted(map(number, text.split("..", 1)))
        return between(low, high, credit, say)
    value, _, margin = text.partition(":")
    return near(number(value), number(margin or "0", "a tolerance"), credit, say)
