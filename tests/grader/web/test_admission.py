import threading

import pytest

from grader.courses.attempts import sitting
from grader.web import overload
from grader.web.access import Who, allow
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
