import re
import threading
from datetime import timedelta
from fractions import Fraction

import pytest
from sqlalchemy import update

from grader.courses.assignments import extensions
from grader.courses.attempts import papers
from grader.courses.grading.responses import work_of
from grader.errors import Refused
from grader.store import clock
from grader.store.database import writing
from grader.store.tables import LogEntry
from grader.web import background
from tests.support.answering import letter_of
from tests.support.world import CHAIN, CHOICE, DOUBLE, FIXED, MULTI, later


@pytest.fixture
def member(world):
    return world.student()


@pytest.fixture
def student(as_, member):
    return as_(member)


def stamp(**shift):
    return clock.to_stamp(clock.now() + timedelta(**shift))


def text_on(world, sheet):
    return work_of(world.fresh(world.db), sheet).text("x")


@pytest.mark.parametrize(("scheme", "total"), [("gate", Fraction(-2, 3)), ("standard", Fraction(3, 2))])
def test_the_scheme_decides_negative_marks_partial_credit_and_follow_through(world, member, student, scheme, total):
    attempt = world.start(world.exam(CHOICE, CHOICE, MULTI, CHAIN, scheme=scheme), member)
    for sheet in attempt.sheets:
        kind = world.variant(sheet).parts["x"].type
        student.save(sheet, {"multi": "A", "number": "25"}.get(kind) or letter_of(world, sheet, "Steel"))
        student.save(sheet, "75", part="y")
    student.finish(attempt)
    assert world.attempts()[0].score == total


def test_question_and_option_order_differ_by_student(world):
    exam = world.exam(CHOICE, FIXED, DOUBLE, MULTI)
    papers = [world.start(exam, world.student()).sheets for _ in range(10)]
    assert len({tuple(sheet.item_id for sheet in paper) for paper in papers}) > 1
    assert len({letter_of(world, s, "Green") for paper in papers for s in paper if s.item_id == exam.items[0].id}) > 1


def test_a_50_minute_exam_begun_30_minutes_before_closing_lasts_30(world, member):
    exam = world.exam(FIXED, seconds=3000, due_in=30)
    assert world.start(exam, member).deadline == exam.due_at


def test_a_late_or_repeated_save_never_overwrites_a_newer_one(world, member, student):
    sheet = world.start(world.exam(FIXED), member).sheets[0]
    old, new = stamp(seconds=-2), stamp(seconds=-1)
    for text, made in (("new", new), ("old", old), ("old", old), ("new", new), ("old", old)):
        assert student.save(sheet, text, stamp=made).status_code == 200
    assert text_on(world, sheet) == "new"
    assert student.save(sheet, "future", stamp=stamp(hours=1)).json["restamp"]
    assert text_on(world, sheet) == "new"


def test_a_save_after_the_deadline_is_refused_with_the_reason(world, as_, member, student):
    attempt = world.start(world.exam(FIXED, seconds=600), member)
    sheet, in_time = attempt.sheets[0], stamp()
    assert student.save(sheet, "60", stamp=in_time).json["refusal"] == ""
    with later(seconds=605):
        assert "The time was up" in student.save(sheet, "61").json["refusal"]
    with later(seconds=700):
        assert "The time was up" in student.save(sheet, "62", stamp=stamp(seconds=-200)).json["refusal"]
        assert student.save(sheet, "60", stamp=in_time).json["refusal"] == ""
        assert "not marked: 61" in as_(world.instructor).get(f"/attempts/{attempt.id}/inspect").text
    assert world.attempts()[0].score == 1


def test_an_answer_typed_in_time_may_arrive_in_the_grace_period(world, member, student):
    sheet = world.start(world.exam(FIXED, seconds=600), member).sheets[0]
    with later(seconds=620):
        background.catch_up(world.database)
        assert student.save(sheet, "60", stamp=stamp(seconds=-25)).json["refusal"] == ""
    assert text_on(world, sheet) == "60"


