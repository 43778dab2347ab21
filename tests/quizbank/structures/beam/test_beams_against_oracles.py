"""Seeded random beams, solved again by PyNiteFEA's finite elements and by SymPy's exact singularity functions."""

from itertools import pairwise

import numpy as np
import pytest
import sympy
from Pynite import FEModel3D
from sympy.physics.continuum_mechanics.beam import Beam

from tests.quizbank.structures.beam.modelling import random_beam, results_of, solved, stable_beams
from tests.support.tiers import sweep

CASE = "Combo 1"


def as_frame(beam):
    """PyNite's y is upward and its rotations anticlockwise."""
    frame, x = FEModel3D(), beam["points"]
    frame.add_section("unit", 1, 1, 1, 1)
    for point, place in x.items():
        kind = beam["supports"].get(point)
        frame.add_node(point, place, 0, 0)
        frame.def_support(
            point, True, kind in ("pin", "roller", "fixed"), True, True, True, kind in ("fixed", "guided")
        )
    for a, b in pairwise(x):
        frame.add_material(a, 1e3 * beam["segments"].get(a + b, beam)["rigidity"], 1, 0.3, 1)
        frame.add_member(a + b, a, b, a, "unit")
        frame.def_releases(a + b, Rzj=b in beam["hinges"])
        for (start, end), ends in beam["loads"].items():
            if min(x[start], x[end]) <= x[a] < max(x[start], x[end]):
                w = (ends[0] + (ends[-1] - ends[0]) * (x[p] - x[start]) / (x[end] - x[start]) for p in (a, b))
                frame.add_member_dist_load(a + b, "FY", *(-1e3 * each for each in w))
    for field, direction in (("forces", "FY"), ("couples", "MZ")):
        for point, load in beam[field].items():
            frame.add_node_load(point, direction, -1e3 * load)
    for point, stiffness in beam["springs"].items():
        frame.def_support_spring(point, "DY", 1e3 * stiffness)
    for point, settlement in beam["settlements"].items():
        frame.def_node_disp(point, "DY", -settlement)
    return frame


def close(found, expected, floor=1e-6):
    return np.allclose(found, expected, rtol=0, atol=1e-9 * max(np.abs(expected).max(initial=0), floor))


def test_reactions_movements_and_extremes_match_pynite():
    for beam in stable_beams(60):
        frame, result = as_frame(beam), results_of(**beam)
        frame.analyze_linear(check_stability=False, sparse=False)
        nodes, kinds = frame.nodes, beam["supports"]
        for name, points, theirs, sign, floor in (
            ("deflection", nodes, "DY", -1, 1e-3),
            ("slope", [point for point in nodes if point not in beam["hinges"]], "RZ", -1, 1e-3),
            ("reaction", [point for point in kinds if kinds[point] != "guided"], "RxnFY", 1, 1e4),
            ("reaction_moment", [point for point in kinds if kinds[point] in ("fixed", "guided")], "RxnMZ", 1, 1e4),
        ):
            expected = [sign * getattr(nodes[point], theirs)[CASE] for point in points]
            assert close([result(f"{name}.{point}") for point in points], expected, floor), (name, beam)
        for stretch, member in frame.members.items():
            start, places = beam["points"][stretch[0]], np.linspace(0, member.L(), 25)
            for name, sign, direction in (("shear", 1, "Fy"), ("moment", -1, "Mz")):
                theirs = getattr(member, name)
                sampled = [sign * theirs(direction, place) for place in places]
                ends = [result(f"{name}.{stretch[0]}.right"), result(f"{name}.{stretch[1]}.left")]
                assert close(ends, [sampled[0], sampled[-1]], 1e5), (name, beam)
                for which, side in (("max", 1), ("min", -1)):
                    value, place = (result(f"{name}.{stretch}.{which}{at}") for at in ("", ".at"))
                    assert close(value, sign * theirs(direction, min(place - start, member.L())), 1e5), (name, beam)
                    assert all(side * (value - each) > -1e-4 for each in sampled), (name, beam)


