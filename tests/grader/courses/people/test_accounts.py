import re

import pytest
from sqlalchemy import select

from grader.courses.assignments import extensions
from grader.courses.people import enrolment, links
from grader.courses.schedule import timing
from grader.store import settings
from grader.store.database import writing
from grader.store.tables import Role, Token
from tests.support.world import FIXED, PASSWORD, later

NEW = "another good password"


def link_in(page):
    return re.search(r"/link/[\w-]+", page.html)[0]


def join(client, world, login="new@example.org", **fields):
    details = {"code": world.course.join_code, "name": "New Student", "login": login, "password": PASSWORD}
    return client.post("/join", {**details, **fields})


def test_the_first_administrators_link_works_once_and_is_stored_hashed(world, as_):
    secret = links.issue(world.db, None)
    assert secret not in world.db.scalars(select(Token.digest)).one()
    details = {"name": "Admin", "login": "Admin", "password": PASSWORD}
    assert as_().get(f"/link/{secret}").status == 200
    assert as_().post(f"/link/{secret}", details).path == "/admin"
    assert as_().post(f"/link/{secret}", {**details, "login": "other"}).status == 404
    assert as_().sign_in(" ADMIN ").path == "/"


def test_a_student_joins_by_a_code_however_it_is_typed(world, as_):
    code = world.course.join_code
    page = join(as_(), world, code=f" {code[:4].lower()}-{code[4:]} ", student_id="0429")
    assert "You have joined Solid Mechanics" in page.text
    assert [(m.user.name, m.student_id) for m in enrolment.students(world.db, world.course.id)] == [
        ("New Student", "0429")
    ]


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"code": "WRONG"}, "No course has that code"),
        ({"password": "short"}, "Use 8 to 200 characters"),
        ({"login": "PERSON1@example.org"}, "already an account"),
        ({"student_id": "42"}, "already has the ID 42"),
    ],
)
def test_a_refused_join_says_why_and_keeps_what_was_typed(world, as_, fields, reason):
    world.student(student_id="42")
    page = join(as_(), world, **fields)
    assert (page.status, page.value("name")) == (422, "New Student")
    assert reason in page.text
    assert as_().sign_in("new@example.org").status == 422


def test_a_closed_or_renewed_code_stops_working(world, as_):
    as_(world.instructor).post(f"/courses/{world.course.id}/join-code", joining="open")
    assert join(as_(), world).status == 422
    as_(world.instructor).post(f"/courses/{world.course.id}/join-code")
    assert join(as_(), world, code="None").status == 422


def test_a_reset_link_sets_a_password_and_ends_other_sessions(world, as_):
    member = world.student()
    old_session = as_(member)
    link = link_in(as_(world.instructor).post(f"/members/{member.id}/link"))
    assert as_().post(link, password=NEW).path == "/"
    assert old_session.get("/account").path == "/sign-in"
    assert as_().post(link, password=NEW).status == 404
    assert as_().sign_in(member.user.login).status == 422
    assert as_().sign_in(member.user.login, NEW).path == "/"


def test_a_reset_link_expires(world, as_):
    link = link_in(as_(world.instructor).post(f"/members/{world.student().id}/link"))
    with later(days=2, minutes=1):
        assert "expired" in as_().get(link).text


def test_an_instructor_cannot_reset_someone_with_powers_of_their_own(world, as_):
    member, teacher = world.student(), as_(world.instructor)
    link = link_in(teacher.post(f"/members/{member.id}/link"))
    enrolment.create_course(world.db, member.user, "Their own course", "UTC")
    assert "only an administrator" in teacher.post(f"/members/{member.id}/link").text
    assert as_().get(link).status == 404


def test_changing_a_password_ends_every_other_session(world, as_):
    member = world.student()
    here, elsewhere = as_(member), as_(member)
    assert "not right" in here.post("/account", old_password="a wrong guess", new_password=NEW).text
    assert here.post("/account", old_password=PASSWORD, new_password=NEW).path == "/account"
    assert elsewhere.get("/account").path == "/sign-in"


def test_guessing_locks_one_account_but_not_the_hall(world, as_):
    target, neighbour, guesser = world.student(), world.student(), as_()
    assert [guesser.sign_in(target.user.login, "guess").status for _ in range(11)] == [422] * 10 + [429]
    assert as_().sign_in(target.user.login).status == 429
    assert as_().sign_in(neighbour.user.login).path == "/"
    with later(minutes=6):
        assert as_().sign_in(target.user.login).path == "/"


def test_guessing_join_codes_locks_one_browser_but_not_the_hall(world, as_):
    guesser = as_()
    assert [join(guesser, world, code="AAAAAAAA").status for _ in range(11)][-2:] == [422, 429]
    assert join(as_(), world).status == 200


def test_guessing_links_is_throttled_but_a_good_link_still_works(world, as_):
    visitor = as_()
    assert [visitor.get(f"/link/guess{n}").status for n in range(101)][-2:] == [404, 429]
    assert visitor.get(f"/link/{links.issue(world.db, world.student().user)}").status == 200


@pytest.mark.parametrize("target", ["//example.org", "https://example.org", "/\\example.org", "/\t/example.org"])
def test_signing_in_never_leads_to_another_site(world, as_, target):
    client = as_()
    fields = {"csrf_token": client.token, "login": world.instructor.login, "password": PASSWORD}
    assert client.http.post("/sign-in", query_string={"next": target}, data=fields).location == "/"


def test_a_course_keeps_one_instructor(world, as_):
    own, teacher = enrolment.membership(world.db, world.course.id, world.instructor.id), as_(world.instructor)
    assert "needs an instructor" in teacher.post(f"/members/{own.id}", role="student", active="y").text
    member = world.student()
    teacher.post_and_apply(f"/members/{member.id}", role="assistant", active="y")
    assert world.fresh(member).role == Role.ASSISTANT


def test_a_removed_student_is_shut_out_and_cannot_rejoin(world, as_):
    member = world.student()
    as_(world.instructor).post(f"/members/{member.id}", role="student")
    assert as_(member).get(f"/courses/{world.course.id}").status == 404
    assert "You were removed" in join(as_(member), world).text


def test_self_study_is_the_administrators_choice(world, as_):
    details = {"name": "Lone Learner", "login": "lone", "password": PASSWORD}
    assert as_().post("/sign-up", details).status == 403
    as_(world.user("Admin", is_admin=True)).post("/admin/self-study", allowed="yes")
    learner = as_()
    assert learner.post("/sign-up", details).path == "/practice"
    assert "Check" in learner.post("/practice").text
    settings.put(world.db, settings.SELF_STUDY, "")
    assert learner.get("/practice").status == 403


def test_claiming_a_listed_place_after_joining_keeps_its_extra_time(world, as_):
    exam, member, place = world.exam(FIXED), world.student(), world.student(student_id="7")
    with writing(world.db):
        place.user.login = place.user.password_hash = None
    extensions.allow(world.db, exam, place, extra_seconds=600)
    as_(member).post(f"/link/{links.issue(world.db, place.user, world.course.id)}/claim")
    assert timing.window(world.fresh(world.db), exam, member.user_id).allowance.extra_seconds == 600
    assert member.student_id == "7"
