"""What is overlooked in a typed phrase, and how a word that a step yields is read."""

import pytest

import grader
from grader.marking.markers import MARKERS
from grader.marking.markers.shared.phrases import comparable, is_formula, is_phrase
from tests.support.making import mark_one, question


@pytest.mark.parametrize(
    ("typed", "accepted", "is_same"),
    [
        ("a−b–c—d‐e‑f‒g", "a-b-c-d-e-f-g", True),
        ("y′ + y’", "y' + y'", True),
        ("a⋅b⁄c∕d", "a·b/c/d", True),
        ("x", "-", False),
        ("m^² m^³", "m² m³", True),
        ("m^2", "m2", False),
        ("m²", "m2", True),
        ("m^2 s³", "m2 s3", False),
        ("m² s3", "m2 s³", False),
        ("“T-W”", "T-W", True),
        ("'T-W'", "T-W", True),
        ("'y'", "y", True),
        ("'T-W", "T-W", False),
        ("yz'", "z", False),
        ("zyz", "y", False),
        ("''", "''.", True),
        ("''", '""', False),
        ("ｔ-\u200bw", "T-W", True),
        ("'...steel!'", "steel", True),
        ("a * b", "a*b", True),
        ("axb", "a*b", False),
    ],
)
def test_what_is_the_same_phrase(typed, accepted, is_same):
    assert is_phrase(typed, accepted) is is_same


def test_case_counts_only_when_it_is_asked_for():
    assert (is_phrase("PA", "Pa"), is_phrase("PA", "Pa", exact_case=True)) == (True, False)
    assert (comparable("A * B", as_formula=True), comparable("A", as_formula=True, exact_case=True)) == ("a*b", "A")


@pytest.mark.parametrize(
    ("typed", "pattern", "fits"),
    [
        ("a + b c", "a * c", True),
        ("x = 2", "x=*", True),
        ("m * a", r"m\*a", True),
        ("m*a", r"m \* a", True),
        ("b", "[ab]", False),
    ],
)
def test_only_a_star_is_a_wildcard(typed, pattern, fits):
    assert is_phrase(typed, pattern, wildcards=True) is fits


def test_a_phrase_is_a_formula_if_it_has_an_operator_or_no_word():
    phrases = "T-W", "load ＝ drag", "(load) − drag", "mild-steel", "ｓｔｅｅｌ"
    assert [is_formula(each) for each in phrases] == [True, True, True, False, False]


@pytest.mark.parametrize(
    ("fields", "is_same"),
    [
        ("accept: mild steel", True),
        ("accept: [mild steel, T-W]", False),
        ("accept: 'steel [[a]]'", False),
        ("accept: mild steel, also: [{accept: T-W, credit: 50%}]", False),
        ("accept: mild steel, also: [{say: No.}]", True),
    ],
)
def test_a_dash_makes_a_new_try_wherever_a_formula_could_be_accepted(fields, is_same):
    part, marker = question(f"given: {{a: 1}}\nparts: {{x: {{type: text, {fields}}}}}").parts["x"], MARKERS["text"]
    assert marker.is_same(marker.read("T-W", part, "."), marker.read("T W", part, "."), part) is is_same


DAMPING = question(
    """
    given: {g: 10}
    steps:
      z: g / 20
      kind: "if(z < 1, 'underdamped', if(z < 2, 'not oscillating', '$T-W$'))"
      rate: "if(kind == 'underdamped', 7, 90)"
    parts:
      z: z
      Motion: {type: word, answer: kind, ask: Name the Response.}
      rate: rate
    """,
    format=2,
).variant()
PART, MARKER = DAMPING.parts["Motion"], MARKERS["word"]


@pytest.mark.parametrize(
    "noun", ["it", "the case", "this", "they", "the answer", "flow", "regime", "system", "type", "motion", "response"]
)
def test_a_plain_noun_or_one_from_the_question_may_stand_beside_the_word(noun):
    assert MARKER.read(f"{noun} is underdamped", PART, ".").read_as == "underdamped"


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        ("Under damped", "underdamped"),
        ("it is under-damped", "underdamped"),
        ("it is not oscillating", "not oscillating"),
        ("T - W", "$T-W$"),
        ("$T-W$", "$T-W$"),
        ("T W", "T W"),
        ("wonderdamped", "wonderdamped"),
        ("Undone", "Undone"),
    ],
)
def test_which_word_was_meant(typed, read_as):
    assert MARKER.read(typed, PART, ".").read_as == read_as


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("frog: underdamped", "no other words"),
        ("underdamped frog", "no other words"),
        ("underdamped (or so)", "no other words"),
        ("underdamped, since not oscillating", "no other words"),
        ("Underdampd", "“Underdampd” is not a word"),
        ("underdampd" + "." * 40, f"“underdampd{'.' * 30}” is not"),
    ],
)
def test_why_a_word_is_sent_back(typed, reason):
    assert reason in mark_one(DAMPING, typed, "Motion").feedback


def test_a_word_that_the_step_cannot_give_is_not_followed_through():
    marks = [
        grader.mark(DAMPING, {"Motion": word, "rate": "90"})["rate"]
        for word in ("not oscillating", "blue", "underdamped")
    ]
    assert [mark.verdict for mark in marks] == ["carried", "wrong", "wrong"]


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [
        ("Blue.", "blue", True),
        ("blue", "red", False),
        ("a-b", "a b", False),
        ("ant", "an t", False),
        ("an t", "ant", False),
    ],
)
def test_two_words_are_one_try_only_if_each_would_be_accepted_for_the_other(one, other, is_same):
    assert MARKER.is_same(MARKER.read(one, PART, "."), MARKER.read(other, PART, "."), PART) is is_same
