import re
import threading
from fractions import Fraction

import pytest
from flask import redirect, request
from sqlalchemy import event, func, insert, select

from grader.courses.assignments import extensions
from grader.courses.grading import scoring
from grader.lms.lti import platforms, scores, transport
from grader.store.database import writing
from grader.store.tables import Context, OutboxEntry, Seat, User
from grader.web import background
from tests.grader.lms.lti.fakes import AGS, CANVAS_OPTIONS, Canvas, Moodle
from tests.grader.lms.lti.launching import connect, launch, launch_and_link, register
from tests.support.answering import HALF, RIGHT, hand_in, letter_of
from tests.support.regrading import regrade
from tests.support.tiers import sweep
from tests.support.world import CHAIN, CHOICE, FIXED, later

both = pytest.mark.parametrize("registered", sweep([Canvas, Moodle], 1), indirect=True)


@pytest.fixture
def sit(world, as_, lms, member_for):
    """Launch, and hand in. The background work is done unless `send` is false."""

    def sit(assignment, answers, number=1, subject="asha", send=True, **how):
        launch(as_(), lms, subject, assignment=assignment, **how)
        hand_in(world, assignment, member_for(subject), answers, number)
        if send:
            background.catch_up(world.database)

    return sit


@pytest.fixture
def after(world):
    def catch_up(**delay):
        with later(**delay):
            background.catch_up(world.database)

    return catch_up


@pytest.fixture
def states(world, teacher):
    return lambda: teacher.get(f"/courses/{world.course.id}/lms/links/1").text


def only_scores(answer):
    return lambda: answer() if request.path.endswith("/scores") else None


@both
def test_a_score_is_sent_after_marking_and_again_after_a_regrade(world, lms, sit, teacher, states):
    exam = world.exam(FIXED)
    sit(exam, {"x": "55"})
    assert lms.cell("asha") == 0 and "0 of 1" in states()
    regrade(world, teacher, exam, "accept", "55")
    assert lms.cell("asha") == 1 and "Sent: 1" in states()
    assert [post[CANVAS_OPTIONS]["new_submission"] for post in lms.posts] == [True, False]
    assert all(re.fullmatch(r"[-\d]{10}T[:\d]{8}\.\d{6}\+00:00", post["timestamp"]) for post in lms.posts)
    assert lms.requests.count("/token") == 1


@both
def test_the_lms_holds_the_grade_that_counts(world, lms, sit):
    quiz = world.assignment(CHAIN, attempts=2, counts="best")
    sit(quiz, RIGHT)
    sit(quiz, HALF, 2)
    assert lms.cell("asha") == 1 and len(lms.posts) == 1
    for counts, share in (("last", 0.5), ("mean", 0.75)):  # Within a second, which Moodle must not see as a tie.
        world.change(quiz, counts=counts)
        background.catch_up(world.database)
        assert lms.cell("asha") == share


def test_negative_marks_are_sent_as_zero_and_no_work_as_nothing(world, as_, lms, sit, member_for, states):
    exam = world.exam(CHOICE)
    for subject in ("asha", "ben"):
        launch(as_(), lms, subject, assignment=exam)
    sheet = world.start(exam, member_for("asha")).sheets[0]
    sit(exam, {"x": letter_of(world, sheet, "Steel")})
    assert world.attempts()[0].score == Fraction(-1, 3)
    assert lms.cells == {("link-1", "asha"): 0} and "no score below 0" in states()


@both
def test_marks_reach_the_lms_only_while_they_are_released(world, lms, sit, states, after):
    exam = world.exam(CHAIN, marks_release="held")
    sit(exam, RIGHT)
    after(days=1)
    assert lms.posts == [] and "Marks not released: 1" in states()
    for rule, share in (("done", 1), ("held", None)):
        world.change(exam, marks_release=rule)
        background.catch_up(world.database)
        assert lms.cell("asha") == share


