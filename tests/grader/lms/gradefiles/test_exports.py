"""Reading an LMS's export and filling it in. The exports are invented, in each system's layout."""

from fractions import Fraction

import pytest

from grader.errors import Refused
from grader.lms.gradefiles import filling, lms_export
from grader.spreadsheets import BadTable
from tests.grader.lms.gradefiles.classes import EXCUSED, column, lines, students

CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section"


def read(*rows):
    return lms_export.read("\n".join(rows).encode())


def targets(*rows):
    export = read(*rows)
    return export.system.name, [(each.position, each.title, each.maximum) for each in export.targets]


def filled(rows, *scores, maximum=None, **details):
    export = read(*rows)
    return filling.fill(export, export.targets[0], students(len(scores)), column(*scores, **details), maximum)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("7", 7),
        ("-7,5", -7.5),
        ("1,000.25", 1000.25),
        ("1.000,25", 1000.25),
        ("1'000", 1000),
        ("-", None),
        ("7a", None),
    ],
)
def test_the_last_point_or_comma_is_the_decimal_mark(text, value):
    assert lms_export.number(text) == value


def test_canvas_columns_have_a_number_and_are_not_read_only():
    head = f"{CANVAS},Quiz (1),Test（2）,Sum (3),Survey (4),Final Score"
    rows = head, ",,,,,Manual Posting,,,,", "  Points Possible,,,,,10.00,5,(read only),0.00,", "S,1,01,s,A,,,,,"
    assert targets(*rows) == ("Canvas", [(5, "Quiz", 10), (6, "Test", 5), (8, "Survey", None)])


def test_blackboard_columns_have_a_number_and_are_neither_totals_nor_text():
    head = "Username,Q 1 [Total Pts: 10 Score] |1,Sum [Total Pts: up to 9] |2,Note [Total Pts: 0 Text] |3,Bare |4"
    assert targets(head, "s1,,,,") == ("Blackboard", [(1, "Q 1", 10), (4, "Bare", None)])


def test_a_column_can_be_out_of_thousands():
    head = 'Username,"A [Total Pts: 1,000 Score] |1","B [Total Pts: 12,50 Score] |2"'
    assert targets(head, "s1,,") == ("Blackboard", [(1, "A", 1000), (2, "B", 12.5)])


def test_brightspace_columns_are_numeric_points():
    head = "OrgDefinedId,A Points Grade <Numeric Weight:5 MaxPoints:20>,B Points Grade <PassFail>,C Points Grade,D Text"
    assert targets(head, "#01,,,,") == ("Brightspace", [(1, "A", 20), (3, "C", None)])


def test_moodle_columns_are_real_and_are_not_totals():
    head = "ID number,Quiz (Real),Quiz (Percentage),Quiz (Letter),Quiz (Feedback),Course total (Real),Other"
    assert targets(head, "01,,,,,,") == ("Moodle", [(1, "Quiz", None)])


def test_moodle_in_another_language_is_known_by_one_time_of_download():
    head = "ID-Nummer,Test (Punkte),Zuletzt geladen,"
    assert targets(head, "01,,1790000000,", "02,,1790000000,") == ("Moodle", [(1, "Test", None)])
    for rows in (["01,,1790000000,", "02,,1790000000,", "03,,1790000001,"], ["01,,179000000,"]):
        with pytest.raises(BadTable, match="no grade column"):
            read(head, *rows)


@pytest.mark.parametrize(
    ("head", "kept"),
    [
        (
            "LastName,FirstName,ID,SIS User ID,SIS Login ID,Integration ID,Root Account,Section,Notes,Quiz (1)",
            "LastName,FirstName,ID,SIS User ID,SIS Login ID,Integration ID,Root Account,Section",
        ),
        (
            "Username,First Name,Last Name,Student ID,Last Access,Availability,Notes,Quiz |1",
            "Last Name,First Name,Username,Student ID,Last Access,Availability",
        ),
        ("Username,OrgDefinedId,Notes,Quiz Points Grade", "OrgDefinedId,Username"),
        ("Username,Quiz Points Grade,End-of-Line Indicator", "Username"),
        ("First name,Surname,Group,ID number,Role,Quiz (Real)", "First name,Surname,ID number"),
    ],
)
def test_the_columns_that_are_handed_back(head, kept):
    assert ",".join(read(head, ",".join("x" for _ in head.split(","))).identity.values()) == kept


