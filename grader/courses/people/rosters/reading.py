"""The students in a class list or an LMS's export."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from grader import spreadsheets
from grader.courses.people.rosters.headings import NAMES, Field, Layout, find_layout, letters
from grader.spreadsheets import BadTable, Row
from grader.store.tables.people import section_key

# As on the forms where these are typed.
_LONGEST = {"ID": 60, "name": 200, "email": 200, "section": 100}
_NOTHING = {"-", "–", "—", "--", "n/a", "#n/a", "na", "null", "none", "nan", "nil"}
_EMAIL = re.compile(r"[^\s@,;<>]+@[^\s@,;<>]+")
_ROUNDED = re.compile(r"[0-9]([.,][0-9]+E\+?|E\+)[0-9]+", re.IGNORECASE)
_SPOILT = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2} 00:00:00|#(REF!|VALUE!|NAME\?|DIV/0!)")
_SUFFIX = re.compile(r"(jr|sr|ii|iii|iv|phd)\.?", re.IGNORECASE)
_STAFF = re.compile(r"teach|instructor|assistant|professor|lecturer|faculty|designer|observer|manager|grader|\bta\b")
_SUMMARY = re.compile(r"(grand |class |overall )?(totals?|count|average|mean|sum)( students)?\b[\W\d]*", re.IGNORECASE)


@dataclass(frozen=True)
class Listed:
    """One student, as the file has them."""

    row: Row
    student_id: str
    name: str
    email: str
    username: str
    section: str

    @property
    def label(self) -> str:
        return self.name or self.email or self.student_id


@dataclass(frozen=True)
class ClassList:
    layout: Layout
    students: list[Listed]
    notes: list[str]
    """What was assumed or passed over."""


def _name(layout: Layout, row: Row) -> str:
    """Given names first, however the file has them."""
    first, middle, last, whole = (
        layout.text(row, each) for each in (Field.FIRST, Field.MIDDLE, Field.LAST, Field.NAME)
    )
    if (first and last) or not whole:
        return " ".join(part for part in (first, middle, last) if part.strip(".-"))
    family, *given = (part.strip() for part in whole.split(","))
    return f"{given[0]} {family}".strip() if len(given) == 1 and not _SUFFIX.fullmatch(given[0]) else whole


def _key(layout: Layout, row: Row, field: Field) -> str:
    text = layout.text(row, field)
    if text.casefold() in _NOTHING:
        return ""
    if whole := re.fullmatch(r"([0-9]+)[.,]0{1,2}|([0-9]{1,3}(?:,[0-9]{3})+)", text):  # Formatted as a number.
        return whole[1] or whole[2].replace(",", "")
    return text.removeprefix("#")  # Brightspace's guard for leading zeros.


def _listed(layout: Layout, row: Row) -> Listed:
    student_id, email, username = (_key(layout, row, each) for each in (Field.ID, Field.EMAIL, Field.USERNAME))
    email = re.sub(r"^[^<>]*<([^<>]*)>$", r"\1", email).lower().removeprefix("mailto:")
    if not email and _EMAIL.fullmatch(username):
        email = username.lower()
    if not student_id and not email:
        student_id = username
    return Listed(row, student_id, _name(layout, row), email, username, layout.text(row, Field.SECTION))


def _is_furniture(layout: Layout, student: Listed) -> bool:
    """Canvas's rows about assignments, or the headings again on a new page."""
    row = student.row
    if all(letters(row.text(column)) == letters(layout.header.text(column)) for column in layout.columns.values()):
        return True
    return (
        not (student.student_id or student.email)
        and letters(student.name) in ("", "pointspossible")
        and (layout.is_canvas or bool(student.name))
    )


def _is_remark(text: str) -> bool:
    """Such as a date of printing, or a ruled line."""
    return " " in text or not any(map(str.isalnum, text))


