import math
import re
import time

import pytest
from playwright.sync_api import expect

from grader.courses.assignments import extensions
from grader.courses.grading.responses import work_of
from grader.store import clock
from tests.support.world import CHOICE, DOUBLE, FIXED, MULTI


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def begin(page, exam):
    page.goto(f"/assignments/{exam.id}")
    press(page, "Start")
    expect(page.locator("#palette button").first).to_have_attribute("data-state", "unanswered")


def on_show(page):
    return page.locator(".exam-question:visible")


def box(page):
    return on_show(page).get_by_role("textbox")


def go_to(page, words):
    """Open the question that holds these words, wherever this student's paper has it."""
    position = page.locator(".exam-question", has_text=words).get_attribute("data-position")
    page.locator("#palette button").nth(int(position) - 1).click()
    return page.locator("#palette button").nth(int(position) - 1)


def saved(page):
    expect(page.locator("#save-status")).to_have_text("Saved")


def stored(world):
    (attempt,) = world.attempts()
    return [work_of(world.db, sheet).text("x") for sheet in attempt.sheets]


def catch_up(page):
    page.evaluate("dispatchEvent(new Event('focus'))")


def leave_two_seconds(world, page):
    """The limit is cut only once the test is ready, since a slow machine would lose a race against it."""
    (attempt,) = world.attempts()
    world.change(attempt.assignment, seconds=math.ceil((clock.now() - attempt.started_at).total_seconds()) + 2)
    catch_up(page)


def put_device_clock_forward(page, seconds):
    page.evaluate("ms => { const before = Date.now; Date.now = () => before() + ms; }", 1000 * seconds)


@pytest.fixture
def student(world):
    return world.student()


def test_a_whole_exam(world, student, visit):
    page = visit(student)
    begin(page, world.exam(DOUBLE, CHOICE, MULTI, FIXED, FIXED.replace("much", "many")))
    expect(on_show(page)).to_have_count(1)
    expect(page.locator('#palette [data-state="unseen"]')).to_have_count(4)

    light = go_to(page, "Double it")
    doubled = 2 * int(re.search(r"(\d+) mm", on_show(page).inner_text())[1])
    for key in f"{doubled}7":
        page.locator("#keypad").get_by_role("button", name=key).click()
    page.locator("#keypad").get_by_role("button", name="Backspace").click()
    press(page, "Mark for Review & Next")
    expect(light).to_have_attribute("data-state", "both")

    light = go_to(page, "a colour")
    on_show(page).get_by_label("Steel").check()
    go_to(page, "metals")  # Moving away without Save & Next keeps the answer.
    expect(light).to_have_attribute("data-state", "answered")
    on_show(page).get_by_label("Steel").check()
    press(page, "Save & Next")

    light = go_to(page, "How much")
    box(page).fill("60")
    press(page, "Clear Response")
    expect(light).to_have_attribute("data-state", "unanswered")
    light = go_to(page, "How many")
    press(page, "Mark for Review & Next")
    expect(light).to_have_attribute("data-state", "flagged")

    press(page, "Whole paper")
    expect(on_show(page)).to_have_count(5)
    saved(page)
    page.reload()
    press(page, "Submit…")
    expect(page.locator("#summary [data-state]")).to_have_text(["0", "1", "2", "1", "1"])
    press(page, "Submit paper")
    # One right, one wrong MCQ, half an MSQ, and two blanks: 1 − 1/3.
    expect(page.locator("#score")).to_have_text("0.67 of 5")
    expect(page.locator(".stats")).to_contain_text("Lost to negative marking0.33")


@pytest.mark.parametrize(
    ("typed", "result"),
    [("16×1E6÷(π×40^3)", "79.57747155"), ("sin(30)+cos(90)", "0.5"), ("-2^2+∛(27", "-1"), ("1/0", "Not a number")],
)
def test_the_calculator(world, student, visit, typed, result):
    page = visit(student)
    begin(page, world.exam(FIXED))
    press(page, "Calculator")
    page.keyboard.type(typed + "\n")
    expect(page.locator("#calculator output")).to_have_text(result)
    for key in ("C", "9", "x²", "Equals", "+", "1", "Equals"):
        page.locator("#calculator").get_by_role("button", name=key, exact=True).click()
    expect(page.locator("#calculator output")).to_have_text("82")


