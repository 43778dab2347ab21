"""One reading lists every error, and none that merely follows from another."""

import pytest
from click.testing import CliRunner

import quizbank
from grader.cli import main
from quizbank.editing import places

ROD = """\
format: 1
id: test/rod
title: A rod
text: A rod of [[d]] carries [[F]].
given:
  F: {from: 1, to: 9, step: 1, unit: kN}
  d: {from: 10, to: 40, step: 1, unit: mm}
  r: {formula: d / 2, unit: mm}
require: F > 0 [kN]
steps:
  A: {formula: pi * r^2, unit: mm^2}
  sigma: {formula: F / A, unit: MPa, say: 'Spread it over [[A]].'}
parts:
  s: {answer: sigma}
mistakes:
  twice: {replace: {sigma: 2 * F / A}}
examples:
  - {given: {F: 1 kN, d: 10 mm}, expect: {s: 12.73}}
"""


def errors_in(source):
    with pytest.raises(quizbank.QuestionError) as caught:
        quizbank.parse(source)
    return [caught.value, *caught.value.others]


def broken(*changes):
    source = ROD
    for old, new in changes:
        assert old in source
        source = source.replace(old, new)
    return source


def test_a_renamed_given_is_reported_at_each_of_its_uses():
    source = broken(("  F: {from", "  P: {from"))
    errors = errors_in(source)
    assert [error.line for error in errors] == [12, 9, 16, 18, 4]
    assert all("'F'" in error.problem for error in errors)
    assert places.paths_of_errors(source, {}, errors) == [
        ("steps", 1, "formula"),
        ("require",),
        ("mistakes", 0, "replace", 0),
        ("examples", 0),
        ("text",),
    ]


@pytest.mark.parametrize(
    ("changes", "lines"),
    [
        ([("to: 40", "to: forty")], [7]),
        ([("to: 40", "to: forty"), ("unit: kN", "unit: kNq"), ("unit: MPa", "unit: MPq")], [6, 7, 12]),
        ([("pi * r^2", "pi * r")], [11]),
        ([("pi * r^2", "pi * r"), ("formula: F / A", "formula: F * A")], [11, 12]),
        ([("answer: sigma", "answer: stress")], [14]),
        ([("pi * r^2", "F / sigma")], [11]),
        ([("title:", "titel:")], [3]),
        ([("title:", "titel:"), ("require:", "requires:")], [3, 9]),
    ],
)
def test_an_error_brings_no_false_ones(changes, lines):
    assert [error.line for error in errors_in(broken(*changes))] == lines


def test_the_list_stops_at_twenty():
    mistakes = "".join(f"  m{n}: {{replace: {{A: q{n}}}}}\n" for n in range(30))
    errors = errors_in(broken(("mistakes:\n", f"mistakes:\n{mistakes}")))
    assert [error.line for error in errors] == list(range(16, 36))
    assert not any(error.others for error in errors[1:])


def test_check_prints_them_all(tmp_path):
    (tmp_path / "rod.yaml").write_text(broken(("pi * r^2", "pi * r"), ("[[F]]", "[[G]]")))
    result = CliRunner().invoke(main, ["check", str(tmp_path)])
    assert result.exit_code == 1
    assert "line 11" in result.output and "line 4" in result.output and "2 errors" in result.output
