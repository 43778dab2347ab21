"""Keys and options as fractions, surds and multiples of π."""

import re
from collections import Counter

import pytest

from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.display.solution import solution
from quizbank.display.statement import statement
from quizbank.prose import exact_forms
from tests.support.making import mark_one, question


def asked(answer, fields="show: exact", more=""):
    return question(f"given: {{n: 5}}\n{more}\nparts: {{x: {{answer: '{answer}', {fields}}}}}", format=2)


def options_of(variant):
    return [str(option.text) for option in statement(variant).parts[0].options]


@pytest.mark.parametrize("unit", ["", "m", "m/s", "rad", "kN*m", "deg", "%", "1/s"])
@pytest.mark.parametrize(
    ("answer", "shown"),
    [
        ("-3 / 7", "−3/7"),
        ("sqrt(12)", "2√3"),
        ("1 / sqrt(2)", "√2/2"),
        ("1 - sqrt(n)", "1 − √5"),
        ("(1 + sqrt(n)) / 2", "(1 + √5)/2"),
        ("3 * pi / 4", "3π/4"),
        ("4 / (3 * pi)", "4/(3π)"),
        ("16 / pi", "16/π"),
    ],
)
def test_the_key_is_shown_exactly_and_can_be_typed_back(answer, shown, unit):
    variant = asked(f"({answer}) * 1 [{unit}]", f"show: exact, unit: '{unit}'").variant()
    assert shown in variant.keys["x"].text
    assert mark_one(variant, variant.keys["x"].text).verdict == "right"


@pytest.mark.parametrize(
    ("answer", "fields", "shown"),
    [
        ("n / 8", "show: fraction", "5/8"),
        ("n / 8", "show: fraction, decimals: 3", "5/8 = 0.625"),
        ("sqrt(n)", "show: surd, decimals: 2", "√5 ≈ 2.24"),
        ("sqrt(n)", "show: fraction", "2.236"),
        ("ln(n)", "show: exact", "1.609"),
        ("n / 8", "show: decimal", "0.625"),
        ("2 * n", "show: exact", "10"),
    ],
)
def test_a_form_is_used_only_where_it_is_asked_for_and_exact(answer, fields, shown):
    made = asked(answer, fields)
    assert str(solution(made.variant()).keys["x"].answer) == shown
    assert audit(made, is_right).errors == []


@pytest.mark.parametrize(
    ("answer", "key", "make"),
    [
        ("n / 8", "5/8", r"\d+/8"),
        ("pi / 6", "π/6", r"\(?\d*π\)?/\d+"),
        ("sqrt(75)", "5√3", r"\d*√3"),
        ("3 + sqrt(n)", "3 + √5", r".*√5.*"),
        ("n + 1", "6", r"\d+"),
    ],
)
def test_the_options_are_of_one_make_and_the_key_has_any_rank(answer, key, make):
    made, ranks = asked(answer), Counter()
    for seed in range(24):
        variant = made.restore(made.draw(seed, as_choice=["x"]).state())
        options, right = options_of(variant), "ABCD".index(variant.keys["x"].text)
        assert len(set(options)) == 4 and options[right] == key
        assert all(re.fullmatch(make, option) for option in options), options
        values = list(map(float, variant.offered["x"]))
        ranks[sorted(values).index(values[right])] += 1
    assert len(ranks) >= 3 and max(ranks.values()) <= 14


def test_the_key_shares_no_more_with_the_other_options_than_they_do():
    made = asked("3 + 2 * sqrt(n)")
    for seed in range(12):
        forms = [exact_forms.find(float(each)) for each in made.draw(seed, as_choice=["x"]).offered["x"]]
        for numbers in ([form.whole for form in forms], [form.times for form in forms]):
            assert list(Counter(numbers).values()) == [2, 2]


def test_a_mistake_gives_an_exact_option_and_is_named():
    more = "steps: {r: n / 3}\nmistakes: {upside-down: {replace: {r: 3 / n}}}"
    made = asked("r", "show: fraction, deliver: choice", more)
    variant = next(each for each in map(made.draw, range(9)) if "3/5" in options_of(each))
    assert mark_one(variant, "ABCD"[options_of(variant).index("3/5")]).mistake == "upside-down"


def test_a_key_with_no_exact_form_is_offered_among_decimals():
    options = options_of(asked("2.5 + ln(n) / 1e4").draw(1, as_choice=["x"]))
    assert all(re.fullmatch(r"[0-9.]+", option) for option in options)
