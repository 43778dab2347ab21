"""An exam's saves, alone and beside another course's checks, regrades and export, on the real server."""

import asyncio
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from sqlalchemy import URL, func, select
from sqlalchemy.orm import Session

import quizbank
from benchmarks import big_class
from benchmarks.hall.exam import Hall, lost_saves, set_exam
from benchmarks.hall.student import Student, Tally
from benchmarks.measure import Figure
from benchmarks.serving import Server
from grader.courses.assignments import building
from grader.courses.attempts import sitting
from grader.courses.people import accounts
from grader.store import clock, jobs, schema
from grader.store.database import FILE_NAME, Database, writing
from grader.store.tables import Assignment, Correction, Job, Kind, Membership, Submission, User
from quizbank.reading.library import built_in_files

_SITTING, _SAVE_EVERY = 40, 1.0
_CHECKING, _CHECK_EVERY, _EARLIER_CHECKS = 4, 1.0, 40
_REGRADED, _COPIES = 15, 20
_ROUNDS, _ROUND_SECONDS = 3, 8.0
_HOMEWORK = "torsion/hollow-drive-shaft"


@dataclass(frozen=True)
class OtherCourse:
    id: int
    regrade_forms: Iterator[str]
    homework_pages: dict[str, str]
    """By login."""
    parts: list[str]


def _homework_under_way(db: Session, exam: Assignment) -> tuple[dict[str, str], list[str]]:
    """Each student has a long run of wrong tries, which every further check replays."""
    homework = building.create(db, exam.course, "Homework", Kind.HOMEWORK)
    building.add_questions(db, homework, [_HOMEWORK])
    pages, password_hash = {}, accounts.hash_password(big_class.PASSWORD)
    parts = list(quizbank.load(_HOMEWORK).parts)
    with writing(db):
        homework.published, homework.tries = True, None
        for number in range(_CHECKING):
            user = User(name=f"Checker {number}", login=f"checker{number}", password_hash=password_hash)
            db.add(member := Membership(course=exam.course, user=user))
            db.flush()
            attempt, now = sitting.start(db, homework, member, 1), clock.to_stamp(clock.now())
            tries = ({part: [f"{9000 + each}", now] for part in parts} for each in range(_EARLIER_CHECKS))
            db.add_all(Submission(sheet_id=attempt.sheets[0].id, answers=answers) for answers in tries)
            pages[f"checker{number}"] = f"/attempts/{attempt.id}/questions/1"
    return pages, parts


def _set_other_course(database: Database) -> OtherCourse:
    with database.session() as db:
        exam = big_class.sat_exam(db, list(built_in_files())[::8][:20], _REGRADED)
        big_class.multiply(db, _COPIES)
        forms = [f"/assignments/{exam.id}/regrade/{item.id}/{item.versions[0]}" for item in exam.items]
        return OtherCourse(exam.course_id, iter(forms), *_homework_under_way(db, exam))


class Neighbour(Student):
    """Someone of the other course."""

    async def check(self, page: str, parts: list[str], until: float) -> None:
        while time.monotonic() < until:
            began, wrong = time.monotonic(), {f"part-{part}": f"{self.dice.uniform(1e4, 9e4):.1f}" for part in parts}
            await self._submit_form("check", page, action="check", **wrong)
            self._timed("check", began)
            await asyncio.sleep(_CHECK_EVERY * self.dice.uniform(0.5, 1.5))

    async def export(self, course: OtherCourse) -> None:
        await self._submit_form("export", f"/courses/{course.id}/export", format="moodle", variants="25", which="all")

    async def _ends(self, page: str, until: float) -> bool:
        while time.monotonic() < until:
            if "<progress" not in (await self._insist("regrade", page)).text:
                return True
            await asyncio.sleep(0.5)
        return False

    async def regrade(self, course: OtherCourse, until: float) -> None:
        """Marks to all in one question after another, each previewed and applied."""
        for form in course.regrade_forms:
            reply = await self._submit_form("regrade", form, kind="all", target="", reason="A benchmark.")
            if not await self._ends(preview := reply.header("location"), until):
                return
            reply = await self._submit_form("regrade", f"{preview}/apply", preview="1")
            if not await self._ends(reply.header("location"), until):
                return


