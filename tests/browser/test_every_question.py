"""Practice and mock tests draw from the whole bank, so every question must suit a phone and pass axe."""

import pytest

from grader.courses.attempts import sitting
from quizbank.reading.library import built_in_files

IDS = sorted(built_in_files())
PAPERS = [IDS[start : start + 20] for start in range(0, len(IDS), 20)]


@pytest.mark.sqlite_only
@pytest.mark.parametrize("questions", PAPERS, ids=lambda questions: questions[0])
def test_questions_with_their_solutions(world, visit, inspect_page, questions):
    student = world.student()
    attempt = world.start(world.exam(*questions), student)
    sitting.finish(world.db, attempt)
    sitting.settle(world.db, attempt)
    page = visit(student)
    page.goto(f"/attempts/{attempt.id}")
    page.locator("details").evaluate_all("all => all.forEach((each) => (each.open = true))")
    assert page.locator(".solution:visible").count() == len(questions)
    inspect_page(page, questions[0])


MATHS_IN_NAMES = r"""
    text: |
      | | $M$ | Twist $\theta$ |
      |---|---|---|
      | Shaft | 1 | 2 |
    parts:
      x: {ask: Find $d^4$., answer: '1 [mm]', unit: mm}
      y:
        type: choice
        ask: Which is a stress?
        shuffle: false
        options: [{text: '$\frac{T}{Z}$', right: true}, '$T < \text{"Z"}$']
"""


def test_a_screen_reader_is_given_the_maths_in_labels_options_and_headings(world, visit, inspect_page):
    student = world.student()
    attempt = world.start(world.assignment(MATHS_IN_NAMES), student)
    page = visit(student)
    page.goto(f"/attempts/{attempt.id}")
    # Playwright works names out for itself, so ask Chromium.
    nodes = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]

    def names(role):
        return [" ".join(node["name"]["value"].split()) for node in nodes if node["role"]["value"] == role]

    assert names("columnheader") == ["M", "Twist θ"]
    assert names("radio") == ["A T/Z", 'B T < "Z"']
    assert any("Find d⁴" in name for name in names("textbox"))
    inspect_page(page, "maths in names")
