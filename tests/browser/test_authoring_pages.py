"""Writing a question in Chromium, with axe on each page."""

import base64
import re

from playwright.sync_api import expect
from sqlalchemy import select

import quizbank
from grader.courses.authoring import drafts
from grader.store.tables import CourseQuestion, Role
from tests.browser.editor import entry, fill, open_draft, pinned, press, saved

GIF = base64.b64decode("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==")
SMALL = "format: 1\nid: a\ntitle: Small  # for now\ngiven:\n  a: 2 mm\nparts:\n  x: {answer: a}\n"


def test_a_new_user_publishes_a_parameterised_question(world, visit, inspect_page):
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/bank")
    page.get_by_role("link", name="Write a question").click()
    press(page, "A calculation")
    expect(page.locator(".spread svg")).to_be_visible()
    inspect_page(page, "starter")

    fill(page, Title="Stretch of a rod", Text="A rod, [[L]] long and [[d]] across, carries [[F]]. $E = [[E]]$.")
    press(page, "Add a given")
    expect(entry(page, "Given x1").get_by_label("Name")).to_be_focused()
    added = pinned(page, "Given x1")
    page.keyboard.type("L")
    fill(added, To="4", Unit="metres long")
    unit = added.get_by_label("Unit")
    expect(unit).to_have_attribute("aria-invalid", "true")
    expect(unit).to_have_accessible_description(re.compile("metres"))
    press(page, "Publish")
    expect(page.locator("#outcome")).to_contain_text("Not published")
    inspect_page(page, "editor error")
    press(page.locator("#outcome"), "Go to the field")
    expect(unit).to_be_focused()
    unit.fill("m")
    press(page, "Add a given")
    expect(entry(page, "Given L")).to_be_visible()
    entry(page, "Given x1").get_by_label("Drawn as").select_option("A constant")
    fill(entry(page, "Given x1"), Value="200 GPa", Name="E")
    press(page, "Add a step")
    fill(pinned(page, "Step y1"), Name="delta", Formula="sigma * L / E", Unit="mm")
    press(page, "Add a part")
    fill(entry(page, "Part delta"), Ask="How far does it stretch?")

    preview = page.locator("#preview")
    expect(preview).to_contain_text("How far")
    length, diameter, force = (
        float(text.split()[0]) for text in preview.locator(".statement .value").all_inner_texts()
    )
    stress = force * 1000 / (3.14159 * diameter**2 / 4)
    preview.get_by_label("Find the stress").fill(f"{stress / 4:.4g}")
    preview.get_by_label("How far").fill(f"{stress * length / 200:.4g}")
    press(page, "Try these answers")
    expect(preview.locator(".result").first).to_contain_text("diameter for the radius")
    expect(preview.locator(".result").last).to_have_attribute("data-verdict", "right")

    page.get_by_label("Attach images").set_input_files({"name": "a.png", "mimeType": "image/png", "buffer": b"no"})
    expect(page.locator("#attach-error")).to_contain_text("is not a PNG")
    page.get_by_label("Attach images").set_input_files({"name": "my rod.gif", "mimeType": "image/gif", "buffer": GIF})
    press(page, "Put in the text: my-rod.gif")
    page.keyboard.type("The rod")
    expect(preview.get_by_alt_text("The rod")).to_be_attached()
    press(page, "Publish")
    expect(page.locator("#outcome")).to_contain_text("Published as version 1")
    assert saved(page, world).title == "Stretch of a rod"
    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "Remove my-rod.gif")
    expect(page.get_by_label("Text", exact=True)).to_have_accessible_description(re.compile("No image called"))


