"""States who may use each route. Then walks them all as each kind of visitor, and with text that tries to be markup."""

import re
from types import SimpleNamespace
from typing import NamedTuple

import pytest
from sqlalchemy import select

from grader.courses.attempts import reports, sitting
from grader.courses.changes import proposals
from grader.courses.changes.kinds import regrade
from grader.courses.changes.kinds import settings as settings_changes
from grader.courses.people import enrolment
from grader.courses.regrading import choosing, old_jobs
from grader.store import jobs, settings
from grader.store.tables import Base, Correction, CourseQuestion, ProblemReport, Role, Strikes
from grader.web import background
from grader.web.access import ROWS, Who, allow
from tests.support.client import Page
from tests.support.tiers import slow_but
from tests.support.world import DOUBLE

MARKUP = "<img src=x onerror=alert(1)>\"'><marquee>"

# Who may use each route, stated apart from the views. A new route needs a line here.
# `not-in-exam`: closed to someone who is sitting an exam. `no-csrf`: another site may post to it.
PERMISSIONS = """
    GET      /                                                             anyone
    GET,POST /account                                                      accounts
    GET,POST /admin                                                        admins
    GET,POST /admin/lms                                                    admins
    GET,POST /admin/lms/<platform_id>                                      admins
    POST     /admin/lms/<platform_id>/remove                               admins
    POST     /admin/lms/key                                                admins
    GET      /admin/reports                                                admins
    GET,POST /admin/reports/<report>                                       admins       not-in-exam
    POST     /admin/self-study                                             admins
    GET      /admin/users/<user>/data.json                                 admins       not-in-exam
    GET,POST /admin/users/<user>/erase                                     admins
    POST     /admin/users/<user>/link                                      admins
    POST     /admin/users/<user>/powers                                    admins
    GET      /assignments/<assignment>                                     members
    GET,POST /assignments/<assignment>/allowances/<member>                 instructors
    GET,POST /assignments/<assignment>/copy                                instructors
    POST     /assignments/<assignment>/delete                              instructors
    GET      /assignments/<assignment>/insight                             staff        not-in-exam
    GET      /assignments/<assignment>/live                                staff
    GET,POST /assignments/<assignment>/outage                              instructors
    GET,POST /assignments/<assignment>/print                               instructors  not-in-exam
    POST     /assignments/<assignment>/private-copy                        instructors  not-in-exam
    GET      /assignments/<assignment>/questions                           staff
    POST     /assignments/<assignment>/questions                           instructors
    POST     /assignments/<assignment>/questions/add                       instructors
    GET      /assignments/<assignment>/regrade                             staff        not-in-exam
    GET,POST /assignments/<assignment>/regrade/<item_id>/<version>         instructors  not-in-exam
    GET,POST /assignments/<assignment>/settings                            instructors
    POST     /assignments/<assignment>/start                               members
    POST     /assignments/<assignment>/switch                              instructors
    GET      /attempts/<attempt>                                           owner        not-in-exam
    POST     /attempts/<attempt>/finish                                    owner
    GET      /attempts/<attempt>/inspect                                   staff        not-in-exam
    GET      /attempts/<attempt>/questions/<position>                      owner        not-in-exam
    POST     /attempts/<attempt>/questions/<position>                      owner        not-in-exam
    POST     /attempts/<attempt>/questions/<position>/override             instructors
    POST     /attempts/<attempt>/questions/<position>/report               owner
    GET      /attempts/<attempt>/sheets/<position>                         owner        not-in-exam
    GET      /attempts/<attempt>/state                                     owner
    POST     /attempts/<attempt_id>/save                                   owner
    GET      /changes/<change>                                             staff        not-in-exam
    POST     /changes/<change>/apply                                       instructors
    POST     /changes/<change>/undo                                        instructors
    POST     /corrections/<correction>/undo                                instructors
    GET      /courses/<course>                                             members
    POST     /courses/<course>/approvals                                   instructors
    GET      /courses/<course>/assignments                                 staff
    GET,POST /courses/<course>/assignments/new                             instructors
    GET      /courses/<course>/bank                                        staff        not-in-exam
    GET,POST /courses/<course>/bank/preview                                staff        not-in-exam
    POST     /courses/<course>/bank/reserve                                instructors
    GET,POST /courses/<course>/class-list                                  instructors
    GET,POST /courses/<course>/export                                      staff        not-in-exam
    GET      /courses/<course>/export/<job>                                staff        not-in-exam
    GET      /courses/<course>/export/<job>/file                           staff        not-in-exam
    GET,POST /courses/<course>/grade-files                                 staff
    POST     /courses/<course>/grade-files/fill                            staff
    GET      /courses/<course>/gradebook                                   staff
    GET      /courses/<course>/gradebook.csv                               staff
    GET,POST /courses/<course>/import                                      instructors  not-in-exam
    GET      /courses/<course>/import/<job>                                instructors  not-in-exam
    GET      /courses/<course>/insight                                     staff
    POST     /courses/<course>/join-code                                   instructors
    GET      /courses/<course>/lms                                         staff
    POST     /courses/<course>/lms/<context_id>/disconnect                 instructors
    POST     /courses/<course>/lms/<context_id>/roster                     instructors
    GET      /courses/<course>/lms/links/<link_id>                         staff
    POST     /courses/<course>/lms/links/<link_id>/assignment              instructors
    POST     /courses/<course>/lms/links/<link_id>/resend                  instructors
    POST     /courses/<course>/lms/links/<link_id>/resend/<member>         instructors
    GET      /courses/<course>/log                                         staff
    GET      /courses/<course>/people                                      staff
    GET      /courses/<course>/questions                                   staff        not-in-exam
    GET      /courses/<course>/questions/<own>                             staff        not-in-exam
    POST     /courses/<course>/questions/<own>/delete                      instructors
    POST     /courses/<course>/questions/<own>/draft                       instructors  not-in-exam
    GET      /courses/<course>/questions/<own>/file                        staff        not-in-exam
    POST     /courses/<course>/questions/<own>/gallery                     instructors  not-in-exam
    POST     /courses/<course>/questions/<own>/images                      instructors  not-in-exam
    POST     /courses/<course>/questions/<own>/preview                     staff        not-in-exam
    POST     /courses/<course>/questions/<own>/publish                     instructors  not-in-exam
    POST     /courses/<course>/questions/<own>/upgrade                     instructors  not-in-exam
    POST     /courses/<course>/questions/copy                              instructors  not-in-exam
    POST     /courses/<course>/questions/files                             staff        not-in-exam
    GET,POST /courses/<course>/questions/new                               instructors
    POST     /courses/<course>/questions/uploads                           instructors
    GET      /courses/<course>/questions/uploads/<job>                     instructors  not-in-exam
    GET      /courses/<course>/reports                                     staff
    GET,POST /courses/<course>/settings                                    instructors
    GET,POST /courses/<course>/sign-in-links                               instructors
    GET,POST /courses/<course>/uses                                        instructors  not-in-exam
    GET,POST /courses/new                                                  teachers
    GET      /healthz                                                      anyone
    POST     /jobs/<job>/cancel                                            staff
    GET,POST /join                                                         anyone
    GET,POST /link/<secret>                                                anyone
    POST     /link/<secret>/claim                                          accounts
    GET,POST /link/<secret>/sign-in                                        anyone
    POST     /lti/enter                                                    anyone       no-csrf
    GET      /lti/keys                                                     anyone
    GET,POST /lti/launch                                                   anyone       no-csrf
    GET,POST /lti/launches/<launch_id>                                     accounts
    GET,POST /lti/launches/<launch_id>/course                              accounts
    POST     /lti/link-account                                             anyone
    GET,POST /lti/login                                                    anyone       no-csrf
    POST     /lti/pick                                                     anyone       no-csrf
    GET      /manual/                                                      anyone
    GET      /manual/<address>                                             anyone       not-in-exam
    GET      /manual/<folder>/<name>                                       anyone
    GET,POST /members/<member>                                             instructors
    POST     /members/<member>/link                                        instructors
    POST     /members/<member>/withdraw-approval                           instructors
    POST     /mock-tests                                                   learners     not-in-exam
    GET      /papers/<job>                                                 instructors  not-in-exam
    GET      /papers/<job>/<number>                                        instructors  not-in-exam
    GET      /papers/<job>/<number>/keys                                   instructors  not-in-exam
    GET      /practice                                                     learners     not-in-exam
    POST     /practice                                                     learners     not-in-exam
    GET      /progress                                                     learners     not-in-exam
    POST     /read                                                         anyone       no-csrf
    GET      /regrades/<job>                                               instructors  not-in-exam
    POST     /regrades/<job>/apply                                         instructors
    GET,POST /reports/<report>                                             staff        not-in-exam
    GET,POST /sign-in                                                      anyone
    POST     /sign-out                                                     anyone
    GET,POST /sign-up                                                      anyone
    GET      /theory/<topic>                                               learners     not-in-exam
    POST     /try                                                          anyone       not-in-exam
"""

