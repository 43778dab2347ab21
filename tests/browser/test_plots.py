"""Plots as options, on the exam screen and in the editor, with axe on each page."""

import re

from playwright.sync_api import expect

import quizbank
from grader.courses.authoring import drafts
from quizbank.editing import gallery
from tests.browser.editor import entry, fill, open_draft
from tests.browser.editor import saved as saved_draft
from tests.browser.screens import PHONE
from tests.browser.test_exam import begin, go_to, on_show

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
    nodes = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]
    heard = [node["name"]["value"] for node in nodes if node.get("role", {}).get("value") == "radio"]
    assert len(set(heard)) == 4
    assert sum("rises in a straight line to (25% across, +100%)" in each for each in heard) == 1


def test_the_form_keeps_what_it_has_no_box_for(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, gallery.sources()["choose-the-response"]))
    expect(page.locator("#preview .option .drawing")).to_have_count(4)
    fill(entry(page, "Part response"), Marks="2")
    (part,) = quizbank.parse(saved_draft(page, world).draft).parts.values()
    assert part.marks == 2
    assert [option.causes for option in part.options] == [(), ("settles-in-one-constant",), ("stops-short",), ()]
    inspect_page(page, "plots in the editor")


def test_plots_print_two_in_a_row(world, visit):
    exam = world.exam(gallery.sources()["choose-the-response"].split("\n", 3)[3])
    world.student()
    page = visit(world.instructor)
    page.goto(f"/assignments/{exam.id}/print")
    page.get_by_role("button", name="Make the papers").click()
    page.get_by_role("link", name=re.compile(r"^Papers? 1")).click()
    page.set_viewport_size({"width": 680, "height": 1000})  # A4, less its margins
    page.emulate_media(media="print", color_scheme="dark")
    expect(page.locator("html")).to_have_css("color-scheme", "light")
    plots = page.locator(".choices .drawing svg")
    expect(plots).to_have_count(4)
    assert len({round(plot.bounding_box()["y"]) for plot in plots.all()}) == 2
    assert min(plots.evaluate_all(TEXT_SIZES)) >= 11
