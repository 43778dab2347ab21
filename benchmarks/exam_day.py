"""A hall sits an exam on the real server, and the database is compared with every acknowledged save.

python -m benchmarks.exam_day --students 2000 --seconds 60 [--kills 50] [--json]
"""

import asyncio
import json
import resource
import sys
import tempfile
import time
from collections.abc import Awaitable, Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click
import numpy as np
from sqlalchemy import URL

from benchmarks.hall.browser import Browser
from benchmarks.hall.exam import Hall, lost_saves, set_exam, unmarked_attempts
from benchmarks.hall.student import Student, Tally
from benchmarks.measure import Figure
from benchmarks.serving import Server
from grader.store import schema
from grader.store.database import FILE_NAME, Database

WORKERS = 2
_CONNECTIONS = 32
_ROUNDS = 3
_ROUND_SECONDS = 1.5
_SIGN_INS_A_SECOND = 20


async def _per_second(sends: Sequence[Callable[[], Awaitable[object]]]) -> float:
    began = time.monotonic()

    async def repeat(send: Callable[[], Awaitable[object]]) -> int:
        done = 0
        while time.monotonic() < began + _ROUND_SECONDS:
            await send()
            done += 1
        return done

    return sum(await asyncio.gather(*map(repeat, sends))) / (time.monotonic() - began)


async def _flat_out(students: Sequence[Student], floor_port: int) -> tuple[float, float]:
    """Saves a second, ours and the floor's. They take turns, so that a busy spell falls on both."""
    browsers = [Browser([floor_port]) for _ in students]
    change = {"sheet": 1234, "kind": "answer", "part": "tau", "stamp": int(time.time() * 1e6), "text": "123.4"}

    async def insert(browser: Browser) -> None:
        reply = await browser.send("/save", json.dumps({"changes": [change]}).encode())
        if reply.status != 200:
            raise RuntimeError(f"The floor answered {reply.status}.")

    ours, floor = [], []
    for _ in range(_ROUNDS):
        ours.append(await _per_second([partial(student.save, 1, "flat_out") for student in students]))
        floor.append(await _per_second([partial(insert, browser) for browser in browsers]))
    for browser in browsers:
        browser.close()
    return float(np.median(ours)), float(np.median(floor))


async def _kill_repeatedly(server: Server, kills: int, seconds: float) -> None:
    """A worker and the whole server by turns."""
    for number in range(kills):
        await asyncio.sleep(seconds / (kills + 1))
        if number % 2:
            server.kill()
            await asyncio.to_thread(server.start)
        else:
            await asyncio.to_thread(server.kill_worker)


async def _watch_memory(server: Server, readings: list[float]) -> None:
    while True:
        readings.append(await asyncio.to_thread(server.megabytes))
        await asyncio.sleep(1)


