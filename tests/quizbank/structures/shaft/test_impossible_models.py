import pytest

from quizbank import QuestionError
from tests.quizbank.structures.shaft.solving import solved

BAR = {"length": "1 [m]", "outer": "50 [mm]", "G": "80 [GPa]"}
TWO = {"AB": BAR, "CD": BAR}
OVERLAPPING = {
    "core": {"outer": "40 [mm]", "G": "80 [GPa]"},
    "sleeve": {"outer": "60 [mm]", "inner": "30 [mm]", "G": "26 [GPa]"},
}


@pytest.mark.parametrize(
    ("second", "message"),
    [
        (BAR | {"inner": "50 [mm]"}, "Segment BC has a bore that is not smaller than its outside"),
        (BAR | {"inner": ["10 [mm]", "60 [mm]"]}, "Segment BC has a bore"),
        (BAR | {"outer": "0"}, "Segment BC has a diameter that is not above zero"),
        (BAR | {"length": "-1 [m]"}, "Segment BC has a length"),
        (BAR | {"G": "0"}, "Segment BC has a modulus"),
        ({"stiffness": "-5 [N*m/rad]"}, "Segment BC has a stiffness"),
        ({"length": "1 [m]", "layers": OVERLAPPING}, "Segment BC has layers core and sleeve that overlap"),
        (BAR | {"stiffness": "5 [N*m/rad]"}, "Segment BC needs exactly one of"),
        ({"outer": "5 [mm]", "G": "80 [GPa]"}, "Segment BC has no 'length'"),
        ({"outer": "5 [mm]", "length": "1 [m]"}, "Segment BC has no 'G'"),
        (BAR | {"G": "80 [mm]"}, "dimensions disagree"),
    ],
)
def test_an_impossible_segment_is_named(second, message):
    with pytest.raises(QuestionError, match=message):
        solved({"AB": BAR, "BC": second}, "A", {"C": 10})


@pytest.mark.parametrize(
    ("segments", "fixed", "torques", "gears", "message"),
    [
        ({"AB": BAR}, "", {"A": 10, "B": -9}, {}, "the torques on AB do not balance"),
        (TWO, "", {"A": 10, "D": 10}, {"BC": [1, 2]}, "the torques on AB, CD do not balance"),
        (TWO, "A", {"B": 10}, {}, "Segment CD is loose"),
        ({"AB": BAR}, "Z", {}, {}, "Station Z is on no segment"),
        ({"AB": BAR}, "A", {"Z": 1}, {}, "Station Z is on no segment"),
        ({"AB": BAR, "BA": BAR}, "A", {}, {}, "Segments AB and BA are the same"),
        ({"AB": BAR}, "A", {}, {"BZ": [1, 2]}, "Gear Z of mesh BZ is on no segment"),
        ({"AB": BAR}, "A", {}, {"AB": [1, 2]}, "on the same shaft"),
        (TWO, "BC", {}, {"BC": [1, 2]}, "two fixed gears"),
        (TWO, "A", {}, {"BC": [1, 2], "CB": [1, 3]}, "ring of gears"),
        (TWO, "D", {"A": 1}, {"BC": [-1, 2]}, "Mesh BC has a radius"),
    ],
)
def test_an_impossible_layout_is_named(segments, fixed, torques, gears, message):
    with pytest.raises(QuestionError, match=message):
        solved(segments, fixed, torques, gears)


def test_a_free_train_balances_through_its_gears():
    results = solved(TWO, "", {"A": 10, "D": 20}, {"BC": [1, 2]})
    assert (results["torque.AB"], results["torque.CD"]) == pytest.approx((-10, 20))
