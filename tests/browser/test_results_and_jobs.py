"""The result boxes and a job's progress page pass the checks that every page must."""

from fractions import Fraction

from playwright.sync_api import expect

from grader.courses.attempts import sitting
from grader.store import clock, jobs
from grader.store.database import writing
from tests.support.world import CHAIN, FIXED


def test_a_better_earlier_try_and_a_try_given_back(world, visit, inspect_page):
    member = world.student()
    quiz = world.assignment(CHAIN, FIXED, tries=4, try_penalty=Fraction(1, 10), carried_credit=Fraction(1, 2))
    sheet, page = world.start(quiz, member).sheets[0], visit(member)
    steps = {
        "better earlier try": ([{"x": "25", "y": "75"}, {"y": "70"}], "your best try counts"),
        "try given back": ([{"x": "20", "y": "75"}], "You have the try back"),
    }
    for name, (checks, words) in steps.items():
        for answers in checks:
            sitting.save_form(world.db, sheet, answers)
            sitting.check(world.db, sheet)
        page.goto(f"/attempts/{sheet.attempt_id}/questions/1")
        expect(page.get_by_text(words)).to_be_visible()
        inspect_page(page, name)


def test_a_job_is_cancelled_from_its_progress_page(world, visit, inspect_page):
    request = {"ids": ["torsion/hollow-drive-shaft"], "format": "moodle", "variants": 3}
    with writing(world.db):  # As if another worker held it.
        job = jobs.enqueue(world.db, world.course.id, world.instructor, "export", request)
        job.run_after, job.done, job.total = clock.now() + jobs.MOST_TIME, 1, 3
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/export/{job.id}")
    inspect_page(page, "running job")
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_role("alert")).to_have_text("This was cancelled.")
