import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizbank.errors import AuthorError
from quizbank.formulas.dimensions import Special, kind_of
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.grammar import parse
from quizbank.formulas.typeset import symbol, to_latex, to_source
from quizbank.formulas.units import parse_unit
from quizbank.prose import mathml

UNITS = {"d": "mm", "L": "m", "T": "N*m", "G": "GPa", "N": "rpm", "P": "kW", "k": "", "theta": "deg"}
SCOPE = {name: parse_unit(unit).dimension for name, unit in UNITS.items()} | {"metal": Special.WORD}


def value(text, **values):
    return Formula(parse(text))({name: np.asarray(each) for name, each in values.items()})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3 - 8 / 4 / 2", 6), ("2^3^2", 512), ("-2^2", -4), ("2^-1", 0.5), ("2**3", 8), ("(1 + 2) * 3", 9),
        ("60000^4", 1.296e19), ("2 × 3 − π", 6 - math.pi), ("sqrt(16) + cbrt(-27)", 1), ("abs(-2) * sign(-5)", -2),
        ("min(3, 1, 2) + max(3, 9)", 10), ("sin(30 [deg])", 0.5), ("cos(60 [deg])", 0.5), ("tan(45 [deg])", 1),
        ("asin(1) + acos(0)", math.pi), ("atan(1)", math.pi / 4), ("atan2(1, -1)", 0.75 * math.pi),
        ("ln(exp(2)) + log10(1000)", 5), ("floor(-1.5) + ceil(1.2)", 0), ("round(2.5)", 3), ("round(-2.5)", -3),
        ("round(419.5675, 3)", 419.568), ("round(1250, -2)", 1300), ("if(1 < 2, 5, 1 / 0)", 5),
        ("120 [MPa]", 120e6), ("1500 [rpm]", 25), ("25 [rev/s]", 25), ("25 [Hz]", 25), ("180 [deg]", math.pi),
        ("3 [N/mm^2]", 3e6), ("2 [kN·m]", 2000), ("1 [in]", 0.0254), ("1 [kgf]", 9.80665), ("5 [%]", 0.05),
        ("1 [W/(m*K)]", 1), ("200 [µstrain]", 2e-4),
    ],
)  # fmt: skip
def test_values_are_in_si(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 < 2 <= 2 < 3", True), ("1 < 3 < 2", False), ("2 != 2", False), ("2 ≥ 2", True),
        ("3 – 1 == 2 and ‘a’ == “a”", True),
        ("true or true and false", True), ("not 1 > 2 and 1 == 1", True), ("'steel' == \"steel\"", True),
        ("0.1 + 0.2 == 0.3", True), ("0.1 + 0.2 > 0.3", False), ("0.8 * 50 [mm] <= 40 [mm]", True),
        ("0.1 + 0.2 - 0.3 == 0", True), ("cos(90 [deg]) == 0", True), ("ceil(0.07 * 100) == 7", True),
        ("sqrt(-1) > 0 or sqrt(-1) <= 0 or sqrt(-1) != 0", False),
    ],
)  # fmt: skip
def test_conditions_ignore_float_noise(text, expected):
    assert value(text) == expected


