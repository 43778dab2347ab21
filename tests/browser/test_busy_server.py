"""What a student sees when the server is full, and that each page gets through afterwards."""

from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from grader.web import overload
from tests.grader.lms.lti.fakes import serving
from tests.support.world import FIXED


@pytest.fixture
def server(app):
    """In this process, so that a test can fill it."""
    with serving(app, "127.0.0.1") as url:
        yield SimpleNamespace(url=url)


def test_a_page_that_is_turned_away_loads_itself_later(world, visit, monkeypatch):
    page = visit(world.student())
    with monkeypatch.context() as patch:
        patch.setitem(overload.ROOM, overload.Rank.USUAL, 0)
        assert page.goto("/account", wait_until="commit").status == 503
    expect(page.get_by_role("button", name="Sign out")).to_be_visible()


def test_the_busy_page_is_accessible(world, visit, inspect_page, monkeypatch):
    page = visit(world.student())
    monkeypatch.setitem(overload.ROOM, overload.Rank.USUAL, 0)
    monkeypatch.setattr(overload, "random", SimpleNamespace(randint=lambda *_: 3600))
    page.goto("/account")
    expect(page.get_by_text("saved or handed in is safe")).to_be_visible()
    inspect_page(page)


def check_while_full(world, visit, patch):
    member = world.student()
    attempt = world.start(world.assignment(FIXED), member)
    page = visit(member)
    page.goto(f"/attempts/{attempt.id}")
    page.locator("[data-part] [type=text]").fill("60")
    expect(page.locator("#save-status")).to_have_text("Saved")
    patch.setitem(overload.ROOM, overload.Rank.USUAL, 0)
    with page.expect_response(lambda response: response.status == 503 and response.request.is_navigation_request()):
        page.get_by_role("button", name="Check").click()
    return page


def test_a_check_that_is_turned_away_sends_itself_again(world, visit, monkeypatch):
    with monkeypatch.context() as patch:
        page = check_while_full(world, visit, patch)
    expect(page.locator(".result")).to_have_attribute("data-verdict", "right")


def test_the_page_that_keeps_a_form_is_accessible(world, visit, inspect_page, monkeypatch):
    monkeypatch.setattr(overload, "random", SimpleNamespace(randint=lambda *_: 3600))
    page = check_while_full(world, visit, monkeypatch)
    expect(page.get_by_text("What you sent is kept")).to_be_visible()
    inspect_page(page, "form kept")
