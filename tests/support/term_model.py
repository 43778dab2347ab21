"""The manual's rules for one assignment, written out again as plainly as they can be. It imports nothing of Torquiz.

The assignment has two questions of one part and one mark. `FIXED` has the same key for everyone, so a second attempt
cannot give it new numbers. `VARIED` has new numbers each time.
"""

from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta
from fractions import Fraction
from zoneinfo import ZoneInfo

FIXED, VARIED = 0, 1
RIGHT, NEAR_MISS = "right", "near miss"
"""Any other answer is wrong. A regrade may accept the near miss of `FIXED`."""
ZONE = ZoneInfo("America/New_York")


def calendar_days_after(moment, days):
    local = moment.astimezone(ZONE)
    return datetime.combine(local.date() + timedelta(days), local.time(), ZONE).astimezone(UTC) if days else moment


@dataclass
class Sheet:
    answer: tuple | None = None
    """What is saved, and since when."""
    checks: list = field(default_factory=list)
    too_late: list = field(default_factory=list)
    key_shown: bool = False
    by_hand: tuple | None = None
    """The mark, and whether it was a raise."""

    def save(self, answer, now):
        if not self.answer or self.answer[0] != answer:
            self.answer = answer, now


@dataclass
class Attempt:
    started: datetime
    sheets: list
    deadline: datetime | None = None
    given_back: timedelta = timedelta(0)
    handed_in: bool = False
    marks_seen: datetime | None = None


@dataclass
class Student:
    attempts: list = field(default_factory=list)
    allowance: dict = field(
        default_factory=lambda: {"due_at": None, "extra_seconds": 0, "extra_attempts": 0, "excused": False}
    )


