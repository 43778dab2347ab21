"""Which later answers follow from an earlier error, and which cause is named."""

from fractions import Fraction

import pytest

import grader
from tests.support.making import mark_one, question


def last(body, **responses):
    return list(grader.mark(question(body).variant(), responses).values())[-1]


STEPS = "given: {g: 10, h: 3}\nsteps: {a: 2 * g, b: a + 5, c: 3 * b, k: 7 * h}\n"


@pytest.mark.parametrize(
    ("parts", "first", "second", "verdict"),
    [
        ("{x: a, y: k}", "30", "31.5", "wrong"),
        ("{x: '20', y: a + 20}", "30", "50", "wrong"),
        ("{x: g + h, y: 2 * (g + h)}", "14", "28", "carried"),
        ("{x: g, y: b}", "11", "27", "carried"),
        ("{x: g * a, y: b}", "300", "35", "carried"),
        # No one value of a step is implied by these.
        ("{x: a * k, y: b}", "840", "45", "wrong"),
        ("{x: a * k, y: k}", "840", "42", "wrong"),
        ("{x: a + 20, y: b}", "70", "57.06", "wrong"),  # As if it were a power of a.
        ("{x: a^2, y: b}", "-900", "-25", "wrong"),
        ("{x: a^3, y: b}", "-27000", "-25", "carried"),
        ("{x: 100 / a, y: b}", "2", "55", "carried"),
        ("{x: a, y: a - 30}", "30", "0", "wrong"),
        ("{x: a, y: a + 30}", "0", "30", "wrong"),
        ("{x: a, y: sqrt(25 - a)}", "30", "5", "wrong"),
        ("{x: a, y: {answer: b, tolerance: 2}}", "30", "33", "carried"),
        ("{x: a, y: {answer: b, tolerance: 2}}", "30", "37.1", "wrong"),
        ("{x: a, y: {answer: b, tolerance: 2}}", "30", "-35", "wrong"),
        ("{x: a, y: {answer: b, tolerance: 2, sign: ignore}}", "30", "-35", "carried"),
        ("{x: a, y: {answer: -b, tolerance: 10%}}", "30", "-38", "carried"),
        ("{x: a, y: b}", "-30", "-25", "carried"),
        ("{x: {also: [{accept: 30, credit: 100%}], answer: a}, y: b}", "30", "35", "wrong"),
        ("{x: {also: [{accept: 30, credit: 50%}], answer: a}, y: b}", "30", "35", "carried"),
        ("{x: a, y: {also: [{accept: 35, credit: 100%}], answer: b}}", "30", "35", "right"),
    ],
)
def test_what_follows_from_one_error(parts, first, second, verdict):
    assert last(f"{STEPS}parts: {parts}", x=first, y=second).verdict == verdict


def test_a_right_answer_is_no_error_even_beside_one():
    body = f"{STEPS}parts: {{k: k, a: {{tolerance: 30%}}, b: b}}"
    assert last(body, k="1", a="25", b="30").verdict == "wrong"


FOUR = "given: {g: 10}\nsteps: {a: 2 * g, b: a + 1, c: a + 2, d: a + b + c}\nparts: {a: a, b: b, c: c, d: d}"


@pytest.mark.parametrize(
    ("d", "verdict"),
    [
        (30 + 100 + 200, "carried"),
        (30 + 31 + 200, "carried"),
        (30 + 100 + 32, "carried"),
        (30 + 31 + 32, "carried"),
        (20 + 100 + 200, "wrong"),
    ],
)
def test_any_answer_that_comes_from_another_may_have_been_worked_out_afresh(d, verdict):
    assert last(FOUR, a="30", b="100", c="200", d=d).verdict == verdict


@pytest.mark.parametrize(
    ("body", "answers"),
    [
        ("steps: {a: 2 * g, b: 3 * g, c: a + b}\nparts: {a: a, b: b, c: c}", ("50", "70", "80")),
        ("steps: {b: 3 * g, c: g + b}\nparts: {a: g, b: b, c: c}", ("50", "70", "200")),
        ("steps: {a: 2 * g, b: a + 1, k: 3 * g, c: b + k}\nparts: {k: k, a: a, b: b, c: c}", ("50", "20", "70", "71")),
    ],
)
def test_an_error_of_its_own_cannot_be_passed_over(body, answers):
    variant = question(f"given: {{g: 10}}\n{body}").variant()
    assert grader.mark(variant, dict(zip(variant.parts, answers, strict=True)))["c"].verdict == "wrong"


VERDICT = """
    given: {g: 10}
    steps: {a: 2 * g}
    parts:
      a: a
      x:
        type: multi
        shuffle: false
        options:
          - {text: Positive, right: true, say: It is.}
          - {text: Large, right: a > 25, say: It is small.}
          - {text: Odd, say: It is even.}
          - {text: Named}
"""


def test_several_options_can_follow_from_an_error():
    mark = last(VERDICT, a="30", x="AB")
    assert (mark.verdict, mark.fraction, mark.read_as) == ("carried", 1, "A;B")
    assert mark.feedback.endswith("carried forward.")


def test_only_the_options_that_decide_the_verdict_have_their_say():
    assert [last(VERDICT, x=x).feedback for x in ("A", "ABCD")] == ["It is.", "It is small. It is even."]


def test_credits_for_options_add_up_to_no_more_than_all_and_no_less_than_none():
    body = """
        parts:
          x:
            type: multi
            shuffle: false
            options: [{text: a, right: true, credit: 70%}, {text: b, right: true}, {text: c, credit: 70%, say: OK.}, d]
    """
    marks = [last(body, x=x) for x in ("AC", "CD", "B")]
    assert [(each.verdict, each.fraction) for each in marks] == [
        ("right", 1),
        ("partial", Fraction(7, 10)),
        ("wrong", 0),
    ]
    assert [each.feedback for each in marks] == ["OK.", "OK.", ""]


