"""Spaced review: when each question that a student has practised comes round again."""

from collections.abc import Container, Mapping
from datetime import timedelta

import fsrs
from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.grading.hints import credit
from grader.courses.questions import versions
from grader.store import clock
from grader.store.tables import Attempt, Kind, ReviewCard, Sheet, User
from quizbank.reading.summary import Summary

# A card that falls due later today is reviewed now, not at a set hour.
_TODAY = timedelta(hours=12)
# With no steps of minutes, a missed question comes back tomorrow rather than in the same sitting.
_scheduler = fsrs.Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)


def was_tried(sheet: Sheet) -> bool:
    """A question passed over in an exam says nothing. One given up on in practice does."""
    return sheet.attempt.kind == Kind.PRACTICE or any(part["tries"] for part in sheet.outcome.values())


def questions_in(db: Session, attempt: Attempt) -> dict[Sheet, Summary]:
    return {sheet: Summary.of(versions.load(db, sheet.version)) for sheet in attempt.sheets}


def schedule_reviews(db: Session, attempt: Attempt, questions: Mapping[Sheet, Summary]) -> None:
    """Inside `writing`, when a practice question or a mock test has been marked."""
    for sheet in filter(was_tried, questions):
        question = questions[sheet]
        earned = credit(question, sheet)
        rating = fsrs.Rating.Good if earned >= 0.9 else fsrs.Rating.Hard if earned >= 0.6 else fsrs.Rating.Again
        row = db.get(ReviewCard, (attempt.user_id, question.id))
        card = fsrs.Card.from_dict(row.card) if row else fsrs.Card(card_id=0)  # type: ignore[arg-type]
        card, _ = _scheduler.review_card(card, rating, clock.now())
        row = row or ReviewCard(user_id=attempt.user_id, question_id=question.id)
        row.card, row.due_at = dict(card.to_dict()), card.due
        db.add(row)


def due_today(db: Session, user: User, available: Container[str]) -> list[str]:
    """Ids of questions, the longest overdue first."""
    due = select(ReviewCard.question_id).where(ReviewCard.user_id == user.id, ReviewCard.due_at <= clock.now() + _TODAY)
    return [question_id for question_id in db.scalars(due.order_by(ReviewCard.due_at)) if question_id in available]
