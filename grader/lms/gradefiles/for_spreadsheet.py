"""Grades for a spreadsheet, as they stand: nothing is scaled, capped or left out."""

import io
import re
from collections.abc import Sequence
from decimal import Decimal

from grader.courses.grades import Grade, Gradebook, format_marks
from grader.lms import plain_csv
from grader.lms.gradefiles.columns import Column

_IDENTITY = {"ID": 14, "Name": 30, "Email": 32, "Section": 12}  # With their widths.
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Cell = str | Decimal | None


def _cell(grade: Grade) -> Cell:
    text = plain_csv.grade_cell(grade)
    return (text or None) if grade.score is None else Decimal(text)


def _rows(book: Gradebook, columns: Sequence[Column]) -> list[list[Cell]]:
    titles = (f"{column.title} (out of {format_marks(column.out_of)})" for column in columns)
    rows: list[list[Cell]] = [[*_IDENTITY, *titles, "Total"]]
    for student in book.students:
        grades = [*(column.grades[student.user_id] for column in columns), Grade(book.total_for(student))]
        rows.append([student.student_id, student.user.name, student.email, student.section, *map(_cell, grades)])
    return rows


def _csv(rows: list[list[Cell]]) -> bytes:
    def text(cell: Cell) -> str:
        return plain_csv.as_text(cell) if isinstance(cell, str) else "" if cell is None else str(cell)

    return plain_csv.written(map(text, row) for row in rows)


def _xlsx(rows: list[list[Cell]]) -> bytes:
    # openpyxl is slow to load, and most runs never need it.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet("Grades")
    sheet.freeze_panes = "C2"
    for position, heading in enumerate(rows[0], 1):
        sheet.column_dimensions[get_column_letter(position)].width = _IDENTITY.get(str(heading), 18)

    def text(value: str, is_heading: bool) -> object:
        cell = WriteOnlyCell(sheet, _NOT_XML.sub("", value))
        cell.data_type, cell.number_format = "s", "@"  # Or `=1+1` would be stored as a formula.
        if is_heading:
            cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        return cell

    for row in rows:
        sheet.append([text(cell, row is rows[0]) if isinstance(cell, str) else cell for cell in row])
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def write(extension: str, book: Gradebook, columns: Sequence[Column]) -> bytes:
    return {"xlsx": _xlsx, "csv": _csv}[extension](_rows(book, columns))
