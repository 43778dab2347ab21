"""Practice and mock tests, from the built-in bank less what the student's courses keep for exams."""

import random
import secrets
from collections import Counter
from collections.abc import Collection, Sequence
from datetime import timedelta
from fractions import Fraction

from sqlalchemy import select
from sqlalchemy.orm import Session

import quizbank
from grader.courses import attempts, catalogue, enrolment, mastery, papers, throttle, versions
from grader.courses.errors import Refused
from grader.courses.throttle import Limit
from grader.store import clock, settings
from grader.store.database import lock, writing
from grader.store.tables import Attempt, Kind, Membership, QuestionVersion, Reservation, Sheet, User
from quizbank import Question
from quizbank.reading.library import built_in_files

MOCK_LENGTHS = (5, 10, 20, 30, 65)
_SECONDS_PER_MARK = 108  # GATE allows three hours for 100 marks.
_SHARE_OF_ONE_MARK = Fraction(30, 65)  # 65 questions of one or two marks come to 100.
# GATE fixes no shares of the types. Ours are half MCQ, two fifths numeric and a tenth MSQ.
_TYPE_CYCLE = ("choice", "number", "choice", "number", "multi", "choice", "number", "choice", "number", "choice")

_random = secrets.SystemRandom()


def may_practise(db: Session, user: User) -> bool:
    return user.can_teach or bool(enrolment.memberships_of(db, user) or settings.get(db, settings.SELF_STUDY))


def pool_ids(db: Session, user: User | None) -> list[str]:
    """A visitor could be anyone's student, so gets nothing that any course keeps."""
    kept = select(Reservation.question_id)
    if user and enrolment.memberships_of(db, user):
        kept = kept.where(Reservation.course_id.in_(select(Membership.course_id).filter_by(user_id=user.id)))
    reserved = set(db.scalars(kept))
    return [question_id for question_id in built_in_files() if question_id not in reserved]


def pool(db: Session, user: User) -> list[Question]:
    return [quizbank.load(question_id) for question_id in pool_ids(db, user)]


def _on_topics(questions: Sequence[Question], topics: Collection[str]) -> list[Question]:
    return [each for each in questions if not topics or any(catalogue.has_topic(each, topic) for topic in topics)]


def _least_recently_seen(db: Session, user: User, questions: Sequence[Question]) -> Question:
    recent = select(QuestionVersion.question_id).select_from(Sheet).join(Attempt).join(QuestionVersion)
    recent = recent.where(Attempt.user_id == user.id, Attempt.kind == Kind.PRACTICE).order_by(Attempt.id.desc())
    seen = set(db.scalars(recent.limit(len(questions) * 2 // 3)))
    return _random.choice([each for each in questions if each.id not in seen] or questions)


def start(
    db: Session, user: User, topic: str = "", difficulty: int = 0, *, like: str = "", due: bool = False
) -> Attempt:
    """A fresh variant. `like` names a question to repeat, if it can be practised; `due` takes today's review."""
    throttle.spend(db, Limit(("practice", user.id), 300))
    available = pool(db, user)
    by_id = {question.id: question for question in available}
    if due:
        like = next(iter(mastery.due_today(db, user, by_id)), "")
        if not like:
            raise Refused("Nothing more to review today.")
    fitting = [each for each in _on_topics(available, [topic] if topic else []) if difficulty in (0, each.difficulty)]
    if like not in by_id and not fitting:
        raise Refused("There is no practice question on that topic at that difficulty. Try another.")
    question = by_id.get(like) or _least_recently_seen(db, user, fitting)
    sheets = papers.draw_sheets(db, [papers.Place(versions.store(db, question), question.marks)])
    return attempts.create(db, Attempt(user_id=user.id, kind=Kind.PRACTICE), sheets)


def take_hint(db: Session, sheet: Sheet, number: int, available: int) -> None:
    """`number` is the hint that the page offered, so a double click opens one."""
    with writing(db):
        lock(db, sheet.attempt)
        lock(db, sheet)
        if sheet.attempt.finished_at is None and number == sheet.hints + 1 <= available:
            sheet.hints = number


def _gate_type(question: Question) -> str | None:
    """The type, if GATE could ask it: one part, that is a number or a choice."""
    first, *others = question.parts.values()
    return first.type if not others and first.type in _TYPE_CYCLE else None


def _spread_over_areas(questions: Sequence[Question], dice: random.Random) -> list[Question]:
    """Shuffled, so that the area with most questions does not fill the paper: each comes up by the root of its size."""
    shuffled = dice.sample(questions, len(questions))
    areas = [question.id.partition("/")[0] for question in shuffled]
    sizes, seen, turns = Counter(areas), Counter[str](), {}
    for question, area in zip(shuffled, areas, strict=True):
        turns[question] = (seen[area] + dice.random()) / sizes[area] ** 0.5
        seen[area] += 1
    return sorted(shuffled, key=turns.__getitem__)


def mock_paper(
    questions: Sequence[Question], length: int, dice: random.Random = _random
) -> list[tuple[Question, bool]]:
    """Questions in GATE's mix of types, easiest first, each with whether a number is to be set as an MCQ."""
    usable = [each for each in questions if all(part.type in _TYPE_CYCLE for part in each.parts.values())]
    if not usable:
        raise Refused("There are no exam-style questions on those topics. Choose some more.")
    chosen: list[tuple[Question, bool]] = []
    left: list[Question] = []
    for index in range(length):
        # Questions come round again, with new numbers, only when there are no others.
        left = left or _spread_over_areas(usable, dice)
        wanted = _TYPE_CYCLE[index % len(_TYPE_CYCLE)]
        preference = [wanted, "number", "choice", "multi", None]
        question = min(left, key=lambda each: preference.index(_gate_type(each)))
        left.remove(question)
        chosen.append((question, wanted == "choice"))
    return sorted(chosen, key=lambda each: (each[0].difficulty, each[0].marks))


def mock_marks(length: int) -> list[int]:
    ones = round(length * _SHARE_OF_ONE_MARK)
    return [1] * ones + [2] * (length - ones)


def mock_seconds(length: int) -> int:
    return round(sum(mock_marks(length)) * _SECONDS_PER_MARK / 60) * 60


def start_mock(db: Session, user: User, topics: Collection[str], length: int) -> Attempt:
    if length not in MOCK_LENGTHS:
        raise Refused("Choose one of the lengths on offer.")
    throttle.spend(db, Limit(("mock", user.id), 10))
    paper = mock_paper(_on_topics(pool(db, user), topics), length)
    with writing(db):
        digests = {question: versions.store(db, question) for question, _ in paper}
    places = [
        papers.Place(digests[question], Fraction(marks), as_choice=as_choice)
        for (question, as_choice), marks in zip(paper, mock_marks(length), strict=True)
    ]
    sheets = papers.draw_sheets(db, places)
    with writing(db):
        lock(db, user)
        deadline = clock.now() + timedelta(seconds=mock_seconds(length))
        mock = Attempt(user_id=user.id, kind=Kind.MOCK, deadline=deadline)
        return attempts.running_exam(db, user.id) or attempts.create(db, mock, sheets)


def mock_tests(db: Session, user: User) -> Sequence[Attempt]:
    return db.scalars(
        select(Attempt).filter_by(user_id=user.id, kind=Kind.MOCK).order_by(Attempt.id.desc()).limit(20)
    ).all()
