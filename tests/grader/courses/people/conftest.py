import pytest

from grader.courses.people import enrolment
from grader.store.database import writing
from grader.store.tables import Membership, User


@pytest.fixture
def place(world):
    """Makes an unclaimed place, and with it a class list."""

    def listed(name="Listed", course=None, **details):
        with writing(world.db):
            world.db.add(made := Membership(course=course or world.course, user=User(name=name), **details))
            made.course.has_class_list = True
        return made

    return listed


@pytest.fixture
def elsewhere(world):
    """Another instructor's course."""
    return enrolment.create_course(world.db, world.user("Colleague", can_teach=True), "Elsewhere", "UTC")
