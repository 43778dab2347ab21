"""Real processes, killed with no warning."""

import asyncio
import os
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import func, select

from benchmarks.hall.exam import Hall, lost_saves, set_exam, unmarked_attempts
from benchmarks.hall.student import Tally
from benchmarks.serving import ROOT, Server
from grader.courses.attempts import sitting
from grader.courses.changes import proposals
from grader.store import jobs
from grader.store.tables import Attempt, LogEntry
from tests.support.regrading import proposed
from tests.support.world import FIXED, later

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="Workers are found through /proc.")]


def run(coroutine):
    """In a thread of its own, since Playwright keeps an event loop running in this one."""
    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, coroutine).result()


async def saves_arrive(tally, count=30):
    """Wait until the hall is saving again, so that each blow lands in the middle of traffic."""
    wanted = len(tally.acknowledged) + count
    async with asyncio.timeout(120):
        while len(tally.acknowledged) < wanted:
            await asyncio.sleep(0.02)


async def sit_through(database, servers, blows):
    exam, tally = set_exam(database, students=8, questions=3), Tally(outages_expected=True)
    hall, over = Hall.of(exam, [server.port for server in servers], tally), asyncio.Event()
    await hall.sign_in(within=0)
    await hall.everyone(lambda student: student.start(exam.cover))

    async def keep_saving(student):
        while not over.is_set():
            await student.save(1)
            await asyncio.sleep(0.02)

    working = asyncio.create_task(hall.everyone(keep_saving))
    for blow in blows:
        await saves_arrive(tally)
        await asyncio.to_thread(blow)
    await saves_arrive(tally)
    over.set()
    await working
    await hall.submit()
    async with asyncio.timeout(120):
        while unmarked_attempts(database):
            await asyncio.sleep(0.1)
    assert (dict(tally.errors), lost_saves(database, tally), len(hall.students)) == ({}, 0, 8)


def test_every_acknowledged_answer_survives_killing_workers_and_the_server(database, environment, tmp_path):
    with Server(tmp_path / "data", workers=2, environment=environment) as server:

        def kill_and_restart():
            server.kill()
            server.start()

        blows = [server.kill_worker, kill_and_restart, server.kill_worker, kill_and_restart]
        run(sit_through(database, [server], blows))


def test_two_servers_share_an_exam_and_one_dies(database, environment, tmp_path):
    with (
        Server(tmp_path / "data", environment=environment) as one,
        Server(tmp_path / "data", environment=environment) as other,
    ):
        run(sit_through(database, [one, other], [one.kill]))
    with database.session() as db:
        assert db.scalars(select(Attempt.changes)).all() == [1] * 8


def test_workers_leave_when_only_their_parent_is_killed(server):
    (worker,) = server.worker_ids()
    os.kill(server.process_id, signal.SIGKILL)
    give_up = time.monotonic() + 30
    with pytest.raises(ConnectionError):
        while time.monotonic() < give_up:
            socket.create_connection(("127.0.0.1", server.port)).close()
            time.sleep(0.1)
    server.start()
    assert server.worker_ids() != [worker]


DIES_BEFORE_COMMITTING = """
import os, pathlib, signal, sys
from sqlalchemy import event
from grader.courses.changes import proposals
from grader.store import jobs
from grader.store.database import Database

database = Database.at(pathlib.Path(sys.argv[1]))

@event.listens_for(database.engine, "after_cursor_execute")
def die(connection, cursor, statement, *rest):
    if statement.startswith("INSERT INTO corrections"):
        os.kill(os.getpid(), signal.SIGKILL)

jobs.run_next(database.session())
"""


def test_a_regrade_killed_midway_changes_nothing_and_is_then_done_once(world, environment, tmp_path):
    exam = world.exam(FIXED)
    for _ in range(3):
        attempt = world.start(exam, world.student())
        sitting.finish(world.db, attempt)
        sitting.settle(world.db, attempt)
    proposals.confirm(world.db, proposed(world, exam, "all"), world.instructor, 1)

    def state():
        logged = world.db.scalar(select(func.count(LogEntry.attempt_id)))
        return [(a.score, a.sheets[0].score) for a in world.attempts()], logged

    command = [sys.executable, "-c", DIES_BEFORE_COMMITTING, tmp_path / "data"]
    assert subprocess.run(command, env={**os.environ, **environment}, cwd=ROOT, check=False).returncode == -9
    assert state() == ([(0, 0)] * 3, 0)
    assert not jobs.run_next(world.db)  # The dead worker's hold has yet to run out.
    with later(minutes=1):
        assert jobs.run_next(world.db)
        assert not jobs.run_next(world.db)
    assert state() == ([(1, 1)] * 3, 3)
