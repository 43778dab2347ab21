"""What an LMS says never moves a grade or ends an attempt unseen."""

import pytest

from grader.courses.people import enrolment
from grader.store.database import writing
from grader.web import background
from tests.grader.lms.lti.fakes import INSTRUCTOR, LEARNER, LTI
from tests.grader.lms.lti.launching import launch, launch_and_link
from tests.support.changing import Desk, consequences
from tests.support.world import FIXED


@pytest.fixture
def desk(world, teacher):
    return Desk(world, teacher)


@pytest.fixture
def sync(world, desk):
    """Gives the preview that the LMS page then offers, if any."""

    def sync():
        page = desk.client.get(desk.post(f"/courses/{world.course.id}/lms/1/roster").path)
        assert "The last roster listed" in page.text, page.text
        offered = page.soup.select_one("main a[href^='/changes/']")
        assert bool(offered) == bool(page.soup.select("#waiting"))
        return offered and desk.client.get(offered["href"])

    return sync


@pytest.fixture
def sitting(world, as_, lms, member_for):
    """Asha has a grade, and is in the middle of an exam. Gives a function that says whether she can save."""
    launch(asha := as_(), lms, "asha")
    asha.check(world.start(world.assignment(FIXED), member_for("asha")).sheets[0], x="60")
    sheet = world.start(world.exam(FIXED), member_for("asha")).sheets[0]
    return lambda: asha.save(sheet, "60").status_code == 200


def test_a_removal_waits_for_its_preview_and_can_be_undone(world, lms, desk, sync, sitting, member_for):
    del lms.people["asha"]
    lms.enrol("ben")
    sync()
    preview = sync()  # It is offered until it is applied.
    assert consequences(preview) == [
        "1 student is shut out",
        "1 student no longer has a grade",
        "1 person leaves, returns or changes role",
    ]
    assert sitting() and member_for("ben").active
    desk.apply(preview)
    assert not sitting() and "Follow the LMS's roster: Remove 1 student" in desk.client.get("/courses/1/log").text
    desk.apply(desk.undo_last())
    assert sitting() and sync() is None and sitting()


@pytest.mark.slow
def test_a_removal_that_touches_no_work_is_made_at_once_and_can_be_undone(as_, lms, desk, sync, member_for):
    launch(as_(), lms, "asha")
    del lms.people["asha"]
    assert sync() is None and not member_for("asha").active
    desk.undo_last()
    assert member_for("asha").active


@pytest.mark.parametrize("by_launch", [False, True])
@pytest.mark.slow
def test_an_old_preview_removes_nobody_who_is_back_in_the_lms(as_, lms, desk, sync, sitting, by_launch):
    del lms.people["asha"]
    preview = sync()
    lms.enrol("asha", LEARNER)
    launch(as_(), lms, "asha") if by_launch else sync()
    desk.apply(preview)
    assert sitting()


@pytest.mark.slow
def test_a_new_role_waits_too(lms, desk, sync, sitting, member_for):
    lms.enrol("asha", INSTRUCTOR)
    preview = sync()
    assert "1 student can see keys and solutions" in consequences(preview) and not member_for("asha").is_staff
    desk.apply(preview)
    assert member_for("asha").is_instructor


@pytest.mark.slow
def test_a_launch_as_staff_is_logged_and_ends_the_chance_at_their_own_numbers(world, as_, lms, desk, sitting):
    for role in (INSTRUCTOR, LEARNER):
        lms.enrol("asha", role)
        launch(as_(), lms, "asha")
    assert "The LMS changed their role from student to instructor" in desk.client.get("/courses/1/log").text
    assert world.attempts()[-1].sheets[0].key_shown_at


@pytest.mark.slow
def test_an_instructor_is_not_removed_unasked_and_the_last_one_stays(as_, lms, sync, member_for):
    lms.enrol("bose", INSTRUCTOR)
    launch(as_(), lms, "bose")
    lms.people.clear()
    lms.enrol("asha")
    preview = sync()
    assert "Remove 1 person" in preview.text and "Bose" in preview.text and member_for("bose").active


@pytest.mark.slow
def test_another_courses_sync_signs_nobody_out_of_an_exam(world, as_, lms, desk, sitting, member_for):
    asha, other = member_for("asha").user, world.user("Other instructor", can_teach=True)
    elsewhere = enrolment.create_course(world.db, other, "Fluids", "UTC")
    with writing(world.db):
        asha.password_issuer_id = world.instructor.id
    lms.enrol("other", INSTRUCTOR)
    del lms.people["teacher"]
    page = launch_and_link(client := as_(), lms, "other", other, claims={LTI + "context": {"id": "course-2"}})
    client.post(page.path, course=elsewhere.id)
    client.post(f"/courses/{elsewhere.id}/lms/2/roster")
    background.catch_up(world.database)
    assert sitting() and "when they open Torquiz from the LMS: 1" in client.get(f"/courses/{elsewhere.id}/lms").text


@pytest.mark.slow
def test_pointing_a_link_elsewhere_says_what_becomes_of_its_scores(world, as_, lms, desk, sitting):
    homework, exam = (each.assignment for each in world.attempts())
    path = f"/courses/{world.course.id}/lms/links/1"
    assert "This link now opens" in desk.post(f"{path}/assignment", assignment=homework.id).text
    preview = desk.post(f"{path}/assignment", assignment=exam.id)
    assert consequences(preview) == ["Its column in the LMS holds 1 score"]

    def opens():
        return int(desk.client.get(path).fields("assignment")["assignment"])

    assert opens() == homework.id
    desk.apply(preview)
    assert opens() == exam.id
    desk.undo_last()  # The column has been cleared, so there is nothing to preview.
    assert opens() == homework.id
