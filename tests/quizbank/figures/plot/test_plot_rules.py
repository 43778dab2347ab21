"""What a plot refuses, what it tells a student, and what the audit makes of that."""

import re
from pathlib import Path

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.display.solution import solution
from quizbank.editing import gallery
from quizbank.editing.renaming import renamed
from quizbank.errors import AuthorError
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels
from tests.quizbank.figures.plot.read_off import plotted
from tests.support.making import question

TIME = "x: {name: t, from: 0, to: 4, unit: s}"
GIVEN = "{v: 3 m/s, N: 600 rpm, T: 20 degC}"


def findings(body):
    found = audit(question(body, format=2), is_right, 200).findings
    return [each.problem for each in found if not re.search("Few variants|fixed guess", each.problem)]


@pytest.mark.parametrize(
    ("fields", "problem"),
    [
        (f"{TIME}, y: {{unit: kg}}, curves: [v * t]", r"gives a length \(m\), and its axis is in kg"),
        (f"{TIME}, curves: [v * t]", "its axis has no 'unit'"),
        ("x: {name: t, from: 0, to: v, unit: s}, curves: ['1']", "gives a speed"),
        ("x: {from: 0, to: 1}, curves: [2 * u]", "give that axis 'name: u'"),
        ("x: {name: x}, curves: [x]", "Give it 'from' and 'to'"),
        ("x: {name: x, from: 2, to: 1}, curves: [x]", "Make 'to' larger"),
        ("x: {name: x, from: 0, to: 9, log: true}, curves: [x]", "cannot reach zero"),
        ("y: {unit: rad/s}, points: {A: [1, N]}", "out by 2π"),
        ("y: {unit: degC}, points: {A: [1, T - T]}", "difference of temperatures"),
        ("points: {A: [1, 2]}, curves: [{through: [A, a]}]", "Did you mean 'A'"),
        ("points: {A: [1, 2, 3]}", r"Write \[x, y\]"),
        ("x: {to: 1}, points: {A: [2, 2]}", "outside the axes"),
        ("curves: [{through: [[0, 0], [1, 1], [2, 0]], along: [smooth, smooth, steps]}]", "There are 2 legs"),
        ("curves: [{through: [[0, 1], [1, 2]], along: power}]", "reaches or crosses zero"),
        ("curves: [{x: cos(u), y: sin(u)}]", "add 'over: {name: u"),
        ("curves: [{x: [1, 2], y: [1, 2, 3]}]", "same length"),
        (f"{TIME}, curves: [{{formula: '1', lable: a}}]", "Did you mean 'label'"),
        ("x: {name: x, from: 0, to: 1}, curves: [sqrt(-1 - x)]", "no value anywhere"),
        ("x: {name: x, from: 0, to: 1}, y: {from: 0, to: 1}, curves: [x + 5]", "wholly outside"),
        ("x: {name: x, from: 0, to: 1}, curves: [sin(1e5 * x)]", "too often"),
        ("x: {name: x, to: 1}, y: {name: y, to: 1}, areas: [{where: x < 1 or y < 1}]", "shade two areas"),
        ("points: {1: {p: 1 bar, dryness: 0}}", "add 'steam: T-s'"),
        ("steam: T-s, points: {1: {p: 1 bar}}", "A state needs p and one of"),
        ("steam: T-s, points: {1: {p: 300 bar, dryness: 1}}", "no state with p = 30 MPa"),
        ("steam: T-s, points: {1: {p: 1 bar, isentropic_from: 2}}", "List it first"),
        ("steam: T-s, x: {unit: m}", "This axis shows s"),
        ("points: {A: {at: [1, 1], label: '[[2 * v]]'}}", "Make it a given or a step"),
        ("title: Nothing", "This plot is empty"),
    ],
)
def test_an_error_names_the_line_and_the_mend(fields, problem):
    with pytest.raises(quizbank.QuestionError, match=problem) as caught:
        plotted(fields, GIVEN)
    assert caught.value.line == 7


def test_an_error_is_on_the_line_of_its_own_curve():
    body = f"{ANY_PART}figure:\n  kind: plot\n  {TIME}\n  curves:\n    - '1'\n    - formula: t\n"
    with pytest.raises(quizbank.QuestionError, match="line 10"):
        question(body)


def test_words_stay_words():
    drawing = plotted("""title: '<b>"A" & B</b>', points: {A: [1, 1]}""")
    assert '<b>"A" & B</b>' in labels(drawing)
    assert "<b>" not in drawing.svg