def test_an_attempt_whose_browser_has_gone_closes_and_is_marked(world, member, student):
    attempt = world.start(world.exam(FIXED, seconds=600), member)
    student.save(attempt.sheets[0], "60")
    with later(seconds=631):
        background.catch_up(world.database)
    (attempt,) = world.attempts()
    assert (attempt.finished_at, attempt.timed_out, attempt.score) == (attempt.deadline, True, 1)


def test_an_old_tab_at_zero_cannot_close_an_extended_exam(world, as_, member, student):
    exam = world.exam(FIXED, seconds=600, due_in=10)
    attempt = world.start(exam, member)
    as_(world.instructor).post(f"/assignments/{exam.id}/allowances/{member.id}", extra_seconds="15")
    with later(minutes=11):
        assert student.post_json(f"/attempts/{attempt.id}/finish?time_up", {}).json == {"finished": False}
        assert student.save(attempt.sheets[0], "60").json["refusal"] == ""


def test_starting_again_from_an_old_page_begins_no_new_attempt(world, member, student):
    exam = world.exam(FIXED, seconds=600, attempts=None)
    student.post(f"/assignments/{exam.id}/start", number=1)
    with later(minutes=11):
        for _ in range(3):
            assert "Your results" in student.post(f"/assignments/{exam.id}/start", number=1).text
    assert len(world.attempts()) == 1


def test_simultaneous_starts_and_submits_make_one_finished_attempt(world, as_, member):
    exam, clients, statuses = world.exam(FIXED, DOUBLE, attempts=None), [as_(member) for _ in range(6)], []

    def together(path):
        threads = [threading.Thread(target=lambda c=c: statuses.append(c.post(path).status)) for c in clients]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()

    together(f"/assignments/{exam.id}/start")
    together(f"/attempts/{world.attempts()[0].id}/finish")
    (attempt,) = world.attempts()
    assert statuses == [200] * 12
    assert (len(attempt.sheets), attempt.score, attempt.changes) == (2, 0, 1)


def test_an_outage_is_given_back_and_reopens_what_it_closed(world, as_, member, student):
    exam = world.exam(FIXED, seconds=600, marks_release="held")
    cut_off, early = world.start(exam, member), world.student()
    as_(early).finish(world.start(exam, early))
    began = cut_off.started_at + timedelta(minutes=6)
    with later(minutes=5):
        running = world.start(exam, world.student())
    with later(minutes=12):
        background.catch_up(world.database)
        assert student.save(cut_off.sheets[0], "60", stamp=stamp(minutes=-5)).json["refusal"]
        assert len(extensions.give_back(world.fresh(world.db), exam, began, 6)) == 2
        assert cut_off.finished_at is None
        assert round((cut_off.deadline - clock.now()).total_seconds() / 60) == 4
        assert running.deadline - running.started_at == timedelta(minutes=16)
        assert text_on(world, cut_off.sheets[0]) == "60"
    assert world.attempts()[1].finished_at


def test_an_outage_is_given_back_once_whatever_the_log_says(world, member):
    exam = world.exam(FIXED, seconds=600)
    attempt = world.start(exam, member)
    extensions.give_back(world.db, exam, attempt.started_at, 5)
    with writing(world.db):
        world.db.execute(update(LogEntry).values(action="Reworded"))
    with pytest.raises(Refused, match="already been given back"):
        extensions.give_back(world.db, exam, attempt.started_at, 5)
    assert world.fresh(attempt).deadline - attempt.started_at == timedelta(minutes=15)


def test_results_wait_for_the_last_student_with_extra_time(world, member, student):
    exam = world.exam(FIXED, due_in=60, marks_release="closed", solutions_release="closed")
    extensions.allow(world.db, exam, world.student(), extra_seconds=1800)
    attempt = world.start(exam, member)
    student.finish(attempt)
    with later(minutes=70):
        assert "when it has closed for everyone" in student.get(f"/attempts/{attempt.id}").text
    with later(minutes=92):
        assert "Answer: 60 MPa" in student.get(f"/attempts/{attempt.id}").text


