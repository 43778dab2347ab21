"""Previewing and applying a class list, and the links that it makes."""

import pytest
from sqlalchemy import event, select

from grader.courses.people import enrolment
from grader.courses.people.rosters import invitations
from grader.store.database import writing
from grader.store.tables import LogEntry, Membership, Role, Token, User
from tests.support.class_lists import Teacher, links_on
from tests.support.world import FIXED, PASSWORD

HEAD = "ID,Name,Email,Section\n"
LIST = HEAD + "0429,Asha Rao,asha@example.edu,A\n0430,Ben Okafor,,B\n"


@pytest.fixture
def teacher(world, as_):
    return Teacher(as_(world.instructor), world.course)


def roll(world):
    students = enrolment.students(world.db, world.fresh(world.course).id)
    return [(each.student_id, each.user.name, each.email, each.section) for each in students]


def stored(world, *tables):
    every = tables or (User, Membership, Token, LogEntry)
    return [world.db.execute(world.fresh(select(table.__table__))).all() for table in every]


def account(world, user):
    return next(row for row in stored(world, User)[0] if row.id == user.id)


def test_a_preview_changes_nothing_and_neither_does_a_second_upload(world, as_, teacher):
    before, preview = stored(world), teacher.preview(LIST)
    assert "New 2 To update 0" in preview.text
    assert stored(world) == before
    links = links_on(teacher.apply(preview))
    assert roll(world) == [("0429", "Asha Rao", "asha@example.edu", "A"), ("0430", "Ben Okafor", "", "B")]
    assert links["Asha Rao"].rpartition("/")[2] not in str(stored(world))
    assert "Solid Mechanics" in as_().post(links["Asha Rao"], login="asha", password=PASSWORD).text
    assert as_().get(links["Asha Rao"]).status == 404

    before = stored(world)
    assert "nothing to add or update" in teacher.preview(LIST).text
    assert "0 added, 0 updated, 0 removed" in teacher.upload(LIST).text
    assert stored(world) == before


def test_only_what_was_shown_is_applied(world, teacher):
    preview = teacher.preview(LIST)
    world.student("Latecomer")
    before, refused = stored(world), teacher.apply(preview, remove_missing="on")
    assert refused.status == 409
    assert "Latecomer" in refused.text
    assert stored(world) == before
    assert "2 added" in teacher.apply(refused).text
    assert teacher.apply(refused).status == 409


