import random
from dataclasses import replace

import numpy as np
import pytest

from quizbank.structures.shaft.solver import Shaft, solve
from tests.quizbank.structures.shaft.solving import layer, random_line, results_of, segment

every_seed = pytest.mark.parametrize("seed", range(20))


def random_shaft(seed):
    chance = random.Random(seed)
    segments, stations = random_line(chance)
    return segments, chance.sample(stations, chance.randint(1, 2)), {at: chance.uniform(-900, 900) for at in stations}


def unloaded(segments):
    return [replace(each, load=None) for each in segments]


@every_seed
def test_reactions_balance_the_loads(seed):
    segments, fixed, torques = random_shaft(seed)
    results = results_of(segments, fixed, torques)
    applied = sum(torques.values()) + sum(each.length * sum(each.load) / 2 for each in segments if each.load)
    assert sum(results[f"reaction.{at}"] for at in fixed) == pytest.approx(-applied, rel=1e-9)


@every_seed
def test_work_done_equals_strain_energy(seed):
    segments, fixed, torques = random_shaft(seed)
    results = results_of(unloaded(segments), fixed, torques)
    assert results["energy"] == pytest.approx(sum(t * results[f"rotation.{at}"] / 2 for at, t in torques.items()))


@every_seed
def test_loads_superpose(seed):
    segments, fixed, torques = random_shaft(seed)
    cases = [results_of(segments, fixed, {})]
    cases += [results_of(unloaded(segments), fixed, {at: torque}) for at, torque in torques.items()]
    for name, value in results_of(segments, fixed, torques).items():
        if name.startswith(("rotation", "reaction", "twist")):
            assert value == pytest.approx(sum(case[name] for case in cases), rel=1e-9, abs=1e-14)


@every_seed
def test_the_order_of_the_segments_does_not_matter(seed):
    segments, fixed, torques = random_shaft(seed)
    assert results_of(segments[::-1], fixed[::-1], torques) == pytest.approx(results_of(segments, fixed, torques))


def test_a_batch_is_solved_as_its_variants_are_and_an_impossible_one_harms_no_other():
    def segments(bore):
        return [segment("AB", 1, layer((0.05, 0.07), bore), load=(10.0, 90.0)), segment("BC", 2, layer(0.04))]

    bores = np.array([0.0, 0.02, 0.05, np.nan, 0.04])
    batch = solve(Shaft(segments(bores), [], "AC", {"B": np.asarray(700.0)}), len(bores)).results
    for row in (0, 1, 4):
        alone = results_of(segments(bores[row]), "AC", {"B": 700.0})
        assert {name: values[row] for name, values in batch.items()} == pytest.approx(alone, rel=1e-12)
    assert all(np.isnan(values[2:4]).all() for values in batch.values())
