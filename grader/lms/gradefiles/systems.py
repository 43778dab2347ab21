"""What each LMS's importer accepts in a grade cell, in a heading and as a file."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from grader.courses.grades import Grade, format_marks
from grader.lms import plain_csv
from grader.lms.gradefiles.columns import GradeFile
from quizbank.prose.plurals import counted


@dataclass(frozen=True)
class System:
    name: str
    how_to_import: str
    excused: str = ""
    """The cell for an excused student, where the importer has one."""
    takes_any_number: bool = False
    encoding: str = "utf-8"
    quote_all: bool = False


CANVAS = System("Canvas", "In Canvas, open Grades and choose Import.", excused="EX", takes_any_number=True)
MOODLE = System("Moodle", "In Moodle, open Grades, Import, CSV file, and keep UTF-8 and Comma.")
BLACKBOARD = System(
    "Blackboard", "In Blackboard, open the gradebook and choose Upload.", encoding="utf-8-sig", quote_all=True
)
BRIGHTSPACE = System("Brightspace", "In Brightspace, open Grades and choose Import.")
SYSTEMS = {system.name.lower(): system for system in (CANVAS, MOODLE, BLACKBOARD, BRIGHTSPACE)}

END_OF_LINE = "End-of-Line Indicator"

_DROPPED_BY_CANVAS = re.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade)")
_CANVAS_GUARD = re.compile(r'="[^"]*"')


@dataclass
class Writer:
    """Builds one file for one LMS, and keeps account of all that it changes or leaves out."""

    system: System
    decimal_mark: str = "."
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    _left_out: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    _adjusted: Counter[str] = field(default_factory=Counter)
    _rows: list[list[str]] = field(default_factory=list)

    def leave_out(self, name: str, reason: str) -> None:
        self._left_out[reason].append(name)

    def heading(self, title: str) -> str:
        if self.system is CANVAS and (words := _DROPPED_BY_CANVAS.search(title)):
            given, title = title, _DROPPED_BY_CANVAS.sub(lambda found: found[0].capitalize(), title)
            self.warnings.append(
                f"Canvas drops a column whose heading contains “{words[0]}”, so “{given}” is written as "
                f"“{title}”. Check that Canvas lists it before you save the import."
            )
        return plain_csv.as_text(title)

    def name(self, cell: str) -> str:
        """A cell that describes a student, but that no importer needs to find them."""
        if self.system is CANVAS:  # It would take this student's marks for the columns' new maxima.
            cell = cell.replace("Points Possible", "Points possible")
        return cell if _CANVAS_GUARD.fullmatch(cell) else plain_csv.as_text(cell)

    def _cell(self, grade: Grade, out_of: Fraction) -> str:
        if grade.score is None:
            return self.system.excused if grade.excused else ""
        score = grade.score
        if self.system.takes_any_number:
            self._adjusted["kept below zero"] += score < 0
        else:
            self._adjusted[f"raised from below zero to 0 for {self.system.name}"] += score < 0
            self._adjusted[f"lowered to the maximum for {self.system.name}"] += score > out_of
            score = min(max(score, Fraction(0)), Fraction(int(out_of * 100), 100))  # Rounding must not pass it either.
        return format_marks(score).replace(".", self.decimal_mark)

    def add(self, who: str, identity: Sequence[str], grades: Sequence[tuple[Grade, Fraction]]) -> list[str]:
        """Gives the grade cells, or none if the student is left out. An empty row would erase what the LMS holds."""
        if any(plain_csv.as_text(cell) != cell and not _CANVAS_GUARD.fullmatch(cell) for cell in identity):
            self.leave_out(who, "With an ID or email that a spreadsheet would run as a formula")
            return []
        cells = [self._cell(grade, out_of) for grade, out_of in grades]
        if any(grade.excused for grade, _ in grades) and not self.system.excused:
            self.leave_out(who, f"Excused here, which a file cannot tell {self.system.name}, so excuse them there")
        elif not any(cells):
            self.leave_out(who, f"With no grade yet, so what {self.system.name} holds is kept")
        if not any(cells):
            return []
        self._adjusted["written as EX, for excused"] += cells.count("EX")
        self._adjusted[f"left empty, not 0, which may clear a grade that {self.system.name} holds"] += cells.count("")
        self._rows.append([*identity, *cells])
        return cells

    def finish(self, header: list[str], *above_students: list[str]) -> GradeFile:
        rows = [header, *above_students, *self._rows]
        if self.system is BRIGHTSPACE:
            rows = [[*row, END_OF_LINE if row is header else "#"] for row in rows]
        content = plain_csv.written(rows, self.system.encoding, quote_all=self.system.quote_all)
        adjusted = [f"{counted(count, 'grade')} {how}." for how, count in self._adjusted.items() if count]
        return GradeFile(content, len(self._rows), self.warnings, [*self.notes, *adjusted], dict(self._left_out))
