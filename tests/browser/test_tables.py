"""A table in Chromium: by keyboard, offline, on a phone, and in the editor's form."""

from playwright.sync_api import expect

import quizbank
from grader.courses.authoring import drafts
from tests.browser.screens import PHONE
from tests.browser.test_authoring_pages import SMALL, entry, fill, open_draft
from tests.browser.test_authoring_pages import saved as saved_draft
from tests.browser.test_exam import begin, press, saved, stored
from tests.support.tables import FIXED

SIZES = (
    FIXED
    + f"""\
  matrix: {{type: table, ask: Assemble it., cells: [{"[1200, -1200, 0, 0, 35, 1], " * 2}]}}
  schedule:
    type: table
    ask: Complete the schedule.
    corner: Job
    rows: [A, B]
    columns: [Follows, Time, Early start, Early finish, '$t_L$', Slack]
    unit: day
    cells: ["show 'none', show 3, 0, 3, 3, -", "show 'A', show 4, 3, 7, 7, 0"]
"""
)
NOTHING_SCROLLS = "[...document.querySelectorAll('.cells')].every((each) => each.scrollWidth <= each.clientWidth)"


def values(page):
    return page.locator("[name=slot-x]").evaluate_all("boxes => boxes.map((box) => box.value)")


def test_homework_by_keyboard_on_a_phone(world, visit, inspect_page):
    student = world.student()
    attempt = world.start(world.assignment(SIZES, tries=2), student)
    page = visit(student, viewport=PHONE)
    page.goto(f"/attempts/{attempt.id}/questions/1")
    assert page.evaluate(NOTHING_SCROLLS)
    page.get_by_role("textbox", name="Top, Left, in kN").focus()
    for text, key in (("30000 N", "Enter"), ("3 m", "ArrowDown"), ("0", "Shift+Tab"), ("10", "ArrowUp")):
        page.keyboard.type(text)
        page.keyboard.press(key)
    assert values(page) == ["30000 N", "3 m", "10", "0"]
    expect(page.locator(".reading:visible")).to_contain_text(["Read as 30000 N", "is a force"])
    page.get_by_role("textbox", name="Top, Right").fill("3")
    press(page, "Check")
    expect(page.locator("[data-cell-verdict]")).to_contain_text(["Follows through", "Not right", "Not right", "Right"])
    inspect_page(page, "table checked")
    page.get_by_role("textbox", name="Top, Right").fill("-3")
    expect(page.locator("[data-cell-verdict]")).to_have_count(3)
    saved(page)
    page.request.post(
        f"/attempts/{attempt.id}/finish", form={"csrf_token": page.locator("[data-csrf]").get_attribute("data-csrf")}
    )
    page.goto(f"/attempts/{attempt.id}")
    expect(page.locator(".key .cells")).to_have_count(3)
    inspect_page(page, "table reviewed")
    page.set_viewport_size(PHONE)
    assert page.evaluate(NOTHING_SCROLLS)


def test_an_exam_keeps_cells_offline_and_clears_them(world, visit):
    page = visit(world.student())
    begin(page, world.exam(FIXED))
    boxes, state = page.locator("[name=slot-x]"), page.locator("#palette button")
    page.route("**/save", lambda route: route.abort())
    boxes.nth(1).fill("1;2")
    boxes.nth(3).focus()
    page.locator("#keypad").get_by_role("button", name="7", exact=True).click()
    expect(state).to_have_attribute("data-state", "answered")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(boxes.nth(3)).to_have_value("7")
    assert values(page) == ["", "1;2", "", "7"]
    page.unroute("**/save")
    saved(page)
    assert stored(world) == [r";1\;2;;7"]
    press(page, "Clear Response")
    expect(state).to_have_attribute("data-state", "unanswered")
    saved(page)
    assert (values(page), stored(world)) == ([""] * 4, [""])


def test_the_form_alone_makes_a_table(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, SMALL))
    entry(page, "Part x").get_by_label("Answered with").select_option("table")
    fill(entry(page, "Part x"), Cells="a, max(a, 3 [mm])\nshow 2 * a, -", Or_one_formula="")
    page.get_by_text("Headings, and units by column or row").click()
    for number, heading in ((1, "Gap"), (2, "Size")):
        press(page, "Add a column heading")
        page.get_by_label(f"Heading of column {number}").fill(heading)
    fill(entry(page, "Column 2"), Unit="m")
    page.locator("#preview").get_by_role("textbox", name="Row 1, Size, in m").fill("3 mm")
    press(page.locator("#preview"), "Try these answers")
    expect(page.locator("#preview [data-cell-verdict]")).to_have_text("✓Right")
    inspect_page(page, "table in the editor")
    assert quizbank.parse(saved_draft(page, world).draft).variant().keys["x"].value == [[2, 0.003], [None, None]]
