"""The solver alone, against the exact values of the course material's problems."""

import math

import pytest

from tests.quizbank.structures.shaft.solving import solved


def tube(length, outer, inner=0, modulus=80):
    return {"length": f"{length} [m]", "outer": f"{outer} [mm]", "inner": f"{inner} [mm]", "G": f"{modulus} [GPa]"}


def cantilever(segment, torque):
    return solved({"AB": segment}, "A", {"B": torque})


def near(value):
    return pytest.approx(value, rel=5e-5)


@pytest.mark.parametrize(
    ("segment", "torque", "result", "exact"),
    [
        (tube(1.5, 60, 40), 4084.07, "stress.AB", 120e6),  # L1
        (tube(1.5, 60, 40), 4084.07, "stress_min.AB", 80e6),
        (tube(2, 60, 40), 150e3 / (50 * math.pi), "stress.AB", 2805.82e4),  # W1
        (tube(2, 60, 40), 150e3 / (50 * math.pi), "twist.AB", math.radians(1.3397)),  # W2
        (tube(1, 61.944, 30.972), 3500, "stress.AB", 80e6),  # W3
        ({"length": "5 [m]", "rigidity": "50000 [kN*m^2]"}, 100e3, "rotation.B", 0.01),  # X5
        ({"length": "5 [m]", "rigidity": "50000 [kN*m^2]"}, 100e3, "energy", 500),
        (tube(1, 45), 50e3 * 60 / (500 * math.pi), "stress.AB", 427e6 / 4.0003),  # X9
        (tube(1, 68.408, modulus=40), 2200, "stress.AB", 35e6),  # X13
        (tube(1, 68.408, modulus=40), 2200, "twist.AB", math.radians(1.4657)),  # X14
        (tube(2, 100), 70e6 * math.pi * 0.1**3 / 16, "energy", 240.53),  # X17
        (tube(15 * 0.156458, 156.458), 35e3, "twist.AB", math.radians(1)),  # X18
        (tube(1, 20, 16), 92.7, "stress.AB", 99.957e6),  # G1
        (tube(1, 20, 16), 92.7, "stress_min.AB", 79.966e6),
        (tube(1, 100, 50), 23010, "stress.AB", 125e6),  # G4
        (tube(1, 44.521, 0.7 * 44.521), 30e3 * 60 / (1400 * math.pi), "twist.AB", math.radians(1)),  # G7
        (tube(1, 22.590, 11.295), 20e3 / (100 * math.pi), "stress.AB", 30e6),  # G8
    ],
)
def test_a_single_length(segment, torque, result, exact):
    assert cantilever(segment, torque)[result] == near(exact)


def test_a_free_shaft_with_four_torques():  # L2
    lengths = {"AB": tube(0.9, 77.756), "BC": tube(0.7, 120, 90), "CD": tube(0.5, 77.756)}
    results = solved(lengths, "", {"A": 6e3, "B": 14e3, "C": -26e3, "D": 6e3})
    assert (results["stress.BC"], results["stress_min.BC"]) == near((86.230e6, 64.672e6))
    assert (results["stress.AB"], results["stress.CD"]) == near((65e6, 65e6))
    assert [results[f"torque.{name}"] for name in lengths] == near([-6e3, -20e3, 6e3])
    assert results["rotation.A"] == 0


def test_fixed_at_both_ends_with_a_bore():  # L3
    results = solved({"AC": tube(0.125, 22), "CB": tube(0.125, 22, 16)}, "AB", {"C": 120})
    assert (results["reaction.A"], results["reaction.B"]) == near((-69.758, -50.242))


def test_two_shafts_and_gears():  # L4
    lengths = {"AB": tube(1.6, 42, modulus=77.2), "CD": tube(1.2, 60, modulus=77.2)}
    results = solved(lengths, "D", {"A": 1200}, {"BC": ["80 [mm]", "240 [mm]"]})
    assert abs(results["torque.CD"]) == near(3600)
    assert [results[f"rotation.{at}"] for at in "CBA"] == near([-0.043981, 0.131942, math.radians(12.2243)])


@pytest.mark.parametrize(("shaft", "kilowatts"), [("AB", 9.0958), ("CD", 7.1061), ("EF", 7.7997)])
def test_a_train_of_three_shafts(shaft, kilowatts):  # L5
    lengths = {"AB": tube(1, 16), "CD": tube(1, 20), "EF": tube(1, 28)}
    results = solved(lengths, "F", {"A": kilowatts * 1e3 / (48 * math.pi)}, {"BC": [60, 150], "DE": [60, 150]})
    assert results[f"stress.{shaft}"] == near(75e6)


def test_opposed_torques_on_a_cantilever():  # W4
    results = solved({"AB": tube(1, 94.683), "BC": tube(1.5, 94.683)}, "A", {"B": -500, "C": 1000})
    assert (results["stress.AB"], results["stress.BC"]) == near((3e6, 6e6))


def test_stiffnesses_in_series():  # X1
    springs = {name: {"stiffness": f"{k} [N*m/rad]"} for name, k in (("AB", 20), ("BC", 30), ("CD", 60))}
    assert solved(springs, "A", {"D": 10})["rotation.D"] == near(1)


def test_a_length_twice_as_thick_takes_sixteen_times_the_torque():  # X2
    results = solved({"AB": tube(1, 20), "BC": tube(1, 40)}, "AC", {"B": 100})
    assert results["reaction.C"] / results["reaction.A"] == near(16)


def test_given_rigidities():  # X6 is TL/GJ₁ and X8 is TL/3GJ
    def rigid(value):
        return {"length": "2 [m]", "rigidity": f"{value} [N*m^2]"}

    three = solved({"AB": rigid(50), "BC": rigid(70), "CD": rigid(50)}, "AD", {"B": 5, "C": 5})
    assert (three["rotation.B"], three["rotation.C"]) == near((0.2, 0.2))
    assert (three["torque.BC"], three["twist.BC"]) == (0, 0)
    assert solved({"AB": rigid(100), "BC": rigid(50)}, "AC", {"B": 6})["rotation.B"] == near(12 / 150)


def test_a_torque_at_the_quarter_point():  # G3 is 12T/πd³
    results = solved({"AB": tube(1, 50), "BC": tube(3, 50)}, "AC", {"B": 900})
    assert results["stress.AB"] == near(12 * 900 / (math.pi * 0.05**3))


def test_lengths_of_equal_twist():  # S1 and S2
    results = solved({"AB": tube(0.33139, 50, 25), "BC": tube(0.26861, 50, 35)}, "A", {"C": 20508 / (5 * math.pi)})
    assert (results["stress.BC"], results["twist.AB"]) == near((70e6, results["twist.BC"]))
    lengths = {"AB": tube(0.83571, 80, 50, 82), "BC": tube(0.98620, 80, 0, 82), "CD": tube(0.57809, 70, 0, 82)}
    results = solved(lengths, "A", {"D": 50e6 * math.pi * (0.08**4 - 0.05**4) / (16 * 0.08)})
    assert [results[f"twist.{name}"] for name in lengths] == near([math.radians(2.1898) / 3] * 3)
