"""Practice, homework and exam are three policies over the one marker. A policy says when it runs and what it costs."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction
from itertools import count

from grader.courses.schedule.timing import GRACE, Window, days_after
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
    time_zone: str = "UTC"

    def days_late(self, saved_at: datetime) -> int:
        """Calendar days, and a part of one counts."""
        if self.due_at is None or saved_at <= self.due_at:
            return 0
        at_least = max((saved_at - self.due_at).days - 1, 1)
        return next(days for days in count(at_least) if saved_at <= days_after(self.due_at, days, self.time_zone))

    def worth(self, try_number: int, saved_at: datetime) -> Fraction:
        """The share of its marks that a right answer earns on this try, at this time."""
        for_tries = 1 - self.try_penalty * (try_number - 1)
        return max(for_tries, Fraction(0)) * max(1 - self.late_penalty * self.days_late(saved_at), Fraction(0))


PRACTICE = Policy(checks=True, tries=3, try_penalty=Fraction(1, 4))
MOCK = Policy(checks=False, scheme="gate")


def _late_after(attempt: Attempt, window: Window) -> datetime | None:
    """Work that came late stays late when no more is taken. What the attempt's own clock allowed is on time."""
    if window.due_at is None or window.assignment.late_days:
        return window.due_at
    return window.due_at + timedelta(seconds=attempt.returned_seconds or 0) + GRACE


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
        due_at=_late_after(attempt, window) if homework and not attempt.preview else None,
        late_penalty=assignment.late_penalty,
        time_zone=assignment.course.time_zone,
    )
