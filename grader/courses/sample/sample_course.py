"""The sample course. Its students are invented, and their answers go through the real marker."""

import json
import random
import secrets
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from fractions import Fraction
from string import ascii_uppercase

from faker import Faker
from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.assignments import building
from grader.courses.attempts import reports, saving, sitting
from grader.courses.grading import scoring
from grader.courses.people import accounts, enrolment
from grader.courses.practice import mocks
from grader.courses.questions import versions
from grader.courses.sample.term import TERM, Planned
from grader.errors import Refused
from grader.store import clock, settings
from grader.store.database import writing
from grader.store.tables import Assignment, Course, Kind, Membership, Release, Saved, Sheet, User
from quizbank import Variant
from quizbank.reading.library import BUILT_IN

STUDENTS = 40


def invented_answers(variant: Variant, skill: float, dice: random.Random) -> dict[str, str]:
    """Right with the chance `skill`; otherwise one of the question's own mistakes, a slip, a guess or a blank."""
    mistake = dice.choice([*variant.question.mistakes, None]) if dice.random() > skill else None
    answers = {}
    for name, part in variant.parts.items():
        key, slipping = variant.keys[name], dice.random() > (1 + skill) / 2
        if len(part.numbers) == 1:
            (asked,) = part.numbers
            value = variant.mistaken_keys(asked).get(mistake or "", key).value
            value *= dice.choice([10, 0.001, 2, dice.uniform(0.4, 2.5)]) if slipping else 1
            answers[name] = f"{value:.4g}" + dice.choice(["", asked.unit.suffix])
        elif dice.random() < skill:
            answers[name] = key.text
        elif part.options and not slipping:
            answers[name] = dice.choice(ascii_uppercase[: len(part.options)])
    return answers


@dataclass
class _Maker:
    db: Session
    course: Course
    instructor: User
    today: datetime
    dice: random.Random = field(default_factory=lambda: random.Random(1))

    def assignment(self, planned: Planned) -> Assignment:
        db = self.db
        assignment = building.create(db, self.course, planned.title, planned.kind)
        paper = mocks.mock_paper(BUILT_IN.summaries(), planned.mock_length, self.dice) if planned.mock_length else []
        building.add_questions(db, assignment, planned.questions or [question.id for question, _ in paper])
        if marks := planned.marks or mocks.mock_marks(planned.mock_length):
            as_choice = [flag for _, flag in paper] or [False] * len(marks)
            wanted = zip(assignment.items, marks, as_choice, strict=True)
            building.change_items(db, assignment, {item.id: (Fraction(m), 1, flag) for item, m, flag in wanted})
        times = {
            "opens_at": self.today + timedelta(days=planned.opens),
            "due_at": self.today + timedelta(days=planned.due),
        }
        # A visitor should not have to wait for the due time to see a worked solution.
        at_once = {"solutions_release": Release.WHEN_DONE} if planned.kind == Kind.HOMEWORK else {}
        building.change_settings(db, assignment, {**times, **at_once, **planned.settings, "published": True})
        return assignment

    def _answer(self, sheet: Sheet, skill: float) -> None:
        variant = versions.variant_of(self.db, sheet)
        sitting.save_form(self.db, sheet, invented_answers(variant, skill, self.dice))
        spent = saving.Change(sheet.id, Saved.VISIT, "", clock.to_stamp(clock.now()), str(self.dice.randint(40, 320)))
        saving.save_within(self.db, sheet.attempt, [spent])

    def sit(self, assignment: Assignment, member: Membership, skill: float) -> None:
        assert assignment.opens_at and assignment.due_at
        latest = min(assignment.due_at, clock.now()) - timedelta(hours=1)
        with clock.set_to(began := assignment.opens_at + (latest - assignment.opens_at) * self.dice.random()):
            attempt = sitting.start(self.db, assignment, member, 1)
            checks = scoring.policy_of(self.db, attempt).checks
            for sheet in attempt.sheets:
                self._answer(sheet, skill)
                if checks:
                    sitting.check(self.db, sheet)
                    if sheet.score != sheet.marks and attempt.finished_at is None and self.dice.random() < 0.4:
                        self._answer(sheet, (1 + skill) / 2)
                        sitting.check(self.db, sheet)
        with clock.set_to(began + timedelta(minutes=self.dice.randint(15, 29))):
            sitting.finish(self.db, attempt)
            scoring.bring_up_to_date(self.db, attempt)


def _make(db: Session, logins: list[list[str]]) -> None:
    faker = Faker("en_IN")
    faker.seed_instance(7)
    (_, teacher, teachers_password), (_, learner, learners_password) = logins
    instructor = accounts.create(
        db, "Sample Instructor", teacher, accounts.hash_password(teachers_password), can_teach=True
    )
    course = enrolment.create_course(
        db, instructor, "Mechanics of Materials (sample, with invented students)", "Asia/Kolkata"
    )
    today = clock.now().replace(hour=11, minute=30, second=0, microsecond=0)  # 17:00 on the course's clock.
    maker = _Maker(db, course, instructor, today)

    students = [accounts.create(db, "Sample Student", learner, accounts.hash_password(learners_password))]
    for number in range(2, STUDENTS + 1):
        students.append(
            accounts.create(db, f"{faker.first_name()} {faker.last_name()}", f"me{number:03}@example.org", None)
        )
    members = [
        Membership(course=course, user=user, student_id=f"ME{n:03}", email=user.login, section="AB"[n % 2])
        for n, user in enumerate(students, 1)
    ]
    db.add_all(members)
    db.flush()
    skills = [0.6, *(maker.dice.betavariate(4, 2) for _ in members[1:])]

    for planned in TERM:
        assignment = maker.assignment(planned)
        for member, skill in zip(members, skills, strict=True):
            is_visitors = member is members[0]  # What is still open is left for the visitor to do.
            if planned.due < 0 if is_visitors else maker.dice.random() < planned.turnout * (0.8 + skill / 4):
                maker.sit(assignment, member, skill)
    if sheet := db.scalar(select(Sheet).order_by(Sheet.id.desc()).limit(1)):
        reports.file(
            db, sheet, "(An invented report.) My working matches the notes, but I am not sure which unit is wanted."
        )


def exists(db: Session) -> bool:
    return bool(settings.get(db, settings.SAMPLE))


def ensure(db: Session) -> list[list[str]]:
    """Make the sample unless it is there. Returns the role, login and password of its two accounts."""
    with writing(db):
        if not exists(db):
            if db.scalar(select(User.id).limit(1)):
                raise Refused(
                    "This database has real accounts, so the sample is kept out. Choose another --data folder."
                )
            logins = [[role, f"{role.lower()}@example.org", secrets.token_hex(6)] for role in ("Instructor", "Student")]
            _make(db, logins)
            # Kept as they are, so that each start can print them. No real account's password is.
            settings.put(db, settings.SAMPLE, json.dumps(logins))
            settings.put(db, settings.SELF_STUDY, "yes")
    return list(json.loads(settings.get(db, settings.SAMPLE)))
