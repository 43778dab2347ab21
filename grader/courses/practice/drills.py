"""Practice questions, from the built-in bank less what the student's courses keep for exams."""

import secrets
from collections.abc import Collection, Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

import quizbank
from grader.courses.attempts import papers, sitting
from grader.courses.grading import review_cards
from grader.courses.people import enrolment
from grader.courses.questions import versions
from grader.errors import Refused
from grader.store import rate_limits, settings
from grader.store.database import lock, writing
from grader.store.rate_limits import Limit
from grader.store.tables import Attempt, Kind, Membership, QuestionVersion, Reservation, Sheet, User
from quizbank.reading.library import BUILT_IN, built_in_files
from quizbank.reading.summary import Summary

_random = secrets.SystemRandom()


def may_practise(db: Session, user: User) -> bool:
    """A second account, made with the join code, must not look up solutions while the first sits an exam."""
    is_member = any(not each.needs_approval for each in enrolment.memberships_of(db, user))
    return user.can_teach or is_member or bool(settings.get(db, settings.SELF_STUDY))


def _reserved(db: Session, user: User | None) -> set[str]:
    """A visitor could be anyone's student, so gets nothing that any course keeps."""
    kept = select(Reservation.question_id)
    if user and enrolment.memberships_of(db, user):
        kept = kept.where(Reservation.course_id.in_(select(Membership.course_id).filter_by(user_id=user.id)))
    return set(db.scalars(kept))


def pool_ids(db: Session, user: User | None) -> set[str]:
    return built_in_files().keys() - _reserved(db, user)


def pool(db: Session, user: User) -> list[Summary]:
    reserved = _reserved(db, user)
    return [each for each in BUILT_IN.summaries() if each.id not in reserved]


def on_topics(questions: Sequence[Summary], topics: Collection[str]) -> list[Summary]:
    return [each for each in questions if not topics or any(map(each.has_topic, topics))]


def _least_recently_seen(db: Session, user: User, questions: Sequence[Summary]) -> Summary:
    recent = select(QuestionVersion.question_id).select_from(Sheet).join(Attempt).join(QuestionVersion)
    recent = recent.where(Attempt.user_id == user.id, Attempt.kind == Kind.PRACTICE).order_by(Attempt.id.desc())
    seen = set(db.scalars(recent.limit(len(questions) * 2 // 3)))
    return _random.choice([each for each in questions if each.id not in seen] or questions)


def start(
    db: Session, user: User, topic: str = "", difficulty: int = 0, *, like: str = "", due: bool = False
) -> Attempt:
    """A fresh variant. `like` names a question to repeat, if it can be practised; `due` takes today's review."""
    rate_limits.spend(db, Limit(("practice", user.id), 300))
    available = pool(db, user)
    by_id = {question.id: question for question in available}
    if due:
        like = next(iter(review_cards.due_today(db, user, by_id)), "")
        if not like:
            raise Refused("Nothing more to review today.")
    fitting = [each for each in on_topics(available, [topic] if topic else []) if difficulty in (0, each.difficulty)]
    if like not in by_id and not fitting:
        raise Refused("There is no practice question on that topic at that difficulty. Try another.")
    question = quizbank.load(like if like in by_id else _least_recently_seen(db, user, fitting).id)
    place = papers.Place(versions.store(db, question), question.marks)
    sheets = papers.draw_sheets(db, [place], papers.Had.by(db, user.id, None))
    return sitting.create(db, Attempt(user_id=user.id, kind=Kind.PRACTICE), sheets)


def take_hint(db: Session, sheet: Sheet, number: int, available: int) -> None:
    """`number` is the hint that the page offered, so a double click opens one."""
    with writing(db):
        lock(db, sheet.attempt)
        lock(db, sheet)
        if sheet.attempt.finished_at is None and number == sheet.hints + 1 <= available:
            sheet.hints = number
