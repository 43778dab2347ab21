"""An upgrade keeps a file's layout and its keys, asks what it cannot know, and says whatever changes."""

import re
from pathlib import Path

import pytest

import quizbank
from grader.marking import marker
from quizbank.editing.amending import aligned
from quizbank.upgrading.upgrade import upgrade
from tests.support.tiers import sample_ids
from tests.support.upgrading import GAS

# Each @ is a lone unit, which must gain delta_. The others are in comments, words, compound units or typed answers.
HEATED = """\
format:   '1'   # 5 degC
id: test/heated
title: 5 K
text: It is heated by [[dT]], then by [[dT2 in @degC]], [[dT3]], [[dT4]] and [[dT5]]. Take [[alpha]] for [[K]], or 5 K.
given:
  dT: {from: 40, to: 80, step: 10, unit: @degC}  # degC
  dT2: 9 @degF
  dT3: {choose: [5 @K, '6 [@degC]', 7]}
  K: {choose: [5 K, steel]}
  stock: {rows: [{dT4: 2 @K, alpha: 12e-6 /degC}, {dT4: 3 @K, alpha: 2e-5 1/K}]}
  dT5: {formula: 'dT + 1 [@degC]', unit: "@K"}
require: dT > 45[@degC]
model:
  kind: bar
  segments: {AB: {length: '1 [m]', area: '1 [cm^2]', E: '200 [GPa]', alpha: alpha, heating: 'dT + 2 [@degC]'}}
  fixed: [A, B]
steps:
  rise:
    formula: >-
      dT + dT2 + dT3 + dT4
      + dT5 + 3 [@K] + 1 [J/K] / 1 [J/degC] * 1 [@degF]
    unit: @degC
parts:
  rise: {tolerance: ±0.5 @degC, also: [{answer: 'rise + 20 [@degC]', tolerance: 1 @K}]}
  twice: {ask: Find twice the temperature rise., answer: 2 * rise, unit: @degF}
  word: {type: text, accept: 5 K}
mistakes:
  forgot: {replace: {rise: 'rise - 30 [@degC]'}}
examples:
  - {given: {dT: 50 @K, dT3: 5 @degC, dT4: 2 @K, K: 5 K}, expect: {rise: 116.6 K}}
"""


def upgraded(source, **meanings):
    return upgrade(quizbank.parse(source), meanings, marker.is_right)


def file_of(body):
    return f"format: 1\nid: a\ntitle: A\n{body}"


def test_differences_stay_differences_and_nothing_else_is_touched():
    result = upgraded(HEATED.replace("@", ""))
    assert result.source == HEATED.replace("@", "delta_").replace("'1' ", "'2' ")
    assert (result.changes, result.errors) == ([], [])
    assert "The keys and ranges are the same" in result.notes[-1]


def test_an_interval_is_not_turned_into_a_list_in_silence():
    interval = file_of("text: On [[I]]\ngiven: {I: '[0, 1]'}\nparts: {x: '1'}\n")
    assert "as a list" in upgraded(interval).errors[0]
    assert upgraded(interval.replace("'[0, 1]'", "'$[0, 1]$'")).errors == []


def test_a_sign_for_degrees_is_respelt_too():
    assert "dT: 5 delta_degC\n" in upgraded(file_of("given:\n  dT: 5 °C\nparts: {x: dT}\n")).source


def test_what_may_be_a_temperature_is_asked_about():
    result = upgraded(GAS)
    assert ([(each.name, each.likely) for each in result.undecided], result.source) == ([("T", "temperature")], "")
    assert upgraded(GAS, T="difference").changes == []


def test_a_temperature_changes_the_key_and_that_is_said():
    result = upgraded(GAS, T="temperature")
    assert result.source == GAS.replace("format: 1", "format: 2")
    # 800 × 1.5 / (0.2968 × 58), and the same with 331.15
    assert re.fullmatch("The key of part 'm' changes.* was 69.71 kg, and is now 12.21 kg.", result.changes[0])


@pytest.mark.parametrize("kelvin", ["(T + 273.15 [K])", "(273.15 [degC] + T)"])
def test_a_conversion_by_hand_does_not_count_twice(kelvin):
    result = upgraded(GAS.replace("R * T", f"R * {kelvin}"), T="temperature")
    assert "(R * (T))" in result.source
    assert not any("key" in change for change in result.changes)
    assert any("conversion" in note for note in result.notes)


