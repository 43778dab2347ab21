"""The bar model, read from a question file, against PyNiteFEA, SymPy and textbook results."""

import json
import math
import random
from itertools import pairwise

import numpy as np
import pytest
import sympy
from Pynite import FEModel3D

from quizbank import QuestionError
from tests.support.making import question
from tests.support.tiers import sweep

_UNITS = {"area": "m^2", "E": "Pa", "stiffness": "N/m", "rigidity": "N", "alpha": "1/K", "heating": "K"}
_UNITS |= {"load": "N/m", "weight": "N/m^3", "forces": "N"}
ROD = {"length": 1, "area": 1e-4, "E": 200e9}


def _with_units(data, unit="m"):
    if isinstance(data, dict):
        return {key: _with_units(value, _UNITS.get(key, unit)) for key, value in data.items()}
    if isinstance(data, list):
        return [_with_units(value, unit) for value in data]
    return data if isinstance(data, str) else f"{data!r} [{unit}]"


def modelled(segments, fixed="", given="{}", **more):
    """Numbers are in SI."""
    model = _with_units({"kind": "bar", "segments": segments, "fixed": list(fixed), **more})
    return question(f"given: {given}\nmodel: {json.dumps(model)}\nparts: {{x: {{answer: model.energy}}}}")


def solved(*model, **more):
    bar = modelled(*model, **more)
    results = bar.variant().workings.solved.results
    assert results.keys() == bar.model.results.keys()
    return {name.removeprefix("model."): value.item() for name, value in results.items()}


def close(value, size=0.0):
    return pytest.approx(float(value), rel=1e-10, abs=1e-10 * size)


def pynite(segments, fixed, forces, moved):
    """`moved` holds the stations that are pressed against a wall."""
    frame, x = FEModel3D(), 0.0
    for station in dict.fromkeys("".join(segments)):
        frame.add_node(station, x, 0, 0)
        frame.def_support(station, station in fixed or station in moved, True, True, True, True, True)
        x += next((segment["length"] for name, segment in segments.items() if name[0] == station), 0)
    for name, segment in segments.items():
        frame.add_material(name, segment["E"], segment["E"] / 2.6, 0.3, 0)
        frame.add_section(name, segment["area"], 1e-6, 1e-6, 1e-6)
        frame.add_member(name, *name, name, name)
        frame.add_member_dist_load(name, "Fx", *segment["load"])
    for station, force in forces.items():
        frame.add_node_load(station, "FX", force)
    for station, distance in moved.items():
        frame.def_node_disp(station, "DX", distance)
    frame.analyze_linear(check_stability=False, sparse=False)
    return frame


@pytest.mark.parametrize("seed", range(40))
def test_random_bars_with_gaps_agree_with_pynite(seed):
    chance = random.Random(seed)
    stations, draw = "ABCDFG"[: chance.randint(3, 6)], chance.uniform
    segments = {
        a + b: {
            "length": draw(0.2, 2),
            "area": draw(1e-4, 2e-3),
            "E": draw(7e10, 2e11),
            "load": [draw(-2e4, 2e4), draw(-2e4, 2e4)],
        }
        for a, b in pairwise(stations)
    }
    fixed = chance.sample(stations, chance.randint(1, 2))
    forces = {station: draw(-9e4, 9e4) for station in stations}
    gaps = {station: draw(0, 2e-4) for station in stations if station not in fixed and chance.random() < 0.6}
    gaps = dict(list(gaps.items())[:4])
    ours = solved(segments, fixed, forces=forces, gaps=gaps)
    way = {station: -1 if station == "A" else 1 for station in gaps}
    closed = {station: way[station] * gap for station, gap in gaps.items() if ours[f"contact.{station}"]}
    frame = pynite(segments, fixed, forces, closed)
    for station, node in frame.nodes.items():
        assert ours[f"displacement.{station}"] == close(node.DX["Combo 1"], 1e-3)
        if station in fixed:
            assert ours[f"reaction.{station}"] == close(node.RxnFX["Combo 1"], 1e5)
        if station in gaps:
            # No wall pulls and no wall is passed, and only one set of closed gaps can satisfy both.
            assert 0 <= ours[f"contact.{station}"] == close(-way[station] * node.RxnFX["Combo 1"], 1e5)
            assert 0 <= ours[f"gap.{station}"] == close(gaps[station] - way[station] * node.DX["Combo 1"], 1e-3)
    for name in segments:
        assert ours[f"force_at.{name}.{name[0]}"] == close(-frame.members[name].axial(0), 1e5)


