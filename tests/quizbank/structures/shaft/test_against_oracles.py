import math
import random
from itertools import pairwise
from string import ascii_uppercase

import numpy as np
import pytest

from benchmarks import pynite_shaft
from quizbank.structures.shaft.solver import Mesh
from tests.quizbank.structures.shaft.solving import layer, random_line, results_of, segment


@pytest.mark.parametrize("seed", range(25))
def test_random_stepped_shafts_agree_with_pynite(seed):
    chance = random.Random(seed)
    lengths = [
        (chance.uniform(0.1, 3), outer, chance.choice([0, 0.3, 0.9]) * outer, chance.uniform(20e9, 90e9))
        for outer in [chance.uniform(0.01, 0.2) for _ in range(chance.randint(1, 7))]
    ]
    stations = ascii_uppercase[: len(lengths) + 1]
    fixed = chance.sample(stations, chance.randint(1, min(3, len(lengths))))
    torques = {at: chance.uniform(-5000, 5000) for at in stations}
    segments = [segment(stations[i : i + 2], length, layer(*rest)) for i, (length, *rest) in enumerate(lengths)]
    ours = results_of(segments, fixed, torques)
    for name, expected in pynite_shaft.solve(lengths, fixed, torques).items():
        assert ours[name] == pytest.approx(expected, rel=1e-8, abs=1e-13), name


@pytest.mark.parametrize(("r1", "r2"), [(0.02, 0.03), (0.05, 0.01), (0.005, 0.1), (0.1, 0.002), (0.03, 0.03)])
def test_a_taper_follows_the_textbook_formula(r1, r2):
    results = results_of([segment("AB", 1.5, layer((2 * r1, 2 * r2)))], "A", {"B": 400})
    twist = 2 * 400 * 1.5 * (r1**2 + r1 * r2 + r2**2) / (3 * math.pi * 80e9 * r1**3 * r2**3)
    assert results["twist.AB"] == pytest.approx(twist, rel=1e-9)
    assert results["stress.AB"] == pytest.approx(2 * 400 / (math.pi * min(r1, r2) ** 3), rel=1e-9)


def test_bonded_layers_share_the_torque_by_rigidity():
    core, sleeve = 80e9 * math.pi * 0.04**4 / 32, 26e9 * math.pi * (0.06**4 - 0.04**4) / 32
    rate = 1000 / (core + sleeve)
    results = results_of([segment("AB", 2, layer(0.04, name="a"), layer(0.06, 0.04, 26e9, "b"))], "A", {"B": 1000})
    expected = {
        "twist.AB": 2 * rate,
        "torque.AB.a": core * rate,
        "torque.AB.b": sleeve * rate,
        "stress.AB.a": 80e9 * rate * 0.02,
        "stress.AB.b": 26e9 * rate * 0.03,
        "stress_min.AB.b": 26e9 * rate * 0.02,
        "stress.AB": 80e9 * rate * 0.02,
        "stress_min.AB": 0,
    }
    assert {name: results[name] for name in expected} == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("load", "fixed", "expected"),
    [
        # With L = 2 and q = 300: qL, qL²/2GJ and q²L³/6GJ; then qL/2 each; then qL/6 and qL/3.
        (300.0, "A", {"reaction.A": -600, "torque.AB": 600, "twist.AB": 600, "energy": 120_000}),
        (300.0, "B", {"reaction.B": -600, "torque.AB": -600, "twist.AB": -600}),
        (300.0, "AB", {"reaction.A": -300, "reaction.B": -300, "torque.AB": 300, "twist.AB": 0}),
        ((0.0, 300.0), "AB", {"reaction.A": -100, "reaction.B": -200, "torque.AB": -200}),
        ((300.0, -300.0), "", {"torque.AB": -150}),  # It peaks at the middle, at qL/4.
    ],
)
def test_distributed_torque_by_hand(load, fixed, expected):
    results = results_of([segment("AB", 2, layer(1.0, modulus=32 / math.pi), load=load)], fixed, {})
    assert {name: results[name] for name in expected} == pytest.approx(expected, rel=1e-12)


def test_geared_shafts_fixed_at_both_far_ends():
    # The second shaft, seen through gears of ratio n = 1/3, adds n² of its stiffness.
    one, other = (80e9 * math.pi * d**4 / 32 for d in (0.03, 0.05))
    mesh = Mesh("B", "C", (np.asarray(0.05), np.asarray(0.15)))
    results = results_of([segment("AB", 1, layer(0.03)), segment("CD", 1, layer(0.05))], "AD", {"B": 500}, [mesh])
    turn = 500 / (one + other / 9)
    expected = {"rotation.B": turn, "rotation.C": -turn / 3, "reaction.A": -one * turn, "reaction.D": other * turn / 3}
    assert {name: results[name] for name in expected} == pytest.approx(expected, rel=1e-12)


