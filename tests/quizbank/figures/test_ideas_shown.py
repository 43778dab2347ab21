"""Stress down a section, shear flow, buckled shapes, and the small parts that a question names."""

import math
from itertools import pairwise

import numpy as np
import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.display.solution import solution
from quizbank.drawing.canvas import AMBER, RED
from quizbank.figures.shared.buckling import first_mode
from quizbank.figures.shared.shear_flow import shear_flow
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels, outlines
from tests.support.making import question

GIVEN = "text: '[[b]] [[h]] [[t]] [[M]] [[V]]'\ngiven: {b: 100 mm, h: 120 mm, t: 20 mm, M: 5 kN*m, V: 80 kN}\n"
TEE = "kind: section_stress, shape: T, width: b, depth: h, flange: t, web: t"
SHAFT = "model: {kind: shaft, segments: {AB: {stiffness: 'M / 1 [rad]'}}, fixed: A}"


def on_a_step(figure):
    made = question(f"{GIVEN}steps: {{s: {{formula: b, unit: mm, figure: {{{figure}}}}}}}\n{ANY_PART}")
    return solution(made.variant()).steps[0].say.drawings[0]


@pytest.mark.parametrize(
    ("moment", "top", "bottom"), [("M", "compression", "tension"), ("-M", "tension", "compression")]
)
def test_bending_stress_in_a_tee(moment, top, bottom):
    """Two areas of 2000 mm² at 10 and 70 mm put the axis 40 mm down, and I is 5.333 × 10⁶ mm⁴."""
    words = on_a_step(f"{TEE}, moment: {moment}, fibre: t").description
    assert "33% of the way down" in words and "where the stress is 18.75 MPa" in words
    assert f"The top is in {top} of 37.5 MPa. The bottom is in {bottom} of 75 MPa." in words


def test_shear_stress_in_a_rectangle_is_a_parabola():
    """It peaks at 1.5 V/A, and is three quarters of that at a quarter of the depth."""
    drawing = on_a_step("kind: section_stress, shape: rectangle, width: b, depth: h, shear: V, fibre: h / 4")
    assert {"10 MPa", "7.5 MPa"} <= set(labels(drawing))


def test_the_stress_is_kept_out_of_a_question():
    made = question(f"{GIVEN}figure: {{{TEE}, moment: M}}\n{ANY_PART}")
    assert "neutral" not in figure_of(made.variant()).svg
    assert any("Put it on a step" in str(error) for error in audit(made, is_right).errors)


@pytest.mark.parametrize(
    ("base", "top", "braced", "factor"),
    [
        ("pinned", "pinned", False, 1),
        ("pinned", "pinned", True, 0.5),
        ("fixed", "free", False, 2),
        ("fixed", "fixed", False, 0.5),
        ("fixed", "pinned", False, math.pi / 4.4934),
        ("fixed", "guided", False, 1),
        ("pinned", "guided", False, 2),
    ],
)
def test_effective_lengths_are_eulers(base, top, braced, factor):
    assert first_mode(base, top, braced)[1] == pytest.approx(factor, 1e-4)


def test_a_flagpole_buckles_into_a_quarter_wave_and_a_mechanism_into_none():
    sway, _ = first_mode("fixed", "free", False)
    assert sway == pytest.approx(1 - np.cos(np.linspace(0, math.pi / 2, len(sway))), abs=1e-4)
    assert first_mode("pinned", "free", False) is first_mode("guided", "guided", False) is None


def resultant(*walls):
    """The force of the shear flow, and its moment about the origin."""
    cut = [[*(a + (b - a) * n / 20 for a, b in pairwise(w) for n in range(20)), w[-1]] for w in walls]
    forces = {(a + b) / 2: (b - a) * flow for (a, b), flow in shear_flow(cut).items()}
    return sum(forces.values()), sum((at.conjugate() * force).imag for at, force in forces.items())


def test_a_channels_shear_flow_acts_through_its_shear_centre():
    force, moment = resultant([60 - 50j, -50j, 50j, 60 + 50j])
    assert force == pytest.approx(1j)
    assert moment == pytest.approx(-3 * 60**2 / (100 + 6 * 60), 1e-3)


@pytest.mark.parametrize(
    "walls", [[[-60 - 50j, -50j, 50j, 60 + 50j]], [[-40 - 50j, 40 - 50j], [-50j, 50j], [-40 + 50j, 40 + 50j]]]
)
def test_the_flow_in_a_z_or_an_i_adds_up_to_a_central_force(walls):
    assert resultant(*walls) == pytest.approx((1j, 0), abs=1e-9)


@pytest.mark.parametrize(("on_wall", "across"), [(0, 0), (1, -60)])
def test_the_force_on_an_open_tube_is_on_its_stated_line(on_wall, across):
    tube = quizbank.load("beams/open-tube-twisting-moment").variant(shape="semicircle", on_wall=on_wall, r=50, V=200)
    ((tip, _, _),) = outlines(figure_of(tube), fill=RED)
    assert tip.real == across and "200 N" in labels(figure_of(tube))


@pytest.mark.parametrize(("direction", "is_upright"), [("round the circumference", True), ("along the axis", False)])
def test_a_gauge_points_as_the_question_says(direction, is_upright):
    vessel = quizbank.load("vessels/pressure-from-a-strain-gauge")
    drawing = figure_of(vessel.variant(metal="steel", direction=direction, d=500, t=5, epsilon=100))
    ((first, _, opposite, _),) = outlines(drawing, fill=AMBER)
    assert (abs((opposite - first).imag) > abs((opposite - first).real)) == is_upright
    assert direction in drawing.description


@pytest.mark.parametrize(("name", "count"), [("shaft-inside-tube-rotation", 1), ("line-shaft-with-pulleys", 4)])
def test_discs_and_pulleys_are_drawn(name, count):
    drawing = figure_of(quizbank.load(f"torsion/{name}").draw(1))
    assert len(list(outlines(drawing, fill="currentColor", fill_opacity="0.35"))) == count


def test_a_midpoint_is_lettered():
    assert "M" in labels(figure_of(quizbank.load("torsion/tapered-shaft-statements").draw(1)))


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        (TEE, "either 'moment' or 'shear'"),
        (f"{TEE}, moment: M, unit: kN", "not a unit of stress"),
        ("kind: thin_walled, shape: T, force_offset: b", "no 'force'"),
        ("discs: [A]", "A cannot have a disc"),
        ("midpoints: {AC: M}", "'AC' is not a segment"),
        ("midpoints: {AB: B}", "B is already a station"),
    ],
)
def test_a_broken_figure_is_refused(figure, words):
    with pytest.raises(quizbank.QuestionError, match=words):
        question(f"{GIVEN}{SHAFT}\nfigure: {{{figure}}}\n{ANY_PART}")