async def _play(folder: Path, students: int, seconds: float, kills: int) -> dict[str, Any]:
    database = Database(URL.create("sqlite", database=str(folder / FILE_NAME)))
    schema.migrate(database)
    exam, tally, memory = set_exam(database, students + _CONNECTIONS), Tally(outages_expected=kills > 0), [0.0]
    floor = Server(folder, workers=WORKERS, program=(sys.executable, "-m", "benchmarks.hall.floor"))
    with Server(folder, workers=WORKERS, environment={"DATABASE_URL": ""}) as server:
        watcher = asyncio.create_task(_watch_memory(server, memory))
        hall = Hall.of(replace(exam, logins=exam.logins[:students]), [server.port], tally)
        await hall.sign_in(within=students / _SIGN_INS_A_SECOND)
        sitting = asyncio.create_task(
            hall.sit(start_within=min(60.0, seconds), seconds=seconds, pause=1 if kills else 10)
        )
        await _kill_repeatedly(server, kills, seconds / 2)
        killed_mid_exam = not sitting.done()
        await sitting
        await hall.submit()
        submitted = time.monotonic()
        while unmarked_attempts(database) > students - len(hall.students) and time.monotonic() < submitted + 900:
            await asyncio.sleep(0.5)
        marking_seconds = time.monotonic() - submitted

        # Seats of their own, so that saving flat out leaves the hall's figures alone.
        sprint = Hall.of(replace(exam, logins=exam.logins[students:]), [server.port], Tally())
        await sprint.sign_in(within=1)
        await sprint.everyone(lambda student: student.start(exam.cover), within=1)
        with floor:
            ours, floors = await _flat_out(sprint.students, floor.port)
        await sprint.submit()
        watcher.cancel()
    errors = tally.errors + sprint.tally.errors
    errors["the exam ended before the last kill"] = int(bool(kills) and not killed_mid_exam)
    report = {
        "students": students,
        "seconds": seconds,
        "kills": kills,
        "saved": len(tally.acknowledged),
        "lost": lost_saves(database, tally) + lost_saves(database, sprint.tally),
        "errors": errors.total(),
        "error_kinds": dict(+errors),
        "try_agains": dict(tally.try_agains),
        "floor_ratio": round(ours / floors, 3),
        "saves_per_second": round(ours),
        "floor_per_second": round(floors),
        "latency_ms": {phase: _percentiles(times) for phase, times in tally.latencies.items()},
        "seconds_to_mark_all": round(marking_seconds, 1),
        "peak_memory_mb": round(max(memory)),
    }
    database.engine.dispose()
    return report


def _percentiles(seconds: Sequence[float]) -> dict[str, float]:
    marks = np.percentile(seconds, [50, 95, 99, 100]) * 1000
    return {name: round(float(mark), 1) for name, mark in zip(("p50", "p95", "p99", "max"), marks, strict=True)}


def play(students: int, seconds: float, kills: int = 0) -> dict[str, Any]:
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 65536), most_files))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "data"
        folder.mkdir()
        return asyncio.run(_play(folder, students, seconds, kills))


def _figures(report: dict[str, Any]) -> Iterator[Figure]:
    yield Figure(f"Saves lost, of {report['saved']}, with {report['kills']} kills", report["lost"], "", at_most=0)
    yield Figure("Errors", report["errors"], "", str(report["error_kinds"] or ""), at_most=0)
    if report["kills"]:
        return
    rates = f"{report['saves_per_second']} against {report['floor_per_second']} a second"
    yield Figure("Saves flat out ÷ a bare durable insert", report["floor_ratio"], detail=rates, at_least=0.6)
    yield Figure(f"Peak memory, {report['students']} students", report["peak_memory_mb"], " MB", at_most=500)
    for phase, latency in report["latency_ms"].items():
        aim = {"save": 250, "start": 1000}.get(phase, np.inf)
        detail = f"median {latency['p50']:g}, {report['try_agains'].get(phase, 0)} told to try again"
        yield Figure(f"95th percentile: {phase}", latency["p95"], " ms", detail, at_most=aim)
    yield Figure("From the last submission until all are marked", report["seconds_to_mark_all"], " s")


def run() -> Iterator[Figure]:
    yield from _figures(play(2000, 60))
    yield from _figures(play(100, 180, kills=50))


@click.command()
@click.option("--students", type=click.IntRange(1, 20_000), default=300, show_default=True)
@click.option("--seconds", type=click.FloatRange(1, 10_800), default=60, show_default=True, help="How long they work.")
@click.option("--kills", type=click.IntRange(0, 1000), default=0, help="Times to kill a worker or the whole server.")
@click.option("--json", "as_json", is_flag=True)
def main(students: int, seconds: float, kills: int, as_json: bool) -> None:
    """Play an exam against the real server on loopback. Exits 1 on an error or a lost save."""
    report = play(students, seconds, kills)
    click.echo(json.dumps(report, indent=2) if as_json else "\n".join(map(str, _figures(report))))
    sys.exit(bool(report["lost"] or report["errors"]))


if __name__ == "__main__":
    main()
