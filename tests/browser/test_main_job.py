"""From an empty installation to a CSV of grades, through the pages alone."""

import csv
import math
import re

from playwright.sync_api import expect

from tests.support.drive_shaft import numbers_in, worked_by_hand
from tests.support.world import PASSWORD


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def join_and_start(page, code, name):
    page.goto("/join")
    page.get_by_label("Course code").fill(code.lower())
    page.get_by_label("Your name").fill(name)
    page.get_by_label("Email or user name").fill(f"{name.split()[0]}@example.org")
    page.get_by_label("Choose a password").fill(PASSWORD)
    press(page, "Join")
    follow(page, "Quiz 1")
    press(page, "Start")
    return numbers_on(page)


def numbers_on(page):
    return numbers_in(page.locator(".statement p").first.inner_text())


def answer(page, torque, stress, twist):
    page.get_by_label("Find the torque").fill(torque)
    page.get_by_label("largest shear stress").fill(stress)
    page.get_by_label("angle of twist").fill(twist)


def grades(page):
    page.goto("/")
    follow(page, "Gradebook")
    with page.expect_download() as download:
        follow(page, "Download CSV")
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        return {row["Name"]: row["Quiz 1 (out of 10)"] for row in csv.DictReader(file)}


def test_a_quiz_is_set_sat_and_graded(server, visit):
    admin = visit()
    admin.goto(re.search(r"http\S+/link/\S+", server.output)[0])
    admin.get_by_label("Your name").fill("Test Administrator")
    admin.get_by_label("Email or user name").fill("admin")
    admin.get_by_label("Choose a password").fill(PASSWORD)
    press(admin, "Save and sign in")
    admin.get_by_label("Name", exact=True).fill("Test Instructor")
    admin.get_by_label("Email or user name").fill("teacher@example.org")
    press(admin, "Create and get their link")

    teacher = visit(timezone_id="Asia/Kolkata")
    teacher.goto(admin.get_by_label("One-time link").input_value())
    teacher.get_by_label("Choose a password").fill(PASSWORD)
    press(teacher, "Save and sign in")
    follow(teacher, "Create a course")
    teacher.get_by_label("Course title").fill("Solid Mechanics")
    expect(teacher.get_by_label("Time zone")).to_have_value("Asia/Kolkata")
    press(teacher, "Create course")
    code = teacher.locator("#join-code").inner_text()

    follow(teacher, "New assignment")
    teacher.get_by_label("Title").fill("Quiz 1")
    press(teacher, "Next: choose questions")
    teacher.get_by_label("Search").fill("hollow-drive-shaft")
    expect(teacher.locator("#found li")).to_have_count(1)
    follow(teacher, "Stress and twist in a hollow drive shaft")
    expect(teacher.locator("#preview")).to_contain_text("Power is torque times angular speed.")
    teacher.get_by_label("Add Stress and twist").check()
    press(teacher, "Add ticked questions")
    teacher.get_by_label("Marks").fill("10")
    press(teacher, "Next: times and rules")
    teacher.get_by_label("Due").fill("2099-01-31T17:00")
    teacher.get_by_label("Tries for each part").fill("1")
    teacher.get_by_label("Students see keys and solutions").select_option("done")
    press(teacher, "Save and publish")
    expect(teacher.locator("main")).to_contain_text("Due Sat 31 Jan 2099, 17:00 IST")

    first, second = visit(), visit()
    first_numbers = join_and_start(first, code, "First Student")
    second_numbers = join_and_start(second, code, "Second Student")
    assert first_numbers != second_numbers

    torque, stress, twist = worked_by_hand(*first_numbers)
    answer(first, f"{torque / 1000:.4f} kNm", f"{stress:.2f}", f"{twist:.5f} rad")
    expect(first.locator(".reading").first).to_have_text(f"Read as {torque / 1000:.4f} kN·m")
    expect(first.locator("#save-status")).to_have_text("Saved")
    first.reload()
    assert numbers_on(first) == first_numbers
    expect(first.get_by_label("largest shear stress")).to_have_value(f"{stress:.2f}")
    expect(first.get_by_text("Worked solution")).to_have_count(0)
    first.get_by_role("button", name="Check").dblclick()
    expect(first.locator("#score")).to_have_text("10 of 10")
    expect(first.locator(".solution")).to_contain_text("Power is torque times angular speed.")

    # The right torque, then the second moment for bending in place of the polar one.
    torque, stress, twist = worked_by_hand(*second_numbers)
    answer(second, f"{torque:.1f}", f"{2 * stress:.2f}", f"{2 * math.degrees(twist):.3f}")
    press(second, "Check")
    expect(second.locator("#score")).to_have_text("2 of 10")
    expect(second.locator(".result").nth(1)).to_contain_text("the second moment for bending")

    assert grades(teacher) == {"First Student": "10", "Second Student": "2"}
    teacher.get_by_role("row", name="Second Student").get_by_role("link").click()
    assert numbers_on(teacher) == second_numbers

    server.stop()
    server.start()
    assert "/link/" not in server.output
    assert grades(teacher) == {"First Student": "10", "Second Student": "2"}
    second.reload()
    assert numbers_on(second) == second_numbers
