"""Joining by code, asking for approval and taking a place, without the pages."""

import json
import re

import pytest

from grader.courses import history
from grader.courses.attempts import sitting
from grader.courses.changes import proposals
from grader.courses.changes.kinds import approval
from grader.courses.people import approvals, enrolment, places
from grader.errors import Refused
from grader.store.database import writing
from grader.store.tables import Allowance, Assignment, Attempt, Course, Membership, User
from tests.support.stopped_clock import NOON, at
from tests.support.world import FIXED


def log(world):
    return [entry.action for entry in reversed(history.of_course(world.db, world.course.id, None, 99))]


def details(member):
    return member.student_id, member.stated_id, member.email, member.standing


def joined(world, student_id="", name="Joiner"):
    return enrolment.join(world.db, world.course, world.user(name), student_id)


def approve(world, *members):
    keys = [each.key for each in approvals.requests(world.db, world.course) if each.member in members]
    change = approval.approving(world.db, world.course, keys)
    if not proposals.propose(world.db, change, world.instructor):
        proposals.confirm(world.db, change, world.instructor, change.previews)


def test_a_code_has_eight_characters_that_cannot_be_misread():
    assert re.fullmatch("[A-HJKMNP-Z2-9]{8}", enrolment.new_join_code())


def test_a_login_is_an_email_only_if_it_looks_like_one():
    assert [enrolment.email_of(User(login=login)) for login in ("a@b.org", "ana", None)] == ["a@b.org", "", ""]


def test_the_decimal_mark_is_fixed_by_the_first_real_attempt_in_that_course(world, elsewhere):
    homework = world.assignment(FIXED)
    sitting.start_preview(world.db, homework, world.student(role="assistant"))
    enrolment.change_course(world.db, world.course, "New", "UTC", ",")
    assert (world.course.title, world.course.time_zone, world.course.decimal_mark) == ("New", "UTC", ",")
    world.start(homework, world.student())
    enrolment.change_course(world.db, world.course, "Newer", "UTC", ",")
    enrolment.change_course(world.db, elsewhere, "Elsewhere", "UTC", ",")
    with pytest.raises(Refused, match="cannot change"):
        enrolment.change_course(world.db, world.course, "New", "UTC", ".")


def test_lists_of_people_and_sections_keep_to_the_course_and_its_present_members(world, elsewhere):
    ben, ana = world.student("Ben", section="Lab B"), world.student("ana", section="LAB B")
    gone = world.student("Gone", active=False, section="Lab A")
    world.student(course=elsewhere, section="Lab C")
    later = enrolment.join(world.db, elsewhere, ben.user)
    assert enrolment.students(world.db, world.course.id) == [ana, ben]
    assert [enrolment.memberships_of(world.db, each.user) for each in (ben, gone)] == [[later, ben], []]
    assert enrolment.sections(world.db, world.course.id) == ["Lab A", "Lab B"]
    assert enrolment.section_spellings(world.db, world.course.id, without=ben) == {"lab a": "Lab A", "lab b": "LAB B"}


def test_with_no_class_list_an_id_goes_to_the_first_in_the_course_who_types_it(world, elsewhere):
    world.student(course=elsewhere, student_id="aB1")
    member = joined(world, "aB1")
    assert details(member) == ("aB1", "", member.user.login, "self-joined")
    assert enrolment.join(world.db, world.course, member.user, "other").student_id == "aB1"
    assert [joined(world).student_id for _ in range(2)] == ["", ""]
    with pytest.raises(Refused, match="already has the ID Ab1"):
        joined(world, "Ab1")
    assert (log(world), approvals.requests(world.db, world.course)) == ([], [])
    assert approvals.count_waiting(world.db, world.course) == 0


