"""The course material's worked problems and past GATE questions, against the bank's keys.

The table is typed in from the material. It does not read the `examples` of the question files, so a slip made in
both a question's steps and its example still shows here.
"""

from dataclasses import dataclass, field
from decimal import Decimal

import pytest

import grader
import quizbank
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Row:
    question: str
    given: dict[str, str | float]
    printed: dict[str, str] = field(default_factory=dict)
    """The material's answers, as a student would type them."""
    exact: dict[str, str] = field(default_factory=dict)
    """Recomputed answers in each part's own unit, good to their last digit."""

    def variant(self) -> Variant:
        return quizbank.load(f"torsion/{self.question}").variant(**self.given)


DRIVE_SHAFT: dict[str, str | float] = {
    "D": "6 cm", "d": "4 cm", "L": "2 m", "P": "150 kW", "N": "1500 rpm", "G": "8e6 N/cm^2",
}  # fmt: skip

ROWS = {
    "L1": Row(
        "tube-torque-and-bore-stress",
        {"D": "60 mm", "d": "40 mm", "L": "1.5 m", "tau_allow": "120 MPa"},
        printed={"tau_min": "80 MPa"},
        exact={"T": "4084.07", "tau_min": "80.000"},
    ),
    "L2": Row(
        "four-torques-hollow-middle",
        {"D_o": "120 mm", "D_i": "90 mm", "T_A": "6 kN*m", "T_B": "14 kN*m", "T_D": "6 kN*m", "tau_allow": "65 MPa"},
        printed={"tau_max": "86.2 MPa", "tau_min": "64.7 MPa", "d": "77.8 mm"},
        exact={"tau_max": "86.230", "tau_min": "64.672", "d": "77.756"},
    ),
    "L3": Row(
        "half-bored-shaft-fixed-ends",
        {"D": "22 mm", "L": "250 mm", "d": "16 mm", "T": "120 N*m"},
        printed={"T_A": "69.8 N·m", "T_B": "50.2 N·m"},
        exact={"T_A": "69.758", "T_B": "50.242"},
    ),
    "L4": Row(
        "geared-shafts-end-rotation",
        {
            "d_AB": "42 mm", "L_AB": "1.6 m", "T": "1200 N*m", "r_B": "80 mm", "r_C": "240 mm",
            "d_CD": "60 mm", "L_CD": "1.2 m", "G": "77.2 GPa",
        },
        printed={"T_CD": "3600 N·m", "phi_C": "0.043981 rad", "phi_B": "0.131942 rad", "phi_A": "12.22°"},
        exact={"phi_A": "12.2243"},
    ),
    "L5": Row(
        "gear-train-power-limit",
        {
            "d_AB": "16 mm", "d_CD": "20 mm", "d_EF": "28 mm", "r_1": "60 mm", "r_2": "150 mm",
            "f": "24 Hz", "tau_allow": "75 MPa",
        },
        printed={"P_AB": "9.10 kW", "P_CD": "7.11 kW", "P_EF": "7.80 kW", "P": "7.11 kW"},
        exact={"P_AB": "9.0958", "P_CD": "7.1061", "P_EF": "7.7997", "P": "7.1061"},
    ),
    "W1": Row("hollow-drive-shaft", DRIVE_SHAFT, printed={"tau": "2805.87 N/cm²"}, exact={"tau": "28.0582"}),
    "W2": Row("hollow-drive-shaft", DRIVE_SHAFT, printed={"theta": "1.34°"}, exact={"theta": "1.3397"}),
    "W3": Row(
        "bore-for-given-torque",
        {"T": "3500 N*m", "k": 0.5, "tau_allow": "80 MPa"},
        printed={"d": "31 mm"},
        exact={"d": "30.972"},
    ),
    "W4": Row(
        "diameter-for-opposed-torques",
        {"L": "2.5 m", "T_B": "500 N*m", "T_C": "1000 N*m", "tau_allow": "6000 kN/m^2"},
        printed={"d": "9.47 cm"},
        exact={"d": "94.683"},
    ),
    "G1": Row(
        "stresses-across-tube-wall",
        {"D": "20 mm", "t": "2 mm", "T": "92.7 N*m"},
        printed={"tau_max": "100 MPa", "tau_min": "80 MPa"},
        exact={"tau_max": "99.957", "tau_min": "79.966"},
    ),
    "G2": Row("stress-after-scaling", {"m": 4, "n": 2}),
    "G3": Row("fixed-ends-peak-stress-formula", {"place": "$L/4$"}, printed={"tau": "12T/(πd³)"}),
    "G4": Row(
        "torque-capacity-from-wall-thickness",
        {"D": "100 mm", "t": "25 mm", "tau_allow": "125 MPa"},
        exact={"T": "23.010"},
    ),
    "G5": Row("cantilever-twist-coefficient", {"torque": "$T$", "length": "$L$", "diameter": "$d$"}),
    "G7": Row(
        "hollow-shaft-for-twist-limit",
        {"L": "1 m", "P": "30 kW", "N": "700 rpm", "theta": "1 deg", "k": 0.7, "G": "80 GPa"},
        exact={"D": "44.521"},
    ),
    "G8": Row(
        "hollow-shaft-for-power",
        {"n": 2, "P": "20 kW", "N": "3000 rpm", "tau_allow": "30 MPa"},
        printed={"D": "22.58 mm"},
        exact={"D": "22.590"},
    ),
    "S1": Row(
        "two-bores-equal-twist",
        {"D": "50 mm", "L": "600 mm", "d_1": "25 mm", "d_2": "35 mm", "tau_allow": "70 MPa", "N": "150 rpm"},
        printed={"P": "20.41 kW", "L_AB": "330.94 mm"},
        exact={"P": "20.508", "L_AB": "331.39", "L_BC": "268.61"},
    ),
    "S2": Row(
        "three-lengths-equal-twist",
        {"L": "2.4 m", "D_1": "80 mm", "d": "50 mm", "D_2": "70 mm", "tau_AB": "50 MPa", "G": "82 GPa"},
        printed={"L_AB": "832.75 mm", "L_BC": "988.80 mm", "L_CD": "578.35 mm", "theta": "2.1819°"},
        exact={"L_AB": "835.71", "L_BC": "986.20", "L_CD": "578.09", "theta": "2.1898"},
    ),
}  # fmt: skip

