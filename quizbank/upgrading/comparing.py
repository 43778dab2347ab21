"""Works out the same variants of a question before and after an upgrade, and says how they differ."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from quizbank.definition.asked_number import AskedNumber
from quizbank.numbers import NOISE, Array
from quizbank.prose.tidying.sums import tidied
from quizbank.question import Question
from quizbank.variants import generator
from quizbank.variants.number_keys import right_key
from quizbank.variants.printed import printed
from quizbank.variants.screening import Screening, rows_passing, unmet_requirements

DRAWS = 1000
_WRITTEN_KEYS = 20  # Those that are not numbers are worked out one variant at a time.
_MISTAKEN_KEYS = 3


@dataclass(frozen=True)
class Comparison:
    variants: int
    differences: list[str]


def _screened(question: Question, indices: list[Array], count: int) -> tuple[Screening, Array]:
    """With the rows that a student could be given."""
    workings = generator.workings_of(question, indices, count)
    screening = Screening(question, workings)
    return screening, rows_passing(unmet_requirements(workings) + screening.faults + screening.unfair, count)


def _differ(one: Array, other: Array) -> Array:
    return ~np.isclose(one, other, rtol=1000 * NOISE, atol=0)


def _of_a_number(old: Screening, new: Screening, name: str, indices: list[Array], rows: Array) -> Iterator[str]:
    before, after = old.ranges[name], new.ranges[name]
    moved = _differ(before.value, after.value)[rows]
    changed = moved if moved.any() else (_differ(before.low, after.low) | _differ(before.high, after.high))[rows]
    if not changed.any():
        return
    variants = [generator.variant_at(each.question, indices, int(rows[changed.argmax()])) for each in (old, new)]
    where = f"With {variants[0].describe()}, it" if variants[0].given else "It"
    share = "" if changed.all() else f" in {changed.sum()} of {len(rows)} variants"
    if not np.isfinite(after.value[rows[changed.argmax()]]):
        yield f"The key of part '{name}' can no longer be worked out{share}."
        return
    was, now = (
        right_key(each.asked, variant.workings) for each, variant in zip((before, after), variants, strict=True)
    )
    if moved.any():
        yield f"The key of part '{name}' changes{share}. {where} was {was.text}, and is now {now.text}."
    else:
        ranges = f"{where} was {was.range_text}, and is now {now.range_text}."
        yield f"The range of part '{name}' changes{share}. {ranges}{_why_the_range_changes(new, after.asked)}"


def _why_the_range_changes(new: Screening, asked: AskedNumber) -> str:
    if asked.auto and new.question.is_count(asked.answer):
        return " A count is marked exactly in format 2. To allow a margin, give the part a 'tolerance' such as 1%."
    return " The range allows for taking 273 for 273.15." if any(u.zero for u in new.question.units.values()) else ""


def _of_other_parts(old: Question, new: Question, indices: list[Array], rows: Array) -> Iterator[str]:
    waiting = [name for name, part in old.parts.items() if not part.numbers]
    for row in rows[:_WRITTEN_KEYS] if waiting else ():
        before, after = (generator.variant_at(each, indices, int(row)) for each in (old, new))
        for name in [name for name in waiting if before.keys[name].text != after.keys[name].text]:
            waiting.remove(name)
            was, now = before.keys[name].text, after.keys[name].text
            yield f"The key of part '{name}' changes. With {before.describe()}, it was {was}, and is now {now}."


def _of_mistakes(old: Question, new: Question, indices: list[Array], rows: Array) -> Iterator[str]:
    """One such as forgetting to convert to kelvin comes to nothing once formulas see kelvin."""
    variants = ([generator.variant_at(each, indices, int(row)) for row in rows[:_MISTAKEN_KEYS]] for each in (old, new))
    before, after = (
        {name for variant in drawn for asked in variant.question.numbers for name in variant.mistaken_keys(asked)}
        for drawn in variants
    )
    for name in sorted(before - after):
        yield f"The mistake '{name}' no longer gives a wrong answer. Mend it, or remove it."


def _of_joined_digits(old: Question, indices: list[Array], rows: Array) -> Iterator[str]:
    texts = [old.text, old.solution, *(step.say for step in old.steps.values())]
    texts += [mistake.say for mistake in old.mistakes.values()]
    texts += [text for part in old.parts.values() for text in (part.ask, *(text for _, text in part.prose()))]
    drawn = [partial(printed, generator.variant_at(old, indices, int(row))) for row in rows[:_WRITTEN_KEYS]]
    for text in texts:
        if any(tidied(text, value_of, joins_digits=True) != tidied(text, value_of) for value_of in drawn):
            yield (
                f"In '{' '.join(text.split())[:60]}', a value in maths stands right after a number or another value. "
                "Their digits were joined, and are now shown as a product."
            )


def compare(old: Question, new: Question) -> Comparison:
    """The two have the same givens in the same order, so the same indices pick the same values."""
    count = DRAWS
    indices = generator.candidates(old, "upgrade", 0, count)
    with np.errstate(all="ignore"):
        if not len(_screened(old, indices, count)[1]):  # Its requirements are seldom met.
            indices = generator.candidates(old, "upgrade", 0, count := 30 * DRAWS)
        # A question with few variants would otherwise count each of them many times.
        distinct = np.sort(np.unique(np.array(indices).reshape(-1, count), axis=1, return_index=True)[1])
        indices, count = [each[distinct] for each in indices], len(distinct)
        (before, was_fit), (after, is_fit) = _screened(old, indices, count), _screened(new, indices, count)
        found = [each for name in before.ranges for each in _of_a_number(before, after, name, indices, was_fit)]
        found += _of_other_parts(old, new, indices, np.intersect1d(was_fit, is_fit))
        found += _of_joined_digits(old, indices, was_fit)
        if any(unit.is_temperature for unit in new.units.values()):
            found += _of_mistakes(old, new, indices, np.intersect1d(was_fit, is_fit))
    if not len(was_fit):
        found.append("No variant could be drawn, so the keys were not compared.")
    if lost := len(np.setdiff1d(was_fit, is_fit)):
        found.append(f"{lost} of the {len(was_fit)} variants compared can no longer be drawn.")
    if gained := len(np.setdiff1d(is_fit, was_fit)):
        found.append(f"{gained} of {count} sets of values were skipped before, and can now be drawn.")
    return Comparison(len(was_fit), found)