def test_every_kind_of_given_and_part(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, SMALL))
    givens = {
        "One of a list": {"Values": "3, 4", "Unit": "mm"},
        "A formula": {"Formula": "2 * x1", "Unit": "mm"},
        "A table's row": {"Table": "metal, G\nsteel, 80 GPa"},
    }
    for number, (kind, boxes) in enumerate(givens.items(), 1):
        press(page, "Add a given")
        entry(page, f"Given x{number}").get_by_label("Drawn as").select_option(kind)
        expect(page.locator("#form")).not_to_have_attribute("inert", "")
        fill(entry(page, f"Given x{number}"), **boxes)
    press(page, "Add a requirement")
    fill(page, Condition="x1 > 3 [mm]")
    parts = {
        "multi": {"Option_2": "Wood"},
        "expression": {"Symbols": "p, q", "Answer": "p / q"},
        "text": {"Right_answers": "[[metal]]\niron"},
    }
    for number, (kind, boxes) in enumerate(parts.items(), 1):
        press(page, "Add a part")
        entry(page, f"Part part{number}").get_by_label("Answered with").select_option(kind)
        expect(page.locator("#form")).not_to_have_attribute("inert", "")
        fill(entry(page, f"Part part{number}"), **boxes)
    press(page, "Add an option")
    fill(entry(page, "Option 3 of part1"), Option_3="Long", Right_when="x2 > a")
    press(page, "Add a mistake")
    fill(entry(page, "Mistake mistake-1"), Step="a", Wrong_formula="a / 2", Feedback="Halved.")
    variant = quizbank.parse(saved(page, world).draft).variant(x1="4 mm", metal="steel")
    assert [key.text for key in variant.keys.values()][1:] == ["A;C", "p / q", "steel"]
    expect(page.locator("#preview")).to_contain_text("Long")
    inspect_page(page, "editor kinds")


def test_form_and_yaml_lose_nothing(world, visit, inspect_page):
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/bank?q=hollow-drive-shaft")
    page.locator("#found a").first.click()
    press(page, "Copy and change")
    expect(page.locator("#preview .drawing").first).to_be_visible()
    press(page, "YAML")
    source = page.get_by_label("The question's file")
    expect(source).to_be_editable()
    commented = source.input_value().replace("steps:\n", "steps:  # in order\n")
    source.fill(f"{commented}oops: [")
    press(page, "Form")
    expect(page.locator("#no-form")).to_contain_text("not valid YAML")
    expect(page.locator("#faults")).to_contain_text("Go to line")
    inspect_page(page, "editor yaml")
    source.fill(commented)
    press(page, "Form")
    press(page, "Remove Step T")
    expect(entry(page, "Step T")).to_have_count(0)
    press(page, "Undo")
    expect(entry(page, "Step T")).to_have_count(1)
    fill(entry(page, "Given G"), Value="79 GPa")
    press(page, "YAML")
    expect(source).to_have_value(commented.replace("G: 80 GPa", "G: 79 GPa"))


def test_two_tabs_and_a_lost_connection(world, visit):
    own = drafts.create(world.db, world.course, SMALL)
    one, other = open_draft(world, visit, own), open_draft(world, visit, own)
    one.context.set_offline(True)
    fill(one, Title="First")
    expect(one.locator("#save-status")).to_contain_text("Not saved")
    one.context.set_offline(False)
    assert saved(one, world).title == "First"
    fill(other, Title="Other")
    expect(other.locator("#conflict")).to_be_visible()
    assert world.fresh(own).title == "First"
    press(other, "Save mine over theirs")
    assert saved(other, world).draft == SMALL.replace("Small", "Other")
    fill(one, Title="Late")
    press(one, "Load theirs, and lose mine")
    expect(one.get_by_label("Title")).to_have_value("Other")


def test_uploading_and_an_assistants_view(world, visit, inspect_page):
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/questions")
    files = {"small.yaml": SMALL, "broken.yaml": "title: ["}
    page.get_by_label("Files").set_input_files(
        [{"name": name, "mimeType": "text/plain", "buffer": text.encode()} for name, text in files.items()]
    )
    press(page, "Upload")
    expect(page.locator("#fates .tag")).to_have_text(["Published", "Kept as a draft"])
    inspect_page(page)
    page.get_by_role("link", name="Back to the course's questions").click()
    inspect_page(page)
    own = world.db.scalar(world.fresh(select(CourseQuestion).filter_by(title="Small")))
    page = open_draft(world, visit, own, world.student(role=Role.ASSISTANT))
    expect(page.get_by_label("Title")).to_be_disabled()
    press(page, "YAML")
    expect(page.get_by_label("The question's file")).not_to_be_editable()
    press(page, "Form")
    inspect_page(page, "editor assistant")


def test_several_errors_show_at_once_each_at_its_field(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, SMALL))
    fill(page, Text="It is [[b]] long.")
    fill(entry(page, "Part x"), Answer="2 * c")
    expect(page.get_by_label("Text", exact=True)).to_have_accessible_description(re.compile("Unknown name 'b'"))
    expect(entry(page, "Part x").get_by_label("Answer", exact=True)).to_have_accessible_description(re.compile("'c'"))
    expect(page.locator("#tally")).to_contain_text("Mend these")
    inspect_page(page, "editor errors")
