"""The gradebook, the statistics and a regrade, at 300 and at 3,000 students with 30 questions."""

import re
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import URL, func, select

import quizbank
from benchmarks import big_class
from benchmarks.measure import Figure, cpu_seconds
from grader.courses.changes.kinds import regrade
from grader.courses.grading.corrections import Fix
from grader.courses.insight import analysis, scripts
from grader.courses.questions import versions
from grader.store import schema
from grader.store.database import Database, writing
from grader.store.tables import Assignment, Attempt, User
from grader.web.application import create_app

SIZES = (300, 3000)
QUESTIONS = 30
REALLY_SAT = 30


def _database(path: Path) -> Database:
    return Database(URL.create("sqlite", database=str(path)))


class _Class:
    def __init__(self, original: Path, students: int) -> None:
        self.database = _database(Path(shutil.copy(original, original.with_name(f"{students}.sqlite3"))))
        with self.database.session() as db:
            big_class.multiply(db, students // REALLY_SAT)
        self.browser = create_app(self.database, with_background=False).test_client()
        token = re.findall(r'name="csrf_token" value="([^"]+)"', self.browser.get("/sign-in").text)[0]
        self.browser.post(
            "/sign-in", data={"csrf_token": token, "login": big_class.LOGIN, "password": big_class.PASSWORD}
        )
        self.locked: list[float] = []

    def close(self) -> None:
        self.database.engine.dispose()

    def gradebook(self) -> None:
        assert self.browser.get("/courses/1/gradebook").status_code == 200

    def statistics(self) -> None:
        with self.database.session() as db:
            exam = db.scalars(select(Assignment)).one()
            assert analysis.analyse(db, exam, scripts.sitting(db, exam, scripts.Which.FIRST)).reliability

    def regrade(self) -> None:
        """Each call gives a numeric question a new key: three times the last, or a third of it."""
        with self.database.session() as db:
            exam, author = db.scalars(select(Assignment)).one(), db.get_one(User, 1)
            item = next(each for each in exam.items if "tau" in versions.load(db, each.versions[0]).parts)
            details = {"target": "step:tau", "formula": "tau / 3" if len(self.locked) % 2 else "3 * tau"}
            where = {"assignment_id": exam.id, "item_id": item.id, "version": item.versions[0]}
            change = regrade.adding(db, exam.course_id, [where | {"kind": Fix.KEY, "details": details}])
            change.author_id, change.reason, change.action = author.id, "Timing", "Correct the key"
            foreseen = regrade.KIND.foresee(db, change, iter)
            start = time.process_time()
            with writing(db):
                regrade.KIND.carry_out(db, change, foreseen)
            self.locked.append(time.process_time() - start)
            assert len(foreseen.effects) > db.scalars(select(func.count(Attempt.id))).one() / 2


def _round(job: Callable[[], None], times: int) -> Callable[[], None]:
    """The copies share their numbers, which real classmates do not, so only the last variant is remembered."""

    def call() -> None:
        cached = versions.restore
        versions.restore = lru_cache(maxsize=1)(cached.__wrapped__)
        try:
            for _ in range(times):
                job()
        finally:
            versions.restore = cached

    return call


def run() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        original = Path(folder) / "original.sqlite3"
        schema.migrate(database := _database(original))
        torsion = [question.id for question in quizbank.bank() if question.id.startswith("torsion/")]
        with database.session() as db:
            big_class.sat_exam(db, ["torsion/hollow-drive-shaft", *torsion[1 - QUESTIONS :]], REALLY_SAT)
        database.engine.dispose()
        with closing(_Class(original, SIZES[0])) as small, closing(_Class(original, SIZES[1])) as large:
            # A quick job goes ten times a round for the small class, or its best round would be one with no garbage
            # collection. Regrades alternate between a wrong key and the right one, so both classes must keep in step.
            for name, times, rounds in (("gradebook", 10, 5), ("statistics", 10, 2), ("regrade", 1, 1)):
                jobs = _round(getattr(small, name), times), _round(getattr(large, name), 1)
                repeated, many = cpu_seconds(*jobs, rounds=rounds)
                few = repeated / times
                detail = f"{many:.2f} against {few:.3f} s"
                yield Figure(f"{name}: time at 3,000 ÷ time at 300", many / few, detail=detail, at_most=12)
            detail = f"{min(small.locked):.3f} s at 300"
            yield Figure("regrade: write lock held, at 3,000", min(large.locked), " s", detail)
