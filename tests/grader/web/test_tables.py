"""A table through the pages: homework, exams, printing, regrading and statistics."""

from fractions import Fraction

import pytest

from grader.web import background
from tests.support import regrading
from tests.support.tables import FIXED


@pytest.fixture
def teacher(as_, world):
    return as_(world.instructor)


def sitting(world, as_, assignment):
    student = as_(member := world.student())
    (sheet,) = world.start(assignment, member).sheets
    return student, sheet


def check(student, sheet, *boxes, **others):
    fields = {"slot-x": list(boxes)} | {f"part-{name}": text for name, text in others.items()}
    return student.post(f"/attempts/{sheet.attempt_id}/questions/1", fields, action="check")


def cells(page):
    return [each["data-cell-verdict"] for each in page.soup.select("[data-cell-verdict]")]


def test_homework_shows_each_cells_verdict_and_keeps_the_best_try(world, as_):
    student, sheet = sitting(world, as_, world.assignment(FIXED, tries=3))
    page = student.question(sheet)
    assert [box["aria-label"] for box in page.soup.select("[name=slot-x]")][:2] == [
        "Top, Left, in kN",
        "Top, Right, in kN",
    ]
    assert "20.79" not in page.html
    page = check(student, sheet, "21", "3", "", "0")
    assert (page.verdicts, cells(page)) == (["partial"], ["right", "wrong", "right"])
    assert [box["value"] for box in page.soup.select("[name=slot-x]")] == ["21", "3", "", "0"]
    assert "2 are right and 1 is empty" in page.text
    assert "Top, Right: The size is right" in page.text
    assert "2 tries left" in check(student, sheet, "21000 N", "3", "", "0").text
    student.save(sheet, "21000 N;4;;0")
    assert cells(student.question(sheet)) == ["right", "right"]
    assert check(student, sheet, "1", "1", "1", "1").verdicts == ["wrong"]
    student.finish(sheet.attempt)
    assert regrading.scores(world) == [sheet.marks / 2]


def test_an_unreadable_cell_costs_no_try_and_if_handed_in_loses_only_itself(world, as_):
    student, sheet = sitting(world, as_, world.assignment(FIXED, tries=1))
    page = check(student, sheet, "21", "1;2", "7", "5")
    assert (page.verdicts, cells(page)) == (["invalid"], ["invalid"])
    assert "Top, Right: " in page.text
    assert "1 try left" in page.text
    student.finish(sheet.attempt)
    assert regrading.scores(world) == [sheet.marks / 2]


def test_carried_cells_lose_their_marks_when_the_earlier_answer_changes(world, as_):
    homework = world.assignment(
        FIXED.replace("parts:\n", "parts:\n  s: {answer: s, marks: 4}\n"), tries=3, try_penalty=0
    )
    student, sheet = sitting(world, as_, homework)
    assert cells(check(student, sheet, "30", "9", "10", "0", s="10")) == ["carried", "wrong", "carried", "right"]
    page = check(student, sheet, "30", "9", "10", "0", s="7")
    assert cells(page) == ["carried", "wrong", "wrong", "right"]
    assert "You have the try back" in page.text
    assert regrading.scores(world) == [sheet.marks * Fraction(6, 8)]


@pytest.mark.parametrize(("scheme", "share"), [("standard", Fraction(3, 4)), ("gate", 0)])
def test_an_exam_is_marked_by_its_scheme_and_reviewed_by_cell(world, teacher, scheme, share):
    attempt = regrading.sit(world, world.exam(FIXED, scheme=scheme), "21;?;7;0")
    assert regrading.scores(world) == [attempt.out_of * share]
    page = teacher.get(f"/attempts/{attempt.id}/inspect")
    assert cells(page) == ["right", "invalid", "right", "right"]
    assert page.soup.select(".key .held")[0].text.split() == ["21", "20.79", "to", "21.21"]


def test_regrades_correct_a_cell_and_wider_ranges_add_up(world, teacher):
    exam = world.exam(FIXED, scheme="standard")
    worth = regrading.sit(world, exam, "22;3;7.5;0").out_of / 4
    assert regrading.scores(world) == [worth]
    assert regrading.regrade(world, teacher, exam, "accept", "row 1, column 1: 5%") == [2 * worth]
    assert regrading.regrade(world, teacher, exam, "accept", "row 2: ±0.5") == [3 * worth]
    assert regrading.regrade(world, teacher, exam, "key", "row 1, column 2: b - a") == [4 * worth]
    assert teacher.get(f"/attempts/{world.attempts()[0].id}/inspect").verdicts == ["right"]

    papers = teacher.post(f"/assignments/{exam.id}/print", each="unnamed", section="", count=1).path
    background.catch_up(world.database)
    assert [box.text for box in teacher.get(f"{papers}/1").soup.select(".cells .held")] == [""] * 4
    keys = [" ".join(box.text.split()) for box in teacher.get(f"{papers}/1/keys").soup.select(".cells .held")]
    assert keys[:2] == ["21 20.79 to 21.21 Also 19.95 to 22.05", "3 2.97 to 3.03"]


def test_statistics_count_each_cell_and_find_a_shared_wrong_value(world, teacher):
    exam = world.exam(FIXED)
    for answer in ("21;-3;7;0", "21;-5.1;7;0", "21;-5.1;;0", "?;-5.1;7;0"):
        regrading.sit(world, exam, answer)
    page = teacher.get(f"/assignments/{exam.id}/insight")
    assert [cell.text for cell in page.soup.select("[data-cells] td")] == [f"{n} of 4" for n in (3, 1, 3, 4, 1)]
    assert "Top, Right: 1.7 × the key" in page.soup.select_one("#unexplained").text


def test_a_course_with_a_decimal_comma_reads_and_shows_cells_with_it(world, teacher):
    world.course.decimal_mark = ","
    world.db.commit()
    attempt = regrading.sit(world, world.exam(FIXED), "21,000;-3,01;7;0")
    page = teacher.get(f"/attempts/{attempt.id}/inspect")
    assert page.verdicts == ["right"]
    assert "20,79 to 21,21" in page.text


def test_a_correction_that_goes_into_a_step_reaches_the_parts_that_follow(world, teacher):
    page = regrading.preview(world, teacher, world.exam(FIXED + "  y: t\n"), "key", "row 2, column 1: 2 * a")
    assert "12 kN" in page.soup.select(".old-and-new tbody tr")[1].text
    assert "Not corrected" not in page.text
