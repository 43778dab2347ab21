"""What the figure of a truss and its free-body diagram show, and what they keep back."""

from xml.etree import ElementTree

import pytest

import quizbank
from grader.marking import marker
from quizbank.audit.run import audit
from quizbank.display.solution import solution
from quizbank.drawing.canvas import BLUE, RED
from quizbank.editing import renaming
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels, outlines
from tests.quizbank.structures.truss.modelling import random_structure, stated
from tests.support.making import question

GIVEN = "{P: 12 kN, Q: 12 kN, L: 8 m, h: 3 m, a: 4 m, theta: 30 deg, EA: 5000 kN, e: -2 mm}"


def roof(printed, apex="[L / 2, h]", foot="L / 2", fields="forces: {C: P}", more=""):
    text = " ".join(f"[[{name}]]" for name in printed.split())
    return question(
        f"""
        text: 'A truss {text}'
        given: {GIVEN}
        model:
          kind: truss
          joints: {{A: [0, 0], D: [{foot}, 0], B: [L, 0], C: {apex}}}
          bars: [AD, DB, AC, CB, CD]
          supports: {{A: pin, B: roller}}
          {fields.replace("; ", chr(10) + " " * 10)}
        {more}
        {ANY_PART}""",
        format=2,
    )


def values_in(drawing):
    return sorted(label for label in labels(drawing) if label not in tuple("ABCD"))


def free_body(truss):
    (drawing,) = solution(truss.variant()).figures
    return drawing


def test_a_narrow_angle_is_written_between_its_bars():
    drawing = figure_of(roof("L theta P", apex="[L / 2, L / 2 * tan(theta)]").variant(theta=25))
    tie = next(outlines(drawing, stroke_width="2"))
    (label,) = (text for text in ElementTree.fromstring(drawing.svg).findall(".//{*}text") if text.text == "25°")
    assert float(label.get("y")) < tie[0].imag


def test_stated_values_are_written_and_drawn_to_scale():
    drawing = figure_of(roof("L h P").variant())
    assert values_in(drawing) == ["12 kN", "3 m", "4 m", "4 m"]
    assert "A force of 12 kN acts downward at C." in drawing.description
    rafter = list(outlines(drawing, stroke_width="2"))[2]
    assert (rafter[-1] - rafter[0]).imag / (rafter[-1] - rafter[0]).real == pytest.approx(-0.75, abs=0.01)


def test_a_value_that_is_not_stated_cannot_be_read_or_measured():
    truss = roof("L", apex="[a, h]", foot="a", fields="forces: {C: {size: P, angle: theta}}")
    changes = [{}, {"h": "9 m"}, {"a": "1 m"}, {"P": "-3 kN"}, {"theta": "200 deg"}]
    (drawing,) = {figure_of(truss.variant(**change)) for change in changes}
    assert {"a", "h", "P", "θ"} <= set(labels(drawing))


def test_an_angle_is_marked_and_the_height_that_follows_from_it_is_not():
    height = "L / 2 * tan(theta)"
    truss = roof("L theta P", apex=f"[L / 2, {height}]", more=f"steps: {{rise: {{formula: {height}, unit: m}}}}")
    assert values_in(figure_of(truss.variant())) == ["12 kN", "30°", "4 m", "4 m"]


def test_a_bar_whose_length_places_a_joint_is_labelled():
    drawing = figure_of(roof("L h theta", apex="[h * cos(theta), h * sin(theta)]").variant())
    assert "AC is 3 m long. The angle between AD and AC is 30°." in drawing.description


def test_a_stated_value_that_has_no_place_is_written_beneath():
    truss = roof("L P", apex="[L / 2, sqrt(2) * h]", more="figure: {states: [h]}")
    assert "h = 3 m" in labels(figure_of(truss.variant()))


def test_dimensions_can_be_chosen():
    truss = roof("L h P", more="figure: {dimensions: {x: [A, B], y: []}}")
    assert values_in(figure_of(truss.variant())) == ["12 kN", "8 m"]


def test_a_misfit_is_noted_and_a_uniform_stiffness_is_not():
    truss = roof("e EA", fields="axial_rigidity: EA; properties: {CD: {misfit: e}}")
    assert values_in(figure_of(truss.variant())) == ["CD: 2 mm too short", "L/2", "L/2", "h"]


@pytest.mark.parametrize(
    ("force", "way"), [("P", 1j), ("-P", -1j), ("{x: P}", 1), ("{y: P}", -1j), ("{size: P, angle: 180}", -1)]
)
def test_an_arrow_points_the_way_of_its_force(force, way):
    ((tip, one, other),) = outlines(figure_of(roof("L h P", fields=f"forces: {{C: {force}}}").variant()), fill=RED)
    pointing = tip - (one + other) / 2
    assert pointing / abs(pointing) == pytest.approx(way, abs=0.05)


