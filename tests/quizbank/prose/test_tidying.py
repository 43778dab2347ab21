"""Signs and coefficients, as a person writes them. Each expected text was written by hand."""

import math

import pytest

from quizbank.display.passage import Passage
from quizbank.display.statement import statement
from quizbank.prose import markdown
from quizbank.upgrading.comparing import compare
from tests.quizbank.prose.tidying import context, in_maths, in_words
from tests.support.making import question


def cases(table):
    """A source, then what it gives for a = −6, −1, 0 and 1. A blank means that only the value is put in."""
    for line in table.strip().splitlines():
        source, *shown = (cell.strip() for cell in line.split("¦"))
        for value, wanted in zip((-6, -1, 0, 1), [*shown, "", "", "", ""], strict=False):
            yield source, value, wanted


MATHS = r"""
x^2 + [[a]] x ¦ x^2 - 6 x ¦ x^2 - x ¦ x^2 ¦ x^2 + x
x^2 - [[a]]x + 2 ¦ x^2 + 6x + 2 ¦ x^2 + x + 2 ¦ x^2 + 2 ¦ x^2 - x + 2
[[a]]x^2 - 3x ¦ ¦ -x^2 - 3x ¦ -3x ¦ x^2 - 3x
-[[a]]x + 3 ¦ 6x + 3 ¦ x + 3 ¦ 3 ¦ -x + 3
y = [[a]]x ¦ ¦ y = -x ¦ y = 0 ¦ y = x
y \le[[a]]x ¦ ¦ y \le-x ¦ y \le0 ¦ y \le x
[[a]]x + [[a]]y = 4 ¦ -6x - 6y = 4 ¦ -x - y = 4 ¦ 0 = 4 ¦ x + y = 4
x + [[a]] ¦ x - 6 ¦ x - 1 ¦ x ¦
-[[a]] ¦ 6 ¦ 1 ¦ 0 ¦
3 - [[a]] ¦ 3 + 6 ¦ 3 + 1 ¦ ¦
x \pm [[a]]y ¦ x \pm (-6)y ¦ x \pm (-1)y ¦ x ¦ x \pm y
y'' + [[a]]\frac{dy}{dx} ¦ y'' - 6\fracdydx ¦ y'' - \fracdydx ¦ y'' ¦ y'' + \fracdydx
[[a]]\sin(2x) + 1 ¦ ¦ -\sin(2x) + 1 ¦ 1 ¦ \sin(2x) + 1
\sin [[a]]t + 1 ¦ \sin (-6t) + 1 ¦ \sin (-t) + 1 ¦ \sin 0 + 1 ¦ \sin t + 1
\sin [[a]]t/2
x - [[a]](x+1) ¦ x + 6(x+1) ¦ x + (x+1) ¦ x ¦ x - (x+1)
e^{[[a]]x} ¦ ¦ e^-x ¦ 1 ¦ e^x
3x^{[[a]]} ¦ ¦ ¦ 3 ¦ 3x
(x+1)^[[a]] ¦ ¦ ¦ ¦ (x+1)
\frac{d^{[[a]]}y}{dx^{[[a]]}} ¦ ¦ ¦ ¦ \fracdydx
[[a]]^2 ¦ (-6)^2 ¦ (-1)^2
{[[a]]}^2 ¦ (-6)^2 ¦ (-1)^2
x + [[a]]^2 ¦ x + (-6)^2 ¦ x + (-1)^2
3 + [[a]]i ¦ 3 - 6i ¦ 3 - i ¦ 3 ¦ 3 + i
[[a]]\hat{i} + 2\hat{j} ¦ ¦ -\hati + 2\hatj ¦ 2\hatj ¦ \hati + 2\hatj
2 \times [[a]] ¦ 2 \times (-6) ¦ 2 \times (-1)
2[[a]] ¦ 2(-6) ¦ 2(-1) ¦ 2\times 0 ¦ 2\times 1
[[a]] \cdot x ¦ ¦ -x ¦ 0 ¦ x
(x - [[a]])^2 ¦ (x + 6)^2 ¦ (x + 1)^2 ¦ x^2 ¦
u(t - [[a]]) ¦ u(t + 6) ¦ u(t + 1) ¦ u(t) ¦
s^2 + [[a]] s + 2 ¦ s^2 - 6 s + 2 ¦ s^2 - s + 2 ¦ s^2 + 2 ¦ s^2 + s + 2
2|x + [[a]]| + [[a]]|y| ¦ 2|x - 6| - 6|y| ¦ 2|x - 1| - |y| ¦ 2|x| ¦ 2|x + 1| + |y|
\int_0^1 x + [[a]]\,dx ¦ \int_0^1 x - 6\,dx ¦ \int_0^1 x - 1\,dx ¦ \int_0^1 x\,dx ¦
\int [[a]]x\,dx ¦ ¦ \int -x\,dx ¦ \int 0\,dx ¦ \int x\,dx
2 + [[a]]\int x\,dx ¦ 2 - 6\int x\,dx ¦ 2 - \int x\,dx ¦ 2 ¦ 2 + \int x\,dx
2t + [[a]]t^2\ \text{m/s} ¦ 2t - 6t^2\ \textm/s ¦ 2t - t^2\ \textm/s ¦ 2t\ \textm/s ¦ 2t + t^2\ \textm/s
x \text{ and } -[[a]]y ¦ x \text and  6y ¦ x \text and  y ¦ x \text and  0 ¦ x \text and  -y
V\angle -[[a]] ¦ V\angle -(-6) ¦ V\angle -(-1)
x + [[a]]\breve{y} ¦ x - 6\brevey ¦ x - 1\brevey
x + {[[a]]y} ¦ x + (-6)y ¦ x + (-1)y ¦ ¦ x + y
\sqrt{x} + [[a]]\sqrt{y} ¦ \sqrtx - 6\sqrty ¦ \sqrtx - \sqrty ¦ \sqrtx ¦ \sqrtx + \sqrty
2 + [[a]]x\,\mathrm{Pr} ¦ 2 - 6x\,\mathrmPr ¦ 2 - x\,\mathrmPr ¦ ¦ 2 + x\,\mathrmPr
x = [[a]]
[[a]] \times 10^3
[[a]] \times n
[[a]] m
L = [[a]]m
[[a]]\,kg
[[a]]\,\text{m}
[[a]]\,\Omega
[[a]] \mu F
[[a]] bolts
[[a]]^\circ
[[a]]\frac{1}{2}
10^{[[a]]}
\sum_0^{[[a]]} x
x_{[[a]]}
x = [[a]] y = 2
x = [[a]] \quad y = 2
([[a]], [[a]])
"""

