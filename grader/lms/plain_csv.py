"""The gradebook as a CSV file that a spreadsheet opens safely."""

import csv
import io

from grader.courses.grades import Grade, Gradebook, figure


def as_text(cell: str) -> str:
    """Keep a spreadsheet from running a name such as `=1+1` as a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) or cell.startswith(("\t", "\r")) else cell


def _cell(grade: Grade) -> str:
    return "Excused" if grade.excused else "" if grade.score is None else figure(grade.score)


def gradebook(book: Gradebook) -> bytes:
    """With a byte-order mark, without which Excel garbles names. No attempt is an empty cell, never a zero."""
    file = io.StringIO()
    writer = csv.writer(file)
    titles = (as_text(f"{each.title} (out of {figure(book.totals[each.id])})") for each in book.assignments)
    writer.writerow(["ID", "Name", "Email", "Section", *titles, "Total"])
    for student in book.students:
        identity = map(as_text, (student.student_id, student.user.name, student.email, student.section))
        writer.writerow([*identity, *map(_cell, book.row(student)), _cell(Grade(book.total_for(student)))])
    return file.getvalue().encode("utf-8-sig")
