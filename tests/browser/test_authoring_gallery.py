"""Starting a figure from the editor's gallery."""

from playwright.sync_api import expect

from grader.courses.authoring import drafts
from tests.browser.editor import open_draft, press, saved

DRAFT = "format: 2\nid: a\ntitle: Mine\ntext: '[[m]]'\ngiven:\n  m: 7 kg\nparts:\n  x: {answer: m, unit: kg}\n"


def test_an_example_is_found_inserted_changed_and_undone(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create_from(world.db, world.course, DRAFT, {}, "question"))
    before = saved(page, world).draft
    press(page, "Figure…")
    dialog = page.get_by_role("dialog")
    expect(dialog.get_by_role("button", name="Four-bar linkage")).to_be_visible()
    inspect_page(page, "gallery")
    dialog.get_by_label("Find an example").fill("damper")
    expect(dialog.get_by_role("button", name="Four-bar linkage")).to_be_hidden()
    press(dialog, "Spring, mass and damper")

    drawing, source = page.locator("#preview .drawing svg"), page.get_by_label("The question's file")
    expect(drawing).to_contain_text("7 kg")
    expect(source).to_be_focused()
    inspect_page(page, "figure inserted")
    source.fill(source.input_value().replace("$F(t)$", "Push"))
    expect(drawing).to_contain_text("Push")

    press(page, "Undo")
    expect(drawing).not_to_contain_text("Push")
    press(page, "Undo")
    expect(drawing).to_have_count(0)
    assert saved(page, world).draft == before
