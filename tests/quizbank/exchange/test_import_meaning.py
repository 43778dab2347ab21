"""An imported question marks as its source does. Expected values are worked by hand from the source's rules."""

import math
from fractions import Fraction

import pytest

import grader
from tests.quizbank.exchange.exchanging import (
    answer,
    canvas_formula,
    converted,
    datasets,
    earned,
    loaded,
    moodle,
    only,
    units,
)


def calculated(formula, more="", text="{a} {b}", tolerance="0.001", kind=1, **columns):
    rest = (
        answer(formula, tolerance=tolerance, tolerancetype=kind) + more + datasets(**(columns or {"a": [7], "b": [-2]}))
    )
    return moodle("calculated", text, rest)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("{a}-{b}-1", 8),
        ("{a}/({b}*2)", -1.75),
        ("{a}-({b}-1)", 10),
        ("-{a}**2", -49),
        ("{b}**2", 4),
        ("2**3**2", 512),
        ("pow({b}, 3) + pow(2, -1)", -7.5),
        ("log({a})", math.log(7)),
        ("log(8, 2) + log10(1e3)", 6),
        ("sin(deg2rad(30)) + rad2deg(PI())", 180.5),
        ("{a} % 4 + fmod(-7.5, 2)", 1.5),
        ("{a} > 5 ? round(2.345, 2) : 0", 2.35),
        ("({a} > 1 && !({b} > 0)) * 3", 3),
        ("max({a}, {b}, 1) * tanh(1)", 7 * math.tanh(1)),
    ],
)
def test_moodle_formulas(formula, value):
    assert only(calculated(formula)).draw(1).keys["answer"].value == pytest.approx(value)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("{a}^2", "not a power"),
        ("__import__('os')", "cannot be read"),
        ("system(1)", "nothing like its system()"),
        ("{c}+1", "no values for {c}"),
        ("sinh(" * 40 + "1" + ")" * 40, "too long"),
        ("(" * 900 + "1", "cannot be read"),
        ("sqrt({b})", "no real value"),
    ],
)
def test_a_formula_that_cannot_be_kept_is_listed_with_the_reason(formula, reason):
    (left_out,) = converted(calculated(formula))
    assert left_out.name == "Sample"
    assert reason in left_out.reason


@pytest.mark.parametrize(
    ("kind", "right", "wrong"),
    [
        (1, ["50", "150"], ["49.9", "150.1"]),
        (2, ["99.5", "100.5"], ["99.4"]),
        (3, ["66.67", "140", "150"], ["66.6", "150.1"]),
    ],
)
def test_relative_nominal_and_geometric_tolerances(kind, right, wrong):
    variant = only(calculated("100", tolerance="0.5", kind=kind)).draw(1)
    assert [earned(variant, typed) for typed in right + wrong] == [1] * len(right) + [0] * len(wrong)


def test_linked_values_stay_linked_and_unworkable_ones_are_noted():
    (imported,) = converted(calculated("{a}/{b}", a=[1, 2, 3, 4], b=[10, 20, 30, 0]))
    drawn = {loaded(imported).draw(seed).describe() for seed in range(60)}
    assert drawn == {"a = 1, b = 10", "a = 2, b = 20", "a = 3, b = 30"}
    assert "1 of its 4 sets" in imported.draft.notes[0]


def test_a_wildcard_with_no_items_is_drawn_from_its_range():
    question = only(calculated("{pi}*2", text="{pi}", pi=[]))
    assert {question.draw(seed).keys["answer"].value for seed in range(150)} == {n / 5 for n in range(10, 21)}


@pytest.mark.parametrize(
    ("listed", "right", "wrong"),
    [
        ({"rpm": 1}, ["420", "420 rpm", "7 Hz"], "7"),
        ({"kN": 1, "N": 1000}, ["420", "420000 N"], "420 N"),
        ({"deg": 1}, ["420", "420°"], "7.33"),
        ({"V": 1, "mV": 1000}, ["420", "420 V", "420000mV"], "420 mV"),
        ({"m": 1, "cm": 2}, ["420 m", "840 cm"], "42000 cm"),
    ],
)
def test_numbers_keep_the_units_of_their_source(listed, right, wrong):
    for source in (calculated("60*{a}", units(**listed)), moodle("numerical", "?", answer("420") + units(**listed))):
        variant = only(source).draw(1)
        assert variant.keys["answer"].value == 420
        assert [earned(variant, typed) for typed in (*right, wrong)] == [*[1] * len(right), 0]


def test_calculated_options_are_rounded_as_set_and_never_coincide():
    options = answer("{={a}/3} m", correctanswerlength=2, correctanswerformat=2) + answer("{={b}} m", 0)
    question = only(moodle("calculatedmulti", "{a} {b}", options + datasets(a=[100, 6], b=[1.234, 2])))
    variant = question.draw(1)
    assert question.domains[0].size == 1
    assert {str(variant.value_of(name)) for name in ("shown", "shown2")} == {"33", "1.23"}


def test_cloze():
    text = (
        "A {2:NUMERICAL:=9,81:-0.01#Good~%50%10:0.5~*#No} b {:SAC:=Na*~%25%salt} c {3:MCS:x\\}~=y &#126; z#Yes~%50%w} "
        "d {1:MULTIRESPONSE:=p~=q~r}, and {not a gap}."
    )
    variant = only(moodle("cloze", text)).variant()
    assert [part.marks for part in variant.parts.values()] == [2, 1, 3, 1]
    assert [option.text for option in variant.parts["gap3"].options] == ["x}", "y ~ z", "w"]
    cases = {
        "gap1": ("9.8", "10.5", "11"),
        "gap2": ("NaCl", "salt", "nacl"),
        "gap3": ("B", "C", "A"),
        "gap4": ("AB", "ABC", "AC"),
    }
    fractions = [[earned(variant, typed, part) for typed in tries] for part, tries in cases.items()]
    assert fractions == [[1, 0.5, 0], [1, 0.25, 0], [1, 0.5, 0], [1, 0.5, 0]]
    assert grader.mark(variant, {"gap1": "11"})["gap1"].feedback.startswith("No")
    assert "{not a gap}" in variant.question.text


