"""A change that would matter to a student is shown first, logged, and can be undone."""

from datetime import timedelta
from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.courses.attempts import sitting
from grader.courses.changes import proposals
from grader.courses.changes.consequences import Consequences, Effect, What
from grader.courses.people import privacy
from grader.courses.schedule import timing
from grader.store import clock
from grader.store.tables import Change, ChangeEffect, CourseQuestion
from tests.support.changing import consequences
from tests.support.class_lists import Teacher
from tests.support.world import DOUBLE, FIXED, later

DAY = 24 * 60
TEN_MARKS = FIXED.replace("unit: MPa", "unit: MPa, marks: 10")


def in_(**delay):
    return clock.now() + timedelta(**delay)


def cells(preview):
    return [cell.text for cell in preview.soup.select("tbody th, tbody td")]


@pytest.fixture
def late_work(world, member, as_):
    """Right, but three days late at a fifth a day: 4 of 10."""
    homework = world.assignment(TEN_MARKS, due_in=-2.5 * DAY, late_days=5, late_penalty=Fraction(1, 5))
    as_(member).check(world.start(homework, member).sheets[0], x="60")
    assert world.attempts()[0].score == 4
    return homework


def test_a_change_that_touches_nobody_is_saved_at_once_and_logged(world, desk, late_work):
    assert "Saved." in desk.settings(late_work, title="Renamed").text
    assert "Change the title from Quiz to Renamed" in desk.client.get(f"/courses/{world.course.id}/log").text
    assert "Undone." in desk.undo_last().text
    assert late_work.title == "Quiz"


def test_taking_no_more_late_work_keeps_the_penalty(world, desk, late_work):
    assert "Saved." in desk.settings(late_work, late_days="0").text
    assert (late_work.late_days, world.attempts()[0].score) == (0, 4)


@pytest.mark.parametrize("most_on_the_spot", [300, 0], ids=["on the spot", "by a job"])
def test_a_moved_grade_is_previewed_applied_and_undone(world, desk, late_work, monkeypatch, most_on_the_spot):
    monkeypatch.setattr("grader.courses.changes.kinds.shared.what_if.MOST_MARKED_ON_THE_SPOT", most_on_the_spot)
    preview = desk.settings(late_work, late_penalty="10")
    assert consequences(preview) == ["1 student gains marks"]
    assert cells(preview) == ["Asha", "4 of 10", "7 of 10"]
    assert (late_work.late_penalty, world.attempts()[0].score) == (Fraction(1, 5), 4)
    assert "Applied by Instructor" in desk.apply(preview).text
    assert world.attempts()[0].score == 7
    undoing = desk.undo_last()
    assert consequences(undoing) == ["1 student loses marks"]
    desk.apply(undoing)
    desk.apply(preview)
    assert world.attempts()[0].score == 4
    assert "already been undone" in desk.post(f"{preview.path}/undo").text


def test_a_due_time_in_the_past_ends_no_exam_until_it_is_confirmed(world, desk, member):
    exam = world.exam(FIXED, due_in=60)
    attempt, _ = world.start(exam, member), world.student("Absent")
    preview = desk.settings(exam, due_at=desk.typed(in_(minutes=-5)))
    assert consequences(preview) == [
        "1 student has their attempt ended",
        "1 student is shut out",
        "1 student can see keys and solutions",
    ]
    assert timing.is_running(attempt)
    desk.apply(preview)
    assert not timing.is_running(attempt)
    assert not timing.is_overdue(attempt)  # An answer on its way still counts.
    with later(minutes=2):
        undoing = desk.undo_last()
        assert consequences(undoing) == ["1 student has their attempt opened again"]
        desk.apply(undoing)
        assert timing.is_running(attempt)


def test_less_time_is_shown_and_more_time_is_not(world, desk, member):
    exam = world.exam(FIXED, seconds=3600)
    attempt = world.start(exam, member)
    assert consequences(desk.settings(exam, seconds="45")) == ["1 student has less time"]
    assert "Saved." in desk.settings(exam, seconds="90").text
    assert attempt.deadline - attempt.started_at == timedelta(minutes=90)


def test_releasing_results_says_how_many_are_still_sitting(world, desk, member):
    exam = world.exam(FIXED, marks_release="held", solutions_release="held")
    sitting.finish(world.db, world.start(exam, member))
    for _ in range(2):
        world.start(exam, world.student())
    world.student("Absent")
    others = ["2 students are still working on it", "1 student has not started, and still can"]
    switch = f"/assignments/{exam.id}/switch"
    assert consequences(desk.post(switch, to="marks")) == ["1 student can see their marks", *others]
    assert consequences(desk.post(switch, to="solutions")) == ["1 student can see keys and solutions", *others]
    assert exam.marks_release == "held"