def _end_jobs(database: Database, done: Counter[str]) -> None:
    with database.session() as db:
        for job in db.scalars(select(Job).where(Job.run_after.is_not(None))).all():
            jobs.cancel(db, job)
        export = db.scalars(select(Job).filter_by(kind="export").order_by(Job.id.desc())).first()
        done["variants exported"] += export.result.get("variants", export.done) if export else 0
        done["regrades applied"] = db.scalar(select(func.count(Correction.id))) or 0


async def _save(hall: Hall, phase: str, until: float) -> None:
    async def keep_saving(student: Student) -> None:
        while time.monotonic() < until:
            await student.save(1, phase)
            await asyncio.sleep(_SAVE_EVERY * student.dice.uniform(0.5, 1.5))

    await hall.everyone(keep_saving, within=_SAVE_EVERY)


async def _play(database: Database, folder: Path, tally: Tally, done: Counter[str]) -> None:
    course, exam = _set_other_course(database), set_exam(database, _SITTING, questions=5)
    with Server(folder, workers=2, environment={"DATABASE_URL": ""}) as server:
        hall = Hall.of(exam, [server.port], tally)
        await hall.sign_in(within=2)
        await hall.everyone(lambda student: student.start(exam.cover), within=2)
        teacher = Neighbour(big_class.LOGIN, [server.port], tally)
        checkers = {Neighbour(login, [server.port], tally): page for login, page in course.homework_pages.items()}
        for each in (teacher, *checkers):
            await each.sign_in(big_class.PASSWORD, "/account")
        for _ in range(_ROUNDS):  # They take turns, so that a busy spell falls on both.
            await _save(hall, "alone", time.monotonic() + _ROUND_SECONDS)
            await teacher.export(course)
            until = time.monotonic() + _ROUND_SECONDS
            checks = (each.check(page, course.parts, until) for each, page in checkers.items())
            await asyncio.gather(_save(hall, "beside", until), teacher.regrade(course, until), *checks)
            _end_jobs(database, done)
            await asyncio.sleep(1.5)  # For the cancelled jobs to notice.
        for person in (teacher, *checkers, *hall.students):
            person.browser.close()


def run() -> Iterator[Figure]:
    tally, done = Tally(), Counter[str]()
    with tempfile.TemporaryDirectory() as scratch:
        (folder := Path(scratch) / "data").mkdir()
        database = Database(URL.create("sqlite", database=str(folder / FILE_NAME)))
        schema.migrate(database)
        asyncio.run(_play(database, folder, tally, done))
        lost = lost_saves(database, tally)
        database.engine.dispose()
    yield Figure(f"Saves lost, of {len(tally.acknowledged)}", lost, "", at_most=0)
    yield Figure("Errors", tally.errors.total(), "", str(dict(tally.errors) or ""), at_most=0)
    for name, percentile in (("median", 50), ("95th percentile", 95), ("slowest", 100)):
        alone, beside = (float(np.percentile(tally.latencies[each], percentile)) * 1000 for each in ("alone", "beside"))
        yield Figure(
            f"Save beside the other course ÷ alone, {name}",
            beside / alone,
            detail=f"{beside:.0f} ms against {alone:.0f}",
        )
    slow = float(np.percentile(tally.latencies["beside"], 95)) * 1000
    yield Figure("Save beside the other course, 95th percentile", slow, " ms", at_most=250)
    for work, count in {"checks": len(tally.latencies["check"]), **done}.items():
        yield Figure(f"Meanwhile: {work}", count, "", at_least=1)
