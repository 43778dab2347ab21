"""Sets an exam, has a hall sit it, and compares the database with what the students were told."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass

from sqlalchemy import func, select

from benchmarks.hall.student import GaveUp, Student, Tally
from grader.courses.assignments import building
from grader.courses.people import accounts, enrolment
from grader.store.database import Database, writing
from grader.store.tables import Attempt, Kind, Membership, Response, User
from quizbank.reading.library import built_in_files

PASSWORD = "the benchmark's password"


@dataclass(frozen=True)
class Exam:
    cover: str
    logins: list[str]


def set_exam(database: Database, students: int, questions: int = 30) -> Exam:
    """Questions spread evenly over the built-in bank."""
    password_hash, bank = accounts.hash_password(PASSWORD), list(built_in_files())
    with database.session() as db, writing(db):
        instructor = accounts.create(db, "Benchmark Instructor", "benchmark", password_hash, can_teach=True)
        course = enrolment.create_course(db, instructor, "Benchmark", "UTC")
        users = [User(name=f"Student {n}", login=f"student{n}", password_hash=password_hash) for n in range(students)]
        db.add_all(Membership(course=course, user=user) for user in users)
        exam = building.create(db, course, "Exam", Kind.EXAM)
        building.add_questions(db, exam, [bank[n * len(bank) // questions] for n in range(questions)])
        building.change_settings(db, exam, {"seconds": 3 * 3600, "published": True})
    return Exam(f"/assignments/{exam.id}", [f"student{n}" for n in range(students)])


@dataclass
class Hall:
    exam: Exam
    students: list[Student]
    tally: Tally

    @classmethod
    def of(cls, exam: Exam, ports: Sequence[int], tally: Tally) -> "Hall":
        """Students are dealt out among the ports."""
        ports = list(ports)
        turned = (ports[n % len(ports) :] + ports[: n % len(ports)] for n in range(len(exam.logins)))
        return cls(exam, [Student(login, own, tally) for login, own in zip(exam.logins, turned, strict=True)], tally)

    async def everyone(self, act: Callable[[Student], Awaitable[object]], within: float = 0) -> None:
        """Each begins at a random moment within that many seconds. One who gives up counts as an error, and leaves."""

        async def one(student: Student) -> None:
            await asyncio.sleep(student.dice.uniform(0, within))
            try:
                await act(student)
            except GaveUp as reason:
                self.tally.errors[str(reason)] += 1
                self.students.remove(student)

        await asyncio.gather(*map(one, list(self.students)))

    async def sign_in(self, within: float) -> None:
        await self.everyone(lambda student: student.sign_in(PASSWORD, self.exam.cover), within)

    async def sit(self, start_within: float, seconds: float, pause: float = 10) -> None:
        """The paper runs for `seconds` after the last student may have started."""
        until = time.monotonic() + start_within + seconds

        async def start_and_work(student: Student) -> None:
            await student.start(self.exam.cover)
            await asyncio.gather(student.work(until, pause), student.fetch_ahead(until))
            await student.save(1)

        await self.everyone(start_and_work, start_within)

    async def submit(self) -> None:
        await self.everyone(Student.submit)
        for student in self.students:
            student.browser.close()


def lost_saves(database: Database, tally: Tally) -> int:
    """Acknowledged saves that the database does not hold as answers, exactly as they were sent."""
    with database.session() as db:
        stored = select(Response.sheet_id, Response.part, Response.stamp, Response.text).filter_by(kind="answer")
        return len(tally.acknowledged.difference(map(tuple, db.execute(stored))))


def unmarked_attempts(database: Database) -> int:
    with database.session() as db:
        waiting = Attempt.finished_at.is_(None) | Attempt.mark_after.is_not(None)
        return db.scalar(select(func.count(Attempt.id)).where(waiting)) or 0
