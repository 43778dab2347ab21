"""A number part set as an MCQ.

Nothing but working the problem should pick out the right option. So its rank by size is drawn first, and
mistakes and fillers are then found for each side of it; all are written to the same number of figures; and a
filler is derived from a wrong option where it can be, so that the right one is not the hub that the others relate to.
"""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import chain

from quizbank import chance, numbers
from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.part import Option
from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.quantity import Quantity
from quizbank.formulas.tree import Apply
from quizbank.variants.number_keys import NumberKey, right_key

OPTIONS = 4
_SLIP_FACTORS = (1.25, 4 / 3, math.sqrt(2), 1.5, math.pi / 2, 2.0, 2.0, 3.0, 4.0)
_LEAST_GAP = 0.07
_RIGHT, _WRONG = Formula(Apply("true", ())), Formula(Apply("false", ()))


def _figures(key: NumberKey) -> int:
    """As few as a round key needs, or else three, or as many more as its range demands."""
    needed = len(numbers.to_figures(key.value, 10).as_tuple().digits)
    enough = (n for n in range(min(needed, 3), 14) if key.accepts(float(numbers.to_figures(key.value, n))))
    return next(enough, 13)


def _fillers(chosen: Sequence[float], above: bool, source: int) -> Iterator[float]:
    """Plausible values, which stray further the longer they are refused."""
    for attempt in range(60):
        roll = chance.stream(source, len(chosen), attempt)
        # Mistakes are already kin to the right option, so it is the last to be a filler's parent.
        parents = chosen[1:] if len(chosen) > 1 and attempt < 8 else chosen
        parent, factor = parents[roll % len(parents)], _SLIP_FACTORS[(roll >> 8) % len(_SLIP_FACTORS)]
        if not chosen[0]:
            yield (abs(parent) or 1 + (roll >> 16) % 20) * factor * (1 if above else -1)
        else:
            factor **= 1 + attempt // 15
            yield parent * factor if (roll >> 16) % 2 else parent / factor


def is_apart(value: float, others: Sequence[float]) -> bool:
    return all(abs(value - other) > _LEAST_GAP * max(abs(value), abs(other)) for other in others)


def offer(workings: Workings, asked: AskedNumber, seed: object) -> list[str]:
    """Four numbers in the part's unit, in the order shown, exactly one of them right."""
    key = right_key(asked, workings)
    source = chance.stream(workings.question.id, asked.name, seed)
    figures = _figures(key)
    size = abs if asked.ignore_sign else float
    right = float(numbers.to_figures(size(key.value), figures))
    chosen = [right]
    counts = right.is_integer() and workings.question.is_count(asked.answer)

    def usable(value: float) -> bool:
        possible = (value.is_integer() or not counts) and (asked.unit.to_si(value) > 0 or not asked.unit.is_temperature)
        return is_apart(value, chosen) and possible and not key.accepts(value)

    mistakes = []
    for mistaken in chance.shuffled(mistaken_values(workings, asked).values(), source):
        roundings = (float(numbers.to_figures(mistaken, n)) for n in (figures, max(figures, 2)))
        mistakes += [value for value in roundings if _shows(mistaken, value)][:1]

    smaller = 0 if asked.ignore_sign and not right else source % OPTIONS
    for above in chance.shuffled([False] * smaller + [True] * (OPTIONS - 1 - smaller), source, "sides"):
        guesses = (round(value) if counts else value for value in _fillers(chosen, above, source))
        fillers = (float(numbers.to_figures(value, figures)) for value in guesses)
        candidates = []
        for value in filter(usable, chain(mistakes, fillers)):
            candidates.append(value)
            if (value > right) == above:
                break
        if not candidates:
            raise workings.question.error(f"Part '{asked.name}' accepts too much to be an MCQ. Narrow it.", asked.line)
        # A very wide range can leave no room on one side.
        chosen.append(candidates[-1] if (candidates[-1] > right) == above else candidates[0])
    padded = (numbers.to_figures(value, max(figures, _digits(value)), keep_zeros=figures > 2) for value in chosen)
    return chance.shuffled(map(str, padded), source, "order")


def _digits(value: float) -> int:
    return len(numbers.to_figures(value, 13).as_tuple().digits)


def mistaken_values(workings: Workings, asked: AskedNumber) -> dict[str, float]:
    """By mistake. An option needs only the value, which costs far less than its range."""
    used, found = workings.question.upstream(asked.answer.names), {}
    for name, mistake in workings.question.mistakes.items():
        if not used.isdisjoint(mistake.replace):
            value = workings.with_replaced(mistake.replace).shown(asked.answer, asked.unit).item()
            if math.isfinite(value):
                found[name] = abs(value) if asked.ignore_sign else value
    return found


def _shows(mistaken: float, value: float) -> bool:
    """Whether an option is that mistake's value, allowing for rounding to two figures."""
    return abs(value - mistaken) <= 0.03 * abs(mistaken)


def options(workings: Workings, asked: AskedNumber, offered: Sequence[str]) -> tuple[Option, ...]:
    key, mistakes = right_key(asked, workings), mistaken_values(workings, asked)
    found = []
    for number in map(Decimal, offered):
        text = Quantity(number, asked.unit).shown
        if key.accepts(float(number)):
            found.append(Option(text, _RIGHT))
            continue
        causes = [name for name, mistaken in mistakes.items() if _shows(mistaken, float(number))]
        found.append(Option(text, _WRONG, causes=tuple(causes)))
    return tuple(found)
