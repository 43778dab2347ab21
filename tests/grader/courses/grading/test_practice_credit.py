"""What hints cost, and when a question comes round again."""

from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.courses.grading import hints, review_cards
from grader.store.database import writing
from grader.store.tables import Attempt, ReviewCard, Sheet
from quizbank.reading.summary import Summary
from tests.support.stopped_clock import NOON, TICK, at


@pytest.mark.parametrize(
    ("score", "available", "opened", "credit"),
    [
        (2, 4, 0, 1),
        (2, 4, 1, 0.75),
        (1, 4, 2, 0.25),
        (2, 4, 9, 0),
        (2, 0, 0, 1),
        (2, 1, 1, 0),
        (-1, 4, 0, 0),
        (None, 4, 0, 0),
    ],
)
def test_each_hint_takes_an_equal_share_of_the_credit(score, available, opened, credit):
    assert hints.credit(Summary("a", "A", hints=available), Sheet(score=score, marks=2, hints=opened)) == credit


def review(world, scores, kind="practice", tries=()):
    """Scores are out of 100, by question."""
    attempt = Attempt(user_id=world.instructor.id, kind=kind)
    outcome = {"x": {"tries": []}, "y": {"tries": list(tries)}}
    sheets = {
        Sheet(attempt=attempt, score=Fraction(score), marks=100, hints=0, outcome=outcome): Summary(name, name)
        for name, score in scores.items()
    }
    with writing(world.db):
        review_cards.schedule_reviews(world.db, attempt, sheets)
    return {card.question_id: card.due_at for card in world.db.scalars(world.fresh(select(ReviewCard)))}


def test_the_more_credit_the_longer_the_gap_in_three_steps(watch, world):
    scores = {str(score): score for score in (0, 59, 60, 89, 90, 100)}
    assert review(world, scores)["0"] == at(days=1)
    watch.set(days=5)
    due = review(world, scores)
    assert at(days=5) < due["0"] == due["59"] < due["60"] == due["89"] < due["90"] == due["100"]


def test_a_question_passed_over_in_a_mock_test_is_not_scheduled(world):
    assert not review(world, {"a": 0}, "mock")
    assert list(review(world, {"a": 0}, "mock", tries=[{}])) == ["a"]


def test_what_falls_due_within_twelve_hours_is_due_today_oldest_first(watch, world):
    due = {"soon": at(hours=12), "tomorrow": at(hours=12) + TICK, "was": NOON, "withdrawn": NOON}
    with writing(world.db):
        for name, due_at in due.items():
            world.db.add(ReviewCard(user_id=world.instructor.id, question_id=name, due_at=due_at, card={}))
    assert review_cards.due_today(world.db, world.instructor, {"soon", "tomorrow", "was"}) == ["was", "soon"]
    assert review_cards.due_today(world.db, world.user("Another"), due) == []
