from fractions import Fraction

import pytest
from sqlalchemy import event, select

from benchmarks import big_class
from grader.courses.assignments import building, extensions
from grader.courses.attempts import saving, sitting
from grader.courses.insight import analysis, latest, scripts
from grader.store import clock
from grader.store.tables import Job, Role
from grader.web import background
from tests.support.regrading import correct
from tests.support.world import CHAIN, CHOICE, DOUBLE, FIXED, MULTI, later


def sit(world, assignment, *answers, member=None, number=1, seconds=0):
    """For each item in turn, the text for part x, or a function of the variant that gives it."""
    attempt = world.start(assignment, member or world.student(), number)
    for sheet, answer in zip(sorted(attempt.sheets, key=lambda each: each.item_id), answers, strict=False):
        sitting.save_form(world.db, sheet, {"x": answer(world.variant(sheet)) if callable(answer) else answer})
        stamp = clock.to_stamp(clock.now())
        visits = [saving.Change(sheet.id, "visit", "", stamp - i, str(seconds // 2)) for i in range(2)]
        saving.save_within(world.db, attempt, visits)
    sitting.finish(world.db, attempt)
    sitting.settle(world.db, attempt)
    return attempt


def times(factor):
    return lambda variant: f"{float(variant.given['a'].number) * factor:.3g}"


def option(words):
    return lambda variant: "ABCD"[[each.text for each in variant.parts["x"].options].index(words)]


def report(world, assignment, which="first"):
    return analysis.analyse(world.fresh(world.db), assignment, scripts.sitting(world.db, assignment, which))


def counts(found):
    return {count.label: count.students for count in found}


@pytest.fixture
def page(world, as_):
    teacher = as_(world.instructor)
    return lambda assignment, **query: teacher.get(f"/assignments/{assignment.id}/insight", **query)


def test_the_page_gives_figures_that_can_be_worked_by_hand(world, page):
    """Each item's variance is 0.3 and the totals' is 0.8, so alpha is 2(1 − 0.6/0.8) and r is 0.1/0.3."""
    exam = world.exam(FIXED, FIXED)
    for one, other, seconds in [(60, 60, 10), (60, 60, 20), (60, 7, 90), (7, 60, 400), (7, 7, 900), (7, 7, 0)]:
        sit(world, exam, str(one), str(other), seconds=seconds)
    shown = page(exam)
    assert "first finished attempt" in shown.text
    assert [shown.soup.find(id=name).text for name in ("alpha", "standard-error")] == ["0.50", "0.63"]
    assert [cell.text for cell in shown.soup.select("#questions tbody tr td")[:4]] == ["6", "50%", "0.33", "1 min 30 s"]
    assert [cell.text for cell in shown.soup.select(".bands td")] == list("2000020002")
    assert all(chart.find_next("table") for chart in shown.soup.select("svg.chart"))


@pytest.mark.parametrize("students", [0, 1, 6])
def test_a_small_or_uniform_class_shows_not_enough_data(world, page, students):
    exam = world.exam(FIXED, CHOICE)
    for _ in range(students):
        sit(world, exam, "60", option("Green"))
    shown = page(exam)
    assert "not enough data" in shown.text
    assert "nan" not in str([shown.text, shown.soup.select("svg")]).lower()


def test_one_attempt_of_each_student_is_used(world, page):
    exam, member, excused = world.exam(FIXED, FIXED, attempts=3), world.student(), world.student()
    for number, answers in enumerate([("7", "7"), ("60", "60"), ("60", "7")], 1):
        sit(world, exam, *answers, member=member, number=number)
    sit(world, exam, "60", member=excused)
    extensions.allow(world.db, exam, excused, excused=True)
    sit(world, exam, "60", member=world.student(role=Role.ASSISTANT))
    world.start(exam, world.student())
    background.catch_up(world.database)
    spreads = [report(world, exam, which).spread for which in ("first", "best", "last")]
    assert [(spread.count, spread.mean) for spread in spreads] == [(1, 0), (1, 2), (1, 1)]
    assert "leaves out 1 student" in page(exam, attempt="last").text
    assert page(exam, attempt="worst").status == 400


def test_options_are_counted_by_the_file_however_they_were_shuffled(world):
    exam = world.exam(CHOICE, MULTI)
    for words, ticked in [("Green", "A;B"), *[("Torque", "A;C")] * 5, ("Shaft", "")]:
        sit(world, exam, option(words), ticked)
    correct(world, exam, "accept", part="x", text="D")
    choice, multi = (question.parts[0].options for question in report(world, exam).questions)
    assert [(each.text, each.students, each.right) for each in choice] == [
        ("Green", 1, True),
        ("Steel", 0, False),
        ("Torque", 5, False),
        ("Shaft", 1, True),
    ]
    assert counts(multi) == {"A": 6, "B": 1, "C": 5, "D": 0}


def test_numbers_set_as_mcqs_are_counted_by_their_cause(world):
    def pick(wanted):
        def letter(variant):
            options, right = variant.parts["x"].options, variant.keys["x"].text
            kinds = ["key" if "ABCD"[i] == right else "halved" if o.causes else "other" for i, o in enumerate(options)]
            picked.append(wanted if wanted in kinds else "other")
            return "ABCD"[kinds.index(picked[-1])]

        return letter

    exam, picked = world.exam(DOUBLE), []
    building.change_items(world.db, exam, {exam.items[0].id: (Fraction(1), 1, True)})
    for wanted in ("key", "key", "other", *["halved"] * 9):
        sit(world, exam, pick(wanted))
    expected = {"The key": 2, "Halved": picked.count("halved"), "Another number": picked.count("other")}
    assert counts(report(world, exam).questions[0].parts[0].options) == {k: n for k, n in expected.items() if n}


def test_mistakes_are_named_and_unexplained_answers_are_ratios_to_each_students_key(world, page):
    exam = world.exam(DOUBLE)
    for factor in (2, 2, 2, 2, 2, 0.5, 0.5, -2, 7.4, 7.4, 7.4, 13):
        sit(world, exam, times(factor))
    (question,) = report(world, exam).questions
    assert counts(question.parts[0].mistakes) == {"Halved": 2, "Wrong sign": 1}
    ((label, students),) = counts(question.parts[0].unexplained).items()
    assert (float(label.removesuffix(" × the key")), students) == (pytest.approx(3.7, abs=0.021), 3)
    assert not question.doubts
    assert "Halved" in page(exam).soup.find(id="mistakes").text


def test_a_wrong_key_is_flagged_with_a_link_until_it_is_corrected(world, as_, page):
    exam = world.exam(DOUBLE, FIXED)
    for answers in [(times(7.4), "60")] * 6 + [(times(2), "7")] * 2:
        sit(world, exam, *answers)
    flag = page(exam).soup.select_one('[data-flagged="1"]')
    assert "6 gave the same answer" in flag.text
    assert "Correct the key" in as_(world.instructor).get(flag.a["href"]).text
    correct(world, exam, "key", target="step:x", formula="7.4 * a")
    assert not page(exam).soup.select("[data-flagged]")


def test_a_students_words_stay_text_in_a_chart(world, page):
    exam = world.exam("parts:\n  x: {type: text, accept: [steel]}")
    for _ in range(3):
        sit(world, exam, "<b>&wood")
    section = page(exam).soup.find(id="unexplained")
    assert "wood" in section.svg.text
    assert not section.b


def test_a_pool_with_a_dropped_question_agrees_with_the_gradebook(world):
    exam = world.exam(FIXED)
    building.add_questions(world.db, exam, [world.publish(FIXED), world.publish(FIXED)], as_pool=True)
    drew = [max(sit(world, exam, "60", "7").sheets, key=lambda s: s.item_id).version for _ in range(8)]
    correct(world, exam, "drop", item=1)
    found, lucky = report(world, exam), drew.count(exam.items[1].versions[0])
    rows = [(question.number, question.stats.count, question.dropped) for question in found.questions]
    assert rows == [("1", 8, False), ("2.1", lucky, True), ("2.2", 8 - lucky, False)]
    assert (found.out_of, found.spread.mean) == (2, (2 * lucky + (8 - lucky)) / 8)


def test_a_large_class_gets_a_job_whose_report_is_kept_until_marks_change(world, page, monkeypatch):
    exam = world.exam(DOUBLE, CHOICE, CHAIN)
    with later(seconds=0):
        for factor in (2, 2, 0.5, 7.4, 7.4, 7.4):
            sit(world, exam, times(factor), option("Steel"), "20", seconds=60)
        on_the_spot = page(exam).text
        monkeypatch.setattr(latest, "MOST_SHEETS_ON_THE_SPOT", 5)
        assert page(exam).soup.progress and page(exam).soup.progress
        background.catch_up(world.database)
        assert page(exam).text.partition("Scores")[2] == on_the_spot.partition("Scores")[2]
    with later(minutes=10):
        assert not page(exam).soup.progress
        sit(world, exam, "1")
        assert page(exam).soup.progress
        background.catch_up(world.database)
        assert "Students7" in page(exam).text
        correct(world, exam, "drop")
        assert page(exam).soup.progress
    assert len(world.db.scalars(select(Job).where(Job.kind != "change")).all()) == 1


def test_students_falling_behind_are_listed_with_the_reason(world, as_):
    quizzes = [world.assignment(FIXED, due_in=60) for _ in range(2)]
    names = ("Able", "Keen", "Sound", "Weak", "Absent", "Ill", "Extended")
    able, keen, sound, weak, _, ill, extended = map(world.student, names)
    world.assignment(FIXED, due_in=60, sections=["Z"])
    world.assignment(FIXED, due_in=6000)
    for quiz in quizzes:
        for member in (able, keen, sound, weak):
            sit(world, quiz, "7" if member is weak else "60", member=member)
        extensions.allow(world.db, quiz, ill, excused=True)
        extensions.allow(world.db, quiz, extended, extra_seconds=86400)
    with later(hours=2):
        rows = as_(world.instructor).get(f"/courses/{world.course.id}/insight").soup.select("#behind tbody tr")
    assert {row.th.text: row.td.text for row in rows} == {
        "Absent": "Missed 2 of 2",
        "Weak": "Marks well below the class",
    }


def test_insight_is_for_staff(world, as_):
    exam, student, assistant = world.exam(FIXED), as_(world.student()), as_(world.student(role=Role.ASSISTANT))
    for path in (f"/assignments/{exam.id}/insight", f"/courses/{world.course.id}/insight"):
        assert (student.get(path).status, assistant.get(path).status) == (403, 200)


def test_the_number_of_queries_of_a_page_does_not_grow_with_the_class(database, as_):
    with database.session() as db:
        exam = big_class.sat_exam(db, ["torsion/hollow-drive-shaft", "torsion/fracture-surface"], 4)
    teacher, queries = as_(), []
    teacher.sign_in(big_class.LOGIN, big_class.PASSWORD)
    paths = [f"/courses/{exam.course_id}{end}" for end in ("", "/gradebook", "/people", "/insight")]
    paths += [f"/assignments/{exam.id}/{end}" for end in ("live", "insight")]
    event.listen(database.engine, "before_cursor_execute", lambda *_: queries.append(1))

    def queries_for(path):
        queries.clear()
        assert teacher.get(path).status == 200
        return len(queries)

    few = {path: queries_for(path) for path in paths}
    with database.session() as db:
        big_class.multiply(db, 10)
    assert {path: queries_for(path) for path in paths} == few
    assert "Students40" in teacher.get(paths[-1]).text
