import csv
import io
import re
import threading
from datetime import timedelta
from fractions import Fraction

import pytest
from sqlalchemy import func, select

from grader.courses import grades
from grader.courses.assignments import extensions
from grader.store import clock
from grader.store.tables import Submission
from grader.web import background
from tests.support.world import CHAIN, DOUBLE, FIXED, later


@pytest.fixture
def sit(world, as_):
    """Starts a new homework as a new student."""

    def begin(*questions, **settings):
        member = world.student()
        attempt = world.start(world.assignment(*questions, **settings), member)
        return as_(member), attempt.sheets[0], member

    return begin


def score(world):
    return world.attempts()[-1].score


def test_each_student_gets_their_own_numbers_and_keeps_them(world, as_):
    quiz, seen = world.assignment(DOUBLE), []
    for _ in range(12):
        student = as_(world.student())
        page = student.post(f"/assignments/{quiz.id}/start")
        number = re.search(r"Start from (\d+) mm", page.text)[1]
        assert f"Start from {number} mm" in student.get(page.path).text
        seen.append(number)
    assert len(set(seen)) == 12


def test_an_unreadable_answer_says_why_keeps_the_text_and_costs_no_try(world, sit):
    student, sheet, _ = sit(FIXED, tries=1)
    page = student.check(sheet, x="60 <b>frogs")
    assert page.verdicts == ["invalid"]
    assert "“<b>frogs” is not a unit" in page.text
    assert page.value("part-x") == "60 <b>frogs"
    assert student.check(sheet, x="0.06 GPa").verdicts == ["right"]
    assert score(world) == 1


def test_going_back_to_an_answer_already_tried_uses_one_try(sit):
    student, sheet, _ = sit(FIXED, tries=3)
    student.check(sheet, x="50")
    student.save(sheet, "60")
    student.save(sheet, "50")
    assert "2 tries left" in student.check(sheet, x="50").text
    page = student.check(sheet, x="50000 kPa")
    assert "2 tries left" in page.text
    assert "tried this answer before" in page.text


def test_simultaneous_checks_count_once(world, as_, sit):
    _, sheet, member = sit(FIXED, tries=2)
    clients, statuses = [as_(member) for _ in range(4)], []
    threads = [threading.Thread(target=lambda c=c: statuses.append(c.check(sheet, x="50").status)) for c in clients]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert statuses == [200] * 4
    assert world.db.scalar(select(func.count(Submission.id))) == 1
    assert "1 try left" in clients[0].question(sheet).text


def test_each_further_try_costs_its_penalty_and_none_is_taken_past_the_limit(world, sit):
    student, sheet, _ = sit(FIXED, FIXED, tries=3, try_penalty=Fraction(1, 5))
    for text in ("1", "2", "60"):
        student.check(sheet, x=text)
    other = sheet.attempt.sheets[1]
    for text in ("1", "2", "3", "60"):
        student.check(other, x=text)
    assert score(world) == Fraction(3, 5)


@pytest.mark.parametrize(
    ("rule", "when_done", "when_closed"), [("done", True, True), ("closed", False, True), ("held", False, False)]
)
def test_the_solution_is_shown_only_when_allowed(sit, rule, when_done, when_closed):
    student, sheet, _ = sit(DOUBLE, tries=2, solutions_release=rule, due_in=60)

    def shows_solution(page):
        assert ("Doubling is the secret" in page.html) == ("Accepted:" in page.html)
        return "Doubling is the secret" in page.html

    assert not shows_solution(student.check(sheet, x="1"))
    assert shows_solution(student.check(sheet, x="2")) == when_done
    with later(minutes=62):
        assert shows_solution(student.question(sheet)) == when_closed


def test_held_marks_cannot_be_checked_until_they_are_released(world, as_, sit):
    student, sheet, _ = sit(FIXED, marks_release="held")
    assert not student.check(sheet, x="60").verdicts
    assert "when your instructor releases them" in student.finish(sheet.attempt).text
    background.catch_up(world.database)
    assert "1 of 1" not in student.get(f"/courses/{world.course.id}").text
    as_(world.instructor).post_and_apply(f"/assignments/{sheet.attempt.assignment_id}/switch", to="marks")
    assert "1 of 1" in student.get(f"/courses/{world.course.id}").text


def test_what_is_saved_but_never_checked_is_marked_at_the_due_time(world, sit):
    student, sheet, _ = sit(FIXED, due_in=60)
    student.save(sheet, "60")
    with later(minutes=61):
        background.catch_up(world.database)
        assert "does not count" in student.check(sheet, x="1").text
    assert score(world) == 1


