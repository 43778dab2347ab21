"""Compares one assignment as it is with how it would be, student by student. It stores nothing."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from functools import cached_property
from typing import Any

from sqlalchemy import func, select
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import set_committed_value

from grader.courses import grades
from grader.courses.assignments.extensions import Move
from grader.courses.attempts import sitting
from grader.courses.changes.consequences import Consequences, Effect, What
from grader.courses.changes.kinds.shared import wording
from grader.courses.changes.kinds.shared.kind import Counting
from grader.courses.changes.kinds.shared.row_edit import unstored_copy
from grader.courses.grades import format_marks
from grader.courses.grading import outcomes, scoring
from grader.courses.grading.policies import Policy, policy_for
from grader.courses.grading.responses import work_in
from grader.courses.people import approvals, enrolment
from grader.courses.schedule import release, timing
from grader.courses.schedule.timing import Window
from grader.store import clock
from grader.store.tables import Allowance, Assignment, Attempt, Course, Membership, Response, Saved, Sheet
from quizbank.prose.plurals import counted

MOST_MARKED_ON_THE_SPOT = 300
"""Sheets. It is about a second's work."""


@dataclass(frozen=True)
class Terms:
    """All that staff control in one assignment. The dicts are by user id."""

    assignment: Assignment
    allowances: Mapping[int, Allowance]
    students: Mapping[int, Membership]

    @classmethod
    def of(cls, db: Session, assignment: Assignment, only: Membership | None = None) -> "Terms":
        allowances = {user_id: each for (_, user_id), each in timing.allowances(db, [assignment.id]).items()}
        if only:
            return cls(assignment, allowances, {}).with_members([only])
        students = {member.user_id: member for member in enrolment.students(db, assignment.course_id)}
        return cls(assignment, allowances, students)

    def with_settings(self, course: Course | None = None, **settings: Any) -> "Terms":
        copy = unstored_copy(self.assignment, **settings)
        set_committed_value(copy, "course", course or self.assignment.course)
        set_committed_value(copy, "items", self.assignment.items)
        return replace(self, assignment=copy)

    def with_allowance(self, allowance: Allowance) -> "Terms":
        return replace(self, allowances={**self.allowances, allowance.user_id: allowance})

    def with_members(self, members: Sequence[Membership]) -> "Terms":
        everyone = {**self.students, **{member.user_id: member for member in members}}
        return replace(
            self, students={user: each for user, each in everyone.items() if each.active and not each.is_staff}
        )

    def window(self, user_id: int) -> Window:
        return Window(self.assignment, self.allowances.get(user_id))

    def is_set_for(self, user_id: int) -> bool:
        return user_id in self.students and timing.is_set_for(self.assignment, self.students[user_id])

    def may_start(self, user_id: int, attempts: Sequence[Attempt]) -> bool:
        if not self.is_set_for(user_id) or approvals.why_not_sit(self.assignment, self.students[user_id]):
            return False
        return not sitting.why_not_start(self.window(user_id), attempts)


