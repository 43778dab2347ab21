"""What a student has mastered, from all their marked work, and what to review, from their own practice."""

from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass
from datetime import timedelta

import fsrs
from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from grader.courses import outcomes, release, versions
from grader.store import clock
from grader.store.tables import Attempt, Kind, ReviewCard, Sheet, User
from quizbank import Question

_WEIGHT_OF_NEWEST = 0.3
_HISTORY = 2000
# A card that falls due later today is reviewed now, not at a set hour.
_TODAY = timedelta(hours=12)

# With no steps of minutes, a missed question comes back tomorrow rather than in the same sitting.
_scheduler = fsrs.Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)


def hints_in(question: Question) -> int:
    """One for the explanation, if there is one, and one for each step."""
    return bool(question.solution.strip()) + sum(not step.hidden for step in question.steps.values())


def credit_left(question: Question, hints: int) -> float:
    """Each hint takes an equal share, and with the whole solution open nothing is left."""
    return 1 - hints / max(hints_in(question), hints, 1)


def credit(question: Question, sheet: Sheet) -> float:
    return max(float((sheet.score or 0) / sheet.marks), 0.0) * credit_left(question, sheet.hints)


def schedule_reviews(db: Session, attempt: Attempt) -> None:
    """Inside `writing`, when a practice question or a mock test has been marked."""
    for sheet in filter(_was_tried, attempt.sheets):
        question = versions.load(db, sheet.version)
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


@dataclass
class TopicMastery:
    level: float = 0.0
    """From 0 to 1: each question moves it three tenths of the way to that question's credit."""
    questions: int = 0


@dataclass(frozen=True)
class Habit:
    """A mistake, how often it was made, and the last question that showed it."""

    name: str
    times: int
    feedback: str
    question: Question


@dataclass(frozen=True)
class Progress:
    topics: dict[str, TopicMastery]
    habits: Sequence[Habit]


def _was_tried(sheet: Sheet) -> bool:
    """A question passed over in an exam says nothing. One given up on in practice does."""
    return sheet.attempt.kind == Kind.PRACTICE or any(part["tries"] for part in sheet.outcome.values())


def _marked_sheets(db: Session, user: User) -> list[Sheet]:
    """Oldest first, and only those whose marks the student may see."""
    done = select(Sheet).join(Attempt).where(Attempt.user_id == user.id, ~Attempt.preview, ~Sheet.dropped)
    done = done.where(Attempt.finished_at.is_not(None), Sheet.score.is_not(None)).order_by(Sheet.id.desc())
    sheets = db.scalars(done.options(contains_eager(Sheet.attempt)).limit(_HISTORY)).all()
    shown = {attempt for attempt in {sheet.attempt for sheet in sheets} if release.released_for(db, attempt).marks}
    return [sheet for sheet in reversed(sheets) if sheet.attempt in shown and _was_tried(sheet)]


def progress(db: Session, user: User) -> Progress:
    topics: dict[str, TopicMastery] = {}
    times: Counter[str] = Counter()
    latest: dict[str, tuple[str, Question]] = {}
    for sheet in _marked_sheets(db, user):
        question = versions.load(db, sheet.version)
        for topic in question.topics:
            mastery = topics.setdefault(topic, TopicMastery())
            mastery.level += _WEIGHT_OF_NEWEST * (credit(question, sheet) - mastery.level)
            mastery.questions += 1
        tries = [each for part in outcomes.from_json(sheet.outcome).values() for each in part.tries]
        made = {each.mistakes[0]: (each.feedback, question) for each in tries if each.mistakes}
        times.update(made.keys())
        latest |= made
    return Progress(topics, [Habit(name, count, *latest[name]) for name, count in times.most_common(10)])
