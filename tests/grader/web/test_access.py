"""Walks every route in the URL map as each kind of visitor, and with text that is trying to be markup."""

import re
from types import SimpleNamespace

import pytest
from sqlalchemy import select

from grader.courses.attempts import reports, sitting
from grader.courses.people import enrolment
from grader.courses.regrading import regrades
from grader.store import settings
from grader.store.tables import Base, Correction, CourseQuestion, ProblemReport, Role, Strikes
from grader.web import background
from grader.web.access import ROWS, Who, allow
from tests.support.client import Page
from tests.support.world import DOUBLE

MARKUP = "<img src=x onerror=alert(1)>\"'><marquee>"

OPEN = {Who.ANYONE}
SIGNED_IN = OPEN | {Who.SIGNED_IN, Who.LEARNER}
MAY = {
    "anonymous": OPEN,
    "student": SIGNED_IN | {Who.MEMBER, Who.OWNER, Who.SAVER},
    "another student": SIGNED_IN | {Who.MEMBER},
    "assistant": SIGNED_IN | {Who.MEMBER, Who.STAFF},
    "another course's instructor": SIGNED_IN | {Who.TEACHER},
    "administrator": SIGNED_IN | {Who.TEACHER, Who.ADMIN},
    "instructor": SIGNED_IN | {Who.TEACHER, Who.MEMBER, Who.STAFF, Who.INSTRUCTOR},
}

# Stated apart from the views, so that opening up a route takes two deliberate edits.
PUBLIC = re.compile(r"/(healthz|try|read|sign-in|sign-out|sign-up|join|link/<secret>|lti/.*)?")
FOR_ANY_ACCOUNT = re.compile(r"/(account|link/<secret>/claim|practice|mock-tests|progress|theory/.*|lti/.*)")


@pytest.fixture
def scene(world):
    """A course with one of everything, and markup wherever a user can type."""
    db = world.db
    for name in (settings.SAMPLE, settings.SELF_STUDY):
        settings.put(db, name, "yes")
    enrolment.change_course(db, world.course, MARKUP, "UTC", ".")
    student = world.student(MARKUP, student_id=MARKUP, section=MARKUP, email=MARKUP)
    quoted = MARKUP.replace("'", "''")
    body = DOUBLE.replace("Start from [[a]].", f"'[[a]] {quoted}'").replace("You halved it.", f"'{quoted}'")
    quiz = world.assignment(body, title=MARKUP, instructions=f"{MARKUP} [x](javascript:alert(1))")
    attempt = world.start(quiz, student)
    sheet = attempt.sheets[0]
    sitting.save_form(db, sheet, {"x": MARKUP})
    sitting.check(db, sheet)
    reports.file(db, sheet, MARKUP)
    regrades.override(db, sheet, "x", sheet.marks / 2, world.instructor, MARKUP)
    correction = db.scalars(select(Correction)).one()
    job = regrades.propose_undo(db, correction, world.instructor, MARKUP)
    background.catch_up(world.database)
    outsider = world.user("Outsider", can_teach=True)
    enrolment.create_course(db, outsider, "Elsewhere", "UTC")
    rows = {
        "course": world.course,
        "assignment": quiz,
        "attempt": attempt,
        "attempt_id": attempt,
        "member": student,
        "own": db.scalars(select(CourseQuestion)).one(),
        "correction": correction,
        "report": db.scalars(select(ProblemReport)).one(),
        "job": job,
        "user": student.user,
        "item_id": quiz.items[0],
    }
    people = {
        "anonymous": None,
        "student": student,
        "another student": world.student(),
        "assistant": world.student(role=Role.ASSISTANT),
        "another course's instructor": outsider,
        "administrator": world.user("Admin", is_admin=True),
        "instructor": world.instructor,
    }
    values = {name: row.id for name, row in rows.items()} | {"version": sheet.version, "topic": "torsion/power"}
    return SimpleNamespace(values=values, people=people, sheet=sheet)


def routes(app, scene=None):
    """The method, path and declared rule of each route."""
    for route in app.url_map.iter_rules():
        if route.endpoint != "static":
            values = {name: scene.values.get(name, 1) for name in route.arguments} if scene else None
            path = (
                app.url_map.bind("localhost").build(route.endpoint, values, min(route.methods - {"HEAD", "OPTIONS"}))
                if scene
                else route.rule
            )
            for method in route.methods - {"HEAD", "OPTIONS"}:
                yield method, path, getattr(app.view_functions[route.endpoint], "rule", None)