IN_THE_COURSE = {"student", "another student", "assistant", "instructor"}
ACCOUNTS = IN_THE_COURSE | {"another course's instructor", "administrator", "account in no course"}
VISITORS = sorted(ACCOUNTS | {"anonymous"})
# For each word of the table: the visitors that it lets in, and the rules that a view may declare for it.
AUDIENCES = {
    "anyone": (set(VISITORS), {Who.ANYONE}),
    "accounts": (ACCOUNTS, {Who.SIGNED_IN}),
    "learners": (ACCOUNTS, {Who.LEARNER}),  # The scene allows self-study.
    "teachers": ({"instructor", "another course's instructor", "administrator"}, {Who.TEACHER}),
    "admins": ({"administrator"}, {Who.ADMIN}),
    "members": (IN_THE_COURSE, {Who.MEMBER}),
    "staff": ({"assistant", "instructor"}, {Who.STAFF}),
    "instructors": ({"instructor"}, {Who.INSTRUCTOR}),
    "owner": ({"student"}, {Who.OWNER, Who.SAVER}),
}


class Permission(NamedTuple):
    audience: str
    flags: set[str]

    def admits(self, visitor):
        return visitor in AUDIENCES[self.audience][0]


def read_table():
    table = {}
    for line in PERMISSIONS.strip().splitlines():
        methods, pattern, audience, *flags = line.split()
        for method in methods.split(","):
            assert (method, pattern) not in table, f"{method} {pattern} has two lines"
            table[method, pattern] = Permission(audience, set(flags))
    return table


