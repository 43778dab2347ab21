"""An LMS's word outranks what someone typed, and opens no course to another course's instructor."""

import pytest
from sqlalchemy import select

from grader.courses.people import enrolment, links
from grader.store.database import writing
from grader.store.tables import Identity, LogEntry, Membership, User
from grader.web import background
from tests.grader.lms.lti.fakes import INSTRUCTOR, LEARNER, LTI
from tests.grader.lms.lti.launching import knock, launch, launch_and_link, press
from tests.support.tiers import slow_but
from tests.support.world import FIXED, PASSWORD

KNOWN = "the instructor knows this"


def with_id(student_id):
    return {LTI + "lis": {"person_sourcedid": student_id}}


def sits(client, exam):
    return client.post(f"/assignments/{exam.id}/start").path.startswith("/attempts/")


@pytest.mark.slow
def test_a_typed_id_gives_way_to_the_lms_and_is_logged(world, as_, lms, member_for):
    impostor, exam = enrolment.sign_up(world.db, world.course, "Mal", "mal", PASSWORD, "ME1"), world.exam(FIXED)
    launch(asha := as_(), lms, "asha", with_id("ME1"))
    assert member_for("asha").student_id == "ME1"
    assert enrolment.membership(world.db, world.course.id, impostor.id).student_id == ""
    assert any("taken from Mal" in action for action in world.db.scalars(select(LogEntry.action)))
    assert (sits(asha, exam), sits(as_(impostor), exam)) == (True, False)


@pytest.mark.slow
def test_linking_confirms_an_account_as_the_lms_knows_it_and_not_as_it_typed(world, as_, lms, member_for):
    user, client = enrolment.sign_up(world.db, world.course, "Ben", "ben", PASSWORD, "ME1"), as_()
    with writing(world.db):
        world.db.add(Membership(course=world.course, user=User(name="Listed"), student_id="ME2", section="B"))
    form = press(client, knock(client, lms, "ben", with_id("ME2")), own_account="yes")
    client.post("/lti/link-account", ticket=form.value("ticket"), login="ben", password=PASSWORD)
    ben = member_for("ben")
    assert (ben.user_id, ben.student_id, ben.section) == (user.id, "ME2", "B")
    assert sits(client, world.exam(FIXED))


@pytest.mark.slow
def test_linking_takes_over_the_place_of_the_unused_account(world, as_, lms, member_for):
    user = enrolment.sign_up(world.db, world.course, "Ben", "ben", PASSWORD, "ME1")
    launch(as_(), lms, "ben", with_id("ME2"))
    launch_and_link(client := as_(), lms, "ben", user)
    assert (member_for("ben").user_id, member_for("ben").student_id) == (user.id, "ME2")
    assert sits(client, world.exam(FIXED))


@pytest.fixture
def reset_elsewhere(world, as_):
    """Has another course's instructor open their own reset link for an account, and gives their session."""

    def reset(user):
        other = world.user("Other instructor", can_teach=True)
        member = enrolment.join(world.db, enrolment.create_course(world.db, other, "Fluids", "UTC"), user)
        session, secret = as_(), links.issue_for_student(world.db, member, other)
        assert session.post(f"/link/{secret}", password=KNOWN).path == "/"
        return session

    return reset


@pytest.mark.parametrize("by_roster", [False, True])
@pytest.mark.slow
def test_a_course_that_the_lms_adds_is_shut_to_that_instructor(world, as_, lms, teacher, reset_elsewhere, by_roster):
    user = world.user("Asha")
    with writing(world.db):
        world.db.add(Identity(issuer=lms.platform.issuer, subject="asha", user=user))
    instructor, asha = reset_elsewhere(user), as_()
    asha.sign_in(user.login, KNOWN)
    if by_roster:
        lms.enrol("asha", LEARNER)
        teacher.post(f"/courses/{world.course.id}/lms/1/roster")
        background.catch_up(world.database)
    else:
        assert launch(asha, lms, "asha").path == f"/courses/{world.course.id}"
    assert enrolment.membership(world.fresh(world.db), world.course.id, user.id)
    assert instructor.get(f"/courses/{world.course.id}").path == "/sign-in"
    assert as_().sign_in(user.login, KNOWN).status == 422


@pytest.mark.slow
def test_linking_such_an_account_asks_for_a_new_password(world, as_, lms, reset_elsewhere):
    user, asha = world.user("Asha"), as_()
    instructor = reset_elsewhere(user)
    asked = launch_and_link(asha, lms, "asha", user, KNOWN)
    assert asked.status == 422 and asked.soup.select("[name=new_password]")
    fields = {"ticket": asked.value("ticket"), "login": user.login, "password": KNOWN, "new_password": "hers alone"}
    assert asha.post("/lti/link-account", fields).path == f"/courses/{world.course.id}"
    assert instructor.get("/account").path == "/sign-in" and as_().sign_in(user.login, "hers alone").path == "/"


OWN = "only the student knows this"
ANOTHER_LMS_COURSE = {LTI + "context": {"id": "course-2"}}


@pytest.fixture
def elsewhere(world):
    return enrolment.create_course(world.db, world.user("Other instructor", can_teach=True), "Fluids", "UTC")


