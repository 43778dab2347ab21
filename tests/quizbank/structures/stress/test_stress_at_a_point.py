"""The stress model, read from a question file, against SymPy and textbook results."""

import json
import math
import random

import numpy as np
import pytest
import sympy

from quizbank import QuestionError
from quizbank.structures.stress.solver import STRAINS, STRESSES
from tests.support.making import question
from tests.support.tiers import sweep

_UNITS = dict.fromkeys([*STRESSES, "E", "G", "K"], "MPa") | {"alpha": "1/K", "heating": "K"}
_PLACES = [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0)]


def solved(gauges=(), plane=0, **fields):
    """Stresses are in MPa and angles in degrees, both in and out."""
    model = {name: f"{float(value)!r} [{_UNITS.get(name, '')}]" for name, value in fields.items()}
    model["rosette"] = {
        n: {"angle": f"{a} [deg]", "strain": repr(float(x))} for n, (a, x) in zip("abcd", gauges, strict=False)
    }
    model |= {"kind": "stress", "planes": {"n": f"{plane} [deg]"}}
    point = question(f"model: {json.dumps(model)}\nparts: {{x: {{answer: '1'}}}}")
    results = point.variant().workings.solved.results
    scales = {"MPa": 1e6, "GPa": 1e6, "kJ/m^3": 1e6, "deg": math.pi / 180}
    return {n.removeprefix("model."): results[n].item() / scales.get(u.text, 1) for n, u in point.model.results.items()}


def close(value):
    return pytest.approx(float(value), rel=1e-10, abs=0)


def direction(degrees):
    angle = sympy.N(sympy.rad(sympy.Rational(degrees)), 30)
    return sympy.Matrix([sympy.cos(angle), sympy.sin(angle), 0])


def resolved(tensor, degrees, onto=0):
    return (direction(degrees + onto).T * tensor * direction(degrees))[0]


@pytest.mark.parametrize("seed", sweep(range(25), quick=5))
def test_random_states_agree_with_sympy(seed):
    """The oracle starts from a strain tensor and Lamé's constants, and the model gets any mixture of what follows."""
    chance = random.Random(seed)
    lame, shear, heating = chance.randint(20_000, 150_000), chance.randint(25_000, 80_000), chance.randint(-40, 40)
    strain = sympy.zeros(3)
    for i, j in _PLACES:
        strain[i, j] = strain[j, i] = sympy.Rational(chance.randint(1, 900) * chance.choice([-1, 1]), 10**6)
    elastic = strain - sympy.eye(3) * sympy.Rational(heating, 10**5)
    stress = lame * elastic.trace() * sympy.eye(3) + 2 * shear * elastic
    constants = {"G": shear, "K": lame + 2 * shear / 3, "nu": lame / (2 * (lame + shear))}
    constants["E"] = shear * (3 * lame + 2 * shear) / (lame + shear)
    expected = {name: stress[place] for name, place in zip(STRESSES, _PLACES, strict=True)}
    expected |= {name: strain[i, j] * (1 + (i != j)) for name, (i, j) in zip(STRAINS, _PLACES, strict=True)}
    gauges = [(angle, resolved(strain, angle)) for angle in chance.sample(range(-60, 120, 10), 3)] * (seed % 2)
    pairs = [pair for pair in zip(STRESSES, STRAINS, strict=True) if not gauges or "z" in pair[0]]
    fields = {name: expected[name] for name in map(chance.choice, pairs)} | dict(
        chance.sample(sorted(constants.items()), 2)
    )
    plane = chance.randint(-180, 180)
    ours = solved(gauges, plane, alpha=1e-5, heating=heating, **fields)

    for tensor, normal, tangent, factor in ((stress, "sigma", "tau", 1), (strain, "epsilon", "gamma", 2)):
        least, middle, most = sorted(map(sympy.re, tensor.charpoly().nroots(n=25, maxsteps=200)))
        smaller, larger = sorted(tensor[:2, :2].eigenvals(multiple=True))
        expected |= {f"{normal}_max": most, f"{normal}_mid": middle, f"{normal}_min": least}
        expected |= {f"{normal}_1": larger, f"{normal}_2": smaller, f"{normal}_avg": (larger + smaller) / 2}
        expected |= {f"{tangent}_max": factor * (larger - smaller) / 2, f"{tangent}_abs": factor * (most - least) / 2}
        expected |= {f"{normal}.n": resolved(tensor, plane), f"{tangent}.n": factor * resolved(tensor, plane, 90)}
    deviator = stress - sympy.eye(3) * stress.trace() / 3
    expected |= constants | {"volumetric": strain.trace(), "tresca": 2 * expected["tau_abs"]}
    expected |= {"von_mises": sympy.sqrt(3 * (deviator**2).trace() / 2), "energy": (stress * elastic).trace() / 2}
    expected["distortion_energy"] = (deviator * elastic).trace() / 2
    principal, steepest = ours.pop("theta_p"), ours.pop("theta_s")
    assert ours == {name: close(value) for name, value in expected.items()}
    assert -90 < principal <= 90
    assert resolved(stress, sympy.Rational(principal)) == close(expected["sigma_1"])
    assert resolved(stress, sympy.Rational(steepest), 90) == close(expected["tau_max"])


