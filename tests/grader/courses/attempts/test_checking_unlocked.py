"""Check marks with the database unlocked, so anything can happen before its marks are stored."""

from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
from sqlalchemy import func, select

import grader
from grader.courses.grading.scoring import Rulebook
from grader.courses.people import accounts
from grader.store.database import writing
from grader.store.tables import Submission
from tests.support.making import question
from tests.support.regrading import set_mark
from tests.support.world import CHAIN, DOUBLE, FIXED


@pytest.fixture
def meanwhile(monkeypatch):
    """`meanwhile(act)` runs `act` in another thread, when the next sheet has been marked and is not yet stored."""
    waiting, mark = [], Rulebook.mark

    def interrupted(*arguments, **options):
        marked = mark(*arguments, **options)
        if waiting:
            with ThreadPoolExecutor(1) as other:
                other.submit(waiting.pop()).result()
        return marked

    monkeypatch.setattr(Rulebook, "mark", interrupted)
    yield waiting.append
    assert not waiting


@pytest.fixture
def two_tabs(world, as_):
    member = world.student()
    attempt = world.start(world.assignment(FIXED, CHAIN, tries=3), member)
    return as_(member), as_(member), attempt


def checks(world):
    return world.db.scalar(select(func.count(Submission.id)))


def test_a_double_click_is_one_try(world, two_tabs, meanwhile):
    one, other, attempt = two_tabs
    meanwhile(lambda: other.check(attempt.sheets[0], x="50"))
    assert "2 tries left" in one.check(attempt.sheets[0], x="50").text
    assert checks(world) == 1


def test_what_is_typed_meanwhile_is_kept_and_costs_no_try(world, two_tabs, meanwhile):
    one, other, attempt = two_tabs
    meanwhile(lambda: (other.save(attempt.sheets[0], "6"), other.check(attempt.sheets[1], x="20")))
    page = one.check(attempt.sheets[0], x="50")
    assert (page.value("part-x"), page.soup.select_one(".result")["data-checked"]) == ("6", "50")
    assert "2 tries left" in page.text


def test_two_answers_checked_together_are_two_tries(two_tabs, meanwhile):
    one, other, attempt = two_tabs
    meanwhile(lambda: other.check(attempt.sheets[0], x="40"))
    assert "1 try left" in one.check(attempt.sheets[0], x="50").text


def test_after_a_hand_in_the_check_stores_nothing_and_the_answer_still_counts(world, two_tabs, meanwhile):
    one, other, attempt = two_tabs
    meanwhile(lambda: other.finish(attempt))
    assert one.check(attempt.sheets[0], x="60").verdicts == ["right"]
    assert (checks(world), world.fresh(attempt).score) == (0, 1)


def test_a_mark_that_staff_set_meanwhile_is_not_overwritten(world, as_, two_tabs, meanwhile):
    teacher = as_(world.instructor)
    one, _, attempt = two_tabs
    meanwhile(lambda: set_mark(world, teacher, attempt, "0.5"))
    one.check(attempt.sheets[0], x="50")
    assert (checks(world), world.fresh(attempt).score) == (1, Fraction(1, 2))


def test_every_test_notices_slow_work_under_the_lock(world, slow_work_under_lock):
    double = question(DOUBLE)
    variant = double.draw(1)
    slow = {
        "parsing": lambda: question(FIXED),
        "drawing": lambda: double.draw(2),
        "marking": lambda: grader.mark(variant, {"x": "1"}),
        "hashing": lambda: accounts.hash_password("a long password"),
    }
    for work, do in slow.items():
        do()
        assert slow_work_under_lock == []
        with writing(world.db):
            do()
        assert work in dict(slow_work_under_lock)
        slow_work_under_lock.clear()
