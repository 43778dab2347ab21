"""The rules that hold whatever staff change."""

from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest

from grader.courses import grades
from grader.courses.assignments import building
from grader.courses.attempts import sitting
from grader.courses.people import enrolment
from grader.courses.schedule import timing
from grader.store import clock
from grader.web import background
from tests.support.changing import consequences
from tests.support.world import CHOICE, DOUBLE, FIXED, later

DAY = 24 * 60


def in_(**delay):
    return clock.now() + timedelta(**delay)


def grade(world, assignment, member):
    background.catch_up(world.database)
    return grades.gradebook(world.fresh(world.db), world.course.id).grades[assignment.id, member.user_id].score


@pytest.mark.parametrize("late_days", [0, 5])
@pytest.mark.parametrize("class_due", ["day 5", "never"])
def test_an_extension_is_never_earlier_than_the_class(world, desk, member, student, late_days, class_due):
    homework = world.assignment(FIXED, due_in=DAY, late_days=late_days, late_penalty=Fraction(1, 4))
    desk.allow(homework, member, due_at=desk.typed(in_(days=2)))
    sheet = world.start(homework, member).sheets[0]
    desk.settings(homework, due_at=desk.typed(in_(days=5)) if class_due == "day 5" else "")
    with later(days=4):
        assert student.check(sheet, x="60").verdicts == ["right"]
    assert grade(world, homework, member) == 1


def test_minutes_given_after_time_out_count_from_now(world, desk, member, student):
    exam = world.exam(FIXED, seconds=600, due_in=10, marks_release="held")
    attempt = world.start(exam, member)
    with later(minutes=32):
        background.catch_up(world.database)
        desk.apply(desk.allow(exam, member, extra_seconds="15"))
        assert round((attempt.deadline - clock.now()) / timedelta(minutes=1)) == 15
        desk.settings(exam, seconds="10.5")  # A later change of the times must not take them away.
    with later(minutes=46):
        assert not student.save(attempt.sheets[0], "60").json["refusal"]


@pytest.mark.parametrize(
    ("what_she_did", "why"),
    [("saw the keys", "has seen the keys"), ("handed in", "has handed in"), ("nothing", "still be closed for Asha")],
)
def test_minutes_that_cannot_help_are_held_up_with_the_reason(world, desk, member, student, what_she_did, why):
    exam = world.exam(FIXED, seconds=600, due_in=10)
    attempt = what_she_did != "nothing" and world.start(exam, member)
    if what_she_did == "handed in":
        sitting.finish(world.db, attempt)
    with later(minutes=32):
        if what_she_did == "saw the keys":
            student.get(f"/attempts/{attempt.id}")
        warning = desk.allow(exam, member, extra_seconds="15")
    assert consequences(warning) == ["This does not let them work on it"]
    assert why in warning.text
    assert timing.window(world.db, exam, member.user_id).allowance is None


def test_a_key_shown_at_closing_earns_nothing_when_the_due_time_moves_on(world, desk, as_, member, student):
    homework = world.assignment(FIXED, due_in=60, solutions_release="closed")
    (sheet,), (unseen,) = world.start(homework, member).sheets, world.start(homework, other := world.student()).sheets
    with later(minutes=70):
        assert "Answer: 60" in student.get(f"/attempts/{sheet.attempt_id}").text
        student.save(sheet, "60")
        preview = desk.settings(homework, due_at=desk.typed(in_(days=1)))
        assert consequences(preview) == [
            "1 student has seen the keys, so their attempt stays closed",
            "1 student has their attempt opened again",
            "1 student has already seen keys and solutions, and could pass them on",
        ]
        desk.apply(preview)
        student.check(sheet, x="60")
        as_(other).check(unseen, x="60")
        assert (grade(world, homework, member), grade(world, homework, other)) == (0, 1)


def test_a_key_shown_after_the_last_try_earns_nothing_when_tries_are_added(world, desk, member, student):
    homework = world.assignment(FIXED, FIXED, tries=1)
    spent, fresh = world.start(homework, member).sheets
    assert "Answer: 60" in student.check(spent, x="1").text
    desk.settings(homework, tries="3", solutions_release="held")
    assert "takes no more answers" in student.question(spent).text
    assert "seen the answer" in student.save(spent, "60").json["refusal"]
    assert "seen the answer" in student.check(spent, x="60.0").text
    student.check(fresh, x="60")
    assert world.attempts()[0].finished_at
    assert grade(world, homework, member) == 1


@pytest.mark.parametrize("kind", ["homework", "exam"])
def test_a_second_attempt_earns_on_new_numbers_but_not_on_those_whose_key_was_shown(world, member, student, kind):
    quiz = world.assignment(FIXED, CHOICE, DOUBLE, kind=kind, attempts=2, counts="last", marks_release="done")

    def sheets(number):
        return sorted(world.start(quiz, member, number).sheets, key=lambda sheet: sheet.item_id)

    number, choice, _ = sheets(1)
    student.save(number, "1")
    student.save(choice, world.variant(choice).keys["x"].text)
    assert "Answer: 60" in student.finish(number.attempt).text
    number, _, doubled = sheets(2)
    assert student.save(number, "60").json["refusal"]
    assert not student.save(doubled, str(2 * world.variant(doubled).given["a"].number)).json["refusal"]
    student.finish(number.attempt)
    assert grade(world, quiz, member) == 2  # The choice as before, and the new numbers.


