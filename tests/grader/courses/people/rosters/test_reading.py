"""Class lists as people save them. Everyone here is invented."""

import csv
import io
import random
import tracemalloc
import zipfile

import pytest
from click.testing import CliRunner

from grader.cli import main
from grader.courses.people.rosters import reading
from grader.spreadsheets import BadTable
from quizbank.files.decoding import decode
from tests.grader.courses.people.rosters.files import workbook

LIST = "Roll No.,Name,Email\n0429,Zoë Müller,zoe@example.edu\nME21B007,Seán O'Brien,sean@example.edu\n"
ROWS = list(csv.reader(io.StringIO(LIST)))
PEOPLE = [tuple(row) for row in ROWS[1:]]
IN_SAMPLES = [
    ("0012345", "María José Álvarez Peña", "malvarez@example.edu"),
    ("2048817", "Zoë Dubois", "zdubois@example.edu"),
    ("2051190", "Jörg Müller", "jmuller@example.edu"),
    ("0700042", "Thị Ánh Nguyễn", "tnguyen@example.edu"),
    ("2060003", "Seán O'Brien", "sobrien@example.edu"),
]


def read(content):
    return reading.read(content.encode() if isinstance(content, str) else content)


def people(content):
    return [(each.student_id, each.name, each.email) for each in read(content).students]


def refusal(content):
    with pytest.raises(BadTable) as raised:
        read(content)
    return str(raised.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_usual_encoding_separator_and_line_end(encoding, separator, line_end):
    content = LIST.replace(",", separator).replace("\n", line_end).encode(encoding)
    assert people(content) == PEOPLE
    assert any("Western European" in note for note in read(content).notes) == (encoding == "cp1252")


@pytest.mark.parametrize(
    "content",
    [
        "Solid Mechanics; autumn, section A\n\n,,\n" + LIST.replace("\nME", "\n\n,,\nME") + "Total: 2\n",
        LIST + "Printed on 3 May\n-----\n",
        "sep=;\n" + LIST.replace(",", ";"),
        LIST.replace("\nME", "\nRoll No.,Name,Email\nME"),
        LIST.replace("0429", '="0429"').replace(",", " ,\u00a0"),
        LIST.replace("0429", "'0429").replace("zoe@example.edu", "Zoë <ZOE@example.edu>"),
        LIST.replace("Zoë Müller", '"Müller, Zoe\u0308"'),
        LIST.replace("Roll No.,Name,Email", "REGISTRATION_NUMBER,Name of the Student,E-mail ID (official)"),
        "S.No,Surname,Name,Father's Name,Student #,Mail\n1,Müller,Zoë,Jan,0429,zoe@example.edu\n"
        "2,O'Brien,Seán,Pat,ME21B007,sean@example.edu\n",
        "Vorname;Nachname;Matrikelnummer;E-Mail-Adresse\nZoë;Müller;0429;zoe@example.edu\n"
        "Seán;O'Brien;ME21B007;sean@example.edu",
        workbook(["Class list"], [], *ROWS),
        workbook(ROWS[0], [429, *ROWS[1][1:]], ROWS[2], change=lambda s: setattr(s["A2"], "number_format", "0000")),
    ],
    ids=lambda content: None if isinstance(content, str) else "xlsx",
)
def test_titles_gaps_headings_and_guarded_zeros(content):
    assert people(content) == PEOPLE


@pytest.mark.parametrize(
    "name",
    [
        "blackboard-comma.csv",
        "blackboard-tab-utf16.xls",
        "brightspace-grades.csv",
        "canvas-gradebook.csv",
        "canvas-gradebook-semicolon-bom.csv",
        "moodle-grades.csv",
        "moodle-participants.csv",
    ],
)
def test_each_export_as_it_came_and_saved_again(samples, name):
    content = (samples / "gradebooks" / name).read_bytes()
    text = decode(content)
    rows = list(csv.reader(io.StringIO(text), delimiter="\t" if "tab" in name else ";" if "semi" in name else ","))
    expected = [(id_, who, "" if "blackboard" in name else email) for id_, who, email in IN_SAMPLES]
    for saved in (content, text.replace("\n", "\r\n").encode("utf-16"), workbook(*rows)):
        assert people(saved) == expected


def test_a_nameless_row_above_points_possible_and_never_canvas_own_number():
    export = (
        "Student,ID,SIS Login ID,Section,Quiz (5)\n,,,,Manual Posting\n    Points Possible,,,,10\n"
        '"Rao, Asha",3101,arao,A,7\n"Student, Test",3199,0a1b2c,A,\n'
    )
    assert people(export) == [("arao", "Asha Rao", "")]
    assert people("Student,ID,Section\nAsha Rao,3101,A") == [("3101", "Asha Rao", "")]


def test_what_is_passed_over_is_reported():
    staffed = read("ID,Name,Role\n1,Asha,Student\n2,Ben,Teaching Assistant\n3,Nguy?n,Student")
    assert [each.name for each in staffed.students] == ["Asha", "Nguy?n"]
    assert "Row 3 was passed over: Ben" in staffed.notes[0]
    assert "lost in saving, in row 4" in staffed.notes[1]
    two_sheets = read(workbook(*ROWS, change=lambda sheet: sheet.parent.copy_worksheet(sheet)))
    assert two_sheets.notes == ["Only the sheet “Sheet” was read, not “Sheet Copy”."]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (LIST + "\nme21b007,Other,", "Rows 3 and 5 have the same ID"),
        (LIST + "7,Other,ZOE@example.edu", "Rows 2 and 4 have the same email"),
        (LIST + ",Other,", "Row 4 has no ID and no email for Other"),
        (LIST + "7,,", "Row 4 has no name"),
        (LIST + "7,Other,other.example.edu", "Row 4 has “other.example.edu” for an email"),
        (LIST + "2.10E+11,Other,", "Row 4 has the ID 2.10E+11"),
        (LIST + "7,Rao, Asha,a@example.edu", "Row 4 has more cells"),
        (LIST + '7,"Other,\n8,Next,\n', "Row 4 opens a quotation mark"),
        (LIST + f"7,{'x' * 201},", "Row 4 has more than 200 characters in its name"),
        ("Roll No,Student ID,Name\n1,2,Asha", "Row 1: both “Roll No” and “Student ID” could be the ID"),
        ("0429,Asha,asha@example.edu", "Put headings"),
        ("ID,Name\n", "no students under the headings in row 1"),
        ("ID,Name\n1,Иван Петров".encode("cp1251"), "Line 2 is in an encoding"),
        ("ID,Name\n1,山田アキ".encode("cp932"), "Line 2 is in an encoding"),
        ("ID,Name\n1,Michał Wałęsa".encode("cp1250"), "Line 2 is in an encoding"),
        ("ID,Name\n1,José".encode("mac-roman"), "Line 2 is in an encoding"),
        ("ID,Username\n1,arao\n2,arao", "Rows 2 and 3 have the same user name"),
        (b"", "empty"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "Excel 97"),
        (b"<html><table>", "web page"),
    ],
)
def test_a_refusal_names_the_row_and_the_cause(content, message):
    assert message in refusal(content)