SENTENCES = r"""
Solve x^2 + [[a]] x = 0. ¦ Solve x^2 − 6 x = 0. ¦ Solve x^2 − x = 0. ¦ Solve x^2 = 0. ¦ Solve x^2 + x = 0.
Take [[a]]x² - 3x now ¦ ¦ Take −x² - 3x now ¦ Take −3x now ¦ Take x² - 3x now
y = 2x - [[a]], so ¦ y = 2x + 6, so ¦ y = 2x + 1, so ¦ y = 2x, so ¦
[[a]]x² ¦ ¦ −x² ¦ 0 ¦ x²
It is -[[a]]x. ¦ It is 6x. ¦ It is x. ¦ It is 0. ¦ It is -x.
3 + [[a]]i ¦ 3 − 6i ¦ 3 − i ¦ 3 ¦ 3 + i
2**i** + [[a]]**j** ¦ 2**i** − 6**j** ¦ 2**i** − **j** ¦ 2**i** ¦ 2**i** + **j**
$x^2$ + [[a]]$x$ ¦ $x^2$ − 6$x$ ¦ $x^2$ − $x$ ¦ $x^2$ ¦ $x^2$ + $x$
y + [[a]]sin(2x) ¦ y − 6sin(2x) ¦ y − sin(2x) ¦ y ¦ y + sin(2x)
y + [[a]](x+1) ¦ y − 6(x+1) ¦ y − (x+1) ¦ y ¦ y + (x+1)
e^([[a]]x) + 1 ¦ ¦ e^(−x) + 1 ¦ 1 + 1 ¦ e^(x) + 1
x^[[a]] ¦ x^(−6) ¦ x^(−1) ¦ 1 ¦ x
[[a]]² ¦ (−6)² ¦ (−1)²
2 × [[a]] ¦ 2 × (−6) ¦ 2 × (−1)
x + [[a]] times y ¦ x − 6 times y ¦ x − 1 times y
x + **[[a]]** ¦ x + **[[a]]**
2x + [[a]] m ¦ 2x − 6 m ¦ 2x − 1 m
x + [[a]] (in metres) ¦ x − 6 (in metres) ¦ x − 1 (in metres) ¦ x (in metres) ¦
Pages 3-[[a]] ¦ Pages 3-(−6) ¦ Pages 3-(−1)
Load - [[a]] ¦ Load - (−6) ¦ Load - (−1)
| x + [[a]] | [[a]] | y | ¦ | x − 6 | −6 | y | ¦ | x − 1 | −1 | y | ¦ | x | 0 | y | ¦
s = t² + [[a]]t m/s ¦ s = t² − 6t m/s ¦ s = t² − t m/s ¦ s = t² m/s ¦ s = t² + t m/s
c = 2 + [[a]]T ¦ c = 2 − 6T ¦ c = 2 − T ¦ c = 2 ¦ c = 2 + T
[[a]] m + [[a]] cm ¦ −6 m − 6 cm ¦ −1 m − 1 cm
[[a]]√2 ¦ ¦ −√2 ¦ 0 ¦ √2
- [[a]] is listed
There are [[a]] bolts
It is [[a]] m long, or [[a]]m
x = [[a]]
c = [[a]] M
[[a]] × 10³
A [[a]] x 3 matrix, or [[a]] x n
[[a]]x faster
The [[a]]st, a [[a]]D flow and Figure [[a]]a
[[a]] α particle
[[a]] x-ray
[[a]] sec
R = [[a]] $\Omega$
[[a]] (see above)
[[a]]% of x
From [[a]] to [[a]]
"""