def test_nothing_about_keys_reaches_an_examinee(world, member, student):
    secret_choice = CHOICE.replace("Steel,", "{text: Steel, say: Secret remark.},")
    exam = world.exam(
        DOUBLE, secret_choice, "torsion/hollow-drive-shaft", marks_release="held", solutions_release="held"
    )
    attempt, base = world.start(exam, member), f"/attempts/{world.attempts()[0].id}"
    variants = [world.variant(sheet) for sheet in attempt.sheets]
    stated = {f"{value.number:f}" for variant in variants for value in variant.given.values()}
    numbers = {f"{key.shown:f}" for v in variants for key in v.keys.values() if hasattr(key, "shown")} - stated
    numbers = {number for number in numbers if len(number) > 2 and number != "300"}  # Others are on any page.
    paths = ["/", f"/courses/{world.course.id}", f"/assignments/{exam.id}", base, f"{base}/state"]
    paths += [f"{base}/{kind}/{n}" for kind in ("sheets", "questions") for n in (1, 2, 3)]

    def received():
        pages = [student.get(path).html for path in paths]
        pages += [student.check(sheet, x="B").html for sheet in attempt.sheets]
        pages += [student.save(sheet, "B").text for sheet in attempt.sheets]
        # A figure's coordinates and the CSRF token can hold any digits by chance.
        return re.sub(
            r'<(?:path|rect|line|circle|ellipse|polygon|text|tspan|svg)\b[^>]*>|"[\w.-]{60,}"', "", "".join(pages)
        )

    def assert_no_secrets(everything):
        assert "Double it" in everything or attempt.finished_at
        for word in ("secret", "halved", "verdict", "accepted", "seed", "angular speed", "drawn", "hollow-drive"):
            assert word not in everything.lower()
        assert not [n for n in numbers if re.search(rf"(?<![\w.:-]){re.escape(n)}(?![\w.:])", everything)]

    assert_no_secrets(received())
    student.finish(attempt)
    background.catch_up(world.database)
    world.fresh(attempt)
    assert_no_secrets(received())
    world.change(exam, marks_release="done", solutions_release="done")
    assert "Doubling is the secret" in student.get(base).html


def test_practice_and_solutions_close_while_an_exam_runs(world, member, student):
    homework = world.start(world.assignment(DOUBLE), member)
    student.finish(homework)
    practising = student.post("/practice").path
    attempt = world.start(world.exam(FIXED), member)
    paths = ["/practice", "/progress", "/theory/torsion/power", practising, f"/attempts/{homework.id}"]
    assert {student.get(path).status for path in paths} == {403}
    assert {student.post(path).status for path in ("/practice", "/mock-tests", practising, "/try")} == {403}
    student.finish(attempt)
    assert {student.get(path).status for path in paths} == {200}


def test_the_review_shows_range_diagnosis_solution_time_and_topics(world, member, student):
    attempt = world.start(world.exam(DOUBLE, CHOICE), member)
    number, choice = sorted(attempt.sheets, key=lambda sheet: sheet.item_id)
    student.save(number, str(world.variant(number).given["a"].number / 2))
    student.save(choice, letter_of(world, choice, "Torque"))
    for seconds in ("60", "35"):
        student.save(number, seconds, part="", kind="visit")
    text = student.finish(attempt).text
    for words in ("Accepted:", "You halved it.", "Doubling is the secret.", "1 min 35 s spent"):
        assert words in text
    assert "Lost to negative marking0.33" in text
    assert "Colours−0.33 of 1 Double0 of 1" in text


@pytest.mark.parametrize(
    "changes",
    [None, "text", [1], [{}], [{"sheet": 10**30, "kind": "answer", "part": "x", "stamp": 1, "text": ""}], [{}] * 201],
)
def test_a_malformed_save_is_refused_plainly(world, member, student, changes):
    attempt = world.start(world.exam(FIXED), member)
    reply = student.post_json(f"/attempts/{attempt.id}/save", {"changes": changes})
    assert reply.status_code in (400, 409)
    assert "change" in reply.json["error"]


