"""Lists, the plain functions, and what every function must have."""

import math

import numpy as np
import pytest

from quizbank.errors import AuthorError
from quizbank.formulas.dimensions import Listed, kind_of
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.functions import FUNCTIONS
from quizbank.formulas.grammar import parse
from quizbank.formulas.tree import Apply, Name, names_in, rewrite, substitute
from quizbank.formulas.typeset import to_latex, to_source
from quizbank.formulas.units import PURE, parse_unit
from quizbank.prose import mathml
from tests.quizbank.formulas.evaluating import cause, lists, value

pytestmark = pytest.mark.filterwarnings("error")


def dimension(unit):
    return parse_unit(unit).dimension


SCOPE = {"k": PURE, "L": dimension("m"), "p": dimension("Pa"), "T": dimension("K"), "F": dimension("N")}
SCOPE |= {"t": Listed((3,), dimension("s")), "K": Listed((3, 3), dimension("N/m")), "u": Listed((3,), dimension("m"))}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[3, 7, 4] * 1 [min]", [180, 420, 240]), ("[1 [m], 0, 2[km]]", [1, 0, 2000]), ("-[1, 2] + [5, 5]", [4, 3]),
        ("sqrt([4, 9])^2", [4, 9]), ("2^[1, 3]", [2, 8]), ("max([-1, 2], 0)", [0, 2]),
        ("round([1.25, 2], 1)", [1.3, 2]),
        ("min([3, 1, 2]) + max([[1, 9], [2, 3]])", 10), ("sum([0.1, 0.2, -0.3])", 0), ("mean([1, 2, 6])", 3),
        ("median([9, 1, 2]) + median([4, 1, 9, 2])", 5), ("std([2, 4, 4, 4, 5, 5, 7, 9])", 2),
        ("std([0.1, 0.1, 0.1])", 0),
        ("count([5, 5, 5])", 3), ("count([1, 5, 7] > 4)", 2), ("sum(if(1 < [1, 5, 7] <= 5, 1, 0))", 1),
        ("cumsum([3, 7, 4])", [3, 10, 14]), ("at(cumsum([0.1, 0.2, -0.3]), 3)", 0), ("sort([3, 7, 4])", [3, 4, 7]),
        ("sort([1, 2, 3], [9, 5, 7])", [2, 3, 1]), ("sort([1, 2, 3], [0.1 * 3, 0.3, 0.2])", [3, 1, 2]),
        ("sort(['A', 'Bb'], [2, 1])", ["Bb", "A"]), ("at(['A', 'B'], 2) == 'B'", True),
        ("at([3, 7, 4], 0.1 * 3 / 0.15)", 7),
        ("at([3, 7, 4], [3, 3, 1, 2])", [4, 4, 3, 7]), ("at([[1, 2], [3, 4]], 2)", [3, 4]),
        ("at(at([[1, 2], [3, 4]], 2), 1) + at([[1, 2], [3, 4]], 1, 2)", 5),
        ("at([[1, 2], [3, 4]], [2, 1])", [[3, 4], [1, 2]]),
        ("interp(2.5, [1, 2, 4], [10, 20, 0])", 15), ("interp([4, 1], [4, 2, 1], [0, 20, 10])", [0, 10]),
        ("interp(0.1 * 3, [0, 0.3], [1, 2])", 2), ("mod([7, -7, 0.3], [3, 3, 0.1])", [1, 2, 0]), ("mod(2^50, 7)", 4),
        ("mod(7 [m], 2 [m])", 1), ("factorial([0, 5, 18])", [1, 120, 6402373705728000]), ("comb(52, 5)", 2598960),
        ("comb(3, 5)", 0), ("comb(1e9, 1e9 - 1)", 1e9), ("perm(10, 3)", 720), ("normal_cdf(0)", 0.5),
        ("normal_inv(0.5)", 0),
        # A case that does not apply may have no value.
        ("if(5 < 2, at([1, 2], 5), 0)", 0), ("if([1, 5] <= 2, interp([1, 5], [0, 2], [0, 4]), 9)", [2, 9]),
        ("if(5 < 2 and at([1, 2], 5) > 0, 1, 2)", 2), ("if(5 > 2 or at([1, 2], 5) > 0, 1, 2)", 1),
    ],
)  # fmt: skip
def test_values_worked_by_hand(text, expected):
    assert value(text).tolist() == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("at([3, 7], 3)", "from 1 to the length"), ("at([3, 7], 0)", "from 1"), ("at([3, 7], 1.5)", "whole number"),
        ("at([[1, 2]], 1, 3)", "from 1"), ("interp(5, [1, 2], [3, 4])", "outside its table"),
        ("interp(1.5, [1, 3, 2], [3, 4, 5])", "neither rises nor falls"),
        ("interp(1, [1, 1], [3, 4])", "neither rises"),
        ("sort([1, 2], [0 / 0, 1])", "not finite"), ("mod(1, 0)", "divides by zero"), ("mod(1e20, 0.7)", "rounding"),
        ("factorial(2.5)", "whole numbers"), ("comb(-1, 1)", "not negative"), ("factorial(171)", "larger than"),
        ("comb(1e15, 5e14)", "larger than"), ("perm(1e300, 900)", "larger than"), ("normal_inv(1)", "probability"),
        # Nothing on the way out can hide a fault.
        ("if(at([3, 7], 3) > 0, 1, 2)", "from 1"), ("at([3, 7], 3)^0", "from 1"), ("count([at([3, 7], 3)])", "from 1"),
        ("sum(if(factorial([1, -1]) > 0, 1, 0))", "whole numbers"), ("factorial(at([3, 7], 3))", "from 1"),
        ("integrate(if(interp(x, [0, 1], [0, 1]) > 0.5, 1, 2), x, 0, 2)", "outside its table"),
    ],
)  # fmt: skip
def test_what_has_no_value_says_why(text, expected):
    assert expected in cause(text)
    assert np.isnan(value(text)).all()