def test_pure_shear_and_simple_tension_have_exact_zeros():
    shear = solved(plane=45, tau_xy=50)
    assert (shear["sigma.n"], shear["tau.n"], shear["sigma_mid"], shear["theta_s"]) == (close(50), 0, 0, 0)
    assert (shear["tresca"], shear["von_mises"]) == (close(100), close(50 * math.sqrt(3)))
    tension = solved(epsilon_y=1e-3, E=200e3, nu=0.3)
    assert (tension["sigma_x"], tension["sigma_y"], tension["theta_p"]) == (0, close(200), close(90))
    assert tension["epsilon_z"] == close(-3e-4)


def test_equal_pressure_all_round_distorts_nothing():
    pressed = solved(sigma_x=-90, sigma_y=-90, sigma_z=-90, K=150e3, nu=0.3)
    assert (pressed["von_mises"], pressed["tau_abs"], pressed["theta_p"]) == (0, 0, 0)
    assert pressed["volumetric"] == close(-90 / 150e3)


def test_plane_strain_and_a_rigid_die():
    assert solved(sigma_x=100, sigma_y=50, epsilon_z=0, E=2e5, nu=0.3)["sigma_z"] == close(45)
    rubber = solved(epsilon_x=0, epsilon_y=0, sigma_z=-2, E=5, nu=0.5)
    assert (rubber["sigma_x"], rubber["volumetric"]) == (close(-2), 0)


def test_free_growth_leaves_exactly_no_stress():
    assert solved(epsilon_x=12e-6 * 70, alpha=12e-6, heating=70, E=2e5, nu=0.3)["sigma_x"] == 0


def test_strains_alone_say_nothing_of_stress_or_of_z():
    strains = solved([(0, 4e-4), (45, 3.6e-4), (90, 1e-4)])
    assert strains["gamma_xy"] == close(2.2e-4)
    assert strains.keys().isdisjoint({"sigma_1", "gamma_abs", "epsilon_z", "volumetric"})


def test_an_impossible_variant_leaves_the_others_alone():
    model = "{kind: stress, epsilon_x: '0.001', epsilon_y: 0, epsilon_z: 0, E: '2 [Pa]', nu: nu}"
    point = question(f"given: {{nu: 0.3}}\nmodel: {model}\nparts: {{x: {{answer: '1'}}}}")
    results = point.model.solve({"nu": np.array([0, 0.5, np.nan, 0.25])}, 4).results
    np.testing.assert_allclose(results["model.sigma_max"], [0.002, np.nan, np.nan, 0.0024], rtol=1e-12)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({}, "no stress or strain"),
        ({"sigma_x": 1, "epsilon_x": 1}, "'sigma_x' and 'epsilon_x' are both given"),
        ({"sigma_x": 1, "epsilon_z": 0}, "needs exactly two of"),
        ({"sigma_x": 1, "E": 1}, "needs exactly two of"),
        ({"sigma_x": 1, "heating": 1}, "'alpha' and 'heating' go together"),
        ({"E": -1, "nu": 0.3}, "The modulus E is not above zero"),
        ({"E": 200, "G": 60}, "Poisson's ratio, found from E and G, is outside"),
        ({"K": 1, "nu": 0.5}, "Poisson's ratio is 0.5"),
        ({"gauges": [(0, 1), (45, 1)]}, "needs three gauges"),
        ({"gauges": [(10, 1), (45, 1), (190, 1)]}, "Gauges a and c lie along the same line"),
        ({"gauges": [(0, 1), (45, 1), (90, 1)], "tau_xy": 1}, "The rosette already fixes 'tau_xy'"),
    ],
)
def test_an_impossible_point_is_refused_by_name(fields, message):
    with pytest.raises(QuestionError, match=message):
        solved(**fields)
