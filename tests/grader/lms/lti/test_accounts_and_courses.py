import pytest
from sqlalchemy import delete, func, select

from grader.courses.people import enrolment, links
from grader.lms.lti.claims import role_among
from grader.store.database import writing
from grader.store.tables import Context, Course, Identity, Launch, Membership, OutboxEntry, Seat, User
from tests.grader.lms.lti.fakes import ABSENT, DL, INSTRUCTOR, LEARNER, LTI, ROLE
from tests.grader.lms.lti.launching import connect, knock, launch, launch_and_link, press, register
from tests.support.world import CHAIN, FIXED


def test_a_claimed_email_opens_no_account_and_takes_no_listed_place(world, as_, lms, member_for):
    with writing(world.db):
        world.db.add(Membership(course=world.course, user=User(name="Listed"), email="listed@example.org"))
    launch(as_(), lms, "asha", {"email": world.instructor.login})
    launch(as_(), lms, "ben", {"email": "listed@example.org"})
    assert member_for("asha").user_id != world.instructor.id and member_for("asha").role == "student"
    assert [each.user.name for each in enrolment.students(world.db, world.course.id)] == ["Asha", "Ben", "Listed"]


def test_the_lms_s_student_id_takes_up_a_listed_place_but_never_an_account(world, as_, lms, member_for):
    taken = world.student(student_id="ME2")
    with writing(world.db):
        world.db.add(Membership(course=world.course, user=User(name="Listed"), student_id="ME1", section="B"))
    launch(as_(), lms, "asha", {LTI + "lis": {"person_sourcedid": "me1"}})
    launch(as_(), lms, "ben", {LTI + "lis": {"person_sourcedid": "ME2"}})
    assert (member_for("asha").section, member_for("asha").user.name) == ("B", "Asha")
    assert member_for("ben").id != taken.id and member_for("ben").student_id == ""


def test_an_lms_account_has_no_password_and_is_no_unclaimed_place(world, as_, lms, member_for):
    launch(as_(), lms, "asha", {"email": "asha@example.org", "name": ABSENT})
    asha = member_for("asha")
    assert asha.user.login and asha.user.password_hash is None and asha.user.name.startswith("Unnamed")
    assert "do not match" in as_().sign_in(asha.user.login, "anything at all").text
    newcomer = enrolment.sign_up(world.db, world.course, "Other", "asha@example.org", "a long password")
    secret = links.issue_for_student(world.db, asha, world.instructor)
    assert "account of its own" in as_(world.student()).post(f"/link/{secret}/claim").text
    launch(as_(), lms, "asha")
    assert member_for("asha").user_id == asha.user_id != newcomer.id and asha.user.name == "Asha"


def test_the_same_subject_of_another_issuer_is_someone_else(world, as_, lms, start_lms, teacher):
    register(world, other := start_lms())
    connect(world, teacher, other)
    launch(as_(), lms, "asha")
    launch(as_(), other, "asha")
    assert len(enrolment.students(world.fresh(world.db), world.course.id)) == 2


def test_an_account_is_linked_only_by_its_password(world, as_, lms, member_for):
    own = world.student()
    assert "do not match" in launch_and_link(as_(own), lms, "asha", own.user, "a wrong password").text
    assert member_for("asha") is None
    assert launch_and_link(as_(), lms, "asha", own.user).path == f"/courses/{world.course.id}"
    assert member_for("asha").id == own.id
    assert "already have" not in knock(as_(), lms, "asha").text
    assert "already linked to someone else" in launch_and_link(as_(), lms, "ben", own.user).text


def test_being_signed_in_links_nothing(world, as_, lms, member_for):
    own = world.student()
    launch(client := as_(own), lms, "asha")
    assert member_for("asha").id != own.id and "Asha" in client.get("/account").text


def test_linking_is_still_possible_until_the_new_account_has_work(world, as_, lms, member_for):
    own, quiz = world.user("Asha Rao"), world.assignment(FIXED)
    for subject in ("asha", "ben"):
        launch(as_(), lms, subject, assignment=quiz)
    world.start(quiz, member_for("ben"))
    assert "cannot be joined" in launch_and_link(as_(), lms, "ben", own, assignment=quiz).text
    assert launch_and_link(as_(), lms, "asha", own, assignment=quiz).path == f"/assignments/{quiz.id}"
    assert [each.user.name for each in enrolment.students(world.fresh(world.db), world.course.id)] == [
        "Asha Rao",
        "Ben",
    ]


def test_erasing_a_user_erases_their_links(world, as_, lms, member_for):
    launch(as_(), lms, "asha", assignment=world.assignment(FIXED))
    user_id, tables = member_for("asha").user_id, (Identity, Seat, OutboxEntry, Launch)

    def rows():
        return [world.db.scalar(select(func.count()).where(table.user_id == user_id)) for table in tables]

    assert rows() == [1, 1, 1, 1]
    with writing(world.db):
        world.db.execute(delete(User).filter_by(id=user_id))
    assert rows() == [0, 0, 0, 0]


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        ([INSTRUCTOR, f"{ROLE}/Instructor#TeachingAssistant"], "assistant"),
        (["http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor", LEARNER], "student"),
        (["http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"], None),
        ([f"{ROLE}/Learner#Instructor"], "student"),
        ([f"{ROLE}#Mentor"], None),
        (["Instructor"], "instructor"),
    ],
)
def test_only_roles_in_the_course_count(roles, role):
    assert role_among(roles) == role


