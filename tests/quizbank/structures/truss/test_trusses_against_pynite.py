"""Seeded random trusses and frames, solved again by PyNiteFEA's finite elements."""

import cmath
import math

import numpy as np
import pytest
from Pynite import FEModel3D

from tests.quizbank.structures.truss.modelling import random_structure, results_of

pytestmark = pytest.mark.slow

CASE = "Combo 1"
STRUT = 1e11
"""The EA of a short strut that stands in for an inclined roller, since PyNite has no inclined support."""


def is_pinned(fields, name, end):
    return name in fields["bars"] or bool({end, end[0]} & set(fields.get("hinges", ())))


def add_piece(frame, name, start, end, axial, bending, pins):
    frame.add_section(name, axial, bending, bending, bending)
    frame.add_member(name, start, end, "unit", name)
    frame.def_releases(name, Rzi=pins[0], Rzj=pins[1])


def pynite(fields):
    """In kN and metres. Its y is upward and its rotations anticlockwise."""
    frame, stiff = FEModel3D(), set()
    frame.add_material("unit", 1, 1, 0.3, 0)
    places = {joint: complex(*place) for joint, place in fields["joints"].items()}
    for joint, place in places.items():
        frame.add_node(joint, place.real, place.imag, 0)
    for name in (*fields["bars"], *fields.get("members", ())):
        own = {"rigidity": 1} | fields | fields["properties"].get(name, {})
        pins = [is_pinned(fields, name, end) for end in (name, name[::-1])]
        add_piece(frame, name, *name, own["axial_rigidity"], own["rigidity"], pins)
        stiff.update(joint for joint, pin in zip(name, pins, strict=True) if not pin)
    for joint in places:
        kind = fields["supports"].get(joint)
        held = kind in ("pin", "fixed")
        incline = fields["inclines"].get(joint)
        frame.def_support(
            joint, held or incline == 90, held or incline == 0, True, True, True, kind == "fixed" or joint not in stiff
        )
    for joint, incline in (each for each in fields["inclines"].items() if each[1] % 90):
        foot = places[joint] - 1j * cmath.rect(0.1, math.radians(incline))
        frame.add_node(f"{joint} foot", foot.real, foot.imag, 0)
        frame.def_support(f"{joint} foot", *[True] * 6)
        add_piece(frame, f"{joint} strut", f"{joint} foot", joint, STRUT, 1, (True, True))
    for joint, force in fields["forces"].items():
        if not isinstance(force, dict):
            force = {"x": 0, "y": -force}
        total = complex(*force.values()) if "x" in force else cmath.rect(force["size"], math.radians(force["angle"]))
        frame.add_node_load(joint, "FX", total.real)
        frame.add_node_load(joint, "FY", total.imag)
    for joint, couple in fields.get("couples", {}).items():
        frame.add_node_load(joint, "MZ", -couple)
    for name, load in fields.get("loads", {}).items():
        ((kind, size),) = load.items()
        way = cmath.rect(1, cmath.phase(places[name[1]] - places[name[0]]))
        total = size * {"x": 1 + 0j, "y": 1j, "down": -1j, "normal": -1j * way, "projected": -1j * abs(way.real)}[kind]
        frame.add_member_dist_load(name, "FX", total.real, total.real)
        frame.add_member_dist_load(name, "FY", total.imag, total.imag)
    frame.analyze_linear(check_stability=False, sparse=False)
    return frame, stiff


def expected(fields):
    """By kind, in SI."""
    frame, stiff = pynite(fields)
    forces, moments, movements, rotations = {}, {}, {}, {}
    for joint in fields["joints"]:
        node = frame.nodes[joint]
        movements |= {f"displacement.{joint}.x": node.DX[CASE], f"displacement.{joint}.y": node.DY[CASE]}
        rotations |= {f"rotation.{joint}": -node.RZ[CASE]} if joint in stiff else {}
    for joint, kind in fields["supports"].items():
        node = frame.nodes.get(f"{joint} foot", frame.nodes[joint])
        forces |= {f"reaction.{joint}.x": node.RxnFX[CASE], f"reaction.{joint}.y": node.RxnFY[CASE]}
        moments |= {f"reaction_moment.{joint}": node.RxnMZ[CASE]} if kind == "fixed" else {}
    for name in (*fields["bars"], *fields.get("members", ())):
        member = frame.members[name]
        forces[f"force.{name}"] = -member.axial(member.L() / 2)
        if name not in fields["bars"]:
            (whole,) = member.sub_members.values()
            ends = whole.F().ravel()
            way = (complex(*fields["joints"][name[1]]) - complex(*fields["joints"][name[0]])) / member.L()
            for end, (x, y, *_, moment), sign in ((name, ends[:6], 1), (name[::-1], ends[6:], -1)):
                local = complex(x, y) / (sign * way)
                forces |= {f"end_force.{end}": -local.real, f"end_shear.{end}": local.imag}
                moments[f"end_moment.{end}"] = -moment
            moments[f"moment.{name}.peak"] = max(abs(member.max_moment("Mz")), abs(member.min_moment("Mz")))
    return [({name: 1000 * value for name, value in (forces | moments).items()}, 1), (movements | rotations, 1e-3)]


@pytest.mark.parametrize("frame", [False, True])
@pytest.mark.parametrize("seed", range(25))
def test_forces_and_movements_match(seed, frame):
    fields = random_structure(seed, frame=frame)
    result = results_of(**fields)
    for values, least in expected(fields):
        size = max(least, *map(abs, values.values()))
        assert {name: result(name) for name in values} == pytest.approx(values, abs=2e-6 * size)


@pytest.mark.parametrize("seed", range(10))
def test_a_frame_that_does_not_stretch_is_the_limit_of_a_very_stiff_one(seed):
    chance = np.random.default_rng(seed)
    width, eaves, ridge = (round(float(each), 2) for each in chance.uniform([4, 3, 0.5], [9, 6, 3]))
    fields = {
        "joints": {"A": [0, 0], "B": [0, eaves], "C": [width / 3, eaves + ridge], "D": [width, eaves], "E": [width, 1]},
        "bars": [],
        "members": ["AB", "BC", "CD", "DE"],
        "hinges": ["C"] * (seed % 2),
        "supports": {"A": "fixed", "E": "pin"},
        "inclines": {},
        "forces": {"B": {"x": 12, "y": -5}},
        "loads": {"BC": {"projected": 7}, "CD": {"normal": 3}},
        "rigidity": 4000,
        "properties": {"CD": {"rigidity": 9000}},
    }
    result = results_of(**fields)
    for values, least in expected(fields | {"axial_rigidity": 1e11}):
        size = max(least, *map(abs, values.values()))
        assert {name: result(name) for name in values} == pytest.approx(values, abs=1e-5 * size)


@pytest.mark.parametrize("frame", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_the_strain_energy_is_half_the_work_of_a_force(seed, frame):
    fields = random_structure(seed, frame=frame) | {"couples": {}, "loads": {}}
    joint = next((joint for joint in fields["joints"] if joint not in fields["supports"]), "A")
    fields["forces"] = {joint: {"x": 3, "y": -4}}
    node = pynite(fields)[0].nodes[joint]
    work = 3000 * node.DX[CASE] - 4000 * node.DY[CASE]
    assert results_of(**fields)("energy") == pytest.approx(work / 2, rel=1e-5, abs=1e-8)
