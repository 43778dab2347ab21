import pytest

import grader
from quizbank import QuestionError
from quizbank.editing.amending import with_formula
from tests.support.making import keyed, mark_one, question


def verdicts(variant, *texts):
    return [mark_one(variant, text).verdict for text in texts]


def counted(formula, format=2, unit=""):
    steps = "steps: {n: 'ceil(L / 1 [m])', half: 'L / 2 [m]'}"
    return question(f"given: {{L: 1412.4 m}}\n{steps}\nparts: {{x: {{answer: '{formula}', unit: '{unit}'}}}}", format)


def test_a_limit_size_is_exact_to_its_decimals():
    variant = keyed("20.015 mm", "tolerance: exact, decimals: 3")
    assert verdicts(variant, "20.015", "20.0150", "20015 µm") == ["right"] * 3
    assert verdicts(variant, "20.2", "20.02", "20.016", "20.0149") == ["wrong"] * 4


def test_an_exact_key_is_right_with_more_digits_than_asked():
    variant = keyed("1.23456", "tolerance: exact, decimals: 2")
    assert verdicts(variant, "1.23", "1.235", "1.23456", "1.24", "1.22") == ["right"] * 3 + ["wrong"] * 2


def test_noise_in_a_small_difference_does_not_spoil_an_exact_key():
    fit = question("parts: {x: {answer: '200.001 [mm] - 200 [mm]', unit: mm, tolerance: exact}}", 2).variant()
    assert (fit.keys["x"].text, verdicts(fit, "0.001")) == ("0.001 mm", ["right"])


def test_an_exact_key_that_cannot_be_typed_is_refused():
    with pytest.raises(QuestionError, match="Add 'decimals'"):
        question("parts: {x: {answer: 1/3, tolerance: exact}}", 2).variant()


@pytest.mark.parametrize(("formula", "unit"), [("n", ""), ("floor(half) * 2 + 1", ""), ("n * 1 [day]", "day")])
def test_a_count_is_exact(formula, unit):
    variant = counted(formula, unit=unit).variant()
    assert verdicts(variant, "1413", "1400", "1412", "1412.4") == ["right", "wrong", "wrong", "wrong"]


def test_only_format_2_and_only_whole_counts_are_exact():
    assert verdicts(counted("n", format=1).variant(), "1400") == ["right"]
    assert verdicts(counted("n / 7").variant(), "202") == ["right"]
    assert verdicts(counted("n * L", unit="km").variant(), "2000") == ["right"]


def test_a_count_stays_exact_when_its_key_is_corrected():
    assert verdicts(with_formula(counted("n"), "part:x", "1420").variant(), "1420", "1413") == ["right", "wrong"]


def test_a_count_is_followed_through_exactly():
    variant = question("steps: {a: 400.5, b: ceil(2 * a)}\nparts: {a: a, b: b}", 2).variant()
    followed = [grader.mark(variant, {"a": "300.2", "b": count})["b"].verdict for count in ("601", "600")]
    assert followed == ["carried", "wrong"]


def test_a_count_that_honest_rounding_would_change_is_not_dealt():
    bolts = question("given: {F: {from: 600.1, to: 610, step: 0.1}}\nsteps: {r: F / 100, n: ceil(r)}\nparts: {n: n}", 2)
    # Up to 600.4, r is 6.00 to three figures.
    assert min(float(bolts.draw(seed).given["F"].number) for seed in range(150)) == 600.5


def test_the_wrong_options_of_a_count_are_whole():
    small = question("parts: {x: {answer: ceil(11.2), deliver: choice}}", 2)
    assert all(float(option).is_integer() for seed in range(20) for option in small.draw(seed).offered["x"])


@pytest.mark.parametrize(
    ("key", "text"), [("40 day", "40 days"), ("1 week", "1 week"), ("12000 1/year", "12000 per year")]
)
def test_periods_read_as_words_and_can_be_typed_back(key, text):
    variant = keyed(key)
    assert (variant.keys["x"].text, verdicts(variant, text)) == (text, ["right"])