def test_with_a_class_list_an_id_is_only_a_request_and_can_be_corrected(world, place):
    joined(world, "typed earlier")
    place(student_id="7")
    world.student(student_id="8")
    member = joined(world)
    for typed in ("typed earlier", "7", "7", ""):
        assert enrolment.join(world.db, world.course, member.user, typed) is member
    assert details(member) == ("", "7", "", "self-joined")
    asked = "Joined by code, and asks for approval"
    assert log(world) == [asked, f"{asked} with the ID typed earlier", f"{asked} with the ID 7"]
    with pytest.raises(Refused, match="already has the ID 8"):
        joined(world, "8")


def test_a_member_cannot_be_given_anothers_id_nor_the_last_instructor_be_removed(world):
    ana, ben, _ = (
        world.student("Ana", student_id="aB1"),
        world.student(),
        world.student(role="instructor", active=False),
    )
    enrolment.update_member(world.db, ana, student_id="Ab1")
    enrolment.update_member(world.db, ben, section="A")
    with pytest.raises(Refused, match="Ana already has the ID aB1"):
        enrolment.update_member(world.db, ben, student_id="aB1")
    with pytest.raises(Refused, match="needs an instructor"):
        enrolment.update_member(world.db, enrolment.memberships_of(world.db, world.instructor)[0], active=False)


@pytest.mark.parametrize(
    ("kind", "standing", "reason"),
    [
        ("exam", "confirmed", ""),
        ("homework", "declined", ""),
        ("exam", "declined", "Your instructor declined"),
        ("exam", "self-joined", "This exam is for student"),
    ],
)
def test_only_an_exam_waits_for_approval(kind, standing, reason):
    member = Membership(role="student", standing=standing, course=Course(has_class_list=True))
    assert approvals.why_not_sit(Assignment(kind=kind, course=member.course), member)[:24] == reason


def test_only_the_courses_present_students_count_as_waiting(world, place, elsewhere):
    place()
    for other in ({"active": False}, {"role": "assistant"}, {"course": elsewhere}):
        world.student(standing="self-joined", **other)
    assert (approvals.count_waiting(world.db, world.course), approvals.requests(world.db, world.course)) == (0, [])
    waiting, declined = joined(world, name="A"), world.student("B", standing="declined")
    assert approvals.count_waiting(world.db, world.course) == 1
    assert [each.member for each in approvals.requests(world.db, world.course)] == [waiting, declined]


def test_a_request_names_the_place_with_that_id_then_that_number_then_that_email(world, place):
    zeros, plain, lettered = place(student_id="007"), place(student_id="7"), place(student_id="Ab")
    padded, _ = place(student_id="09"), place()
    by_email = joined(world, "no such ID", "5")
    emailed = place(email=by_email.user.login.upper())
    for name, typed in enumerate(("007", "7", "aB", "009")):
        joined(world, typed, str(name))
    joined(world, "", "6")
    found = approvals.requests(world.db, world.course)
    assert [each.place for each in found] == [zeros, plain, lettered, padded, emailed, None]
    assert {each.warning for each in found} == {""}


def test_a_place_that_is_not_open_is_never_offered(world, place):
    place("Left", student_id="1", active=False)
    place("Helper", student_id="2", role="assistant")
    world.student("Here", student_id="3")
    for typed in "123":
        world.student(typed, standing="self-joined", stated_id=typed)
    assert [(each.place, each.warning) for each in approvals.requests(world.db, world.course)] == [
        (None, "These details are those of Left (1), who has no open place."),
        (None, "These details are those of Helper (2), who has no open place."),
        (None, "These details are those of Here (3), who has already signed in."),
    ]


def test_rivals_are_not_approved_together_and_a_declined_one_is_no_rival(world, place):
    wanted = place("Ana", student_id="7")
    first, second = joined(world, "7", "A"), joined(world, "7", "B")
    before = approvals.requests(world.db, world.course)
    assert {each.warning for each in before} == {"Another account asks for the same place."}
    for members in ((first, second), ()):
        with pytest.raises(Refused, match="has changed"):
            approve(world, *members)
    approvals.decline(world.db, world.course, world.instructor, before[1].key)
    after = approvals.requests(world.db, world.course)
    assert [(each.warning, each.is_declined) for each in after] == [("", False), ("", True)]
    with pytest.raises(Refused, match="has changed"):
        approvals.as_shown(world.db, world.course, [before[1].key, after[0].key])
    user = first.user
    approve(world, first)
    assert wanted.user == user
    assert log(world)[-2:] == ["Declined person3@example.org as Ana (7)", "Approve person2@example.org as Ana (7)"]


