"""What the figures of bars, stress, vessels and springs show, and what they keep back."""

import pytest

import quizbank
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from quizbank.drawing.canvas import RED
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels, outlines
from tests.support.making import question

HIDDEN_MODELS = [
    """model:
  kind: bar
  segments:
    AB: {length: L, outer: [D, d], E: s, load: P / L, alpha: e / T, heating: T}
    BC: {length: D, layers: {one: {area: d^2, E: s, misfit: d}, two: {stiffness: s * d}}}
  fixed: A
  gaps: {C: d}
  forces: {B: P}""",
    "model: {kind: stress, sigma_x: P / d^2, tau_xy: s, epsilon_z: e, E: s, nu: 0.3, planes: {N: a}}",
    "model: {kind: stress, epsilon_x: e, gamma_xy: P / s / L^2}",
    "model: {kind: stress, rosette: {p: {angle: 0, strain: e}, q: {angle: a, strain: e}, r: {angle: -a, strain: 0}}}",
    "figure: [{kind: vessel, diameter: D, thickness: d, pressure: s, length: L, seam: a}, "
    "{kind: spring, wire: d, mean: D, coils: L / d, load: P}]",
]


@pytest.mark.parametrize("model", HIDDEN_MODELS)
def test_unknowns_leave_no_trace(model):
    given = "{D: 60 mm, d: 4 mm, L: 1 m, P: 5 kN, s: 80 MPa, e: 0.001, T: 30 K, a: 40 deg}"
    hidden = question(f"text: '[[D]]'\ngiven: {given}\n{ANY_PART}{model}")
    other = hidden.variant(d="9 mm", L="3 m", P="-2 kN", s="5 MPa", e=-0.002, T="-9 K", a="70 deg")
    assert statement(hidden.variant()).text.__html__() == statement(other).text.__html__()


def rod(text, more=""):
    return question(
        f"text: '{text}'\ngiven: {{L: 3 m, A: 100 mm^2, E: 200 GPa, P: -6 kN}}\n{ANY_PART}{more}\n"
        "model: {kind: bar, fixed: [A, C], forces: {B: P}, segments: "
        "{AB: {length: L / 3, area: A, E: E}, BC: {length: 2 * L / 3, area: A, E: E}}}"
    ).variant()


@pytest.mark.parametrize(("more", "way"), [("", -1), ("figure: {upright: true}", -1j)])
def test_a_negative_force_points_back_along_the_bar(more, way):
    ((tail, tip),) = outlines(figure_of(rod("[[P]]", more)), stroke=RED)
    assert (tip - tail) / abs(tip - tail) == way


def test_the_axial_force_diagram_gives_values_or_symbols():
    assert {"−4 kN", "2 kN"} <= set(labels(solution(rod("[[P]]")).figures[-1]))
    assert any(label.endswith("2P/3") for label in labels(solution(rod("A bar.")).figures[-1]))


def test_mohrs_circle_plots_positive_shear_downward():
    variant = quizbank.load("stress/stresses-on-an-inclined-plane").variant(
        sigma_x="80 MPa", sigma_y="20 MPa", tau_xy="40 MPa", theta="45 deg"
    )
    (circle,) = solution(variant).figures
    (centre, x), (_, y) = outlines(circle, stroke="currentColor", stroke_width="1.2")
    ((_, plane),) = outlines(circle, stroke=RED)
    scale = centre.real / 50
    assert [x / scale, y / scale, plane / scale] == pytest.approx([80 + 40j, 20 - 40j, 90 - 30j], abs=0.2)
    assert "σ_1 = 100 MPa, σ_2 = 0" in circle.description
    # tan 2θ = 40/30.
    assert "On the element, σ_1 is at 26.57°" in circle.description


def test_mohrs_circle_names_the_third_principal_stress_only_beside_its_dashed_circles():
    def marked(sigma_y):
        question = quizbank.load("stress/largest-shear-on-any-plane")
        (circle,) = solution(question.variant(sigma_x="120 MPa", sigma_y=sigma_y, tau_xy="40 MPa")).figures
        return [label.replace("_", "") for label in labels(circle)]

    assert "σz" in marked("60 MPa")
    assert "σz" not in marked("-60 MPa")