def test_time_runs_out_and_one_attempt_is_recorded(world, student, visit):
    page = visit(student)
    begin(page, world.exam(FIXED, seconds=600, attempts=None))
    box(page).fill("60")
    leave_two_seconds(world, page)
    expect(page.locator("#score")).to_have_text("1 of 1")
    expect(page.locator("main")).to_contain_text("The time ran out")
    page.go_back()
    page.reload()
    assert len(world.attempts()) == 1


def test_an_answer_typed_offline_before_the_end_counts_if_it_arrives_in_the_grace_period(world, student, visit):
    page = visit(student)
    begin(page, world.exam(FIXED, seconds=600))
    page.route("**/save", lambda route: route.abort())
    box(page).fill("60")
    leave_two_seconds(world, page)
    expect(page.locator("#timer")).to_have_text("00:00")
    page.keyboard.type("9")
    assert stored(world) == [""]
    page.unroute("**/save")
    expect(page.locator("#score")).to_have_text("1 of 1")


def test_extra_time_keeps_an_old_tab_open(world, student, visit):
    page, exam = visit(student), world.exam(FIXED, seconds=600)
    begin(page, exam)
    box(page).fill("1")
    saved(page)
    extensions.allow(world.db, exam, student, extra_seconds=15 * 60)
    with page.expect_request(re.compile(r"/finish\?time_up")):
        put_device_clock_forward(page, 600)
    expect(page.locator("#timer")).to_have_text(re.compile(r"^24:"))
    box(page).fill("60")
    saved(page)
    assert (stored(world), world.attempts()[0].finished_at) == (["60"], None)


def test_the_timer_shows_the_closing_time_and_ignores_a_wrong_device_clock(world, student, visit):
    page = visit(student)
    page.add_init_script("const real = Date.now; Date.now = () => real() + 5 * 3600e3;")
    begin(page, world.exam(FIXED, seconds=50 * 60, due_in=30))
    expect(page.locator("#timer")).to_have_text(re.compile(r"^29:"))
    box(page).fill("1")
    saved(page)
    put_device_clock_forward(page, 600)
    box(page).fill("60")
    saved(page)
    expect(page.locator("#timer")).to_have_text(re.compile(r"^29:"))
    assert stored(world) == ["60"]


def test_offline_answers_queue_survive_a_reload_and_are_sent(world, student, visit):
    page = visit(student)
    begin(page, world.exam(FIXED, FIXED))
    expect(page.locator(".exam-question")).to_have_count(2)
    page.context.set_offline(True)
    box(page).fill("11")
    press(page, "Save & Next")
    box(page).fill("22")
    expect(page.locator("#save-status")).to_contain_text("Not saved yet")
    press(page, "Submit…")
    press(page, "Submit paper")
    expect(page.locator("#summary-error")).to_contain_text("Not submitted")

    # The page can be had again, but saves still fail.
    page.context.route("**/save", lambda route: route.abort())
    page.context.set_offline(False)
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(box(page)).to_have_value("22")
    expect(page.locator('#palette [data-state="answered"]')).to_have_count(2)

    page.context.unroute("**/save")
    saved(page)
    assert stored(world) == ["11", "22"]


def test_a_killed_tab_loses_nothing_and_zero_counts_as_answered(world, student, server, visit):
    page = visit(student)
    begin(page, world.exam(FIXED, FIXED))
    box(page).fill("0")
    saved(page)
    press(page, "Save & Next")
    expect(on_show(page)).to_have_attribute("data-position", "2")
    # Playwright's offline mode ends with the tab, and so can let its parting save through.
    server.kill()
    box(page).fill("60")
    expect(page.locator("#save-status")).to_contain_text("Not saved yet")
    context, url = page.context, page.url
    page.close(run_before_unload=False)
    server.start()
    assert stored(world) == ["0", ""]

    page = context.new_page()
    page.goto(url)
    expect(box(page)).to_have_value("60")
    saved(page)
    expect(page.locator('#palette [data-state="answered"]')).to_have_count(2)
    assert stored(world) == ["0", "60"]


