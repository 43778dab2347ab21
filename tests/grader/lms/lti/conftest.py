from contextlib import ExitStack

import pytest
from sqlalchemy import select

from grader.courses.people import enrolment
from grader.lms.lti import keys
from grader.store import settings
from grader.store.tables import Identity
from tests.grader.lms.lti import fakes
from tests.grader.lms.lti.launching import connect, register


@pytest.fixture
def start_lms(app):
    with ExitStack() as running:

        def start(kind=fakes.Canvas):
            lms = kind()
            lms.url, lms.tool_url = running.enter_context(fakes.serving(lms.app)), "http://localhost"
            lms.tool_keys = lambda: app.test_client().get("/lti/keys").json
            return lms

        yield start


@pytest.fixture(scope="session")
def private_key():
    """Making one takes longer than most tests do."""
    return keys._new_pem()


@pytest.fixture
def registered(request, world, start_lms, private_key):
    """A Canvas-like LMS, or the kind that the test's parameter names."""
    settings.put(world.db, keys._SETTING, private_key)
    lms = start_lms(getattr(request, "param", fakes.Canvas))
    lms.platform = register(world, lms)
    return lms


@pytest.fixture
def teacher(world, as_):
    return as_(world.instructor)


@pytest.fixture
def lms(world, registered, teacher):
    """Its course is bound to the world's."""
    connect(world, teacher, registered)
    return registered


@pytest.fixture
def member_for(world):
    def find(subject):
        user_id = world.db.scalar(world.fresh(select(Identity.user_id).filter_by(subject=subject)))
        return enrolment.membership(world.db, world.course.id, user_id)

    return find
