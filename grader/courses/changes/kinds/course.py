"""A course's own settings. Its time zone decides where one day of lateness ends and the next begins."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy.orm import Session

from grader.courses.assignments import building, extensions
from grader.courses.changes.consequences import Consequences
from grader.courses.changes.kinds.shared import wording
from grader.courses.changes.kinds.shared.kind import Counting
from grader.courses.changes.kinds.shared.row_edit import (
    RowEdit,
    current,
    edit_of,
    unstored_copy,
)
from grader.courses.changes.kinds.shared.what_if import Terms, WhatIf
from grader.courses.people import enrolment
from grader.store.database import lock
from grader.store.tables import Assignment, Change, Course


def change_of(course: Course, wanted: Mapping[str, Any]) -> Change:
    return Change(kind="course", course_id=course.id, details=edit_of(course, wanted))


def _counting_days(db: Session, course: Course, settings: Mapping[str, Any]) -> list[Assignment]:
    assignments = building.of_course(db, course.id) if "time_zone" in settings else []
    return [each for each in assignments if each.late_days or each.late_penalty]


class CourseSettings(RowEdit[Course]):
    def row(self, db: Session, change: Change) -> Course:
        return current(db, Course, change.course_id)

    def describe(self, db: Session, change: Change) -> str:
        course, after = self.edits(db, change)
        return ". ".join(wording.edits_in_words(course, after, course.time_zone))

    def _what_ifs(self, db: Session, change: Change) -> list[WhatIf]:
        course, settings = self.edits(db, change)
        wanted, found = unstored_copy(course, **settings), []
        enrolment.check_decimal_mark(db, course, wanted.decimal_mark)
        for assignment in _counting_days(db, course, settings):
            before = Terms.of(db, assignment)
            after = before.with_settings(wanted)
            found.append(WhatIf(db, before, after, extensions.moves_for_times(db, after.assignment)))
        return found

    def is_slow(self, db: Session, change: Change) -> bool:
        return any(each.is_slow for each in self._what_ifs(db, change))

    def foresee(self, db: Session, change: Change, counting: Counting) -> Consequences:
        found = Consequences()
        for what_if in self._what_ifs(db, change):
            found.add(what_if.consequences(counting))
        return found

    def carry_out(self, db: Session, change: Change, foreseen: Consequences) -> None:
        course, settings = self.edits(db, change)
        wanted = unstored_copy(course, **settings)
        enrolment.change_course(db, course, wanted.title, wanted.time_zone, wanted.decimal_mark)
        for assignment in _counting_days(db, course, settings):
            lock(db, assignment)
            building.follow_rules(db, assignment, {"late_days"})


KIND = CourseSettings()
