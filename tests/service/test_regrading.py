from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.courses import attempts, grades, regrading, versions
from grader.store.tables import Correction, CourseQuestion
from grader.web import background
from quizbank import parse
from tests.world import CHAIN, CHOICE, DOUBLE, FIXED


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


def sit(world, assignment, answer):
    """`answer` is the text for part x of the first item, or a function from its variant to the answers."""
    attempt = world.start(assignment, world.student())
    sheet = min(attempt.sheets, key=lambda each: each.item_id)
    attempts.save_form(world.db, sheet, answer(world.variant(sheet)) if callable(answer) else {"x": answer})
    attempts.finish(world.db, attempt)
    attempts.settle(world.db, attempt)
    return attempt


def preview(world, teacher, assignment, kind, text="", target="part:x"):
    item = assignment.items[0]
    path = f"/assignments/{assignment.id}/regrade/{item.id}/{item.versions[0]}"
    page = teacher.post(path, kind=kind, target=target, text=text, reason="Because of a slip.")
    background.catch_up(world.database)
    return page if page.status != 200 else teacher.get(page.path)


def apply(world, teacher, page):
    applying = teacher.post(f"{page.path}/apply")
    background.catch_up(world.database)
    return teacher.get(applying.path)


def regrade(world, teacher, *what, **where):
    assert "Applied" in apply(world, teacher, preview(world, teacher, *what, **where)).text
    return scores(world)


def scores(world):
    return [attempt.score for attempt in world.attempts()]


def times(factor):
    return lambda variant: {"x": str(float(variant.given["a"].number) * factor)}


def test_a_corrected_key_is_previewed_applied_logged_and_undone(world, as_, teacher):
    exam = world.exam("parts:\n  x: {answer: 43.1}")
    gainer, *_ = [sit(world, exam, text) for text in ("86.2", "43.1", "7")]
    page = preview(world, teacher, exam, "key", "86.2")
    assert "Gain1 Lose1 No change1" in page.text
    assert scores(world) == [0, 1, 0]
    apply(world, teacher, page)
    assert "already been applied" in apply(world, teacher, page).text
    assert scores(world) == [1, 0, 0]
    review = as_(gainer.user).get(f"/attempts/{gainer.id}").text
    assert "from 0 to 1: Because of a slip. (Instructor," in review
    assert "Answer: 86.2" in review
    assert "Corrected the key" in teacher.get(f"/courses/{world.course.id}/log").text

    undoing = teacher.post(f"/corrections/{world.db.scalar(select(Correction.id))}/undo", reason="It was right.")
    background.catch_up(world.database)
    apply(world, teacher, undoing)
    assert scores(world) == [0, 1, 0]


def test_a_new_formula_uses_each_students_own_numbers(world, teacher):
    exam = world.exam(DOUBLE)
    for factor in (3, 3, 2):
        sit(world, exam, times(factor))
    assert regrade(world, teacher, exam, "key", "3 * a", target="step:x") == [1, 1, 0]


def test_a_corrected_step_corrects_the_parts_that_follow(world, teacher):
    exam = world.exam(CHAIN)
    sit(world, exam, lambda _: {"x": "40", "y": "120"})
    assert regrade(world, teacher, exam, "key", "2 * x", target="step:x") == [2]


@pytest.mark.parametrize(
    ("text", "expected"),
    [("5%", [1, 1, 0, 0]), ("±11", [1, 1, 1, 0]), ("70 to 70 (or) -61 : -59", [1, 0, 1, 1]), ("MTA", [1, 1, 1, 1])],
)
def test_a_range_is_widened_and_takes_nothing_away(world, teacher, text, expected):
    exam = world.exam(FIXED)
    for answer in ("60", "63", "70", "-60"):
        sit(world, exam, answer)
    assert regrade(world, teacher, exam, "accept", text) == expected


def test_another_option_is_accepted_whatever_letter_each_student_saw(world, teacher):
    exam = world.exam(CHOICE)
    for words in ("Green", "Torque", "Torque", "Shaft"):
        sit(world, exam, lambda v, words=words: {"x": "ABCD"[[o.text for o in v.parts["x"].options].index(words)]})
    assert regrade(world, teacher, exam, "accept", "A OR C") == [1, 1, 1, Fraction(-1, 3)]


