"""What the figures of beams, columns and frames show, and what they keep back."""

import json
import random

import pytest

import quizbank
from quizbank.display.solution import solution
from quizbank.drawing.canvas import BLUE, RED
from quizbank.sections.shapes import SHAPES
from tests.quizbank.figures.drawn import ANY_PART, figure_of, labels, outlines
from tests.quizbank.structures.beam.modelling import UNITS, stable_beams
from tests.support.making import question

SPAN = "kind: beam, points: {A: 0, C: a, B: L}, supports: {A: pin, B: roller}"


def loaded(printed, loads="forces: {C: P}", more=""):
    text = " ".join(f"[[{name}]]" for name in printed.split())
    given = "{a: 2 m, L: 6 m, P: 9 kN, M: 6 kN*m, EI: 4000 kN*m^2}"
    return question(f"text: 'A beam {text}'\ngiven: {given}\nmodel: {{{SPAN}, {loads}}}\n{more}\n{ANY_PART}")


def test_stated_values_are_written_and_the_last_length_is_worked_out():
    drawing = figure_of(loaded("a L P").variant())
    assert sorted(labels(drawing)) == ["2 m", "4 m", "9 kN", "A", "B", "C"]
    assert "A force of 9 kN acts downward at C." in drawing.description


def test_a_position_that_is_not_stated_cannot_be_read_or_measured():
    drawings = {figure_of(loaded("L P").variant(a=a)) for a in ("1 m", "3 m", "5.5 m")}
    assert len(drawings) == 1
    assert {"a", "6 m − a"} <= set(labels(drawings.pop()))


def test_points_are_drawn_in_the_order_of_their_stated_positions():
    beam = loaded("a L P")
    assert "points A, B, C from" in figure_of(beam.variant(a="8 m")).description
    assert "points A, C and B from" in figure_of(beam.variant(a="6 m")).description


@pytest.mark.parametrize(("force", "way"), [("9 kN", 1), ("-9 kN", -1)])
def test_a_positive_force_points_down_the_page(force, way):
    ((tip, corner, _),) = outlines(figure_of(loaded("a L P").variant(P=force)), fill=RED)
    assert (tip - corner).imag * way > 0


@pytest.mark.parametrize(("couple", "way"), [("6 kN*m", 1), ("-6 kN*m", -1)])
def test_a_positive_couple_goes_over_the_top_from_left_to_right(couple, way):
    (curve,) = outlines(figure_of(loaded("a L M", "couples: {C: M}").variant(M=couple)), stroke=BLUE)
    assert (curve[-1] - curve[0]).real * way > 0
    assert curve[len(curve) // 2].imag < 0


def test_the_diagrams_carry_the_values_of_a_hand_calculation():
    _, shear, moment, deflection = solution(loaded("a L P EI", "forces: {C: P}, rigidity: EI").variant()).figures
    assert {"6 kN", "−3 kN"} <= set(labels(shear))
    assert "12 kN·m" in labels(moment)
    # Pa(L² − a²)^1.5 / (9√3 L EI), at √((L² − a²)/3) from B
    assert {"8.709 mm", "at 2.734 m"} <= set(labels(deflection))


def test_without_a_rigidity_the_deflected_shape_has_no_values():
    assert sorted(labels(solution(loaded("a L P").variant()).figures[3])) == ["A", "B", "C", "Deflected shape"]


def test_a_question_in_symbols_has_diagrams_in_symbols():
    central = question(f"""
        given: {{P: 9 kN, L: 6 m}}
        model: {{{SPAN.replace("C: a", "C: L / 2")}, forces: {{C: P}}}}
        {ANY_PART}""").variant()
    assert labels(figure_of(central)).count("L/2") == 2
    assert "PL/4" in labels(solution(central).figures[2])


@pytest.mark.parametrize(("loads", "tabulated"), [("forces: {C: P}", "PL³/(48EI)"), ("loads: {AB: w}", "5wL⁴/(384EI)")])
def test_a_deflection_in_symbols_keeps_its_fraction(loads, tabulated):
    central = question(f"""
        given: {{P: 9 kN, w: 2 kN/m, L: 6 m, EI: 4000 kN*m^2}}
        model: {{{SPAN.replace("C: a", "C: L / 2")}, {loads}, rigidity: EI}}
        {ANY_PART}""").variant()
    assert tabulated in labels(solution(central).figures[3])


def test_a_column_shows_its_ends_only_if_they_are_stated():
    def drawn(text):
        figure = "{kind: column, base: fixed, top: end}"
        column = question(f"text: '{text}'\ngiven: {{end: {{choose: [free, pinned]}}}}\nfigure: {figure}\n{ANY_PART}")
        return {figure_of(column.variant(end=end)) for end in ("free", "pinned")}

    assert (len(drawn("[[end]]")), len(drawn("Not said"))) == (2, 1)


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        ("{kind: column, base: clamped, top: free}", "neither a given nor a known word"),
        ("{kind: frame, height: L, load: P}", "either 'height' and 'arm', or 'radius'"),
        ("{omit: [C]}", "C cannot be omitted"),
        ("{kind: beam_section, shape: T, width: L}", "Add 'depth'"),
    ],
)
def test_a_broken_figure_is_refused(figure, words):
    with pytest.raises(quizbank.QuestionError, match=words):
        loaded("L", more=f"figure: {figure}")


