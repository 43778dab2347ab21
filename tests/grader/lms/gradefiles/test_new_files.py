"""Each file that is made without an LMS's export, cell by cell."""

import io
from collections import defaultdict
from fractions import Fraction

import openpyxl
import pytest

from grader.courses.grades import Grade, Gradebook
from grader.lms import plain_csv
from grader.lms.gradefiles import columns, for_spreadsheet
from grader.lms.gradefiles.for_import import Key, write
from grader.lms.gradefiles.systems import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE
from grader.store.tables import Assignment
from tests.grader.lms.gradefiles.classes import EXCUSED, column, lines, students

IN_CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz", "Points Possible,,,,,10"


@pytest.mark.parametrize(
    ("system", "key", "expected"),
    [
        (CANVAS, Key.ID, [*IN_CANVAS, "S1,,01,,A,7.5"]),
        (CANVAS, Key.EMAIL, [*IN_CANVAS, "S1,,,s1@b.org,A,7.5"]),
        (MOODLE, Key.ID, ["ID number,Name,Quiz", "01,S1,7.5"]),
        (MOODLE, Key.EMAIL, ["Email address,Name,Quiz", "s1@b.org,S1,7.5"]),
        (MOODLE, Key.USERNAME, ["Username,Name,Quiz", "s1,S1,7.5"]),
        (BLACKBOARD, Key.USERNAME, ['\ufeff"Username","Quiz"', '"s1","7.5"']),
        (BRIGHTSPACE, Key.ID, ["OrgDefinedId,Quiz Points Grade,End-of-Line Indicator", "#01,7.5,#"]),
        (BRIGHTSPACE, Key.USERNAME, ["Username,Quiz Points Grade,End-of-Line Indicator", "#s1,7.5,#"]),
    ],
)
def test_the_layout_for_each_lms(system, key, expected):
    assert lines(write(system, students(1), [column("7.5")], key)) == expected


@pytest.mark.parametrize(
    ("system", "notes", "warnings"),
    [
        (CANVAS, ["Canvas finds"], 0),
        (MOODLE, ["Map “ID numb", "Moodle cance"], 0),
        (BLACKBOARD, [], 1),
        (BRIGHTSPACE, [], 0),
    ],
)
def test_each_lms_gets_only_its_own_advice(system, notes, warnings):
    file = write(system, students(1), [column(1), column(2, title="Test", out_of=5)], Key.ID)
    assert file.notes[0].endswith("“Quiz” is out of 10; “Test” is out of 5.")
    assert ([note[:12] for note in file.notes[1:]], len(file.warnings), file.left_out) == (notes, warnings, {})


def grades_in(file, first_row=1):
    return [line.rpartition(",")[2] for line in lines(file)[first_row:]]


SCORES = column(-1, 0, "1/2", 10, 11, 12, None, EXCUSED)


def test_canvas_takes_any_number_and_an_excusal():
    file = write(CANVAS, students(8), [SCORES], Key.ID)
    assert (grades_in(file, 2), file.students) == (["-1", "0", "0.5", "10", "11", "12", "EX"], 7)
    assert file.notes[2:] == ["1 grade kept below zero.", "1 grade written as EX, for excused."]
    assert file.left_out == {"With no grade yet, so what Canvas holds is kept": ["S7"]}


def test_the_others_take_only_numbers_from_zero_to_the_maximum():
    file = write(MOODLE, students(8), [SCORES], Key.ID)
    assert (grades_in(file), file.students) == (["0", "0", "0.5", "10", "10", "10"], 6)
    assert file.notes[3:] == [
        "1 grade raised from below zero to 0 for Moodle.",
        "2 grades lowered to the maximum for Moodle.",
    ]
    assert list(file.left_out.values()) == [["S7"], ["S8"]]


def test_rounding_never_takes_full_marks_past_the_maximum():
    assert grades_in(write(MOODLE, students(1), [column("20/3", out_of="20/3")], Key.ID)) == ["6.66"]


