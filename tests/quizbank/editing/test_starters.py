"""The templates are sound, and the words that the editor suggests are ones that a question may use."""

from importlib.resources import files

import pytest

import quizbank
from grader.marking import marker
from quizbank.audit.run import audit
from quizbank.editing import starters, vocabulary
from quizbank.formulas.units import parse_unit
from tests.support.tiers import sweep


def test_every_template_is_offered():
    assert {each.name for each in files("quizbank.editing").joinpath("templates").iterdir()} == {
        f"{name}.yaml" for name in starters.STARTERS
    }


@pytest.mark.parametrize("name", sweep([name for name in starters.STARTERS if name != starters.BLANK], quick=1))
def test_a_template_passes_the_audit_with_no_warning(name):
    question = quizbank.parse(starters.source_of(name))
    assert (question.format, audit(question, marker.is_right).findings) == (2, [])


@pytest.mark.parametrize(
    ("name", "given", "answers"),
    [
        ("calculation", {"F": 10, "d": 20}, {"sigma": "31.83"}),  # 10,000 / (100π)
        # Steam tables at 3 MPa: 170.2 and 3116.1 kJ/kg, and water boils at 233.85 °C.
        ("steam", {"p": 3, "T1": 40, "T2": 350, "m": 36}, {"Q": "29.46", "dT": "116.15"}),
        # At a depth of 1 m, the flow is 4 × √(8 × 9.81 × ⅔ × 0.0016 / 0.02), and the Froude number is 0.65.
        ("equation", {"b": 4, "Q": 8.1835, "S": 0.0016, "f": 0.02}, {"y": "1", "kind": "A"}),
        (
            "list",
            {"D": "[20, 60, 50, 70, 40, 30]", "limit": 50},
            {"D_mean": "45", "n": "2", "C": "20;80;130;200;240;270"},
        ),
        # A 3-4-5 triangle, with 6 kN on each support.
        ("truss", {"L": 8, "h": 3, "P": 12}, {"F_AC": "10 kN (compression)", "F_AB": "8"}),
        # The determinant is 2 × (3 × 4 − 1) − 4, and the rows times (1, 2, 3) give 4, 10 and 14.
        ("matrix", {"A": "[[2, 1, 0], [1, 3, 1], [0, 1, 4]]", "b": "[4, 10, 14]"}, {"D": "18", "x": "1;2;3"}),
    ],
)
def test_a_template_has_the_right_keys(name, given, answers):
    variant = quizbank.parse(starters.source_of(name)).variant(**given)
    assert {mark.verdict for mark in marker.mark(variant, answers).values()} == {"right"}


def test_units_are_suggested_with_what_they_measure():
    about = {unit["name"]: unit["about"] for unit in vocabulary.built_in()["units"]}
    assert all(parse_unit(name).factors for name in about)
    assert (about["kW"], about["delta_degF"]) == ("a power, 1000 W", "a difference of temperature in °F")
