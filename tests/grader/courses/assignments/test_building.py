from datetime import UTC, datetime
from fractions import Fraction

import pytest
from sqlalchemy import select

import quizbank
from grader.courses.assignments import building, printing
from grader.courses.people import enrolment
from grader.courses.questions import versions
from grader.store import jobs
from grader.store.database import writing
from grader.store.tables import Assignment, Correction, Job
from quizbank.reading.library import built_in_files
from tests.support.world import CHOICE, DOUBLE, FIXED, later

SHAFT = "torsion/hollow-drive-shaft"
RULES = {
    "title": "Quiz",
    "carried_credit": "100",
    "counts": "best",
    "marks_release": "done",
    "solutions_release": "done",
}


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


def test_the_bank_is_searched_by_words_topic_and_type(world, teacher):
    def found(**query):
        pages = [teacher.get(f"/courses/{world.course.id}/bank", **query)]
        while onward := pages[-1].soup.find("a", string="Next"):
            pages.append(teacher.get(onward["href"]))
        return [link.text for page in pages for link in page.soup.select("#found li a")]

    assert len(found()) == len(built_in_files())
    assert "Stress and twist in a hollow drive shaft" in found(q="DRIVE hollow", topic="torsion/power", type="number")
    assert "Stress and twist in a hollow drive shaft" not in found(type="multi")
    assert found(q="no such words") == []


@pytest.mark.parametrize("name", ["/etc/hostname", "../pyproject.toml", "tests/data/twist-formula.yaml", ""])
def test_a_question_id_is_never_taken_as_a_path(world, teacher, name):
    assert teacher.get(f"/courses/{world.course.id}/bank/preview", id=name).status == 404


def test_times_are_typed_on_the_courses_clock(world, teacher):
    quiz = world.assignment(FIXED)
    teacher.post(
        f"/assignments/{quiz.id}/settings",
        RULES,
        opens_at="2031-03-01T09:00",
        due_at="2031-03-08T17:00",
        try_penalty="12,5",
    )
    assert world.fresh(quiz).due_at == datetime(2031, 3, 8, 11, 30, tzinfo=UTC)
    assert quiz.try_penalty == Fraction(1, 8)
    assert teacher.get(f"/assignments/{quiz.id}/settings").value("due_at") == "2031-03-08T17:00"


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"opens_at": "2031-03-08T09:00", "due_at": "2031-03-01T09:00"}, "due before it opens"),
        ({"due_at": "2031-03-30T02:30"}, "that time does not exist"),
        ({"due_at": "next week"}, "Give a date and a time"),
        ({"due_at": "0001-01-01T00:00"}, "Give a year"),
        ({"tries": "0"}, "whole number from 1 to 100"),
        ({"seconds": "nan"}, "Give a number"),
        ({"marks_release": "closed"}, "never closes"),
    ],
)
def test_bad_settings_are_refused_and_kept_on_the_page(world, teacher, fields, reason):
    enrolment.change_course(world.db, world.course, "Course", "Europe/Berlin", ".")
    quiz = world.assignment(FIXED)
    page = teacher.post(f"/assignments/{quiz.id}/settings", {**RULES, **fields, "title": "New title"})
    assert (page.status, page.value("title")) == (422, "New title")
    assert reason in page.text
    assert world.fresh(quiz).title == "Quiz"


def test_questions_are_ordered_weighted_and_removed(world, teacher):
    quiz = world.assignment(FIXED, DOUBLE, CHOICE)
    first, second, third = (item.id for item in quiz.items)
    path = f"/assignments/{quiz.id}/questions"
    assert "Question 1: Give a number" in teacher.post(path, {f"marks-{first}": "lots"}).text
    teacher.post(path, {f"marks-{first}": "2.5", f"marks-{second}": "1", f"choice-{second}": "on"}, up=second)
    teacher.post(path, remove=third)
    assert [(i.id, i.marks, i.as_choice) for i in world.fresh(quiz).items] == [(second, 1, True), (first, 2.5, False)]
    attempt = world.start(quiz, world.student())
    assert world.variant(attempt.sheets[0]).parts["x"].type == "choice"
    assert "questions are fixed" in teacher.post(path, remove=first).text
    assert "cannot be deleted" in teacher.post(f"/assignments/{quiz.id}/delete").text


