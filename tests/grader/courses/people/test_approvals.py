"""Nobody takes a listed place, or sits an exam, on the strength of the join code."""

import pytest
from sqlalchemy import select

from grader.courses.assignments import printing
from grader.courses.people import enrolment
from grader.store.database import writing
from grader.store.tables import Allowance, LogEntry, Role
from tests.support.class_lists import Teacher, links_on
from tests.support.world import FIXED, PASSWORD

LIST = "ID,Name,Email,Section\n0429,Asha Rao,asha@example.edu,A\n0430,Ben Okafor,,B\n"


@pytest.fixture
def teacher(world, as_):
    return Teacher(as_(world.instructor), world.course)


@pytest.fixture
def join(world, as_):
    def by_code(login, student_id=""):
        details = {"name": login.title(), "login": login, "password": PASSWORD, "student_id": student_id}
        client = as_()
        assert "You have joined" in client.post("/join", details, code=world.course.join_code).text
        return client

    return by_code


@pytest.fixture
def exam(world):
    return world.exam(FIXED)


def sits(client, exam):
    return client.post(f"/assignments/{exam.id}/start").path.startswith("/attempts/")


def holder_of(world, student_id):
    (member,) = (
        each for each in enrolment.students(world.fresh(world.db), world.course.id) if each.student_id == student_id
    )
    return member


def buttons(teacher, name, path=None):
    page = teacher.client.get(path or f"{teacher.base}/people")
    return [field["value"] for field in page.soup.select(f"[name={name}]")]


def answer(teacher, **fields):
    """A preview, if there is one, is applied."""
    page = teacher.client.post(f"{teacher.base}/approvals", fields)
    apply = page.soup.select_one("form[action*='/apply']")
    return teacher.client.post(apply["action"], preview=page.value("preview")) if apply else page


def log(world):
    return world.db.scalars(world.fresh(select(LogEntry.action).order_by(LogEntry.id))).all()


@pytest.mark.parametrize(("login", "student_id"), [("mal", "0429"), ("mal", "429"), ("ASHA@example.edu", "")])
def test_the_code_with_a_listed_id_or_email_only_asks(world, as_, teacher, join, exam, login, student_id):
    link = links_on(teacher.upload(LIST))["Asha Rao"]
    impostor = join(login, student_id)
    assert holder_of(world, "0429").user.login is None and not sits(impostor, exam)
    assert "ask your instructor to approve you" in impostor.get(f"/assignments/{exam.id}").text
    assert "Asks for the place of Asha Rao (0429" in teacher.client.get(f"{teacher.base}/people").text
    assert log(world)[-1].startswith("Joined by code, and asks for approval")
    grades = teacher.client.get(f"{teacher.base}/gradebook.csv").html
    assert grades.count("429") == 1 and grades.count("asha@example.edu") == 1

    (asha := as_()).post(link, login="asha", password=PASSWORD)
    assert sits(asha, exam)
    assert "Asha Rao (0429), who has already signed in" in teacher.client.get(f"{teacher.base}/people").text
    answer(teacher, approve=buttons(teacher, "approve")[0])
    assert holder_of(world, "0429").user.login == "asha"


def test_an_approval_on_exam_day_gives_the_place_and_its_extra_time(world, as_, teacher, join):
    link = links_on(teacher.upload(LIST))["Asha Rao"]
    exam, live = world.exam(FIXED, sections=["A"]), "/assignments/{}/live"
    with writing(world.db):
        world.db.add(Allowance(assignment_id=exam.id, user_id=holder_of(world, "0429").user_id, extra_seconds=600))
    asha = join("asha", "0429")
    assert "need your instructor's approval" in asha.get(teacher.base).text
    (key,) = buttons(teacher, "approve", live.format(exam.id))
    page = answer(teacher, approve=key, exam=exam.id)
    assert page.soup.find("a", string="Done")["href"] == live.format(exam.id)
    assert log(world)[-1] == "Approve asha as Asha Rao (0429)"
    assert sits(asha, exam) and as_().get(link).status == 404
    (attempt,) = world.attempts()
    assert (attempt.deadline - attempt.started_at).total_seconds() == 3600 + 600
    assert "has been answered" in answer(teacher, approve=key).text


def test_a_second_account_has_homework_but_no_exam_and_no_solutions(world, teacher, join, exam):
    teacher.upload(LIST)
    second = join("second")
    assert sits(second, world.assignment(FIXED)) and not sits(second, exam)
    assert "Practice opens once" in second.post("/practice", like="torsion/hollow-drive-shaft").text
    assert second.post("/mock-tests", length=5).status == 403
    text = teacher.client.get(f"/assignments/{exam.id}/questions").text
    assert "2 students: only those on the class list" in text and "1 other joined by code" in text


