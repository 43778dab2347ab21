"""A word from a step, taken through homework, an exam, printing, statistics, regrading and the editor."""

from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.store.tables import CourseQuestion
from grader.web import background
from tests.support import regrading
from tests.support.pipe_flow import pipe, spelt

pytestmark = pytest.mark.parametrize("deliver", ["deliver: text", "deliver: choice"])


def slow_flow(deliver):
    fixed = pipe(deliver).replace("{from: 0.05, to: 0.5, step: 0.01, unit: m/s}", "0.12 m/s")
    return fixed.replace("{from: 10, to: 30, step: 5, unit: mm}", "15 mm")


def answering(word, friction):
    return lambda variant: {"Re": "1800", "regime": spelt(variant, word), "f": friction}


def test_homework_is_checked_and_counted(deliver, world, as_):
    homework = world.assignment(slow_flow(deliver))
    for _ in range(3):
        student = as_(member := world.student())
        (sheet,) = world.start(homework, member).sheets
        answers = answering("turbulent", "0.0485")(world.variant(sheet))
        assert student.check(sheet, **answers).verdicts == ["right", "wrong", "carried"]
        student.finish(sheet.attempt)
    assert "Doubled" in as_(world.instructor).get(f"/assignments/{homework.id}/insight").text


def test_an_exam_is_printed_with_its_key(deliver, world, as_):
    exam, teacher = world.exam(slow_flow(f"{deliver}, shuffle: false")), as_(world.instructor)
    papers = teacher.post(f"/assignments/{exam.id}/print", each="unnamed", section="", count=1).path
    background.catch_up(world.database)
    is_picked = "choice" in deliver
    assert ("laminar" in teacher.get(f"{papers}/1").text) == is_picked
    keys = [cell.get_text() for cell in teacher.get(f"{papers}/1/keys").soup.select("td b")]
    assert keys == ["1800", "A" if is_picked else "laminar", "0.03556"]
    editor = teacher.get(f"/courses/{world.course.id}/questions/{world.db.scalar(select(CourseQuestion.id))}")
    assert "Synonyms" in editor.text


@pytest.mark.parametrize(
    ("kind", "details", "scores"),
    [
        ("key", {"target": "part:regime", "formula": "Turbulent", "mends_step": True}, [1, 3]),
        ("key", {"target": "part:regime", "formula": "if(Re < 1000, 'laminar', 'turbulent')"}, [2, 2]),
        ("key", {"target": "step:regime", "formula": "if(Re < 1000, 'laminar', 'turbulent')"}, [1, 3]),
        ("accept", {"part": "regime", "text": "turbulent"}, [3, 2]),
    ],
)
def test_an_exam_is_regraded(deliver, world, kind, details, scores):
    exam = world.exam(slow_flow(deliver), scheme="standard", carried_credit=Fraction(0))
    regrading.sit(world, exam, answering("laminar", "0.0356"))
    regrading.sit(world, exam, answering("turbulent", "0.0485"))
    assert regrading.scores(world) == [3, 1]
    regrading.correct(world, exam, kind, **details)
    assert regrading.scores(world) == scores
