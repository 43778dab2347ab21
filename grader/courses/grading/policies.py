"""Practice, homework and exam are three policies over the one marker. A policy says when it runs and what it costs."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction

from grader.courses.schedule.timing import Window
from grader.store.tables import Attempt, Kind, Release


@dataclass(frozen=True)
class Policy:
    checks: bool
    """Whether a student can have answers marked before finishing."""
    scheme: str = "standard"
    tries: int | None = 1
    choice_tries: int | None = None
    """For a part with options to pick from. None is the same as `tries`."""
    try_penalty: Fraction = Fraction(0)
    carried_credit: Fraction = Fraction(1)
    keeps_carried_marks: bool = False
    decimal_mark: str = "."
    due_at: datetime | None = None
    late_penalty: Fraction = Fraction(0)

    def days_late(self, saved_at: datetime) -> int:
        return 0 if self.due_at is None or saved_at <= self.due_at else -((self.due_at - saved_at) // timedelta(days=1))

    def worth(self, try_number: int, saved_at: datetime) -> Fraction:
        """The share of its marks that a right answer earns on this try, at this time."""
        for_tries = 1 - self.try_penalty * (try_number - 1)
        return max(for_tries, Fraction(0)) * max(1 - self.late_penalty * self.days_late(saved_at), Fraction(0))


PRACTICE = Policy(checks=True, tries=3, try_penalty=Fraction(1, 4))
MOCK = Policy(checks=False, scheme="gate")


def policy_for(attempt: Attempt, window: Window | None) -> Policy:
    if window is None:
        return PRACTICE if attempt.kind == Kind.PRACTICE else MOCK
    assignment = window.assignment
    homework = assignment.kind == Kind.HOMEWORK
    # Check would show marks that are being held back.
    checks = homework and assignment.marks_release == Release.WHEN_DONE
    return Policy(
        checks=checks,
        scheme="standard" if homework else assignment.scheme,
        tries=assignment.tries if homework else 1,
        choice_tries=assignment.choice_tries if homework else None,
        try_penalty=assignment.try_penalty,
        carried_credit=assignment.carried_credit,
        keeps_carried_marks=attempt.keeps_carried_marks,
        decimal_mark=assignment.course.decimal_mark,
        due_at=window.due_at if homework and assignment.late_days and not attempt.preview else None,
        late_penalty=assignment.late_penalty,
    )
