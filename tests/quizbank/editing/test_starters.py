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


def test_units_are_suggested_with_what_they_measure():
    about = {unit["name"]: unit["about"] for unit in vocabulary.built_in()["units"]}
    assert all(parse_unit(name).factors for name in about)
    assert (about["kW"], about["delta_degF"]) == ("a power, 1000 W", "a difference of temperature in °F")