def repacked(content, name, change):
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(file := io.BytesIO(), "w", 8) as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part.endswith(name) else old.read(part))
    return file.getvalue()


def test_limits():
    book = workbook(*ROWS)
    assert "larger than 10 MB" in refusal(b"x" * 10_000_001)
    assert "10,000 rows" in refusal("ID\n" + "\n".join(map(str, range(10_001))))
    assert "unpacks to over 20 MB" in refusal(repacked(book, "sheet1.xml", lambda xml: xml + b" " * 20_000_000))
    assert "10,000 rows" in refusal(repacked(book, "sheet1.xml", lambda x: x.replace(b'r="3"', b'r="999999999999"')))
    assert "damaged" in refusal(repacked(book, "sheet1.xml", lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml))
    assert "damaged" in refusal(book[:-40])
    assert "There are 80 more problems" in refusal("ID,Name\n" + ",Asha\n" * 100)


def test_a_part_that_understates_its_size_is_not_inflated():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "")
        archive.writestr("[Content_Types].xml", b" " * 30_000_000)
        archive.infolist()[-1].file_size = 100
    tracemalloc.start()
    try:
        assert "damaged" in refusal(file.getvalue())
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()


def test_a_damaged_file_is_read_or_refused():
    chance, outcomes = random.Random(1), set()
    for content in [LIST.encode()] * 400 + [workbook(*ROWS)] * 30:
        damaged = bytearray(content)
        for _ in range(3):
            damaged[chance.randrange(len(damaged))] = chance.choice(b'",;\n\x00\xff\x1b #=')
        try:
            outcomes.add(bool(read(bytes(damaged)).students))
        except BadTable:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}


def test_the_command_reads_a_workbook_renamed_to_csv(tmp_path):
    (path := tmp_path / "class.csv").write_bytes(workbook(*ROWS))
    result = CliRunner().invoke(main, ["roster", str(path)])
    assert result.stdout == LIST.replace("Roll No.,Name,Email", "id,name,email")
    path.write_text("ID,Name\n1,Asha\n1,Ben")
    result = CliRunner().invoke(main, ["roster", str(path)])
    assert (result.exit_code, result.stdout) == (1, "")
    assert "Rows 2 and 3" in result.stderr