def test_a_save_cannot_reach_another_attempts_sheet(world, as_, member, student):
    exam = world.exam(FIXED)
    own, other = world.start(exam, member), world.start(exam, world.student())
    change = {"sheet": other.sheets[0].id, "kind": "answer", "part": "x", "stamp": stamp(), "text": "1"}
    for attempt in (own, other):
        assert student.post_json(f"/attempts/{attempt.id}/save", {"changes": [change]}).status_code == 404
    assert text_on(world, other.sheets[0]) == ""


def test_the_live_page_shows_who_has_started_saved_and_finished(world, as_, member, student):
    exam, done = world.exam(FIXED, FIXED), world.student("Done")
    world.student("Absent")
    student.save(world.start(exam, member).sheets[0], "1")
    as_(done).finish(world.start(exam, done))
    rows = as_(world.instructor).get(f"/assignments/{exam.id}/live").soup.select("tbody tr")
    assert [[cell.text for cell in row.select("th, td")[:3]] for row in rows] == [
        ["Absent", "Not started", ""],
        ["Done", "Handed in", "0"],
        ["Student", "Working", "1"],
    ]


def test_an_answer_sent_after_seeing_the_key_never_counts(world, as_, member, student):
    exam = world.exam(FIXED, seconds=600)
    attempt = world.start(exam, member)
    with later(minutes=12):
        assert "Answer: 60" in student.get(f"/attempts/{attempt.id}").text
        student.save(attempt.sheets[0], "60", stamp=stamp(minutes=-5))
        extensions.give_back(world.fresh(world.db), exam, attempt.started_at, 11)
        assert text_on(world, attempt.sheets[0]) == ""
        assert world.fresh(attempt).finished_at


def test_an_attempt_whose_marks_but_not_keys_were_seen_reopens_without_what_came_after(world, as_, member, student):
    exam = world.exam(FIXED, seconds=600, solutions_release="held")
    attempt = world.start(exam, member)
    with later(minutes=12):
        assert student.get(f"/attempts/{attempt.id}").verdicts == ["blank"]
        student.save(attempt.sheets[0], "60", stamp=stamp(minutes=-5))
        extensions.give_back(world.fresh(world.db), exam, attempt.started_at, 11)
        assert text_on(world, attempt.sheets[0]) == ""
        assert "Reopened after seeing" in as_(world.instructor).get(f"/assignments/{exam.id}/live").text


@pytest.mark.parametrize("release", ["held", "done"])
def test_one_device_at_zero_leaves_another_its_grace(world, member, student, release):
    attempt = world.start(world.exam(FIXED, seconds=600, marks_release=release), member)
    with later(seconds=601):
        student.post_json(f"/attempts/{attempt.id}/finish?time_up", {})
        student.get(f"/attempts/{attempt.id}")
        background.catch_up(world.database)
        student.save(attempt.sheets[0], "60", stamp=stamp(seconds=-20))
    with later(seconds=631):
        background.catch_up(world.database)
    assert world.attempts()[0].score == 1


def test_giving_time_back_never_reopens_an_earlier_attempt(world, member):
    exam = world.exam(FIXED, seconds=600, attempts=2)
    began = world.start(exam, member).started_at
    with later(minutes=20):
        background.catch_up(world.database)
        world.start(exam, member, 2)
        assert extensions.give_back(world.db, exam, began, 5) == {}


def test_extra_time_given_while_a_paper_is_drawn_is_kept(world, member, monkeypatch):
    exam, draw = world.exam(FIXED, seconds=600), papers.draw_sheets

    def draw_and_allow(*arguments):
        with world.database.session() as other:
            rows = (other.get(type(row), row.id) for row in (exam, member))
            extensions.allow(other, *rows, extra_seconds=600)
        return draw(*arguments)

    monkeypatch.setattr(papers, "draw_sheets", draw_and_allow)
    attempt = world.start(exam, member)
    assert attempt.deadline - attempt.started_at == timedelta(minutes=20)
