"""Labels stand by what they name, and proportions agree with the words."""

from xml.etree import ElementTree

import pytest

import quizbank
from quizbank.display.solution import solution
from quizbank.drawing.canvas import BLUE
from quizbank.reading.topics import theory
from quizbank.theory import figures_in
from tests.quizbank.figures.drawn import ANY_PART, all_drawings, figure_of, labels, outlines
from tests.support.making import question


def place_of(drawing, words):
    texts = ElementTree.fromstring(drawing.svg).findall(".//{*}text")
    (text,) = (text for text in texts if "".join(text.itertext()) == words)
    return complex(float(text.get("x")), float(text.get("y")))


def diagrams(text, given, model):
    return solution(question(f"text: '{text}'\ngiven: {{{given}}}\nmodel: {{{model}}}\n{ANY_PART}").variant()).figures


def theory_figure(topic):
    (((drawing,), _),) = figures_in(theory()[topic].text, topic)
    return drawing


def test_a_reaction_moment_stays_below_the_beam_when_a_letter_is_in_its_way():
    """The fixing moment of a propped cantilever is Pab(L + b)/2L², which is 63.33 kN·m."""
    free_body, *_ = diagrams(
        "[[a]] [[L]] [[P]]",
        "a: 1.5 m, L: 4.5 m, P: 76 kN",
        "kind: beam, points: {A: 0, C: a, B: L}, supports: {A: fixed, B: roller}, forces: {C: P}",
    )
    assert place_of(free_body, "63.33 kN·m").imag > place_of(free_body, "C").imag > 0


def test_the_foot_of_a_jump_is_not_labelled_under_the_next_peak():
    """R_A is 38.67 kN. The moment falls from 86.33 to 62.33 kN·m at C, and peaks again at R_A/w."""
    _, _, moment, _ = diagrams(
        "[[a]] [[L]] [[w]] [[M]]",
        "a: 3.5 m, L: 9 m, w: 8 kN/m, M: 24 kN*m",
        "kind: beam, points: {A: 0, C: a, B: L}, supports: {A: pin, B: roller}, loads: {AB: w}, couples: {C: -M}",
    )
    foot, jump, peak = (place_of(moment, words).real for words in ("62.33 kN·m", "C", "at 4.833 m"))
    assert abs(foot - jump) < abs(foot - peak)


@pytest.mark.parametrize(("third", "is_lettered"), [(0, True), (-240, False)])
def test_a_small_mohrs_circle_leaves_its_centre_and_radius_to_the_key(third, is_lettered):
    (circle,) = diagrams(
        "[[x]] [[y]] [[z]]",
        f"x: 100 MPa, y: 40 MPa, z: {third} MPa",
        "kind: stress, sigma_x: x, sigma_y: y, tau_xy: y, sigma_z: z",
    )
    assert ("C" in labels(circle), "R" in labels(circle)) == (is_lettered, is_lettered)
    assert "Radius R = 50 MPa" in labels(circle)


def test_a_strained_square_contracts_by_poissons_ratio():
    (corners,) = outlines(theory_figure("stress/hookes-law"), stroke=BLUE)
    width, height = max(p.real for p in corners), -min(p.imag for p in corners)
    assert (84 - height) / (width - 84) == pytest.approx(0.3, abs=0.01)


def test_a_shear_centre_is_to_scale_or_says_that_it_is_not():
    asked, flow = all_drawings(quizbank.load("beams/channel-shear-centre").draw(22))
    assert "S is not placed to scale" in labels(asked)
    assert list(outlines(flow, stroke=BLUE)) == list(outlines(asked, stroke=BLUE))
    assert {"37.5 mm", "S"} <= set(words := labels(theory_figure("beams/shear-centre")))
    assert "S is not placed to scale" not in words


def test_a_rings_radius_is_named_as_the_mean():
    """Its arrow stops at the inner face."""
    made = question(
        f"text: '[[R]] [[P]]'\ngiven: {{R: 2 m, P: 1 kN}}\nfigure: {{kind: frame, radius: R, load: P}}\n{ANY_PART}"
    )
    assert "mean radius 2 m" in labels(figure_of(made.variant()))