@dataclass
class Model:
    is_exam: bool
    rules: dict
    students: list
    now: datetime
    accepts_near_miss: bool = False
    marks_to_all: bool = False

    # Times.

    def due(self, student):
        if self.rules["due_at"] is None:
            return None
        later = max(filter(None, (self.rules["due_at"], student.allowance["due_at"])))
        return later + timedelta(seconds=student.allowance["extra_seconds"])

    def closes(self, student):
        return self.due(student) and calendar_days_after(self.due(student), self.rules["late_days"])

    def has_closed(self, student):
        return self.closes(student) is not None and self.closes(student) <= self.now

    def _deadline(self, student, attempt):
        ends = [self.closes(student)]
        if self.rules["seconds"]:
            ends.append(attempt.started + timedelta(seconds=self.rules["seconds"] + student.allowance["extra_seconds"]))
        return min(filter(None, ends)) + attempt.given_back if any(ends) else None

    def is_open(self, attempt):
        return not attempt.handed_in and (attempt.deadline is None or self.now < attempt.deadline)

    def open_attempt(self, student):
        return next(filter(self.is_open, student.attempts), None)

    def follow_times(self, student, added=timedelta(0)):
        if not student.attempts or (attempt := student.attempts[-1]).handed_in:
            return
        deadline = self._deadline(student, attempt)
        if self.is_open(attempt):
            attempt.deadline = deadline and max(deadline, self.now)
            return
        top_up = max(self.now + added - deadline, timedelta(0)) if deadline and added > timedelta(0) else timedelta(0)
        if (deadline and deadline + top_up <= self.now) or all(sheet.key_shown for sheet in attempt.sheets):
            return
        attempt.deadline, attempt.given_back = deadline and deadline + top_up, attempt.given_back + top_up
        for sheet in attempt.sheets:
            for answer, at in sheet.too_late:
                if not sheet.key_shown and not (attempt.marks_seen and attempt.marks_seen <= at):
                    sheet.save(answer, at)
            sheet.too_late = []

    # What staff do.

    def change_rules(self, changes):
        self.rules |= changes
        for student in self.students if changes.keys() & {"due_at", "late_days", "seconds"} else ():
            self.follow_times(student)

    def change_allowance(self, student, changes):
        before = student.allowance["extra_seconds"]
        student.allowance |= changes
        self.follow_times(student, timedelta(seconds=student.allowance["extra_seconds"] - before))

    # What students do.

    def may_start(self, student):
        allowed = self.rules["attempts"] + student.allowance["extra_attempts"]
        return not self.has_closed(student) and len(student.attempts) < allowed and not self.open_attempt(student)

    def start(self, student):
        fixed = Sheet()
        if shown := [each.sheets[FIXED] for each in student.attempts if each.sheets[FIXED].key_shown]:
            old = shown[-1]
            fixed = Sheet(old.answer, [*old.checks, *filter(None, [old.answer])], key_shown=True)
        student.attempts.append(attempt := Attempt(self.now, [fixed, Sheet()]))
        attempt.deadline = self._deadline(student, attempt)

    def save(self, attempt, question, answer):
        """Says whether it counts."""
        sheet = attempt.sheets[question]
        counts = self.is_open(attempt) and not sheet.key_shown
        if counts:
            sheet.save(answer, self.now)
        else:
            sheet.too_late.append((answer, self.now))
        return counts

    def check(self, student, attempt, question):
        sheet = attempt.sheets[question]
        if not sheet.checks or sheet.checks[-1][0] != sheet.answer[0]:
            sheet.checks.append(sheet.answer)
            attempt.handed_in = all(self.is_done_with(attempt, each) for each in (FIXED, VARIED))
        return self.look(student, attempt, [question] * (attempt.handed_in or self.is_done_with(attempt, question)))

    def look(self, student, attempt, questions):
        """Opens the results of these questions, and gives those whose keys are shown."""
        if not self.sees(student, "marks_release"):
            return []
        if not attempt.handed_in and not self.is_open(attempt):
            attempt.marks_seen = attempt.marks_seen or self.now
        shown = list(questions) if self.sees(student, "solutions_release") else []
        other = self.open_attempt(student)
        if other and other is not attempt and not other.sheets[FIXED].key_shown:
            shown = [each for each in shown if each != FIXED]
        for question in shown:
            for each in student.attempts if question == FIXED else [attempt]:
                each.sheets[question].key_shown = True
        return shown

    def sees(self, student, what):
        if self.rules[what] != "closed":
            return self.rules[what] == "done"
        others = self.students if self.is_exam else []
        return self.has_closed(student) and all(self.has_closed(s) and not self.open_attempt(s) for s in others)

    # Marks.

    def _is_right(self, question, answer):
        return answer == RIGHT or (answer == NEAR_MISS and question == FIXED and self.accepts_near_miss)

    def _tries(self, question, answers):
        tries = []
        for answer, at in answers:
            if len(tries) < self.rules["tries"] and not any(self._is_right(question, each) for each, _ in tries):
                tries += [(answer, at)] * all(answer != each for each, _ in tries)
        return tries

    def is_done_with(self, attempt, question):
        sheet = attempt.sheets[question]
        tries = self._tries(question, sheet.checks)
        is_right = any(self._is_right(question, answer) for answer, _ in tries)
        return sheet.key_shown or is_right or len(tries) == self.rules["tries"]

    def _days_late(self, student, attempt, at):
        due = self.due(student)
        if self.is_exam or due is None:
            return 0
        if not self.rules["late_days"]:
            due += attempt.given_back + timedelta(seconds=30)
        return next(days for days in range(1000) if at <= calendar_days_after(due, days))

    def earned(self, student, attempt, question):
        sheet = attempt.sheets[question]
        unchecked = [] if self.is_open(attempt) else filter(None, [sheet.answer])
        for earlier, (answer, at) in enumerate(self._tries(question, [*sheet.checks, *unchecked])):
            if self._is_right(question, answer):
                for_lateness = 1 - self.rules["late_penalty"] * self._days_late(student, attempt, at)
                return max(1 - self.rules["try_penalty"] * earlier, 0) * max(for_lateness, 0)
        return Fraction(0)

    def has_late_marks(self):
        """Whether lateness is costing anyone a part of their grade."""
        lenient = replace(self, rules=self.rules | {"late_penalty": 0})
        return any(self.grade(each) != lenient.grade(each) for each in self.students)

    def _mark(self, student, attempt, question):
        earned, by_hand = self.earned(student, attempt, question), attempt.sheets[question].by_hand
        if question == VARIED and self.marks_to_all:
            return Fraction(1)
        if by_hand:
            mark, was_a_raise = by_hand
            return max(mark, earned) if was_a_raise else mark
        return earned

    def grade(self, student):
        if student.allowance["excused"]:
            return None
        finished = [each for each in student.attempts if not self.is_open(each)]
        running = [each for each in student.attempts if self.is_open(each) and not self.is_exam]
        begun = [each for each in running if self.marks_to_all or any(s.checks or s.by_hand for s in each.sheets)]
        counted = finished + begun if self.rules["counts"] == "best" else finished or begun
        scores = [self._mark(student, each, FIXED) + self._mark(student, each, VARIED) for each in counted]
        if not scores:
            return None
        return {"best": max(scores), "last": scores[-1], "mean": sum(scores) / len(scores)}[self.rules["counts"]]
