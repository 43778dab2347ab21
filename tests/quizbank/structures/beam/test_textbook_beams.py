"""The standard cases of every textbook's table, and sections worked from first principles."""

from math import isnan, pi, sqrt
from pathlib import Path

import numpy as np
import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.definition.workings import Workings
from tests.quizbank.structures.beam.modelling import results_of
from tests.support.making import question

L, EI, P, W, M = 6, 2e6, 10e3, 4e3, 9e3
SPAN = {"points": {"A": 0, "C": 3, "B": 6}, "rigidity": 2000}
SIMPLE, CANTILEVER = {"A": "pin", "B": "roller"}, {"A": "fixed"}
PROPPED, BUILT_IN = {"A": "fixed", "B": "roller"}, {"A": "fixed", "B": "fixed"}
UNIFORM, CENTRAL, TRIANGLE = {"loads": {"AB": 4}}, {"forces": {"C": 10}}, {"loads": {"AB": [0, 4]}}

# fmt: off
CASES = [
    (SIMPLE, UNIFORM, {
        "deflection.max": 5 * W * L**4 / (384 * EI), "deflection.max.at": 3, "slope.A": W * L**3 / (24 * EI),
        "slope.C": 0, "shear.C": 0, "moment.B": 0, "moment.peak": W * L**2 / 8, "energy": W**2 * L**5 / (240 * EI),
        "contraflexure.count": 0,
    }),
    (SIMPLE, CENTRAL, {
        "deflection.C": P * L**3 / (48 * EI), "shear.C.left": P / 2, "shear.C.right": -P / 2, "shear.A": P / 2,
        "shear.B": -P / 2, "shear.A.left": 0, "energy.AC": P**2 * L**3 / (192 * EI), "shear.peak.at": 0,
    }),
    (SIMPLE, TRIANGLE, {
        "reaction.A": W * L / 6, "moment.max": W * L**2 / (9 * sqrt(3)), "moment.max.at": L / sqrt(3),
        "deflection.max.at": L * sqrt(1 - sqrt(8 / 15)), "slope.B": -W * L**3 / (45 * EI),
    }),
    (SIMPLE, {"couples": {"C": 9}}, {
        "reaction.B": M / L, "moment.C.left": -M / 2, "moment.C.right": M / 2, "deflection.C": 0,
        "slope.C": M * L / (12 * EI), "contraflexure.first": 3,
    }),
    (SIMPLE, {"forces": {"A": 10}}, {"reaction.A": P, "reaction.B": 0, "moment.peak": 0, "deflection.peak": 0}),
    (CANTILEVER, UNIFORM, {
        "deflection.B": W * L**4 / (8 * EI), "reaction_moment.A": W * L**2 / 2, "moment.A": -W * L**2 / 2,
        "slope.max.at": L, "moment.max": 0, "moment.max.at": L, "contraflexure.count": 0,
    }),
    (CANTILEVER, TRIANGLE, {"deflection.B": 11 * W * L**4 / (120 * EI)}),
    ({"B": "fixed"}, CENTRAL, {"deflection.A": 5 * P * L**3 / (48 * EI), "reaction_moment.B": -P * L / 2}),
    (PROPPED, UNIFORM, {
        "reaction.B": 3 * W * L / 8, "moment.max": 9 * W * L**2 / 128, "moment.max.at": 5 * L / 8,
        "contraflexure.first": L / 4, "deflection.max.at": L * (15 - sqrt(33)) / 16,
    }),
    (PROPPED, CENTRAL, {"reaction.B": 5 * P / 16, "deflection.max": P * L**3 / (48 * sqrt(5) * EI)}),
    (BUILT_IN, UNIFORM, {
        "moment.min": -W * L**2 / 12, "moment.min.at": 0, "deflection.C": W * L**4 / (384 * EI),
        "contraflexure.first": L * (3 - sqrt(3)) / 6, "contraflexure.last": L * (3 + sqrt(3)) / 6,
    }),
    (BUILT_IN, TRIANGLE, {"moment.A": -W * L**2 / 30, "moment.B": -W * L**2 / 20}),
    (BUILT_IN, {"settlements": {"B": 0.01}}, {"moment.A": -6 * EI * 0.01 / L**2, "moment.C": 0}),
    (BUILT_IN, {**CENTRAL, "hinges": ["C"]}, {
        "deflection.C": P * L**3 / (48 * EI), "slope.C.left": P * L**2 / (16 * EI),
        "slope.C.right": -P * L**2 / (16 * EI), "moment.C": 0, "contraflexure.count": 0,
    }),
    ({"A": "fixed", "B": "guided"}, {"forces": {"B": 10}}, {"deflection.B": P * L**3 / (12 * EI)}),
    ({**SIMPLE, "C": "roller"}, UNIFORM, {"reaction.C": 5 * W * L / 8, "moment.AC.max.at": 3 * L / 16}),
    (CANTILEVER, {"forces": {"B": 10}, "springs": {"B": 50}}, {"deflection.B": P / (50e3 + 3 * EI / L**3)}),
    (CANTILEVER, {"forces": {"B": 10}, "segments": {"AC": {"rigidity": 4000}}}, {
        "deflection.B": 3 * P * L**3 / (16 * EI),
    }),
]
# fmt: on


@pytest.mark.parametrize(("supports", "loads", "expected"), CASES)
def test_standard_cases(supports, loads, expected):
    result = results_of(**SPAN, supports=supports, **loads)
    assert {name: result(name) for name in expected} == pytest.approx(expected, rel=1e-11, abs=0)


