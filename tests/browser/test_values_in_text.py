"""Tidy terms, exact forms, a filled drawing and a word from a step, in Chromium."""

from playwright.sync_api import expect

import quizbank
from grader.courses.authoring import drafts
from grader.courses.questions import versions
from quizbank.files.images import data_uri
from tests.browser.screens import PHONE
from tests.browser.test_authoring_pages import entry, fill, open_draft
from tests.browser.test_authoring_pages import saved as saved_draft
from tests.browser.test_exam import press
from tests.support.making import HEADER
from tests.support.pipe_flow import pipe

SPRING = b"""<svg xmlns="http://www.w3.org/2000/svg" width="240" height="50"><rect width="240" height="50" fill="#fff"/>
<path d="M10 35h60l10-8 20 16 20-16 20 16 10-8h70" fill="none" stroke="#000"/>
<text x="70" y="16">k = [[k]]</text></svg>"""
ROOTS = r"""
text: |
  Take $y = [[a]]x^2 + [[b]]x + [[c]]$, or in a sentence y = [[a]]x² + [[b]]x + [[c]], which opens
  [[if(a < 0, 'downward', 'upward')]].

  $$\frac{d^2y}{dx^2} + [[a]]\frac{dy}{dx} + [[c]]y = [[a]]e^{[[a]]x}\sin [[b]]x + [[b / 4 as fraction]]x$$

  ![A spring](spring.svg)
given: {a: -1, b: -6, c: 0, k: 12 kN/m}
steps:
  root: (-b - sqrt(b^2 - 4 * a * 3)) / (2 * a)
  opens: if(a < 0, 'downward', 'upward')
parts:
  root: {ask: Which is a root of $y + 3$?, show: surd, deliver: choice}
  angle: {ask: Write 135° in radians., answer: '135 [deg]', unit: rad, show: pi, decimals: 2}
  area: {type: expression, ask: Integrate y., symbols: [x], answer: a * x^3 / 3 + b * x^2 / 2 + c * x}
  opens: {type: word, ask: Which way does it open?}
  picked: {type: word, ask: Pick the way., answer: opens, deliver: choice, wrong_words: [sideways]}
"""


def test_a_student_reads_tidy_text_and_answers_with_a_word(world, visit, inspect_page):
    student, homework = world.student(), world.assignment(pipe())
    made = quizbank.parse(HEADER + ROOTS, images={"spring.svg": data_uri("spring.svg", SPRING)})
    homework.items[0].versions = [versions.store(world.db, made)]
    world.db.commit()
    attempt = world.start(homework, student)
    page = visit(student, viewport=PHONE)
    page.goto(f"/attempts/{attempt.id}/questions/1")
    expect(page.locator("main")).to_contain_text("y = −x² − 6x, which opens downward.")
    assert page.get_by_alt_text("A spring").evaluate("image => image.naturalWidth") == 240
    page.get_by_label("Which way does it open?").fill("It is downward")
    page.get_by_role("radio", name="sideways").check()
    page.get_by_role("radio", name="2√3 − 3").check()
    press(page, "Check")
    expect(page.locator("[data-verdict=right]")).to_have_count(2)
    inspect_page(page, "tidy text")
    token = page.locator("[data-csrf]").get_attribute("data-csrf")
    page.request.post(f"/attempts/{attempt.id}/finish", form={"csrf_token": token})
    page.goto(f"/attempts/{attempt.id}")
    expect(page.locator(".key").nth(1)).to_contain_text("≈ 2.36 rad")
    inspect_page(page, "exact keys")


def test_the_form_alone_asks_for_a_word(world, visit, inspect_page):
    start = pipe().replace("regime: {type: word, ask: 'What kind of flow is in the pipe?', deliver: text}", "x: Re")
    page = open_draft(world, visit, drafts.create(world.db, world.course, HEADER + start))
    entry(page, "Part x").get_by_label("Answered with").select_option("word")
    page.get_by_text("Other words and feedback").click()
    fill(entry(page, "Part x"), Answer="regime", Synonyms="laminar, streamline", Wrong_words="choked, sonic")
    entry(page, "Part x").get_by_label("Set as").select_option("choice")
    expect(page.locator("#preview").get_by_role("radio")).to_have_count(4)
    page.evaluate("scrollTo(0, 0)")  # Otherwise some button is part-way under the sticky bar, as in any scrolling.
    inspect_page(page, "word in the editor")
    assert quizbank.parse(saved_draft(page, world).draft).parts["x"].words == (
        "laminar",
        "turbulent",
        "choked",
        "sonic",
    )
