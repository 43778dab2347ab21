"""A class comes in from a file, and its grades go back out in one. Everyone here is invented."""

import re

from playwright.sync_api import expect

from grader.courses.attempts import sitting
from tests.grader.courses.people.rosters.files import records, workbook
from tests.grader.lms.gradefiles import importers
from tests.support.world import FIXED, PASSWORD


def upload(page, label, content, button):
    page.get_by_label(label).set_input_files({"name": "saved.csv", "mimeType": "text/csv", "buffer": content})
    page.get_by_role("button", name=button).click()


def download(page, name, role="link"):
    with page.expect_download() as started:
        page.get_by_role(role, name=name).click()
    return started.value.suggested_filename, started.value.path().read_bytes()


def test_a_class_upload(world, visit, inspect_page):
    world.student("Asha Rao", student_id="0429")
    world.student("Left Early", student_id="0001")
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/people")
    page.get_by_role("link", name="Upload a class list").click()
    upload(page, "Class list", b"Roll No.,Name\n7,Ben\n7,Chen\n,Dana", "Preview the changes")
    expect(page.get_by_role("alert")).to_contain_text("Rows 2 and 3 have the same ID")
    inspect_page(page)

    newcomers = [[f"ME{n:03}", f"Zoë Müller {n}", f"zoe{n}@example.edu", "B"] for n in range(12)]
    content = workbook(["Autumn"], ["Roll No.", "Name", "Email", "Section"], [429, "Asha Rao", None, "A"], *newcomers)
    upload(page, "Class list", content, "Preview the changes")
    expect(page.get_by_text("the ID 429 was matched to 0429")).to_be_visible()
    inspect_page(page)
    page.get_by_label("Remove 1 student").check()
    page.get_by_role("button", name="Apply these changes").click()
    expect(page.get_by_role("status")).to_contain_text("12 added, 1 updated, 1 removed")
    inspect_page(page)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == 2
    name, content = download(page, "Download as CSV")
    assert name == "Solid Mechanics sign-in links.csv"

    student = visit()
    student.goto(records(content)[0]["Link"])
    student.get_by_label("Choose a password").fill(PASSWORD)
    student.get_by_role("button", name="Save and sign in").click()
    expect(student.get_by_text("Solid Mechanics").first).to_be_visible()

    page.get_by_role("link", name="Back to People").click()
    page.get_by_role("link", name="Issue sign-in links").click()
    inspect_page(page)
    page.get_by_role("button", name="Issue 11 new links").click()
    expect(page.locator(".slips li")).to_have_count(11)


def test_a_grade_file_round_trip(world, visit, inspect_page):
    exam = world.exam(FIXED, title="Quiz 1")
    attempt = world.start(exam, world.student("Asha Rao", student_id="0429"))
    sitting.save_form(world.db, attempt.sheets[0], {"x": "60"})
    sitting.finish(world.db, attempt)
    world.student("Ben Okafor", student_id="0430")
    export = (
        b"Student,ID,SIS User ID,SIS Login ID,Section,Lab (50),Quiz 1 (51)\n    Points Possible,,,,,5.00,10.00\n"
        b'"Rao, Asha",31,0429,arao,A,4.00,3.00\n"Okafor, Ben",32,0430,bokafor,A,,\n"Li, Chen",33,0431,cli,A,,\n'
    )
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/gradebook")
    page.get_by_role("link", name="Export for an LMS").click()
    inspect_page(page)
    assert download(page, "Make the file", "button")[0] == "Quiz 1 grades.xlsx"
    upload(page, "Gradebook export", export, "Choose a column")
    expect(page.get_by_label("Column to fill").locator(":checked")).to_have_text("Quiz 1 (out of 10)")
    inspect_page(page)
    page.get_by_role("button", name="Fill it in").click()
    expect(page.get_by_text("Chen Li (row 5, 0431)")).to_be_visible()
    inspect_page(page)
    name, content = download(page, "Download the file")
    assert name == "Quiz 1 for Canvas.csv"
    assert importers.canvas(content, [("31", "0429", "arao")], {51: "Quiz 1"}) == ({"Quiz 1": {"0429": 10}}, {})
