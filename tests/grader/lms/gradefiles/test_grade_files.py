"""Grade files, made through the pages and read by stand-ins for the importers. Everyone here is invented."""

import io

import openpyxl
import pytest

from grader.courses.attempts import sitting
from grader.store.database import writing
from grader.store.tables import Allowance, Correction
from tests.grader.courses.people.rosters.files import attached, downloaded, records, workbook
from tests.grader.lms.gradefiles import importers
from tests.support.world import CHOICE, FIXED

CLASS = [
    ("0012345", "María José Álvarez Peña", "malvarez"),
    ("2048817", "Zoë Dubois", "zdubois"),
    ("2051190", "Jörg Müller", "jmuller"),
    ("0700042", "Thị Ánh Nguyễn", "tnguyen"),
    ("2060003", "Seán O'Brien", "sobrien"),
]
IDS = [each[0] for each in CLASS]
USERS = [each[2] for each in CLASS]
EMAILS = [f"{user}@example.edu" for user in USERS]
IN_CANVAS = list(zip(map(str, range(3101, 3106)), IDS, EMAILS, strict=True))
CANVAS_HEAD = "Student,ID,SIS User ID,SIS Login ID,Section,"


class Course:
    """An exam of two one-mark questions. The students score 2, 0 and −1/3; the fourth is absent, the fifth excused."""

    def __init__(self, world, client):
        self.world, self.client, self.path = world, client, f"/courses/{world.course.id}/grade-files"
        self.exam = world.exam(FIXED, CHOICE, title="Quiz 1", attempts=2)
        self.students = [world.student(name, student_id=id_, email=f"{user}@example.edu") for id_, name, user in CLASS]
        self.sit(self.students[0], "60", "Green")
        self.sit(self.students[1], "7", None)
        self.sit(self.students[2], "7", "Steel")
        with writing(world.db):
            world.db.add(Allowance(assignment_id=self.exam.id, user_id=self.students[4].user_id, excused=True))

    def sit(self, student, number, colour, attempt_number=1):
        """The attempt is left waiting to be marked."""
        attempt = self.world.start(self.exam, student, attempt_number)
        first, second = sorted(attempt.sheets, key=lambda sheet: sheet.item_id)
        sitting.save_form(self.world.db, first, {"x": number})
        if colour:
            options = self.world.variant(second).parts["x"].options
            sitting.save_form(self.world.db, second, {"x": "ABCD"[[option.text for option in options].index(colour)]})
        sitting.finish(self.world.db, attempt)

    def fields(self, format_, **more):
        return {"format": format_, "assignment": self.exam.id, "detail": "total", "key": "ID", **more}

    def make(self, format_, **more):
        return self.client.post(self.path, self.fields(format_, **more))

    def plain(self, format_, **more):
        fields = self.fields(format_, csrf_token=self.client.token, **more)
        return self.client.http.post(self.path, data=fields).data

    def upload(self, content):
        return self.client.post(f"{self.path}/fill", file=attached(content))

    def fill(self, content, **more):
        """With the column and assignment that the page proposes, or else its first."""
        page = self.upload(content)
        boxes = page.soup.select("select")
        chosen = {box["name"]: (box.select_one("[selected]") or box.option)["value"] for box in boxes}
        return self.client.post(f"{self.path}/fill", {**chosen, "carried": page.value("carried"), **more})


@pytest.fixture
def course(world, as_):
    return Course(world, as_(world.instructor))


@pytest.fixture
def export(samples):
    return lambda name: (samples / "gradebooks" / name).read_bytes()


def test_a_new_file_for_canvas(course):
    for key in ("ID", "email"):
        page = course.make("canvas", key=key)
        grades, maxima = importers.canvas(downloaded(page), IN_CANVAS, {5101: "Quiz 1"})
        assert grades == {"Quiz 1": {IDS[0]: 2, IDS[1]: 0, IDS[2]: -0.33, IDS[4]: "EX"}}
        assert maxima == {"Quiz 1": 2}
    assert {row["ID"] for row in records(downloaded(page))} == {""}
    assert "what Canvas holds is kept (1) Thị Ánh Nguyễn" in page.text


def test_new_files_for_the_others_have_no_negative_and_no_text(course):
    page = course.make("moodle")
    assert importers.moodle(downloaded(page), "ID number", IDS, {"Quiz 1": 2}) == {"Quiz 1": three(IDS, 2)}
    assert "1 grade raised from below zero to 0" in page.text
    assert "excuse them there (1) Seán O'Brien" in page.text
    page = course.make("blackboard", key="user name")
    assert importers.blackboard(downloaded(page), USERS) == {"text: Quiz 1": three(USERS, 2)}
    assert "text columns that totals ignore" in page.text
    assert importers.brightspace(downloaded(course.make("brightspace")), IDS) == {"Quiz 1": three(IDS, 2)}


