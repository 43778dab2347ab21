"""Random sums are tidied, and SymPy reads back what a student would see. It must be the sum that was meant."""

import math
import random
import re

import pytest

from quizbank.errors import AuthorError
from quizbank.prose import markdown, mathml
from tests.quizbank.prose.tidying import context, in_words

pytestmark = pytest.mark.slow

NAMES = "abc"
VALUES = {"0": 0, "1": 1, "-1": -1, "-6": -6, "2": 2, "-2.5": -2.5}
VALUES |= {f"exact {each!r}": each for each in (-0.75, 1 - math.sqrt(2), math.sqrt(3), -math.pi / 2)}


class Sums:
    """Each method gives a template, and the same thing fully bracketed for SymPy."""

    def __init__(self, dice, in_maths):
        self.dice, self.in_maths = dice, in_maths

    def pick(self, latex, plain):
        return latex if self.in_maths else plain

    def value(self):
        name = self.dice.choice(NAMES)
        return f"[[{name}]]", name

    def factor(self, depth):
        x, (value, name) = self.dice.choice("xy"), self.value()
        kinds = [
            (x, x),
            (self.pick(rf"\sqrt{{{x}}}", f"sqrt({x})"), f"sqrt({x})"),
            (self.pick(f"{x}^2", f"{x}²"), f"{x}**2"),
            (self.pick(f"{x}^{{{value}}}", f"{x}^({value})"), f"{x}**{name}"),
        ]
        if depth:
            (shown, meant), (below, divisor) = self.sum(depth - 1), self.sum(0)
            kinds += [
                (f"({shown})", f"({meant})"),
                (f"({shown})^2", f"({meant})**2"),
                (self.pick(rf"\sin({shown})", f"sin({shown})"), f"sin({meant})"),
                (self.pick(f"e^{{{shown}}}", f"e^({shown})"), f"exp({meant})"),
                (self.pick(rf"\frac{{{shown}}}{{{below}}}", f"({shown})/({below})"), f"({meant})/({divisor})"),
            ]
        return self.dice.choice(kinds)

    def term(self, depth):
        (value, name), (other, second), (shown, meant) = self.value(), self.value(), self.factor(depth)
        times = self.pick(r" \times ", " × ")
        return self.dice.choice(
            [
                *[(f"{value}{shown}", f"{name}*{meant}")] * 5,
                (value + self.pick(r"\,", " ") + shown, f"{name}*{meant}"),
                (value + self.pick(r" \cdot ", "·") + shown, f"{name}*{meant}"),
                (value, name),
                (shown, meant),
                (f"{value}^2", f"{name}**2"),
                (f"{value}{times}{other}", f"{name}*{second}"),
                (self.pick(f"2{value}{other}", f"2{times}{value}{times}{other}"), f"2*{name}*{second}"),
                (f"x/{value}", f"x/{name}"),
                (self.pick(rf"{value}\cos {other}x", f"{value}cos {other}x"), f"{name}*cos({second}*x)"),
            ]
        )

    def sum(self, depth):
        signs = [self.dice.choice(["", "", "-"]), *self.dice.choices([" + ", " - "], k=self.dice.randint(0, 2))]
        terms = [(sign, *self.term(depth)) for sign in signs]
        shown = "".join(self.pick(sign, sign.replace("-", "−")) + text for sign, text, _ in terms)
        return shown, "".join(f"{sign}({meant})" for sign, _, meant in terms)


def as_seen(text):
    """Plain text for SymPy. Braces that are no command's or power's do not show, and so group nothing."""
    text = re.sub(r"\\left|\\right|\\,|\$", " ", text)
    closers, seen = [], ""
    for piece in re.findall(r"\\frac\{|\\sqrt\{|\^\{|.", text):
        if piece == "}":
            seen += (closer := closers.pop())
            closers += ["below"] * (closer == ")/")
        elif piece == "{" and closers[-1:] == ["below"]:
            seen, closers[-1] = seen + "(", "))"
        elif piece.endswith("{"):
            opener, closer = {"\\f": ("((", ")/"), "\\s": (" sqrt(", ")"), "^{": ("^(", ")"), "{": ("", "")}[piece[:2]]
            seen += opener
            closers.append(closer)
        else:
            seen += piece
    seen = re.sub(r"√(\d+)", r" sqrt(\1)", re.sub(r"\\times|\\cdot|[×·]", "*", seen))
    seen = seen.replace("\\", " ").replace("−", "-").replace("²", "^2").replace("π", " pi ")
    seen = re.sub(r"cos\s*([^\s(](?:[^-+()]|\(\d\))*?x)", r"cos(\1)", seen)
    return re.sub(r"(?<=[\d.])(?=[a-z])", " ", seen)


@pytest.mark.parametrize("in_maths", [True, False])
def test_tidying_never_changes_the_mathematics(in_maths):
    import sympy
    from sympy.parsing import sympy_parser as parser

    rules = (*parser.standard_transformations, parser.implicit_multiplication_application, parser.convert_xor)
    dice, point, compared = random.Random(14), {"x": sympy.Float(0.7), "y": sympy.Float(1.3), "e": sympy.E}, 0
    for _ in range(300):
        template, meant = Sums(dice, in_maths).sum(dice.choice([0, 1, 1, 2]))
        values = {name: dice.choice([*VALUES, "0", "1", "-1"]) for name in NAMES}
        shown = in_words(f"$z = {template}$" if in_maths else f"z = {template}", **values)
        seen = as_seen(shown).partition("=")[2]
        assert not re.search(r"[-+]\s*-", seen), (template, shown)
        try:
            wanted = complex(sympy.parse_expr(meant, point | {n: sympy.Float(VALUES[v]) for n, v in values.items()}))
        except (ZeroDivisionError, TypeError, OverflowError):
            continue
        if abs(wanted) < 1e6:
            found = complex(parser.parse_expr(seen, dict(point), rules))
            assert found == pytest.approx(wanted, rel=1e-6, abs=1e-9), (template, values, shown)
            compared += 1
    assert compared > 240


PIECES = [
    *["[[a]]", "[[b]]"] * 6, *"+-+-xyd2()[]{}|^_=,.&*$/ !'", " ", " ", "\n", "\n\n", "- ", "`", "²", "and ", "sin", "m",
    r"\sin", r"\frac", r"\sqrt", r"\int", r"\,", r"\\", r"\left(", r"\right)", r"\text{m}", r"\vec", r"\times",
    *"√π×°µ–", r"\mu", r"\cdot", r"\pm", r"\begin{bmatrix}", r"\end{bmatrix}",
]  # fmt: skip


def test_any_text_can_be_tidied_and_maths_that_typeset_still_does():
    dice, typeset = random.Random(15), 0
    for _ in range(3000):
        text = "".join(dice.choices(PIECES, k=dice.randint(1, 10)))
        values = context({name: dice.choice(list(VALUES)) for name in "ab"})
        for source in (text, f"${text}$"):
            if not re.search(r"\[\[(?![ab]\]\])", source):
                kept = context({"a": 7, "b": 8, "c": 1}, joins_digits=True).tidied(f"[[c]]\n\n{source}")
                assert kept == f"[[c]]\n\n{source}"
                values.tidied(source)
        if markdown.maths_in(f"${text}$") == [text] and not re.search(r"\[\[(?![ab]\]\])", text):
            try:
                mathml.check(re.sub(r"\[\[.\]\]", "{1}", text))
            except AuthorError:
                continue
            typeset += 1
            assert "<code>" not in markdown.to_html(f"${text}$", values), text
    assert typeset > 250