def test_marks_released_at_the_close_wait_for_the_last_student(world, lms, sit, after):
    exam = world.exam(CHAIN, marks_release="closed", due_in=60)
    extensions.allow(world.db, exam, world.student(), extra_seconds=1800)
    sit(exam, RIGHT)
    for minutes in (59, 61, 89):
        after(minutes=minutes)
    assert lms.posts == []
    after(minutes=93)
    assert lms.cell("asha") == 1


@both
def test_excusing_a_student_clears_the_score(world, lms, sit, member_for, states):
    sit(quiz := world.assignment(CHAIN), HALF)
    extensions.allow(world.db, quiz, member_for("asha"), excused=True)
    background.catch_up(world.database)
    assert lms.cells == {("link-1", "asha"): None} and "Excuse them in" in states()


def test_work_done_before_linking_is_sent_once_linked(world, as_, lms, teacher, states):
    quiz, own = world.assignment(CHAIN), world.student()
    hand_in(world, quiz, own, HALF)
    launch(teacher, lms, "teacher", assignment=quiz)
    assert "Not linked" in states()
    launch_and_link(as_(), lms, "asha", own.user, assignment=quiz)
    background.catch_up(world.database)
    assert lms.cells == {("link-1", "asha"): 0.5}


def test_a_refusal_is_not_retried_and_the_page_suggests_publishing(world, lms, sit, teacher, member_for, states, after):
    lms.published, page = False, f"/courses/{world.course.id}/lms"
    quiz = world.assignment(CHAIN)
    for subject in ("asha", "ben"):
        sit(quiz, RIGHT, subject=subject)
    after(days=3)
    assert len(lms.posts) == 2 and "This course is not published" in states()
    assert "the course and the assignment are published" in teacher.get(page).text
    lms.published = True
    teacher.post(f"{page}/links/1/resend/{member_for('ben').id}")
    background.catch_up(world.database)
    assert lms.cells == {("link-1", "ben"): 1} and "are published" not in states()
    lms.cells.clear()
    teacher.post(f"{page}/links/1/resend")
    background.catch_up(world.database)
    assert lms.cell("asha") == lms.cell("ben") == 1


@pytest.mark.slow
def test_failures_are_retried_ever_more_slowly_and_then_given_up(world, lms, sit, states, after):
    lms.interfere = only_scores(lambda: ("<html>Oops", 500))
    sit(world.assignment(CHAIN), RIGHT)
    tries = []
    for seconds in (20, 40, 80, 110, 200, 240):  # Waits of 30, 60 and 120 seconds.
        after(seconds=seconds)
        tries.append(lms.requests.count("/items/link-1/scores"))
    assert tries == [1, 2, 2, 3, 3, 4] and "Trying again: 1" in states()
    for hours in range(2, 70, 2):
        after(hours=hours)
    assert lms.requests.count("/items/link-1/scores") == 30 and "Not delivered: 1" in states()


def test_an_outage_is_waited_out_once_for_the_whole_class(world, lms, sit, after):
    quiz, lms.interfere = world.assignment(CHAIN), lambda: ("", 503)
    for subject in "abc":
        sit(quiz, RIGHT, subject=subject, send=False)
    background.catch_up(world.database)
    assert lms.requests.count("/token") == 1
    lms.interfere = lambda: None
    after(minutes=1)
    assert [lms.cell(subject) for subject in "abc"] == [1, 1, 1]


def test_a_student_works_on_while_the_lms_hangs_and_the_newer_grade_follows(world, lms, sit):
    quiz, hanging, let_go = world.assignment(CHAIN, attempts=2), threading.Event(), threading.Event()
    lms.interfere = only_scores(lambda: hanging.set() or (None if let_go.wait(60) else ("", 500)))
    sit(quiz, HALF, send=False)
    assert lms.requests == ["/keys"]
    sender = threading.Thread(target=background.catch_up, args=(world.database,))
    sender.start()
    assert hanging.wait(60)
    sit(quiz, RIGHT, 2, send=False)
    assert not scores.send_next(world.db)  # No second worker sends the same cell meanwhile.
    let_go.set()
    sender.join()
    assert [post["scoreGiven"] for post in lms.posts] == [1, 2]