def test_fewer_tries_would_show_a_key_and_cost_marks(world, desk, member, student):
    homework = world.assignment(FIXED, FIXED, FIXED)
    first, second, _ = world.start(homework, member).sheets
    for sheet, answer in ((first, "1"), (second, "1"), (second, "60")):
        student.check(sheet, x=answer)
    assert consequences(desk.settings(homework, tries="1")) == [
        "1 student loses marks",
        "1 student can see keys and solutions",
    ]


def test_a_preview_that_has_been_outgrown_is_shown_again(world, desk, member):
    exam = world.exam(FIXED, seconds=3600)
    world.start(exam, member)
    preview = desk.settings(exam, seconds="30")
    world.start(exam, world.student())
    again = desk.apply(preview)
    assert consequences(again) == ["2 students have less time"]
    desk.apply(preview)  # A double click has not read the second preview.
    assert exam.seconds == 3600
    desk.apply(again)
    assert exam.seconds == 1800


@pytest.mark.parametrize(("before", "now", "is_agreed"), [(0, 1, False), (9, 10, False), (10, 11, True), (5, 0, True)])
def test_a_count_may_grow_by_a_tenth(before, now, is_agreed):
    previewed = [Effect(What.LOSES, n) for n in range(before)] + [Effect(What.GAINS, n) for n in range(50)]
    assert Consequences([Effect(What.LOSES, n) for n in range(now)]).are_within(previewed) is is_agreed


def test_agreeing_to_end_one_students_exam_ends_nobody_elses(world, desk, member, student):
    exam = world.exam(FIXED, due_in=120, marks_release="held")
    first, other = world.start(exam, member), world.student("Ben")
    preview = desk.settings(exam, due_at=desk.typed(clock.now() - timedelta(minutes=5)))
    student.finish(first)
    second = world.start(exam, other)
    assert consequences(desk.apply(preview)) == ["1 student has their attempt ended"]
    assert second.deadline - second.started_at == timedelta(hours=1)


def test_late_work_that_loses_nothing_is_not_told_that_it_does(world, member, student):
    homework = world.assignment(FIXED, due_in=-60, late_days=1)
    assert "answers given now lose" not in student.question(world.start(homework, member).sheets[0]).text


def test_a_preview_or_an_undo_never_overwrites_a_later_change(world, desk, member):
    exam = world.exam(FIXED, seconds=3600)
    world.start(exam, member)
    preview = desk.settings(exam, seconds="30")
    desk.settings(exam, seconds="90")
    assert "changed since" in desk.apply(preview).text
    world.change(exam, seconds=7200)
    assert "Undo the later change first" in desk.undo_last().text
    assert exam.seconds == 7200


def test_a_stale_tab_puts_back_nothing_that_it_did_not_change(world, desk, member):
    exam = world.exam(FIXED, due_in=60, instructions="One\nTwo", carried_credit=Fraction(1, 3))
    paths = f"/assignments/{exam.id}/settings", f"/assignments/{exam.id}/allowances/{member.id}"
    paths += f"/members/{member.id}", f"/courses/{world.course.id}/settings", f"/assignments/{exam.id}/questions"
    (item,) = exam.items
    holding = "title", "reason", "role", "title", f"marks-{item.id}"
    stale = [desk.client.get(path).fields(name) for path, name in zip(paths, holding, strict=True)]
    desk.settings(exam, seconds="90", marks_release="held", shuffled=None, instructions="Three")
    desk.allow(exam, member, extra_seconds="20", excused="y")
    desk.edit(paths[2], "role", section="B")
    desk.edit(paths[3], "title", time_zone="Europe/Berlin")
    desk.edit(paths[4], holding[4], **{holding[4]: "4"})
    due_at = exam.due_at
    edits = (
        {"title": "New"},
        {"extra_attempts": "1"},
        {"student_id": "7"},
        {"title": "New"},
        {f"choice-{item.id}": "on"},
    )
    for path, fields, edit in zip(paths, stale, edits, strict=True):
        assert "Saved" in desk.post(path, **fields | edit).text
    assert (exam.title, exam.seconds, exam.marks_release, exam.shuffled) == ("New", 5400, "held", False)
    assert (exam.due_at, exam.instructions, exam.carried_credit) == (due_at, "Three", Fraction(1, 3))
    allowance = timing.window(world.db, exam, member.user_id).allowance
    assert (allowance.extra_seconds, allowance.excused, allowance.extra_attempts) == (1200, True, 1)
    assert (member.section, member.student_id) == ("B", "7")
    assert (world.course.title, world.course.time_zone) == ("New", "Europe/Berlin")
    assert (item.marks, item.as_choice) == (4, True)


