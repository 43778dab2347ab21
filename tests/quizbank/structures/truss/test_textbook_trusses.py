"""Trusses and frames that were worked by hand, by the method of joints, unit loads or slope-deflection."""

import math

import numpy as np
import pytest

from quizbank.definition.workings import Workings
from quizbank.structures.truss.solver import network
from tests.quizbank.figures.drawn import ANY_PART
from tests.quizbank.structures.truss.modelling import results_of
from tests.support.making import question

TRIANGLE = {
    "joints": {"A": [0, 0], "B": [8, 0], "C": [4, 3], "D": [4, 0]},
    "bars": ["AD", "DB", "AC", "CB", "CD"],
    "supports": {"A": "pin", "B": "roller"},
}
THREE_BARS = {
    "joints": {"A": [-3, 4], "B": [0, 4], "C": [3, 4], "D": [0, 0]},
    "bars": ["AD", "BD", "CD"],
    "supports": {"A": "pin", "B": "pin", "C": "pin"},
}
PORTAL = {"joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}, "members": ["AB", "BC", "CD"]}


def check(result, expected):
    """A zero must be exactly zero."""
    assert {name: result(name) for name in expected} == pytest.approx(expected, rel=1e-11, abs=0)


def test_a_determinate_truss_needs_no_stiffness():
    result = results_of(**TRIANGLE, forces={"C": 12})
    check(result, {"force.AC": -10e3, "force.CA": -10e3, "force.AD": 8e3, "force.CD": 0, "force.zeros": 1})
    check(result, {"reaction.A.x": 0, "reaction.A.y": 6e3, "reaction.B.normal": 6e3, "reaction.B.x": 0})


def test_movements_by_unit_loads():
    # ΣF²L = 2 × 100 × 5 + 2 × 64 × 4 = 1512 kN²·m
    result = results_of(**TRIANGLE, forces={"C": 12}, E=200, area=500)
    check(result, {"energy": 7.56, "deflection.C": 1.26e-3, "displacement.D.y": -1.26e-3, "displacement.B.x": 0.64e-3})
    check(result, {"stress.AC": -20e6, "extension.AC": -0.5e-3, "extension.CD": 0, "energy.CD": 0})


def test_an_inclined_roller_and_a_force_at_an_angle():
    # Moments about A: 8 × B_y = 4 × 10 sin 60° + 3 × 10 cos 60°.
    result = results_of(**TRIANGLE, inclines={"B": 30}, forces={"C": {"size": 10, "angle": -60}})
    upward = (20 * math.sqrt(3) + 15) / 8 * 1e3
    check(result, {"reaction.B.y": upward, "reaction.B.x": -upward / math.sqrt(3), "force.CD": 0})
    check(result, {"reaction.B.normal": upward * 2 / math.sqrt(3), "reaction.A.x": upward / math.sqrt(3) - 5e3})


def test_three_bars_share_a_load():
    result = results_of(**THREE_BARS, forces={"D": 10}, axial_rigidity=1000)
    middle = 10e3 / (1 + 2 * 0.8**3)
    check(result, {"force.BD": middle, "force.AD": middle * 0.64, "displacement.D.x": 0})


@pytest.mark.parametrize("cause", [{"misfit": 2}, {"alpha": 1e-5, "heating": 50}])
def test_a_bar_that_is_too_long_is_squeezed(cause):
    # The outer bars hold D with 2 × 0.64 × EA / 5, in series with the middle bar's EA / 4.
    result = results_of(**THREE_BARS, axial_rigidity=1000, properties={"DB": cause})
    squeeze = 2e-3 / (5 / 1.28e6 + 4 / 1e6)
    check(result, {"force.BD": -squeeze, "force.AD": squeeze / 1.6, "energy": squeeze * 1e-3})


def test_heating_moves_a_determinate_truss_and_strains_nothing():
    result = results_of(**TRIANGLE, axial_rigidity=1e5, alpha=12e-6, heating=50)
    check(result, {"force.zeros": 5, "energy": 0, "displacement.C.y": 1.8e-3, "displacement.D.y": 0})


def test_a_fixed_portal_sways():
    # With k = (I/6) / (I/4), the feet take Ph(3k + 1) / (2(6k + 1)), and the sway is Ph³(3k + 2) / (12EI(6k + 1)).
    result = results_of(**PORTAL, supports={"A": "fixed", "D": "fixed"}, forces={"B": {"x": 10}}, rigidity=1000)
    check(result, {"end_moment.AB": -12e3, "end_moment.BA": -8e3, "end_moment.BC": 8e3, "reaction_moment.A": 12e3})
    check(result, {"displacement.C.x": 0.128 / 3, "displacement.C.y": 0, "end_shear.AB": 5e3, "force.BC": -5e3})


def test_a_pinned_portal_under_a_uniform_load():
    # The thrust is wL² / (4h(2k + 3)).
    result = results_of(**PORTAL, supports={"A": "pin", "D": "pin"}, loads={"BC": 13}, rigidity=1000)
    check(result, {"reaction.A.x": 6750, "end_moment.BC": -27e3, "end_moment.AB": 0, "displacement.B.x": 0})
    check(result, {"moment.BC.peak": 31.5e3, "moment.peak": 31.5e3})


def test_a_three_hinged_frame_needs_no_stiffness():
    joints = PORTAL["joints"] | {"E": [3, 4]}
    frame = {"joints": joints, "members": ["AB", "BE", "EC", "CD"], "hinges": ["E"], "loads": {"BE": 8, "CE": 8}}
    result = results_of(**frame, supports={"A": "pin", "D": "pin"})
    check(result, {"reaction.A.x": 9e3, "end_moment.EB": 0, "end_moment.BA": 36e3, "end_shear.EB": 0})


def test_a_bent_cantilever_under_a_force_and_under_a_couple():
    bent = {"joints": {"A": [0, 0], "B": [0, 3], "C": [2, 3]}, "members": ["AB", "BC"], "supports": {"A": "fixed"}}
    result = results_of(**bent, forces={"C": 6}, rigidity=1000)
    check(result, {"deflection.C": 0.088, "displacement.C.x": 0.054, "rotation.C": 0.048, "energy": 264})
    check(results_of(**bent, couples={"C": 6}, rigidity=1000), {"rotation.C": 0.03, "reaction.A.size": 0})
    check(results_of(**bent, forces={"B": 6}, rigidity=1000), {"displacement.C.size": 0, "rotation.C": 0, "energy": 0})


def test_a_member_that_is_hinged_at_both_ends_bends_as_a_simple_beam():
    span = {"joints": {"A": [0, 0], "B": [6, 0]}, "members": ["AB"], "hinges": ["A", "B"], "loads": {"AB": 10}}
    result = results_of(**span, supports={"A": "pin", "B": "pin"}, rigidity=1000)
    check(result, {"end_rotation.AB": 0.09, "end_rotation.BA": -0.09, "moment.peak": 45e3, "energy": 3240})


def test_a_rigid_beam_on_two_rods():
    # The far rod stretches twice as much, so F + 2 × 2F = 3P.
    joints = {"A": [0, 0], "B": [1, 0], "C": [2, 0], "D": [3, 0], "E": [1, 2], "F": [2, 2]}
    beam = ["AB", "BC", "CD"]
    hung = {"joints": joints, "members": beam, "rigid": beam, "bars": ["BE", "CF"], "axial_rigidity": 1000}
    result = results_of(**hung, supports=dict.fromkeys("AEF", "pin"), forces={"D": 10})
    check(result, {"force.BE": 6e3, "force.CF": 12e3, "deflection.D": 0.036, "reaction.A.y": -8e3})


@pytest.mark.parametrize("entries", [4_000_000, 8])
def test_a_batch_is_solved_at_once_and_a_mechanism_in_it_disturbs_no_other(monkeypatch, entries):
    monkeypatch.setattr(network, "_MOST_ENTRIES", entries)
    arch = question(f"""
        given: {{h: 3 m, P: 1 kN}}
        model:
          kind: truss
          joints: {{A: [0, 0], B: [8 m, 0], C: [4 m, h]}}
          bars: [AC, CB]
          supports: {{A: pin, B: pin}}
          forces: {{C: P}}
        {ANY_PART}""")
    rises = np.array([3, 0, 1, -3, 0.01])
    solved = Workings(arch, {"h": rises, "P": np.full(5, 1000.0)}, 5).solved
    ((rows, reason),) = solved.faults
    assert rows.tolist() == [False, True, False, False, False]
    assert "joint C can move" in reason
    expected = [-500 * math.hypot(4, h) / h if h else math.nan for h in rises]
    assert solved.results["model.force.AC"] == pytest.approx(expected, rel=1e-11, nan_ok=True)