@pytest.mark.parametrize("seed", sweep(range(3), quick=1))
def test_heated_heavy_tapers_between_walls_agree_with_sympy(seed):
    draw, x, start = random.Random(seed).uniform, sympy.Symbol("x"), sympy.Symbol("N")

    def pair(low, high):
        return [draw(low, high), draw(low, high)]

    def common():
        return {"length": draw(1, 9), "E": draw(7e10, 2e11), "alpha": draw(1e-5, 2e-5), "heating": pair(-2, 2)} | {
            "weight": draw(2e4, 9e4),
            "load": pair(-9e3, 9e3),
            "misfit": draw(-1e-4, 1e-4),
        }

    def linear(segment, field):
        return segment[field][0] + (segment[field][1] - segment[field][0]) * x / segment["length"]

    tube = common() | {"outer": pair(0.04, 0.2), "inner": pair(0.01, 0.03)}
    flat = common() | {"width": pair(0.02, 0.2), "thickness": pair(0.01, 0.05)}
    push = draw(-2e4, 2e4)
    areas = (
        sympy.pi / 4 * (linear(tube, "outer") ** 2 - linear(tube, "inner") ** 2),
        linear(flat, "width") * linear(flat, "thickness"),
    )
    force, forces, extensions = start, [], []
    for segment, area in zip((tube, flat), areas, strict=True):
        span = (x, 0, segment["length"])
        carried = sympy.integrate(sympy.expand(linear(segment, "load") + segment["weight"] * area), x)
        flexibility, relief = (sympy.Integral(top / (segment["E"] * area), span).evalf(16) for top in (1, carried))
        free = sympy.integrate(segment["alpha"] * linear(segment, "heating"), span) + segment["misfit"]
        extensions.append(force * flexibility - relief + free)
        forces.append(force - carried)
        force = forces[-1].subs(x, segment["length"]) - push
    known = {start: sympy.solve(sum(extensions), start, rational=False)[0]}

    ours = solved({"AB": tube, "BC": flat}, "AC", forces={"B": push})
    assert ours["reaction.A"] == close(-known[start])
    assert ours["displacement.B"] == close(extensions[0].subs(known))
    energy = 0
    for name, segment, area, along in zip(("AB", "BC"), (tube, flat), areas, forces, strict=True):
        along = along.subs(known)
        energy += sympy.Integral(along**2 / (2 * segment["E"] * area), (x, 0, segment["length"])).evalf(16)
        for kind, curve in (("force", along), ("stress", along / area)):
            sampled = sympy.lambdify(x, curve)(np.linspace(0, segment["length"], 200_001))
            assert ours[f"{kind}.{name}"] == close(sampled[np.abs(sampled).argmax()])
    assert ours["energy"] == close(energy)


@pytest.mark.parametrize("ratio", [1.01, 3, 50])
def test_tapers_match_their_closed_forms(ratio):
    pulled = {"fixed": "A", "forces": {"B": 1e4}}
    cone = solved({"AB": {"length": 2, "outer": [0.01 * ratio, 0.01], "E": 2e11}}, **pulled)
    assert cone["extension.AB"] == close(4 * 1e4 * 2 / (math.pi * 2e11 * 1e-4 * ratio))
    plate = solved({"AB": {"length": 2, "width": [0.01, 0.01 * ratio], "thickness": 0.005, "E": 2e11}}, **pulled)
    assert plate["extension.AB"] == close(1e4 * 2 * math.log(ratio) / (2e11 * 0.005 * 0.01 * (ratio - 1)))


@pytest.mark.parametrize(("outer", "fixed", "sign"), [([0.3, 0], "A", 1), ([0, 0.3], "B", -1)])
def test_a_cone_hanging_or_standing(outer, fixed, sign):
    cone = solved({"AB": {"length": 9, "outer": outer, "E": 2e11, "weight": 77e3}}, fixed)
    assert cone["extension.AB"] == close(sign * 77e3 * 81 / (6 * 2e11))
    assert cone["stress.AB"] == close(sign * 77e3 * 9 / 3)


