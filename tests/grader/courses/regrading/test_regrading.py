from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.courses import grades
from grader.courses.assignments import building
from grader.courses.attempts import sitting
from grader.courses.changes import proposals
from grader.courses.changes.kinds import regrade as regrade_kind
from grader.courses.grading import scoring
from grader.courses.people import enrolment
from grader.courses.questions import versions
from grader.store import jobs
from grader.store.database import is_writing
from grader.store.tables import Correction, CourseQuestion
from grader.web import background
from quizbank import parse
from tests.support.changing import consequences
from tests.support.regrading import (
    apply,
    by_hand,
    confirm,
    correct,
    preview,
    proposed,
    publish_again,
    regrade,
    scores,
    settled,
    sit,
    undo_last,
)
from tests.support.world import CHAIN, CHOICE, DOUBLE, FIXED


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


def times(factor):
    return lambda variant: {"x": str(float(variant.given["a"].number) * factor)}


def test_a_corrected_key_is_previewed_applied_logged_and_undone(world, as_, teacher):
    exam = world.exam("parts:\n  x: {answer: 43.1}")
    gainer, *_ = [sit(world, exam, text) for text in ("86.2", "43.1", "7")]
    page = preview(world, teacher, exam, "key", "86.2")
    assert consequences(page)[:3] == ["1 student loses marks", "1 student gains marks", "No change in 1 attempt"]
    assert scores(world) == [0, 1, 0]
    in_another_tab = preview(world, teacher, exam, "key", "86.2")
    apply(world, teacher, page)
    assert "already been applied" in apply(world, teacher, in_another_tab).text
    assert scores(world) == [1, 0, 0]
    review = as_(gainer.user).get(f"/attempts/{gainer.id}").text
    assert "from 0 to 1: Because of a slip. (Instructor," in review
    assert "Answer: 86.2" in review
    assert "Correct the key" in teacher.get(f"/courses/{world.course.id}/log").text

    assert "Give a reason" in teacher.post(f"{page.path}/undo").text
    undoing = undo_last(world, teacher, exam)
    apply(world, teacher, undoing)
    assert scores(world) == [0, 1, 0]
    assert "already been undone" in teacher.post(f"{page.path}/undo", reason="Again.").text
    apply(world, teacher, settled(world, teacher, teacher.post(f"{undoing.path}/undo", reason="No, it was not.")))
    assert scores(world) == [1, 0, 0]
    apply(world, teacher, undo_last(world, teacher, exam))
    assert scores(world) == [0, 1, 0]


@pytest.fixture
def meanwhile(monkeypatch):
    """Has something happen once, after the next change is worked out and before its transaction begins."""

    def arrange(event):
        foresee = regrade_kind.Regrade.foresee

        def then_interrupted(*arguments):
            monkeypatch.setattr(regrade_kind.Regrade, "foresee", foresee)
            foreseen = foresee(*arguments)
            # A course runs one job at a time, so a regrade that cuts in must do without one.
            monkeypatch.setattr(regrade_kind.Regrade, "is_slow", lambda *_: False)
            event()
            return foreseen

        monkeypatch.setattr(regrade_kind.Regrade, "foresee", then_interrupted)

    return arrange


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


def test_an_answer_checked_during_a_regrade_is_shown_and_regraded_too(world, as_, meanwhile):
    quiz, member = world.assignment(FIXED), world.student()
    sheet, change = world.start(quiz, member).sheets[0], proposed(world, quiz, "accept", part="x", text="7")
    meanwhile(lambda: as_(member).check(sheet, x="7"))
    proposals.confirm(world.db, change, world.instructor, 1)
    jobs.run_next(world.db)
    assert ([each.what for each in proposals.effects_of(world.db, change)], scores(world)) == (["gains"], [0])
    confirm(world, change)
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
    apply(world, teacher, by_hand(world, teacher, attempt, "0,5"))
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


def test_a_preview_cannot_be_applied_twice_with_an_override_between(world, teacher):
    exam = world.exam(CHAIN)
    attempt = sit(world, exam, "40")
    page = preview(world, teacher, exam, "key", "2 * x", target="step:x")
    apply(world, teacher, page)
    apply(world, teacher, by_hand(world, teacher, attempt, "0.5", part="y"))
    apply(world, teacher, page)
    assert scores(world) == [Fraction(3, 2)]
    assert world.db.scalars(select(Correction.kind).order_by(Correction.id)).all() == ["key", "override"]


