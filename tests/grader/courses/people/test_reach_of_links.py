"""Whoever issues a link could open it. So it must lead into no course that they do not teach."""

import re

import pytest

from grader.courses.people import enrolment, links
from grader.store.database import writing
from tests.support.class_lists import Teacher, links_on
from tests.support.world import PASSWORD

KNOWN, OWN = "the instructor knows this", "only the student knows this"


@pytest.fixture
def elsewhere(world):
    return enrolment.create_course(world.db, world.user("Other instructor", can_teach=True), "Fluids", "UTC")


def issue(world, as_, member):
    return as_(world.instructor).post(f"/members/{member.id}/link")


def link_in(page):
    return re.search(r"/link/[\w-]+", page.html)[0]


def signed_in(as_, login, password):
    return client if (client := as_()).sign_in(login, password).path == "/" else None


@pytest.fixture(params=["reset", "invitation"])
def taken(request, world, as_):
    """The instructor's session in an account whose link they opened, and that account's login."""
    if request.param == "reset":
        member = world.student()
        link, login = link_in(issue(world, as_, member)), member.user.login
    else:
        link, login = links_on(Teacher(as_(world.instructor), world.course).upload("ID,Name\n1,Asha"))["Asha"], "asha"
    session = as_()
    assert session.post(link, login=login, password=KNOWN).path == "/"
    return session, login


@pytest.mark.parametrize("active", [True, False])
def test_no_link_is_issued_for_a_student_of_another_course(world, as_, elsewhere, active):
    member = world.student()
    there = enrolment.join(world.db, elsewhere, member.user)
    with writing(world.db):
        there.active = active
    page = issue(world, as_, member)
    assert "also in a course that you do not teach" in page.text and "/link/" not in page.html
    by_admin = as_(world.user("Admin", is_admin=True)).post(f"/admin/users/{member.user_id}/link")
    assert as_().post(link_in(by_admin), password=OWN).path == "/"


def test_a_link_stops_working_when_the_student_joins_another_course(world, as_, elsewhere):
    member = world.student()
    link = link_in(issue(world, as_, member))
    as_(member).post("/join", code=elsewhere.join_code)
    assert as_().post(link, password=KNOWN).status == 404
    assert signed_in(as_, member.user.login, PASSWORD)


def test_a_link_stops_working_when_its_issuer_stops_teaching(world, as_):
    link = link_in(issue(world, as_, world.student()))
    with writing(world.db):
        enrolment.membership(world.db, world.course.id, world.instructor.id).active = False
    assert as_().post(link, password=KNOWN).status == 404


def test_the_instructors_own_courses_are_within_reach(world, as_):
    member, second = world.student(), enrolment.create_course(world.db, world.instructor, "Dynamics", "UTC")
    enrolment.join(world.db, second, member.user)
    assert "Dynamics" in as_().post(link_in(issue(world, as_, member)), password=KNOWN).text


def test_joining_another_course_later_shuts_the_instructor_out(as_, elsewhere, taken):
    instructor, login = taken
    student = signed_in(as_, login, KNOWN)
    asked = student.post("/join", code=elsewhere.join_code)
    assert asked.status == 422 and asked.soup.select("[name=new_password]")
    assert "Choose a different one" in student.post("/join", code=elsewhere.join_code, new_password=KNOWN).text
    assert instructor.get(f"/courses/{elsewhere.id}").status == 404
    assert "You have joined Fluids" in student.post("/join", code=elsewhere.join_code, new_password=OWN).text
    assert instructor.get(f"/courses/{elsewhere.id}").path == "/sign-in"
    assert not signed_in(as_, login, KNOWN) and signed_in(as_, login, OWN)


def test_so_does_taking_a_place_in_another_course(world, as_, elsewhere, taken):
    instructor, login = taken
    other = Teacher(as_(enrolment.members(world.db, elsewhere.id)[0]), elsewhere)
    link, student = links_on(other.upload("ID,Name\n1,Asha"))["Asha"], signed_in(as_, login, KNOWN)
    asked = student.post(f"{link}/claim")
    assert asked.path == link and asked.soup.select("[name=new_password]")
    assert "8 to 200 characters" in student.post(f"{link}/claim", new_password="short").text
    assert "Fluids" in student.post(f"{link}/claim", new_password=OWN).text
    assert instructor.get("/account").path == "/sign-in" and not signed_in(as_, login, KNOWN)


def test_neither_a_change_of_password_nor_their_own_course_clears_it(world, as_, elsewhere, taken):
    instructor, _ = taken
    second = enrolment.create_course(world.db, world.instructor, "Dynamics", "UTC")
    instructor.post("/account", old_password=KNOWN, new_password=KNOWN + " too")
    assert "You have joined Dynamics" in instructor.post("/join", code=second.join_code, new_password=OWN).text
    assert "Choose a new password" in instructor.post("/join", code=elsewhere.join_code).text


def test_gaining_powers_cancels_the_password(world, as_):
    member = world.student()
    (instructor := as_()).post(link_in(issue(world, as_, member)), password=KNOWN)
    page = as_(world.user("Admin", is_admin=True)).post(f"/admin/users/{member.user_id}/powers", level="admin")
    assert instructor.get("/admin").path == "/sign-in" and not signed_in(as_, member.user.login, KNOWN)
    (owner := as_()).post(link_in(page), password=OWN)
    assert owner.get("/admin").path == "/admin"


def test_a_links_page_passes_its_secret_to_no_other_address(world, as_):
    with writing(world.db):
        (member := world.student()).user.login = None
    link, visitor = f"/link/{links.issue(world.db, member.user, world.course.id)}", as_()
    page = visitor.get(link)
    (sign_in,) = (each["href"] for each in page.soup.select("a") if "link" in each["href"])
    assert sign_in.startswith("/link/")
    back = visitor.post(sign_in, login=world.instructor.login, password=PASSWORD)
    assert back.path == link
    for each in (page, back, visitor.get(sign_in), visitor.get("/link/spent"), visitor.get("/lti/login")):
        assert each.response.headers["Referrer-Policy"] == "strict-origin"


def test_a_crash_logs_no_secret(app, as_, monkeypatch, caplog):
    app.testing = False
    monkeypatch.setattr(links, "digest_of", lambda _: 1 / 0)
    address = "/link/s3cr3t"
    assert as_().get(address).status == 500
    assert "/link/<secret>" in caplog.text and "s3cr3t" not in caplog.text