def three(keys, full_marks):
    return {keys[0]: full_marks, keys[1]: 0, keys[2]: 0}


def test_titles_that_canvas_would_drop_or_misread(world, course):
    world.change(course.exam, title="Final Score Exam")
    page = course.make("canvas")
    assert "Warning: Canvas drops a column whose heading contains “Final Score”" in page.text
    assert list(importers.canvas(downloaded(page), IN_CANVAS, {})[0]) == ["new: Final score Exam"]
    page = course.fill(CANVAS_HEAD + "Final Score Exam (7),Final Score\nZoë,3102,2048817,z,A,,")
    assert "Warning: Canvas drops" in page.text
    assert importers.canvas(downloaded(page), IN_CANVAS, {7: "It"})[0] == {"It": {IDS[1]: 0}}

    world.change(course.exam, title="Exam (2026)")
    world.exam(FIXED, title="Exam (2026)")
    grades, _ = importers.canvas(downloaded(course.make("canvas", assignment=0)), IN_CANVAS, {2026: "Another"})
    assert list(grades) == ["new: Exam [2026]", "new: Exam [2026] no. 2"]
    assert set(grades["new: Exam [2026] no. 2"].values()) == {None}


def test_students_with_no_key_or_a_shared_one_are_listed(world, course):
    world.student("No Number")
    world.student("Namesake", student_id="9", email="zdubois@example.org")
    assert "With no ID here (1) No Number" in course.make("moodle").text
    page = course.make("moodle", key="user name")
    assert "same user name as another student (2) Namesake" in page.text
    assert [row["Username"] for row in records(downloaded(page))] == ["jmuller", "malvarez"]


@pytest.mark.parametrize("name", ["canvas-gradebook.csv", "canvas-gradebook-semicolon-bom.csv"])
def test_filling_canvas(course, export, name):
    page = course.fill(export(name))
    grades, maxima = importers.canvas(downloaded(page), IN_CANVAS, {5101: "Quiz 1", 5102: "Practice Exam"})
    assert (grades, maxima) == ({"Quiz 1": {IDS[0]: 10, IDS[1]: 0, IDS[2]: -1.67, IDS[4]: "EX"}}, {})
    assert '"Álvarez Peña, María José",3101,0012345,malvarez@example.edu,BIO 101-01,10\r\n' in downloaded(page).decode()
    assert "Marks out of 2 were scaled to 10" in page.text
    assert "will change 4 grades" in page.text


def test_filling_moodle(course, export):
    heading = "Quiz: Quiz 1 (Real)"
    page = course.fill(export("moodle-grades.csv"), maximum="7,5")
    assert importers.moodle(downloaded(page), "Email address", EMAILS, {heading: 7.5}) == {heading: three(EMAILS, 7.5)}
    assert "Map “Email address”" in page.text
    assert "not scaled. Check that the column in Moodle" in course.fill(export("moodle-grades.csv")).text
    assert "Course total" not in course.upload(export("moodle-grades.csv")).text


@pytest.mark.parametrize("name", ["blackboard-comma.csv", "blackboard-tab-utf16.xls"])
def test_filling_blackboard(course, export, name):
    assert importers.blackboard(downloaded(course.fill(export(name))), USERS) == {880101: three(USERS, 10)}


def test_filling_brightspace(course, export):
    content = downloaded(course.fill(export("brightspace-grades.csv"), column=6))
    assert importers.brightspace(content, IDS) == {"Practice Exam": three(IDS, 50)}


def test_unmatched_students_are_listed_and_lost_zeros_reported(course):
    head = ["OrgDefinedId", "Name", "Quiz 1 Points Grade <Numeric MaxPoints:1,000.00>", "End-of-Line Indicator"]
    page = course.fill(workbook(head, [12345, "María", None, "#"], [99, "A Stranger", 4, "#"]))
    assert importers.brightspace(downloaded(page), ["12345"]) == {"Quiz 1": {"12345": 1000}}
    assert "the ID 12345 was matched to 0012345" in page.text
    assert "not students of this course (1) A Stranger (row 3, 99)" in page.text
    assert "not in the Brightspace file (4) Jörg Müller" in page.text


def test_an_excusal_in_canvas_is_kept(course):
    page = course.fill(CANVAS_HEAD + "Quiz 1 (7)\nMaría,3101,0012345,m,A,ex")
    assert "which is kept (1) María" in page.text
    assert "no grade to put in a file" in page.text