def test_several_right_options_add_up():
    options = "".join(answer(text, share) for text, share in zip("abcd", (33.33333, 66.66667, -50, 0), strict=True))
    variant = only(moodle("multichoice", "?", "<single>false</single>" + options)).variant()
    assert [earned(variant, typed) for typed in ("AB", "A", "BC", "AC")] == [1, Fraction(1, 3), Fraction(1, 6), 0]


def test_gift():
    gift = (
        "$CATEGORY: $course$/top/Statics/Beams\n\n// A comment\n::Span\\: one::How long? "
        "{#=4..6#Fine =%50%5:3 ~#No}\n\n"
        "Steel is {~soft =stiff#Yes ~%25%grey} stuff.\n\nA beam bends.{T#It does.#Good.####Always.}\n\n"
        "Why? {}\n\nOops {=a"
    )
    *kept, essay, broken = converted(gift)
    span, steel, truth = map(loaded, kept)
    assert (span.title, span.topics) == ("Span: one", ("statics/beams",))
    assert [earned(span.variant(), typed) for typed in ("6", "8", "8.1")] == [1, 0.5, 0]
    assert [earned(steel.variant(), typed) for typed in "ABC"] == [0, 1, 0.25]
    assert [grader.mark(truth.variant(), {"answer": t})["answer"].feedback for t in "AB"] == ["Good.", "It does."]
    assert truth.solution == "Always."
    assert "essay" in essay.reason
    assert "{ }" in broken.reason


def test_aiken():
    good, bad, unfinished = converted(
        "Which set\nis {1}?\nA. One\nB) Two\nANSWER: B\n\nNext?\nA. x\nB. y\nANSWER: C\nLast?\nA. x\nB. y\n"
    )
    assert loaded(good).variant().keys["answer"].value == "B"
    assert "not one of its options" in bad.reason
    assert "no 'ANSWER:'" in unfinished.reason


def test_canvas_formulas_follow_its_own_rules():
    # In Canvas log is to base 10, -x^2 is (-x)^2, and powers go from left to right.
    (imported,) = converted(
        canvas_formula(["y = log(x) + -x^2", "y / 3 + 2^3^2"], {10: "97.67", 1: "64.33"}, tolerance="1%")
    )
    variant = loaded(imported).variant(x=10)
    assert list(imported.draft.steps) == ["y", "value", "answer"]
    assert [earned(variant, typed) for typed in ("97.67", "98.64", "98.66")] == [1, 1, 0]


@pytest.mark.parametrize("formula", ["fact(x)", "x + 1"])
def test_canvas_stored_answers_win_where_the_formula_cannot_give_them(formula):
    (imported,) = converted(canvas_formula([formula], {3: 6, 4: 24}))
    assert loaded(imported).variant(x=4).keys["answer"].value == 24
    assert "stored answer" in imported.draft.notes[0]


BOILS = "At what absolute temperature does water boil at 1 atm?"


@pytest.mark.parametrize(
    ("text", "key", "listed", "right", "wrong", "taken_as"),
    [
        (BOILS, "373.15", {"K": 1}, ["373.15", "373.15 K", "100 °C"], "373.15 °C", "temperature"),
        ("The temperature rise is 9 K. Find the end.", "-5", {"°C": 1}, ["-5", "268.15 K"], "-5 K", "temperature"),
        ("What is the rise in temperature? Use K.", "20", {"K": 1}, ["20", "20 °C"], "-253.15 °C", "difference"),
        ("How much?", "20", {"K": 1, "°C": 1, "°F": 1.8}, ["20 K", "20 °C", "36 °F"], "68 °F", "difference"),
        ("How much?", "-20", {"K": 1}, ["-20", "-20 K"], "20", "difference"),
    ],
)
def test_degrees_are_a_temperature_or_a_difference_and_a_note_says_which(text, key, listed, right, wrong, taken_as):
    fixed = moodle("numerical", text, answer(key, tolerance="0.5") + units(**listed))
    for source in (fixed, calculated("{a}", units(**listed), text, tolerance="0.5", kind=2, a=[key])):
        (imported,) = converted(source)
        variant = loaded(imported).draw(1)
        assert [earned(variant, typed) for typed in [*right, wrong]] == [1] * len(right) + [0]
        assert f"is taken as a {taken_as}" in imported.draft.notes[0]


def test_a_count_keeps_its_tolerance_and_turns_are_not_converted_again():
    question = only(calculated("ceil({a})", tolerance="0.01", a=[1412.5]))
    assert (question.format, earned(question.draw(1), "1400")) == (2, 1)
    for unit in ("Hz", "rpm", "rad/s"):
        assert earned(only(calculated("2 * pi() * {a}", units(**{unit: 1}), "{a}", a=[10])).draw(1), "62.83") == 1


def test_what_only_format_1_can_hold_is_kept_in_it():
    (imported,) = converted(moodle("shortanswer", "How does R index a list?", answer("x[[1]]")))
    assert earned(loaded(imported).draw(1), "x[[1]]") == 1
    assert imported.draft.notes[0].startswith("It is in format 1")
