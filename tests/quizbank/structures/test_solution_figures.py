"""Free bodies, asked-for points and Mohr's construction, against hand calculations."""

import cmath
import math
from xml.etree import ElementTree

import pytest

import quizbank
from quizbank.display.solution import solution
from quizbank.drawing.canvas import AMBER, RED
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels, outlines
from tests.support.making import question

GIVEN = {"a": "2 m", "L": "6 m", "P": "9 kN", "w": "2 kN/m", "T": "6 kN*m", "EI": "4000 kN*m^2", "k": "9 N*m/rad"}
SPAN = "kind: beam, points: {A: 0, C: a, B: L}, supports: {A: pin, B: roller}"
CANTILEVER = "kind: beam, points: {A: 0, B: L}, supports: {A: fixed}"


def drawn(model, parts=ANY_PART, **changed):
    text = " ".join(f"[[{name}]]" for name in GIVEN)
    return solution(question(f"text: '{text}'\ngiven: {GIVEN}\nmodel: {{{model}}}\n{parts}").variant(**changed)).figures


def titled(drawings, title):
    (found,) = (drawing for drawing in drawings if drawing.description.startswith(title))
    return found


def place_of(drawing, label):
    texts = ElementTree.fromstring(drawing.svg).findall(".//{*}text")
    (text,) = (text for text in texts if "".join(text.itertext()) == label)
    return complex(float(text.get("x")), float(text.get("y")))


def test_a_beams_free_body_has_its_reactions_and_the_symbols_of_the_steps():
    body = drawn(f"{SPAN}, forces: {{C: P}}")[0]
    assert "6 kN acts upward at A. A reaction of 3 kN acts upward at B." in body.description
    assert {"a = 2 m", "P = 9 kN"} <= set(labels(body))
    assert all(tip.imag < corner.imag for tip, corner, _ in outlines(body, fill=AMBER))


def test_a_support_that_holds_a_beam_down_pulls():
    body = drawn(f"{SPAN}, forces: {{C: P}}", P="-9 kN")[0]
    assert "6 kN acts downward at A" in body.description
    assert "9 kN" in labels(body)  # P is −9 kN, so "P = 9 kN" would be false.


