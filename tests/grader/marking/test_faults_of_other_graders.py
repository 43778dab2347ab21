"""Each is a case that users of another grader have reported."""

import pytest

import quizbank
from tests.support.making import DATA, keyed, mark_one, question


@pytest.mark.parametrize(("key", "typed"), [("1200 N*m", "1200 Nm"), ("86.23 MPa", "86,2 MPa"), ("24 Hz", "1440 rpm")])
def test_ordinary_spellings_are_right(key, typed):
    assert mark_one(keyed(key), typed).verdict == "right"


def test_the_key_as_shown_is_right():
    for variant in map(quizbank.load(DATA / "hollow-drive-shaft.yaml").draw, range(30)):
        assert {mark_one(variant, key.text, name).verdict for name, key in variant.keys.items()} == {"right"}


def test_a_half_is_shown_rounded_up():
    assert keyed("419.5675", "decimals: 3").keys["x"].text == "419.568"


@pytest.mark.parametrize(("typed", "figures"), [("-1.10", [3]), ("1.0001", [5]), ("0.1667", [4]), ("1200", [2, 3, 4])])
def test_significant_figures_are_counted_rightly(typed, figures):
    variants = {n: keyed(typed, f"sigfigs: {n}, precision: required") for n in range(1, 7)}
    assert [n for n, variant in variants.items() if mark_one(variant, typed).verdict == "right"] == figures


@pytest.mark.parametrize("key", ["18.1 kJ", "181 J", "-18100 J", "25 kJ"])
@pytest.mark.parametrize("fields", ["tolerance: 1%", "sigfigs: 3", "sigfigs: 2"])
def test_the_unit_typed_changes_neither_mark_nor_feedback(key, fields):
    one, other = (mark_one(keyed(key, fields), typed) for typed in ("18.1 kJ", "18100 J"))
    assert (one.verdict, one.feedback, one.mistakes) == (other.verdict, other.feedback, other.mistakes)


def test_zero_in_a_tiny_unit_is_wrong():
    assert mark_one(keyed("5e-15 m"), "0 nm").verdict == "wrong"


def test_a_78_digit_integer_is_wrong():
    assert mark_one(keyed("86.23 MPa"), "7" * 78).verdict == "wrong"


@pytest.mark.parametrize(
    ("typed", "verdict"), [("sqrt(2Vm/(qB^2))", "right"), ("V^m^q^B^ln(V^m^ln(q^B^V))^9^9^9", "wrong")]
)
def test_roots_and_nested_powers(typed, verdict):
    radius = question("parts: {x: {type: expression, symbols: [V, m, q, B], answer: sqrt(2 * V * m / q) / B}}")
    assert mark_one(radius.variant(), typed).verdict == verdict