def send(client, scene, method, path, rule, fields=None):
    if rule.who is Who.SAVER:
        return client.save(scene.sheet, "1")
    data = {"csrf_token": client.token, **(fields or {})} if method == "POST" else None
    return client.http.open(path, method=method, data=data, query_string=fields if method == "GET" else None)


def everything_stored(world):
    tables = (table for table in Base.metadata.sorted_tables if table is not Strikes.__table__)
    return [world.fresh(world.db).execute(select(table).order_by(*table.primary_key)).all() for table in tables]


def test_every_route_declares_a_rule_that_fits_its_path(app):
    in_a_course = ROWS.keys() - {"user"}
    for _, path, rule in routes(app):
        assert rule, f"{path} declares no rule"
        names = set(re.findall(r"<(?:\w+:)?(\w+)>", path))
        if rule.who is Who.ANYONE:
            assert PUBLIC.fullmatch(path) and not names & ROWS.keys(), path
        elif rule.who in SIGNED_IN:
            assert FOR_ANY_ACCOUNT.fullmatch(path) and not names & ROWS.keys(), path
        elif rule.who is not Who.SAVER:
            assert path.startswith("/admin") == (rule.who is Who.ADMIN), path
            assert bool(names & in_a_course) != (rule.who is Who.TEACHER) or rule.who is Who.ADMIN, path
        assert rule.csrf or path == "/read" or path.startswith("/lti/"), path


def test_a_route_with_no_rule_is_refused(app):
    app.add_url_rule("/forgotten", "forgotten", lambda: "open")
    app.add_url_rule("/declared", "declared", allow(Who.ANYONE)(lambda: "open"))
    assert [app.test_client().get(path).status_code for path in ("/forgotten", "/declared")] == [403, 200]


@pytest.mark.parametrize("visitor", MAY)
def test_each_visitor_is_kept_from_what_is_not_theirs(app, world, as_, scene, visitor):
    client, before = as_(scene.people[visitor]), everything_stored(world)
    forbidden = [route for route in routes(app, scene) if route[2].who not in MAY[visitor]]
    assert forbidden
    for method, path, rule in forbidden:
        response = send(client, scene, method, path, rule)
        to_sign_in = response.status_code == 303 and response.location.startswith("/sign-in")
        assert to_sign_in or response.status_code in (401, 403, 404), (method, path)
        assert "marquee" not in response.text
    assert everything_stored(world) == before


@pytest.mark.parametrize("visitor", MAY)
def test_pages_open_for_those_who_may_and_markup_stays_text(app, as_, scene, visitor):
    client, opened = as_(scene.people[visitor]), 0
    for method, path, rule in routes(app, scene):
        if method == "GET" and rule.who in MAY[visitor]:
            response = client.http.get(path, follow_redirects=True)
            assert response.status_code < 500 and (response.status_code != 403 or path.startswith("/lti")), path
            if response.mimetype == "text/html":
                opened += response.status_code == 200
                assert not Page(response).soup.select(
                    "marquee, [onerror], [href^=javascript], [style], script:not([src], [type='application/json'])"
                ), path
    assert opened >= 4


NONSENSE = [MARKUP, "", "9" * 400, "-1", "nan", "\ud7ff\U0001f600%s{{7*7}}", "1"]


@pytest.mark.parametrize(
    "texts", [pytest.param([MARKUP], id="markup"), pytest.param(NONSENSE, id="all", marks=pytest.mark.slow)]
)
@pytest.mark.parametrize("visitor", ["anonymous", "student", "administrator", "instructor"])
def test_no_value_in_any_field_gives_a_server_error(app, world, as_, scene, visitor, texts):
    client = as_(scene.people[visitor])
    allowed = [route for route in routes(app, scene) if route[2].who in MAY[visitor]]
    names = {"q", "id", "seed", "before", "to", "next", "like", "hint", "go", "number", "action", "part-x"}
    for method, path, _ in allowed:
        if method == "GET" and (response := client.http.get(path, follow_redirects=True)).mimetype == "text/html":
            names |= {field["name"] for field in Page(response).soup.select("form [name]")} - {"csrf_token"}
    # Whatever signs out or takes something away goes last.
    for method, path, rule in sorted(
        allowed, key=lambda route: bool(re.search("sign-|join|delete|powers|finish", route[1]))
    ):
        for text in texts:
            response = send(client, scene, method, path, rule, dict.fromkeys(names, text))
            assert response.status_code < 500, (method, path, text)
            assert response.mimetype != "text/html" or "<marquee" not in response.text, (method, path)
    background.catch_up(world.database)


