"""Which cells are queued. Nothing is sent."""

import pytest
from sqlalchemy import select

from grader.courses.assignments import extensions
from grader.courses.grading import lms_outbox, scoring
from grader.store.database import writing
from grader.store.tables import Attempt, Context, Membership, OutboxEntry, Platform, ResourceLink, Seat
from tests.support.stopped_clock import NOON


@pytest.fixture
def linked(world):
    """Two assignments with a grade column each, beside links that have no column or no assignment."""
    first, second = world.assignment(published=False), world.assignment(published=False)
    students = [world.user(name).id for name in "ABC"]
    unused = dict.fromkeys(("name", "issuer", "client_id", "auth_url", "token_url", "keys_url"), "")
    platform = Platform(deployments=[], **unused)
    context = Context(platform=platform, deployment="", lms_id="", course=world.course, title="")
    with writing(world.db):
        for name, assignment, column in (("1", first, "a"), ("2", second, "b"), ("3", first, ""), ("4", None, "c")):
            world.db.add(ResourceLink(context=context, lms_id=name, assignment=assignment, line_item=column))
        world.db.flush()
        world.db.add(Seat(context_id=context.id, user_id=world.instructor.id, role="instructor"))
        world.db.add_all(Seat(context_id=context.id, user_id=each, role="student") for each in students)
    return first, students


def queued(world, how, *what, **options):
    with writing(world.db):
        how(world.db, *what, **options)
    return {(each.link.lms_id, each.user_id): each for each in world.db.scalars(world.fresh(select(OutboxEntry)))}


def test_only_students_cells_in_graded_links_are_queued(world, linked, monkeypatch):
    first, students = linked
    assert set(queued(world, lms_outbox.queue_assignment, first.id, students[:1])) == {("1", students[0])}
    assert set(queued(world, lms_outbox.queue_assignment, first.id)) == {("1", each) for each in students}
    assert set(queued(world, lms_outbox.queue)) == {(link, each) for link in "12" for each in students}
    monkeypatch.setattr(lms_outbox, "_IDS_AT_ONCE", 2)
    entries = queued(world, lms_outbox.queue_assignment, first.id, students)
    assert [entries[link, each].changes for link in "12" for each in students] == [3, 2, 2, 0, 0, 0]


def test_queueing_again_starts_a_failed_delivery_afresh(watch, world, linked):
    entry = queued(world, lms_outbox.queue)["1", linked[1][0]]
    with writing(world.db):
        entry.state, entry.send_after, entry.tries, entry.error, entry.is_confirmed = "given up", None, 9, "No.", True
    queued(world, lms_outbox.queue)
    assert (entry.state, entry.send_after, entry.tries, entry.error, entry.is_confirmed) == (
        "waiting",
        NOON,
        0,
        "",
        True,
    )
    queued(world, lms_outbox.queue, even_if_unchanged=True)
    assert not entry.is_confirmed


def test_pointing_a_link_at_an_assignment_queues_that_link_alone(world, linked):
    first, students = linked
    link = world.db.scalars(select(ResourceLink).filter_by(lms_id="4")).one()
    assert set(queued(world, lms_outbox.point, link, first)) == {("4", each) for each in students}
    assert (link.assignment, link.is_settled) == (first, True)


def test_a_new_total_or_allowance_queues_that_students_grade(world, linked):
    first, (ana, ben, _) = linked
    with writing(world.db):
        world.db.add(attempt := Attempt(user_id=ana, assignment=first, kind="homework", out_of=1))
        world.db.add(member := Membership(course=world.course, user_id=ben))
    assert set(queued(world, scoring.add_up, attempt)) == {("1", ana)}
    assert set(queued(world, extensions.allow, first, member, excused=True)) == {("1", ana), ("1", ben)}