@pytest.mark.parametrize(
    ("head", "message"),
    [
        ("Student,SIS Login ID,Section,Quiz (1)", "Canvas needs"),
        ("Student,ID,SIS Login ID,Quiz (1)", "Canvas needs"),
        ("ID,SIS Login ID,Section,Quiz (1)", "Canvas needs"),
        ("Roll No,Quiz Points Grade,End-of-Line Indicator", "Brightspace needs"),
        ("Username" + ",Quiz |1" * 2000, "more than 2,000 columns"),
    ],
    ids=lambda text: text[:30],
)
def test_an_export_that_its_lms_could_not_take_back_is_refused(head, message):
    with pytest.raises(BadTable, match=message):
        read(head, ",".join("x" for _ in head.split(",")))


def in_canvas(*held):
    rows = (f" S{n} ,9{n},0{n},s{n},A,{cell},3" for n, cell in enumerate(held, 1))
    return [f"{CANVAS},Quiz (1),Other (2)", "Points Possible,,,,,20,5", *rows]


def test_marks_are_scaled_to_the_column_and_only_real_changes_are_counted():
    file = filled(in_canvas("", "8.00", "1", "n/a", "3", "3"), "1/3", 4, 5, 6, None, EXCUSED)
    rows = ["S1,91,01,s1,A,0.67", "S2,92,02,s2,A,8", "S3,93,03,s3,A,10", "S6,96,06,s6,A,EX"]
    assert lines(file) == [f"{CANVAS},Quiz (1)", *rows]
    assert file.warnings == ["The import will change 2 grades that Canvas already holds."]
    assert file.notes[0] == "Marks out of 10 were scaled to 20, then rounded to two decimals."
    assert list(file.left_out.values()) == [["S4"], ["S5"]]


def test_a_maximum_that_is_not_the_columns_is_used_with_a_warning():
    file = filled(in_canvas(""), 4, maximum=Fraction(10))
    assert (lines(file)[1], file.notes) == ("S1,91,01,s1,A,4", ["Marks are out of 10, and not scaled."])
    assert file.warnings == ["The column in Canvas is out of 20, not 10."]


def test_an_assignment_that_is_out_of_nothing_fills_nothing():
    with pytest.raises(Refused, match="out of 0"):
        filled(in_canvas(""), 0, out_of=0)


@pytest.mark.parametrize(
    ("rows", "written"),
    [
        (["Username;Student ID;Quiz |1;Other |2", "s1;01;EX;2,5"], '"s1","01","7,5"'),
        (["Username;Student ID;Quiz |1;Other |2", "s1;01;;1,000"], '"s1","01","7.5"'),
        (["OrgDefinedId;Quiz Points Grade <Numeric>", "#01;2,5"], '#01,"7,5",#'),
        (["ID number;Quiz (Real)", "01;2,5"], "01,7.5"),
    ],
)
def test_a_decimal_comma_goes_back_only_to_an_lms_that_needs_it(rows, written):
    assert lines(filled(rows, "7.5"))[1] == written


def test_a_name_is_made_safe_but_a_key_is_never_altered():
    file = filled(["Name,ID number,Email address,Quiz (Real)", "=a,01,,", "b,02,-b@b.org,", "c,,who@b.org,"], 1, 2)
    assert lines(file)[1:] == ["'=a,01,,1"]
    assert list(file.left_out.values()) == [["S2"], ["c (row 4, who@b.org)"]]


@pytest.mark.parametrize(
    ("rows", "advice"),
    [
        (["01,s1@b.org,", "02,s2@b.org,", "03,,"], "Map “Email address”"),
        (["01,s1@b.org,", "02,,"], "Map “ID number”"),
        ([",s1@b.org,", "02,,"], "No one column"),
    ],
)
def test_moodle_is_mapped_by_a_column_that_every_written_row_fills(rows, advice):
    file = filled(["ID number,Email address,Quiz (Real)", *rows], 1, 2, None, maximum=Fraction(10))
    (given,) = [each for each in (*file.notes, *file.warnings) if "column" in each and "headed" not in each]
    assert given.startswith(advice)
