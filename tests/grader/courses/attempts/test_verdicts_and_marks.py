"""A mark stands beside the verdict that earned it, with the reason for whatever was taken off."""

from fractions import Fraction

import pytest

from grader.store.database import writing
from tests.support import partial_credit
from tests.support.regrading import set_mark
from tests.support.world import CHAIN, FIXED, later


@pytest.fixture
def sit(world, as_):
    def begin(question, **settings):
        member = world.student()
        return as_(member), world.start(world.assignment(question, FIXED, **settings), member).sheets[0]

    return begin


def headlines(page, part):
    """The first line of each result box, without its sign."""
    return [
        " ".join(line.get_text().split()[1:]) for line in page.soup.select(f"[data-part={part}] .result > :first-child")
    ]


def tries_left(page, part):
    return [hint.get_text() for hint in page.soup.select(f"[data-part={part}] > p.hint") if "left" in hint.get_text()]


def score(world, sheet):
    return world.fresh(sheet).score


def test_correcting_a_part_judges_the_next_afresh_at_no_cost(world, sit):
    student, sheet = sit(CHAIN, tries=3, try_penalty=Fraction(1, 10))
    assert headlines(student.check(sheet, x="25", y="75"), "y") == ["Follows through: 75 mm 1 of 1"]
    page = student.check(sheet, x="20", y="75")
    assert (headlines(page, "y"), tries_left(page, "y")) == (["Not right: 75 mm 0 of 1"], ["3 tries left"])
    assert "You have the try back" in page.text
    assert score(world, sheet) == Fraction(9, 10)
    assert headlines(student.check(sheet, y="60"), "y") == ["Right: 60 mm 1 of 1"]


def test_correcting_both_parts_at_once_costs_the_second_nothing(world, sit):
    student, sheet = sit(CHAIN, tries=3, try_penalty=Fraction(1, 10))
    student.check(sheet, x="25", y="75")
    assert student.check(sheet, x="20", y="60").verdicts == ["right", "right"]
    assert score(world, sheet) == Fraction(19, 10)


def test_a_carried_part_with_no_tries_left_opens_again(world, sit):
    student, sheet = sit(CHAIN, tries=2, solutions_release="done")
    student.check(sheet, x="25", y="1")
    assert student.check(sheet, y="75").soup.select_one("[name=part-y]").has_attr("disabled")
    page = student.check(sheet, x="20")
    assert (headlines(page, "y"), tries_left(page, "y")) == (["Not right: 75 mm 0 of 1"], ["1 try left"])
    assert "Answer:" not in page.text
    student.check(sheet, y="60")
    assert score(world, sheet) == 2


def test_a_carried_try_that_is_not_the_latest_is_judged_afresh_too(world, sit):
    student, sheet = sit(CHAIN, tries=3, try_penalty=Fraction(1, 10), carried_credit=Fraction(1, 2))
    assert "Following through earns 50%" in student.check(sheet, x="25", y="75").text
    assert headlines(student.check(sheet, y="60"), "y") == ["Right: 60 mm 0.9 of 1"]
    assert headlines(student.check(sheet, x="20"), "y") == ["Right: 60 mm 1 of 1"]


def test_an_answer_that_follows_through_again_is_a_try_again(world, sit):
    student, sheet = sit(CHAIN, tries=3)
    student.check(sheet, x="25", y="75")
    assert tries_left(student.check(sheet, x="30"), "y") == ["3 tries left"]
    assert tries_left(student.check(sheet, x="31"), "y") == ["3 tries left"]
    student, sheet = sit(CHAIN, tries=3)
    student.check(sheet, x="25", y="75")
    student.check(sheet, x="")
    page = student.check(sheet, x="25")
    assert (headlines(page, "y"), tries_left(page, "y")) == (["Follows through: 75 mm 1 of 1"], ["2 tries left"])


def test_an_attempt_from_the_first_release_keeps_its_carried_marks(world, sit):
    student, sheet = sit(CHAIN, tries=3)
    with writing(world.db):
        sheet.attempt.keeps_carried_marks = True
    student.check(sheet, x="25", y="75")
    assert headlines(student.check(sheet, x="20"), "y") == ["Not right: 75 mm", "Follows through: 75 mm 1 of 1"]
    assert score(world, sheet) == 2


@pytest.mark.parametrize(
    ("text", "latest"), [("7", "Not right: 7 mm"), ("frogs", "Could not be read"), ("", "Not answered")]
)
def test_the_marks_of_a_better_earlier_try_stand_beside_that_try(sit, text, latest):
    student, sheet = sit(partial_credit.NUMBER.replace("answer: a\n", "answer: a\n        unit: mm\n"), tries=3)
    assert headlines(student.check(sheet, x="104"), "x") == ["Partly right: 104 mm 0.5 of 1"]
    assert headlines(student.check(sheet, x=text), "x") == [latest, "Partly right: 104 mm 0.5 of 1"]


def test_a_right_answer_that_earns_less_says_why(sit):
    student, sheet = sit(
        FIXED, tries=3, try_penalty=Fraction(1, 5), due_in=60, late_days=3, late_penalty=Fraction(1, 2)
    )
    student.check(sheet, x="1")
    with later(hours=26):
        page = student.check(sheet, x="60")
    assert headlines(page, "x") == ["Right: 60 MPa 0 of 1"]
    assert "This was try 2, and each try after the first loses 20%." in page.text
    assert "It was 2 days late, and each day loses 50%." in page.text
    assert not page.soup.select(".result.good")


@pytest.mark.parametrize(
    ("text", "marks", "headline"),
    [
        ("1", 1, "Marked by your instructor: 1 MPa 1 of 1"),
        ("60", 0, "Marked by your instructor: 60 MPa 0 of 1"),
        ("", 1, "Marked by your instructor 1 of 1"),
        ("60", 1, "Right: 60 MPa 1 of 1"),
    ],
)
def test_a_mark_set_by_hand_replaces_a_verdict_that_it_contradicts(world, as_, sit, text, marks, headline):
    student, sheet = sit(FIXED, tries=3)
    student.check(sheet, x=text)
    set_mark(world, as_(world.instructor), sheet.attempt, str(marks))
    assert headlines(student.question(sheet), "x") == [headline]
