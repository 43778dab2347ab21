import subprocess
import sys
from fractions import Fraction

import pytest

import grader
import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from tests.support.making import DATA, drive_shaft


def test_neither_import_loads_flask_or_sqlalchemy():
    script = "from grader import *; from quizbank import *; import sys; mark, Mark, load, Question; "
    script += "sys.exit(len({'flask', 'sqlalchemy', 'alembic'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_the_public_names_are_listed_before_they_are_loaded():
    script = "import grader, quizbank, sys; print(*dir(grader), *dir(quizbank), *sys.modules)"
    said = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert {"Mark", "mark", "Question", "QuestionError", "Variant", "bank", "load", "parse"} <= said
    assert "numpy" not in said
    with pytest.raises(AttributeError, match="'quizbank' has no attribute 'lode'"):
        quizbank.lode  # noqa: B018


def test_the_documented_session():
    question = quizbank.load("torsion/hollow-drive-shaft")
    assert question.id == "torsion/hollow-drive-shaft"
    assert "torsion/power" in question.topics
    variant = question.variant(P="150 kW", N="1500 rpm", D="60 mm", d="40 mm", L="2 m")
    key = variant.keys["tau"]
    assert key.low < key.value == pytest.approx(28.0582, rel=1e-5)
    assert (key.high > key.value, key.unit) == (True, "MPa")
    marks = grader.mark(variant, {"tau": "28.1 N/mm2"})
    assert marks["tau"] == grader.Mark("right", Fraction(1), "28.1 N/mm²")
    assert (marks["tau"].mistake, marks["T"].verdict, marks["theta"].verdict) == (None, "blank", "blank")


def test_a_question_loads_from_a_path_as_text_or_as_a_path():
    for path in (DATA / "twist-formula.yaml", str(DATA / "twist-formula.yaml")):
        keys = quizbank.load(path).variant().keys
        assert (keys["fracture"].value, keys["doubling"].value) == ("A", "A;B")


@pytest.mark.parametrize(
    ("name", "mend"),
    [
        ("torsion/hollow-drive-shat", "Did you mean 'torsion/hollow-drive-shaft'"),
        ("nowhere.yaml", "Check the path"),
        ("a\x00b", "no such file"),
        ("a" * 5000, "no such file"),
        (DATA, "Cannot read it"),
    ],
    ids=["misspelt", "missing", "null", "long", "folder"],
)
def test_a_question_that_is_not_there(name, mend):
    with pytest.raises(quizbank.QuestionError, match=mend):
        quizbank.load(name)


@pytest.mark.parametrize(
    ("responses", "options", "message"),
    [
        ({"Tau": "1"}, {}, "Did you mean 'tau'"),
        ({}, {"scheme": "GATE"}, "Did you mean 'gate'"),
        ({}, {"decimal_mark": ";"}, "decimal mark"),
        ({}, {"carried": 2}, "from 0 to 1"),
    ],
)
def test_a_callers_error_is_a_value_error(responses, options, message):
    with pytest.raises(ValueError, match=message):
        grader.mark(drive_shaft(), responses, **options)


@pytest.mark.parametrize("decimal_mark", ".,")
def test_a_response_may_be_a_python_number_or_none(decimal_mark):
    marks = grader.mark(drive_shaft(), {"T": 955, "tau": None, "theta": 1.339}, decimal_mark=decimal_mark)
    assert [mark.verdict for mark in marks.values()] == ["right", "blank", "right"]


def first_example(page, language):
    text = (DATA.parents[1] / "docs" / page).read_text(encoding="utf-8")
    return text.split(f"```{language}\n")[1].split("```")[0]


def test_the_manuals_examples_work():
    assert audit(quizbank.parse(first_example("authors/question-files.md", "yaml")), is_right).findings == []
    exec(first_example("api.md", "python"), {})
