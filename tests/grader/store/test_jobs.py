"""Jobs can be cancelled, have a time limit, and do not wait for one another."""

import itertools
import threading
from datetime import timedelta

import pytest

from grader.courses.people import enrolment
from grader.store import clock, jobs
from grader.store.job_threads import MOST_OF_A_KIND, JobThreads
from grader.store.tables import Job, Role
from grader.web import background
from quizbank.exchange import exporting
from tests.support import regrading
from tests.support.world import DOUBLE, FIXED, later

LONG = 120
"""Seconds to wait for what must happen, however slow the machine."""


def export(world, client, course=None, variants=3):
    fields = {"format": "moodle", "variants": str(variants), "which": "ticked", "id": "torsion/hollow-drive-shaft"}
    return client.post(f"/courses/{(course or world.course).id}/export", fields)


def press_cancel(client, page):
    form = page.soup.find("button", string="Cancel").find_parent("form")
    return client.post(form["action"], back=page.value("back"))


@pytest.fixture
def threads(database):
    return JobThreads(database)


@pytest.fixture
def endless_exports(monkeypatch):
    """An export of 7 variants goes on making steps until it is stopped. The event says that one has begun."""
    begun, over, handler = threading.Event(), threading.Event(), jobs.HANDLERS["export"]

    def run_export(run):
        if run.job.request["variants"] != 7:
            return handler(run)
        for _ in itertools.takewhile(lambda _: not over.wait(0.01), run.counting(range(10**9))):
            begun.set()
        return None

    monkeypatch.setitem(jobs.HANDLERS, "export", run_export)
    yield begun
    over.set()


def ended(thread):
    thread.join(LONG)
    return not thread.is_alive()


def test_a_waiting_job_that_is_cancelled_never_runs(world, as_):
    teacher = as_(world.instructor)
    waiting = export(world, teacher)
    page = press_cancel(teacher, waiting)
    assert (page.path, "This was cancelled" in page.text) == (waiting.path, True)
    assert not jobs.run_next(world.db)


def test_a_job_that_is_cancelled_in_its_last_step_stores_nothing(world, as_, monkeypatch):
    teacher, real = as_(world.instructor), exporting.export
    waiting = export(world, teacher)
    monkeypatch.setattr(exporting, "export", lambda *asked: (real(*asked), press_cancel(teacher, waiting))[0])
    background.catch_up(world.database)
    assert teacher.get(f"{waiting.path}/file").status == 404


def test_cancelling_too_late_says_so_and_keeps_the_result(world, as_):
    teacher = as_(world.instructor)
    waiting = export(world, teacher)
    background.catch_up(world.database)
    page = press_cancel(teacher, waiting)
    assert "had already finished" in page.text
    assert "The file is ready" in page.text


def test_an_assistant_cancels_only_their_own(world, as_):
    assistant = as_(world.student(role=Role.ASSISTANT))
    others = export(world, as_(world.instructor))
    assert not assistant.get(others.path).soup.find("button", string="Cancel")
    assert "Only an instructor" in press_cancel(assistant, others).text
    assert "This was cancelled" in press_cancel(assistant, export(world, assistant)).text


def test_a_job_is_stopped_at_its_time_limit(world, as_):
    teacher = as_(world.instructor)
    waiting = export(world, teacher)
    run = jobs.Run(world.db, jobs.claim(world.db))
    with later(minutes=21):
        jobs.carry_out(run)
    assert "stopped after 20 minutes" in teacher.get(waiting.path).text


def test_an_endless_export_holds_up_neither_a_regrade_nor_another_course(world, as_, threads, endless_exports):
    teacher, quiz = as_(world.instructor), world.assignment(FIXED, DOUBLE)
    regrading.sit(world, quiz, "1")
    other_course = enrolment.create_course(world.db, world.instructor, "Fluids", "UTC")
    endless = export(world, teacher, variants=7)
    slow = threads.start_next(world.db)
    assert endless_exports.wait(LONG)
    export(world, teacher, variants=2)  # It waits behind its own course's, and must not block the queue.
    preview = teacher.post(regrading.form_for(quiz), kind="all", target="part:x", reason="A slip.")
    elsewhere = export(world, teacher, other_course)
    assert all(ended(each) for each in [threads.start_next(world.db), threads.start_next(world.db)])
    assert "1 student gains marks" in teacher.get(preview.path).text
    assert "The file is ready" in teacher.get(elsewhere.path).text
    assert slow.is_alive()
    press_cancel(teacher, endless)
    assert ended(slow)


def test_jobs_stuck_in_a_step_fill_only_their_own_kinds_room(world, threads, monkeypatch):
    answer = threading.Event()

    def quick(run):
        with run.finishing() as result:
            result["steps"] = len(list(run.counting(range(3))))

    monkeypatch.setitem(jobs.HANDLERS, "stuck", lambda run: [answer.wait(LONG) for _ in run.counting([1])])
    monkeypatch.setitem(jobs.HANDLERS, "quick", quick)
    monkeypatch.setattr("grader.store.job_threads._PATIENCE_SECONDS", 0.02)
    for _ in range(MOST_OF_A_KIND + 1):
        course = enrolment.create_course(world.db, world.instructor, "Another", "UTC")
        jobs.enqueue(world.db, course.id, world.instructor, "stuck", {})
    stuck = [threads.start_next(world.db) for _ in range(MOST_OF_A_KIND)]
    with clock.set_to(clock.now() + jobs.LEASE + timedelta(seconds=1)):
        assert threads.start_next(world.db) is None
    job_id = jobs.enqueue(world.db, world.course.id, world.instructor, "quick", {}).id
    assert ended(threads.start_next(world.db))
    assert world.fresh(world.db).get(Job, job_id).result == {"steps": 3}
    assert all(each.is_alive() for each in stuck)
    answer.set()
    assert all(map(ended, stuck))