PRINTED = [(name, part, typed) for name, row in ROWS.items() for part, typed in row.printed.items()]
EXACT = [(name, part, value) for name, row in ROWS.items() for part, value in row.exact.items()]
PRINTED_OPTIONS = [
    ("G2", "stress", r"$\tau/2$"),
    ("G4", "T", "23.0 kN·m"),
    ("G5", "theta", r"$\dfrac{32TL}{\pi G d^4}$"),
]


def verdict(variant: Variant, part: str, typed: str) -> str:
    """Each answer is marked alone, so that none can be carried by another."""
    return grader.mark(variant, {part: typed})[part].verdict


@pytest.mark.parametrize(("name", "part", "typed"), PRINTED)
def test_printed_value_is_marked_right(name: str, part: str, typed: str) -> None:
    assert verdict(ROWS[name].variant(), part, typed) == "right"


@pytest.mark.parametrize(("name", "part", "printed"), PRINTED_OPTIONS)
def test_only_the_printed_option_is_marked_right(name: str, part: str, printed: str) -> None:
    variant = ROWS[name].variant()
    options = dict(zip("ABCD", variant.parts[part].options, strict=True))
    right = [option.text for letter, option in options.items() if verdict(variant, part, letter) == "right"]
    assert right == [printed]


@pytest.mark.parametrize(("name", "part", "exact"), EXACT)
def test_key_matches_the_exact_value_to_its_last_digit(name: str, part: str, exact: str) -> None:
    variant = ROWS[name].variant()
    key = variant.question.parts[part].key(variant)
    assert Decimal(key.value).quantize(Decimal(exact)) == Decimal(exact)


def test_the_slip_in_s1_is_wrong_and_the_value_meant_is_right() -> None:
    variant = ROWS["S1"].variant()
    assert verdict(variant, "L_BC", "296.06 mm") == "wrong"
    assert verdict(variant, "L_BC", "269.06 mm") == "right"


def test_the_slip_in_s1_is_not_carried_by_the_other_printed_answers() -> None:
    marks = grader.mark(ROWS["S1"].variant(), {**ROWS["S1"].printed, "L_BC": "296.06 mm"})
    assert marks["L_BC"].verdict == "wrong"


@pytest.mark.parametrize(("typed", "expected"), [("43", "right"), ("45", "right"), ("42", "wrong"), ("47", "wrong")])
def test_g7_accepts_the_whole_official_range(typed: str, expected: str) -> None:
    assert verdict(ROWS["G7"].variant(), "D", typed) == expected


@pytest.mark.parametrize("name", ROWS)
def test_row_is_named_in_its_question(name: str) -> None:
    examples = quizbank.load(f"torsion/{ROWS[name].question}").examples
    assert any(name in example.name.split(", ") for example in examples)