TABLE = read_table()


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
    by_hand = regrade.adding(db, world.course.id, [choosing.by_hand(db, sheet, "x", sheet.marks / 2)])
    proposals.propose(db, by_hand, world.instructor, MARKUP)
    proposals.confirm(db, by_hand, world.instructor, by_hand.previews)
    proposals.propose(db, change := settings_changes.change_of(quiz, {"counts": "mean"}), world.instructor, MARKUP)
    correction = db.scalars(select(Correction)).one()
    job = jobs.enqueue(
        db, world.course.id, world.instructor, old_jobs.PREVIEW, {"undo": correction.id, "reason": MARKUP}
    )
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
        "change": change,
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
        "account in no course": world.user("Stranger"),
    }
    values = {name: row.id for name, row in rows.items()} | {"version": sheet.version, "topic": "torsion/power"}
    values |= {"address": "authors/editor", "folder": "students", "name": "guide"}
    return SimpleNamespace(values=values, people=people, sheet=sheet)


def served(app):
    """Each route by its method and its pattern, as the table writes them."""
    return {
        (method, re.sub(r"<[^<>]+:", "<", route.rule)): route
        for route in app.url_map.iter_rules()
        for method in route.methods - {"HEAD", "OPTIONS"}
        if route.endpoint != "static"
    }


def routes(app, scene):
    """The method, path and line of the table for each route."""
    for (method, pattern), route in served(app).items():
        values = {name: scene.values.get(name, 1) for name in route.arguments}
        yield method, app.url_map.bind("localhost").build(route.endpoint, values, method), TABLE[method, pattern]


def send(client, scene, method, path, fields=None):
    if path == f"/attempts/{scene.sheet.attempt_id}/save":
        return client.save(scene.sheet, "1")
    data = {"csrf_token": client.token, **(fields or {})} if method == "POST" else None
    return client.http.open(path, method=method, data=data, query_string=fields if method == "GET" else None)