def test_with_no_class_list_the_code_is_enough_and_a_later_list_ends_no_exam(world, teacher, join, exam):
    early = join("early", "7")
    assert sits(early, exam) and not buttons(teacher, "approve")
    assert "1 of them joined by code" in teacher.preview(LIST).text
    teacher.upload(LIST)
    assert early.save(world.attempts()[0].sheets[0], "60").status_code == 200 and sits(early, exam)
    assert not sits(early, world.exam(FIXED))


def test_declining_is_logged_and_can_be_taken_back(world, teacher, join, exam):
    teacher.upload(LIST)
    late = join("late", "0500")
    answer(teacher, decline=buttons(teacher, "decline")[0])
    assert log(world)[-1] == "Declined late" and not buttons(teacher, "decline") and not sits(late, exam)
    assert "declined your request" in late.get(f"/assignments/{exam.id}").text
    answer(teacher, approve=buttons(teacher, "approve")[0])
    assert sits(late, exam) and holder_of(world, "0500").user.login == "late"


def test_an_approval_gives_only_what_was_shown(world, teacher, join, exam):
    teacher.upload(LIST)
    ben = join("ben", "0430")
    (key,) = buttons(teacher, "approve")
    ben.post("/join", code=world.course.join_code, student_id="0429")
    assert "has changed" in answer(teacher, approve=key).text
    assert holder_of(world, "0429").user.login is None and not sits(ben, exam)


def test_approving_all_passes_over_rivals_for_one_place(world, teacher, join, exam):
    teacher.upload(LIST)
    clients = [join(*each) for each in (("asha", "0429"), ("mal", "0429"), ("ben", "0430"), ("chen", "0431"))]
    asha, _, _, mal, everyone = buttons(teacher, "approve")
    assert "nothing was done" in answer(teacher, approve=f"{asha} {mal}").text
    assert "Approve 2 students. Applied" in answer(teacher, approve=everyone).text
    assert [sits(each, exam) for each in clients] == [False, False, True, True]


def test_an_unapproved_namesake_is_told_apart_and_gets_no_printed_paper(world, teacher, join, exam):
    teacher.upload(LIST)
    join("asha rao", "0429")
    rows = teacher.client.get(f"/assignments/{exam.id}/live").soup.select("tbody th")
    assert [row.get_text() for row in rows] == ["Asha Rao", "Asha Rao Not approved", "Ben Okafor"]
    job = printing.order(world.fresh(world.db), exam, world.instructor, printing.For.STUDENT)
    assert job.request["holders"] == [holder_of(world, each).id for each in ("0429", "0430")]


def test_an_assistant_sees_requests_but_has_no_buttons(world, as_, teacher, join):
    teacher.upload(LIST)
    join("asha", "0429")
    page = as_(world.student(role=Role.ASSISTANT)).get(f"{teacher.base}/people")
    assert "Waiting for approval (1)" in page.text and not page.soup.select("#approvals button")


def test_their_own_link_needs_no_approval_and_keeps_their_work(world, teacher, join, exam):
    link, asha = links_on(teacher.upload(LIST))["Asha Rao"], join("asha")
    sits(asha, world.assignment(FIXED))
    asha.post(f"{link}/claim")
    assert log(world)[-1] == "Took the place of Asha Rao (0429) by its link" and sits(asha, exam)
    assert [each.user_id for each in world.attempts()] == [holder_of(world, "0429").user_id] * 2


@pytest.mark.parametrize(("login", "student_id"), [("mal", "0429"), ("mal", "429"), ("asha@example.edu", "")])
def test_a_later_list_hands_nothing_to_what_was_typed(world, as_, teacher, join, exam, login, student_id):
    impostor, preview = join(login, student_id), teacher.preview(LIST)
    assert f"who signs in as {login}" in preview.text and not preview.soup.select("[name=approve][checked]")
    link = links_on(teacher.apply(preview))["Asha Rao"]
    assert not sits(impostor, exam) and len(buttons(teacher, "approve")) == 1
    assert "nothing to add or update" in teacher.preview(LIST).text
    as_().post(link, login="asha", password=PASSWORD)
    assert holder_of(world, "0429").user.login == "asha"


@pytest.mark.parametrize("everyone", [False, True])
def test_a_later_list_confirms_those_who_are_ticked(world, teacher, join, exam, everyone):
    asha, ben = join("asha", "0429"), join("ben", "0430")
    teacher.upload(LIST, **({"approve_all": "on"} if everyone else {"approve": holder_of(world, "0429").id}))
    assert (sits(asha, exam), sits(ben, exam), holder_of(world, "0429").section) == (True, everyone, "A")
    assert "Approved asha as Asha Rao (0429)" in log(world)