def test_items_are_never_mistaken_for_variants():
    """Three ways, three variants and three items: plain arrays would pair the wrong ones without complaint."""
    x, k = np.arange(9.0).reshape(3, 3), np.arange(1.0, 10).reshape(3, 3)
    found = value("at(cumsum(x * k + [k, 0, 0]), i)", x=lists(x), k=k, i=[1.0, 2.0, 3.0])
    assert found.tolist() == [[(sum(x[v][: v + 1]) + 1) * k[w][v] for v in range(3)] for w in range(3)]


@pytest.mark.slow
def test_against_scipy():
    from scipy import interpolate, special, stats

    random = np.random.default_rng(4)
    z, rows = random.uniform(-8, 8, 200), random.normal(5, 3, (200, 6))
    n, k = random.integers(0, 60, (2, 200)).astype(float)
    xs = np.array([-8.0, -3, 0, 1, 8])
    for text, expected in {
        "erf(z)": special.erf(z),
        "normal_cdf(z)": stats.norm.cdf(z),
        "normal_inv(exp(-z^2))": stats.norm.ppf(np.exp(-(z**2))),
        "tanh(z)": 2 * special.expit(2 * z) - 1,
        "sinh(z) + 2 * cosh(z)": 1.5 * np.exp(z) + 0.5 * np.exp(-z),
        "comb(n, k)": special.comb(n, k),
        "perm(n, k)": special.perm(n, k),
        "factorial(n)": special.gamma(n + 1),
        "std(x)": stats.tstd(rows, axis=1, ddof=0),
        "median(x)": stats.scoreatpercentile(rows, 50, axis=1),
        "interp(z, xs, xs^2)": interpolate.make_interp_spline(xs, xs**2, k=1)(z),
    }.items():
        np.testing.assert_allclose(
            value(text, z=z, n=n, k=k, x=lists(rows), xs=lists(xs)), expected, 1e-11, err_msg=text
        )


