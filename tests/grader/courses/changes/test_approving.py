"""An approval is previewed and can be taken back, and what was set up for a place goes wherever the place does."""

from datetime import timedelta

import pytest
from sqlalchemy import select

from grader.courses.people import enrolment, privacy
from grader.store import clock
from grader.store.tables import Allowance, Base
from tests.support.changing import consequences
from tests.support.class_lists import Teacher, links_on
from tests.support.world import FIXED, PASSWORD

LIST = "ID,Name,Email,Section\n0429,Asha Rao,asha@example.edu,A\n0430,Ben Okafor,,B\n"


@pytest.fixture
def links(world, desk):
    return links_on(Teacher(desk.client, world.course).upload(LIST))


def join(world, login, student_id):
    return enrolment.sign_up(world.fresh(world.db), world.course, login.title(), login, PASSWORD, student_id)


def member_of(world, user):
    return enrolment.membership(world.fresh(world.db), world.course.id, user.id)


def place(world, student_id="0429"):
    return next(m for m in enrolment.members(world.fresh(world.db), world.course.id) if m.student_id == student_id)


def ask(world, desk, button=0):
    key = desk.client.get(f"/courses/{world.course.id}/people").soup.select("[name=approve]")[button]["value"]
    return desk.post(f"/courses/{world.course.id}/approvals", approve=key)


def people(world):
    return [
        (m.id, m.user.name, m.user.login, m.student_id, m.stated_id, m.email, m.section, m.standing, m.active)
        for m in enrolment.members(world.fresh(world.db), world.course.id)
    ]


