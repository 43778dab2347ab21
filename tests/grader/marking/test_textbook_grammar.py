"""How a typed formula is grouped, beside the same formula with every bracket written out."""

import pytest

from grader.marking.marks import Unreadable
from grader.marking.typed import characters, textbook
from grader.marking.typed.tokens import tokens_of
from quizbank.formulas.tree import Apply, Name

SYMBOLS = ("a", "b", "c")


def bracketed(node):
    if isinstance(node, Apply):
        return f"({node.op} {' '.join(map(bracketed, node.args))})"
    return node.name if isinstance(node, Name) else str(node.quantity.number)


@pytest.mark.parametrize(
    ("typed", "tree"),
    [
        ("a-b+c", "(+ (- a b) c)"),
        ("+a", "a"),
        ("-ab", "(neg (* a b))"),
        ("a*-b", "(* a (neg b))"),
        ("a/bc", "(/ a (* b c))"),
        ("a/b c", "(/ a (* b c))"),
        ("a/b*c", "(* (/ a b) c)"),
        ("a.b.c", "(* (* a b) c)"),
        ("a·b", "(* a b)"),
        ("aXb", "(* a b)"),
        ("a/2b", "(/ a (* 2 b))"),
        ("a / 2 b", "(/ a (* 2 b))"),
        ("a b/2 c", "(/ (* a b) (* 2 c))"),
        ("a/ 2 b", "(/ a (* 2 b))"),
        ("1/(a)b", "(/ 1 (* a b))"),
        ("1/ab", "(/ 1 (* a b))"),
        ("1/2^a", "(/ 1 (^ 2 a))"),
        ("1/2^-a", "(/ 1 (^ 2 (neg a)))"),
        ("a/(b + c)", "(/ a (+ b c))"),
        ("a/2 + b", "(+ (/ a 2) b)"),
        ("1*2a", "(* 1 (* 2 a))"),
        ("a^b^c", "(^ a (^ b c))"),
        ("a^+b", "(^ a b)"),
        ("a^-bc", "(* (^ a (neg b)) c)"),
        ("a^1 /b", "(/ (^ a 1) b)"),
        ("a^2/b", "(/ (^ a 2) b)"),
        ("(a)2", "(* a 2)"),
        ("[a]{b}", "(* a b)"),
        ("a|b|c", "(* (* a (abs b)) c)"),
        ("|a||b|", "(* (abs a) (abs b))"),
        ("|(a|b|)|", "(abs (* a (abs b)))"),
        ("e^a", "(^ (exp 1) a)"),
        ("pie a", "(* pi a)"),
        ("2.a", "(* 2 a)"),
        ("2.e1", "2E+1"),
        ("0e999", "0"),
        ("0.0E-999", "0.0"),
        ("sin ab cos c", "(* (sin (* a b)) (cos c))"),
        ("sin(a)b", "(* (sin a) b)"),
        ("sin2a", "(sin (* 2 a))"),
        ("sin2.5", "(sin 2.5)"),
        ("ax2", "(* a 2)"),
        ("SIN A", "(sin a)"),
        ("√ab", "(* (sqrt a) b)"),
        ("∛ab", "(* (cbrt a) b)"),
        ("sin^2 a", "(^ (sin a) 2)"),
        ("cos^-2 a", "(^ (cos a) (neg 2))"),
        *((f"{name}^-1 a", f"(a{name} a)") for name in ("sin", "cos", "tan")),
        *((f"arc{name} a", f"(a{name} a)") for name in ("sin", "cos", "tan")),
        ("max(a,b)", "(max a b)"),
        ("frac{a}{b}", "(/ a b)"),
        ("(" * 19 + "a" + ")" * 19, "a"),
    ],
)
def test_how_a_formula_is_grouped(typed, tree):
    assert bracketed(textbook.parse(typed, SYMBOLS)) == tree


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("a+", "stops too soon"),
        ("|a", "stops too soon"),
        ("|a|b|", "stops too soon"),
        ("a)", "The bracket “)” is out of place"),
        ("(a]", "The bracket “]” is out of place"),
        ("a=b", "without the working"),
        ("a;", "“;” is out of place"),
        ("*a", "“*” is out of place"),
        ("(a,b)", "“,” is out of place"),
        ("frac a b", "“a” is out of place"),
        ("sqrt^2 a", "“^” is out of place"),
        ("2 3", "Two numbers"),
        ("a/(b) c", "Add brackets"),
        ("a/((b)+(c)) c", "Add brackets"),
        ("a/2^b c", "Add brackets"),
        ("a/2^-b c", "Add brackets"),
        ("b + a/2 c", "Add brackets"),
        ("1/2a", "Add brackets"),
        ("1 / 2 a", "Add brackets"),
        ("a^1/2", "fractional power"),
        ("1e999", "too large"),
        ("1E-999", "too small"),
        ("sin(a,b)", "sin cannot take 2"),
        ("atan2(a)", "atan2 cannot take 1"),
        ("if(a,b,c)", "not used here"),
        ("a23", "what 23 does in “a23”"),
        ("q" * 40, f"“{'q' * 30}” holds"),
        ("(" * 20 + "a" + ")" * 20, "nests more than 20"),
    ],
)
def test_why_a_formula_cannot_be_read(typed, reason):
    with pytest.raises(Unreadable) as refusal:
        textbook.parse(typed, SYMBOLS)
    assert reason in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "symbols", "words"),
    [
        ("ab", ("a", "b", "ab"), "ab"),
        ("abc", ("a", "ab", "bc", "c"), "a bc"),
        ("Dd", ("d", "D"), "D d"),
        ("x", ("X",), "X"),
        ("e", ("E",), "E"),
        ("2e-1", ("e",), "2 e - 1"),
        ("σ_{y}", ("sigma_y",), "sigma_y"),
        ("Ab", ("A", "b", "ab"), "A b"),
    ],
)
def test_letters_are_split_into_the_fewest_symbols_in_their_own_case(typed, symbols, words):
    assert " ".join(token.text for token in tokens_of(typed, symbols)) == f"{words} "


