"""Placeholders that hold formulas, and those in an author's SVG. The expected values are worked by hand."""

import base64
import io
import re
import zipfile

import pytest
from lxml import etree

import grader
import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.disclosure.told_givens import stated_givens
from quizbank.display.passage import Passage
from quizbank.display.statement import statement
from quizbank.exchange import exporting
from quizbank.files.images import data_uri

FILE = """\
format: {format}
id: test/placeholders
title: A test
text: |
  {text}
solution: |
  {solution}
given:
  r: 25 mm
  Re: {{choose: [1500, 4000]}}
  N: 60 rpm
  theta: 30 deg
  eta: 80 %
  T1: 20 degC
  T2: 100 degC
  sign: <b>&
red_herrings: [r, Re, N, theta, eta, T1, T2, sign]
steps:
  third: {{formula: r / 3, unit: mm}}
parts:
  x: {part}
"""


def made(text="Words.", solution="Words.", format=2, svg=None, part="{type: text, accept: a}"):
    drawing = f'<svg xmlns="http://www.w3.org/2000/svg">{svg}</svg>'.encode()
    source = FILE.format(format=format, text=text, solution=solution, part=part)
    return quizbank.parse(source, "test.yaml", {"a.svg": data_uri("a.svg", drawing)})


def text_of(question, reynolds=1500):
    return statement(question.variant(Re=reynolds)).text


def findings(question):
    return [(each.level, each.problem) for each in audit(question, is_right).findings]


@pytest.mark.parametrize("format", [1, 2])
def test_a_word_is_chosen_in_a_sentence(format):
    question = made("The flow is [[if(Re < 2300, 'laminar', 'turbulent')]].", format=format)
    assert [str(text_of(question, each)) for each in (1500, 4000)] == ["The flow is laminar.", "The flow is turbulent."]
    assert text_of(question).__html__() == "<p>The flow is laminar.</p>\n"
    assert text_of(question).markdown == "The flow is laminar."


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("[[2 * r]]", "50 mm"),
        ("[[r + 1 [cm]]]", "35 mm"),
        ("[[r in m]]", "0.025 m"),
        ("[[r^2 in mm^2]]", "625 mm²"),
        ("[[r / 5 [mm]]]", "5"),
        ("[[eta * r]]", "20 mm"),
        ("[[1 - eta]]", "20%"),
        ("[[2 * theta]]", "60°"),
        ("[[sin(theta)]]", "0.5"),
        ("[[Re * 12345]]", "1.85175×10⁷"),
        ("[[T1 in K]]", "293.15 K"),
        ("[[max(T1, T2)]]", "100 °C"),
        ("[[T2 - T1 in delta_degC]]", "80 °C"),
        ("[[r / 3 as fraction]]", "25/3 mm"),
        ("[[cos(theta) as surd]]", "√3/2"),
        ("[[theta in rad as pi]]", "π/6 rad"),
        ("[[N in rad/s as exact]]", "2π rad/s"),
        ("[[2 * pi * N in rad/s as pi]]", "2π rad/s"),
        ("$[[r / 3 as fraction]]$", "(25/3) mm"),
        ("[[if(Re > 0, 'acts in tension', 'b as c')]]", "acts in tension"),
        ("[[if(Re > 0, '$x^2$', 'b')]]", "x²"),
        ("[[2 *\n  r]]", "50 mm"),
        ("[[1, 2], [3, [[Re]]]]", "[[1, 2], [3, 1500]]"),
        ("[[[Re]], [[r]]]", "[1500, 25 mm]"),
        (r"`a[[i + 1]]` and \[[2 +]]", "a[[i + 1]] and [[2 +]]"),
    ],
)
def test_what_a_placeholder_prints(text, shown):
    question = made(text)
    assert str(text_of(question)) == shown
    assert findings(question) == []


UNFILLABLE = [
    ("[[2 * radius]]", "Unknown name 'radius'"),
    ("[[2 r]]", "An operator is missing"),
    ("[[2 * third]]", "'third' is a step"),
    ("[[if(third > 0, 'a', 'b')]]", "'third' is a step"),
    ("[[r + Re]]", "dimensions disagree"),
    ("[[r in kg]]", "dimensions disagree"),
    ("[[r^2]]", "End it with the unit"),
    ("[[Re < 2300]]", "A condition cannot be printed"),
    ("[[r as fractoin]]", "Did you mean 'fraction'"),
    ("[[sign as fraction]]", "A word has no unit"),
    ("[[2 * N in rad/s]]", "out by 2π"),
    ("[[1]]", "no name or formula"),
    ("[[r] long", "never closed"),
]


