"""Start-up and listing with 5,000 questions, built in or a course's own: the bank's, repeated under new ids."""

import itertools
import json
import re
import shutil
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NoReturn
from unittest.mock import patch

from sqlalchemy import URL, insert

from benchmarks.big_class import LOGIN, PASSWORD
from benchmarks.installing import install, python_in
from benchmarks.measure import Figure, cpu_seconds
from grader.courses.people import accounts, enrolment
from grader.courses.questions import catalogue
from grader.store.database import Database, writing
from grader.store.tables import CourseQuestion, QuestionSummary, QuestionVersion
from grader.web.application import create_app
from quizbank.reading.index import INDEX_NAME, File, Index, index_line
from quizbank.reading.library import BUILT_IN
from quizbank.reading.summary import SUMMARY_FORMAT, Summary

FEW, SOME, MANY = 160, 500, 5000

_START_UP = """
import json, re, time
from pathlib import Path

def spent():
    peak = re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1]
    return time.process_time(), int(peak) * 1024 / 1e6

from grader.courses.questions import catalogue
from grader.store.database import Database
from grader.web.application import create_app

database = Database.at(Path("data"))
create_app(database, with_background=False)
started = spent()
listed = catalogue.entries(database.session(), 1)
print(json.dumps([len(listed), *started, *spent()]))
"""


def _questions(count: int) -> Iterator[tuple[Summary, str]]:
    """Each with its file. The summaries are copied too, since parsing 5,000 files would take minutes."""
    files, originals = BUILT_IN.files(), BUILT_IN.summaries()
    for number in range(count):
        original = originals[number * len(originals) // count]
        summary = replace(original, id=f"{original.id}-{number}")
        source = Path(files[original.id].path).read_text(encoding="utf-8")
        yield summary, re.sub(r"(?m)^id: .*", f"id: {summary.id}", source, count=1)


def _write_bank(folder: Path, count: int) -> Path:
    folder.mkdir()
    for summary, source in _questions(count):
        (file := folder / f"{summary.id}.yaml").parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(source.encode())
        with (folder / summary.id.partition("/")[0] / INDEX_NAME).open("a", encoding="utf-8") as index:
            index.write(index_line(summary, source.encode()))
    return folder


def _start_up(folder: Path) -> Iterator[Figure]:
    sites = {count: install(folder / f"site-{count}") for count in (FEW, MANY)}
    for count, site in sites.items():
        shutil.rmtree(site / "quizbank" / "questions")
        _write_bank(site / "quizbank" / "questions", count)
    runs: dict[int, list[list[float]]] = {count: [] for count in sites}
    for _, (count, site) in itertools.product(range(6), sites.items()):
        listed, *figures = json.loads(python_in(site, "-c", _START_UP))
        assert listed == count
        runs[count].append(figures)
    least = ([min(column) for column in zip(*runs[count], strict=True)] for count in sites)
    names = itertools.product(("start-up", "with the first listing"), (("time", "s"), ("memory", "MB")))
    for (stage, (name, unit)), few, many in zip(names, *least, strict=True):
        detail = f"{many:.3g} against {few:.3g} {unit}"
        yield Figure(f"{stage}: {name} at 5,000 ÷ at 160", many / few, detail=detail, at_most=1.5)


def _never_parsed(file: File) -> NoReturn:
    raise AssertionError(f"{file.path} was parsed.")


class _Course:
    """With a bank and a database of its own. The bank's folder is looked over on every call, the slowest case."""

    def __init__(self, folder: Path, built_in: int, own: int) -> None:
        folder.mkdir()
        self._index = Index(_write_bank(folder / "bank", built_in), _never_parsed, recheck_seconds=0)
        self._count = built_in + own
        self.database = Database(URL.create("sqlite", database=str(folder / "course.sqlite3")))
        self._browser = create_app(self.database, with_background=False).test_client()
        with self.database.session() as db:
            instructor = accounts.create(db, "Instructor", LOGIN, accounts.hash_password(PASSWORD), can_teach=True)
            self._id = enrolment.create_course(db, instructor, "A large bank", "UTC").id
            with writing(db):
                for summary, source in _questions(own):
                    digest, named = summary.id, {"question_id": summary.id, "images": {}}
                    published = {"course_id": self._id, "title": summary.title, "draft": source, "version": digest}
                    kept = {"digest": digest, "format": SUMMARY_FORMAT, "summary": summary.to_json()}
                    db.execute(insert(QuestionVersion), {"digest": digest, "source": source, **named})
                    db.execute(insert(QuestionSummary), kept)
                    db.execute(insert(CourseQuestion), published | named)
        token = re.findall(r'name="csrf_token" value="([^"]+)"', self._browser.get("/sign-in").text)[0]
        self._browser.post("/sign-in", data={"csrf_token": token, "login": LOGIN, "password": PASSWORD})

    def search(self) -> None:
        with patch.object(catalogue, "BUILT_IN", self._index), self.database.session() as db:
            assert 0 < len(catalogue.search(catalogue.entries(db, self._id), "hollow shaft")) < self._count

    def page(self) -> None:
        with patch.object(catalogue, "BUILT_IN", self._index):
            page = self._browser.get(f"/courses/{self._id}/bank").text
        assert f"{self._count} questions" in page.replace(",", "")


def _ten_times(job: Callable[[], None]) -> Callable[[], None]:
    """Otherwise the small bank's best round would be one with no garbage collection."""

    def call() -> None:
        for _ in range(10):
            job()

    return call


def _listing(folder: Path, whose: str, built_in: bool) -> Iterator[Figure]:
    small, large = (_Course(folder / f"{whose}-{n}", n * built_in, n * (not built_in)) for n in (SOME, MANY))
    for name, jobs in (("search", (small.search, large.search)), ("bank page", (small.page, large.page))):
        repeated, many = cpu_seconds(_ten_times(jobs[0]), jobs[1])
        detail = f"{many * 1000:.0f} against {repeated * 100:.1f} ms"
        yield Figure(f"{whose}, {name}: time at 5,000 ÷ at 500", many / repeated * 10, detail=detail, at_most=12)
    for course in (small, large):
        course.database.engine.dispose()


def run() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        if sys.platform == "linux":
            yield from _start_up(Path(folder))
        yield from _listing(Path(folder), "built in", built_in=True)
        yield from _listing(Path(folder), "own", built_in=False)
