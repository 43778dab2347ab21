import pytest

import quizbank
from tests.support.making import DATA, keyed, mark_one


@pytest.mark.parametrize(
    ("asked", "typed", "note"),
    [
        ("decimals: 2", "28.10", ""),
        ("decimals: 2", "28,10 MPa", ""),
        ("decimals: 2", "2.810e1", ""),
        ("decimals: 2", "0.02810 GPa", ""),
        ("decimals: 2", "28100 kPa", ""),
        ("decimals: 2", "4075.6 psi", ""),
        ("decimals: 2", "28.1", "2 decimal places, and this has fewer"),
        ("decimals: 2", "28.100", "2 decimal places, and this has more"),
        ("decimals: 2", "56.2/2", "worked out to 2 decimal places"),
        ("sigfigs: 3", "028.1", ""),
        ("sigfigs: 3", "2.81×10⁷ Pa", ""),
        ("sigfigs: 3", "28,100,000 Pa", ""),
        ("sigfigs: 3", "28", "3 significant figures, and this has fewer"),
        ("sigfigs: 3", "28.10", "3 significant figures, and this has more"),
    ],
)
def test_digits_are_counted_as_typed(asked, typed, note):
    advised = mark_one(keyed("28.1 MPa", asked), typed)
    assert (advised.verdict, bool(advised.feedback)) == ("right", bool(note))
    assert note in advised.feedback
    required = mark_one(keyed("28.1 MPa", f"{asked}, precision: required"), typed)
    assert (required.verdict, required.feedback) == ("invalid" if note else "right", advised.feedback)


def test_a_refusal_for_precision_gives_no_hint_of_the_key():
    variant = keyed("28.1 MPa", "decimals: 2, precision: required")
    assert mark_one(variant, "28.1") == mark_one(variant, "99.9")


def test_gate_never_refuses_an_answer_for_its_digits():
    assert mark_one(keyed("28.1 MPa", "decimals: 2, precision: required"), "28.1", scheme="gate").verdict == "right"


@pytest.mark.parametrize(
    ("key", "asked", "typed", "note"),
    [
        ("300.15 K", "sigfigs: 3", "27 °C", ""),
        ("300.15 K", "sigfigs: 5", "27.00 °C", ""),
        ("300.15 K", "sigfigs: 5", "27 °C", "fewer"),
        ("300.15 K", "sigfigs: 3", "27.00 °C", "more"),
        ("300.15 K", "decimals: 2", "27.00 °C", ""),
        ("300.15 K", "decimals: 2", "27 °C", "fewer"),
        ("300.15 K", "decimals: 2", "80.6 °F", ""),
        ("27 degC", "sigfigs: 4", "300.15 K", ""),
        ("27 delta_degC", "sigfigs: 3", "27 K", "fewer"),
        ("250000 INR", "decimals: 0", "2.5 lakh", ""),
        ("2.998e8 m/s", "decimals: 3", "2.998e8", ""),
        ("2.998e8 m/s", "decimals: 3", "3.0e8", "fewer"),
        ("28.1 MPa", "decimals: 2", "2.81e1", "fewer"),
    ],
)
def test_digits_are_counted_across_a_conversion(key, asked, typed, note):
    mark = mark_one(keyed(key, f"tolerance: 1%, {asked}", format=2), typed)
    assert (mark.verdict, mark.feedback.rpartition(" ")[2].strip(".")) == ("right", note)


@pytest.mark.parametrize(
    ("typed", "verdict"), [("6.022e+23", "right"), ("6.022×10²³", "right"), ("6.02e23", "invalid")]
)
def test_the_decimals_of_a_huge_number_are_those_before_its_power(typed, verdict):
    assert mark_one(quizbank.load(DATA / "six-e23.yaml").variant(), typed).verdict == verdict
