"""Hands an LMS's export back with one column filled in."""

import re
from collections.abc import Sequence
from fractions import Fraction

from grader.courses.grades import Grade, format_marks
from grader.courses.people.rosters.headings import Field
from grader.courses.people.rosters.matching import Matching
from grader.courses.people.rosters.reading import Listed
from grader.errors import Refused
from grader.lms.gradefiles.columns import Column, GradeFile
from grader.lms.gradefiles.lms_export import Export, Target, number
from grader.lms.gradefiles.systems import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE, Writer
from grader.store.tables import Membership
from quizbank.prose.plurals import counted


def _decimal_mark(export: Export) -> str:
    """Canvas and Moodle read a point in any language. The others get what they wrote."""
    cells = (each.row.text(target.position) for target in export.targets for each in export.class_list.students)
    commas = export.system in (BLACKBOARD, BRIGHTSPACE) and any(re.fullmatch(r"\d+,\d{1,2}", cell) for cell in cells)
    return "," if commas else "."


def _identity(writer: Writer, export: Export, student: Listed) -> list[str]:
    if export.system is BRIGHTSPACE:
        return [f"#{student.row.text(position).removeprefix('#')}" for position in export.identity]
    keys = [export.class_list.layout.columns.get(field) for field in (Field.ID, Field.EMAIL, Field.USERNAME)]
    cells = dict(enumerate(student.row.cells[: max(export.identity) + 1]))
    return [student.row.text(at) if at in keys else writer.name(cells.get(at, "").strip()) for at in export.identity]


def _scaling(export: Export, column: Column, maximum: Fraction | None) -> str:
    ours, name = format_marks(column.out_of), export.system.name
    if maximum is None:
        return f"Marks are out of {ours}, and not scaled. Check that the column in {name} has that maximum."
    if maximum == column.out_of:
        return f"Marks are out of {ours}, and not scaled."
    return f"Marks out of {ours} were scaled to {format_marks(maximum)}, then rounded to two decimals."


def _advise_on_mapping(writer: Writer, export: Export, written: Sequence[Listed]) -> None:
    """One empty cell in the column that identifies students cancels the whole of Moodle's import."""
    layout = export.class_list.layout
    for field in (Field.EMAIL, Field.USERNAME, Field.ID):  # A spreadsheet may have cut the zeros from an ID.
        if field in layout.columns and all(layout.text(student.row, field) for student in written):
            heading = layout.header.text(layout.columns[field])
            writer.notes.append(f"Map “{heading}” to the field of that name, and the last column to its grade item.")
            return
    writer.warnings.append("No one column identifies every student, and Moodle needs one. Export again with emails.")


def fill(
    export: Export, target: Target, students: Sequence[Membership], column: Column, maximum: Fraction | None = None
) -> GradeFile:
    """Scales to `maximum`, by default the column's own. Other grade columns stay out, so none is overwritten."""
    maximum = maximum or target.maximum
    if not column.out_of:
        raise Refused(f"“{column.title}” is out of 0, so it has no marks to give.")
    out_of, name = maximum or column.out_of, export.system.name
    matching = Matching(export.class_list.students, students)
    writer = Writer(export.system, _decimal_mark(export))
    header = [*export.identity.values(), writer.heading(target.heading)]
    written, replaced = [], 0
    for student in export.class_list.students:
        member, held = matching.member_for(student), student.row.text(target.position)
        if member is None:
            who = f"{student.label} (row {student.row.number}, {student.student_id or student.email})"
            writer.leave_out(who, f"In the {name} file, but not students of this course")
        elif export.system is CANVAS and held.upper() in ("EX", "N/A"):
            writer.leave_out(member.user.name, "Excused or not assigned in Canvas, which is kept")
        else:
            grade = column.grades[member.user_id]
            scaled = Grade(None if grade.score is None else grade.score * out_of / column.out_of, excused=grade.excused)
            if cells := writer.add(member.user.name, _identity(writer, export, student), [(scaled, out_of)]):
                written.append(student)
                replaced += number(held) not in (None, number(cells[0]))
    for member in matching.unlisted:
        writer.leave_out(member.user.name, f"Students of this course who are not in the {name} file")
    writer.notes.append(_scaling(export, column, maximum))
    if export.system is MOODLE:
        _advise_on_mapping(writer, export, written)
    if target.maximum and maximum != target.maximum:
        writer.warnings.append(
            f"The column in {name} is out of {format_marks(target.maximum)}, not {format_marks(out_of)}."
        )
    if replaced:
        writer.warnings.append(f"The import will change {counted(replaced, 'grade')} that {name} already holds.")
    writer.notes += [*matching.notes, *export.class_list.notes]
    return writer.finish(header)
