"""A number part whose key, and whose options in an MCQ, show as fractions, surds or multiples of π.

The options are all of one make, so that none stands out as the exact one.
"""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from itertools import product

from quizbank import chance
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.key import PrintedKey, WrittenKey
from quizbank.definition.part import Option
from quizbank.definition.workings import Workings
from quizbank.prose import exact_forms
from quizbank.prose.exact_forms import ExactQuantity, Form
from quizbank.variants import distractors
from quizbank.variants.number_keys import NumberKey, right_key

# An offer is stored as text. More digits than a rounded one ever has mark it as exact.
_IN_FULL = re.compile(r"-?[0-9]\.[0-9]{16}e[-+][0-9]+")
_FACTORS = ((1, 4), (1, 3), (1, 2), (2, 3), (3, 4), (4, 3), (3, 2), (2, 1), (3, 1), (4, 1))


@dataclass(frozen=True, repr=False)
class ExactKey(NumberKey):
    exact: ExactQuantity

    @property
    def _is_rounded(self) -> bool:
        return self.asked.decimals is not None or self.asked.sigfigs is not None

    @property
    def text(self) -> str:
        return self.written() if self._is_rounded else self.exact.shown

    def in_solution(self, decimal_mark: str) -> WrittenKey:
        is_equal = math.isclose(self.shown, self.value, rel_tol=1e-12)
        rounded = f" {'=' if is_equal else '≈'} {self.written(decimal_mark)}" if self._is_rounded else ""
        return WrittenKey(f"${self.exact.latex}${rounded}", self.range_written(decimal_mark))

    def on_paper(self, decimal_mark: str) -> PrintedKey:
        written = self.in_solution(decimal_mark)
        return PrintedKey(written.markdown, written.accepted, is_markdown=True, is_range=True)


def _form_of(asked: AskedNumber, workings: Workings, wanted: str) -> Form | None:
    return exact_forms.find(workings.shown(asked.answer, asked.unit).item(), wanted)


def key(asked: AskedNumber, workings: Workings, wanted: str) -> NumberKey:
    """An ordinary key where the number is whole, or has no such form."""
    plain, form = right_key(asked, workings), _form_of(asked, workings, wanted)
    if not form or form == Form(form.times):
        return plain
    shared = {each.name: getattr(plain, each.name) for each in fields(plain)}
    return ExactKey(**shared, exact=ExactQuantity(form, asked.unit))


def _around(number: int) -> list[int]:
    """Other whole numbers of the same sign, from a third of its size to three times."""
    size = abs(number)
    sizes = {*range(max(size - 4, 1), size + 5), *(round(size * 3 ** (step / 8)) or 1 for step in range(-8, 9))}
    return [each if number > 0 else -each for each in sorted(sizes - {size})]


def _is_reduced(form: Form) -> bool:
    return math.gcd(form.times, form.whole, form.over) == 1


def _of_the_same_make(form: Form, source: int) -> list[Form]:
    """Each is as like the others as the key is, so the key is not the one that they all resemble."""
    if form.whole:
        wholes, multiples = ([*_around(each), -each] for each in (form.whole, form.times))
        for whole, times in chance.shuffled(list(product(wholes, multiples)), source):
            corners = [replace(form, whole=whole), replace(form, times=times), replace(form, whole=whole, times=times)]
            values = [float(each) for each in (form, *corners)]
            if all(map(_is_reduced, corners)) and all(distractors.is_apart(values[at], values[:at]) for at in range(4)):
                return corners
        return []
    is_one_over = abs(form.times) == 1 and form.over > 1
    others = [replace(form, over=over) for over in _around(form.over) if over > 1] if is_one_over else []
    if not is_one_over or form.over <= 3:  # Few such fractions are larger than 1/3.
        others += [replace(form, times=times) for times in _around(form.times)]
    return list(filter(_is_reduced, others))


def offer(workings: Workings, asked: AskedNumber, seed: object, wanted: str) -> list[str]:
    """Four exact numbers. Where the key has no such form, four rounded ones."""
    form, right = _form_of(asked, workings, wanted), right_key(asked, workings)
    if not form or not form.times:
        return distractors.offer(workings, asked, seed)
    size = abs if asked.ignore_sign else float
    source, chosen = chance.stream(workings.question.id, asked.name, seed), [size(float(form))]
    pools = (
        distractors.mistaken_values(workings, asked).values(),
        [size(float(each)) for each in _of_the_same_make(form, source)],
    )
    likely = [value for pool in pools for value in chance.shuffled(pool, source)]
    spare = chance.shuffled([chosen[0] * above / below for above, below in _FACTORS], source)
    is_count = form == Form(form.times) and workings.question.is_count(asked.answer)

    def usable(value: float) -> bool:
        is_possible = (value.is_integer() or not is_count) and (
            not asked.unit.is_temperature or asked.unit.to_si(value) > 0
        )
        is_new = distractors.is_apart(value, chosen) and not right.accepts(value)
        return is_possible and is_new and exact_forms.find(value, wanted) is not None

    # The key's rank is drawn first, as it is among rounded options.
    smaller = source % distractors.OPTIONS
    for above in chance.shuffled([False] * smaller + [True] * (distractors.OPTIONS - 1 - smaller), source, "sides"):
        on_that_side = (value for value in likely if (value > chosen[0]) == above)
        found = next(filter(usable, [*on_that_side, *likely, *spare]), None)
        if found is None:
            return distractors.offer(workings, asked, seed)
        chosen.append(found)
    return chance.shuffled([f"{value:.16e}" for value in chosen], source, "order")


def options(workings: Workings, asked: AskedNumber, offered: Sequence[str]) -> tuple[Option, ...]:
    """For any offer, rounded or exact."""
    found = []
    for option, number in zip(distractors.options(workings, asked, offered), offered, strict=True):
        form = exact_forms.find(float(number)) if _IN_FULL.fullmatch(number) else None
        text = rf"$\displaystyle {ExactQuantity(form, asked.unit).latex}$" if form else option.text
        found.append(replace(option, text=text))
    return tuple(found)