def test_a_translated_moodle_export(course):
    page = course.fill("Vorname;Nachname;ID-Nummer;Test: A (Punkte);Zuletzt geladen\nZoë;D;2048817;8,5;1790000000")
    assert downloaded(page).decode() == "Vorname,Nachname,ID-Nummer,Test: A (Punkte)\r\nZoë,D,2048817,0\r\n"


def test_what_cannot_be_filled_says_why(course):
    for content, message in (
        ("ID,Name\n1,Asha", "no grade column"),
        (CANVAS_HEAD + "Final Score\nA,1,2,a,A,", "Canvas export has no column of points"),
        ("Student ID,Quiz |12\n1,", "needs its Username column"),
        (b"%PDF-1.7", "is a PDF"),
    ):
        page = course.upload(content)
        assert (page.status, message in page.text) == (422, True)
    for wrong in ({"maximum": "lots"}, {"column": 0}, {"assignment": 999}):
        assert course.fill(CANVAS_HEAD + "Quiz 1 (7)\nA,1,2,a,A,", **wrong).status == 422
    assert course.make("canvas", assignment=999).status == 422


def marks(content):
    return {row["ID"]: list(row.values())[4:] for row in records(content)}


def test_plain_files_by_total_and_by_question(course):
    assert course.plain("csv") == course.client.http.get(course.path.replace("grade-files", "gradebook.csv")).data
    assert marks(course.plain("csv", detail="question")) == {
        IDS[0]: ["1", "1", "2"],
        IDS[1]: ["0", "0", "0"],
        IDS[2]: ["0", "-0.33", "-0.33"],
        IDS[3]: ["", "", ""],
        IDS[4]: ["Excused", "Excused", ""],
    }
    sheet = openpyxl.load_workbook(io.BytesIO(course.plain("xlsx", detail="question"))).active
    rows = {row[0]: row[4:] for row in sheet.values}
    assert [rows[id_] for id_ in IDS[:4]] == [(1, 1, 2), (0, 0, 0), (0, -0.33, -0.33), (None, None, None)]


@pytest.mark.parametrize(
    ("counts", "expected"),
    [("best", ["1", "1", "2"]), ("last", ["1", "-0.33", "0.67"]), ("mean", ["1", "0.33", "1.33"])],
)
def test_questions_come_from_the_attempts_that_count(world, course, counts, expected):
    world.change(course.exam, counts=counts)
    course.sit(course.students[0], "60", "Steel", 2)
    assert marks(course.plain("csv", detail="question"))[IDS[0]] == expected


def test_a_dropped_question_has_no_column(world, course):
    item = course.exam.items[1]
    where = {"course_id": world.course.id, "assignment_id": course.exam.id, "item_id": item.id}
    with writing(world.db):
        world.db.add(Correction(**where, version=item.versions[0], kind="drop", details={}, reason="Unfair."))
    assert marks(course.plain("csv", detail="question"))[IDS[2]] == ["0", "0"]


def test_names_stay_text_in_every_format(world, course):
    course.sit(world.student("=1+1", student_id="1", section="@x\x01"), "60", None)
    course.sit(world.student("Points Possible", student_id="2"), "60", None)
    course.sit(world.student("Sly", student_id="=2+2"), "60", None)
    world.change(course.exam, title="+Quiz")
    sheet = openpyxl.load_workbook(io.BytesIO(course.plain("xlsx"))).active
    assert (sheet["B2"].value, sheet["B2"].data_type) == ("=1+1", "s")
    files = [course.plain("csv"), *(downloaded(course.make(each)) for each in ("moodle", "blackboard", "brightspace"))]
    filled = course.fill(CANVAS_HEAD + 'Quiz (7)\n=1+1,9,1,a,A,\n"=""=3""",8,2,b,A,')
    assert [row["Student"] for row in records(downloaded(filled))] == ["'=1+1", '="=3"']
    for content in (*files, in_canvas := downloaded(course.make("canvas"))):
        assert not [cell for row in records(content) for cell in (*row, *row.values()) if cell[:1] in ("=", "+", "@")]
    assert importers.canvas(in_canvas, [*IN_CANVAS, ("", "1", ""), ("", "2", "")], {})[1] == {"new: '+Quiz": 2}


def test_held_and_unfinished_marks_are_pointed_out(world, course):
    world.change(course.exam, marks_release="held", solutions_release="held")
    world.start(course.exam, course.students[3])
    page = course.make("moodle")
    assert "in progress for 1 student" in page.text
    assert "held back here" in page.text


def test_students_get_no_grade_file(as_, course):
    course.client = as_(course.students[0])
    assert (course.make("csv").status, course.upload("x").status) == (403, 403)
