"""How often simulated wrong answers to the bank's number parts are given the right cause, or a false one."""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

import grader
import quizbank
from benchmarks.measure import Figure
from quizbank import Question, Variant
from quizbank.definition.workings import Workings
from quizbank.formulas.evaluate import Formula
from quizbank.variants.number_keys import NumberKey

SEEDS = 20
GUESSES = 10

Tally = defaultdict[str, Counter[bool]]


def _reworked(variant: Variant, key: NumberKey, changes: Mapping[str, Formula]) -> float:
    workings = Workings(variant.question, variant.workings.given, 1, changes)
    return float(workings.of(key.asked.answer)[0] / key.asked.unit.scale)


def _planted_slips(variant: Variant, key: NumberKey, chance: random.Random) -> Iterator[tuple[str, float]]:
    question = variant.question
    units = {
        name: unit for name in sorted(question.upstream(key.asked.answer.names)) if (unit := question.unit_of(name))
    }
    yield "sign", -key.value
    yield "power-of-ten", key.value * 10.0 ** chance.choice((-6, -3, -2, -1, 1, 2, 3, 6))
    if key.asked.unit.angles:
        yield "degrees-radians", math.radians(key.value) if "deg" in key.unit else math.degrees(key.value)
    if any(unit.turns for unit in units.values()):
        yield "two-pi", key.value * math.tau ** chance.choice((-1, 1))
        yield "sixty", key.value * 60 ** chance.choice((-1, 1))
    if diameters := [name for name in units if name in variant.given and name[0] in "dD" and units[name].text == "mm"]:
        doubled = {name: Formula.fixed_at(2 * variant.workings[name].item()) for name in diameters}
        yield "radius-diameter", _reworked(variant, key, doubled)
    steps = [name for name in units if name in question.steps and not question.steps[name].hidden]
    if steps := [name for name in steps if name not in key.asked.answer.names]:
        step = chance.choice(steps)
        value = variant.workings[step].item() / units[step].scale
        yield "intermediate-step", value
        rounded = Formula.fixed_at(float(f"{value:.2g}") * units[step].scale)
        yield "rounded-too-early", _reworked(variant, key, {step: rounded})


def _try_part(variant: Variant, key: NumberKey, chance: random.Random, guesses: int, tally: Tally) -> None:
    question, part = variant.question, key.asked

    def causes(value: float) -> tuple[str, ...] | None:
        """For an answer written to three figures; None unless that is wrong."""
        mark = grader.mark(variant, {part.name: f"{value:.3g}"})[part.name]
        return mark.mistakes if mark.verdict == "wrong" else None

    for name, mistake in question.mistakes.items():
        value = _reworked(variant, key, mistake.replace)
        if not key.accepts(value) and (found := causes(value)) is not None:
            tally["planted"][name in found] += 1
    for name, value in _planted_slips(variant, key, chance):
        if (found := causes(value)) is not None:
            # An author's mistake that gives the same number says more than the slip would.
            tally[f"slip:{name}"][any(cause == f"slip:{name}" or cause in question.mistakes for cause in found)] += 1
    for _ in range(guesses):
        if (found := causes(key.value * 10 ** chance.uniform(-1, 1))) is not None:
            tally["false mistake"][any(cause in question.mistakes for cause in found)] += 1
            tally["false slip"][any(cause.startswith("slip:") for cause in found)] += 1


def rates(questions: Iterable[Question], seeds: int = SEEDS, guesses: int = GUESSES) -> Iterator[Figure]:
    tally: Tally = defaultdict(Counter)
    for question in questions:
        for seed in range(seeds):
            variant, chance = question.draw(seed), random.Random(f"{question.id} {seed}")
            for key in variant.keys.values():
                if isinstance(key, NumberKey) and key.value:
                    _try_part(variant, key, chance, guesses, tally)

    def figure(name: str, counts: Counter[bool], **target: float) -> Figure:
        return Figure(name, 100 * counts[True] / counts.total(), "%", f"{counts[True]} of {counts.total()}", **target)

    yield figure("planted mistakes named", tally["planted"], at_least=98)
    yield figure("random wrong answers given an author's mistake", tally["false mistake"], at_most=5)
    yield figure("random wrong answers given a generic slip", tally["false slip"])
    yield from (figure(f"planted {name} named", tally[name]) for name in sorted(tally) if name.startswith("slip:"))


def run() -> Iterator[Figure]:
    return rates(quizbank.bank())