def test_an_idler_restores_the_sense_and_leaves_the_ratio():
    meshes = [
        Mesh("B", "X", (np.asarray(20.0), np.asarray(33.0))),
        Mesh("X", "C", (np.asarray(33.0), np.asarray(60.0))),
    ]
    results = results_of([segment("AB", 1, layer(0.03)), segment("CD", 1, layer(0.05))], "D", {"A": 100}, meshes)
    assert results["reaction.D"] == pytest.approx(-300)
    assert results["rotation.B"] == pytest.approx(3 * results["rotation.C"])


PLACES = np.linspace(0, 1, 4001)


def _line(ends):
    return ends[0] + (ends[1] - ends[0]) * PLACES


def _simpson(values, length):
    return (values[0] + values[-1] + 4 * values[1:-1:2].sum() + 2 * values[2:-1:2].sum()) * length / 12000


def _by_equilibrium_and_compatibility(segments, meshes, fixed, torques):
    """Another method: torques, tooth forces and reactions are unknowns too, and integrals are by Simpson's rule."""
    stations = sorted({at for each in segments for at in each.name})
    unknowns = [f"rotation.{at}" for at in stations] + [f"reaction.{at}" for at in fixed]
    unknowns += [each.name for each in segments] + [f"force.{mesh.first}" for mesh in meshes]
    balance = {at: {"load": torques[at]} for at in stations}
    equations, along = [], {}
    for each in segments:
        rigidity = sum(x.modulus * np.pi / 32 * (_line(x.outer) ** 4 - _line(x.inner) ** 4) for x in each.layers)
        applied = (each.load[0] + _line(each.load)) / 2 * PLACES * each.length if each.load else 0 * PLACES
        along[each.name] = rigidity, applied
        flexibility, relief = _simpson(1 / rigidity, each.length), _simpson(applied / rigidity, each.length)
        equations.append(
            {f"rotation.{each.end}": 1, f"rotation.{each.start}": -1, each.name: -flexibility, "load": relief}
        )
        balance[each.start][each.name] = 1
        balance[each.end] |= {each.name: -1, "load": balance[each.end]["load"] + applied[-1]}
    for mesh in meshes:
        equations.append({f"rotation.{mesh.first}": mesh.radii[0], f"rotation.{mesh.second}": mesh.radii[1]})
        for at, radius in zip((mesh.first, mesh.second), mesh.radii, strict=True):
            balance[at][f"force.{mesh.first}"] = radius
    for at in fixed:
        equations.append({f"rotation.{at}": 1})
        balance[at][f"reaction.{at}"] = 1
    rows = np.array([[row.get(name, 0) for name in [*unknowns, "load"]] for row in [*equations, *balance.values()]])
    found = dict(zip(unknowns, np.linalg.solve(rows[:, :-1], -rows[:, -1]), strict=True))
    results = {name: value for name, value in found.items() if name.startswith("r")} | {"energy": 0}
    for each in segments:
        rigidity, applied = along[each.name]
        torque = found[each.name] - applied
        results["energy"] += _simpson(torque**2 / rigidity / 2, each.length)
        results[f"torque.{each.name}"] = torque[np.abs(torque).argmax()]
        stresses = (x.modulus * np.abs(torque) / rigidity * _line(x.outer) / 2 for x in each.layers)
        results[f"stress.{each.name}"] = max(map(np.max, stresses))
    return results


@pytest.mark.parametrize("seed", range(60))
def test_random_trains_of_tapers_and_layers_agree_with_another_method(seed):
    chance = random.Random(seed)
    lines = [random_line(chance, 5 * index) for index in range(chance.randint(1, 3))]
    segments = [each for line, _ in lines for each in line]
    meshes = [
        Mesh(one[-1], other[0], (np.asarray(chance.uniform(0.03, 0.2)), np.asarray(chance.uniform(0.03, 0.2))))
        for (_, one), (_, other) in pairwise(lines)
    ]
    fixed = chance.choice(["A", lines[-1][1][-1], "A" + lines[-1][1][-1]])
    torques = {at: chance.uniform(-2000, 2000) for _, stations in lines for at in stations}
    ours = results_of(segments, fixed, torques, meshes)
    for name, expected in _by_equilibrium_and_compatibility(segments, meshes, fixed, torques).items():
        sampled_peak = name.startswith(("torque", "stress"))
        assert ours[name] == pytest.approx(expected, rel=1e-6 if sampled_peak else 1e-8, abs=1e-12), name
