"""Beam models for tests. Numbers are in kN and metres."""

import json
import random
from itertools import pairwise
from string import ascii_uppercase

from quizbank.definition.workings import Workings
from tests.support.making import question

UNITS = {
    "points": "m",
    "forces": "kN",
    "couples": "kN*m",
    "loads": "kN/m",
    "springs": "kN/m",
    "settlements": "m",
    "rigidity": "kN*m^2",
}


def _written(value, unit):
    if isinstance(value, dict):
        return {name: _written(each, UNITS.get(name, unit)) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [_written(each, unit) for each in value]
    return value if isinstance(value, str) else f"{value!r} [{unit}]"


def modelled(**fields):
    return question(f"model: {json.dumps(_written({'kind': 'beam', **fields}, 'm'))}\nparts: {{x: {{answer: '1'}}}}")


def solved(**fields):
    return Workings(modelled(**fields), {}, 1).solved


def results_of(**fields):
    """Looks results up by their short names, in SI."""
    beam = solved(**fields)
    assert not beam.faults
    return lambda name: beam.results[f"model.{name}"].item()


def random_beam(seed, *, stepped=True, yielding=True):
    """Any beam at all, which may be a mechanism. Places are multiples of a quarter metre."""
    chance = random.Random(seed)
    letters = ascii_uppercase[: chance.randint(3, 7)]
    places = [0, *sorted(x / 4 for x in chance.sample(range(1, 48), len(letters) - 1))]

    def some(among, most):
        return chance.sample(list(among), chance.randint(0, min(most, len(among))))

    def load():
        return chance.choice([-1, 1, 1]) * chance.randint(1, 40)

    hinges = some(letters[1:-1], 2) if chance.random() < 0.5 else []
    supports = {
        point: chance.choice(["pin", "roller"] + ["fixed", "guided" if yielding else "fixed"] * (point not in hinges))
        for point in chance.sample(letters, chance.randint(1, min(4, len(letters))))
    }
    beam = {
        "points": dict(zip(letters, places, strict=True)),
        "supports": supports,
        "hinges": hinges,
        "rigidity": 2000,
        "forces": {point: load() for point in some(letters, 3)},
        "couples": {point: load() for point in some([p for p in letters if p not in hinges], 2)},
        "loads": {"".join(chance.sample(letters, 2)): chance.choice([[load()], [load(), load()]]) for _ in range(2)},
    }
    if stepped:
        lengths = [a + b for a, b in pairwise(letters)]
        beam["segments"] = {name: {"rigidity": chance.randint(500, 9000)} for name in some(lengths, 3)}
    if yielding:
        beam["springs"] = {p: chance.randint(50, 5000) for p in some([p for p in letters if p not in supports], 1)}
        beam["settlements"] = {p: load() / 1000 for p in some([p for p in supports if supports[p] != "guided"], 1)}
    return beam


def stable_beams(count, **options):
    beams = (random_beam(seed, **options) for seed in range(10 * count))
    stable = (beam for beam in beams if not solved(**beam).faults)
    return [next(stable) for _ in range(count)]
