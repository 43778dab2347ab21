"""What a student has mastered, and the mistakes that they keep making, from all their marked work."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from grader.courses.grading import outcomes
from grader.courses.grading.hints import credit
from grader.courses.grading.review_cards import was_tried
from grader.courses.questions import summaries
from grader.courses.schedule import release
from grader.store.tables import Attempt, Sheet, User
from quizbank.reading.summary import Summary

_WEIGHT_OF_NEWEST = 0.3
_HISTORY = 2000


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
    question: Summary


@dataclass(frozen=True)
class Progress:
    topics: dict[str, TopicMastery]
    habits: Sequence[Habit]


def _marked_sheets(db: Session, user: User) -> list[Sheet]:
    """Oldest first, and only those whose marks the student may see."""
    done = select(Sheet).join(Attempt).where(Attempt.user_id == user.id, ~Attempt.preview, ~Sheet.dropped)
    done = done.where(Attempt.finished_at.is_not(None), Sheet.score.is_not(None)).order_by(Sheet.id.desc())
    sheets = db.scalars(done.options(contains_eager(Sheet.attempt)).limit(_HISTORY)).all()
    shown = {attempt for attempt in {sheet.attempt for sheet in sheets} if release.released_for(db, attempt).marks}
    return [sheet for sheet in reversed(sheets) if sheet.attempt in shown and was_tried(sheet)]


def progress(db: Session, user: User) -> Progress:
    topics: dict[str, TopicMastery] = {}
    times: Counter[str] = Counter()
    latest: dict[str, tuple[str, Summary]] = {}
    sheets = _marked_sheets(db, user)
    questions = summaries.of(db, (sheet.version for sheet in sheets))
    for sheet in sheets:
        question = questions[sheet.version]
        for topic in question.topics:
            mastery = topics.setdefault(topic, TopicMastery())
            mastery.level += _WEIGHT_OF_NEWEST * (credit(question, sheet) - mastery.level)
            mastery.questions += 1
        tries = [each for part in outcomes.from_json(sheet.outcome).values() for each in part.tries]
        made = {each.mistakes[0]: (each.feedback, question) for each in tries if each.mistakes}
        times.update(made.keys())
        latest |= made
    return Progress(topics, [Habit(name, count, *latest[name]) for name, count in times.most_common(10)])