def test_each_student_draws_their_share_of_a_pool(world, teacher):
    quiz = world.assignment(published=False)
    teacher.post(f"/assignments/{quiz.id}/questions/add", id=[world.publish(FIXED) for _ in range(4)], pool="")
    (item,) = world.fresh(quiz).items
    teacher.post(f"/assignments/{quiz.id}/questions", {f"marks-{item.id}": "3", f"draw-{item.id}": "2"})
    papers = [{sheet.version for sheet in world.start(quiz, world.student()).sheets} for _ in range(15)]
    assert {len(paper) for paper in papers} == {2}
    assert len(set(map(frozenset, papers))) > 1
    assert {attempt.out_of for attempt in world.attempts()} == {6}


def test_a_preview_counts_for_nothing_and_leaves_the_questions_open(world, teacher):
    quiz = world.assignment(FIXED, published=False, due_in=-60)
    page = teacher.post(f"/assignments/{quiz.id}/start")
    assert "This is a preview" in page.text
    assert teacher.post(page.path, {"part-x": "60"}, action="check").verdicts == ["right"]
    teacher.post(f"/assignments/{quiz.id}/questions/add", id=SHAFT)
    assert len(world.fresh(quiz).items) == 2


def test_an_old_attempt_keeps_its_version_when_the_question_is_edited(world, as_, teacher):
    question_id = world.publish(DOUBLE)
    started, untouched, member = world.assignment(question_id), world.assignment(question_id), world.student()
    sheet = world.start(started, member).sheets[0]
    statement = as_(member).question(sheet).soup.select_one(".statement")
    old = versions.load(world.db, sheet.version)
    edited = quizbank.parse(old.source.replace("from: 101, to: 999", "from: 1, to: 9").replace("Start", "Begin"))
    building.adopt_version(world.db, world.course.id, sheet.version, versions.store(world.db, edited))
    assert teacher.get(f"/attempts/{sheet.attempt_id}/inspect").soup.select_one(".statement") == statement
    assert "Begin from" in as_(member).post(f"/assignments/{untouched.id}/start").text


def test_a_copy_for_next_term_keeps_the_hour_and_holds_back_results(world, teacher):
    enrolment.change_course(world.db, world.course, "Course", "Europe/Berlin", ".")
    exam = world.exam(SHAFT, due_at=datetime(2031, 1, 10, 9, 0, tzinfo=UTC))
    next_term = enrolment.create_course(world.db, world.instructor, "Next term", "Europe/Berlin")
    page = teacher.post(f"/assignments/{exam.id}/copy", course=next_term.id, days_later="182")
    copy = world.db.get(Assignment, int(page.path.split("/")[2]))
    assert (copy.course_id, copy.published, copy.solutions_release) == (next_term.id, False, "held")
    assert copy.due_at == datetime(2031, 7, 11, 8, 0, tzinfo=UTC)
    assert copy.items[0].versions == exam.items[0].versions
    elsewhere = enrolment.create_course(world.db, world.user("Other"), "Not theirs", "UTC")
    assert teacher.post(f"/assignments/{exam.id}/copy", course=elsewhere.id).status == 422


def test_a_pool_stops_giving_out_a_dropped_question(world):
    quiz = world.assignment(published=False)
    building.add_questions(world.db, quiz, [world.publish(FIXED), world.publish(FIXED)], as_pool=True)
    item = quiz.items[0]
    where = {"course_id": quiz.course_id, "assignment_id": quiz.id, "item_id": item.id, "version": item.versions[0]}
    with writing(world.db):
        world.db.add(Correction(**where, kind="drop", details={}, reason="Unfair."))
    assert {world.start(quiz, world.student()).sheets[0].version for _ in range(10)} == {item.versions[1]}


def test_old_jobs_are_forgotten_but_printed_sets_are_kept(world):
    for kind in (printing.KIND, "regrade-preview"):
        job = jobs.enqueue(world.db, world.course.id, world.instructor, kind, {})
        jobs.Run(world.db, job).fail("Ended.")
    with later(days=8):
        jobs.forget_old(world.db)
    assert world.db.scalars(select(Job.kind)).all() == [printing.KIND]
