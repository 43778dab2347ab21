from playwright.sync_api import expect
from sqlalchemy import select

from grader.store.tables import Job
from grader.web.paging import ROWS_A_PAGE
from tests.support.world import FIXED


def test_ticks_outlive_a_turn_of_the_page(world, visit, inspect_page):
    ids = [world.publish(FIXED) for _ in range(ROWS_A_PAGE + 3)]
    quiz, course = world.assignment(FIXED, published=False), f"/courses/{world.course.id}"
    first, later = (f"[type=checkbox][value='{each}']" for each in (ids[0], ids[-1]))
    page = visit(world.instructor)

    page.goto(f"{course}/bank?to={quiz.id}&q=test/q")
    page.check(first)
    page.get_by_role("link", name="Next").click()
    page.check(later)
    inspect_page(page, "bank second page")
    page.get_by_role("link", name="Previous").click()
    expect(page.locator(first)).to_be_checked()
    page.get_by_role("button", name="Add ticked questions").click()
    expect(page.locator("ol.rows li")).to_have_count(3)

    page.goto(f"{course}/export")
    page.check(first)
    page.get_by_label("Search the questions").fill("test/q")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_text("Page 1 of 2")).to_be_visible()
    page.get_by_role("button", name="Next").click()
    page.check(later)
    inspect_page(page, "export second page")
    page.get_by_role("button", name="Make the file").last.click()
    expect(page.get_by_role("link", name="Download the file")).to_be_visible()
    assert world.db.scalars(world.fresh(select(Job))).one().request["ids"] == [ids[0], ids[-1]]

    page.goto(f"{course}/questions")
    page.get_by_role("link", name="Next").click()
    expect(page.get_by_text("Page 2 of 2")).to_be_visible()
    inspect_page(page, "own second page")
