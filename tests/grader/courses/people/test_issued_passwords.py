"""An account whose password came from an instructor's link, as it enters a course."""

import pytest

from grader.courses.people import accounts, enrolment, issued_passwords
from grader.store.database import writing
from grader.store.tables import Identity, Membership


def linked(world, how, password_hash="hash", issued=True):
    """A student of the instructor's course, with an LMS identity that made the account or that a password linked."""
    user = world.student().user
    accounts.set_password(world.db, user, password_hash, issuer_id=world.instructor.id if issued else None)
    key = {"made it": None, "by this password": user.session_key, "by an older password": "older"}[how]
    with writing(world.db):
        world.db.add(identity := Identity(issuer="lms", subject=str(user.id), user=user, session_key=key))
    return identity


def enter(world, identity, course):
    """The password that is left, whether it is still in doubt, and whether the account's sessions ended."""
    user, key = identity.user, identity.user.session_key
    with writing(world.db):
        issued_passwords.drop(world.db, identity, course.id)
    return user.password_hash, user.password_issuer_id is not None, user.session_key != key


@pytest.mark.parametrize(
    ("how", "afterwards"),
    [
        ("made it", (None, False, True)),
        ("by this password", (None, True, True)),
        ("by an older password", ("hash", True, False)),
    ],
)
def test_what_an_lms_launch_into_another_course_does_to_the_password(world, elsewhere, how, afterwards):
    identity = linked(world, how)
    assert enter(world, identity, world.course) == ("hash", True, False)
    assert enter(world, identity, elsewhere) == afterwards
    assert identity.needs_password is (how == "by an older password")
    assert enter(world, linked(world, how, issued=False), elsewhere) == ("hash", False, False)


@pytest.mark.parametrize(
    ("password_hash", "is_in_it", "ends"), [(None, True, False), (None, False, True), ("hash", True, True)]
)
def test_sessions_end_again_only_for_a_new_course_or_a_new_password(world, elsewhere, password_hash, is_in_it, ends):
    identity = linked(world, "by this password", password_hash)
    if is_in_it:
        with writing(world.db):
            world.db.add(Membership(course=elsewhere, user=identity.user))
    assert enter(world, identity, elsewhere) == (None, True, ends)


@pytest.mark.parametrize(("how", "stays_in_doubt"), [("made it", True), ("by this password", False)])
def test_a_new_password_clears_the_doubt_unless_an_lms_made_the_account(world, elsewhere, how, stays_in_doubt):
    linked(world, "made it")
    user = linked(world, how).user
    with pytest.raises(issued_passwords.NewPasswordNeeded, match="Choose a new password"):
        enrolment.join(world.db, elsewhere, user)
    enrolment.join(world.db, elsewhere, user, password_hash="new")
    assert (user.password_hash, user.password_issuer_id is not None) == ("new", stays_in_doubt)
