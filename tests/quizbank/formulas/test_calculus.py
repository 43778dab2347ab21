import math

import numpy as np
import pytest

from tests.quizbank.formulas.evaluating import cause, lists, value

pytestmark = pytest.mark.filterwarnings("error")

COLEBROOK = "solve(1 / sqrt(f) == -2 * log10(k / 3.7 + 2.51 / (Re * sqrt(f))), f, 0.005, 0.1)"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("solve(x^2 == 2, x, 0, 5)", math.sqrt(2)), ("solve(x^2 == 2, x, 0, -5)", -math.sqrt(2)),
        ("solve(x^2 == 4 [mm^2], x, 0, 1 [km])", 0.002), ("solve(x == 1e-20, x, 0, 1)", 1e-20),
        ("solve(x^2 == 4, x, 2, 5)", 2), ("solve(x^2 == 25, x, 2, 5)", 5), ("solve(x == 3, x, 3, 3)", 3),
        ("solve(sin(x) == 0, x, -1, 2)", 0), ("solve(x^3 == 0, x, -1, 2)", 0), ("solve(x == sin(x), x, 0, 2)", 0),
        ("solve(ln(x) == 1, x, 0, 9)", math.e), ("solve(sin(x) / x == 2 / pi, x, 0, 3)", math.pi / 2),
        ("solve(cbrt(x - 1.1) == 0, x, 0, 3)", 1.1), ("solve(exp(x) == 10, x, -1000, 1000)", math.log(10)),
        ("solve(x * tan(x) == pi / 4, x, 0, pi / 2)", math.pi / 4),
        ("solve(tan(x) == 1, x, 1, 4.5)", 1.25 * math.pi),  # Past the pole at π/2.
        ("solve(sum([-100, 0, 121] / (1 + r)^[0, 1, 2]) == 0, r, 0, 1)", 0.1),
        ("solve(integrate(t^2, t, 0, x) == 9, x, 0, 10)", 3),
        ("solve(derivative(x * exp(-x), x, x) == 0, x, 0, 5)", 1),
        ("solve(derivative(cos(x), x, x) == 0, x, -1, 2)", 0),
        ("solve(det([[2 - x, 1], [1, 2 - x]]) == 0, x, 2, 9)", 3),
        ("integrate(x^2, x, 0, 3)", 9), ("integrate(x^2, x, 3, 0)", -9), ("integrate(1 / x, x, 2, 2)", 0),
        ("integrate(5, x, 1, 3)", 10), ("integrate(sin(x), x, 0, 2 * pi)", 0), ("integrate(x^3, x, -2, 2)", 0),
        ("integrate(1 / sqrt(x), x, 0, 4)", 4), ("integrate(ln(x), x, 0, 1)", -1), ("integrate(x^(-2/3), x, 0, 1)", 3),
        ("integrate(1 / sqrt(1 - x^2), x, -1, 1)", math.pi), ("integrate(sqrt(1 - x^2), x, -1, 1)", math.pi / 2),
        ("integrate(1 / sqrt(abs(x)), x, -1, 4)", 6), ("integrate(abs(x - 0.3), x, 0, 1)", 0.29),
        ("integrate(exp(-x), x, 0, 1e9)", 1), ("integrate(exp(-x^2), x, -1e4, 3e4)", math.sqrt(math.pi)),
        ("integrate(x * exp(-x), x, 0, 1000)", 1), ("integrate(sin(50 * x)^2, x, 0, pi)", math.pi / 2),
        ("integrate(floor(x), x, 0, 4.5)", 8), ("integrate(interp(x, [0, 1, 3], [0, 2, 0]), x, 0, 3)", 3),
        ("integrate(integrate(x * y, y, 0, x), x, 0, 2)", 2),
        ("integrate(1e5 [J] / V, V, 1 [L], 2 [L])", 1e5 * math.log(2)),
        ("integrate(sqrt(1 + derivative(cosh(t), t, x)^2), x, 0, 1)", math.sinh(1)),
        ("derivative(x^3, x, 2)", 12), ("derivative(x^3, x, 0)", 0), ("derivative(cos(x), x, 0)", 0),
        ("derivative(sin(x), x, pi / 2)", 0), ("derivative(1 - cos(x), x, 0)", 0), ("derivative(7, x, 1)", 0),
        ("derivative(exp(x) - 1, x, 0)", 1), ("derivative(1 - exp(-x / 3e8), x, 0)", 1 / 3e8),
        ("derivative(sin(1e6 * x), x, 0)", 1e6), ("derivative(sin(2 * pi * 1024 * x), x, 1)", 2048 * math.pi),
        ("derivative(ln(x), x, 1e-9)", 1e9), ("derivative(1 / x, x, 2e11)", -0.25e-22),
        ("derivative(1 + x, x, 1e-20)", 1),
        ("derivative(abs(x - 1), x, 0.999)", -1), ("derivative(max(x - 1, 0), x, 0.99)", 0),
        ("derivative(x * abs(x), x, 0)", 0), ("derivative(x + max(x - 1, 0)^2, x, 1)", 1),
        ("derivative(floor(x), x, 2.5)", 0), ("derivative(integrate(exp(-t^2), t, 0, x), x, 1)", 1 / math.e),
    ],
)  # fmt: skip
def test_known_results_to_better_than_verify_asks(text, expected):
    assert cause(text) == ""
    assert value(text) == pytest.approx(expected, rel=3e-10, abs=0)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("solve(x^2 == -1, x, -5, 5)", "no root between"), ("solve(x^2 == 2, x, 2, 5)", "no root between"),
        ("solve(1 / (x - 1) == 0, x, 0, 3)", "pole"), ("solve(tan(x) == 0, x, 1, 2)", "pole"),
        ("solve(floor(x) == 1.5, x, 0, 3)", "jump"), ("solve(1 / x == 0, x, -1, 1)", "pole"),
        ("solve(x^2 == 2, x, -5, 5)", "more than one"), ("solve(sin(x) == 0.5, x, 0, 7)", "more than one"),
        ("solve((x - 1) * (x - 1.0001) * (x - 7) == 0, x, 0, 10)", "more than one"),
        ("solve((x - 1)^2 * (x - 7) == 0, x, 0, 10)", "more than one"),
        ("solve(x * (x - 0.001) == 0, x, 0, 10)", "more than one"), ("solve(x == x, x, 0, 1)", "more than one"),
        ("solve(sin(1000 * x) == 0.3, x, 0, 10)", "more than one"),
        ("solve(floor(x) == 70, x, 0, 100)", "more than one"),
        ("solve(x^2 + 1 == 2 * x, x, 0, 3)", "touch"), ("solve(sqrt(x) == 1, x, -1, 3)", "no value at some point"),
        ("solve(x == 1, x, 0, 1 / 0)", "not finite"),
        ("solve(interp(x, [0, 1], [0, 2]) == 1, x, 0, 2)", "outside its table"),
        ("integrate(1 / x, x, 0, 1)", "does not settle"), ("integrate(1 / x, x, -1, 1)", "does not settle"),
        ("integrate(1 / (x - 0.3)^2, x, 0, 1)", "does not settle"), ("integrate(tan(x), x, 0, pi)", "does not settle"),
        ("integrate(1 / (1 - x), x, 0, 1)", "does not settle"), ("integrate(x^-1.01, x, 0, 1)", "does not settle"),
        ("integrate(sin(1 / x), x, 0, 1)", "does not settle"),
        ("integrate(sqrt(x), x, -1, 1)", "no value at some point"),
        ("integrate(integrate(abs(sin(9 * x + 9 * y)), y, 0, 3), x, 0, 3)", "operations"),
        ("derivative(abs(x), x, 0)", "kink"), ("derivative(max(x, 2), x, 2)", "kink"),
        ("derivative(x + 1e-6 * abs(x - 1), x, 1)", "kink"),
        ("derivative(interp(x, [0, 1, 3], [0, 2, 0]), x, 1)", "kink"),
        ("derivative(floor(x), x, 2)", "jumps"), ("derivative(cbrt(x), x, 0)", "vertical"),
        ("derivative(erf(x), x, 5.5)", "rounding hides"), ("derivative(sqrt(x), x, 0)", "no value at the point"),
        ("derivative(1 / x, x, 0)", "no value at the point"),
    ],
)  # fmt: skip
def test_what_cannot_be_trusted_has_no_value_and_says_why(text, expected):
    assert expected in cause(text)
    assert np.isnan(value(text))


