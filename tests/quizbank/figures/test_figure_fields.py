"""Mistakes in `figure:`, and what the audit makes of figures."""

import pytest

from grader.marking.marker import is_right
from quizbank import QuestionError
from quizbank.audit.run import audit
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from tests.quizbank.figures.drawn import ANY_PART
from tests.support.making import question


def findings(body):
    return [finding.problem for finding in audit(question(body), is_right, 300).findings]


@pytest.mark.parametrize(
    ("figure", "says"),
    [
        ("{kind: sektion}", "Did you mean 'section'?"),
        ("{outer: d}", "'kind' is missing"),
        ("off", "Write {kind: …}"),
        ("[none]", "Write {kind: …}"),
        ("{kind: shaft}", "drawn from a shaft 'model'"),
        ("{kind: section}", "needs either 'outer'"),
        ("{kind: section, outer: D}", "Did you mean 'd'?"),
        ("{kind: section, outer: W}", "dimensions disagree"),
        ("{kind: section, outre: d}", "Did you mean 'outer'?"),
        ("{kind: section, outer: d, states: W}", "does not use 'W'"),
        ("{kind: section, outer: r, states: r}", "'r' is not a given"),
        ("{kind: section, outer: d, states: d, hide: d}", "Keep one"),
        ("{kind: element, arrows: {top: sideways}}", "'up'"),
        ("{kind: element, arrows: {top: [left, right]}}", "oppose each other"),
        ("{kind: element, tau_plane: W / d^2}", "no 'plane'"),
        ("{kind: coupling, pitch: d, bolt: d}", "'bolts' is missing"),
        ("{kind: bracket, legs: {PQ: d, RS: d}, load: W}", "do not join up"),
    ],
)
def test_a_bad_figure_is_refused_with_its_line(figure, says):
    with pytest.raises(QuestionError) as caught:
        question(f"given: {{d: 9 mm, W: 2 N}}\nsteps: {{r: {{formula: d, unit: mm}}}}\nfigure: {figure}\n{ANY_PART}")
    assert says in caught.value.problem
    assert (caught.value.file, caught.value.line) == ("test.yaml", 6)


def test_an_option_needs_text_or_a_figure():
    with pytest.raises(QuestionError, match="a 'text', a 'figure' or both"):
        question("parts: {x: {type: choice, options: [{right: true}, b]}}")


@pytest.mark.parametrize(("states", "warned"), [("", True), (", states: d", False)])
def test_a_given_that_the_figure_states_counts_as_shown(states, warned):
    found = findings(f"""
        given: {{d: {{from: 10, to: 900, unit: mm}}}}
        figure: {{kind: section, outer: d{states}}}
        parts: {{x: {{answer: d / 2, unit: mm}}}}""")
    assert ["never shown" in problem for problem in found] == [True] * warned


def choice(second):
    return f"""
        text: '[[a]] [[b]]'
        given: {{a: {{from: 1, to: 20, unit: MPa}}, b: 17 MPa}}
        parts:
          x:
            type: choice
            options:
              - {{figure: {{kind: element, tau: a}}, right: true}}
              - {{figure: {{kind: element, {second}}}, right: b < 0}}"""


@pytest.mark.parametrize(
    ("second", "coincide"),
    [
        ("tau: -a", False),
        ("sigma_x: a", False),
        ("tau: b", True),
        ("tau: a, arrows: {top: right, right: up, bottom: left, left: down}", True),
    ],
)
def test_options_coincide_when_their_drawings_do(second, coincide):
    assert ["coincide" in problem for problem in findings(choice(second))] == [True] * coincide


def test_options_and_keys_carry_their_figures():
    variant = question(choice("tau: -a")).variant(a=5)
    first, _ = statement(variant).parts[0].options
    assert first.text
    assert first.text.__html__().startswith('<figure class="drawing" role="none">')
    assert solution(variant).keys["x"].answer.__html__() == "(A)" + first.text.__html__()


def test_the_audit_finds_the_one_variant_that_cannot_be_drawn():
    found = findings(f"""
        text: '[[n]] [[d]]'
        given: {{n: {{from: 0, to: 250}}, d: 9 mm}}
        figure: {{kind: section, outer: d / (n - 77)^2}}
        {ANY_PART}""")
    assert any("in this figure is not finite" in problem for problem in found)
