"""The checklist, approvals and the request for a new password, as they are drawn."""

from grader.courses.people import enrolment
from grader.store.database import writing
from tests.support.world import PASSWORD

LIST = b"ID,Name,Email,Section\n0429,Asha Rao,asha@example.edu,A\n0430,Ben Okafor,,B\n"


def test_a_student_who_joined_by_code_is_approved_on_exam_day(world, visit, inspect_page):
    exam = world.exam("torsion/hollow-drive-shaft", "stress/glued-scarf-joint", title="Midterm")
    asha, *_ = (
        enrolment.sign_up(world.db, world.course, name, name.split()[0].lower(), PASSWORD, student_id)
        for name, student_id in (("Asha Rao", "0429"), ("Ben Okafor", "0430"), ("Chen Wei", "0500"))
    )
    teacher, student = visit(world.instructor), visit(asha)
    teacher.goto(f"/courses/{world.course.id}/class-list")
    teacher.get_by_label("Class list").set_input_files({"name": "class.csv", "mimeType": "text/csv", "buffer": LIST})
    teacher.get_by_role("button", name="Preview the changes").click()
    teacher.get_by_label("who signs in as ben").check()
    inspect_page(teacher, "self-joined in a class list")
    teacher.get_by_role("button", name="Apply these changes").click()
    teacher.get_by_role("link", name="Back to People").click()
    teacher.get_by_text("Waiting for approval (2)").wait_for()
    inspect_page(teacher, "approvals")

    teacher.goto(f"/assignments/{exam.id}/questions")
    teacher.get_by_role("button", name="Make a private copy").first.click()
    teacher.get_by_text("This copy has taken").wait_for()
    teacher.goto(f"/assignments/{exam.id}/questions")
    inspect_page(teacher, "exam checklist")

    student.goto(f"/assignments/{exam.id}")
    inspect_page(student, "not approved")
    teacher.goto(f"/assignments/{exam.id}/live")
    inspect_page(teacher, "approvals in an exam")
    teacher.get_by_role("button", name="Approve", exact=True).first.click()
    teacher.get_by_text("Nothing has changed yet").wait_for()
    inspect_page(teacher, "preview of an approval")
    teacher.get_by_role("button", name="Apply this change").click()
    teacher.get_by_role("link", name="Done").click()
    teacher.wait_for_url("**/live")
    student.reload()
    student.get_by_role("button", name="Start").click()
    student.wait_for_url("**/attempts/*")


def test_joining_asks_for_a_new_password_when_it_must(world, visit, inspect_page):
    with writing(world.db):
        (user := world.user("Asha")).password_issuer_id = world.user("Other instructor").id
    page = visit(user)
    page.goto(f"/join?code={world.course.join_code}")
    page.get_by_role("button", name="Join").click()
    page.get_by_label("New password").fill("hers and hers alone")
    inspect_page(page, "join with a new password")
    page.get_by_role("button", name="Join").click()
    page.get_by_text("You have joined Solid Mechanics").wait_for()