def test_a_slow_or_endless_answer_is_cut_off(world, lms, sit, states, after, monkeypatch):
    done = threading.Event()

    def drip():
        while not done.wait(0.05):
            yield b" "

    sit(quiz := world.assignment(CHAIN), RIGHT, subject="first")
    monkeypatch.setattr(transport, "WAIT_SECONDS", 0.3)
    lms.interfere = only_scores(drip)
    sit(quiz, RIGHT)
    done.set()
    assert "did not answer in time" in states()
    monkeypatch.undo()
    monkeypatch.setattr(transport, "MAX_BYTES", 5000)
    lms.interfere = only_scores(lambda: "x" * 6000)
    after(minutes=1)
    assert "longer than 5,000 bytes" in states()


def test_a_token_goes_to_no_other_site_by_a_claim_or_a_redirect(world, lms, sit, start_lms, teacher, states):
    other, quiz = start_lms(), world.assignment(CHAIN)
    lms.interfere = only_scores(lambda: redirect(f"{other.url}/items/1/scores", 307))
    sit(quiz, RIGHT)
    assert "a redirect" in states()
    sit(quiz, RIGHT, subject="ben", claims={AGS: {"lineitem": f"{other.url}/items/1"}})
    assert f"{other.url}, which is not among its sites" in states() and other.requests == []
    platforms.save(world.db, lms.platform, lms.registration | {"sites": [other.url]})
    other.tokens, other.people = lms.tokens, lms.people
    teacher.post(f"/courses/{world.course.id}/lms/links/1/resend")
    background.catch_up(world.database)
    assert other.cell("asha", "1") == 1


def test_two_schools_with_one_issuer_each_use_their_own_token(world, as_, lms, sit, teacher):
    sit(quiz := world.assignment(CHAIN), RIGHT)
    first, lms.client_id = lms.client_id, "second school"
    register(world, lms)
    connect(world, teacher, lms, link="link-2")
    sit(quiz, HALF, subject="ben", link="link-2")
    assert [(post["userId"], post["client"]) for post in lms.posts] == [("asha", first), ("ben", "second school")]


def test_a_token_that_the_lms_has_ended_is_replaced(world, lms, sit):
    sit(quiz := world.assignment(CHAIN), RIGHT)
    lms.tokens.clear()
    sit(quiz, HALF, subject="ben")
    assert lms.cell("ben") == 0.5


def test_the_token_s_audience_is_the_registration_s(world, lms, sit, states):
    platforms.save(world.db, lms.platform, lms.registration | {"audience": "https://api.example/auth"})
    sit(world.assignment(CHAIN), RIGHT)
    assert lms.audiences == ["https://api.example/auth"] and "check the registration" in states()


def test_the_outbox_is_written_in_bulk_with_the_grade_or_not_at_all(world, lms, teacher):
    db, linked, unlinked = world.db, world.assignment(CHAIN), world.assignment(CHAIN)
    launch(teacher, lms, "teacher", assignment=linked)
    ids, context = range(1000, 7000), db.scalar(select(Context.id))
    with writing(db):
        db.execute(insert(User), [{"id": n, "name": "Student"} for n in ids])
        db.execute(insert(Seat), [{"context_id": context, "user_id": n, "role": "student"} for n in ids])
    with pytest.raises(ZeroDivisionError), writing(db):
        statements = []
        event.listen(db.connection(), "before_cursor_execute", lambda _, __, sql, *___: statements.append(sql))
        scoring.grades_changed(db, unlinked, ids)
        assert [sql.split()[0] for sql in statements] == ["SELECT"]
        scoring.grades_changed(db, linked, ids)
        assert len(statements) == 4 and db.scalar(select(func.count(OutboxEntry.user_id))) == 6000
        raise ZeroDivisionError
    assert db.scalar(select(func.count(OutboxEntry.user_id))) == 0