def test_beside_the_list_an_id_is_kept_only_if_it_is_nobody_elses(world, place):
    place(student_id="07", active=False)
    first, second, warned = joined(world, "Ab", "A"), joined(world, "aB", "B"), joined(world, "7", "C")
    approve(world, first, second, warned)
    assert details(first) == ("Ab", "Ab", first.user.login, "confirmed")
    assert details(second) == ("", "aB", second.user.login, "confirmed")
    assert details(warned) == ("", "7", "", "confirmed")
    assert "Approve person4@example.org beside the class list" in log(world)


def test_what_was_typed_before_the_list_is_set_aside_if_it_is_a_listed_students(world, place):
    early = joined(world, "7")
    place(student_id="7", active=False)
    approve(world, early)
    assert details(early) == ("", "7", "", "confirmed")


def test_a_place_is_known_by_its_id_or_else_its_email():
    known = [{"student_id": "7", "email": "a@b"}, {"email": "a@b"}, {}]
    assert [places.label(Membership(user=User(name="Ana"), **each)) for each in known] == [
        "Ana (7)",
        "Ana (a@b)",
        "Ana",
    ]


def claim(world, wanted, user):
    with writing(world.db):
        member = places.claim(world.db, wanted, user)
    return world.fresh(member)


def test_a_confirmed_member_keeps_their_row_and_takes_the_places_details(world, place):
    mine, wanted = world.student(active=False), place(student_id="7", email="a@b", section="A")
    holder_id = wanted.user_id
    assert claim(world, wanted, mine.user) is mine
    assert (*details(mine), mine.section, mine.active) == ("7", "", "a@b", "confirmed", "A", True)
    assert (enrolment.students(world.db, world.course.id), world.db.get(User, holder_id)) == ([mine], None)


@pytest.mark.parametrize(("listed", "kept"), [("A", "A"), ("", "Own")])
def test_someone_who_joined_by_code_takes_the_places_row(world, place, listed, kept):
    mine, wanted = world.student(standing="self-joined", section="Own"), place(section=listed)
    assert (claim(world, wanted, mine.user), wanted.section) == (wanted, kept)


def test_a_place_brings_its_allowances_and_log_but_overwrites_none(world, place):
    user, other, wanted = world.user("Ana"), world.user("Other"), place()
    first, second = (world.assignment(published=False).id for _ in range(2))
    given = {(first, wanted.user_id): 1, (second, wanted.user_id): 2, (second, user.id): 3, (first, other.id): 4}
    with writing(world.db):
        for (assignment_id, user_id), extra in given.items():
            world.db.add(Allowance(assignment_id=assignment_id, user_id=user_id, extra_attempts=extra))
            history.note(world.db, world.course.id, world.instructor, "Allowed", subject_id=user_id)
    claim(world, wanted, user)
    kept = {(each.assignment_id, each.user_id): each.extra_attempts for each in world.db.query(Allowance)}
    assert kept == {(first, user.id): 1, (second, user.id): 3, (first, other.id): 4}
    assert [each.subject for each in history.of_course(world.db, world.course.id, None, 9)] == [other, user, user, user]


def admit(world, user, student_id, role="student"):
    with writing(world.db):
        return places.admit(world.db, world.course, user, role, "lms@b", student_id)