def everything_stored(world):
    tables = (table for table in Base.metadata.sorted_tables if table is not Strikes.__table__)
    return [world.fresh(world.db).execute(select(table).order_by(*table.primary_key)).all() for table in tables]


def test_the_table_lists_every_route_and_no_other(app):
    assert sorted(served(app).keys() - TABLE.keys()) == [], "Add a line to PERMISSIONS for each of these."
    assert sorted(TABLE.keys() - served(app).keys()) == []


def test_every_view_declares_what_the_table_says(app):
    for key, route in served(app).items():
        rule, stated = app.view_functions[route.endpoint].rule, TABLE[key]
        flags = {"not-in-exam": rule.closed_in_exam, "no-csrf": not rule.csrf}
        assert rule.who in AUDIENCES[stated.audience][1], key
        assert {flag for flag, is_set in flags.items() if is_set} == stated.flags, key


def test_a_route_that_names_a_courses_row_is_judged_against_that_course():
    for (_, pattern), stated in TABLE.items():
        rows = set(re.findall(r"<(\w+)>", pattern)) & ROWS.keys()
        assert pattern.startswith("/admin") == (stated.audience == "admins"), pattern
        if stated.audience in ("members", "staff", "instructors"):
            assert rows - {"user"}, pattern
        elif stated.audience not in ("admins", "owner"):
            assert not rows, pattern


def test_a_route_with_no_rule_is_refused(app):
    app.add_url_rule("/forgotten", "forgotten", lambda: "open")
    app.add_url_rule("/declared", "declared", allow(Who.ANYONE)(lambda: "open"))
    assert [app.test_client().get(path).status_code for path in ("/forgotten", "/declared")] == [403, 200]


@pytest.mark.parametrize("visitor", VISITORS)
def test_each_visitor_is_kept_from_what_is_not_theirs(app, world, as_, scene, visitor):
    client, before = as_(scene.people[visitor]), everything_stored(world)
    forbidden = [route for route in routes(app, scene) if not route[2].admits(visitor)]
    assert forbidden
    for method, path, _ in forbidden:
        response = send(client, scene, method, path)
        to_sign_in = response.status_code == 303 and response.location.startswith("/sign-in")
        assert to_sign_in or response.status_code in (401, 403, 404), (method, path)
        assert "marquee" not in response.text
    assert everything_stored(world) == before


@pytest.mark.parametrize("visitor", slow_but(VISITORS, "student", "instructor"))
def test_pages_open_for_those_who_may_and_markup_stays_text(app, as_, scene, visitor):
    client, opened = as_(scene.people[visitor]), 0
    for method, path, stated in routes(app, scene):
        if method == "GET" and stated.admits(visitor):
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
@pytest.mark.parametrize("visitor", slow_but(["anonymous", "student", "administrator", "instructor"], "student"))
def test_no_value_in_any_field_gives_a_server_error(app, world, as_, scene, visitor, texts):
    client = as_(scene.people[visitor])
    allowed = [route for route in routes(app, scene) if route[2].admits(visitor)]
    names = {"q", "id", "seed", "before", "to", "next", "like", "hint", "go", "number", "action", "part-x"}
    for method, path, _ in allowed:
        if method == "GET" and (response := client.http.get(path, follow_redirects=True)).mimetype == "text/html":
            names |= {field["name"] for field in Page(response).soup.select("form [name]")} - {"csrf_token"}
    # Whatever signs out or takes something away goes last.
    for method, path, _ in sorted(
        allowed, key=lambda route: bool(re.search("sign-|join|delete|powers|finish", route[1]))
    ):
        for text in texts:
            response = send(client, scene, method, path, dict.fromkeys(names, text))
            assert response.status_code < 500, (method, path, text)
            assert response.mimetype != "text/html" or "<marquee" not in response.text, (method, path)
    background.catch_up(world.database)


def test_every_post_needs_its_csrf_token(app, world, as_, scene):
    clients = {visitor: as_(person) for visitor, person in scene.people.items()}
    before = everything_stored(world)
    for method, path, stated in routes(app, scene):
        if method == "POST" and "no-csrf" not in stated.flags:
            client = next(clients[visitor] for visitor in scene.people if stated.admits(visitor))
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
    as_(world.instructor).post_and_apply(f"/members/{member.id}", role="student")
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
