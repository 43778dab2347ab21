"""The rules of signing in, without the pages."""

from datetime import timedelta

import pytest
from sqlalchemy import update

from grader.courses import history
from grader.courses.people import accounts, enrolment, issued_passwords, links
from grader.errors import Refused, TooManyTries
from grader.store.database import writing
from grader.store.tables import Identity, Strikes, User
from tests.support.stopped_clock import TICK
from tests.support.world import PASSWORD


def test_a_password_has_8_to_200_characters(cheap_passwords):
    assert all(accounts.hash_password("p" * length).startswith("$argon2id") for length in (8, 200))
    for length in (7, 201):
        with pytest.raises(Refused, match="8 to 200"):
            accounts.hash_password("p" * length)


def test_a_login_is_the_same_in_any_case_or_width_and_a_password_in_any_width(world):
    user = accounts.create(world.db, "Ana", " Ana@Example.org ", accounts.hash_password("ｐassword"))
    assert (user.login, user.can_teach, user.is_admin) == ("ana@example.org", False, False)
    assert accounts.sign_in(world.db, "ＡNA@example.org", "pａssword", "here") is user
    with pytest.raises(Refused, match="already an account"):
        accounts.create(world.db, "Twin", "ANA@example.org", None)


def test_no_password_opens_an_account_that_has_none(world):
    accounts.create(world.db, "Ana", "ana", None)
    with pytest.raises(Refused, match="do not match"):
        accounts.sign_in(world.db, "ana", "", "here")


def is_throttled(action, *arguments):
    with pytest.raises(Refused) as refusal:
        action(*arguments)
    return refusal.type is TooManyTries


def as_if_tried(world, times):
    with writing(world.db):
        world.db.execute(update(Strikes).values(count=times))


@pytest.mark.parametrize(
    ("login", "address", "limit"), [("ana", "here", 10), ("ana", "there", 50), ("ben", "here", 3000)]
)
def test_wrong_passwords_are_limited_by_account_and_by_address(world, monkeypatch, login, address, limit):
    monkeypatch.setattr(accounts, "_decoy", lambda: accounts.hash_password(PASSWORD))
    assert not is_throttled(accounts.sign_in, world.db, "Ana", PASSWORD, "here")
    as_if_tried(world, limit - 1)
    assert [is_throttled(accounts.sign_in, world.db, login, "guess", address) for _ in range(2)] == [False, True]


@pytest.mark.parametrize(("address", "browser", "limit"), [("there", "mine", 10), ("here", "another", 2000)])
def test_wrong_join_codes_are_limited_by_browser_and_by_address(world, address, browser, limit):
    assert not is_throttled(enrolment.course_with_code, world.db, "?", "here", "mine")
    as_if_tried(world, limit - 1)
    assert [is_throttled(enrolment.course_with_code, world.db, "?", address, browser) for _ in range(2)] == [
        False,
        True,
    ]


def test_an_address_may_try_100_wrong_links(world):
    assert not is_throttled(links.find, world.db, "guess", "here")
    as_if_tried(world, 99)
    assert [is_throttled(links.find, world.db, "guess", where) for where in ("here", "here", "there")] == [
        False,
        True,
        False,
    ]


def test_changing_a_password_needs_the_old_one_and_a_new_one(world):
    user = world.instructor
    with pytest.raises(Refused, match="current password is not right"):
        accounts.change_password(world.db, user, "guess", "a new password", "here")
    as_if_tried(world, 10)
    assert is_throttled(accounts.change_password, world.db, user, PASSWORD, "a new password", "here")
    with pytest.raises(Refused, match="present password"):
        accounts.hash_replacement(user, PASSWORD)


def test_accounts_are_found_by_any_piece_of_a_name_or_login(world):
    ben, ana = world.user("Ben 100%"), accounts.create(world.db, "Ana Benz", "a_b", None)
    found = [accounts.search(world.db, words) for words in ("BEN", "A_B", "%", "_", "")]
    assert found == [[ana, ben], [ana], [ben], [ana], [world.instructor]]


@pytest.mark.parametrize(("can_teach", "is_admin"), [(False, False), (True, False), (False, True)])
def test_any_new_power_cancels_a_password_that_an_instructor_might_know(world, can_teach, is_admin):
    own, issued, powers = world.user("Own"), world.user("Issued"), {"can_teach": can_teach, "is_admin": is_admin}
    accounts.set_password(world.db, issued, "hash", issuer_id=world.instructor.id)
    assert not accounts.set_powers(world.db, own, world.instructor, **powers)
    assert accounts.set_powers(world.db, issued, world.instructor, **powers) is (can_teach or is_admin)
    assert (own.can_teach, own.is_admin, bool(own.password_hash)) == (can_teach, is_admin, True)
    assert issued.password_hash == (None if can_teach or is_admin else "hash")


def test_an_administrator_cannot_give_up_their_own_powers(world):
    assert not accounts.has_administrator(world.db)
    admin = world.user("Admin", is_admin=True)
    assert (admin.can_teach, accounts.has_administrator(world.db)) == (True, True)
    accounts.set_powers(world.db, admin, admin, can_teach=False, is_admin=True)
    with pytest.raises(Refused, match="your own powers"):
        accounts.set_powers(world.db, admin, admin, can_teach=True, is_admin=False)