def allowance(world, assignment, user_id):
    found = world.fresh(world.db).get(Allowance, (assignment.id, user_id))
    return found and (found.extra_seconds // 60, found.extra_attempts)


def test_it_is_previewed_and_an_undo_puts_everything_back(world, as_, desk, links):
    exam, mal = world.exam(FIXED, title="Midterm"), join(world, "mal", "429")
    desk.allow(exam, place(world), extra_seconds="20")
    before, preview = people(world), ask(world, desk)
    assert consequences(preview) == ["1 student takes a place on the class list"]
    assert "Asha Rao (0429), in A, with an allowance for Midterm" in preview.text
    assert people(world) == before and as_().get(links["Asha Rao"]).status == 200
    desk.apply(preview)
    assert (place(world).user_id, allowance(world, exam, mal.id)) == (mal.id, (20, 0))

    undoing = desk.undo_last()
    assert consequences(undoing)[0] == "1 student is no longer approved"
    desk.apply(undoing)
    assert people(world) == before
    assert [allowance(world, exam, each) for each in (place(world).user_id, mal.id)] == [(20, 0), (0, 0)]
    assert "for students on the class list" in as_(mal).post(f"/assignments/{exam.id}/start").text

    desk.apply(desk.undo_last())
    assert (place(world).user_id, allowance(world, exam, mal.id)) == (mal.id, (20, 0))


@pytest.mark.slow
def test_an_allowance_that_was_given_to_a_place_can_be_undone_whoever_holds_it(world, desk, links):
    exam, mal = world.exam(FIXED), join(world, "mal", "0429")
    desk.allow(exam, place(world), extra_seconds="20")
    given = desk.client.get(f"/courses/{world.course.id}/log").soup.select_one("td a")["href"]
    desk.apply(ask(world, desk))
    assert "Mal: Change the extra time" in desk.client.get(given).text
    desk.apply(desk.undo_last())
    desk.post(f"{given}/undo")
    assert [allowance(world, exam, each) for each in (place(world).user_id, mal.id)] == [(0, 0), (0, 0)]


def test_an_impostors_exam_leaves_the_listed_id_and_its_owner_can_sit(world, as_, desk, links):
    exam, mal = world.exam(FIXED), join(world, "mal", "0429")
    desk.allow(exam, place(world), extra_seconds="20")
    desk.apply(ask(world, desk))
    attempt = world.start(exam, member_of(world, mal))
    preview = desk.post(f"/members/{place(world).id}/withdraw-approval")
    assert "1 student has less time" in consequences(preview) and "does not stop the exam" in preview.text
    desk.apply(preview)
    assert attempt.deadline - attempt.started_at == timedelta(hours=1)
    (client := as_(mal)).save(attempt.sheets[0], "60")
    client.finish(attempt)
    rows = desk.client.get(f"/courses/{world.course.id}/gradebook.csv").html.splitlines()
    assert "0429,Asha Rao,asha@example.edu,A,," in rows and ",Mal,,,1,1" in rows

    asha = join(world, "asha", "0429")
    desk.apply(ask(world, desk))
    own = world.start(exam, member_of(world, asha))
    assert own.deadline - own.started_at == timedelta(minutes=80)


@pytest.mark.parametrize("by_link", [False, True])
@pytest.mark.slow
def test_work_that_was_begun_follows_the_places_extension(world, as_, desk, links, by_link):
    homework = world.assignment(FIXED, due_in=-60, late_days=1, late_penalty=0.5, solutions_release="held", attempts=2)
    asha, due = join(world, "asha", "0429"), clock.now() + timedelta(days=3)
    desk.allow(homework, place(world), due_at=desk.typed(due))
    desk.allow(homework, member_of(world, asha), extra_attempts="1")
    first = world.start(homework, member_of(world, asha))
    (client := as_(asha)).check(first.sheets[0], x="60")
    second = world.start(homework, member_of(world, asha), 2)
    assert first.score == 0.5
    if by_link:
        client.post(f"{links['Asha Rao']}/claim")
        desk.post("/healthz")  # Lets the marking catch up.
    else:
        preview = ask(world, desk)
        assert "1 student gains marks" in consequences(preview)
        desk.apply(preview)
    assert (first.score, allowance(world, homework, asha.id)) == (1, (0, 1))
    assert second.deadline == due.replace(second=0, microsecond=0) + timedelta(days=1)


@pytest.mark.slow
def test_one_of_several_is_taken_back_alone_and_the_rest_together(world, desk, links):
    users = [join(world, *each) for each in (("asha", "0429"), ("ben", "0430"), ("chen", "0500"))]
    before, preview = people(world), ask(world, desk, -1)
    assert consequences(preview) == [
        "2 students take places on the class list",
        "It also approves 1 student with no place on the class list",
    ]
    applied = desk.apply(preview)
    assert "Approve ben as Ben Okafor (0430)" in desk.client.get(f"/courses/{world.course.id}/log").text
    desk.apply(desk.post(f"/members/{place(world, '0430').id}/withdraw-approval"))
    assert [member_of(world, each).needs_approval for each in users] == [False, True, False]
    desk.apply(desk.post(f"{applied.path}/undo"))
    assert people(world) == before


@pytest.mark.slow
def test_a_preview_gives_no_place_that_its_owner_has_taken_meanwhile(world, as_, desk, links):
    mal = join(world, "mal", "0429")
    preview = ask(world, desk)
    as_().post(links["Asha Rao"], login="asha", password=PASSWORD)
    assert "has changed" in desk.apply(preview).text
    assert place(world).user.login == "asha" and member_of(world, mal).needs_approval


@pytest.mark.slow
def test_a_tick_in_a_class_list_can_be_taken_back_too(world, desk):
    mal = join(world, "mal", "0429")
    Teacher(desk.client, world.course).upload(LIST, approve_all="on")
    desk.apply(desk.post(f"/members/{place(world).id}/withdraw-approval"))
    listed = place(world)
    assert (listed.user.name, listed.user.login, listed.section) == ("Asha Rao", None, "A")
    assert member_of(world, mal).needs_approval and not member_of(world, mal).section


@pytest.mark.slow
def test_the_place_of_an_impostor_who_was_removed_comes_back_without_them(world, desk, links):
    mal = join(world, "mal", "0429")
    applied = desk.apply(ask(world, desk))
    desk.edit(f"/members/{place(world).id}", "section", active=None)
    desk.apply(desk.post(f"{applied.path}/undo"))
    assert (place(world).active, place(world).user.login, member_of(world, mal).active) == (True, None, False)


@pytest.mark.slow
def test_what_an_approval_replaced_is_erased_with_the_student(world, desk, links):
    asha, _ = join(world, "asha", "0429"), join(world, "ben", "0430")
    desk.apply(ask(world, desk, -1))
    privacy.erase(world.db, asha, world.instructor)
    stored = repr([world.db.execute(select(table)).all() for table in Base.metadata.sorted_tables])
    assert "Ben Okafor" in stored and "Asha Rao" not in stored and "asha" not in stored
