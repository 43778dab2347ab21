"""Whatever is typed gets a verdict. benchmarks/fuzz.py looks for longer."""

import inspect
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import grader
from grader.marking.typed import number
from quizbank.formulas.units import parse_unit
from tests.support.making import keyed, mark_one, question

EVERY_TYPE = question("""
    given: {g: 5 N*m}
    steps: {T: {formula: 2 * g, unit: N*m}}
    parts:
      torque: {answer: abs(T), sigfigs: 3}
      angle: {answer: T / g, unit: deg, decimals: 1}
      ratio: T / g
      formula: {type: expression, symbols: [T, E, J1], answer: T / J1}
      letters: {type: multi, options: [{text: a, right: true}, b]}
      word: {type: text, accept: helix}
""").variant()
TORQUE = keyed("1200 N*m", "sigfigs: 3")

PIECES = [
    *"0123456789.,+-*/^()|{}= eETxπ√²⁻⁰½°'\":%\\_\x00\ud800",
    "10",
    "Nm",
    "sin",
    "frac",
    "min",
    " per ",
    "sq",
    "J1",
]
seeded = settings(derandomize=True, deadline=None, max_examples=200)


def check_marks(text):
    for mark in grader.mark(EVERY_TYPE, dict.fromkeys(EVERY_TYPE.parts, text)).values():
        assert mark.verdict != "invalid" or mark.feedback
        (mark.read_as + mark.feedback).encode()


@seeded
@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join) | st.text(max_size=12))
def test_any_text_gets_a_verdict(text):
    check_marks(text)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "text",
    [
        *("9**9**9", "1/0", "0^-1", "nan", "inf", "1e308", "1e-320", "0e9999999999999999999", "0*10^9999", "1 m^9999"),
        *("exec('1')", "{{7*7}}", "<b>1</b>", "1 " + "m " * 140, "1 " + "s" * 290, "1" + ",1" * 140, "√" * 300),
        *("½" * 300, "ﷺ" * 300, "1 " + "(" * 290, "|" * 300, "2" * 10**6),
        *("1 Nm at a", "1 =" * 99 + "1", "1 " + "mmmmmmmmmmmmmmmmmmmmmmmmmmmmm " * 9, "a " * 148 + "1", "1 m" * 99),
    ],
    ids=lambda text: text[:12].encode("unicode_escape").decode(),
)
def test_hostile_text_gets_a_verdict(text):
    check_marks(text)


@seeded
@given(
    st.decimals(-(10**9), 10**9, places=3),
    st.sampled_from(["{:f}", "{:,f}", "{:e}", "{:E}", "{:+f}", "({:f})", "= {:f}"]),
    st.sampled_from([("", 1), (" N m", 1), ("kNm", 1000), (" N·mm", 0.001)]),
    st.sampled_from(".,"),
)
def test_a_number_reads_back_as_itself(value, layout, unit, mark):
    text = layout.format(value).translate(str.maketrans(".,", ".," if mark == "." else ",."))
    assert number.read_number(text + unit[0], parse_unit("N*m"), mark).value == pytest.approx(float(value) * unit[1])


@seeded
@given(
    st.sampled_from(["0", "-0.0", "12", "1200", "1.200", "1,200", "0.0000001"]),
    st.sampled_from(["", "e3", "E-03", "x10^2", " × 10⁻³"]),
    st.lists(st.sampled_from([" ", "Nm", "k", "pi", "e", "x", "2", ".", ",", "ans", "=", "^"]), max_size=3).map(
        "".join
    ),
    st.sampled_from(".,"),
)
def test_the_quick_reader_agrees_with_the_general_one(digits, power, tail, mark):
    text = digits + power + tail  # A leading space sends it the long way.
    assert mark_one(TORQUE, text, decimal_mark=mark) == mark_one(TORQUE, f" {text}", decimal_mark=mark)


def test_caches_that_typed_text_can_fill_are_bounded():
    modules = [module for name, module in sys.modules.items() if name.startswith("grader.marking")]
    cached = [each for module in modules for each in vars(module).values() if hasattr(each, "cache_info")]
    assert cached
    assert [each for each in cached if each.cache_info().maxsize is None and inspect.signature(each).parameters] == []
