import pytest
from sqlalchemy import func, select

from grader.courses.attempts import reports, sitting
from grader.store.tables import Response, Sheet, User
from tests.support.world import FIXED


@pytest.fixture
def people(world):
    quiz, members = world.assignment(FIXED), [world.student("Erasable Person"), world.student("Bystander")]
    for member, text in zip(members, ("1234567", "7654321"), strict=True):
        sheet = world.start(quiz, member).sheets[0]
        sitting.save_form(world.db, sheet, {"x": text})
        sitting.check(world.db, sheet)
        reports.file(world.db, sheet, f"From {member.user.name}")
    return members


@pytest.fixture
def admin(world, as_):
    return as_(world.user("Admin", is_admin=True))


def test_an_export_holds_one_persons_data_and_no_secret(people, admin):
    page = admin.get(f"/admin/users/{people[0].user_id}/data.json")
    data = page.response.json
    assert [row["text"] for row in (*data["responses"], *data["problem_reports"])] == [
        "1234567",
        "From Erasable Person",
    ]
    assert data["attempts"][0]["score"] == "0"
    for absent in ("Bystander", "7654321", "argon2", people[0].user.session_key):
        assert absent not in page.html


def test_erasing_removes_one_person_from_the_file_too(world, people, admin, tmp_path):
    path = f"/admin/users/{people[0].user_id}/erase"
    assert "Nothing was erased" in admin.post(path, name="Someone Else").text
    world.db.close()
    admin.post(path, name="Erasable Person")
    assert "Erasable Person" not in world.db.scalars(select(User.name)).all()
    assert world.db.scalars(select(Response.text)).all() == ["7654321"]
    assert world.db.scalar(select(func.count(Sheet.id))) == 1
    assert not any(b"Erasable" in file.read_bytes() for file in tmp_path.glob("data/torquiz.sqlite3*"))


def test_a_class_is_not_left_without_its_instructor(world, people, admin):
    assert "only instructor" in admin.post(f"/admin/users/{world.instructor.id}/erase", name="Instructor").text
