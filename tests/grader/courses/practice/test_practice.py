from collections import Counter

import pytest

import quizbank
from grader.courses.practice import drills, mastery
from grader.courses.questions import versions
from grader.store import settings
from grader.web import background
from quizbank.reading.library import built_in_files
from tests.support.tiers import sample_then_whole_bank
from tests.support.world import FIXED, later

SHAFT = "torsion/hollow-drive-shaft"


@pytest.fixture
def member(world):
    return world.student()


@pytest.fixture
def student(as_, member):
    return as_(member)


def begin(world, student, **wish):
    student.post("/practice", wish)
    sheet = world.attempts()[-1].sheets[0]
    return sheet, world.variant(sheet)


def right_answers(variant):
    return {name: key.text for name, key in variant.keys.items()}


def test_practice_keeps_to_the_topic_and_difficulty_with_fresh_numbers(world, student):
    drawn = [begin(world, student, topic="torsion/design", difficulty="2")[1] for _ in range(6)]
    assert all("torsion/design" in each.question.topics and each.question.difficulty == 2 for each in drawn)
    assert len({each.describe() for each in drawn}) > 3
    assert "no practice question" in student.post("/practice", topic="alchemy").text


def test_hints_open_one_step_at_a_time_and_lower_the_credit(world, member, student):
    sheet, variant = begin(world, student, like=SHAFT)
    assert "Power is torque" not in student.question(sheet).html
    for _ in range(2):  # A double click.
        page = student.post(student.question(sheet).path, hint="1")
    assert "Power is torque" in page.text
    assert "The bore takes" not in page.html
    assert "Credit toward mastery: 75%" in student.check(sheet, **right_answers(variant)).text
    assert mastery.progress(world.fresh(world.db), member.user).topics["torsion/power"].level == pytest.approx(
        0.3 * 0.75
    )


def test_a_missed_question_comes_back_first_and_with_new_numbers(world, member, student):
    missed, before = begin(world, student, like=SHAFT)
    student.check(missed, "finish", T="1")
    known, variant = begin(world, student, like="torsion/twist-formula")
    student.check(known, **right_answers(variant))
    assert "Nothing is due" in student.get("/practice").text
    with later(hours=20):
        assert "1 question to see again" in student.get("/practice").text
        again, variant = begin(world, student, due="1")
        assert (variant.question.id, variant.describe() == before.describe()) == (SHAFT, False)
        student.check(again, **right_answers(variant))
        assert "Nothing more to review" in student.post("/practice", due="1").text


def test_progress_lists_the_mistakes_that_recur(world, student):
    for _ in range(2):
        sheet, variant = begin(world, student, like=SHAFT)
        power, speed = (float(variant.given[name].number) for name in "PN")
        student.check(sheet, "finish", T=f"{power * 60_000 / speed:.5g}")
    page = student.get("/progress")
    assert "2 times, last in “Stress and twist in a hollow drive shaft”" in page.text
    assert "counts turns" in page.text
    assert page.value("like") == SHAFT


def test_questions_kept_for_exams_and_a_courses_own_never_appear_in_practice(world, as_, member, student):
    private = world.publish(FIXED)
    as_(world.instructor).post(f"/courses/{world.course.id}/bank/reserve", id=SHAFT, reserved="yes")
    assert built_in_files().keys() - {each.id for each in drills.pool(world.db, member.user)} == {SHAFT}
    for wanted in (SHAFT, private):
        assert begin(world, student, like=wanted)[1].question.id != wanted
    settings.put(world.db, settings.SAMPLE, "yes")
    assert "Try one now" not in as_().get("/").text


def test_a_full_mock_test_has_gates_shape(world, student):
    assert "Question 1" in student.post("/mock-tests", length=65, topic="torsion").text
    student.post("/mock-tests", length=5)
    (mock,) = world.attempts()
    assert Counter(sheet.marks for sheet in mock.sheets) == {1: 30, 2: 35}
    assert (mock.out_of, round((mock.deadline - mock.started_at).total_seconds())) == (100, 3 * 3600)
    types = Counter(next(iter(world.variant(sheet).parts.values())).type for sheet in mock.sheets)
    assert set(types) == {"choice", "multi", "number"}
    assert types["choice"] >= 26 <= types["number"] + 6


def test_a_mock_test_keeps_to_its_topics(world, student):
    student.post("/mock-tests", length=10, topic=["torsion/energy", "torsion/taper"])
    questions = [versions.load(world.db, sheet.version) for sheet in world.attempts()[0].sheets]
    assert len(questions) == 10
    assert all({"torsion/energy", "torsion/taper"} & set(q.topics) for q in questions)


@sample_then_whole_bank
def test_every_topic_has_its_page_of_theory(student, question_ids):
    for topic in {topic for each in question_ids for topic in quizbank.load(each).topics}:
        page = student.get(f"/theory/{topic}")
        assert page.status == 200, topic
        assert not page.soup.select("main code"), f"{topic} has maths that does not typeset"


def test_a_visitor_can_try_a_question_only_on_the_sample(world, as_):
    assert as_().post("/try", seed=1).status == 404
    settings.put(world.db, settings.SAMPLE, "yes")
    assert as_().post("/try", {"part-T": "0"}, seed=1).verdicts == ["wrong"]


@pytest.mark.parametrize(
    ("sent", "shown"),
    [
        ({"unit": "N*m", "text": "1200 nm"}, "Read as <b>1200 N·m</b>"),
        ({"unit": "N*m", "text": "1,200", "mark": ","}, "Read as <b>1,200 N·m</b>"),
        ({"unit": "mm", "text": "1.234", "decimals": 1}, "asks for 1 decimal place"),
        ({"unit": "mm", "text": "1 <i>"}, "“&lt;i&gt;” is not a unit"),
        ({"unit": "mm", "text": "3 mm down"}, "Read as <b>3 mm</b>. Ignored: “down”."),
        ({"unit": "mm", "text": "3 mm down", "positive": "up"}, "Read as <b>−3 mm</b>"),
        ({"unit": "K", "text": "27 °C", "temperature": True}, "That is 300.15 K."),
        ({"symbols": ["T", "G"], "text": "T/2G"}, "<mfrac>"),
    ],
)
def test_the_reading_of_an_answer_needs_no_question(as_, sent, shown):
    assert shown in as_().http.post("/read", json={"decimals": None, "sigfigs": None, "mark": ".", **sent}).json["html"]


def test_coursework_counts_toward_progress_only_once_its_marks_are_released(world, member, student):
    exam = world.exam(SHAFT, "torsion/fracture-surface", marks_release="held")
    attempt = world.start(exam, member)
    sheet = max(attempt.sheets, key=lambda each: each.marks)
    for part, text in right_answers(world.variant(sheet)).items():
        student.save(sheet, text, part)
    student.finish(attempt)
    background.catch_up(world.database)
    assert "1 done" not in student.get("/progress").text
    world.change(exam, marks_release="done")
    progress = mastery.progress(world.fresh(world.db), member.user)
    assert progress.topics["torsion/power"].level == pytest.approx(0.3)
    assert "torsion/failure" not in progress.topics
    review = student.get(f"/attempts/{attempt.id}")
    assert review.text.count("Try one like this") == 2
    assert begin(world, student, like=review.value("like"))[1].question.id == review.value("like")