def test_a_wall_on_the_left_turns_a_cantilever_anticlockwise():
    body = drawn(f"{CANTILEVER}, forces: {{B: P}}")[0]
    assert "moment of 54 kN·m acts anticlockwise at A" in body.description
    curve = max(outlines(body, stroke=AMBER), key=len)
    assert curve[0].real < curve[-1].real and curve[len(curve) // 2].imag > 0


def test_a_bar_held_at_both_ends_shares_its_load_by_stiffness():
    segments = "{AB: {length: a, rigidity: 100 * P}, BC: {length: 2 * a, rigidity: 100 * P}}"
    body, _ = drawn(f"kind: bar, segments: {segments}, fixed: [A, C], forces: {{B: P}}")
    assert (
        "A reaction of 6 kN acts to the left at A. A load of 9 kN acts to the right at B. "
        "A reaction of 3 kN acts to the left at C."
    ) in body.description


def test_a_spread_load_is_balanced_as_a_whole():
    body, _ = drawn("kind: bar, segments: {AB: {length: L, rigidity: 100 * P, load: w}}, fixed: A")
    assert "12 kN acts to the left at A. A load of 12 kN acts to the right in all along AB." in body.description


def test_each_geared_shaft_is_in_balance():
    shafts = "segments: {AB: {stiffness: k}, CD: {stiffness: k}}, gears: {BC: [a, L]}, fixed: D, torques: {A: T}"
    words = drawn(f"kind: shaft, {shafts}")[0].description
    for action in ("6 kN·m acts clockwise at B", "18 kN·m acts clockwise at C", "18 kN·m acts anticlockwise at D"):
        assert action in words


def test_a_diagram_that_says_nothing_is_left_out():
    assert not any(d.description.startswith("Shear") for d in drawn(f"{CANTILEVER}, couples: {{B: T}}"))
    (body,) = drawn("kind: shaft, segments: {AB: {stiffness: k}}, fixed: A, torques: {B: T}")
    assert "6 kN·m acts clockwise at A" in body.description
    (stress,) = solution(quizbank.load("torsion/tapered-shaft-statements").draw(1)).figures
    assert stress.description.startswith("Shear stress")


@pytest.mark.parametrize(
    ("result", "unit", "title", "words"),
    [
        ("deflection.C", "mm", "Deflection", "8 mm at C, ringed"),  # Pa²b²/3EIL
        ("slope.A", "rad", "Deflection", "slope 0.005 rad at A, ringed"),  # Pab(L + b)/6EIL
        ("moment.max", "kN*m", "Bending", "12 kN·m at C, ringed"),
        ("shear.C.right", "kN", "Shear", "−3 kN along CB, ringed"),
        ("deflection.peak.at", "m", "Deflection", "8.709 mm at 2.734 m from the left, ringed"),
    ],
)
def test_what_is_asked_is_ringed_once(result, unit, title, words):
    parts = f"parts: {{x: {{answer: model.{result}, unit: {unit}}}}}"
    drawings = drawn(f"{SPAN}, forces: {{C: P}}, rigidity: EI", parts)
    assert words in titled(drawings, title).description
    assert sum(drawing.description.count("ringed") for drawing in drawings) == 1


def test_an_asked_torque_and_an_asked_principal_stress_are_ringed():
    shaft = "kind: shaft, segments: {AB: {stiffness: k}, BC: {stiffness: k}}, fixed: A, torques: {B: T, C: T}"
    _, torque = drawn(shaft, "parts: {x: {answer: model.torque.BC, unit: kN*m}}")
    assert "AB: 12 kN·m. BC: 6 kN·m, ringed." in torque.description
    (circle,) = drawn("kind: stress, tau_xy: P / a^2", "parts: {x: {answer: model.sigma_2, unit: kPa}}")
    ((start, *_),) = outlines(circle, stroke="currentColor", stroke_width="1.6")
    assert circle.description.endswith("Ringed: sigma 2.") and start.real < 0 == start.imag


def test_a_point_of_contraflexure_is_marked():
    variant = quizbank.load("beams/point-of-contraflexure").variant(L="6 m", c="2 m", w="10 kN/m", P="5 kN")
    assert {"contraflexure", "at 5 m"} <= set(labels(titled(solution(variant).figures, "Bending")))


def test_the_labels_of_a_jump_are_in_the_order_of_their_values():
    beam = quizbank.load("beams/moment-beside-a-couple")
    for couple, left, right in (("18 kN*m", "30 kN·m", "12 kN·m"), ("30 kN*m", "34 kN·m", "4 kN·m")):
        variant = beam.variant(L="6 m", a="2 m", w="6 kN/m", M0=couple, sense="anticlockwise")
        moment = titled(solution(variant).figures, "Bending")
        apart = place_of(moment, right) - place_of(moment, left)
        assert apart.real > 0 and apart.imag > 30


def test_mohrs_circle_has_its_centre_its_radius_and_its_angles():
    variant = quizbank.load("stress/stresses-on-an-inclined-plane").variant(
        sigma_x="80 MPa", sigma_y="20 MPa", tau_xy="40 MPa", theta="45 deg"
    )
    (circle,) = solution(variant).figures
    assert {"C", "R", "2θ", "2θp", "Centre C: σ = 50 MPa", "Radius R = 50 MPa"} <= set(labels(circle))
    (centre, _), _ = outlines(circle, stroke="currentColor", stroke_width="1.2")
    ends = [-math.degrees(cmath.phase(turn[i] - centre)) for turn in outlines(circle, stroke=AMBER) for i in (0, -1)]
    assert ends == pytest.approx([-53.1, 0, -53.1, 36.9], abs=0.3)


@pytest.mark.parametrize("question_id", ["stress/tresca-in-three-dimensions", "stress/strain-in-plane-strain"])
def test_the_note_on_z_says_which_way_it_acts(question_id):
    assert any(
        label.startswith("Normal to the page") for label in labels(figure_of(quizbank.load(question_id).draw(1)))
    )


@pytest.mark.parametrize("offset", [20, 40, 80])
def test_a_piers_load_stands_where_it_acts(offset):
    pier = figure_of(quizbank.load("columns/eccentric-load-on-a-pier").variant(h="300 mm", b="200 mm", P=200, e=offset))
    ((tip, _, _),), (corners,) = outlines(pier, fill=RED), outlines(pier, fill_opacity="0.13")
    assert tip.real / (corners[1] - corners[0]).real == pytest.approx(offset / 300, abs=0.002)
    assert "Not to scale" not in labels(pier)


def test_a_pier_of_unknown_width_says_that_it_is_not_to_scale():
    figure = "{kind: column, base: fixed, top: free, load: P, eccentricity: a}"
    pier = question(f"text: '[[P]] [[a]]'\ngiven: {GIVEN}\nfigure: {figure}\n{ANY_PART}")
    assert "Not to scale" in labels(figure_of(pier.variant()))
