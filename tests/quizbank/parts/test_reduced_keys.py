"""A formula's key is in its lowest terms. The expected forms are written by hand, and SymPy checks random ones."""

import random
import re

import pytest

import quizbank
from quizbank.display.solution import solution
from quizbank.exchange import exporting
from quizbank.formulas import grammar
from quizbank.formulas.typeset import to_source
from quizbank.parts.shared.reducing import reduced
from tests.support.making import mark_one, question


def keyed(answer, **values):
    given = ", ".join(f"{name}: {value}" for name, value in values.items())
    body = "steps: {third: 1 / 3, root: sqrt(8), odd: ln(3)}\n"
    part = f"{{type: expression, symbols: [x, y], answer: '{answer}'}}"
    return question(f"given: {{{given}}}\n{body}parts: {{x: {part}}}", format=2).variant()


@pytest.mark.parametrize(
    ("answer", "a", "b", "key"),
    [
        ("a * x / (b * y)", 9, 6, "3 * x / (2 * y)"),
        ("a * x / (b * y)", 6, -6, "-x / y"),
        ("a * x / b", 6, 3, "2 * x"),
        ("x * a * 4 / b", 3, 8, "3 * x / 2"),
        ("x^2 + a * x + b", -6, 0, "x^2 - 6 * x"),
        ("a * x^2 - b * x", 0, -1, "x"),
        ("a * x^2 - b * x", -1, 1, "-x^2 - x"),
        ("a * x + b * y", 0, 0, "0"),
        ("a * x + b * x", 2, 3, "5 * x"),
        ("(a + b) * x^(a - 1)", 3, 4, "7 * x^2"),
        ("a * x^b", 5, 0, "5"),
        ("y - a * (x + b)", -1, -2, "y + x - 2"),
        ("y - a * (x + b)", 1, -2, "y - (x - 2)"),
        ("(a * x + b) / 6", 2, 4, "(x + 2) / 3"),
        ("(a * x + b) / 5", 2, 4, "(2 * x + 4) / 5"),
        ("exp(a * x) * cos(b * y)", -1, 0, "exp(-x)"),
        ("sqrt(a) * x + ln(b)", 12, 2, "2 * sqrt(3) * x + ln(2)"),
        ("a * b * x", 0.3, 2, "0.6 * x"),
        ("a * x / b", 1.5, 4.5, "x / 3"),
        ("x / a + b", 0.3, 0, "x / 0.3"),
        ("x / y * (a + x / b)", 1, 2, "x / y * (1 + x / 2)"),
        ("third * a * x", 2, 0, "2 / 3 * x"),
        ("root * x / a", 2, 0, "sqrt(2) * x"),
        ("odd * x", 0, 0, "1.098612288668 * x"),
        ("if(a > b, x, y) * sum([1, 2, 4] * a)", 1, 2, "7 * y"),
    ],
)
def test_a_key_is_as_a_person_would_leave_it(answer, a, b, key):
    variant = keyed(answer, a=a, b=b)
    assert variant.keys["x"].text == key
    assert mark_one(variant, key).verdict == "right"


def test_the_stepped_cantilever_has_its_textbook_key():
    variant = quizbank.load("energy/stepped-cantilever-formula").variant(n=2, m=1)
    assert str(solution(variant).keys["delta"].answer) == "(3 P L³)/(2 E I)"


def test_exported_options_are_reduced_too():
    content = exporting.export([keyed("a * x / b", a=9, b=6).question], "moodle", 1).content.decode()
    options = re.findall(r"<answer .*?<text>(.*?)</text>", content, re.DOTALL)
    assert sorted(options) == sorted(
        rf"\({each}\)" for each in (r"\dfrac{3\,x}{2}", r"\dfrac{3\,x^{2}}{2}", r"3\,x", r"\dfrac{3\,x}{4}")
    )


@pytest.mark.parametrize(("typed", "verdict"), [("sinh x/cosh(x)", "right"), ("tanhx", "right"), ("tan x", "wrong")])
def test_hyperbolic_functions_can_be_typed(typed, verdict):
    assert mark_one(keyed("tanh(x)", a=1), typed).verdict == verdict


@pytest.mark.parametrize("typed", ["sum([x, y])", "mean(x, y)", "solve(x, y, 0, 1)", "steam.h(x, y)", "det(x)"])
def test_the_functions_for_authors_cannot_be_typed(typed):
    assert mark_one(keyed("x + y", a=1), typed).verdict == "invalid"


def random_formula(dice, depth):
    if not depth or dice.random() < 0.2:
        return dice.choice(["x", "y", "x", "0", "1", "(-1)", "2", "3", "4", "6", "(-6)", "0.5", "1.2"])
    form = dice.choice(["({} + {})", "({} - {})", "({} * {})", "({} * {})", "({} / {})", "(-{})", "{}^2", "cos({})"])
    return f"({form.format(random_formula(dice, depth - 1), random_formula(dice, depth - 1))})"


@pytest.mark.slow
def test_reducing_never_changes_a_formula():
    import sympy

    dice, point = random.Random(3), {"x": sympy.Rational(7, 11), "y": sympy.Rational(17, 13)}
    for _ in range(600):
        text = random_formula(dice, 4)
        shown = to_source(reduced(grammar.parse(text)))
        wanted = sympy.sympify(text, dict(point), rational=True)
        if wanted.is_finite and "/ 0" not in shown:
            assert float(sympy.sympify(shown, dict(point))) == pytest.approx(float(wanted), 1e-9, 1e-11), (text, shown)
            assert not re.search(r"(?<![\d.^])[01] \*|[*/^] ?1(?![\d.])|[-+] (-|0(?![\d.]))", shown), (text, shown)
