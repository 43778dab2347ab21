"""The manual in Chromium, with axe."""

from playwright.sync_api import expect


def test_a_visitor_finds_a_page_of_the_manual(visit, inspect_page):
    page = visit()
    page.goto("/")
    page.get_by_role("link", name="Help").click()
    page.get_by_role("link", name="For students").click()
    expect(page.locator("article img")).to_have_js_property("naturalWidth", 1200)
    page.get_by_role("link", name="Manual", exact=True).click()
    page.get_by_role("link", name="Question files").click()
    page.get_by_role("navigation", name="On this page").get_by_role("link", name="Steps").click()
    expect(page.get_by_role("heading", name="Steps", exact=True)).to_be_in_viewport()
    inspect_page(page, "manual")