def _why_passed_over(layout: Layout, student: Listed) -> str:
    row = student.row
    if layout.is_canvas and student.name == "Test Student" and not layout.text(row, Field.ID):
        return "Canvas's test student"
    role = layout.text(row, Field.ROLE)
    if _STAFF.search(role.casefold()):
        return f"{student.label}, whose role is {role[:40]}"
    if not (student.student_id or student.email or student.name):
        return "it has no name, ID or email"
    if not _EMAIL.fullmatch(student.email):
        filled = [row.text(column) for column, cell in enumerate(row.cells) if cell.strip()]
        remark = len(filled) == 1 and not student.name and layout.columns.keys() & NAMES and _is_remark(filled[0])
        if remark or _SUMMARY.fullmatch(filled[0]):
            return f"“{filled[0][:60]}” is not a student"
    return ""


def _fault(layout: Layout, student: Listed) -> str:
    if "".join(student.row.cells[len(layout.header.cells) :]).strip():
        return "has more cells than there are headings. Head every column, and quote any cell that holds the separator."
    for what, text in zip(_LONGEST, (student.student_id, student.name, student.email, student.section), strict=True):
        if len(text) > _LONGEST[what]:
            return f"has more than {_LONGEST[what]} characters in its {what}. Shorten it."
    if not student.student_id and not student.email:
        return f"has no ID and no email for {student.name}. Add one, or delete the row."
    if student.email and not _EMAIL.fullmatch(student.email):
        return f"has “{student.email}” for an email. Correct it, or leave it empty."
    if _ROUNDED.fullmatch(student.student_id) or _SPOILT.fullmatch(student.student_id):
        return f"has the ID {student.student_id}, spoilt by a spreadsheet. Retype it in a column of text."
    if not student.name and not student.email and layout.columns.keys() & NAMES:
        return f"has no name for {student.student_id}. Add it, or delete the row."
    return ""


def _duplicates(students: list[Listed]) -> Iterator[str]:
    seen: dict[tuple[str, str], Listed] = {}
    for student in students:
        for what, key in (("ID", student.student_id), ("email", student.email), ("user name", student.username)):
            if key and (first := seen.setdefault((what, key.casefold()), student)) is not student:
                rows = f"Rows {first.row.number} and {student.row.number}"
                yield f"{rows} have the same {what}, {key}. Correct or delete one."
                break


def _one_spelling_of_each_section(students: list[Listed]) -> list[Listed]:
    """`a` and `A` are one section, or an exam set for one would leave out the other."""
    spellings: dict[str, str] = {}
    return [replace(each, section=spellings.setdefault(section_key(each.section), each.section)) for each in students]


def read(data: bytes, *, skip_faulty_rows: bool = False) -> ClassList:
    """Raises BadTable, which names every row that is at fault."""
    layout = find_layout(spreadsheets.readings(data))
    students, problems, notes = [], [], list(layout.notes)
    for row in layout.body:
        student = _listed(layout, row)
        if _is_furniture(layout, student):
            continue
        if reason := _why_passed_over(layout, student):
            notes.append(f"Row {row.number} was passed over: {reason}.")
        elif fault := _fault(layout, student):
            problems.append(f"Row {row.number} {fault}")
        else:
            students.append(student)
    if skip_faulty_rows and students:
        notes, problems = [*notes, *(f"Passed over: {problem}" for problem in problems)], []
    if problems := [*problems, *_duplicates(students)]:
        raise BadTable(*problems)
    if not students:
        raise BadTable(f"There are no students under the headings in row {layout.header.number}.")
    if not layout.columns.keys() & NAMES:
        notes.append("No column is headed as a name, so new students are known by their email or ID.")
    if damaged := [str(each.row.number) for each in students if has_lost_letters(each.name)]:
        notes.append(f"Letters of a name were lost in saving, in row {', '.join(damaged[:20])}. Save as “CSV UTF-8”.")
    return ClassList(layout, _one_spelling_of_each_section(students), notes)


def has_lost_letters(name: str) -> bool:
    return "?" in name or "\ufffd" in name
