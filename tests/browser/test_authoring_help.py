"""What the editor does to help an author, in Chromium: suggestions, renaming, and asking about degrees."""

import re

from playwright.sync_api import expect

import quizbank
from grader.courses.authoring import drafts
from tests.browser.editor import entry, fill, open_draft, press, saved
from tests.support.upgrading import GAS

ROD = """\
format: 2
id: a
title: Rod
text: A rod of [[d]].  # stated
given:
  d: {from: 10, to: 20, unit: mm}
  stock: {rows: [{k: 1}, {k: 2}]}
steps:
  A: {formula: k * d^2, unit: mm^2}
parts:
  A: {}
"""


def suggested(page):
    return page.get_by_role("listbox", name="Suggestions").locator("code")


def test_words_are_suggested_and_chosen_by_keyboard(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, ROD))
    keys, formula = page.keyboard, entry(page, "Step A").get_by_label("Formula")
    formula.fill("")
    keys.type("d * sq")
    expect(suggested(page).first).to_contain_text("sqrt(")
    keys.press("ArrowDown")
    inspect_page(page, "editor suggestions")
    keys.press("Enter")
    expect(page.locator("#suggestion-about")).to_contain_text("sqrt(")
    keys.type("k * 4 [c")
    expect(suggested(page).filter(has_text="cbrt")).to_have_count(0)
    suggested(page).get_by_text("cm", exact=True).click()
    keys.type("^2])")
    keys.press("Tab")  # Nothing was chosen, so this only moves on.
    expect(formula).to_have_value("d * sqrt(k * 4 [cm^2])")
    expect(entry(page, "Step A").get_by_label("Unit")).to_be_focused()

    page.get_by_label("Text", exact=True).fill("It is ")
    keys.type("sq")
    expect(suggested(page)).to_have_count(0)
    keys.type(" [[")
    expect(suggested(page)).to_have_text(["d", "k", "A"])
    keys.press("ArrowDown")
    keys.press("Tab")
    expect(page.get_by_label("Text", exact=True)).to_have_value("It is sq [[d]]")

    press(page, "YAML")
    source = page.get_by_label("The question's file")
    expect(source).to_be_editable()
    for typed, first in (
        ("steps:\n  x: {formula: 'max(d, cbr", "cbrt("),
        ("steps:\n  x: {formula: 'max(d, k)', unit: kP", "kPa"),
        ("steps:\n  x:\n    formula: |\n      2 *\n      cbr", "cbrt("),
        ("given:\n  p: 3 kP", "kPa"),
        ("require:\n  - cbr", "cbrt("),
        ("steps:\n  x:\n    say: cbr", None),
        ("steps:\n  cbr", None),
        ("steps:\n  x: 1  # cbr", None),
    ):
        source.fill(typed[:-1])
        keys.type(typed[-1])
        expect(suggested(page).first).to_contain_text(first) if first else expect(suggested(page)).to_have_count(0)
    source.fill("steps:\n  x: ")
    keys.press("Control+Space")
    expect(suggested(page).filter(has_text="atan2(")).to_have_count(1)
    keys.press("Escape")
    expect(suggested(page)).to_have_count(0)


def test_a_name_changes_everywhere_and_a_clash_is_refused(world, visit):
    page = open_draft(world, visit, drafts.create(world.db, world.course, ROD))
    name = entry(page, "Given d").get_by_label("Name")
    name.fill("k")
    name.press("Enter")
    expect(name).to_have_accessible_description(re.compile("'k' is taken"))
    name.fill("D")
    name.press("Tab")
    expect(entry(page, "Step A").get_by_label("Formula")).to_have_value("k * D^2")
    expect(entry(page, "Given D").get_by_label("Drawn as")).to_be_focused()
    expect(page.get_by_role("button", name="Remove Given D", exact=True)).to_be_visible()

    press(page, "Rename…")
    page.get_by_label("Given or step").select_option("k")
    page.get_by_label("New name").fill("A")
    page.keyboard.press("Enter")
    expect(page.locator("#rename-error")).to_contain_text("taken by a step")
    page.get_by_label("New name").fill("n")
    page.keyboard.press("Enter")
    expect(entry(page, "Step A").get_by_label("Formula")).to_have_value("n * D^2")
    wanted = ROD.replace("[[d]]", "[[D]]").replace(" d:", " D:").replace("k * d", "n * D").replace("{k:", "{n:")
    assert saved(page, world).draft == wanted


def test_from_a_blank_start_the_form_asks_what_degrees_mean(world, visit, inspect_page):
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/questions/new")
    inspect_page(page, "editor start")
    press(page, "Blank")
    fill(page, Title="Warmed", Text="Air at [[x1]] is heated by [[x2]].")
    for given, answer in (("Given x1", "A temperature"), ("Given x2", "A difference")):
        press(page, "Add a given")
        fill(entry(page, given), Unit="°C")
        asked = entry(page, given).get_by_role("group", name="Is this a temperature or a difference?")
        expect(asked.get_by_role("radio", checked=True)).to_have_count(0)
        if given == "Given x2":
            inspect_page(page, "editor degrees")
        asked.get_by_label(answer).check()
    expect(entry(page, "Given x2").get_by_label("Unit")).to_have_value("delta_degC")
    press(page, "Add a step")
    fill(entry(page, "Step y1"), Formula="x1 + x2", Unit="K")
    press(page, "Add a part")
    fill(entry(page, "Part y1"), Ask="Find its temperature.")
    press(page, "Publish")
    expect(page.locator("#outcome")).to_contain_text("Published as version 1")
    assert quizbank.parse(saved(page, world).draft).variant(x1=5, x2=2).keys["y1"].value == 280.15


def test_an_old_file_is_upgraded_once_its_temperatures_are_known(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, GAS))
    press(page, "Upgrade…")
    dialog = page.get_by_role("dialog", name="Upgrade to format 2")
    expect(dialog).to_contain_text("looks like a temperature")
    expect(dialog.get_by_role("button", name="Upgrade the draft")).to_be_disabled()
    dialog.get_by_label("A temperature").check()
    expect(dialog).to_contain_text("was 69.71 kg, and is now 12.21 kg")
    inspect_page(page, "editor upgrade")
    press(page, "Upgrade the draft")
    expect(page.locator("#old-format")).to_be_hidden()
    assert saved(page, world).draft == GAS.replace("format: 1", "format: 2")
    press(page, "Undo")
    expect(page.locator("#old-format")).to_be_visible()