def test_the_audit_objects_when_a_stand_in_bends_a_straight_chord():
    def problems(more):
        rafter = question(f"""
            text: '[[L]] [[h]] [[P]]'
            given: {{L: 8 m, h: 4 m, P: 1 kN, y: 2 m}}
            model:
              kind: truss
              joints: {{A: [0, 0], B: [L, 0], C: [L, h], D: [L / 2, y]}}
              bars: [AB, BC, AD, DC, DB]
              supports: {{A: pin, B: roller}}
              forces: {{D: P}}
            {more}
            {ANY_PART}""")
        return [each for each in audit(rafter, marker.is_right).findings if "wrong shape at joint D" in str(each)]

    assert problems("")
    assert not problems("figure: {draw_as: {y: h / 2}}")


def test_the_audit_warns_when_a_stand_in_swaps_two_dimensions():
    findings = audit(roof("L h P", foot="a / 2", apex="[L / 3.5, h]"), marker.is_right).findings
    assert any("D and C in the wrong order" in str(each) for each in findings)


@pytest.mark.parametrize(
    ("figure", "words"), [("{dimensions: {x: [A, Z]}}", "Z is not a joint"), ("{draw_as: {P: L}}", "set by 'P'")]
)
def test_a_broken_figure_is_refused(figure, words):
    with pytest.raises(quizbank.QuestionError, match=words):
        roof("L", more=f"figure: {figure}")


def test_the_free_body_has_the_forces_of_a_hand_calculation():
    drawing = free_body(roof("L h P"))
    assert {"6 kN", "10 kN (C)", "8 kN (T)", "0"} <= set(labels(drawing))
    heads = list(outlines(drawing, fill=BLUE))
    assert [(tip - corner).imag < 0 for tip, corner, _ in heads] == [True, True]


def test_a_question_in_symbols_has_a_free_body_in_symbols():
    assert {"P/2", "5P/6 (C)", "2P/3 (T)"} <= set(labels(free_body(roof("", apex="[L / 2, 3 * L / 8]"))))


def test_no_sense_is_given_that_rests_on_unstated_loads():
    description = free_body(roof("L h", fields="forces: {C: P, D: -Q}")).description
    assert "CD carries Q (C)." in description
    assert "AC carries" not in description


def test_the_free_body_of_a_frame_lists_its_end_moments():
    bent = {"joints": {"A": [0, 0], "B": [0, 3], "C": [2, 3]}, "members": ["AB", "BC"], "supports": {"A": "fixed"}}
    (drawing,) = solution(stated(bent | {"forces": {"C": 6}})).figures
    assert "The support at A exerts 12 kN·m anticlockwise." in drawing.description
    assert "M_AB = −12 kN·m" in drawing.description


def pratt(panels, height):
    low, high = "ABCDEFGHIJK"[: panels + 1], "LMNOPQRST"[: panels - 1]
    joints = {name: [3 * i, 0] for i, name in enumerate(low)} | {n: [3 * i, height] for i, n in enumerate(high, 1)}
    bars = [row[i : i + 2] for row in (low, high) for i in range(len(row) - 1)] + [high[-1] + low[-1]]
    bars += [low[i + step] + name for i, name in enumerate(high) for step in (0, 1)]
    supports = {"A": "pin", low[-1]: "roller"}
    return {"joints": joints, "bars": bars, "supports": supports, "forces": dict.fromkeys(low[1:-1], 12.5)}


def test_a_long_truss_lists_what_has_no_room_at_its_place():
    variant = stated(pratt(10, 4))
    assert "Loads of 12.5 kN: B, C, D, E, F, G, H, I, J" in labels(figure_of(variant))
    (drawing,) = solution(variant).figures
    assert {"(T)", "(C)"}.isdisjoint(labels(drawing))
    assert "EF 117.2 kN (T)" in " ".join(labels(drawing))  # The moment at F, 468.75 kN·m, over the depth


def test_labels_stay_apart(faults_in):
    structures = [random_structure(seed, frame=seed % 2 == 1) for seed in range(30)]
    assert faults_in(map(stated, [*structures, pratt(10, 4), pratt(6, 0.3), pratt(2, 60)])) == {}


def test_renaming_a_given_leaves_joints_bars_and_units_alone():
    source = """format: 2
id: test/question
title: A test
given: {EA: 5 kN, m: 3 m}
model:
  kind: truss
  joints: {A: [0, 0], E: [2 m, m]}
  bars: [EA]
  supports: {A: pin, E: roller}
  axial_rigidity: EA
parts: {x: {answer: '1'}}
"""
    changed = renaming.renamed(renaming.renamed(source, "EA", "k"), "m", "h")
    assert "E: [2 m, h]}\n  bars: [EA]" in changed
    assert "axial_rigidity: k" in changed