def test_an_option_follows_from_an_error_only_if_its_number_does():
    source = question("given: {g: 10}\nsteps: {a: 2 * g, b: 3 * a}\nparts: {a: a, b: b, c: b + 1}")
    variant = source.draw(1, as_choice=["b"])
    numbers = dict(zip("ABCD", map(float, variant.offered["b"]), strict=True))
    right = variant.keys["b"].value
    wrong, other, _ = (letter for letter in numbers if letter != right)
    marks = [grader.mark(variant, {"a": numbers[wrong] / 3, "b": letter})["b"] for letter in (wrong, other, right)]
    assert [mark.verdict for mark in marks] == ["carried", "wrong", "right"]


CAUSES = question("""
    given: {g: 10, h: 3}
    steps: {a: 2 * g, b: a + h, k: 7 * h}
    parts: {a: a, b: b}
    mistakes:
      a-bit-far: {replace: {b: a + h + 77.5}}
      spot-on: {replace: {b: a + h + 77}}
      trebled: {replace: {a: 3 * g, b: a - h}}
      elsewhere: {replace: {k: h}}
""").variant()


def test_the_nearest_cause_comes_first_and_one_with_no_words_is_called_by_its_name():
    mark = mark_one(CAUSES, "100.1", "b")
    assert (mark.mistake, mark.mistakes) == ("spot-on", ("spot-on", "a-bit-far"))
    assert mark.feedback == "More than one likely cause gives this answer. Spot on. Or: A bit far."
    assert mark_one(CAUSES, "27", "b").feedback == "Likely cause: Trebled."


@pytest.mark.parametrize(
    ("a", "b", "causes"), [("50", "47", ("trebled",)), ("50", "27", ("trebled",)), ("50", "61", ())]
)
def test_a_mistake_is_worked_from_the_students_own_earlier_number_too(a, b, causes):
    assert grader.mark(CAUSES, {"a": a, "b": b})["b"].mistakes == causes


def test_the_nearest_cause_is_by_size_where_the_sign_is_ignored():
    made = question("""
        steps: {b: '-23'}
        parts: {b: {sign: ignore}}
        mistakes: {far: {replace: {b: '-100.5'}}, near: {replace: {b: '-100'}}}
    """).variant()
    assert {mark_one(made, text, "b").mistakes for text in ("100.1", "-100.1")} == {("near", "far")}


def test_an_error_in_a_piece_of_a_step_is_carried_through_that_step():
    assert (
        last("given: {g: 2, h: 5}\nsteps: {b: 3 * (g + h)}\nparts: {a: g + h, b: b}", a="4", b="12").verdict
        == "carried"
    )


@pytest.mark.parametrize(
    ("lists", "parts", "answers", "verdict"),
    [
        ("steps: {v: '[g, 2 * g, 3 * g]'}", "a: 'at(v, 2)', c: sum(v)", {"a": "50", "c": "90"}, "carried"),
        ("steps: {v: '[g, 2 * g, 3 * g]'}", "a: 'at(v, 2)', c: sum(v)", {"a": "50", "c": "120"}, "wrong"),
        (
            "steps: {h: 2 * g, v: '[h, 7, h + 1]'}",
            "h: h, a: 'at(v, 2)', c: sum(v)",
            {"h": "30", "a": "50", "c": "111"},
            "carried",
        ),
        (
            "steps: {v: '[g, 7]', w: '[1, 2]'}",
            "a: 'at(v, 1)', b: 'at(w, 2)', c: sum(v) + sum(w)",
            {"a": "50", "b": "9", "c": "67"},
            "carried",
        ),
        ("steps: {m: '[[g, 1], [2, 3]]'}", "a: 'at(m, 2, 1)', c: det(m)", {"a": "9", "c": "21"}, "carried"),
        (
            "steps: {v: 'cumsum([g, 3, 4, 5])'}",
            "a: 'at(v, 2)', c: 'at(v, 1) + at(v, 4)'",
            {"a": "50", "c": "69"},
            "carried",
        ),
        (
            "steps: {v: 'cumsum([g, 3, 4, 5])'}",
            "a: 'at(v, 1)', b: 'at(v, 2)', c: 'at(v, 4)'",
            {"a": "50", "b": "70", "c": "79"},
            "carried",
        ),
        ("steps: {v: 'sort([g, 3, 4])'}", "a: 'at(v, 1)', c: 'at(v, 2)'", {"a": "50", "c": "51"}, "wrong"),
    ],
)
def test_an_error_in_one_item_is_carried_through_its_list(lists, parts, answers, verdict):
    variant = question(f"given: {{g: 10}}\n{lists}\nparts: {{{parts}}}", format=2).variant()
    assert grader.mark(variant, answers)["c"].verdict == verdict


def test_an_error_in_an_item_of_a_given_list_is_carried_too():
    variant = question("given: {v: {list: [10, 20, 30]}}\nparts: {a: 'at(v, 2)', c: sum(v)}", format=2).variant()
    assert grader.mark(variant, {"a": "50", "c": "90"})["c"].verdict == "carried"


def test_causes_that_fit_equally_keep_the_files_order_and_a_nearer_one_below_comes_first():
    made = question("""
        steps: {b: '-23'}
        parts: {b: b}
        mistakes:
          low: {replace: {b: '-99.5'}}
          first: {replace: {b: '-100.00000000001'}}
          second: {replace: {b: '-100'}}
          high: {replace: {b: '-100.2'}}
    """).variant()
    assert mark_one(made, "-100", "b").mistakes == ("first", "second", "high", "low")