def test_only_the_late_answers_lose_marks_and_an_extension_restores_them(world, sit):
    student, sheet, member = sit(CHAIN, due_in=60, late_days=3, late_penalty=Fraction(1, 10))
    student.save(sheet, "20")
    with later(hours=26):
        assert "2 days late" in student.check(sheet, x="20", y="60").text
        assert score(world) == Fraction(18, 10)
        due = clock.now() + timedelta(hours=1)
        extensions.allow(world.db, sheet.attempt.assignment, member, due_at=due)
        background.catch_up(world.database)
    assert score(world) == 2


@pytest.mark.parametrize(("counts", "grade"), [("best", 2), ("last", 1), ("mean", 1)])
def test_which_attempt_counts(world, as_, counts, grade):
    quiz, member = world.assignment(CHAIN, attempts=3, counts=counts, solutions_release="held"), world.student()
    student = as_(member)
    for number, answers in enumerate(({"x": "1"}, {"x": "20", "y": "60"}, {"x": "20"}), 1):
        attempt = world.start(quiz, member, number)
        student.check(attempt.sheets[0], "finish", **answers)
    assert "used all your attempts" in student.post(f"/assignments/{quiz.id}/start", number=4).text
    assert grades.gradebook(world.fresh(world.db), world.course.id).row(member)[0].score == grade


def test_an_assignment_is_hidden_until_published_and_shut_until_it_opens(world, as_):
    quiz, student = world.assignment(FIXED, published=False), as_(world.student(section="A"))
    start = f"/assignments/{quiz.id}/start"
    assert student.get(f"/assignments/{quiz.id}").status == student.post(start).status == 404
    world.change(quiz, published=True, sections=["B"])
    assert student.post(start).status == 404
    world.change(quiz, sections=["A"], opens_at=clock.now() + timedelta(hours=1), access_code="Open Sesame")
    assert "not opened yet" in student.post(start).text
    with later(hours=2):
        assert "access code is not right" in student.post(start, code="guess").text
        assert "How much?" in student.post(start, code="open sesame ").text


def test_a_comma_course_reads_and_shows_commas(world, as_):
    as_(world.instructor).post(
        f"/courses/{world.course.id}/settings", title="C", time_zone="Europe/Berlin", decimal_mark=","
    )
    member = world.student()
    sheet = world.start(world.assignment("parts:\n  x: {answer: 1.125}"), member).sheets[0]
    page = as_(member).check(sheet, x="1,125")
    assert page.verdicts == ["right"]
    assert "Answer: 1,125" in page.text


def test_a_78_digit_answer_is_wrong_and_the_page_opens_again(sit):
    student, sheet, _ = sit(FIXED)
    student.check(sheet, x="9" * 78)
    assert student.question(sheet).verdicts == ["wrong"]


def test_the_csv_has_blanks_zeros_and_no_formulas(world, as_):
    quiz = world.assignment(FIXED, title="=Quiz")
    for name, text in (("=1+1", "60"), ("Zoë, “Zero”", "1")):
        member = world.student(name, student_id="0429" if text == "1" else "")
        as_(member).check(world.start(quiz, member).sheets[0], x=text)
    world.student("Absent")
    extensions.allow(world.db, quiz, world.student("Ill"), excused=True)
    data = as_(world.instructor).get(f"/courses/{world.course.id}/gradebook.csv").response.data
    rows = [[row[0], row[1], row[4]] for row in csv.reader(io.StringIO(data.decode("utf-8-sig")))]
    assert rows == [
        ["ID", "Name", "'=Quiz (out of 1)"],
        ["", "'=1+1", "1"],
        ["", "Absent", ""],
        ["", "Ill", "Excused"],
        ["0429", "Zoë, “Zero”", "0"],
    ]


@pytest.mark.parametrize(
    ("marks", "shown"), [("2/3", "0.67"), ("-1/3", "-0.33"), ("1/8", "0.13"), ("10", "10"), ("-1/300", "0")]
)
def test_marks_are_rounded_only_for_display(marks, shown):
    assert grades.format_marks(Fraction(marks)) == shown


def test_an_untouched_box_on_an_old_page_does_not_undo_a_newer_save(world, sit):
    student, sheet, _ = sit(FIXED)
    old = student.question(sheet)
    student.save(sheet, "60")
    student.post(old.path, {name: old.value(name) for name in ("part-x", "was-x")}, action="finish")
    assert score(world) == 1
