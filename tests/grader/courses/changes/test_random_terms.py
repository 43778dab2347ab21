"""Plays seeded random terms through the pages, beside an independent model of the rules.

After every step the gradebook, its CSV and a student's own page must show the model's grades, and a change that
moved a grade, or ended or reopened an attempt, must have been previewed.
"""

import csv
import io
import os
import random
from datetime import UTC, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import partial

import pytest

from grader.courses.people import enrolment
from grader.store import clock
from grader.web import background
from tests.support import world as questions
from tests.support.term_model import FIXED, NEAR_MISS, RIGHT, VARIED, Model, Student
from tests.support.tiers import sweep

STEPS = 70
TERMS = int(os.environ.get("TORQUIZ_TEST_TERMS", "12"))
BEGINS = datetime(2026, 10, 29, 14, tzinfo=UTC)  # New York's clocks go back three days later.
MINUTE = timedelta(minutes=1)


def printed(score):
    rounded = (Decimal(score.numerator) / score.denominator).quantize(Decimal("0.01"), ROUND_HALF_UP)
    return f"{rounded.normalize():f}"


class Term:
    def __init__(self, world, as_, desk, seed, monkeypatch):
        self.world, self.desk, self.dice = world, desk, random.Random(seed)
        is_exam = seed % 3 == 2
        rules = {
            "due_at": BEGINS + timedelta(days=1),
            "attempts": 2,
            "counts": "best",
            "seconds": 7200 * is_exam or None,
        }
        rules |= {"marks_release": "done", "solutions_release": self.dice.choice(["done", "closed"])}
        rules |= {"tries": 1 if is_exam else 3, "try_penalty": Fraction(0), "late_days": 0 if is_exam else 3}
        rules["late_penalty"] = Fraction(0 if is_exam else 1, 10)
        self.model = model = Model(is_exam, rules, [Student() for _ in range(3)], BEGINS)
        monkeypatch.setattr(clock, "datetime", type("Stopped", (), {"now": lambda _: model.now}))
        enrolment.change_course(world.db, world.course, "Course", "America/New_York", ".")
        kind = "exam" if is_exam else "homework"
        self.assignment = world.assignment(questions.FIXED, questions.DOUBLE, kind=kind, shuffled=False, **rules)
        self.members = [world.student(name) for name in "ABC"]
        self.clients = [as_(member) for member in self.members]
        self.undo_last = None
        self.has_ended_late_work = False

    def _stored(self, who, number):
        return [each for each in self.world.attempts() if each.user_id == self.members[who].user_id][number]

    # Students. Each action is given the index of one.

    def start(self, who):
        student = self.model.students[who]
        if self.model.may_start(student):
            self.model.start(student)
            number = len(student.attempts)
        else:
            number = len(student.attempts) + 1
        token = {"csrf_token": self.clients[who].token, "number": number}
        self.clients[who].http.post(f"/assignments/{self.assignment.id}/start", data=token)

    def answer(self, who, answers=(RIGHT, RIGHT, NEAR_MISS, "1", "2")):
        model, student = self.model, self.model.students[who]
        if not student.attempts:
            return self.start(who)
        attempt, question = student.attempts[-1], self.dice.choice([FIXED, VARIED])
        sheet = self._stored(who, -1).sheets[question]
        answer = self.dice.choice(answers)
        right = 60 if question == FIXED else 2 * self.world.variant(sheet).given["a"].number
        text = {RIGHT: str(right), NEAR_MISS: "70"}.get(answer, answer)
        counts = model.save(attempt, question, answer)
        assert (not self.clients[who].save(sheet, text).json["refusal"]) == counts
        if counts and not model.is_exam and self.dice.random() < 0.8:
            page = self.clients[who].check(sheet, x=text)
            assert len(page.soup.select(".key")) == len(model.check(student, attempt, question))
        return None

    def hand_in(self, who):
        if attempt := self.model.open_attempt(self.model.students[who]):
            attempt.handed_in = True
            self.clients[who].post_json(f"/attempts/{self._stored(who, -1).id}/finish", {})

    def review(self, who):
        model, student = self.model, self.model.students[who]
        finished = [number for number, each in enumerate(student.attempts) if not model.is_open(each)]
        if finished and not (model.is_exam and model.open_attempt(student)):
            number = self.dice.choice(finished)
            page = self.clients[who].get(f"/attempts/{self._stored(who, number).id}")
            assert len(page.soup.select(".key")) == len(model.look(student, student.attempts[number], [FIXED, VARIED]))

    # Staff.

    def _standing(self):
        return [(self.model.grade(each), bool(self.model.open_attempt(each))) for each in self.model.students]

    def _made(self, page, in_model, undone_by):
        assert page.status == 200, page.text
        before = self._standing()
        in_model()
        if form := page.soup.select_one("form[action$='/apply']"):
            applied = self.desk.post(form["action"], **{box["name"]: box["value"] for box in form.select("input")})
            assert "Applied" in applied.text
        else:
            assert self._standing() == before, "This was saved with no preview."
        self.undo_last = undone_by, in_model

    def _some_time(self):
        return self.model.now + MINUTE * self.dice.choice([-3001, -61, 31, 601, 1441, 4001])

    def _edit(self, options, current):
        name = self.dice.choice(list(options))
        value = self.dice.choice([each for each in options[name] if each != current[name]])
        if isinstance(value, datetime):
            typed = self.desk.typed(value)
        elif isinstance(value, bool):
            typed = "y" if value else None
        else:
            scale = 100 if isinstance(value, Fraction) else Fraction(1, 60) if name.endswith("seconds") else 1
            typed = "" if value is None else str(value * scale)
        return {name: typed}, {name: value}, {name: current[name]}

    def edit_settings(self, _):
        model = self.model
        options = {"due_at": [self._some_time(), self._some_time() + 2 * MINUTE], "attempts": [1, 2, 3]}
        options |= {"counts": ["best", "last", "mean"], "solutions_release": ["done", "closed", "held"]}
        if model.is_exam:
            options |= {"seconds": [1800, 7200, 90_000], "marks_release": ["done", "closed", "held"]}
        else:
            shares = [Fraction(0), Fraction(1, 10), Fraction(1, 4)]
            options |= {"late_days": [0, 1, 3], "late_penalty": shares, "tries": [1, 2, 3], "try_penalty": shares}
        self._change_rules(options)

    def end_late_work(self, who):
        """Left to chance, this seldom happens while a penalty stands. So someone first answers rightly, and late."""
        model, student = self.model, self.model.students[who]
        if not model.rules["late_days"] or model.has_closed(student):
            return
        model.now = max(model.now, model.due(student) + MINUTE)
        self._settle()
        self.start(who)
        self.answer(who, [RIGHT])
        self._settle()
        self.has_ended_late_work |= model.has_late_marks()
        self._change_rules({"late_days": [0]})
        self._settle()
        self.compare(who)
        self.undo(who)  # Or the assignment would stay closed, and little else would happen in the term.

    def _change_rules(self, options):
        model = self.model
        typed, new, old = self._edit(options, model.rules)
        page = self.desk.settings(self.assignment, **typed)
        self._made(page, partial(model.change_rules, new), partial(model.change_rules, old))

    def extend(self, who):
        student = self.model.students[who]
        options = {"due_at": [None, self._some_time(), self._some_time() + 2 * MINUTE], "extra_attempts": [0, 1]}
        options |= {"extra_seconds": [0, 1200, 36_000], "excused": [False, True]}
        typed, new, old = self._edit(options, student.allowance)
        change = partial(self.model.change_allowance, student)
        page = self.desk.allow(self.assignment, self.members[who], **typed)
        self._made(page, partial(change, new), partial(change, old))

    def regrade(self, _):
        question, name, fields = self.dice.choice(
            [(FIXED, "accepts_near_miss", {"kind": "accept", "text": "70"}), (VARIED, "marks_to_all", {"kind": "all"})]
        )
        if not getattr(self.model, name):
            item = self.assignment.items[question]
            path = f"/assignments/{self.assignment.id}/regrade/{item.id}/{item.versions[0]}"
            page = self.desk.post(path, target="part:x", reason="r", **fields)
            self._made(page, partial(setattr, self.model, name, True), partial(setattr, self.model, name, False))

    def set_a_mark(self, who):
        model, student = self.model, self.model.students[who]
        if not student.attempts or model.marks_to_all or (sheet := student.attempts[0].sheets[VARIED]).by_hand:
            return
        mark, earned = Fraction(1, 20), model.earned(student, student.attempts[0], VARIED)
        path = f"/attempts/{self._stored(who, 0).id}/questions/{VARIED + 1}/override"
        page = self.desk.post(path, part="x", marks="0.05", comment="c")
        set_to = partial(setattr, sheet, "by_hand")
        self._made(page, partial(set_to, (mark, mark > earned)), partial(set_to, None))

    def undo(self, _):
        if self.undo_last:
            self._made(self.desk.undo_last(), *self.undo_last)
            self.undo_last = None

    def wait(self, _):
        self.model.now += MINUTE * self.dice.choice([30, 300, 1440])

    def _settle(self):
        """On to a moment at which no attempt is in its grace."""
        model = self.model
        model.now += 2 * MINUTE
        while any(each.deadline == model.now for student in model.students for each in student.attempts):
            model.now += 2 * MINUTE
        background.catch_up(self.world.database)

    def compare(self, who):
        model, course, teacher = self.model, f"/courses/{self.world.course.id}", self.desk.client
        grades = [model.grade(student) for student in model.students]
        expected = ["" if grade is None else printed(grade) for grade in grades]
        rows = list(csv.reader(io.StringIO(teacher.get(f"{course}/gradebook.csv").html)))
        assert [row[-1] for row in rows[1:]] == expected
        totals = teacher.get(f"{course}/gradebook").soup.select("tbody td:last-child")
        assert [cell.text.strip("–") for cell in totals] == expected
        own = [each.text for each in self.clients[who].get(course).soup.select(".rows div > b")]
        is_shown = expected[who] and model.sees(model.students[who], "marks_release")
        assert own == ([f"{expected[who]} of 2"] if is_shown else [])
        for member, student in zip(self.members, model.students, strict=True):
            deadlines = [each.deadline for each in self.world.attempts() if each.user_id == member.user_id]
            assert deadlines == [each.deadline for each in student.attempts]

    def play(self):
        weights = {self.start: 3, self.answer: 10, self.hand_in: 1, self.review: 2, self.wait: 2}
        weights |= {self.edit_settings: 5, self.extend: 3, self.regrade: 0.7, self.set_a_mark: 1, self.undo: 2}
        weights[self.end_late_work] = 1.5
        for step in range(STEPS):
            (action,), who = self.dice.choices(list(weights), list(weights.values())), self.dice.randrange(3)
            print(step, self.model.now, action.__name__, who)  # pytest shows these if the term goes wrong.
            action(who)
            self._settle()
            self.compare(who)


@pytest.mark.parametrize("seed", sweep(range(TERMS), 1))
def test_a_random_term_goes_by_the_rules(world, as_, desk, seed, monkeypatch):
    term = Term(world, as_, desk, seed, monkeypatch)
    term.play()
    assert term.has_ended_late_work or seed, "The one quick term must end late work while a penalty stands."
