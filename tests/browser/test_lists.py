"""Lists in Chromium: written in the editor's form, and shown with their worked solution."""

from playwright.sync_api import expect

import quizbank
from grader.courses.authoring import drafts
from tests.browser.editor import entry, fill, open_draft, press, saved
from tests.browser.screens import PHONE
from tests.quizbank.test_examples_of_lists_and_functions import EXAMPLES

START = "format: 2\nid: a\ntitle: Jobs\ngiven:\n  job: [A, B]\nparts:\n  x: {answer: count(job)}\n"
WORKED = """
text: $A = [[A]]$, $v = [[v]]$, $L = [[L]]$
given: {A: [[2, -1], [-1, 3]], v: '[3, -4] mm', L: 2 m}
steps:
  u: {formula: 'linsolve(A, v)', unit: mm}
  lambda: eigenvalues(A)
  m: {formula: mean(v), unit: mm}
  n: sum(if(v > 0, 1, 0)) + comb(5, 2)
  I: {formula: 'integrate(x^2 + L^2, x, 0, L)', unit: m^3}
  s: {formula: 'derivative(x^3, x, L)', unit: m^2}
  r: solve(r^3 + r == n, r, 0, 9)
parts: {r: {}}
"""


def test_lists_are_written_in_the_form(world, visit, inspect_page):
    page = open_draft(world, visit, drafts.create(world.db, world.course, START))
    fill(entry(page, "Given job"), Items="P, Q, R")
    press(page, "Add a given")
    drawn = entry(page, "Given x1")
    drawn.get_by_label("Drawn as").select_option("A random list or matrix")
    expect(page.locator("#form")).not_to_have_attribute("inert", "")
    fill(drawn, To="3", Unit="day", Size="3")
    drawn.get_by_label("Its items").select_option("All differ")
    press(page, "Add a given")
    entry(page, "Given x2").get_by_label("Drawn as").select_option("A fixed matrix")
    expect(page.locator("#form")).not_to_have_attribute("inert", "")
    fill(entry(page, "Given x2"), Rows="1, 2\n3, 4")
    fill(page, Text="| Job | Time |\n|-|-|\n| [[job]] | [[x1]] |\n\n[[x2]]")
    given = quizbank.parse(saved(page, world).draft).draw(1).given
    assert (str(given["x2"]), sorted(given["x1"].bare)) == ("[[1, 2], [3, 4]]", ["1", "2", "3"])
    expect(page.locator("#preview").get_by_role("columnheader", name="Time (day)")).to_be_visible()
    inspect_page(page, "editor lists")


def test_handed_in_questions_show_their_tables_and_working(world, visit, inspect_page):
    student, schedule = world.student(), EXAMPLES["job-schedule"].split("\n", 3)[3]
    attempt = world.start(world.assignment(world.publish(schedule, 2), world.publish(WORKED, 2)), student)
    page = visit(student, viewport=PHONE)
    page.goto(f"/attempts/{attempt.id}/questions/1")
    token = page.locator("[data-csrf]").get_attribute("data-csrf")
    page.request.post(f"/attempts/{attempt.id}/finish", form={"csrf_token": token})
    page.goto(f"/attempts/{attempt.id}")
    page.locator("details").evaluate_all("all => all.forEach((each) => { each.open = true; })")
    expect(page.locator(".equation math").first).to_be_visible()
    expect(page.get_by_role("cell", name="Due date (day)")).to_be_visible()
    assert page.locator(".statement").evaluate_all("all => all.every((each) => each.scrollWidth <= each.clientWidth)")
    assert "[[" not in page.locator("main").inner_text()
    inspect_page(page, "lists worked")
