"""Shafts for the solver's tests."""

import json
from itertools import pairwise
from string import ascii_uppercase

import numpy as np

from quizbank.structures.shaft.segment import Layer, Segment
from quizbank.structures.shaft.solver import Shaft, solve
from tests.support.making import question


def modelled(segments, fixed, torques, gears=None):
    """A question with this model. Torques are in N·m."""
    torques = {at: f"{torque!r} [N*m]" for at, torque in torques.items()}
    model = {"kind": "shaft", "segments": segments, "gears": gears or {}, "fixed": list(fixed), "torques": torques}
    return question(f"model: {json.dumps(model)}\nparts: {{x: {{answer: model.energy}}}}")


def solved(*model):
    results = modelled(*model).variant().workings.solved.results
    return {name.removeprefix("model."): value.item() for name, value in results.items()}


def ends(value):
    """One number for a uniform value, or two for a linear one."""
    return tuple(map(np.asarray, value)) if isinstance(value, tuple) else (np.asarray(value),) * 2


def layer(outer, inner=0.0, modulus=80e9, name=""):
    return Layer(name, ends(outer), ends(inner), np.asarray(modulus))


def segment(name, length, *layers, load=None):
    return Segment(*name, np.asarray(length), layers, load=None if load is None else ends(load))


def results_of(segments, fixed, torques, meshes=()):
    solution = solve(Shaft(segments, meshes, fixed, {at: np.asarray(t) for at, t in torques.items()}), 1)
    assert not solution.faults
    return {name: value.item() for name, value in solution.results.items()}


def random_segment(chance, name):
    """Plain, hollow, tapered or layered, with or without a distributed torque."""

    def size(low, high):
        return (chance.uniform(low, high), chance.uniform(low, high)) if tapered else chance.uniform(low, high)

    tapered = chance.random() < 0.5
    bore = size(0.015, 0.03)
    layers = [layer(size(0.035, 0.1), chance.choice([0.0, bore]), chance.uniform(26e9, 80e9))]
    if chance.random() < 0.3:
        layers = [layer(bore, name="core"), layer(size(0.035, 0.1), bore, 26e9, "sleeve")]
    load = chance.choice([None, (chance.uniform(-900, 900), chance.uniform(-900, 900))])
    return segment(name, chance.uniform(0.2, 2), *layers, load=load)


def random_line(chance, start=0):
    """The segments of one shaft, and its stations."""
    stations = ascii_uppercase[start : start + chance.randint(2, 5)]
    return [random_segment(chance, a + b) for a, b in pairwise(stations)], stations
