"""Keys here are worked by hand, with 0 °C = 273.15 K."""

import pytest

import grader
from grader.marking.marker import is_right
from quizbank import QuestionError
from quizbank.audit.run import audit
from tests.support.making import question

NITROGEN = """
    text: Nitrogen at [[p]] and [[T]] fills [[V]]. Take R = [[R]].
    given: {p: 800 kPa, V: 1.5 m^3, T: 58 degC, R: 0.2968 kJ/(kg*degC)}
    steps: {m: {formula: p * V / (R * T), unit: kg}}
    parts: {m: m}
"""


def worked(given, formula, unit, fields="", *, format=2, text=""):
    part = f'{{answer: "{formula}", unit: "{unit}", {fields}}}'
    return question(f"text: '{text}'\ngiven: {{{given}}}\nparts: {{x: {part}}}", format)


def warnings_of(asked):
    found = [finding.problem for finding in audit(asked, is_right, 50).findings]
    return [problem for problem in found if not problem.startswith("Few variants") and "never shown" not in problem]


def test_a_gas_law_sees_kelvin():
    gas = question(NITROGEN, format=2)
    assert gas.variant().keys["m"].text == "12.21 kg"
    assert warnings_of(gas) == []


def test_format_1_keeps_its_meaning_and_is_warned():
    gas = question(NITROGEN)
    assert gas.variant().keys["m"].text == "69.71 kg"
    [warning] = warnings_of(gas)
    assert "'T' looks like a temperature" in warning


@pytest.mark.parametrize(
    ("given", "formula", "unit", "key"),
    [
        ("T: 25 degC", "T", "K", 298.15),
        ("T: -40 degC", "T", "degF", -40),
        ("T: 300 K", "T", "degC", 26.85),
        ("T: 20 degC, d: 18 delta_degF", "T + d", "degC", 30),
        ("a: 212 degF, b: 20 degC", "a - b", "delta_degC", 80),
        ("a: 212 degF, b: 20 degC", "a - b", "delta_degF", 144),
        ("a: 10 degC, b: 30 degC", "(a + b) / 2", "degC", 20),
        ("T: 27 degC", "2 * T", "degC", 327.15),
        ("T: 20 degC", "T - -10 [degC]", "delta_K", 30),
        ("T: 20 degC", "T + 5 [K]", "degC", 25),
        ("n: 35", "n * 1 [degC]", "K", 308.15),
        ("n: 35", "-n * 1 [degC]", "degC", -35),
        ("T: 32 degF", "T", "degC", 0),
        ("c: 4 kJ/(kg*degF), d: 5 delta_degC", "c * d", "kJ/kg", 36),
        ("T: {choose: [300 K]}, U: {formula: 'T + 0.3 [K]', unit: degC, sigfigs: 2}", "U", "K", 300.15),
    ],
)
def test_temperatures_and_differences(given, formula, unit, key):
    assert worked(given, formula, unit).draw(1).keys["x"].value == pytest.approx(key, rel=1e-12, abs=0)


def test_a_value_in_another_scale_is_set_stored_and_restored():
    asked = worked("T: {from: 20, to: 80, unit: degC}", "T", "degC")
    variant = asked.variant(T="122 degF")
    assert asked.restore(variant.state()).keys["x"].value == 50
    assert asked.variant(T=35).keys["x"].value == 35
    with pytest.raises(QuestionError, match="is a difference"):
        asked.variant(T="35 delta_degC")


@pytest.mark.parametrize(
    ("formula", "unit", "mend"),
    [
        ("a - b", "degC", "unit: delta_degC"),
        ("a - b", "K", "unit: delta_K"),
        ("abs(b - a) / 2", "degF", "unit: delta_degF"),
        ("d", "degC", "unit: delta_degC"),
        ("80 [degC] - 20 [degC]", "degC", "unit: delta_degC"),
        ("a + d", "delta_degC", "is a temperature"),
        ("a / 1 [degC]", "", "(T - 0 [degC]) / 1 [delta_degC]"),
    ],
)
def test_a_difference_and_a_temperature_cannot_swap_units(formula, unit, mend):
    with pytest.raises(QuestionError) as refusal:
        worked("a: 80 degC, b: 20 degC, d: 5 delta_K", formula, unit)
    assert mend in refusal.value.problem


def test_a_bar_is_heated_by_a_difference():
    bar = """
        given: {T: 40 degC}
        model: {kind: bar, segments: {AB: {length: '1 [m]', area: '1 [m^2]', E: '1 [Pa]', alpha: '1 [1/K]'}}, fixed: A, heating: T}
        parts: {x: '1'}
    """  # noqa: E501
    with pytest.raises(QuestionError, match="'T' is a temperature"):
        question(bar, format=2)


