"""Fractions, surds and multiples of π, against SymPy."""

import math
import random
import re

import pytest

from quizbank.prose import exact_forms, mathml


@pytest.mark.parametrize(
    ("number", "text", "latex"),
    [
        (0.0, "0", "0"),
        (-7.0, "−7", "-7"),
        (0.1 + 0.2, "3/10", r"\frac{3}{10}"),
        (-22 / 7, "−22/7", r"-\frac{22}{7}"),
        (math.sqrt(12), "2√3", r"2\sqrt{3}"),
        (-1 / math.sqrt(2), "−√2/2", r"-\frac{\sqrt{2}}{2}"),
        ((1 + math.sqrt(5)) / 2, "(1 + √5)/2", r"\frac{1 + \sqrt{5}}{2}"),
        (math.sqrt(2) - 1, "√2 − 1", r"\sqrt{2} - 1"),
        (-3 - math.sqrt(8), "−3 − 2√2", r"-3 - 2\sqrt{2}"),
        (math.pi, "π", r"\pi"),
        (-3 * math.pi / 4, "−3π/4", r"-\frac{3\pi}{4}"),
        (16 / math.pi, "16/π", r"\frac{16}{\pi}"),
        (4 / (3 * math.pi), "4/(3π)", r"\frac{4}{3\pi}"),
    ],
)
def test_how_each_form_is_written(number, text, latex):
    form = exact_forms.find(number)
    assert (form.text, form.latex) == (text, latex)
    mathml.check(latex)


@pytest.mark.parametrize("number", [0.333333, 1.41421356, 3.1415926536, math.e, 1e-30, 1e300, math.inf, math.nan])
def test_a_number_that_is_only_near_a_form_has_none(number):
    assert exact_forms.find(number) is None


def test_only_the_form_that_is_asked_for_is_used():
    assert exact_forms.find(math.sqrt(2), "fraction") is exact_forms.find(math.sqrt(2), "pi") is None
    assert exact_forms.find(math.pi, "surd") is None
    assert exact_forms.find(0.5, "pi").text == "1/2"


def test_numbers_at_random_have_no_form():
    dice = random.Random(1)
    assert not any(exact_forms.find(10 ** dice.uniform(-3, 4)) for _ in range(1000))


@pytest.mark.slow
def test_a_form_is_found_and_is_the_same_number():
    import sympy

    dice = random.Random(2)
    for _ in range(400):
        a, b, c, r = dice.randint(-9, 9), dice.randint(-6, 6), dice.randint(1, 4), dice.randint(2, 30)
        wanted = dice.choice([a + b * sympy.sqrt(r), b / sympy.sqrt(r), a * sympy.pi / r, a / sympy.pi]) / c
        text = re.sub(r"√(\d+)", r"sqrt(\1)", exact_forms.find(float(wanted)).text).replace("π", "pi")
        assert sympy.expand(sympy.sympify(re.sub(r"(\d)(?=[sp])", r"\1*", text.replace("−", "-"))) - wanted) == 0
