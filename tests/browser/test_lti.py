"""Launches in a frame, with third-party cookies blocked. The LMS is at localhost, and Torquiz at 127.0.0.1."""

from types import SimpleNamespace

import pytest
from flask import request
from playwright.sync_api import expect

from grader.courses.people import enrolment
from grader.web import background
from tests.browser.screens import DESKTOP
from tests.grader.lms.lti import fakes
from tests.grader.lms.lti.launching import connect, launch, register
from tests.support.answering import HALF, RIGHT, hand_in
from tests.support.world import CHAIN, PASSWORD


@pytest.fixture
def site(app):
    """Chromium lets a frame keep a partitioned cookie. With `partitioning` off it keeps none, like older browsers."""
    site = SimpleNamespace(partitioning=True, proofs=[])

    @app.after_request
    def watch(response):
        if request.path == "/lti/launch":
            site.proofs.append("storage" if "proof" in request.form else "cookie" if request.cookies else "none")
        if not site.partitioning:
            cookies = [each.replace("; Partitioned", "") for each in response.headers.getlist("Set-Cookie")]
            response.headers.setlist("Set-Cookie", cookies)
        return response

    with fakes.serving(app, "127.0.0.1") as site.url:
        yield site


@pytest.fixture
def lms(world, app, site):
    made = fakes.Canvas()
    with fakes.serving(made.app) as made.url:
        made.tool_url, made.tool_keys = "http://localhost", lambda: app.test_client().get("/lti/keys").json
        register(world, made)
        yield made


@pytest.fixture
def quiz(world, as_, lms):
    """An assignment of a course that is already connected."""
    connect(world, as_(), lms)
    return world.assignment(CHAIN)


@pytest.fixture
def open_lms(browser, lms, site):
    context, faults = browser.new_context(viewport=DESKTOP, base_url=site.url), []
    context.set_default_timeout(60_000)
    expect.set_options(timeout=60_000)
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))

    def open_page(*who, **how):
        lms.tool_url, page = site.url, context.new_page()
        site.proofs.clear()
        context.new_cdp_session(page).send("Network.setCookieControls", {"enableThirdPartyCookieRestriction": True})
        page.goto(lms.page(*who, **how))
        return page, page.frame_locator("#tool")

    yield open_page
    context.close()
    assert not faults


def window_from(page, control):
    with page.context.expect_page() as opened:
        control.click()
    return opened.value


def sign_in(page, user, button):
    page.get_by_label("Email or user name").fill(user.login)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name=button).click()


@pytest.mark.parametrize(("partitioning", "proofs"), [(True, ["cookie"]), (False, ["none", "storage"])])
def test_a_framed_launch_needs_no_sign_in(site, quiz, open_lms, partitioning, proofs):
    site.partitioning = partitioning
    page, frame = open_lms("asha", assignment=quiz, lti_storage_target="storage")
    window = window_from(page, frame.get_by_role("button", name="Open Torquiz"))
    window.get_by_role("button", name="Start").click()
    expect(window.get_by_text("Double it.")).to_be_visible()
    assert site.proofs == proofs


def test_with_neither_cookies_nor_storage_the_launch_moves_to_a_window(as_, site, lms, quiz, open_lms):
    launch(as_(), lms, "asha")
    site.partitioning = False
    page, frame = open_lms("asha", assignment=quiz)
    window = window_from(page, frame.get_by_role("link", name="Open in a new window"))
    window.wait_for_url(f"/assignments/{quiz.id}")


def test_an_instructor_connects_a_course_and_picks_in_the_frame(world, site, lms, open_lms, inspect_page):
    quiz, site.partitioning = world.assignment(CHAIN), False
    lms.enrol("teacher", fakes.INSTRUCTOR)
    page, frame = open_lms("teacher", picking=True, lti_storage_target="storage")
    window = window_from(page, frame.get_by_role("button", name="I already have a Torquiz account"))
    expect(window.get_by_role("heading", name="Link your account")).to_be_visible()
    inspect_page(window)
    sign_in(window, world.instructor, "Sign in and link")
    expect(window.get_by_role("heading", name="Connect your course")).to_be_visible()
    inspect_page(window)
    window.get_by_role("button", name="Connect", exact=True).click()
    expect(window.get_by_text("This course is connected")).to_be_visible()
    frame.get_by_role("button", name="pick an assignment").click()
    frame.get_by_label("Quiz").check()
    frame.get_by_role("button", name="Add to Canvas").click()
    expect(frame.get_by_text("The link is added.")).to_be_visible()
    assert lms.picked[0][fakes.DL + "content_items"][0]["custom"] == {"torquiz_assignment": str(quiz.id)}


def test_the_pages_are_accessible(world, as_, lms, quiz, open_lms, inspect_page):
    for subject, answers in (("asha", RIGHT), ("ben", HALF), ("chen", None)):
        launch(as_(), lms, subject, assignment=quiz)
        if answers:
            hand_in(world, quiz, enrolment.students(world.fresh(world.db), world.course.id)[-1], answers)
    del lms.people["ben"]
    world.student("Dara")
    background.catch_up(world.database)
    for subject, how, heading in (
        ("newcomer", {}, "Week 1"),
        ("newcomer", {"claims": {"exp": 1}}, "could not be opened"),
        ("teacher", {"picking": True}, "Pick an assignment"),
        ("teacher", {"link": "link-2"}, "Choose what this link opens"),
    ):
        page, _ = open_lms(subject, path="start", **how)
        expect(page.get_by_role("heading", name=heading)).to_be_visible()
        inspect_page(page)
    for path in ("", "/links/1"):
        page.goto(f"/courses/{world.course.id}/lms{path}")
        inspect_page(page)
    page.goto("/sign-in?next=/admin/lms")
    sign_in(page, world.user("Admin", is_admin=True), "Sign in")
    page.get_by_text("the key itself").click()
    inspect_page(page)
