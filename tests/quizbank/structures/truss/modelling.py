"""Truss models for tests. Numbers are in kN, metres and degrees."""

import json
import math
import random
from itertools import combinations
from string import ascii_uppercase

import quizbank
from quizbank.definition.workings import Workings
from tests.quizbank.figures.drawn import ANY_PART
from tests.support.making import question

UNITS = {
    "joints": "m",
    "forces": "kN",
    "angle": "deg",
    "inclines": "deg",
    "couples": "kN*m",
    "loads": "kN/m",
    "axial_rigidity": "kN",
    "rigidity": "kN*m^2",
    "E": "GPa",
    "area": "mm^2",
    "I": "mm^4",
    "alpha": "1/K",
    "heating": "delta_K",
    "misfit": "mm",
}


def _with_numbers(value, write, unit=""):
    if isinstance(value, dict):
        return {
            name: _with_numbers(each, write, unit if unit and len(name) == 1 else UNITS.get(name, unit))
            for name, each in value.items()
        }
    if isinstance(value, list | tuple):
        return [_with_numbers(each, write, unit) for each in value]
    return value if isinstance(value, str) else write(value, unit)


def modelled(**fields):
    model = _with_numbers({"kind": "truss", **fields}, lambda value, unit: f"{value!r} [{unit}]")
    return question(f"model: {json.dumps(model)}\n{ANY_PART}", format=2)


def solved(**fields):
    return Workings(modelled(**fields), {}, 1).solved


def results_of(**fields):
    """Looks results up by their short names, in SI."""
    parsed = modelled(**fields)
    truss = Workings(parsed, {}, 1).solved
    assert not truss.faults

    def result(name):
        assert f"model.{name}" in parsed.model.results
        return truss.results[f"model.{name}"].item()

    return result


def stated(fields):
    """A variant in which every number is a given that the text prints."""
    given = {}

    def named(value, unit):
        return given.setdefault(f"{value} {unit}", f"x{len(given)}") if value else "0"

    model = json.dumps(_with_numbers({"kind": "truss", **fields}, named))
    text = " ".join(f"[[{name}]]" for name in given.values())
    givens = json.dumps({name: value for value, name in given.items()})
    return question(f"text: 'A truss {text}'\ngiven: {givens}\nmodel: {model}\n{ANY_PART}", format=2).variant()


def _random_structure(chance, frame):
    letters = ascii_uppercase[: chance.randint(3, 6 if frame else 8)]
    spots = chance.sample([(1.5 * x, 2 * y) for x in range(5) for y in range(3)], len(letters))
    joints = dict(zip(letters, sorted(spots), strict=True))
    pieces = []
    for index, joint in enumerate(letters):
        nearest = sorted(letters[:index], key=lambda other: math.dist(joints[other], joints[joint]))
        pieces += [other + joint for other in nearest[: 1 if frame else 2]]
    spare = [a + b for a, b in combinations(letters, 2) if a + b not in pieces]
    extra = chance.sample(spare, min(chance.randint(0, 2), len(spare)))
    pieces, extra = ([name[:: chance.choice([1, -1])] for name in each] for each in (pieces, extra))

    def load():
        return chance.choice([-1, 1]) * chance.randint(1, 40)

    def force():
        return chance.choice([load(), {"x": load(), "y": load()}, {"size": load(), "angle": chance.randint(1, 359)}])

    first, *others = chance.sample(letters, chance.randint(2, 3))
    kinds = ["pin", "roller", *["fixed"] * frame]
    supports = {first: chance.choice(kinds[::2]), **{joint: chance.choice(kinds) for joint in others}}
    fields = {
        "joints": joints,
        "bars": extra if frame else pieces + extra,
        "supports": supports,
        "inclines": {j: chance.choice([0, 30, -40, 90]) for j, kind in supports.items() if kind == "roller"},
        "forces": {joint: force() for joint in chance.sample(letters, 2)},
        "axial_rigidity": 200_000,
        "properties": {name: {"axial_rigidity": chance.randint(50, 900) * 1000} for name in chance.sample(pieces, 2)},
    }
    if frame:
        ways = ["x", "y", "down", "normal", "projected"]
        fields["properties"][chance.choice(pieces)] = {"rigidity": chance.randint(500, 9000)}
        fields |= {
            "members": pieces,
            "rigidity": 4000,
            "hinges": chance.sample([*letters, *pieces, *(name[::-1] for name in pieces)], chance.randint(0, 2)),
            "couples": {chance.choice(letters): load()},
            "loads": {name: {chance.choice(ways): load()} for name in chance.sample(pieces, 2)},
        }
    return fields


def random_structure(seed, *, frame):
    """One that can stand. About half of those that are drawn cannot."""
    chance = random.Random(seed)
    while True:
        fields = _random_structure(chance, frame)
        try:
            if not solved(**fields).faults:
                return fields
        except quizbank.QuestionError:
            continue