@dataclass
class WhatIf:
    db: Session
    before: Terms
    after: Terms
    moves: Sequence[Move] = ()
    only: int | None = None
    """The one user whom the change concerns, where the rest of the class has no bearing."""

    @cached_property
    def attempts(self) -> defaultdict[int, list[Attempt]]:
        """By user id, oldest first."""
        found = select(Attempt).filter_by(assignment_id=self.before.assignment.id, preview=False)
        found = found.filter_by(user_id=self.only) if self.only else found
        by_user = defaultdict(list)
        for attempt in self.db.scalars(found.order_by(Attempt.number).execution_options(populate_existing=True)):
            by_user[attempt.user_id].append(attempt)
        return by_user

    @property
    def is_slow(self) -> bool:
        questions = sum(item.draw for item in self.before.assignment.items)
        return len(self._to_mark_again) * questions > MOST_MARKED_ON_THE_SPOT

    def consequences(self, counting: Counting) -> Consequences:
        if not any(self.attempts.values()):
            return Consequences()
        found = Consequences([*self._times(), *self._access(), *self._grades(counting)])
        found.add(self._results())
        if any(effect.what is What.REOPENS for effect in found.effects) or self._opens_to_anyone():
            found.notes += self._keys_already_out()
        return found

    def _effect(self, what: What, attempt: Attempt, before: str = "", after: str = "") -> Effect:
        return Effect(what, attempt.user_id, attempt.assignment_id, attempt.id, before, after)

    # Whose attempt ends or reopens.

    def _ending(self, deadline: datetime | None) -> str:
        return wording.moment(deadline, self.after.assignment.course.time_zone) if deadline else "No limit"

    def _times(self) -> Iterator[Effect]:
        for move in self.moves:
            attempt, was, now = move.attempt, self._ending(move.attempt.deadline), self._ending(move.deadline)
            if attempt.user_id not in self.after.students:
                continue
            if move.is_barred:
                yield self._effect(What.STAYS_CLOSED, attempt)
            elif not timing.is_running(attempt):
                yield self._effect(What.REOPENS, attempt, was, now)
            elif move.deadline and move.deadline <= clock.now():
                yield self._effect(What.ENDS, attempt, was, "Now")
            elif move.deadline and (attempt.deadline is None or move.deadline < attempt.deadline):
                yield self._effect(What.LESS_TIME, attempt, was, now)

    def _running(self, user_id: int) -> Attempt | None:
        return next(filter(timing.is_running, self.attempts[user_id]), None)

    def _access(self) -> Iterator[Effect]:
        for user_id in self.before.students:
            if running := self._running(user_id):
                if (
                    user_id not in self.after.students
                    or self.before.assignment.published > self.after.assignment.published
                ):
                    yield self._effect(What.LOCKED_OUT, running, "Working on it", "No longer sees it")
            elif self._may_start(self.before, user_id) and not self._may_start(self.after, user_id):
                yield Effect(What.LOCKED_OUT, user_id, self.before.assignment.id, None, "May start", "May not")

    def _may_start(self, terms: Terms, user_id: int) -> bool:
        return terms.may_start(user_id, self.attempts[user_id])

    def _opens_to_anyone(self) -> bool:
        """To someone who has not sat it, and so would gain by a classmate's keys."""
        absent = (user_id for user_id in self.after.students if not self.attempts[user_id])
        return any(self._may_start(self.after, each) and not self._may_start(self.before, each) for each in absent)

    # Whose grade moves.

    @cached_property
    def _last_saved(self) -> dict[int, datetime]:
        saves = select(Sheet.attempt_id, func.max(Response.saved_at)).select_from(Response).join(Sheet).join(Attempt)
        saves = saves.where(Attempt.assignment_id == self.before.assignment.id, Response.kind == Saved.ANSWER)
        return dict(self.db.execute(saves.group_by(Sheet.attempt_id)).all())

    def _policy(self, terms: Terms, attempt: Attempt) -> Policy:
        return policy_for(attempt, terms.window(attempt.user_id))

    def _marks_may_differ(self, attempt: Attempt) -> bool:
        policies = [self._policy(terms, attempt) for terms in (self.before, self.after)]
        if policies[0] == policies[1] or (last_saved := self._last_saved.get(attempt.id)) is None:
            return False
        # Moving a due time is the commonest change, and means nothing for work that loses nothing under either.
        if any(policy.late_penalty and policy.days_late(last_saved) for policy in policies):
            return True
        return (
            len({replace(each, checks=True, due_at=None, late_penalty=Fraction(0), time_zone="") for each in policies})
            > 1
        )

    @cached_property
    def _to_mark_again(self) -> list[Attempt]:
        marked = (each for own in self.attempts.values() for each in own if each.score is not None or each.mark_after)
        return list(filter(self._marks_may_differ, marked))

    def _marked(self, counting: Counting) -> tuple[dict[int, Attempt], dict[int, Attempt]]:
        """Copies of attempts with the scores that they have, and that they would have. Both are by id."""
        before, after = dict[int, Attempt](), dict[int, Attempt]()
        rulebook = scoring.Rulebook(self.db, scoring.corrections_in_force(self.db, self.before.assignment.id))
        for attempt in counting(self._to_mark_again):
            work, finished = work_in(self.db, attempt), attempt.finished_at is not None
            # A stored score that waits for marking is out of date, and would show as a change of its own.
            for terms, copies in [(self.after, after), *([(self.before, before)] if attempt.mark_after else [])]:
                policy = self._policy(terms, attempt)
                sheets = [(rulebook.mark(s, work[s.id], policy, finished=finished), s) for s in attempt.sheets]
                score, out_of = scoring.totals((each.score, sheet.marks, each.dropped) for each, sheet in sheets)
                copies[attempt.id] = unstored_copy(attempt, score=score, out_of=out_of)
        return before, after

    def _grades(self, counting: Counting) -> Iterator[Effect]:
        assignment = self.before.assignment
        total, marked = grades.totals(self.db, [assignment])[assignment.id], self._marked(counting)

        def score(terms: Terms, copies: Mapping[int, Attempt], user_id: int) -> Fraction | None:
            if user_id not in terms.students:
                return None
            attempts = [copies.get(attempt.id, attempt) for attempt in self.attempts[user_id]]
            excused = user_id in terms.allowances and terms.allowances[user_id].excused
            return grades.grade_of(terms.assignment, total, attempts, excused).score

        for user_id, attempts in list(self.attempts.items()):
            was, now = score(self.before, marked[0], user_id), score(self.after, marked[1], user_id)
            if was == now:
                continue
            if was is None or now is None:
                what = What.GRADE_LEAVES if now is None else What.GRADE_RETURNS
            else:
                what = What.GAINS if now > was else What.LOSES
            shown = (
                "No grade" if each is None else f"{format_marks(each)} of {format_marks(total)}" for each in (was, now)
            )
            yield self._effect(what, attempts[-1], *shown)

    # Who would see a key.

    def _released(self, terms: Terms, deadlines: Mapping[int, datetime | None]) -> dict[int, release.Released]:
        """By user id, for those who have begun. `deadlines` are those that would change, by attempt."""

        def is_sitting(attempt: Attempt) -> bool:
            deadline = deadlines.get(attempt.id, attempt.deadline)
            is_open = attempt.finished_at is None or attempt.timed_out
            return is_open and (deadline is None or deadline > clock.now())

        is_over = release.has_closed_for_all(terms.assignment, terms.allowances.values()) and not any(
            is_sitting(attempt) for own in self.attempts.values() for attempt in own
        )
        begun = (user_id for user_id in self.after.students if self.attempts[user_id])
        return {user_id: release.by_the_rules(terms.window(user_id), lambda: is_over) for user_id in begun}

    def _new_keys(self, user_id: int, were_released: bool) -> bool:
        """Whether a student whose solutions are released would have any to see that they cannot see now."""
        running = self._running(user_id)
        if running is None:
            return not were_released
        ends = any(m.attempt is running and m.deadline and m.deadline <= clock.now() for m in self.moves)
        if ends or (not were_released and len(self.attempts[user_id]) > 1):
            return True
        was, now = (self._policy(terms, running) for terms in (self.before, self.after))
        return (was != now or not were_released) and any(
            not sheet.key_shown_at
            and (now.checks and outcomes.is_settled(sheet.outcome, now))
            and not (were_released and was.checks and outcomes.is_settled(sheet.outcome, was))
            for sheet in running.sheets
        )

    def _results(self) -> Consequences:
        deadlines = {move.attempt.id: move.deadline for move in self.moves if not move.is_barred}
        before, after = self._released(self.before, {}), self._released(self.after, deadlines)
        found = Consequences()
        for user_id, now in after.items():
            was, newest = before[user_id], self.attempts[user_id][-1]
            if now.solutions and self._new_keys(user_id, was.solutions):
                found.effects.append(self._effect(What.SEES_KEYS, newest))
            elif now.marks and not was.marks and not timing.is_running(newest):
                found.effects.append(self._effect(What.SEES_MARKS, newest))
        if any(now.marks > before[user].marks or now.solutions > before[user].solutions for user, now in after.items()):
            found.notes += self._still_to_finish(deadlines)
        return found

    def _still_to_finish(self, deadlines: Mapping[int, datetime | None]) -> Iterator[str]:
        running = filter(None, map(self._running, self.after.students))
        ends = (deadlines.get(attempt.id, attempt.deadline) for attempt in running)
        if working := sum(end is None or end > clock.now() for end in ends):
            yield f"{counted(working, 'student')} {'is' if working == 1 else 'are'} still working on it."
        absent = (each for each in self.after.students if not self.attempts[each] and self.after.is_set_for(each))
        if to_come := sum(not self.after.window(each).has_closed for each in absent):
            yield f"{counted(to_come, 'student')} {'has' if to_come == 1 else 'have'} not started, and still can."

    def _keys_already_out(self) -> Iterator[str]:
        shown = select(func.count(Attempt.user_id.distinct())).select_from(Sheet).join(Attempt)
        shown = shown.where(Attempt.assignment_id == self.before.assignment.id, Sheet.key_shown_at.is_not(None))
        if seen := self.db.scalar(shown):
            who = f"{counted(seen, 'student')} {'has' if seen == 1 else 'have'}"
            yield f"{who} already seen keys and solutions, and could pass them on."
