"""Nobody loses by having been helped, and the preview says when a mark set by hand is in play."""

from fractions import Fraction

import pytest

from grader.courses.grading import scoring
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import Correction
from tests.support.regrading import apply, by_hand, preview, publish_again, regrade, scores, set_mark, sit, undo_last

FIVE = "parts:\n  x: {ask: How much?, answer: '60', marks: 5}"


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


def rows(page, what):
    return [[cell.text for cell in row.select("th, td")] for row in page.soup.select(f"#hand-mark-{what} tbody tr")]


def test_two_of_five_by_hand_then_marks_to_all_gives_five(world, teacher):
    exam = world.exam(FIVE)
    helped, _ = sit(world, exam, "7", name="Asha"), sit(world, exam, "")
    set_mark(world, teacher, helped, "2")
    page = preview(world, teacher, exam, "all")
    assert rows(page, "changes") == [["Asha", "Part x, set by hand to 2 of 5", "5 of 5"]]
    apply(world, teacher, page)
    assert scores(world) == [5, 5]
    page = undo_last(world, teacher, exam)
    assert rows(page, "changes")[0][-1] == "2 of 5"
    apply(world, teacher, page)
    assert scores(world) == [2, 0]


@pytest.mark.parametrize(("kind", "text"), [("key", "70"), ("accept", "20%"), ("version", "")])
def test_a_regrade_that_gives_more_replaces_a_hand_mark_and_one_that_does_not_leaves_it(world, teacher, kind, text):
    exam = world.exam(FIVE)
    for answer in ("70", "7"):
        set_mark(world, teacher, sit(world, exam, answer), "2")
    publish_again(world, "'60'", "'70'")
    page = preview(world, teacher, exam, kind, text)
    assert [row[-1] for row in rows(page, "changes") + rows(page, "stays")] == ["5 of 5", "2 of 5"]
    apply(world, teacher, page)
    assert scores(world) == [5, 2]


def test_undoing_a_wrong_correction_gives_a_helped_student_her_full_marks(world, teacher):
    exam = world.exam(FIVE)
    attempt = sit(world, exam, "60")
    regrade(world, teacher, exam, "key", "70")
    set_mark(world, teacher, attempt, "2")
    apply(world, teacher, undo_last(world, teacher, exam, skipping=1))
    assert scores(world) == [5]


def test_a_helped_student_can_still_earn_the_rest_on_her_next_try(world, as_, teacher):
    quiz, member = world.assignment(FIVE), world.student()
    attempt, student = world.start(quiz, member), as_(member)
    student.check(attempt.sheets[0], x="7")
    set_mark(world, teacher, attempt, "2")
    assert "5 of 5" in student.check(attempt.sheets[0], x="60").text
    assert scores(world) == [5]


def test_a_lowered_mark_stands_in_the_way_until_marks_go_to_all(world, teacher):
    exam = world.exam(FIVE)
    set_mark(world, teacher, sit(world, exam, "60"), "1")
    page = preview(world, teacher, exam, "accept", "5%")
    assert rows(page, "holds-down") == [["Student", "Part x, set by hand to 1 of 5", "1 of 5, and not 5"]]
    apply(world, teacher, page)
    assert scores(world) == [1]
    assert regrade(world, teacher, exam, "all", target="") == [5]


def test_a_hand_mark_after_marks_to_all_is_asked_about_first(world, teacher):
    exam = world.exam(FIVE)
    attempt = sit(world, exam, "7")
    regrade(world, teacher, exam, "all")
    page = by_hand(world, teacher, attempt, "2")
    assert "even a blank answer has them in full" in page.text
    assert "holds it down to 2." in page.text
    assert scores(world) == [5]
    apply(world, teacher, page)
    assert scores(world) == [2]


def store_as_the_first_release_did(world, attempt, *corrections):
    sheet = attempt.sheets[0]
    where = {"course_id": attempt.course_id, "assignment_id": attempt.assignment_id, "item_id": sheet.item_id}
    with writing(world.db):
        for kind, details in corrections:
            whose = sheet.id if kind == "override" else None
            world.db.add(
                Correction(**where, version=sheet.version, sheet_id=whose, kind=kind, details=details, reason="r")
            )
            world.db.flush()
        attempt.mark_after = clock.now()
    scoring.bring_up_to_date(world.db, attempt)


TWO_BY_HAND = "override", {"part": "x", "fraction": str(Fraction(2, 5))}


@pytest.mark.parametrize("later", [("all", {"part": "x"}), ("accept", {"part": "x", "text": "7"})])
def test_an_old_hand_mark_moves_only_by_a_new_regrade_that_says_so(world, teacher, later):
    exam = world.exam(FIVE)
    store_as_the_first_release_did(world, sit(world, exam, "7"), TWO_BY_HAND, later)
    assert scores(world) == [2]
    assert "is held down" in preview(world, teacher, exam, "accept", "8").text
    assert regrade(world, teacher, exam, "accept", "8") == [2]
    assert regrade(world, teacher, exam, "all") == [5]


def test_an_old_hand_mark_gives_way_to_a_new_key(world, teacher):
    exam = world.exam(FIVE)
    store_as_the_first_release_did(world, sit(world, exam, "7"), TWO_BY_HAND)
    assert regrade(world, teacher, exam, "key", "7") == [5]


def test_an_old_correction_can_still_be_undone(world, teacher):
    exam = world.exam(FIVE)
    store_as_the_first_release_did(world, sit(world, exam, "7"), TWO_BY_HAND, ("all", {"part": "x"}))
    apply(world, teacher, undo_last(world, teacher, exam, skipping=1))
    assert scores(world) == [5]
    apply(world, teacher, undo_last(world, teacher, exam))
    assert scores(world) == [0]
