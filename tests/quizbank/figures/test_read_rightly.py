"""Figures that are right, but that a reader could take for something else."""

from xml.etree import ElementTree

import pytest

import quizbank
from quizbank.display.solution import solution
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels
from tests.support.making import question


def wedge_labels(angle, plane_shear):
    """Where each label stands, from the middle of the plane, with y downward."""
    made = question(
        "text: '[[a]] [[t]] [[n]] [[p]]'\n"
        f"given: {{a: {angle} deg, t: 52.72 MPa, n: -40.39 MPa, p: {plane_shear} MPa}}\n{ANY_PART}"
        "figure: {kind: element, tau: t, plane: a, sigma_plane: n, tau_plane: p}\n"
    )
    texts = ElementTree.fromstring(figure_of(made.variant()).svg).findall(".//{*}text")
    return {"".join(text.itertext()): complex(float(text.get("x")), float(text.get("y"))) for text in texts}


@pytest.mark.parametrize("angle", [-75, -65, 65, 75])
@pytest.mark.parametrize("plane_shear", [33.89, -33.89])
def test_the_shear_on_a_shallow_plane_is_labelled_away_from_the_short_left_face(angle, plane_shear):
    assert wedge_labels(angle, plane_shear)["33.89 MPa"].real > 0


@pytest.mark.parametrize("angle", [15, 30])
def test_the_shear_on_a_steep_plane_is_labelled_below_the_normal_stress(angle):
    places = wedge_labels(angle, 33.89)
    assert places["33.89 MPa"].imag > 0 > places["40.39 MPa"].imag


def test_the_shear_on_the_faces_of_a_steep_wedge_is_labelled_beside_the_long_left_face():
    place = wedge_labels(-15, 33.89)["52.72 MPa"]
    assert place.real < -20 and abs(place.imag) < 20


@pytest.mark.parametrize(
    ("name", "is_upright"),
    [("pump-rod-with-its-own-weight", True), ("concrete-filled-tube", True), ("tapered-rod-extension", False)],
)
def test_the_free_body_of_an_upright_bar_says_which_way_is_down(name, is_upright):
    body = solution(quizbank.load(f"axial/{name}").draw(1)).figures[0]
    assert ("down is to the right" in " ".join(labels(body))) == is_upright
    assert ("down is to the right" in body.description) == is_upright


def test_a_spring_that_states_its_coils_says_that_they_cannot_be_counted():
    drawing = figure_of(quizbank.load("springs/deflection-of-a-helical-spring").draw(1))
    assert "active coils (not drawn to number)" in " ".join(labels(drawing))


def test_no_torque_diagram_is_scaled_by_rigidities_that_are_only_symbols():
    assert not solution(quizbank.load("torsion/symmetric-shaft-with-two-torques").draw(1)).figures