def test_free_growth_leaves_exactly_no_stress():
    rod = ROD | {"alpha": 12e-6}
    free = solved({"AB": rod, "BC": rod | {"area": 3.7e-4}}, "A", heating=70, gaps={"C": 0.002})
    assert (free["stress.AB"], free["stress.BC"], free["reaction.A"], free["contact.C"], free["energy"]) == (0,) * 5
    assert free["gap.C"] == close(0.002 - 2 * 12e-6 * 70)


def test_two_heated_bars_meet_across_a_gap():
    # They would grow 1.2 + 2.3 mm. The 3 mm too much meets flexibilities of 0.05 and 0.1 mm/kN.
    bars = {"AB": ROD | {"alpha": 12e-6}, "CD": ROD | {"E": 100e9, "alpha": 23e-6}}
    met = solved(bars, "AD", heating=100, gaps={"BC": 5e-4})
    assert (met["contact.BC"], met["force.CD"], met["gap.BC"]) == (close(2e4), close(-2e4), 0)
    assert met["displacement.B"] == close(2e-4)


def test_layers_of_unequal_length_share_by_stiffness():
    shared = solved(
        {"AB": {"E": 2e11, "length": 1, "layers": {"short": {"area": 1e-4}, "long": {"area": 1e-4, "length": 2}}}},
        "A",
        forces={"B": 3e3},
    )
    assert (shared["force.AB.short"], shared["force.AB.long"]) == (close(2e3), close(1e3))


def test_one_batch_holds_open_closed_and_impossible_variants():
    bar = modelled({"AB": ROD | {"length": "L"}}, "A", "{L: 1 m}", forces={"B": 2e4}, gaps={"B": 1e-3})
    solution = bar.model.solve({"L": np.array([0.5, 2, 0, 1])}, 4)
    np.testing.assert_allclose(solution.results["model.contact.B"], [0, 1e4, np.nan, 0], rtol=1e-12)
    assert [rows.tolist() for rows, _ in solution.faults] == [[False, False, True, False]]


ROUND = {"length": 1, "outer": 0.02, "E": 2e11}


@pytest.mark.parametrize(
    ("second", "more", "message"),
    [
        (ROD | {"area": 0}, {}, "Segment BC has an area that is not above zero"),
        (ROD | {"E": -1}, {}, "Segment BC has a modulus E"),
        (ROUND | {"inner": 0.02}, {}, "Segment BC has a bore that is not smaller"),
        (ROUND | {"outer": [0.02, 0]}, {"forces": {"C": 1}}, "Segment BC comes to a point at C"),
        (ROUND | {"outer": [0, 0.02]}, {}, "Segment BC comes to a point at B"),
        ({"layers": {"core": ROUND, "tube": ROUND | {"inner": 0.01}}}, {}, "layers core and tube that overlap"),
        ({"layers": {"core": {"outer": 0.01, "E": 1}}}, {}, "Segment BC, layer core, has no 'length'"),
        (ROD | {"layers": {"core": ROD}}, {}, "Segment BC has both 'layers' and 'area'"),
        (ROD | {"outer": 0.01}, {}, "Segment BC needs exactly one of"),
        ({"length": 1, "area": 1}, {}, "Segment BC has 'area' but no 'E'"),
        ({"stiffness": 5, "weight": 1}, {}, "Segment BC has 'weight' but no cross-section"),
        (ROD | {"alpha": 1e-5}, {"heating": 5}, "Segment AB has 'heating' but no 'alpha'"),
        (ROD | {"alpha": 1e-5}, {}, "nothing is heated"),
        (ROD, {"gaps": {"C": -1}}, "Gap C has a width below zero"),
        (ROD, {"gaps": {"A": 1}}, "Gap A lies between points that supports"),
        (ROD, {"gaps": {"BC": 1}}, "BC is both a segment and a gap"),
        (ROD, {"gaps": {"CA": 1}}, "part of a ring"),
        (ROD, {"forces": {"Z": 1}}, "Station Z is on no segment"),
        (ROD, {"fixed": "", "forces": {"C": 1}}, "forces on AB, BC do not balance"),
        (ROD, {"fixed": "", "gaps": {"C": 1}}, "Gap C is measured from a wall"),
    ],
)
def test_an_impossible_bar_is_refused_by_name(second, more, message):
    with pytest.raises(QuestionError, match=message):
        solved({"AB": ROD, "BC": second}, **{"fixed": "A"} | more)


def test_a_loose_segment_is_refused():
    with pytest.raises(QuestionError, match="Segment CD is loose"):
        solved({"AB": ROD, "CD": ROD}, "A", gaps={"BC": 1})
