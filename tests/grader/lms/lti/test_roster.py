import pytest
from flask import request

from grader.courses.people import enrolment
from grader.lms.lti.roster import next_page
from grader.web import background
from tests.grader.lms.lti.fakes import INSTRUCTOR, LTI, ROLE, Canvas, Moodle
from tests.grader.lms.lti.launching import connect, launch, launch_and_link
from tests.support.tiers import sweep


@pytest.fixture
def sync(world, teacher):
    def sync(context=1):
        page = teacher.post(f"/courses/{world.course.id}/lms/{context}/roster")
        assert "Syncing the roster" in page.text
        background.catch_up(world.database)
        return teacher.get(page.path).text

    return sync


def names(world):
    return [each.user.name for each in enrolment.students(world.fresh(world.db), world.course.id)]


@pytest.mark.parametrize("registered", sweep([Canvas, Moodle], 1), indirect=True)
def test_all_of_a_course_of_51_arrive_and_only_once(world, lms, sync):
    for n in range(50):
        lms.enrol(f"s{n:02}")
    assert "listed 51: 50 new" in sync() and "listed 51: 0 new" in sync()
    assert names(world) == [f"S{n:02}" for n in range(50)]


def test_paging_follows_an_unquoted_next_link_with_its_case_kept(world, lms, sync):
    lms.page_size, lms.link_header = 2, "<{}>; rel=next"
    for subject in "abcd":
        lms.enrol(subject)
    sync()
    assert names(world) == ["A", "B", "C", "D"] and lms.requests.count("/Members") == 3


@pytest.mark.parametrize(
    ("header", "url"),
    [
        ('<https://x/1>; rel="prev", <https://x/A,b;c?d=E>; rel=next, <https://x/9>; rel=last', "https://x/A,b;c?d=E"),
        ('</2>; type="a/b"; REL = "last Next"', "/2"),
        ('<https://x/next>; rel="differences"', None),
        ("", None),
    ],
)
def test_the_link_header_is_read_in_each_form(header, url):
    assert next_page(header) == url


def test_those_who_leave_are_removed_and_may_return(world, lms, sync, member_for):
    world.student("Joined by code")
    for subject in "abc":
        lms.enrol(subject, email=f"{subject}@example.org", lis_person_sourcedid=f"ME-{subject}")
    lms.enrol("parent", f"{ROLE}#Mentor")
    assert "passed over: 1" in sync()
    assert (member_for("a").email, member_for("a").student_id) == ("a@example.org", "ME-a")
    del lms.people["a"], lms.people["teacher"]
    lms.people["b"]["status"] = "Inactive"
    sync()
    assert names(world) == ["C", "Joined by code"] and member_for("teacher").active
    lms.enrol("a")
    sync()
    assert names(world) == ["A", "C", "Joined by code"]


def test_a_student_who_moves_between_sections_stays_in_the_course(world, as_, lms, sync, teacher):
    section = {LTI + "context": {"id": "course-2"}}
    connect(world, teacher, lms, claims=section)
    launch(as_(), lms, "asha")
    del lms.people["asha"]
    sync()
    assert names(world) == []
    launch(as_(), lms, "asha", section)
    assert names(world) == ["Asha"]


def test_someone_known_only_from_the_roster_can_link_their_own_account(world, as_, lms, sync, member_for):
    own, colleague = world.student("Asha Rao"), world.user("Dr Bose")
    lms.enrol("asha")
    lms.enrol("bose", INSTRUCTOR)
    sync()
    launch_and_link(as_(), lms, "asha", own.user)
    launch_and_link(as_(), lms, "bose", colleague)
    assert names(world) == ["Asha Rao"]
    assert (member_for("bose").user_id, member_for("bose").role) == (colleague.id, "instructor")


@pytest.mark.parametrize(
    ("second_page", "reason"),
    sweep(
        [
            (("", 500), "answered 500"),
            ("<html>Maintenance", "Page 2 of the LMS's roster could not be read"),
            (({"members": []}, {"Link": "</Members>; rel=next"}), "does not come to an end"),
            (({"members": []}, {"Link": "<http://localhost:1/Members>; rel=next"}), "not among its sites"),
        ],
        1,
    ),
)
def test_a_roster_that_breaks_off_changes_nothing(world, as_, lms, sync, second_page, reason):
    lms.enrol("new")
    launch(as_(), lms, "asha")
    lms.page_size, lms.interfere = 2, lambda: second_page if request.args else None
    assert reason in sync() and names(world) == ["Asha"]


def test_an_empty_roster_removes_nobody(world, as_, lms, sync):
    launch(as_(), lms, "asha")
    lms.people.clear()
    assert "roster is empty" in sync() and names(world) == ["Asha"]
