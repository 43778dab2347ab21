"""Arrows and diagrams against statics worked by hand."""

import pytest

from quizbank.display.solution import solution
from quizbank.drawing.canvas import RED
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels, outlines
from tests.support.making import drive_shaft, question


def model(given, body, printed=True):
    text = " ".join(f"[[{name}]]" for name in given if printed)
    return question(f"text: '{text}'\ngiven: {given}\nmodel: {{kind: shaft, {body}}}\n{ANY_PART}").variant()


def diagrams(*args, **options):
    return solution(model(*args, **options)).figures


def pointing(head):
    tip, one, other = head
    return tip - (one + other) / 2


@pytest.mark.parametrize(("torque", "sign", "word"), [("T", 1, "anticlockwise"), ("-T", -1, "clockwise")])
def test_torque_arrows_follow_the_right_hand_rule(torque, sign, word):
    """With x right and z toward the viewer, a turn about +x carries the near side down the page."""
    body = f"segments: {{AB: {{stiffness: k}}}}, fixed: A, torques: {{B: {torque}}}"
    drawing = figure_of(model({"T": "5 N*m", "k": "9 N*m/rad"}, body))
    ring, *vector = outlines(drawing, fill=RED)
    assert pointing(ring).imag * sign > 0
    assert [pointing(head).real * sign > 0 for head in vector] == [True, True]
    assert f"B: 5 N·m {word}." in drawing.description


def test_positive_shear_meets_at_the_upper_right_corner():
    drawing = figure_of(question(f"figure: {{kind: element, tau: '5 [MPa]'}}\n{ANY_PART}").variant())
    tips = [head[0] for head in outlines(drawing, fill=RED)]
    assert sorted((tip.real > 0, tip.imag < 0) for tip in tips) == [(False, False)] * 2 + [(True, True)] * 2
    assert "right face: shear pointing up" in drawing.description


def test_the_drive_shaft():
    torque, stress = solution(drive_shaft()).figures
    assert "954.9 N·m" in labels(torque)
    assert {"28.06 MPa", "18.71 MPa"} <= set(labels(stress))  # Two thirds as much at the bore.


def test_the_torque_diagram_steps_at_each_load():
    given = {"a": "500 N*m", "b": "200 N*m", "k": "9 N*m/rad"}
    body = "segments: {AB: {stiffness: k}, BC: {stiffness: k}}, fixed: A, torques: {B: a, C: -b}"
    _, torque = diagrams(given, body)
    assert "AB: 300 N·m. BC: −200 N·m." in torque.description


def test_a_spread_torque_that_changes_sense_peaks_inside():
    """From q to −q over L, the torque is zero at both ends and −qL/4 in the middle."""
    given = {"q": "100 N*m/m", "L": "2 m", "GJ": "9 kN*m^2"}
    *_, torque = diagrams(given, "segments: {AB: {length: L, rigidity: GJ, load: [q, -q]}}, fixed: A")
    assert "from 0 through −50 N·m to 0" in torque.description


def test_stress_jumps_between_layers():
    """GJ = π/32 (80 × 40⁴ + 40 (60⁴ − 40⁴)) GPa·mm⁴ = 60,947 N·m², and τ = G r T / GJ."""
    given = {"d": "40 mm", "D": "60 mm", "G": "40 GPa", "T": "1000 N*m", "L": "1 m"}
    layers = "{core: {outer: d, G: 2 * G}, sleeve: {outer: D, inner: d, G: G}}"
    _, stress = diagrams(given, f"segments: {{AB: {{length: L, layers: {layers}}}}}, fixed: A, torques: {{B: T}}")
    assert {"13.13 MPa to 19.69 MPa", "0 to 26.25 MPa"} <= set(labels(stress))


def test_a_taper_is_most_stressed_at_its_thin_end():
    given = {"d": "20 mm", "G": "80 GPa", "T": "100 N*m", "L": "1 m"}
    _, stress = diagrams(given, "segments: {AB: {length: L, outer: [2 * d, d], G: G}}, fixed: A, torques: {B: T}")
    assert {"Shear stress in AB at B", "63.66 MPa"} <= set(labels(stress))


def test_a_question_in_symbols_gets_diagrams_in_symbols():
    given = {"T": "100 N*m", "L": "1 m", "d": "20 mm", "G": "80 GPa"}
    segments = "{AB: {length: L / 4, outer: d, G: G}, BC: {length: 3 * L / 4, outer: d, G: G}}"
    _, torque, stress = diagrams(given, f"segments: {segments}, fixed: [A, C], torques: {{B: T}}", printed=False)
    assert {"3T/4", "−T/4"} <= set(labels(torque))
    assert "12T/(πd³)" in labels(stress)


def test_a_stress_that_rests_on_an_invented_diameter_has_no_number():
    body = "segments: {AB: {length: '1 [m]', outer: '30 [mm]', G: '80 [GPa]'}}, fixed: A, torques: {B: T}"
    torque, stress = diagrams({"T": "100 N*m"}, body)
    assert "100 N·m" in labels(torque)
    assert "MPa" not in stress.svg


def test_an_unloaded_shaft_is_drawn():
    (stress,) = diagrams({"d": "9 mm", "G": "9 GPa"}, "segments: {AB: {length: d, outer: d, G: G}}, fixed: A")
    assert "zero throughout" in stress.description


@pytest.mark.parametrize(
    ("segments", "gears", "says"),
    [
        ("AB CD", "BE: [r, r], EC: [r, r]", "Gear E (r = 50 mm) meshes with gear C"),
        ("AB CD", "BC: [r, r], AD: [r, 2 * r]", "Gear A meshes with gear D."),
        ("AB CB", "", "rigidly joined at B"),
        ("AB BC CA", "", "The points marked"),
        (" ".join(chr(65 + i) + chr(66 + i) for i in range(25)), "", "YZ: torsional stiffness"),
    ],
)
def test_idlers_loops_and_branches(segments, gears, says):
    listed = ", ".join(f"{name}: {{stiffness: k}}" for name in segments.split())
    body = f"segments: {{{listed}}}, gears: {{{gears}}}, fixed: A, torques: {{B: T}}"
    variant = model({"k": "9 N*m/rad", "r": "50 mm", "T": "4 N*m"}, body)
    assert says in figure_of(variant).svg
    assert solution(variant).figures


@pytest.mark.parametrize(
    ("angle", "faces"), [(30, ["left", "bottom"]), (-30, ["top", "left"]), (120, ["right", "bottom"])]
)
def test_a_wedge_keeps_the_two_faces_behind_its_plane(angle, faces):
    wedge = f"figure: {{kind: element, tau: s, plane: '{angle} [deg]', sigma_plane: s}}"
    description = figure_of(question(f"given: {{s: 5 MPa}}\n{wedge}\n{ANY_PART}").variant()).description
    assert [face for face in ("right", "top", "left", "bottom") if f"{face} face" in description] == faces
