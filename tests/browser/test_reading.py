"""The line below an answer box, in Chromium."""

from playwright.sync_api import expect

from tests.browser.screens import PHONE

QUESTION = """\
parts:
  force: {ask: Find the force in the strut., answer: "-12 [kN]", unit: kN, positive: tension}
  heat: {ask: Find its temperature., answer: "573 [K]", unit: K}
  pressure: {ask: Find the gauge pressure., answer: "2 [bar]", unit: bar}
"""


def test_the_reading_follows_what_the_part_says_of_its_answer(world, visit, inspect_page):
    student = world.student()
    attempt = world.start(world.assignment(world.publish(QUESTION, format=2)), student)
    page = visit(student, viewport=PHONE)
    page.goto(f"/attempts/{attempt.id}/questions/1")
    for index, text in enumerate(["F = σA = 12 kN (C) in member BC", "300 °C", "3 bar abs"]):
        page.locator("[data-reader]").nth(index).fill(text)
    expect(page.locator(".reading:visible")).to_have_text(
        [
            "Read as −12 kN. Compression counts as negative here. Ignored: “F = σA”, “in member BC”.",
            "Read as 300 °C. That is 573.15 K.",
            "The question asks for gauge pressure, and this says “abs”. Give the gauge pressure.",
        ]
    )
    inspect_page(page, "readings")