@pytest.mark.parametrize(
    ("text", "problem"),
    [*UNFILLABLE, ("[[T2 - T1]]", "temperature or a difference"), ("[[T2 - T1 in degC]]", "difference")],
)
def test_in_format_2_one_that_cannot_be_filled_is_an_error(text, problem):
    with pytest.raises(quizbank.QuestionError, match=re.escape(problem)) as caught:
        made(f"Words.\n  It is {text}")
    assert caught.value.line == made("Words.\n  It is").source.splitlines().index("  It is") + 1


@pytest.mark.parametrize(("text", "problem"), [*UNFILLABLE, ("[[2 * 3]]", "no name")])
def test_in_format_1_it_is_shown_as_typed_with_a_warning(text, problem):
    question = made(text, format=1)
    assert str(text_of(question)) == text
    ((level, said),) = findings(question)
    assert level == "warning" and problem in said


def test_a_step_that_the_solution_prints_does_not_reach_the_text():
    assert str(text_of(made("[[2 * third]]", "[[2 * third]]", format=1))) == "[[2 * third]]"


def test_the_solution_rounds_but_the_statement_may_not():
    question = made(solution="[[2 * third]] and [[r / 7]] and [[third as surd]] and [[sqrt(r / 1 [m]) as pi]]")
    assert str(Passage(question.draw(1), question.solution)) == "16.67 mm and 3.571 mm and 25/3 mm and 0.1581"
    assert findings(question) == []
    for text in ("[[r / 7]]", "[[ln(Re) as exact]]"):
        ((level, said),) = findings(made(text))
        assert level == "error" and "shown rounded but solved exactly" in said


def test_a_value_that_is_not_finite_fails_the_audit():
    assert "is not finite" in findings(made(solution="[[1 / (Re - 4000)]]"))[0][1]


def test_options_that_coincide_through_formulas_fail_the_audit():
    part = "{type: choice, options: [{text: '[[Re + 1500]]', right: true}, '[[2 * Re]]']}"
    assert "coincide as '3000'" in findings(made(part=part))[0][1]


def test_options_that_coincide_once_they_are_tidied_fail_the_audit():
    part = "{type: choice, options: [{text: '$x + [[Re - 1500]]y$', right: true}, '$x - [[Re - 1500]]y$']}"
    ((level, said),) = findings(made(part=part))
    assert level == "error" and "both read 'x'" in said


def test_an_accepted_phrase_can_hold_a_formula():
    variant = made(part="""{type: text, accept: "[[if(Re < 2300, 'slow', 'fast')]] flow"}""").variant(Re=4000)
    assert grader.mark(variant, {"x": "Fast flow"})["x"].verdict == "right"


def test_a_figure_may_show_only_the_givens_that_are_printed_whole():
    question = made("[[r in m]], [[2 * Re]] ![A drawing](a.svg)", svg="<text>[[theta]]</text>")
    assert stated_givens(question) == {"r", "theta"}


DRAWING = (
    "<!-- [[no]] --><text x='1'>r = [[r]], [[sign]] <tspan>[[if(Re &lt; 2300, 'é', 'b')]] [[theta]]</tspan></text>"
)
FILLED = "r = 25 mm, <b>& é 30°"


def svg_on_page(question):
    return base64.b64decode(re.search(r'base64,([^"]+)', text_of(question).__html__())[1])


def words_of(svg):
    return "".join(etree.fromstring(svg).find("{*}text").itertext())


@pytest.mark.parametrize("format", [1, 2])
def test_an_svg_is_filled_in_as_text(format):
    assert words_of(svg_on_page(made("![A drawing](a.svg)", svg=DRAWING, format=format))) == FILLED


def test_each_exported_variant_has_its_own_svg():
    question = made("![A drawing](a.svg)", svg="<text>[[Re]]</text>")
    moodle = etree.fromstring(exporting.export([question], "moodle", 2).content)
    assert {words_of(base64.b64decode(file.text)) for file in moodle.iter("file")} == {"1500", "4000"}
    for form in ("qti12", "qti21"):
        package = zipfile.ZipFile(io.BytesIO(exporting.export([question], form, 2).content))
        assert {words_of(package.read(name)) for name in package.namelist() if name.endswith(".svg")} == {
            "1500",
            "4000",
        }


@pytest.mark.parametrize(
    ("svg", "problem"),
    [
        ("<text>[[k]]</text>", "Unknown name 'k'"),
        ("<text>[[r]] [[third]]</text>", "'third' is a step"),
        ("<text font-size='[[Re]]'>[[r]]</text>", "inside a tag"),
        ("<text>[[r<tspan>]]</tspan></text>", "never closed"),
    ],
)
def test_an_svg_that_cannot_be_filled(svg, problem):
    with pytest.raises(quizbank.QuestionError, match=f"In 'a.svg': .*{problem}"):
        made("![A drawing](a.svg)", svg=svg)
    question = made("![A drawing](a.svg)", "![The same](a.svg)", svg=svg, format=1)
    assert svg.encode() in svg_on_page(question)
    assert problem in findings(question)[0][1]