def test_a_preview_is_void_once_the_question_is_regraded_another_way(world, teacher):
    exam = world.exam(CHAIN)
    sit(world, exam, "40")
    stale = preview(world, teacher, exam, "key", "3 * x", target="step:x")
    regrade(world, teacher, exam, "key", "2 * x", target="step:x")
    assert "it has not been applied" in apply(world, teacher, stale).text
    assert scores(world) == [1]


def test_an_attempt_that_waits_for_marking_does_not_show_a_gain(world):
    exam = world.exam(FIXED)
    attempt = world.start(exam, world.student())
    sitting.save_form(world.db, attempt.sheets[0], {"x": "60"})
    sitting.finish(world.db, attempt)
    change = proposed(world, exam, "accept", part="x", text="7")
    assert (proposals.effects_of(world.db, change), change.notes[0]) == ([], "No change in 1 attempt.")


def test_an_attempt_handed_in_during_a_regrade_is_marked_by_the_new_rules(world, meanwhile):
    exam = world.exam(FIXED)
    attempt = world.start(exam, world.student())
    sitting.save_form(world.db, attempt.sheets[0], {"x": "7"})
    change = proposed(world, exam, "accept", part="x", text="7")
    meanwhile(lambda: sitting.finish(world.db, attempt))
    confirm(world, change)
    background.catch_up(world.database)
    assert scores(world) == [1]


def test_a_staff_preview_replaced_during_a_regrade_does_not_stop_it(world, meanwhile):
    exam = world.exam(FIXED)
    sit(world, exam, "7")
    staff = enrolment.membership(world.db, world.course.id, world.instructor.id)
    sitting.start_preview(world.db, exam, staff)
    change = proposed(world, exam, "all", part="")
    meanwhile(lambda: sitting.start_preview(world.db, exam, staff))
    confirm(world, change)
    assert scores(world) == [1, 1]


@pytest.mark.parametrize("most_catch_ups", [4, 1], ids=["by catching up", "in the background"])
def test_an_overtaken_regrade_marks_again_without_the_write_lock(world, meanwhile, monkeypatch, most_catch_ups):
    exam = world.exam(FIXED, CHAIN)
    for answer in ("7", "8", "9"):
        sit(world, exam, answer)
    change, locked, mark = proposed(world, exam, "accept", part="x", text="7"), [], scoring.Rulebook.mark

    def noted(*arguments, **options):
        locked.append(is_writing(world.db))
        return mark(*arguments, **options)

    def regrade_the_other_question():
        correct(world, exam, "all", item=1)
        monkeypatch.setattr(regrade_kind, "_MOST_CATCH_UPS", most_catch_ups)
        monkeypatch.setattr(scoring.Rulebook, "mark", noted)

    meanwhile(regrade_the_other_question)
    confirm(world, change)
    background.catch_up(world.database)
    assert locked
    assert not any(locked)
    assert scores(world) == [3, 2, 2]


def test_a_regrade_of_the_same_question_just_before_the_lock_stops_this_one(world, meanwhile):
    exam = world.exam(FIXED)
    sit(world, exam, "7")
    change = proposed(world, exam, "accept", part="x", text="7")
    meanwhile(lambda: correct(world, exam, "accept", part="x", text="8"))
    proposals.confirm(world.db, change, world.instructor, 1)
    jobs.run_next(world.db)
    assert scores(world) == [0]
    assert "Preview it again" in proposals.job_of(world.db, change).error


def test_a_regrade_queued_before_an_upgrade_fails_clearly_and_can_be_previewed_again(world, teacher):
    exam = world.exam(FIXED)
    sit(world, exam, "7")
    item = exam.items[0]
    where = {"course_id": exam.course_id, "assignment_id": exam.id, "item_id": item.id, "version": item.versions[0]}
    asked = where | {"sheet_id": None, "kind": "all", "details": {"part": ""}, "reason": "Unfair."}
    request = {"correction": asked, "reason": "Unfair.", "previewed_after": []}
    job = jobs.enqueue(world.db, exam.course_id, world.instructor, "regrade", request)
    background.catch_up(world.database)
    assert "upgraded before this regrade ran, so nothing was changed" in teacher.get(f"/regrades/{job.id}").text
    assert scores(world) == [0]
    apply(world, teacher, settled(world, teacher, teacher.post(f"/regrades/{job.id}/apply")))
    assert scores(world) == [1]


