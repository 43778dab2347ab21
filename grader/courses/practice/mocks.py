"""Mock tests in GATE's pattern, drawn from the questions that a student may practise."""

import random
import secrets
from collections import Counter
from collections.abc import Collection, Sequence
from datetime import timedelta
from fractions import Fraction

from sqlalchemy import select
from sqlalchemy.orm import Session

import quizbank
from grader.courses.attempts import papers, sitting
from grader.courses.practice.drills import on_topics, pool
from grader.courses.questions import versions
from grader.errors import Refused
from grader.store import clock, rate_limits
from grader.store.database import lock, writing
from grader.store.rate_limits import Limit
from grader.store.tables import Attempt, Kind, User
from quizbank.parts import PART_TYPES
from quizbank.reading.summary import Summary

_random = secrets.SystemRandom()

MOCK_LENGTHS = (5, 10, 20, 30, 65)
_SECONDS_PER_MARK = 108  # GATE allows three hours for 100 marks.
_SHARE_OF_ONE_MARK = Fraction(30, 65)  # 65 questions of one or two marks come to 100.
# GATE fixes no shares of the types. Ours are half MCQ, two fifths numeric and a tenth MSQ.
_TYPE_CYCLE = ("choice", "number", "choice", "number", "multi", "choice", "number", "choice", "number", "choice")


def _as_asked(types: Sequence[str]) -> list[str]:
    return ["choice" if PART_TYPES[each].is_mcq_in_gate else each for each in types]


def _gate_type(question: Summary) -> str | None:
    """The type, if GATE could ask it: one part, that is a number or a choice."""
    first, *others = _as_asked(question.types)
    return first if not others and first in _TYPE_CYCLE else None


def _spread_over_areas(questions: Sequence[Summary], dice: random.Random) -> list[Summary]:
    """Shuffled, so that the area with most questions does not fill the paper: each comes up by the root of its size."""
    shuffled = dice.sample(questions, len(questions))
    areas = [question.id.partition("/")[0] for question in shuffled]
    sizes, seen, turns = Counter(areas), Counter[str](), {}
    for question, area in zip(shuffled, areas, strict=True):
        turns[question.id] = (seen[area] + dice.random()) / sizes[area] ** 0.5
        seen[area] += 1
    return sorted(shuffled, key=lambda question: turns[question.id])


def mock_paper(questions: Sequence[Summary], length: int, dice: random.Random = _random) -> list[tuple[Summary, bool]]:
    """Questions in GATE's mix of types, easiest first, each with whether it is to be set as an MCQ."""
    usable = [each for each in questions if set(_as_asked(each.types)) <= set(_TYPE_CYCLE)]
    if not usable:
        raise Refused("There are no exam-style questions on those topics. Choose some more.")
    chosen: list[tuple[Summary, bool]] = []
    left: list[Summary] = []
    for index in range(length):
        # Questions come round again, with new numbers, only when there are no others.
        left = left or _spread_over_areas(usable, dice)
        wanted = _TYPE_CYCLE[index % len(_TYPE_CYCLE)]
        preference = [wanted, "number", "choice", "multi", None]
        question = min(left, key=lambda each: preference.index(_gate_type(each)))
        left.remove(question)
        chosen.append((question, wanted == "choice" or _as_asked(question.types) != list(question.types)))
    return sorted(chosen, key=lambda each: (each[0].difficulty, each[0].marks))


def mock_marks(length: int) -> list[int]:
    ones = round(length * _SHARE_OF_ONE_MARK)
    return [1] * ones + [2] * (length - ones)


def mock_seconds(length: int) -> int:
    return round(sum(mock_marks(length)) * _SECONDS_PER_MARK / 60) * 60


def start_mock(db: Session, user: User, topics: Collection[str], length: int) -> Attempt:
    if length not in MOCK_LENGTHS:
        raise Refused("Choose one of the lengths on offer.")
    rate_limits.spend(db, Limit(("mock", user.id), 10))
    paper = mock_paper(on_topics(pool(db, user), topics), length)
    questions = {question.id: quizbank.load(question.id) for question, _ in paper}
    with writing(db):
        digests = {question_id: versions.store(db, question) for question_id, question in questions.items()}
    places = [
        papers.Place(digests[question.id], Fraction(marks), as_choice=as_choice)
        for (question, as_choice), marks in zip(paper, mock_marks(length), strict=True)
    ]
    sheets = papers.draw_sheets(db, places, papers.Had.by(db, user.id, None))
    with writing(db):
        lock(db, user)
        deadline = clock.now() + timedelta(seconds=mock_seconds(length))
        mock = Attempt(user_id=user.id, kind=Kind.MOCK, deadline=deadline)
        return sitting.running_exam(db, user.id) or sitting.create(db, mock, sheets)


def mock_tests(db: Session, user: User) -> Sequence[Attempt]:
    return db.scalars(
        select(Attempt).filter_by(user_id=user.id, kind=Kind.MOCK).order_by(Attempt.id.desc()).limit(20)
    ).all()