def test_a_row_with_some_grades_keeps_its_gaps_empty_and_says_so():
    file = write(MOODLE, students(2), [column(None, EXCUSED), column(1, 2, title="Test")], Key.ID)
    assert lines(file)[1:] == ["01,S1,,1", "02,S2,,2"]
    assert file.notes[-1].startswith("2 grades left empty, not 0")
    assert file.left_out == {"Excused here, which a file cannot tell Moodle, so excuse them there": ["S2"]}


def test_a_student_whose_key_is_missing_shared_or_a_formula_is_left_out():
    listed = students(5)
    for student, student_id in zip(listed, ("", "Ab", "aB", "=1", "Cd"), strict=True):
        student.student_id = student_id
    file = write(MOODLE, listed, [column(1, 2, 3, 4, 5)], Key.ID)
    assert (lines(file)[1:], list(file.left_out.values())) == (["Cd,S5,5"], [["S1"], ["S2", "S3"], ["S4"]])


@pytest.mark.parametrize(
    ("system", "titles", "headings"),
    [
        (MOODLE, ["Name", "A", "A", "A"], "Name no. 2,A,A no. 2,A no. 3"),
        (MOODLE, ["Final Score (1)|2"], "Name,Final Score (1)|2"),
        (CANVAS, ["Override Grade (1)|2"], "Section,Override grade [1]|2"),
        (BLACKBOARD, ["A|2"], '"A/2"'),
        (BRIGHTSPACE, ["A", "A"], "A Points Grade,A no. 2 Points Grade,End-of-Line Indicator"),
    ],
)
def test_headings_are_changed_only_where_that_lms_would_misread_them(system, titles, headings):
    file = write(system, [], [column(title=title) for title in titles], Key.ID)
    assert lines(file)[0].endswith(headings)
    assert any("is written as “Override Grade [1]|2”" in note for note in file.notes) is (system is CANVAS)


@pytest.mark.parametrize("text", ["=1", "+1", "-1", "@a", "  =1", "\ta", "\ra"])
def test_what_a_spreadsheet_would_run_is_kept_as_text(text):
    assert (plain_csv.as_text(text), plain_csv.as_text(f"a{text}")) == (f"'{text}", f"a{text}")


@pytest.fixture
def book():
    cells = {(1, user): grade for user, grade in column("7.5", 0, None, EXCUSED).grades.items()}
    return Gradebook([Assignment(id=1, title="Quiz")], students(4), {1: Fraction(10)}, defaultdict(Grade, cells))


def spreadsheet(extension, book):
    return for_spreadsheet.write(extension, book, [columns.of_assignment(book, book.assignments[0])])


def test_the_plain_csv(book):
    expected = (
        "\ufeffID,Name,Email,Section,Quiz (out of 10),Total\r\n01,S1,s1@b.org,A,7.5,7.5\r\n02,S2,s2@b.org,A,0,0\r\n"
        "03,S3,s3@b.org,A,,\r\n04,S4,s4@b.org,A,Excused,\r\n"
    )
    assert plain_csv.gradebook(book) == spreadsheet("csv", book) == expected.encode()


def test_in_a_workbook_ids_are_text_marks_are_numbers_and_the_headings_stay_in_sight(book):
    book.students[0].user.name = "S\x001"
    sheet = openpyxl.load_workbook(io.BytesIO(spreadsheet("xlsx", book)))["Grades"]
    rows = list(sheet.values)
    assert (rows[1], [row[4] for row in rows[2:]]) == (("01", "S1", "s1@b.org", "A", 7.5, 7.5), [0, None, "Excused"])
    assert (sheet["A2"].number_format, sheet.freeze_panes) == ("@", "C2")
    assert [(sheet[at].font.b, bool(sheet[at].alignment.wrap_text)) for at in ("A1", "A2")] == [
        (True, True),
        (False, False),
    ]
    widths = [sheet.column_dimensions[letter].width for letter in "ABCD"]
    assert min(widths[1:3]) >= 30 > max(widths[0], widths[3])  # Names and emails are the long ones.


def test_finished_and_released_grades_need_no_caution(book):
    assert columns.cautions(book) == []