@pytest.mark.parametrize(("source", "value", "wanted"), list(cases(MATHS)))
def test_maths(source, value, wanted):
    assert in_maths(source, a=value) == (wanted or in_maths(source.replace("[[a]]", f"{{{value}}}")))


@pytest.mark.parametrize(("source", "value", "wanted"), list(cases(SENTENCES)))
def test_sentences(source, value, wanted):
    assert in_words(source, a=value) == (wanted or source).replace("[[a]]", str(value).replace("-", "−"))


def test_each_cell_of_a_matrix_stands_alone():
    source = r"\begin{bmatrix}[[a]]&-[[a]]\\[[b]]x&[[c]]y+[[b]]\end{bmatrix}"
    assert in_maths(source, a=-2, b=0, c=1) == r"\beginbmatrix-2&2\\0&y\endbmatrix"


def test_an_aligned_sum_goes_on_past_its_breaks():
    source = r"\begin{aligned} 2x &+ [[b]]y &= 3 \\ z &= x \\ &\quad - [[a]]y \end{aligned}"
    assert in_maths(source, a=-2, b=0) == r"\beginaligned 2x & &= 3 \\ z &= x \\ &\quad + 2y \endaligned"


def test_a_letter_that_the_passage_uses_as_a_symbol_is_no_unit():
    assert in_words("Masses $m$ and $[[k]]m$", k=1) == "Masses $m$ and $m$"
    assert in_words("Lengths in $m$: $[[k]]m$", k=1) == "Lengths in $m$: ${1}m$"


@pytest.mark.parametrize(
    ("source", "value", "wanted"),
    [
        ("5 kN + [[a]]", "-3 kN", "5 kN − 3 kN"),
        ("F + [[a]]", "0 kN", "F + 0 kN"),
        ("y = [[a]] x", "1 m", "y = 1 m x"),
        ("T − [[a]]", "-5 degC", "T − (−5 °C)"),
        ("y + [[a]]x", "exact -0.75", "y − (3/4)x"),
        ("y − [[a]]", f"exact {1 + math.sqrt(2)}", "y − (1 + √2)"),
        ("y + [[a]]", f"exact {-1 - math.sqrt(2)}", "y + (−1 − √2)"),
        ("y/[[a]]", f"exact {2 * math.pi}", "y/(2π)"),
        ("y/[[a]]", "2e7", "y/(2×10⁷)"),
        ("y + [[a]]x", "steel", "y + steelx"),
    ],
)
def test_values_with_units_and_exact_forms(source, value, wanted):
    assert in_words(source, a=value) == wanted


def test_a_sentence_does_not_become_a_list():
    assert markdown.to_html("[[a]]x + 6. Yes.", context({"a": 0})) == "<p>6. Yes.</p>\n"


def test_in_format_1_a_value_still_joins_the_digits_before_it():
    body = "text: $1[[d]]$ and $0.[[d]]$\ngiven: {d: 5}\nparts: {x: d}"
    shown = [str(statement(question(body, format=each).variant()).text) for each in (1, 2)]
    assert shown == ["15 and 0.5", "1 × 5 and 0.5"]
    (difference,) = compare(question(body), question(body, format=2)).differences
    assert "now shown as a product" in difference


def test_a_matrix_needs_no_factor_of_one():
    body = "text: $X - [[k]][[A]]$\ngiven: {k: -1, A: [[1, -2], [0, 3]]}\nparts: {x: k}"
    assert str(statement(question(body).variant()).text) == "X + [1 −2; 0 3]"


@pytest.mark.parametrize(("b", "shown"), [(-6, "x² − 6x"), (1, "x² + x"), (-1, "x² − x"), (0, "x²")])
def test_the_text_the_options_and_the_solution_are_all_tidy(b, shown):
    variant = question("""
        text: $x^2 + [[b]] x$
        solution: x² + [[b]]x
        given: {b: {choose: [-6, 1, -1, 0]}}
        parts: {x: {type: choice, options: [{text: '$x^2 + [[b]]x$', right: true}, Other]}}
    """).variant(b=b)
    asked = statement(variant)
    passages = asked.text, asked.parts[0].options[0].text, Passage(variant, variant.question.solution)
    assert [str(each) for each in passages] == [shown] * 3


@pytest.mark.parametrize(
    "source", ["(" * 500 + "x + [[a]]" + ")" * 500, "x" + " + [[a]]x" * 300, "$" + r"\sqrt" * 500 + "{[[a]]x}$"]
)
def test_what_is_too_deep_or_too_long_is_left_as_it_is(source):
    assert context({"a": 1}).tidied(source) == source
