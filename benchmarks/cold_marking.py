"""Marking a stored answer when nothing of its variant has been worked out yet, as after an exam is handed in."""

import random
from collections.abc import Callable, Iterator
from typing import Any

import pint

import grader
import quizbank
from benchmarks.measure import Figure, cpu_seconds

SEEDS = 2
# This same benchmark's figures at release 2652e0e. The target is a quarter of each.
AT_FIRST_RELEASE = {"right": 0.9, "wrong": 6.2}

_Stored = tuple[quizbank.Question, dict[str, Any], dict[str, str]]


def _marking(sheets: list[_Stored]) -> Callable[[], object]:
    return lambda: [grader.mark(question.restore(state), answers) for question, state, answers in sheets]


def _sheets() -> dict[str, list[_Stored]]:
    """Every number of every built-in question is answered. Each wrong one is out by a factor of its own."""
    dice = random.Random(1)
    sheets: dict[str, list[_Stored]] = {"right": [], "wrong": []}
    for question in quizbank.bank():
        for seed in range(SEEDS):
            variant = question.draw(seed)
            keys = {name: key.value for name, key in variant.keys.items() if hasattr(key, "low") and key.value}
            if keys:
                wrong = {name: key * dice.uniform(1.1, 1.9) ** dice.choice([1, -1]) for name, key in keys.items()}
                for case, numbers in (("right", keys), ("wrong", wrong)):
                    sheets[case].append((question, variant.state(), {n: f"{x:.4g}" for n, x in numbers.items()}))
    return sheets


def run() -> Iterator[Figure]:
    registry: Any = pint.UnitRegistry()
    for case, sheets in _sheets().items():
        texts = [f"{text} N/mm^2" for _, _, answers in sheets for text in answers.values()]

        def by_pint(texts: list[str] = texts) -> object:
            return [registry.Quantity(text).to("MPa").magnitude for text in texts]

        own, other = cpu_seconds(_marking(sheets), by_pint, rounds=5)
        detail = f"{own / len(texts) * 1e6:.0f} against {other / len(texts) * 1e6:.0f} µs an answer"
        yield Figure(f"time ÷ Pint: {case}, cold", own / other, detail=detail, at_most=AT_FIRST_RELEASE[case] / 4)