def test_excusing_or_removing_a_student_shows_the_grade_that_goes(world, desk, member, late_work):
    assert consequences(desk.allow(late_work, member, excused="y")) == ["1 student no longer has a grade"]
    preview = desk.edit(f"/members/{member.id}", "role", active=None)
    assert cells(preview) == ["Asha Quiz", "4 of 10", "No grade"]
    desk.apply(preview)
    assert not member.active
    undoing = desk.undo_last()
    assert consequences(undoing) == ["1 student has a grade again"]
    desk.apply(undoing)
    assert member.active


def test_a_class_list_says_whose_grade_would_go_and_can_be_undone(world, desk, member, late_work):
    moved, lists = world.student("Ben", student_id="2", section="A"), Teacher(desk.client, world.course)
    lists.upload("ID,Name,Section\n2,Ben,A", approve_all="on")
    world.change(late_work, sections=["A"])
    preview = lists.preview("ID,Name,Section\n2,Ben,B")
    assert "With these updates: 1 student is shut out." in preview.text
    assert "If you remove them: 1 student is shut out; 1 student no longer has a grade." in preview.text
    lists.apply(preview, remove_missing="on")
    assert (world.fresh(member).active, moved.section) == (False, "B")
    undoing = desk.undo_last()
    assert "Undo: Bring back 1 student. Move 1 student to another section." in undoing.text
    desk.apply(undoing)
    assert (member.active, moved.section) == (True, "A")


def test_an_outage_that_reopens_is_previewed_and_can_be_taken_back(world, desk, member):
    exam = world.exam(FIXED, seconds=600)
    attempt = world.start(exam, member)
    with later(minutes=15):
        outage = {"began": desk.typed(attempt.started_at + timedelta(minutes=3)), "minutes": "5"}
        preview = desk.post(f"/assignments/{exam.id}/outage", **outage)
        assert consequences(preview) == ["1 student has their attempt opened again"]
        desk.apply(preview)
        assert round((attempt.deadline - clock.now()) / timedelta(minutes=1)) == 5
        undoing = desk.undo_last()
        assert consequences(undoing)[0] == "1 student has their attempt ended"
        desk.apply(undoing)
        assert (timing.is_running(attempt), attempt.returned_seconds) == (False, 0)
        assert consequences(desk.post(f"/assignments/{exam.id}/outage", **outage))


def test_a_deleted_exam_comes_back_with_its_printed_keys(world, desk, student):
    exam = world.exam(FIXED)
    papers = desk.post(f"/assignments/{exam.id}/print", each="unnamed", section="", count="1").path
    keys = desk.client.get(f"{papers}/1/keys").text
    preview = desk.post(f"/assignments/{exam.id}/delete")
    assert consequences(preview) == ["It has been printed"]
    assert "Applied" in desk.apply(preview).text
    assert {desk.client.get(path).status for path in (f"{papers}/1/keys", f"/assignments/{exam.id}/settings")} == {404}
    assert student.post(f"/assignments/{exam.id}/start").status == 404
    assert "Quiz" not in desk.client.get(f"/courses/{world.course.id}/gradebook.csv").html
    desk.undo_last()
    assert desk.client.get(f"{papers}/1/keys").text == keys
    assert exam.published


def test_an_assignment_with_work_in_it_is_not_deleted(desk, late_work):
    assert "Students have work" in desk.post(f"/assignments/{late_work.id}/delete").text
    assert late_work.deleted_at is None


def test_a_deleted_question_comes_back_whole(world, desk):
    world.publish(DOUBLE)
    columns = select(CourseQuestion.__table__)
    before = world.db.execute(columns).one()
    desk.post(f"/courses/{world.course.id}/questions/{before.id}/delete")
    assert not world.db.execute(columns).all()
    desk.undo_last()
    assert world.db.execute(columns).one() == before


def test_what_a_change_did_to_a_student_is_erased_with_them(world, desk, member, late_work):
    desk.apply(desk.settings(late_work, late_penalty="10"))
    privacy.erase(world.db, member.user, world.instructor)
    assert world.db.scalar(select(ChangeEffect)) is None


def test_a_preview_that_nobody_applied_is_forgotten(world, desk, late_work):
    desk.settings(late_work, title="Kept")
    desk.settings(late_work, late_penalty="10")
    with later(days=8):
        proposals.forget_unapplied(world.db)
    assert world.db.scalars(select(Change.action)).all() == ["Change the title from Quiz to Kept"]