WORK = """
    text: '[[F]]'
    given: {F: 7 N, d: 3.21 m}
    steps: {W: {formula: F * d, unit: J%s}}
    parts: {W: {}}
    """


def test_no_step_is_written_unasked():
    plot = "figure: {kind: plot, x: {unit: N, ticks: [F]}, y: {unit: J, ticks: [W, F * d]}, points: {A: [F, W]}}"
    drawing = figure_of(question(WORK % "" + plot).variant())
    assert set(labels(drawing)) == {"7 N", "W", "A"}
    assert "22" not in drawing.description.replace("22%", "")


def test_a_description_is_no_more_exact_than_the_eye():
    plot = "figure: {kind: plot, x: {unit: N}, y: {unit: J}, points: {A: [F, W]}}"
    drawing = figure_of(question(WORK % "" + plot).variant())
    assert "Point A is at (7, 22.5)" in drawing.description
    assert "22.47" not in drawing.svg


def test_a_label_prints_a_step_only_in_the_solution():
    plot = "figure: {kind: plot, points: {A: {at: [1, 1], label: '[[W]]'}}}"
    with pytest.raises(quizbank.QuestionError, match="could give an answer away"):
        question(WORK % "" + plot)
    (step,) = solution(question(WORK % f", {plot}").variant()).steps
    assert "22.47 J" in labels(step.say.drawings[0])


def spring(heights="{from: 20, to: 50, step: 10, unit: N}", axis="", point="[1, F]", part=""):
    return f"""
        given: {{F: {heights}}}
        figure: {{kind: plot, y: {{unit: N, from: 0, to: 60{axis}}}, points: {{A: {point}}}}}
        parts: {{x: {{answer: F / 7, unit: N{part}}}}}
        """


def test_what_is_drawn_against_numbers_is_shown():
    assert findings(spring()) == []
    (warning,) = findings(spring(axis=", ticks: none"))
    assert "needs 'F', which is never shown" in warning
    assert findings(spring(axis=", ticks: none", point="{at: [1, F], label: '[[F]]'}")) == []


def test_a_value_between_the_lines_needs_a_wider_tolerance():
    between = "{from: 21.3, to: 49.3, step: 2, unit: N}"
    (warning,) = findings(spring(between))
    assert "more exactly than it can be read" in warning
    assert findings(spring(between, part=", tolerance: 3%")) == []


@pytest.mark.parametrize(("text", "warnings"), [("Read it.", 1), ("[[m]]", 0)])
def test_a_plot_of_a_ratio_tells_neither_of_its_terms(text, warnings):
    found = findings(f"""
        text: '{text}'
        given: {{k: {{from: 40, to: 90, step: 10, unit: N/m}}, m: {{from: 1, to: 3, step: 1, unit: kg}}}}
        figure: {{kind: plot, {TIME}, curves: [cos(sqrt(k / m) * t)]}}
        parts: {{x: {{answer: k, unit: N/m, tolerance: 5%}}}}
        """)
    assert ["needs 'k', which the figure shows only in combination" in each for each in found] == [True] * warnings


def test_the_audit_finds_the_one_variant_whose_point_is_off_the_plot():
    found = findings(f"""
        text: '[[a]] [[b]]'
        given: {{a: {{from: 1, to: 10, step: 1}}, b: {{from: 9, to: 20, step: 1}}}}
        figure: {{kind: plot, x: {{from: 0, to: b}}, points: {{A: [a, 1]}}}}
        {ANY_PART}""")
    assert ["outside the axes" in each for each in found] == [True]


def test_renaming_follows_formulas_and_leaves_words_and_points():
    def source(name):
        return f"""format: 2\nid: a/b\ntitle: T\ngiven: {{{name}: 2}}
parts:
  x:
    type: choice
    option_figure:
      kind: plot
      x: {{name: t, label: A, to: {name}}}
      points: {{A: [1, {name}], B: {{at: [{name}, 3]}}}}
    options:
      - {{right: true, figure: {{curves: [{name} * t, {{through: [A, [{name}, 1]], label: 'A [[{name}]]'}}]}}}}
      - figure: {{areas: [{{under: {name}, label: A}}], notes: [{{text: A, at: [{name}, 1]}}]}}
"""

    assert renamed(source("A"), "A", "size") == source("size")
    with pytest.raises(AuthorError, match="taken by an axis"):
        renamed(source("A"), "A", "t")


def test_the_manuals_examples_are_the_gallerys():
    manual = (Path(__file__).parents[4] / "docs" / "authors" / "plots.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)
    assert len(blocks) >= 10
    assert [block for block in blocks if not any(block in source for source in gallery.sources().values())] == []