@pytest.mark.parametrize(
    ("text", "shape", "unit"),
    [
        ("u / t", (3,), "m/s"), ("max(u, 0)", (3,), "m"), ("std(t)", (), "s"), ("count(t)", (), ""),
        ("at(K, 1)", (3,), "N/m"),
        ("sort(u, t)", (3,), "m"), ("interp(L, u, t)", (), "s"), ("det(K)", (), "N^3/m^3"),
        ("inverse(K)", (3, 3), "m/N"),
        ("matmul(K, u)", (3,), "N"), ("linsolve(K, [F, 0, 0])", (3,), "m"), ("cross(u, u)", (3,), "m^2"),
        ("[u, u]", (2, 3), "m"),
        ("transpose([u, u])", (3, 2), "m"), ("eigenvalues(K)", (3,), "N/m"), ("solve(p * x^2 == F, x, 0, L)", (), "m"),
        ("integrate(F * L, L, 0, L)", (), "N*m^2"), ("derivative(F * x^2, x, 0 [s])", (), "N*s"),
        ("integrate(T, T, 0, L)", (), "m^2"), ("steam.s(p, T)", (), "J/(kg*K)"), ("steam.vg([p, p])", (2,), "m^3/kg"),
    ],
)  # fmt: skip
def test_shapes_and_dimensions_are_known_before_any_value(text, shape, unit):
    assert kind_of(parse(text), SCOPE) == (Listed(shape, dimension(unit)) if shape else dimension(unit))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[L, F]", "cannot list together a length"), ("[[1, 2], [3]]", "same length"), ("[K, K]", "cannot be an item"),
        ("u + [L, L]", "a list of 3 with a list of 2"), ("K * u", "matmul(A, B)"), ("sum(L)", "needs a list"),
        ("min(L)", "needs a list"), ("sum(u > L)", "Write if(condition"), ("u^[1, 2, 3]", "fixed number"),
        ("at(u, L)", "pure number"), ("at(u, 1, 1)", "needs a matrix"), ("sort(u, [1, 2])", "same length"),
        ("interp(F, u, t)", "cannot compare"), ("interp(1, [1], [2])", "at least two"), ("det([u, u])", "square"),
        ("matmul([u, u], [u, u])", "cannot multiply"), ("cross([1, 2], [3, 4])", "[x, y, 0]"),
        ("linsolve(K, [F])", "one for each"),
        ("tanh(L)", "pure number"), ("mod(L, 2)", "dimensions disagree"), ("steam.hf(T)", "steam.psat(T)"),
        ("steam.h(T, p)", "a pressure and then a temperature"), ("steam.H(p, T)", "Did you mean 'steam.h'?"),
        ("solve(x - 1, x, 0, 2)", "one equation"), ("solve(x == L, x, 0, 2)", "dimensions disagree"),
        ("solve(x == 1, 2, 0, 2)", "name its variable"), ("solve(x == 1, pi, 0, 2)", "name its variable"),
        ("solve(x == 1, x, 0, x)", "Unknown name 'x'"), ("solve(x == 1, x)", "solve(left == right, x, from, to)"),
        ("integrate(x * u, x, 0, 1)", "needs a single value"), ("integrate(x, x, 0, u)", "needs a single value"),
        ("integrate(L^x, x, 0, 1)", "fixed number"), ("derivative(x + L, x, 0)", "0 [m]"),
        ("integrate(integrate(integrate(x, x, 0, y), y, 0, z), z, 0, 1)", "only 2 deep"),
        ("integrate(integrate(sum(eigenvalues(K)), x, 0, y), y, 0, 1)", "operations for each variant"),
        (str([1] * 101), "limit is 100 items"), (f"[{'u, ' * 33}u]", "limit is 100 items"),
        ("[" * 99 + "1" + "]" * 99, "too deeply"),
        (f"solve({'-' * 1500}x == 1, x, 0, 1)", "too deeply"), ("[]", "out of place"), ("[1, 2", "do not pair"),
        ("u[1]", "at(x, 2)"), ("[1, 2] [mm]", "x * 1 [mm]"),
    ],
    ids=lambda text: text[:24],
)  # fmt: skip
def test_a_bad_formula_says_how_to_mend_it(text, message):
    with pytest.raises(AuthorError) as caught:
        kind_of(parse(text), SCOPE)
    assert message in str(caught.value)


def test_a_variable_is_apart_from_a_name_that_is_spelt_the_same():
    tree = parse("integrate(x * k, x, 0, x)")
    assert names_in(tree) == ("k", "x")
    changed = substitute(tree, {"x": parse("2"), "k": Name("x")})
    assert Formula(changed)({"x": np.asarray(5.0)}) == pytest.approx(10)
    assert value(to_source(changed), x=5.0) == pytest.approx(10)
    assert to_latex(changed) == r"\int_{0}^{2} x_{1}\,x\,d{x_{1}}"


def test_a_rule_is_shown_only_pieces_that_have_a_value_of_their_own():
    conditions = []
    tree = parse("integrate(if(x > 1, if(k > 2, 1, 2), 3), x, 0, 2)")
    rewrite(tree, lambda node: conditions.append(node) if isinstance(node, Apply) and node.op == ">" else None)
    assert conditions == [parse("k > 2")]


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("integrate(x^2 + 1, x, 0, L)", "∫_0^L (x² + 1) dx"), ("sum(t) * 2", "(∑t) × 2"),
        ("factorial(n - 1)", "(n − 1)!"),
        ("at(at(A, 1), 2)", "A_1,2"), ("at(sigma_p, i)", "σ_p,i"), ("steam.hf(p)", "h_f (p)"),
        ("normal_inv(p)", "Φ⁻¹ (p)"),
        ("linsolve(A, b)", "A⁻¹ b"), ("2 * cross(a, b + c)", "2 (a × (b + c))"), ("mod(a + b, 3)", "(a + b) mod 3"),
    ],
)  # fmt: skip
def test_typesetting(text, plain):
    assert mathml.to_plain(to_latex(parse(text))) == plain


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_every_function_typesets_and_can_be_typed_back(function):
    assert function.description
    for first in ("a_1", "-b^2", "[[1, -2], [3, 4]]", "[a, 2 [m]]"):
        for count in function.arity:
            tree = parse(f"{function.name}({', '.join([first, *'x' * count][:count])})^2")
            mathml.check(to_latex(tree))
            assert parse(to_source(tree)) == tree


def test_tanh_is_a_function_and_not_a_misspelling():
    assert value("tanh(0.5)") == pytest.approx((math.e - 1) / (math.e + 1))
