"""Uploading a class list and filling in an LMS's export, at 300 and at 3,000 students."""

import tempfile
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from pathlib import Path

from sqlalchemy import URL

from benchmarks.measure import Figure, cpu_seconds
from grader.courses.grades import Grade
from grader.courses.people import accounts, enrolment
from grader.courses.people.rosters import changes, reading
from grader.lms.gradefiles import filling, lms_export
from grader.lms.gradefiles.columns import Column
from grader.store import schema
from grader.store.database import Database

SIZES = 300, 3000


def _jobs(database: Database, size: int) -> tuple[Callable[[], None], Callable[[], None]]:
    rows = (f'"Student{n}, Invented",{n},{n:07},s{n}@example.edu,A,\n' for n in range(size))
    data = f"Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n{''.join(rows)}".encode()
    with database.session() as db:
        instructor = accounts.create(db, "Instructor", f"instructor{size}", None)
    course_ids = []

    def upload() -> None:
        with database.session() as db:
            course = enrolment.create_course(db, author := db.merge(instructor), "Course", "UTC")
            shown = changes.plan(db, course, reading.read(data)).fingerprint
            assert len(changes.apply(db, course, author, reading.read(data), shown)[1]) == size
            course_ids.append(course.id)

    def fill() -> None:
        with database.session() as db:
            export, students = lms_export.read(data), enrolment.students(db, course_ids[-1])
            column = Column("Quiz", Fraction(3), {each.user_id: Grade(Fraction(1, 3)) for each in students})
            assert filling.fill(export, export.targets[0], students, column).students == size

    return upload, fill


def _ten_times(job: Callable[[], None]) -> None:
    for _ in range(10):
        job()


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        database = Database(URL.create("sqlite", database=str(Path(folder) / "benchmark.sqlite3")))
        schema.migrate(database)
        pairs = zip(*(_jobs(database, size) for size in SIZES), strict=True)
        for name, jobs in zip(("preview and apply a class list", "fill in an export"), pairs, strict=True):
            # Ten small classes in a row meet the garbage collector as often as one large class does.
            ten_small, large = cpu_seconds(partial(_ten_times, jobs[0]), jobs[1], rounds=3)
            small = ten_small / 10
            yield Figure(f"{name}, 3,000 ÷ 300", large / small, detail=f"{large:.2f} against {small:.3f} s", at_most=12)
        database.engine.dispose()
