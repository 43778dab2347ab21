"""Plots as options, on the exam screen and in the editor, with axe on each page."""

from playwright.sync_api import expect

import quizbank
from grader.courses.authoring import drafts
from quizbank.editing import gallery
from tests.browser.editor import entry, fill, open_draft
from tests.browser.editor import saved as saved_draft
from tests.browser.screens import PHONE
from tests.browser.test_exam import begin, go_to, on_show, saved

TEXT_SIZES = "all => all.map(svg => 14 * svg.getBoundingClientRect().width / svg.viewBox.baseVal.width)"
ASKED = {
    "choose-the-response": "Which plot shows",
    "choose-the-moment-diagram": "Which is its bending",
    "choose-mohrs-circle": "Which is its Mohr",
}


def test_options_can_be_read_on_a_phone_and_heard(world, visit, inspect_page):
    page = visit(world.student(), viewport=PHONE)
    begin(page, world.exam(*(gallery.sources()[name].split("\n", 3)[3] for name in ASKED), scheme="standard"))
    for name, words in ASKED.items():
        page.set_viewport_size(PHONE)
        go_to(page, words)
        sizes = on_show(page).locator(".option .drawing svg").evaluate_all(TEXT_SIZES)
        assert len(sizes) >= 3 and min(sizes) >= 11
        inspect_page(page, name)
    go_to(page, "Which is its bending")
    on_show(page).get_by_role("radio", name="rises in a straight line to (24% across, +100%)").check()
    saved(page)


def test_the_form_keeps_what_it_has_no_box_for(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, gallery.sources()["choose-the-response"]))
    expect(page.locator("#preview .option .drawing")).to_have_count(4)
    fill(entry(page, "Part response"), Marks="2")
    (part,) = quizbank.parse(saved_draft(page, world).draft).parts.values()
    assert part.marks == 2
    assert [option.causes for option in part.options] == [(), ("settles-in-one-constant",), ("stops-short",), ()]
    inspect_page(page, "plots in the editor")