def test_an_lms_drops_an_issued_password_only_for_a_course_that_its_issuer_does_not_teach(world, elsewhere):
    issuer, user = world.student(role="instructor"), world.user("Ana")
    enrolment.join(world.db, elsewhere, issuer.user)
    accounts.set_password(world.db, user, "hash", issuer_id=issuer.user_id)
    for course, kept in ((world.course, "hash"), (elsewhere, None)):
        with writing(world.db):
            issued_passwords.drop(world.db, Identity(user=user), course.id)
        assert user.password_hash == kept
    enrolment.update_member(world.db, issuer, active=False)
    assert issued_passwords.courses_taught(world.db, issuer.user_id) == set()


def works(world, secret):
    try:
        return bool(links.find(world.db, secret, "here"))
    except Refused:
        return False


def test_a_reset_link_lasts_2_days_and_an_invitation_30(watch, world):
    assert [links.life_for(each).days for each in (None, User(password_hash="hash"), User())] == [2, 2, 30]
    secret = links.issue(world.db, world.instructor)
    watch.moment += timedelta(days=2) - TICK
    assert works(world, secret)
    watch.moment += TICK
    assert not works(world, secret)


def test_a_new_link_or_password_cancels_that_persons_links_and_no_others(world):
    ana, ben = world.user("Ana"), world.user("Ben")
    secrets = [links.issue(world.db, each) for each in (None, ben, ana, ana)]
    assert [works(world, each) for each in secrets] == [True, True, False, True]
    accounts.set_password(world.db, ana, "hash", issuer_id=None)
    world.user("Admin", is_admin=True)
    assert [works(world, each) for each in secrets] == [False, True, False, False]


def test_an_instructor_issues_no_link_to_anyone_with_powers_or_no_longer_in_the_course(world):
    admin, teacher = world.student(), world.student()
    with writing(world.db):
        admin.user.is_admin = teacher.user.can_teach = True
    for member in (admin, teacher, world.student(role="assistant")):
        with pytest.raises(Refused, match="on a course's staff"):
            links.issue_for_student(world.db, member, world.instructor)
    with pytest.raises(Refused, match="no longer in this course"):
        links.issue_for_student(world.db, world.student(active=False), world.instructor)
    student = world.student()
    secret = links.issue_for_student(world.db, student, world.instructor)
    (entry,) = history.of_course(world.db, world.course.id, None, 9)
    assert (entry.action, entry.subject_id) == ("Issued a sign-in link", student.user_id)
    with writing(world.db):
        world.db.delete(student)
    assert not works(world, secret)


def test_an_invitation_outlasts_its_issuer_and_may_be_for_an_assistant(world, place):
    issuer = world.student(role="instructor")
    secret = links.issue_for_student(world.db, place(role="assistant"), issuer.user)
    enrolment.update_member(world.db, issuer, active=False)
    user = links.redeem(world.db, links.find(world.db, secret, "here"), "Ignored", "Ana", PASSWORD)
    assert (user.name, user.login, user.password_issuer_id) == ("Listed", "ana", issuer.user_id)


def test_a_link_with_no_issuer_counts_as_an_instructors_only_if_it_names_a_course(world):
    user = world.student().user
    for course_id, is_barred in ((world.course.id, True), (None, False)):
        token = links.find(world.db, links.issue(world.db, user, course_id), "here")
        links.redeem(world.db, token, "", "ignored", PASSWORD)
        assert (issued_passwords.bars(world.db, user, world.course.id), user.login) == (
            is_barred,
            "person2@example.org",
        )


def test_a_link_is_judged_again_at_the_moment_of_use(world, elsewhere):
    first, second = world.student(), world.student()
    tokens = [
        links.find(world.db, links.issue_for_student(world.db, each, world.instructor), "") for each in (first, second)
    ]
    with pytest.raises(Refused, match="an account of its own"):
        links.redeem_into(world.db, tokens[0], second.user)
    links.redeem(world.db, tokens[0], "", "", PASSWORD)
    enrolment.join(world.db, elsewhere, second.user)
    for token in tokens:
        with pytest.raises(Refused, match="has been used"):
            links.redeem(world.db, token, "", "", PASSWORD)


def test_a_link_that_gives_a_place_to_an_account_is_logged_and_gives_no_other(world, place):
    wanted, other, user = place("Ana", student_id="7"), place("Ben"), world.user("Someone")
    with pytest.raises(Refused, match="an account of its own"):
        links.redeem_into(world.db, links.find(world.db, links.issue(world.db, None), ""), user)
    links.redeem_into(world.db, links.find(world.db, links.issue(world.db, wanted.user), ""), user)
    assert (wanted.user, other.user.name) == (user, "Ben")
    assert history.of_course(world.db, world.course.id, None, 1)[0].action == "Took the place of Ana (7) by its link"


def test_a_link_that_was_cancelled_after_its_page_opened_gives_no_place(world, place):
    wanted = place()
    token = links.find(world.db, links.issue(world.db, wanted.user), "")
    links.issue(world.db, wanted.user)
    with pytest.raises(Refused, match="has been used"):
        links.redeem_into(world.db, token, world.user("Someone"))