def test_a_tolerance_is_in_the_number_shown():
    for fields, reach in (("tolerance: 2%", 1), ("tolerance: 3 K", 3), ("tolerance: 9 degF", 5)):
        key = worked("T: 50 degC", "T", "degC", fields).variant().keys["x"]
        assert (key.low, key.high) == pytest.approx((50 - reach, 50 + reach))


def test_auto_covers_273_and_little_more():
    # A COP of 278.15 / 5.15 = 54.01 is 278 / 5 = 55.6 to one who mixes 273 with a given in kelvin.
    key = worked("a: 5 degC, b: 273 K", "a / (a - b)", "").variant().keys["x"]
    assert key.accepts(55.6)
    key = worked("T: 275 K", "T", "degC").draw(1).keys["x"]
    assert [key.accepts(number) for number in (1.85, 2, 2.3)] == [True, True, False]
    key = worked("T: 273.15 K", "T", "degC").draw(1).keys["x"]
    assert [key.accepts(number) for number in (0, 0.15, 1)] == [True, True, False]


def test_below_absolute_zero_is_the_authors_fault():
    with pytest.raises(QuestionError, match="below absolute zero"):
        worked("T: 20 degC, d: 400 delta_K", "T - d", "degC").variant()


@pytest.mark.parametrize(("first", "second"), [("37", "347.15"), ("0", "273.15")])
def test_a_wrong_temperature_is_followed_through(first, second):
    compressed = question(
        """
        given: {T: 27 degC}
        steps: {a: {formula: 'T + 20 [K]', unit: degC}, b: {formula: 2 * a, unit: degC}}
        parts: {a: a, b: b}
        """,
        format=2,
    )
    assert grader.mark(compressed.variant(), {"a": first, "b": second})["b"].verdict == "carried"


@pytest.mark.parametrize(
    ("given", "text", "formula", "unit", "fields", "warning"),
    [
        ("dT: 20 degC", "[[dT]]", "dT * 1 [J/K]", "J", "", "'dT' looks like a change"),
        ("u: 20 K", "It is heated by [[u]].", "u * 1 [J/K]", "J", "", "'u' looks like a change"),
        ("u: 20 degC", "a temperature rise of $u = [[u]]$", "u * 1 [J/K]", "J", "", "'u' looks like a change"),
        ("u: 20 degC", "It is [[u]] above the air.", "u * 1 [J/K]", "J", "", "'u' looks like a change"),
        ("Q: 300 J", "", "Q / 1 [J/K]", "degC", "ask: Find the rise in temperature.", "Part 'x' looks like a change"),
        ("a: 20 degC, b: 30 degC", "", "a + b", "degC", "", "adds one temperature to another"),
        ("a: 90 delta_K, b: 30 delta_K", "", "(a - b) / ln(a / b)", "degC", "", "looks like a difference"),
        ("a: 20 degC", "", "a + 273 [K]", "K", "", "already sees kelvin"),
        ("a: 20 degC", "", "max(a, 0)", "degC", "", "A bare 0 is 0 K"),
        ("c: 4 J/K", "", "c * 20 [degC]", "J", "", "Write it as 293.15 [K]"),
    ],
)
def test_the_audit_warns_of_a_likely_mix_up(given, text, formula, unit, fields, warning):
    [found] = warnings_of(worked(given, formula, unit, fields, text=text))
    assert warning in found


@pytest.mark.parametrize(
    ("given", "text", "formula", "unit", "warning"),
    [
        ("dT: 40 degC", "[[dT]]", "dT * 1 [J/K]", "J", None),
        ("T: 40 degC", "heated by [[T]]", "T * 1 [J/K]", "J", None),
        ("T1: 20 degC, T2: 90 degC", "from [[T1]] to [[T2]]", "(T2 - T1) * 1 [J/K]", "J", None),
        ("T: 40 degC", "at [[T]]", "(T + 273.15 [K]) * 1 [J/K]", "J", None),
        ("T1: 20 degC, T2: 90 degC", "from [[T1]] to [[T2]]", "1 - T1 / T2", "", "looks like a temperature"),
        ("w: 80 degF", "[[w]]", "w^4 * 1 [W/K^4]", "W", "looks like a temperature"),
        ("T: 573 K", "at [[T]]", "T", "K", "300 °C would be read as 300 K"),
    ],
)
def test_format_1_is_warned_only_where_the_zero_of_the_scale_matters(given, text, formula, unit, warning):
    found = warnings_of(worked(given, formula, unit, format=1, text=text))
    assert [warning in problem for problem in found] == ([True] if warning else [])