@pytest.mark.parametrize("other_device", [False, True])
def test_an_older_answer_from_another_tab_never_wins(world, student, visit, other_device):
    old = visit(student)
    begin(old, world.exam(FIXED))
    new = visit(student) if other_device else old.context.new_page()
    asked_at = time.monotonic()
    new.goto(old.url, wait_until="networkidle")
    most_behind = time.monotonic() - asked_at  # A page's idea of the server's time is late by the reply's journey.
    old.route("**/save", lambda route: route.abort())
    box(old).fill("11")
    expect(old.locator("#save-status")).to_contain_text("Not saved yet")
    new.wait_for_timeout(1000 * most_behind)
    box(new).fill("22")
    saved(new)
    old.unroute("**/save")
    saved(old)
    assert stored(world) == ["22"]
    catch_up(old)
    expect(box(old)).to_have_value("22")


def test_the_back_button_shows_each_questions_own_choice(world, student, visit):
    page = visit(student)
    begin(page, world.exam(CHOICE, CHOICE, CHOICE))
    for position in range(3):
        page.locator("#palette button").nth(position).click()
        expect(on_show(page)).to_have_attribute("data-position", str(position + 1))
        on_show(page).get_by_role("radio").nth(position).check()
    saved(page)
    page.goto("/")
    page.go_back()
    expect(page.locator(".exam-question")).to_have_count(3)
    assert (
        page.locator(":checked[type=radio]").evaluate_all("all => all.map(each => each.value)")
        == stored(world)
        == ["A", "B", "C"]
    )


def test_a_busy_server_is_tried_again(world, student, visit):
    page = visit(student)
    begin(page, world.exam(FIXED))
    page.route("**/save", lambda route: route.fulfill(status=503, headers={"Retry-After": "1"}, json={}))
    box(page).fill("60")
    expect(page.locator("#save-status")).to_contain_text("The server cannot save just now")
    page.unroute("**/save")
    saved(page)
    page.route("**/finish", lambda route: route.fulfill(status=503, headers={"Retry-After": "1"}, json={}), times=2)
    press(page, "Submit…")
    press(page, "Submit paper")
    expect(page.locator("#score")).to_have_text("1 of 1")


def tab_to(page, selector):
    for _ in range(80):
        page.keyboard.press("Tab")
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    raise AssertionError(f"The keyboard cannot reach {selector}")


def test_by_keyboard_alone_on_a_phone(world, student, visit):
    page, exam = visit(student, viewport={"width": 360, "height": 740}), world.exam(FIXED, MULTI)
    page.goto(f"/assignments/{exam.id}")
    tab_to(page, "main button")
    page.keyboard.press("Enter")
    for position in (1, 2):
        expect(on_show(page)).to_have_attribute("data-position", str(position))
        expect(page.locator("#palette [data-state]")).to_have_count(2)
        tab_to(page, ".exam-question input")
        if box(page).count():
            tab_to(page, '#keypad [value="6"]')
            page.keyboard.press("Enter")
            tab_to(page, '#keypad [value="0"]')
            page.keyboard.press("Space")
        else:
            for key in ("Space", "Tab", "Space"):
                page.keyboard.press(key)
        tab_to(page, "#next")
        page.keyboard.press("Enter")
    for button in ("#submit", "#confirm"):
        tab_to(page, button)
        page.keyboard.press("Enter")
    expect(page.locator("#score")).to_have_text("2 of 2")


@pytest.mark.parametrize("kind", ["exam", "homework"])
def test_a_question_page_is_under_100_kb(world, student, visit, kind):
    assignment = world.assignment("torsion/geared-shafts-end-rotation", kind=kind)
    page, sizes = visit(student), {}
    page.route("**/*", lambda route: route.continue_())  # Routing turns the cache off.
    page.on("response", lambda response: sizes.update({response.url: len(response.body())} if response.ok else {}))
    attempt = world.start(assignment, student)
    page.goto(f"/attempts/{attempt.id}", wait_until="networkidle")
    assert any(url.endswith("saving.js") for url in sizes)
    assert sum(size for url, size in sizes.items() if not url.endswith(".woff2")) < 100_000
