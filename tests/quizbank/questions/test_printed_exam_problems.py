"""The course's exam problems, X1 to X19, typed in apart from the questions' own examples."""

from dataclasses import dataclass
from string import ascii_uppercase

import pytest

import grader
import quizbank
from quizbank.display.passage import Passage
from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Row:
    name: str
    question: str
    given: dict[str, str]
    part: str
    printed: tuple[str, ...]
    exact: str | None = None
    """In the part's unit, to as many figures as are known."""
    wrong: tuple[str, ...] = ()

    def variant(self) -> Variant:
        return quizbank.load(f"torsion/{self.question}").variant(**self.given)


CAST_IRON = {"T": "2.2 kN*m", "sigma_c": "100 MPa", "sigma_t": "50 MPa", "tau_s": "35 MPa", "G": "40 GPa"}
SECTIONS = {
    f"{load}_{section}": f"{value} N*m"
    for section, loads in {"P": (10, 45), "Q": (40, 30), "R": (20, 50), "S": (15, 40)}.items()
    for load, value in zip("MT", loads, strict=True)
}
CANTILEVER = {"L": "5 m", "T": "100 kN*m", "GJ": "50000 kN*m^2", "f_end": "1", "f_middle": "2", "f_torque": "0.5"}

TYPED = [
    Row(
        "X1",
        "three-stiffnesses-in-series",
        {"T": "10 N*m", "k1": "20 N*m/rad", "k2": "30 N*m/rad", "k3": "60 N*m/rad"},
        "theta",
        ("1.0 rad",),
        "1.000000",
    ),
    Row(
        "X2",
        "reaction-ratio-of-stepped-shaft",
        {"d1": "25 mm", "d2": "50 mm", "L1": "700 mm", "L2": "700 mm", "T": "800 N*m"},
        "ratio",
        ("16",),
        "16.000000",
    ),
    Row(
        "X8",
        "joint-rotation-formula",
        {"n": "2", "first": "$L$", "second": "$L$"},
        "theta",
        ("T*L/(3*G*J)", "TL/(3GJ)"),
        wrong=("3*T*L/(2*G*J)",),
    ),
    Row(
        "X9",
        "factor-of-safety-of-drive-shaft",
        {"d": "45 mm", "N": "250 rpm", "P": "50 kW", "tau_u": "427 MPa", "L": "0.8 m"},
        "n",
        ("4",),
        "4.0003",
    ),
    Row(
        "X12",
        "radius-from-stress-and-twist",
        {"theta": "1 deg", "L": "1.6 m", "tau": "10000 N/cm^2", "G": "8e6 N/cm^2"},
        "R",
        ("36/π cm",),
        "114.59",
    ),
    Row("X13", "cast-iron-shaft", CAST_IRON, "d", ("68.4 mm",), "68.408"),
    Row("X14", "cast-iron-shaft", CAST_IRON, "theta", ("1.46°",), "1.4657"),
    Row(
        "X15",
        "factor-of-safety-by-maximum-shear",
        {"sigma": "80 MPa", "tau": "30 MPa", "sigma_y": "280 MPa"},
        "n",
        ("2.8",),
        "2.800000",
    ),
    Row(
        "X17",
        "energy-from-peak-stress",
        {"d": "100 mm", "L": "2 m", "metal": "steel", "G": "80 GPa", "tau": "70 MPa"},
        "U",
        ("240.5 J",),
        "240.53",
    ),
    Row(
        "X18",
        "twist-limit-in-diameters",
        {"n": "15", "T": "35 kN*m", "theta": "1 deg", "G": "80 GPa"},
        "d",
        ("156 mm", "157 mm"),
        "156.458",
    ),
    Row(
        "X19",
        "loads-from-principal-stresses",
        {"sigma_t": "120 MPa", "sigma_c": "60 MPa"},
        "ratio",
        ("1/√8",),
        "0.35355",
    ),
]

