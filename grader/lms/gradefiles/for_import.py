"""A file for an LMS's importer, made without sight of its export."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import StrEnum

from grader.courses.grades import format_marks
from grader.lms.gradefiles.columns import Column, GradeFile
from grader.lms.gradefiles.systems import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE, System, Writer
from grader.store.tables import Membership


class Key(StrEnum):
    """What the LMS knows a student by."""

    ID = "ID"
    EMAIL = "email"
    USERNAME = "user name"

    def of(self, student: Membership) -> str:
        if self is Key.ID:
            return student.student_id
        return student.email if self is Key.EMAIL else student.email.partition("@")[0]


_MOODLE_FIELDS = {Key.ID: "ID number", Key.EMAIL: "Email address", Key.USERNAME: "Username"}


def _identity(writer: Writer, key: Key, value: str, name: str = "", section: str = "") -> dict[str, str]:
    """The cells that come before the grades, by heading."""
    if writer.system is CANVAS:
        sis_id, login = (value, "") if key is Key.ID else ("", value)
        # ID is Canvas's own number. A campus number there could be another student's.
        known_by = {"ID": "", "SIS User ID": sis_id, "SIS Login ID": login}
        return {"Student": writer.name(name), **known_by, "Section": writer.name(section)}
    if writer.system is MOODLE:
        return {_MOODLE_FIELDS[key]: value, "Name": writer.name(name)}
    if writer.system is BLACKBOARD:
        return {"Username": value}
    return {"OrgDefinedId" if key is Key.ID else "Username": f"#{value}"}


def _headings(writer: Writer, columns: Sequence[Column], taken: Sequence[str]) -> list[str]:
    headings = list(taken)
    for column in columns:
        title = column.title
        if writer.system is CANVAS and (safe := re.sub(r"\((\d+)\)", r"[\1]", title)) != title:
            writer.notes.append(
                f"“{title}” is written as “{safe}”, or Canvas would take the number for an assignment's."
            )
            title = safe
        if writer.system is BLACKBOARD:
            title = title.replace("|", "/")  # What follows a bar is a column's number.
        suffix = " Points Grade" if writer.system is BRIGHTSPACE else ""
        stem, copies = writer.heading(title), 1
        heading = stem + suffix
        while heading in headings:
            copies += 1
            heading = f"{stem} no. {copies}{suffix}"
        headings.append(heading)
    return headings


def _advise(writer: Writer, columns: Sequence[Column], key: Key) -> None:
    maxima = "; ".join(f"“{column.title}” is out of {format_marks(column.out_of)}" for column in columns)
    writer.notes.append(f"Marks are not scaled, so the maxima in {writer.system.name} should be the same: {maxima}.")
    if writer.system is CANVAS:
        writer.notes.append(
            "Canvas finds each assignment by its title, or offers a new one, and proposes those maxima."
        )
    if writer.system is MOODLE:
        writer.notes.append(f"Map “{_MOODLE_FIELDS[key]}” to the field of that name, and ignore “Name”.")
        writer.notes.append("Moodle cancels the whole import if it does not know one of the students.")
    if writer.system is BLACKBOARD:
        writer.warnings.append(
            "Without its own column numbers, Blackboard Original makes new text columns that totals ignore. "
            "To fill a column that counts, upload Blackboard's export instead."
        )


def write(system: System, students: Sequence[Membership], columns: Sequence[Column], key: Key) -> GradeFile:
    writer = Writer(system)
    header = _headings(writer, columns, list(_identity(writer, key, "")))
    _advise(writer, columns, key)
    holders = Counter(key.of(student).casefold() for student in students)
    for student in students:
        value, name = key.of(student), student.user.name
        if not value:
            writer.leave_out(name, f"With no {key} here")
        elif holders[value.casefold()] > 1:
            writer.leave_out(name, f"With the same {key} as another student")
        else:
            identity = _identity(writer, key, value, name, student.section)
            writer.add(name, list(identity.values()), [(each.grades[student.user_id], each.out_of) for each in columns])
    if system is CANVAS:
        return writer.finish(
            header, ["Points Possible", "", "", "", "", *(format_marks(each.out_of) for each in columns)]
        )
    return writer.finish(header)
