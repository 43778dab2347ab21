"""A solution says what its symbols are, and its formulas fit a phone."""

from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest

import grader
import quizbank
from quizbank.audit.report import Report
from quizbank.audit.symbols import warn_of_undefined_symbols
from quizbank.display.solution import solution
from quizbank.prose.line_breaks import pieces
from tests.support.making import question


def lever(say="", more="", text="[[P]]"):
    return question(f"""
        text: '{text}'
        given: {{P: 9 kN, b_max: 2 m, unused: 1 m}}
        steps: {{M: {{say: '{say}', formula: P * b_max, unit: kN*m}}}}
        parts: {{M: {{ask: Find it.}}}}
        {more}""")


def warnings(made):
    report = Report()
    warn_of_undefined_symbols(made, report)
    return [str(finding) for finding in report.findings]


def test_the_givens_that_the_steps_use_are_listed():
    variant = quizbank.load("beams/two-span-beam").variant(a="4 m", b="6 m", w="10 kN/m")
    assert list(map(str, solution(variant).givens)) == ["a = 4 m", "b = 6 m", "w = 10 kN/m"]


def test_a_given_that_is_not_stated_is_not_listed():
    assert list(map(str, solution(lever(text="[[P]] [[unused]]").variant()).givens)) == ["P = 9 kN"]


@pytest.mark.parametrize("say", ["", "The arm is b_max.", r"Use $\beta$ and $b$.", "It is $[[b_max]]$."])
def test_a_symbol_that_nothing_defines_is_warned_of(say):
    (warning,) = warnings(lever(say))
    assert "uses 'b_max'" in warning


@pytest.mark.parametrize(
    "how",
    [
        {"say": r"The arm is $b_\text{max}$."},
        {"say": r"The arm is $b_{\max}$."},
        {"text": "[[P]] [[b_max]]"},
        {"more": "figure: {kind: column, base: fixed, top: free, length: b_max}"},
    ],
)
def test_a_symbol_may_be_written_stated_or_drawn(how):
    assert warnings(lever(**how)) == []


@pytest.mark.parametrize(
    ("latex", "expected"),
    [
        ("a + b", []),
        ("111111 + 222222 - 333333", ["111111", "+222222", "−333333"]),
        (r"\frac{111111 + 222222}{333333 \times 444444}", ["(111111", "+222222)", "÷(333333", "×444444)"]),
        (r"\frac{111111 + 222222}{3} \times 4", ["[(111111", "+222222)", "÷3]×4"]),
        (r"111111 + 222222 \times 10^{5}", ["111111", "+222222×105"]),
        (r"\sqrt{-111111 + 222222}", ["√[−111111", "+222222]"]),
        (r"\left(111111 + 222222\right)^{2}", ["(111111", "+222222)2"]),
    ],
)
def test_wide_maths_is_cut_with_the_brackets_that_keep_its_meaning(latex, expected):
    assert ["".join(fromstring(piece).itertext()) for piece in pieces(latex, 6)] == expected


def test_long_formulas_do_not_scroll_on_a_phone(browser):
    ids = ["beams/tee-cantilever-stresses", "stress/tresca-in-three-dimensions", "torsion/shaft-inside-tube-rotation"]
    lines = [line for each in ids for step in solution(quizbank.load(each).draw(1)).steps for line in step.lines]
    style = (Path(grader.__file__).parent / "web/static/torquiz.css").read_text(encoding="utf-8")
    page = browser.new_page(viewport={"width": 360, "height": 640})
    body = "".join(f'<div class="equation scroll" style="width: 280px">{line.__html__()}</div>' for line in lines)
    page.set_content(f"<style>{style}</style>{body}")
    scrolling = page.evaluate("[...document.querySelectorAll('.equation')].filter(e => e.scrollWidth > 281).length")
    cut = page.locator(".cut").count()
    page.close()
    assert cut and not scrolling