def test_a_role_follows_the_lms_when_it_changes_there_and_not_otherwise(world, as_, lms, member_for):
    lms.enrol("asha", INSTRUCTOR)
    launch(client := as_(), lms, "asha")
    old_launch = world.db.scalar(select(func.max(Launch.id)))
    lms.enrol("asha", LEARNER)
    launch(client, lms, "asha")
    client.get(f"/lti/launches/{old_launch}")
    assert member_for("asha").role == "student"
    details = {"role": "assistant", "student_id": "", "section": ""}
    enrolment.update_member(world.db, member_for("asha"), active=True, **details)
    launch(client, lms, "asha")
    assert member_for("asha").role == "assistant"
    enrolment.update_member(world.db, member_for("asha"), active=False, **details)
    assert "You were removed" in launch(client, lms, "asha").text


def test_a_new_instructor_creates_a_course_but_cannot_take_another_s(world, as_, registered):
    registered.enrol("newcomer", INSTRUCTOR)
    page = launch(client := as_(), registered, "newcomer")
    assert page.value("title") == "ME 201" and "Solid Mechanics" not in page.text
    assert "instructor of both" in client.post(page.path, course=world.course.id).text
    assert as_(world.instructor).get(page.path).status == 403
    assert client.post(page.path, title="", time_zone="UTC", decimal_mark=".").status == 422
    for _ in range(2):
        assert "ME 201" in client.post(page.path, title="ME 201", time_zone="UTC", decimal_mark=".").text
    assert world.db.scalars(world.fresh(select(Course.title).order_by(Course.id))).all() == [
        "Solid Mechanics",
        "ME 201",
    ]


def test_a_link_copied_from_another_course_asks_the_instructor_what_it_opens(world, as_, lms, teacher):
    own = world.assignment(FIXED, title="Week 1")
    course, world.course = world.course, enrolment.create_course(world.db, world.instructor, "Last year", "UTC")
    copied = {"assignment": world.assignment(FIXED), "link": "copy"}
    assert launch(as_(), lms, "asha", **copied).path == f"/courses/{course.id}"
    page = launch(teacher, lms, "teacher", **copied)
    assert page.soup.select_one("option[selected]")["value"] == str(own.id)
    teacher.post(page.path, assignment=own.id)
    assert launch(as_(), lms, "asha", **copied).path == f"/assignments/{own.id}"


def test_deep_linking_returns_the_assignment_with_a_grade_column(world, as_, lms):
    quiz, client = world.assignment(FIXED, CHAIN, title="<Week> & 2"), as_()
    picker = knock(client, lms, "teacher", picking=True)
    assert "Choose what" in press(client, picker, "/lti/pick", assignment="999").text
    page = press(client, picker, "/lti/pick", assignment=quiz.id)
    assert page.soup.form["action"] == f"{lms.url}/picked"
    lms.app.test_client().post("/picked", data={"JWT": page.value("JWT")})
    (reply,) = lms.picked
    assert (reply["iss"], reply["aud"], reply[DL + "data"]) == (lms.client_id, lms.issuer, "é1")
    assert (reply[LTI + "message_type"], reply[LTI + "deployment_id"]) == ("LtiDeepLinkingResponse", "d1")
    assert reply[DL + "content_items"] == [
        {
            "type": "ltiResourceLink",
            "title": "<Week> & 2",
            "url": "http://localhost/lti/launch",
            "custom": {"torquiz_assignment": str(quiz.id)},
            "lineItem": {"label": "<Week> & 2", "scoreMaximum": 3, "resourceId": str(quiz.id)},
        }
    ]


def test_only_an_instructor_picks_and_only_for_the_lms_s_own_site(as_, lms):
    client = as_()
    assert "Only an instructor" in knock(client, lms, "asha", picking=True).text
    assert "not for picking" in press(client, knock(client, lms, "asha"), "/lti/pick", assignment="course").text
    for url, reason in (("http://localhost:1/back", "not among its sites"), ("javascript:alert(1)", "not https")):
        settings = {DL + "deep_linking_settings": {"deep_link_return_url": url, "accept_types": ["ltiResourceLink"]}}
        assert reason in knock(client, lms, "teacher", settings, picking=True).text


def test_the_lms_page_is_for_the_course_s_staff(world, as_, lms, teacher):
    path, context = f"/courses/{world.course.id}/lms", world.db.scalar(select(Context.id))
    assistant, stranger = as_(world.student(role="assistant")), world.user("Stranger", can_teach=True)
    theirs = enrolment.create_course(world.db, stranger, "Theirs", "UTC")
    assert as_(world.student()).get(path).status == 403
    assert assistant.get(f"{path}/links/1").status == 200 and assistant.post(f"{path}/links/1/resend").status == 403
    for action in ("links/1/resend", "links/1/assignment", f"{context}/roster", f"{context}/disconnect"):
        assert as_(stranger).post(f"/courses/{theirs.id}/lms/{action}").status == 404
    assert "not connected to an LMS" in teacher.post(f"{path}/{context}/disconnect").text
    assert "not connected" in knock(as_(), lms, "asha").text
