"""Finds the row of headings in a table, and what each column holds."""

import re
import unicodedata
from dataclasses import dataclass
from enum import StrEnum

from grader.spreadsheets import BadTable, Row, Table

_ROWS_SEARCHED = 30
_COLUMNS_SEARCHED = 300


class Field(StrEnum):
    ID = "ID"
    EMAIL = "email"
    USERNAME = "user name"
    NAME = "name"
    FIRST = "first name"
    MIDDLE = "middle name"
    LAST = "last name"
    SECTION = "section"
    ROLE = "role"


_NO = "(no|nos|num|nr|number|id|code)"
_OF = "(students?|candidates?|learners?|participants?)"
_CAMPUS = "(university|univ|college|campus|institute|institutional|school|official|exam)"
_MAIL = "e?mail(id|address|adresse)?"

# Patterns for a heading's letters and digits. Of two columns for one field, that with the earlier pattern is used.
_PATTERNS = {
    Field.ID: (
        "sisuserid|orgdefinedid",
        f"{_OF}?{_CAMPUS}?roll{_NO}?|{_OF}{_NO}(no|number)?|id(no|number|nummer)|sisid|sid",
        f"{_OF}?{_CAMPUS}?(reg|regd|regn|register|registration|enroll?(ment)?|matric(ulation)?|entry){_NO}"
        f"|{_CAMPUS}{_NO}|usn|prn|uin|matrikel(nr|nummer)|matricul[ae]|n(o|umero)?d?(etudiant|identification)"
        "|numerodeid",
        f"(admission|adm|hallticket|ht|seat|index|scholar){_NO}",
        "id",
    ),
    Field.EMAIL: (
        f"{_CAMPUS}{_MAIL}",
        f"{_OF}?{_MAIL}|(adressede)?courriel|adressee?mail|(direccionde)?correo(electronico)?",
        f"(primary|preferred|personal){_MAIL}",
    ),
    Field.USERNAME: ("sisloginid|username|login(id|name)?|netid|anmeldename|benutzername", "userid"),
    Field.NAME: (
        f"{_OF}?(full)?names?|(full)?nameof(the)?{_OF}|nombrecompleto|nomcomplet",
        f"{_OF}|(display|sortable)name",
    ),
    Field.FIRST: (f"{_OF}?(first|given|fore)names?|first|fname|vorname|prenom|nombres?",),
    Field.MIDDLE: ("middle(names?|initial)?",),
    Field.LAST: (f"{_OF}?(last|family|sur)name|last|lname|nachname|familienname|nom(defamille)?|apellidos?",),
    Field.SECTION: (
        "(class|course)?sec(tions?)?",
        "div(ision)?",
        "(lab|tutorial)?groups?|gruppen?|groupes?|grupos?",
        "batch",
    ),
    Field.ROLE: ("roles?",),
}
_RULES = [(field, rank, re.compile(each)) for field, ranked in _PATTERNS.items() for rank, each in enumerate(ranked)]
_KEYS = {Field.ID, Field.EMAIL, Field.USERNAME}
NAMES = {Field.NAME, Field.FIRST, Field.LAST}


def letters(heading: str) -> str:
    """`Roll No.`, `ROLL_NO` and `roll no` are one heading."""
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", heading[:200]).casefold())


def _candidates(row: Row) -> dict[Field, list[tuple[int, int]]]:
    """For each field, the rank and position of each column that may hold it, best first."""
    found: dict[Field, list[tuple[int, int]]] = {}
    for column, cell in enumerate(row.cells[:_COLUMNS_SEARCHED]):
        word = letters(re.sub(r"(?<=\w) *\([^()0-9]*\)\s*$", "", cell[:200].replace("#", " no")))
        if rule := next((rule for rule in _RULES if rule[2].fullmatch(word)), None):
            found.setdefault(rule[0], []).append((rule[1], column))
    return {field: sorted(columns) for field, columns in found.items()}


@dataclass(frozen=True)
class Layout:
    header: Row
    body: list[Row]
    columns: dict[Field, int]
    is_canvas: bool
    notes: list[str]

    def text(self, row: Row, field: Field) -> str:
        return row.text(self.columns.get(field))


def _best_header(table: Table) -> tuple[int, int]:
    """How many fields the likeliest row of headings names, and its index. None count unless one identifies people."""
    found = map(_candidates, table.rows[:_ROWS_SEARCHED])
    scores = [len(fields) if fields.keys() & _KEYS else 0 for fields in found] or [0]
    return max(scores), scores.index(max(scores))


def _choose_columns(header: Row, body: list[Row], is_canvas: bool) -> dict[Field, int]:
    columns = {}
    for field, ranked in _candidates(header).items():
        if is_canvas and field is Field.ID:  # Canvas's ID is its own number, which nobody else knows.
            ranked = [each for each in ranked if letters(header.text(each[1])) != "id"]
        filled = [each for each in ranked if any(row.text(each[1]) for row in body)] or ranked[:1]
        for rank, rival in filled[1:]:
            if rank == filled[0][0] and any(row.text(rival) != row.text(filled[0][1]) for row in body):
                raise BadTable(
                    f"Row {header.number}: both “{header.text(filled[0][1])}” and “{header.text(rival)}” could be "
                    f"the {field}. Delete or rename one of the two columns."
                )
        if filled:
            columns[field] = filled[0][1]
    # Beside a column for one half of the name, a bare "Name" is the other half.
    halves = {Field.FIRST, Field.LAST} - columns.keys()
    if len(halves) == 1 and letters(header.text(columns.get(Field.NAME))) == "name":
        columns[halves.pop()] = columns.pop(Field.NAME)
    return columns


def find_layout(tables: list[Table]) -> Layout:
    scored = [(table, *_best_header(table)) for table in tables]
    table, score, index = max(scored, key=lambda each: each[1])
    if table.fault:
        raise BadTable(table.fault)
    if not score:
        first = next((each.rows[0] for each in tables if each.rows), Row(1, []))
        raise BadTable(
            "No column is headed as an ID or an email. Put headings such as ID, Name and Email above the students. "
            f"Row {first.number} reads “{', '.join(map(first.text, range(min(len(first.cells), 9))))[:80]}”."
        )
    header, body, notes = table.rows[index], table.rows[index + 1 :], list(table.notes)
    if others := [f"“{each.sheet}”" for each, count, _ in scored if count and each.sheet != table.sheet]:
        notes.append(f"Only the sheet “{table.sheet}” was read, not {', '.join(others)}.")
    is_canvas = any(letters(cell) == "sisloginid" for cell in header.cells[:_COLUMNS_SEARCHED])
    return Layout(header, body, _choose_columns(header, body, is_canvas), is_canvas, notes)