def test_a_beam_is_called_a_mechanism_exactly_when_its_stiffness_matrix_is_singular():
    verdicts = []
    for beam in map(random_beam, range(120)):
        frame = as_frame(beam)
        frame.add_load_combo(CASE, {"Case 1": 1})
        for index, node in enumerate(frame.nodes.values()):
            node.ID = index
        matrix = np.zeros((6 * len(frame.nodes),) * 2)
        for index, member in enumerate(frame.members.values()):
            # The PyNiteFEA that installs beside our oldest numpy calls it K.
            stiffness = member.Ke() if hasattr(member, "Ke") else member.K()
            matrix[6 * index : 6 * index + 12, 6 * index : 6 * index + 12] += stiffness
        free = []
        for point, node in frame.nodes.items():
            matrix[6 * node.ID + 1, 6 * node.ID + 1] += 1e3 * beam["springs"].get(point, 0)
            free += [6 * node.ID + 1] * (not node.support_DY) + [6 * node.ID + 5] * (not node.support_RZ)
        singular = np.linalg.matrix_rank(matrix[np.ix_(free, free)], tol=1e-3) < len(free) if free else False
        assert any("mechanism" in problem for _, problem in solved(**beam).faults) == singular, beam
        verdicts.append(singular)
    assert 15 < sum(verdicts) < 105


def exact_deflections(beam):
    """For each length between points, the deflection in metres as a polynomial. SymPy's loads are positive upward."""
    x = {point: sympy.Rational(place) for point, place in beam["points"].items()}
    exact, unknowns = Beam(max(x.values()), beam["rigidity"], 1), []
    for point, kind in beam["supports"].items():
        reactions = exact.apply_support(x[point], kind)
        unknowns += reactions if kind == "fixed" else [reactions]
    for point, force in beam["forces"].items():
        exact.apply_load(-force, x[point], -1)
    for point, couple in beam["couples"].items():
        exact.apply_load(couple, x[point], -2)
    for stretch, ends in beam["loads"].items():
        (start, first), (end, second) = sorted(zip((x[p] for p in stretch), (ends[0], ends[-1]), strict=True))
        rate = (second - first) / (end - start)
        for place, level, sign in ((start, first, -1), (end, second, 1)):
            exact.apply_load(sign * level, place, 0)
            exact.apply_load(sign * rate, place, 1)
    exact.solve_for_reaction_loads(*unknowns)
    curve = -exact.deflection()
    for a, b in pairwise(x):
        piece = curve.replace(sympy.SingularityFunction, lambda v, at, n, a=a: (v - at) ** n if at <= x[a] else 0)
        yield x[a], x[b], sympy.Poly(piece, exact.variable)


@pytest.mark.parametrize("index", sweep(range(6), quick=1))
def test_extremes_their_places_contraflexure_and_energy_match_sympy(index):
    beams = (beam for beam in stable_beams(20, stepped=False, yielding=False) if not beam["hinges"])
    beam = list(beams)[index]
    result, pieces, rigidity = results_of(**beam), list(exact_deflections(beam)), 1000 * beam["rigidity"]

    def inside(polynomial, a, b):
        return sorted(root for root in set(polynomial.real_roots()) if a < root < b) if polynomial else []

    for name, order, factor in (("deflection", 0, 1), ("slope", 1, 1), ("moment", 2, -rigidity)):
        curves = [(a, b, (y.diff((0, order)) if order else y) * factor) for a, b, y in pieces]
        turns = [(sympy.N(x, 30), f) for a, b, f in curves for x in (a, *inside(f.diff(), a, b), b)]
        values = [(float(f.eval(x)), float(x)) for x, f in turns]
        for which, sign in (("max", 1), ("min", -1)):
            value, place = max(values, key=lambda pair, sign=sign: sign * pair[0])
            assert result(f"{name}.{which}") == pytest.approx(value, rel=1e-10, abs=1e-20)
            assert result(f"{name}.{which}.at") == pytest.approx(place, rel=1e-10)

    energy = sum((m**2).integrate().eval(b) - (m**2).integrate().eval(a) for a, b, m in curves) / (2 * rigidity)
    assert result("energy") == pytest.approx(float(energy), rel=1e-10)
    cuts = [(m, [float(x) for x in (a, *inside(m, a, b), b)]) for a, b, m in curves if m]
    signs = [(low, m.eval((low + high) / 2) > 0) for m, places in cuts for low, high in pairwise(places)]
    changes = [place for (_, before), (place, after) in pairwise(signs) if before != after]
    assert result("contraflexure.count") == len(changes)
    for which, place in zip(("first", "second", "third", "fourth"), changes, strict=False):
        assert result(f"contraflexure.{which}") == pytest.approx(place, rel=1e-10)