def test_marks_to_all_reach_blanks_and_those_who_start_later(world, teacher):
    exam = world.exam(FIXED)
    sit(world, exam, "")
    regrade(world, teacher, exam, "all", target="")
    sit(world, exam, "1")
    assert scores(world) == [1, 1]


def test_a_dropped_question_leaves_the_total(world, teacher):
    exam = world.exam(FIXED, CHAIN)
    sit(world, exam, "60")
    assert regrade(world, teacher, exam, "drop") == [0]
    assert world.attempts()[0].out_of == grades.totals(world.db, [exam])[exam.id] == 2


def test_marking_by_a_newer_version(world, teacher):
    exam = world.exam(DOUBLE)
    sit(world, exam, times(4))
    assert "newest version already" in preview(world, teacher, exam, "version").text
    own = world.db.scalars(select(CourseQuestion)).one()
    own.version = versions.store(world.db, parse(own.draft.replace("2 * a", "4 * a")))
    world.db.commit()
    assert regrade(world, teacher, exam, "version") == [1]


def test_three_wrong_tries_then_right_do_not_move_on_a_regrade_with_no_change(world, as_, teacher):
    quiz, member = world.assignment(FIXED, tries=None, try_penalty=Fraction(1, 10)), world.student()
    sheet, student = world.start(quiz, member).sheets[0], as_(member)
    for text in ("1", "2", "3", "60"):
        student.check(sheet, x=text)
    assert scores(world) == regrade(world, teacher, quiz, "key", "60") == [Fraction(7, 10)]


def test_an_answer_checked_during_a_regrade_is_regraded_too(world, as_):
    quiz, member = world.assignment(FIXED), world.student()
    sheet, item = world.start(quiz, member).sheets[0], quiz.items[0]
    where = {"course_id": world.course.id, "assignment_id": quiz.id, "item_id": item.id, "version": sheet.version}
    plan = regrading.make_plan(
        world.db, Correction(**where, kind="accept", details={"part": "x", "text": "7"}, reason="r")
    )
    as_(member).check(sheet, x="7")
    regrading.apply(world.db, plan, world.instructor, "r")
    assert scores(world) == [1]


@pytest.mark.parametrize(
    ("kind", "text", "target", "reason"),
    [
        ("key", "3 [kg]", "part:x", "a mass"),
        ("key", "2 * nonsense", "part:x", "Unknown name"),
        ("key", "y", "step:x", "depend on a step that depends on it"),
        ("key", "a / 0", "step:x", "does not work out"),
        ("accept", "about fifty", "part:x", "is not a range"),
        ("accept", "5%", "", "Choose a part"),
    ],
)
def test_a_bad_correction_says_why(world, teacher, kind, text, target, reason):
    exam = world.exam(CHAIN)
    sit(world, exam, "20")
    assert reason in preview(world, teacher, exam, kind, text, target).text


def test_an_override_has_a_comment_and_outlives_a_regrade(world, as_, teacher):
    exam = world.exam(CHAIN)
    attempt = sit(world, exam, "19")
    path = f"/attempts/{attempt.id}/questions/1/override"
    assert "worth 1" in teacher.post(path, part="x", marks="5", comment="Too kind.").text
    teacher.post(path, part="x", marks="0,5", comment="Right method.")
    assert "Right method." in as_(attempt.user).get(f"/attempts/{attempt.id}").text
    assert regrade(world, teacher, exam, "all", target="part:y") == [Fraction(3, 2)]


def test_a_problem_report_opens_the_students_variant_and_gets_a_reply(world, as_, teacher):
    member = world.student()
    sheet, student = world.start(world.assignment(DOUBLE), member).sheets[0], as_(member)
    student.post(f"/attempts/{sheet.attempt_id}/questions/1/report", text="Is this <b>right</b>?")
    queue = teacher.get(f"/courses/{world.course.id}/reports")
    assert "Is this <b>right</b>?" in queue.text
    path = queue.soup.select_one(".rows a")["href"]
    assert f"Start from {world.variant(sheet).given['a']}" in teacher.get(path).text
    teacher.post(path, reply="Yes, it is.")
    assert "Reply: Yes, it is." in student.question(sheet).text
