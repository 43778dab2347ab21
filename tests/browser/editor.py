"""Driving the question editor."""

from playwright.sync_api import expect
from sqlalchemy import select

from grader.store.tables import CourseQuestion


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).click()


def entry(page, name):
    return page.get_by_role("group", name=name, exact=True)


def pinned(page, name):
    """An entry that is still found after it has been renamed."""
    box = entry(page, name).get_by_label("Name", exact=True).get_attribute("id")
    return page.locator(".entry").filter(has=page.locator(f'[id="{box}"]'))


def fill(scope, **boxes):
    for label, text in boxes.items():
        scope.get_by_label(label.replace("_", " "), exact=True).fill(text)


def saved(page, world):
    expect(page.locator("#save-status")).to_have_text("Saved")
    return world.db.scalars(world.fresh(select(CourseQuestion))).first()


def open_draft(world, visit, own, someone=None):
    page = visit(someone or world.instructor)
    page.goto(f"/courses/{world.course.id}/questions/{own.id}")
    expect(page.locator("#tally")).to_contain_text("No errors")
    return page