def test_an_old_review_holds_back_the_key_that_a_running_attempt_still_needs(world, member, student):
    homework = world.assignment(FIXED, DOUBLE, attempts=2)
    sitting.finish(world.db, first := world.start(homework, member))
    second = world.start(homework, member, 2)
    review = student.get(f"/attempts/{first.id}").text
    assert "Doubling is the secret" in review
    assert "60" not in " ".join(key.text for key in student.question(first.sheets[0]).soup.select(".key"))
    assert "Answer: 60 MPa" not in review
    assert student.check(second.sheets[0], x="60").verdicts == ["right"]


def test_a_spell_on_the_staff_ends_a_students_chance_at_their_own_numbers(world, desk, member, student):
    (sheet,) = world.start(world.assignment(FIXED), member).sheets
    preview = desk.edit(f"/members/{member.id}", "role", role="assistant")
    assert "1 student can see keys and solutions" in consequences(preview)
    desk.apply(preview)
    desk.undo_last()
    assert member.role == "student"
    assert "seen the answer" in student.save(sheet, "60").json["refusal"]


@pytest.mark.parametrize("kind", ["homework", "exam"])
def test_no_result_exists_while_a_save_can_still_count(world, desk, member, student, kind):
    quiz = world.assignment(FIXED, kind=kind, seconds=600, marks_release="done")
    attempt = world.start(quiz, member)
    student.save(attempt.sheets[0], "1")
    base = f"/attempts/{attempt.id}"
    with later(seconds=601):
        student.post_json(f"{base}/finish?time_up", {})
        background.catch_up(world.database)
        pages = [student.get(path) for path in (base, f"{base}/questions/1", f"/assignments/{quiz.id}", "/progress")]
        desk.client.get(f"/courses/{world.course.id}/gradebook.csv")
        assert not [page.path for page in pages if page.verdicts or "Answer:" in page.text or "0 of 1" in page.text]
        assert "half a minute" in pages[0].text
        assert world.fresh(attempt).score is None
        assert student.get("/practice").status == (403 if kind == "exam" else 200)
    with later(seconds=631):
        assert student.get(base).verdicts == ["wrong"]
        assert student.save(attempt.sheets[0], "60", stamp=clock.to_stamp(attempt.deadline) - 1).json["refusal"]
        assert grade(world, quiz, member) == 0


def test_a_mock_tests_result_waits_for_the_grace_too(world, student):
    path = student.post("/mock-tests", length=5).path
    with clock.set_to(world.attempts()[0].deadline + timedelta(seconds=1)):
        student.post_json(f"{path}/finish?time_up", {})
        assert "half a minute" in student.get(path).text


@pytest.mark.parametrize(
    ("due", "answered", "days_late"),
    [
        # New York's clocks go back at 06:00 UTC on 1 November 2026, and forward at 07:00 UTC on 14 March 2027.
        ("2026-11-01 03:59", "2026-11-02 04:30", 1),  # Saturday 23:59, and Sunday 23:30: 24.5 hours.
        ("2026-11-01 03:59", "2026-11-02 05:00", 2),  # Monday 00:00.
        ("2027-03-14 04:59", "2027-03-15 03:50", 1),  # Saturday 23:59, and Sunday 23:50.
        ("2027-03-14 04:59", "2027-03-15 04:30", 2),  # Monday 00:30: 23.5 hours.
    ],
)
def test_days_are_the_courses_calendar_days(world, member, due, answered, days_late):
    enrolment.change_course(world.db, world.course, "Course", "America/New_York", ".")
    due, answered = (datetime.fromisoformat(each).replace(tzinfo=UTC) for each in (due, answered))
    homework = world.assignment(FIXED, due_at=due, late_days=2, late_penalty=Fraction(1, 10))
    one_day = world.assignment(FIXED, due_at=due, late_days=1)
    with clock.set_to(answered):
        (sheet,) = world.start(homework, member).sheets
        sitting.save_form(world.db, sheet, {"x": "60"})
        sitting.check(world.db, sheet)
        assert timing.Window(one_day).has_closed is (days_late > 1)
    assert sheet.score == 1 - Fraction(days_late, 10)


def test_new_homework_shows_its_solutions_after_the_due_time(world, desk, member, student):
    path = desk.post(f"/courses/{world.course.id}/assignments/new", title="New", kind="homework").response.request.url
    (homework,) = building.of_course(world.db, world.course.id)
    assert f"to={homework.id}" in path
    desk.post(f"/assignments/{homework.id}/questions/add", id=world.publish(FIXED))
    desk.settings(homework, due_at=desk.typed(in_(days=1)), publish="")
    (sheet,) = world.start(homework, member).sheets
    assert "Answer:" not in student.check(sheet, x="60").text
    with later(days=2):
        assert "Answer: 60" in student.question(sheet).text


def test_shuffling_an_exam_is_a_switch(world, desk):
    exam = world.exam(*[FIXED] * 8)
    listed = [item.id for item in exam.items]
    assert [sheet.item_id for sheet in world.start(exam, world.student()).sheets] != listed
    desk.settings(exam, shuffled=None)
    assert [sheet.item_id for sheet in world.start(exam, world.student()).sheets] == listed


def test_a_program_that_knows_only_the_older_settings_leaves_the_newer_alone(world, desk):
    for assignment in (world.exam(FIXED), world.assignment(FIXED)):
        path, before = f"/assignments/{assignment.id}/settings", (assignment.shuffled, assignment.choice_tries)
        sent = desk.client.get(path).fields("title") | {"title": "New"}
        desk.post(path, **{name: sent[name] for name in sent.keys() - {"shown", "shuffled", "choice_tries"}})
        assert (assignment.title, assignment.shuffled, assignment.choice_tries) == ("New", *before)
