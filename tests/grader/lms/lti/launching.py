"""Takes a test client through a launch, as a browser would."""

from urllib.parse import parse_qsl, urlsplit

from grader.lms.lti import platforms
from grader.store.tables import Platform
from tests.grader.lms.lti.fakes import INSTRUCTOR
from tests.support.client import Page
from tests.support.world import PASSWORD

OWN_PAGE = {"Origin": "http://localhost"}


def register(world, lms, **changes):
    platforms.save(world.db, platform := Platform(), lms.registration | changes)
    return platform


def begin(client, lms, *who, **how):
    """What the tool asks of the LMS."""
    response = client.http.post(
        "/lti/login", data=lms.login_request(*who, **how), headers={"Sec-Fetch-Dest": "document"}
    )
    assert response.status_code == 303 and response.location.startswith(f"{lms.url}/auth?"), response.text
    return dict(parse_qsl(urlsplit(response.location).query))


def post_back(client, fields, **headers):
    return Page(client.http.post("/lti/launch", data=fields, headers=headers))


def knock(client, lms, *who, **how):
    """A launch as far as the page that the LMS's frame shows."""
    return post_back(client, lms.answer(begin(client, lms, *who, **how)))


def press(client, page, path="/lti/enter", **fields):
    data = {"ticket": page.value("ticket"), **fields}
    return Page(client.http.post(path, data=data, headers=OWN_PAGE, follow_redirects=True))


def launch(client, lms, *who, **how):
    return press(client, knock(client, lms, *who, **how))


def launch_and_link(client, lms, subject, user, password=PASSWORD, **how):
    form = press(client, knock(client, lms, subject, **how), own_account="yes")
    return client.post("/lti/link-account", ticket=form.value("ticket"), login=user.login, password=password)


def connect(world, teacher, lms, **how):
    """Bind the LMS's course to the world's, as its instructor."""
    lms.enrol("teacher", INSTRUCTOR)
    page = launch_and_link(teacher, lms, "teacher", world.instructor, **how)
    return teacher.post(page.path, course=world.course.id)