def test_a_step_in_the_formula_is_found_wherever_it_falls():
    edge = np.linspace(0.0001, 0.9999, 150)
    np.testing.assert_allclose(value("integrate(if(x < a, 2, 1), x, 0, 1)", a=edge), 1 + edge, rtol=1e-10)


def test_a_second_derivative():
    at = np.linspace(0.2, 1.3, 8)
    found = value("derivative(derivative(exp(2 * x), x, x), x, a)", a=at)
    np.testing.assert_allclose(found, 4 * np.exp(2 * at), rtol=1e-7)


@pytest.mark.parametrize(
    "text",
    [
        "solve(x^3 + sum(c) * x == a * pi, x, 0, 9)",
        "integrate(abs(x - a) * sum(c), x, 0, pi)",
        "derivative(x^a * sum(c), x, pi)",
    ],
)
def test_a_variant_gets_the_same_value_alone_as_in_any_batch(text):
    a, c = np.tile([1.0, 2.0, 2.5], 10), lists(np.tile([[1, 2], [0.5, 3]], (15, 1)))
    pi = np.array([[math.pi], [3.14], [22 / 7]])
    together = value(text, a=a, c=c, pi=pi)
    assert together.shape == (3, 30)
    for way, row in ((0, 0), (1, 4), (2, 29)):
        assert together[way, row] == value(text, a=a[row], c=c[row, ...], pi=pi[way, 0])
    assert value(text, a=a[:0], c=c[:0]).shape == (0,)