def test_nineteen_equal_spans_keep_their_precision():
    points = {chr(65 + index): index for index in range(20)}
    supports = dict.fromkeys(points, "roller") | {"A": "fixed", "T": "fixed"}
    result = results_of(points=points, supports=supports, loads={"AT": 4}, rigidity=2000)
    assert [result(f"moment.{point}") for point in points] == pytest.approx([-W / 12] * 20, rel=1e-9)
    assert result("deflection.ST.max") == pytest.approx(W / (384 * EI), rel=1e-9)


def test_a_load_may_pass_over_the_supports_within_one_batch():
    moving = question("""
        given: {a: 1 m}
        model:
          kind: beam
          points: {O: 0, A: '2 [m]', B: '6 [m]', E: '8 [m]', C: a}
          supports: {A: pin, B: roller}
          forces: {C: '1 [N]'}
        parts: {x: {answer: model.reaction.B}}""")
    a = np.array([0, 1, 2, 2 + 1e-13, 2 + 1e-7, 4, 6, 7, 8])
    results = Workings(moving, {"a": a}, len(a)).solved.results
    assert results["model.reaction.B"] == pytest.approx((a - 2) / 4, abs=1e-12)
    assert results["model.moment.C"] == pytest.approx(np.maximum((a - 2) * (6 - a) / 4, 0), abs=1e-12)
    assert results["model.shear.C.left"][2] == 0
    assert results["model.shear.C.right"][6] == 0


def bent(**section):
    """A cantilever whose wall carries a shear force of 10 kN and a hogging moment of 20 kN·m."""
    beam = {"points": {"A": 0, "B": 2}, "supports": CANTILEVER, "forces": {"B": 10}}
    return results_of(**beam, section=section, fibres={"joint": 0.02, "outside": 9})


WALLS = {"width": 0.1, "depth": 0.2, "flange": 0.02, "web": 0.01}
WIDTHS = {
    "rectangle": ({"width": 0.1, "depth": 0.2}, lambda z: 0.1 + 0 * z),
    "triangle": ({"width": 0.1, "depth": 0.2}, lambda z: z / 2),
    "circle": ({"diameter": 0.2}, lambda z: 2 * np.sqrt(z * (0.2 - z))),
    "tube": (
        {"outer": 0.2, "inner": 0.12},
        lambda z: 2 * np.sqrt(z * (0.2 - z)) - 2 * np.sqrt(np.maximum(0.06**2 - (z - 0.1) ** 2, 0)),
    ),
    "I": (WALLS, lambda z: np.where(abs(z - 0.1) > 0.08, 0.1, 0.01)),
    "channel": (WALLS, lambda z: np.where(abs(z - 0.1) > 0.08, 0.1, 0.01)),
    "box": (WALLS, lambda z: np.where(abs(z - 0.1) > 0.08, 0.1, 0.02)),
    "T": (WALLS, lambda z: np.where(z < 0.02, 0.1, 0.01)),
    "inverted_T": (WALLS | {"flange": 0.08}, lambda z: np.where(z > 0.12, 0.1, 0.01)),
    "trough": (WALLS, lambda z: np.where(z > 0.18, 0.1, 0.02)),
    "unequal_I": (
        WALLS | {"bottom_width": 0.15, "bottom_flange": 0.04},
        lambda z: np.select([z < 0.02, z > 0.16], [0.1, 0.15], 0.01),
    ),
}


@pytest.mark.parametrize("shape", WIDTHS)
def test_sections_against_sums_over_thin_strips(shape):
    sizes, width_at = WIDTHS[shape]
    step = 1e-6
    z = np.arange(step / 2, 0.2, step)
    strips = width_at(z) * step
    top = (strips * z).sum() / strips.sum()
    inertia = (strips * (z - top) ** 2).sum()
    shear = 10e3 * (strips * (top - z)).cumsum() / (inertia * width_at(z))
    expected = {
        "section.area": strips.sum(),
        "section.I": inertia,
        "section.top": top,
        "section.Z": inertia / max(top, 0.2 - top),
        "stress.max": 20e3 * top / inertia,
        "stress.min": -20e3 * (0.2 - top) / inertia,
        "stress.A": 20e3 * max(top, 0.2 - top) / inertia,
        "stress.A.joint": 20e3 * (top - 0.02) / inertia,
        "shear_stress.peak": shear.max(),
        "shear_stress.A.joint": shear[20_000],
    }
    result = bent(shape=shape, **sizes)
    assert {name: result(name) for name in expected} == pytest.approx(expected, rel=2e-4)
    assert result("stress.A.axis") == result("shear_stress.A.bottom") == result("stress.B") == 0
    assert isnan(result("stress.A.outside"))


def test_a_stepped_beam_is_most_stressed_on_the_thin_side_of_its_step():
    sections = {name: {"section": {"shape": "circle", "diameter": d}} for name, d in (("AC", 0.2), ("CB", 0.1))}
    result = results_of(points=SPAN["points"], supports=CANTILEVER, forces={"B": 10}, segments=sections, E="200 [GPa]")
    assert result("stress.peak") == result("stress.C") == pytest.approx(32 * P * 3 / (pi * 0.1**3))
    assert result("stress.peak.at") == 3
    assert result("section.CB.I") == pytest.approx(pi * 0.1**4 / 64)
    assert result("deflection.B") == pytest.approx(P * 27 / (3 * 200e9 * pi * 0.1**4 / 64) * (1 + 7 / 16))


def test_the_example_in_the_docs_is_right():
    page = (Path(__file__).parents[4] / "docs" / "authors" / "beams.md").read_text(encoding="utf-8")
    example = quizbank.parse(page.split("```yaml\n")[1].split("```")[0], "beams.md")
    assert [finding for finding in audit(example, is_right).findings if "variant" not in str(finding)] == []
    assert example.variant().workings["model.deflection.C"] == pytest.approx(-0.001)
