"""Plots and diagrams as options, and diagrams that are shown to be read."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

import quizbank
from quizbank.display.statement import statement
from quizbank.editing import gallery
from quizbank.exchange.exporting import export
from tests.quizbank.figures.drawn import figure_of, labels, outlines
from tests.quizbank.figures.plot.read_off import lines, ticks
from tests.quizbank.figures.plot.test_plot_rules import findings
from tests.support.making import mark_one, question


def ramps(wrong="2 * a", extra="", given="3", y="{}", option="mistake: doubled"):
    return f"""
        text: '[[a]]'
        given: {{a: {given}}}
        steps: {{k: {{formula: a}}}}
        mistakes: {{doubled: {{say: The slope was doubled., replace: {{k: {wrong}}}}}}}
        parts:
          x:
            type: choice
            shuffle: false
            option_figure: {{kind: plot, x: {{name: x, from: 0, to: 2}}, y: {y}, curves: [k * x]}}
            options:
              - right: true
              - {option}
            {extra}
        """


def options_of(variant):
    return [option.text.drawings[0] for option in statement(variant).parts[0].options]


def drawn(body):
    return options_of(question(body, format=2).variant())


def example(name, **changes):
    source = gallery.sources()[name]
    for old, new in changes.values():
        assert old in source
        source = source.replace(old, new)
    return quizbank.parse(source.replace("type: choice", "type: choice\n    shuffle: false"), name)


def test_a_wrong_option_is_drawn_from_its_mistake_on_the_same_scale():
    right, wrong = drawn(ramps())
    assert (lines(right)[0][1, -1], lines(wrong)[0][1, -1]) == approx((6, 12), abs=0.02)
    assert ticks(right) == ticks(wrong)


@pytest.mark.parametrize("body", [ramps("1000 * a"), ramps(extra="scales: own")])
def test_options_keep_their_own_scales_if_one_would_be_flattened_or_the_author_says_so(body):
    assert max(ticks(drawn(body)[0])[1].values()) == 6


def test_an_option_is_the_same_whether_or_not_it_is_the_key():
    from_a_mistake = drawn(ramps())[1]
    as_the_key = drawn(ramps("a / 2", given="6"))[0]
    assert from_a_mistake == as_the_key
    assert "starts at (0, 0); rises in a straight line to (2, 12)" in as_the_key.description


def test_a_student_is_told_the_mistake_behind_an_option():
    variant = question(ramps(), format=2).variant()
    assert mark_one(variant, "A").verdict == "right"
    assert mark_one(variant, "B").feedback == "Likely cause: The slope was doubled."


@pytest.mark.parametrize(
    "body",
    [
        ramps("1.01 * a"),
        ramps(y="{ticks: none}"),
        ramps("a + (a - 37)^2", given="{from: 20, to: 60, step: 1}", extra="scales: shared"),
        ramps(option="figure: {curves: [{through: [[0, 0], [2, 2 * a]]}]}"),
    ],
)
def test_options_that_look_alike_are_an_error(body):
    assert ["Options 1 and 2 of part 'x' look alike" in each for each in findings(body)] == [True]


def test_options_that_differ_pass():
    assert findings(ramps()) == []


@pytest.mark.parametrize(
    ("option", "problem"),
    [
        ("mistake: dubled", "Did you mean 'doubled'"),
        ("{mistake: doubled, right: true}", "Remove its 'right'"),
        ("figure: {curves: ['x * 1 [m]']}", "has no 'unit'"),
    ],
)
def test_an_options_error_is_on_its_own_line(option, problem):
    with pytest.raises(quizbank.QuestionError, match=problem) as caught:
        drawn(ramps(option=option))
    assert caught.value.line == 15


def test_an_export_holds_each_option_with_its_description_and_its_mistake():
    exported = ElementTree.fromstring(export([question(ramps(), format=2)], "moodle", 1).content)
    right, wrong = (ElementTree.tostring(answer, "unicode") for answer in exported.iter("answer"))
    assert "straight line to (2, 6)" in right and 'fraction="100"' in right
    assert "straight line to (2, 12)" in wrong and "The slope was doubled." in wrong


def test_a_shear_diagram_writes_values_only_if_asked():
    # Moments about C: 4 R = 20 × 2 + 8 × 1, so R = 12 kN at A.
    given = {"a": "2 m", "b": "2 m", "P": "20 kN", "w": "4 kN/m"}
    drawing = figure_of(example("read-a-shear-diagram").variant(**given))
    assert {"12 kN", "−8 kN", "−16 kN"} <= set(labels(drawing))
    bare = figure_of(example("read-a-shear-diagram", a=(", show: values", "")).variant(**given))
    assert "kN" not in bare.svg
    assert "runs level to (B, +75%); falls vertically to (B, −50%); falls in a straight line to (C" in bare.description


@pytest.mark.slow
def test_the_audit_knows_what_a_diagram_tells():
    body = gallery.sources()["read-a-shear-diagram"].split("\n", 3)[3]
    assert any("'P', which is never shown" in each for each in findings(body.replace(", show: values", "")))
    found = findings(body.replace("diagram: shear", "diagram: moment"))
    assert ["writes the answer to part 'M'" in each for each in found] == [True]


def test_moment_diagrams_from_mistakes():
    variant = example("choose-the-moment-diagram").variant(L="8 m", w="6 kN/m")
    shapes = [np.array(next(outlines(each, stroke_width="1.6"))) for each in options_of(variant)]
    peaks = [shape[np.abs(shape.imag).argmax()] for shape in shapes]
    assert [peak.real / 240 for peak in peaks] == approx([3 / 8, 1 / 4, 1 / 2, 3 / 8], abs=0.02)
    assert [peak.imag < 0 for peak in peaks] == [True, True, True, False]


def test_moment_diagrams_with_values_share_their_scale():
    variant = example("choose-the-moment-diagram", a=("omit: D", "omit: D, show: values")).variant(L="8 m", w="6 kN/m")
    # 9wL²/128, 3wL²/32 and wL²/8.
    for drawing, peak in zip(options_of(variant), (27, 36, 48), strict=False):
        assert f"{peak} kN·m" in labels(drawing)
        assert -min(point.imag for point in next(outlines(drawing, stroke_width="1.6"))) == approx(
            70 * peak / 48, abs=0.3
        )


IN_SYMBOLS = """
    given: {P: 3 kN, L: 2 m}
    model: {kind: beam, points: {A: 0, B: L / 4, C: L}, supports: {A: pin, C: roller}, forces: {B: P}}
    mistakes: {doubled: {replace: {P: 2 * P}}}
    figure: {diagram: deflection}
    parts:
      x:
        type: choice
        shuffle: false
        option_figure: {diagram: moment, show: values}
        options: [{right: true}, {mistake: doubled}]
    """


def test_a_mistake_in_a_given_shows_in_a_label_in_symbols():
    assert [labels(each)[0] for each in drawn(IN_SYMBOLS)] == ["3PL/16", "3PL/8"]


def test_a_deflected_shape_is_described_as_it_is_drawn():
    # The lowest point is L − √((L² − a²)/3), or 0.441 L, from A.
    description = figure_of(question(IN_SYMBOLS, format=2).variant()).description
    assert re.search(r"starts at \(A, 0\); falls, concave up, .* to \(4[46]% across, 100% down\); rises", description)


def test_mohrs_circle_writes_only_what_is_asked_for():
    # Centre 50 and radius 50.
    variant = example("read-mohrs-circle").variant(s_x="80 MPa", s_y="20 MPa", t="40 MPa")
    written = [label for label in labels(figure_of(variant)) if "MPa" in label or "°" in label]
    assert written == ["X: σ = 80 MPa, τ = 40 MPa", "Y: σ = 20 MPa, τ = −40 MPa"]
    assert "100 MPa" not in figure_of(variant).svg


def test_mohrs_circles_from_mistakes():
    variant = example("choose-mohrs-circle").variant(s_x="80 MPa", s_y="40 MPa", t="45 MPa")
    larger = [next(label for label in labels(each) if label.startswith("σ1 =")) for each in options_of(variant)]
    # 20 + √(60² + 45²), 60 + √(20² + 45²), and σx itself.
    assert larger == ["σ1 = 95 MPa", "σ1 = 109.2 MPa", "σ1 = 80 MPa"]