def test_a_corrected_step_moves_a_range_that_was_written_out(world, teacher):
    exam = world.exam("steps:\n  x: {formula: 43.1}\nparts:\n  x: {accept: 43 to 44}")
    for answer in ("86.2", "43.1"):
        sit(world, exam, answer)
    assert regrade(world, teacher, exam, "key", "86.2", target="step:x") == [1, 0]


def test_a_key_that_no_offered_number_fits_is_refused(world, teacher):
    exam = world.exam(FIXED)
    building.change_items(world.db, exam, {exam.items[0].id: (Fraction(1), 1, True)})
    sit(world, exam, "A")
    assert "no option of part x is right" in preview(world, teacher, exam, "key", "123456789").text


def test_a_version_with_its_options_moved_is_refused(world, teacher):
    exam = world.exam(CHOICE)
    sit(world, exam, "A")
    publish_again(world, "{text: Green, right: true}, Steel", "Steel, {text: Green, right: true}")
    assert "in another order" in preview(world, teacher, exam, "version").text


def test_an_override_is_of_the_marks_that_a_newer_version_gives_the_part(world, teacher):
    exam = world.exam(CHAIN)
    attempt = sit(world, exam, "1")
    publish_again(world, "Treble that.", "Treble that., marks: 3")
    regrade(world, teacher, exam, "version")
    apply(world, teacher, by_hand(world, teacher, attempt, "1", part="y"))
    assert scores(world) == [1]


@pytest.mark.parametrize(
    ("unit", "text", "reason"),
    [("mm", "±−5", "more than zero"), ("mm", "-5%", "more than zero"), ("%", "45%", "itself a percentage")],
)
def test_a_margin_that_would_mislead_is_refused(world, teacher, unit, text, reason):
    exam = world.exam(f"parts:\n  x: {{answer: '40 [{unit}]', unit: '{unit}'}}")
    assert reason in preview(world, teacher, exam, "accept", text).text


def test_a_margin_may_have_a_negative_exponent(world, teacher):
    exam = world.exam("parts:\n  x: {answer: 0.01}")
    sit(world, exam, "0.0115")
    assert regrade(world, teacher, exam, "accept", "±2e-3") == [1]


def test_a_student_whose_only_question_is_dropped_from_a_pool_gets_no_zero(world, teacher):
    exam = world.exam(published=False)
    building.add_questions(world.db, exam, [world.publish(FIXED), world.publish(FIXED)], as_pool=True)
    world.change(exam, published=True)
    attempt = sit(world, exam, "60")
    correct(world, exam, "drop", version=exam.items[0].versions.index(attempt.sheets[0].version))
    assert grades.gradebook(world.fresh(world.db), world.course.id).grades[exam.id, attempt.user_id].score is None
    assert (
        "is dropped"
        in teacher.post(f"/attempts/{attempt.id}/questions/1/override", part="x", marks="1", comment="c").text
    )


def test_a_regrade_of_a_question_since_removed_says_so(world, teacher):
    exam = world.exam(FIXED, CHAIN)
    page = preview(world, teacher, exam, "drop")
    building.change_items(world.db, exam, {exam.items[1].id: (Fraction(1), 1, False)})
    assert "changed or removed" in apply(world, teacher, page).text


def test_a_corrected_choice_takes_full_credit_from_the_old_key_and_leaves_partial_credit(world, teacher):
    options = "[{text: a, right: true, credit: 100%}, {text: b, credit: 50%}, c]"
    exam = world.exam(f"parts:\n  x: {{type: choice, shuffle: false, options: {options}}}", scheme="standard")
    for letter in "ABC":
        sit(world, exam, letter)
    assert regrade(world, teacher, exam, "key", "C") == [0, Fraction(1, 2), 1]


@pytest.mark.parametrize(
    ("part", "texts"),
    [
        ("{answer: '5', unit_words: {V: 1, mV: 1000}}", ("4 V", "4000 mV", "5 V")),
        ("{type: text, accept: [Pa], case: exact}", ("pa", "pa.", "Pa")),
    ],
)
def test_replaying_tells_a_new_try_from_a_repeat_as_the_marker_would(world, as_, part, texts):
    quiz, member = world.assignment(f"parts:\n  x: {part}", try_penalty=Fraction(1, 10)), world.student()
    sheet, student = world.start(quiz, member).sheets[0], as_(member)
    for text in texts:
        student.check(sheet, x=text)
    assert scores(world) == [Fraction(9, 10)]
