"""What figures show, and what they keep back."""

import re

import pytest

import quizbank
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from tests.quizbank.figures.drawn import ANY_PART, all_drawings, figure_of, labels
from tests.support.making import question
from tests.support.tiers import every_question


def shaft(segment="length: L, outer: D, G: G", torque="T", text="[[L]] [[D]] [[T]]", more=""):
    return question(
        f"text: '{text}'\n"
        "given: {L: 1.2 m, D: 60 mm, d: 30 mm, T: 500 N*m, G: 80 GPa, J: 1e6 mm^4, n: 3, P: 5 kW, N: 600 rpm}\n"
        f"model: {{kind: shaft, segments: {{AB: {{{segment}}}}}, fixed: A, torques: {{B: '{torque}'}}}}\n"
        f"{ANY_PART}{more}"
    )


def shown(*args, **fields):
    return set(labels(figure_of(shaft(*args, **fields).variant()))) - {"A", "B"}


def test_printed_givens_and_their_formulas_carry_values():
    assert shown("length: L / 4, outer: D, G: G") == {"0.3 m", "Ø60 mm", "500 N·m"}


def test_unprinted_givens_are_symbols():
    assert shown("length: 3 * L / 4, outer: n * d, G: G", "-2 * T", "[[n]]") == {"3L/4", "Ø3d", "2T"}
    assert shown("length: L, rigidity: G * J * 2", text="") == {"L", "2GJ", "T"}
    assert shown("length: L - d, outer: 0.7 * D, G: G", text="[[L]]") == {"1.2 m − d", "Ø0.7D", "T"}


def test_a_bare_constant_is_not_data():
    drawing = figure_of(shaft("length: '1 [m]', outer: D, G: G").variant())
    assert "1 m" not in drawing.svg
    assert " long" not in drawing.description


def test_states_hide_and_symbols():
    assert shown(text="", more="figure: {states: [L, G], hide: D}") == {"1.2 m", "G = 80 GPa", "T"}
    assert shown(more="figure: {labels: symbols}") == {"L", "ØD", "T"}


def test_power_is_not_turned_into_torque():
    assert "P/(2πN)" in shown(torque="P / (2 * pi * N)", text="[[P]] [[N]]")


def test_a_field_that_spells_out_a_step_shows_its_symbol():
    assert "Øb" in shown("length: L, outer: D / 2, G: G", more="steps: {b: {formula: D / 2, unit: mm}}")


@pytest.mark.parametrize("other", [{"d": "10 mm"}, {"T": "-900 N*m"}, {"L": "9 m"}, {"n": 7}])
def test_unknowns_leave_no_trace(other):
    hidden = question(f"""
        text: '[[D]]'
        given: {{D: 60 mm, d: 40 mm, L: 1 m, T: 100 N*m, G: 80 GPa, n: 4}}
        steps:
          bore: {{formula: d, unit: mm}}
          s: {{formula: T / d^3, unit: MPa}}
        model:
          kind: shaft
          segments:
            AB: {{length: L, outer: D, inner: bore, G: G, load: [T / L, 0]}}
            BC: {{length: D, outer: [bore, D], G: G}}
            DE: {{stiffness: n * abs(T)}}
          gears: {{CD: [d, D]}}
          fixed: A
          torques: {{E: T}}
        figure:
          - {{kind: shaft}}
          - {{kind: section, sections: {{One: {{outer: D, inner: bore}}, Two: {{outer: d}}}}}}
          - {{kind: element, tau: s, plane: n / 10}}
          - {{kind: coupling, pitch: D, bolt: d, bolts: n, torque: T}}
        {ANY_PART}""")
    assert statement(hidden.variant()).text.__html__() == statement(hidden.variant(**other)).text.__html__()


def test_only_a_step_figure_shows_the_value_of_a_step():
    variant = question(f"""
        text: '[[F]] [[A]]'
        given: {{F: 6 kN, A: 200 mm^2}}
        figure: {{kind: element, sigma_x: sigma}}
        steps:
          sigma: {{formula: F / A, unit: MPa, figure: {{kind: element, sigma_x: sigma}}}}
        {ANY_PART}""").variant()
    assert labels(figure_of(variant)) == ["σ"]
    assert "tension 30 MPa" in str(solution(variant).steps[0].say)


def test_none_turns_off_the_figure_and_the_diagrams():
    assert all_drawings(shaft(more="figure: none").variant()) == []
    assert len(all_drawings(shaft(more="figure: none\ndiagrams: true").variant())) == 2
    assert len(all_drawings(shaft(more="diagrams: false").variant())) == 1


def test_a_shaft_shown_by_its_section_gets_no_station_letters():
    (stress,) = solution(shaft(more="figure: {kind: section, outer: D}").variant()).figures
    assert "AB" not in stress.svg


def test_an_authors_words_cannot_become_markup():
    hostile = question(
        "given: {d: 1 mm}\nnotation: {d: '\\text{<b>\"&}'}\n"
        f"figure: {{kind: section, sections: {{'<script>\"': {{outer: d}}}}}}\n{ANY_PART}"
    )
    drawing = figure_of(hostile.variant())
    assert '<script>"' in labels(drawing)
    assert not re.search("<(script|b)>", drawing.svg)


@every_question
def test_bank_figures_are_small_described_and_fit_the_security_policy(question_id):
    for drawing in all_drawings(quizbank.load(question_id).draw(1)):
        assert re.fullmatch(r'<figure class="drawing"><svg [^>]*role="img".*</svg></figure>', drawing.__html__())
        assert not re.search(r"<style|\s(style|id|href)=|\bnan\b|\binf\b", drawing.svg)
        assert len(drawing.description) > 30
        assert len(drawing.svg.encode()) < 9000
