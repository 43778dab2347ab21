"""An instructor's slip in the middle of an exam, caught by its preview. Everyone here is invented."""

from datetime import timedelta

from playwright.sync_api import expect

from grader.store import clock
from tests.support.changing import Desk
from tests.support.world import DOUBLE, FIXED


def test_ending_an_exam_is_previewed_applied_and_undone(world, visit, inspect_page):
    exam = world.exam(FIXED, DOUBLE, title="Mid-term", due_in=120, marks_release="held")
    first, *_ = [world.start(exam, world.student(name)) for name in ("Asha Rao", "Ben Ong", "Chitra Iyer")]
    world.student("Dev Shah")
    student, teacher = visit(first.user), visit(world.instructor)

    teacher.goto(f"/assignments/{exam.id}/settings")
    expect(teacher.get_by_label("Shuffle the questions")).to_be_checked()
    inspect_page(teacher, "exam settings")
    teacher.get_by_label("Due").fill(Desk(world, None).typed(clock.now() - timedelta(hours=1)))
    teacher.get_by_role("button", name="Save").click()
    expect(teacher.get_by_role("link", name="3 students have their attempts ended")).to_be_visible()
    inspect_page(teacher, "preview of a change")
    teacher.get_by_role("button", name="Apply this change").click()
    expect(teacher.get_by_role("status").first).to_contain_text("Applied by Instructor")

    teacher.get_by_role("link", name="Log").click()
    inspect_page(teacher, "log of changes")
    teacher.get_by_role("link", name="Change the due time").click()
    inspect_page(teacher, "applied change")
    teacher.get_by_role("button", name="Undo").click()
    expect(teacher.get_by_role("link", name="3 students have their attempts opened again")).to_be_visible()
    teacher.get_by_role("button", name="Apply this change").click()
    expect(teacher.get_by_role("status").first).to_contain_text("Applied by Instructor")

    student.goto(f"/attempts/{first.id}")
    expect(student.get_by_role("heading", name="Question 1")).to_be_visible()
