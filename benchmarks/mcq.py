"""How often a trick picks the right option of a number part set as an MCQ. Blind guessing scores 25%."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from statistics import fmean

import quizbank
from benchmarks.measure import Figure
from quizbank import Question
from quizbank.parts.number import NumberPart

SEEDS = 40
MOST = 33

_TELLING_RATIOS = (1, 2, 3, 4, 8, 16, 10, 1000, 60, math.sqrt(2), math.pi, math.tau, 180 / math.pi)

Trick = Callable[[Sequence[str], int], float]
"""Scores the option at an index. The trick picks the highest, and tosses a coin in a tie."""


def _rank(options: Sequence[str], index: int) -> int:
    return sorted(options, key=float).index(options[index])


def _digits(options: Sequence[str], index: int) -> int:
    return len(Decimal(options[index]).normalize().as_tuple().digits)


def _relatives(options: Sequence[str], index: int) -> int:
    """How many of the others are this one times or divided by a telling factor."""
    size = abs(float(options[index]))
    pairs = (sorted((size, abs(float(other)))) for other in options if other != options[index])
    return sum(any(math.isclose(high, low * ratio, rel_tol=0.015) for ratio in _TELLING_RATIOS) for low, high in pairs)


def _closeness(options: Sequence[str], index: int) -> float:
    size = abs(float(options[index]))
    return -round(sum(abs(math.log((abs(float(other)) or 1e-30) / (size or 1e-30))) for other in options), 6)


def _at(place: int, measure: Callable[[Sequence[str], int], int]) -> Trick:
    return lambda options, index: measure(options, index) == place


def _least(trick: Trick) -> Trick:
    return lambda options, index: -trick(options, index)


TRICKS: dict[str, list[Trick]] = {
    "always the same letter": [_at(place, lambda _, index: index) for place in range(4)],
    "always the same rank by size": [_at(place, _rank) for place in range(4)],
    "the most digits, or the fewest": [_digits, _least(_digits)],
    "the hub that others are multiples of, or the stray": [_relatives, _least(_relatives)],
    "the nearest to the others, or the furthest": [_closeness, _least(_closeness)],
}


def _credit(trick: Trick, options: Sequence[str], right: int) -> float:
    scores = [trick(options, index) for index in range(len(options))]
    return (scores[right] == max(scores)) / scores.count(max(scores))


def give_aways(questions: Iterable[Question], seeds: int = SEEDS) -> Iterator[Figure]:
    credits: dict[Trick, list[float]] = defaultdict(list)
    from_mistakes: list[bool] = []
    for question in questions:
        numeric = [name for name, part in question.parts.items() if isinstance(part, NumberPart)]
        for seed in range(seeds if numeric else 0):
            variant = question.draw(seed, as_choice=numeric)
            for name in numeric:
                right = "ABCD".index(variant.keys[name].text)
                for trick in (trick for family in TRICKS.values() for trick in family):
                    credits[trick].append(_credit(trick, variant.offered[name], right))
                options = getattr(variant.parts[name], "options", ())
                from_mistakes += [bool(option.causes) for index, option in enumerate(options) if index != right]
    for name, family in TRICKS.items():
        yield Figure(name, 100 * max(fmean(credits[trick]) for trick in family), "%", at_most=MOST)
    detail = f"{len(from_mistakes) // 3} MCQs"
    yield Figure("wrong options that are an author's mistake", 100 * fmean(from_mistakes), "%", detail)


def run() -> Iterator[Figure]:
    return give_aways(quizbank.bank())
