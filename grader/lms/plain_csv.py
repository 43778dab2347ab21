"""CSV files that a spreadsheet opens safely, and the gradebook as one."""

import csv
import io
from collections.abc import Iterable

from grader.courses.grades import Grade, Gradebook, format_marks


def as_text(cell: str) -> str:
    """Keep a spreadsheet from running a name such as `=1+1` as a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) or cell.startswith(("\t", "\r")) else cell


def written(
    rows: Iterable[Iterable[str]], encoding: str = "utf-8-sig", *, quote_all: bool = False, line_end: str = "\r\n"
) -> bytes:
    """By default with a byte-order mark, without which Excel garbles names. Pass users' text through `as_text`."""
    file = io.StringIO()
    csv.writer(file, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL, lineterminator=line_end).writerows(rows)
    return file.getvalue().encode(encoding)


def grade_cell(grade: Grade) -> str:
    """No attempt is an empty cell, never a zero."""
    return "Excused" if grade.excused else "" if grade.score is None else format_marks(grade.score)


def gradebook(book: Gradebook) -> bytes:
    titles = (as_text(f"{each.title} (out of {format_marks(book.totals[each.id])})") for each in book.assignments)
    rows = [["ID", "Name", "Email", "Section", *titles, "Total"]]
    for student in book.students:
        identity = map(as_text, (student.student_id, student.user.name, student.email, student.section))
        rows.append([*identity, *map(grade_cell, [*book.row(student), Grade(book.total_for(student))])])
    return written(rows)