def open_reset_link(world, as_, user, password=KNOWN):
    member = enrolment.membership(world.fresh(world.db), world.course.id, user.id)
    session, secret = as_(), links.issue_for_student(world.db, member, world.instructor)
    assert session.post(f"/link/{secret}", password=password).path == "/"
    return session


def opens(client, lms, subject, **how):
    """The id of the account that a launch signs in to, or None if it asks for a password."""
    page = launch(client, lms, subject, **how)
    if "so sign in with it once more" in page.text:
        assert client.get("/account").path == "/sign-in"
        return None
    with client.http.session_transaction() as session:
        return int(session["_user_id"].partition(":")[0])


@pytest.mark.parametrize("recovery", slow_but(["joining", "administrator", "own change", "second link"], "joining"))
def test_an_identity_that_the_instructor_linked_goes_with_the_password(world, as_, lms, elsewhere, recovery):
    asha = world.student("Asha").user
    student = open_reset_link(world, as_, asha)
    launch_and_link(instructor := as_(), lms, "spy", asha, KNOWN)
    assert opens(as_(), lms, "spy") == asha.id
    if recovery == "joining":
        assert "You have joined Fluids" in student.post("/join", code=elsewhere.join_code, new_password=OWN).text
    elif recovery == "administrator":
        as_().post(f"/link/{links.issue(world.db, asha)}", password=OWN)
    elif recovery == "own change":
        student.post("/account", old_password=KNOWN, new_password=OWN)
    else:
        open_reset_link(world, as_, asha, OWN)
    assert instructor.get("/account").path == "/sign-in" and opens(instructor, lms, "spy") is None
    assert launch_and_link(instructor, lms, "spy", asha, KNOWN).status == 422

    launch_and_link(as_(), lms, "asha", asha, OWN)
    assert opens(as_(), lms, "asha") == asha.id != opens(as_(), lms, "spy")


@pytest.mark.slow
def test_the_owner_gives_a_new_password_once_or_starts_afresh(world, as_, lms, member_for):
    asha, ben = world.student("Asha").user, world.student("Ben").user
    for subject, user in (("asha", asha), ("spy", ben)):
        launch_and_link(as_(), lms, subject, user)
        open_reset_link(world, as_, user, OWN)
    asked = launch(client := as_(), lms, "asha")
    client.post("/lti/link-account", ticket=asked.value("ticket"), login=asked.value("login"), password=OWN)
    assert opens(as_(), lms, "asha") == asha.id
    press(client := as_(), launch(client, lms, "spy"), afresh="yes")
    assert member_for("spy").user_id not in (asha.id, ben.id)


@pytest.mark.slow
def test_a_roster_brings_no_account_in_on_the_word_of_a_doubted_identity(world, as_, lms, elsewhere):
    asha = world.student("Asha").user
    launch_and_link(as_(), lms, "spy", asha)
    open_reset_link(world, as_, asha, OWN)
    lms.enrol("other", INSTRUCTOR)
    lms.enrol("ben")
    del lms.people["teacher"]
    other = enrolment.members(world.db, elsewhere.id)[0].user
    page = launch_and_link(client := as_(), lms, "other", other, claims=ANOTHER_LMS_COURSE)
    client.post(page.path, course=elsewhere.id)
    client.post(f"/courses/{elsewhere.id}/lms/2/roster")
    background.catch_up(world.database)
    assert [each.user.name for each in enrolment.students(world.fresh(world.db), elsewhere.id)] == ["Ben"]

    asked = launch_and_link(client := as_(), lms, "spy", asha, OWN, claims=ANOTHER_LMS_COURSE)
    assert asked.soup.select("[name=new_password]")


@pytest.mark.slow
def test_a_student_who_linked_her_own_identity_follows_it_into_another_course(world, as_, lms, elsewhere):
    asha, other = world.student("Asha").user, enrolment.members(world.db, elsewhere.id)[0].user
    open_reset_link(world, as_, asha)
    launch_and_link(as_(), lms, "asha", asha, KNOWN)
    lms.enrol("other", INSTRUCTOR)
    page = launch_and_link(client := as_(), lms, "other", other, claims=ANOTHER_LMS_COURSE)
    client.post(page.path, course=elsewhere.id)
    assert opens(phone := as_(), lms, "asha", claims=ANOTHER_LMS_COURSE) == asha.id == opens(as_(), lms, "asha")
    assert phone.get(f"/courses/{elsewhere.id}").path == f"/courses/{elsewhere.id}"
    assert as_().sign_in(asha.login, KNOWN).status == 422


@pytest.mark.slow
def test_a_password_that_the_instructor_replaced_goes_when_the_owner_launches(world, as_, lms, elsewhere, member_for):
    launch(as_(), lms, "asha")
    asha = member_for("asha").user
    instructor = open_reset_link(world, as_, asha)
    assert "You have joined" in instructor.post("/join", code=elsewhere.join_code, new_password=KNOWN + " too").text
    assert opens(as_(), lms, "asha") == asha.id
    assert instructor.get("/account").path == "/sign-in" and as_().sign_in(asha.login, KNOWN + " too").status == 422