def test_an_lms_gives_a_student_the_place_with_their_id_and_staff_no_place(world, place, elsewhere):
    place(course=elsewhere, student_id="9")
    assert (admit(world, world.user("Helper"), "9", "assistant").student_id, world.course.has_class_list) == (
        "9",
        False,
    )
    wanted, unnumbered = place("Ana", student_id="aB"), place(email="lms@b")
    assert details(admit(world, world.user("Staff"), "Ab", "assistant")) == ("", "", "lms@b", "confirmed")
    assert admit(world, world.user("No ID"), "") is not unnumbered
    assert admit(world, world.user("Ana"), "Ab") is wanted
    assert details(admit(world, wanted.user, "aB")) == ("aB", "", "lms@b", "confirmed")
    assert admit(world, world.user("Twin"), "ab").student_id == ""
    assert log(world) == [
        "Has the ID Ab in the LMS, but Ana has it here",
        "Took the place of Ana (aB) through the LMS",
        "Has the ID ab in the LMS, but Ana has it here",
    ]


def test_an_lms_overrules_what_was_typed_but_not_what_was_confirmed(world):
    typist, owner, known = joined(world, "7", "Typist"), joined(world, "8"), world.student(student_id="5", email="a@b")
    assert details(admit(world, owner.user, "7")) == ("7", "8", "lms@b", "confirmed")
    assert (details(typist), world.course.has_class_list) == (("", "7", "", "self-joined"), True)
    assert details(admit(world, known.user, "6")) == ("5", "", "a@b", "confirmed")
    assert log(world) == [
        "Joined by code, and is now confirmed by the LMS",
        "Has the ID 7 in the LMS, so it was taken from Typist, who had typed it",
    ]


def test_two_allowances_for_one_assignment_give_the_best_of_each():
    one, other = places.Granted(at(days=1), 60, 1, True), places.Granted(NOON, 30, 2, False)
    assert one.with_the_best_of(other) == other.with_the_best_of(one) == (at(days=1), 60, 2, True)
    assert places.Granted().with_the_best_of(places.Granted()) == (None, 0, 0, False)
    for each in (one, places.Granted()):
        assert places.Granted.from_json(json.loads(json.dumps(each.as_json()))) == each


def test_a_members_allowances_are_those_in_that_course(world, elsewhere):
    member, here = world.student(), world.assignment(published=False)
    with writing(world.db):
        world.db.add(there := Assignment(course=elsewhere, title="There"))
        world.db.flush()
        for assignment, user_id in ((here, member.user_id), (there, member.user_id), (here, world.instructor.id)):
            places.grant(world.db, assignment.id, user_id, places.Granted(extra_seconds=user_id))
    assert places.granted_to(world.db, member) == {here.id: (None, member.user_id, 0, False)}


def test_a_place_brings_its_attempts_except_where_the_account_has_its_own(world, place):
    mine, other, wanted = world.student(before_approval={"a": 1}), world.user("Other"), place()
    first, second = (world.assignment(published=False) for _ in range(2))
    made = (first, wanted.user, 1), (second, wanted.user, 2), (second, mine.user, 3), (first, other, 4)
    with writing(world.db):
        for assignment, user, number in made:
            world.db.add(Attempt(assignment=assignment, user_id=user.id, number=number, kind="exam", out_of=1))
    assert claim(world, wanted, mine.user).before_approval is None
    assert [(each.number, each.user) for each in world.attempts()] == [(1, mine.user), (3, mine.user), (4, other)]


def test_approving_gives_back_each_member_with_a_record_for_taking_it_back(world, place):
    wanted = place(student_id="7")
    listed, unlisted = joined(world, "7", "A"), joined(world, "8", "B")
    with writing(world.db):
        approved = approvals.approve(world.db, world.course, approvals.requests(world.db, world.course))
    assert (approved, wanted.user.name) == ([wanted, unlisted], "A")
    assert wanted.before_approval and unlisted.before_approval and listed not in world.db


def test_a_student_may_ask_with_the_id_that_is_already_theirs(world, place):
    member = joined(world, "7")
    place()
    enrolment.join(world.db, world.course, member.user, "7")
    assert details(member)[:2] == ("", "7")


def test_joining_needs_no_id(world):
    newcomer = enrolment.sign_up(world.db, world.course, "New", "new", "a long password")
    members = enrolment.join(world.db, world.course, world.user("Old")), *enrolment.memberships_of(world.db, newcomer)
    assert [each.student_id for each in members] == ["", ""]