# Here `printed` is the text of the right option, so that the table does not depend on the options' order.
CHOSEN = [
    Row(
        "X4",
        "stress-on-a-plane-in-pure-torsion",
        {"point": "on its outer surface", "stress": "normal stress on the cross-section"},
        "stress",
        ("Zero",),
    ),
    Row(
        "X5",
        "twisted-cantilever-statements",
        {**CANTILEVER, "f_energy": "2"},
        "statements",
        ("End B turns through 0.01 rad.",),
        wrong=("The strain energy stored is 1 kN·m.",),
    ),
    Row(
        "X5 with the exact energy",
        "twisted-cantilever-statements",
        {**CANTILEVER, "f_energy": "1"},
        "statements",
        ("End B turns through 0.01 rad.", "The strain energy stored is 0.5 kN·m."),
    ),
    Row(
        "X6",
        "symmetric-shaft-with-two-torques",
        {"senses": "the same sense", "joint": "C"},
        "theta",
        (r"$\dfrac{TL}{GJ_1}$",),
    ),
    Row(
        "X7",
        "size-against-power-and-speed",
        {"limit": "shear stress", "size": "diameter"},
        "scaling",
        ("$(P/N)^{1/3}$",),
    ),
    Row(
        "X10",
        "critical-section",
        {**SECTIONS, "theory": "maximum-principal-stress"},
        "section",
        ("Section Q",),
        wrong=("Section R",),
    ),
    Row(
        "X10 by shear stress",
        "critical-section",
        {**SECTIONS, "theory": "maximum-shear-stress"},
        "section",
        ("Section R",),
        wrong=("Section Q",),
    ),
    Row(
        "X11",
        "torque-bending-and-axial-force",
        {"force": "compressive", "point": "on the shaft's axis"},
        "state",
        ("Compressive stress alone",),
    ),
    Row("X16", "torque-to-moment-ratio", {"section": "solid", "relation": "equal to"}, "ratio", ("2",)),
]


def each(rows: list[Row]) -> pytest.MarkDecorator:
    return pytest.mark.parametrize("row", rows, ids=[row.name for row in rows])


def verdict(variant: Variant, part: str, answer: str) -> str:
    return grader.mark(variant, {part: answer})[part].verdict


def letters(variant: Variant, part: str, texts: tuple[str, ...]) -> str:
    shown = [" ".join(Passage(variant, option.text).markdown.split()) for option in variant.parts[part].options]
    return ";".join(sorted(ascii_uppercase[shown.index(text)] for text in texts))


@each(TYPED)
def test_a_printed_value_is_marked_right(row: Row) -> None:
    variant = row.variant()
    for answer in row.printed:
        assert verdict(variant, row.part, answer) == "right", answer
    for answer in row.wrong:
        assert verdict(variant, row.part, answer) == "wrong", answer


@each([row for row in TYPED if row.exact])
def test_a_key_matches_the_exact_value_to_its_last_digit(row: Row) -> None:
    assert row.exact
    half_a_digit = 0.5 * 10 ** -len(row.exact.partition(".")[2])
    assert row.variant().keys[row.part].value == pytest.approx(float(row.exact), abs=half_a_digit)


@each(CHOSEN)
def test_the_printed_option_is_the_key(row: Row) -> None:
    variant = row.variant()
    right = letters(variant, row.part, row.printed)
    assert variant.keys[row.part].value == right
    assert verdict(variant, row.part, right) == "right"
    for text in row.wrong:
        assert verdict(variant, row.part, letters(variant, row.part, (text,))) == "wrong", text


@pytest.mark.parametrize(
    ("theory", "loads"),
    [("maximum-principal-stress", [28.0, 45.0, 36.9, 28.9]), ("maximum-shear-stress", [46.1, 50.0, 53.9, 42.7])],
)
def test_the_equivalent_loads_of_x10(theory: str, loads: list[float]) -> None:
    workings = quizbank.load("torsion/critical-section").variant(**SECTIONS, theory=theory).workings
    assert [workings[f"E_{section}"].item() for section in "PQRS"] == pytest.approx(loads, abs=0.05)


def test_every_row_is_covered() -> None:
    # X3 has figures for its options, and no printed value.
    assert {row.name.split()[0] for row in TYPED + CHOSEN} == {f"X{number}" for number in range(1, 20)} - {"X3"}
