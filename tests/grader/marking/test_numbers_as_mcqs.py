from fractions import Fraction

import pytest

import grader
import quizbank
from benchmarks.mcq import give_aways
from tests.support.making import DATA, mark_one, question

SHAFT = quizbank.load(DATA / "hollow-drive-shaft.yaml")


def check_options(source, seed, name):
    typed, chosen = source.draw(seed), source.draw(seed, as_choice=[name])
    assert chosen.given == typed.given
    texts = [option.text for option in chosen.parts[name].options]
    assert len(set(texts)) == 4
    for letter, text in zip("ABCD", texts, strict=True):
        verdict = "right" if letter == chosen.keys[name].value else "wrong"
        assert (mark_one(typed, text, name).verdict, mark_one(chosen, letter, name).verdict) == (verdict, verdict)


@pytest.mark.parametrize("seed", range(10))
def test_options_are_distinct_and_one_is_in_range(seed):
    check_options(SHAFT, seed, "tau")


@pytest.mark.parametrize(
    "fields",
    [
        "answer: '0'",
        "answer: '0', sign: ignore",
        "answer: '-3.217'",
        "answer: '-3.217', sign: ignore",
        "answer: '1'",
        "answer: '1e-9'",
        "answer: '7.123456', tolerance: 0",
        "answer: '50', tolerance: 60%",
        "answer: '12.4', decimals: 0",
        "accept: 239 to 241 or -241 to -239",
    ],
)
def test_any_number_can_be_an_mcq(fields):
    source = question(f"parts: {{x: {{{fields}}}}}")
    for seed in range(6):
        check_options(source, seed, "x")


def test_a_wrong_option_names_the_mistake_that_gives_it():
    named = set()
    for seed in range(20):
        variant = SHAFT.draw(seed, as_choice="tau")
        for letter, number in zip("ABCD", variant.offered["tau"], strict=True):
            mark = mark_one(variant, letter, "tau")
            named.update(mark.mistakes)
            if "bending-inertia" in mark.mistakes:
                assert float(number) == pytest.approx(2 * SHAFT.draw(seed).keys["tau"].value, rel=0.03)
    assert named == set(SHAFT.mistakes)


def test_a_wrong_option_costs_a_third_in_gate():
    variant = SHAFT.draw(1, as_choice=["T"])
    wrong = min(set("ABCD") - {variant.keys["T"].value})
    assert mark_one(variant, wrong, "T", scheme="gate").fraction == Fraction(-1, 3)


def test_a_chosen_option_is_followed_through():
    variant = SHAFT.draw(1, as_choice=["T"])
    keys, wrong = SHAFT.draw(1).keys, min(set("ABCD") - {variant.keys["T"].value})
    stress = keys["tau"].value * float(variant.offered["T"]["ABCD".index(wrong)]) / keys["T"].value
    assert grader.mark(variant, {"T": wrong, "tau": stress})["tau"].verdict == "carried"


def test_a_file_can_ask_for_it_and_only_a_number_can_be_asked():
    assert question("parts: {x: {answer: '5', deliver: choice}}").draw(1).parts["x"].type == "choice"
    with pytest.raises(quizbank.QuestionError, match="not a number part"):
        SHAFT.draw(1, as_choice=["stress"])


def test_position_size_and_digits_give_nothing_away():
    assert [str(figure) for figure in list(give_aways([SHAFT], seeds=80))[:3] if not figure.met] == []