def test_a_spelling_that_fits_two_symbols_fits_neither():
    with pytest.raises(Unreadable, match=r"Use only Pa, pA\.$"):
        textbook.parse("pa", ("Pa", "pA"))
    with pytest.raises(Unreadable, match=r"not used here\.$"):
        textbook.parse("q")


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("−–—‐‑‒﹣➖", "--------"),
        ("a×b✕c∗d", "a*b*c*d"),
        ("a⋅b∙c•d", "a·b·c·d"),
        ("a÷b⁄c∕d", "a/b/c/d"),
        ("1′2’3´4″5“6”", "1'2'3'4\"5\"6\""),
        ("1º2˚3ᵒ4∘5⁰", "1°2°3°4°5°"),
        ("2×10⁰ 2⁰¹", "2*10^(0) 2^(01)"),
        ("a^⁻² b¹ᐟ²", "a^(-2) b^(1/2)"),
        ("½ + 2 ¾", "(1/2) + (2+3/4)"),
        ("٣٫٥ १२ 1。5 1、5", "3.5 12 1.5 1,5"),
        ("aˆ2 ∆ϕ ∏ᴨ 1ᴇ2 1⏨2", "a^2 Δφ ππ 1e2 1e2"),
        (r"$\left(a\times b\cdot c\right)$", "(a* b* c)"),
        (r"30^\circ 30^{\circ} 5\%", "30° 30° 5%"),
        (r"1{,}5\,a\;b\ c\text{d}\mathrm {e}", "1,5 a b c d e"),
        (r"\dfrac{a}{b}\pi", "frac{a}{b} pi"),
        ("$5", "$5"),
        ("a\u200bb\x00c\ud800d\te", "abcd e"),
        ("Ans: a**2, approx.", "a^2"),
        ("y = a.;", "a"),
    ],
)
def test_each_spelling_of_a_sign_comes_down_to_one(typed, plain):
    assert characters.normalise(typed) == plain


def test_an_answer_may_have_300_characters_and_invisible_ones_alone_are_blank():
    assert characters.normalise("a" * 300) == "a" * 300
    with pytest.raises(Unreadable, match="longer than 300"):
        characters.normalise("a" * 301)
    assert [characters.is_blank(text) for text in (" ", "\u200b" * 300, "\u200b" * 301, "é")] == [
        True,
        True,
        False,
        False,
    ]


@pytest.mark.parametrize(("name", "least", "most"), [("min", 2, 20), ("max", 2, 20), ("atan2", 2, 2), ("round", 1, 2)])
def test_how_many_values_a_function_takes(name, least, most):
    def call(count):
        return textbook.parse(f"{name}({','.join('a' * count)})", SYMBOLS)

    assert (len(call(least).args), len(call(most).args)) == (least, most)
    for count in {least - 1, most + 1} - {0}:
        with pytest.raises(Unreadable, match="cannot take"):
            call(count)
