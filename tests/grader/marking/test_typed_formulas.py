import pytest

from grader.marking.markers.expression import MARKER
from quizbank.formulas.typeset import to_latex
from quizbank.prose import mathml
from tests.support.making import mark_one, question

TWIST = ("T, L, G, d", "32 * T * L / (pi * G * d^4)")
GREEK = ("tau_max, theta, T, J1, r", "tau_max * J1 / r")
ENERGY = ("T, theta", "T * theta / 2")
TUBE = ("D, d", "pi * (D^4 - d^4) / 32")
AXIAL = ("P, L, A, E", "P * L / (A * E)")


def asking(symbols, answer):
    return question(f"parts: {{x: {{type: expression, symbols: [{symbols}], answer: '{answer}'}}}}").variant()


def cases(table):
    return [
        (key, typed.strip())
        for key, row in table.items()
        for typed in row.replace("\n", ";").split(";")
        if typed.strip()
    ]


RIGHT = {
    TWIST: r"""
        32TL/πd⁴G; 32 T L / π d^4 G; 32*T*L/pi/d**4/G; 32tl/pid^4g; 32TL/ΠD^4G; 32TL/∏d^4G; 32TL/pie d^4 G
        θ = 32TL/Gπd^4; 32TL/(πd^4G) rad; \frac{32TL}{\pi d^{4} G}; TL/(G(πd^4/32)); 2TL/πG(d/2)^4; 32TLd^-4/πG
        32xTxL/(πxd^4xG); 32.T.L/(π.d^4.G); 32TL÷[πd⁴G]; 32TL/3.14d^4G; 10.19TL/Gd^4; 32TL/(22/7*d^4*G)
    """,
    GREEK: "τ_max J1/r; tau_max*J_1/r; τmaxJ₁/r; \\tau_{max} J_{1}/r",
    ENERGY: "Tθ/2; (1/2)Tθ; ½Tθ; 0.5 T theta; 0,5Tθ; 1/2*T*θ; Tϑ/2",
    TUBE: "π(D²+d²)(D+d)(D−d)/32; π/32*(D^4-d^4); πD⁴(1-(d/D)⁴)/32",
    AXIAL: "PL/AE; pl/ae; P*L/(A*e)",
    ("T, L, G, J", "T * L / (G * J)"): "TL/GJ",
    ("E, G", "3 * E - 2 * G"): "3E-2G",
    ("M, T", "sqrt(M^2 + T^2)"): "√(M²+T²); (M^2+T^2)^0.5; M sqrt(1+(T/M)^2)",
    ("tau, theta", "tau * sin(2 * theta)"): "τ sin 2θ; 2τ sinθ cosθ; τsin2θ; τ(1 - (cosθ - sinθ)^2)",
    ("P, N", "(P / N)^(1/3)"): "∛(P/N); (P/N)^(1/3); cbrt(P)/cbrt(N)",
}
WRONG = {
    TWIST: "32TL/πd³G; 32TL/πd^4*G; 32TL/πd⁴G + 0.001; 0; T/0; sqrt(-T)",
    TUBE: "π(D-d)^4/32; π|D^4-d^4|/32",
}


@pytest.mark.parametrize(("key", "typed"), cases(RIGHT))
def test_textbook_spelling_is_right(key, typed):
    mark = mark_one(asking(*key), typed)
    assert mark.verdict == "right", mark


@pytest.mark.parametrize(("key", "typed"), cases(WRONG))
def test_another_formula_is_wrong(key, typed):
    mark = mark_one(asking(*key), typed)
    assert (mark.verdict, mark.mistake) == ("wrong", None)


@pytest.mark.parametrize(
    ("typed", "slip"),
    [("32.1TL/πd⁴G", "constant-factor"), ("64TL/πd⁴G", "constant-factor"), ("-32TL/πd⁴G", "sign")],
)
def test_a_constant_factor_is_wrong_and_said(typed, slip):
    mark = mark_one(asking(*TWIST), typed)
    assert (mark.verdict, mark.mistake) == ("wrong", f"slip:{slip}")
    assert "constant factor" in mark.feedback


@pytest.mark.parametrize(
    ("key", "typed", "reason"),
    [
        (ENERGY, "1/2 Tθ", "brackets"),
        (ENERGY, "1/2Tθ", "brackets"),
        (ENERGY, "T/2 θ", "brackets"),
        (TUBE, "π/32(D^4-d^4)", "brackets"),
        (TWIST, "32.T.L/π.d^4.G", "brackets"),
        (TWIST, "d^1/3", "x^(1/3)"),
        (TWIST, "TL/GJ", "Use only T, L, G, d"),
        (TWIST, "32TL/πGd4", "Write ^ before a power"),
        (TWIST, "log(T)", "ln or log10"),
        (TWIST, "32TL/(πd", "close every bracket"),
        (TWIST, "__import__('os')", "not used here"),
        (TWIST, "T^" * 30 + "T", "nests more than 20"),
    ],
)
def test_a_doubtful_formula_costs_no_try(key, typed, reason):
    mark = mark_one(asking(*key), typed)
    assert mark.verdict == "invalid"
    assert reason in mark.feedback


def test_the_reading_can_be_typeset():
    part = asking(*TWIST).parts["x"]
    assert to_latex(MARKER.read("32TL/πd⁴G", part, ".").tree) == r"\frac{32\,T\,L}{\pi\,d^{4}\,G}"
    for longest in ("T" * 300, "T+" * 149 + "T", "-T" + "*L" * 149):
        mathml.check(to_latex(MARKER.read(longest, part, ".").tree))


def test_a_key_with_drawn_coefficients_is_right_as_displayed():
    powers = question("""
        given: {n: {from: -2, to: 2, step: 0.5}}
        parts: {x: {type: expression, symbols: [d, G], answer: n + d^n / G}}
    """)
    for n in (-2, -0.5, 0, 1):
        variant = powers.variant(n=n)
        assert mark_one(variant, variant.keys["x"].text).verdict == "right"
        assert mark_one(variant, f"d^({n})/G + ({n})").verdict == "right"
