"""What a truss model refuses when it is read, and what it finds when it is solved."""

import pytest

import quizbank
from tests.quizbank.structures.truss.modelling import modelled, solved

SQUARE = {
    "joints": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
    "bars": ["AB", "BC", "CD", "DA", "AC"],
    "supports": {"A": "pin", "B": "roller"},
    "forces": {"D": {"x": 5}},
}
BRACED = [*SQUARE["bars"], "BD"]
BEAM = {
    "joints": {"A": [0, 0], "D": [1, 0], "B": [4, 0]},
    "bars": [],
    "members": ["AD", "DB"],
    "supports": {"A": "fixed", "B": "fixed"},
    "rigidity": 1000,
}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"bars": BRACED}, "indeterminate to degree 1.*AB has none"),
        ({"bars": BRACED, "area": 100}, "indeterminate to degree 1"),
        ({"supports": {"A": "pin", "B": "pin"}}, "indeterminate to degree 1"),
        ({"bars": [], "members": ["AB", "BC", "CD", "DA"]}, "degree 3.*'rigidity'"),
        ({"properties": {"AB": {"axial_rigidity": 5}}}, "BC has no stiffness, though others have"),
        ({"bars": [*BRACED, "BA"]}, "BA is listed twice"),
        ({"bars": ["AB", "BZ"]}, "Z is not a joint"),
        ({"bars": ["AB", "BC"]}, "No bar or member reaches D"),
        ({"supports": {}}, "no 'supports'"),
        ({"supports": {"A": "fixed"}}, "write 'pin' for 'fixed'"),
        ({"couples": {"C": 3}}, "nothing there can carry a couple"),
        ({"loads": {"BA": 3}}, "BA is a bar"),
        ({"loads": {"BD": 3}}, "BD is not under 'bars' or 'members'"),
        ({"inclines": {"A": 30}}, "A is not on a roller"),
        ({"forces": {"C": {"size": 3}}}, "both 'size' and 'angle'"),
        ({"forces": {"C": "3 [m]"}}, "dimensions disagree"),
        ({"joints": SQUARE["joints"] | {"C": ["4", 3]}}, "dimensions disagree"),
        ({"heating": 30}, "no 'alpha'"),
        ({"misfit": 1}, "belongs to one piece"),
        ({"axial_rigidity": 5, "properties": {"AB": {"area": 9}}}, "AB would take the whole structure's"),
        ({"axial_rigidity": 5, "E": 200, "area": 9}, "E times 'area' already"),
        (BEAM | {"area": 100}, "has an 'area' but no 'E'"),
    ],
)
def test_a_model_that_no_values_could_mend_is_refused(change, words):
    with pytest.raises(quizbank.QuestionError, match=words):
        modelled(**SQUARE | change)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"bars": ["AB", "BC", "CD", "DA"]}, "mechanism: joint D can move"),
        ({"bars": ["AB", "BC", "CD", "DA"], "forces": {"C": 5}}, "mechanism: joint D can move"),
        ({"inclines": {"B": 90}}, "mechanism: joint D can move"),
        ({"joints": SQUARE["joints"] | {"D": [4, 3]}}, "Joints C and D are in the same place"),
        ({"joints": SQUARE["joints"] | {"D": [2, 1.5]}}, "AC passes through joint D"),
        ({"E": -200, "area": 5}, "axial rigidity of AB is not positive"),
        (BEAM, "The share of the load that AD takes depends on a stiffness that is not given"),
        (BEAM | {"forces": {}, "properties": {"DB": {"misfit": 1}}}, "DB cannot be made to fit"),
        (BEAM | {"hinges": ["D"], "supports": {"A": "pin", "B": "pin"}}, "mechanism: joint D can move"),
    ],
)
def test_a_structure_that_cannot_stand_is_a_fault(change, words):
    ((_, reason),) = solved(**SQUARE | change).faults
    assert words in reason


def test_a_truss_with_no_stiffness_offers_no_movements():
    assert not [name for name in modelled(**SQUARE).model.results if "displacement" in name or "energy" in name]