def test_old_attempts_can_be_regraded_by_the_upgraded_version():
    for source, meanings, key in ((GAS, {"T": "temperature"}, 12.21), (HEATED.replace("@", ""), {}, None)):
        old, new = quizbank.parse(source), quizbank.parse(upgraded(source, **meanings).source)
        aligned(old, new)
        before, after = (next(iter(each.restore(old.draw(1).state()).keys.values())).value for each in (old, new))
        assert after == pytest.approx(key or before, abs=0.005)


def test_a_mistake_that_comes_to_nothing_is_named():
    source = GAS.replace("R * T", "R * (T + 273.15 [K])") + "mistakes:\n  celsius: {replace: {m: p * V / (R * T)}}\n"
    assert "The mistake 'celsius' no longer gives a wrong answer" in " ".join(upgraded(source, T="temperature").changes)


def test_a_conversion_back_from_kelvin_goes_too():
    body = "given: {T1: 300 K}\nsteps:\n  T2: {formula: '2 * T1 - 273.15 [K]', unit: degC}\nparts: {T2: {}}\n"
    result = upgraded(file_of(body), T1="temperature", T2="temperature")
    assert quizbank.parse(result.source).draw(1).keys["T2"].value == 326.85


def test_constants_and_parts_are_asked_about_where_nothing_settles_them():
    body = "given: {T: 90 degC}\nrequire: T + 5 [degC] < 100 [degC]\nparts:\n  x: {answer: 'T + 1 [K]', unit: degC}\n"
    assert [each.name for each in upgraded(file_of(body)).undecided] == ["T", "5degC@5", "100degC@5", "part:x"]
    meanings = dict.fromkeys(["T", "100degC@5", "part:x"], "temperature") | {"5degC@5": "difference"}
    source = upgraded(file_of(body), **meanings).source
    assert source == file_of(body).replace("5 [degC]", "5 [delta_degC]").replace("format: 1", "format: 2")
    assert [each.name for each in upgraded(GAS.replace("R * T", "R * 58 [degC]"), T="difference").undecided] == [
        "58degC@11"
    ]


def test_each_column_of_a_table_has_its_own_meaning():
    table = "{type: table, columns: [{heading: a, unit: K}, {heading: b, unit: K}], cells: ['T, T / 9']}"
    meanings = {"T": "temperature", "part:x.columns.1": "temperature", "part:x.columns.2": "difference"}
    result = upgraded(file_of(f"given: {{T: 300 K}}\nparts:\n  x: {table}\n"), **meanings)
    assert "{heading: a, unit: K}, {heading: b, unit: delta_K}" in result.source


def test_a_choice_whose_key_changes_is_named():
    options = "[{text: Hot, right: 'T > 300 [K]'}, {text: Cold, right: 'T <= 300 [K]'}]"
    result = upgraded(
        file_of(f"given: {{T: 50 degC}}\nparts:\n  x: {{type: choice, options: {options}}}\n"), T="temperature"
    )
    assert "it was B, and is now A" in result.changes[0]


def test_a_count_that_becomes_exact_is_named():
    (change,) = upgraded(file_of("steps: {n: ceil(1412.5)}\nparts: {n: {}}\n")).changes
    assert re.search("range of part 'n' changes.* is now 1413. A count is marked exactly", change)


@pytest.mark.parametrize(
    ("body", "error"),
    [
        ("given: {w: 63.25 rad/s}\nsteps:\n  f: {formula: w, unit: Hz}\nparts: {f: {}}\n", r"Line 6: .*2 \* pi"),
        ("given: {T1: 9 K, T2: 5 K}\nsteps:\n  x: {formula: T1 - T2, unit: K}\nparts: {x: {}}\n", "Line 6: .*delta_K"),
    ],
)
def test_what_format_2_refuses_is_left_to_the_author(body, error):
    result = upgraded(file_of(body), T1="temperature", T2="temperature", x="temperature")
    assert re.match(error, result.errors[0])


def check_keeps_its_keys(question):
    result = upgrade(question, {}, marker.is_right)
    assert (result.undecided, result.errors) == ([], []), question.id
    assert all("A count is marked exactly" in change for change in result.changes), (question.id, result.changes)
    assert result.source.replace("delta_", "") == question.source.replace("delta_", "").replace(
        "format: 1", "format: 2"
    )


@pytest.mark.parametrize("question", [*sample_ids()[:1], *sorted((Path(__file__).parents[2] / "data").glob("*.yaml"))])
def test_a_sample_keeps_its_keys(question):
    check_keeps_its_keys(quizbank.load(question))


@pytest.mark.slow
def test_every_built_in_question_keeps_its_keys():
    for question in quizbank.bank():
        if question.format == 1:
            check_keeps_its_keys(question)
