"""In a text answer, signs and symbols count, and the spaces around them do not."""

import json

import pytest

from quizbank.exchange.importing import LeftOut
from tests.quizbank.exchange.exchanging import converted, loaded
from tests.support.making import mark_one, question


def verdict(accepted, typed, more=""):
    return mark_one(
        question(
            f"parts: {{x: {{type: text, accept: {json.dumps([accepted], ensure_ascii=False)}, {more}}}}}"
        ).variant(),
        typed,
    ).verdict


@pytest.mark.parametrize(
    ("accepted", "right", "wrong"),
    [
        ("T-W", ["T - W", "t −w", "T–W."], ["T W", "TW", "W-T", "T+W"]),
        ("mg - T", ["mg-T"], ["mg T"]),
        ("T W", ["t  w"], ["T-W"]),
        ("F = m*a", ["F=m * a"], ["F m a", "F=m a"]),
        ("stress = load - drag", ["stress=load-drag"], ["stress = load drag"]),
        ("n!", ["n !"], ["n"]),
        ("y'", ["y’"], ["y", "y''"]),
        (".5", [".5"], ["5"]),
        ("-1", ["− 1"], ["1"]),
        ("10²", ["10^2"], ["102"]),
        ("m²", ["m^2", "m2"], ["m"]),
        ("(1, 2)", ["( 1,2 )"], ["(12)", "1 2"]),
        ("mild steel", ["mild-steel", "Mild - steel!"], ["mildsteel"]),
        ("T-s diagram", ["T s diagram", "T–s diagram"], ["s-T diagram"]),
        ("x-ray", ["X ray"], ["ray"]),
        ("no", ["No!", "'no'"], ["not"]),
    ],
)
def test_signs_count_and_spaces_do_not(accepted, right, wrong):
    assert [verdict(accepted, typed) for typed in right + wrong] == ["right"] * len(right) + ["wrong"] * len(wrong)


@pytest.mark.parametrize(
    ("accepted", "typed", "wanted"),
    [
        ("*T-W*", "it is T - W", "right"),
        ("*T-W*", "it is T W", "wrong"),
        ("a * b", "a + b", "right"),
        ("* ion", "lion", "wrong"),
        (r"m\*a", "m * a", "right"),
    ],
)
def test_with_wildcards(accepted, typed, wanted):
    assert verdict(accepted, typed, "wildcards: true") == wanted


def test_the_net_force_from_a_gift_file():
    (imported,) = converted(b"::Net force:: Write the net upward force on a lift. {=T-W}")
    variant = loaded(imported).draw(1)
    assert [mark_one(variant, typed, *variant.parts).verdict for typed in ("T - W", "T W")] == ["right", "wrong"]


def test_the_right_answer_is_no_repeat_of_one_that_lacked_its_sign(world, as_):
    homework, member = world.assignment("parts:\n  {x: {type: text, accept: T-W}}"), world.student()
    (sheet,) = world.start(homework, member).sheets
    assert [as_(member).check(sheet, x=typed).verdicts for typed in ("T W", "T-W")] == [["wrong"], ["right"]]


def test_in_format_2_an_accepted_phrase_has_tidy_signs():
    variant = question("given: {b: -1}\nparts: {x: {type: text, accept: 'y + [[b]]x'}}", format=2).variant()
    assert (variant.keys["x"].text, mark_one(variant, "y-x").verdict) == ("y − x", "right")


@pytest.mark.slow
def test_the_short_answers_of_real_files_are_still_right(samples):
    files = [file for kind in ("gift", "moodle-xml", "canvas-qti") for file in (samples / kind).iterdir()]
    tried = 0
    for file in (each for each in files if each.suffix in (".gift", ".txt", ".xml") and "manifest" not in each.name):
        for imported in (each for each in converted(file.read_bytes()) if not isinstance(each, LeftOut)):
            if "type: text" in imported.source("test/imported"):
                variant = loaded(imported).draw(1)
                for name, key in variant.keys.items():
                    for phrase in getattr(key, "accepted", ()):
                        for typed in (phrase, f" {phrase}. ", phrase.replace("-", " - ")):
                            assert mark_one(variant, typed, name).verdict == "right", (file.name, typed)
                            tried += 1
    assert tried > 60