@pytest.mark.filterwarnings("error")
def test_arrays_take_the_same_path_and_a_division_by_zero_is_silent():
    assert value("if(d > 1, 8 / (d - 2), d^3)", d=[1.0, 2.0, 4.0]).tolist() == [1, math.inf, 4]
    assert value("9^9^9") == math.inf


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("16 * T / (pi * d^3)", "MPa"), ("P / (2 * pi * N)", "N*m"), ("(T / G)^(1/3)", "mm"), ("cbrt(T / G)", "m"),
        ("sqrt(d * L)", "m"), ("max(d, 0)", "m"), ("if(metal == 'steel', d, 0)", "m"), ("atan2(d, L) + theta", "rad"),
        ("k^k", ""), ("d^-2", "m^-2"), ("ceil(d / 5 [mm]) * 5 [mm]", "mm"),
    ],
)  # fmt: skip
def test_dimensions_are_worked_out(text, unit):
    assert kind_of(parse(text), SCOPE) == parse_unit(unit).dimension


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("d + T", "cannot add a length (m) and a torque"),
        ("d < 5", "cannot compare"),
        ("if(k > 1, d, T)", "cannot choose between"),
        ("sin(d)", "needs a pure number"),
        ("round(d)", "Divide it by its unit"),
        ("d^k", "must be a fixed number"),
        ("d^0.3333", "fraction such as (1/3)"),
        ("2^d", "needs a pure number"),
        ("d and true", "needs a condition"),
        ("(d < L) * 2", "A condition stands where a number"),
        ("metal * 2", "A word stands where a number"),
        ("D * 2", "Did you mean 'd'?"),
        ("2 pi", "operator is missing"),
        ("120 MPa", "120 [MPa]"),
        ("(d + L", "brackets do not pair"),
        ("d +", "stops too soon"),
        ("", "stops too soon"),
        ("d = L", "'=='"),
        ("log(k)", "ln or log10"),
        ("sqr(k)", "Did you mean 'sqrt'?"),
        ("atan2(k)", "Give it 2"),
        ("1 [Nm]", "Did you mean 'N*m'?"),
        ("1 [W/m*K]", "two ways"),
        ("1 [9**9**9]", "not a unit"),
        ("1e999", "too large"),
        ("1e-999", "too small"),
        ("k" + " + k" * 600, "longer than 2000"),
        ("-" * 100 + "k", "nests too deeply"),
        ("(1 < " * 25 + "k" + " < 2)" * 25, "nests too deeply"),
        ("__import__('os')", "has no meaning"),
        ("k.real", "Unknown name"),
        ("eval('1')", "not a function"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_formula_says_how_to_mend_it(text, message):
    with pytest.raises(AuthorError) as caught:
        kind_of(parse(text), SCOPE)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("16 * T / (pi * d^3)", r"\frac{16\,T}{\pi\,d^{3}}"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("a + -b", r"a + \left(-b\right)"),
        ("-a * b * c", r"-a\,b\,c"),
        ("a * -b", r"a\,\left(-b\right)"),
        ("(a + b) * 2", r"\left(a + b\right) \times 2"),
        ("(a / b)^(1/3)", r"\left(\frac{a}{b}\right)^{1/3}"),
        ("(-a)^2", r"\left(-a\right)^{2}"),
        ("(a^2)^3", r"\left(a^{2}\right)^{3}"),
        ("5 [mm]^2", r"\left(5\,\text{mm}\right)^{2}"),
        ("2 * (1 / 3)", r"2 \times \frac{1}{3}"),
        ("sqrt(abs(a))", r"\sqrt{\left|a\right|}"),
        ("(a < b or true) and a > b", r"\left(a < b \text{ or } \text{true }\right) \text{ and } a > b"),
    ],
)
def test_typesetting_keeps_the_meaning(text, latex):
    assert to_latex(parse(text)) == latex


@pytest.mark.parametrize(
    ("name", "latex"),
    [("tau_max", r"\tau_{\text{max}}"), ("T1", "T_{1}"), ("rE", "r_{E}"), ("GJ", "GJ"), ("GJ1", "GJ_{1}")],
)
def test_names_are_set_as_a_textbook_sets_them(name, latex):
    assert symbol(name) == latex


ARITHMETIC = st.recursive(
    st.sampled_from(["a", "tau_max", "2", "0.5", "pi", "3 [mm]", "1e-7"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/^"), inner)
        | st.builds("({}({}))".format, st.sampled_from(["-", "sqrt", "abs", "atan"]), inner)
    ),
    max_leaves=8,
)


@settings(derandomize=True, deadline=None, max_examples=120)
@given(ARITHMETIC)
def test_any_formula_typesets_and_can_be_typed_back(text):
    tree = parse(text)
    mathml.check(to_latex(tree))
    np.testing.assert_allclose(value(to_source(tree), a=1.3, tau_max=0.7), value(text, a=1.3, tau_max=0.7), rtol=1e-9)


PIECES = [*"dLk0123.e+-*/^(),<=[]'\" ", "sqrt(", "if(", " and ", "not ", "[mm]", "metal", "round(", "π", "true"]
PIECES += ["[1, k]", "at(", "sum(", "solve(k == ", "integrate(", ", k, 0, 1)"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=20))
def test_any_text_is_a_formula_or_an_authors_error(text):
    try:
        kind_of(parse(text), SCOPE)
    except AuthorError:
        return
    value(text, d=0.05, L=2.0, k=0.5, T=1.0, G=1.0, N=1.0, P=1.0, metal="steel")
