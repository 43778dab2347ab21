"""How each kind of rule refuses. `test_access.py` says which route has which rule."""

import pytest
from flask import request

from grader.courses.attempts import sitting
from grader.courses.people import enrolment
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import Attempt
from grader.web.access import Who, allow
from tests.support.world import FIXED


@pytest.fixture
def route(app):
    def add(path, who, **options):
        view = allow(who, **options)(lambda **_: f"Open, with {len(request.form)} fields.")
        app.add_url_rule(path, path, view, methods=["GET", "POST"])

    return add


def status(client, path):
    return client.http.get(path).status_code


def test_an_outsider_is_told_that_nothing_exists_and_a_member_that_it_is_forbidden(world, as_, route):
    rules = Who.MEMBER, Who.STAFF, Who.INSTRUCTOR, Who.TEACHER, Who.ADMIN
    for who in rules:
        route(f"/{who.name}/<id:course>", who)
    for person, expected in (
        (world.user("Administrator", is_admin=True), [404, 404, 404, 200, 200]),
        (world.student(role="instructor", active=False), [404, 404, 404, 403, 403]),
        (world.student(), [200, 403, 403, 403, 403]),
        (world.student(role="assistant"), [200, 200, 403, 403, 403]),
        (world.instructor, [200, 200, 200, 200, 403]),
    ):
        client = as_(person)
        assert [status(client, f"/{who.name}/{world.course.id}") for who in rules] == expected
    assert status(client, "/MEMBER/999") == 404


def test_an_attempt_is_its_owners_alone_and_practice_belongs_to_no_staff(world, as_, route):
    route("/own/<id:attempt>/<id:member>", Who.OWNER)
    route("/own/<id:attempt>", Who.OWNER)
    route("/staff/<id:attempt>", Who.STAFF)
    route("/open/<id:assignment>", Who.MEMBER)
    member, classmate, homework = world.student(), world.student(), world.assignment(FIXED)
    coursework, deleted = world.start(homework, member), world.assignment(published=False)
    with writing(world.db):
        world.db.add(practice := Attempt(user=member.user, kind="practice", out_of=1))
        deleted.deleted_at = clock.now()
    paths = (
        f"/own/{coursework.id}/{classmate.id}",
        f"/own/{practice.id}",
        f"/staff/{practice.id}",
        f"/open/{deleted.id}",
    )
    assert [status(as_(member), path) for path in paths] == [200, 200, 404, 404]
    assert [status(as_(classmate), path) for path in paths[:2]] == [404, 404]


def test_a_visitor_is_sent_to_sign_in_and_back_but_a_script_gets_401(app, route):
    route("/private", Who.SIGNED_IN)
    route("/saving", Who.SAVER)
    http = app.test_client()
    answers = http.get("/private"), http.get("/private?a"), http.post("/private")
    assert {each.status_code for each in answers} == {303}
    assert [each.location for each in answers] == ["/sign-in?next=/private", "/sign-in?next=/private?a", "/sign-in"]
    answers = http.post("/private", json={}), http.get("/private", headers={"Accept": "application/json"})
    assert [each.status_code for each in (*answers, http.post("/saving"))] == [401] * 3


def test_a_route_may_set_its_own_limit_of_size_and_no_text_holds_a_null(app, route):
    route("/small", Who.ANYONE, max_bytes=10, csrf=False)
    http = app.test_client()
    assert [http.post("/small", data={"a": "b" * length}).status_code for length in (8, 9)] == [200, 413]
    assert [http.get(path).status_code for path in ("/small?a=b&a=%00", "/small?a=b")] == [400, 200]


def test_practice_says_what_would_open_it(world, as_, route):
    route("/learn", Who.LEARNER)
    with writing(world.db):
        world.course.has_class_list = True
    user = world.user("Stranger")
    client = as_(user)
    assert ((page := client.get("/learn")).status, "Join one with the code" in page.text) == (403, True)
    enrolment.join(world.db, world.course, user)
    assert ((page := client.get("/learn")).status, "your instructor approves you" in page.text) == (403, True)


def test_a_running_exam_closes_everything_but_the_students_own_running_exams(world, as_, route):
    route("/keys/<id:attempt>", Who.MEMBER, closed_in_exam=True)
    route("/keys", Who.ANYONE, closed_in_exam=True)
    member = world.student()
    client, homework = as_(member), world.start(world.assignment(FIXED), member)
    sitting.finish(world.db, finished := world.start(world.exam(FIXED), member))
    with writing(world.db):
        world.db.add(mock := Attempt(user=member.user, course_id=world.course.id, kind="mock", out_of=1))
    assert [status(client, f"/keys/{each.id}") for each in (mock, homework)] == [200, 403]
    first, second, anothers = (world.start(world.exam(FIXED), each) for each in (member, member, world.student()))
    asked = first, second, anothers, finished, homework, mock
    assert [status(client, f"/keys/{each.id}") for each in asked] == [200, 200, 403, 403, 403, 403]
    assert (status(client, "/keys"), status(as_(), "/keys")) == (403, 200)


def test_styles_and_scripts_need_no_rule(app):
    with app.test_client().get("/static/any/timer.js") as response:
        assert response.status_code == 200


def test_a_token_that_passed_for_one_session_does_not_pass_for_another(world, as_, route):
    route("/saving", Who.SAVER)
    ana, ben = as_(world.student()), as_(world.student())
    headers = {"X-CSRFToken": ana.token}
    assert ben.token
    assert [each.http.post("/saving", headers=headers).status_code for each in (ana, ben)] == [200, 400]
