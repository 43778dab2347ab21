import threading
from contextlib import nullcontext

import pytest
from werkzeug import Response
from werkzeug.test import Client

from grader.courses.attempts import sitting
from grader.web import overload
from grader.web.access import Who, allow
from grader.web.admission import Admission
from grader.web.overload import Rank
from tests.support.world import FIXED


@pytest.fixture
def busy(world, as_, monkeypatch):
    member = world.student()
    sheet, student = world.start(world.assignment(FIXED), member).sheets[0], as_(member)
    assert student.token
    monkeypatch.setattr(overload, "ROOM", dict.fromkeys(overload.Rank, 0))
    return student, sheet


def test_a_full_worker_says_try_again_but_still_saves(busy):
    student, sheet = busy
    page = student.question(sheet)
    assert page.status == 503
    assert page.response.headers["Refresh"] == page.response.headers["Retry-After"]
    assert student.save(sheet, "60").status_code == 200


def test_when_there_is_little_room_a_start_waits_and_its_clock_does_not_run(world, as_, monkeypatch):
    exam, early, late = world.exam(FIXED), world.student("Early"), world.student("Late")
    running, writer, waiting = world.start(exam, early), as_(early), as_(late)
    assert waiting.token
    monkeypatch.setitem(overload.ROOM, overload.Rank.NEWCOMER, 0)
    page = waiting.post(f"/assignments/{exam.id}/start", {"number": "1"})
    assert page.status == 503
    assert page.soup.select_one("[data-resend]")["data-resend"] == page.response.headers["Retry-After"]
    assert not sitting.of_student(world.fresh(world.db), exam, late.user_id)
    assert writer.get(f"/attempts/{running.id}").status == 200


def test_a_form_that_is_turned_away_is_kept_to_be_sent_again(busy, monkeypatch):
    student, sheet = busy
    page = student.check(sheet, x="60")
    kept = {field["name"]: field["value"] for field in page.soup.select("[data-resend] input")}
    monkeypatch.undo()
    assert student.post(page.path, kept).verdicts == ["right"]


def test_a_password_is_never_sent_back(busy):
    assert "my secret" not in busy[0].sign_in("someone", "my secret").html


def test_saving_has_a_limit_of_rate(busy):
    student, sheet = busy
    changes = [{"sheet": sheet.id, "kind": "answer", "part": "x", "stamp": 1, "text": "1"}] * 200
    path = f"/attempts/{sheet.attempt_id}/save"
    statuses = [student.post_json(path, {"changes": changes}).status_code for _ in range(32)]
    assert statuses[:15] == [200] * 15
    assert 429 in statuses


def test_a_slow_page_does_not_hold_up_the_rest(app):
    entered, released = threading.Event(), threading.Event()
    app.add_url_rule("/slow", "slow", allow(Who.ANYONE)(lambda: str(entered.set() or released.wait(60))))
    slow = threading.Thread(target=lambda: app.test_client().get("/slow"))
    slow.start()
    entered.wait(60)
    assert app.test_client().get("/sign-in", headers={"X-Prefetch": "1"}).status_code == 503
    assert app.test_client().get("/sign-in").status_code == 200
    released.set()
    slow.join()
    assert not app.extensions["page_queue"].is_in_demand


class FullQueue:
    def __init__(self):
        self.turned_away = None

    def taken(self, rank):
        return nullcontext(False)

    def send_away(self, rank):
        self.turned_away = rank
        return 7


def at_a_full_door(method, path, **options):
    door = Admission(Response("Let in."), queue := FullQueue(), lambda root: f"Busy at {root}/.".encode())
    return Client(door).open(path, method=method, **options), queue.turned_away


@pytest.mark.parametrize(
    ("method", "path", "rank"),
    [
        ("POST", "/attempts/1/save", None),
        ("GET", "/static/exam.js", None),
        ("GET", "/healthz", None),
        ("POST", "/attempts/1/finish", Rank.USUAL),
        ("POST", "/questions/1/save", Rank.USUAL),
        ("POST", "/sign-in", Rank.NEWCOMER),
        ("GET", "/sign-in", Rank.USUAL),
        ("POST", "/assignments/1/start", Rank.NEWCOMER),
        ("POST", "/assignments/1/settings", Rank.USUAL),
        ("POST", "/practice/start", Rank.USUAL),
    ],
)
def test_which_queue_a_request_joins(method, path, rank):
    assert at_a_full_door(method, path)[1] is rank


def test_the_busy_page_says_when_to_come_back_and_is_never_kept():
    response, _ = at_a_full_door("GET", "/", base_url="http://localhost/quiz")
    assert (response.status_code, response.text) == (503, "Busy at /quiz/.")
    assert dict(response.headers) == {
        "Content-Type": "text/html; charset=utf-8",
        "Content-Length": "15",
        "Retry-After": "7",
        "Refresh": "7",
        "Cache-Control": "no-store",
        "Referrer-Policy": "strict-origin",
    }


@pytest.mark.parametrize("options", [{"json": {}}, {"headers": {"Accept": "application/json"}}])
def test_a_script_is_told_in_json_that_the_server_is_busy(options):
    response, _ = at_a_full_door("POST", "/attempts/1/finish", **options)
    assert (response.status_code, response.json["error"][:19]) == (503, "The server is busy.")


def test_the_busy_page_loads_its_styles_from_where_the_site_is_mounted(app, monkeypatch):
    monkeypatch.setattr(overload, "ROOM", dict.fromkeys(Rank, 0))
    assert 'href="/quiz/static/' in app.test_client().get("/", base_url="http://localhost/quiz").text