def as_variant(beam, seed):
    """Every number becomes a given, and most are stated."""
    chance, given = random.Random(seed), {}

    def named(value, unit):
        if isinstance(value, dict):
            return {name: named(each, UNITS.get(name, unit)) for name, each in value.items()}
        if isinstance(value, list):
            return [named(each, unit) for each in value]
        if isinstance(value, str) or not value:
            return value
        given[name := f"x{len(given)}"] = f"{value} {unit}"
        return name

    model = json.dumps(named({"kind": "beam", **beam}, "m"))
    text = " ".join(f"[[{name}]]" for name in given if seed % 4 or chance.random() < 0.6)
    return question(f"text: 'A beam {text}'\ngiven: {json.dumps(given)}\nmodel: {model}\n{ANY_PART}").variant()


def other_figures():
    sizes = {"flange": "t", "web": "t", "bottom_flange": "t", "inner": "t", "depth": "h"}
    figures = [{"kind": "beam_section", "shape": s, **{n: sizes.get(n, "b") for n in SHAPES[s].sizes}} for s in SHAPES]
    walls = {"width": "b", "depth": "h", "radius": "b", "thickness": "t"}
    figures += [{"kind": "thin_walled", "shape": s, **walls} for s in ("angle", "T", "Z", "I")]
    figures += [
        {"kind": "thin_walled", "shape": s, "offset": "b", **walls} for s in ("channel", "semicircle", "slit_tube")
    ]
    ends = [("fixed", "pinned"), ("pinned", "guided"), ("fixed", "fixed")]
    figures += [{"kind": "column", "base": a, "top": b, "length": "h", "load": "P", "braced": True} for a, b in ends]
    figures += [
        {"kind": "frame", "height": "h", "arm": "b", "load": "P"},
        {"kind": "frame", "radius": "h", "load": "P"},
    ]
    given = "{b: 120.5 mm, h: 200.5 mm, t: 12.5 mm, P: 125.5 kN}"
    texts = (f"text: '[[b]] [[h]] [[t]] [[P]]'\ngiven: {given}\nfigure: {json.dumps(f)}\n{ANY_PART}" for f in figures)
    return list(map(question, texts))


def test_labels_stay_apart_on_random_beams(faults_in):
    assert faults_in(as_variant(beam, seed) for seed, beam in enumerate(stable_beams(40))) == {}


def test_labels_stay_apart_on_every_shape_at_odd_proportions(faults_in):
    assert faults_in(each.variant(b=b) for each in other_figures() for b in ("30.5 mm", "120.5 mm", "999.5 mm")) == {}
