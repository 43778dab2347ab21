"""From an empty installation to a CSV of grades, over HTTP to the real server, through the pages alone."""

import csv
import math
import re

from benchmarks.serving import Server
from tests.support.drive_shaft import numbers_in, worked_by_hand
from tests.support.http_visitor import Visitor
from tests.support.seeding import seeded_torquiz
from tests.support.world import PASSWORD


def invite_an_instructor(server):
    admin = Visitor(re.search(r"http\S+/link/\S+", server.output)[0])
    admin.fill({"Your name": "Test Administrator", "Email or user name": "admin", "Choose a password": PASSWORD})
    admin.press("Save and sign in")
    admin.fill({"Name": "Test Instructor", "Email or user name": "teacher@example.org"})
    admin.press("Create and get their link")
    teacher = Visitor(admin.field("One-time link")["value"])
    teacher.fill({"Choose a password": PASSWORD})
    teacher.press("Save and sign in")
    return teacher


def set_a_quiz(teacher):
    teacher.follow("New assignment")
    teacher.fill({"Title": "Quiz 1"})
    teacher.press("Next: choose questions")
    teacher.fill({"Search": "hollow-drive-shaft"})
    teacher.press("Search")
    teacher.fill({"Add Stress and twist in a hollow drive shaft": True})
    teacher.press("Add ticked questions")
    teacher.fill({"Marks": "10"})
    teacher.press("Next: times and rules")
    teacher.fill({"Due": "2099-01-31T17:00", "Tries for each part": "1", "Students see keys and solutions": "done"})
    teacher.press("Save and publish")


def join_and_start(server, code, name):
    student = Visitor(f"{server.url}/join")
    login = f"{name.split()[0]}@example.org"
    student.fill({"Course code": code, "Your name": name, "Email or user name": login, "Choose a password": PASSWORD})
    student.press("Join")
    student.follow("Quiz 1")
    student.press("Start")
    return student


def numbers_shown_to(visitor):
    return numbers_in(visitor.text(".statement p"))


def check(student, torque, stress, twist):
    student.fill({"Find the torque": torque, "largest shear stress": stress, "angle of twist": twist})
    student.press("Check")


def grades(teacher):
    teacher.open("/")
    teacher.follow("Gradebook")
    teacher.follow("Download CSV")
    rows = csv.DictReader(teacher.content.decode("utf-8-sig").splitlines())
    return {row["Name"]: row["Quiz 1 (out of 10)"] for row in rows}


def test_a_quiz_is_set_sat_and_graded(empty_database, environment, tmp_path):
    with Server(tmp_path / "data", environment=environment, program=seeded_torquiz("main job")) as server:
        teacher = invite_an_instructor(server)
        teacher.follow("Create a course")
        teacher.fill({"Course title": "Solid Mechanics", "Time zone": "Asia/Kolkata"})
        teacher.press("Create course")
        code = teacher.text("#join-code")
        set_a_quiz(teacher)
        assert "Due Sat 31 Jan 2099, 17:00 IST" in teacher.text()

        first, second = (join_and_start(server, code, name) for name in ("First Student", "Second Student"))
        first_numbers, second_numbers = numbers_shown_to(first), numbers_shown_to(second)
        assert first_numbers != second_numbers
        assert "Worked solution" not in first.text()

        torque, stress, twist = worked_by_hand(*first_numbers)
        check(first, f"{torque / 1000:.4f} kNm", f"{stress:.2f}", f"{twist:.5f} rad")
        assert first.text("#score") == "10 of 10"
        assert "Power is torque times angular speed." in first.text(".solution")

        # The right torque, then the second moment for bending in place of the polar one.
        torque, stress, twist = worked_by_hand(*second_numbers)
        check(second, f"{torque:.1f}", f"{2 * stress:.2f}", f"{2 * math.degrees(twist):.3f}")
        assert second.text("#score") == "2 of 10"
        assert "the second moment for bending" in second.text()
        assert grades(teacher) == {"First Student": "10", "Second Student": "2"}

        server.stop()
        assert "Traceback" not in server.output
        server.start()
        assert "/link/" not in server.output
        assert grades(teacher) == {"First Student": "10", "Second Student": "2"}
        second.open(second.url)
        assert numbers_shown_to(second) == second_numbers
    assert "Traceback" not in server.output
