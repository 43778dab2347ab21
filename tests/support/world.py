"""Sets up people, courses and assignments directly, so that a test can start where its subject does."""

import itertools
from datetime import timedelta
from functools import cache

from sqlalchemy import select

from grader.courses.assignments import building
from grader.courses.attempts import sitting
from grader.courses.people import accounts, enrolment
from grader.courses.questions import versions
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import Attempt, CourseQuestion, Membership, Role
from quizbank import parse
from tests.support.making import question

PASSWORD = "a long test password"

# Questions whose keys a test can work out for itself.
DOUBLE = """
    text: Start from [[a]].
    topics: [sums/double]
    given:
      a: {from: 101, to: 999, unit: mm}
    steps:
      x: {say: Doubling is the secret., formula: 2 * a, unit: mm}
    parts:
      x: {ask: Double it.}
    mistakes:
      halved: {say: You halved it., replace: {x: a / 2}}
"""
FIXED = "parts:\n  x: {ask: How much?, answer: '60 [MPa]', unit: MPa}"
CHAIN = """
    text: Start from [[a]].
    given: {a: 10 mm}
    steps:
      x: {formula: 2 * a, unit: mm}
      y: {formula: 3 * x, unit: mm}
    parts:
      x: {ask: Double it.}
      y: {ask: Treble that.}
"""
CHOICE = """
    topics: [sums/colours]
    parts:
      x:
        type: choice
        ask: Which is a colour?
        options: [{text: Green, right: true}, Steel, Torque, Shaft]
"""
MULTI = """
    parts:
      x:
        type: multi
        ask: Which are metals?
        shuffle: false
        options: [{text: Steel, right: true}, {text: Brass, right: true}, Wood, Glass]
"""


@cache
def _password_hash():
    return accounts.hash_password(PASSWORD)


class World:
    def __init__(self, database):
        self.database = database
        self.db = database.session()
        self._numbers = itertools.count(1)
        self.instructor = self.user("Instructor", can_teach=True)
        self.course = enrolment.create_course(self.db, self.instructor, "Solid Mechanics", "Asia/Kolkata")

    def user(self, name, **powers):
        return accounts.create(self.db, name, f"person{next(self._numbers)}@example.org", _password_hash(), **powers)

    def student(self, name="Student", role=Role.STUDENT, course=None, **details):
        user, course = self.user(name), course or self.course
        member = Membership(course=course, user=user, **{"role": role, "email": user.login, **details})
        with writing(self.db):
            self.db.add(member)
        return member

    def publish(self, body, format=1):
        """A course's own question, from the body of its file. A built-in id passes through."""
        if "\n" not in body:
            return body
        question_id = f"test/q{next(self._numbers)}"
        parsed = parse(question(body, format).source.replace("test/question", question_id))
        own = CourseQuestion(course_id=self.course.id, question_id=question_id, title=parsed.title, draft=parsed.source)
        with writing(self.db):
            own.version = versions.store(self.db, parsed)
            self.db.add(own)
        return question_id

    def assignment(self, *questions, kind="homework", title="Quiz", due_in=None, **settings):
        assignment = building.create(self.db, self.course, title, kind)
        for each in questions:
            building.add_questions(self.db, assignment, [self.publish(each)])
        if due_in is not None:
            settings["due_at"] = clock.now() + timedelta(minutes=due_in)
        self.change(assignment, **{"published": True, "solutions_release": "done", **settings})
        return assignment

    def exam(self, *questions, **settings):
        released = {"marks_release": "done", "solutions_release": "done"}
        return self.assignment(*questions, kind="exam", **{**released, **settings})

    def change(self, assignment, **settings):
        building.change_settings(self.db, assignment, settings)

    def start(self, assignment, member, number=1):
        self.db.expire_all()
        return sitting.start(self.db, assignment, member, number)

    def fresh(self, row):
        """A row as it now stands, whoever changed it."""
        self.db.commit()
        self.db.expire_all()
        return row

    def attempts(self):
        return self.db.scalars(self.fresh(select(Attempt).order_by(Attempt.id))).all()

    def variant(self, sheet):
        return versions.variant_of(self.db, sheet)


def later(**delay):
    return clock.set_to(clock.now() + timedelta(**delay))
