"""Plane geometry and lettering, against figures worked by hand."""

import math
from itertools import pairwise

import pytest

from quizbank.drawing import geometry, lettering

SQUARE = [0j, 10 + 0j, 10 + 10j, 10j]


def length(path):
    return sum(abs(end - start) for start, end in pairwise(path))


def test_circles_and_lines_meet_at_the_corners_of_a_3_4_5_triangle():
    assert geometry.circles_meet(0j, 5, 3 + 0j, 4) == pytest.approx([3 - 4j, 3 + 4j])
    assert geometry.line_meets_circle(4j, 1, 0j, 5) == pytest.approx([-3 + 4j, 3 + 4j])
    assert geometry.lines_meet(0j, 0.6 + 0.8j, 4j, 1) == pytest.approx([3 + 4j])


def test_what_touches_meets_and_what_misses_does_not():
    assert geometry.circles_meet(0j, 0.1, 0.1 + 0.2, 0.2) == pytest.approx([0.1, 0.1], abs=1e-7)
    assert geometry.circles_meet(0j, 1, 3 + 0j, 1) == geometry.circles_meet(0j, 1, 0j, 1) == []
    assert geometry.line_meets_circle(6j, 1, 0j, 5) == geometry.lines_meet(0j, 1, 1j, -1) == []


def test_a_shape_hides_the_part_of_a_line_that_is_inside_it():
    assert geometry.outside([-5 + 5j, 15 + 5j, 15 + 20j], [SQUARE]) == [[-5 + 5j, 5j], [10 + 5j, 15 + 5j, 15 + 20j]]
    assert geometry.outside([2 + 2j, 8 + 8j], [SQUARE]) == []


def test_two_shapes_overlap_in_the_area_that_both_cover():
    assert geometry.signed_area(geometry.overlap(SQUARE, geometry.ring(10 + 10j, 8))) == pytest.approx(
        16 * math.pi, rel=0.03
    )
    assert geometry.overlap(SQUARE, geometry.ring(30j, 8)) == []
    assert (geometry.is_convex(SQUARE[::-1]), geometry.is_convex([*SQUARE, 5 + 5j])) == (True, False)


def test_hatching_covers_the_area_of_a_concave_shape():
    corner = [0j, 120 + 0j, 120 + 60j, 60 + 60j, 60 + 120j, 120j]
    strokes = geometry.hatching(corner, geometry.unit(1 + 1j))
    assert 6 * sum(map(length, strokes)) == pytest.approx(120**2 - 60**2, rel=0.02)


@pytest.mark.parametrize(("second", "expected"), [(20, 50 - 20), (-20, 50 + 20)], ids=["open", "crossed"])
def test_a_belt_has_the_textbooks_length(second, expected):
    lean = math.asin(expected / 200)
    by_formula = 2 * 200 * math.cos(lean) + math.pi * 70 + 2 * lean * expected
    loop = geometry.wrapped([0j, 200 + 0j, 0j, 200 + 0j], [50, second, 50, second])
    assert length(loop[:-1]) == pytest.approx(by_formula, rel=1e-3)


@pytest.mark.parametrize(
    ("latex", "plain"),
    [
        (r"T_\infty = -3", "T_∞ = −3"),
        (r"\frac{K}{s(s+2)}", "K/(s(s + 2))"),
        (r"\frac{a+b}{2}", "(a + b)/2"),
        (r"\dot{m} v^2", "m\u0307v²"),
        (r"F_0 \sin \omega t", "F_0 sin ωt"),
        (r"\sqrt{2} a", "√2a"),
        (r"30^\circ", "30°"),
    ],
)
def test_maths_is_written_on_one_line(latex, plain):
    assert str(lettering.from_latex(latex)) == plain