def test_every_post_needs_its_csrf_token(app, world, as_, scene):
    clients = {visitor: as_(person) for visitor, person in scene.people.items()}
    before = everything_stored(world)
    for method, path, rule in routes(app, scene):
        if method == "POST" and rule.csrf:
            client = next(clients[visitor] for visitor in MAY if rule.who in MAY[visitor])
            stolen = clients["another student"].token
            for fields, headers in (({}, {}), ({"csrf_token": stolen}, {"X-CSRFToken": stolen})):
                assert client.http.post(path, data=fields, headers=headers).status_code == 400, path
    assert everything_stored(world) == before


def test_ids_from_two_courses_cannot_be_mixed(world, as_, scene):
    outsider = scene.people["another course's instructor"]
    own = enrolment.memberships_of(world.db, outsider)[0]
    assert as_(world.instructor).get(f"/assignments/{scene.values['assignment']}/allowances/{own.id}").status == 404


def test_a_save_from_an_ended_session_or_a_removed_student_is_refused(world, as_, scene):
    member = scene.people["student"]
    old, current = as_(member), as_(member)
    current.post("/account", old_password="a long test password", new_password="another password")
    assert (old.save(scene.sheet, "1").status_code, current.save(scene.sheet, "1").status_code) == (401, 200)
    as_(world.instructor).post(f"/members/{member.id}", role="student")
    assert current.save(scene.sheet, "1").status_code == 404


def test_oversized_requests_and_null_characters_are_refused_plainly(as_):
    assert "too large" in as_().post("/sign-in", login="x" * 1_100_000).text
    assert "null character" in as_().sign_in("a\x00b").text
    assert as_().get(f"/courses/{'9' * 30}").status == 404


def test_pages_carry_a_strict_policy_and_are_not_cached(as_):
    headers = as_().get("/sign-in").response.headers
    policy = headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy
    assert (headers["X-Content-Type-Options"], headers["Cache-Control"]) == ("nosniff", "no-store")
    assert "HttpOnly" in headers["Set-Cookie"] and "SameSite=Lax" in headers["Set-Cookie"]


@pytest.mark.parametrize(("proxies", "seen"), [("0", "127.0.0.1"), ("1", "192.0.2.2")])
def test_forwarded_addresses_are_believed_only_as_far_as_there_are_proxies(database, monkeypatch, proxies, seen):
    from grader.web.application import create_app
    from grader.web.context import address, public_url

    monkeypatch.setenv("TORQUIZ_PROXIES", proxies)
    monkeypatch.setenv("TORQUIZ_URL", "https://quiz.example.org/")
    app = create_app(database, with_background=False)
    app.add_url_rule("/seen", "seen", allow(Who.ANYONE)(lambda: f"{address()} {public_url('entrance.join')}"))
    forged = {"X-Forwarded-For": "192.0.2.1, 192.0.2.2", "Host": "forged.example.org"}
    assert app.test_client().get("/seen", headers=forged).text == f"{seen} https://quiz.example.org/join"
    headers = app.test_client().get("/sign-in").headers
    assert "Secure" in headers["Set-Cookie"] and "Strict-Transport-Security" in headers


def test_deep_json_and_a_broken_referrer_are_refused_plainly(as_, scene):
    student = as_(scene.people["student"])
    headers = {"X-CSRFToken": student.token, "Referer": "http://a]/"}
    for path in ("/read", f"/attempts/{scene.sheet.attempt_id}/save"):
        assert (
            student.http.post(path, data="[" * 15_000, content_type="application/json", headers=headers).status_code
            < 500
        )
    assert student.http.post("/mock-tests", headers=headers).status_code == 409