def test_all_or_nothing(world, teacher, monkeypatch):
    world.student("Asha Rao", student_id="0429")
    before = stored(world)
    assert "Rows 3 and 4 have the same ID" in teacher.preview(LIST + "0430,Twin,,").text
    monkeypatch.setattr(invitations, "issue", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        teacher.upload(LIST)
    assert stored(world) == before


def test_the_missing_are_removed_only_if_asked_and_can_come_back(world, as_, teacher):
    link = links_on(teacher.upload(LIST))["Ben Okafor"]
    shorter = HEAD + "0429,Asha Rao,,\n"
    assert "not in the file NameIDEmailSection Ben Okafor" in teacher.preview(shorter).text
    teacher.upload(shorter)
    assert len(roll(world)) == 2
    teacher.upload(shorter, remove_missing="on")
    assert roll(world) == [("0429", "Asha Rao", "asha@example.edu", "A")]
    assert as_().get(link).status == 404
    assert "comes back" in teacher.preview(LIST).text
    assert as_().get(links_on(teacher.upload(LIST))["Ben Okafor"]).status == 200
    assert len(stored(world, User)[0]) == 3


def test_an_id_that_lost_its_zeros_is_matched_if_there_is_one_candidate(world, teacher):
    teacher.upload(LIST)
    before, preview = roll(world), teacher.preview("ID,Name\n429,Asha Rao")
    assert "Row 2: the ID 429 was matched to 0429 (Asha Rao)" in preview.text
    teacher.apply(preview)
    assert roll(world) == before
    assert "New 1 " in teacher.preview("ID,Name\n429,Someone Else\n0429,Asha Rao").text
    assert "New 1 " in teacher.preview("ID,Name,Email\n429,Someone Else,else@example.edu").text
    world.student("Chen", student_id="00429")
    assert "Row 2 could be Asha Rao (0429) or Chen (00429)" in teacher.preview("ID,Name\n429,Asha Rao").text


def test_rows_that_point_two_ways_are_refused(teacher):
    teacher.upload(LIST)
    assert "Row 2 could be Ben Okafor (0430) or Asha" in teacher.preview(HEAD + "0430,A,asha@example.edu,").text
    assert "Rows 2 and 3 both match Asha" in teacher.preview(HEAD + "0429,A,,\n7,B,asha@example.edu,").text


@pytest.mark.parametrize("known_id", ["", "0429"])
def test_a_user_name_finds_a_student_who_joined_by_email(world, teacher, known_id):
    world.student("Asha Rao", email="arao@example.edu", student_id=known_id)
    teacher.upload(f"Username,Student ID,Name\narao,{'' if known_id else '0429'},Asha Rao")
    assert roll(world) == [("0429", "Asha Rao", "arao@example.edu", "")]
    assert "New 1 " in teacher.preview("Username,Student ID,Name\narao,7,Anil Rao").text


@pytest.mark.parametrize("powers", [{}, {"can_teach": True}, {"is_admin": True}])
def test_listing_someone_from_another_course_gives_no_way_into_their_account(world, as_, teacher, powers):
    other = enrolment.create_course(world.db, world.user("Other instructor"), "Fluids", "UTC")
    victim = world.user("Victim", **powers)
    enrolment.join(world.db, other, victim, "0429")
    before = account(world, victim)
    preview = teacher.preview(f"ID,Name,Email\n0429,Guess,{victim.login}")
    assert "Victim" not in preview.text
    link, intruder = links_on(teacher.apply(preview))["Guess"], as_()
    assert "already an account" in intruder.post(link, login=victim.login, password="another password").text
    assert "Fluids" not in intruder.post(link, login="intruder", password="another password").text
    assert account(world, victim) == before
    assert enrolment.membership(world.db, world.course.id, victim.id) is None


def test_a_claimed_account_is_never_renamed_or_given_a_link(world, as_, teacher):
    owner = world.user("Asha's own name")
    as_(owner).post(links_on(teacher.upload(LIST))["Asha Rao"] + "/claim")
    before = account(world, owner)
    assert "matches Asha's own name" in teacher.preview(HEAD + "0429,Renamed,,").text
    assert not teacher.upload(HEAD + "0429,Renamed,thief@example.edu,C").soup.select("a[download]")
    assert roll(world)[0] == ("0429", "Asha's own name", "thief@example.edu", "C")
    teacher.upload(HEAD + "0430,Ben Okafor,,", remove_missing="on")
    assert not teacher.upload(LIST).soup.select("a[download]")
    assert list(links_on(teacher.reissue())) == ["Ben Okafor"]
    assert account(world, owner) == before
    assert owner.id not in [token.user_id for token in stored(world, Token)[0]]


def test_an_account_with_no_login_that_is_also_elsewhere_is_not_this_courses_to_give(world, teacher):
    other = enrolment.create_course(world.db, world.user("Other instructor"), "Fluids", "UTC")
    shared = User(name="Shared")
    with writing(world.db):
        world.db.add_all(Membership(course=each, user=shared, student_id="7") for each in (world.course, other))
    teacher.upload(LIST + "7,Renamed,,")
    assert account(world, shared).name == "Shared"
    assert list(links_on(teacher.reissue())) == ["Asha Rao", "Ben Okafor"]


def test_staff_are_neither_changed_nor_removed(world, teacher):
    assistant = world.student("Assistant", Role.ASSISTANT)
    before = stored(world, User, Membership)
    preview = teacher.preview(HEAD + f"9,Assistant,{assistant.email},A")
    assert "Assistant is on this course's staff" in preview.text
    teacher.apply(preview, remove_missing="on")
    assert stored(world, User, Membership) == before


def test_only_the_courses_instructor_uploads_or_issues_links(world, as_):
    outsider = world.user("Outsider", can_teach=True)
    for someone, status in ((world.student(), 403), (world.student(role=Role.ASSISTANT), 403), (outsider, 404)):
        trying = Teacher(as_(someone), world.course)
        assert (trying.preview(LIST).status, trying.reissue("any").status) == (status, status)


def test_fresh_links_cancel_the_old_but_a_reload_does_not(as_, teacher):
    old = links_on(teacher.upload(LIST))
    edition = teacher.client.get(f"{teacher.base}/sign-in-links").value("edition")
    new = links_on(teacher.reissue(edition))
    assert "none was replaced" in teacher.reissue(edition).text
    assert [as_().get(link).status for link in (*old.values(), *new.values())] == [404, 404, 200, 200]


def test_a_corrected_email_cancels_the_link_that_went_astray(as_, teacher):
    old = links_on(teacher.upload(LIST))
    new = links_on(teacher.upload(HEAD + "0429,Asha Rao,right@example.edu,\n0430,Ben Okafor,ben@example.edu,"))
    assert [as_().get(link).status for link in (*old.values(), *new.values())] == [404, 200, 200]


def test_names_stay_text(teacher):
    page = teacher.upload(HEAD + "1,=1+1,,\n2,<b>x</b>,,")
    assert set(links_on(page)) == {"'=1+1", "<b>x</b>"}
    assert "<b>x</b>" in page.text


@pytest.mark.parametrize("carried", ["", "é", "AAAA"])
def test_a_form_without_its_file_asks_for_one(teacher, carried):
    assert "Choose a file" in teacher.client.post(f"{teacher.base}/class-list", carried=carried, shown="x").text


def test_statements_do_not_grow_with_the_class(world, teacher):
    statements = []
    event.listen(world.database.engine, "before_cursor_execute", lambda *call: statements.append(call[2]))

    def count(size, section):
        statements.clear()
        teacher.upload(HEAD + "".join(f"{n},Student {n}{section},,{section}\n" for n in range(size)))
        return len(statements)

    count(3, "A")
    assert count(6, "B") == count(300, "C")
    assert len(roll(world)) == 300


def test_a_section_is_one_however_it_is_spelt(world, as_, teacher):
    teacher.upload(HEAD + "1,Asha,,Lab A\n")
    assert "nothing to add or update" in teacher.preview(HEAD + "1,Asha,,LAB A\n").text
    teacher.upload(HEAD + "1,Asha,,LAB A\n2,Ben,,lab  a\n3,Chen,,Lab B\n")
    typed = world.student("Dev")
    teacher.client.post(f"/members/{typed.id}", role="student", active="y", section="lab a")
    assert [row[3] for row in roll(world)] == ["Lab A", "Lab A", "Lab B", "Lab A"]


def test_two_stored_spellings_are_one_section(world, as_, teacher):
    students = [world.student(section=name) for name in ("Lab A", "LAB A", "Lab B")]
    exam = world.exam(FIXED, sections=["LAB A"])
    assert [as_(each).get(f"/assignments/{exam.id}").status for each in students] == [200, 200, 404]
    offered = teacher.client.get(f"/assignments/{exam.id}/settings").soup.select("[name=sections]")
    assert [(box["value"], box.has_attr("checked")) for box in offered] == [("LAB A", True), ("Lab B", False)]