def test_one_variant_without_a_root_leaves_the_others_alone():
    np.testing.assert_allclose(value("solve(x^2 == a, x, 0, 5)", a=[4.0, -1.0, np.nan, 9.0]), [2, np.nan, np.nan, 3])


@pytest.mark.slow
def test_colebrook_against_scipy():
    from scipy.optimize import brentq

    random = np.random.default_rng(1)
    Re, k = 10 ** random.uniform(3.6, 8, 1500), 10 ** random.uniform(-6, -1.5, 1500)

    def residual(f, Re, k):
        return f**-0.5 + 2 * math.log10(k / 3.7 + 2.51 / (Re * math.sqrt(f)))

    expected = [brentq(residual, 0.005, 0.1, args, xtol=1e-18) for args in zip(Re, k, strict=True)]
    np.testing.assert_allclose(value(COLEBROOK, Re=Re, k=k), expected, rtol=1e-12)


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "x^3 * exp(-a * x)",
        "sin(a * x) / (1 + x^2)",
        "sqrt(a + x^2)",
        "ln(x + a) * cosh(x)",
        "x^a",
        "erf(x / a) * tanh(x)",
    ],
)
def test_slopes_and_integrals_against_sympy_and_scipy(text):
    import sympy
    from scipy.integrate import quad

    symbolic = sympy.sympify(text)
    f, slope = (sympy.lambdify(sympy.symbols("x a"), each, "math") for each in (symbolic, symbolic.diff("x")))
    a, b = np.random.default_rng(2).uniform(1, 3, (2, 100))
    pairs = list(zip(a, b, strict=True))
    slopes = [slope(b, a) for a, b in pairs]
    np.testing.assert_allclose(value(f"derivative({text}, x, b)", a=a, b=b), slopes, rtol=1e-9, atol=1e-12)
    areas = [quad(f, 0, b, (a,), epsabs=0, epsrel=1e-12)[0] for a, b in pairs]
    np.testing.assert_allclose(value(f"integrate({text}, x, 0, b)", a=a, b=b), areas, rtol=1e-10)
