"""Matchings, orderings and pools in Chromium, with axe on each page."""

from playwright.sync_api import expect

import quizbank
from grader.courses.authoring import drafts
from tests.browser.editor import entry, fill, open_draft
from tests.browser.editor import saved as saved_draft
from tests.browser.screens import PHONE
from tests.browser.test_authoring_pages import SMALL
from tests.browser.test_exam import begin, go_to, on_show, press, saved
from tests.support.asking import ORDERING, SIZES, as_mcq

GROUPS = r"""
    given: {L: 2 m}
    parts:
      x:
        type: matching
        ask: Match each beam with its largest bending moment.
        headings: [Beam, Moment]
        pairs:
          - {text: 'A cantilever, [[L]] long, with a load $W$ at its free end', match: $WL$}
          - {text: 'Simply supported, with $W$ at the middle', match: '$\frac{WL}{4}$'}
          - {text: 'Simply supported, with $W$ spread evenly', match: '$\frac{WL}{8}$'}
          - {text: A bar in pure tension, match: 'None at all, however long the bar is and wherever the load is put'}
        spare: ['$\frac{WL}{2}$']
"""
MOMENTS = {"cantilever": "WL", "middle": "WL/4", "evenly": "WL/8", "tension": "None"}


def menu(page, words):
    return on_show(page).get_by_role("combobox", name=words)


def choose(page, words, match):
    texts = [
        each.replace("(", "").replace(")", "").replace(" ", "")
        for each in menu(page, words).locator("option").all_inner_texts()
    ]
    menu(page, words).select_option(
        index=next(at for at, text in enumerate(texts) if text[2:] == match or text[2:].startswith(match + "at"))
    )


def test_an_exam_offline_cleared_reloaded_and_by_keyboard(world, visit, inspect_page):
    page = visit(world.student(), viewport=PHONE)
    begin(page, world.exam(GROUPS, ORDERING, as_mcq(GROUPS.replace("Match each", "Pair each")), scheme="standard"))
    expect(page.locator(".exam-question")).to_have_count(3)
    go_to(page, "Pair each")
    inspect_page(page, "one of four")

    button = go_to(page, "Smallest first")
    for place, words in enumerate(SIZES[:2], 1):
        menu(page, words).focus()
        page.keyboard.press(str(place))
    expect(on_show(page).locator(".reading")).to_contain_text("Not placed")
    expect(button).to_have_attribute("data-state", "answered")
    inspect_page(page, "ordering")
    press(page, "Clear Response")
    expect(button).to_have_attribute("data-state", "unanswered")
    expect(on_show(page).locator(".reading")).to_be_empty()
    for place, words in enumerate(SIZES, 1):
        menu(page, words).focus()
        for _ in range(place):
            page.keyboard.press("ArrowDown")
    saved(page)

    page.context.route("**/save", lambda route: route.abort())
    go_to(page, "Match each")
    for words in ("cantilever", "evenly", "tension"):
        choose(page, words, MOMENTS[words])
    before = [each.input_value() for each in on_show(page).get_by_role("combobox").all()]
    expect(page.locator("#save-status")).to_contain_text("Not saved yet")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(page.locator('#palette [data-state="answered"]')).to_have_count(2)
    assert [each.input_value() for each in on_show(page).get_by_role("combobox").all()] == before
    page.context.unroute("**/save")
    saved(page)
    inspect_page(page, "matching")
    press(page, "Submit…")
    press(page, "Submit paper")
    expect(page.locator("#score")).to_have_text("1.75 of 3")
    page.evaluate("document.querySelectorAll('details.review').forEach(each => each.open = true)")
    inspect_page(page, "matching review")


def test_each_is_written_in_the_form(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, SMALL))
    part, preview = entry(page, "Part x"), page.locator("#preview")

    def drafted():
        return quizbank.parse(saved_draft(page, world).draft).variant()

    part.get_by_label("Answered with").select_option("Matching pairs")
    press(part, "Add a pair")
    fill(part, Entry_4="A rod, [[a]] long", Match_of_entry_4="newton", Spare_matches="tesla\nvolt, or J/C")
    expect(preview.get_by_role("combobox")).to_have_count(4)
    assert drafted().keys["x"].text == "P-1, Q-2, R-3, S-1"
    part.get_by_label("Set as").select_option("One of four combinations")
    expect(preview.get_by_role("radio")).to_have_count(4)

    part.get_by_label("Answered with").select_option("Putting in order")
    fill(part, Item_1_is_ordered_by="3 * a", Item_2_is_ordered_by="a", Item_3_is_ordered_by="2 * a")
    part.get_by_label("Set as").select_option("A place for each item")
    expect(preview.get_by_role("combobox")).to_have_count(3)
    assert drafted().keys["x"].text == "Q, R, P"

    part.get_by_label("Answered with").select_option("One option (MCQ)")
    for _ in range(2):
        press(part, "Remove Option 1 of x")
    part.get_by_text("A pool of true and false statements").click()
    for number, truth in enumerate(["true", "false", "a > 1 [mm]"], 1):
        press(part, "Add a statement")
        fill(part, **{f"Text_of_statement_{number}": f"Claim {number}", f"Truth_of_statement_{number}": truth})
    fill(part, Shown="3")
    part.get_by_label("Students pick what is").select_option("False")
    expect(preview.get_by_role("radio")).to_have_count(3)
    assert drafted().keys["x"].text == "B"
    inspect_page(page, "editor pool")
